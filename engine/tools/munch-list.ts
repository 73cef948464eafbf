/**
 * Affix compression: the fewest entries that stand for exactly a set of words. That is set cover, so it is
 * done greedily. A word may be a stem with every flag whose forms are all in the set. The entry that covers
 * the most words that are still uncovered is taken, again and again.
 */
import type { MunchMethod } from "../../generated/typescript/types.ts";
import { readingsOf } from "../check/stems.ts";
import { NO_RULE } from "../dictionary/format/affix-table.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { type Entry, oriented, wordsOf } from "./entries.ts";

/** For each word that could be a stem, the flags that would make other words of the set from it. */
function possibleFlags(words: ReadonlySet<string>, dictionary: Dictionary): Map<string, Set<number>> {
  const { prefixes, suffixes, flags } = dictionary;
  // An affix with traits of its own does not give words just by being applied.
  const special = new Set(
    [prefixes, suffixes].flatMap((table) =>
      [...table.flag].filter((_, rule) => flags.traits[table.continuation[rule]] !== 0),
    ),
  );
  const possible = new Map(Array.from(words, (word) => [word, new Set<number>()]));
  for (const word of words) {
    for (const { stem, prefix, suffix } of readingsOf(oriented(word, dictionary), dictionary)) {
      const flag = prefix === NO_RULE ? suffixes.flag[suffix] : prefixes.flag[prefix];
      if ((prefix === NO_RULE || suffix === NO_RULE) && !special.has(flag))
        possible.get(oriented(stem, dictionary))?.add(flag);
    }
  }
  return possible;
}

/** The entries of a stem. Flags that each fit, but whose combined forms do not, need entries of their own. */
function entriesFor(
  stem: string,
  flags: Iterable<number>,
  words: ReadonlySet<string>,
  dictionary: Dictionary,
): Entry[] {
  const formsWith = (set: readonly number[]): string[] => wordsOf({ stem, flags: set }, dictionary);
  const fits = (set: readonly number[]): boolean => formsWith(set).every((word) => words.has(word));
  const groups: number[][] = [[]];
  for (const flag of [...flags]
    .filter((each) => fits([each]))
    .sort((a, b) => formsWith([b]).length - formsWith([a]).length || a - b)) {
    const group = groups.find((each) => fits([...each, flag]));
    if (group) group.push(flag);
    else groups.push([flag]);
  }
  return groups.map((group) => ({ stem, flags: group }));
}

/** `entry` less the flags that give no word that `isCovered` lacks and its other flags do not. */
function trimmed(entry: Entry, isCovered: (word: string) => boolean, dictionary: Dictionary): Entry {
  const gain = (flags: readonly number[]): number =>
    wordsOf({ ...entry, flags }, dictionary).filter((word) => !isCovered(word)).length;
  const whole = gain(entry.flags);
  const without = (flags: readonly number[], flag: number): number[] => flags.filter((each) => each !== flag);
  return {
    ...entry,
    flags: entry.flags.reduceRight(
      (flags, flag) => (gain(without(flags, flag)) === whole ? without(flags, flag) : flags),
      entry.flags,
    ),
  };
}

export function munchList(
  list: readonly string[],
  method: MunchMethod,
  keep: boolean,
  dictionary: Dictionary,
): Entry[] {
  const words = new Set(list);
  const candidates = [...possibleFlags(words, dictionary)].flatMap(([stem, flags]) =>
    entriesFor(stem, flags, words, dictionary).slice(0, method === "multi" ? undefined : 1),
  );
  const covered = new Set<string>();
  const gainOf = (entry: Entry): string[] => wordsOf(entry, dictionary).filter((word) => !covered.has(word));
  const chosen: Entry[] = [];
  const choose = (entry: Entry, gain: readonly string[]): void => {
    if (gain.length > 0) chosen.push(keep ? entry : trimmed(entry, (word) => covered.has(word), dictionary));
    for (const word of gain) covered.add(word);
  };

  if (method === "simple") {
    for (const entry of [...candidates.filter(({ flags }) => flags.length > 0), ...candidates])
      choose(entry, gainOf(entry));
  } else {
    // An entry's gain only ever falls, so one that has fallen just moves down to wait its turn.
    const byGain: Entry[][] = [];
    for (const entry of candidates) (byGain[gainOf(entry).length] ??= []).push(entry);
    for (let wanted = byGain.length - 1; wanted > 0; wanted--) {
      for (const entry of byGain[wanted] ?? []) {
        const gain = gainOf(entry);
        if (gain.length === wanted) choose(entry, gain);
        else (byGain[gain.length] ??= []).push(entry);
      }
    }
  }
  return chosen.sort((a, b) => (a.stem < b.stem ? -1 : Number(a.stem > b.stem)));
}
