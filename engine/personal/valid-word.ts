import { errors } from "../../generated/typescript/errors.ts";
import { LIMITS } from "../limits.ts";
import { CharacterKind, type CharacterKinds } from "../text/alphabet.ts";

/** Why `word` could never be found in a text of this alphabet, in Aspell's words. Nothing if it could. */
export function faultOf(word: string, kinds: CharacterKinds): string | undefined {
  if (word === "") return "Empty string.";
  if (word.length > LIMITS.word) return `It is longer than ${LIMITS.word} characters.`;
  const characters = Array.from(word);
  for (const [index, character] of characters.entries()) {
    const place =
      index === 0 ? "at the beginning" : index === characters.length - 1 ? "at the end" : "in the middle";
    const kind = kinds.of(character.charCodeAt(0));
    const joins = kind === CharacterKind.Joiner || kind === CharacterKind.Invisible;
    if (
      kinds.isLetter(character) ||
      (kind === CharacterKind.Mark && index > 0) ||
      (joins && place === "in the middle")
    )
      continue;
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(2, "0");
    return `The character '${character}' (U+${code}) may not appear ${place} of a word.`;
  }
  return undefined;
}

/** Aspell refuses to start on a personal file with an invalid word, so none may get into one. */
export function validWord(word: string, kinds: CharacterKinds): string {
  const fault = faultOf(word, kinds);
  if (fault) throw errors.invalidWord({ word: word.slice(0, LIMITS.word) }).because(fault);
  return word;
}
