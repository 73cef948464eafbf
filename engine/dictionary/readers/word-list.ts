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
  const count = Number(text?.normalize("NFKC"));
  return count >= 0 && count <= Number.MAX_SAFE_INTEGER;
}

/** Among whole numbers, "1.500" is a spreadsheet's fifteen hundred. Among fractions it is one and a half. */
function groupedByPoints(counts: readonly string[]): string | undefined {
  const others = counts.filter((count) => !/^[1-9]\d{0,2}\.\d{3}$/.test(count));
  const areSmallAndWhole = others.length > 0 && others.every((count) => /^\d{1,3}$/.test(count));
  return areSmallAndWhole ? counts.find((count) => count.includes(".")) : undefined;
}

/** Lines of a word and how often it occurs, in either order. */
export function readWordCounts(file: FileBytes, language: string): Map<string, number> {
  const refuse = (cause: string): never => {
    throw errors.badFileFormat({ file: file.path }).because(cause);
  };
  const counts = new Map<string, number>();
  const written = new Set<string>();
  forEachShortLine(decodeFile(file, legacyEncodingOf(language)), file.path, (line, number) => {
    const fields = line.replaceAll('"', "").match(/[^\s,;]+/g);
    if (!fields || fields[0].startsWith("#")) return;
    const [word, count] = isCount(fields[1]) ? fields : fields.reverse();
    if (fields.length === 2 && isCount(count)) {
      const stored = normalise(word, STORED_FORM);
      counts.set(stored, (counts.get(stored) ?? 0) + Number(count.normalize("NFKC")));
      written.add(count);
    } else if (counts.size > 0 || number > 3 || (number > 1 && fields.some(isCount))) {
      // The first lines may be a title or the names of the columns.
      refuse(`Line ${number} is not a word and its count.`);
    }
  });
  if (counts.size === 0) refuse("No line is a word and its count.");
  const ambiguous = groupedByPoints([...written]);
  if (ambiguous) refuse(`The count ${ambiguous} may be in thousands. Write counts without separators.`);
  return counts;
}
