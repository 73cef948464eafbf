import { capitalise, Casing, casingOf, folded, upper } from "../text/casing.ts";
import { baseLanguage, isTurkic } from "../text/languages.ts";
import { partsOf } from "../text/tied-parts.ts";

/** The ways in which `language` writes `word` at the start of a sentence, and all in capitals. */
function withCapitals(word: string, language: string): string[] {
  const turkic = isTurkic(language);
  const inCapitals = upper(word, turkic);
  return [
    capitalise(baseLanguage(language) === "nl" ? word.replace(/^ij/, "IJ") : word, turkic),
    inCapitals,
    inCapitals.replaceAll("ß", "SS"),
    inCapitals.replaceAll("ß", "ẞ"),
  ];
}

/** Words in the order in which they came, which are matched by Aspell's rule for capitals. */
export class WordSet {
  private readonly words = new Set<string>();
  private readonly byFolded = new Map<string, string[]>();
  private parts: Set<string> | undefined;

  constructor(words: Iterable<string> = []) {
    for (const word of words) this.add(word);
  }

  get size(): number {
    return this.words.size;
  }

  /** False if it was there already. */
  add(word: string): boolean {
    if (this.words.has(word)) return false;
    this.words.add(word);
    if (this.parts) for (const part of partsOf(word)) this.parts.add(part);
    const key = folded(word);
    const alike = this.byFolded.get(key);
    if (alike) alike.push(word);
    else this.byFolded.set(key, [word]);
    return true;
  }

  /** Capitals may be those of any of the `languages`. */
  accepts(word: string, languages: readonly string[]): boolean {
    if (this.words.size === 0) return false;
    if (this.words.has(word)) return true;
    const alike = casingOf(word) === Casing.Lower ? undefined : this.byFolded.get(folded(word));
    return (
      alike?.some((each) => languages.some((language) => withCapitals(each, language).includes(word))) ??
      false
    );
  }

  hasPart(part: string): boolean {
    return (this.parts ??= new Set(this.list().flatMap(partsOf))).has(part);
  }

  /** All that it `accepts`. */
  spellings(languages: readonly string[]): string[] {
    return this.list().flatMap((word) => [
      word,
      ...languages.flatMap((language) => withCapitals(word, language)),
    ]);
  }

  list(): string[] {
    return [...this.words];
  }
}
