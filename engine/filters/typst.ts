/**
 * Typst: shows markup, and hides code, math, raw text, labels and comments.
 *
 * The language has three modes that nest in each other, so a stack holds what is open. `#` enters code for one
 * expression, whose end is known only by what follows each of its parts, and `[` in code returns to markup.
 * Start at `read`.
 */
import { characterOf } from "./characters.ts";
import { withBackslashes } from "./code/escapes.ts";
import { JOINER } from "./filter-text.ts";
import type { Destination } from "./escapes.ts";
import { type Line, LineFilter } from "./line-filter.ts";
import { beginsAsSentence, readsAsProse } from "./prose.ts";

const IN_MARKUP =
  /\\(?:u\{[\da-fA-F]{1,6}\}|.)?|`+|https?:\/\/[^\s<>[\]]*|\/[/*]|[[\]$#]|<[\w.:-]+>|@[\w.:-]*\w|-\?/g;
const IN_CODE = /`+|\/[/*]|[[\](){}$";]/g;
const IN_MATH = /\\.|\/[/*]|[$#"]/g;
const IN_STRING = /\\(?:u\{[\da-fA-F]{1,6}\}|.)|"/g;
const IN_COMMENT = /\/\*|\*\//g;
const STATEMENT = /(?:let|set|show|import|include|return)\b(?!-)/y;
const CONTROL = /(?:if|for|while)\b(?!-)/y;
const NAME = /(?:context +)?(?:[\w\xc0-\u1fff](?:[\w\xc0-\u1fff-]*[A-Za-z\d])?)?/y;
const FIELDS = /(?:\.[A-Za-z](?:[\w-]*[A-Za-z\d])?){0,16}/y;
const ELSE = / *else\b/y;
/** Matches at the quote of a string that readers will see. */
const SHOWN_ARGUMENT = /(?<=\b(?:(?:sub)?title|caption|alt|abstract|description|supplement|body): {0,8})"/y;
const NAMING_ARGUMENT =
  /(?<=\b(?:font: {0,8}\(?|(?:raw|regex|image|read|link|eval|cite|label|counter|state)\(|(?:import|include) ))"/y;
/** Keys are in lower case, so a word with a capital that markup hands to a function is a title. */
const ONE_WORD_TITLE = /(?<=#[\w.-]{1,40}\()"\p{Lu}\p{Ll}+"/uy;
const NEW_BLOCK = /^(?:=+ [A-Z][a-z]|[A-Z][a-z]+(?:,? [a-z]{2,40}){4})/;
const DEEPEST = 64;

/**
 * Brackets are named by their closer. A `statement` lasts to the end of its line, a `condition` to its block, and a
 * `call` while brackets and fields follow at once.
 */
type Frame = "]" | ")" | "}" | "$" | "statement" | "condition" | "call";

interface State {
  frames: Frame[];
  /** The backticks that will end raw text. */
  raw: string;
  comments: number;
  string: "" | "shown" | "hidden";
}

export class TypstFilter extends LineFilter {
  state: State = { frames: [], raw: "", comments: 0, string: "" };

  encode(word: string, destination: Destination): string {
    return withLetters(word.replace(/[\\#$*_`<@[\]~]|\/(?=\/)/g, "\\$&"), destination);
  }

  private get top(): Frame | undefined {
    return this.state.frames.at(-1);
  }

  protected read(line: Line): void {
    const { state } = this;
    // A heading or a sentence is neither code nor math, so a bracket or a dollar sign before it was never closed.
    if (
      !state.raw &&
      state.comments === 0 &&
      !state.string &&
      this.top &&
      this.top !== "]" &&
      NEW_BLOCK.test(line.text)
    )
      state.frames = [];
    for (let at = 0; at < line.text.length;) at = this.step(line, at);
    if (state.raw || state.string || state.comments > 0) return;
    while (this.top === "statement" || this.top === "condition" || this.top === "call") state.frames.pop();
  }

  private step(line: Line, at: number): number {
    const { state, top } = this;
    if (state.raw) return this.readRaw(line, at);
    if (state.comments > 0) return this.readComment(line, at);
    if (state.string) return this.readString(line, at);
    if (top === "call") return this.readCall(line, at);
    const isMarkup = !top || top === "]";
    const found = line.match(isMarkup ? IN_MARKUP : top === "$" ? IN_MATH : IN_CODE, at);
    const start = found?.index ?? line.text.length;
    if (top === "$") line.blank(at, start);
    else if (isMarkup) line.allow(at, start);
    else line.hideCode(at, start);
    return found ? this.readToken(line, start, found[0], isMarkup) : start;
  }

  private open(frame: Frame): void {
    if (this.state.frames.length < DEEPEST) this.state.frames.push(frame);
  }

  private readToken(line: Line, at: number, token: string, isMarkup: boolean): number {
    const { state, top } = this;
    const end = at + token.length;
    if (token === "//") return line.hide(at, line.text.length);
    if (token === "#") return this.readHash(line, at);
    if (isMarkup && (token[0] === "\\" || token === "-?")) return readEscape(line, at, end);
    if (token === "/*") state.comments = 1;
    else if (token[0] === "`") state.raw = token === "``" ? "" : token;
    else if (token === '"') state.string = this.isProse(line, at) ? "shown" : "hidden";
    else if (token === "$" && top === "$") state.frames.pop();
    else if (token === "$") this.open(token);
    else if (token === ";" && top === "statement") state.frames.pop();
    else if (token === "]" || token === ")" || token === "}") this.close(token);
    else if (token === "[" || token === "(" || token === "{") {
      if (top === "condition" && token !== "(") state.frames[state.frames.length - 1] = "call";
      this.open(token === "[" ? "]" : token === "(" ? ")" : "}");
    }
    return line.hide(at, end);
  }

  private close(closer: Frame): void {
    const { frames } = this.state;
    const depth = frames.lastIndexOf(closer);
    if (depth >= 0) frames.length = depth;
  }

  private readHash(line: Line, at: number): number {
    const { state } = this;
    const from = at + 1;
    const keyword = line.endOf(/context +/y, from);
    const start = Math.max(from, keyword);
    if (line.endOf(STATEMENT, start) > 0) this.open("statement");
    else if (line.endOf(CONTROL, start) > 0) this.open("condition");
    else if (line.text[start] === '"') {
      state.string = "shown";
      return line.hide(at, start + 1);
    } else {
      this.open("call");
      if (line.text[start] !== "{") return line.hideCode(at, line.endOf(NAME, from));
      this.open("}");
      return line.hide(at, start + 1);
    }
    return line.hideCode(at, start);
  }

  private readCall(line: Line, from: number): number {
    const { frames } = this.state;
    const at = line.hideCode(from, line.endOf(FIELDS, from));
    const next = line.text[at];
    if (next === "(" || next === "[") {
      this.open(next === "(" ? ")" : "]");
      return line.hide(at, at + 1);
    }
    frames.pop();
    const otherwise = /[\]}]/.test(line.text.charAt(at - 1)) ? line.endOf(ELSE, at) : -1;
    if (otherwise < 0 || line.endOf(/ *(?:[[{]|if\b)/y, otherwise) < 0) return at;
    this.open("condition");
    return line.hideCode(at, otherwise);
  }

  private isProse(line: Line, quote: number): boolean {
    if (line.endOf(SHOWN_ARGUMENT, quote) > 0) return true;
    if (line.endOf(NAMING_ARGUMENT, quote) > 0) return false;
    if (line.endOf(ONE_WORD_TITLE, quote) > 0) return true;
    const text = line.text.slice(quote + 1, line.find('"', quote + 1));
    return this.top === "$" ? text.trim().includes(" ") : beginsAsSentence(text) || readsAsProse(text);
  }

  private readString(line: Line, start: number): number {
    const { state } = this;
    let found = line.match(IN_STRING, start);
    for (; found && found[0] !== '"'; found = line.match(IN_STRING, IN_STRING.lastIndex)) {
      if (found[0].length > 2) readEscape(line, found.index, IN_STRING.lastIndex);
      else line.blank(found.index, IN_STRING.lastIndex);
    }
    const end = found?.index ?? line.text.length;
    if (state.string === "shown") line.markEscaped(start, end, inString);
    else line.hideCode(start, end);
    if (found) state.string = "";
    return line.hide(end, end + 1);
  }

  private readRaw(line: Line, at: number): number {
    const { raw } = this.state;
    const found = line.text.indexOf(raw, at);
    if (found < 0) return line.hideCode(at);
    this.state.raw = "";
    return line.hideCode(at, found + raw.length);
  }

  private readComment(line: Line, at: number): number {
    const found = line.match(IN_COMMENT, at);
    if (found) this.state.comments += found[0] === "/*" ? 1 : -1;
    return line.hide(at, found ? found.index + 2 : line.text.length);
  }
}

function withLetters(word: string, destination: Destination): string {
  return word.replace(/[^\0-\x7f]/gu, (character) =>
    destination.canHold(character) ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

function inString(word: string, destination: Destination): string {
  return withLetters(withBackslashes(word, '"'), destination);
}

function readEscape(line: Line, start: number, end: number): number {
  const escape = line.text.slice(start, end);
  const decoded =
    escape === "-?"
      ? JOINER
      : escape.length > 2
        ? characterOf(parseInt(escape.slice(3), 16))
        : escape.slice(1);
  if (decoded) line.decode(start, end, decoded);
  else line.blank(start, end);
  return end;
}
