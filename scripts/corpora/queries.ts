/** Short phrases of real text, damaged as queries are: with spaces lost and added, and with typos. */
import { Linter, type Speller } from "../../entry/index.ts";
import { seededRandom } from "../random.ts";
import { letterSample, mistyped } from "./languages.ts";
import { errorsInContext, sharedRows } from "./typos.ts";

export const DAMAGES = [
  "none",
  "lost spaces",
  "no spaces",
  "added spaces",
  "a real typo",
  "typos and spaces",
  "a term",
] as const;

/** Of the phrases whose spaces are damaged, so many have a word of software's in them. */
const SHARE_OF_TECHNICAL = 0.1;

export interface Query {
  readonly damage: (typeof DAMAGES)[number];
  readonly typed: string;
  readonly meant: string;
}

/** Each is a real typo's word among up to four of its neighbours, in lower case. A term is a word that no dictionary has. */
export function seededQueries(half: "train" | "test", speller: Speller, count: number): Query[] {
  const random = seededRandom(11);
  const pick = (length: number): number => Math.floor(random() * length);
  const isWord = (word: string): boolean => /^[a-z]+$/.test(word) && speller.check(word);
  const errors = (["fixes", "holbrook"] as const).flatMap((corpus) =>
    errorsInContext(corpus, half, "non-word"),
  );
  const terms = sharedRows(`typos/standing-${half}`)
    .map(([word]) => word)
    .filter((word) => /^[a-z]+$/.test(word));
  const leading = (words: string[]): string[] =>
    words.slice(
      0,
      Math.min(
        2,
        [...words, ""].findIndex((word) => !isWord(word)),
      ),
    );
  const phrases = errors
    .map(({ wrong, right, before, after }) => ({
      wrong: wrong.toLowerCase(),
      right: right.toLowerCase(),
      before: leading(before.toLowerCase().split(" ").reverse()).reverse(),
      after: leading(after.toLowerCase().split(" ")),
    }))
    .filter(
      ({ wrong, right, before, after }) =>
        isWord(right) && /^[a-z]+$/.test(wrong) && before.length + after.length > 0,
    );
  const letters = letterSample(phrases.map(({ right }) => right));
  const joined = (words: string[], share: number): string =>
    words.reduce((all, word) => all + (random() < share ? "" : " ") + word);
  const parted = (word: string): string => {
    const at = 1 + pick(word.length - 1);
    return word.length > 3 ? `${word.slice(0, at)} ${word.slice(at)}` : word;
  };
  const linter = Linter.create(speller);
  const technical = terms.filter((term) => linter.check(term).length === 0);
  const middleOf = (damage: Query["damage"], right: string): string => {
    if (damage === "a term") return terms[pick(terms.length)];
    return damage.endsWith(" spaces") && random() < SHARE_OF_TECHNICAL
      ? technical[pick(technical.length)]
      : right;
  };
  return Array.from({ length: count }, (_, index): Query => {
    const { wrong, right, before, after } = phrases[pick(phrases.length)];
    const damage = DAMAGES[index % DAMAGES.length];
    const words = [...before, middleOf(damage, right), ...after];
    const some = (share: number, change: (word: string) => string): string[] =>
      words.map((word) => (word.length > 3 && random() < share ? change(word) : word));
    const typed = {
      none: () => words.join(" "),
      "lost spaces": () => joined(words, 0.4),
      "no spaces": () => words.join(""),
      "added spaces": () => some(0.4, parted).join(" "),
      "a real typo": () => [...before, wrong, ...after].join(" "),
      "typos and spaces": () =>
        joined(
          some(0.3, (word) => mistyped(word, letters, random)).map((word) =>
            random() < 0.15 ? parted(word) : word,
          ),
          0.25,
        ),
      "a term": () => words.join(" "),
    }[damage]();
    return { damage, typed, meant: words.join(" ") };
  });
}
