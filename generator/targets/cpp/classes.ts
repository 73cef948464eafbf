/** The C++ for classes and functions: each owns its C object, and throws what that reports. */
import { containerOf, conventionOf, isByValue } from "../../model/c-functions.ts";
import type { Callable, Class, Library, Model, Parameter } from "../../model/model.ts";
import { isPrimitive, membersOf, methodInRole, on, required, standIns } from "../../model/queries.ts";
import { castName, destructorName, functionName, typeName as cType } from "../c/naming.ts";
import { docComment, indented, spaced } from "../words.ts";
import { typeName, valueName } from "./naming.ts";
import { lifted, lowered, parameterText, typeText } from "./types.ts";

export function wrappedClasses(model: Model): Class[] {
  return on("c", model.classes).filter(({ holds, abstract }) => !holds && !abstract);
}

export function wrappedMembers(owner: Class): Callable[] {
  return on("c", membersOf(owner)).filter(({ builtin }) => !builtin);
}

/** A class's first constructor is a real one. Others might clash with it, and are static methods. */
function isPrimary(callable: Callable): boolean {
  return callable.owner !== undefined && on("c", callable.owner.constructors)[0] === callable;
}

function head(callable: Callable, isDefinition: boolean): string {
  const { owner, kind, returns } = callable;
  const parameters = callable.parameters
    .map((parameter) => parameterText(parameter, !isDefinition || !owner))
    .join(", ");
  const scope = isDefinition && owner ? `${typeName(owner)}::` : "";
  if (owner && isPrimary(callable))
    return `${isDefinition ? "inline " : parameters && "explicit "}${scope}${typeName(owner)}(${parameters})`;
  const lead = isDefinition ? "inline " : kind === "constructor" ? "static " : "";
  const isConst =
    kind === "method" &&
    (callable.effect === "pure" || callable.effect === "reads") &&
    (returns?.kind !== "object" || callable.owned);
  return `${lead}${returns ? typeText(returns) : "void"} ${scope}${valueName(callable)}(${parameters})${isConst ? " const" : ""}`;
}

interface Argument {
  /** Statements that must come before the call. */
  readonly prepare: readonly string[];
  readonly passed: string;
}

function argument(parameter: Parameter, library: Library): Argument {
  const name = valueName(parameter);
  const type = required(parameter.type);
  if (isPrimitive(type, "encoded string"))
    return { prepare: [], passed: `${name}.data(), detail::size_of(${name})` };
  if (isPrimitive(type, "bytes")) {
    return {
      prepare: [],
      passed:
        type === parameter.type
          ? `${name}.data(), ${name}.size()`
          : `${name} ? ${name}->data() : nullptr, ${name} ? ${name}->size() : 0`,
    };
  }
  if (type.kind !== "list") return { prepare: [], passed: lowered(parameter.type, name, library) };
  const item = type.element.kind === "struct" ? cType(type.element.definition, library) : "const char *";
  const array = `${name}_in_c`;
  return {
    prepare: [
      `std::vector<${item}> ${array};`,
      `for (const auto &item : ${name}) ${array}.push_back(${lowered(type.element, "item", library)});`,
    ],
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
function outcome(callable: Callable, call: string, library: Library): string[] {
  const { kind, returns, owned } = callable;
  const check = kind === "method" ? ["detail::check(c_pointer());"] : [];
  if (containerOf(callable)) return [`${call};`, ...check, "return items(collected.get());"];
  if (!returns) return [`${call};`, ...check];
  if (returns.kind === "object") {
    const made = returns.definition;
    const pointer = conventionOf(callable) === "outcome" ? `${castName(made, library)}(${call})` : call;
    return [
      `auto result = detail::own(${pointer}, ${owned ? destructorName(made, library) : `+[](${cType(made, library)} *) {}`});`,
      ...(kind === "method" ? check : ["detail::check(result.get());"]),
      isPrimary(callable) ? "pointer_ = std::move(result);" : `return ${typeName(made)}(std::move(result));`,
    ];
  }
  const view = owned && returns.kind === "list" ? returns.view : undefined;
  const result = view ? "result.get()" : "result";
  // A function has no object to keep an error in. A pointer that is NULL is all that tells of one.
  const isPointer =
    returns.kind === "list" ||
    isPrimitive(returns, "string") ||
    (returns.kind === "struct" && !isByValue(returns));
  return [
    `auto result = ${view ? `detail::own(${call}, ${destructorName(view, library)})` : call};`,
    ...(kind === "function" && isPointer ? [`detail::expect(${result});`] : check),
    `return ${lifted(returns, result)};`,
  ];
}

export function definitionLines(callable: Callable, model: Model): string[] {
  const { library } = model;
  const container = containerOf(callable);
  const args = [
    ...callable.parameters.map((parameter) => argument(parameter, library)),
    ...(container ? [collector(container, model)] : []),
  ];
  const passed = [...(callable.kind === "method" ? ["c_pointer()"] : []), ...args.map((each) => each.passed)];
  const body = [
    ...args.flatMap((each) => each.prepare),
    ...outcome(callable, `${functionName(callable, library)}(${passed.join(", ")})`, library),
  ];
  return [
    ...(callable.owner ? [] : docComment(callable.doc)),
    `${head(callable, true)} {`,
    ...indented(body),
    "}",
  ];
}

export function classLines(owner: Class, { library }: Model): string[] {
  const name = typeName(owner);
  const pointer = `detail::Owner<${cType(owner, library)}>`;
  const clone = methodInRole(owner, "clone");
  const moves = [`${name}(${name} &&) = default;`, `${name} &operator=(${name} &&) = default;`];
  const copies = clone
    ? [
        `${name}(const ${name} &other) : ${name}(other.${valueName(clone)}()) {}`,
        `${name} &operator=(const ${name} &other) { return *this = other.${valueName(clone)}(); }`,
      ]
    : [];
  const members = spaced([
    ...wrappedMembers(owner).map((member) => [...docComment(member.doc), `${head(member, false)};`]),
    [...moves, ...copies],
    [
      "/** Takes a C object over, with the function that frees it. */",
      `explicit ${name}(${pointer} pointer) : pointer_(std::move(pointer)) {}`,
    ],
    [
      "/** The C object, which this still owns. */",
      `${cType(owner, library)} *c_pointer() const { return pointer_.get(); }`,
    ],
  ]);
  return [
    ...docComment(owner.doc),
    `class ${name} {`,
    " public:",
    ...indented(members),
    "",
    " private:",
    `  ${pointer} pointer_{nullptr, nullptr};`,
    "};",
  ];
}
