/** The dictionaries that cspell's settings turn on: the languages among them, and the words of the others. */
import { nameOf } from "../folders.ts";
import { type Dictionary, lastOf, type Section } from "./config.ts";
import { namesOf, stringsOf } from "./fields.ts";
import { objectionTo, readList } from "./files.ts";
import type { CspellWords } from "./words.ts";

/** Those of cspell's own dictionaries that are on anyway. Our vocabulary of software stands in for them. */
const USUAL_DICTIONARIES = [
  ...["aws", "coding-compound-terms", "companies", "computing-acronyms", "cryptocurrencies", "filetypes"],
  ...["public-licenses", "software-term-suggestions", "software-tools", "softwareTerms", "web-services"],
];
const ENGLISH = new Map([
  ["en_us", "en_US"],
  ["en-gb", "en_GB"],
]);

/** Whether each dictionary that is named is on. Each `!` reverses a name, and the mention that has the most decides. */
function switchesOf(sections: readonly Section[]): Map<string, boolean> {
  const marks = new Map<string, number>();
  for (const { fields } of sections) {
    for (const mention of [fields.dictionaries, fields.noSuggestDictionaries].flatMap(stringsOf)) {
      const name = mention.trim().replace(/^!+/, "");
      marks.set(name, Math.max(marks.get(name) ?? 0, mention.trim().length - name.length));
    }
  }
  return new Map(Array.from(marks, ([name, count]) => [name, count % 2 === 0]));
}

/** As `lang` takes them. None, unless the settings choose. */
export function languagesOf(sections: readonly Section[]): string[] {
  const switches = switchesOf(sections);
  const language = lastOf(sections, "language");
  if (language === undefined && !switches.get("en-gb")) return [];
  const languages = new Set(
    namesOf(language ?? "en").map((name) =>
      name === "en"
        ? "en_US"
        : name.replace(/[-_](..)$/, (_all, region: string) => `_${region.toUpperCase()}`),
    ),
  );
  for (const [name, code] of ENGLISH) {
    if (switches.get(name)) languages.add(code);
    else if (switches.has(name)) languages.delete(code);
  }
  return [...languages];
}

function isForLanguage(name: string, sections: readonly Section[]): boolean {
  const language = /^([a-z]{2})[-_][a-z]{2}$/i.exec(name)?.[1];
  return language === "en" || languagesOf(sections).some((code) => code.split("_")[0] === language);
}

function addInline(words: CspellWords, { fields }: Section | Dictionary, name = ""): void {
  for (const entry of [fields.words, fields.userWords].flatMap(stringsOf)) words.add(entry, name);
  for (const entry of stringsOf(fields.ignoreWords)) words.ignore(entry, name);
  for (const entry of stringsOf(fields.flagWords)) words.forbid(entry);
}

function isTrie(path = ""): boolean {
  return /\.b?trie(?:\.gz)?$/.test(path);
}

/** Gives a warning if it can not. */
function addList(
  words: CspellWords,
  { fields }: Dictionary,
  path: string,
  namer: string,
  root: string,
): string | undefined {
  const objection = objectionTo(path, namer, root);
  if (objection) return objection;
  if (isTrie(path)) return `The dictionary "${nameOf(path)}" is in cspell's own format, and is not read.`;
  const separator = fields.type === "C" ? /[^\p{L}\p{M}\w'’]+/u : fields.type === "W" ? /\s+/ : "\n";
  for (const line of readList(path, root)) {
    for (const entry of line.replace(/#.*/, "").split(separator)) {
      if (fields.noSuggest === true) words.ignore(entry, path);
      else words.add(entry, path);
    }
  }
  return fields.useCompounds === true
    ? `cspell's setting "useCompounds", in "${nameOf(namer)}", is not followed.`
    : undefined;
}

/** Adds the words of the sections, and of the dictionaries that are on. Gives a warning for what it can not do. */
export function addWords(words: CspellWords, sections: readonly Section[], root: string): string[] {
  for (const section of sections) addInline(words, section);
  const defined = new Map(
    sections.flatMap(({ dictionaries, file }) =>
      dictionaries.map((each) => [each.fields.name, { ...each, file }]),
    ),
  );
  const [warnings, lacking]: string[][] = [[], []];
  for (const [name, isOn] of switchesOf(sections)) {
    const dictionary = defined.get(name);
    // Our own dictionary of a language stands in for cspell's.
    if (isForLanguage(name, sections) && (!dictionary || isTrie(dictionary.path))) continue;
    if (dictionary && isOn) {
      addInline(words, dictionary, name);
      const warning = dictionary.path && addList(words, dictionary, dictionary.path, dictionary.file, root);
      if (warning) warnings.push(warning);
    } else if (!USUAL_DICTIONARIES.includes(name)) {
      if (isOn) lacking.push(`"${name}"`);
    } else if (!isOn) {
      warnings.push(
        `cspell's "!${name}" is not followed. To check the vocabulary of software, set dont-skip-technical.`,
      );
    }
  }
  if (lacking.length > 0)
    warnings.push(
      `These of cspell's dictionaries are not read: ${lacking.join(", ")}. To have one, import its package in cspell's settings.`,
    );
  return warnings;
}
