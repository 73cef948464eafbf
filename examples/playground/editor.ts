/**
 * A plain textarea, with underlines drawn in a copy of its text that lies beneath it.
 *
 * So typing, undo, input methods and screen readers are all the browser's own. The copy has an element
 * for each line, and only the lines that have changed are made again.
 */
import type { Misspelling } from "spellwright";
import { find, make } from "./elements.ts";

/** Past this, an insertion that can be undone takes a browser seconds. */
const LONGEST_UNDOABLE = 50_000;

export const textarea = find("textarea", "text");
const underlines = find("div", "underlines");

/** The text that is drawn, its misspellings, and for each line a key that says how it looks. */
let drawn = { text: "", misspellings: [] as readonly Misspelling[], keys: [] as string[] };

/** How many items two sequences have in common at the start, and then at the end. */
function commonEnds<T>(a: ArrayLike<T>, b: ArrayLike<T>): [head: number, tail: number] {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}

/** Each line, cut into parts of which every second one is misspelled. */
function linesOf(text: string, misspellings: readonly Misspelling[]): string[][] {
  let [at, next] = [0, 0];
  return text.split("\n").map((line) => {
    const end = at + line.length;
    const parts: string[] = [];
    for (; misspellings[next]?.offset < end; next++) {
      const { offset, length } = misspellings[next];
      parts.push(text.slice(at, offset), text.slice(offset, (at = Math.min(offset + length, end))));
    }
    parts.push(text.slice(at, end));
    at = end + 1;
    return parts;
  });
}

/** Underlines these misspellings of the text as it is now. */
export function underline(misspellings: readonly Misspelling[]): void {
  const text = textarea.value;
  const lines = linesOf(text, misspellings);
  const keys = lines.map((parts) => parts.join("\n"));
  const [head, tail] = commonEnds(drawn.keys, keys);
  const changed = document.createDocumentFragment();
  for (const parts of lines.slice(head, lines.length - tail)) {
    const line = changed.appendChild(make("div", {}));
    parts.forEach((part, index) => line.append(index % 2 ? make("mark", {}, part) : part));
  }
  const stale = new Range();
  stale.setStart(underlines, head);
  stale.setEnd(underlines, drawn.keys.length - tail);
  stale.deleteContents();
  stale.insertNode(changed);
  drawn = { text, misspellings, keys };
}

/** Moves the underlines along with an edit at once, so that they need not wait for the checker. */
export function followEdit(): void {
  const { text, misspellings } = drawn;
  const [head, tail] = commonEnds(text, textarea.value);
  const shift = textarea.value.length - text.length;
  underline([
    ...misspellings.filter(({ offset, length }) => offset + length <= head),
    ...misspellings
      .filter(({ offset }) => offset >= text.length - tail)
      .map((each) => ({ ...each, offset: each.offset + shift })),
  ]);
}

export function underlined(): readonly Misspelling[] {
  return drawn.misspellings;
}

/** Where a misspelling is on the screen, once it has been scrolled into view. */
export function reveal(misspelling: Misspelling): DOMRect {
  const mark = underlines.getElementsByTagName("mark")[drawn.misspellings.indexOf(misspelling)];
  mark.scrollIntoView({ block: "nearest" });
  return mark.getBoundingClientRect();
}

/** Replaces a range as if the user had typed over it, so that it can be undone. */
export function typeOver(start: number, end: number, text: string): void {
  textarea.focus({ preventScroll: true });
  textarea.setSelectionRange(start, end);
  // The command is deprecated, but nothing else adds to a textarea's history.
  if (text.length <= LONGEST_UNDOABLE && document.execCommand("insertText", false, text)) return;
  textarea.setRangeText(text, start, end, "end");
  textarea.dispatchEvent(new Event("input"));
}

/** Makes the text `text`, in one step that can be undone. */
export function changeTo(text: string): void {
  const old = textarea.value;
  const [head, tail] = commonEnds(old, text);
  if (text !== old) typeOver(head, old.length - tail, text.slice(head, text.length - tail));
}
