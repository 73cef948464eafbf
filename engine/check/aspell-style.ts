/**
 * Aspell's rule for capitals: a word may be written as the dictionary has it, with its first letter made
 * a capital, or all in capitals.
 */
import { capitalise, Casing, casingOf, lower, uncapitalise } from "../text/casing.ts";
import type { Finding, Lookup } from "./lookup.ts";

export function findAspellStyle(word: string, lookup: Lookup, barred: number, turkic: boolean): Finding {
  const casing = casingOf(word);
  const query = { hasCapital: casing !== Casing.Lower, inCapitals: casing === Casing.Upper, barred };
  const asWritten = lookup.find(word, query);
  if (asWritten !== undefined || casing === Casing.Lower || casing === Casing.Mixed) return asWritten;
  if (casing !== Casing.Upper) return lookup.find(uncapitalise(word, turkic), query);
  const small = lower(word, turkic);
  return lookup.find(small, query) ?? lookup.find(capitalise(small, turkic), query);
}
