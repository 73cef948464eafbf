/** The costs of slips in a language that we have no misspellings of: plain edits, and the dictionary's hints. */
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { lower } from "../text/casing.ts";
import { reversed, withoutAccents } from "../text/unicode.ts";
import { type BaseCosts, type Edit, EditModel } from "./edit-model.ts";

const BASE: BaseCosts = { wrongLetter: 70, omission: 58, extraLetter: 66, swap: 52, atStart: 6 };

const ACCENT = 22;
const APOSTROPHE = 35;
const RELATED_LETTERS = 34;
const DOUBLING = 48;
export const KNOWN_CONFUSION = 45;
/** Added to the omission of the rarest letter, and less to that of a commoner one. */
const RARE_LETTER = 6;

function pairsOf(group: readonly string[], cost: number): Edit[] {
  return group.flatMap((typed) =>
    group.filter((intended) => intended !== typed).map((intended) => ({ typed, intended, cost })),
  );
}

function accentEdits(letters: readonly string[]): Edit[] {
  const byBase = new Map<string, string[]>();
  for (const letter of letters) {
    const base = withoutAccents(letter);
    byBase.set(base, [...(byBase.get(base) ?? [base]), letter]);
  }
  return [...byBase.values()].flatMap((group) => pairsOf([...new Set(group)], ACCENT));
}

export function neutralModel({ hints, summary, grammar }: Dictionary, usesReplacements: boolean): EditModel {
  const letters = [...new Set(lower(hints.commonLetters + summary.letters).split(""))];
  const edits: Edit[] = [
    ...letters.flatMap((letter, rank) => [
      {
        typed: "",
        intended: letter,
        cost: BASE.omission + Math.round((RARE_LETTER * rank) / letters.length),
      },
      { typed: letter, intended: letter + letter, cost: DOUBLING },
      { typed: letter + letter, intended: letter, cost: DOUBLING },
    ]),
    { typed: "", intended: "'", cost: APOSTROPHE },
    ...(usesReplacements ? hints.replacements : []).map(([typed, intended]) => ({
      typed: lower(typed),
      intended: lower(intended),
      cost: KNOWN_CONFUSION,
    })),
    ...hints.related.flatMap((group) =>
      pairsOf([...new Set(group.map((each) => lower(each)))], RELATED_LETTERS),
    ),
    ...accentEdits(letters),
  ];
  const mirrored = ({ typed, intended, cost }: Edit): Edit => ({
    typed: reversed(typed).replace(/^\$|\^$/g, (mark) => (mark === "$" ? "^" : "$")),
    intended: reversed(intended),
    cost,
  });
  const usable = edits.filter(({ typed, intended }) => typed !== intended);
  return EditModel.of(letters.join(""), BASE, grammar.mirrored ? usable.map(mirrored) : usable);
}
