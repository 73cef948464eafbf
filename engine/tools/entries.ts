/** Entries as text, `stem/flags`, and which of their flags a language can apply. */
import { encodingNamed } from "../files.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { formsOf } from "../dictionary/forms.ts";
import { formatFlags, parseFlags } from "../dictionary/readers/flags.ts";
import { splitEntry } from "../dictionary/readers/hunspell.ts";
import { reversed } from "../text/unicode.ts";

export interface Entry {
  readonly stem: string;
  readonly flags: readonly number[];
}

/** Written as text, a flag that is a byte is the character of that number. */
const FLAG_BYTES = "iso-8859-1";

export function parseEntry(text: string, { grammar }: Dictionary): Entry {
  const [stem, flags] = splitEntry(text.trim().normalize("NFC"));
  return {
    stem,
    flags: flags ? [...new Set(parseFlags(flags, grammar.flagType, encodingNamed(FLAG_BYTES)))] : [],
  };
}

export function formatEntry({ stem, flags }: Entry, { grammar }: Dictionary): string {
  return (
    stem.replace(/(?<!^)\//g, "\\/") + (flags.length > 0 ? `/${formatFlags(flags, grammar.flagType)}` : "")
  );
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
