/** Git's binary patch: a whole file, deflated and in base 85. It can hold any bytes, and is itself plain ASCII. */
import { loadCrypto, loadZlib } from "../../libraries.ts";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const DIGITS = `0123456789${LETTERS}!#$%&()*+-;<=>?@^_\`{|}~`;
/** What each of the five digits for four bytes is worth. */
const PLACES = [4, 3, 2, 1, 0].map((power) => DIGITS.length ** power);

/** A letter gives the number of bytes. */
function lineOf(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
  let line = LETTERS[bytes.length - 1];
  for (let at = 0; at < padded.length; at += 4)
    for (const place of PLACES) line += DIGITS[Math.floor(padded.readUInt32BE(at) / place) % DIGITS.length];
  return `${line}\n`;
}

function literal(bytes: Uint8Array): string {
  const deflated = loadZlib().deflateSync(bytes);
  let lines = `literal ${bytes.length}\n`;
  for (let at = 0; at < deflated.length; at += LETTERS.length)
    lines += lineOf(deflated.subarray(at, at + LETTERS.length));
  return `${lines}\n`;
}

/** What follows the line `diff --git`. The old bytes are there too, so that it can be applied in reverse. */
export function binaryPatch(old: Uint8Array, corrected: Uint8Array, objectFormat: string): string {
  const idOf = (bytes: Uint8Array): string =>
    loadCrypto().createHash(objectFormat).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
  return `index ${idOf(old)}..${idOf(corrected)}\nGIT binary patch\n${literal(corrected)}${literal(old)}`;
}
