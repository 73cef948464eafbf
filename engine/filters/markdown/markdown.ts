/**
 * CommonMark with GitHub's extensions, front matter and embedded HTML.
 *
 * This is the first phase of CommonMark's own strategy, which goes a line at a time. A line first continues
 * the open containers (quotes and list items), then may open more, and what is left of it belongs to a
 * leaf: a paragraph, code, or HTML. Start at `read`. The text of paragraphs goes on to `InlineReader`.
 *
 * MDX is the same without indented code and HTML blocks. Its tags, expressions and modules go to the context filter,
 * which keeps the lines until they are closed.
 */
import { ContextFilter, type ContextState } from "../code/context.ts";
import type { Destination } from "../escapes.ts";
import { type Line, LineFilter } from "../line-filter.ts";
import { MarkupFilter, type MarkupState } from "../markup/markup.ts";
import { isBetweenPrices } from "../prose.ts";
import type { SafeSpans } from "../safe-spans.ts";
import { Cursor } from "./cursor.ts";
import { FrontMatter, type FrontMatterState } from "./front-matter.ts";
import { InlineReader, type InlineState, WHOLE_TAG } from "./inline.ts";
import { type MarkdownRules, PROSE_DIRECTIVE } from "./rules.ts";
import { vouchForMarkdown } from "./safe.ts";

const CODE_INDENT = 4;
/** Each line is matched against every open container, so their number has a bound. Deeper markers are text. */
const DEEPEST = 64;
/** A container is the indent that its content has, or this for a block quote. */
const QUOTE = 0;

const MARKER_START = /[-+*\d>[!?=:]/y;
const LEAF_START = /[-=*_#`~$<[:|{\\]|import |export /y;
const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;
const INTERRUPTING_MARKER = /(?:[-+*]|1[.)])[ \t]+\S/y;
/** A footnote, a definition, or an admonition or a tab of MkDocs. What follows each is indented, and is not code. */
const HANGING_MARKER = /\[\^[^\s[\]]+\]:|(?:!!!|\?\?\?\+?) [\w-]+|===[+!]? (?=")|:(?= {1,3}\S|\t)/y;
const RULE = /(?:-[- \t]*|\*[* \t]*|_[_ \t]*)$/y;
const UNDERLINE = /(?:-+|=+)[ \t]*$/y;
const HEADING = /#{1,6}(?=[ \t]|$)/y;
const FENCE = /`{3,}(?=[^`]*$)|~{3,}|\$\$(?=[^$]*$)/y;
const DEFINITION = /\[(?:\\.|[^[\]\\]){1,999}\]:(?=\s*(?:\S+(?:\s+["'(].*|\s*))?$)/y;
const WITH_PATH = /\[[^[\]]*\]:\s*\S{0,200}[/#.]\w/y;
const DIRECTIVE = /:{3,} ?[\w-]*/y;
const MODULE = /(?:import|export) /y;
/** Some sites read `.md` as MDX. No sentence looks like this. */
const IMPORT_LINE = /import (?:[\w*{][\w*{}, ]{0,200} from )?["'][^"' ]+["'];?\s*$/y;
/** After an empty line, it shows that the brace or the tag before it was never closed. */
const NEW_BLOCK = /^(?:#{1,6} |```|[A-Z][a-z]* [a-z])/;
const LIQUID_CODE = /\{%-? *(highlight|codeblock)\b[^{}]*%\}\s*$/y;
const MATH_ENVIRONMENT =
  /\\begin\{((?:equation|align|alignat|aligned|eqnarray|gather|multline|split|array|cases|[pbv]?matrix)\*?)\}/y;
const BLOCK_TAG = /<(\/?)([A-Za-z][A-Za-z\d]*)(?=[\s>]|\/>|$)/y;
const BLOCK_COMMENT = /<(?:!--|\?|![A-Z[])/y;

interface Blocks {
  containers: number[];
  leaf: "none" | "paragraph" | "fence" | "math" | "liquid" | "html" | "html comment";
  /** What ends a fence, math, Liquid's code, or HTML that a blank line does not. */
  closer: string;
  /** The lengths of the open fences that hold prose. */
  directives: number[];
  /** In MDX, the line before was empty. */
  isAfterBlank: boolean;
}

export interface MarkdownState {
  blocks: Blocks;
  frontMatter: FrontMatterState;
  inline: InlineState;
  markup: MarkupState;
  script?: ContextState;
}

export class MarkdownFilter extends LineFilter {
  private blocks: Blocks = { containers: [], leaf: "none", closer: "", directives: [], isAfterBlank: false };
  private readonly frontMatter: FrontMatter;
  private readonly markup: MarkupFilter;
  private readonly inline: InlineReader;
  private readonly script: ContextFilter | undefined;
  /** The indent from which a line is code. */
  private readonly codeIndent: number;

  constructor(private readonly rules: MarkdownRules) {
    super();
    this.markup = new MarkupFilter(rules.markup);
    this.frontMatter = new FrontMatter(rules.checkedKeys);
    this.script = rules.script && new ContextFilter(rules.script);
    this.inline = new InlineReader(rules, this.markup, this.script);
    this.codeIndent = rules.script ? Infinity : CODE_INDENT;
  }

  get state(): MarkdownState {
    const { blocks, frontMatter, inline, markup, script } = this;
    return {
      blocks,
      frontMatter: frontMatter.state,
      inline: inline.state,
      markup: markup.state,
      script: script?.state,
    };
  }

  set state({ blocks, frontMatter, inline, markup, script }: MarkdownState) {
    this.blocks = blocks;
    this.frontMatter.state = frontMatter;
    this.inline.state = inline;
    this.markup.state = markup;
    if (this.script && script) this.script.state = script;
  }

  encode(word: string, destination: Destination): string {
    const escaped = word.replace(/[\\`*[\]<|]|(?<!\w)_|_(?!\w)|&(?=#?\w+;)/g, "\\$&");
    return this.markup.encodeLetters(this.script ? escaped.replace(/[{}]/g, "\\$&") : escaped, destination);
  }

  vouch(safe: SafeSpans): void {
    vouchForMarkdown(safe);
  }

  protected read(line: Line): void {
    if (this.frontMatter.state.closer && this.frontMatter.read(line)) return;
    if (this.script && this.continueScript(line, this.script)) return;
    const { blocks } = this;
    const cursor = new Cursor(line);
    const continued = this.continueContainers(cursor);
    if (continued === blocks.containers.length && this.continueLeaf(line, cursor)) return;
    const hasOpened = this.openContainers(cursor, continued);
    const depth = hasOpened ? blocks.containers.length : continued;
    if (cursor.isAtEnd) return this.begin("none", depth);
    if (cursor.indent >= this.codeIndent && blocks.leaf !== "paragraph") {
      this.begin("none", depth);
      line.hideCode(cursor.at);
      return;
    }
    if (
      cursor.indent < this.codeIndent &&
      cursor.lengthOf(LEAF_START) > 0 &&
      this.openLeaf(line, cursor, depth)
    )
      return;
    // A paragraph goes on even in a line that lacks its containers' markers.
    if (blocks.leaf !== "paragraph") this.begin("paragraph", depth);
    line.allow(cursor.at);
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

  /** Whether the line began within JavaScript. */
  private continueScript(line: Line, script: ContextFilter): boolean {
    const { blocks } = this;
    const isAbandoned = blocks.isAfterBlank && !script.isInString && NEW_BLOCK.test(line.text);
    blocks.isAfterBlank = line.isBlank;
    if (!script.isEntered) return false;
    if (isAbandoned || (line.isBlank && script.isBalanced)) {
      script.leave();
      this.begin("none", 0);
      return false;
    }
    this.inline.read(line, script.resume(line, 0));
    return true;
  }

  /** How many of the open containers the line is in. */
  private continueContainers(cursor: Cursor): number {
    const { containers } = this.blocks;
    for (let depth = 0; depth < containers.length; depth++) {
      const indent = containers[depth];
      if (indent === QUOTE) {
        if (cursor.character !== ">" || cursor.indent >= this.codeIndent) return depth;
        cursor.passMarker(1);
      } else if (cursor.indent < indent && !cursor.isAtEnd) return depth;
      cursor.takeIndent(indent === QUOTE ? 1 : indent);
    }
    return containers.length;
  }

  private openContainers(cursor: Cursor, continued: number): boolean {
    const { blocks } = this;
    let depth = continued;
    while (depth < DEEPEST && cursor.indent < this.codeIndent && cursor.lengthOf(MARKER_START) > 0) {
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
    const gap = cursor.isAtEnd || cursor.indent > this.codeIndent ? 1 : cursor.indent;
    cursor.takeIndent(gap);
    return indent + length + gap;
  }

  /** Whether the line belongs to an open leaf in which Markdown means nothing. */
  private continueLeaf(line: Line, cursor: Cursor): boolean {
    const { leaf, closer, containers } = this.blocks;
    if (leaf === "fence") {
      const closes =
        line.text.startsWith(closer, cursor.at) &&
        cursor.indent < this.codeIndent &&
        line.skipSpaces(cursor.at + cursor.lengthOf(FENCE)) === line.text.length;
      if (closes) this.begin("none", containers.length);
      else line.markCode(cursor.at);
      line.blank(cursor.at);
    } else if (leaf === "math" || leaf === "liquid") {
      const found = line.text.indexOf(closer, cursor.at);
      if (found >= 0 || (leaf === "math" && cursor.isAtEnd)) this.begin("none", containers.length);
      else if (leaf === "liquid") line.markCode(cursor.at);
      const end = found >= 0 && leaf === "math" ? found + closer.length : line.text.length;
      if (line.hide(cursor.at, end) < line.text.length) {
        this.begin("paragraph", containers.length);
        this.inline.read(line, end);
      }
    } else if (leaf === "html" || leaf === "html comment") {
      // A blank line ends the block, but the browser would still be in its comment or its <pre>.
      const { markup } = this;
      const { skipping, place } = markup.state;
      const isOver = markup.isInPhrase || (!skipping && (markup.isAtRest || place !== "text"));
      if (cursor.isAtEnd && !closer && isOver) return false;
      this.readHtml(line, cursor.at);
    } else return false;
    return true;
  }

  private openLeaf(line: Line, cursor: Cursor, depth: number): boolean {
    const { at } = cursor;
    const isInParagraph = this.blocks.leaf === "paragraph";
    const fence = cursor.lengthOf(FENCE);
    if (fence > 0) return this.openFence(line, at, fence, depth);
    if (isRule(cursor) || (isInParagraph && cursor.lengthOf(UNDERLINE) > 0)) {
      this.begin("none", depth);
      line.blank(at);
      return true;
    }
    switch (cursor.character) {
      case "<":
        return !this.script ? this.openHtml(line, at, depth) : this.openComment(line, at, depth);
      case "i":
      case "e":
        return !isInParagraph && at === 0 && this.openModule(line, depth);
      case "{":
      case "\\":
        return this.openEnvironment(line, at, depth);
      default:
        return this.readOneLineLeaf(line, cursor, depth);
    }
  }

  private openFence(line: Line, at: number, length: number, depth: number): boolean {
    const { directives } = this.blocks;
    const end = at + length;
    const title = line.endOf(PROSE_DIRECTIVE, end);
    if (line.text[at] === "$") {
      if (isBetweenPrices(line.text.slice(end))) return false;
      this.begin("math", depth, "$$");
    } else if (title > 0 && directives.length < DEEPEST) {
      directives.push(length);
      this.begin("paragraph", depth);
      this.inline.read(line, line.hide(at, title));
      return true;
    } else if (length >= (directives.at(-1) ?? Infinity) && line.skipSpaces(end) === line.text.length) {
      directives.pop();
      this.begin("none", depth);
    } else this.begin("fence", depth, line.text.slice(at, end));
    line.blank(at);
    return true;
  }

  private openModule(line: Line, depth: number): boolean {
    if (line.endOf(this.script ? MODULE : IMPORT_LINE, 0) < 0) return false;
    this.begin("none", depth);
    if (this.script) this.script.enter(line, 0, "module");
    else line.hideCode();
    return true;
  }

  /** TeX's displayed math, or a block of code as Liquid writes it. */
  private openEnvironment(line: Line, at: number, depth: number): boolean {
    const math = line.match(MATH_ENVIRONMENT, at);
    const liquid = this.rules.markup.hasTemplates && line.match(LIQUID_CODE, at);
    if (math)
      this.begin(line.text.includes(`\\end{${math[1]}}`) ? "none" : "math", depth, `\\end{${math[1]}}`);
    else if (liquid) this.begin("liquid", depth, `end${liquid[1]}`);
    else return false;
    line.blank(at);
    return true;
  }

  /** A heading, a link's definition, a directive, or a row of a table. */
  private readOneLineLeaf(line: Line, cursor: Cursor, depth: number): boolean {
    const { at } = cursor;
    // A definition cannot interrupt a paragraph, but one with a path is no prose wherever it stands.
    const mayDefine = this.blocks.leaf !== "paragraph" || cursor.lengthOf(WITH_PATH) > 0;
    const label = mayDefine ? cursor.lengthOf(DEFINITION) : 0;
    const marker =
      label || cursor.lengthOf(HEADING) || cursor.lengthOf(DIRECTIVE) || Number(cursor.character === "|");
    if (marker === 0) return false;
    this.begin("paragraph", depth);
    if (cursor.character === "#") line.allowHeading(at + marker);
    else if (cursor.character === "|") line.allow(at);
    if (label === 0 || this.rules.skipsLabels) line.blank(at, at + marker);
    const rest = label > 0 ? this.inline.readDestination(line, at + label) : at + marker;
    if (label > 0 && this.inline.state.awaitsDestination) return true;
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
    else if (blockTags.includes(name) || (this.blocks.leaf !== "paragraph" && isAlone()))
      this.begin("html", depth);
    else return this.openComment(line, at, depth);
    this.readHtml(line, at);
    return true;
  }

  private openComment(line: Line, at: number, depth: number): boolean {
    if (line.endOf(BLOCK_COMMENT, at) < 0) return false;
    this.begin("html comment", depth);
    this.readHtml(line, at);
    return true;
  }

  private readHtml(line: Line, at: number): void {
    const { leaf, closer, containers } = this.blocks;
    line.markEscaped(at, line.text.length, (word, destination) => this.markup.encode(word, destination));
    line.allow(at);
    this.markup.read(line, at);
    const isOver =
      leaf === "html comment" ? this.markup.isAtRest : closer && line.text.toLowerCase().includes(closer);
    if (isOver) this.begin("none", containers.length);
  }
}

function isRule(cursor: Cursor): boolean {
  return cursor.lengthOf(RULE) > 0 && cursor.lengthOf(/(?:\S[ \t]*){3}/y) > 0;
}
