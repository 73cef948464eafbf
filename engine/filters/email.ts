/** Hides quoted lines, and the headers of a saved message other than its subject. */
import { type Line, LineFilter } from "./line-filter.ts";

/** A message that begins with one of these has headers. A reply that begins with "Note:" has none. */
const FIRST_HEADER =
  /^(?:From \S+ +\w{3} \w{3} |(?:From|To|Cc|Date|Subject|Received|Return-Path|Delivered-To|Message-ID|MIME-Version|X-[\w-]+):)/i;
const HEADER_NAME = /[!-9;-~]+:/y;

interface State {
  part: "start" | "header" | "subject" | "body";
}

export class EmailFilter extends LineFilter {
  state: State = { part: "start" };

  constructor(
    private readonly quotes: readonly string[],
    private readonly margin: number,
  ) {
    super();
  }

  protected read(line: Line): void {
    if (this.readHeader(line)) return;
    const start = line.text.slice(0, this.margin + 1);
    const isQuoted = this.quotes.some(
      (quote) => quote && (start.includes(quote) || line.text.startsWith(quote)),
    );
    if (isQuoted) line.blank();
  }

  private readHeader(line: Line): boolean {
    const { state } = this;
    if (state.part === "body") return false;
    const nameEnd = line.endOf(HEADER_NAME, 0);
    const isHeader =
      state.part === "start"
        ? FIRST_HEADER.test(line.text)
        : nameEnd > 0 || (line.skipSpaces(0) > 0 && !line.isBlank);
    if (!isHeader) state.part = "body";
    else if (line.skipSpaces(0) === 0) state.part = /^subject:/i.test(line.text) ? "subject" : "header";
    if (state.part === "header") line.blank();
    else if (state.part === "subject") line.blank(0, line.endOf(/subject:(?: *(?:re|fwd?):){0,9}/iy, 0));
    return isHeader;
  }
}
