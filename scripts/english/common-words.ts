/** The list from which the kernel and the C client fill their tables of right words. */
import type { Lexicon } from "../../engine/check/lexicon.ts";
import { entriesOf } from "../../engine/dictionary/forms.ts";
import { capitalise, upper } from "../../engine/text/casing.ts";

const MOST_WORDS = 160_000;
const FITS = /^(?=.{1,15}$)[A-Za-z]+(?:'[A-Za-z]+)*$/;

/** How much rarer a word is with a capital, and all in capitals, in tenths of a nat. */
const CAPITALISED = 28;
const IN_CAPITALS = 55;

export function commonWords(lexicon: Lexicon): string {
  const { stems } = lexicon.dictionary;
  const byRarity: string[][] = [];
  for (const [entry, key] of entriesOf(lexicon.dictionary)) {
    const [word, rarity] = [stems.spell(entry, key), stems.rarity[entry]];
    if (!FITS.test(word)) continue;
    (byRarity[rarity] ??= []).push(word);
    (byRarity[rarity + CAPITALISED] ??= []).push(capitalise(word));
    (byRarity[rarity + IN_CAPITALS] ??= []).push(upper(word));
  }
  const words = [...new Set(byRarity.flat())].slice(0, MOST_WORDS);
  return `${words.filter((word) => lexicon.accepts(word)).join("\n")}\n`;
}
