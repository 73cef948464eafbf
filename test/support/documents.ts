import { DocumentChecker, type Options, Speller } from "../../entry/index.ts";

export function checkerFor(options: Options) {
  return DocumentChecker.create(Speller.open({ lang: "en", ...options }).unwrap()).unwrap();
}

/** The words that the filters leave to be checked, right or wrong, with spaces between them. */
export function wordsShown(text: string, options: Options) {
  const words = checkerFor(options).checkWords(text);
  return words.map(({ word }) => word).join(" ");
}

/** Each word as it reads, and the part of `text` that a replacement would take the place of. */
export function wordsAndSources(text: string, options: Options) {
  const words = checkerFor(options).checkWords(text);
  return words.map(({ word, offset, length }) => [word, text.slice(offset, offset + length)]);
}

/** A behaviour, a document, the words that are shown of it, and any options beyond the mode. */
export type Case = [behaviour: string, text: string, shown: string, options?: Options];
