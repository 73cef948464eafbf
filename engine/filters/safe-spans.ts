/**
 * The spans of a document that are safe to edit unseen. Nothing is, until the document's reader allows it, and what the
 * reader keeps stays kept whatever else it says.
 *
 * What follows a word may decide, as an underline or `import "C"` does. So these are worked out for a whole document at
 * once, and only when there is a fix to make. The reader marks the lines that it reads as prose, and its `vouch` then
 * looks over the whole text.
 */

const ALLOWED = 1;
const KEPT = 2;
const HEADING = 4;

export type Span = readonly [start: number, end: number];

/**
 * From an opener to its closer, or else to the end of the paragraph. It cannot fail once it has begun, which keeps a
 * search linear. `closer` is the source of a pattern, and may refer to the opener's groups.
 */
export function inParagraph(opener: RegExp, closer: string): RegExp {
  return inDocument(opener, `${closer}|\\n[ \\t]*$`);
}

/** The same, but to the end of the document. */
export function inDocument(opener: RegExp, closer: string): RegExp {
  return new RegExp(`(?:${opener.source})[^]*?(?:${closer}|(?![^]))`, "gm");
}

export const CODE_SPAN = inParagraph(/(`+)/, "(?<!`)\\1(?!`)");
export const IN_BRACKETS = inParagraph(/\[/, "\\]");
/** A dollar sign before a digit is a price. */
export const IN_DOLLARS = inParagraph(/\$\$|\$(?![\s\d])/, "\\$+");
export const UNDERLINED_TITLE = /^.+\n[ \t]*([!-/:-@[-`{-~])\1+[ \t]*$/gm;

const BRACE = /[{}]|\n[ \t]*$/gm;

function endOfBraces(text: string, from: number): number {
  BRACE.lastIndex = from;
  for (let depth = 1, found; (found = BRACE.exec(text));) {
    depth += found[0] === "{" ? 1 : -1;
    if (depth === 0 || found[0][0] === "\n") return BRACE.lastIndex;
  }
  return text.length;
}

export class SafeSpans {
  /** The document, with each line ended by a line feed alone and no character moved. Patterns are written for this. */
  readonly text: string;
  /** What a link may name by its words. */
  readonly headings: Span[] = [];
  private readonly marks: Uint8Array;

  constructor(original: string) {
    this.text = original.replaceAll("\r\n", " \n").replace(/\r|^\ufeff/g, "\n");
    this.marks = new Uint8Array(original.length);
  }

  allow(start: number, end: number): void {
    this.mark(start, end, ALLOWED);
  }

  keep(start: number, end: number): void {
    this.mark(start, end, KEPT);
  }

  markHeading(start: number, end: number): void {
    this.headings.push([start, end]);
    this.mark(start, end, HEADING);
  }

  /** `text` stands for the document, from `offset` on. */
  keepMatches(patterns: readonly RegExp[], text = this.text, offset = 0): void {
    for (const pattern of patterns)
      for (const { 0: found, index } of text.matchAll(pattern))
        this.keep(offset + index, offset + index + found.length);
  }

  /** Keeps each match of `opener`, which ends with a brace, up to that brace's mate or the end of the paragraph. */
  keepBraces(opener: RegExp, text = this.text): void {
    opener.lastIndex = 0;
    for (let found; (found = opener.exec(text));)
      this.keep(found.index, (opener.lastIndex = endOfBraces(text, opener.lastIndex)));
  }

  markHeadings(pattern: RegExp, text = this.text): void {
    for (const { 0: found, index } of text.matchAll(pattern)) this.markHeading(index, index + found.length);
  }

  /** The text with spaces for all that has not been allowed, so that a mark in a listing opens nothing in a paragraph. */
  allowedText(): string {
    const { marks, text } = this;
    const runs: string[] = [];
    for (let start = 0, end = 0; start < text.length; start = end) {
      const allowed = marks[start] & ALLOWED;
      while (end < text.length && (marks[end] & ALLOWED) === allowed) end++;
      const run = text.slice(start, end);
      runs.push(allowed ? run : run.replace(/[^\n]+/g, (line) => " ".repeat(line.length)));
    }
    return runs.join("");
  }

  isSafe(index: number): boolean {
    return (this.marks[index] & (ALLOWED | KEPT)) === ALLOWED;
  }

  isInHeading(index: number): boolean {
    return (this.marks[index] & HEADING) !== 0;
  }

  private mark(start: number, end: number, mark: number): void {
    const { marks } = this;
    for (let at = start, last = Math.min(end, marks.length); at < last; at++) marks[at] |= mark;
  }
}
