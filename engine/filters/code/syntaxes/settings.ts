/** The languages of settings. */
import { type Action, Syntax } from "../lexer.ts";
import { lineComment, pass, quoted } from "./actions.ts";

function longString(isRaw: boolean): Action {
  return (lexer, token) => {
    quoted({ isRaw, spansLines: true })(lexer, token);
    // Its text may end with one or two quotes.
    lexer.take(isRaw ? /'*/y : /"*/y);
  };
}

export const TOML = new Syntax([
  [/#/, lineComment],
  [/"""/, longString(false)],
  [/\x27{3}/, longString(true)],
  [/"/, quoted()],
  [/'/, quoted({ isRaw: true })],
]);

/** A quote or a bar within a plain value is text. These are what may stand before a value, on its line. */
const BEFORE_VALUE = /(?:^[ \t]*(?:[-?:] +)*|: +|^--- +)(?:[!&]\S* +){0,2}$/;
const BEFORE_ITEM = /[[{,:][ \t]*(?:[!&]\S* +){0,2}$/;
const LONGEST_KEY = 1100;

function lineBefore(text: string, index: number): string {
  const near = text.slice(Math.max(0, index - LONGEST_KEY), index);
  return near.slice(near.lastIndexOf("\n") + 1);
}

const readYamlQuote: Action = (lexer, quote) => {
  const before = lineBefore(lexer.text, lexer.at - 1);
  if (!BEFORE_VALUE.test(before) && !(lexer.brackets > 0 && BEFORE_ITEM.test(before))) return;
  const isRaw = quote === "'";
  quoted({ isRaw, spansLines: true, text: isRaw ? /\x27{2}/ : undefined })(lexer, quote);
  // Otherwise the quote began a later line of a plain value.
  if (!lexer.sees(/[ \t]*(?:[#:,\]}]|$)/my)) lexer.giveUp();
};

/** A bracket within a plain value opens nothing. */
const readYamlBracket: Action = (lexer, bracket) => {
  if ("]}".includes(bracket)) lexer.brackets = Math.max(0, lexer.brackets - 1);
  else if (lexer.brackets > 0 || BEFORE_VALUE.test(lineBefore(lexer.text, lexer.at - 1))) lexer.brackets++;
};

/** Its lines are those that are indented further than its key or its dash. */
const readBlockScalar: Action = (lexer, token) => {
  const before = lineBefore(lexer.text, lexer.at - token.length);
  if (!BEFORE_VALUE.test(before)) return;
  const margin = /^[ \t]*(?:[-?:] +)*/.exec(before)?.[0] ?? "";
  const hasKey = /: /.test(before.slice(margin.length));
  // On a line of its own it belongs to an earlier line, whose indent is not known.
  if (!hasKey && !margin.trim()) lexer.giveUp();
  const indent = hasKey ? margin.length : margin.trimEnd().length - 1;
  lexer.waiting.push(() => lexer.take(new RegExp(`(?=^ {0,${indent}}\\S)|(?![^])`, "gm")));
};

export const YAML = new Syntax([
  [/(?<!\S)#/, lineComment],
  [/["']/, readYamlQuote],
  [/[|>][-+\d]{0,2}(?=[ \t]*$|[ \t]+#)/, readBlockScalar],
  [/[[\]{}]/, readYamlBracket],
  [/[()]/, pass],
]);
