import { expect, test } from "vitest";
import { type Case, checkerFor, wordsShown } from "../../../support/documents.ts";

test.for<Case>([
  ["hides literals, over a line's end too", "one ``x y`` two ``z\nw`` three", "one two three"],
  ["gives up on a literal that the next line does not close", "one ``x\ntwo\nthree", "one two three"],
  ["hides roles, but for their titles", ":func:`x` :ref:`one two<y>` :ref:`z` :py:meth:`w() <v>`", "one two"],
  ["follows a title over lines", ":ref:`one\ntwo <x>` three", "one two three"],
  [
    "checks the roles that hold prose",
    ":guilabel:`One` :foo:`two`",
    "One two",
    { addRstCheckRoles: ["foo"] },
  ],
  ["shows the text of links and hides names", "`one <x>`_ `two`_ `y` `three four`", "one two three four"],
  ["hides substitutions, footnotes' marks and suffixes", "one |x| [#y]_ ``z``\\ ed", "one"],
  ["ends a literal block where its indent does", "one::\n\n  x\n\n    y\n\ntwo", "one two"],
  ["measures a literal block from its list item", "- one::\n\n    x\n\n  two", "one two"],
  ["finds a literal block after a directive's first line", ".. note:: one::\n\n      x\n\n   two", "one two"],
  ["hides a doctest to its blank line", ">>> x\ny\n\none", "one"],
  [
    "hides code and shows its caption",
    ".. code-block:: x\n   :caption: one\n   :name: y\n\n   z\n\ntwo",
    "one two",
  ],
  ["hides a signature and shows its description", ".. function:: x(y)\n   z(w)\n\n   one", "one"],
  ["shows an unknown directive's prose", ".. foo:: One two\n\n   three\n\n.. foo:: x.y", "One two three"],
  [
    "skips the directives that it is told to",
    ".. foo::\n\n   x\n\none",
    "one",
    { addRstSkipDirectives: ["foo"] },
  ],
  [
    "checks the options that it is told to",
    ".. image:: x\n   :foo: one",
    "one",
    { addRstCheckOptions: ["foo"] },
  ],
  ["shows the titles of a table of contents", ".. toctree::\n\n   x\n   one <y>", "one"],
  ["hides comments and targets, and shows footnotes", ".. x\n   y\n.. _z: w\n.. [v] one", "one"],
  ["takes nothing for the body of an empty comment", "..\n\n   one", "one"],
  ["takes dots within a paragraph for text", "one\n.. two", "one two"],
  ["shows what a substitution stands for", ".. |x| replace:: one", "one"],
  ["hides the names and types of fields", ":param x: one\n:type x: y\n:Author: two", "one Author two"],
  ["keeps a span within its cell", "+----+-----+\n| ``x | one |\n+====+=====+", "one"],
  ["takes two dots in a table for an empty cell", "==  ==\n..  one\n==  ==", "one"],
  ["takes backticks under a title for its underline", "One\n```\ntwo", "One two"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "rst", ...options })).toBe(shown);
});

test("a replacement cannot turn into markup", () => {
  expect(checkerFor({ mode: "rst" }).encode("*a_b_")).toBe("\\*a_b\\_");
});
