/** Misspellings with the words that were meant, and the scoring of a pipe's answers to them. */
import { readFileSync } from "node:fs";
import { Speller } from "../../entry/index.ts";
import { corpusOf, dictionaryOf, distinctWords, letterSample, mistyped } from "./languages.ts";
import { seededRandom, shuffled } from "../random.ts";
import { NO_SHARED, sharedFile } from "../shared.ts";

export type Typo = readonly [typed: string, meant: string];

/** One of the shared files of real misspellings, such as "birkbeck-test". */
export function realTypos(name: string): Typo[] {
  const path = sharedFile(`data/misspellings/${name}.tsv`);
  if (!path) throw new Error(NO_SHARED);
  return readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line): Typo => [line.split("\t")[0], line.split("\t")[1]]);
}

/** Words of real text with one random edit, and as many with two, that are no longer words. */
export function seededTypos(language: string, count: number): Typo[] {
  const speller = Speller.open({ master: `${dictionaryOf(language)}.dic` }).unwrap();
  const random = seededRandom(5);
  const words = shuffled(
    distinctWords(corpusOf(language)).filter((word) => /^\p{L}\p{Ll}{3,}$/u.test(word)),
    random,
  );
  const correct = words.slice(0, 10 * count).filter((word) => speller.check(word));
  const letters = letterSample(correct);
  const typos = correct.map((word, index): Typo => [
    mistyped(index % 2 ? mistyped(word, letters, random) : word, letters, random),
    word,
  ]);
  return typos.filter(([typed]) => !speller.check(typed)).slice(0, count);
}

export function pipeInput(typos: readonly Typo[]): string {
  return typos.map(([typed]) => `^${typed}\n`).join("");
}

/** The percentage of the typos whose word is among the first `depth` suggestions of a pipe's output. */
export function accuracy(typos: readonly Typo[], output: string, depth: number): number {
  const answers = output.slice(output.indexOf("\n") + 1).split(/(?<=^|\n)\n/);
  const hits = typos.filter(([, meant], index) =>
    /^[&?].*?: (.*)/m
      .exec(answers[index])?.[1]
      .toLowerCase()
      .split(", ")
      .slice(0, depth)
      .includes(meant.toLowerCase()),
  );
  return (100 * hits.length) / typos.length;
}

/** A row of one of the shared files of errors that have the words around them. */
export interface ErrorInContext {
  readonly wrong: string;
  readonly right: string;
  readonly kind: string;
  readonly before: string;
  readonly after: string;
}

/** The rows below the header of a shared file, such as "typos/standing-train". */
export function sharedRows(name: string): string[][] {
  const path = sharedFile(`data/${name}.tsv`);
  if (!path) throw new Error(NO_SHARED);
  const lines = readFileSync(path, "utf8").split("\n").slice(1).filter(Boolean);
  return lines.map((line) => line.split("\t"));
}

/** `kind` is "non-word", "real-word" or "doubled". */
export function errorsInContext(
  corpus: "holbrook" | "fixes",
  half: "train" | "test",
  kind: string,
): ErrorInContext[] {
  const name = corpus === "fixes" ? `typos/fixes-${half}` : `misspellings/holbrook-context-${half}`;
  return sharedRows(name)
    .map(([wrong, right, each, before = "", after = ""]) => ({ wrong, right, kind: each, before, after }))
    .filter((row) => row.kind === kind);
}

/** Each name begins with its language. */
export const FOREIGN_CORPORA = [
  "de-learners",
  "de-wikipedia",
  "es-learners",
  "es-wikipedia",
  "fr-manual",
  "ru-blogs",
];

export function foreignErrors(corpus: string, half: "train" | "test"): ErrorInContext[] {
  return sharedRows(`other-languages/${corpus}-${half}`).map(([wrong, right, before = "", after = ""]) => ({
    wrong,
    right,
    kind: "non-word",
    before,
    after,
  }));
}
