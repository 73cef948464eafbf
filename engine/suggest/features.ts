/** What the English ranker is told about a candidate. Each feature is scaled to lie roughly between −1 and 3. */
import { lower } from "../text/casing.ts";
import { DistanceFrom } from "./distance.ts";
import type { Keyboard } from "./keyboard.ts";
import type { Soundslike } from "./soundslike.ts";

export const FEATURES = [
  "cost of the slips",
  "rarity",
  "edit distance",
  "is one edit",
  "is one swap",
  "is one slip to a neighbouring key",
  "distance between the sounds",
  "sounds the same",
  "distance between the consonants",
  "distance when doubled letters count once",
  "letters only in the misspelling",
  "letters only in the candidate",
  "common beginning",
  "common ending",
  "same first letter",
  "same last letter",
  "length of the misspelling",
  "extra syllables",
  "missing syllables",
  "has a capital that was not typed",
  "has an apostrophe that was not typed",
  "is a possessive",
  "ends in an s that was not typed",
] as const;

const VOWELS = new Set("aeiouy");

/** A word's letters, seen in the ways that the features compare. */
export class Outline {
  readonly letters: string;
  readonly sound: string;
  readonly consonants: string;
  readonly undoubled: string;
  readonly syllables: number;

  constructor(
    readonly word: string,
    soundslike: Soundslike,
  ) {
    this.letters = lower(word);
    this.sound = soundslike.of(word);
    const { letters } = this;
    let [undoubled, consonants, syllables, wasVowel] = ["", "", 0, false];
    for (let at = 0; at < letters.length; at++) {
      const letter = letters[at];
      if (at > 0 && letter === letters[at - 1]) continue;
      const isVowel = VOWELS.has(letter);
      const isSilent = letter === "e" && at > 0 && at === letters.length - 1 && letters[at - 1] !== "l";
      undoubled += letter;
      if (!isVowel && letter !== "'") consonants += letter;
      if (isVowel && !wasVowel && !isSilent) syllables++;
      wasVowel = isVowel;
    }
    this.undoubled = undoubled;
    this.consonants = consonants;
    this.syllables = syllables;
  }
}

/** Compares the candidates with one misspelling at a time. */
export class Comparison {
  private readonly letters = new DistanceFrom();
  private readonly sound = new DistanceFrom();
  private readonly consonants = new DistanceFrom();
  private readonly undoubled = new DistanceFrom();
  private readonly letterCounts = new Int8Array(32);
  private readonly features = new Float32Array(FEATURES.length);
  private typed: Outline | undefined;

  constructor(private readonly keyboard: Keyboard) {}

  /** In the order of `FEATURES`. They are good until it is next asked. */
  featuresOf(typed: Outline, candidate: Outline, cost: number, rarity: number): Float32Array {
    const { keyboard, letterCounts, features: into } = this;
    if (this.typed !== typed) this.measureFrom(typed);
    const a = typed.letters;
    const b = candidate.letters;
    const shorter = Math.min(a.length, b.length);
    let beginning = 0;
    while (beginning < shorter && a.charCodeAt(beginning) === b.charCodeAt(beginning)) beginning++;
    let ending = 0;
    while (ending < shorter && a.charCodeAt(a.length - 1 - ending) === b.charCodeAt(b.length - 1 - ending))
      ending++;

    letterCounts.fill(0);
    for (let at = 0; at < a.length; at++) letterCounts[a.charCodeAt(at) & 31]++;
    let onlyInCandidate = 0;
    for (let at = 0; at < b.length; at++) if (--letterCounts[b.charCodeAt(at) & 31] < 0) onlyInCandidate++;

    const edits = this.letters.to(b);
    const sounds = this.sound.to(candidate.sound);
    const oneInPlace = edits === 1 && a.length === b.length;
    let at = 0;
    into[at++] = cost / 60;
    into[at++] = (rarity - 120) / 30;
    into[at++] = edits / 2;
    into[at++] = Number(edits <= 1);
    into[at++] = Number(oneInPlace && onlyInCandidate === 0);
    into[at++] = Number(oneInPlace && onlyInCandidate === 1 && keyboard.has(a[beginning] + b[beginning]));
    into[at++] = sounds;
    into[at++] = Number(sounds === 0);
    into[at++] = this.consonants.to(candidate.consonants);
    into[at++] = this.undoubled.to(candidate.undoubled) / 2;
    into[at++] = (a.length - b.length + onlyInCandidate) / 2;
    into[at++] = onlyInCandidate / 2;
    into[at++] = Math.min(beginning, 6) / 3;
    into[at++] = Math.min(ending, 6) / 3;
    into[at++] = Number(beginning > 0);
    into[at++] = Number(ending > 0);
    into[at++] = (Math.min(a.length, 16) - 8) / 3;
    into[at++] = Math.max(0, typed.syllables - candidate.syllables);
    into[at++] = Math.max(0, candidate.syllables - typed.syllables);
    into[at++] = Number(candidate.word !== b && typed.word === a);
    into[at++] = Number(b.includes("'") && !a.includes("'"));
    into[at++] = Number(b.endsWith("'s"));
    into[at] = Number(b.endsWith("s") && !a.endsWith("s"));
    return into;
  }

  private measureFrom(typed: Outline): void {
    this.typed = typed;
    for (const view of ["letters", "sound", "consonants", "undoubled"] as const) this[view].set(typed[view]);
  }
}
