/**
 * A 64-bit hash of bytes, against accidents only. It goes a word at a time in two independent lanes, which
 * is quicker on a few megabytes than loading the platform's cryptography.
 */
export function hashBytes(bytes: Uint8Array): [number, number] {
  const whole = aligned(bytes);
  const words = new Int32Array(whole.buffer, whole.byteOffset, whole.length >> 2);
  let tail = 0;
  for (let at = words.length * 4; at < whole.length; at++) tail = (tail << 8) | whole[at];
  let low = bytes.length;
  let high = tail;
  for (let at = 0; at < words.length; at++) {
    low = Math.imul(low ^ words[at], 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + words[at], 0x85ebca6b);
    high ^= high >>> 13;
  }
  return [low >>> 0, high >>> 0];
}

/** `bytes`, or a copy of them, at an address that wider typed arrays can view. */
export function aligned(bytes: Uint8Array): Uint8Array {
  return bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
}
