/** Holds the words that a mode shows of some files against those that the format's own parser takes for prose. */
import { readFileSync } from "node:fs";
import { checkerFor } from "../../test/support/documents.ts";
import { type Format, PARSERS } from "./parsers.ts";

/** Shorter ones are the remains of markup as often as not, and are seldom reported. */
const SHORTEST = 3;

function wordsOf(mode: string, text: string): string[] {
  const words = checkerFor({ mode }).checkWords(text);
  return words.map(({ word }) => word.replaceAll("’", "'")).filter(({ length }) => length >= SHORTEST);
}

/** What is left of `words` when each of `others` has taken one like it away. */
function without(words: string[], others: string[]): string[] {
  const counts = new Map<string, number>();
  for (const word of others) counts.set(word, (counts.get(word) ?? 0) + 1);
  return words.filter((word) => (counts.set(word, (counts.get(word) ?? 0) - 1).get(word) ?? 0) < 0);
}

/** A file's words: the parser's, those of them that the mode hides, and those that only the mode shows. */
interface Comparison {
  path: string;
  prose: string[];
  hidden: string[];
  extra: string[];
}

export async function compare(mode: Format, paths: string[]): Promise<Comparison[]> {
  const parsed = await PARSERS[mode](paths);
  return paths.map((path, index) => {
    const [theirs, ours] = [wordsOf("url", parsed[index]), wordsOf(mode, readFileSync(path, "utf8"))];
    return { path, prose: theirs, hidden: without(theirs, ours), extra: without(ours, theirs) };
  });
}
