import fc from "fast-check";
import { expect, test } from "vitest";
import { encodingNamed } from "../../../engine/files.ts";
import { findEncoding, UTF8 } from "../../../runtime/text/encoding.ts";
import { StreamDecoder } from "../../../runtime/text/stream-decoder.ts";

const SEEDED = { seed: 1, numRuns: 200 };

test.each([
  ["UTF8", "é😀", "c3a9f09f9880"],
  ["latin1", "é", "e9"],
  ["ISO8859-2", "ł", "b3"],
  ["iso-8859-16", "ș", "ba"],
  ["windows-1252", "€’", "8092"],
  ["microsoft-cp1251", "я", "ff"],
  ["KOI8-R", "я", "d1"],
  ["utf-16be", "a😀", "0061d83dde00"],
  ["UTF-32LE", "😀", "00f60100"],
])("%s writes, reads and measures %s", (name, text, hex) => {
  const encoding = encodingNamed(name);
  expect(Buffer.from(encoding.encode(text)).toString("hex")).toBe(hex);
  expect(encoding.decode(Buffer.from(hex, "hex"))).toBe(text);
  expect(encoding.measure(text, 0, text.length)).toBe(hex.length / 2);
});

test.each(["", "constructor", "iso-8859-99", "shift_jis"])("there is no encoding %j", (name) => {
  expect(findEncoding(name)).toBeUndefined();
});

test.each(["utf-8", "cp1252", "cp1253", "iso-8859-3", "iso-8859-11", "koi8-u"])(
  "any bytes survive being read and written as %s",
  (name) => {
    const encoding = encodingNamed(name);
    const survives = fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
      const text = encoding.decode(bytes);
      expect(encoding.encode(text)).toEqual(bytes);
      expect(encoding.measure(text, 0, text.length)).toBe(bytes.length);
    });
    fc.assert(survives, SEEDED);
  },
);

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32be"])(
  "a marked %s stream reads the same wherever it is cut",
  (name) => {
    const text = "\ufeffé 😀 я";
    const bytes = encodingNamed(name).encode(text);
    for (let cut = 0; cut <= bytes.length; cut++) {
      const decoder = new StreamDecoder(bytes, { legacy: UTF8 });
      expect(decoder.decode(bytes.subarray(0, cut), false) + decoder.decode(bytes.subarray(cut), true)).toBe(
        text,
      );
    }
  },
);
