/**
 * Emacs's Org: hides source blocks, keywords, properties, verbatim text, formulas and the targets of links.
 *
 * The start of a line says what it is. A headline ends whatever is open, as it does in Org itself.
 */
import type { Destination } from "./escapes.ts";
import { type Line, LineFilter } from "./line-filter.ts";
import { entityNames } from "./markup/entity-names.ts";
import { namedReference } from "./markup/entities.ts";
import { isBetweenPrices, readsAsProse } from "./prose.ts";
import { IN_DOLLARS, inParagraph, type SafeSpans } from "./safe-spans.ts";
import { asCode, asMarkup, type OpenSpan, resumeCodeSpan, Spans } from "./spans.ts";

const HEADLINE = /\*+ +(?:(?:TODO|DONE)\b)? *(?:\[#\w+\])?/y;
const TAGS = /[ \t]:[\w@#%:\xc0-\u1fff]+:[ \t]*$/g;
const BLOCK = /#\+begin_(\S+)/iy;
const KEYWORD = /#\+([^\s:[]+)(?:\[[^\]]*\])?:?/y;
const ENVIRONMENT = /\\begin\{([A-Za-z\d*]+)\}/y;
const DRAWER = /:[\w-]+:[ \t]*$/y;
const NOT_PROSE = /#(?: |$)|(?:CLOCK|SCHEDULED|DEADLINE|CLOSED): *[[<]|%%\(/y;
const FIXED_WIDTH = /:(?: |$)/y;
const NOT_CODE_BLOCK = /^(?:comment|export|html|latex)$/;

function readEntity(line: Line, start: number, end: number): number {
  const name = line.text.slice(start + 1, end).replace("{}", "");
  const character = Object.hasOwn(entityNames(), name) ? entityNames()[name] : "";
  // A Greek letter is a symbol here, and no part of a word.
  if (!/^[\xc0-\u017f’]$/.test(character)) return line.hide(start, end);
  line.decode(start, end, character);
  return end;
}

function readMath(line: Line, start: number, end: number): number {
  return isBetweenPrices(line.text.slice(start + 1, end - 1)) ? start + 1 : line.hide(start, end);
}

/** Only the next line can close it, and Org takes a marker with no closer for text. So it must look like code. */
function leaveOpen(line: Line, start: number, end: number, span: OpenSpan): number {
  const rest = line.text.slice(start + 1, end);
  if (readsAsProse(rest) || !/[-_(/:#*.]\w/.test(rest)) return start + 1;
  span.closer = line.text[start];
  return line.hideCode(start, end);
}

const SPANS = new Spans<OpenSpan>([
  [/=(?<![^\s('"{[|*/_-]=)\S(?:.{0,300}?\S)??=(?![^\s.,;:!?'")}[\]|*/_\\-])/, asCode],
  [/~(?<![^\s('"{[|*/_-]~)\S(?:.{0,300}?\S)??~(?![^\s.,;:!?'")}[\]|*/_\\-])/, asCode],
  [/[=~](?<![^\s(].)[A-Za-z(#:*][^=~]{0,50}$/, leaveOpen],
  [/\[\[(?:\\.|[^[\]\\]){1,2000}(?:\][[\]]|$)/, asMarkup],
  [/\[fn:[\w-]*[:\]]|\[cite[\w/-]*:|@(?<![^\s;:[]@)[\w:.-]*\w/, asMarkup],
  [/[<[]\d{4}-\d\d-\d\d[^<>[\]]{0,60}[>\]]|<<(?<!<<<)[^\s<>][^<>]*>>/, asMarkup],
  [/\bsrc_[\w+-]{1,30}(?:\[[^[\]]*\])?\{(?:[^{}]|\{[^{}]*\}){0,400}\}|\bcall_[\w-]{1,60}\([^()]*\)/, asCode],
  [/\{\{\{(?:kbd|results)\(.{0,200}?\)\}\}\}/, asCode],
  [/\{\{\{[\w-]+|@@[\w-]{1,30}:.{0,400}?@@/, asMarkup],
  [
    /\b(?:file|id|doi|info|elisp|shell|help|mailto|attachment|news|cite[a-z]{0,8}|ref):[^\s()<>[\]]+/,
    asMarkup,
  ],
  [/\\\(.{0,400}?\\\)|\\\[.{0,400}?\\\]|\\(?:(?:eq|auto|c)?ref|cite[a-z]{0,8}|label)\{[^{}]*\}/, asMarkup],
  [/\$\$[^$]+\$\$|\$(?<![\w$]\$)[^\s$](?:[^$]*[^\s$])?\$(?!\w)/, readMath],
  [/\\[A-Za-z]+(?:\{\})?/, readEntity],
]);

/** What the spans above hide only if it lies within one line: targets, verbatim text, formulas and macros. */
const KEPT = [
  inParagraph(/\[\[/, "\\]"),
  inParagraph(/<</, ">>"),
  inParagraph(/(?<![^\s('"{[|*/_-])([=~])(?=\S)/, "\\S\\1(?![^\\s.,;:!?'\")}[\\]|\\\\-])"),
  IN_DOLLARS,
  inParagraph(/\\[([]/, "\\\\[)\\]]"),
  inParagraph(/@@/, "@@"),
];

export interface OrgRules {
  readonly checkedKeywords: ReadonlySet<string>;
  readonly skippedBlocks: ReadonlySet<string>;
}

interface State extends OpenSpan {
  /** In lower case, what stands in the line that will end the lines being skipped. */
  end: string;
  isCode: boolean;
}

export class OrgFilter extends LineFilter {
  state: State = { closer: "", end: "", isCode: false };

  constructor(private readonly rules: OrgRules) {
    super();
  }

  encode(word: string, destination: Destination): string {
    return word.replaceAll("|", "\\vert{}").replace(/[\xc0-\xff’]/g, (character) => {
      if (destination.canHold(character)) return character;
      return `\\${namedReference(character).slice(1, -1)}{}`;
    });
  }

  vouch(safe: SafeSpans): void {
    const prose = safe.allowedText();
    safe.keepMatches(KEPT, prose);
    safe.keepBraces(/\{/g, prose);
    // A radio target makes a link of its words, wherever they stand.
    if (prose.includes("<<<")) safe.markHeading(0, prose.length);
  }

  protected read(line: Line): void {
    const { state } = this;
    const title = line.endOf(HEADLINE, 0);
    const at = line.skipSpaces(0);
    if (title > 0) {
      state.end = state.closer = "";
      line.blank(line.match(TAGS, title - 1)?.index ?? line.text.length);
      line.allowHeading(title);
      SPANS.read(line, line.hide(0, title), { closer: "" });
    } else if (state.end) this.skip(line, at);
    else if (at < line.text.length && !this.readElement(line, at)) {
      line.allow(at);
      SPANS.read(line, resumeCodeSpan(line, at, state), state);
    } else state.closer = "";
  }

  private skip(line: Line, at: number): void {
    const { state } = this;
    const text = line.text.trim().toLowerCase();
    const isFormula = !/^[#:]/.test(state.end);
    const isOver = isFormula
      ? text.includes(state.end) || (!text && state.end.length === 2)
      : text === state.end;
    if (state.isCode && !isOver) line.hideCode(at);
    else if (state.end !== ":end:") line.blank(at);
    else {
      const value = Math.max(at, line.endOf(/:\S+:/y, at));
      line.blank(at, value);
      if (/^:(?:description|alt_title|export_title):/.test(text) || readsAsProse(line.text.slice(value)))
        SPANS.read(line, value, { closer: "" });
      else line.blank(value);
    }
    if (isOver) state.end = "";
  }

  private skipTo(end: string, isCode: boolean): void {
    this.state.end = end.toLowerCase();
    this.state.isCode = isCode;
  }

  /** Whether the line is something other than a part of a paragraph, a list or a table. */
  private readElement(line: Line, at: number): boolean {
    if (!"#:\\$CSD%".includes(line.text[at])) return false;
    const block = line.match(BLOCK, at)?.[1].toLowerCase();
    const keyword = line.match(KEYWORD, at);
    const environment = line.match(ENVIRONMENT, at);
    const text = line.text.trim();
    if (block) {
      if (this.rules.skippedBlocks.has(block)) this.skipTo(`#+end_${block}`, !NOT_CODE_BLOCK.test(block));
    } else if (keyword) {
      if (this.rules.checkedKeywords.has(keyword[1].toLowerCase())) {
        SPANS.read(line, line.hide(at, at + keyword[0].length), this.state);
        return true;
      }
    } else if (environment) {
      if (!text.includes(`\\end{${environment[1]}}`)) this.skipTo(`\\end{${environment[1]}}`, false);
    } else if (text === "\\[" || text === "$$") this.skipTo(text === "$$" ? text : "\\]", false);
    else if (line.endOf(DRAWER, at) > 0) {
      if (text.toLowerCase() === ":properties:") this.skipTo(":end:", false);
    } else if (line.endOf(FIXED_WIDTH, at) > 0) line.markCode(at);
    else if (line.endOf(NOT_PROSE, at) < 0) return false;
    line.blank(at);
    return true;
  }
}
