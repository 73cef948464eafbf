import { describe, expect, test } from "vitest";
import { Speller } from "../../../../entry/index.ts";
import { type Case, checkerFor, wordsAndSources, wordsShown } from "../../../support/documents.ts";

describe("delimiters alone", () => {
  test.for<Case>([
    [
      "shows comments and strings by default",
      'x /* one\ntwo */ y "three \\" four" z // five\nw',
      "one two three four five",
      { filter: ["context"] },
    ],
    [
      "hides what is delimited when the rest is visible",
      "one <<x\ny>> two",
      "one two",
      { filter: ["context"], contextDelimiters: ["<< >>"], contextVisibleFirst: true },
    ],
    [
      "reads the end of the line as a configuration file leaves it",
      "x ; one\ny",
      "one",
      { filter: ["context"], contextDelimiters: ["; 0"] },
    ],
    [
      "finds no comment in a string that is not checked",
      '"x // y" // one',
      "one",
      { mode: "ccpp", remContextDelimiters: ['" "'] },
    ],
    ["checks from a hash to the end of the line", "x # one\ny", "one", { mode: "comment" }],
  ])("%s", ([, text, shown, options]) => {
    expect(wordsShown(text, { mode: "none", ...options })).toBe(shown);
  });
});

describe("languages", () => {
  test.for<Case>([
    ["C: a character opens no string", "c = '\"'; x; d = '\\''; // one", "one"],
    [
      "C: escapes and formats are not letters",
      '"one\\ntwo %ld\\tthree\\033[1mfour\\\\" x',
      "one two three four",
    ],
    ["C: escaped letters are decoded", '"caf\\u00e9 caf\\xc3\\xa9 caf\\xe9 \\xff\\xfe"', "café café café"],
    ["C: a string ends with its line unless it is continued", '"one\\\ntwo\nx', "one two"],
    ["C: raw strings and includes", '#include "xy.h"\nR"a(one " two)a" x', "one two"],
    [
      "C: quoted code and documentation tags",
      "/** one `x` @param y two \\brief three `*/ z `",
      "one two three",
    ],
    [
      "JavaScript: regular expressions and division",
      "x = /[\"'/]/; y = a / b; // one\nz = 'two'",
      "one two",
      { mode: "javascript" },
    ],
    [
      "JavaScript: templates nest",
      "`one ${f({ a: `two ${x}` })} three\nfour` y",
      "one two three four",
      { mode: "javascript" },
    ],
    [
      "JavaScript: modules are not prose",
      'import x from "xyz"; require("abc"); "one"',
      "one",
      { mode: "javascript" },
    ],
    [
      "Python: long strings and fields",
      '#!/bin/python\n"""one "two"\n>>> x\n""" y f"{z} three" # four',
      "one two three four",
      { mode: "python" },
    ],
    [
      "Rust: lifetimes and raw strings",
      'fn x<\'a>(y: &\'a str) { r#"one " two"# } // three',
      "one two three",
      { mode: "rust" },
    ],
    ["Go: raw strings and tags", 'x `json:"y"` z `one\\` w', "one", { mode: "go" }],
    ["shell: hashes that start no comment", 'echo $# ${#x} a#b "one $y" # two', "one two", { mode: "shell" }],
    [
      "shell: here-documents",
      "cat <<-EOF | x # one\n\tdon't $y\n\tEOF\nz $((1<<n))\nw",
      "one don't",
      { mode: "shell" },
    ],
    [
      "Perl: patterns and last indexes",
      '$#x; s/"/y/; $z =~ /#/; qq{one $w} # two',
      "one two",
      { mode: "perl" },
    ],
    ["Perl: POD", "=head1 One\n\nB<two> C<x>\n\n  y\n\n=cut here\nz", "One two", { mode: "perl" }],
    [
      "Ruby: interpolation and block comments",
      '"one #{x}" y\n=begin\ntwo\n=end\nz',
      "one two",
      { mode: "ruby" },
    ],
    ["YAML: comments only", 'a: "x # y" # one\nb: don\'t c#d # two', "one two", { mode: "yaml" }],
    ["CSS: comments only", 'a { b: url(//x) "/* y" } /* one */', "one", { mode: "css" }],
    ["SQL: no backslash escapes", "x 'one\\' y -- two", "one two", { mode: "sql" }],
    ["Lisp: a comment may be a block", "(x #| one\ntwo |# y)", "one two", { mode: "lisp" }],
    ["Lisp: characters open no string", '(x ?\\" "one `y\'") ; two', "one two", { mode: "lisp" }],
  ])("%s", ([, text, shown, options]) => {
    expect(wordsShown(text, { mode: "ccpp", ...options })).toBe(shown);
  });
});

test("an escaped apostrophe stays in its word", () => {
  expect(wordsAndSources("'don\\'t'", { mode: "python" })).toEqual([["don't", "don\\'t"]]);
});

test.for([
  ["javascript", "'dont'", "don\\'t"],
  ["javascript", '"dont"', "don't"],
  ["shell", "'dont'", "don'\\''t"],
  ["shell", "#dont", "don't"],
  ["sql", "'dont'", "don''t"],
])("in %s a replacement in %s does not close it", ([mode, text, written]) => {
  const checker = checkerFor({ mode });
  const [{ offset }] = checker.check(text);
  expect(checker.encodeAt("don't", offset)).toBe(written);
});

test("a delimiter without a mate is refused", () => {
  expect(Speller.open({ lang: "en", mode: "ccpp", addContextDelimiters: ["<<"] }).error?.message).toContain(
    "an opener and a closer",
  );
});
