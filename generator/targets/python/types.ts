/** Python's spelling of the model's types, and of definitions, docstrings and imports. */
import type { Callable, Parameter, Primitive, Type } from "../../model/model.ts";
import { isPrimitive, titleOf } from "../../model/queries.ts";
import { indented, snakeCase, wrap } from "../words.ts";
import { className, enumMember, memberName } from "./naming.ts";

export const INDENT = "    ";
const WIDTH = 110;

const PRIMITIVES: Partial<Record<Primitive, string>> = {
  bool: "bool",
  double: "float",
  string: "str",
  "encoded string": "str",
  bytes: "bytes",
  setting: "Setting",
  options: "Mapping[str, Setting]",
};

/** `types` stands before the names of enums and structs. An argument may be of a wider type than a result. */
export function typeText(type: Type, types: string, isArgument = false): string {
  switch (type.kind) {
    case "primitive":
      return PRIMITIVES[type.name] ?? "int";
    case "list":
      return `${isArgument ? "Iterable" : "list"}[${typeText(type.element, types, isArgument)}]`;
    case "map":
      return `${isArgument ? "Mapping" : "dict"}[str, ${typeText(type.element, types, isArgument)}]`;
    case "optional":
      return `Optional[${typeText(type.element, types, isArgument)}]`;
    case "enum":
      return isArgument
        ? `Union[${types}${className(type.definition)}, str]`
        : types + className(type.definition);
    default:
      return (type.kind === "struct" ? types : "") + className(type.definition);
  }
}

export function resultText({ returns }: Callable, types: string): string {
  return returns ? typeText(returns, types) : "None";
}

/** JSON's escapes are Python's too. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text);
}

export function parameterText(parameter: Parameter, types: string): string {
  const { type, default: value } = parameter;
  const declared = `${memberName(parameter)}: ${typeText(type, types, true)}`;
  if (value === undefined) return declared;
  if (type.kind === "enum")
    return `${declared} = ${types}${className(type.definition)}.${enumMember({ name: value })}`;
  if (isPrimitive(type, "options")) return `${declared} = {}`;
  if (isPrimitive(type, "bool")) return `${declared} = ${value === "true" ? "True" : "False"}`;
  return `${declared} = ${type.kind === "optional" ? "None" : isPrimitive(type, "string", "encoded string") ? stringLiteral(value) : value}`;
}

/** The function of `_calls` that makes a callable's call. */
export function callName(callable: Callable): string {
  return snakeCase(titleOf(callable).replace(".", "__"));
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
): string[] {
  const line = `def ${name}(${parameters.join(", ")}) -> ${result}:`;
  const head =
    line.length + INDENT.length <= WIDTH
      ? [line]
      : [`def ${name}(`, ...parameters.map((each) => `${INDENT}${each},`), `) -> ${result}:`];
  return [...head, ...indented([...docstring(doc), ...body], INDENT)];
}

const STANDARD_IMPORTS = {
  "collections.abc": ["Iterable", "Iterator", "Mapping"],
  dataclasses: ["dataclass"],
  enum: ["Enum"],
  typing: ["NamedTuple", "Optional", "Union"],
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
  return [["from __future__ import annotations"], lines(STANDARD_IMPORTS), lines(own)]
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index ? ["", ...group] : group));
}
