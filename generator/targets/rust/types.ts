/** Rust's spelling of the model's types, and of items, laid out as rustfmt would. */
import { decimal, enumValueNamed } from "../../model/literals.ts";
import type { Declaration, Primitive, Type } from "../../model/model.ts";
import { isPrimitive, isText, yieldOf } from "../../model/queries.ts";
import { indented, wrap } from "../words.ts";
import { type TypeNames, variantName } from "./naming.ts";

export const INDENT = "    ";
const WIDTH = 100;

const PRIMITIVES: Partial<Record<Primitive, string>> = {
  bool: "bool",
  int: "i32",
  "unsigned int": "u32",
  int64: "i64",
  uint64: "u64",
  double: "f64",
  offset: "usize",
  length: "usize",
  bytes: "Vec<u8>",
  setting: "Setting",
  options: "Options",
};

export function typeText(type: Type, names: TypeNames): string {
  const yields = yieldOf(type);
  if (yields) return `task::${yields.isAsync ? "Async" : ""}Items<${typeText(yields.item, names)}>`;
  switch (type.kind) {
    case "primitive":
      return PRIMITIVES[type.name] ?? "String";
    case "optional":
      return `Option<${typeText(type.element, names)}>`;
    case "list":
      return `Vec<${typeText(type.element, names)}>`;
    case "map":
      return `HashMap<String, ${typeText(type.element, names)}>`;
    case "interface":
      return `Arc<dyn ${names.type(type.definition)}>`;
    default:
      return names.type(type.definition);
  }
}

/** How a parameter takes a value: itself, a reference, or a reference to what the value derefs to. */
export function passing(type: Type): "value" | "reference" | "slice" {
  if (type.kind === "optional") return passing(type.element);
  if (type.kind === "list" || isText(type) || isPrimitive(type, "bytes", "json")) return "slice";
  return type.kind === "enum" ||
    type.kind === "interface" ||
    (type.kind === "primitive" && type.name !== "setting")
    ? "value"
    : "reference";
}

export function parameterType(type: Type, names: TypeNames): string {
  if (type.kind === "optional") return `Option<${parameterType(type.element, names)}>`;
  if (passing(type) !== "slice") return (passing(type) === "reference" ? "&" : "") + typeText(type, names);
  return type.kind === "list"
    ? `&[${typeText(type.element, names)}]`
    : isPrimitive(type, "bytes")
      ? "&[u8]"
      : "&str";
}

export function stringLiteral(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[^ -~]/gu, (each) => `\\u{${each.codePointAt(0)?.toString(16)}}`)}"`;
}

/** A default or a constant. */
export function literal(type: Type, value: string, names: TypeNames): string {
  if (type.kind === "enum")
    return `${names.type(type.definition)}::${variantName(type.definition.values, enumValueNamed(type.definition, value))}`;
  if (type.kind !== "primitive") return "Default::default()";
  return isText(type) ? stringLiteral(value) : isPrimitive(type, "double") ? decimal(value) : value;
}

export function comment(text: string, mark = "///"): string[] {
  return text ? wrap(text.replaceAll("\t", " "), 8).map((line) => `${mark} ${line}`.trimEnd()) : [];
}

export function docLines(
  { doc, deprecated }: Pick<Declaration, "doc" | "deprecated">,
  ...notes: string[]
): string[] {
  return [
    ...comment([doc, ...notes].filter(Boolean).join("\n\n")),
    ...(deprecated === undefined ? [] : [`#[deprecated = ${stringLiteral(deprecated)}]`]),
  ];
}

export function block(head: string, body: readonly string[]): string[] {
  return body.length > 0 ? [`${head} {`, ...indented(body, INDENT), "}"] : [`${head} {}`];
}

/** A function that is `depth` levels deep. Without a body, it is one that a trait demands. */
export function functionLines(
  head: string,
  parameters: readonly string[],
  result: string,
  depth: number,
  body?: readonly string[],
): string[] {
  const room = WIDTH - depth * INDENT.length;
  const [line, ending] = [`${head}(${parameters.join(", ")}) -> ${result}`, body ? " {" : ";"];
  const broken = [`${head}(`, ...parameters.map((each) => `${INDENT}${each},`), `) -> ${result}${ending}`];
  // rustfmt gives a trait's function one column less before it puts the result on a line of its own.
  const lines =
    line.length + ending.length > room
      ? broken
      : !body && line.length + 2 > room
        ? [`${head}(${parameters.join(", ")})`, `${INDENT}-> ${result};`]
        : [line + ending];
  return body ? [...lines, ...indented(body, INDENT), "}"] : lines;
}

/** What the generator does not lay out as rustfmt would. */
export const UNFORMATTED = "#[rustfmt::skip]";

/** A macro's call, which rustfmt leaves as it is. */
export function macroLines(name: string, text: string): string[] {
  const line = `${name}! { ${text} }`;
  return line.length <= WIDTH ? [line] : block(`${name}!`, wrap(text, INDENT.length));
}
