/** What cspell's configurations come to for one document, in our terms. What we can not follow becomes a warning. */
import type { Options } from "../../../generated/typescript/index.ts";
import { nameOf } from "../folders.ts";
import { type CspellConfig, lastOf, type Section } from "./config.ts";
import { addWords, languagesOf } from "./dictionaries.ts";
import { namesOf } from "./fields.ts";
import { isKnownType } from "./file-types.ts";
import { ignoredPatterns, includedPatterns } from "./patterns.ts";
import { CspellWords } from "./words.ts";

/** Keys that change cspell's findings and that we lack, each with any value that changes nothing. */
const NOT_FOLLOWED: Readonly<Record<string, unknown>> = {
  gitignoreRoot: undefined,
  ignoreRandomStrings: true,
  loadDefaultConfiguration: true,
  maxDuplicateProblems: 5,
  maxFileSize: undefined,
  maxNumberOfProblems: 10_000,
  minRandomLength: 40,
  substitutions: undefined,
  usePnP: false,
  vfs: undefined,
};
const REPORTS = new Map<unknown, Options["report"]>([
  ["report-all", "all"],
  ["report-simple", "typos"],
  ["report-common-typos", "typos"],
]);
const MOST_COMPOUND_PARTS = 4;

export interface CspellSettings {
  /** As `lang` takes them. None, unless the configuration chooses. */
  readonly languages: readonly string[];
  readonly options: Options;
  readonly words: CspellWords;
  readonly ignored: readonly RegExp[];
  /** If there are any, only what they match is checked. */
  readonly included: readonly RegExp[];
  readonly warnings: readonly string[];
}

function optionsOf(sections: readonly Section[]): Options {
  const [shortest, report] = [
    lastOf(sections, "minWordLength"),
    REPORTS.get(lastOf(sections, "unknownWords")),
  ];
  return {
    ...(report && { report }),
    ...(typeof shortest === "number" && shortest >= 1 && { ignore: Math.min(Math.ceil(shortest) - 1, 1000) }),
    ...(lastOf(sections, "allowCompoundWords") === true && {
      runTogether: true,
      runTogetherLimit: MOST_COMPOUND_PARTS,
    }),
  };
}

function notFollowed(sections: readonly Section[]): string[] {
  const warnings: string[] = [];
  const warn = (what: string, file: string): number =>
    warnings.push(`cspell's ${what}, in "${nameOf(file)}", is not followed.`);
  for (const section of sections) {
    const { fields, file } = section;
    const decides = (key: string): boolean => key in fields && fields[key] === lastOf(sections, key);
    for (const [key, usual] of Object.entries(NOT_FOLLOWED))
      if (decides(key) && fields[key] !== usual) warn(`setting "${key}"`, file);
    if (decides("unknownWords") && !REPORTS.has(fields.unknownWords)) warn('setting "unknownWords"', file);
    // A package's dictionary lists every type that it might be of use for.
    if (file.includes("node_modules")) continue;
    for (const type of section.languageSettings.flatMap((each) => namesOf(each.fields.languageId)))
      if (!/^[*!]/.test(type) && !isKnownType(type)) warn(`languageId "${type}"`, file);
  }
  return warnings;
}

/** `sections` are those of `configs` that hold for the document. */
export function settingsOf(configs: readonly CspellConfig[], sections: readonly Section[]): CspellSettings {
  const words = new CspellWords(lastOf(sections, "caseSensitive") === true);
  const warnings = [
    ...configs.flatMap((config) => config.warnings),
    ...notFollowed(sections),
    ...addWords(words, sections, configs[0].root),
  ];
  const [ignored, included] = [ignoredPatterns(sections, warnings), includedPatterns(sections, warnings)];
  return {
    languages: languagesOf(sections),
    options: optionsOf(sections),
    words,
    ignored,
    included,
    warnings,
  };
}
