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

/** `text` from its first letter to its last, and the one mark at each end that the language allows there. */
function trimToWord(text: string, { openers = "", closers = "" }: Alphabet): string {
  const found = /[\p{L}\p{Co}](?:.*[\p{L}\p{M}\p{Co}\p{Join_Control}])?/u.exec(text);
  if (!found) return "";
  const [before, after] = [text.charAt(found.index - 1), text.charAt(found.index + found[0].length)];
  return (openers.includes(before) ? before : "") + found[0] + (closers.includes(after) ? after : "");
}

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
  const trimmed = (stem: string): string =>
    grammar.style === "hunspell" ? trimToLetters(stem) : trimToWord(stem, alphabet);
  const entries: string[] = [];
  const warnings: string[] = [];
  const object = (error: SpellwrightError, mayGoOn: boolean, consequence: string): false => {
    if (!mayGoOn) throw error;
    warnings.push(`${error.message} ${consequence}`);
    return false;
  };

  for (const line of lines.filter((each) => each.trim())) {
    const parsed = parseEntry(withPlainApostrophes(line), dictionary);
    const stem = trims ? trimmed(parsed.stem) : parsed.stem;
    const fault = validatesWords ? faultOf(lettersOf(dictionary.written(stem)), kinds) : undefined;
    if (fault)
      object(
        errors.invalidWord({ word: dictionary.written(parsed.stem) }).because(fault),
        skipsWords,
        "Skipping word.",
      );
    if (fault || !stem) continue;
    const isValid = (flag: number): boolean => {
      const about = { aff: formatFlags([flag], grammar.flagType), word: dictionary.written(stem) };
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
