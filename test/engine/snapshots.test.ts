/** An object that is made from a snapshot, in an engine that can read no file, answers as the original does. */
import { deserialize, serialize } from "node:v8";
import { expect, test } from "vitest";
import { compileIngredients, Loader } from "../../engine/dictionary/catalog/loader.ts";
import { createEngine } from "../../engine/engine.ts";
import { defaultSettings } from "../../engine/filters/catalog.ts";
import type { Platform } from "../../engine/platform.ts";
import { snapshotsOf } from "../../engine/snapshots.ts";
import { nodePlatform } from "../../entry/node-platform.ts";
import type * as contract from "../../generated/typescript/contract.ts";
import { settle } from "../../runtime/result.ts";
import { atHome, scratchFolder, writeFiles } from "../support/files.ts";

const loader = new Loader(nodePlatform);
const engine = createEngine(nodePlatform, loader);
const open = (options = {}) => settle(engine.Speller.open({ lang: "en", ...options })) as contract.Speller;

function copies<T extends object[]>(...objects: T): T {
  const closed: Platform = { ...nodePlatform, readFile: (path) => expect.unreachable(`It read ${path}.`) };
  const parts: Uint8Array[] = [];
  const state = snapshotsOf(loader, defaultSettings(nodePlatform)).save(
    objects,
    (_key, bytes) => parts.push(bytes) - 1,
  );
  return snapshotsOf(new Loader(closed), defaultSettings(closed)).restore(
    deserialize(serialize(state)),
    parts,
  ) as T;
}

test("a speller keeps its dictionaries, its lists and its live config", () => {
  writeFiles(atHome(), {
    ".aspell.en.pws": "personal_ws-1.1 en 1\nsavedd\n",
    "words.txt": "listedd\n",
    "counts.txt": "wood 9000\nword 1\n",
  });
  const original = open({ wordlists: [atHome("words.txt")], frequencyFile: atHome("counts.txt") });
  original.addToSession("sessionn");
  original.addToPersonal("unsavedd");
  original.storeReplacement("teh", "thee");
  const [config, speller] = copies(original.config(), original);
  expect(speller.checkText("savedd listedd sessionn unsavedd bookdesk").map(({ word }) => word)).toEqual([
    "bookdesk",
  ]);
  for (const word of ["teh", "wrod"]) expect(speller.suggest(word)).toEqual(original.suggest(word));
  config.replace("run-together", "true");
  expect([speller.check("bookdesk"), original.check("bookdesk")]).toEqual([true, false]);
});

test("a speller keeps its language model, and a cursor its file's mode", () => {
  const trainer = settle(engine.ModelTrainer.create()) as contract.ModelTrainer;
  trainer.add("The zorp piece floats. A price is a price, and a price. ".repeat(20));
  const languageModel = `${scratchFolder({ model: settle(trainer.model()) as Uint8Array })}/model`;
  const original = settle(
    engine.DocumentCursor.forFile(open({ languageModel }), "a.md", ""),
  ) as contract.DocumentCursor;
  original.setText("`qzx` zorp pice floats");
  const [cursor] = copies(original);
  expect([cursor.next()?.word, cursor.next()?.word, cursor.suggestions()[0]]).toEqual([
    "zorp",
    "pice",
    "piece",
  ]);
});

test("a manager that nobody holds still keeps its spellers in step", () => {
  const [manager, ...originals] = [engine.DictionaryManager.create(), open(), open()] as const;
  for (const each of originals) manager.addSpeller(each);
  const [first, second] = copies(...originals);
  first.addToSession("zzqq");
  expect(second.check("zzqq")).toBe(true);
});

test("a checker, a cursor and a session go on from their places", () => {
  const speller = open({ mode: "html" });
  const made = [
    settle(engine.DocumentChecker.create(speller)) as contract.DocumentChecker,
    engine.DocumentCursor.create(speller),
    engine.SpellSession.create(speller),
  ] as const;
  made[0].check("a\n<script>\n");
  made[1].setText("teh wrod");
  made[1].next();
  made[2].checkText("some text");
  const snapshots = snapshotsOf(loader, defaultSettings(nodePlatform));
  expect(snapshots.isBusy(made[2])).toBe(true);
  while (made[2].nextEvent());
  const [checker, cursor, session, filter] = copies(...made, made[0].filter());
  expect(checker.check("zzqq</script> teh")).toEqual([
    { word: "teh", offset: 14, length: 3, line: 3, column: 15 },
  ]);
  expect([cursor.current()?.word, cursor.next()?.word, session.text(), filter]).toEqual([
    "teh",
    "wrod",
    "some text",
    {},
  ]);
});

test("containers and word tools are copied", () => {
  const [config, list, map] = [engine.Config.create(), engine.StringList.create(), engine.StringMap.create()];
  config.replace("lang", "en");
  list.add("a");
  map.insert("b", "c");
  const [items, pairs, tools] = copies(
    list,
    map,
    settle(engine.WordTools.create(config)) as contract.WordTools,
  );
  expect([items.elements(), pairs.lookup("b"), tools.expand("cat/S", 0)]).toEqual([
    ["a"],
    "c",
    ["cat", "cats"],
  ]);
});

test("a large dictionary can be compiled from its ingredients alone", () => {
  const stems = Array.from(
    { length: 9000 },
    (_, index) => `zz${index.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[+digit])}/S`,
  );
  const folder = scratchFolder({
    "xx.dic": `9000\n${stems.join("\n")}\n`,
    "xx.aff": "SFX S Y 1\nSFX S 0 s .\n",
  });
  const compiled: unknown[] = [];
  const platform: Platform = {
    ...nodePlatform,
    compileElsewhere(_key, ingredients) {
      const bytes = compileIngredients(structuredClone(ingredients));
      compiled.push(bytes);
      return bytes;
    },
  };
  const speller = settle(
    createEngine(platform).Speller.open({ master: `${folder}/xx.dic` }),
  ) as contract.Speller;
  expect([compiled, speller.check("zzas")]).toEqual([[expect.any(Uint8Array)], true]);
});
