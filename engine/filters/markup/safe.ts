/** What is safe to edit in HTML and XML. It follows the open elements, of which the filter knows only one. */
import type { FilterText } from "../filter-text.ts";
import { inDocument, type SafeSpans } from "../safe-spans.ts";
import { VOID } from "./rules.ts";

/** No branch fails once it has begun, which keeps the search linear. The groups are a tag's slash, name and attributes. */
const TOKEN =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<[!?][^>]*|<(\/?)([A-Za-z][^\s/<>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>=]+|=){0,2000})>?/g;
const ATTRIBUTE = /([^\s="']+)\s*=\s*("[^"]*"|'[^']*')|[^\s="']+/g;
const PROSE_ATTRIBUTE = /^(?:alt|title|placeholder|aria-label)$/i;
const RAW_END: Readonly<Partial<Record<string, RegExp>>> = { script: /<\/script|$/gi, style: /<\/style|$/gi };

// spellwright:off
/** Their text is code, a value that a form sends, a key to a translation, or struck out. */
const KEPT_ELEMENT =
  /^(?:script|style|pre|kbd|samp|tt|var|xmp|listing|plaintext|textarea|option|math|svg|del|s|strike|trans|translate|i18n)$|code/;
const KEPT_BY_ATTRIBUTE =
  /\s(?:(?:xml:)?lang\s*=\s*["']?(?!en\b)[a-z]|(?:v-|data-)?(?:i18n|translate)\b(?!\s*=\s*["']?yes))/i;
const HEADING_ELEMENT = /^(?:h[1-6]|title|dfn|dt)$/;
/** Most XML is data. These are the elements of prose in DocBook, DITA and XHTML, and those that mark a phrase of it. */
const XML_PROSE = /^(?:(?:sim)?para|p|li|shortdesc|refpurpose)$/;
const XML_PHRASE = /^(?:emphasis|quote|u?link|em|strong|[abi])$/;
/** What stands between these tags of a template is a key to a translation, or code. */
const KEPT_BLOCKS = [
  inDocument(/\{%-?\s*(blocktrans(?:late)?|highlight|code\w*|verbatim)\b/, "\\{%-?\\s*end\\1"),
  inDocument(/\{%-?\s*trans\b(?!\s*["'])/, "\\{%-?\\s*endtrans"),
  inDocument(/\{\{[<%]\s*(highlight|code\w*|mermaid)\b/, "\\{\\{[<%]\\s*/\\1"),
];
// spellwright:on
const DEEPEST = 256;

interface Element {
  readonly name: string;
  /** The end of its start tag. */
  readonly start: number;
  readonly isKept: boolean;
  readonly isXmlProse: boolean;
}

interface Visitor {
  /** `parent` is the innermost open element. */
  text(start: number, end: number, parent: Element | undefined): void;
  attributes?(written: string, offset: number): void;
}

/** Marks the headings, and keeps the elements that are no prose. */
function walk(safe: SafeSpans, source: string, visitor: Visitor): void {
  const open: Element[] = [];
  const visitText = (start: number, end: number): void => {
    if (open.at(-1)?.isKept) safe.keep(start, end);
    else visitor.text(start, end, open.at(-1));
  };
  let at = (TOKEN.lastIndex = 0);
  for (let found; (found = TOKEN.exec(source)); at = TOKEN.lastIndex) {
    const [, slash, written = "", attributes] = found;
    const [name, end, parent] = [written.toLowerCase(), TOKEN.lastIndex, open.at(-1)];
    visitText(at, found.index);
    if (slash) {
      const depth = open.findLastIndex((element) => element.name === name);
      if (depth >= 0 && HEADING_ELEMENT.test(name))
        safe.markHeading(Math.max(at - 400, open[depth].start), found.index);
      if (depth >= 0) open.length = depth;
    } else if (name) {
      const isKept = !!parent?.isKept || KEPT_ELEMENT.test(name) || KEPT_BY_ATTRIBUTE.test(attributes);
      if (!isKept) visitor.attributes?.(attributes, found.index + 1 + written.length);
      if (attributes.endsWith("/") || VOID.includes(name)) continue;
      // An element that may go without its end tag ends at the next of its kind.
      if (parent?.name === name && /^(?:p|li|option|t[dh])$/.test(name)) open.pop();
      if (open.length === DEEPEST) return safe.keep(end, source.length);
      const isXmlProse = XML_PROSE.test(name) || (!!parent?.isXmlProse && XML_PHRASE.test(name));
      open.push({ name, start: end, isKept, isXmlProse });
      const rawEnd = Object.hasOwn(RAW_END, name) ? RAW_END[name] : undefined;
      if (!rawEnd) continue;
      rawEnd.lastIndex = end;
      TOKEN.lastIndex = rawEnd.exec(source)?.index ?? source.length;
    }
  }
  visitText(at, source.length);
}

export function vouchForHtml(safe: SafeSpans, text: FilterText): void {
  walk(safe, safe.text, {
    text: (start, end) => safe.allow(start, end),
    attributes(written, offset) {
      for (const { 0: whole, 1: name = "", 2: value, index } of written.matchAll(ATTRIBUTE)) {
        const end = offset + index + whole.length;
        if (PROSE_ATTRIBUTE.test(name)) safe.allow(end - value.length, end);
      }
    },
  });
  safe.keepMatches(KEPT_BLOCKS);
  // The braces that are still shown hold the expressions of a template that the filter does not know.
  safe.keepBraces(/\{/g, text.value());
}

export function vouchForXml(safe: SafeSpans): void {
  walk(safe, safe.text, {
    text(start, end, parent) {
      if (parent?.isXmlProse) safe.allow(start, end);
    },
  });
}

/** For the HTML within another format, whose own reader allows the text. `source` has no tag that is only quoted. */
export function keepInEmbeddedHtml(safe: SafeSpans, source: string): void {
  let last = 0;
  walk(safe, source, {
    text(start, end) {
      safe.keep(last, start);
      last = end;
    },
  });
  safe.keepMatches(KEPT_BLOCKS);
}
