import { Casing, casingOf, lower, uncapitalise } from "../text/casing.ts";

/** Words in the order in which they came, which are matched by Aspell's rule for capitals. */
export class WordSet {
  private readonly words = new Set<string>();
  private readonly folded = new Set<string>();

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
    this.folded.add(lower(word));
    return true;
  }

  accepts(word: string): boolean {
    if (this.words.size === 0 || !this.folded.has(lower(word))) return false;
    return this.words.has(word) || this.words.has(uncapitalise(word)) || casingOf(word) === Casing.Upper;
  }

  list(): string[] {
    return [...this.words];
  }
}
