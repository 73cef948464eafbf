/**
 * Obeys the comments that turn checking off: ours, Aspell's and cspell's. It looks for them in the original, since they
 * usually stand in a comment that another filter has hidden by now. One that is in code or in quotes is only being
 * written about.
 */
import type { FilterText } from "./filter-text.ts";
import type { Filter } from "./filter.ts";

const ANY_MARK = /spell(?:wright|-?checker)?:/i;
const MARK =
  /\b(?:aspell:(o(?:ff|n))|spellwright: ?(o(?:ff|n)|ignore(?:-line|-next-line)?)|(?:c[sS]pell|[sS]pell-?[cC]hecker)::? ?(enable|disable(?:-line|-next(?:-line)?)?|ignore(?:-?[wW]ords?)?|words?|[a-zA-Z-]+))(?![\w-]*\w)/g;
const LINE_END = /[\r\n]|$/g;
const COMMENT_END = /-->|\*\/|[\r\n]|$/g;
/** How far back on its line a mark's opening backtick is looked for. */
const LONGEST_QUOTE = 200;

type Action = "off" | "on" | "line" | "next line" | "words" | "other";

const ACTIONS: readonly (readonly [RegExp, Action])[] = [
  [/^(?:off|disable)$/, "off"],
  [/^(?:on|enable)$/, "on"],
  [/-next/, "next line"],
  [/-line$/, "line"],
  [/^(?:ignore-?)?(?:words?)?$/i, "words"],
];

interface Mark {
  readonly action: Action;
  readonly start: number;
  /** It takes in the words that follow, if it is one that has them. */
  readonly end: number;
  readonly words: string;
}

function indexOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

function lineStart(text: string, at: number, floor: number): number {
  while (at > floor && text[at - 1] !== "\n" && text[at - 1] !== "\r") at--;
  return at;
}

function isQuoted(text: FilterText, at: number): boolean {
  const { original } = text;
  const before = original.slice(lineStart(original, at, Math.max(0, at - LONGEST_QUOTE)), at);
  return /(?:^|[\s(])["'“‘«]$/.test(before) || before.split(/`+/).length % 2 === 0 || text.isCode(at);
}

function* marksOf(text: FilterText): Generator<Mark> {
  const { original } = text;
  let end = 0;
  for (const found of ANY_MARK.test(original) ? original.matchAll(MARK) : []) {
    const { 0: whole, index: start } = found;
    const name = found[1] || found[2] || found[3];
    const action = ACTIONS.find(([pattern]) => pattern.test(name))?.[1] ?? "other";
    // In a sentence about cspell, a word may well follow its name and a colon.
    if (start < end || (action === "other" && whole.includes(" ")) || isQuoted(text, start)) continue;
    end = start + whole.length;
    if (action === "words" || action === "other") end = indexOf(COMMENT_END, original, end);
    yield { action, start, end, words: action === "words" ? original.slice(start + whole.length, end) : "" };
  }
}

/** The words that a piece's comments say to accept in the whole of its document. */
export function ignoredWordsOf(text: FilterText): string[] {
  return [...marksOf(text)].flatMap(
    ({ words }) => words.match(/[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu) ?? [],
  );
}

export class SwitchFilter implements Filter {
  state = { isOff: false, hidesNextLine: false };

  process(text: FilterText): void {
    const { state } = this;
    const { original } = text;
    let from = 0;
    /** Blank lines are passed over, since a formatter puts one after a comment in Markdown. */
    const hideLineAfter = (at: number): void => {
      const start = indexOf(/[^\s\ufeff]/g, original, at);
      state.hidesNextLine = start === original.length;
      text.blank(start, indexOf(LINE_END, original, start));
    };
    if (state.hidesNextLine) hideLineAfter(0);
    let lineEnd = -1;
    /** What has been done on this line. A line may have any number of marks. */
    const done = new Set<Action>();
    for (const { action, start, end } of marksOf(text)) {
      text.blank(state.isOff ? from : start, (from = end));
      if (start > lineEnd) {
        lineEnd = indexOf(LINE_END, original, end);
        done.clear();
      }
      if (action === "off" || action === "on") state.isOff = action === "off";
      else if (done.has(action)) continue;
      else if (action === "next line") hideLineAfter(lineEnd);
      else if (action === "line") text.blank(lineStart(original, start, 0), lineEnd);
      done.add(action);
    }
    if (state.isOff) text.blank(from, original.length);
  }
}
