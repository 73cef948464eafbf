/**
 * One of the 8-bit character sets in which Aspell keeps a language's words.
 *
 * Its `.cset` gives each byte a character, and says which are letters. Those characters are not always how
 * people write: a Bengali letter with its dot is one byte, and an Ethiopic syllable is two, a consonant and a
 * vowel of private use. Affix rules count in them, so a dictionary keeps them as its *internal* spelling, and the
 * `.cmap` becomes its conversions from and to composed Unicode.
 */
import { errors } from "../../../generated/typescript/errors.ts";
import { type Encoding, findEncoding, singleByteEncoding } from "../../../runtime/text/encoding.ts";
import { decodeFile, type FileBytes, forEachShortLine } from "../../files.ts";
import { converter, type Replacement } from "../../text/conversions.ts";
import { type Mapping, readCharacterMaps } from "./cmap.ts";

const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);
/** In a `.cset`: a letter, one without case or sound of its own, and a mark. */
const LETTER_TYPES = new Set<string | undefined>("LlM");
const LETTER = /(?![ªºµ])[\p{L}\p{M}]/u;

interface Table {
  /** The standard set of which this one is a part, or its own name. */
  readonly base: string;
  readonly encoding: Encoding;
  readonly letters: ReadonlySet<string>;
}

export interface Conversions {
  readonly toInternal: readonly Replacement[];
  readonly toUnicode: readonly Replacement[];
  /** The letters that stand in for those that the set lacks, as "oe" for "œ". */
  readonly approximations: readonly Replacement[];
  /** The letters and marks, in Unicode, that the set holds exactly. */
  readonly repertoire: string;
}

function readTable(name: string, file: FileBytes): Table {
  const units = Uint16Array.from(ALL_BYTES);
  const types = new Map<number, string>();
  let base = name;
  forEachShortLine(decodeFile(file), file.path, (line) => {
    base = /^= *(\S+)/.exec(line)?.[1] ?? base;
    const [, byte, point, type] = /^([\dA-F]{2}) +([\dA-F]{4}) +(\S)/i.exec(line.trim()) ?? [];
    if (!byte) return;
    types.set(parseInt(byte, 16), type);
    units[parseInt(byte, 16)] = parseInt(point, 16);
  });
  // A file may give just the bytes that differ from Latin-1. One that starts at 0 was meant to have them all.
  if (types.size === 0 || (types.has(0) && types.size < units.length))
    throw errors
      .badFileFormat({ file: file.path })
      .because(`It describes ${types.size} of the ${units.length} bytes.`);
  const encoding = singleByteEncoding(name, units);
  const letters = Array.from(encoding.decode(ALL_BYTES)).filter((character, byte) =>
    types.has(byte) ? LETTER_TYPES.has(types.get(byte)) : LETTER.test(character),
  );
  return { base, encoding, letters: new Set(letters) };
}

function standardTable(encoding: Encoding): Table {
  const letters = Array.from(encoding.decode(ALL_BYTES)).filter((character) => LETTER.test(character));
  return { base: encoding.name, encoding, letters: new Set(letters) };
}

function conversionsOf({ encoding, letters }: Table, file: FileBytes | undefined): Conversions {
  if (!file) return { toInternal: [], toUnicode: [], approximations: [], repertoire: [...letters].join("") };
  const { exact, nearest, back } = readCharacterMaps(file);
  const unicode = (points: readonly number[]): string => String.fromCodePoint(...points).normalize("NFC");
  const internal = (bytes: readonly number[]): string => encoding.decode(Uint8Array.from(bytes));
  const isLetters = (text: string): boolean => Array.from(text).every((each) => letters.has(each));
  const ofLetters = (table: readonly Mapping[]): Map<string, string> =>
    new Map(
      table
        .map(([from, to]): Replacement => [unicode(from), internal(to)])
        .filter(([, to]) => to !== "" && isLetters(to)),
    );
  const held = ofLetters(exact);
  return {
    toInternal: [...held].filter(([from, to]) => from !== to),
    toUnicode: back
      .map(([from, to]): Replacement => [internal(from), unicode(to)])
      .filter(([from, to]) => from !== to && isLetters(from)),
    approximations: [...ofLetters(nearest)].filter(([from]) => !held.has(from) && /^\p{L}$/u.test(from)),
    repertoire: [...held.keys()].filter((from) => from.length === 1).join(""),
  };
}

export class AspellCharset {
  /** The files that it was read from. */
  readonly files: readonly FileBytes[];
  /** From bytes to the internal spelling. */
  readonly encoding: Encoding;
  /** The encoding in which other programs know these bytes, unless the set is Aspell's own. */
  readonly standard: Encoding | undefined;
  private readonly table: Table;
  private readonly maps: FileBytes | undefined;
  private read: Conversions | undefined;
  private converters: readonly ((text: string) => string)[] | undefined;

  /** `find` gives the data file of a name if there is one, and `missing` the error for one that must be. */
  constructor(
    written: string,
    find: (fileName: string) => FileBytes | undefined,
    missing: (fileName: string) => Error,
  ) {
    const name = written.toLowerCase().replace(/^iso8859/, "iso-8859");
    const [set, maps] = [find(`${name}.cset`), find(`${name}.cmap`)];
    // Debian keeps a standard set's files only where Aspell itself is installed.
    const known = findEncoding(name);
    if (set) this.table = readTable(name, set);
    else if (known?.width === 1) this.table = standardTable(known);
    else throw missing(`${name}.cset`);
    // Without the map, no text could ever match what the set keeps in another form than Unicode does.
    const isInternal = (letter: string): boolean => /\p{Co}/u.test(letter) || letter.normalize() !== letter;
    if (!maps && [...this.table.letters].some(isInternal)) throw missing(`${name}.cmap`);
    this.maps = maps;
    this.files = [set ?? [], maps ?? []].flat();
    this.encoding = this.table.encoding;
    this.standard = findEncoding(this.table.base);
  }

  /** Read when first asked for: a dictionary that is in the cache has them already. */
  get conversions(): Conversions {
    return (this.read ??= conversionsOf(this.table, this.maps));
  }

  /** Whether a character of the internal spelling is a letter. */
  isLetter(character: string): boolean {
    return this.table.letters.has(character);
  }

  toInternal(text: string): string {
    return this.convert(0, text.normalize("NFC"));
  }

  toUnicode(internal: string): string {
    return this.convert(1, internal).normalize("NFC");
  }

  private convert(direction: 0 | 1, text: string): string {
    const { toInternal, toUnicode } = this.conversions;
    return (this.converters ??= [converter(toInternal), converter(toUnicode)])[direction](text);
  }
}
