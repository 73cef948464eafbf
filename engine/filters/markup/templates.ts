/** The tags of template languages: Jinja, Django, Liquid, Handlebars, Go's, ERB and EJS, and Svelte's blocks. */
import { withBackslashes } from "../code/escapes.ts";
import type { Line } from "../line-filter.ts";
import { beginsAsSentence, readsAsProse } from "../prose.ts";

const WHOLE = /\{\{.{0,600}?\}\}\}?|\{%.{0,600}?%\}|<%.{0,600}?%>|\{#[^{}]*#\}|\{[#/:@][a-z]+(?: [^{}]*)?\}/y;
const UNFINISHED = /(?:\{[{%]|<%|\{# )(?=.{0,200}$)/y;
const STRING = /"[^"]*"|'[^']*'/g;
/** Matches at the quote of a message that is to be translated, or of a text that readers see. */
const MESSAGE = /(?<=(?:\btrans(?:late)? +|\b(?:_|gettext)\(|\b(?:alt|title|caption)=))["']/y;

function hideTag(line: Line, start: number, end: number): number {
  const tag = line.part(start, end);
  // Its strings are those of a program, and many are keys to a translation.
  tag.keep();
  let at = 0;
  for (const { 0: string, index } of tag.text.matchAll(STRING)) {
    if (tag.endOf(MESSAGE, index) < 0 && !beginsAsSentence(string.slice(1))) continue;
    tag.blank(at, index + 1);
    at = index + string.length - 1;
    tag.markEscaped(index + 1, at, (word) => withBackslashes(word, string[0]));
  }
  tag.blank(at);
  return end;
}

export interface OpenTemplate {
  /** What will end a tag that goes on in the next line. */
  template: string;
}

/** Hides the tag at `at`, and gives its end. -1 if there is none. */
export function readTemplate(line: Line, at: number, open?: OpenTemplate): number {
  const end = line.endOf(WHOLE, at);
  if (end > 0) return hideTag(line, at, end);
  if (!open || line.endOf(UNFINISHED, at) < 0) return -1;
  const [first, second] = line.text.slice(at, at + 2);
  if (second !== "#" && readsAsProse(line.text.slice(at + 2).replace(STRING, ""))) return -1;
  open.template = first === "<" ? "%>" : second === "{" ? "}}" : `${second}}`;
  return hideTag(line, at, line.text.length);
}

/** Goes on with an open tag. A line of prose, or one that begins with an element, shows that it was none. */
export function resumeTemplate(line: Line, at: number, open: OpenTemplate): number {
  const { template } = open;
  const found = line.text.indexOf(template, at);
  const isOver =
    found < 0 &&
    (line.text[line.skipSpaces(at)] === "<" ||
      (template !== "#}" && readsAsProse(line.text.slice(at).replace(STRING, ""))));
  if (found >= 0 || isOver) open.template = "";
  return isOver ? at : hideTag(line, at, found < 0 ? line.text.length : found + template.length);
}
