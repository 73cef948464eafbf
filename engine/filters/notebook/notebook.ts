/**
 * Jupyter's notebooks: reads Markdown cells as Markdown, shows the comments of code cells, and hides all else.
 *
 * It follows the JSON only as far as its depth and the last key. A cell's source may come before its type, so the
 * strings of a source wait until the type is known, the cell ends, or the line does. Start at `read`.
 */
import { ContextFilter, type ContextState } from "../code/context.ts";
import { ContextRules } from "../code/rules.ts";
import type { FilterText } from "../filter-text.ts";
import type { Destination } from "../escapes.ts";
import { type Line, LineFilter } from "../line-filter.ts";
import { MarkdownFilter, type MarkdownState } from "../markdown/markdown.ts";
import type { MarkdownRules } from "../markdown/rules.ts";
import type { SafeSpans } from "../safe-spans.ts";
import { filterJsonString, vouchForJsonStrings } from "./json-string.ts";

const TOKEN = /["{}[\]:,]/g;
const LONGEST_KEY = 20;
/** Only a code cell has these. */
const CODE_KEY = /^(?:outputs|execution_count|input|prompt_number)$/;

export class NotebookRules {
  /** The kernel's language is named after the cells. Python's comments are also those of R, Julia and shells. */
  readonly code = new ContextRules({ language: "notebook", delimiters: ["# \\0"] });

  constructor(readonly markdown: MarkdownRules) {}
}

interface Position {
  depth: number;
  /** The depth of the keys of a cell, within the list of cells. Otherwise 0. */
  cellDepth: number;
  /** The last string, which a colon would make a key. */
  last: string;
  /** The key of the value that is being read, in a cell or on the way to the cells. */
  key: string;
  cellType: string;
  usesEscapes: boolean;
}

interface State {
  position: Position;
  markdown: MarkdownState;
  code: ContextState;
}

export class NotebookFilter extends LineFilter {
  private position: Position = {
    depth: 0,
    cellDepth: 0,
    last: "",
    key: "",
    cellType: "",
    usesEscapes: false,
  };
  private markdown: MarkdownFilter;
  private code: ContextFilter;
  private waiting: Line[] = [];
  /** In a notebook that is to be fixed: its safe spans, and the strings of the open cell. */
  private survey: { readonly safe: SafeSpans; strings: Line[] } | undefined;

  constructor(private readonly rules: NotebookRules) {
    super();
    this.markdown = new MarkdownFilter(rules.markdown);
    this.code = new ContextFilter(rules.code);
  }

  get state(): State {
    return { position: this.position, markdown: this.markdown.state, code: this.code.state };
  }

  set state({ position, markdown, code }: State) {
    this.position = position;
    this.markdown.state = markdown;
    this.code.state = code;
  }

  override process(piece: FilterText): void {
    this.survey = piece.safe && { safe: piece.safe, strings: [] };
    super.process(piece);
  }

  encode(word: string, destination: Destination): string {
    return this.asJson(this.markdown.encode(word, { canHold: () => true }), destination);
  }

  private asJson(text: string, destination: Destination): string {
    return JSON.stringify(text)
      .slice(1, -1)
      .replace(/[^\0-\x7f]/gu, (character) =>
        this.position.usesEscapes || !destination.canHold(character)
          ? character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
          : character,
      );
  }

  protected read(line: Line): void {
    const { position } = this;
    let hidden = 0;
    for (let at = line.endOf(TOKEN, 0); at > 0; at = line.endOf(TOKEN, at)) {
      if (line.text[at - 1] !== '"') {
        this.readMark(line.text[at - 1]);
        continue;
      }
      const end = endOfString(line, at);
      const isInCell = position.cellDepth > 0 && position.depth >= position.cellDepth;
      position.last = end - at > LONGEST_KEY ? "" : line.text.slice(at, end);
      if (isInCell && (position.key === "source" || position.key === "input")) {
        line.blank(hidden, at);
        if (end > at) this.waiting.push(line.part(at, end));
        hidden = end;
      } else if (isInCell && position.key === "cell_type") position.cellType = position.last;
      at = end + 1;
    }
    line.blank(hidden);
    this.readWaiting();
  }

  private readMark(mark: string): void {
    const { position } = this;
    const isOfCell = position.cellDepth === 0 || position.depth === position.cellDepth;
    if (mark === ":" && isOfCell) {
      position.key = position.last;
      if (position.cellDepth > 0 && CODE_KEY.test(position.key)) position.cellType ||= "code";
    } else if (mark === "," && isOfCell) position.key = "";
    else if (mark === "{" || mark === "[") {
      // In the format's third version the cells are those of a worksheet.
      const opensCells = mark === "[" && position.key === "cells" && position.depth <= 3;
      if (opensCells && position.cellDepth === 0) position.cellDepth = position.depth + 2;
      position.depth++;
    } else if (mark === "}" || mark === "]") {
      if (position.cellDepth > 0 && isOfCell) this.endCell();
      position.depth = Math.max(0, position.depth - 1);
      if (position.depth < position.cellDepth - 1) position.cellDepth = 0;
    }
  }

  private endCell(): void {
    const { survey } = this;
    this.readWaiting();
    // The language of a code cell is not known, and so neither are its strings.
    if (survey && this.position.cellType === "markdown")
      vouchForJsonStrings(survey.strings, new MarkdownFilter(this.rules.markdown), survey.safe);
    if (survey) survey.strings = [];
    this.position.cellType = this.position.key = "";
    this.markdown = new MarkdownFilter(this.rules.markdown);
    this.code = new ContextFilter(this.rules.code);
  }

  /** A cell whose type is still to come is read as Markdown, which hides the least. */
  private readWaiting(): void {
    const { position } = this;
    for (const string of this.waiting) {
      this.survey?.strings.push(string);
      position.usesEscapes ||= /(?<!\\)\\u(?!00[0-7])[\da-f]{4}/i.test(string.text);
      const filter = position.cellType === "code" ? this.code : this.markdown;
      if (position.cellType === "raw") string.blank();
      else filterJsonString(string, filter, (text, destination) => this.asJson(text, destination));
    }
    this.waiting = [];
  }
}

/** The index of the quote that ends a string. An image is megabytes without a quote, and is passed in one step. */
function endOfString(line: Line, from: number): number {
  for (let end = line.find('"', from); ; end = line.find('"', end + 1)) {
    let backslashes = 0;
    while (line.text[end - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0 || end === line.text.length) return end;
  }
}
