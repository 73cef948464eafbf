import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { pack, unpack } from "../../entry/browser-packing.ts";
import { withoutRightWords } from "../../scripts/english/right-words.ts";
import { ROOT } from "../../scripts/shared.ts";

it("gives back any bytes, whatever their number", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 50 }), (bytes) => {
    expect(unpack(pack(bytes))).toEqual(bytes);
  });
  fc.assert(property, { seed: 8 });
});

it.each([32_767, 32_768, 32_769, 100_000])(
  "gives back %i bytes of numbers that rise and wrap around",
  (size) => {
    const numbers = Uint32Array.from({ length: 25_000 }, (_, index) => 0xfff00000 + index * 1001);
    const bytes = Buffer.from(numbers.buffer, 0, size);
    expect(bytes.equals(unpack(pack(bytes)))).toBe(true);
  },
);

it("ships the English that Node has, less its table of right words, in three quarters of what deflate alone needs", async () => {
  const english = Buffer.from(withoutRightWords(readFileSync(join(ROOT, "dist/english/en.swd"))));
  const { PACKED } = (await import(join(ROOT, "dist/browser/browser-english.js"))) as { PACKED: string };
  expect(english.equals(unpack(PACKED))).toBe(true);
  expect(Buffer.from(PACKED, "base64").length).toBeLessThan(0.75 * deflateRawSync(english).length);
});
