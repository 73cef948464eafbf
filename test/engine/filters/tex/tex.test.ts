import { expect, test } from "vitest";
import { Speller } from "../../../../entry/index.ts";
import { type Case, checkerFor, wordsAndSources, wordsShown } from "../../../support/documents.ts";

test.for<Case>([
  [
    "hides commands and checks their arguments",
    "\\section*{One} \\emph{two} \\foo@bar three",
    "One two three",
  ],
  [
    "hides all four kinds of math",
    "one $x$$y$ two $$z$$ three \\(w\\) four \\[v\\] five",
    "one two three four five",
  ],
  ["takes an escaped dollar or percent for text", "one \\$ two \\% three % x", "one two three"],
  ["does not take the space of a line break for math", "one\\\\[2pt] two", "one two"],
  ["ends unclosed math at the paragraph", "one $x\n% comment\ny\n \ntwo \\[ z \\par three", "one two three"],
  [
    "skips ignored environments, starred or nested",
    "\\begin{align*} x \\begin{cases} y \\end{cases} z \\end{align*} one",
    "one",
  ],
  [
    "checks a T argument inside math, and hides math inside that",
    "$x \\text{one $y$ two} z$ three",
    "one two three",
  ],
  ["keeps a P argument hidden inside math", "$\\href{x}{y}$ one", "one"],
  [
    "follows a signature",
    "\\foo{one}[x]{y}{two} \\foo{three} {z}",
    "one two three",
    { addTexCommand: ["foo Pop"] },
  ],
  [
    "finds arguments after a star, a comment and a line end",
    "\\vspace*{x} \\href{y}% z\n{one}\\label\n{w}",
    "one",
  ],
  ["checks both notes of a citation", "\\citep[one][two]{x}", "one two"],
  ["takes a command for an argument", "\\setlength\\parindent{x}\\newcommand\\y[1]{one}", "one"],
  [
    "does not let a definition open an environment",
    "\\def\\be{\\begin{equation}} one \\newenvironment{x}{\\begin{verbatim}}{} two",
    "one two",
  ],
  ["checks the argument of a command that was removed", "\\label{one}", "one", { remTexCommand: ["label"] }],
  ["hides the columns of a table", "\\begin{tabular}[t]{l>{$}c<{$}r} one \\end{tabular}", "one"],
  [
    "hides verbatim text without reading it",
    "\\verb|$x%| one \\lstinline{y} \\begin{verbatim}\n$ % {\n\nz\\end{verbatim} two",
    "one two",
  ],
  ["finds no comment in an address", "\\url{a%20b} one \\href{c%d}{two}", "one two"],
  ["hides dimensions and bare file names", "\\vskip 2pt plus 1fil one \\input xyz two", "one two"],
  [
    "joins a word across hyphens, corrections and empty braces",
    "hy\\-phen dif\\/fer shelf{}ful",
    "hyphen differ shelfful",
  ],
  [
    "decodes every form of accent",
    "r\\'esum\\'{e} na\\\"\\i ve gar\\c con {\\'E}cole Erd\\H{o}s \\v{S}koda",
    "résumé naïve garçon École Erdős Škoda",
  ],
  ["decodes named letters", "Stra\\ss e Stra{\\ss}e \\AE{}sop S\\o ren \\oint", "Straße Straße Æsop Søren"],
  [
    "checks comments when asked, and lets nothing in them last",
    "$x % one \\label{y} $z\nw$ two",
    "one two",
    { texCheckComments: true },
  ],
  ["obeys aspell:off and aspell:on in comments", "one\n% aspell:off\nx\n% aspell:on\ntwo", "one two"],
  ["is also called latex", "\\label{x} one", "one", { mode: "latex" }],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "tex", ...options })).toBe(shown);
});

test("a word's range covers its accents, and no brace or correction that is not its own", () => {
  expect(wordsAndSources("caf\\'{e} {\\it word\\/} \\textbf{\\'e}", { mode: "tex" })).toEqual([
    ["café", "caf\\'{e}"],
    ["word", "word"],
    ["é", "\\'e"],
  ]);
});

test("a replacement has accent commands if the document has them", () => {
  const checker = checkerFor({ mode: "tex" });
  expect(checker.encode("R&D café")).toBe("R\\&D café");
  checker.check('na\\"ive');
  expect(checker.encode("façade café Straße")).toBe("fa\\c{c}ade caf\\'e Stra{\\ss}e");
});

test("a signature with an unknown letter is refused", () => {
  expect(Speller.open({ lang: "en", mode: "tex", addTexCommand: ["foo px"] }).error?.message).toContain(
    '"foo px"',
  );
});

test("hides the keys of glossaries and acronyms, and shows their definitions", () => {
  const text = String.raw`\Glspl{x} \acrlong{y} \ac{z} \newacronym{w}{V}{one} \glslink{u}{two}`;
  expect(wordsShown(text, { mode: "tex" })).toBe("one two");
});
