/** Replacements within lines, as a unified diff that `patch -p1` and `git apply` take. */
import type { Replacement } from "../check/saving.ts";
import { printable } from "../output.ts";

const CONTEXT = 3;

/** Tabs and line ends stay, or the patch would not apply. */
function shown(sign: string, line: string): string {
  const text = line.replace(/[^\t\f\r\n]+/g, printable).replace(/\r(?!\n)/g, "\\x0d");
  return `${sign}${text}${line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"}`;
}

function header(sign: string, path: string): string {
  const name = printable(path);
  return `${sign} ${name}${name.includes(" ") ? "\t" : ""}\n`;
}

/** `replacements` are in order, and none has a line end in its range. */
export function unifiedDiff(name: string, text: string, replacements: readonly Replacement[]): string {
  const lines = text.split(/(?<=\n)/);
  const changed = new Map<number, string>();
  let [start, next] = [0, 0];
  lines.forEach((line, index) => {
    let [edited, copied] = ["", 0];
    for (; replacements[next]?.offset < start + line.length; next++) {
      const { offset, length, text: replacement } = replacements[next];
      edited += line.slice(copied, offset - start) + replacement;
      copied = offset - start + length;
    }
    if (copied > 0) changed.set(index, edited + line.slice(copied));
    start += line.length;
  });
  const hunks: [first: number, end: number][] = [];
  for (const index of changed.keys()) {
    const [first, end] = [Math.max(0, index - CONTEXT), Math.min(lines.length, index + CONTEXT + 1)];
    const last = hunks.at(-1);
    if (last && last[1] >= first) last[1] = end;
    else hunks.push([first, end]);
  }
  const hunkOf = ([first, end]: [number, number]): string => {
    const body = lines.slice(first, end).map((line, at) => {
      const edited = changed.get(first + at);
      return edited === undefined ? shown(" ", line) : shown("-", line) + shown("+", edited);
    });
    return `@@ -${first + 1},${end - first} +${first + 1},${end - first} @@\n${body.join("")}`;
  };
  const path = name.replace(/^\//, "");
  return header("---", `a/${path}`) + header("+++", `b/${path}`) + hunks.map(hunkOf).join("");
}
