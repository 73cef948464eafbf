/** UTF-8 that keeps invalid bytes, as `encoding.ts` describes. Valid text takes the platform's fast path. */
import { isHighSurrogate, isLowSurrogate } from "./code-units.ts";

const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();
const KEPT_BYTE = /(?<![\ud800-\udbff])([\udc80-\udcff])/;

/** The text of `bytes` if they are valid UTF-8. */
export function decodeValidUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function declaredLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the well-formed sequence at `at`, or 0. */
export function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = declaredLength(lead);
  if (length === 1) return lead < 0x80 ? 1 : 0;
  for (let i = 1; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  const second = bytes[at + 1];
  const overlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const notACharacter = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return overlong || notACharacter ? 0 : length;
}

export function decodeUtf8(bytes: Uint8Array): string {
  const valid = decodeValidUtf8(bytes);
  if (valid !== undefined) return valid;
  let text = "";
  let start = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (length === 0) {
      text += strictDecoder.decode(bytes.subarray(start, at)) + String.fromCharCode(0xdc00 + bytes[at]);
      start = at + 1;
    }
    at += length || 1;
  }
  return text + strictDecoder.decode(bytes.subarray(start));
}

export function encodeUtf8(text: string): Uint8Array {
  if (!KEPT_BYTE.test(text)) return encoder.encode(text);
  const bytes = new Uint8Array(measureUtf8(text, 0, text.length));
  let at = 0;
  text.split(KEPT_BYTE).forEach((part, index) => {
    if (index % 2) bytes[at++] = part.charCodeAt(0) & 0xff;
    else at += encoder.encodeInto(part, bytes.subarray(at)).written;
  });
  return bytes;
}

export function measureUtf8(text: string, start: number, end: number): number {
  let size = 0;
  for (let i = start; i < end; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80 || (unit >= 0xdc80 && unit <= 0xdcff)) size += 1;
    else if (unit < 0x800) size += 2;
    else if (isHighSurrogate(unit) && isLowSurrogate(text.charCodeAt(i + 1))) {
      size += 4;
      i++;
    } else size += 3;
  }
  return size;
}

export function wholeUtf8Length(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if ((byte & 0xc0) !== 0x80) return declaredLength(byte) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
