/**
 * HTML, XML and SGML: hides tags, comments and declarations, and decodes references.
 *
 * It is a tokenizer in the manner of HTML's own, with a state for each place in which a line can end. It
 * builds no tree. Of nesting it knows only how deep it is in the one element that it is skipping.
 */
import type { Destination } from "../escapes.ts";
import { type Line, LineFilter } from "../line-filter.ts";
import { decodeReference, namedReference, numericReference } from "./entities.ts";
import { type MarkupRules, PARAGRAPHS, VOID } from "./rules.ts";
import { type OpenTemplate, readTemplate, resumeTemplate } from "./templates.ts";

const TEXT_END = /[<&]/g;
const TAG_NAME = /<\/?[A-Za-z_\u00c0-\u1fff][^\s/<>]*/y;
const IN_TAG = /[=>{<]/g;
const BARE_VALUE = /\{(?:[^{}]|\{[^{}]*\}){0,400}\}|[^\s>]*/y;
const IN_DECLARATION = /["'[>]|--/g;

/** Elements of code that lie within a paragraph, and the end tags that no such element outlasts. */
const PHRASES = ["code", "kbd", "samp", "tt"];
const PARAGRAPH_END = new RegExp(`</(?:${PARAGRAPHS.join("|")})>`, "iy");

/** HTML's elements in which `<` opens nothing. */
const RAW_TEXT = ["script", "style"];

export interface MarkupState extends OpenTemplate {
  place: "text" | "tag" | "value" | "declaration";
  /** What ends the quoted value, the comment or the CDATA section that is being read in that place. */
  closer: string;
  isValueChecked: boolean;
  /** The name in the tag that is being read, if it is skipped or is code. An end tag's has its slash. */
  tag: string;
  /** The element that is being skipped, and how many of them are open. */
  skipping: string;
  depth: number;
  /** The outermost open element of code. */
  code: string;
  /** The document writes its letters as references, so replacements should too. */
  usesReferences: boolean;
}

export class MarkupFilter extends LineFilter {
  state: MarkupState = {
    place: "text",
    closer: "",
    isValueChecked: false,
    tag: "",
    skipping: "",
    depth: 0,
    code: "",
    template: "",
    usesReferences: false,
  };

  constructor(protected readonly rules: MarkupRules) {
    super();
  }

  /** Whether it is in plain text that is shown. */
  get isAtRest(): boolean {
    const { place, closer, skipping, code, template } = this.state;
    return place === "text" && !closer && !skipping && !code && !template;
  }

  /** Whether all that is open is a template's tag, or an element such as `<code>`, which a paragraph's end closes. */
  get isInPhrase(): boolean {
    const { closer, skipping, code, template } = this.state;
    return !closer && (skipping || code ? PHRASES.includes(skipping || code) : template !== "");
  }

  /** Gives up on whatever is open. */
  rest(): void {
    if (this.isAtRest) return;
    this.state = {
      ...this.state,
      place: "text",
      closer: "",
      tag: "",
      skipping: "",
      depth: 0,
      code: "",
      template: "",
    };
  }

  encode(word: string, destination: Destination): string {
    const escaped = word.replace(
      /[&<>"]/g,
      (mark) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[mark] ?? "quot"};`,
    );
    return this.encodeLetters(escaped, destination);
  }

  private encodeInValue(word: string, destination: Destination, quote: string): string {
    const encoded = this.encode(word, destination);
    return quote === '"' ? encoded : encoded.replace(quote ? /'/g : /[\s'=`]/g, numericReference);
  }

  encodeLetters(word: string, destination: Destination): string {
    // XML has no names for letters unless its document type gives them.
    const reference = this.rules.isHtml ? namedReference : numericReference;
    return word.replace(/[^\0-\x7f]/gu, (character) =>
      this.state.usesReferences || !destination.canHold(character) ? reference(character) : character,
    );
  }

  read(line: Line, from = 0): void {
    this.beginLine(line);
    for (let at = from; at < line.text.length;) at = this.step(line, at);
  }

  protected beginLine(line: Line): void {
    if (this.state.template && line.isBlank) this.state.template = "";
  }

  /** Reads on from `at` as far as one change of state. */
  step(line: Line, at: number): number {
    const { state } = this;
    if (state.closer) return this.readToCloser(line, at);
    if (state.template) return resumeTemplate(line, at, state);
    if (state.place === "text") return this.readText(line, at);
    if (state.place === "value") return this.readValue(line, at);
    const end = state.place === "tag" ? this.readTag(line, at) : this.readDeclaration(line, at);
    line.blank(at, end);
    return end;
  }

  /** Without the kernel most of a page goes through here, so it does only what plain text and plain tags need. */
  private readText(line: Line, at: number): number {
    const { state, rules } = this;
    if (state.skipping || state.code) return this.readEnclosedText(line, at);
    const { text } = line;
    const mark = text.charCodeAt(at) === 0x3c ? at : line.endOf(rules.textEnd, at) - 1;
    if (mark < 0) return text.length;
    const unit = text.charCodeAt(mark);
    if (unit === 0x26) return this.readReference(line, mark);
    if (unit === 0x7b) return Math.max(mark + 1, readTemplate(line, mark, state));
    const end = line.endOf(rules.plainTags, mark);
    return end > 0 ? line.hide(mark, end) : this.open(line, mark);
  }

  /** Text within an element that is skipped, or is code. */
  private readEnclosedText(line: Line, at: number): number {
    const { state, rules } = this;
    const { skipping, code } = state;
    const { text } = line;
    const mark = skipping ? text.indexOf("<", at) : line.endOf(TEXT_END, at) - 1;
    if (code) line.markCode(at, mark < 0 ? text.length : mark);
    let end = text.length;
    if (mark >= 0) {
      const isReference = text.charCodeAt(mark) === 0x26;
      if (isReference) end = this.readReference(line, mark);
      else if (skipping && rules.isHtml && RAW_TEXT.includes(skipping)) end = this.readRawEnd(line, mark);
      else end = this.openEnclosed(line, mark);
      if (code && (isReference || end === mark + 1)) line.markCode(mark, end);
    }
    if (skipping) line.blank(at, end);
    return end;
  }

  private readRawEnd(line: Line, at: number): number {
    const tag = line.text.slice(at + 1, Math.max(at, line.endOf(TAG_NAME, at)));
    return tag.toLowerCase() === `/${this.state.skipping}` ? this.open(line, at) : at + 1;
  }

  private openEnclosed(line: Line, at: number): number {
    const { state, rules } = this;
    // Highlighted code is all "</span>", which needs no pattern.
    const mayEnd =
      rules.isHtml && line.text.charCodeAt(at + 1) === 0x2f && line.text.charCodeAt(at + 2) !== 0x73;
    if (mayEnd && line.endOf(PARAGRAPH_END, at) > 0 && this.isInPhrase) {
      state.code = state.skipping = "";
      state.depth = 0;
    }
    const end = line.endOf(rules.plainTags, at);
    return end > 0 ? line.hide(at, end) : this.open(line, at);
  }

  private readReference(line: Line, at: number): number {
    const [decoded, end] = decodeReference(line, at);
    if (decoded >= "\xc0" && decoded.toLowerCase() !== decoded.toUpperCase())
      this.state.usesReferences = true;
    return end;
  }

  /** Reads the start of whatever the `<` at `at` opens. */
  private open(line: Line, at: number): number {
    const { state, rules } = this;
    const { text } = line;
    let end = text[at + 1] === "%" && rules.hasTemplates ? readTemplate(line, at, state) : -1;
    if (end > 0) return end;
    end = line.endOf(TAG_NAME, at);
    const tag = end > 0 ? text.slice(at + 1, end).toLowerCase() : "";
    if (end > 0) {
      const name = tag.startsWith("/") ? tag.slice(1) : tag;
      state.tag = rules.skipped.has(name) || rules.code.has(name) ? tag : "";
      // SGML's short form, <em/text/, is over at the slash.
      state.place = text[end] === "/" && /\w/.test(text.charAt(end + 1)) && !rules.isHtml ? "text" : "tag";
    } else if (text.startsWith("<!--", at)) [state.closer, end] = ["-->", at + 2];
    else if (text.startsWith("<![CDATA[", at)) [state.closer, end] = ["]]>", at + 9];
    else if (text.startsWith("<?", at))
      [state.closer, end] = [/^(?:php|xml|=)/.test(text.slice(at + 2, at + 5)) ? "?>" : ">", at + 2];
    else if (text.startsWith("<!", at)) [state.place, end] = ["declaration", at + 2];
    else return at + 1;
    line.blank(at, end);
    return end;
  }

  private readTag(line: Line, at: number): number {
    const { state } = this;
    const end = line.endOf(IN_TAG, at);
    if (end < 0) return line.text.length;
    if (line.text[end - 1] === "{" || line.text[end - 1] === "<")
      return Math.max(end, this.rules.hasTemplates ? readTemplate(line, end - 1) : -1);
    if (line.text[end - 1] === "=") {
      state.place = "value";
      state.isValueChecked = !state.skipping && line.endOf(this.rules.checkedAttribute, end - 1) > 0;
    } else {
      state.place = "text";
      if (state.tag && line.text[end - 2] !== "/") this.count(state.tag);
    }
    return end;
  }

  private count(tag: string): void {
    const { state, rules } = this;
    if (tag === `/${state.code}`) state.code = "";
    else if (rules.code.has(tag)) state.code ||= tag;
    if (!rules.skipped.has(tag.startsWith("/") ? tag.slice(1) : tag)) return;
    if (tag === `/${state.skipping}`) state.depth--;
    else if (
      state.skipping
        ? tag === state.skipping
        : !tag.startsWith("/") && !(this.rules.isHtml && VOID.includes(tag))
    )
      state.depth++;
    if (state.depth > 0 && rules.code.has(state.skipping)) state.code = state.skipping;
    state.skipping = state.depth > 0 ? state.skipping || tag : "";
  }

  private readValue(line: Line, from: number): number {
    const { state } = this;
    const at = line.skipSpaces(from);
    if (at === line.text.length) return at;
    state.place = "tag";
    if (line.text[at] !== '"' && line.text[at] !== "'")
      return this.showValue(line, at, line.endOf(BARE_VALUE, at));
    state.closer = line.text[at];
    line.blank(at, at + 1);
    return at + 1;
  }

  private showValue(line: Line, start: number, end: number): number {
    if (this.state.place === "tag" && this.state.isValueChecked) {
      const { closer } = this.state;
      const value = line.part(start, end);
      line.markEscaped(start, end, (word, destination) => this.encodeInValue(word, destination, closer));
      for (let at = 0; at < value.text.length;) {
        const character = value.text[at];
        const mayBeTemplate = this.rules.hasTemplates && (character === "{" || character === "<");
        if (character === "&") at = this.readReference(value, at);
        else at = Math.max(at + 1, mayBeTemplate ? readTemplate(value, at) : -1);
      }
    } else if (this.state.code && this.state.closer === "]]>") line.hideCode(start, end);
    else line.blank(start, end);
    return end;
  }

  private readToCloser(line: Line, at: number): number {
    const { closer } = this.state;
    const found = line.text.indexOf(closer, at);
    if (found < 0) return this.showValue(line, at, line.text.length);
    this.showValue(line, at, found);
    line.blank(found, found + closer.length);
    this.state.closer = "";
    return found + closer.length;
  }

  /** A bracket ends a declaration too, since what follows it is markup of its own. */
  private readDeclaration(line: Line, at: number): number {
    const found = line.match(IN_DECLARATION, at);
    if (!found) return line.text.length;
    if (found[0] === "[" || found[0] === ">") this.state.place = "text";
    else this.state.closer = found[0];
    return found.index + found[0].length;
  }
}
