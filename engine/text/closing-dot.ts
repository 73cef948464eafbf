/** `text` as it is written before the character `next`: one dot ends both an abbreviation and its sentence. */
export function withoutDoubledDot(text: string, next: string | undefined): string {
  return next === "." && /[^.]\.$/.test(text) ? text.slice(0, -1) : text;
}
