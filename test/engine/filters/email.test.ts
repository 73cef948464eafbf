import { expect, test } from "vitest";
import { type Case, wordsShown } from "../../support/documents.ts";

test.for<Case>([
  [
    "hides lines that have a quote within the margin",
    "> x\nab| y\none two three > four",
    "one two three four",
  ],
  [
    "takes its marks and margin from the options",
    "} x\n } one\n> two",
    "one two",
    { emailQuote: ["}"], emailMargin: 0 },
  ],
  [
    "hides a message's headers, but for the subject",
    "From: X\nSubject: Re: one\n two\nReceived: y\n z\n\nTo: three",
    "one two To three",
  ],
  ["takes no other opening for a header", "Note: one", "Note one"],
])("%s", ([, text, shown, options]) => {
  expect(wordsShown(text, { mode: "email", ...options })).toBe(shown);
});
