/** The rules that a model must keep for every target to be able to print it. */
import type { Diagnostics } from "../diagnostics.ts";
import { fits, isMakeable, isScalar, type Place } from "./fitness.ts";
import { LIST_ROLES } from "./model.ts";
import type {
  Callable,
  Class,
  Declaration,
  Exposed,
  Interface,
  Model,
  Parameter,
  Struct,
  Type,
} from "./model.ts";
import {
  callablesOf,
  hasEncodedText,
  hasOffsets,
  isPrimitive,
  membersOf,
  mentions,
  methodInRole,
  on,
  required,
  spell,
  standIns,
  typesOf,
} from "./queries.ts";
import { isEnumeration, roleFault } from "./roles.ts";
import { reportCycles } from "./scope.ts";
import { UNKNOWN_TYPE } from "./types.ts";

/** As many objects as one request on the wire has room for. */
const MAX_OBJECTS = 8;

function defaultFits({ type, default: value = "" }: Parameter): boolean {
  if (type.kind === "optional" || isPrimitive(type, "options")) return value === "none";
  if (type.kind === "enum") return type.definition.values.some(({ name }) => name === value);
  if (isPrimitive(type, "bool")) return /^(true|false)$/.test(value);
  if (isPrimitive(type, "unsigned int", "offset", "length")) return value === String(Number(value) >>> 0);
  if (isPrimitive(type, "int")) return value === String(Number(value) | 0);
  if (isPrimitive(type, "double")) return Number.isFinite(Number(value)) && value === String(Number(value));
  return isPrimitive(type, "string", "encoded string");
}

class Checker {
  constructor(
    private readonly model: Model,
    private readonly diagnostics: Diagnostics,
  ) {}

  demand(condition: unknown, { at }: Declaration, message: string): void {
    if (!condition) this.diagnostics.report(at, message);
  }

  private type(type: Type, place: Place, user: Declaration, surfaces: Exposed["surfaces"]): void {
    if (mentions(type, (inner) => inner === UNKNOWN_TYPE)) return;
    const lacking = [...surfaces].filter((surface) => !fits(type, place, surface));
    const advice =
      type.kind === "list" && place !== "parameter" ? 'Name a class that "holds" its items, or use' : "Use";
    this.demand(
      lacking.length === 0,
      user,
      `A ${place} cannot be of type "${spell(type)}" in ${lacking.join(", ")}. ${advice} "only".`,
    );
    if (type.kind === "list" && type.container && surfaces.has("c"))
      this.container(type.container, place, user);
  }

  /** C makes a field's container itself. A result's is the caller's, and any that stands in for it will do. */
  private container(container: Class, place: Place, user: Declaration): void {
    const made = place === "field" ? container : standIns(this.model, container).at(0);
    this.demand(
      made && isMakeable(made) && methodInRole(made, "elements") && methodInRole(container, "add"),
      user,
      `To collect a list, "${container.name}" needs methods in the roles "add" and "elements", a destructor, and a first constructor that takes nothing.`,
    );
  }

  private lengthsFollowOffsets(members: readonly (Declaration & { type: Type })[]): void {
    members.forEach((member, index) => {
      const placed = !isPrimitive(member.type, "length") || isPrimitive(members[index - 1]?.type, "offset");
      this.demand(placed, member, "A length must come right after the offset that it starts from.");
    });
  }

  struct(struct: Struct): void {
    this.demand(struct.fields.length > 0, struct, "A struct needs a field.");
    for (const field of struct.fields) {
      const isRaw = isPrimitive(field.type, "char");
      this.demand(struct.union || !(isRaw || field.count), field, "Only a union has chars and fixed arrays.");
      if (!isRaw) this.type(field.type, "field", field, struct.surfaces);
      this.demand(
        isScalar(field.type) || !(struct.byValue || struct.union),
        field,
        'A union, or a struct that is "by value", holds only numbers, enums and strings.',
      );
    }
    this.lengthsFollowOffsets(struct.fields);
    const onlyC = struct.surfaces.size === 1 && struct.surfaces.has("c");
    this.demand(!struct.union || onlyC, struct, 'A union needs "only: c".');
    this.demand(!struct.tuple || !struct.surfaces.has("c"), struct, 'C has no tuples. Use "only".');
  }

  interface({ fields, methods }: Interface): void {
    for (const member of [...fields, ...methods]) {
      const types = "type" in member ? [member.type] : typesOf(member);
      const hasObject = types.some((type) => mentions(type, ({ kind }) => kind === "object"));
      this.demand(!hasObject, member, "An interface has only plain data, and no object of a class.");
    }
  }

  class(owner: Class): void {
    this.demand(
      !owner.names.pythonic ||
        !owner.surfaces.has("pythonic") ||
        on("pythonic", owner.constructors).length > 0,
      owner,
      'A class with a "pythonic" name needs a constructor with one.',
    );
    this.demand(
      !owner.abstract || owner.constructors.length === 0,
      owner,
      "An abstract class has no constructor.",
    );
    if (owner.holds) {
      this.demand(
        methodInRole(owner, "elements") ?? isEnumeration(owner),
        owner,
        'A list\'s view needs a method in the role "elements", or else a destructor, "next" and "at end".',
      );
      this.type(owner.holds, "item", owner, owner.surfaces);
      for (const member of membersOf(owner)) {
        const known = LIST_ROLES.some((role) => role === member.role);
        this.demand(
          known,
          member,
          `Every method of a list's view needs one of the roles ${LIST_ROLES.join(", ")}.`,
        );
      }
    }
    const failsInC = owner.methods.some((method) => method.fails !== "never" && method.surfaces.has("c"));
    this.demand(
      !failsInC || methodInRole(owner, "error"),
      owner,
      'Its methods can fail, so C needs one in the role "error".',
    );
    this.demand(
      owner.constructors.length === 0 || owner.destructor,
      owner,
      'A class with a constructor needs a "destructor".',
    );
    for (const member of membersOf(owner)) {
      const clash = member.kind === "method" && owner.constructors.some(({ name }) => name === member.name);
      this.demand(!clash, member, `"${member.name}" is also the name of a constructor.`);
    }
  }

  callable(callable: Callable): void {
    const fault = roleFault(callable);
    if (fault) this.diagnostics.report(callable.at, fault);
    if (callable.builtin) return;
    const { parameters, returns, surfaces, owner } = callable;
    for (const parameter of parameters) this.type(parameter.type, "parameter", parameter, surfaces);
    if (returns) this.type(returns, "result", callable, surfaces);
    this.lengthsFollowOffsets(parameters);
    parameters.forEach((parameter, index) => {
      this.demand(
        !isPrimitive(parameter.type, "options") || index === parameters.length - 1,
        parameter,
        "Options are Python's keyword arguments, so they come last.",
      );
      this.demand(
        !parameter.document || isPrimitive(parameter.type, "encoded string"),
        parameter,
        'A "document" is an encoded string.',
      );
      if (parameter.default === undefined) {
        this.demand(
          parameters[index - 1]?.default === undefined,
          parameter,
          "It follows a parameter with a default, so it needs one too.",
        );
      } else {
        this.demand(
          defaultFits(parameter),
          parameter,
          `"${parameter.default}" is no default for the type "${spell(parameter.type)}".`,
        );
      }
    });

    this.demand(
      parameters.filter(({ type }) => type.kind === "object").length < MAX_OBJECTS,
      callable,
      `A call takes at most ${MAX_OBJECTS - 1} objects.`,
    );
    this.demand(
      callable.kind === "method" || callable.fails !== "in c",
      callable,
      'Only a method can fail "in c".',
    );
    const types = typesOf(callable);
    const hasText =
      parameters.some(({ document }) => document) ||
      (callable.kind === "method" && methodInRole(owner, "text"));
    this.demand(
      hasText || !types.some(hasOffsets),
      callable,
      'Offsets need a "document" parameter, or a method in the role "text".',
    );
    this.demand(
      callable.kind === "method" || !parameters.some(({ type }) => hasEncodedText(type)),
      callable,
      "Only a method can take an encoded string: its object knows the encoding.",
    );
    this.demand(
      callable.kind !== "function" || callable.fails === "never" || !surfaces.has("c"),
      callable,
      'In C a function has no object to keep its error in. Use "only".',
    );
    this.demand(
      callable.effect !== "pure" || !returns || required(returns).kind !== "object",
      callable,
      "A method that returns an object is not pure.",
    );
    this.demand(
      !callable.until || !returns,
      callable,
      "A task's result is its last event, so it returns nothing.",
    );
    this.demand(
      returns?.kind !== "object" || callable.owned || (callable.kind === "method" && parameters.length === 0),
      callable,
      "Only a method without parameters can lend an object. Give the class a destructor, so that the caller can own it.",
    );
    this.demand(
      !callable.zeroOnSuccess || (!returns && callable.fails !== "never"),
      callable,
      '"zero on success" is for what can fail and returns nothing.',
    );
    const follows =
      returns?.kind === "list" &&
      returns.view &&
      !callable.owned &&
      callable.kind === "method" &&
      parameters.length === 0;
    this.demand(
      callable.lifetime !== "live" || follows,
      callable,
      "Only a borrowed view, from a method without parameters, can be live.",
    );
  }
}

export function checkModel(model: Model, diagnostics: Diagnostics): void {
  const checker = new Checker(model, diagnostics);
  for (const each of model.enums) checker.demand(each.values.length > 0, each, "An enum needs a value.");
  for (const each of model.interfaces) checker.interface(each);
  for (const struct of model.structs) checker.struct(struct);
  for (const owner of model.classes) checker.class(owner);
  for (const callable of callablesOf(model)) checker.callable(callable);

  const inner = (type: Type): Struct[] =>
    "element" in type ? inner(type.element) : type.kind === "struct" ? [type.definition] : [];
  const contained = (struct: Struct): Struct[] => struct.fields.flatMap((field) => inner(field.type));
  reportCycles(model.structs, contained, ({ name, at }) => ({ text: name, at }), "structs", diagnostics);
}
