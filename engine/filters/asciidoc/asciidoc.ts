/**
 * AsciiDoc, as Asciidoctor reads it, with the underlined titles of the older dialect.
 *
 * A block is delimited by two equal lines, or is a paragraph, and a line of attributes before it may change its
 * style. Only blocks that are not prose need following, and those do not nest. Start at `read`.
 */
import type { Destination } from "../escapes.ts";
import { type Line, LineFilter } from "../line-filter.ts";
import { numericReference } from "../markup/entities.ts";
import { readsAsProse } from "../prose.ts";
import type { SafeSpans } from "../safe-spans.ts";
import type { OpenSpan } from "../spans.ts";
import { hideNamedAttributes, readInline } from "./inline.ts";
import { vouchForAsciidoc } from "./safe.ts";

const DELIMITER = /^(?:([-.+/=*_])\1{3,}|--|[|,:!]={3,}|```(?!`)[^`]*)$/;
const UNDERLINE = /^([-=~^+])\1+$/;
const PREPROCESSOR = /(?:(ifn?def)|ifeval|endif|include)::[^\s[]*\[(?=.*\]\s*$)/y;
const ATTRIBUTE_ENTRY = /:!?(\w[\w-]*)!?:(?:[ \t]+|$)/y;
const SHOWN_ENTRY = /^(?:description|keywords|doctitle|revremark|summary)$|(?:title|caption|label)$/;
const BLOCK_ATTRIBUTES = /^\[(?:[\w.#%{,"'].*|\[[^\s[\]][^[\]]*\])?\]$/;
const STYLED = /^\[(?:[\w-]*[,=#.%]|\[)/;
const BLOCK_MACRO = /([a-z][\w-]*)::[^\s:[][^[]*\[(?=.*\]\s*$)|toc::\[/y;
const HEADING = /(?:={1,6}|#{1,6})[ \t]+\S|\.\.?[^\s.]/y;
const LIST_MARKER =
  /[ \t]*(?:-|\*{1,5}|\.{1,5}|\d{1,9}\.|[A-Za-z]\.|[ivxIVX]{1,8}\)|<(?:\d+|\.)>)[ \t]+(?=\S)/y;
const TERM_END = /[^\s:;](?::{2,4}|;;)(?:[ \t]+|$)/g;
const CELL_END = /\|(?<!\\\|)/g;
const PROSE_STYLE = /^(?:normal|verse|quote|NOTE|TIP|IMPORTANT|WARNING|CAUTION)$/;
const NOT_CODE_STYLE = /^(?:comment|pass|stem|latexmath|asciimath)$/;

type Treatment = "prose" | "code" | "hidden";

interface State extends OpenSpan {
  /** That of the open paragraph or delimited block. Nothing between blocks. */
  block: Treatment | "";
  /** The line that will end a block that is not prose. */
  delimiter: string;
  /** The style that a line of attributes gave to the next block. */
  style: string;
  /** The length of the line before, if an underline would make a title of it. */
  titleLength: number;
  isInList: boolean;
  /** A term has no text yet, so an indented paragraph is its description. */
  awaitsDescription: boolean;
  isInTable: boolean;
  /** What becomes of the next line, if the value of an attribute goes on there. */
  entry: Treatment | "";
}

export class AsciidocFilter extends LineFilter {
  state: State = {
    closer: "",
    block: "",
    delimiter: "",
    style: "",
    titleLength: 0,
    isInList: false,
    awaitsDescription: false,
    isInTable: false,
    entry: "",
  };

  constructor(private readonly skippedStyles: ReadonlySet<string>) {
    super();
  }

  encode(word: string, destination: Destination): string {
    // A backslash escapes only a whole span, so a mark on its own is written as a reference.
    return word.replace(/[*`#^~+{|[\]]|(?<!\w)_|_(?!\w)|[^\0-\x7f]/gu, (character) =>
      character > "\x7f" && destination.canHold(character) ? character : numericReference(character),
    );
  }

  vouch(safe: SafeSpans): void {
    vouchForAsciidoc(safe);
  }

  protected read(line: Line): void {
    const { state } = this;
    const text = line.text.trimEnd();
    const { titleLength } = state;
    state.titleLength = 0;
    if (state.delimiter) {
      if (text !== state.delimiter) return this.treat(line, 0, state.block);
      state.delimiter = "";
      return this.endBlock();
    }
    if (state.entry) return this.readEntry(line, 0, state.entry);
    if (!text) return this.endBlock();
    if (this.readPreprocessor(line)) return;
    if (titleLength > 0 && Math.abs(titleLength - text.length) < 2 && UNDERLINE.test(text)) {
      state.isInList = false;
      return this.endBlock();
    }
    if (DELIMITER.test(text)) return this.readDelimiter(line, text);
    if (text === "+") return this.endBlock((state.awaitsDescription = false));
    if (text.startsWith("//") && text[2] !== "/" && state.block !== "code") return line.blank();
    if (BLOCK_ATTRIBUTES.test(text) && (STYLED.test(text) || !readsAsProse(text.slice(1, -1))))
      return this.readAttributes(line, text);
    // In the header, attributes come right after the lines of the author and the revision.
    const mayBeBlock = !state.block || (state.block === "prose" && text[0] === ":");
    if (mayBeBlock && this.readOneLineBlock(line)) return;
    this.readParagraph(line, text);
  }

  private endBlock(keepsStyle = true): void {
    const { state } = this;
    state.block = state.closer = "";
    if (!keepsStyle) state.style = "";
  }

  private treat(line: Line, at: number, treatment: State["block"]): void {
    if (treatment === "code") line.hideCode(at);
    else if (treatment === "hidden") line.blank(at);
    else readInline(line, at, this.state);
  }

  /** What the style that was given makes of the block that now begins. */
  private takeStyle(otherwise: Treatment): Treatment {
    const { style } = this.state;
    this.state.style = "";
    if (this.skippedStyles.has(style)) return NOT_CODE_STYLE.test(style) ? "hidden" : "code";
    return PROSE_STYLE.test(style) ? "prose" : otherwise;
  }

  private readPreprocessor(line: Line): boolean {
    const found = line.match(PREPROCESSOR, 0);
    if (!found) return false;
    // A condition may have its line in its brackets.
    const end = line.hide(0, found[0].length);
    const isText = found[1] && line.text[end] !== ":" && !line.text.includes("::", end);
    this.treat(line, end, isText ? "prose" : "hidden");
    return true;
  }

  private readDelimiter(line: Line, text: string): void {
    const { state } = this;
    line.blank();
    if (/^.==/.test(text) && text[0] !== "=") state.isInTable = !state.isInTable;
    const isVerbatim = text !== "--" && /^[-.`]/.test(text);
    const natural = isVerbatim ? "code" : /^[+/]/.test(text) ? "hidden" : "prose";
    const treatment = this.takeStyle(natural);
    this.endBlock();
    state.awaitsDescription = false;
    // Only an open block and the verbatim ones take another style.
    if (natural === "prose" && (text !== "--" || treatment === "prose")) return;
    state.block = treatment;
    state.delimiter = text[0] === "`" ? "```" : text;
  }

  private readAttributes(line: Line, text: string): void {
    const { state } = this;
    const style = /^\[([\w-]*)(?:[,.#%\]])/.exec(text)?.[1];
    this.endBlock();
    if (style) state.style = style;
    else if (text[1] === ",") state.style = "source";
    const comma = text.indexOf(",");
    // An anchor's second part is the text of references to it, and a quotation's is its source.
    const showsRest = comma > 0 && (text[1] === "[" || style === "quote" || style === "verse");
    const start = line.hide(0, showsRest ? comma : 1);
    hideNamedAttributes(line.part(start, text.length - 1), showsRest);
  }

  private readOneLineBlock(line: Line): boolean {
    const entry = line.match(ATTRIBUTE_ENTRY, 0);
    if (entry) {
      const at = line.hide(0, entry[0].length);
      const isShown = SHOWN_ENTRY.test(entry[1]) || readsAsProse(line.text.slice(at));
      this.readEntry(line, at, isShown ? "prose" : "hidden");
      return true;
    }
    const macro = line.match(BLOCK_MACRO, 0);
    if (macro) {
      const at = line.hide(0, macro[0].length);
      hideNamedAttributes(line.part(at, line.text.lastIndexOf("]")), macro[1] === "image");
    } else if (line.endOf(HEADING, 0) > 0) {
      line.allowHeading();
      this.treat(line, 0, "prose");
    } else return false;
    this.endBlock(line.text[0] === ".");
    return true;
  }

  private readEntry(line: Line, at: number, treatment: Treatment): void {
    this.treat(line, at, treatment);
    this.state.entry = line.text.trimEnd().endsWith(" \\") ? treatment : "";
    this.endBlock();
  }

  private readParagraph(line: Line, text: string): void {
    const { state } = this;
    const mayBeItem = state.block ? state.isInList : !this.skippedStyles.has(state.style);
    // An indented paragraph is literal to its end, whatever its later lines begin with.
    const isItem = mayBeItem && state.block !== "code" && line.endOf(LIST_MARKER, 0) > 0;
    const termEnd = mayBeItem && !isItem ? line.endOf(TERM_END, 0) : -1;
    if (isItem || termEnd > 0) {
      this.endBlock(false);
      state.block = "prose";
      state.isInList = true;
    } else if (!state.block) {
      const isIndented = line.skipSpaces(0) > 0;
      const isLiteral = isIndented && !state.awaitsDescription && !state.isInTable;
      state.block = this.takeStyle(isLiteral ? "code" : "prose");
      if (!isIndented && /\w/.test(text)) state.titleLength = text.length;
    }
    state.awaitsDescription = termEnd === line.text.length;
    // A cell ends whatever the one before it held.
    if (state.isInTable && text[0] === "|") [state.block, state.closer] = ["prose", ""];
    // A table's attributes may make any of its cells code.
    if (!state.isInTable && state.block === "prose") line.allow();
    if (!state.isInTable || state.block !== "prose") return this.treat(line, 0, state.block);
    for (let start = 0; start < text.length;) {
      const end = Math.min(text.length, line.match(CELL_END, start)?.index ?? Infinity);
      this.treat(line.part(start, end), 0, "prose");
      if (end < text.length) state.closer = "";
      start = end + 1;
    }
  }
}
