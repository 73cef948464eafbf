/** What is safe to edit in a program: the sentences of the comments that its lexer finds. */
import { CODE_SPAN, IN_BRACKETS, inParagraph, type SafeSpans, type Span } from "../safe-spans.ts";
import { Lexer, type Syntax } from "./lexer.ts";

/** What opens a comment or begins one of its lines. */
const MARGIN = /^[ \t]*(?:\/\/[/!]?<?|\/\*[*!]?<?|\*(?!\*)|#+|--+(?:\[=*\[)?|[rRuU]?(?:"""|\x27{3}))?/gm;
/** A comment that is run up against its opener is addressed to a tool, as `//export` and `#!` are. */
const DIRECTIVE = /^[ \t]*(?:\/\/(?![/!])|#(?!#))(?:[^\sA-Z]|[A-Z][^a-z]).*/gm;
// spellwright:off
const KEPT = [
  // A quotation is often of the program's own output, and what is in brackets is a link's label.
  inParagraph(/"/, '"'),
  inParagraph(/(?<![\w'])'(?=\w)/, "'(?!\\w)"),
  CODE_SPAN,
  IN_BRACKETS,
  inParagraph(/\{/, "\\}"),
  inParagraph(/<[A-Za-z]/, ">"),
  // What a test expects of the line, and the tags that are not known to be followed by prose.
  /^[ \t]*(?:#?=>|→|(?:CHECK[\w-]*|RUN|ERROR|want|expected[\w-]*|[Oo]utput|prints)[: ]).*/gm,
  /^[ \t]*@(?!(?:t?param|returns?|throws|exception|property|brief|details|note|remarks?|summary|description|deprecated|see|todo)\b).*/gm,
];
// spellwright:on

/** Comments that follow each other with no blank line between them are one text. */
function runsOf(comments: readonly Span[], text: string): Span[] {
  const runs: Span[] = [];
  for (const [start, end] of comments) {
    const last = runs.at(-1);
    if (last && /^[ \t]*(?:\n[ \t]*)?$/.test(text.slice(last[1], start)))
      runs[runs.length - 1] = [last[0], end];
    else runs.push([start, end]);
  }
  return runs;
}

export function vouchForComments(safe: SafeSpans, syntax: Syntax | undefined): void {
  const { text } = safe;
  for (const [start, end] of syntax ? runsOf(Lexer.commentsOf(text, syntax), text) : []) {
    const comment = text.slice(start, end);
    if (syntax?.options.isRead?.(comment, text.slice(end, end + 80))) continue;
    safe.allow(start, end);
    safe.keepMatches([DIRECTIVE], comment, start);
    const prose = comment.replace(MARGIN, (margin) => " ".repeat(margin.length));
    safe.keepMatches(KEPT, prose, start);
    for (const { 0: heading, index } of prose.matchAll(/^[ \t]*#+ .*/gm))
      safe.markHeading(start + index, start + index + heading.length);
  }
}
