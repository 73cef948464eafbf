import { expect, test } from "vitest";
import { type Case, checkerFor, wordsAndSources, wordsShown } from "../../../support/documents.ts";

test.for<Case>([
  ["hides tags and their attributes", '<p class="x y">one <b>two</b></p>', "one two"],
  [
    "checks the attributes of html-check, however they are quoted",
    '<img ALT="one &amp; two" src=x><img alt = \'three\'><img alt=four data-alt="x">',
    "one two three four",
  ],
  [
    "takes more attributes to check",
    '<a title="one" href="x">two</a>',
    "one two",
    { addHtmlCheck: ["title"] },
  ],
  ["follows a tag and a value over lines", '<img\nsrc="x\n>y" alt=\n"one\ntwo"\nz>three', "one two three"],
  [
    "hides comments, declarations and instructions",
    '<!DOCTYPE html><!-- x > y\nz -->one<?php echo "a>b" ?>two<![CDATA[ a > b ]]>three<!-->four',
    "one two three four",
  ],
  [
    "finds no tag inside a script",
    '<script>if (a<b) x = "<!--";</SCRIPT>one<style>p{}</style>two',
    "one two",
  ],
  [
    "counts nested skipped elements",
    '<nospell>x<nospell>y</nospell><img alt="z">w</nospell>one',
    "one",
    { addHtmlSkip: ["NoSpell"] },
  ],
  [
    "skips nothing after an empty element",
    '<script src="x"/>one<img src=x>two',
    "one two",
    { addHtmlSkip: ["img"] },
  ],
  ["checks an element that was taken off the list", "<style>one</style>", "one", { remHtmlSkip: ["style"] }],
  ["leaves a less-than sign that opens nothing", "one < two <3 three", "one two three"],
  [
    "decodes named, decimal and hexadecimal references",
    "caf&eacute; caf&#233; caf&#xE9; &Zcaron;i&zcaron;ek",
    "café café café Žižek",
  ],
  ["reads the controls of Windows as browsers do", "wasn&#146;t", "wasn’t"],
  [
    "decodes a reference of Latin-1 that lacks its semicolon",
    "one&nbsp two caf&eacute AT&T",
    "one two café AT T",
  ],
  [
    "hides references that are unknown or no character",
    "one&foo;two&#0;three&#x110000;four&constructor;five",
    "one two three four five",
  ],
  ["does not read a decoded bracket as a tag", "&lt;one&gt; two", "one two"],
  ["keeps an address whole through its entities", "http://x.org/?a=b&amp;qqz=c one", "one"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "html", ...options })).toBe(shown);
});

test.for<Case>([
  ["checks no attribute and skips no element by default", '<img alt="x"/><script>one</script>', "one"],
  [
    "has its own two options",
    '<a value="one"/><no>x</no>two',
    "one two",
    { addSgmlCheck: ["value"], addSgmlSkip: ["no"] },
  ],
  ["hides an internal subset", '<!DOCTYPE a [\n<!ENTITY b "x > y">\n<!-- don\'t -->\n]>one', "one"],
  ["ends a short tag at its slash", "<em/one/ two", "one two"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "sgml", ...options })).toBe(shown);
});

test("a word's range covers its references", () => {
  expect(wordsAndSources("<i>&eacute;t&eacute;</i> hy&shy;phen&shy;", { mode: "html" })).toEqual([
    ["été", "&eacute;t&eacute;"],
    ["hyphen", "hy&shy;phen"],
  ]);
});

test("a replacement has its markup escaped, and letters only where the encoding lacks them", () => {
  expect(checkerFor({ mode: "html" }).encode("R&D <é>")).toBe("R&amp;D &lt;é&gt;");
  expect(checkerFor({ mode: "html", encoding: "iso-8859-1" }).encode("œé")).toBe("&oelig;é");
  expect(checkerFor({ mode: "sgml", encoding: "iso-8859-1" }).encode("œé")).toBe("&#339;é");
});

test("a replacement has references if the document writes its letters so", () => {
  const checker = checkerFor({ mode: "html" });
  checker.check("caff&eacute;");
  expect(checker.encode("café")).toBe("caf&eacute;");
});
