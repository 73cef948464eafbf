/** One line of a configuration file: `name value`, with `#` for a comment and a backslash to escape. */
import type { SettingLine } from "../../generated/typescript/types.ts";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", f: "\f", v: "\v" };

/** Nothing for a blank line or a comment. */
export function parseSettingLine(line: string): SettingLine | undefined {
  const trimmed = line.trimStart();
  const name = /^[^\s#]*/.exec(trimmed)?.[0];
  if (!name) return undefined;
  const rest = trimmed.slice(name.length).trimStart();
  let end = 0;
  for (let at = 0; at < rest.length && rest[at] !== "#"; at++) {
    if (rest[at] === "\\") end = ++at + 1;
    else if (rest[at].trim()) end = at + 1;
  }
  const raw = rest.slice(0, end);
  const value = raw.replace(/\\(.)/g, (_escape, character: string) => ESCAPES[character] ?? character);
  return { name: name.toLowerCase(), value, raw };
}
