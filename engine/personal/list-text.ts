/**
 * The text of one personal file: what its lines say, and the bytes that would add to them.
 *
 * The header names the encoding, or else it is the language's character set. But people edit these files, and
 * their editors take no notice of the header, so each line is decoded by itself and a stray byte harms no other.
 */
import { errors } from "../../generated/typescript/errors.ts";
import { looksLikeUtf8, markedEncoding, unmarkedUtf16 } from "../../runtime/text/detection.ts";
import { type Encoding, UTF8 } from "../../runtime/text/encoding.ts";
import { decodeFile, encodingNamed, type FileBytes, forEachLine, legacyWarning } from "../files.ts";
import { baseLanguage, legacyEncodingOf } from "../text/languages.ts";
import { isAscii, withPlainApostrophes } from "../text/unicode.ts";
import type { AspellLimits, LineCodec } from "./aspell-limits.ts";

export type FileKind = "personal_ws" | "personal_repl";

/** What UTF-8 decoding makes of a byte that is not UTF-8. */
const STRAY_BYTE = /\p{Surrogate}/u;

/** UTF-8 that is read as an 8-bit encoding has signs among its letters, or capitals in the middle of words. */
function looksLikeWords(line: string): boolean {
  return /^[\p{L}\p{M}\p{Join_Control} -~]*$/u.test(line) && !/\p{Ll}\p{Lu}/u.test(line);
}

export class ListText {
  /** Those after the header that are not blank. */
  readonly lines: readonly string[];
  warning: string | undefined;
  private readonly hasHeader: boolean;
  private readonly declared: string | undefined;
  /** A wide encoding is that of the whole file. Any other is read as UTF-8 first, which loses no byte. */
  private readonly whole: Encoding;
  private readonly text: string;
  /** Whether some line is in UTF-8 though the header says otherwise. */
  private isEdited = false;
  private found: { readonly codec: LineCodec | undefined } | undefined;

  constructor(
    private readonly file: FileBytes,
    private readonly kind: FileKind,
    private readonly language: string,
    private readonly aspell: AspellLimits,
  ) {
    this.whole = markedEncoding(file.bytes) ?? unmarkedUtf16(file.bytes) ?? UTF8;
    this.text = decodeFile(file, undefined, UTF8);
    const all: string[] = [];
    forEachLine(this.text, (line) => line.trim() && all.push(line));
    this.hasHeader = all.length > 0;
    this.declared = this.hasHeader ? this.encodingOfHeader(all[0].trim()) : UTF8.name;
    this.lines = all
      .slice(1)
      .map((line) => (isAscii(line) ? line : this.read(line)).trim())
      .filter(Boolean);
  }

  /** Whether `line` can be added in an encoding that is certain, and that the other lines are in too. */
  canTake(line: string): boolean {
    if (isAscii(line) || this.whole !== UTF8) return true;
    const { codec } = this;
    if (!codec || this.isEdited) return false;
    return this.decode(UTF8.decode(codec.encode(line))).line === line;
  }

  /** What must follow the file's bytes for it to have these lines too. */
  addition(lines: readonly string[]): Uint8Array {
    const { file, kind, text, whole } = this;
    if (file.bytes.length % whole.width !== 0)
      throw errors.badFileFormat({ file: file.path }).because("It ends in the middle of a character.");
    const header = `${kind}-1.1 ${this.language} ${kind === "personal_ws" ? lines.length : 0} ${UTF8.name}`;
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    const gap = /(?:^|[\r\n])$/.test(text) ? "" : lineEnd;
    const added = gap + [...(this.hasHeader ? [] : [header]), ...lines].join(lineEnd) + lineEnd;
    return (whole === UTF8 && !isAscii(added) ? (this.codec ?? whole) : whole).encode(added);
  }

  /** The encoding of the lines of a narrow file, unless nothing tells. */
  private get codec(): LineCodec | undefined {
    return (this.found ??= { codec: this.findCodec() }).codec;
  }

  private findCodec(): LineCodec | undefined {
    const { aspell, declared, file } = this;
    if (markedEncoding(file.bytes)) return UTF8;
    if (!declared) return aspell.charset;
    const named = aspell.charsetNamed(declared);
    // A file whose header could be read as it was is in no wide encoding, whatever it was once.
    return named && named.encode("a").length > 1 ? UTF8 : named;
  }

  private encodingOfHeader(header: string): string | undefined {
    const { file, kind } = this;
    const [format, language, , encoding] = header.split(/\s+/);
    if (format !== `${kind}-1.1` || !language) {
      throw errors
        .badFileFormat({ file: file.path })
        .because(`Its first line must be like "${kind}-1.1 ${this.language} 0 utf-8".`);
    }
    if (baseLanguage(language) !== baseLanguage(this.language))
      throw errors.mismatchedLanguage({ lang: this.language, prev: language }).inFile(file.path);
    return encoding;
  }

  /** A line that is not ASCII, and what that shows about the file. */
  private read(asUtf8: string): string {
    const { line, codec } = this.decode(asUtf8);
    if (codec !== this.codec && this.whole === UTF8) {
      if (codec === UTF8) this.isEdited = true;
      else this.warning = legacyWarning(this.file.path, codec.name);
    }
    return withPlainApostrophes(line).normalize("NFC");
  }

  private decode(asUtf8: string): { line: string; codec: LineCodec } {
    const { aspell, codec, declared, file } = this;
    const isUtf8 = !STRAY_BYTE.test(asUtf8);
    const unchanged = { line: asUtf8, codec: UTF8 };
    if (this.whole !== UTF8 || (isUtf8 && (!codec || codec === UTF8))) return unchanged;
    if (declared && !codec) throw errors.unknownEncoding({ encod: declared }).inFile(file.path, 1);

    const expected = codec && codec !== UTF8 ? codec : (aspell.charset ?? aspell.likelyCharset);
    // An editor on Windows has letters where the standard sets have controls, or nothing.
    const isWindows = !isUtf8 && /[\x80-\x9f\p{Surrogate}]/u.test(expected.decode(UTF8.encode(asUtf8)));
    const legacy = isWindows ? encodingNamed(legacyEncodingOf(this.language)) : expected;
    const asLegacy = (text: string): string => legacy.decode(UTF8.encode(text));
    if (codec === UTF8 && looksLikeUtf8(UTF8.encode(asUtf8)))
      return { line: asUtf8.replace(new RegExp(STRAY_BYTE, "gu"), asLegacy), codec: legacy };
    const line = asLegacy(asUtf8);
    // A few 8-bit words are valid UTF-8 by chance, as "её" is in KOI8-R. They then have letters that it lacks.
    const isLegacy = !isUtf8 || (looksLikeWords(line) && legacy.decode(legacy.encode(asUtf8)) !== asUtf8);
    return isLegacy ? { line, codec: legacy } : unchanged;
  }
}
