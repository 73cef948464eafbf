/** JavaScript and TypeScript, in which a slash or an angle opens something only where a value is to come. */
import { type Action, type Lexer, Syntax } from "../lexer.ts";
import { blockComment, lineComment, pass, quoted } from "./actions.ts";

const BEFORE_VALUE =
  /(?:^|[(,=:[&|?{;*%<>~^]|(?<![\w)\]])!|(?<![+-])[+-]|\.\.\.|(?<![\w$.])(?:return|typeof|case|in|of|void|delete|throw|new|else|do|yield|await|default))$/;
const REST_OF_PATTERN = /(?:\\.|\[(?:\\.|[^\]\\\n]){0,400}\]|[^/\\[\n]){1,4000}\//y;
const TAG_NAME = /(?:[A-Za-z_$][\w$.:-]*(?:<[^<>\n]*>)?)?/y;
const IN_TAG = /\s*(?:\/?>|\{|[\w$:.-]+\s*=?|"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/)/y;
const IN_ELEMENT = /\{|<\/[^<>]*>|</g;

const readSlash: Action = (lexer) => {
  const before = lexer.codeBefore(lexer.at - 1);
  if (BEFORE_VALUE.test(before)) lexer.expect(REST_OF_PATTERN);
  else if (/[)}]$/.test(before) && lexer.sees(/\S/y)) {
    // Only a parser knows whether a statement begins here. It matters if a pattern would hold a quote or a slash.
    const { at } = lexer;
    if (/["'`]|\/./.test(lexer.take(REST_OF_PATTERN) ?? "")) lexer.giveUp();
    lexer.at = at;
  }
};

/** Reads a tag after its name. Nothing if it is none, and otherwise whether the element has content. */
function readTag(lexer: Lexer): boolean | undefined {
  for (let part; (part = lexer.take(IN_TAG)?.trimStart());) {
    if (part === "extends ") return undefined;
    if (part === "{") lexer.readNested("{");
    else if (part === ">" || part === "/>") return part === ">";
  }
  return undefined;
}

function readContent(lexer: Lexer): void {
  for (let mark; !(mark = lexer.expect(IN_ELEMENT)).startsWith("</");) {
    if (mark === "{") lexer.readNested("{");
    else {
      lexer.take(TAG_NAME);
      if (readTag(lexer) ?? lexer.giveUp()) lexer.within(() => readContent(lexer));
    }
  }
}

const endTags = new WeakMap<Lexer, ReadonlySet<string>>();

function hasEndTag(lexer: Lexer, name: string): boolean {
  const names = endTags.get(lexer) ?? new Set(lexer.text.match(/(?<=<\/)[\w$.:-]*(?=\s*>)/g));
  endTags.set(lexer, names);
  return names.has(name);
}

/** TypeScript's `<T>(x: T) => x` and `<any>x` begin as an element does, but have no end tag. */
const readAngle: Action = (lexer) => {
  const before = lexer.codeBefore(lexer.at - 1);
  if (!BEFORE_VALUE.test(before) || before.endsWith("<")) return;
  const name = lexer.take(TAG_NAME)?.replace(/<.*/, "") ?? "";
  if (readTag(lexer) && hasEndTag(lexer, name)) lexer.within(() => readContent(lexer));
};

export const JAVASCRIPT = new Syntax([
  [/^#!.*/, pass],
  [/\/\//, lineComment],
  [/\/\*/, blockComment("*/")],
  [/["']/, quoted()],
  [/`/, quoted({ spansLines: true, hole: /\$\{/ })],
  [/\//, readSlash],
  [/<(?=[A-Za-z_$>])/, readAngle],
]);
