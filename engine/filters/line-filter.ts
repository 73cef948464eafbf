/**
 * The base of the filters that parse. It shows them one line at a time, without its end, so their results
 * cannot depend on how a document is cut into pieces, and no search can run on past the line.
 */
import type { FilterText } from "./filter-text.ts";
import type { Escape } from "./escapes.ts";
import type { Filter } from "./filter.ts";

export class Line {
  /** As the earlier filters left it. This filter's own changes do not show in it. */
  text = "";
  /** Its index in the piece. */
  offset = 0;

  constructor(private readonly piece: FilterText) {}

  blank(start = 0, end = this.text.length): void {
    this.piece.blankInLine(this.offset + start, this.offset + Math.min(end, this.text.length));
  }

  /** As `blank`, and gives `end`, from which reading goes on. */
  hide(start: number, end: number): number {
    this.blank(start, end);
    return end;
  }

  markCode(start = 0, end = this.text.length): void {
    this.piece.markCode(this.offset + start, this.offset + Math.min(end, this.text.length));
  }

  /** As `hide`, for code. */
  hideCode(start = 0, end = this.text.length): number {
    this.markCode(start, end);
    return this.hide(start, end);
  }

  /** Says that a range is running prose, which is safe to edit unless some part of it is kept. */
  allow(start = 0, end = this.text.length): void {
    this.piece.safe?.allow(this.offset + start, this.offset + end);
  }

  /** As `allow`, for what a link may name by its words. */
  allowHeading(start = 0, end = this.text.length): void {
    this.allow(start, end);
    this.piece.safe?.markHeading(this.offset + start, this.offset + end);
  }

  keep(start = 0, end = this.text.length): void {
    this.piece.safe?.keep(this.offset + start, this.offset + end);
  }

  markEscaped(start: number, end: number, escape: Escape): void {
    this.piece.markEscaped(this.offset + start, this.offset + end, escape);
  }

  decode(start: number, end: number, decoded: string): void {
    this.piece.decode(this.offset + start, this.offset + end, decoded);
  }

  /** A range of the line as a line of its own, for a reader that must see no further. */
  part(start: number, end: number): Line {
    const part = new Line(this.piece);
    part.text = this.text.slice(start, end);
    part.offset = this.offset + start;
    return part;
  }

  /** Where `mark` next begins, or else the end of the line. */
  find(mark: string, from: number): number {
    const found = this.text.indexOf(mark, from);
    return found < 0 ? this.text.length : found;
  }

  /** How many columns the spaces and tabs between two indexes take. */
  columns(start: number, end: number, tabStop = 8): number {
    let column = 0;
    for (let at = start; at < end; at++) column += this.text[at] === "\t" ? tabStop - (column % tabStop) : 1;
    return column;
  }

  /** Where a sticky pattern's match at `at` ends, or a global pattern's next match. -1 if there is none. */
  endOf(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  /** A sticky pattern's match at `at`, or a global pattern's next match. */
  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** The first index from `at` that has neither a space nor a tab. */
  skipSpaces(at: number): number {
    const { text } = this;
    while (at < text.length && (text.charCodeAt(at) === 0x20 || text.charCodeAt(at) === 0x09)) at++;
    return at;
  }

  get isBlank(): boolean {
    return this.skipSpaces(0) === this.text.length;
  }
}

export abstract class LineFilter implements Filter {
  process(piece: FilterText): void {
    const source = piece.value();
    const line = new Line(piece);
    const find = (end: string, from: number): number => {
      const found = source.indexOf(end, from);
      return found < 0 ? source.length : found;
    };
    let start = 0;
    let lineFeed = -1;
    let carriageReturn = -1;
    // An empty piece is an empty line, from an editor that leaves the ends off.
    do {
      // Any line may be the first of a piece, so a byte-order mark is passed over on all of them.
      if (source.charCodeAt(start) === 0xfeff) start++;
      if (lineFeed < start) lineFeed = find("\n", start);
      if (carriageReturn < start) carriageReturn = find("\r", start);
      const end = Math.min(lineFeed, carriageReturn);
      line.text = source.slice(start, end);
      line.offset = start;
      this.read(line);
      start = end + (end + 1 === lineFeed && lineFeed < source.length ? 2 : 1);
    } while (start < source.length);
  }

  protected abstract read(line: Line): void;
}
