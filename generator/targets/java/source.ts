/** The shapes of Java's source: blocks, long lines, comments and files. */
import type { Declaration } from "../../model/model.ts";
import { capitalised, commentSafe, indented, oneParagraph, spaced, wrap } from "../words.ts";
import { JDK_TYPES } from "./naming.ts";

const WIDTH = 104;

export function block(head: string | readonly string[], body: readonly string[]): string[] {
  const heads = [head].flat();
  const last = heads.pop() ?? "";
  return [...heads, ...(body.length > 0 ? [`${last} {`, ...indented(body), "}"] : [`${last} {}`])];
}

/** Items between `start` and `end`: on one line if they fit, or else each on its own. */
export function listed(start: string, items: readonly string[], end: string): string[] {
  const whole = start + items.join(", ") + end;
  if (whole.length <= WIDTH || items.length === 0) return [whole];
  return [start, ...items.map((item, index) => `    ${item}${index < items.length - 1 ? "," : end}`)];
}

/** The same for a chain of calls, each of which begins with its dot. */
export function chained(start: string, calls: readonly string[], end = ";"): string[] {
  const whole = start + calls.join("") + end;
  if (whole.length <= WIDTH) return [whole];
  return [start, ...calls.map((call, index) => `    ${call}${index < calls.length - 1 ? "" : end}`)];
}

/** Javadoc is HTML with tags of its own, and the compiler reads a backslash and a `u` even there. */
function markup(text: string): string {
  const named: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
  return commentSafe(oneParagraph(text))
    .replace(/[&<>@\\{}]|[^ -~]/gu, (each) => named[each] ?? `&#${each.codePointAt(0)};`)
    .replace(/`([^`]*[^` ][^`]*)`/g, (_whole, code: string) =>
      code.includes("&") ? `<code>${code}</code>` : `{@code ${code}}`,
    );
}

export type Tag = readonly [tag: string, text: string];

export function javadoc(text: string, tags: readonly Tag[] = []): string[] {
  const lines = spaced([
    wrap(markup(text), 5),
    tags.flatMap(([tag, about]) =>
      wrap(`@${tag} ${markup(about)}`.trim(), 9).map((line, index) => (index > 0 ? `    ${line}` : line)),
    ),
  ]);
  return lines.length === 1
    ? [`/** ${lines[0]} */`]
    : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** A declaration's comment and annotation. Javadoc wants a text for everything, so the name may have to do. */
export function documented(
  { name, doc, deprecated }: Pick<Declaration, "name" | "doc" | "deprecated">,
  tags: readonly Tag[] = [],
): string[] {
  const text = oneParagraph(doc) || `${capitalised(name)}.`;
  return deprecated === undefined
    ? javadoc(text, tags)
    : [
        ...javadoc(text, [...tags, ["deprecated", oneParagraph(deprecated) || "Do not use it."]]),
        "@Deprecated",
      ];
}

export function parameterTag(identifier: string, slot: Declaration, note = ""): Tag {
  return [`param ${identifier}`, `${oneParagraph(slot.doc) || `The ${slot.name}.`} ${note}`];
}

/** The imports for those of the JDK's classes that the code names. */
export function importsOf(lines: readonly string[]): string[] {
  const code = lines
    .filter((line) => !/^\s*\/?\*/.test(line))
    .join("\n")
    .replace(/"(?:[^"\\]|\\.)*"|\brecord \w+/g, "");
  const named = new Set(code.match(/(?<![.\w])[A-Z]\w*/g));
  return [...JDK_TYPES]
    .flatMap(([type, home]) => (named.has(type) && home !== "java.lang" ? `import ${home}.${type};` : []))
    .sort();
}

/** One top-level class, and so one file. `about` is its comment and annotations. */
export interface Unit {
  readonly name: string;
  readonly about: readonly string[];
  readonly lines: readonly string[];
}
