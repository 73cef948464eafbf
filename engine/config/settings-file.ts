/** The line format that Aspell's configuration, language, mode and multi-dictionary files share. */
import { LibraryError } from "../../runtime/error.ts";
import { forEachLine } from "../files.ts";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", f: "\f", v: "\v" };

export interface SettingLine {
  /** In lower case. */
  readonly name: string;
  readonly value: string;
  /** The value with its backslashes still in it. */
  readonly raw: string;
}

function parseLine(line: string): SettingLine | undefined {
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

/** Visits each `name value` line. An error that `visit` throws gains the file's name and the line. */
export function forEachSetting(text: string, path: string, visit: (line: SettingLine) => void): void {
  forEachLine(text, (line, number) => {
    const setting = parseLine(line);
    try {
      if (setting) visit(setting);
    } catch (thrown) {
      throw thrown instanceof LibraryError ? thrown.inFile(path, number) : thrown;
    }
  });
}
