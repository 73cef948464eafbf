/**
 * Finds the comments of a whole program, or gives up. The context filter reads a line at a time and recovers from what it
 * does not know, which is right for a report. A fix needs the opposite: a string that is not closed, or a form that the
 * language's rules cannot follow, means that no comment is vouched for.
 *
 * A language is a table of what may begin in its code, and how to read on from there. The tables are in syntaxes/.
 */
import type { Span } from "../safe-spans.ts";

/** Reads on from the end of `token`, where the lexer stands. */
export type Action = (lexer: Lexer, token: string) => void;
/** A pattern has no capturing group. Of two that match at one place, the earlier wins. */
export type Rule = readonly [RegExp, Action];

/** Strings within code within strings. No program goes deeper, and the stack must not overflow. */
const DEEPEST = 64;
const CLOSERS: Readonly<Partial<Record<string, string>>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

export function closerOf(opener: string): string {
  return CLOSERS[opener] ?? opener;
}

interface SyntaxOptions {
  /** Reads what a file begins in, if that is not code. */
  readonly begin?: Action;
  /** Whether a tool of the language reads a run of comment lines, given the text after it. */
  readonly isRead?: (comment: string, after: string) => boolean;
}

export class Syntax {
  private joined: RegExp | undefined;

  constructor(
    readonly rules: readonly Rule[],
    readonly options: SyntaxOptions = {},
  ) {}

  /** A group for each rule. A match with none is a bracket or the end of a line. */
  get pattern(): RegExp {
    const groups = (): string => this.rules.map(([{ source }]) => `(${source})`).join("|");
    return (this.joined ??= new RegExp(`${groups()}|[()[\\]{}\\n]`, "gm"));
  }
}

class Lost extends Error {}

export class Lexer {
  at = 0;
  /** How many brackets are open in the code that is being read. */
  brackets = 0;
  /** How many strings are open around it. */
  depth = 0;
  /** The readers of the here-documents that begin on the next line. */
  waiting: (() => void)[] = [];
  private readonly comments: Span[] = [];
  /** Where each comment begins, by its end. */
  private readonly commentStarts = new Map<number, number>();

  private constructor(
    readonly text: string,
    private readonly syntax: Syntax,
  ) {}

  /** The text has line feeds alone at the ends of its lines. */
  static commentsOf(text: string, syntax: Syntax): readonly Span[] {
    const lexer = new Lexer(text, syntax);
    try {
      syntax.options.begin?.(lexer, "");
      lexer.readCode("");
      return lexer.comments;
    } catch (thrown) {
      if (thrown instanceof Lost) return [];
      throw thrown;
    }
  }

  giveUp(): never {
    throw new Lost();
  }

  /** Says that what it has read since `start` is a comment. One within a string is not vouched for. */
  endComment(start: number): void {
    if (this.depth === 0) this.comments.push([start, this.at]);
    this.commentStarts.set(this.at, start);
  }

  /** A sticky pattern's match here, or a global one's next match, past which it moves. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found?.[0];
  }

  /** As `take`, for what must come. */
  expect(pattern: RegExp): string {
    return this.take(pattern) ?? this.giveUp();
  }

  sees(sticky: RegExp): boolean {
    sticky.lastIndex = this.at;
    return sticky.test(this.text);
  }

  /** The end of the code before an index, without the comments and spaces after it. */
  codeBefore(index: number): string {
    const { text, commentStarts } = this;
    let end = index;
    while (commentStarts.has(end) || text.charCodeAt(end - 1) <= 0x20)
      end = commentStarts.get(end) ?? end - 1;
    return text.slice(Math.max(0, end - 16), end);
  }

  /** Reads the code within a string or an element, up to the mate of `opener`. */
  readNested(opener: string, syntax = this.syntax): void {
    const { brackets } = this;
    this.within(() => this.readCode(opener, syntax));
    this.brackets = brackets;
  }

  within(read: () => void): void {
    if (++this.depth > DEEPEST) this.giveUp();
    read();
    this.depth--;
  }

  private readCode(opener: string, { pattern, rules } = this.syntax): void {
    for (let open = 1; ;) {
      pattern.lastIndex = this.at;
      const found = pattern.exec(this.text);
      if (!found) return opener ? this.giveUp() : undefined;
      const [token] = found;
      this.at = pattern.lastIndex;
      const rule = rules.findIndex((_, index) => found.at(index + 1) !== undefined);
      if (rule >= 0) rules[rule][1](this, token);
      else if (token === "\n") for (const read of this.waiting.splice(0)) read();
      else this.brackets += "([{".includes(token) ? 1 : -1;
      if (rule < 0 && token === opener) open++;
      else if (rule < 0 && token === closerOf(opener) && --open === 0) return;
    }
  }
}
