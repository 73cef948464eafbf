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
const letterCounts = new Int8Array(32);

/** From each outline of the misspelling that was last described. */
const from = {
  outline: undefined as Outline | undefined,
  letters: new DistanceFrom(),
  sound: new DistanceFrom(),
  consonants: new DistanceFrom(),
  undoubled: new DistanceFrom(),
};

function measureFrom(typed: Outline): void {
  from.outline = typed;
  for (const view of ["letters", "sound", "consonants", "undoubled"] as const) from[view].set(typed[view]);
}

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

/** Writes the features of `candidate`, in the order of `FEATURES`. */
export function describe(
  typed: Outline,
  candidate: Outline,
  cost: number,
  rarity: number,
  keyboard: Keyboard,
  into: Float32Array,
): void {
  if (from.outline !== typed) measureFrom(typed);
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

  const edits = from.letters.to(b);
  const sounds = from.sound.to(candidate.sound);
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
  into[at++] = from.consonants.to(candidate.consonants);
  into[at++] = from.undoubled.to(candidate.undoubled) / 2;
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
}
