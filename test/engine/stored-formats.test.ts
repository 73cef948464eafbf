/** Files that version 1 wrote or read. Every later release must open them, so they are never made again. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { Config, Speller } from "../../entry/index.ts";
import { ROOT } from "../../scripts/shared.ts";
import { misjudged } from "../support/dictionaries.ts";

const V1 = join(ROOT, "test/fixtures/v1");
const master = join(V1, "dictionary.swd");

test("a compiled dictionary keeps its words, affixes and compounds", () => {
  const speller = Speller.open({ master }).unwrap();
  expect(misjudged(speller, "unlocks cities CAFÉ MCCOY football 𐐨𐐩", "citys mccoy sheeps footcity")).toEqual(
    [],
  );
  expect(speller.mainWordList().unwrap().sort().join(" ")).toBe(
    "McCoy ball café cities city foot lock locks sheep unlock unlocks 𐐨𐐩",
  );
});

test("a configuration and the personal files that it names keep their meaning", () => {
  const config = Config.create();
  config.readFile(join(V1, "aspell.conf")).unwrap();
  const keys = ["lang", "ignore", "run-together", "save-repl"];
  expect(keys.map((key) => config.retrieve(key).unwrap())).toEqual(["qaa", "2", "true", "false"]);
  expect(config.retrieveList("variety").unwrap()).toEqual(["two:three", "four"]);

  config.apply({ master, homeDir: V1 }).unwrap();
  const speller = Speller.fromConfig(config).unwrap();
  expect(speller.personalWordList()).toEqual(["zorp", "Zoë", "Łukasz"]);
  expect(speller.replacementList()).toEqual([
    { key: "alot", value: "a lot" },
    { key: "cafee", value: "café" },
  ]);
});
