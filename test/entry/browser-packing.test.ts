import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { expect, it } from "vitest";
import { Container, writeContainer } from "../../engine/dictionary/format/container.ts";
import { LOOK_AHEAD, lookAheadOf } from "../../engine/suggest/look-ahead.ts";
import { unpack } from "../../entry/browser-packing.ts";
import { lexiconOf } from "../../scripts/english/dictionary.ts";
import { ROOT } from "../../scripts/shared.ts";

it.each([
  ["en", "english"],
  ["en_GB", "british"],
])(
  "ships the %s that Node has, less two tables, in three quarters of what deflate alone needs",
  async (name, file) => {
    const { PACKED } = (await import(join(ROOT, `dist/browser/browser-${file}.js`))) as { PACKED: string };
    const page = lexiconOf(unpack(PACKED)).dictionary;
    const node = new Container({ path: name, bytes: readFileSync(join(ROOT, `dist/english/${name}.swd`)) });
    const names = Object.keys(node.sections());
    expect(names.filter((each) => !page.container.has(each))).toEqual([
      LOOK_AHEAD,
      "rightWords",
      "rightWords.undecided",
    ]);
    const shared = names.filter((each) => page.container.has(each));
    expect(shared.filter((each) => Buffer.compare(page.container.u8(each), node.u8(each)) !== 0)).toEqual([]);
    expect(Buffer.compare(new Uint8Array(lookAheadOf(page).buffer), node.u8(LOOK_AHEAD))).toBe(0);
    const plain = writeContainer(page.container.sections());
    expect(Buffer.from(PACKED, "base64").length).toBeLessThan(0.75 * deflateRawSync(plain).length);
  },
);
