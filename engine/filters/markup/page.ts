/** A whole document of markup. The kernel reads what is tidy, across lines, and the tokenizer all the rest. */
import { kernelOf } from "../../document/kernel.ts";
import type { Platform } from "../../platform.ts";
import type { FilterText } from "../filter-text.ts";
import { Line } from "../line-filter.ts";
import type { SafeSpans } from "../safe-spans.ts";
import { MarkupFilter } from "./markup.ts";
import type { MarkupRules } from "./rules.ts";
import { vouchForHtml, vouchForXml } from "./safe.ts";
import { TidyReader } from "./tidy.ts";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const BYTE_ORDER_MARK = 0xfeff;

export class PageFilter extends MarkupFilter {
  constructor(
    rules: MarkupRules,
    private readonly platform: Platform,
  ) {
    super(rules);
  }

  vouch(safe: SafeSpans, text: FilterText): void {
    if (this.rules.isHtml) vouchForHtml(safe, text);
    else vouchForXml(safe);
  }

  override process(piece: FilterText): void {
    const { length } = piece;
    const tidy = TidyReader.of(kernelOf(this.platform, length), piece, this.rules);
    if (!tidy) return super.process(piece);
    // Lines are cut as `LineFilter` cuts them, but from the units, so that only an untidy one becomes a string.
    const units = piece.units.subarray(0, length);
    const line = new Line(piece);
    const find = (unit: number, from: number): number => (units.indexOf(unit, from) + 1 || length + 1) - 1;
    let [lineFeed, carriageReturn, end] = [-1, -1, -1];
    for (let at = 0; at < length;) {
      if (this.isAtRest) at = tidy.read(at);
      else if (at > end && units[at] === BYTE_ORDER_MARK) at++;
      if (at > end) {
        if (lineFeed < at) lineFeed = find(LINE_FEED, at);
        if (carriageReturn < at) carriageReturn = find(CARRIAGE_RETURN, at);
        end = Math.min(lineFeed, carriageReturn);
        line.text = piece.slice((line.offset = at), end);
        this.beginLine(line);
      }
      if (at < end) at = line.offset + this.step(line, at - line.offset);
      if (at >= end) at = end + (end + 1 === lineFeed ? 2 : 1);
    }
  }
}
