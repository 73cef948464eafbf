/** The case rules and comment shapes that targets share. A name in the spec is words with spaces between. */
import type { Callable, Declaration, Field, Parameter } from "../model/model.ts";

const WIDTH = 100;

function wordsOf(name: string): string[] {
  return name.split(/[ -]/);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function pascalCase(name: string): string {
  return wordsOf(name).map(capitalised).join("");
}

export function errorTypeName(name: string): string {
  return pascalCase(name.endsWith(" error") ? name : `${name} error`);
}

export function exceptionName(name: string): string {
  return `${pascalCase(name.replace(/ (?:error|exception)$/, ""))}Exception`;
}

export function camelCase(name: string): string {
  const [first, ...rest] = wordsOf(name);
  return first + rest.map(capitalised).join("");
}

export function snakeCase(name: string): string {
  return wordsOf(name).join("_");
}

export function kebabCase(name: string): string {
  return wordsOf(name).join("-");
}

/** The lines of `text`, with long ones broken at spaces to fit after `indent` columns. */
export function wrap(text: string, indent = 0): string[] {
  const line = new RegExp(`(.{1,${WIDTH - indent}}|\\S+)(?: +|$)`, "g");
  return text
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .flatMap((each) => (each ? [...each.matchAll(line)].map(([, part]) => part) : [""]));
}

/** A string in the languages that have JSON's escapes, in ASCII, so that no encoding or line separator matters. */
export function asciiLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** With no line ends, and none of the characters that XML and HTML refuse. */
export function oneParagraph(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ").trim();
}

/** `text` made safe inside a block comment of C or TypeScript. */
export function commentSafe(text: string): string {
  return text
    .replace(/\*\//g, "* /")
    .replace(/\/\*/g, "/ *")
    .replace(/\?\?(?=[=/'()!<>-])/g, "? ?");
}

/** A declaration's text for a documentation comment, with the tag that editors strike a name through for. */
export function documentation({ doc, deprecated }: Pick<Declaration, "doc" | "deprecated">): string {
  return deprecated === undefined ? doc : `${doc}\n@deprecated ${deprecated}`.trim();
}

/** For a language without defaults: a sentence for each parameter that has a text, or a usual value. */
export function parameterNotes({ parameters }: Callable, nameOf: (parameter: Parameter) => string): string[] {
  return parameters.flatMap((parameter) => {
    const usual =
      parameter.default === undefined || parameter.default === "none"
        ? ""
        : `Usually ${JSON.stringify(parameter.default).replace(/^"([\w .-]+)"$/, "$1")}.`;
    const text = `${parameter.doc} ${usual}`.trim();
    return text ? `${nameOf(parameter)}: ${text}` : [];
  });
}

/** For a language in which a field with a default is a pointer: its text, and what `nothing` there stands for. */
export function fieldDoc({ doc, default: usual }: Field, nothing: string): string {
  return usual === undefined
    ? doc
    : `${doc} With ${nothing} it is ${JSON.stringify(usual).replace(/^"([\w .{}[\]-]+)"$/, "$1")}.`.trim();
}

/** A documentation comment, on one line if it fits. Nothing for no text. */
export function docComment(text: string): string[] {
  if (!text) return [];
  const lines = wrap(commentSafe(text), 6);
  return lines.length === 1
    ? [`/** ${lines[0]} */`]
    : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

export function indented(lines: readonly string[], by = "  "): string[] {
  return lines.map((line) => line && by + line);
}

/** Blocks of lines, with blank lines between those that are not empty. */
export function spaced(blocks: readonly (readonly string[])[], gap = 1): string[] {
  const blank = Array<string>(gap).fill("");
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index ? [...blank, ...block] : block));
}

export function fileText(blocks: readonly (readonly string[])[], gap = 1): string {
  return `${spaced(blocks, gap).join("\n")}\n`;
}
