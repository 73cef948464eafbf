/** Whether a word can change its length without moving what is lined up by hand: an underline, a border or a column. */

/** The marks that begin a line of a comment or a quotation, or a notebook's string. */
const MARGIN = /^[ \t]*(?:(?:\/\/[/!]?|[#*>"]|--)[ \t]*)?/.source;
const UNDERLINE = new RegExp(`${MARGIN}([!-/:-@[-\`{-~])\\1+(?=(?:\\\\n",)?[ \\t]*$)`);
/** A line of carets points at a place in the line above it. */
const POINTER = new RegExp(`${MARGIN}(?:[~-]*\\^+[~-]*)(?: |$)`);
/** A border, or the start of the text after a gap. Two spaces after a sentence are no gap. */
const COLUMN = /[|\u2500-\u257f]|(?<=[^\s.?!:] {2}| {3}|\t)\S|\*\/[ \t]*$|(?<= )[*#][ \t]*$/g;
const WIDE = /[\u1100-\u11ff\u2e80-\uffef]/;
/** No line that is lined up by hand is longer. */
const LONGEST_LINE = 1000;

/** A title may have several fixes, each of which is judged alone. */
const SPARE = 8;

/** An underline that is far shorter than its title, or far longer, was not made to measure. */
function holdsUnderline(line: string, below: string, growth: number): boolean {
  const underline = UNDERLINE.exec(below)?.[0].length;
  if (underline === undefined) return true;
  const title = line.replace(/\\n",\s*$/, "").trimEnd().length;
  const isFarShorter = underline < title + Math.min(0, growth) - 2;
  return isFarShorter || (underline > title + growth + SPARE && !WIDE.test(line));
}

function columnsOf(line: string): number[] {
  return Array.from(line.matchAll(COLUMN), ({ index }) => index);
}

/** `text` has line feeds alone, and the word at `offset` grows by `growth`. */
export function holdsLayout(text: string, offset: number, growth: number): boolean {
  if (growth === 0) return true;
  const before = text.slice(Math.max(0, offset - 2 * LONGEST_LINE), offset).split("\n");
  const [rest, below = ""] = text.slice(offset, offset + 2 * LONGEST_LINE).split("\n", 2);
  const [start, above] = [before[before.length - 1], before.at(-2) ?? ""];
  const line = start + rest;
  if (line.length > LONGEST_LINE) return true;
  if (!holdsUnderline(line, below, growth) || POINTER.test(below)) return false;
  // A border's corners and rules stand where its columns do.
  const isShared = (column: number): boolean =>
    [above, below].some(
      (other) =>
        columnsOf(other).includes(column) || (/[+=*#-]/.test(other.charAt(column)) && !/[a-z]/.test(other)),
    );
  return !columnsOf(line).some((column) => column > start.length && isShared(column));
}
