/**
 * Shows only what stands between pairs of delimiters, such as a program's comments and strings, or hides
 * only that.
 *
 * Outside, one pattern finds the next opener. A language adds to that pattern the code that must not be
 * taken for one, such as `'"'`. Inside, another finds the closer and whatever is not prose on the way to it.
 * JavaScript's templates and elements hold code in turn, and `frames` is the stack of those. Start at `read`.
 */
import type { FilterText } from "../filter-text.ts";
import { type Line, LineFilter } from "../line-filter.ts";
import { MarkupFilter, type MarkupState } from "../markup/markup.ts";
import { MarkupRules } from "../markup/rules.ts";
import type { SafeSpans } from "../safe-spans.ts";
import { Documentation, type DocumentationState } from "./documentation.ts";
import { escapedInString, unescaped } from "./escapes.ts";
import { type Element, JsxReader, newElement, opensElement } from "./jsx.ts";
import type { Context } from "./language.ts";
import { closerInLine, type ContextRules } from "./rules.ts";
import { vouchForComments } from "./safe.ts";

const MOST_WAITING = 16;
/** The state is saved for each block of a document, so the stack has a bound. Past it the outermost frames are forgotten. */
const MOST_FRAMES = 64;
/** After one of these a string is part of an expression, and so is no documentation. */
const OPERATORS = "(,=\\[{+%";
/** No element goes on in such a line, so the one that is open was a type or a comparison. */
const DECLARATION = /^(?:(?:export|import|function|const|class|interface) |\/\*\*|\}$)/;

interface Opened extends Context {
  /** Whether it is one of `context-delimiters`. Any other string counts as code. */
  readonly isDelimited: boolean;
  /** A comment, or a string that serves as one. */
  readonly isDocumentation: boolean;
}

/** Code within a template, an element or a document. A `module` is not in braces, and its owner ends it. */
interface Code {
  readonly kind: "template" | "braces" | "module";
  /** How many braces are open within it. */
  braces: number;
}

interface Scan {
  inside: Opened | null;
  /** Here-documents, which begin on the next line. The last to begin is first. */
  waiting: Opened[];
  frames: (Code | Element)[];
  /** The last character of code, in a language where it says what the next token is. */
  before: string;
}

export interface ContextState {
  scan: Scan;
  documentation: DocumentationState;
  page?: MarkupState;
}

function isClosingLine(text: string, { kind, closer }: Context): boolean {
  if (kind === "pod") return text.startsWith(closer);
  return kind === "block" && text.includes(closer) && text.trim().replace(/[;,)]{1,3}$/, "") === closer;
}

export class ContextFilter extends LineFilter {
  private scan: Scan = { inside: null, waiting: [], frames: [], before: "" };
  private readonly documentation: Documentation;
  private readonly jsx: JsxReader | undefined;
  private readonly page: MarkupFilter | undefined;
  private hasDocumentation = false;

  constructor(private readonly rules: ContextRules) {
    super();
    const { language, isVisibleFirst } = rules;
    this.documentation = new Documentation(language);
    if (language.hasJsx && !isVisibleFirst) this.jsx = new JsxReader(rules.checkedAttribute);
    if (!language.start) return;
    this.page = new MarkupFilter(new MarkupRules(true, rules.checkedAttributes, ["script", "style"]));
    this.scan.inside = { ...language.start, isDelimited: true, isDocumentation: false };
  }

  get state(): ContextState {
    return { scan: this.scan, documentation: this.documentation.state, page: this.page?.state };
  }

  set state({ scan, documentation, page }: ContextState) {
    this.scan = scan;
    this.documentation.state = documentation;
    if (this.page && page) this.page.state = page;
  }

  override process(piece: FilterText): void {
    piece.isProgram = true;
    super.process(piece);
  }

  vouch(safe: SafeSpans): void {
    vouchForComments(safe, this.rules.language.syntax);
  }

  /** Whether code that `enter` began is still open. */
  get isEntered(): boolean {
    return this.scan.frames.length > 0;
  }

  /** Whether a module that `enter` began could end here. */
  get isBalanced(): boolean {
    const { inside, frames } = this.scan;
    return !inside && frames.length === 1 && frames[0].kind === "module" && frames[0].braces === 0;
  }

  get isInString(): boolean {
    return this.scan.inside !== null;
  }

  /** For a document that holds JavaScript: reads what begins at `at`, as far as it goes in this line. */
  enter(line: Line, at: number, what: "tag" | "braces" | "module"): number {
    this.scan.frames.push(what === "tag" ? newElement(true) : { kind: what, braces: 0 });
    this.scan.before = "{";
    return this.resume(line, what === "braces" ? line.hide(at, at + 1) : at);
  }

  resume(line: Line, from: number): number {
    const { scan } = this;
    let at = from;
    while (at < line.text.length && scan.frames.length > 0) at = this.step(line, at);
    if (scan.inside && !scan.inside.spansLines) scan.inside = null;
    line.keep(from, at);
    return Math.min(at, line.text.length);
  }

  leave(): void {
    this.scan = { inside: null, waiting: [], frames: [], before: "" };
  }

  protected read(line: Line): void {
    const { scan } = this;
    const { text } = line;
    if (scan.inside?.kind === "string" && this.rules.language.landmark?.test(text)) scan.inside = null;
    if (scan.frames.at(-1)?.kind === "element" && DECLARATION.test(text)) scan.frames.pop();
    scan.inside ??= scan.waiting.pop() ?? null;
    if (scan.inside && isClosingLine(text, scan.inside)) {
      scan.inside = null;
      return line.blank();
    }
    this.hasDocumentation = false;
    let at = 0;
    if (!text && scan.inside?.isDocumentation) this.readInside(line, 0, scan.inside);
    while (at < text.length) at = this.step(line, at);
    // A line comment with nothing after its opener is a blank line of its run.
    if (scan.inside?.isDocumentation && !this.hasDocumentation)
      this.readInside(line, text.length, scan.inside);
    if (!this.hasDocumentation) this.documentation.pass(line);
    // `readInside` goes past the end when a backslash continues the string.
    if (scan.inside && !scan.inside.spansLines && at === text.length) scan.inside = null;
  }

  private step(line: Line, at: number): number {
    const { scan, jsx, page } = this;
    const { inside, frames } = scan;
    if (inside)
      return page && inside.kind === "page"
        ? this.readPage(line, at, page)
        : this.readInside(line, at, inside);
    const top = frames.at(-1);
    if (top?.kind !== "element" || !jsx) return this.readOutside(line, at);
    const end = jsx.step(line, at, top);
    if (jsx.stop === "brace") this.push({ kind: "braces", braces: 0 });
    else if (jsx.stop === "end") frames.pop();
    scan.before = jsx.stop === "brace" ? "{" : ")";
    return end;
  }

  private push(frame: Code | Element): void {
    const { frames } = this.scan;
    if (frames.push(frame) > MOST_FRAMES) frames.shift();
  }

  private readPage(line: Line, at: number, page: MarkupFilter): number {
    const end = line.find("<?", at);
    line.markEscaped(at, end, (word, destination) => page.encode(word, destination));
    page.read(line.part(at, end));
    if (end === line.text.length) return end;
    this.scan.inside = null;
    return line.hide(end, line.endOf(/<\?(?:php)?/y, end));
  }

  private readOutside(line: Line, at: number): number {
    const { scan, rules } = this;
    const { language, delimiters } = rules;
    const found = line.match(rules.opener, at);
    const start = found?.index ?? line.text.length;
    const end = found ? start + found[0].length : start;
    const isDocString =
      !!found &&
      !!language.docString &&
      line.endOf(language.docString, start) > 0 &&
      !OPERATORS.includes(scan.before || ":");
    this.passCode(line, at, start);
    if (!found) return end;
    const [token, code, own, plain] = found;
    if (own && language.open) {
      const context = language.open(own);
      const isDocumentation = context.kind === "comment" || context.kind === "pod";
      const opened = { ...context, isDelimited: isDocumentation || delimiters.has('"'), isDocumentation };
      if (opened.kind !== "block") scan.inside = opened;
      else if (scan.waiting.length < MOST_WAITING) scan.waiting.unshift(opened);
    } else if (plain) this.open(plain, isDocString);
    else if (token === "<" && this.jsx && opensElement(line, start, scan.before)) {
      this.push(newElement(false));
      return start;
    } else if (!code && token !== "<") this.countBrace(token);
    if (scan.inside?.kind === "comment") return line.hide(start, end);
    if (scan.inside?.isDelimited) line.blank(start, end);
    this.passCode(line, start, end);
    return end;
  }

  private passCode(line: Line, start: number, end: number): void {
    const { language, isVisibleFirst } = this.rules;
    if (!isVisibleFirst) line.hideCode(start, end);
    if (!language.hasJsx && !language.docString) return;
    let last = end - 1;
    while (last >= start && line.text.charCodeAt(last) <= 0x20) last--;
    if (last >= start) this.scan.before = line.text[last];
  }

  private countBrace(brace: string): void {
    const { frames } = this.scan;
    const top = frames.at(-1);
    if (!top || top.kind === "element") return;
    if (brace === "{") top.braces++;
    else if (top.braces > 0) top.braces--;
    else if (top.kind !== "module") {
      frames.pop();
      if (top.kind === "template") this.open(this.rules.language.template ?? "", false);
    }
  }

  private open(opener: string, isDocString: boolean): void {
    const { language, delimiters } = this.rules;
    const isKnown = language.strings && Object.hasOwn(language.strings, opener);
    const context = isKnown ? language.strings[opener] : delimiters.get(opener);
    if (!context) return;
    const { kind, closer, spansLines } = context;
    const isDocumentation = kind === "comment" || isDocString;
    this.scan.inside = { kind, closer, spansLines, isDelimited: delimiters.has(opener), isDocumentation };
  }

  /** Hides what the start of a line of documentation shows to be no prose. Gives the end of that. */
  private readDocumentation(line: Line, start: number, { kind, closer }: Opened): number {
    this.hasDocumentation = true;
    if (!this.rules.hasLanguage || kind === "pod") return start;
    let end = closer ? line.find(closer, start) : line.text.length;
    if (kind === "string") while (end > start && line.text[end - 1] === "\\") end--;
    return this.documentation.read(
      end < line.text.length ? line.part(0, end) : line,
      start,
      kind !== "comment",
    );
  }

  private readInside(line: Line, start: number, context: Opened): number {
    const { scan, rules } = this;
    const { length } = line.text;
    const { kind, isDocumentation } = context;
    const pattern = rules.inside(context, isDocumentation);
    const isShown = context.isDelimited !== rules.isVisibleFirst && !rules.hidesComments;
    const from = isDocumentation && isShown ? this.readDocumentation(line, start, context) : start;
    this.hasDocumentation ||= isDocumentation;
    let end = length;
    let escapeEnd = start;
    for (let found = line.match(pattern, from); found; found = line.match(pattern, pattern.lastIndex)) {
      const { 0: token, 1: closer, 2: quoted, index } = found;
      if (closer || token === "${") {
        end = line.hide(index, index + token.length);
        if (!closer) {
          this.push({ kind: "template", braces: 0 });
          scan.before = "{";
        } else if (kind !== "comment" && scan.before) scan.before = '"';
        if (isDocumentation) this.documentation.end();
        scan.inside = null;
        break;
      }
      const isEscape =
        kind === "string" ? token[0] === "\\" : kind === "raw" && /^(?:[\\`].|"")$/.test(token);
      if (isEscape && token.length === 1) end = length + 1;
      if (!isEscape && closerInLine(context) && token.includes(context.closer)) {
        // What looked like a placeholder runs past the closer, and so is none.
        pattern.lastIndex = index + token.indexOf(context.closer);
        continue;
      }
      const isInWord = index > escapeEnd && /[A-Za-z]/.test(line.text.charAt(index - 1));
      const decoded = isEscape ? unescaped(token, isInWord) : undefined;
      escapeEnd = index + token.length;
      if (decoded) line.decode(index, escapeEnd, decoded);
      else line.blank(index, escapeEnd);
      if (quoted && isDocumentation) line.markCode(index, escapeEnd);
    }
    if (!isDocumentation && !rules.isVisibleFirst) line.markCode(start, end);
    if (!isShown) line.blank(start, end);
    else if (kind === "string" || kind === "raw")
      line.markEscaped(start, end, (word) => escapedInString(word, context, rules.language));
    return end;
  }
}
