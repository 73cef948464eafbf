import { errors } from "../../generated/typescript/errors.ts";
import { LIMITS } from "../limits.ts";
import { CharacterKind, type CharacterKinds } from "../text/alphabet.ts";

/** Why no list could keep `word` on a line of its own. */
function faultOfLine(word: string): string | undefined {
  if (word === "") return "Empty string.";
  if (word.length > LIMITS.word) return `It is longer than ${LIMITS.word} characters.`;
  return /^\s|\s$|[\p{Cc}\p{Cs}\u2028\u2029]/u.test(word)
    ? "It is not one line of text without space around it."
    : undefined;
}

/** Why `word` could never be found in a text of this alphabet, in Aspell's words. Nothing if it could. */
export function faultOf(word: string, kinds: CharacterKinds): string | undefined {
  if (word === "" || word.length > LIMITS.word) return faultOfLine(word);
  const { openers = "", closers = "" } = kinds.alphabet;
  const characters = Array.from(word);
  const last = characters.length - 1;
  for (const [index, character] of characters.entries()) {
    const kind = kinds.of(character.charCodeAt(0));
    if (kinds.isLetter(character) || (kind === CharacterKind.Mark && index > 0)) continue;
    const joins = kind >= CharacterKind.Invisible && kind <= CharacterKind.Link;
    const [place, mayStand] =
      index === 0
        ? ["at the beginning", openers.includes(character) && last > 0]
        : index === last
          ? ["at the end", closers.includes(character) && /\p{L}/u.test(word)]
          : ["in the middle", joins];
    if (mayStand) continue;
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(2, "0");
    return `The character '${character}' (U+${code}) may not appear ${place} of a word.`;
  }
  return undefined;
}

/** `word`, if it may be added to a list. Without `kinds`, anything may that fits on a line. */
export function validWord(word: string, kinds: CharacterKinds | undefined): string {
  const fault = kinds ? faultOf(word, kinds) : faultOfLine(word);
  if (fault) throw errors.invalidWord({ word: word.slice(0, LIMITS.word) }).because(fault);
  return word;
}
