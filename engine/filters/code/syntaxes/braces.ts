/** The languages whose comments are those of C. */
import { type Action, Syntax } from "../lexer.ts";
import { blockComment, giveUp, lineComment, pass, quoted, quotedAs } from "./actions.ts";

/** Reads as `action` does, and gives up if what it has read is something on which languages disagree. */
function unless(disputed: RegExp, action: Action): Action {
  return (lexer, token) => {
    const start = lexer.at;
    action(lexer, token);
    if (disputed.test(lexer.text.slice(start, lexer.at))) lexer.giveUp();
  };
}

/** Kotlin's and Scala's, and Swift's. In the other languages it is text, in which the brackets nearly always match. */
const HOLE = /\$\{|\\\(/;

const longString: Action = (lexer, token) => {
  quoted({ closer: token, isRaw: true, spansLines: true, hole: /\$\{/ })(lexer, token);
  lexer.take(/"*/y);
};

/** One mode has C, C++, Objective-C, Java, C#, Kotlin, Scala, Swift and Zig, so this is the union of their strings. */
export const C_FAMILY = new Syntax([
  // In C a backslash carries a comment on to the next line, and in Kotlin and Swift comments nest.
  [/\/\//, unless(/\\ ?$/, lineComment)],
  [/\/\*/, unless(/\/\*(?!\/)/, blockComment("*/"))],
  [
    /\b(?:u8|[uUL])?R"[^\s()\\"]{0,16}\(/,
    quotedAs((token) => ({
      closer: `)${token.slice(token.indexOf('"') + 1, -1)}"`,
      isRaw: true,
      spansLines: true,
    })),
  ],
  [/(?:\$@|@\$)"/, quoted({ closer: '"', isRaw: true, spansLines: true, text: /""|\{\{/, hole: /\{(?!\{)/ })],
  // In Objective-C it has escapes.
  [/@"/, unless(/\\"/, quoted({ closer: '"', isRaw: true, spansLines: true, text: /""/ }))],
  [/\$"(?!"")/, quoted({ closer: '"', text: /\{\{/, hole: /\{(?!\{)/ })],
  [
    /(?<!#)#+"(?:"")?/,
    quotedAs((token) => ({ closer: [...token].reverse().join(""), isRaw: true, spansLines: true })),
  ],
  [/"{3,}/, unless(/\\"{3}|\\\([^()]*"{3}$/, longString)],
  [/"/, quoted({ hole: HOLE })],
  // Between digits it only groups them.
  [/\b\d[\w']*/, pass],
  [/^[ \t]*#[ \t]*(?:error|warning|(?:end)?region|pragma mark)\b(?:[^\n/\\]|\/(?![/*])){0,400}/, pass],
  [/'/, quoted()],
  [/`[^`\n]*`|^[ \t]*\\\\.*/, pass],
  // Swift's regular expressions, Scala's XML, and Java's escapes in code.
  [/#\/(?![/*])|<\/[A-Za-z]|\\u|`/, giveUp],
]);

/** An example's output is compared with what it prints, and the comment before `import "C"` is a program in C. */
function isReadByGo(comment: string, after: string): boolean {
  return /^[\s/*]*(?:unordered )?output:/im.test(comment) || /^\s*(?:import\s*\(?\s*)?"C"/.test(after);
}

export const GO = new Syntax(
  [
    [/\/\//, lineComment],
    [/\/\*/, blockComment("*/")],
    [/["']/, quoted()],
    [/`/, quoted({ isRaw: true, spansLines: true })],
  ],
  { isRead: isReadByGo },
);

export const RUST = new Syntax([
  [/\/\//, lineComment],
  [/\/\*/, blockComment("*/", true)],
  [
    /\b[bc]?r#*"/,
    quotedAs((token) => ({ closer: `"${token.replace(/[^#]/g, "")}`, isRaw: true, spansLines: true })),
  ],
  [/"/, quoted({ spansLines: true })],
  // Any other apostrophe begins a lifetime.
  [/'(?:\\.[^'\n]{0,10}|[^'\\]|[\ud800-\udbff].)'/, pass],
]);

export const CSS = new Syntax([
  [/\b(?:url|URL)\((?!\s*["'])(?:\\.|[^()\\\n]+){0,2000}\)|\\./, pass],
  // It is a comment only in Sass and Less, which begin a line or follow a space with it.
  [/(?<!\S)\/\//, lineComment],
  [/\/\*/, blockComment("*/")],
  [/["']/, quoted({ hole: /#\{/ })],
  [/`/, giveUp],
]);

export const JSON_WITH_COMMENTS = new Syntax([
  [/\/\//, lineComment],
  [/\/\*/, blockComment("*/")],
  [/["']/, quoted()],
]);
