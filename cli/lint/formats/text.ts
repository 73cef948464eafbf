/** For people, and for editors that jump to `file:line:column`. */
import { isatty } from "node:tty";
import { printable } from "../../output.ts";
import { widthOf } from "../../terminal/cells.ts";
import { isCapableTerminal, leavePlain, paint } from "../../terminal/style.ts";
import type { Format } from "./format.ts";

const REMARKS = { misspelling: "", doubled: " (doubled)", "wrong-word": " (wrong word?)" };

function shown(text: string): string {
  return printable(text.replaceAll("\t", " "));
}

export function text(): Format {
  const styled = isatty(1) && isCapableTerminal() && !process.env.NO_COLOR ? paint : leavePlain;
  return {
    finding(file, { kind, word, line, column, before, written, after, suggestions }) {
      // A CI runner obeys a line that starts with "::". That is also why the excerpt has a margin.
      const place = `${/^\s*::/.test(file) ? "./" : ""}${printable(file)}:${line}:${column}:`;
      const advice =
        suggestions.length > 0 ? ` -> ${styled("green", printable(suggestions.join(", ")))}` : "";
      const [start, marked] = [shown(before.trimStart()), shown(written)];
      const margin = styled("dim", "  | ");
      const marks = " ".repeat(widthOf(start)) + styled("red", "^".repeat(widthOf(marked)));
      return (
        `${styled("bold", place)} ${styled("red", printable(word))}${REMARKS[kind]}${advice}\n` +
        `${margin}${start}${styled("red", marked)}${shown(after.trimEnd())}\n${margin}${marks}\n`
      );
    },
  };
}
