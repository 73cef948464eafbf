import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { Scanner } from "../../../engine/document/scanner.ts";
import { Pipeline } from "../../../engine/filters/pipeline.ts";
import { DocumentCursor, Speller } from "../../../entry/index.ts";

const PROSE = ["word ", "wrod ", "isn't ", "anothr", "é", "😀", "\ufeff", " ", "\n", "\n\n", "\r", "\r\n"];

/** For each mode, what changes the state of its filters. */
const MARKUP: Record<string, string[]> = {
  url: ["http://", "x.org/", "@"],
  html: ["<!--", "-->", "<script>", "</script>", "<a ", 'alt="', '"', ">", "&eacute;"],
  markdown: ["\n```\n", "`", "\n> ", "\n- ", "\n    ", "---\n", "[", "](", ")", "<!--", "-->", "<pre>"],
  tex: [
    "$",
    "\\cite{",
    "{",
    "}",
    "%",
    "\\begin{verbatim}",
    "\\end{verbatim}",
    "% aspell:off\n",
    "% aspell:on\n",
  ],
  texinfo: ["\n@example\n", "\n@end example\n", "@code{", "}", "\n@table @code\n", "\n@item "],
  nroff: ["\n.de X\n", "\n..\n", "\n.TS\n", "\n.TE\n", "\\\n", "\\fB"],
  email: ["From: ", "\nSubject: ", "\n> ", "\n-- \n"],
  javascript: ["/*", "*/", "//", '"', "`", "${", "}", "\\"],
  shell: ["#", "'", '"', "<<END\n", "\nEND\n"],
};

function cursorIn(text: string, mode = "url") {
  const speller = Speller.open({ lang: "en", mode }).unwrap();
  const cursor = DocumentCursor.create(speller);
  cursor.setText(text);
  return { speller, cursor };
}

describe.each(Object.entries(MARKUP))("in %s mode", (mode, markup) => {
  // Long runs of filler put the markup in different blocks, and often right at their ends.
  const filler = fc.integer({ min: 1, max: 3000 }).map((size) => `${".".repeat(size)}\n`);
  const fragment = fc.oneof(
    { arbitrary: fc.constantFrom(...PROSE), weight: 5 },
    { arbitrary: fc.constantFrom(...markup), weight: 3 },
    { arbitrary: filler, weight: 1 },
  );
  const texts = (maxLength: number) =>
    fc.array(fragment, { maxLength, size: "max" }).map((parts) => parts.join(""));
  const edit = fc.record({
    near: fc.nat(),
    length: fc.oneof(fc.nat(3), fc.nat(6000)),
    text: texts(4),
    then: fc.constantFrom("nothing", "next", "all", "add", "clear"),
  });

  it("agrees with a fresh check after any edits", () => {
    const { speller, cursor } = cursorIn("", mode);
    const property = fc.property(texts(200), fc.array(edit, { maxLength: 12 }), (text, edits) => {
      speller.clearSession().unwrap();
      cursor.setText(text);
      cursor.misspellings();
      for (const { near, length, text: inserted, then } of edits) {
        const places = [...text.matchAll(/[^.]|$/g)];
        const offset = places[near % places.length].index;
        cursor.edit(offset, Math.min(length, text.length - offset), inserted).unwrap();
        text = text.slice(0, offset) + inserted + text.slice(offset + length);
        if (then === "add") speller.addToSession("wrod").unwrap();
        if (then === "clear") speller.clearSession().unwrap();
        if (then === "all") expect(cursor.misspellings()).toEqual(speller.checkText(text));
        if (then === "next") {
          cursor.moveTo(offset).unwrap();
          expect(cursor.next()).toEqual(
            speller.checkText(text).find((each) => each.offset + each.length > offset),
          );
        }
      }
      expect(cursor.text()).toBe(text);
      expect(cursor.misspellings()).toEqual(speller.checkText(text));
    });
    // Shrinking a failure of this size would take many minutes.
    fc.assert(property, { seed: 8, numRuns: 40, endOnFailure: true });
  });
});

it("counts one line end when an edit brings CR and LF together across two blocks", () => {
  const line = ".".repeat(5000);
  const { cursor } = cursorIn(`${line}\r${line}\nwrod`);
  expect(cursor.misspellings()[0].line).toBe(3);
  cursor.edit(line.length + 1, line.length, "").unwrap();
  expect(cursor.misspellings()[0].line).toBe(2);
});

it("reads a byte-order mark on a line of its own as an empty line, wherever the blocks end", () => {
  const line = ".".repeat(5000);
  const text = `a \`${line}\n\ufeff\nwrod\n${line}`;
  const { speller, cursor } = cursorIn(text, "markdown");
  expect([cursor.misspellings().length, speller.checkText(text).length]).toEqual([1, 1]);
});

describe("in a document of a megabyte", () => {
  const LINE = "The quick brown fox jumps over the lazy dog, and one wrod is wrong.\n";
  const MEGABYTE = LINE.repeat(16_000);
  const MIDDLE = LINE.length * 8000;
  const A_FEW_BLOCKS = 10_000;

  /** How many characters `work` sends through the filters, and how many misspellings it finds anew. */
  function costOf(work: () => unknown) {
    const [run, next] = [vi.spyOn(Pipeline.prototype, "run"), vi.spyOn(Scanner.prototype, "next")];
    onTestFinished(() => void vi.restoreAllMocks());
    work();
    const filtered = run.mock.calls.reduce((sum, [piece]) => sum + piece.length, 0);
    const found = next.mock.results.filter(({ value }) => value).length;
    vi.restoreAllMocks();
    return { filtered, found };
  }

  it("checks only the lines around each keystroke", () => {
    const { cursor } = cursorIn(MEGABYTE);
    expect(costOf(() => cursor.misspellings())).toEqual({ filtered: MEGABYTE.length, found: 16_000 });
    for (const [index, key] of Array.from("Anothr\n").entries()) {
      cursor.edit(MIDDLE + index, 0, key).unwrap();
      expect(costOf(() => cursor.misspellings()).filtered).toBeLessThan(A_FEW_BLOCKS);
    }
    expect(cursor.misspellings()[8000]).toMatchObject({ word: "Anothr", line: 8001 });
    expect(costOf(() => cursor.misspellings()).filtered).toBe(0);
  });

  it("checks what a comment hides, and stops where the comment does", () => {
    const hidden = LINE.repeat(1000);
    const { cursor } = cursorIn(`${hidden}<!-- -->${MEGABYTE}`, "html");
    cursor.misspellings();
    cursor.edit(0, 0, "<!--").unwrap();
    const { filtered } = costOf(() => expect(cursor.misspellings()).toHaveLength(16_000));
    expect(filtered).toBeGreaterThan(hidden.length);
    expect(filtered).toBeLessThan(hidden.length + A_FEW_BLOCKS);
  });

  it.each(Object.keys(MARKUP))("checks only the lines around a new line in %s mode", (mode) => {
    const { cursor } = cursorIn(MEGABYTE, mode);
    cursor.misspellings();
    cursor.edit(MIDDLE, 0, "More.\n").unwrap();
    expect(costOf(() => cursor.misspellings()).filtered).toBeLessThan(A_FEW_BLOCKS);
  });

  it("looks up no words on its way to a far place, and none beyond it", () => {
    const { cursor } = cursorIn(MEGABYTE);
    cursor.moveTo(MIDDLE).unwrap();
    const { filtered, found } = costOf(() => cursor.next());
    expect(filtered).toBeLessThan(MIDDLE + A_FEW_BLOCKS);
    expect(found).toBeLessThan(A_FEW_BLOCKS / LINE.length);
  });

  it("checks only what it comes to after a word is added", () => {
    const { cursor } = cursorIn(MEGABYTE);
    cursor.misspellings();
    cursor.moveTo(MIDDLE).unwrap();
    cursor.addToSession("frobs").unwrap();
    expect(costOf(() => cursor.next()).filtered).toBeLessThan(A_FEW_BLOCKS);
  });
});
