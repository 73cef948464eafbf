import fc from "fast-check";
import { expect, test } from "vitest";
import { type Misspelling, Speller, StreamChecker } from "../../../entry/index.ts";

const TEXT = "\ufeffA wrod <b title=\r\nzzqq>caféé</b> 😀 teh\r\n<script>\nqqzz</script>\rlast wrld";
const open = (options = {}) => Speller.open({ lang: "en", mode: "html", ...options }).unwrap();

function chunksOf<T extends string | Uint8Array>(whole: T, cuts: number[]) {
  const ends = [...cuts.map((cut) => cut % (whole.length + 1)).sort((a, b) => a - b), whole.length];
  return ends.map((end, index) => whole.slice(ends[index - 1] ?? 0, end) as T);
}

function streamed(checker: StreamChecker, chunks: (string | Uint8Array)[]): Misspelling[] {
  const found = chunks.flatMap((chunk) =>
    typeof chunk === "string" ? checker.write(chunk) : checker.writeBytes(chunk).unwrap(),
  );
  return [...found, ...checker.end().unwrap()];
}

test.each([
  ["text", TEXT, TEXT],
  ["UTF-8", Buffer.from(TEXT), TEXT],
  ["UTF-16", Buffer.from(TEXT, "utf16le"), TEXT],
  ["Latin-1", Buffer.from("wrod\ncaféé teh\n", "latin1"), "wrod\ncaféé teh\n"],
])(
  "%s that is cut anywhere gives the misspellings of the whole, document after document",
  (_name, input, text) => {
    const speller = open();
    const checker = StreamChecker.create(speller).unwrap();
    const whole = speller.checkText(text);
    expect(whole.map(({ word }) => word)).toEqual(expect.arrayContaining(["wrod", "caféé", "teh"]));
    expect(
      streamed(
        checker,
        chunksOf(
          input,
          Array.from({ length: input.length }, (_, at) => at),
        ),
      ),
    ).toEqual(whole);
    fc.assert(
      fc.property(
        fc.array(fc.nat()),
        (cuts) => void expect(streamed(checker, chunksOf(input, cuts))).toEqual(whole),
      ),
      { seed: 1 },
    );
  },
);

test("a line is checked as soon as it ends, and a buffer may be filled again", () => {
  const checker = StreamChecker.create(open()).unwrap();
  const buffer = Buffer.from("a wr");
  expect(checker.writeBytes(buffer).unwrap()).toEqual([]);
  buffer.write("od\nx");
  expect(checker.writeBytes(buffer).unwrap()).toEqual([
    { word: "wrod", offset: 2, length: 4, line: 1, column: 3 },
  ]);
});

test("the speller's encoding and the file's name count", () => {
  const speller = Speller.open({ lang: "en", encoding: "iso-8859-2" }).unwrap();
  const found = streamed(StreamChecker.forFile(speller, "a.md").unwrap(), [
    Buffer.from("`teh` wr\xf5d", "latin1"),
  ]);
  expect(found.map(({ word }) => word)).toEqual(["wrőd"]);
});

test("binary data is refused, and the next document is checked", () => {
  const checker = StreamChecker.create(open()).unwrap();
  expect(
    checker.writeBytes(Uint8Array.of(0x7f, 69, 76, 70, 2, 1, 1, 0, 0, 0, 0, 0, 0, 10, 0, 0)).error?.message,
  ).toContain("binary");
  expect(checker.end().ok).toBe(false);
  expect(streamed(checker, [Buffer.from("teh")])).toHaveLength(1);
});
