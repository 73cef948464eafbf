import { describe, expect, test } from "vitest";
import { wordsShown } from "../../../support/documents.ts";

describe("examples", () => {
  test.for([
    ["rust", "a fence", "/// one\n/// ```\n/// x\n///\n/// # y z w v\n/// ```\n/// two", "one two"],
    ["rust", "an unclosed fence only within its comment", "/// ```\n/// x\nfn y() {}\n/// one", "one"],
    [
      "rust",
      "an example but not its remarks",
      "/// ```\n/// x(); // one two three\n/// ```",
      "one two three",
    ],
    [
      "go",
      "indented code but not a list",
      "// one:\n//\n//\tx := y\n//\n// two:\n//   - three",
      "one two three",
    ],
    [
      "rust",
      "a fence that an attribute interrupts",
      "/// ```\n#[doc = x(\ny)]\n/// z\n/// ```\n/// one",
      "one",
    ],
    [
      "ccpp",
      "nothing after a field that is named code",
      "/* @code: one\n * @code = two\n * three */",
      "one two three",
    ],
    ["ccpp", "no indented prose", "/* one\n *\n *     two three four (five)\n */", "one two three four five"],
    ["javascript", "@example up to the next tag", "/**\n * @example\n * x(y)\n * @returns one\n */", "one"],
    [
      "ccpp",
      "Javadoc's code",
      "/** {@code x y} <code>z</code> one\n * <pre>\n * w\n * </pre> two */",
      "one two",
    ],
    ["ccpp", "nothing after an element that is only named", "// a <pre> one\n// two", "a pre one two"],
    ["ccpp", "Doxygen's code", "/// \\code\n/// x\n/// \\endcode\n/// one", "one"],
    ["ccpp", "GNU's quotes but not what is between them", "/* `x' one `y' */", "one"],
    ["python", "a doctest with its output", '"""one\n\n>>> x\ny\n\ntwo\n"""', "one two"],
    ["python", "a literal block", 'def x():\n  """one::\n\n    y z w\n\n  two"""', "one two"],
    ["python", "roles and fields", '""":py:func:`x` ``y`` one\n:param z w: two\n:rtype: v\n"""', "one two"],
    ["python", "nothing of Google's sections", '"""Args:\n    x (y): one\n"""', "Args one"],
  ])("%s hides %s", ([mode, , text, shown]) => {
    expect(wordsShown(text, { mode })).toBe(shown);
  });
});

test.for([
  ["python", "x # noqa: E501, W2 one", "one"],
  ["python", "x # one # type: ignore[y] # pylint: disable=z-w,v", "one"],
  ["python", "# -*- coding: x -*-\n# vim: set y:\n# fmt: off\n# pragma: no cover", ""],
  ["python", "# type: one two\n# coding: three is four five", "type one two coding three is four five"],
  [
    "javascript",
    "// eslint-disable-next-line x-y, z -- one\n// @ts-expect-error two\n/* c8 ignore next */",
    "one two",
  ],
  ["go", "//go:build x\n//nolint:y // one\n// +build z", "one"],
  ["ccpp", "// SPDX-License-Identifier: x\n// NOLINTNEXTLINE(y-z)\n// clang-format off", ""],
  ["shell", "# shellcheck disable=SC1 source=x", ""],
  ["comment", "# syntax=x/y\n# one", "one"],
])("%s hides the pragmas of %j", ([mode, text, shown]) => {
  expect(wordsShown(text, { mode })).toBe(shown);
});
