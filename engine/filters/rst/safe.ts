/** What must not be edited within the paragraphs that the reader of reStructuredText has allowed. */
import { CODE_SPAN, inDocument, type SafeSpans, UNDERLINED_TITLE } from "../safe-spans.ts";
import { holdsProse } from "./rules.ts";

/** Whatever is in backticks is code, or the name of a link. So is a word before an underscore, or between bars. */
const NAMES = [CODE_SPAN, /(?<![\w.+:-])[\w.+:-]+_(?!\w)/g, /\|[^\s|][^|]{0,200}\|/g, /^[ \t]*:[^:\n]+:/gm];
/** A cell has a fixed width, and may hold any block. */
const TABLES = [
  /^[ \t]*(?:[-*] +)?[+|].*[+|][ \t]*$/gm,
  inDocument(/^[ \t]*(?:[-*] +)?=+(?: +=+)+[ \t]*$/, "^[ \\t]*=[ =]*\\n[ \\t]*$"),
];
const DIRECTIVE = /^([ \t]*(?:[-*] +)?)\.\.[ \t]+(?:\|[^|\n]+\|[ \t]+)?([\w.+:-]{1,60}) ?::/gm;
const INDENT = /^[ \t]*(?=\S)/gm;

function endOfBlock(text: string, from: number, margin: number): number {
  INDENT.lastIndex = from;
  for (let found; (found = INDENT.exec(text)); INDENT.lastIndex++)
    if (found[0].replaceAll("\t", "        ").length <= margin) return found.index;
  return text.length;
}

export function vouchForRst(safe: SafeSpans): void {
  const { text } = safe;
  safe.keepMatches(NAMES, safe.allowedText());
  safe.keepMatches(TABLES);
  safe.markHeadings(UNDERLINED_TITLE);
  let done = 0;
  for (const { 0: head, 1: margin, 2: name, index } of text.matchAll(DIRECTIVE)) {
    if (index < done || holdsProse(name.toLowerCase())) continue;
    done = endOfBlock(text, index + head.length, margin.length);
    // A role names a glossary's terms by their words.
    if (name === "glossary") safe.markHeading(index, done);
    else safe.keep(index, done);
  }
}
