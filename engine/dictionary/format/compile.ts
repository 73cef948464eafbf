/** Compiles a dictionary's source to the flat format. No affix is ever expanded here. */
import { soundslikeSections } from "../../suggest/soundslike-index.ts";
import { lookAheadSections } from "../../suggest/look-ahead.ts";
import { endingSections } from "../../suggest/endings.ts";
import { ENGLISH_SOUNDS } from "../../suggest/english-sounds.ts";
import { baseLanguage } from "../../text/languages.ts";
import { type DictionarySource, Trait } from "../source.ts";
import { affixSections } from "./affix-table.ts";
import { jsonSection, type Sections, writeContainer } from "./container.ts";
import type { Summary } from "./dictionary.ts";
import { flagSections } from "./flag-table.ts";
import { alphabetOf, countCharacters, prepare } from "./prepare.ts";
import { stemSections } from "./stem-table.ts";
import { StringsBuilder } from "./strings.ts";
import { tiesOf } from "./ties.ts";

/** It is part of the cache's key. Raise it when the same source should now compile to something else. */
export const COMPILER_REVISION = 3;

export interface Extras {
  /** How often a word occurs. Without it, all are taken to be equally common. */
  readonly countOf?: (word: string) => number;
  readonly sections?: Sections;
}

/** It uses `source` up. */
export function compile(source: DictionarySource, { countOf, sections }: Extras = {}): Uint8Array {
  const characters = countCharacters(source);
  const alphabet = alphabetOf(source, characters);
  prepare(source);

  const { grammar, hints, stems, stemFlags, flagSets } = source;
  // The English ranker was fitted with our own soundslike, so every English dictionary gets that one.
  if (baseLanguage(grammar.language) === "en") hints.phonetics = ENGLISH_SOUNDS;
  const strings = new StringsBuilder();
  const flags = flagSections(source);
  const traits = flags["flags.traits"];
  const offered = (index: number): boolean =>
    (traits[stemFlags[index]] & (Trait.OnlyInCapitals | Trait.Forbidden)) === 0;
  const stemTable = stemSections(
    { stems, flagSets: stemFlags, countOf: (index) => (offered(index) ? (countOf?.(stems[index]) ?? 1) : 0) },
    strings,
  );
  const suffixes = affixSections("suffix", source.suffixes, strings);
  const affixes = [...source.prefixes, ...source.suffixes];
  const affixFlags = new Set(affixes.map((rule) => rule.flag));
  const flagsOf = (sets: readonly number[]): number[] => [
    ...new Set([...new Set(sets)].flatMap((set) => flagSets.sets[set])),
  ];
  const isPlain = !flagsOf(stemFlags).some((flag) => affixFlags.has(flag));
  const ruled = stems.filter((_, index) => traits[stemFlags[index]] & Trait.InCompoundRule);
  const ruleInitials = [...new Set(ruled.map((stem) => stem[0]))].join("");
  const summary: Summary = {
    grammar,
    alphabet,
    letters: [...characters]
      .sort(([, a], [, b]) => b - a)
      .map(([character]) => character)
      .join(""),
    hasFrequencies: countOf !== undefined,
    ruleInitials,
    hasWordPairs: stems.some((stem) => stem.includes(" ")),
    continuedFlags: flagsOf(affixes.map((rule) => rule.continuation)),
    isPlain,
    ties: tiesOf(source, { alphabet, ruleInitials, isPlain }),
  };
  return writeContainer({
    summary: jsonSection(summary),
    hints: jsonSection(hints),
    ...flags,
    ...stemTable.sections,
    ...affixSections("prefix", source.prefixes, strings).sections,
    ...suffixes.sections,
    ...endingSections(suffixes.rules),
    ...(hints.phonetics &&
      soundslikeSections(hints.phonetics, stems, stemTable.stemOfEntry, stemTable.sections["stems.rarity"])),
    ...lookAheadSections(summary, stemTable.trie),
    ...strings.sections(),
    ...sections,
  });
}
