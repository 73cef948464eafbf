/**
 * Inline markup as a table: a pattern for each kind of span, and what to do with it. The patterns are joined into
 * one, so a line is searched once, and where two begin at the same place the earlier in the table wins.
 *
 * A pattern has no capturing group, matches something, and repeats only within bounds or up to the character that
 * it began with. That keeps the search linear. It is five times as fast if no pattern begins with a letter.
 */
import type { Line } from "./line-filter.ts";

/** Acts on a match, and gives the index from which to read on. */
export type Action<Context> = (line: Line, start: number, end: number, context: Context) => number;

export const asMarkup = (line: Line, start: number, end: number): number => line.hide(start, end);
export const asCode = (line: Line, start: number, end: number): number => line.hideCode(start, end);
export const asText = (_line: Line, _start: number, end: number): number => end;

export class Spans<Context> {
  private joined: RegExp | undefined;

  constructor(private readonly rules: readonly (readonly [RegExp, Action<Context>])[]) {}

  read(line: Line, from: number, context: Context): void {
    const { rules } = this;
    const joined = (this.joined ??= new RegExp(rules.map(([{ source }]) => `(${source})`).join("|"), "g"));
    for (let found = line.match(joined, from); found;) {
      let rule = 0;
      while (!found[rule + 1]) rule++;
      found = line.match(joined, rules[rule][1](line, found.index, found.index + found[0].length, context));
    }
  }
}

/** What a line leaves open of a span of code. */
export interface OpenSpan {
  closer: string;
}

/** Hides code from `start` to its closer, or else to the end of the line, which leaves it open. */
export function openCodeSpan(
  line: Line,
  start: number,
  from: number,
  closer: string,
  span: OpenSpan,
): number {
  const found = line.text.indexOf(closer, from);
  if (found < 0) span.closer = closer;
  return line.hideCode(start, found < 0 ? line.text.length : found + closer.length);
}

/**
 * Hides the rest of the span that the line before left open. Without a closer on this line the opener is taken for
 * a stray one, so that it costs the end of one line and not a paragraph.
 */
export function resumeCodeSpan(line: Line, from: number, span: OpenSpan): number {
  const { closer } = span;
  if (!closer) return from;
  span.closer = "";
  const found = line.text.indexOf(closer, from);
  return found > from && !/[\s(]/.test(line.text[found - 1])
    ? line.hideCode(from, found + closer.length)
    : from;
}
