import { encodeUtf8 } from "../../../runtime/text/utf8.ts";

/**
 * A 64-bit hash of bytes, against accidents only. It goes a word at a time in two independent lanes, which
 * is quicker on a few megabytes than loading the platform's cryptography.
 */
export function hashBytes(bytes: Uint8Array): [number, number] {
  const whole = aligned(bytes);
  const words = new Int32Array(whole.buffer, whole.byteOffset, whole.length >> 2);
  let tail = 0;
  for (let at = words.length * 4; at < whole.length; at++) tail = (tail << 8) | whole[at];
  const lanes = Int32Array.of(bytes.length, tail);
  for (let at = 0; at < words.length; at += STRETCH)
    mix(lanes, words, at, Math.min(at + STRETCH, words.length));
  return [lanes[0] >>> 0, lanes[1] >>> 0];
}

/** One long loop would be optimized in mid-run, and thrown away at its end. */
const STRETCH = 512;

function mix(lanes: Int32Array, words: Int32Array, start: number, end: number): void {
  let low = lanes[0];
  let high = lanes[1];
  for (let at = start; at < end; at++) {
    low = Math.imul(low ^ words[at], 0x9e3779b1 | 0);
    low ^= low >>> 15;
    high = Math.imul((high + words[at]) | 0, 0x85ebca6b | 0);
    high ^= high >>> 13;
  }
  lanes[0] = low;
  lanes[1] = high;
}

/** `bytes`, or a copy of them, at an address that wider typed arrays can view. */
export function aligned(bytes: Uint8Array): Uint8Array {
  return bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
}

/** Sixteen digits, for a value that JSON can hold. */
export function hexHashOf(value: unknown): string {
  return hashBytes(encodeUtf8(JSON.stringify(value)))
    .map((half) => half.toString(16).padStart(8, "0"))
    .join("");
}
