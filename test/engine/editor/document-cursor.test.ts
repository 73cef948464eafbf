import { describe, expect, it } from "vitest";
import { DocumentCursor, type Options, Speller } from "../../../entry/index.ts";

function cursorIn(text: string, options: Options = {}) {
  const speller = Speller.open({ lang: "en", ...options }).unwrap();
  const cursor = DocumentCursor.create(speller);
  cursor.setText(text);
  return { speller, cursor };
}

describe("moving", () => {
  it("goes from one misspelling to the next, and then to the end", () => {
    const { cursor } = cursorIn("One wrod,\r\nand 😀 anothr.");
    expect(cursor.current()).toBeUndefined();
    expect(cursor.next()).toEqual({ word: "wrod", offset: 4, length: 4, line: 1, column: 5 });
    expect(cursor.suggestions()[0]).toBe("word");
    expect(cursor.next()).toEqual({ word: "anothr", offset: 18, length: 6, line: 2, column: 7 });
    expect(cursor.current()?.word).toBe("anothr");
    expect(cursor.next()).toBeUndefined();
    expect([cursor.position(), cursor.suggestions()]).toEqual([25, []]);
  });

  it("goes back through a long document, and then to the start", () => {
    const text = `a wrod\n${"all is well\n".repeat(1000)}anothr\n`;
    const { cursor } = cursorIn(text);
    cursor.moveTo(text.length).unwrap();
    const words = [cursor.previous(), cursor.previous(), cursor.previous()].map((each) => each?.word);
    expect([words, cursor.position()]).toEqual([["anothr", "wrod", undefined], 0]);
  });

  it("skips to the end of the word and no further", () => {
    const { cursor } = cursorIn("a wrod anothr");
    cursor.next();
    cursor.skip();
    cursor.skip();
    expect([cursor.position(), cursor.current(), cursor.next()?.word]).toEqual([6, undefined, "anothr"]);
  });

  it("finds the whole word from the middle of it", () => {
    const { cursor } = cursorIn("thsi wrod");
    cursor.moveTo(7).unwrap();
    expect(cursor.next()).toMatchObject({ word: "wrod", offset: 5 });
  });

  it("knows that a far place is inside a comment", () => {
    const text = `<!--${"all is well\n".repeat(1000)}wrod --> anothr`;
    const { cursor } = cursorIn(text, { mode: "html" });
    cursor.moveTo(text.indexOf("wrod")).unwrap();
    expect(cursor.next()?.word).toBe("anothr");
  });

  it("lists the misspellings that overlap a range, without moving", () => {
    const { cursor } = cursorIn("thsi wrod anothr lsat");
    expect(cursor.misspellingsIn(4, 7).map(({ word }) => word)).toEqual(["wrod", "anothr"]);
    expect([cursor.misspellingsIn(99, 1), cursor.position()]).toEqual([[], 0]);
  });

  it("finds nothing before it is given a text", () => {
    const cursor = DocumentCursor.create(Speller.open({ lang: "en" }).unwrap());
    expect([cursor.next(), cursor.previous(), cursor.text()]).toEqual([undefined, undefined, ""]);
  });
});

describe("correcting", () => {
  it("goes on after a replacement without checking it", () => {
    const { cursor } = cursorIn("a wrod and anothr");
    cursor.next();
    expect(cursor.replace("wordz $&").unwrap()).toBe("wordz $&");
    expect([cursor.text(), cursor.next()?.word]).toEqual(["a wordz $& and anothr", "anothr"]);
  });

  it("replaces all from here on, but not in other words or in what the filters hide", () => {
    const { cursor } = cursorIn("teh, teh thsi tehran Teh http://x.org/teh teh");
    cursor.next();
    cursor.next();
    expect(cursor.replaceAll("their").unwrap()).toBe(2);
    expect(cursor.text()).toBe("teh, their thsi tehran Teh http://x.org/teh their");
    expect(cursor.next()?.word).toBe("thsi");
  });

  it("writes each replacement as its place needs it", () => {
    const gap = "go();\n".repeat(2000);
    const { cursor } = cursorIn(`// isnt\n${gap}say('isnt', "isnt");`, { mode: "javascript" });
    cursor.next();
    cursor.replaceAll("isn't").unwrap();
    expect(cursor.text()).toBe(`// isn't\n${gap}say('isn\\'t', "isn't");`);
  });

  it("replaces the whole of a word that is written with entities, in what the encoding can hold", () => {
    const { cursor } = cursorIn("<b>caff&eacute;e</b>", { mode: "html", encoding: "ascii" });
    expect(cursor.next()?.word).toBe("caffée");
    expect(cursor.replace("café").unwrap()).toMatch(/^caf&(eacute|#233|#xE9);$/i);
    expect(cursor.text()).toMatch(/^<b>caf&[^;]+;<\/b>$/);
  });

  it("passes over words as they are added, and finds them again when the session is cleared", () => {
    const { speller, cursor } = cursorIn("wrod anothr wrod anothr lsat");
    cursor.next();
    cursor.addToSession("wrod").unwrap();
    expect(cursor.current()).toBeUndefined();
    cursor.addToPersonal(cursor.next()?.word ?? "").unwrap();
    expect([cursor.next()?.word, speller.personalWordList()]).toEqual(["lsat", ["anothr"]]);
    speller.clearSession().unwrap();
    expect(cursor.misspellings().map(({ word }) => word)).toEqual(["wrod", "wrod", "lsat"]);
  });

  it("follows a change of mode", () => {
    const { speller, cursor } = cursorIn("see http://example.org/wrod");
    expect(cursor.misspellings()).toEqual([]);
    speller.config().replace("mode", "none").unwrap();
    expect(cursor.misspellings().map(({ word }) => word)).toContain("wrod");
  });
});

describe("after an edit", () => {
  it("stays on its word when the text before it changes", () => {
    const { cursor } = cursorIn("one wrod anothr");
    cursor.next();
    cursor.edit(0, 3, "thsi\nis").unwrap();
    expect(cursor.current()).toMatchObject({ word: "wrod", offset: 8, line: 2 });
    expect(cursor.next()?.word).toBe("anothr");
  });

  it.each([
    ["inside it", 5, 1, "xx", "wxxod"],
    ["at its start", 4, 0, "x", "xwrod"],
    ["at its end", 8, 0, "x", "wrodx"],
    ["that joins it to the word before", 3, 1, "", "onewrod"],
    ["over its start", 2, 4, "x", "onxod"],
    ["that puts it right", 4, 4, "word", "anothr"],
  ])("looks at the word again after an edit %s", (_where, offset, length, text, word) => {
    const { cursor } = cursorIn("one wrod anothr");
    cursor.next();
    cursor.edit(offset, length, text).unwrap();
    expect([cursor.current(), cursor.next()?.word]).toEqual([undefined, word]);
  });

  it("works the edit out from the whole new text", () => {
    const { cursor } = cursorIn("so so wrod");
    cursor.next();
    cursor.update("so so so wrod");
    expect([cursor.text(), cursor.next()?.offset]).toEqual(["so so so wrod", 9]);
    cursor.update("I so so so wrod");
    expect(cursor.current()?.offset).toBe(11);
  });
});

it("refuses a place past the end, or a replacement of no word, and changes nothing", () => {
  const { cursor } = cursorIn("a wrod");
  expect(cursor.moveTo(7).error?.message).toBe("That is past the end of the text.");
  expect(cursor.edit(4, 3, "").error?.code).toBe("invalid_call");
  expect(cursor.replace("word").error?.message).toMatch(/on no misspelling/);
  expect(cursor.replaceAll("word").error?.message).toMatch(/on no misspelling/);
  expect(() => cursor.edit(-1, 0, "")).toThrow(RangeError);
  expect([cursor.text(), cursor.position()]).toEqual(["a wrod", 0]);
});
