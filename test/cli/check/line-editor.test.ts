import { expect, test } from "vitest";
import { LineEditor } from "../../../cli/check/line-editor.ts";

/** A name in angle brackets is a key. Anything else is typed. */
function edited(keys: string) {
  const editor = new LineEditor("wrod");
  for (const [text, name] of keys.matchAll(/<(.+?)>|./gu))
    editor.press({ name: name ?? text, text: name ? "" : text, isPasted: false });
  return editor;
}

test.each([
  ["ac<left>b<right>d", "abcd"],
  ["b<home>a<end>c", "abc"],
  ["ae\u0301😀<backspace><backspace>", "a"],
  ["e\u0301a<ctrl-a><delete>", "a"],
  ["one two <ctrl-w>", "one "],
  ["abc<left><ctrl-u>", "c"],
  ["abc<left><ctrl-k>", "ab"],
  ["<tab>s", "wrods"],
  ["<backspace><left><delete><f5>a", "a"],
])("%s gives %s", (keys, text) => {
  expect(edited(keys).text).toBe(text);
});

test("a long line scrolls to keep the cursor in view", () => {
  expect(edited("ab語語cd<left>").visible(5)).toEqual(["語c", "d"]);
});
