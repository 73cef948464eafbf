/**
 * Runs a filter on what a string of JSON stands for. The string is decoded into a text of its own, with the place
 * that each of its characters came from, and what the filter makes of that text is written back to those places.
 */
import { isHighSurrogate } from "../../../runtime/text/code-units.ts";
import { FilterText } from "../filter-text.ts";
import type { Escape } from "../escapes.ts";
import type { Filter } from "../filter.ts";
import type { Line } from "../line-filter.ts";
import { SafeSpans } from "../safe-spans.ts";

const CONTROLS: Readonly<Partial<Record<string, string>>> = { n: "\n", r: "\r", t: "\t", b: " ", f: " " };
/** JSON has an escape for each. */
const ANY_CHARACTER = { canHold: () => true };

/** The text, and where each of its units begins in `written`, with the end last. */
function decode(written: string): [text: string, starts: number[]] {
  const starts: number[] = [];
  let at = 0;
  const text = written.replace(/\\(?:u[\da-fA-F]{4}|.)/g, (escape, index: number) => {
    while (at <= index) starts.push(at++);
    at = index + escape.length;
    return escape.length > 2
      ? String.fromCharCode(parseInt(escape.slice(2), 16))
      : (CONTROLS[escape[1]] ?? escape[1]);
  });
  while (at <= written.length) starts.push(at++);
  return [text, starts];
}

/** `string` is what stands between the quotes. `asJson` writes what the filter makes of a replacement. */
export function filterJsonString(string: Line, filter: Filter, asJson: Escape): void {
  const [text, starts] = decode(string.text);
  const inner = new FilterText(text);
  filter.process(inner);
  const { units, code } = inner;
  for (let at = 0; at < text.length; at++) {
    const start = starts[at];
    if (units[at] <= 0x20) string.blank(start, starts[at + 1]);
    else if (units[at] !== string.text.charCodeAt(start) || starts[at + 1] > start + 1) {
      // Padding must not come between the halves of a pair.
      const length = isHighSurrogate(units[at]) && units[at + 1] >> 10 === 0x37 ? 2 : 1;
      string.decode(start, starts[at + length], String.fromCharCode(...units.subarray(at, at + length)));
      at += length - 1;
    }
  }
  for (let at = 0; at < code.length; at += 2) string.markCode(starts[code[at]], starts[code[at + 1]]);
  const markEscaped = (start: number, end: number, escape: Escape): void =>
    string.markEscaped(starts[start], starts[end], (word, destination) =>
      asJson(escape(word, ANY_CHARACTER), destination),
    );
  markEscaped(0, text.length, (word, destination) => filter.encode?.(word, destination) ?? word);
  for (const { start, end, escape } of inner.takeEscaped()?.spans ?? []) markEscaped(start, end, escape);
}

/** Has `reader` vouch for the document that some strings make together. */
export function vouchForJsonStrings(strings: readonly Line[], reader: Filter, safe: SafeSpans): void {
  const decoded = strings.map(({ text }) => decode(text));
  const inner = new FilterText(decoded.map(([text]) => text).join(""));
  const places = decoded.flatMap(([, starts], index) =>
    starts.slice(0, -1).map((start) => strings[index].offset + start),
  );
  const own = (inner.safe = new SafeSpans(inner.original));
  reader.process(inner);
  reader.vouch?.(own, inner);
  places.forEach((place, at) => {
    if (own.isSafe(at) && !inner.isCode(at)) safe.allow(place, place + 1);
  });
  for (const [start, end] of own.headings)
    if (start < end) safe.markHeading(places[start], places[end - 1] + 1);
}
