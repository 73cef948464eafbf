/** The CHECKCOMPOUND… directives: reasons to refuse a compound whose parts are each in order. */
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import type { JointPattern, Replacement } from "../dictionary/source.ts";
import { isUpper } from "../text/casing.ts";
import type { Affixes } from "./affixes.ts";

/** One way to read the place where two parts meet. */
export interface Joint {
  readonly head: string;
  readonly tail: string;
  /** The pattern whose replacement the word has here, if the parts are not written out in full. */
  readonly pattern?: JointPattern;
}

export class Joints {
  private replacements: Map<string, Replacement[]> | undefined;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly affixes: Affixes,
  ) {}

  /** The readings of a joint at `at` in which a pattern's replacement stands for the parts' own letters. */
  rewritten(word: string, at: number): Joint[] {
    return this.dictionary.grammar.compounding.patterns.flatMap((pattern) =>
      pattern.replacement && word.startsWith(pattern.replacement, at)
        ? {
            head: word.slice(0, at) + pattern.end,
            tail: pattern.begin + word.slice(at + pattern.replacement.length),
            pattern,
          }
        : [],
    );
  }

  /** Whether the letters on both sides of `at` may meet. */
  lettersMayMeet(word: string, at: number): boolean {
    const { forbidsTriples, forbidsCapitals } = this.dictionary.grammar.compounding;
    const [before, after] = [word[at - 1], word[at]];
    if (
      forbidsTriples &&
      before === after &&
      before < "\x80" &&
      (word[at - 2] === before || word[at + 1] === before)
    )
      return false;
    const hasCapital = isUpper(before.charCodeAt(0)) || isUpper(after.charCodeAt(0));
    return !(forbidsCapitals && hasCapital && before !== "-" && after !== "-");
  }

  /** Whether the stems on both sides have the flags that `pattern` asks for. */
  haveFlags({ endFlag, beginFlag }: JointPattern, left: number, right: number): boolean {
    const { dictionary } = this;
    return (
      (endFlag === undefined || dictionary.hasFlag(left, endFlag)) &&
      (beginFlag === undefined || dictionary.hasFlag(right, beginFlag))
    );
  }

  /** Whether a pattern forbids these stems to meet in this way. */
  isForbidden({ head, tail }: Joint, left: number, right: number): boolean {
    const { grammar, stems } = this.dictionary;
    return grammar.compounding.patterns.some(
      (pattern) =>
        pattern.begin
          .split("")
          .every((letter, at) => at < tail.length && (letter === "." || letter === tail[at])) &&
        this.haveFlags(pattern, left, right) &&
        // "0" stands for a stem that no affix has changed.
        head.endsWith(pattern.end === "0" ? stems.spell(left) : pattern.end),
    );
  }

  /** Whether a would-be compound is more likely a slip for something simpler that the dictionary has. */
  isLookalike(word: string): boolean {
    const { grammar, summary } = this.dictionary;
    for (let at = 0; at < word.length; at++) {
      if (summary.hasWordPairs && at > 0 && this.isSimpleWord(`${word.slice(0, at)} ${word.slice(at)}`))
        return true;
      if (!grammar.compounding.forbidsLookalikes) continue;
      for (const [from, to] of this.replacementsFrom(word[at])) {
        if (
          word.startsWith(from, at) &&
          this.isSimpleWord(word.slice(0, at) + to + word.slice(at + from.length))
        )
          return true;
      }
    }
    return false;
  }

  private isSimpleWord(word: string): boolean {
    return this.dictionary.stems.find(word) >= 0 || this.affixes.analyse(word) !== undefined;
  }

  private replacementsFrom(letter: string): readonly Replacement[] {
    if (!this.replacements) {
      const byLetter = (this.replacements = new Map<string, Replacement[]>());
      for (const replacement of this.dictionary.hints.replacements) {
        const first = replacement[0][0];
        byLetter.set(first, [...(byLetter.get(first) ?? []), replacement]);
      }
    }
    return this.replacements.get(letter) ?? [];
  }
}
