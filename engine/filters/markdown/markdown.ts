/**
 * CommonMark with GitHub's extensions, front matter and embedded HTML.
 *
 * This is the first phase of CommonMark's own strategy, which goes a line at a time. A line first continues
 * the open containers (quotes and list items), then may open more, and what is left of it belongs to a
 * leaf: a paragraph, code, or HTML. Start at `read`. The text of paragraphs goes on to `InlineReader`.
 */
import type { Settings } from "../../config/settings.ts";
import type { Destination } from "../filter.ts";
import { type Line, LineFilter } from "../line-filter.ts";
import { MarkupFilter, MarkupRules, type MarkupState } from "../markup/markup.ts";
import { Cursor } from "./cursor.ts";
import { type InlineOptions, InlineReader, type InlineState, WHOLE_TAG } from "./inline.ts";

const CODE_INDENT = 4;
/** Each line is matched against every open container, so their number has a bound. Deeper markers are text. */
const DEEPEST = 64;
/** A container is the indent that its content has, or this for a block quote. */
const QUOTE = 0;

const MARKER_START = /[-+*\d>[!?]/y;
const LEAF_START = /[-=*_#`~$<[:|ie]/y;
const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;
const INTERRUPTING_MARKER = /(?:[-+*]|1[.)])[ \t]+\S/y;
/** A footnote, or an admonition of MkDocs. What follows either is indented, and is not code. */
const HANGING_MARKER = /\[\^[^\s[\]]+\]:|(?:!!!|\?\?\?\+?) [\w-]+/y;
const RULE = /(?:-[- \t]*|\*[* \t]*|_[_ \t]*)$/y;
const UNDERLINE = /(?:-+|=+)[ \t]*$/y;
const HEADING = /#{1,6}(?=[ \t]|$)/y;
const FENCE = /`{3,}(?=[^`]*$)|~{3,}|\$\$(?=[^$]*$)/y;
const DEFINITION = /\[(?:\\.|[^[\]\\]){1,999}\]:(?=\s*(?:\S+(?:\s+["'(].*|\s*))?$)/y;
const DIRECTIVE = /:{3,} ?[\w-]*/y;
const MODULE_LINE = /import (?:["'{]|[\w*][^"']{0,200} from ["'])|export (?:const|default|function) /y;
const BLOCK_TAG = /<(\/?)([A-Za-z][A-Za-z\d]*)(?=[\s>]|\/>|$)/y;
const BLOCK_COMMENT = /<(?:!--|\?|![A-Z[])/y;
const FRONT_MATTER_LINE = /^(?:[\s#[\]{}]|- |$|[^\s:=]+(?: [^\s:=]+){0,2} *(?::(?:\s|$)|=))/;

export class MarkdownRules implements InlineOptions {
  readonly skipsLabels: boolean;
  readonly hasMultilineTags: boolean;
  readonly rawTags: readonly string[];
  readonly blockTags: readonly string[];
  readonly markup: MarkupRules;

  constructor(settings: Settings) {
    const inLowerCase = (tags: string[]): string[] => tags.map((tag) => tag.toLowerCase());
    this.skipsLabels = settings.flag("markdown-skip-ref-labels");
    this.hasMultilineTags = settings.flag("markdown-multiline-tags");
    this.rawTags = inLowerCase(settings.list("markdown-raw-start-tags"));
    this.blockTags = inLowerCase(settings.list("markdown-block-start-tags"));
    // Aspell's manual gives embedded HTML to the html filter, and its program gives it to sgml.
    this.markup = new MarkupRules(
      true,
      [...settings.list("html-check"), ...settings.list("sgml-check")],
      [...settings.list("html-skip"), ...settings.list("sgml-skip")],
    );
  }
}

interface Blocks {
  containers: number[];
  leaf: "start" | "front matter" | "none" | "paragraph" | "fence" | "module" | "html" | "html comment";
  /** What ends front matter, a fence, or HTML that a blank line does not. */
  closer: string;
}

interface State {
  blocks: Blocks;
  inline: InlineState;
  markup: MarkupState;
}

export class MarkdownFilter extends LineFilter {
  private blocks: Blocks = { containers: [], leaf: "start", closer: "" };
  private readonly markup: MarkupFilter;
  private readonly inline: InlineReader;

  constructor(private readonly rules: MarkdownRules) {
    super();
    this.markup = new MarkupFilter(rules.markup);
    this.inline = new InlineReader(rules, this.markup);
  }

  get state(): State {
    return { blocks: this.blocks, inline: this.inline.state, markup: this.markup.state };
  }

  set state({ blocks, inline, markup }: State) {
    this.blocks = blocks;
    this.inline.state = inline;
    this.markup.state = markup;
  }

  encode(word: string, destination: Destination): string {
    return this.markup.encodeLetters(
      word.replace(/[\\`*[\]<]|(?<!\w)_|_(?!\w)|&(?=#?\w+;)/g, "\\$&"),
      destination,
    );
  }

  protected read(line: Line): void {
    if (this.readFrontMatter(line)) return line.blank();
    const { blocks } = this;
    const cursor = new Cursor(line);
    const continued = this.continueContainers(cursor);
    if (continued === blocks.containers.length && this.continueLeaf(line, cursor)) return;
    const hasOpened = this.openContainers(cursor, continued);
    const depth = hasOpened ? blocks.containers.length : continued;
    if (cursor.isAtEnd) return this.begin("none", depth);
    if (cursor.indent >= CODE_INDENT && blocks.leaf !== "paragraph") {
      this.begin("none", depth);
      return line.blank(cursor.at);
    }
    if (cursor.indent < CODE_INDENT && cursor.lengthOf(LEAF_START) > 0 && this.openLeaf(line, cursor, depth))
      return;
    // A paragraph goes on even in a line that lacks its containers' markers.
    if (blocks.leaf !== "paragraph") this.begin("paragraph", depth);
    this.inline.read(line, cursor.at);
  }

  /** Ends the open leaf, and every container deeper than `depth`. */
  private begin(leaf: Blocks["leaf"], depth: number, closer = ""): void {
    const { blocks } = this;
    if (blocks.leaf !== "none") this.inline.endParagraph();
    if (depth < blocks.containers.length) blocks.containers.length = depth;
    blocks.leaf = leaf;
    blocks.closer = closer;
  }

  /** A document may also open with a rule. The first line that could not be YAML or TOML shows that it did. */
  private readFrontMatter({ text }: Line): boolean {
    const { leaf, closer } = this.blocks;
    if (leaf !== "start" && leaf !== "front matter") return false;
    const mark = text.trimEnd();
    const opens = leaf === "start" && (mark === "---" || mark === "+++");
    const goesOn = leaf === "front matter" && mark !== closer && FRONT_MATTER_LINE.test(text);
    this.begin(opens || goesOn ? "front matter" : "none", 0, opens ? mark : closer);
    return opens || goesOn || (leaf === "front matter" && (mark === closer || mark === "..."));
  }

  /** How many of the open containers the line is in. */
  private continueContainers(cursor: Cursor): number {
    const { containers } = this.blocks;
    for (let depth = 0; depth < containers.length; depth++) {
      const indent = containers[depth];
      if (indent === QUOTE) {
        if (cursor.character !== ">" || cursor.indent >= CODE_INDENT) return depth;
        cursor.passMarker(1);
      } else if (cursor.indent < indent && !cursor.isAtEnd) return depth;
      cursor.takeIndent(indent === QUOTE ? 1 : indent);
    }
    return containers.length;
  }

  private openContainers(cursor: Cursor, continued: number): boolean {
    const { blocks } = this;
    let depth = continued;
    while (depth < DEEPEST && cursor.indent < CODE_INDENT && cursor.lengthOf(MARKER_START) > 0) {
      const interrupts = blocks.leaf === "paragraph" && depth === blocks.containers.length;
      const container = this.readMarker(cursor, interrupts);
      if (container === undefined) break;
      this.begin("none", depth++);
      blocks.containers.push(container);
    }
    return depth > continued;
  }

  private readMarker(cursor: Cursor, interrupts: boolean): number | undefined {
    const { indent } = cursor;
    if (cursor.character === ">") {
      cursor.passMarker(1);
      cursor.takeIndent(1);
      return QUOTE;
    }
    const hanging = cursor.lengthOf(HANGING_MARKER);
    if (hanging > 0) {
      cursor.passMarker(hanging);
      cursor.takeIndent(cursor.indent);
      return CODE_INDENT;
    }
    const length = cursor.lengthOf(LIST_MARKER);
    if (length === 0 || (interrupts && cursor.lengthOf(INTERRUPTING_MARKER) === 0)) return undefined;
    if (isRule(cursor)) return undefined;
    cursor.passMarker(length);
    const gap = cursor.isAtEnd || cursor.indent > CODE_INDENT ? 1 : cursor.indent;
    cursor.takeIndent(gap);
    return indent + length + gap;
  }

  /** Whether the line belongs to an open leaf in which Markdown means nothing. */
  private continueLeaf(line: Line, cursor: Cursor): boolean {
    const { leaf, closer, containers } = this.blocks;
    if (leaf === "fence") {
      const rest = line.text.slice(cursor.at).trimEnd();
      const closes =
        closer === "$$"
          ? rest.endsWith(closer) || !rest
          : rest.startsWith(closer) && cursor.indent < CODE_INDENT && cursor.lengthOf(FENCE) === rest.length;
      if (closes) this.begin("none", containers.length);
      line.blank(cursor.at);
    } else if (leaf === "module" && !cursor.isAtEnd) line.blank(cursor.at);
    else if (leaf === "html" || leaf === "html comment") {
      // A blank line ends the block, but the browser would still be in its comment or its <pre>.
      const { skipping, place } = this.markup.state;
      if (cursor.isAtEnd && !closer && !skipping && (this.markup.isAtRest || place !== "text")) return false;
      this.readHtml(line, cursor.at);
    } else return false;
    return true;
  }

  private openLeaf(line: Line, cursor: Cursor, depth: number): boolean {
    const { at } = cursor;
    const isInParagraph = this.blocks.leaf === "paragraph";
    const fence = cursor.lengthOf(FENCE);
    if (fence > 0) this.begin("fence", depth, line.text.slice(at, at + fence));
    else if (isRule(cursor) || (isInParagraph && cursor.lengthOf(UNDERLINE) > 0)) this.begin("none", depth);
    else if (!isInParagraph && at === 0 && cursor.lengthOf(MODULE_LINE) > 0) this.begin("module", depth);
    else if (cursor.character === "<") return this.openHtml(line, at, depth);
    else return this.readOneLineLeaf(line, cursor, depth);
    line.blank(at);
    return true;
  }

  /** A heading, a link's definition, a directive, or a row of a table. */
  private readOneLineLeaf(line: Line, cursor: Cursor, depth: number): boolean {
    const { at } = cursor;
    const label = cursor.lengthOf(DEFINITION);
    const marker =
      label || cursor.lengthOf(HEADING) || cursor.lengthOf(DIRECTIVE) || Number(cursor.character === "|");
    if (marker === 0) return false;
    this.begin("paragraph", depth);
    if (label === 0 || this.rules.skipsLabels) line.blank(at, at + marker);
    const rest = label > 0 ? this.inline.readDestination(line, at + label) : at + marker;
    if (this.inline.state.awaitsDestination) return true;
    this.inline.read(line, rest);
    this.begin("none", depth);
    return true;
  }

  private openHtml(line: Line, at: number, depth: number): boolean {
    const { rawTags, blockTags } = this.rules;
    const [, slash, written = ""] = line.match(BLOCK_TAG, at) ?? [];
    const name = written.toLowerCase();
    const isAlone = (): boolean =>
      line.skipSpaces(Math.max(at, line.endOf(WHOLE_TAG, at))) === line.text.length;
    if (!slash && rawTags.includes(name)) this.begin("html", depth, `</${name}>`);
    else if (line.endOf(BLOCK_COMMENT, at) > 0) this.begin("html comment", depth);
    else if (blockTags.includes(name) || (this.blocks.leaf !== "paragraph" && isAlone()))
      this.begin("html", depth);
    else return false;
    this.readHtml(line, at);
    return true;
  }

  private readHtml(line: Line, at: number): void {
    const { leaf, closer, containers } = this.blocks;
    this.markup.read(line, at);
    const isOver =
      leaf === "html comment" ? this.markup.isAtRest : closer && line.text.toLowerCase().includes(closer);
    if (isOver) this.begin("none", containers.length);
  }
}

function isRule(cursor: Cursor): boolean {
  return cursor.lengthOf(RULE) > 0 && cursor.lengthOf(/(?:\S[ \t]*){3}/y) > 0;
}
