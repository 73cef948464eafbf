/** What is safe to edit in a text that has no format. */
import { fileNameOf } from "../paths.ts";
import { CODE_SPAN, IN_BRACKETS, inDocument, type SafeSpans, UNDERLINED_TITLE } from "./safe-spans.ts";

/** A file with no mode is taken for prose only by such a name. Any other may be a program. */
const PROSE_NAME =
  /\.te?xt$|^(?:readme|change(?:s|log)|news|history|install|notes|todo|faq|contributing|hacking|commit_editmsg)$/i;
/** Such a text borrows Markdown's ways, or shows its code after a prompt. */
const KEPT = [
  /^(?: {4}|\t|[ \t]*[$>]+ ).*/gm,
  inDocument(/^[ \t]*(```|~~~)/, "^[ \\t]*\\1"),
  CODE_SPAN,
  IN_BRACKETS,
];

export function isPlainProse(path: string, start: string): boolean {
  return PROSE_NAME.test(fileNameOf(path)) && !start.startsWith("#!");
}

export function vouchForPlainText(safe: SafeSpans): void {
  safe.allow(0, safe.text.length);
  safe.keepMatches(KEPT);
  safe.keepBraces(/\{/g);
  safe.markHeadings(UNDERLINED_TITLE);
  safe.markHeadings(/^#+ .*/gm);
}
