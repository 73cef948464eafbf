/**
 * Which words can stand next to a mark within a right word, as "th" does in "4th". A wrong word of a document is tried with
 * each stretch of what is tied to it, and this spares nearly all of those lookups.
 *
 * The mark is either in a stem that stands only as it is listed, and then the word is one of that stem's parts. Or it is
 * loose: an affix, a compound or a rule of the grammar can put it beside any word.
 */
import type { Alphabet } from "../../text/alphabet.ts";
import { partsOf, tiedPartsOf } from "../../text/tied-parts.ts";
import { withPlainApostrophes } from "../../text/unicode.ts";
import { type DictionarySource, type Grammar, Trait } from "../source.ts";

export interface Ties {
  readonly parts: readonly string[];
  readonly looseMarks: string;
}

const MOST_PARTS = 1000;
const COMPOUNDING = Trait.CompoundAnywhere | Trait.CompoundBegin | Trait.CompoundMiddle | Trait.CompoundEnd;
const MARK = /[^\p{L}\p{M}\p{Co}]/gu;

function marksOf(text: string): string[] {
  return withPlainApostrophes(text).match(MARK) ?? [];
}

/** What is dropped from a word, or converted, before it is looked up. */
function alteredBy({ ignored, inputConversions }: Grammar): string {
  return ignored + inputConversions.map(([from]) => from).join("");
}

/** The texts of a grammar whose marks are loose. */
function looseTexts(grammar: Grammar): string[] {
  const has = (wanted: number): boolean => grammar.traits.some(([, trait]) => trait & wanted);
  // A word in capitals is broken in lower case, where a piece may be right that is wrong in capitals.
  const dependsOnCase = has(Trait.KeepsCase | Trait.Forbidden | Trait.Rare);
  const altered = alteredBy(grammar);
  return [
    // What follows an apostrophe may turn out to be a letter, and so join two words into one.
    altered && `${altered}'`,
    grammar.openers ?? "",
    grammar.closers ?? "",
    has(COMPOUNDING) ? "-" : "",
    ...grammar.compounding.patterns.map(({ replacement }) => replacement ?? ""),
    ...grammar.breaks.filter((pattern) => dependsOnCase || /\p{L}/u.test(pattern)),
  ];
}

/** Whether a word may be cut, or looked up with other letters than it has. */
function altersLetters(grammar: Grammar): boolean {
  return (
    grammar.mirrored === true ||
    /[a-z]/i.test(alteredBy(grammar)) ||
    grammar.breaks.some((pattern) => /^\^?\p{L}+\$?$/u.test(pattern))
  );
}

/** The flags by which a stem may be found within a longer word. */
function combiningFlags(
  { grammar, prefixes, suffixes }: DictionarySource,
  ruleInitials: string,
): Set<number> {
  // If a digit begins each part of a rule's compound, as in English, no run of letters spans two.
  const joining = COMPOUNDING | (/\D/.test(ruleInitials) ? Trait.InCompoundRule : 0);
  return new Set([
    ...[...prefixes, ...suffixes].map(({ flag }) => flag),
    ...grammar.traits.filter(([, trait]) => trait & joining).map(([flag]) => flag),
  ]);
}

/** Nothing if there are many parts, or if a word's letters do not tell. `source` has been prepared. */
export function tiesOf(
  source: DictionarySource,
  { alphabet, ruleInitials, isPlain }: { alphabet: Alphabet; ruleInitials: string; isPlain: boolean },
): Ties | undefined {
  const { grammar, stems, stemFlags, flagSets, prefixes, suffixes } = source;
  if (altersLetters(grammar)) return undefined;
  const combining = combiningFlags(source, ruleInitials);
  const appends = isPlain ? [] : [...prefixes, ...suffixes].map(({ append }) => append);
  const loose = new Set([...looseTexts(grammar), ...appends].flatMap(marksOf));
  const standing: string[] = [];
  stems.forEach((stem, index) => {
    if (stem.search(MARK) < 0) return;
    if (!flagSets.sets[stemFlags[index]].some((flag) => combining.has(flag))) standing.push(stem);
    else for (const mark of marksOf(stem)) loose.add(mark);
  });
  const parts = new Set(
    standing
      .filter((stem) => marksOf(stem).some((mark) => !loose.has(mark)))
      .flatMap(alphabet.joiners.includes("'") ? tiedPartsOf : partsOf),
  );
  return parts.size <= MOST_PARTS ? { parts: [...parts], looseMarks: [...loose].join("") } : undefined;
}
