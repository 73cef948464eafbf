/** What a word is made of: the stem that it has, and the stems that it could have by its affixes alone. */
import { type AffixTable, NO_RULE } from "../dictionary/format/affix-table.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { NO_ENTRY } from "../dictionary/format/stem-table.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { LIMITS } from "../limits.ts";
import { capitalise, lower } from "../text/casing.ts";
import { reversed } from "../text/unicode.ts";
import type { Lexicon } from "./lexicon.ts";

export interface Reading {
  readonly stem: string;
  readonly prefix: number;
  readonly suffix: number;
}

/** The stem of an inflected word. A word that is itself a stem has none. */
export function stemOf(word: string, lexicon: Lexicon): string | undefined {
  const { dictionary, lookup, turkic } = lexicon;
  if (dictionary.isPlain || word.length > LIMITS.word || !lexicon.accepts(word)) return undefined;
  const oriented = (text: string): string => (dictionary.grammar.mirrored ? reversed(text) : text);
  const listed = dictionary.listed(word);
  const small = lower(listed, turkic);
  for (const spelling of [listed, small, capitalise(small, turkic)].map(oriented)) {
    if (dictionary.stems.find(spelling) !== NO_ENTRY) return undefined;
    const analysis = lookup.affixes.analyse(spelling);
    if (analysis) return dictionary.written(oriented(dictionary.stems.spell(analysis.entry)));
  }
  return undefined;
}

/** Each rule of `table` that could have made `word`, with the word that it would have been made from. */
function undone(table: AffixTable, word: string): [rule: number, stem: string][] {
  const isPrefix = table.side === "prefix";
  const found: [number, string][] = [];
  for (let taken = 0, node = ROOT; taken < word.length && node !== NO_NODE; taken++) {
    for (let rule = table.trie.firstValue[node]; rule < table.trie.firstValue[node + 1]; rule++) {
      const stem = isPrefix
        ? table.stripOf(rule) + word.slice(taken)
        : word.slice(0, word.length - taken) + table.stripOf(rule);
      if (stem !== word && table.suits(rule, stem)) found.push([rule, stem]);
    }
    node = table.trie.child(node, word.charCodeAt(isPrefix ? taken : word.length - 1 - taken));
  }
  return found;
}

/** Every way to take a prefix, a suffix or both off `word`, whether or not what is left is a word. */
export function readingsOf(word: string, { prefixes, suffixes }: Dictionary): Reading[] {
  if (word.length > LIMITS.word) return [];
  const suffixed = (text: string, prefix: number): Reading[] =>
    undone(suffixes, text).flatMap(([suffix, stem]) =>
      prefix === NO_RULE || suffixes.crosses[suffix] ? { stem, prefix, suffix } : [],
    );
  const prefixed = undone(prefixes, word).flatMap(([prefix, stem]) => [
    { stem, prefix, suffix: NO_RULE },
    ...(prefixes.crosses[prefix] ? suffixed(stem, prefix) : []),
  ]);
  return [...prefixed, ...suffixed(word, NO_RULE)];
}

/** The readings whose stem the dictionary has, in Ispell's notation: `re+try-y+ied`. */
export function guessesAt(word: string, { dictionary, turkic }: Lexicon): string[] {
  const { prefixes, suffixes, stems } = dictionary;
  const minus = (strip: string): string => strip && `-${strip}`;
  const guesses = [word, lower(word, turkic)]
    .flatMap((spelling) => readingsOf(dictionary.listed(spelling), dictionary))
    .filter(({ stem }) => stems.find(stem) !== NO_ENTRY)
    .map(({ stem, prefix, suffix }) => {
      const before =
        prefix === NO_RULE ? "" : `${prefixes.appendOf(prefix)}${minus(prefixes.stripOf(prefix))}+`;
      return (
        before +
        stem +
        (suffix === NO_RULE ? "" : `${minus(suffixes.stripOf(suffix))}+${suffixes.appendOf(suffix)}`)
      );
    });
  // A rule may part a letter that the dictionary keeps as two, and half of one can not be shown.
  return [...new Set(guesses.map((guess) => dictionary.written(guess)))].filter(
    (guess) => !/\p{Co}/u.test(guess),
  );
}
