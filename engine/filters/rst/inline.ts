/** The text of a paragraph of reStructuredText: hides literals, roles, substitutions and the targets of links. */
import type { Line } from "../line-filter.ts";
import { readsAsProse } from "../prose.ts";
import { asMarkup, type OpenSpan, openCodeSpan, resumeCodeSpan, Spans } from "../spans.ts";
import type { RstRules } from "./rules.ts";

/** Roles that point at something. Their text is a label, unless a title comes before it. */
const REFERENCE_ROLE =
  /^(?:(?:std:|external[\w+]*:)*(?:ref|doc|term|numref)|download|pep|rfc|eq|cite.*|index)$/;
/** Where the line leaves a link open, its target may have begun. */
const TARGET = /<(?<!\\<)[^<>]*>$|(?:^|\s)<[^<>]*$/;
/** The end of a word whose stem is code: ``None``\ s. */
const SUFFIX = /\\ ?[a-z]{1,3}\b/y;

export interface InlineState extends OpenSpan {
  /** The text of a link, or of a role that is checked, goes on in the next line. */
  isInLink: boolean;
}

interface Context {
  readonly rules: RstRules;
  readonly state: InlineState;
}

function pastSuffix(line: Line, at: number): number {
  return line.hide(at, Math.max(at, line.endOf(SUFFIX, at)));
}

/** Shows the text up to the next backtick, but for a target at its end. */
function readLinkText(line: Line, from: number, state: InlineState): number {
  const close = line.find("`", from);
  const text = line.text.slice(from, close);
  const target = text.search(TARGET);
  state.isInLink = close === line.text.length;
  return line.hide(target < 0 ? close : from + target, Math.min(close + 1, line.text.length));
}

function readRole(line: Line, start: number, from: number, { rules, state }: Context): number {
  const role = line.text.slice(start + 1, from - 2).toLowerCase();
  const close = line.find("`", from);
  const text = line.text.slice(from, close);
  const target = text.search(TARGET);
  const isReference = REFERENCE_ROLE.test(role);
  const isOpen = close === line.text.length;
  const hasTitle = target > 0 && (isReference || /^[A-Za-z'’-]+ [A-Za-z][^(=]*$/.test(text.slice(0, target)));
  line.blank(start, from);
  if (rules.checkedRoles.has(role) || hasTitle || (isOpen && (isReference || readsAsProse(text))))
    return readLinkText(line, from, state);
  if (!isOpen && (isReference || role === "math")) return line.hide(from, close + 1);
  return pastSuffix(line, openCodeSpan(line, from, from, "`", state));
}

/** Text in single backticks is a link if an underscore follows. Otherwise most projects mean a name by it. */
function readInterpreted(line: Line, start: number, from: number, { rules, state }: Context): number {
  const close = line.find("`", from);
  const role = line.match(/:([\w.+-]{1,40}):/y, close + 1);
  const isText = role
    ? rules.checkedRoles.has(role[1])
    : close === line.text.length ||
      line.text[close + 1] === "_" ||
      line.text[start] === "_" ||
      /^[^=(]* [^=(]*$/.test(line.text.slice(from, Math.min(close, from + 200)));
  const end = isText ? readLinkText(line, from, state) : line.hideCode(start, close + 1);
  return role ? line.hide(end, end + role[0].length) : pastSuffix(line, end);
}

function readEscape(line: Line, start: number, end: number): number {
  if (line.text[start + 1] !== "'") return line.hide(start, end);
  line.decode(start, end, "'");
  return end;
}

const SPANS = new Spans<Context>([
  [/\\[^A-Za-z]/, readEscape],
  [
    /``(?<![A-Za-z\d`]``)(?=\S)/,
    (line, start, end, { state }) => {
      const after = openCodeSpan(line, start, end + 1, "``", state);
      return pastSuffix(line, line.hideCode(after, line.endOf(/`*/y, after)));
    },
  ],
  [/:(?<![A-Za-z\d]:)[A-Za-z][\w.+:-]{0,60}:`(?=[^\s`])/, readRole],
  [/(?<![\w`])_?`(?=[^\s`])(?!['"][\s.,)])/, readInterpreted],
  [/\|(?<![\w|]\|)[^\s|](?:[^|]{0,40}[^\s|])?\|(?![A-Za-z\d|])/, asMarkup],
  [/\[[#*]?[\w.-]{0,60}\]_/, asMarkup],
]);

export function readInline(line: Line, from: number, rules: RstRules, state: InlineState): void {
  let at = resumeCodeSpan(line, from, state);
  if (state.isInLink) {
    // A backtick that follows a space or a role opens something, so the link's own was a stray one.
    const isClosed = !/[\s:(]/.test(line.text.charAt(line.find("`", at) - 1));
    if (isClosed) at = readLinkText(line, at, state);
    else state.isInLink = false;
  }
  SPANS.read(line, at, { rules, state });
}
