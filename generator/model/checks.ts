/** The rules that a model must keep for every target to be able to print it. */
import type { Diagnostics } from "../diagnostics.ts";
import { formsOf, suffixOf } from "./calls.ts";
import { literalFits } from "./literals.ts";
import {
  type Callable,
  type Class,
  type Constant,
  type Declaration,
  type Enum,
  type Exposed,
  type Interface,
  LIST_ROLES,
  type ListType,
  type Model,
  type Slot,
  type Struct,
  type Type,
} from "./model.ts";
import { type Place, placementFault } from "./placement.ts";
import {
  callablesOf,
  declaredMethods,
  filledType,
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
  textOf,
  typesOf,
  yieldOf,
} from "./queries.ts";
import { isEnumeration, roleFault } from "./roles.ts";
import { reportCycles } from "./scope.ts";
import { UNKNOWN_TYPE } from "./types.ts";

/** Whether C holds it in one number or one string. */
function isScalar(type: Type): boolean {
  return (
    type.kind === "enum" ||
    isText(required(type)) ||
    (type.kind === "primitive" && !isPrimitive(type, "bytes", "setting", "json"))
  );
}

/** Whether C can make an empty one, and free it, with no more said. */
function isMakeable({ constructors: [first], destructor }: Class): boolean {
  return destructor && first?.surfaces.has("c") && first.parameters.length === 0 && first.fails === "never";
}

function viewOf(method: Callable | undefined): Class | undefined {
  return method?.returns?.kind === "list" ? method.returns.view : undefined;
}

/** What a call cannot have beside `async`, if it has any such thing. */
function asyncFault(callable: Callable): string | undefined {
  const { kind, owner, role, until, lifetime, returns, owned } = callable;
  if (kind === "constructor") return "A constructor is not async. Make it a function that returns the class.";
  if (isInterface(owner)) return 'A callback answers at once. Remove "async".';
  if (callable.parameters.some(({ type }) => mentions(type, (inner) => inner.kind === "interface")))
    return 'A callback runs only during a call, so an async call takes none. Return an "iterator of" what it would be told.';
  const isLent =
    lifetime !== "call" ||
    (isHandle(returns) && !owned) ||
    (returns?.kind === "list" && (returns.view ?? returns.container));
  return role || until || isLent
    ? 'An async call has no "role" or "async until", and lends nothing. Remove that, or "async".'
    : undefined;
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
    const item = yieldOf(type)?.item;
    if (item) {
      this.demand(place === "result", user, 'A callback gives no iterator. Use "list of".');
      this.demand(
        !hasOffsets(item),
        user,
        'An iterator has no text for offsets to count in. Use "unsigned int".',
      );
      return this.type({ kind: "list", element: item }, place, user, surfaces);
    }
    const isForeign = [...surfaces].some((surface) => surface !== "typescript");
    const fault = placementFault(type, place, isForeign, surfaces.has("c"));
    if (fault) return this.diagnostics.report(user.at, fault);
    mentions(type, (inner) => {
      if (!("definition" in inner)) return false;
      const lacking = [...surfaces].filter((surface) => !inner.definition.surfaces.has(surface));
      this.demand(
        lacking.length === 0,
        user,
        `"${inner.definition.name}" is not in ${lacking.join(", ")}. Add that to its "only", or take it from its "except", or keep what uses it to the same surfaces with an "only" of its own.`,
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

  private usual(slot: Slot, type: Type): void {
    this.demand(
      slot.default === undefined || literalFits(type, slot.default),
      slot,
      `"${slot.default}" is no default for the type "${spell(type)}". Give a value of that type, or make it optional with the default "none".`,
    );
  }

  enum(definition: Enum): void {
    const texts = definition.values.map(textOf);
    this.demand(texts.length > 0, definition, "An enum needs a value.");
    definition.values.forEach((value, index) =>
      this.demand(
        texts.indexOf(texts[index]) === index,
        value,
        `Another value has the text "${texts[index]}". Change one.`,
      ),
    );
  }

  constant(constant: Constant): void {
    const { type, value } = constant;
    const isPlain = isPrimitive(type, "bool", "int", "unsigned int", "int64", "uint64", "double", "string");
    this.demand(isPlain, constant, "A constant is a bool, a number or a string.");
    this.demand(
      !isPlain || literalFits(type, value),
      constant,
      `"${value}" is not of the type "${spell(type)}".`,
    );
  }

  struct(struct: Struct): void {
    const { cases, events, tuple, byValue, union } = struct;
    this.demand(
      (cases ?? struct.fields).length > 0,
      struct,
      cases ? "A variant needs a case." : "A struct needs a field.",
    );
    for (const field of struct.fields) {
      this.usual(field, required(field.type));
      this.demand(
        field.default === undefined || !(events || tuple || byValue || union),
        field,
        'Only a plain struct has defaults. Remove "default".',
      );
      this.demand(
        !cases || !(isPrimitive(field.type, "length") || (field.type.kind === "list" && field.type.view)),
        field,
        "A case is no length and no view. Put it in a struct.",
      );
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
    for (const field of owner.fields)
      this.demand(field.default === undefined, field, 'Only a plain struct has defaults. Remove "default".');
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
    const isAsync = callable.isAsync || yieldOf(callable.returns)?.isAsync;
    const fault = roleFault(callable) ?? (isAsync ? asyncFault(callable) : undefined);
    if (fault) this.diagnostics.report(callable.at, fault);
    if (callable.builtin || callable.owner?.yields) return;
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
        !parameter.document ||
          isPrimitive(parameter.type, "encoded string") ||
          (spell(parameter.type) === "list of encoded string" &&
            !isCallback &&
            returns?.kind === "list" &&
            !returns.view &&
            !parameters.some(({ type }) => hasOffsets(type))),
        parameter,
        'A "document" is an encoded string. It may be a list of them, if the result is a list with an item for each, and has the only offsets.',
      );
      if (parameter.default === undefined) {
        this.demand(
          parameters[index - 1]?.default === undefined,
          parameter,
          "It follows a parameter with a default, so it needs one too.",
        );
      } else this.usual(parameter, parameter.type);
    });
    const siblings = (): readonly Callable[] => (owner ? membersOf(owner) : this.model.functions);
    for (const form of formsOf(callable).slice(1)) {
      const name = form.name + suffixOf(form);
      this.demand(
        !siblings().some((each) => each.name === name),
        callable,
        `With its new parameters it is "${name}" in some languages, and so is another. Rename one.`,
      );
    }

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
      !(isCallback ? [returns] : parameters.map(({ type }) => type)).some((type) =>
        mentions(
          type,
          (inner) => inner.kind === "interface" && Boolean(methodInRole(inner.definition, "text")),
        ),
      ),
      callable,
      'Only the engine implements an interface that has a method in the role "text". Remove the role.',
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
  for (const each of model.enums) checker.enum(each);
  for (const each of model.constants) checker.constant(each);
  for (const each of model.interfaces) checker.interface(each);
  for (const struct of model.structs) checker.struct(struct);
  for (const owner of model.classes) checker.class(owner);
  for (const callable of callablesOf(model)) checker.callable(callable);

  // Through a list, a map, an optional or a variant, a struct may hold itself. Without one, its values would have no end.
  const contained = ({ fields, cases }: Struct): Struct[] =>
    (cases ? [] : fields).map(filledType).flatMap((type) => (type.kind === "struct" ? type.definition : []));
  reportCycles(
    model.structs,
    contained,
    ({ name, at }) => ({ text: name, at }),
    "structs",
    diagnostics,
    "Make one of its fields optional.",
  );
}
