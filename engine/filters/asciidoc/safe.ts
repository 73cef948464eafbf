/** What must not be edited within the paragraphs and titles that the reader of AsciiDoc has allowed. */
import {
  CODE_SPAN,
  IN_BRACKETS,
  inDocument,
  inParagraph,
  type SafeSpans,
  UNDERLINED_TITLE,
} from "../safe-spans.ts";

/** Brackets hold a macro's attributes, and angles the title that a reference names. */
const INLINE = [
  CODE_SPAN,
  IN_BRACKETS,
  inParagraph(/<</, ">>"),
  inParagraph(/\(\(/, "\\)\\)"),
  inParagraph(/(?<![\w+])(\+{1,3})(?=[^\s+])/, "\\1"),
  inParagraph(/\$\$/, "\\$\\$"),
];
// spellwright:off
/** A block of any other style belongs to an extension, and may be a diagram. */
const UNKNOWN_STYLE =
  /^\[(?!(?:normal|verse|quote|abstract|partintro|sidebar|example|horizontal|qanda|glossary|appendix|preface|discrete|float|source|listing|literal|\w*(?:alpha|roman))\b)[a-z][\w-]*(?:[,.#%].*)?\][ \t]*\n/
    .source;
// spellwright:on
const BLOCKS = [
  inDocument(new RegExp(`${UNKNOWN_STYLE}(--|([=*_])\\2{3,})[ \\t]*$`), "^\\1[ \\t]*$"),
  inParagraph(new RegExp(UNKNOWN_STYLE), "(?!)"),
];

export function vouchForAsciidoc(safe: SafeSpans): void {
  safe.keepMatches(INLINE, safe.allowedText());
  safe.keepMatches(BLOCKS);
  safe.markHeadings(UNDERLINED_TITLE);
}
