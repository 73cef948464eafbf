/** Huge input. Nothing is timed: at these sizes a quadratic cost would outlast the test, and recursion overflow. */
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../engine/limits.ts";
import { Speller } from "../../entry/index.ts";
import { CLI, run } from "../../test/support/command.ts";
import { hunspell, openAmong, pair, wordList } from "../../test/support/dictionaries.ts";
import { type Files, scratchFolder } from "../../test/support/files.ts";

const MILLION = 1_000_000;

describe("under a memory cap", () => {
  function refusal(cwd: string, ...args: string[]) {
    const { status, stderr } = run(process.execPath, ["--max-old-space-size=48", CLI, ...args, "list"], {
      cwd,
    });
    expect(status).toBe(1);
    return stderr;
  }

  test("a file that is too large is refused unread", () => {
    const folder = scratchFolder({ huge: "" });
    truncateSync(join(folder, "huge"), LIMITS.file + 1);
    expect(refusal(folder, "-d", "./huge")).toMatch(/huge.*over the limit of 256 MB/);
  });

  test.each([
    ["qaa.dic", "-d"],
    ["words", "-p"],
  ])("%s with too many lines is refused", (name, option) => {
    const folder = scratchFolder({ ...pair("qaa", ""), [name]: "1\n".repeat(LIMITS.entries + 1) });
    expect(refusal(folder, option, `./${name}`)).toContain(
      `${name}: The file is over the limit of ${LIMITS.entries} lines.`,
    );
  });
});

test("a word at the limit can be listed and found, and a longer one is misspelled and gets no suggestions", () => {
  const [longest, over] = [LIMITS.word, LIMITS.word + 1].map((length) => "a".repeat(length));
  const speller = wordList(`${longest}\n${over}`);
  expect([speller.check(longest), speller.check(over), speller.suggest(over)]).toEqual([true, false, []]);
});

test.each(["a", "aB", "a'", "a-", "a.", "e\u0301", "\u0301", "\u00ad", "𐐨", "a@"])(
  "a million of %j go through every method",
  (unit) => {
    const text = unit.repeat(MILLION / unit.length);
    const speller = Speller.open({ runTogether: true, camelCase: true }).unwrap();
    expect(speller.check(text)).toBe(false);
    expect([speller.stem(text), speller.addToSession(text).error?.code]).toEqual([undefined, "invalid_word"]);
    expect(
      Math.max(speller.guess(text).length, speller.complete(text).length, speller.suggest(text).length),
    ).toBeLessThan(100);
    expect(speller.checkText(`${text} wrod`).at(-1)?.word).toBe("wrod");
  },
);

test.each<[string, Files, string]>([
  ["a configuration", { ...pair("qaa", "a"), "qaa.multi": `#\nadd ${"x".repeat(LIMITS.line)}` }, "qaa.multi"],
  ["an affix file", { ...pair("qaa", "a"), "qaa.aff": `#\nTRY ${"x".repeat(LIMITS.line)}` }, "qaa.dic"],
])("too long a line in %s is named", (_what, files, name) => {
  expect(openAmong(files, name).error).toMatchObject({ code: "limit_exceeded", file: { line: 2 } });
});

test("huge entries and rules that could never apply are passed over", () => {
  const long = (unit: string) => unit.repeat(60_000 / unit.length);
  const rules = `SFX S Y 3; SFX S 0 ${long("s")} .; SFX S 0 x ${long("[")}; SFX S 0 y ${long(".")}; MAP ${long("(")}; IGNORE ${long("z")}; COMPOUNDRULE ${long("S?")}`;
  expect(hunspell(rules, "cat/S").mainWordList().unwrap()).toEqual(["cat"]);
  const stems = `3\n${"a".repeat(MILLION)}\nb${" ".repeat(MILLION)}c\ncat\n`;
  expect(
    openAmong({ ...pair("qaa", ""), "qaa.dic": stems }, "qaa.dic")
      .unwrap()
      .mainWordList()
      .unwrap(),
  ).toEqual(["cat"]);
});

test("files may include one another many times over, up to the limit of depth", () => {
  const chain = (depth: number): Files =>
    Object.fromEntries(
      Array.from({ length: depth }, (_, at) => [
        `${at}.multi`,
        `add ${at + 1 < depth ? at + 1 : "words"}\n`.repeat(9),
      ]),
    );
  const open = (depth: number) => openAmong({ ...chain(depth), words: "cat" }, "0.multi");
  expect(open(LIMITS.inclusionDepth).unwrap().check("cat")).toBe(true);
  expect(open(LIMITS.inclusionDepth + 1).error?.message).toContain("more than 16 files deep");
});
