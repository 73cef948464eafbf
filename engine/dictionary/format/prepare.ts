/** What is done to a source's text before it is compiled, so that the checker need not do it for each word. */
import { type Alphabet, letterPattern, scriptsOf } from "../../text/alphabet.ts";
import { capitalise, Casing, casingOf, lower } from "../../text/casing.ts";
import { isTurkic } from "../../text/languages.ts";
import { anyOfTexts, reversed, withPlainApostrophes } from "../../text/unicode.ts";
import { type AffixRule, CAPITALS_TWIN_FLAG, type DictionarySource, type Grammar, Trait } from "../source.ts";
import { conditionElements } from "./condition.ts";

/** The characters that may join letters into one word, where a dictionary uses them. */
const POSSIBLE_JOINERS = "'·";
/** A joiner that nothing declares counts once this share of the stems have it. */
const JOINER_SHARE = 0.002;
const SAMPLED_STEMS = 20_000;

/** A function that removes the characters of IGNORE from a word. */
export function ignoring(characters: string): (word: string) => string {
  if (!characters) return (word) => word;
  const pattern = new RegExp(anyOfTexts(characters), "gu");
  return (word) => word.replace(pattern, "");
}

function replaceAll<T>(items: T[], change: (item: T) => T): void {
  items.forEach((item, index) => (items[index] = change(item)));
}

function dropIgnored({ grammar, stems, prefixes, suffixes }: DictionarySource): void {
  const clean = ignoring(grammar.ignored);
  replaceAll(stems, clean);
  for (const rules of [prefixes, suffixes])
    replaceAll(rules, (rule) => ({ ...rule, append: clean(rule.append) }));
}

function forbiddingFlags({ traits }: Grammar): number[] {
  return traits.filter(([, trait]) => trait === Trait.Forbidden).map(([flag]) => flag);
}

/** Gives each stem like "McDonald" or "NATO" a twin, "Mcdonald", that only a word in capitals can find. */
function addCapitalsTwins(source: DictionarySource): void {
  const { grammar, stems, stemFlags, flagSets } = source;
  const turkic = isTurkic(grammar.rulesOf);
  const forbidding = forbiddingFlags(grammar);
  const twins: [string, number][] = [];
  const capitalised = new Set<string>();
  stems.forEach((stem, index) => {
    const casing = casingOf(stem);
    if (casing === Casing.Capitalised) capitalised.add(stem);
    const flags = flagSets.sets[stemFlags[index]];
    if (
      casing <= Casing.Capitalised ||
      (casing === Casing.Upper && flags.length === 0) ||
      flags.some((flag) => forbidding.includes(flag))
    )
      return;
    twins.push([capitalise(lower(stem, turkic), turkic), flagSets.numberOf([...flags, CAPITALS_TWIN_FLAG])]);
  });
  for (const [twin, flagSet] of twins) if (!capitalised.has(twin)) source.addStem(twin, flagSet);
}

/** Turns every word and rule back to front, and so prefixes into suffixes. Doing it twice changes nothing. */
export function mirror({ stems, prefixes, suffixes }: DictionarySource): void {
  const mirrored = (rule: AffixRule): AffixRule => ({
    ...rule,
    strip: reversed(rule.strip),
    append: reversed(rule.append),
    condition: conditionElements(rule.condition).reverse().join(""),
  });
  replaceAll(stems, reversed);
  const [newSuffixes, newPrefixes] = [prefixes.splice(0).map(mirrored), suffixes.splice(0).map(mirrored)];
  for (const rule of newPrefixes) prefixes.push(rule);
  for (const rule of newSuffixes) suffixes.push(rule);
}

export function prepare(source: DictionarySource): void {
  if (source.grammar.ignored) dropIgnored(source);
  addCapitalsTwins(source);
  if (source.grammar.mirrored) mirror(source);
}

/** How often each character occurs, in an even sample of the stems and in all the affixes. */
export function countCharacters({ stems, prefixes, suffixes }: DictionarySource): Map<string, number> {
  const counts = new Map<string, number>();
  const stride = Math.ceil(stems.length / SAMPLED_STEMS);
  const count = (text: string): void => {
    for (const character of text) counts.set(character, (counts.get(character) ?? 0) + 1);
  };
  for (let index = 0; index < stems.length; index += stride) count(stems[index]);
  for (const rule of [...prefixes, ...suffixes]) count(rule.append);
  return counts;
}

function nonLetters(text: string): string {
  return [...new Set(text.replace(/[\p{L}\p{M}\p{N}\p{Co}\s]/gu, ""))].join("");
}

/** Whether Hunspell takes a hyphenated word of a document whole, and then does not try its parts. */
export function keepsHyphenated({ style, wordCharacters, breaks }: Grammar): boolean {
  return style === "hunspell" && wordCharacters.includes("-") && !breaks.includes("-");
}

/** The marks that stand between the letters of forbidden words. */
function linksOf({ grammar, stems, stemFlags, flagSets }: DictionarySource): string {
  const forbidding = forbiddingFlags(grammar);
  const forbids = flagSets.sets.map((flags) => flags.some((flag) => forbidding.includes(flag)));
  const inner = stems.filter((_, index) => forbids[stemFlags[index]]).map((stem) => stem.slice(1, -1));
  // An affix or a compound may bring in a hyphen that no forbidden stem has.
  const hyphen = forbidding.length > 0 || keepsHyphenated(grammar) ? "-" : "";
  return nonLetters(withPlainApostrophes(hyphen + inner.join("")));
}

/** Aspell's words are made of its character set's letters, marks included, and it passes over any other script. */
function lettersOfCharset(repertoire: string): Pick<Alphabet, "scripts" | "letters"> {
  const scripts = scriptsOf(new Map(Array.from(repertoire, (letter) => [letter, 1])));
  const own = scripts.filter((script) => script !== "Latin" || /[a-z]/.test(repertoire));
  return { scripts: own, letters: repertoire.replace(new RegExp(letterPattern(own), "gu"), "") };
}

/** The letters of a script that has no name here are listed, or else none of the dictionary's text would be checked. */
function lettersOfWords(counts: ReadonlyMap<string, number>): Pick<Alphabet, "scripts" | "letters"> {
  const scripts = scriptsOf(counts);
  const named = new RegExp(letterPattern(scripts), "u");
  const letters = [...counts].filter(([character]) => /\p{L}/u.test(character));
  const others = letters.filter(([character]) => !named.test(character));
  const total = (some: typeof letters): number => some.reduce((sum, [, count]) => sum + count, 0);
  const prevail = 2 * total(others) > total(letters);
  return { scripts, letters: prevail ? others.map(([character]) => character).join("") : "" };
}

export function alphabetOf(source: DictionarySource, counts: ReadonlyMap<string, number>): Alphabet {
  const { grammar, stems, prefixes, suffixes } = source;
  const { scripts, letters } = grammar.repertoire
    ? lettersOfCharset(grammar.repertoire)
    : lettersOfWords(counts);
  const declared = withPlainApostrophes(
    grammar.wordCharacters + [...prefixes, ...suffixes].map((rule) => rule.append).join(""),
  );
  const sampled = Math.min(stems.length, SAMPLED_STEMS);
  const joins = (joiner: string): boolean =>
    declared.includes(joiner) ||
    (counts.get(joiner) ?? 0) + (joiner === "'" ? (counts.get("’") ?? 0) : 0) > sampled * JOINER_SHARE;
  const joiners = grammar.joiners ?? Array.from(POSSIBLE_JOINERS).filter(joins).join("");
  // Hebrew marks its abbreviations and foreign sounds with these, inside a word or at its end.
  const isHebrew = scripts.includes("Hebrew");
  return {
    scripts,
    letters,
    joiners: isHebrew ? nonLetters(`${joiners}'"`) : joiners,
    ties: nonLetters(withPlainApostrophes(`${grammar.wordCharacters}${[...counts.keys()].join("")}-.'`)),
    links: linksOf(source),
    openers: grammar.openers,
    closers: grammar.closers ?? (isHebrew ? "'" : undefined),
  };
}
