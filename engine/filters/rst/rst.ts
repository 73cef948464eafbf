/**
 * reStructuredText, with Sphinx's roles and directives.
 *
 * Indentation is all the structure that matters here. Whatever is not prose (a literal block, a comment, the content
 * of a directive of code) is announced by a line, and lasts while the lines after it are indented further. So no
 * stack is kept, only the margin of the one block that is being skipped. Start at `read`.
 */
import { type Line, LineFilter } from "../line-filter.ts";
import { readsAsProse } from "../prose.ts";
import type { SafeSpans } from "../safe-spans.ts";
import { type InlineState, readInline } from "./inline.ts";
import type { RstRules, Treatment } from "./rules.ts";
import { vouchForRst } from "./safe.ts";

const NONE = -1;

/** A title's underline, a transition, or a border of a table. */
const ADORNMENT = /(?!(?:::|\.\.)\s*$)(?:([!-/:-@[-`{-~])\1+\s*$|[=+-]{2}[ =+-]*$)/y;
const BULLET = /(?:[-*+•‣⁃]|(?:\d{1,9}|#|[A-Za-z])[.)]|\((?:\d{1,9}|#|[A-Za-z])\))[ \t]+/y;
const DIRECTIVE = /\.\.[ \t]+(?:\|[^|]+\|[ \t]+)?([A-Za-z\d](?:[\w.+-]|:(?!:)){0,60}) ?::(?:[ \t]+|$)/y;
const FOOTNOTE = /\.\.[ \t]+\[[#*]?[\w.-]*\](?:[ \t]+|$)/y;
/** A comment, or the target of a link. */
const EXPLICIT = /(?:\.\.|__)(?:[ \t]+|$)/y;
const FIELD = /:((?:\\.|[^\s:\\])(?:\\.|[^:\\]|:(?![\s`]|$)){0,200}):(?:[ \t]+|$)/y;
const TYPE_FIELD = /^(?:r|var|y)?type\b/;
const OPTIONS = /--?[A-Za-z\d][\w-]*(?:[ =][\w<>-]+)?(?:, --?[\w-]+(?:[ =][\w<>-]+)?){0,4}(?= {2}|$)/y;
const GRID_CELL = /[|+](?=[ =-]|$)(?<![^ =-].)/g;
const QUOTED_LITERAL = /[>$%#!]/y;

interface Head {
  readonly margin: number;
  readonly content: Treatment;
  /** That of the argument or the option that an indented line would continue. */
  part: Treatment;
  isInOptions: boolean;
}

interface State {
  /** What becomes of the lines that are indented beyond `margin`. */
  block: Treatment;
  margin: number;
  /** A directive, up to its first blank line. */
  head: Head | null;
  /** The indent of the open paragraph. */
  paragraph: number;
  /** The indent of the last paragraph, if it ended with two colons. */
  literal: number;
  /** The paragraph began after a marker that does not fix its indent. Its next line will. */
  isHanging: boolean;
  /** All is code up to the next blank line. */
  isDoctest: boolean;
  isEmptyComment: boolean;
  /** The first character of the border of the open table. */
  table: string;
  inline: InlineState;
}

export class RstFilter extends LineFilter {
  state: State = {
    block: "prose",
    margin: NONE,
    head: null,
    paragraph: NONE,
    literal: NONE,
    isHanging: false,
    isDoctest: false,
    isEmptyComment: false,
    table: "",
    inline: { closer: "", isInLink: false },
  };

  constructor(private readonly rules: RstRules) {
    super();
  }

  encode(word: string): string {
    return word.replace(/[\\*`|]|_(?![A-Za-z\d])/g, "\\$&");
  }

  vouch(safe: SafeSpans): void {
    vouchForRst(safe);
  }

  protected read(line: Line): void {
    const { state } = this;
    const at = line.skipSpaces(0);
    if (at === line.text.length) return this.readBlank();
    const indent = line.columns(0, at);
    state.isEmptyComment = false;
    if (state.block !== "prose" && indent > state.margin) return this.treat(line, at, state.block);
    state.block = "prose";
    if (state.isDoctest || this.opensLiteral(line, at, indent)) return this.treat(line, at, "code");
    if (state.head && indent <= state.head.margin) state.head = null;
    if (state.head && this.readHead(line, at, state.head)) return;
    if (line.endOf(ADORNMENT, at) > 0) {
      state.table = /^\+|^=+ +=/.test(line.text.slice(at)) ? line.text[at] : "";
      this.endParagraph();
    } else if (state.table === "+" && /[|+]/.test(line.text[at])) this.readGridRow(line, at);
    else this.readBody(line, at, indent);
  }

  private readBlank(): void {
    const { state } = this;
    if (state.head) this.skip(state.head.content, state.head.margin);
    if (state.isEmptyComment) state.block = "prose";
    state.head = null;
    state.isDoctest = state.isEmptyComment = false;
    state.table = "";
    this.endParagraph();
  }

  private endParagraph(): void {
    const { state } = this;
    state.paragraph = NONE;
    state.inline.closer = "";
    state.inline.isInLink = false;
  }

  private skip(block: Treatment, margin: number): void {
    this.state.block = block;
    this.state.margin = block === "prose" ? NONE : margin;
  }

  private treat(line: Line, at: number, treatment: Treatment): void {
    if (treatment === "prose") readInline(line, at, this.rules, this.state.inline);
    else if (treatment === "code") line.hideCode(at);
    else line.blank(treatment === "entries" ? Math.max(at, line.text.lastIndexOf(" <")) : at);
  }

  private opensLiteral(line: Line, at: number, indent: number): boolean {
    const { state } = this;
    const { literal } = state;
    state.literal = NONE;
    if (literal === NONE || state.paragraph !== NONE) return false;
    if (indent > literal) this.skip("code", state.isHanging ? indent - 1 : literal);
    else state.isDoctest = indent === literal && line.endOf(QUOTED_LITERAL, at) > 0;
    return indent > literal || state.isDoctest;
  }

  /** Whether the line is an option, or more of one or of an argument that is not prose. */
  private readHead(line: Line, at: number, head: Head): boolean {
    const option = line.match(FIELD, at);
    if (option) {
      this.endParagraph();
      head.part = this.rules.checkedOptions.has(option[1].toLowerCase()) ? "prose" : "hidden";
      head.isInOptions = true;
      this.treat(line, line.hide(at, at + option[0].length), head.part);
      return true;
    }
    // Authors leave out the blank line before the content.
    const rest = line.text.slice(at);
    if (head.content === "prose" && !head.isInOptions && /^[A-Z.]/.test(rest) && readsAsProse(rest))
      head.part = "prose";
    if (head.part === "prose" && !head.isInOptions) return false;
    this.treat(line, at, head.part);
    return true;
  }

  /** Each cell is read alone, so that what one leaves open does not run into its neighbour. */
  private readGridRow(line: Line, from: number): void {
    for (let start = from + 1; start < line.text.length;) {
      const end = line.match(GRID_CELL, start)?.index ?? line.text.length;
      const cell = line.part(start, end);
      const at = cell.skipSpaces(0);
      this.treat(cell, cell.hide(at, Math.max(at, cell.endOf(DIRECTIVE, at))), "prose");
      this.endParagraph();
      start = end + 1;
    }
  }

  private readBody(line: Line, start: number, indent: number): void {
    const { state } = this;
    const { paragraph } = state;
    const goesOn = paragraph !== NONE && (state.isHanging ? indent > paragraph : indent === paragraph);
    let at = start;
    if (!goesOn) {
      this.endParagraph();
      for (let end = line.endOf(BULLET, at); end > 0; end = line.endOf(BULLET, at)) at = end;
    }
    const column = indent + at - start;
    state.isDoctest = line.endOf(/>>>(?: |$)/y, at) > 0;
    if (state.isDoctest) return this.treat(line, at, "code");
    const text = this.readMarker(line, at, column, goesOn && !state.isHanging);
    state.isHanging = text > at;
    if (text === line.text.length) return this.endParagraph();
    state.paragraph = column;
    if (line.text.trimEnd().endsWith("::")) state.literal = column;
    line.allow(text);
    this.treat(line, text, "prose");
  }

  /** Reads what opens a directive, a comment, a field or the like. Gives the start of the prose after it. */
  private readMarker(line: Line, at: number, column: number, isInParagraph: boolean): number {
    const { state, rules } = this;
    const { length } = line.text;
    const directive = line.match(DIRECTIVE, at);
    if (directive) {
      const name = directive[1].toLowerCase();
      const end = line.hide(at, at + directive[0].length);
      const part = rules.argumentOf(name, line.text.slice(end).trimEnd());
      state.head = { margin: column, content: rules.contentOf(name), part, isInOptions: false };
      if (part === "prose") return end;
      this.treat(line, end, part);
      return length;
    }
    if (isInParagraph) return at;
    const footnote = line.endOf(FOOTNOTE, at);
    if (footnote > 0) return line.hide(at, footnote);
    const explicit = line.endOf(EXPLICIT, at);
    // In a table two dots stand for an empty cell.
    if (explicit > 0 && !state.table) {
      this.skip("hidden", column);
      state.isEmptyComment = explicit === length;
      return line.hide(at, length);
    }
    const field = line.match(FIELD, at);
    if (!field) return line.hideCode(at, Math.max(at, line.endOf(OPTIONS, at)));
    const end = at + field[0].length;
    // Sphinx's own fields, such as "param name", are in lower case. Any other is a heading that readers see.
    if (/^[a-z]/.test(field[1])) line.blank(at, end);
    else this.treat(line.part(at + 1, end), 0, "prose");
    return TYPE_FIELD.test(field[1]) ? line.hideCode(end) : end;
  }
}
