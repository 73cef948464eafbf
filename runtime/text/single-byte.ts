/** The tables of the 8-bit encodings: the platform's, but for the three that it lacks or gets wrong. */

export const SINGLE_BYTE_ALIASES: ReadonlyMap<string, string> = new Map([
  ["latin1", "iso-8859-1"],
  ["latin2", "iso-8859-2"],
  ["latin9", "iso-8859-15"],
  ["ascii", "iso-8859-1"],
  ["usascii", "iso-8859-1"],
  ["ansix341968", "iso-8859-1"],
  ["tis620", "iso-8859-11"],
  ["tis6202533", "iso-8859-11"],
  ["macroman", "macintosh"],
]);

/** Latin-1 with one run replaced. Some Node releases decode Windows-1252 as if it were Latin-1. */
const LATIN1_VARIANTS: ReadonlyMap<string, { from: number; characters: string }> = new Map([
  ["iso-8859-1", { from: 0, characters: "" }],
  ["cp1252", { from: 0x80, characters: "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ" }],
  [
    "iso-8859-16",
    {
      from: 0xa1,
      characters:
        "ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ",
    },
  ],
]);

/** The code unit of each byte of the named encoding. An unassigned byte gets U+DC00 + byte. */
export function singleByteTable(name: string): Uint16Array | undefined {
  const units = Uint16Array.from({ length: 256 }, (_, byte) => byte);
  const variant = LATIN1_VARIANTS.get(name);
  if (variant) {
    units.set(
      Array.from(variant.characters, (character) => character.charCodeAt(0)),
      variant.from,
    );
    return units;
  }
  if (!/^(?:iso-8859-\d+|cp125\d|cp866|koi8-[ru]|macintosh)$/.test(name)) return undefined;
  let decoded: string;
  try {
    decoded = new TextDecoder(name).decode(Uint8Array.from(units));
  } catch {
    return undefined;
  }
  return units.map((byte) =>
    byte < 0x80 ? byte : decoded[byte] === "\ufffd" ? 0xdc00 + byte : decoded.charCodeAt(byte),
  );
}
