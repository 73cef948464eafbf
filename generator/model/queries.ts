/** Questions that several passes and targets ask of a model. */
import type {
  Callable,
  Case,
  Class,
  Declarations,
  EnumValue,
  ErrorDefinition,
  Event,
  Exposed,
  Field,
  HandleType,
  Interface,
  Language,
  Model,
  Primitive,
  Role,
  Slot,
  Struct,
  Surface,
  Type,
} from "./model.ts";

export function on<T extends Exposed>(surface: Surface, declarations: readonly T[]): T[] {
  return declarations.filter((declaration) => declaration.surfaces.has(surface));
}

export function surfacesOf(languages: readonly Language[]): Surface[] {
  return languages.flatMap(({ name, shares }) => (shares ? [] : name));
}

export function isPrimitive(type: Type | undefined, ...names: Primitive[]): boolean {
  return type?.kind === "primitive" && names.includes(type.name);
}

/** The type less its `optional`. */
export function required(type: Type): Type {
  return type.kind === "optional" ? type.element : type;
}

/** Whether `type`, or any type within it, passes `test`. */
export function mentions(
  type: Type | undefined,
  test: (type: Type) => boolean,
  seen = new Set<Struct>(),
): boolean {
  if (!type) return false;
  if (test(type)) return true;
  if ("element" in type) return mentions(type.element, test, seen);
  if (type.kind !== "struct" || seen.has(type.definition)) return false;
  seen.add(type.definition);
  return type.definition.fields.some((field) => mentions(field.type, test, seen));
}

export function isText(type: Type | undefined): boolean {
  return isPrimitive(type, "string", "encoded string");
}

export function isHandle(type: Type | undefined): type is HandleType {
  return type?.kind === "object" || type?.kind === "interface";
}

export function hasHandles(type: Type | undefined): boolean {
  return mentions(type, isHandle);
}

/** Events only come out of the engine, and so does whatever has one in it. */
export function hasEvents(type: Type): boolean {
  return mentions(type, (inner) => inner.kind === "struct" && inner.definition.events !== undefined);
}

export function isInterface(owner: Class | undefined): owner is Interface {
  return owner !== undefined && "fields" in owner;
}

/** The methods of an interface as the spec has them. */
export function declaredMethods({ methods }: Interface): Callable[] {
  return methods.filter(({ reads }) => !reads);
}

/** For an optional method of an interface: the method that says whether an object has it. */
export function presenceTestOf(method: Callable): Callable | undefined {
  return method.owner?.methods.find(
    ({ reads }) => reads && "presenceOf" in reads && reads.presenceOf === method,
  );
}

/** Whether a field of `owner` holds `owner` again with no list or map between, so that it needs a pointer. */
export function isRecursive(type: Type, owner: Struct, seen = new Set<Struct>()): boolean {
  const inner = required(type);
  if (inner.kind !== "struct" || seen.has(inner.definition)) return false;
  seen.add(inner.definition);
  return (
    inner.definition === owner ||
    inner.definition.fields.some((field) => isRecursive(field.type, owner, seen))
  );
}

/** Whether a language that holds values in place needs a pointer for this field, or this case. */
export function isBoxed(type: Type, owner: Struct): boolean {
  return (type.kind === "optional" || owner.cases !== undefined) && isRecursive(type, owner);
}

/** The type of a field once its default has been applied. */
export function filledType({ type, default: usual }: Field): Type {
  return usual === undefined ? type : required(type);
}

export function hasDefaults(type: Type): boolean {
  return type.kind === "struct" && type.definition.fields.some((field) => field.default !== undefined);
}

/** Whether it is a struct all of whose fields may be left out. */
export function isOptionsStruct(type: Type): type is Extract<Type, { kind: "struct" }> {
  if (type.kind !== "struct") return false;
  const { cases, events, tuple, fields } = type.definition;
  return !cases && !events && !tuple && fields.every((field) => field.type.kind === "optional");
}

/** The method of an interface that has just one, and so can be a plain function. */
export function soleMethod(type: Type): Callable | undefined {
  const methods = type.kind === "interface" ? type.definition.methods : [];
  return methods.length === 1 && !methods[0].reads ? methods[0] : undefined;
}

/** For a language with a type for each: the cases of a variant, whose one field is `value`, or the events of a class. */
export function casesOf({ cases = [], events }: Struct): readonly Event[] {
  const valueOf = ({ at, type }: Case): Field[] =>
    type ? [{ name: "value", doc: "", names: {}, at, type }] : [];
  return events ?? cases.map((each) => ({ ...each, fields: valueOf(each) }));
}

/** Whether it is the constructor that a language with constructors of its own has as one. Any other is a static method. */
export function isNew({ kind, name, names }: Callable, surface: Surface): boolean {
  return kind === "constructor" && name === "create" && !names[surface];
}

/** Whether it can be the `toString` that every object has in some languages. */
export function standsForToString({
  kind,
  owner,
  name,
  parameters,
  returns,
  isAsync,
  accesses,
}: Callable): boolean {
  const isPlain = kind === "method" && !isInterface(owner) && !isAsync && !accesses;
  return isPlain && name === "to string" && isText(returns) && parameters.every(({ since }) => since);
}

/** The parameters that an error has and its parent lacks. Those with no type are strings. */
export function ownParameters({ parameters, parent, typed = [], at }: ErrorDefinition): Slot[] {
  const untyped = { doc: "", names: {}, at, type: { kind: "primitive", name: "string" } } as const;
  return parameters
    .slice(parent?.parameters.length ?? 0)
    .map((name) => typed.find((each) => each.name === name) ?? { ...untyped, name });
}

/** Whether generated code has to use something that is deprecated: a type, a part of one, or a method in a role. */
export function hasDeprecations(model: Model): boolean {
  return [
    ...model.enums.flatMap((each) => [each, ...each.values]),
    ...model.structs.flatMap((each) => [
      each,
      ...each.fields,
      ...casesOf(each).flatMap((one) => [one, ...one.fields]),
    ]),
    ...handleClasses(model),
    ...callablesOf(model).filter(({ owner, role }) => role ?? isInterface(owner)),
  ].some(({ deprecated }) => deprecated !== undefined);
}

/** What it yields, if it is an iterator. */
export function yieldOf(type: Type | undefined): Class["yields"] {
  return type?.kind === "object" ? type.definition.yields : undefined;
}

export function textOf({ name, text }: Pick<EnumValue, "name" | "text">): string {
  return text ?? name.replaceAll(" ", "-");
}

/** Whether it takes many texts, and each item of its result has its offsets in its own. */
export function takesDocuments({ parameters }: Callable): boolean {
  return parameters.some(({ document, type }) => document && type.kind === "list");
}

/** Whether its result is what the later offsets of an interface's object count in. */
export function givesText({ role, owner }: Callable): boolean {
  return role === "text" && isInterface(owner);
}

export function hasOffsets(type: Type | undefined): boolean {
  return mentions(type, (inner) => isPrimitive(inner, "offset"));
}

export function hasEncodedText(type: Type | undefined): boolean {
  return mentions(type, (inner) => isPrimitive(inner, "encoded string"));
}

/** The types of a callable's parameters and of its result. */
export function typesOf({ parameters, returns }: Callable): Type[] {
  return [...parameters.map((parameter) => parameter.type), ...(returns ? [returns] : [])];
}

/** With a `surface`, only if that has the method. */
export function methodInRole(owner: Class | undefined, role: Role, surface?: Surface): Callable | undefined {
  return owner?.methods.find((method) => method.role === role && (!surface || method.surfaces.has(surface)));
}

export function membersOf(owner: Class): Callable[] {
  return [...owner.constructors, ...owner.methods];
}

export function callablesOf(model: Declarations): Callable[] {
  return [...handleClasses(model).flatMap(membersOf), ...model.functions];
}

/** All that has methods, for the targets that treat an interface as a class. */
export function handleClasses({ classes, interfaces }: Declarations): Class[] {
  return [...classes, ...interfaces];
}

/** The classes that the engine implements, as opposed to iterators and C's views of lists. */
export function engineClasses(model: Model): Class[] {
  return model.classes.filter(({ holds, yields }) => !holds && !yields);
}

/** The classes whose objects may be passed where `wanted` is expected. */
export function standIns(model: Model, wanted: Class): Class[] {
  const upcasts = (candidate: Class): boolean =>
    candidate.methods.some(
      ({ role, returns }) => role === "upcast" && returns?.kind === "object" && returns.definition === wanted,
    );
  return model.classes.filter((candidate) =>
    wanted.abstract ? !candidate.abstract && upcasts(candidate) : candidate === wanted,
  );
}

/** The type as a spec spells it. */
export function spell(type: Type): string {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "list":
      return type.view?.name ?? `list of ${spell(type.element)}`;
    case "map":
      return `map of ${spell(type.element)}`;
    case "optional":
      return `optional ${spell(type.element)}`;
    default:
      return type.definition.name;
  }
}

/** How messages and the lock name a callable. */
export function titleOf(callable: Callable): string {
  return callable.owner ? `${callable.owner.name}.${callable.name}` : callable.name;
}
