/** Nothing is timed: at these sizes a quadratic cost would outlast the test, and recursion overflow. */
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Config, Speller, WordTools } from "../entry/index.ts";
import { hunspell, pair } from "../test/support/dictionaries.ts";
import { atHome, scratchFolder, writeFiles } from "../test/support/files.ts";

const MILLION = 1_000_000;
const MANY = 200_000;

const numbered = (count: number, line: (word: string) => string) =>
  Array.from({ length: count }, (_, index) =>
    line(`q${index.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[Number(digit)])}`),
  );

describe("a list of very many entries", () => {
  test("can be configured", () => {
    const config = Config.create();
    config
      .readFile(
        join(scratchFolder({ conf: numbered(MANY, (word) => `add-variety ${word}`).join("\n") }), "conf"),
      )
      .unwrap();
    expect(config.retrieveList("variety").unwrap()).toHaveLength(MANY);
    config.apply({ variety: numbered(MANY, String) }).unwrap();
    expect(config.retrieveList("variety").unwrap()).toHaveLength(MANY);
  });

  test("can be taken out of a configuration again, or be folders of filters", () => {
    const lines = ["add-variety", "rem-variety"].flatMap((key) =>
      numbered(MANY / 2, (word) => `${key} ${word}`),
    );
    const conf = [...lines, ...numbered(3000, (word) => `add-filter-path ${atHome(word)}`)].join("\n");
    const config = Config.create();
    config.readFile(join(scratchFolder({ conf }), "conf")).unwrap();
    expect(["variety", "filter-path"].map((key) => config.retrieveList(key).unwrap().length)).toEqual([
      0, 3000,
    ]);
  });

  test("can be one flag over and over", () => {
    expect(
      WordTools.create(Config.create())
        .unwrap()
        .expand(`cat/${"S".repeat(MILLION)}`),
    ).toEqual(["cat", "cats"]);
  });

  test("can be personal words and replacements", () => {
    writeFiles(atHome(), {
      ".aspell.en.pws": ["personal_ws-1.1 en 0", ...numbered(MANY, String)].join("\n"),
      ".aspell.en.prepl": ["personal_repl-1.1 en 0", ...numbered(MANY, (word) => `wrod ${word}`)].join("\n"),
    });
    const speller = Speller.open().unwrap();
    speller.addToPersonal("zorp").unwrap();
    speller.saveAllWordLists().unwrap();
    expect([speller.personalWordList().length, speller.replacementList().length]).toEqual([MANY + 1, MANY]);
  });

  test("can be cleaned and compiled", () => {
    const config = Config.create();
    config.replace("master", join(scratchFolder(pair("qaa", "cat")), "qaa.dic")).unwrap();
    const tools = WordTools.create(config).unwrap();
    const { entries } = tools.clean(numbered(MANY, String)).unwrap();
    expect(Speller.fromBytes(tools.compile(entries)).unwrap().mainWordList().unwrap()).toHaveLength(MANY);
  });

  test("can all be the same word", () => {
    const speller = hunspell("", "cat ".repeat(MANY));
    expect([speller.complete("ca"), speller.suggest("catt")]).toEqual([["cat"], ["cat"]]);
  });
});
