/** The ways to put one finding right. */
import type { Correction, Finding } from "../../generated/typescript/types.ts";
import { withoutDoubledDot } from "../text/closing-dot.ts";
import { type Surroundings, surroundingsOf } from "../context/tokens.ts";
import type { CheckedText } from "../editor/checked-text.ts";
import type { LintRules } from "./rules.ts";
import type { Suspect } from "./notes.ts";
import { Shape } from "./shapes.ts";

const LONGEST_MARGIN = 100;

export class Corrector {
  private readonly end: number;
  /** The prose on each side of it. */
  readonly before: string;
  readonly after: string;

  constructor(
    private readonly rules: LintRules,
    private readonly document: CheckedText,
    readonly finding: Finding & Pick<Suspect, "shape">,
  ) {
    this.end = finding.offset + finding.length;
    [this.before, this.after] = document.around(finding.offset, this.end);
  }

  corrections(): Correction[] {
    const { rules } = this;
    const { kind, word } = this.finding;
    const { suggester } = rules.state;
    if (kind === "doubled") return [this.removal()];
    if (kind === "wrong-word")
      return this.replacements(
        rules.realWords
          ?.correctionsOf(word, this.surroundings)
          .map((each) => suggester.asTyped(word, each)) ?? [],
      );
    const part = (this.finding.shape === Shape.MixedCase && rules.typos.wrongPartOf(word)) || word;
    const suggestions = suggester.suggestionsOf(
      rules.typos.find(part),
      part === word ? this.surroundings : undefined,
    );
    return this.replacements(
      part === word
        ? suggestions
        : suggestions.filter((each) => /^[\p{L}\p{M}]+$/u.test(each)).map((each) => word.replace(part, each)),
    );
  }

  get surroundings(): Surroundings {
    return surroundingsOf(this.before, this.after);
  }

  /** A range of the document, counted from the start of the finding. */
  written(start: number, end: number): string {
    return this.document.slice(this.finding.offset + start, this.finding.offset + end);
  }

  /** With the capitals of the finding. */
  replacementBy(word: string): Correction {
    return this.replacements([this.rules.state.suggester.asTyped(this.finding.word, word)])[0];
  }

  replacements(words: readonly string[]): Correction[] {
    const { document } = this;
    const { offset, length } = this.finding;
    return [...new Set(words.map((word) => withoutDoubledDot(word, document.characterAt(this.end))))].map(
      (word) => ({
        word,
        offset,
        length,
        text: document.encodeAt(word, [offset])[0],
      }),
    );
  }

  /**
   * It takes the space before it along, or at the start of a line the space after. If it is alone on its line, the line
   * goes too, since an empty one would end the paragraph.
   */
  removal(): Correction {
    const { offset, length } = this.finding;
    const [before, after] = [this.written(-LONGEST_MARGIN, 0), this.written(length, length + LONGEST_MARGIN)];
    const isLast = /^[ \t]*(?:[\r\n]|$)/.test(after);
    const gap = (isLast ? /(?<=\p{L})\P{L}+$/u : /(?<=\p{L}) +$/u).exec(before)?.[0].length ?? 0;
    const trailing = gap === 0 && after.startsWith(" ") ? 1 : 0;
    return { word: "", offset: offset - gap, length: length + gap + trailing, text: "" };
  }
}
