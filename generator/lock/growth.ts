/** The additions that would break a released program, though every line of the lock still holds. */
import type { Declaration, Enum, Field, Growable, Interface, Model, Struct } from "../model/model.ts";
import { declaredMethods, hasHandles, hasOffsets } from "../model/queries.ts";
import type { Lock } from "./file.ts";
import { callMember, fieldMember } from "./promises.ts";

export interface Breach {
  readonly by: Declaration;
  readonly why: string;
}

class Growth {
  constructor(
    private readonly model: Model,
    private readonly lock: Lock,
  ) {}

  /** Why programs may have listed all of its members, if they may. */
  private exhaustion({ isFrozen }: Growable, member: string): string | undefined {
    const language = this.model.languages.findLast(
      ({ name, isExhaustive }) => isExhaustive && this.lock.promises.has(`${member} in ${name}`),
    );
    return isFrozen && language
      ? `it is not sealed, so a program in ${language.name} may list all of its members. Add another beside it.`
      : undefined;
  }

  private fieldFault(struct: Struct, { type }: Field): string | undefined {
    if (type.kind !== "optional")
      return "released programs do not give it. Make it optional, or give it a default.";
    if (hasHandles(type))
      return "released programs copy and compare the struct, and would not free an object in it. Add a call for it.";
    if (hasOffsets(type)) return 'offsets change the calls that pass them. Use "unsigned int".';
    return this.exhaustion(struct, `struct ${struct.name}`);
  }

  struct(struct: Struct): Breach[] {
    const { promises } = this.lock;
    if (promises.get(`struct ${struct.name}`)?.text.startsWith("open") !== true) return [];
    return struct.fields.flatMap((field) => {
      const fault = !promises.has(fieldMember(struct, field)) && this.fieldFault(struct, field);
      return fault
        ? { by: field, why: `The released struct ${struct.name} cannot gain "${field.name}": ${fault}` }
        : [];
    });
  }

  enum(definition: Enum): Breach[] {
    const { name, values } = definition;
    const fault = this.exhaustion(definition, `enum ${name}`);
    return values.flatMap((value) =>
      fault && !this.lock.promises.has(`value ${name}.${value.name}`)
        ? { by: value, why: `The released enum ${name} cannot gain "${value.name}": ${fault}` }
        : [],
    );
  }

  /** One that other languages have is a single line of the lock, and cannot grow at all. */
  interface(owner: Interface): Breach[] {
    const members = [
      ...owner.fields.map((by) => ({
        by,
        member: fieldMember(owner, by),
        isOptional: by.type.kind === "optional",
      })),
      ...declaredMethods(owner).map((by) => ({
        by,
        member: callMember(by),
        isOptional: by.role === "optional",
      })),
    ];
    const added = members.filter(({ member }) => !this.lock.promises.has(member));
    if (added.length === members.length || this.lock.promises.has(`interface ${owner.name}`)) return [];
    return added.flatMap(({ by, isOptional }) =>
      isOptional
        ? []
        : {
            by,
            why: `The released interface ${owner.name} cannot gain "${by.name}": its implementations lack it. Make it optional.`,
          },
    );
  }
}

export function unsafeAdditions(model: Model, lock: Lock): Breach[] {
  const growth = new Growth(model, lock);
  return [
    ...model.structs.flatMap((each) => growth.struct(each)),
    ...model.enums.flatMap((each) => growth.enum(each)),
    ...model.interfaces.flatMap((each) => growth.interface(each)),
  ];
}
