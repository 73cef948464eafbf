import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { VERSION } from "../../engine/version.ts";
import { BRITISH_VERSION, ENGLISH_VERSION, packageFile } from "../../entry/package.ts";

const manifest = (folder: string) => JSON.parse(readFileSync(packageFile(`${folder}/package.json`), "utf8"));

test("the versions in the source are the package's", () => {
  expect(VERSION).toBe(manifest(".").version);
  expect(ENGLISH_VERSION).toBe(manifest(".").devDependencies["dictionary-en"]);
  expect(ENGLISH_VERSION).toBe(manifest("node_modules/dictionary-en").version);
  expect(BRITISH_VERSION).toBe(manifest(".").devDependencies["dictionary-en-gb"]);
  expect(BRITISH_VERSION).toBe(manifest("node_modules/dictionary-en-gb").version);
});
