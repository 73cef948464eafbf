/** Python's spelling of the model's types, and of definitions, docstrings and imports. */
import { decimal } from "../../model/literals.ts";
import type { Callable, Declaration, Parameter, Primitive, Type } from "../../model/model.ts";
import { isPrimitive, isText, soleMethod } from "../../model/queries.ts";
import { indented, snakeCase, wrap } from "../words.ts";
import { className, enumMember, parameterName } from "./naming.ts";

export const INDENT = "    ";
const WIDTH = 110;

const PRIMITIVES: Partial<Record<Primitive, string>> = {
  bool: "bool",
  double: "float",
  string: "str",
  "encoded string": "str",
  bytes: "bytes",
  json: "Json",
  setting: "Setting",
};

/** How a place in a module names types. */
export interface Scope {
  /** What stands before enums and structs, and before classes. */
  readonly types: string;
  readonly classes: string;
  /** The names that members of the class or the module have taken from Python's own types. */
  readonly hidden?: ReadonlySet<string>;
}

export function within(scope: Scope, names: readonly string[]): Scope {
  return { ...scope, hidden: new Set([...(scope.hidden ?? []), ...names]) };
}

export function builtin(name: string, { hidden }: Scope): string {
  return hidden?.has(name) ? `_builtins.${name}` : name;
}

/** An argument may be of a wider type than a result. */
export function typeText(type: Type, scope: Scope, isArgument = false): string {
  const inner = (element: Type): string => typeText(element, scope, isArgument);
  const [str, method] = [builtin("str", scope), isArgument ? soleMethod(type) : undefined];
  if (method) {
    const taken = method.parameters.map((each) => typeText(each.type, scope)).join(", ");
    const given = method.returns ? typeText(method.returns, scope) : builtin("object", scope);
    return `Union[${typeText(type, scope)}, _collections.Callable[[${taken}], ${given}]]`;
  }
  switch (type.kind) {
    case "primitive":
      return type.name === "options"
        ? `Mapping[${str}, Setting]`
        : builtin(PRIMITIVES[type.name] ?? "int", scope);
    case "list":
      return `${isArgument ? "Iterable" : builtin("list", scope)}[${inner(type.element)}]`;
    case "map":
      return `${isArgument ? "Mapping" : builtin("dict", scope)}[${str}, ${inner(type.element)}]`;
    case "optional":
      return `Optional[${inner(type.element)}]`;
    case "enum":
      return isArgument
        ? `Union[${scope.types}${className(type.definition)}, ${str}]`
        : scope.types + className(type.definition);
    default:
      return (type.kind === "struct" ? scope.types : scope.classes) + className(type.definition);
  }
}

export function resultText({ returns }: Callable, scope: Scope, isArgument = false): string {
  return returns ? typeText(returns, scope, isArgument) : "None";
}

/** JSON's escapes are Python's too. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text);
}

export function parameterText(parameter: Parameter, scope: Scope, isArgument = true): string {
  const { type, default: value } = parameter;
  const declared = `${parameterName(parameter)}: ${typeText(type, scope, isArgument)}`;
  return value === undefined ? declared : `${declared} = ${literal(type, value, scope)}`;
}

/** A default or a constant. */
export function literal(type: Type, value: string, scope: Scope): string {
  if (type.kind === "optional") return "None";
  if (type.kind === "enum")
    return `${scope.types}${className(type.definition)}.${enumMember({ name: value })}`;
  if (type.kind === "struct") return `${scope.types}${className(type.definition)}()`;
  if (isPrimitive(type, "options")) return "{}";
  if (isPrimitive(type, "bool")) return value === "true" ? "True" : "False";
  return isText(type) ? stringLiteral(value) : isPrimitive(type, "double") ? decimal(value) : value;
}

/** The function of `_calls` that makes a callable's call. */
export function callName({ owner, name }: Callable): string {
  return snakeCase(owner ? `${owner.name}__${name}` : `call ${name}`);
}

/** The same, for the form of an asynchronous call that waits. */
export function waitingCallName(callable: Callable): string {
  return `${callName(callable)}__waited`;
}

export function docOf({ doc, deprecated }: Declaration): string {
  return deprecated === undefined ? doc : `${doc}\n\nDeprecated: ${deprecated}`.trim();
}

/** The statement that warns the caller of a function, if it is deprecated. */
export function warningLines({ deprecated }: Declaration, name: string): string[] {
  return deprecated === undefined
    ? []
    : [`_idioms.deprecated(${stringLiteral(name)}, ${stringLiteral(deprecated)})`];
}

export function docstring(text: string): string[] {
  if (!text) return [];
  const lines = wrap(text.replace(/\\|"(?=""|$)/g, "\\$&"), 8);
  return lines.length === 1 ? [`"""${lines[0]}"""`] : [`"""${lines[0]}`, ...lines.slice(1), '"""'];
}

/** A tuple's text, an item a line if it is long. */
export function tuple(items: readonly string[]): string {
  const short = `(${items.join(", ")}${items.length === 1 ? "," : ""})`;
  return short.length < WIDTH / 2
    ? short
    : ["(", ...items.map((item) => `${INDENT}${item},`), ")"].join("\n");
}

export function definition(
  name: string,
  parameters: readonly string[],
  result: string,
  doc: string,
  body: readonly string[],
  keyword: "def" | "async def" = "def",
): string[] {
  const line = `${keyword} ${name}(${parameters.join(", ")}) -> ${result}:`;
  const head =
    line.length + INDENT.length <= WIDTH
      ? [line]
      : [`${keyword} ${name}(`, ...parameters.map((each) => `${INDENT}${each},`), `) -> ${result}:`];
  return [...head, ...indented(doc || body.length > 0 ? [...docstring(doc), ...body] : ["..."], INDENT)];
}

const STANDARD_IMPORTS = {
  "collections.abc": ["Iterable", "Iterator", "Mapping"],
  dataclasses: ["dataclass"],
  enum: ["Enum"],
  typing: ["NamedTuple", "Optional", "Union"],
};

/** Under names that no spec can take. */
const STANDARD_MODULES = {
  _abc: "abc",
  _builtins: "builtins",
  _collections: "collections.abc",
  _dataclasses: "dataclasses",
  _os: "os",
  _typing: "typing",
};

/** The imports that the code of `blocks` uses, of the standard ones and of `own`. */
export function importLines(
  blocks: readonly (readonly string[])[],
  own: Readonly<Record<string, readonly string[]>>,
): string[] {
  const code = blocks
    .flat()
    .join("\n")
    .replace(/"""(?:\\.|[^\\])*?"""/gs, "");
  const used = new Set(code.match(/(?<![\w."])\w+/g));
  const lines = (modules: typeof own): string[] =>
    Object.entries(modules).flatMap(([module, names]) =>
      names.some((name) => used.has(name))
        ? `from ${module} import ${names.filter((name) => used.has(name)).join(", ")}`
        : [],
    );
  const modules = Object.entries(STANDARD_MODULES).flatMap(([alias, name]) =>
    used.has(alias) ? `import ${name} as ${alias}` : [],
  );
  return [["from __future__ import annotations"], [...modules, ...lines(STANDARD_IMPORTS)], lines(own)]
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index ? ["", ...group] : group));
}
