/** Reads a Hunspell dictionary: an `.aff` of rules and a `.dic` of stems. */
import { errors } from "../../../generated/typescript/errors.ts";
import { LibraryError } from "../../../runtime/error.ts";
import { looksLikeUtf8, markedEncoding, unmarkedUtf16 } from "../../../runtime/text/detection.ts";
import { type Encoding, findEncoding, UTF8 } from "../../../runtime/text/encoding.ts";
import { decodeFile, type FileBytes, forEachLine } from "../../files.ts";
import { baseLanguage } from "../../text/languages.ts";
import { DictionarySource, type Replacement } from "../source.ts";
import { AffixFileReader } from "./affix-file.ts";
import { FlagReader } from "./flags.ts";

/** Morphological fields follow a tab, or a space and a name like "po:". */
const MORPHOLOGY = /\t| (?=\S\S:)/;

/** A `.dic` that has fewer stems than this share of those that it announces has been cut short. */
const LEAST_SHARE = 0.5;
const LEAST_ANNOUNCED = 1000;

function declaredEncoding({ path, bytes }: FileBytes): Encoding {
  if (markedEncoding(bytes) ?? unmarkedUtf16(bytes)) return UTF8;
  const name = /^[ \t]*SET[ \t]+(\S+)/m.exec(UTF8.decode(bytes.subarray(0, 1 << 16)))?.[1];
  const encoding = findEncoding(name ?? "iso-8859-1");
  if (!encoding) throw errors.encodingNotSupported({ encod: name ?? "" }).inFile(path);
  return encoding;
}

function decode(file: FileBytes, declared: Encoding): string {
  try {
    // Legacy text is next to never valid UTF-8, so such a file was converted and its SET line forgotten.
    return decodeFile(file, undefined, declared !== UTF8 && looksLikeUtf8(file.bytes) ? UTF8 : declared);
  } catch (thrown) {
    const isBinary = thrown instanceof LibraryError && thrown.isA("binary_file");
    throw isBinary ? errors.badFileFormat({ file: file.path }).because("It is not a text file.") : thrown;
  }
}

/** Real dictionaries have stray bytes in their flags and comments. In their words, it is the wrong encoding. */
function checkEncoding({ path, bytes }: FileBytes, declared: Encoding, words: readonly string[]): void {
  if (declared === UTF8 && words.some((word) => /\p{Surrogate}/u.test(word)) && !looksLikeUtf8(bytes))
    throw errors.badFileFormat({ file: path }).because("It is not in UTF-8, as the SET line says it is.");
}

/** `ph:` gives a misspelling of the stem, of all but its last letter (`*`), or a rule of its own (`->`). */
function soundalike(field: string, stem: string): Replacement {
  const [from, to] = field.split("->");
  if (to) return [from, to];
  return field.endsWith("*") ? [field.slice(0, -2), stem.slice(0, -1)] : [field, stem];
}

/** Splits `stem/flags`. A slash that is first, or follows a backslash, is part of the stem. */
export function splitEntry(entry: string): [stem: string, flags: string] {
  let slash = entry.indexOf("/", 1);
  while (slash > 0 && entry[slash - 1] === "\\") slash = entry.indexOf("/", slash + 1);
  const stem = slash < 0 ? entry : entry.slice(0, slash);
  return [stem.includes("\\") ? stem.replaceAll("\\/", "/") : stem, slash < 0 ? "" : entry.slice(slash + 1)];
}

function readStems(
  text: string,
  path: string,
  source: DictionarySource,
  { flags, morphologyAliases }: AffixFileReader,
): void {
  let announced: number | undefined;
  forEachLine(text, (line) => {
    if (announced === undefined) {
      if (!line.trim() || line.startsWith("#")) return;
      announced = parseInt(line, 10);
      if (announced >= 0) return;
      // The count may have been left out, but a file that starts with anything else than a word is no dictionary.
      if (!/^\p{L}[^\s<{=]*(?:\t.*)?$/u.test(line.trim())) {
        throw errors.badFileFormat({ file: path }).because("Its first line is not the number of its words.");
      }
    }
    const fields = line.search(MORPHOLOGY);
    const [stem, flagText] = splitEntry((fields < 0 ? line : line.slice(0, fields)).trim());
    if (!stem) return;
    source.addStem(stem, flagText ? flags.set(flagText) : 0);
    if (fields < 0) return;
    const morphology = morphologyAliases[Number(line.slice(fields)) - 1] ?? line.slice(fields);
    if (!morphology.includes("ph:")) return;
    for (const [, field] of morphology.matchAll(/(?:^|\s)ph:(\S+)/g))
      source.hints.replacements.push(soundalike(field, stem));
  });
  if (announced === undefined) throw errors.badFileFormat({ file: path }).because("It is empty.");
  if (
    announced >= LEAST_ANNOUNCED &&
    source.stems.length < announced * LEAST_SHARE &&
    !/[\n\r]$/.test(text)
  ) {
    throw errors
      .badFileFormat({ file: path })
      .because(`It is cut short, after ${source.stems.length} of ${announced} words.`);
  }
}

/** `language` is what the files' names suggest. A LANG line overrides it. */
export function readHunspell(affixFile: FileBytes, stemFile: FileBytes, language: string): DictionarySource {
  const source = new DictionarySource("hunspell", language);
  const encoding = declaredEncoding(affixFile);
  if (encoding !== UTF8) source.grammar.charset = encoding.name;
  const reader = new AffixFileReader(source, new FlagReader(source, encoding));
  const rules = decode(affixFile, encoding);
  // Lines that make no sense are passed over, so a failed download would otherwise be a file of no rules.
  if (/^<(?:!doctype|html|\?xml)/i.test(rules.trimStart()))
    throw errors.badFileFormat({ file: affixFile.path }).because("It is a web page.");
  reader.read(rules, affixFile.path);
  readStems(decode(stemFile, encoding), stemFile.path, source, reader);
  checkEncoding(
    affixFile,
    encoding,
    [...source.prefixes, ...source.suffixes].map(({ append }) => append),
  );
  checkEncoding(stemFile, encoding, source.stems);
  const declared = baseLanguage(source.grammar.rulesOf);
  if (/^[a-z]{2,3}$/.test(declared) && declared !== baseLanguage(language))
    source.grammar.language = declared;
  return source;
}
