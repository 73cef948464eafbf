import { expect, test } from "vitest";
import { fixed, found } from "./reviews.ts";

test.for([
  ["It is in the the box.", "It is in the box."],
  ["The the box is here.", "The box is here."],
  ["It is in the\r\nthe box.", "It is in the\r\nbox."],
  ["> It is in the\n> the `box`.", "> It is in the\n> `box`."],
  ["- It is in an\n  an old box.", "- It is in an\n  old box."],
  ["It is in the\nthe\nold box.", "It is in the\nold box."],
  ["> It is in the\r\n> the\r\n> old box.", "> It is in the\r\n> old box."],
])("%j is put right", ([text, right]) => {
  expect(fixed(text)).toBe(right);
  expect(found(text, { doubledWords: false })).toBe("");
});

test("one is found across the lines of a comment, and before markup", () => {
  expect(fixed("/**\n * It is in the\n * the *box*.\n */", "a.js")).toBe(
    "/**\n * It is in the\n * *box*.\n */",
  );
});

test.for([
  ["We want to to be the very different different thing here.", "to different"],
  ["The server will will start, and and then it is is ready.", "will and is"],
  ["It is in the\nthe <div>box</div>.", "the"],
])("%j is reported, and not fixed", ([text, words]) => {
  expect([found(text), fixed(text)]).toEqual([words, text]);
});

test.for([
  "He said that that was so, and had had enough.",
  "Her last will will be read, and the trash can can go.",
  "You can log in in two ways.",
  "What it is is a small cache.",
  "We know what it refers to to be true.",
  "It is where they came from from the start.",
  "When you run it it prints a line.",
  "Both the and and or operators stop early.",
  "## With\n\nwith it",
  "## Tools to work with\nwith these you can start",
  "* Tools to work with\n* with these you can start",
  "Tools to work with\n> with these you can start",
  "the `x` the box",
  "| the | the box |",
  "a stand-in in the box, for for-loops",
  "no no no no way",
  "It is done for each byte byte in the input.",
])("%j has none", (text) => expect(found(text)).toBe(""));
