/** Applies affixes to stems: the opposite of checking, for listing, completing and the `expand` command. */
import { reversed } from "../text/unicode.ts";
import type { AffixTable } from "./format/affix-table.ts";
import type { Dictionary } from "./format/dictionary.ts";
import { Trait } from "./source.ts";

interface Form {
  readonly word: string;
  /** The flags that its affixes pass on. */
  readonly flags: readonly number[];
  readonly crosses: boolean;
}

function affixed(table: AffixTable, base: Form, flags: Iterable<number>, dictionary: Dictionary): Form[] {
  const forms: Form[] = [];
  for (const flag of flags) {
    for (const rule of table.rulesOf(flag)) {
      const word = table.apply(rule, base.word, dictionary.grammar.stripsWholeWords);
      if (word === undefined) continue;
      forms.push({
        word,
        flags: [...dictionary.flags.flagsOf(table.continuation[rule])],
        crosses: base.crosses && table.crosses[rule] === 1,
      });
    }
  }
  return forms;
}

/**
 * Every word that the flags make of a stem, the stem first. Some may yet be wrong, for want of a circumfix
 * or for being forbidden: the checker has the last word.
 */
export function formsOf(dictionary: Dictionary, stem: string, flags: readonly number[]): string[] {
  const { prefixes, suffixes } = dictionary;
  const bare: Form = { word: stem, flags: [], crosses: true };
  const once = affixed(suffixes, bare, flags, dictionary);
  const twice = once.flatMap((form) =>
    affixed(suffixes, form, form.flags, dictionary).map((outer) => ({
      ...outer,
      flags: [...outer.flags, ...form.flags],
    })),
  );
  const prefixed = affixed(prefixes, bare, flags, dictionary);
  const crossed = [
    ...[...once, ...twice]
      .filter((form) => form.crosses)
      .flatMap((form) => affixed(prefixes, form, new Set([...flags, ...form.flags]), dictionary)),
    ...prefixed
      .filter((form) => form.crosses)
      .flatMap((form) => affixed(suffixes, form, form.flags, dictionary)),
  ];
  const all = [bare, ...prefixed, ...once, ...twice, ...crossed.filter((form) => form.crosses)];
  return [...new Set(all.map(({ word }) => (dictionary.grammar.mirrored ? reversed(word) : word)))];
}

export function formsOfEntry(dictionary: Dictionary, entry: number, key?: string): string[] {
  const { stems, flags } = dictionary;
  if (dictionary.traitsOf(entry) & (Trait.OnlyInCapitals | Trait.Forbidden)) return [];
  const stem = stems.spell(entry, key);
  return dictionary.isPlain ? [stem] : formsOf(dictionary, stem, [...flags.flagsOf(stems.flagSet[entry])]);
}

/** Every entry with its key, in the order of the keys. */
export function* entriesOf({ stems: { trie } }: Dictionary): Generator<[entry: number, key: string]> {
  for (const [node, key] of trie.entries()) {
    for (let entry = trie.firstValue[node]; entry < trie.firstValue[node + 1]; entry++) yield [entry, key];
  }
}
