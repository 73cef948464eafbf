/** The rules that a model must keep for every target to be able to print it. */
import type { Diagnostics } from "../diagnostics.ts";
import { LIST_ROLES } from "./model.ts";
import type {
  Callable,
  Class,
  Declaration,
  Exposed,
  Model,
  Parameter,
  Struct,
  Surface,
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
  required,
  spell,
  typesOf,
} from "./queries.ts";
import { reportCycles } from "./scope.ts";
import { UNKNOWN_TYPE } from "./types.ts";

type Place = "parameter" | "result" | "field" | "item";

/** Whether C has a way to spell `type` in that place. */
function fitsC(type: Type, place: Place): boolean {
  switch (type.kind) {
    case "primitive":
      if (type.name === "setting" || type.name === "options") return false;
      if (type.name === "bytes") return place === "parameter";
      return place !== "item" || isPrimitive(type, "string", "encoded string");
    case "enum":
      return place !== "item";
    case "struct":
      return place !== "parameter";
    case "object":
      return place === "parameter" || place === "result";
    case "list":
      if (place === "item") return false;
      if (place === "parameter")
        return fitsC(type.element, "item") && !mentions(type.element, ({ kind }) => kind === "list");
      return type.container ? isPrimitive(type.element, "string") : type.view !== undefined;
    case "optional":
      if (place === "parameter") return isPrimitive(type.element, "string", "bytes");
      return (
        place !== "item" &&
        (isPrimitive(type.element, "string", "encoded string") || type.element.kind === "struct")
      );
    default:
      return false;
  }
}

function fits(type: Type, place: Place, surface: Surface): boolean {
  if (mentions(type, (inner) => "definition" in inner && !inner.definition.surfaces.has(surface)))
    return false;
  if (surface === "c") return fitsC(type, place);
  const nested = type.kind !== "object" || place === "field";
  return !mentions(
    type,
    (inner) => isPrimitive(inner, "char", "error") || (nested && inner.kind === "object"),
  );
}

function defaultFits({ type, default: value = "" }: Parameter): boolean {
  if (type.kind === "optional" || isPrimitive(type, "options")) return value === "none";
  if (type.kind === "enum") return type.definition.values.some(({ name }) => name === value);
  if (isPrimitive(type, "bool")) return /^(true|false)$/.test(value);
  if (isPrimitive(type, "unsigned int", "offset", "length")) return /^\d+$/.test(value);
  if (isPrimitive(type, "int")) return /^-?\d+$/.test(value);
  if (isPrimitive(type, "double")) return /^-?\d+(\.\d+)?$/.test(value);
  return isPrimitive(type, "string", "encoded string");
}

class Checker {
  constructor(private readonly diagnostics: Diagnostics) {}

  private demand(condition: unknown, { at }: Declaration, message: string): void {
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
  }

  private lengthsFollowOffsets(members: readonly (Declaration & { type: Type })[]): void {
    members.forEach((member, index) => {
      const placed = !isPrimitive(member.type, "length") || isPrimitive(members[index - 1]?.type, "offset");
      this.demand(placed, member, "A length must come right after the offset that it starts from.");
    });
  }

  struct(struct: Struct): void {
    this.demand(struct.fields.length > 0, struct, "A struct needs a field.");
    for (const field of struct.fields) this.type(field.type, "field", field, struct.surfaces);
    this.lengthsFollowOffsets(struct.fields);
    const onlyC = struct.surfaces.size === 1 && struct.surfaces.has("c");
    const cShaped = struct.union || struct.fields.some((field) => field.count);
    this.demand(!cShaped || onlyC, struct, 'Unions and fixed arrays need "only: c".');
    this.demand(!struct.tuple || !struct.surfaces.has("c"), struct, 'C has no tuples. Use "only".');
  }

  class(owner: Class): void {
    if (owner.holds) {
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
    if (callable.builtin) return;
    const { parameters, returns, surfaces, owner } = callable;
    for (const parameter of parameters) this.type(parameter.type, "parameter", parameter, surfaces);
    if (returns) this.type(returns, "result", callable, surfaces);
    this.lengthsFollowOffsets(parameters);
    parameters.forEach((parameter, index) => {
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
  const checker = new Checker(diagnostics);
  for (const struct of model.structs) checker.struct(struct);
  for (const owner of model.classes) checker.class(owner);
  for (const callable of callablesOf(model)) checker.callable(callable);

  const inner = (type: Type): Struct[] =>
    "element" in type ? inner(type.element) : type.kind === "struct" ? [type.definition] : [];
  const contained = (struct: Struct): Struct[] => struct.fields.flatMap((field) => inner(field.type));
  reportCycles(model.structs, contained, ({ name, at }) => ({ text: name, at }), "structs", diagnostics);
}
