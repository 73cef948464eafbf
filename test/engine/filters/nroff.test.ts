import { expect, test } from "vitest";
import { type Case, checkerFor, wordsShown } from "../../support/documents.ts";

test.for<Case>([
  ["hides requests and checks the text of macros", ".TH XYZ 1\n.SH ONE\n.B two\n.br\n.ft CW", "ONE two"],
  ["hides comments", '.\\" x\none \\" y\n\\# z', "one"],
  [
    "hides the arguments of ds, nr, do and so, and their continuation",
    ".ds x y\\\nz\n.nr a b\n.do c\n.so d\none",
    "one",
  ],
  [
    "skips definitions, ignored blocks, equations and examples",
    ".de X\nx\n..\n.ig end\n..\ny\n.end\n.EQ\nz\n.EN\n.EX\nw\n.EE\none",
    "one",
  ],
  ["reads on after a condition", ".if n .ds x y\n.ie '\\*(.T'ps' one\n.el \\{\\\ntwo\n.\\}", "one two"],
  [
    "hides fonts, sizes, registers, strings and motions",
    "\\fBone\\fP \\f(CWtwo\\f[] \\s-1three\\s0 \\n(xy \\n[abc] \\*(lqfour\\h'3n'five\\(em",
    "one two three four five",
  ],
  [
    "decodes letters and joins the parts of a word",
    "caf\\('e na\\[u00EF]ve e\\[u0065_0301]n don\\(aqt hy\\%phen",
    "café naïve eén don't hyphen",
  ],
  ["hides the format of a table", ".TS\ntab(x);\nlb lb.\none\n.TE", "one"],
  ["hides references to other pages", ".BR xyz (3),\n.BR one two", "one two"],
  ["hides the calls of mdoc and the names that they mark", ".Op Fl xy Ar zw\n.Dq one Ns two", "one two"],
  [
    "hides no more than the first word of plain text that looks like a request",
    "'tis one\n...and two",
    "one two",
  ],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "nroff", ...options })).toBe(shown);
});

test("a replacement is escaped where the encoding lacks a letter, or where it would start a request", () => {
  expect(checkerFor({ mode: "nroff", encoding: "koi8-r" }).encode("'café")).toBe("\\&'caf\\[u0065_0301]");
});
