/** Reads plain lists: of words, and of words with their counts. */
import { errors } from "../../../generated/typescript/errors.ts";
import { decodeFile, type FileBytes, forEachLine, forEachShortLine } from "../../files.ts";
import { LIMITS } from "../../limits.ts";
import { legacyEncodingOf } from "../../text/languages.ts";
import { normalise } from "../../text/unicode.ts";
import { DictionarySource } from "../source.ts";

const STORED_FORM = { compose: true, splitLigatures: false };

export function sourceOfWords(words: Iterable<string>, language: string): DictionarySource {
  const source = new DictionarySource("aspell", language);
  source.grammar.joiners = "'";
  for (const word of words) source.addStem(word);
  return source;
}

/** `word` less the punctuation around it. */
export function trimToLetters(word: string): string {
  return /[\p{L}\p{N}](?:.*[\p{L}\p{M}\p{N}])?/u.exec(word)?.[0] ?? "";
}

/** Words have white space between them. A line that starts with `#`, or a personal list's header, has none. */
export function readWordList(file: FileBytes, language: string): DictionarySource {
  const words = new Set<string>();
  forEachLine(decodeFile(file, legacyEncodingOf(language)), (line) => {
    if (/^\s*(?:#|personal_ws-)/.test(line)) return;
    for (const [word] of line.matchAll(/[^\s,;]+/g)) {
      if (word.length <= LIMITS.line) words.add(normalise(trimToLetters(word), STORED_FORM));
      if (words.size > LIMITS.entries)
        throw errors.limitExceeded({ what: "The list", limit: `${LIMITS.entries} words` }).inFile(file.path);
    }
  });
  words.delete("");
  return sourceOfWords(words, language);
}

function isCount(text: string | undefined): boolean {
  return Number(text) >= 0 && Number(text) <= Number.MAX_SAFE_INTEGER;
}

/** Lines of a word and how often it occurs, in either order. */
export function readWordCounts(file: FileBytes, language: string): Map<string, number> {
  const counts = new Map<string, number>();
  forEachShortLine(decodeFile(file, legacyEncodingOf(language)), file.path, (line, number) => {
    const fields = line.replaceAll('"', "").match(/[^\s,;]+/g);
    if (!fields || fields[0].startsWith("#")) return;
    const [word, count] = isCount(fields[1]) ? fields : fields.reverse();
    if (fields.length === 2 && isCount(count)) {
      const stored = normalise(word, STORED_FORM);
      counts.set(stored, (counts.get(stored) ?? 0) + Number(count));
    } else if (counts.size > 0 || number > 3) {
      // The first lines may be a title or the names of the columns.
      throw errors.badFileFormat({ file: file.path }).because(`Line ${number} is not a word and its count.`);
    }
  });
  if (counts.size === 0)
    throw errors.badFileFormat({ file: file.path }).because("No line is a word and its count.");
  return counts;
}
