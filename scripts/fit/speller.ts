/** The engine's own English speller, on what data/ has now and not on what was last built. */
import { readFileSync, writeFileSync } from "node:fs";
import { Loader } from "../../engine/dictionary/catalog/loader.ts";
import { defaultSettings } from "../../engine/filters/catalog.ts";
import { Speller } from "../../engine/speller.ts";
import { nodePlatform } from "../../entry/node-platform.ts";
import { ENGLISH_VERSION } from "../../entry/package.ts";
import type { Options } from "../../generated/typescript/types.ts";
import { compileEnglish } from "../english/dictionary.ts";
import { LANGUAGE_MODEL, modelSections } from "../english/model-file.ts";
import { compileTechnicalWords } from "../english/technical-words.ts";

export function spellerWith(options: Options, platform = nodePlatform): Speller {
  return new Speller(
    defaultSettings(platform).withOptions({ ...options, useOtherDicts: false }),
    new Loader(platform),
  );
}

export function englishSpeller(): Speller {
  const american = {
    version: ENGLISH_VERSION,
    read: () => compileEnglish(modelSections()),
  };
  const platform = {
    ...nodePlatform,
    bundled: { ...nodePlatform.bundled, en_US: american },
    extras: { ngrams: () => readFileSync(LANGUAGE_MODEL), technical: compileTechnicalWords },
  };
  return spellerWith({ lang: "en_US" }, platform);
}

export function writeWeights(name: string, fitted: object): void {
  writeFileSync(new URL(`../../engine/weights/${name}.json`, import.meta.url), `${JSON.stringify(fitted)}\n`);
}
