/** The rules that a model must keep for every target to be able to print it. */
import type { Diagnostics } from "../diagnostics.ts";
import { LIST_ROLES } from "./model.ts";
import type {
  Callable,
  Class,
  Declaration,
  Exposed,
  Interface,
  ListType,
  Model,
  Parameter,
  Struct,
  Type,
} from "./model.ts";
import {
  callablesOf,
  declaredMethods,
  hasOffsets,
  isHandle,
  isInterface,
  isPrimitive,
  isText,
  membersOf,
  mentions,
  methodInRole,
  on,
  required,
  spell,
  standIns,
  typesOf,
} from "./queries.ts";
import { type Place, placementFault } from "./placement.ts";
import { isEnumeration, roleFault } from "./roles.ts";
import { reportCycles } from "./scope.ts";
import { UNKNOWN_TYPE } from "./types.ts";

/** Whether C holds it in one number or one string. */
function isScalar(type: Type): boolean {
  return (
    type.kind === "enum" ||
    isText(required(type)) ||
    (type.kind === "primitive" && !isPrimitive(type, "bytes", "setting"))
  );
}

/** Whether C can make an empty one, and free it, with no more said. */
function isMakeable({ constructors: [first], destructor }: Class): boolean {
  return destructor && first?.surfaces.has("c") && first.parameters.length === 0 && first.fails === "never";
}

function viewOf(method: Callable | undefined): Class | undefined {
  return method?.returns?.kind === "list" ? method.returns.view : undefined;
}

function defaultFits({ type, default: value = "" }: Parameter): boolean {
  if (type.kind === "optional" || isPrimitive(type, "options")) return value === "none";
  if (type.kind === "enum") return type.definition.values.some(({ name }) => name === value);
  if (isPrimitive(type, "bool")) return /^(true|false)$/.test(value);
  if (isPrimitive(type, "unsigned int", "offset", "length")) return value === String(Number(value) >>> 0);
  if (isPrimitive(type, "int")) return value === String(Number(value) | 0);
  if (isPrimitive(type, "int64", "uint64")) {
    const wrap = isPrimitive(type, "int64") ? BigInt.asIntN : BigInt.asUintN;
    return /^-?\d+$/.test(value) && value === String(wrap(64, BigInt(value)));
  }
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
    const isForeign = [...surfaces].some((surface) => surface !== "typescript");
    const fault = placementFault(type, place, isForeign, surfaces.has("c"));
    if (fault) return this.diagnostics.report(user.at, fault);
    mentions(type, (inner) => {
      if (!("definition" in inner)) return false;
      const lacking = [...surfaces].filter((surface) => !inner.definition.surfaces.has(surface));
      this.demand(
        lacking.length === 0,
        user,
        `"${inner.definition.name}" is not in ${lacking.join(", ")}. Add that to its "only", or keep what uses it to the same surfaces with an "only" of its own.`,
      );
      return lacking.length > 0;
    });
    if (type.kind === "list" && type.container && surfaces.has("c"))
      this.container(type, type.container, place, user);
  }

  /** C makes a field's container itself. A result's is the caller's, and any that stands in for it will do. */
  private container({ element }: ListType, container: Class, place: Place, user: Declaration): void {
    this.demand(
      isPrimitive(element, "string"),
      user,
      'Only a "list of string" is collected. Remove "collected in".',
    );
    const made = place === "field" ? container : standIns(this.model, container).at(0);
    this.demand(
      made && isMakeable(made) && viewOf(methodInRole(made, "elements")) && methodInRole(container, "add"),
      user,
      `To collect a list, "${container.name}" needs methods in the roles "add" and "elements" (as a view), a destructor, and a first constructor that takes nothing. Or remove "collected in".`,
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
      this.demand(
        struct.union || !(isRaw || field.count),
        field,
        'Only a union has chars and fixed arrays. Use "string" or "list of".',
      );
      if (!isRaw) this.type(field.type, "field", field, struct.surfaces);
      this.demand(
        isScalar(field.type) || !(struct.byValue || struct.union),
        field,
        'A union, or a struct that is "by value", holds only numbers, enums and strings. Make it a plain struct.',
      );
    }
    this.lengthsFollowOffsets(struct.fields);
    const onlyC = struct.surfaces.size === 1 && struct.surfaces.has("c");
    this.demand(!struct.union || onlyC, struct, 'A union needs "only: c".');
  }

  interface(owner: Interface): void {
    const names = new Set<string>();
    for (const method of owner.methods) {
      this.demand(
        !names.has(method.name),
        method,
        `"${owner.name}" has another member "${method.name}". Rename one.`,
      );
      names.add(method.name);
    }
    for (const method of declaredMethods(owner)) {
      const isPlain = method.lifetime === "call" && (!isHandle(method.returns) || method.owned);
      this.demand(
        isPlain || owner.surfaces.size === 1,
        method,
        'A callback lends nothing. Remove "lifetime" and "ownership".',
      );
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
      'An abstract class has no constructor. Remove "abstract".',
    );
    if (owner.holds) {
      this.demand(
        methodInRole(owner, "elements") ?? isEnumeration(owner),
        owner,
        'A list\'s view needs a method in the role "elements", or else a destructor, "next" and "at end".',
      );
      this.demand(
        isText(owner.holds) || owner.holds.kind === "struct",
        owner,
        `A view holds strings or structs. Remove this class, and use "list of ${spell(owner.holds)}".`,
      );
      this.type(owner.holds, "field", owner, owner.surfaces);
      for (const member of membersOf(owner)) {
        const known = LIST_ROLES.some((role) => role === member.role);
        this.demand(
          known,
          member,
          `Every method of a list's view needs one of the roles ${LIST_ROLES.join(", ")}.`,
        );
      }
    }
    this.demand(
      owner.constructors.length === 0 || owner.destructor,
      owner,
      'A class with a constructor needs "destructor: true".',
    );
    for (const member of membersOf(owner)) {
      const clash = member.kind === "method" && owner.constructors.some(({ name }) => name === member.name);
      this.demand(!clash, member, `"${member.name}" is also the name of a constructor. Rename one.`);
    }
  }

  callable(callable: Callable): void {
    const fault = roleFault(callable);
    if (fault) this.diagnostics.report(callable.at, fault);
    if (callable.builtin) return;
    const { parameters, returns, surfaces, owner } = callable;
    const isCallback = isInterface(owner);
    for (const parameter of parameters)
      this.type(parameter.type, isCallback ? "callback" : "parameter", parameter, surfaces);
    if (returns) this.type(returns, isCallback ? "callback" : "result", callable, surfaces);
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
          `"${parameter.default}" is no default for the type "${spell(parameter.type)}". Give a value of that type, or make it optional with the default "none".`,
        );
      }
    });

    this.demand(
      callable.kind === "method" || callable.fails !== "in c",
      callable,
      'Only a method can fail "in c". Use "posib err: true".',
    );
    const types = typesOf(callable);
    const hasText =
      parameters.some(({ document }) => document) ||
      (callable.kind === "method" && methodInRole(owner, "text"));
    this.demand(
      hasText ||
        !types.some(hasOffsets) ||
        (surfaces.size === 1 && (isCallback || surfaces.has("typescript"))),
      callable,
      'Offsets count in a text: give an "encoded string" parameter "document: true", or the class a method in the role "text". For a plain number, use "unsigned int".',
    );
    this.demand(
      !callable.until || !returns,
      callable,
      "A task's result is its last event, so it returns nothing. Put the value in a field of that event.",
    );
    this.demand(
      !isHandle(returns) || callable.owned || (callable.kind === "method" && parameters.length === 0),
      callable,
      'Only a method without parameters can lend an object. Remove "ownership", and give the class "destructor: true".',
    );
    this.demand(
      !callable.zeroOnSuccess || (!returns && callable.fails !== "never"),
      callable,
      '"zero on success" is for what can fail and returns nothing. Remove it.',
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
      'Only a borrowed view, from a method without parameters, can be live. Remove "lifetime".',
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

  // Through a list, a map or an optional, a struct may hold itself. Without one, its values would have no end.
  const contained = ({ fields }: Struct): Struct[] =>
    fields.flatMap(({ type }) => (type.kind === "struct" ? type.definition : []));
  reportCycles(
    model.structs,
    contained,
    ({ name, at }) => ({ text: name, at }),
    "structs",
    diagnostics,
    "Make one of its fields optional.",
  );
}
