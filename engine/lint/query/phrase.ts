import { lowerUnit } from "../../text/casing.ts";

/** With fewer letters, a text in capitals is an acronym. */
const SHORTEST_SHOUTED = 7;

/** Words with only spaces between them, as one row of letters. */
export class Phrase {
  readonly written: string;
  /** The same in lower case, with plain apostrophes. */
  readonly letters: string;
  /** For each letter, the index of its word. */
  readonly wordAt: number[];

  constructor(
    readonly words: readonly string[],
    private readonly beginsSentence: boolean,
  ) {
    this.written = words.join("");
    this.letters = this.written.replace(/[^a-z]/g, (unit) =>
      unit === "’" ? "'" : String.fromCharCode(lowerUnit(unit.charCodeAt(0))),
    );
    this.wordAt = words.flatMap((word, index) => Array<number>(word.length).fill(index));
  }

  isBetweenWords(at: number): boolean {
    return this.wordAt[at] !== this.wordAt[at - 1];
  }

  /** Whether a word has a capital that neither a sentence's start nor shouting explains, or a letter that English lacks. */
  looksLikeName(index: number): boolean {
    const isShouted = this.written.length >= SHORTEST_SHOUTED && !/\p{Ll}/u.test(this.written);
    if (/[^A-Za-z'’]/.test(this.words[index])) return true;
    return !isShouted && /\p{Lu}/u.test(this.words[index].slice(Number(this.beginsSentence && index === 0)));
  }
}
