/** The ways of reading a comment or a string that languages share. */
import { literally, NO_MATCH } from "../../../text/unicode.ts";
import { type Action, closerOf, type Lexer, type Syntax } from "../lexer.ts";

/** A program can make up its own, and each becomes a pattern. */
const LONGEST_CLOSER = 300;
const REST_OF_LINE = /[^\n]*/y;

export const pass: Action = () => {};
export const giveUp: Action = (lexer) => lexer.giveUp();

export const lineComment: Action = (lexer, token) => {
  const start = lexer.at - token.length;
  lexer.take(REST_OF_LINE);
  lexer.endComment(start);
};

/** With `nests`, an opener within it needs a closer of its own. */
export function blockComment(closer: string, nests = false): Action {
  return (lexer, opener) => {
    const start = lexer.at - opener.length;
    quoted({ opener: nests ? opener : undefined, closer, isRaw: true, spansLines: true })(lexer, opener);
    lexer.endComment(start);
  };
}

export interface Quoting {
  /** The token itself, unless it is given. */
  readonly closer?: string;
  /** What nests within it. */
  readonly opener?: string;
  /** A backslash escapes nothing. */
  readonly isRaw?: boolean;
  readonly spansLines?: boolean;
  /** What goes back to code. It ends with the bracket whose mate comes back to the string. */
  readonly hole?: RegExp;
  /** That of the code in a hole, if it is not the program's. */
  readonly holeSyntax?: (hole: string) => Syntax;
  /** What is text, though it begins like a closer or a hole. */
  readonly text?: RegExp;
}

function stopsOf({ opener, isRaw, spansLines, hole, text }: Quoting, closer: string): RegExp {
  const skipped = [text?.source, isRaw ? undefined : "\\\\(?: \\n|[^])"];
  const source = [
    `(${hole?.source ?? NO_MATCH})`,
    `(${skipped.filter(Boolean).join("|") || NO_MATCH})`,
    literally(closer),
    opener ? literally(opener) : NO_MATCH,
    spansLines ? NO_MATCH : "\\n",
  ].join("|");
  return new RegExp(source, "g");
}

export function quoted(quoting: Quoting = {}): Action {
  return (lexer, token) => {
    const { closer = token } = quoting;
    if (closer.length > LONGEST_CLOSER) lexer.giveUp();
    const pattern = stopsOf(quoting, closer);
    for (let open = 1; open > 0;) {
      pattern.lastIndex = lexer.at;
      const [stop, hole, skipped] = pattern.exec(lexer.text) ?? lexer.giveUp();
      lexer.at = pattern.lastIndex;
      if (hole) lexer.readNested(hole.slice(-1), quoting.holeSyntax?.(hole));
      else if (stop === "\n") lexer.giveUp();
      else if (!skipped) open += stop === closer ? -1 : 1;
    }
  };
}

/** A string whose opener says how it is read. */
export function quotedAs(quotingOf: (opener: string) => Quoting): Action {
  return (lexer, token) => quoted(quotingOf(token))(lexer, token);
}

/** The quoting of a string that the last character of `token` opens. Brackets nest. */
export function delimitedBy(token: string): Quoting {
  const opener = token.slice(-1);
  const closer = closerOf(opener);
  return { closer, opener: closer === opener ? undefined : opener, spansLines: true };
}

/** Reads up to a line that is `name`, once this line is over. `margin` and `rest` are what may stand around it. */
export function awaitLine(lexer: Lexer, name: string, margin: string, rest = " ?$"): void {
  if (name.length > LONGEST_CLOSER) lexer.giveUp();
  lexer.waiting.push(() => lexer.expect(new RegExp(`^${margin}${literally(name)}(?=${rest})`, "gm")));
}
