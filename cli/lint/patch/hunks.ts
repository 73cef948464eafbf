/** Replacements in a text, as the hunks of a unified diff. */
import type { Replacement } from "../../check/saving.ts";

const CONTEXT = 3;
/** A CI runner obeys a line that has only space before "::", and that is all that a line of context is given. */
const COMMAND_AFTER_SPACE = /^[^!-~]*::/;

/** The old lines from `first` to just before `end`, and what they become. */
interface Change {
  readonly first: number;
  readonly end: number;
  readonly lines: readonly string[];
}

interface Hunk {
  readonly first: number;
  end: number;
  readonly changes: Change[];
}

export interface LineStyle {
  /** Whether a line is to be left out of the context, where Git can do without it. */
  isUnwanted(line: string): boolean;
  shown(line: string): string;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** `replacements` are in order. Those that share a line, or join two, make one change. */
function changesOf(lines: readonly string[], replacements: readonly Replacement[]): Change[] {
  const changes: Change[] = [];
  for (let [index, start, next] = [0, 0, 0]; index < lines.length && next < replacements.length;) {
    const first = index;
    let [old, edited, copied] = [lines[index++], "", 0];
    const isLast = (): boolean => index === lines.length;
    const isTouched = (more = ""): boolean =>
      next < replacements.length &&
      (replacements[next].offset < start + old.length + more.length || isLast());
    for (; isTouched(); next++) {
      const { offset, length, text } = replacements[next];
      while (offset + length >= start + old.length && !isLast()) old += lines[index++];
      edited += old.slice(copied, offset - start) + text;
      copied = offset - start + length;
    }
    edited += old.slice(copied);
    if (edited !== old) {
      // Such a line can not be the context that must follow, so it is taken out and put back.
      for (; !isLast() && COMMAND_AFTER_SPACE.test(lines[index]) && !isTouched(lines[index]); index++)
        [old, edited] = [old + lines[index], edited + lines[index]];
      changes.push({ first, end: index, lines: linesOf(edited) });
    }
    start += old.length;
  }
  return changes;
}

/** Git takes a hunk with no context after it for the end of the file, so there one line stays in any case. */
function withContext(
  lines: readonly string[],
  change: Change,
  style: LineStyle,
): [first: number, end: number] {
  const isWanted = (index: number): boolean =>
    index in lines && !style.isUnwanted(lines[index]) && !COMMAND_AFTER_SPACE.test(lines[index]);
  let { first, end } = change;
  while (change.first - first < CONTEXT && isWanted(first - 1)) first--;
  if (end < lines.length) end++;
  while (end - change.end < CONTEXT && isWanted(end)) end++;
  return [first, end];
}

export function hunksOf(text: string, replacements: readonly Replacement[], style: LineStyle): string {
  const lines = linesOf(text);
  const hunks: Hunk[] = [];
  for (const change of changesOf(lines, replacements)) {
    const [first, end] = withContext(lines, change, style);
    const last = hunks.at(-1);
    if (last && last.end >= first) {
      last.end = end;
      last.changes.push(change);
    } else hunks.push({ first, end, changes: [change] });
  }
  const signed = (sign: string, some: readonly string[]): string =>
    some
      .map(
        (line) => sign + style.shown(line) + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"),
      )
      .join("");
  let [patch, growth] = ["", 0];
  for (const { first, end, changes } of hunks) {
    let [body, done, added] = ["", first, 0];
    for (const change of changes) {
      const old = lines.slice(change.first, change.end);
      body += signed(" ", lines.slice(done, change.first)) + signed("-", old) + signed("+", change.lines);
      added += change.lines.length - old.length;
      done = change.end;
    }
    patch += `@@ -${first + 1},${end - first} +${first + 1 + growth},${end - first + added} @@\n`;
    patch += body + signed(" ", lines.slice(done, end));
    growth += added;
  }
  return patch;
}
