/**
 * Character encodings, in both directions.
 *
 * Decoding loses nothing: a byte that means nothing in its encoding becomes the unpaired surrogate
 * U+DC00 + byte, and encodes back to that byte. So text can be edited and written out with every
 * untouched byte as it was, and byte offsets stay exact on damaged input.
 */
import { countCodePoints, fromCodeUnits, NATIVE_IS_LITTLE } from "./code-units.ts";
import { SINGLE_BYTE_ALIASES, singleByteTable } from "./single-byte.ts";
import { decodeUtf8, encodeUtf8, measureUtf8, wholeUtf8Length } from "./utf8.ts";

export interface Encoding {
  readonly name: string;
  /** Bytes in one code unit. */
  readonly width: 1 | 2 | 4;
  decode(bytes: Uint8Array): string;
  /** A character that the encoding lacks becomes a question mark. */
  encode(text: string): Uint8Array;
  /** The size in bytes of `text` from `start` to `end`. */
  measure(text: string, start: number, end: number): number;
  /** How many of `bytes` are whole characters. The rest waits for the next piece of the stream. */
  whole(bytes: Uint8Array): number;
}

export const UTF8: Encoding = {
  name: "utf-8",
  width: 1,
  decode: decodeUtf8,
  encode: encodeUtf8,
  measure: measureUtf8,
  whole: wholeUtf8Length,
};

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function utf16(name: string, littleEndian: boolean): Encoding {
  return {
    name,
    width: 2,
    decode(bytes) {
      const view = viewOf(bytes);
      return fromCodeUnits(
        new Uint16Array(bytes.length >> 1).map((_, i) => view.getUint16(2 * i, littleEndian)),
      );
    },
    encode(text) {
      const bytes = new Uint8Array(2 * text.length);
      const view = viewOf(bytes);
      for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
      return bytes;
    },
    measure: (_text, start, end) => 2 * (end - start),
    whole: (bytes) => bytes.length - (bytes.length % 2),
  };
}

function utf32(name: string, littleEndian: boolean): Encoding {
  return {
    name,
    width: 4,
    decode(bytes) {
      const view = viewOf(bytes);
      let text = "";
      for (let at = 0, before = 0; at + 4 <= bytes.length; at += 4) {
        const point = view.getUint32(at, littleEndian);
        // The halves of a surrogate pair would join into one character, and be measured as four bytes, not eight.
        const wouldJoin = before >= 0xd800 && before < 0xdc00 && point >= 0xdc00 && point < 0xe000;
        text += point <= 0x10ffff && !wouldJoin ? String.fromCodePoint(point) : "\ufffd";
        before = point;
      }
      return text;
    },
    encode(text) {
      const bytes = new Uint8Array(4 * countCodePoints(text));
      const view = viewOf(bytes);
      let at = 0;
      for (const character of text) view.setUint32(4 * at++, character.codePointAt(0) ?? 0, littleEndian);
      return bytes;
    },
    measure: (text, start, end) => 4 * countCodePoints(text, start, end),
    whole: (bytes) => bytes.length - (bytes.length % 4),
  };
}

/** An 8-bit encoding, from the code unit of each of its 256 bytes. */
export function singleByteEncoding(name: string, units: Uint16Array): Encoding {
  const byteOf = new Map(Array.from(units, (unit, byte) => [unit, byte]));
  const questionMark = 0x3f;
  return {
    name,
    width: 1,
    decode(bytes) {
      const decoded = new Uint16Array(bytes.length);
      for (let i = 0; i < bytes.length; i++) decoded[i] = units[bytes[i]];
      return fromCodeUnits(decoded);
    },
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        bytes[i] = unit < 0x80 && units[unit] === unit ? unit : (byteOf.get(unit) ?? questionMark);
      }
      return bytes;
    },
    measure: (_text, start, end) => end - start,
    whole: (bytes) => bytes.length,
  };
}

export const UTF16_LE = utf16("utf-16le", true);
export const UTF16_BE = utf16("utf-16be", false);
export const UTF32_LE = utf32("utf-32le", true);
export const UTF32_BE = utf32("utf-32be", false);

/** By name, less case and punctuation. The 8-bit encodings join as they are first asked for. */
const known = new Map<string, Encoding>([
  ["utf8", UTF8],
  ["utf16le", UTF16_LE],
  ["utf16be", UTF16_BE],
  ["utf32le", UTF32_LE],
  ["utf32be", UTF32_BE],
  ["utf16", utf16("utf-16", NATIVE_IS_LITTLE)],
  ["ucs2", utf16("ucs-2", NATIVE_IS_LITTLE)],
  ["utf32", utf32("utf-32", NATIVE_IS_LITTLE)],
  ["ucs4", utf32("ucs-4", NATIVE_IS_LITTLE)],
  ["machineunsigned16", utf16("ucs-2", NATIVE_IS_LITTLE)],
  ["machineunsigned32", utf32("ucs-4", NATIVE_IS_LITTLE)],
]);

/** The encoding of that name, however it is written: `UTF8`, `iso8859-2`, `latin1`, `microsoft-cp1251`. */
export function findEncoding(name: string): Encoding | undefined {
  const key = name.toLowerCase().replace(/[^a-z0-9]/g, "");
  let encoding = known.get(key);
  if (!encoding) {
    const standard =
      SINGLE_BYTE_ALIASES.get(key) ??
      key
        .replace(/^iso8859/, "iso-8859-")
        .replace(/^(?:windows|microsoftcp)/, "cp")
        .replace(/^koi8/, "koi8-");
    const units = singleByteTable(standard);
    if (units) known.set(key, (encoding = singleByteEncoding(standard, units)));
  }
  return encoding;
}

/** Whether `text` survives being written in `encoding`. */
export function canEncode(encoding: Encoding, text: string): boolean {
  return encoding.decode(encoding.encode(text)) === text;
}
