/** What must not be edited within the paragraphs, headings and tables that the reader of Markdown has allowed. */
import { keepInEmbeddedHtml } from "../markup/safe.ts";
import { CODE_SPAN, IN_DOLLARS, inDocument, inParagraph, type SafeSpans } from "../safe-spans.ts";
import { PROSE_DIRECTIVE } from "./rules.ts";

const DESTINATION = /\(\s*(?:<[^<>]*>|(?:[^\s()]|\([^\s()]*\)){0,2000})(?:\s+["'(][^]{0,999}?["')])?\s*\)/
  .source;
const LABEL = /\[(?:\\[^]|[^[\]\\]){1,999}\]/.source;

const KEPT = [
  // Text in brackets is a label, or a wiki's page, unless a destination or a label of its own follows.
  new RegExp(`${LABEL}(?!${DESTINATION}|${LABEL})`, "g"),
  new RegExp(`\\]${DESTINATION}`, "g"),
  IN_DOLLARS,
  inParagraph(/\\\\?[([]/, "\\\\[)\\]]"),
  inParagraph(/~~/, "~~"),
  // The options of a directive.
  /^[ \t]*:[\w-]+:.*/gm,
];
const UNKNOWN_DIRECTIVE = inDocument(
  new RegExp(`^[ \\t]*(:{3,})(?!${PROSE_DIRECTIVE.source}) ?\\{[a-z]`),
  "^[ \\t]*\\1[ \\t]*$",
);
/** The text of a link to a heading repeats it, as in a table of contents, so the two change together or not at all. */
const LINK_TO_HEADING = new RegExp(`${LABEL}(?=\\([^\\s()#]{0,400}#)`, "g");
const UNDERLINED = /(?:^(?=.*\S).*\n){1,3}[ \t>]*(?:=+|-+)[ \t]*$/gm;

export function vouchForMarkdown(safe: SafeSpans): void {
  const prose = safe.allowedText().replace(CODE_SPAN, (code: string, _ticks, index: number) => {
    safe.keep(index, index + code.length);
    // A backtick with no mate is text, and the brackets after it still count.
    return code.endsWith("`") ? code.replace(/[^\n]/g, "x") : code;
  });
  safe.keepMatches(KEPT, prose);
  safe.keepBraces(/\{/g, prose);
  safe.keepMatches([UNKNOWN_DIRECTIVE]);
  keepInEmbeddedHtml(safe, prose);
  safe.markHeadings(LINK_TO_HEADING, prose);
  safe.markHeadings(UNDERLINED);
}
