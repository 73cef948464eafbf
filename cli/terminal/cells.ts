/** How many of a terminal's cells text takes. */
import { eastAsianWidth } from "get-east-asian-width";

const PLAIN = /^[ -~]*$/;
/** Marks, joiners, and the Hangul vowels and finals that join a syllable. A soft hyphen does show. */
const WIDTHLESS = /(?!\u00ad)[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;

export function widthOfCharacter(character: string): number {
  const point = character.codePointAt(0) ?? 0;
  return point < 0x7f ? 1 : WIDTHLESS.test(character) ? 0 : eastAsianWidth(point);
}

/** `text` has no control characters. */
export function widthOf(text: string): number {
  if (PLAIN.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += widthOfCharacter(character);
  return width;
}

/** As much of the start of `text` as fits, ending in dots if that is not all of it. */
export function clipped(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const dots = "...".slice(0, Math.max(0, width));
  let kept = "";
  let room = width - dots.length;
  for (const character of text) {
    if ((room -= widthOfCharacter(character)) < 0) break;
    kept += character;
  }
  return kept + dots;
}
