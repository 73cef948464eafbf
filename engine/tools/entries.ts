/** Entries as text, `stem/flags`, and which of their flags a language can apply. */
import { encodingNamed } from "../files.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { formsOf } from "../dictionary/forms.ts";
import { formatFlags, parseFlags } from "../dictionary/readers/flags.ts";
import { splitEntry } from "../dictionary/readers/hunspell.ts";
import { capitalise } from "../text/casing.ts";
import { reversed } from "../text/unicode.ts";

export interface Entry {
  readonly stem: string;
  readonly flags: readonly number[];
}

/** Written as text, a flag that is a byte is the character of that number. */
const FLAG_BYTES = "iso-8859-1";

export function parseEntry(text: string, dictionary: Dictionary): Entry {
  const { grammar } = dictionary;
  const [stem, flags] = splitEntry(text.trim().normalize("NFC"));
  return {
    stem: dictionary.listed(stem),
    flags: flags ? [...new Set(parseFlags(flags, grammar.flagType, encodingNamed(FLAG_BYTES)))] : [],
  };
}

export function formatEntry({ stem, flags }: Entry, dictionary: Dictionary): string {
  const word = dictionary.written(stem).replace(/(?<!^)\//g, "\\/");
  return flags.length > 0 ? `${word}/${formatFlags(flags, dictionary.grammar.flagType)}` : word;
}

/** A spelling as the dictionary stores it, or back again. */
export function oriented(word: string, { grammar }: Dictionary): string {
  return grammar.mirrored ? reversed(word) : word;
}

export function wordsOf({ stem, flags }: Entry, dictionary: Dictionary): string[] {
  return formsOf(dictionary, oriented(stem, dictionary), flags);
}

export function isAffixFlag(flag: number, { prefixes, suffixes }: Dictionary): boolean {
  return prefixes.rulesOf(flag).length + suffixes.rulesOf(flag).length > 0;
}

/** Joins each run of entries of one word. A word in lower case stands for its capitalised form too. */
export function combined(entries: readonly Entry[], turkic: boolean): Entry[] {
  const standsFor = (stem: string, other: string): boolean =>
    other === stem || other === capitalise(stem, turkic);
  const result: Entry[] = [];
  for (const entry of entries) {
    const last = result.at(-1);
    const stem =
      last && (standsFor(last.stem, entry.stem) ? last.stem : standsFor(entry.stem, last.stem) && entry.stem);
    if (last && stem)
      result[result.length - 1] = { stem, flags: [...new Set([...last.flags, ...entry.flags])] };
    else result.push(entry);
  }
  return result;
}
