import { expect, test } from "vitest";
import { type Case, checkerFor, wordsShown } from "../../support/documents.ts";

test.for<Case>([
  [
    "hides commands and ignored arguments",
    "\\input texinfo\n@chapter One\n@code{x{y} @}\nz} @emph{two}",
    "One two",
  ],
  ["hides the line of an ignored command that has no braces", "one @c x\n@setfilename y\ntwo", "one two"],
  ["skips nested environments", "@example\nx\n@example\n@end example\ny\n@end example\none", "one"],
  [
    "finds no command in verbatim text",
    "@verbatim\n@verbatim\n@end verbatim\none @verb{|}x|} two",
    "one two",
  ],
  [
    "treats items as their table's command says",
    "@table @code\n@item x\none\n@itemize\n@item two\n@end itemize\n@itemx y\n@end table\n@table @emph\n@item three",
    "one two three",
  ],
  [
    "decodes accents and joins hyphenated parts",
    "caf@'e fa@,{c}ade na@\"{@dotless{i}}ve Stra@ss{}e hy@-phen end@.Next",
    "café façade naïve Straße hyphen end Next",
  ],
  ["hides the node of a menu entry", "* xyz:: one", "one"],
  ["ends an unclosed argument at the paragraph", "@code{x\n\none", "one"],
  [
    "takes both lists from the options",
    "@foo{x} @code{one}\n@bar\ny\n@end bar",
    "one",
    { addTexinfoIgnore: ["foo"], remTexinfoIgnore: ["code"], addTexinfoIgnoreEnv: ["bar"] },
  ],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "texinfo", ...options })).toBe(shown);
});

test("a replacement has its special characters escaped", () => {
  expect(checkerFor({ mode: "texinfo", encoding: "koi8-r" }).encode("a@b café")).toBe("a@@b caf@'e");
});
