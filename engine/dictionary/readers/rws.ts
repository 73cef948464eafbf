/** Reads the words of one of Aspell's compiled lists. Its jump tables and hash table are of no use to us. */
import { errors } from "../../../generated/typescript/errors.ts";
import type { Encoding } from "../../../runtime/text/encoding.ts";
import type { FileBytes } from "../../files.ts";

const MAGIC = "aspell default speller rowl 1.10";
const BYTE_ORDER_AT = 64;
const BYTE_ORDER_MARK = 12345678;
const NUMBERS_AT = 84;
const STRINGS_AT = 148;
const HAS_AFFIX_FLAGS = 0x80;

/** The places of the header's numbers. */
enum Field {
  HeaderSize = 0,
  WordBlockOffset = 4,
  HashTableOffset = 5,
  NameSize = 9,
  LanguageSize = 10,
  FirstWordOffset = 13,
}

export function isRws(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC;
}

export class RwsFile {
  readonly language: string;
  private readonly start: number;
  private readonly end: number;

  constructor(private readonly file: FileBytes) {
    const { bytes } = file;
    if (!isRws(bytes) || bytes.length < STRINGS_AT) this.refuse("It is not a word list of Aspell 0.60.");
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const littleEndian = view.getUint32(BYTE_ORDER_AT, true) === BYTE_ORDER_MARK;
    if (view.getUint32(BYTE_ORDER_AT, littleEndian) !== BYTE_ORDER_MARK)
      this.refuse("Its header is damaged.");
    const field = (which: Field): number => view.getUint32(NUMBERS_AT + 4 * which, littleEndian);
    const languageAt = STRINGS_AT + field(Field.NameSize);
    this.language = String.fromCharCode(
      ...bytes.subarray(languageAt, languageAt + Math.min(field(Field.LanguageSize) - 1, 32)),
    );
    this.start = field(Field.HeaderSize) + field(Field.WordBlockOffset) + field(Field.FirstWordOffset);
    this.end = field(Field.HeaderSize) + field(Field.HashTableOffset);
    if (!/^[A-Za-z][\w-]*$/.test(this.language)) this.refuse("Its header is damaged.");
    if (this.end > bytes.length) this.refuse("It is cut short.");
  }

  /** Visits each word with its affix flags, one character a flag. */
  forEachWord(charset: Encoding, visit: (word: string, flags: string) => void): void {
    const { bytes } = this.file;
    const text = charset.decode(bytes.subarray(0, this.end));
    for (let at = this.start; ; at += bytes[at - 2]) {
      // A distance of 0 is a gap between groups of words, and two of them are the end.
      if (bytes[at - 2] === 0 && bytes[(at += 2) - 2] === 0) return;
      const wordEnd = at + bytes[at - 1];
      if (!(wordEnd < this.end) || bytes[wordEnd] !== 0) this.refuse("Its words are damaged.");
      visit(
        text.slice(at, wordEnd),
        bytes[at - 3] & HAS_AFFIX_FLAGS ? text.slice(wordEnd + 1, bytes.indexOf(0, wordEnd + 1)) : "",
      );
    }
  }

  private refuse(cause: string): never {
    throw errors.badFileFormat({ file: this.file.path }).because(cause);
  }
}
