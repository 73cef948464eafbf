/**
 * Shows only what stands between pairs of delimiters, such as a program's comments and strings, or hides
 * only that.
 *
 * Outside, one pattern finds the next opener. A language adds to that pattern the code that must not be
 * taken for one, such as `'"'`. Inside, another finds the closer and whatever is not prose on the way to it.
 */
import { errors } from "../../../generated/typescript/errors.ts";
import type { Settings } from "../../config/settings.ts";
import { literally } from "../../text/unicode.ts";
import type { FilterText } from "../filter-text.ts";
import type { Destination } from "../filter.ts";
import { type Line, LineFilter } from "../line-filter.ts";
import { ESCAPE, unescaped } from "./escapes.ts";
import { type Context, type Language, LANGUAGES } from "./languages.ts";

/** Code that a comment quotes, and the tags of documentation tools. */
const QUOTED_CODE = /`[^`]{1,200}`/;
const DOC_TAG =
  /\{@\w+ [^{}\s]*|[@\\](?<!\w.)(?:param(?:\[[a-z,]+\])? +(?:\{[^{}]*\} +)?\[?[\w$.]+|[a-z]+(?: \{[^{}]*\})?)/;
const POD_MARKUP = /^\s.*|^=\w+|[CLFXE]<<+ .{0,200}? >>|[CLFXE]<(?:->|=>|[^<>]){0,200}>|[BISZ]</;

function anyOf(patterns: readonly RegExp[] = []): string {
  return patterns.map(({ source }) => source).join("|") || "(?!)";
}

/** What may end a context in the middle of a line, if anything can. */
function closerInLine({ kind, closer }: Context): string {
  return kind === "block" || kind === "pod" ? "" : closer;
}

function isClosingLine(text: string, { kind, closer }: Context): boolean {
  return kind === "pod" ? text.startsWith(closer) : kind === "block" && text.trim() === closer;
}

function parseDelimiters(pair: string): [opener: string, Context] {
  const words = pair.trim().split(/\s+/);
  if (words.length !== 2)
    throw errors.badValue({ key: "context-delimiters", value: pair, accepted: "an opener and a closer" });
  // Aspell's mode files protect a "#" twice over, and a configuration file takes the backslash off "\0".
  const [opener, closer] = words.map((word) => word.replace(/\\#/g, "#"));
  if (/^\\?0$/.test(closer)) return [opener, { kind: "comment", closer: "", spansLines: false }];
  return [opener, { kind: /^["'`]+$/.test(closer) ? "string" : "comment", closer, spansLines: true }];
}

export class ContextRules {
  readonly language: Language;
  readonly isVisibleFirst: boolean;
  readonly delimiters: ReadonlyMap<string, Context>;
  /** Its groups are: code, a language's own opener, a plain opener. A match with none is a brace. */
  readonly opener: RegExp;
  private readonly hasLanguage: boolean;
  private readonly insides = new Map<string, RegExp>();

  constructor(settings: Settings) {
    const language = (this.language = LANGUAGES[settings.text("context-language")]);
    this.hasLanguage = language !== LANGUAGES.none;
    this.isVisibleFirst = settings.flag("context-visible-first");
    this.delimiters = new Map(settings.list("context-delimiters").map(parseDelimiters));
    const plain = [...this.delimiters.keys(), ...Object.keys(language.strings ?? {})]
      .sort((a, b) => b.length - a.length)
      .map((opener) => new RegExp(literally(opener)));
    const groups = [language.code, language.openers, plain].map((group) => `(${anyOf(group)})`);
    this.opener = new RegExp(groups.join("|") + (language.template ? "|[{}]" : ""), "g");
  }

  /** Finds a context's closer, as its one group, or else what is not prose in it. */
  inside(context: Context): RegExp {
    const { kind, closer } = context;
    const end = closerInLine(context);
    let pattern = this.insides.get(kind + end);
    if (!pattern) {
      // A document can make up closers without end.
      if (this.insides.size > 64) this.insides.clear();
      const others = anyOf([...(kind === "string" ? [ESCAPE] : []), ...this.noise(kind, closer)]);
      this.insides.set(
        kind + end,
        (pattern = new RegExp(`(${end ? literally(end) : "(?!)"})|${others}`, "g")),
      );
    }
    return pattern;
  }

  private noise(kind: Context["kind"], closer: string): readonly RegExp[] {
    const { placeholders = [], template } = this.language;
    if (!this.hasLanguage) return [];
    if (kind === "comment") return [QUOTED_CODE, DOC_TAG];
    if (kind === "pod") return [POD_MARKUP];
    return closer === template ? [/\$\{/] : [QUOTED_CODE, ...placeholders];
  }
}

interface Opened extends Context {
  /** Whether it is one of `context-delimiters`. Any other string counts as code. */
  readonly isDelimited: boolean;
}

interface State {
  inside: Opened | null;
  /** Here-documents, which begin on the next line. The last to begin is first. */
  waiting: Opened[];
  /** For each `${` that is open, how many braces are open within it. */
  braces: number[];
}

const MOST_WAITING = 16;

export class ContextFilter extends LineFilter {
  state: State = { inside: null, waiting: [], braces: [] };
  /** The strings of the last piece, which decide how a replacement is written. */
  private strings: { start: number; end: number; context: Context }[] = [];

  constructor(private readonly rules: ContextRules) {
    super();
  }

  override process(piece: FilterText): void {
    this.strings = [];
    super.process(piece);
  }

  encode(word: string, { offset = -1 }: Destination): string {
    const context = this.strings.find(({ start, end }) => start <= offset && offset < end)?.context;
    if (context?.kind === "raw")
      return context.closer === "'" ? word.replaceAll("'", this.rules.language.rawApostrophe ?? "'") : word;
    return context
      ? word.replace(/[\\"'`]/g, (mark) => (mark === "\\" || mark === context.closer ? `\\${mark}` : mark))
      : word;
  }

  protected read(line: Line): void {
    const { state } = this;
    const { text } = line;
    if (state.inside?.kind === "string" && this.rules.language.landmark?.test(text)) state.inside = null;
    state.inside ??= state.waiting.pop() ?? null;
    if (state.inside && isClosingLine(text, state.inside)) {
      state.inside = null;
      return line.blank();
    }
    let at = 0;
    while (at < text.length)
      at = state.inside ? this.readInside(line, at, state.inside) : this.readOutside(line, at);
    // `readInside` goes past the end when a backslash continues the string.
    if (state.inside && !state.inside.spansLines && at === text.length) state.inside = null;
  }

  private readOutside(line: Line, at: number): number {
    const { state, rules } = this;
    const { language, delimiters } = rules;
    const found = line.match(rules.opener, at);
    const end = found ? found.index + found[0].length : line.text.length;
    if (!rules.isVisibleFirst) line.blank(at, end);
    if (!found || found[1]) return end;
    const [token, , own, plain] = found;
    if (own && language.open) {
      const opened = { ...language.open(own), isDelimited: delimiters.has('"') };
      if (opened.kind !== "block") state.inside = opened;
      else if (state.waiting.length < MOST_WAITING) state.waiting.unshift(opened);
    } else if (plain) this.open(plain);
    else if (state.braces.length > 0) {
      const depth = (state.braces.pop() ?? 0) + (token === "{" ? 1 : -1);
      if (depth >= 0) state.braces.push(depth);
      else this.open(language.template ?? "");
    }
    if (state.inside?.isDelimited) line.blank(found.index, end);
    return end;
  }

  private open(opener: string): void {
    const { language, delimiters } = this.rules;
    const isKnown = language.strings && Object.hasOwn(language.strings, opener);
    const context = isKnown ? language.strings[opener] : delimiters.get(opener);
    this.state.inside = context ? { ...context, isDelimited: delimiters.has(opener) } : null;
  }

  private readInside(line: Line, start: number, context: Opened): number {
    const { state, rules } = this;
    const { length } = line.text;
    const pattern = rules.inside(context);
    const isShown = context.isDelimited !== rules.isVisibleFirst;
    let end = length;
    let escapeEnd = start;
    for (let found = line.match(pattern, start); found; found = line.match(pattern, pattern.lastIndex)) {
      const { 0: token, 1: closer, index } = found;
      if (closer || token === "${") {
        end = index + token.length;
        line.blank(index, end);
        if (!closer) state.braces.push(0);
        state.inside = null;
        break;
      }
      const isEscape = context.kind === "string" && token.startsWith("\\");
      if (isEscape && token.length === 1) end = length + 1;
      if (!isEscape && closerInLine(context) && token.includes(context.closer)) {
        // What looked like a placeholder runs past the closer, and so is none.
        pattern.lastIndex = index + token.indexOf(context.closer);
        continue;
      }
      const isInWord = index > escapeEnd && /[A-Za-z]/.test(line.text.charAt(index - 1));
      const decoded = isEscape ? unescaped(token, isInWord) : undefined;
      escapeEnd = index + token.length;
      if (decoded) line.decode(index, index + token.length, decoded);
      else line.blank(index, index + token.length);
    }
    if (!isShown) line.blank(start, end);
    else if (context.kind === "string" || context.kind === "raw")
      this.strings.push({ start: line.offset + start, end: line.offset + end, context });
    return end;
  }
}
