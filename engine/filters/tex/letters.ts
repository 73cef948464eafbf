/** The letters that TeX writes with commands: `\'e`, `\c{c}`, `\"\i`, `\ss`. */
import { accented, NAMED_LETTERS, Names, PUNCTUATION_ACCENTS, type Spelling } from "../characters.ts";
import type { Line } from "../line-filter.ts";

// spellwright:off
export const TEX_SPELLING: Spelling = {
  letters: new Names(`${NAMED_LETTERS} iı jȷ ngŋ NGŊ djđ DJĐ`),
  accents: new Names(
    `${PUNCTUATION_ACCENTS} u\u0306 r\u030a H\u030b v\u030c d\u0323 c\u0327 k\u0328 b\u0331`,
  ),
  letter: (name) => `{\\${name}}`,
  accent: (name, base) => (/\w/.test(name) ? `\\${name}{${base}}` : `\\${name}${base}`),
};
// spellwright:on

/** A command of letters takes the space after it, so "gro\ss e" is one word. At a word's end it is left. */
const COMMAND_END = /(?![A-Za-z@])(?:\{\}| (?=[A-Za-z]))?/.source;
const ACCENTED = new RegExp(
  `\\\\([\`'^~=."]|[urHvdckb](?![A-Za-z])) ?(?:\\{\\\\?([A-Za-z]) ?\\}|([A-Za-z])|\\\\([ij])${COMMAND_END})`,
  "y",
);
const NAMED = new RegExp(`\\\\([A-Za-z]{1,2})${COMMAND_END}`, "y");

/** The letter whose command begins at `at`, and where the command ends. */
export function letterAt(line: Line, at: number): [letter: string, end: number] | undefined {
  const withAccent = line.match(ACCENTED, at);
  if (withAccent) {
    const [written, accent, braced, bare, dotless] = withAccent;
    return [accented(braced || bare || dotless, TEX_SPELLING.accents.get(accent) ?? ""), at + written.length];
  }
  const named = line.match(NAMED, at);
  const letter = named && TEX_SPELLING.letters.get(named[1]);
  return letter ? [letter, at + named[0].length] : undefined;
}
