/**
 * Aspell's rules for what is around a lookup. A word may be written as the dictionary has it, with its first
 * letter made a capital, or all in capitals. It may also have the marks that the language allows at a word's ends.
 */
import type { Grammar } from "../dictionary/source.ts";
import { capitalise, Casing, casingOf, lower, uncapitalise } from "../text/casing.ts";
import { isTurkic } from "../text/languages.ts";
import type { Finding, Lookup } from "./lookup.ts";

export class AspellStyle {
  private readonly turkic: boolean;

  constructor(
    private readonly grammar: Grammar,
    private readonly lookup: Lookup,
  ) {
    this.turkic = isTurkic(grammar.rulesOf);
  }

  /** `stemOnly` is for what is left of a word without its closing mark, which a suffix may not come before. */
  find(word: string, barred: number, stemOnly = false): Finding {
    const finding = this.inAnyCase(word, barred, stemOnly);
    if (finding !== undefined || word.length < 2) return finding;
    const { openers = "", closers = "" } = this.grammar;
    return (
      (!stemOnly && closers.includes(word[word.length - 1])
        ? this.find(word.slice(0, -1), barred, true)
        : undefined) ?? (openers.includes(word[0]) ? this.find(word.slice(1), barred, stemOnly) : undefined)
    );
  }

  private inAnyCase(word: string, barred: number, stemOnly: boolean): Finding {
    const { lookup, turkic } = this;
    const casing = casingOf(word);
    const query = {
      hasCapital: casing !== Casing.Lower,
      inCapitals: casing === Casing.Upper,
      barred,
      stemOnly,
    };
    const asWritten = lookup.find(word, query);
    if (asWritten !== undefined || casing === Casing.Lower || casing === Casing.Mixed) return asWritten;
    if (casing !== Casing.Upper) return lookup.find(uncapitalise(word, turkic), query);
    const small = lower(word, turkic);
    return lookup.find(small, query) ?? lookup.find(capitalise(small, turkic), query);
  }
}
