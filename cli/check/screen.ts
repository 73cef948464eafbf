/** Lays out the checker's screen: the text around the word, a status bar, the menu, and a prompt. */
import { printable } from "../output.ts";
import { clipped, widthOf, widthOfCharacter } from "../terminal/cells.ts";
import { paint } from "../terminal/style.ts";
import type { Frame, Size } from "../terminal/terminal.ts";
import { type Action, ACTIONS, DIGITS, type Keymap } from "./keymaps.ts";

const TAB_STOP = 8;
/** The rows of text that a small window keeps before the menu gets any, and that a plain terminal shows. */
const FEWEST_ROWS = 3;

export interface View {
  context(reach: number): [before: string, word: string, after: string];
  readonly status: string;
  readonly suggestions: readonly string[];
  readonly keymap: Keymap;
  /** The prompt's text on each side of the cursor. */
  prompt(width: number): [before: string, after: string];
}

/** Wraps the three parts into rows, and tells on which the word starts. */
function wrap(parts: readonly string[], width: number, mark: (text: string) => string): [string[], number] {
  const rows = [""];
  let [used, wordRow] = [0, 0];
  let pending = "";
  let isWord = false;
  const flush = (): void => {
    rows[rows.length - 1] += isWord ? mark(pending) : pending;
    pending = "";
  };
  const newRow = (): void => {
    flush();
    rows.push("");
    used = 0;
  };
  const put = (character: string): void => {
    if (used + widthOfCharacter(character) > width) newRow();
    pending += character;
    used += widthOfCharacter(character);
  };
  parts.forEach((part, index) => {
    flush();
    isWord = index === 1;
    if (isWord && used > 0 && used + widthOf(part) > width) newRow();
    if (isWord) wordRow = rows.length - 1;
    for (const character of part.replace(/\r\n?/g, "\n").replaceAll("\ufeff", "")) {
      if (character === "\n") newRow();
      else if (character === "\t") [..." ".repeat(TAB_STOP - (used % TAB_STOP))].forEach(put);
      else [...printable(character)].forEach(put);
    }
  });
  flush();
  return [rows, wordRow];
}

function textRows(view: View, { columns, rows: height }: Size, isCapable: boolean): string[] {
  const [before, word, after] = view.context(columns * height);
  const [rows, wordRow] = isCapable
    ? wrap([before, word, after], columns, (text) => paint("reverse", text))
    : wrap([before, `*${word}*`, after], columns, (text) => text);
  const top = Math.max(0, wordRow - Math.floor(height / 2));
  return Array.from({ length: height }, (_, row) => rows[top + row] ?? "");
}

function twoColumns(left: string, right: string, width: number): string {
  const half = Math.floor(width / 2);
  const first = clipped(left, half - 1);
  return (first + " ".repeat(half - widthOf(first)) + clipped(right, width - half)).trimEnd();
}

function menuRows({ suggestions, keymap }: View, width: number): string[] {
  const offers = DIGITS.map((digit, at) =>
    suggestions[at] ? `${digit}) ${printable(suggestions[at])}` : "",
  );
  const half = DIGITS.length / 2;
  const actions = Object.entries(ACTIONS).map(
    ([action, label]) => `${keymap[action as Action][0].replace(" ", "Space")}) ${label}`,
  );
  return [
    ...offers.slice(0, half).map((offer, at) => twoColumns(offer, offers[at + half], width)),
    ...actions.flatMap((action, at) => (at % 2 ? [] : twoColumns(action, actions[at + 1] ?? "", width))),
  ];
}

export function frameOf(view: View, { columns, rows }: Size, isCapable: boolean): Frame {
  const status = clipped(printable(view.status), columns);
  const bar = isCapable ? paint("reverse", status + " ".repeat(columns - widthOf(status))) : status;
  const room = Math.max(1, rows - 2);
  const menu = menuRows(view, columns).slice(0, Math.max(0, room - FEWEST_ROWS));
  const height = isCapable ? room - menu.length : FEWEST_ROWS;
  const [before, after] = view.prompt(columns).map(printable);
  const lines = [...textRows(view, { columns, rows: height }, isCapable), bar, ...menu];
  return {
    lines: [...lines.slice(0, Math.max(0, rows - 1)), clipped(before + after, columns)],
    cursor: Math.min(widthOf(before), columns - 1),
  };
}
