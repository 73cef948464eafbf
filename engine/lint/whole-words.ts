/** Tells a whole word from a piece that markup, a placeholder or the end of a line has split off another. */

/** The tags that part two words as a space does. */
const BLOCK_TAG =
  /<\/?(?:p|div|h[1-6]|[oud]l|li|d[dt]|t[dhr]|[bh]r|table|title|body|section|blockquote|\w*caption|button|label|para)\b[^<>]*>/gi;
/** What a word goes on through: any other tag, a TeX comment, and the marks that join a line or a string to the next. */
const JOINING =
  /<[^<>]*>|%.*\n[ \t]*|\\c? ?\n|" ?\n[ \t]*"|(?<=[-\u00ad\u2010])(?:\s+(?:(?:[#*>]|\/\/+) +)?)/g;
/** Within a sentence these stand between two words. A hyphen does too, unless a space comes after it. */
const PARTING = /\s|\\[nrt]|&nbsp;|[,;:.!?/~–—…]|--|^[*_]*-[*_]*$/;
/** Hidden code that touches a word may complete it, as in `repositor{end}`. */
const CODE_AFTER = /^(?:[`{$\\]|%\S|<[%?]|#\{|\(\w+\))(?<!\\(?=[nrt"\\ ]|foot|cite|label|index))/;
const CODE_BEFORE = /(?:[`}]|%[a-z]|[%?]>)$/;
const LETTER = /\p{L}/u;
const REACH = 200;

function joins(gap: string): boolean {
  const rest = gap.replace(BLOCK_TAG, " ").replace(JOINING, (found) => (/^\s/.test(found) ? "\0" : ""));
  return !PARTING.test(rest);
}

/** `written` is a document, and `shown` what the filters leave of it. */
export function isWholeWord(written: string, shown: string, start: number, end: number): boolean {
  if (
    CODE_BEFORE.test(written.slice(Math.max(0, start - 2), start)) ||
    CODE_AFTER.test(written.slice(end, end + 12))
  )
    return false;
  const [first, last] = [Math.max(0, start - REACH), Math.min(shown.length, end + REACH)];
  let [from, to] = [start, end];
  while (from > first && !LETTER.test(shown[from - 1])) from--;
  while (to < last && !LETTER.test(shown[to])) to++;
  return (
    !(from > first && joins(written.slice(from, start))) && !(to < last && joins(written.slice(end, to)))
  );
}
