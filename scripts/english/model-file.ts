/** The fitted English suggestion model, as it is kept in the repository. */
import { readFileSync, writeFileSync } from "node:fs";
import type { Sections } from "../../engine/dictionary/format/container.ts";
import { slipsOn } from "../../engine/suggest/cost-models.ts";
import { type BaseCosts, type Edit, EditModel } from "../../engine/suggest/edit-model.ts";
import { englishModelSections } from "../../engine/suggest/english-model.ts";
import type { Keyboard } from "../../engine/suggest/keyboard.ts";

const PATH = new URL("../../data/english-model.json", import.meta.url);
export const LANGUAGE_MODEL = new URL("../../data/english.ngrams", import.meta.url);

const LETTERS = "abcdefghijklmnopqrstuvwxyz'";
// spellwright:off
const ACCENTED = "àáâäçèéêëìíîïñòóôöùúûü";
// spellwright:on

/** What the training pairs have too little of: slips that they never show, apostrophes and accents. */
const UNSEEN: BaseCosts = { wrongLetter: 95, omission: 75, extraLetter: 90, swap: 62, atStart: 10 };
const BY_HAND: readonly Edit[] = [
  { typed: "", intended: "'", cost: 18 },
  ...Array.from(ACCENTED).flatMap((accented) => [
    { typed: accented, intended: accented.normalize("NFD")[0], cost: 15 },
    { typed: accented.normalize("NFD")[0], intended: accented, cost: 10 },
  ]),
];

export interface FittedModel {
  readonly edits: readonly Edit[];
  /** The ranker's, as whole numbers. */
  readonly weights: readonly number[];
}

/** For each thing typed, what it may stand for and at what cost. */
type Stored = { edits: Record<string, Record<string, number>>; weights: number[] };

export function editModelOf(edits: readonly Edit[], keyboard: Keyboard = new Set()): EditModel {
  return EditModel.of(LETTERS + ACCENTED, UNSEEN, [...edits, ...BY_HAND]).cheapened(slipsOn(keyboard));
}

export function writeModel({ edits, weights }: FittedModel): void {
  const byTyped = new Map<string, Record<string, number>>();
  for (const { typed, intended, cost } of edits)
    byTyped.set(typed, { ...byTyped.get(typed), [intended]: cost });
  const lines = [...byTyped].map(([typed, costs]) => `${JSON.stringify(typed)}:${JSON.stringify(costs)}`);
  writeFileSync(PATH, `{"weights":${JSON.stringify(weights)},\n"edits":{\n${lines.join(",\n")}\n}}\n`);
}

export function modelSections(): Sections {
  const stored = JSON.parse(readFileSync(PATH, "utf8")) as Stored;
  const edits = Object.entries(stored.edits).flatMap(([typed, costs]) =>
    Object.entries(costs).map(([intended, cost]) => ({ typed, intended, cost })),
  );
  return englishModelSections(editModelOf(edits), stored.weights);
}
