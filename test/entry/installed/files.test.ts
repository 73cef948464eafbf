import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { moduleOf, openModule } from "../../../entry/installed/files.ts";
import { LANGUAGE_MODEL } from "../../../scripts/english/model-file.ts";
import { ROOT } from "../../../scripts/shared.ts";
import { scratchFolder } from "../../support/files.ts";

function written(bytes: Buffer): string {
  const path = join(scratchFolder(), "bytes.js");
  writeFileSync(path, moduleOf(bytes));
  return path;
}

it.each([0, 1, 2, 3, 4, 49_151, 49_152, 49_153, 200_000])(
  "reads any part of a module of %i bytes",
  (size) => {
    const bytes = Buffer.from(Array.from({ length: size }, (_, at) => (at * at) % 251));
    const file = openModule(written(bytes));
    expect(file.length).toBe(size);
    const property = fc.property(fc.nat(size + 5), fc.nat(size + 5), (start, length) =>
      bytes.subarray(start, start + length).equals(file.read(start, new Uint8Array(length))),
    );
    fc.assert(property, { seed: 8 });
  },
);

it("gives what is left of a module that was cut short while it was open", () => {
  const path = written(Buffer.alloc(3000, 7));
  const file = openModule(path);
  truncateSync(path, moduleOf(Buffer.alloc(300)).indexOf('";'));
  expect(file.read(100, new Uint8Array(2000))).toEqual(new Uint8Array(200).fill(7));
});

it("gives Node and a bundle the same language model, from one file", async () => {
  const [path, model] = [join(ROOT, "dist/english/ngrams.js"), readFileSync(LANGUAGE_MODEL)];
  expect(model.equals(openModule(path).read(0, new Uint8Array(model.length + 1)))).toBe(true);
  const text = ((await import(path)) as { default: string }).default;
  expect(model.equals(Buffer.from(text, "base64"))).toBe(true);
});
