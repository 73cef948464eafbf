/** The C++ for classes and functions: each owns its C object, and throws what that reports. */
import { containerOf, conventionOf, isByValue } from "../../model/c-functions.ts";
import { withCancelling } from "../../model/calls.ts";
import type { Callable, Class, Model, Parameter } from "../../model/model.ts";
import {
  isHandle,
  isInterface,
  isPrimitive,
  membersOf,
  methodInRole,
  on,
  required,
  standIns,
} from "../../model/queries.ts";
import {
  asyncNames,
  castName,
  destructorName,
  functionName,
  stepNames,
  typeName as cType,
} from "../c/naming.ts";
import { docComment, indented, spaced } from "../words.ts";
import { attribute } from "./data.ts";
import { memberName, parameterName, proxyName, typeName } from "./naming.ts";
import { type Conversions, parameterText, typeText } from "./types.ts";

export function wrappedClasses(model: Model): Class[] {
  return on("c", model.classes).filter(({ holds, abstract }) => !holds && !abstract);
}

export function wrappedMembers(owner: Class): Callable[] {
  return on("c", membersOf(owner)).filter(({ builtin }) => !builtin);
}

/** A class's first constructor is a real one. Others might clash with it, and are static methods. */
function isPrimary(callable: Callable): boolean {
  return callable.owner?.constructors.find(({ surfaces }) => surfaces.has("c")) === callable;
}

function isConst({ kind, effect, returns, owned, owner }: Callable): boolean {
  const isLending = returns?.kind === "object" && !owned;
  return kind === "method" && !isInterface(owner) && (effect === "pure" || effect === "reads") && !isLending;
}

function parameterTexts({ owner, parameters }: Callable, isDefinition: boolean): string[] {
  return parameters.map((parameter) =>
    parameterText(parameter, !isDefinition || !owner, !isInterface(owner)),
  );
}

/** The same as `head`, for the form of an asynchronous call that gives a future. */
function futureHead(callable: Callable, scope?: string): string {
  const { owner, returns } = callable;
  const isDefinition = scope !== undefined;
  const cancellation = `const Cancellation &cancellation_${isDefinition && owner ? "" : " = {}"}`;
  const parameters = withCancelling(callable, parameterTexts(callable, isDefinition), cancellation).join(
    ", ",
  );
  return `${isDefinition ? "inline " : ""}std::future<${returns ? typeText(returns) : "void"}> ${scope ?? ""}${futureName(callable)}(${parameters})${isConst(callable) ? " const" : ""}`;
}

export function futureName(callable: Callable): string {
  return `${memberName(callable).replace(/_$/, "")}_async`;
}

/** A declaration in its class, or with a `scope` the head of a definition. */
export function head(callable: Callable, scope?: string): string {
  const { owner, kind, returns } = callable;
  const isDefinition = scope !== undefined;
  const parameters = parameterTexts(callable, isDefinition).join(", ");
  if (owner && isPrimary(callable))
    return `${isDefinition ? `inline ${scope}` : parameters && "explicit "}${typeName(owner)}(${parameters})`;
  const lead = isDefinition ? "inline " : kind === "constructor" ? "static " : "";
  return `${lead}${returns ? typeText(returns) : "void"} ${scope ?? ""}${memberName(callable)}(${parameters})${isConst(callable) ? " const" : ""}`;
}

interface Argument {
  /** Statements that must come before the call. */
  readonly prepare: readonly string[];
  readonly passed: string;
}

function argument(parameter: Parameter, conversions: Conversions): Argument {
  const [name, { type }] = [parameterName(parameter), parameter];
  const plain = (passed: string): Argument => ({ prepare: [], passed });
  if (isPrimitive(type, "encoded string")) return plain(`${name}.data(), detail::size_of(${name})`);
  if (isPrimitive(type, "bytes")) return plain(`${name}.data(), ${name}.size()`);
  if (isPrimitive(required(type), "bytes"))
    return plain(`${name} ? ${name}->data() : nullptr, ${name} ? ${name}->size() : 0`);
  if (type.kind === "object") return plain(`${name}.c_pointer()`);
  if (type.kind !== "list") return plain(conversions.lowered(type, name));
  const array = `${name}_in_c`;
  return {
    prepare: [`const auto &${array} = ${conversions.loweredArray(type.element, name)};`],
    passed: `${array}.data(), ${array}.data() + ${array}.size()`,
  };
}

/** A container of a class that can be made, for a result that C adds to one. */
function collector(wanted: Class, model: Model): Argument {
  const { library } = model;
  const concrete = standIns(model, wanted)[0];
  const upcast = concrete === wanted ? undefined : methodInRole(concrete, "upcast");
  return {
    prepare: [
      `auto collected = detail::own(${functionName(concrete.constructors[0], library)}(), ${destructorName(concrete, library)});`,
    ],
    passed: upcast ? `${functionName(upcast, library)}(collected.get())` : "collected.get()",
  };
}

/** Statements that make `call`, throw if it failed, and return what it gave. */
function outcome(callable: Callable, call: string, conversions: Conversions): string[] {
  const { kind, returns, owned, lifetime } = callable;
  const { library } = conversions;
  const check = `detail::check(${kind === "method" ? "c_pointer()" : ""});`;
  if (containerOf(callable)) return [`${call};`, check, `return ::${library.name}::items(collected.get());`];
  if (!returns) return [`${call};`, check];
  if (isHandle(returns)) {
    const made = returns.definition;
    const pointer = conventionOf(callable) === "outcome" ? `${castName(made, library)}(${call})` : call;
    const wrapper = returns.kind === "object" ? typeName(made) : "detail::lift";
    return [
      `auto result = detail::own(${pointer}, ${owned ? destructorName(made, library) : `+[](${cType(made, library)} *) {}`});`,
      kind === "method" ? check : "detail::check(result.get());",
      isPrimary(callable) ? "pointer_ = std::move(result);" : `return ${wrapper}(std::move(result));`,
    ];
  }
  const view = owned && returns.kind === "list" ? returns.view : undefined;
  const value =
    isByValue(returns) && returns.kind === "optional"
      ? `!detail::is_zeros(result) ? ${typeText(returns)}(detail::lift(result)) : std::nullopt`
      : conversions.lifted(returns, view ? "result.get()" : "result");
  return [
    ...(lifetime === "process" ? [`detail::${library.name}_bridge_expect_copy();`] : []),
    `auto result = ${view ? `detail::own(${call}, ${destructorName(view, library)})` : call};`,
    check,
    `return ${value};`,
  ];
}

export function definitionLines(callable: Callable, model: Model, conversions: Conversions): string[] {
  const { owner, kind, parameters } = callable;
  const container = containerOf(callable);
  const args = [
    ...parameters.map((parameter) => argument(parameter, conversions)),
    ...(container ? [collector(container, model)] : []),
  ];
  const passed = [...(kind === "method" ? ["c_pointer()"] : []), ...args.map((each) => each.passed)];
  const scope = !owner ? "" : isInterface(owner) ? `detail::${proxyName(owner)}::` : `${typeName(owner)}::`;
  const defined = (ownHead: string, statements: readonly string[]): string[] => {
    const body = [...args.flatMap((each) => each.prepare), ...statements];
    return [
      ...(owner ? [] : docComment(callable.doc)),
      `${owner ? "" : attribute(callable)}${ownHead} {`,
      ...indented([
        ...(body.some((line) => line.includes("arena_")) ? ["detail::Arena arena_;"] : []),
        ...body,
      ]),
      "}",
    ];
  };
  return spaced([
    defined(
      head(callable, scope),
      outcome(callable, `${functionName(callable, model.library)}(${passed.join(", ")})`, conversions),
    ),
    callable.isAsync ? defined(futureHead(callable, scope), futureBody(callable, passed, conversions)) : [],
  ]);
}

/** The result is taken in another thread, which has the error as it has a function's. */
function futureBody(callable: Callable, passed: readonly string[], conversions: Conversions): string[] {
  const [{ start, result }, { call }] = [
    stepNames(callable, conversions.library),
    asyncNames(conversions.library),
  ];
  const type = callable.returns ? typeText(callable.returns) : "void";
  return [
    `const auto start_ = [&](auto *done_, void *data_) { return ${start}(${[...passed, "done_", "data_"].join(", ")}); };`,
    `return detail::start<${type}>(cancellation_, start_, [](${call} *call_) -> ${type} {`,
    ...indented(outcome({ ...callable, kind: "function" }, `${result}(call_)`, conversions)),
    "});",
  ];
}

function batchLines(owner: Class): string[] {
  if (!owner.yields) return [];
  const [item, cursor] = [
    `template <class Item = ${typeText(owner.yields.item)}>`,
    `detail::BatchCursor<Item, ${typeName(owner)}>`,
  ];
  return [
    "/** For a range-for over the items that are left. */",
    item,
    `${cursor} begin() { return ${cursor}(*this); }`,
    item,
    `${cursor} end() { return {}; }`,
  ];
}

function displayLines(owner: Class): string[] {
  const display = wrappedMembers(owner).find(({ role }) => role === "display");
  if (!display) return [];
  // The C object is shared by copies, whatever the method's effect.
  const text = `${isConst(display) ? "value" : `const_cast<${typeName(owner)} &>(value)`}.${memberName(display)}()`;
  return [
    `friend std::ostream &operator<<(std::ostream &out, const ${typeName(owner)} &value) { return out << ${text}; }`,
  ];
}

/** `begin` and `end`, for a class with items whose spec has not taken those names. */
function iterationLines(owner: Class): string[] {
  const members = wrappedMembers(owner);
  const elements = members.find(({ role }) => role === "elements");
  if (
    elements?.returns?.kind !== "list" ||
    members.some((each) => ["begin", "end"].includes(memberName(each)))
  )
    return [];
  const cursor = `template <class Item = ${typeText(elements.returns.element)}>`;
  const qualifier = isConst(elements) ? " const" : "";
  return [
    "/** For a range-for over its items, as they are at the start. */",
    cursor,
    `detail::Cursor<Item> begin()${qualifier} { return detail::Cursor<Item>(${memberName(elements)}()); }`,
    cursor,
    `detail::Cursor<Item> end()${qualifier} { return {}; }`,
  ];
}

/** The members by which a class holds its C object. */
export function holdingLines(
  owner: Class,
  name: string,
  { library }: Model,
): { shown: string[]; hidden: string } {
  const pointer = `detail::Owner<${cType(owner, library)}>`;
  const shown = [
    "/** Takes a C object over, with the function that frees it. */",
    `explicit ${name}(${pointer} pointer) : pointer_(std::move(pointer)) {}`,
    "",
    "/** The C object, which this still owns. */",
    `${cType(owner, library)} *c_pointer() const { return pointer_.get(); }`,
  ];
  return { shown, hidden: `${pointer} pointer_{nullptr, nullptr};` };
}

export function classLines(owner: Class, model: Model): string[] {
  const name = typeName(owner);
  const clone = wrappedMembers(owner).find(({ role }) => role === "clone");
  const { shown, hidden } = holdingLines(owner, name, model);
  const copy = clone
    ? [`${name}(const ${name} &other) : ${name}(other.${memberName(clone)}()) {}`]
    : [
        "/** A copy is one more reference to the same object. */",
        `${name}(const ${name} &other) : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}`,
      ];
  const members = spaced([
    ...wrappedMembers(owner).map((member) => [
      ...docComment(member.doc),
      `${attribute(member)}${head(member)};`,
      ...(member.isAsync ? [`${attribute(member)}${futureHead(member)};`] : []),
    ]),
    batchLines(owner),
    displayLines(owner),
    iterationLines(owner),
    [
      ...copy,
      `${name}(${name} &&) = default;`,
      `${name} &operator=(const ${name} &other) { return *this = ${name}(other); }`,
      `${name} &operator=(${name} &&) = default;`,
    ],
    shown,
  ]);
  return [
    ...docComment(owner.doc),
    `class ${attribute(owner)}${name} {`,
    " public:",
    ...indented(members),
    "",
    " private:",
    `  ${hidden}`,
    "};",
  ];
}
