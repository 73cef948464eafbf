import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { correctedBytes, rescue, save } from "../../../cli/check/saving.ts";
import { readTextFile } from "../../../cli/text-file.ts";
import { encodingNamed } from "../../../cli/invocation.ts";
import { scratchFolder } from "../../support/files.ts";

const [OLD, NEW] = [Buffer.from("wrod"), Buffer.from("word")];

test.each([
  [
    "UTF-8 with a mark and a damaged byte",
    (word: string) => [Buffer.from(`\ufeffé😀\r\n${word}\r`), Buffer.of(0xff)],
  ],
  ["Latin-1", (word: string) => [Buffer.from(`é\x81 ${word}\n`, "latin1")]],
  ["UTF-16 with an odd byte", (word: string) => [Buffer.from(`\ufeff😀 ${word} `, "utf16le"), Buffer.of(7)]],
])("every untouched byte of %s is kept", (_name, partsWith) => {
  const path = join(scratchFolder({ a: Buffer.concat(partsWith("wrod")) }), "a");
  const file = readTextFile(path, path, { legacy: encodingNamed("cp1252") });
  const misspelling = {
    word: "wrod",
    offset: file?.text.indexOf("wrod") ?? 0,
    length: 4,
    line: 1,
    column: 1,
  };
  expect(file && correctedBytes(file, [{ ...misspelling, text: "naïve" }])).toEqual(
    Buffer.concat(partsWith("naïve")),
  );
});

test("a correction in UTF-32 lands right after a surrogate pair that was written as two units", () => {
  const bytesWith = (word: string) =>
    Buffer.from(Uint32Array.from(`\ufeff😀 ${word} 😀`.split(""), (unit) => unit.charCodeAt(0)).buffer);
  const path = join(scratchFolder({ a: bytesWith("wrod") }), "a");
  const file = readTextFile(path, path, { legacy: encodingNamed("cp1252") });
  const edit = { offset: file?.text.indexOf("wrod") ?? 0, length: 4, text: "world" };
  expect(file && correctedBytes(file, [edit])).toEqual(bytesWith("world"));
});

test("the backup is as private as the file, and is not written through a link", () => {
  const folder = scratchFolder({ other: "keep" });
  const path = join(folder, "a");
  writeFileSync(path, OLD, { mode: 0o600 });
  symlinkSync("other", `${path}.bak`);
  save(path, OLD, NEW, true);
  expect(["a", "a.bak", "other"].map((name) => readFileSync(join(folder, name), "utf8"))).toEqual([
    "word",
    "wrod",
    "keep",
  ]);
  expect(lstatSync(`${path}.bak`).mode).toBe(statSync(path).mode);
});

test("if the backup can not be made the file stays as it was", () => {
  const folder = scratchFolder({ a: OLD, "a.bak/inside": "" });
  expect(() => save(join(folder, "a"), OLD, NEW, true)).toThrow('a.bak" can not be written.');
  expect([readFileSync(join(folder, "a")), readdirSync(folder)]).toEqual([OLD, ["a", "a.bak"]]);
});

test("a rescued copy overwrites no earlier one", () => {
  const folder = scratchFolder({ "a.corrected": "earlier" });
  expect(rescue(join(folder, "a"), NEW, [])).toEqual([`The corrected text is in "${folder}/a.corrected-2".`]);
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"))).toEqual([
    "earlier",
    "word",
  ]);
});
