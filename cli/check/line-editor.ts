import { widthOf } from "../terminal/cells.ts";
import type { Key } from "../terminal/terminal.ts";

/** A letter with its accents, which the cursor moves over as one. */
const FIRST = /^.\p{M}*/u;
const LAST = /\P{M}?\p{M}*$/u;

/** One line of typing, with the usual keys of a shell. */
export class LineEditor {
  private before = "";
  private after = "";

  /** Tab types `original`, since a correction is often a small change to it. */
  constructor(private readonly original: string) {}

  get text(): string {
    return this.before + this.after;
  }

  press({ name, text }: Key): void {
    const { before, after } = this;
    const [last, first] = [LAST.exec(before)?.[0] ?? "", FIRST.exec(after)?.[0] ?? ""];
    const [lessLast, lessFirst] = [before.slice(0, before.length - last.length), after.slice(first.length)];
    const outcomes: [names: string[], before: string, after: string][] = [
      [["left", "ctrl-b"], lessLast, last + after],
      [["right", "ctrl-f"], before + first, lessFirst],
      [["home", "ctrl-a"], "", before + after],
      [["end", "ctrl-e"], before + after, ""],
      [["backspace"], lessLast, after],
      [["delete", "ctrl-d"], before, lessFirst],
      [["ctrl-u"], "", after],
      [["ctrl-k"], before, ""],
      [["ctrl-w"], before.replace(/\S*\s*$/, ""), after],
      [["tab"], before + this.original, after],
    ];
    [, this.before, this.after] = outcomes.find(([names]) => names.includes(name)) ?? [
      [],
      before + text,
      after,
    ];
  }

  /** The text on each side of the cursor, less what must scroll off the left for the cursor to be in `width`. */
  visible(width: number): [before: string, after: string] {
    let { before } = this;
    while (before && widthOf(before) >= width) before = before.replace(FIRST, "");
    return [before, this.after];
  }
}
