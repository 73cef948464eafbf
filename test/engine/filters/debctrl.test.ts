import { expect, test } from "vitest";
import { type Case, wordsShown } from "../../support/documents.ts";

test.for<Case>([
  [
    "shows only descriptions",
    "Package: x\nDepends: y,\n z\nDescription: one\n two ${a:B}\n# c\n .\n three\nHomepage: w",
    "one two three",
  ],
  [
    "shows a translated description, and not its checksum",
    "Description-md5: abc\nDescription-en: one",
    "one",
  ],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "debctrl", ...options })).toBe(shown);
});
