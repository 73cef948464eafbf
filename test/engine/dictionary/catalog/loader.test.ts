import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { defaultSettings } from "../../../../engine/filters/catalog.ts";
import { Loader } from "../../../../engine/dictionary/catalog/loader.ts";
import { nodePlatform } from "../../../../entry/node-platform.ts";
import { atHome, scratchFolder } from "../../../support/files.ts";

/** Large enough to be worth caching. */
const WORDS = `${"filler\n".repeat(6000)}alpha\n`;

function load(words: string, cacheDir: string, loader = new Loader(nodePlatform)) {
  const path = join(scratchFolder({ "words.txt": words }), "words.txt");
  return loader.load({ path, language: "qaa" }, defaultSettings(nodePlatform).withOptions({ cacheDir }))[0];
}

test("the same words are in memory once, wherever their file is", () => {
  const loader = new Loader(nodePlatform);
  const first = load("alpha", "", loader);
  expect(load("beta", "", loader)).not.toBe(first);
  expect(load("alpha", "", loader)).toBe(first);
});

test("the cache is keyed by content, and a hit writes nothing", () => {
  const cache = atHome("cache");
  load(WORDS, cache);
  const entry = join(cache, readdirSync(cache)[0]);
  const { ino } = statSync(entry);
  expect(load(WORDS, cache).accepts("alpha")).toBe(true);
  expect(statSync(entry).ino).toBe(ino);
  expect(load(WORDS.replace("alpha", "gamma"), cache).accepts("alpha")).toBe(false);
  expect(readdirSync(cache)).toHaveLength(2);
});

test.each<[string, (whole: Uint8Array) => Uint8Array]>([
  ["empty", (whole) => whole.subarray(0, 0)],
  ["cut short", (whole) => whole.subarray(0, -4)],
  ["changed", (whole) => whole.with(200, ~whole[200])],
  ["of another version", (whole) => whole.with(8, 99)],
])("a cache file that is %s is built again", (_how, damage) => {
  const cache = atHome("cache");
  load(WORDS, cache);
  const entry = join(cache, readdirSync(cache)[0]);
  const whole = readFileSync(entry);
  writeFileSync(entry, damage(whole));
  expect(load(WORDS, cache).accepts("alpha")).toBe(true);
  expect(readFileSync(entry).equals(whole)).toBe(true);
});

test("a cache that cannot be written is done without", () => {
  const beneathFile = join(scratchFolder({ file: "" }), "file/cache");
  expect(load(WORDS, beneathFile).accepts("alpha")).toBe(true);
});

test("a long compile is announced, and so is its end", () => {
  const told: (string | undefined)[] = [];
  load(WORDS.repeat(20), "", new Loader({ ...nodePlatform, progress: (message) => told.push(message) }));
  expect(told).toEqual([expect.stringMatching(/^Compiling .*words\.txt$/), undefined]);
});

describe("while a Hunspell dictionary's files keep their stamps", () => {
  function opened() {
    const folder = scratchFolder({ "qaa.aff": "SET UTF-8\n", "qaa.dic": `6001\n${WORDS}` });
    const cacheDir = atHome("cache");
    const changed = new Set<string>();
    const open = () => {
      const read: string[] = [];
      const platform = {
        ...nodePlatform,
        stampOf: (path: string) => String(changed.has(extname(path))),
        readFile: (path: string) => (read.push(extname(path)), nodePlatform.readFile(path)),
      };
      const settings = defaultSettings(platform).withOptions({ cacheDir });
      const [lexicon] = new Loader(platform).load(
        { path: join(folder, "qaa.dic"), language: "qaa" },
        settings,
      );
      return { accepts: lexicon.accepts("alpha"), readsSources: read.includes(".dic") };
    };
    expect([open(), open()].map(({ readsSources }) => readsSources)).toEqual([true, true]);
    const inCache = (extension: string) =>
      join(cacheDir, readdirSync(cacheDir).find((name) => name.endsWith(extension)) ?? "");
    return { changed, open, inCache };
  }

  test("its sources are not read", () => {
    expect(opened().open()).toEqual({ accepts: true, readsSources: false });
  });

  test.each([".dic", ".aff", ".swd"])("a new stamp of the %s has them read again", (extension) => {
    const { changed, open } = opened();
    changed.add(extension);
    expect([open(), open()].map(({ readsSources }) => readsSources)).toEqual([true, false]);
  });

  test.each([".swd", ".stamps"])("a %s file that is cut short does no harm", (extension) => {
    const { open, inCache } = opened();
    writeFileSync(inCache(extension), readFileSync(inCache(extension)).subarray(0, 18));
    expect(open()).toEqual({ accepts: true, readsSources: true });
  });

  test("a file that has only just changed has no stamp", () => {
    const fresh = join(scratchFolder({ a: "" }), "a");
    expect([fresh, process.execPath].map((path) => typeof nodePlatform.stampOf?.(path))).toEqual([
      "undefined",
      "string",
    ]);
  });
});
