/** Go's spelling of the model's types and of comments, and the functions that write and read each type. */
import type { Declaration, Primitive, Type } from "../../model/model.ts";
import { isHandle, isPrimitive } from "../../model/queries.ts";
import { wrap } from "../words.ts";
import type { PackageNames } from "./naming.ts";

/** Each primitive's type, and the ending of the runtime's functions for it. */
const PRIMITIVES: Partial<Record<Primitive, readonly [type: string, wire: string]>> = {
  bool: ["bool", "Bool"],
  int: ["int", "Int"],
  int64: ["int64", "Int64"],
  uint64: ["uint64", "Uint64"],
  double: ["float64", "Double"],
  string: ["string", "String"],
  "encoded string": ["string", "String"],
  bytes: ["[]byte", "Bytes"],
  json: ["any", "JSON"],
  setting: ["Setting", "Setting"],
  options: ["Options", "Options"],
};
const UNSIGNED = ["int", "Unsigned"] as const;

/** Whether it has a nil of its own, and so needs no pointer to be optional. */
function isNullable(type: Type): boolean {
  return (
    isHandle(type) ||
    isPrimitive(type, "json") ||
    (type.kind === "struct" && Boolean(type.definition.events ?? type.definition.cases))
  );
}

export function typeText(type: Type, names: PackageNames): string {
  switch (type.kind) {
    case "primitive":
      return (PRIMITIVES[type.name] ?? UNSIGNED)[0];
    case "optional":
      return (isNullable(type.element) ? "" : "*") + typeText(type.element, names);
    case "list":
      return `[]${typeText(type.element, names)}`;
    case "map":
      return `map[string]${typeText(type.element, names)}`;
    default:
      return (type.kind === "object" ? "*" : "") + names.type(type.definition);
  }
}

/** An expression for the function that writes or reads a type. */
export function codec(verb: "write" | "read", type: Type, names: PackageNames): string {
  switch (type.kind) {
    case "primitive":
      return verb + (PRIMITIVES[type.name] ?? UNSIGNED)[1];
    case "enum":
      return `${verb}Choice[${names.type(type.definition)}]`;
    case "optional":
      return `${verb}${isNullable(type.element) ? "Nullable" : "Optional"}(${codec(verb, type.element, names)})`;
    case "list":
    case "map":
      return `${verb}${type.kind === "list" ? "List" : "Map"}(${codec(verb, type.element, names)})`;
    default:
      return (verb === "write" ? "encode" : "decode") + names.type(type.definition);
  }
}

/** JSON's escapes are Go's too, but Go's source has no byte order mark. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replaceAll("\ufeff", "\\ufeff");
}

export function block(head: string, body: readonly string[], end = "}"): string[] {
  return [`${head} ${end === ")" ? "(" : "{"}`, ...body.map((line) => line && `\t${line}`), end];
}

/** One paragraph, with none of the indents and quotes that gofmt would rewrite. */
export function comment(text: string): string[] {
  const plain = text
    .replace(/[\s\ufeff]+/g, " ")
    .replaceAll("``", "“")
    .replaceAll("''", "”")
    .trim();
  return plain
    ? wrap(plain, 4).map((line) => `// ${line}`.trimEnd().replace(/^\/\/ \+build/, "// + build"))
    : [];
}

/**
 * Go's comments begin with the name. `verb` joins that to a text that names a thing: "is", or "returns". Without
 * one, the text says what something does.
 */
export function docLines(
  { doc, deprecated }: Declaration,
  name: string,
  verb?: string,
  notes: readonly string[] = [],
): string[] {
  const lowered = doc.charAt(0).toLowerCase() + doc.slice(1);
  const sentence = /^Whether /.test(doc)
    ? `${name} ${verb === "is" ? "says" : "reports"} ${lowered}`
    : /^(?:An?|The|Every) /.test(doc) && verb
      ? `${name} ${verb} ${lowered}`
      : /^[A-Z][a-z]+s\b(?!,| (?:for|of|that|by)\b)/.test(doc) &&
          (!verb || /^\w+ (?:an?|the|to|it|its|this)\b/.test(doc))
        ? `${name} ${lowered}`
        : doc && `${name}: ${doc}`;
  const text = [sentence, ...notes].flatMap(comment);
  return deprecated === undefined
    ? text
    : [...text, ...(text.length > 0 ? ["//"] : []), ...comment(`Deprecated: ${deprecated}`)];
}

/** The fields of a struct. Those that follow each other with no comment between are in columns. */
export function fieldLines(
  fields: readonly { doc: readonly string[]; name: string; type: string }[],
): string[] {
  const runs: (typeof fields)[number][][] = [];
  for (const field of fields) {
    if (runs.length === 0 || field.doc.length > 0) runs.push([]);
    runs[runs.length - 1].push(field);
  }
  return runs.flatMap((run) => {
    const width = Math.max(...run.map(({ name }) => name.length));
    return run.flatMap(({ doc, name, type }) => [...doc, `${name.padEnd(width)} ${type}`]);
  });
}
