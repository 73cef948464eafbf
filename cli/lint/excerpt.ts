/** A finding with what a report shows of its line. */
import type { Finding } from "../../generated/typescript/index.ts";
import { isHighSurrogate, isLowSurrogate } from "../../runtime/text/code-units.ts";

/** How much of a line is shown on each side of a word. A minified file has megabytes on one line. */
const CONTEXT = 80;

export interface Excerpt extends Pick<Finding, "kind" | "word" | "line" | "column"> {
  /** The line in three parts. The word as written may differ from how it reads: `caf&eacute;`. */
  readonly before: string;
  readonly written: string;
  readonly after: string;
  readonly suggestions: readonly string[];
  /** Absent unless it was asked for. */
  readonly isLikelyTypo?: boolean;
}

function isLineEnd(unit: number): boolean {
  return unit === 0x0a || unit === 0x0d;
}

export function excerptOf(
  finding: Finding,
  text: string,
  suggestions: readonly string[],
  isLikelyTypo?: boolean,
): Excerpt {
  const { kind, word, offset, length, line, column } = finding;
  const wordEnd = offset + length;
  const first = Number(text.startsWith("\ufeff"));
  let [start, end] = [offset, wordEnd];
  const goesBack = (): boolean => start > first && !isLineEnd(text.charCodeAt(start - 1));
  const goesOn = (): boolean => end < text.length && !isLineEnd(text.charCodeAt(end));
  while (offset - start < CONTEXT && goesBack()) start--;
  while (end - wordEnd < CONTEXT && goesOn()) end++;
  if (goesBack() && isLowSurrogate(text.charCodeAt(start))) start++;
  if (goesOn() && isHighSurrogate(text.charCodeAt(end - 1))) end--;
  const before = (goesBack() ? "..." : "") + text.slice(start, offset);
  const after = text.slice(wordEnd, end) + (goesOn() ? "..." : "");
  return {
    kind,
    word,
    line,
    column,
    before,
    written: text.slice(offset, wordEnd),
    after,
    suggestions,
    isLikelyTypo,
  };
}
