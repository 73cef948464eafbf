import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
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
