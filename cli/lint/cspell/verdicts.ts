/** What cspell's settings do to the findings of a document, beyond the words and options that the linter is given. */
import type { DocumentCursor, Finding, Speller } from "../../../generated/typescript/index.ts";
import { countCodePoints } from "../../../runtime/text/code-units.ts";
import { IgnoredPatterns } from "../patterns.ts";
import type { CspellSettings } from "./settings.ts";
import { type CspellWords, JOINED, LONGEST } from "./words.ts";

/** cspell checks what a pattern leaves of a word, from this length. */
const SHORTEST_REST = 4;

export class CspellVerdicts {
  readonly words: CspellWords;
  private readonly ignored: IgnoredPatterns;
  private readonly included: IgnoredPatterns;

  constructor(
    settings: CspellSettings,
    private readonly speller: Speller,
  ) {
    this.words = settings.words;
    this.ignored = new IgnoredPatterns(settings.ignored);
    this.included = new IgnoredPatterns(settings.included);
  }

  /** Gives a test of whether a finding in `text` is passed over. */
  passesIn(text: string): (finding: Finding) => boolean {
    const { ignored, included, words, speller } = this;
    const isIgnored = ignored.isEmpty ? undefined : ignored.matchesIn(text);
    const isIncluded = included.isEmpty ? undefined : included.matchesIn(text);
    /** A range, with spaces for what the patterns hide. */
    const shown = (start: number, end: number): string =>
      text
        .slice(start, end)
        .replace(/[^]/g, (unit, at: number) =>
          isIgnored?.(start + at) || isIncluded?.(start + at) === false ? " " : unit,
        );
    return ({ word, offset, length }) => {
      const end = offset + length;
      const left = shown(offset, end);
      if (left !== text.slice(offset, end))
        return left
          .split(" ")
          .every(
            (rest) =>
              rest.length < SHORTEST_REST || speller.check(rest) || words.plain.has(rest.toLowerCase()),
          );
      if (!words.hasOthers || words.replacementsFor(word)) return false;
      return words.passes(word, shown(Math.max(0, offset - LONGEST), offset), shown(end, end + LONGEST));
    };
  }

  /** The forbidden words of a document's prose. */
  forbiddenIn(cursor: DocumentCursor): Finding[] {
    const text = cursor.text();
    const findings: Finding[] = [];
    let [line, column, reached] = [1, 1, Number(text.startsWith("\ufeff"))];
    const add = (word: string, offset: number): void => {
      if (cursor.prose(offset, word.length) !== word) return;
      const lines = text.slice(reached, offset).split(/\r\n?|\n/);
      line += lines.length - 1;
      column = (lines.length > 1 ? 1 : column) + countCodePoints(lines[lines.length - 1]);
      reached = offset;
      findings.push({ kind: "misspelling", word, offset, length: word.length, line, column });
    };
    for (const { 0: joined, index } of text.matchAll(JOINED)) {
      if (this.words.replacementsFor(joined)) add(joined, index);
      else if (/[\d_.-]/.test(joined))
        for (const part of joined.matchAll(/[^\d_.-]+/g))
          if (this.words.replacementsFor(part[0])) add(part[0], index + part.index);
    }
    return findings;
  }
}
