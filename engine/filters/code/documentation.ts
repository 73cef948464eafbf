/**
 * The lines of a comment or a documentation string that are not prose: examples, and pragmas.
 *
 * A run of comment lines is a small document in Markdown, reStructuredText or a dialect of tags. Which one is seldom
 * said, so the marks of all are honored. Whatever they open is over when the run is.
 */
import type { Line } from "../line-filter.ts";
import { readsAsProse } from "../prose.ts";
import type { Language } from "./language.ts";
import { PRAGMA } from "./pragmas.ts";

const NONE = -1;
const TAB_STOP = 4;
/** What ends an example besides a mark: a blank line, or the next tag. */
const BLANK = "\n";
const TAG = "@";

/** What is left of an opener such as `///` or `#'`, or the star that begins a line of a block. */
const MARGIN = /(?<=^)[ \t]*\*(?!\*)|(?<!^)[/!#;'*-]{0,2}/y;
const EXAMPLE =
  /`{3,}(?=[^`]*$)|~~~(?=\w*\s*$)|(?:>>>|iex>)(?= \S)|@examples?\b|[@\\](?:code|verbatim)(?=\s*$|\{\.|.{0,200}[@\\]end)|\.\. (?:code|code-block|sourcecode|doctest|testcode|math|plot)::/y;
const ELEMENT = /<(?<![`'"]<)(pre|code)(?: [^<>]*)?>|\{@(?:code|snippet)\b(?=[^{}]*$)/g;
const AFTER_EXAMPLE = /@[a-z]+\b(?!\()|[A-Z][a-z]+(?: [a-z]+){3}/y;
const LIST_ITEM = /(?:[-*+•]|\d+[.)]) /y;
const SIGN_OF_CODE = /[=({[]|^\$ /;
const SENTENCE = /[A-Z][a-z]*(?:,? [a-z]+){6}/y;
const REMARK = /(?<=^|\s)(?:\/{2,3}|#) (?=[A-Za-z])/g;
const PRAGMA_HERE = new RegExp(PRAGMA, "y");
const END_OF_STATEMENT = /(?:[{}]|[)\]"\d];)$/;

export interface DocumentationState {
  /** What ends the open example. */
  closer: string;
  /** The indent of the last line of prose. */
  margin: number;
  /** What the lines since then have said of the indented ones that follow. */
  indented: "" | "maybe" | "announced" | "code";
  /** An attribute of Rust's has come between two lines of an example, as `#[doc = …]` does. */
  isInterrupted: boolean;
}

export class Documentation {
  state: DocumentationState = { closer: "", margin: NONE, indented: "", isInterrupted: false };

  constructor(private readonly language: Language) {}

  end(): void {
    const { state } = this;
    state.closer = state.indented = "";
    state.margin = NONE;
  }

  /** For a line that has no comment. */
  pass(line: Line): void {
    const { state } = this;
    state.isInterrupted =
      state.closer !== "" && !line.isBlank && (state.isInterrupted || /^\s*#\[/.test(line.text));
    if (!state.isInterrupted) this.end();
  }

  /** `line` ends where the comment does. Gives the index from which the rest is prose. */
  read(line: Line, start: number, isString: boolean): number {
    const { state } = this;
    state.isInterrupted = false;
    const from = isString ? start : Math.max(start, line.endOf(MARGIN, start));
    const at = line.skipSpaces(from);
    if (at === line.text.length) {
      if (state.closer === BLANK || state.closer === "</code>") state.closer = "";
      state.indented = state.indented === "announced" ? "code" : state.indented || "maybe";
      return start;
    }
    if (state.closer === TAG && line.endOf(AFTER_EXAMPLE, at) > 0) state.closer = "";
    if (state.closer) return this.readExample(line, at);
    const indent = isString
      ? line.columns(0, line.skipSpaces(0), TAB_STOP)
      : line.columns(from, at, TAB_STOP);
    if (this.isIndentedCode(line, at, indent)) return this.hideExample(line, at);
    state.margin = indent;
    const hasColon = line.text.endsWith(":");
    if (hasColon && this.language.examples === "rst")
      state.indented = line.text.endsWith("::") ? "announced" : "";
    else state.indented = hasColon && this.language.examples ? "maybe" : "";
    const example = line.match(EXAMPLE, at);
    if (example) return this.openExample(line, at, example[0]);
    const pragma = isString ? -1 : this.readPragmas(line, at);
    return pragma > at ? pragma : this.openElement(line, start);
  }

  /** Python's are often several to a line, each after its own hash. */
  private readPragmas(line: Line, from: number): number {
    const end = line.hide(from, Math.max(from, line.endOf(PRAGMA_HERE, from)));
    for (let at = line.text.indexOf("# ", end); at >= 0; at = line.text.indexOf("# ", at + 2)) {
      const last = line.endOf(PRAGMA_HERE, at + 2);
      if (last > 0) at = line.hide(at, last) - 2;
    }
    return end;
  }

  private isIndentedCode(line: Line, at: number, indent: number): boolean {
    const { indented, margin } = this.state;
    if (!indented || margin === NONE || indent <= margin) return false;
    if (indented === "code" || indented === "announced") return true;
    const isUsual = this.language.examples === "indented";
    if (indent < margin + (isUsual ? 2 : 3) || line.endOf(LIST_ITEM, at) > 0) return false;
    // People indent prose too, so the line must look like code, apart from its own strings and comment.
    const text = line.text
      .slice(at, at + 200)
      .replace(/"[^"]*"|(?:\/\/|#) .*/g, "")
      .trimEnd();
    return END_OF_STATEMENT.test(text) || ((isUsual || SIGN_OF_CODE.test(text)) && !readsAsProse(text));
  }

  private openExample(line: Line, at: number, opener: string): number {
    const { state } = this;
    const end = at + opener.length;
    if (opener.startsWith("..")) state.indented = "announced";
    else if (opener.endsWith(">")) state.closer = BLANK;
    else if (opener.startsWith("@ex")) {
      state.closer = TAG;
      if (/^ *(?:<caption>|[A-Z][a-z]+ [a-z])/.test(line.text.slice(end))) return line.hide(at, end);
    } else state.closer = /^[`~]/.test(opener) ? opener : `${opener[0]}end${opener.slice(1)}`;
    return this.readExample(line, line.hide(at, end));
  }

  private readExample(line: Line, at: number): number {
    const { state } = this;
    const found = state.closer === TAG ? -1 : line.text.indexOf(state.closer, at);
    if (found < 0) return this.hideExample(line, at);
    const end = line.hide(line.hideCode(at, found), found + state.closer.length);
    state.closer = "";
    return end;
  }

  /** An example's own comments are prose. In Rust a hash begins a line of code that is left out. */
  private hideExample(line: Line, at: number): number {
    // Whatever is shown of it, a test may compare it with what the example prints.
    line.keep(at);
    // A whole sentence is prose too, which limits the harm of an example that is never closed.
    if (line.endOf(SENTENCE, at) > 0) return at;
    const remark = line.match(REMARK, at);
    const isCode = !remark || (remark[0] === "# " && this.language.examples === "indented");
    const isProse =
      !isCode && readsAsProse(line.text.slice(remark.index)) && !END_OF_STATEMENT.test(line.text);
    return line.hideCode(at, isProse ? remark.index : line.text.length);
  }

  /** An element that ends within the line is one of the spans that the context filter hides. */
  private openElement(line: Line, start: number): number {
    const { text } = line;
    for (let found = line.match(ELEMENT, start); found; found = line.match(ELEMENT, ELEMENT.lastIndex)) {
      const closer = found[1] ? `</${found[1]}>` : "}";
      const end = ELEMENT.lastIndex;
      const close = text.indexOf(closer, end);
      ELEMENT.lastIndex = close;
      if (close >= 0) continue;
      // In "wraps it in a <pre> element" it is only named.
      if (found[1] && line.endOf(/[ ,.]+[a-z]|[.,`'")]/y, end) > 0) break;
      this.state.closer = closer;
      line.hideCode(found.index);
      break;
    }
    return start;
  }
}
