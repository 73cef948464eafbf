/**
 * Compiles an English dictionary from its `dictionary-*` package. English has few forms for each stem, so
 * unlike any other language it is stored with all of them spelled out, each with its own frequency.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Lexicon } from "../../engine/check/lexicon.ts";
import { compile } from "../../engine/dictionary/format/compile.ts";
import { Container, type Sections } from "../../engine/dictionary/format/container.ts";
import { Dictionary } from "../../engine/dictionary/format/dictionary.ts";
import { entriesOf, formsOfEntry } from "../../engine/dictionary/forms.ts";
import { readHunspell } from "../../engine/dictionary/readers/hunspell.ts";
import { sourceOfWords } from "../../engine/dictionary/readers/word-list.ts";
import type { FileBytes } from "../../engine/files.ts";
import { englishFrequencies } from "./frequencies.ts";

const { resolve } = createRequire(import.meta.url);
export const ENGLISH_PACKAGE = dirname(resolve("dictionary-en"));
export const BRITISH_PACKAGE = dirname(resolve("dictionary-en-gb"));

function packaged(folder: string, name: string): FileBytes {
  const path = join(folder, name);
  return { path, bytes: readFileSync(path) };
}

export function lexiconOf(bytes: Uint8Array): Lexicon {
  return new Lexicon(new Dictionary(new Container({ path: "en", bytes })));
}

/** `model` has the sections of the fitted suggestion model. */
export function compileEnglish(model?: Sections, folder = ENGLISH_PACKAGE): Uint8Array {
  const packagedSource = readHunspell(packaged(folder, "index.aff"), packaged(folder, "index.dic"), "en");
  const affixed = lexiconOf(compile(packagedSource)).dictionary;
  const { traits, compounding } = affixed.grammar;
  const source = sourceOfWords([], "en");
  source.grammar.charset = "iso-8859-1";
  // What is left of the flags keeps rude words out of suggestions, and lets "21st" be put together.
  source.grammar.traits.push(...traits);
  Object.assign(source.grammar.compounding, compounding);
  source.prefixes.push(...packagedSource.prefixes);
  source.suffixes.push(...packagedSource.suffixes);
  source.hints.replacements.push(...affixed.hints.replacements.filter(([, to]) => to.includes(" ")));

  const flagsOf = new Map<string, number[]>();
  for (const [entry, key] of entriesOf(affixed)) {
    const flags = traits.map(([flag]) => flag).filter((flag) => affixed.hasFlag(entry, flag));
    for (const form of formsOfEntry(affixed, entry, key))
      flagsOf.set(form, [...(flagsOf.get(form) ?? []), ...flags]);
  }
  for (const [word, flags] of flagsOf) source.addStem(word, source.flagSets.numberOf(flags));
  const countOf = englishFrequencies(new Set(flagsOf.keys()), folder === BRITISH_PACKAGE);
  return compile(source, { countOf, sections: model });
}
