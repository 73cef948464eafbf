/**
 * The text of a paragraph or a heading: hides code, math, tags and the targets of links.
 *
 * A line cannot know whether the next will close its code span or its tag. It supposes so, and the end of
 * the paragraph closes whatever is still open.
 */
import type { Line } from "../line-filter.ts";
import type { MarkupFilter } from "../markup/markup.ts";

const SPECIAL = /[\\`<&[\]${@]|:(?=[a-z\d+-])/g;
const TICKS = /`+/g;
const ESCAPED = /\\[!-/:-@[-`{-~]/y;
const LABEL = /\[(?:\\.|[^[\]\\]){0,999}\]/y;
const AFTER_DESTINATION = /\s*(?:[)"'(]|$)/y;
const POINTED_DESTINATION = /<[^<>]*>/y;

/** What is hidden whole, by its first character. */
const NOT_PROSE: Readonly<Partial<Record<string, RegExp>>> = {
  "<": /<(?:[A-Za-z][A-Za-z\d+.-]{1,31}:[^\s<>]*|[^\s<>@]+@[^\s<>@]+)>/y,
  "[": /\[(?:\^[^\s[\]]+|![A-Z]+|[xX])\](?![([])/y,
  $: /\$\$[^$]+\$\$|\$[^\s$][^$]*(?<![\s\\])\$(?!\w)/y,
  ":": /(?<!\w):[a-z\d_+-]+:(?!\w)/y,
  "@": /(?<!\w)@[\w/-]+/y,
  "{": /\{\{[^{}]*\}\}|\{%[^{}]*%\}|\{(?:[#.:]|\/\*)[^{}]*\}/y,
};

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
const COMMENT_OR_THE_LIKE = /<(?:!--|\?|![A-Z]|!\[CDATA\[)/y;

/** As in the reference parser. It keeps a line of "](" over and over from being quadratic. */
const DEEPEST_PARENTHESES = 32;

export interface InlineOptions {
  readonly skipsLabels: boolean;
  readonly hasMultilineTags: boolean;
}

export interface InlineState {
  /** The length of the run of backticks that will end the open code span. */
  ticks: number;
  brackets: number;
  /** The line before ended just where a link's destination was to come. */
  awaitsDestination: boolean;
}

export class InlineReader {
  state: InlineState = { ticks: 0, brackets: 0, awaitsDestination: false };

  constructor(
    private readonly options: InlineOptions,
    private readonly markup: MarkupFilter,
  ) {}

  endParagraph(): void {
    this.state = { ticks: 0, brackets: 0, awaitsDestination: false };
    this.markup.rest();
  }

  read(line: Line, from: number): void {
    const { state, markup } = this;
    let at = from;
    if (state.ticks > 0) at = this.readCode(line, at, at);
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
      case "&":
        return this.markup.step(line, at);
      case "<":
        return this.opensMarkup(line, at) ? this.markup.step(line, at) : at + 1;
      case "[":
        this.state.brackets++;
        return at + 1;
      case "]":
        return this.closeBracket(line, at + 1);
      default:
        return at + 1;
    }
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

  private readCode(line: Line, start: number, from: number): number {
    let run = line.match(TICKS, from);
    while (run && run[0].length !== this.state.ticks) run = line.match(TICKS, TICKS.lastIndex);
    const end = run ? TICKS.lastIndex : line.text.length;
    if (run) this.state.ticks = 0;
    line.blank(start, end);
    return end;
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
