/**
 * The text of a paragraph or a heading: hides code, math, tags and the targets of links.
 *
 * A line cannot know whether the next will close its code span or its tag. It supposes so. The next line can
 * correct that for a span, and the end of the paragraph closes whatever is still open.
 */
import type { ContextFilter } from "../code/context.ts";
import { withBackslashes } from "../code/escapes.ts";
import type { Line } from "../line-filter.ts";
import type { MarkupFilter } from "../markup/markup.ts";
import { readTemplate } from "../markup/templates.ts";
import { isBetweenPrices, readsAsProse } from "../prose.ts";
import type { MarkdownRules } from "./rules.ts";

const SPECIAL = /[\\`<&[\]${@]|:(?=[a-z\d+-])|\((?=ref:)/g;
const TICKS = /`+/g;
const ESCAPED = /\\[!-/:-@[-`{-~]/y;
const LABEL = /\[(?:\\.|[^[\]\\]){0,999}\]/y;
const AFTER_DESTINATION = /\s*(?:[)"'(]|$)/y;
const TITLE = /\s+(?:"(?:\\.|[^"\\]){0,999}|'(?:\\.|[^'\\]){0,999}|\((?:\\.|[^()\\]){0,999})/y;
const POINTED_DESTINATION = /<[^<>]*>/y;

/** What is hidden whole, by its first character. */
const NOT_PROSE: Readonly<Partial<Record<string, RegExp>>> = {
  "<": /<(?:[A-Za-z][A-Za-z\d+.-]{1,31}:[^\s<>]*|[^\s<>@]+@[^\s<>@]+)>/y,
  "[": /\[(?:\^[^\s[\]]+|![A-Z]+|[xX])\](?![([])/y,
  // The references of R Markdown and of TeX, and math in TeX's delimiters.
  "\\": /\\@ref\([^\s()]*\)|\\#[\w:-]+(?=\))|\\(?:(?:eq|auto|page|[cC])?ref|label|cite[a-z]{0,8})\{[^{}]*\}|\\\((?=[^()]{0,80}[\\^_=][^)]).{0,400}?\\\)/y,
  "(": /\(ref:[\w-]+\)/y,
  ":": /(?<!\w):[a-z\d_+-]+:(?!\w)/y,
  "@": /(?<!\w)@[\w/-]+(?:[:.][\w-]+){0,4}/y,
  "{": /\{(?:[#.:]|\/\*)[^{}]*\}|\{[a-z:-]{1,20}\}(?=`)/y,
};
const MATH = /\$\$[^$]+\$\$|\$(?<![A-Z\d]\$)[^\s$][^$]*(?<![\s\\])\$(?!\w)/y;
const JSX_TAG = /<(?:\/?>|\/?[A-Za-z][\w.:-]*(?=[\s/>]|$))/y;
/** As in "put a <script> tag there". A browser would hide the rest, but the author means it to be read. */
const NAMED_ELEMENT = /<([a-z]+)>(?=[ ,.])(?!.{0,400}<\/\1>)/y;

/** CommonMark's tag, and MDX's braces as a value. */
const ATTRIBUTES =
  /(?:\s+[A-Za-z_:@][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`{]+|'[^']*'|"[^"]*"|\{[^{}]*(?:\{[^{}]*\}[^{}]*){0,8}\}))?){0,32}/
    .source;
const NAME = /[A-Za-z][A-Za-z\d.:-]*/.source;
export const WHOLE_TAG = new RegExp(`<${NAME}${ATTRIBUTES}\\s*/?>|</${NAME}\\s*>`, "y");
/** Without an equals sign, "a <b and so on" is far likelier to be prose than half of a tag. */
const UNFINISHED_TAG = new RegExp(
  `<${NAME}(?:\\s*$|(?=\\s[^<>=]*=)${ATTRIBUTES}\\s*(?:=\\s*(?:"[^"]*|'[^']*)?)?$)`,
  "y",
);
const COMMENT_OR_THE_LIKE = /<(?:!--|\?(?:php|[^<>]*>)|![A-Z][^<>]*>|!\[CDATA\[)/y;

/** As in the reference parser. It keeps a line of "](" over and over from being quadratic. */
const DEEPEST_PARENTHESES = 32;

export interface InlineState {
  /** The length of the run of backticks that will end the open code span. */
  ticks: number;
  brackets: number;
  /** The line before ended just where a link's destination was to come. */
  awaitsDestination: boolean;
}

function readMath(line: Line, at: number): number {
  const end = line.endOf(MATH, at);
  return end < 0 || isBetweenPrices(line.text.slice(at + 1, end - 1)) ? at + 1 : line.hide(at, end);
}

function inTitle(word: string, opener: string): string {
  return opener === "(" ? word.replace(/[\\()]/g, "\\$&") : withBackslashes(word, opener);
}

export class InlineReader {
  state: InlineState = { ticks: 0, brackets: 0, awaitsDestination: false };

  constructor(
    private readonly options: MarkdownRules,
    private readonly markup: MarkupFilter,
    private readonly script?: ContextFilter,
  ) {}

  endParagraph(): void {
    this.state = { ticks: 0, brackets: 0, awaitsDestination: false };
    this.markup.rest();
  }

  read(line: Line, from: number): void {
    const { state, markup } = this;
    let at = from;
    if (state.ticks > 0) at = this.resumeCode(line, at);
    else if (state.awaitsDestination) at = this.readDestination(line, at);
    while (at < line.text.length) {
      if (!markup.isAtRest) at = markup.step(line, at);
      else {
        const special = line.endOf(SPECIAL, at) - 1;
        if (special < 0) return;
        at = this.readSpecial(line, special);
      }
    }
  }

  /** Hides the destination of a link, if one begins at `from`. Its title is left, as prose. */
  readDestination(line: Line, from: number): number {
    const { text } = line;
    const start = line.skipSpaces(from);
    this.state.awaitsDestination = start === text.length;
    let end = line.endOf(POINTED_DESTINATION, start);
    if (end < 0) {
      end = start;
      for (let depth = 0; end < text.length && text[end] > " "; end++) {
        if (text[end] === "\\") end++;
        else if (text[end] === "(" && ++depth > DEEPEST_PARENTHESES) return from;
        else if (text[end] === ")" && depth-- === 0) break;
      }
    }
    if (line.endOf(AFTER_DESTINATION, end) < 0) return from;
    line.blank(start, end);
    const title = line.match(TITLE, end);
    if (title) line.markEscaped(end, end + title[0].length, (word) => inTitle(word, title[0].trim()[0]));
    return end;
  }

  private readSpecial(line: Line, at: number): number {
    const character = line.text[at];
    const pattern = NOT_PROSE[character];
    const end = pattern ? line.endOf(pattern, at) : -1;
    if (end > 0) {
      line.blank(at, end);
      return end;
    }
    switch (character) {
      case "\\":
        if (line.endOf(ESCAPED, at) < 0) return at + 1;
        line.decode(at, at + 2, line.text[at + 1]);
        return at + 2;
      case "`":
        return this.openCode(line, at);
      case "$":
        return readMath(line, at);
      case "{":
        return this.script ? this.script.enter(line, at, "braces") : this.readTemplate(line, at);
      case "&":
        return this.markup.step(line, at);
      case "<":
        return this.readAngle(line, at);
      case "[":
        this.state.brackets++;
        return at + 1;
      case "]":
        return this.closeBracket(line, at + 1);
      default:
        return at + 1;
    }
  }

  private readTemplate(line: Line, at: number): number {
    return Math.max(
      at + 1,
      this.options.markup.hasTemplates ? readTemplate(line, at, this.markup.state) : -1,
    );
  }

  private readAngle(line: Line, at: number): number {
    const named = line.endOf(NAMED_ELEMENT, at);
    if (named > 0) return line.hide(at, named);
    if (this.script && line.endOf(JSX_TAG, at) > 0 && !this.isSkipped(line, at))
      return this.script.enter(line, at, "tag");
    if (line.text[at + 1] === "%") return this.readTemplate(line, at);
    return this.opensMarkup(line, at) ? this.markup.step(line, at) : at + 1;
  }

  /** A script or a style holds an expression in MDX, which hides it. */
  private isSkipped(line: Line, at: number): boolean {
    const name = line.match(/<([\w-]+)/y, at)?.[1] ?? "";
    const isPlain = name !== "script" && name !== "style" && line.endOf(WHOLE_TAG, at) > 0;
    return isPlain && this.options.markup.skipped.has(name.toLowerCase());
  }

  private opensMarkup(line: Line, at: number): boolean {
    return (
      line.endOf(WHOLE_TAG, at) > 0 ||
      line.endOf(COMMENT_OR_THE_LIKE, at) > 0 ||
      (this.options.hasMultilineTags && line.endOf(UNFINISHED_TAG, at) > 0)
    );
  }

  private openCode(line: Line, at: number): number {
    const { text } = line;
    const end = line.endOf(TICKS, at);
    // One that was typed for an apostrophe, or that stands alone, is not taken to open a span of several lines.
    const isStray =
      end === at + 1 && (/\w/.test(text.charAt(at - 1)) || text[end] === " ") && !text.includes("`", end);
    if (isStray) return end;
    this.state.ticks = end - at;
    return this.readCode(line, at, end);
  }

  private endOfCode(line: Line, from: number): number {
    let run = line.match(TICKS, from);
    while (run && run[0].length !== this.state.ticks) run = line.match(TICKS, TICKS.lastIndex);
    return run ? TICKS.lastIndex : -1;
  }

  private readCode(line: Line, start: number, from: number): number {
    const end = this.endOfCode(line, from);
    if (end > 0) this.state.ticks = 0;
    return line.hideCode(start, end > 0 ? end : line.text.length);
  }

  /** A span of three lines is rarer than a backtick that was never closed, so a line of prose ends it. */
  private resumeCode(line: Line, at: number): number {
    if (this.endOfCode(line, at) > 0 || !readsAsProse(line.text)) return this.readCode(line, at, at);
    this.state.ticks = 0;
    return at;
  }

  private closeBracket(line: Line, after: number): number {
    if (this.state.brackets === 0) return after;
    this.state.brackets--;
    if (line.text[after] === "(") return this.readDestination(line, after + 1);
    const end = this.options.skipsLabels ? line.endOf(LABEL, after) : -1;
    // In "[a][b](c)" the second pair is the text of a link.
    if (end < 0 || line.text[end] === "(") return after;
    line.blank(after, end);
    return end;
  }
}
