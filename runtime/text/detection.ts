/** Tells the encoding of a file that does not declare one. */
import { type Encoding, UTF16_BE, UTF16_LE, UTF32_BE, UTF32_LE, UTF8 } from "./encoding.ts";
import { decodeValidUtf8, sequenceLength } from "./utf8.ts";

export const BYTE_ORDER_MARK = "\ufeff";

const SAMPLE_SIZE = 8192;
const MOST_STRAY_ZEROS = 0.05;

/** UTF-32's little-endian mark begins with UTF-16's, so it is tried first. */
const MARKED = [UTF8, UTF32_LE, UTF32_BE, UTF16_LE, UTF16_BE];

/** The encoding that a byte-order mark at the start of `bytes` announces. */
export function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] !== 0 && bytes[0] < 0xef) return undefined;
  return MARKED.find((encoding) => encoding.encode(BYTE_ORDER_MARK).every((byte, i) => bytes[i] === byte));
}

/** UTF-16 that was saved without a mark, told by the zero high bytes of its spaces and Latin letters. */
export function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (sample.length < 4 || !sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const encoding = zeros[1] > zeros[0] ? UTF16_LE : UTF16_BE;
  const lopsided = Math.max(...zeros) * 20 >= sample.length && Math.min(...zeros) * 10 < Math.max(...zeros);
  return lopsided && !/[^\P{Cc}\t-\r]/u.test(encoding.decode(sample)) ? encoding : undefined;
}

/** Whether `bytes`, in no wide encoding, hold the zero byte that no text file has. */
export function looksBinary(bytes: Uint8Array): boolean {
  return bytes.subarray(0, SAMPLE_SIZE).includes(0);
}

/** Whether the zero bytes are a few strays in a document. Binary formats have more, or other controls too. */
export function hasOnlyStrayZeros(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const controls = sample.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1b));
  return !controls.some(Boolean) && controls.length <= sample.length * MOST_STRAY_ZEROS;
}

/** A PDF may go on for pages before its first zero byte. */
export function isPdf(bytes: Uint8Array): boolean {
  return bytes[0] === 0x25 && /^%PDF-\d/.test(String.fromCharCode(...bytes.subarray(0, 6)));
}

/** Whether `bytes` are UTF-8, perhaps with a few damaged places, rather than a legacy encoding. */
export function looksLikeUtf8(bytes: Uint8Array): boolean {
  if (decodeValidUtf8(bytes) !== undefined) return true;
  let valid = 0;
  let invalid = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (length === 0) invalid++;
    else if (length > 1) valid++;
    at += length || 1;
  }
  return valid > 2 * invalid;
}
