/**
 * JSX: shows the text of elements, and the attributes that readers see.
 *
 * An element and all those within it share one record, which counts them. Only a brace leaves it, for code, and the
 * context filter keeps the stack of both.
 */
import type { Line } from "../line-filter.ts";
import { decodeReference, numericReference } from "../markup/entities.ts";
import { beginsAsSentence } from "../prose.ts";

/** After a name, what shows that it is a tag's and not a type's, as in `<T,>` or `<T extends U>`. */
const TAG_START = /<(?:>|([A-Za-z][\w.:-]*)(?:<[^<>]*>)?(?:\s*(>)|\s*\/>|\s*$|\s+(?!extends\s)[A-Za-z{/]))/y;
const BEFORE_EXPRESSION = /(?<=(?:=>|\b(?:return|default|yield)) {0,8})</y;
const TEXT_ELEMENT =
  /^(?:[abip]|h[1-6]|li|t[dh]|d[dt]|div|span|em|strong|label|button|pre|code|small|title)$/;
const SIGN_OF_ELEMENT = /\s*$|\s*<|.{0,400}?(?:<\/|\/>)/y;
const TAG_NAME = /<(\/?)\s*([\w.:-]*)(?:<[^<>]*>)?/y;
const IN_TAG = /["'{>]|\/[/*]/g;
const IN_TEXT = /[<{&]/g;
const CODE_ELEMENT = /^(?:code|pre|kbd|samp|tt|script|style)$/;

export interface Element {
  readonly kind: "element";
  /** How many are open, not counting the one whose start tag is being read. */
  depth: number;
  place: "tag" | "end tag" | "text";
  /** What ends the open value or comment of a tag. */
  closer: string;
  isShown: boolean;
  /** The depth of the text of the outermost element of code, or 0. */
  codeDepth: number;
  /** It is over with its first tag, since what follows is Markdown. */
  readonly isTagOnly: boolean;
}

export function newElement(isTagOnly: boolean): Element {
  return { kind: "element", depth: 0, place: "text", closer: "", isShown: false, codeDepth: 0, isTagOnly };
}

/** Whether the `<` at `at` opens an element. `before` is the last character of code before it. */
export function opensElement(line: Line, at: number, before: string): boolean {
  const beginsLine = before === ">" && line.skipSpaces(0) === at;
  if (!"(,=?:&|{[;".includes(before) && !beginsLine && line.endOf(BEFORE_EXPRESSION, at) < 0) return false;
  const found = line.match(TAG_START, at);
  // TypeScript's `<T>(x: T) => x` and `<any>x` begin in the same way.
  return (
    !!found &&
    (!found[2] || TEXT_ELEMENT.test(found[1]) || line.endOf(SIGN_OF_ELEMENT, at + found[0].length) > 0)
  );
}

/** `quote` is that of the attribute, if the word is in one. */
function escaped(word: string, quote: string): string {
  return word.replace(/[&<>{}"']/g, (mark) =>
    /["']/.test(mark) && mark !== quote ? mark : mark === "&" ? "&amp;" : numericReference(mark),
  );
}

export class JsxReader {
  /** What the last step stopped at: a brace that opens code, or the end of the outermost element. */
  stop: "" | "brace" | "end" = "";

  /** `checkedAttribute` matches at the quote of a value that is shown. */
  constructor(private readonly checkedAttribute: RegExp) {}

  step(line: Line, at: number, element: Element): number {
    this.stop = "";
    if (element.closer) return this.readValue(line, at, element);
    return element.place === "text" ? this.readText(line, at, element) : this.readTag(line, at, element);
  }

  private readText(line: Line, at: number, element: Element): number {
    const { text } = line;
    let mark = line.endOf(IN_TEXT, at) - 1;
    while (mark >= 0 && text[mark] === "&") mark = line.endOf(IN_TEXT, decodeReference(line, mark)[1]) - 1;
    const end = mark < 0 ? text.length : mark;
    if (element.codeDepth > 0) line.hideCode(at, end);
    else line.markEscaped(at, end, (word) => escaped(word, ""));
    const tag = line.match(TAG_NAME, end);
    if (!tag) {
      if (mark >= 0) this.stop = "brace";
      return line.hideCode(end, Math.min(end + 1, text.length));
    }
    element.place = tag[1] ? "end tag" : "tag";
    if (!tag[1] && element.codeDepth === 0 && CODE_ELEMENT.test(tag[2]))
      element.codeDepth = element.depth + 1;
    return this.hideTag(line, end, end + tag[0].length, element);
  }

  /** In a program a tag is code like any other. In a document it is markup. */
  private hideTag(line: Line, start: number, end: number, element: Element): number {
    return element.isTagOnly ? line.hide(start, end) : line.hideCode(start, end);
  }

  private readTag(line: Line, at: number, element: Element): number {
    const found = line.match(IN_TAG, at);
    if (!found || found[0] === "//") return this.hideTag(line, at, line.text.length, element);
    const { 0: token, index } = found;
    if (token === "{") this.stop = "brace";
    else if (token === ">") {
      element.depth += element.place === "end tag" ? -1 : line.text[index - 1] === "/" ? 0 : 1;
      if (element.depth < element.codeDepth) element.codeDepth = 0;
      element.place = "text";
      if (element.depth <= 0 || element.isTagOnly) this.stop = "end";
    } else {
      element.closer = token === "/*" ? "*/" : token;
      element.isShown =
        line.endOf(this.checkedAttribute, index) > 0 ||
        beginsAsSentence(line.text.slice(index + 1, index + 80));
    }
    return this.hideTag(line, at, index + token.length, element);
  }

  private readValue(line: Line, at: number, element: Element): number {
    const { closer } = element;
    const end = line.find(closer, at);
    if (element.isShown) {
      for (let next = at; next < end;)
        next = line.text[next] === "&" ? decodeReference(line, next)[1] : next + 1;
      line.markEscaped(at, end, (word) => escaped(word, closer));
    } else this.hideTag(line, at, end, element);
    if (end === line.text.length) return end;
    element.closer = "";
    return this.hideTag(line, end, end + closer.length, element);
  }
}
