/** The text of a paragraph of AsciiDoc: hides monospace, passthroughs, attributes and the targets of macros. */
import type { Line } from "../line-filter.ts";
import { decodeReference } from "../markup/entities.ts";
import { readsAsProse } from "../prose.ts";
import {
  type Action,
  asCode,
  asMarkup,
  asText,
  type OpenSpan,
  openCodeSpan,
  resumeCodeSpan,
  Spans,
} from "../spans.ts";

const NAMED_ATTRIBUTE = /(?:^|,)\s*([\w-]{1,40})=("[^"]*"|'[^']*'|[^,]*)/g;
const SHOWN_ATTRIBUTE = /^(?:alt|title|caption|reftext|citetitle|attribution)$/;

/** Hides the named attributes of a list, but for the values that readers see. */
export function hideNamedAttributes(list: Line, showsOthers: boolean): void {
  let at = 0;
  for (const { 0: attribute, 1: name, 2: value, index } of list.text.matchAll(NAMED_ATTRIBUTE)) {
    const end = index + attribute.length;
    list.blank(showsOthers ? index : at, SHOWN_ATTRIBUTE.test(name) ? end - value.length : end);
    at = end;
  }
  if (!showsOthers) list.blank(at);
}

function readMacro(line: Line, start: number, end: number): number {
  const close = line.endOf(/[^[\]]*\]/y, end);
  const hasAttributes = close > 0 && !line.text.startsWith("footnote", start);
  if (hasAttributes) hideNamedAttributes(line.part(end, close - 1), true);
  return line.hide(start, end);
}

/** It is monospace in the older dialect, and now only text without markup. */
function readPassthrough(line: Line, start: number, end: number): number {
  return readsAsProse(line.text.slice(start + 1, end - 1).replace(/^\d+ /, "a "))
    ? end
    : line.hideCode(start, end);
}

function readMonospace(line: Line, start: number, end: number, span: OpenSpan): number {
  const ticks = line.text.slice(start, end);
  // The older AsciiDoc quotes `so' and ``so''.
  const isQuote = line.endOf(ticks === "`" ? /[^`']*\w'(?!\w)[^`]*(?:$|[\s(]`)/y : /[^`]*(?:''|$)/y, end) > 0;
  return isQuote ? end : openCodeSpan(line, start, end, ticks, span);
}

/** A macro is found by its colon, and begins with the name before that. */
function withName(action: Action<OpenSpan>): Action<OpenSpan> {
  return (line, colon, end, span) => {
    let start = colon;
    while (start > 0 && /[a-z\d-]/.test(line.text[start - 1])) start--;
    return action(line, start, end, span);
  };
}

const SPANS = new Spans<OpenSpan>([
  [/\\[`+<[]|["']`(?<![^\s([]..)(?=\w)|`["'](?<=[^\s([]..)/, asText],
  [/``|`(?<!\w`)(?=\S)/, readMonospace],
  [/\+\+\+.{1,400}?\+\+\+|\+\+(?<!\w..)[^\s+].{0,200}?\+\+|\$\$[^$]+\$\$/, asCode],
  [/\+(?<![\w+]\+)[^\s+](?:[^+]{0,200}[^\s+])?\+(?![\w+])/, readPassthrough],
  [/:(?<=\b(?:kbd|pass):)[a-z,]{0,40}\[(?:\\\]|[^\]]){0,400}\]/, withName(asCode)],
  [
    /:(?<=\b(?:stem|latexmath|asciimath|indexterm|icon|anchor):)[\w-]{0,80}\[(?:\\\]|[^\]]){0,400}\]/,
    withName(asMarkup),
  ],
  [/:(?<=(?<![\w-])[a-z][a-z\d-]{1,20}:)(?:[^\s:[][^\s[]{0,500})?\[/, withName(readMacro)],
  [/\{[\w-]{1,60}\}[^\s[{]{0,200}\[/, readMacro],
  [/\{\w[\w:-]{0,60}\}/, asMarkup],
  [/<<[\w#/.:{][^<>,]{0,200}(?:,|>>)/, asMarkup],
  [/\[\[\[?[\w:][\w:.-]{0,200}(?:,|\]\])|\[[.#]?[\w.#%-]{1,100}\](?=[#*_`])|\[#[\w-]+\]/, asMarkup],
  [/\(\(\([^()]*\)\)\)/, asMarkup],
  [/&(?=#?\w{1,32};)/, (line, start) => decodeReference(line, start)[1]],
]);

export function readInline(line: Line, from: number, span: OpenSpan): void {
  SPANS.read(line, resumeCodeSpan(line, from, span), span);
}
