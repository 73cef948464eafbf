/** The shapes of C#'s source: blocks, long lines, comments and files. */
import type { Declaration } from "../../model/model.ts";
import { asciiLiteral, capitalised, indented, oneParagraph, wrap } from "../words.ts";
import { DOTNET_TYPES } from "./naming.ts";

const WIDTH = 112;

export function inner(lines: readonly string[]): string[] {
  return indented(lines, "    ");
}

export function block(head: string | readonly string[], body: readonly string[], end = "}"): string[] {
  return [...[head].flat(), "{", ...inner(body), end];
}

/** Items between `start` and `end`: on one line if they fit, or else each on its own. */
export function listed(start: string, items: readonly string[], end: string): string[] {
  const whole = start + items.join(", ") + end;
  if (whole.length <= WIDTH || items.length === 0) return [whole];
  return [start, ...inner(items.map((item, index) => item + (index < items.length - 1 ? "," : end)))];
}

/** The same for a chain of calls, each of which begins with its dot. */
export function chained(start: string, calls: readonly string[]): string[] {
  const whole = start + calls.join("");
  return whole.length <= WIDTH - 4 ? [whole] : [start, ...inner(calls)];
}

export function around(start: string, lines: readonly string[], end: string): string[] {
  return lines.map(
    (line, index) => (index === 0 ? start : "") + line + (index === lines.length - 1 ? end : ""),
  );
}

/** A member whose body is one expression. */
export function arrow(head: string | readonly string[], value: readonly string[]): string[] {
  const [heads, ended] = [around("", [head].flat(), " =>"), around("", value, ";")];
  const whole = [...heads, ...ended].join(" ");
  return heads.length + ended.length === 2 && whole.length <= WIDTH ? [whole] : [...heads, ...inner(ended)];
}

export function element(name: string, text: string, attributes = ""): string[] {
  const marked = oneParagraph(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/`([^`]+)`/g, "<c>$1</c>");
  const [start, lines, end] = [`<${name}${attributes}>`, wrap(marked, 4), `</${name}>`];
  return (lines.length === 1 ? [start + lines[0] + end] : [start, ...lines, end]).map(
    (line) => `/// ${line}`,
  );
}

/** A declaration's comment and attribute. The compiler wants a text for everything, so the name may have to do. */
export function documented(
  { name, doc, deprecated }: Pick<Declaration, "name" | "doc" | "deprecated">,
  more: readonly string[] = [],
): string[] {
  return [
    ...element("summary", oneParagraph(doc) || `${capitalised(name)}.`),
    ...more,
    ...(deprecated === undefined
      ? []
      : [deprecated ? `[Obsolete(${asciiLiteral(deprecated)})]` : "[Obsolete]"]),
  ];
}

/** The directives for those of .NET's types that the code names. */
export function usingsOf(lines: readonly string[]): string[] {
  const code = lines.filter((line) => !line.trimStart().startsWith("///")).join("\n");
  const named = new Set(code.replace(/"(?:[^"\\]|\\.)*"/g, "").match(/(?<![.\w])[A-Z]\w*/g));
  const homes = new Set([...DOTNET_TYPES].flatMap(([type, home]) => (named.has(type) ? home : [])));
  return [...homes].map((home) => `using ${home};`);
}

/** One file, which is named for its first type. */
export interface Unit {
  readonly name: string;
  readonly lines: readonly string[];
}
