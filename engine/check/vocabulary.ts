/** The verdict on a word from all that a speller knows: its dictionaries, its lists and its settings. */
import { countCodePoints } from "../../runtime/text/code-units.ts";
import type { Settings } from "../config/settings.ts";
import { LIMITS } from "../limits.ts";
import type { WordSet } from "../personal/word-set.ts";
import { type CharacterKinds, FIRST_CODE } from "../text/alphabet.ts";
import { lower, upper } from "../text/casing.ts";
import { isAscii, type Normalisation, normalise } from "../text/unicode.ts";
import { isCamelCase, isRunTogether } from "./joined-words.ts";
import type { Lexicon } from "./lexicon.ts";
import { LONGEST_PACKED, UNSEEN, VerdictCache } from "./verdict-cache.ts";

export enum Verdict {
  Misspelled,
  Correct,
  Compound,
}

export function normalisationOf(settings: Settings): Normalisation {
  const compose = settings.flag("normalize");
  return { compose, splitLigatures: compose && !settings.flag("norm-strict") };
}

export class Vocabulary {
  readonly normalisation: Normalisation;
  readonly camelCase: boolean;
  /** It rises whenever a verdict may have changed. */
  revision = 0;
  private readonly ignoredLength: number;
  private readonly ignoresCase: boolean;
  private readonly runTogether: { readonly limit: number; readonly minLength: number } | undefined;
  readonly cache = new VerdictCache();

  constructor(
    settings: Settings,
    readonly kinds: CharacterKinds,
    private readonly lexicons: readonly Lexicon[],
    private readonly lists: () => readonly WordSet[],
  ) {
    this.normalisation = normalisationOf(settings);
    this.camelCase = settings.flag("camel-case");
    this.ignoredLength = settings.number("ignore");
    this.ignoresCase = settings.flag("ignore-case");
    this.runTogether = settings.flag("run-together")
      ? { limit: settings.number("run-together-limit"), minLength: settings.number("run-together-min") }
      : undefined;
  }

  /** Must be called when a list has changed. */
  forget(): void {
    this.cache.clear();
    this.revision++;
  }

  verdictOn(word: string): Verdict {
    const { table } = this.kinds;
    let low = 0;
    let middle = 0;
    let high = 0;
    if (word.length > LONGEST_PACKED || word.length === 0) return this.verdictOnUnpacked(word);
    for (let at = 0; at < word.length; at++) {
      const code = table[word.charCodeAt(at)];
      if (code < FIRST_CODE) return this.verdictOnUnpacked(word);
      high = (high << 8) | (middle >>> 24);
      middle = (middle << 8) | (low >>> 24);
      low = (low << 8) | code;
    }
    const seen = this.cache.getPacked(low, middle, high);
    if (seen !== UNSEEN) return seen;
    const verdict = this.firstVerdictOn(word);
    this.cache.setPacked(low, middle, high, verdict);
    return verdict;
  }

  private verdictOnUnpacked(word: string): Verdict {
    if (word.length > LIMITS.word) return Verdict.Misspelled;
    let verdict = this.cache.get(word);
    if (verdict === UNSEEN) {
      // Its letters may only have lacked their codes so far.
      for (let at = 0; at < word.length; at++) this.kinds.of(word.charCodeAt(at));
      this.cache.set(word, (verdict = this.firstVerdictOn(word)));
    }
    return verdict;
  }

  private firstVerdictOn(word: string): Verdict {
    return this.lexicons[0].listsPlainly(word) ? Verdict.Correct : this.judge(word);
  }

  private judge(written: string): Verdict {
    const word = normalise(written, this.normalisation);
    if (
      this.isKnown(word) ||
      this.isShort(word) ||
      (!isAscii(written) && this.isKnownOtherwise(written, word))
    )
      return Verdict.Correct;
    const { runTogether } = this;
    const joined =
      (this.camelCase && isCamelCase(word, (part) => this.isShort(part) || this.isKnown(part))) ||
      (runTogether &&
        isRunTogether(word, (part) => this.isKnown(part), runTogether.limit, runTogether.minLength));
    return joined ? Verdict.Compound : Verdict.Misspelled;
  }

  private isShort(word: string): boolean {
    return (
      word.length <= 2 * this.ignoredLength &&
      countCodePoints(word) <= this.ignoredLength &&
      /^[\p{LC}\p{Lo}\p{M}'\d]*$/u.test(word)
    );
  }

  /** A dictionary may keep its words in another form than ours: decomposed, with curly apostrophes, or "œ" as "oe". */
  private isKnownOtherwise(written: string, word: string): boolean {
    const spellings = [written, word.replaceAll("'", "’")];
    if (this.normalisation.splitLigatures)
      spellings.push(
        word
          .replaceAll("œ", "oe")
          .replace(/Œ(?=\p{Lu})/gu, "OE")
          .replaceAll("Œ", "Oe"),
      );
    return spellings.some((spelling) => spelling !== word && this.isKnown(spelling));
  }

  private isKnown(word: string): boolean {
    // Whatever a word's own capitals are, it may be written all in capitals.
    return (
      this.isListed(word) || (this.ignoresCase && (this.isListed(lower(word)) || this.isListed(upper(word))))
    );
  }

  private isListed(word: string): boolean {
    for (const lexicon of this.lexicons) if (lexicon.accepts(word)) return true;
    for (const list of this.lists()) if (list.accepts(word)) return true;
    return false;
  }
}
