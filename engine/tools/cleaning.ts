/** Weeds out of a word list what the language cannot have. */
import { errors, type SpellwrightError } from "../../generated/typescript/errors.ts";
import type { CleanedList } from "../../generated/typescript/types.ts";
import type { Settings } from "../config/settings.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { formatFlags } from "../dictionary/readers/flags.ts";
import { trimToLetters } from "../dictionary/readers/word-list.ts";
import { faultOf } from "../personal/valid-word.ts";
import { type Alphabet, CharacterKinds } from "../text/alphabet.ts";
import { withPlainApostrophes } from "../text/unicode.ts";
import { formatEntry, isAffixFlag, parseEntry, wordsOf } from "./entries.ts";

export function cleanList(
  lines: readonly string[],
  dictionary: Dictionary,
  alphabet: Alphabet,
  settings: Settings,
): CleanedList {
  const { grammar } = dictionary;
  const [validatesWords, trims, skipsWords, validatesFlags, dropsFlags] = (
    ["validate-words", "clean-words", "skip-invalid-words", "validate-affixes", "clean-affixes"] as const
  ).map((key) => settings.flag(key));
  const kinds = new CharacterKinds(alphabet);
  // Hunspell's dictionaries have digits, hyphens and dots anywhere in a word.
  const lettersOf = (stem: string): string =>
    grammar.style === "hunspell"
      ? Array.from(stem, (each) => (/\d/.test(each) || alphabet.ties.includes(each) ? "a" : each)).join("")
      : stem;
  const entries: string[] = [];
  const warnings: string[] = [];
  const object = (error: SpellwrightError, mayGoOn: boolean, consequence: string): false => {
    if (!mayGoOn) throw error;
    warnings.push(`${error.message} ${consequence}`);
    return false;
  };

  for (const line of lines.filter((each) => each.trim())) {
    const parsed = parseEntry(withPlainApostrophes(line), dictionary);
    const stem = trims ? trimToLetters(parsed.stem) : parsed.stem;
    const fault = validatesWords ? faultOf(lettersOf(stem), kinds) : undefined;
    if (fault) object(errors.invalidWord({ word: parsed.stem }).because(fault), skipsWords, "Skipping word.");
    if (fault || !stem) continue;
    const isValid = (flag: number): boolean => {
      const about = { aff: formatFlags([flag], grammar.flagType), word: stem };
      if (!isAffixFlag(flag, dictionary))
        return (
          grammar.traits.some(([each]) => each === flag) ||
          object(errors.invalidAffix(about), dropsFlags, "Removing the flag.")
        );
      return (
        wordsOf({ stem, flags: [flag] }, dictionary).length > 1 ||
        grammar.style === "hunspell" ||
        object(errors.inapplicableAffix(about), dropsFlags, "Removing the flag.")
      );
    };
    entries.push(
      formatEntry({ stem, flags: validatesFlags ? parsed.flags.filter(isValid) : parsed.flags }, dictionary),
    );
  }
  return { entries, warnings };
}
