/** The scripting languages. */
import { type Action, type Rule, Syntax } from "../lexer.ts";
import {
  awaitLine,
  blockComment,
  delimitedBy,
  giveUp,
  lineComment,
  pass,
  quoted,
  quotedAs,
} from "./actions.ts";

function nameIn(token: string): string {
  return token.replace(/^<<<?[-~]?\s*|["'`\\]/g, "");
}

const PYTHON_QUOTE = /(?:\b[A-Za-z]{1,2})?(?:"""|\x27{3}|["'])/;

const readPythonString = quotedAs((token) => {
  const closer = token.replace(/^[A-Za-z]+/, "");
  const quoting = { closer, spansLines: closer.length === 3 };
  if (!/^(?:[ft]r?|r[ft])\W/i.test(token)) return quoting;
  return {
    ...quoting,
    text: /\{\{|\\N\{[^{}]*\}|\\(?=\{)/,
    hole: /(?<!\\N)\{(?!\{)/,
    holeSyntax: () => PYTHON_FIELD,
  };
});

/** In a field of an f-string, a hash is part of the format. */
const PYTHON_FIELD: Syntax = new Syntax([[PYTHON_QUOTE, readPythonString]]);

/** A string that is a whole statement is documentation. */
const readPythonStatement: Action = (lexer, token) => {
  const start = lexer.at - token.length;
  readPythonString(lexer, token.trimStart());
  if (lexer.brackets === 0 && lexer.sees(/[ \t]*(?:#|$)/my)) lexer.endComment(start);
};

export const PYTHON = new Syntax([
  [/#/, lineComment],
  [/^(?<!\\ ?\n)[ \t]*[rRuU]?(?:"""|\x27{3})/, readPythonStatement],
  [PYTHON_QUOTE, readPythonString],
]);

const RUBY_HOLE = /#\{/;
const RUBY_BEFORE_VALUE =
  /(?:^|[(,=:[!&|?{;+*%<>~^-]|(?<![\w.:@$])(?:if|elsif|unless|when|while|until|and|or|not|return|then|else|do|in|case))$/;

/** After a name, it is a value if there is a space before it and none after, as in `puts /a/`. */
function asRubyValue(action: Action): Action {
  return (lexer, token) => {
    const start = lexer.at - token.length;
    const [before, gap] = [lexer.codeBefore(start), lexer.text.slice(Math.max(0, start - 200), start)];
    const isArgument =
      /[A-Za-z_][\w?!]{0,40} $/.test(gap.slice(-42)) && !/^.[\s=]/.test(lexer.text.slice(start, start + 2));
    const beginsLine = /\n[ \t]*$/.test(gap);
    if (/\bdef$|\.$/.test(before) && !beginsLine) lexer.at = start + 1;
    else if (RUBY_BEFORE_VALUE.test(before) || isArgument || beginsLine) action(lexer, token);
    else lexer.at = start + 1;
  };
}

export const RUBY = new Syntax([
  [/#/, lineComment],
  [/^=begin\b/, blockComment("\n=end")],
  [/^__END__ ?$/, (lexer) => lexer.take(/[^]*/y)],
  // The global variables and the symbols that are marks.
  [/\$[^\s\w]|(?<![\w:"'])[:][/%`](?![^\s,)\]}])|\bdef (?:self\.)?`/, pass],
  [/(?<![\w)\]}"'])\?(?:\\.|[^\s\w\\])(?!\w)/, asRubyValue(pass)],
  [/["`]/, quoted({ spansLines: true, hole: RUBY_HOLE })],
  [/'/, quoted({ spansLines: true })],
  [/\//, asRubyValue(quoted({ spansLines: true, hole: RUBY_HOLE }))],
  [/%[qwis][^\s\w]/, asRubyValue(quotedAs(delimitedBy))],
  [/%[QWIrx]?[^\s\w=]/, asRubyValue(quotedAs((token) => ({ ...delimitedBy(token), hole: RUBY_HOLE })))],
  [
    /<<(?:[-~]\w+|[-~]?(?:"[^"\n]*"|'[^'\n]*'|`[^`\n]*`)|(?!self\b)[A-Za-z_]\w*)/,
    asRubyValue((lexer, token) => awaitLine(lexer, nameIn(token), /^<<[-~]/.test(token) ? "[ \\t]*" : "")),
  ],
]);

const SHELL_HOLE = /\$[({]/;
/** In backticks, a quote of either kind may stand alone. */
const SHELL_STRINGS: readonly Rule[] = [
  [/\\[^]/, pass],
  [/\$'|`/, quotedAs((token) => ({ closer: token.slice(-1), spansLines: true }))],
  [/"/, (lexer, token) => readShellString(lexer, token)],
  [/'/, quoted({ isRaw: true, spansLines: true })],
];
const SHELL_WORD: Syntax = new Syntax([...SHELL_STRINGS, [/\$\(/, (lexer) => lexer.readNested("(", SHELL)]]);

const readShellString = quoted({
  spansLines: true,
  text: /`(?:\\[^]|[^`\\]){0,4000}`/,
  hole: SHELL_HOLE,
  holeSyntax: (hole) => (hole === "${" ? SHELL_WORD : SHELL),
});

export const SHELL: Syntax = new Syntax([
  [/(?<![^\s;&])#/, lineComment],
  ...SHELL_STRINGS,
  [/\$\{/, (lexer) => lexer.readNested("{", SHELL_WORD)],
  // A shift is no here-document.
  [/<<<|\(\([^()\n"']*(?:\([^()\n"']*\)[^()\n"']*){0,8}\)\)/, pass],
  [
    /<<-?[ \t]*(?:"[^"\n]*"|'[^'\n]*'|[^\s;&|<>()]+)/,
    (lexer, token) => awaitLine(lexer, nameIn(token), token[2] === "-" ? "\\t*" : ""),
  ],
  // The parenthesis after one of its patterns would seem to end the command within a string.
  [/(?<![^\s;&|(])case\s/, (lexer, token) => (lexer.depth > 0 ? giveUp : pass)(lexer, token)],
]);

const readPhpPage: Action = (lexer) => lexer.take(/<\?(?:php\b|=|\s)|$/g);

export const PHP = new Syntax(
  [
    [/\?>/, readPhpPage],
    [/#\[/, pass],
    [/(?:\/\/|#)(?:[^\n?]+|\?(?!>)){0,2000}/, (lexer, token) => lexer.endComment(lexer.at - token.length)],
    [/\/\*/, blockComment("*/")],
    [/["`]/, quoted({ spansLines: true, hole: /\{(?=\$)|\$\{/ })],
    [/'/, quoted({ spansLines: true })],
    [/<<<[ \t]*(?:\w+|"\w+"|'\w+')/, (lexer, token) => awaitLine(lexer, nameIn(token), "[ \\t]*", "\\b")],
    [/\b__halt_compiler\b/, giveUp],
  ],
  { begin: readPhpPage },
);

const longBracketOf = (token: string): string => `]${token.replace(/[^=]/g, "")}]`;

export const LUA = new Syntax([
  [/^#!.*/, pass],
  [/--\[=*\[/, (lexer, token) => blockComment(longBracketOf(token))(lexer, token)],
  [/--/, lineComment],
  [/\[=*\[/, quotedAs((token) => ({ closer: longBracketOf(token), isRaw: true, spansLines: true }))],
  [/["']/, quoted({ text: /\\z\s*/ })],
  [/`/, giveUp],
]);
