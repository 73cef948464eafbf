import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LanguageModel } from "../../../engine/context/language-model.ts";
import { NgramTable } from "../../../engine/context/ngram-table.ts";
import { hashOf } from "../../../engine/context/tokens.ts";
import { ModelTrainer as OwnTrainer } from "../../../engine/context/trainer.ts";
import { ModelTrainer, Speller } from "../../../entry/index.ts";
import { seededRandom } from "../../../scripts/random.ts";
import { ROOT } from "../../../scripts/shared.ts";
import { spellwright } from "../../support/command.ts";
import { scratchFolder } from "../../support/files.ts";

const WORDS = "der die das Haus Maus Laus frisst Käse steht dort";
const TEXT =
  "Die Maus frisst Käse. Das Haus steht dort. Die Maus frisst Käse.\nDas Haus steht dort. Das Haus steht.\n";

function expectToRank(languageModel: string) {
  const speller = Speller.fromBytes(Buffer.from(WORDS), undefined, { lang: "de", languageModel }).unwrap();
  expect(speller.suggest("Xaus")).toEqual(["Haus", "Maus", "Laus", "Das"]);
  expect(speller.suggestInContext("Xaus", "die ", " frisst")[0]).toBe("Maus");
  expect(speller.suggestInContext("Xaus", "Das ", " steht")[0]).toBe("Haus");
}

function modelOf(...pieces: string[]) {
  const trainer = ModelTrainer.create();
  for (const piece of pieces) trainer.add(piece);
  return trainer.model().unwrap();
}

test("a model gives another language both frequencies and context", () => {
  expectToRank(join(scratchFolder({ model: modelOf(TEXT) }), "model"));
});

test("a model of format 1 still opens, and means the same", () => {
  expectToRank(join(ROOT, "test/fixtures/v1/model.ngrams"));
});

test("the model does not depend on how the text is cut", () => {
  expect(modelOf(...TEXT.split(/(?<= )/))).toEqual(modelOf(TEXT));
});

test("when it is full it forgets the rare n-grams, and keeps the common", () => {
  const trainer = new OwnTrainer({ words: 1 << 12, pairs: 1 << 12, triples: 1 << 12 });
  const random = seededRandom(1);
  const noise = () => Array.from({ length: 6 }, () => String.fromCharCode(97 + 26 * random())).join("");
  for (let round = 0; round < 8000; round++)
    trainer.add(`${noise()} ${noise()} ${round % 20 ? "" : "red wine "}`);
  const bytes = trainer.model();
  const model = new LanguageModel(new NgramTable({ path: "", bytes }));
  expect(bytes.length).toBeLessThan(4 * 3 * 4096);
  expect(model.pair(hashOf("red"), hashOf("wine"))).toBeCloseTo(Math.log(16_800 / 400), 0);
});

test.for<[string, (bytes: Uint8Array) => Uint8Array, string]>([
  ["damaged", (bytes) => bytes.with(-9, bytes[bytes.length - 9] ^ 1), "It is damaged."],
  ["cut short", (bytes) => bytes.subarray(0, 100), "It has 100 bytes"],
  ["of a later format", (bytes) => bytes.with(8, 2), "It has format 2"],
  ["something else", () => Buffer.from(TEXT), "It is not a language model."],
])("a file that is %s is an error of the setting", ([, spoil, cause]) => {
  const languageModel = join(scratchFolder({ model: spoil(modelOf(TEXT)) }), "model");
  expect(Speller.open({ lang: "en", languageModel }).error?.message).toContain(cause);
});

test("train reads files in their modes and encodings, or else standard input", () => {
  const cwd = scratchFolder({
    "text/a.html": Buffer.from(`\ufeff<p class="Laus Laus">${TEXT.replaceAll("ä", "&auml;")}`, "utf16le"),
    "text/b.png": Buffer.alloc(100),
  });
  expect(spellwright(["train", "--output", "one", "text"], { cwd }).stderr).toContain("from 19 words");
  spellwright(["train", "--output=other"], { cwd, input: TEXT });
  for (const name of ["one", "other"]) expectToRank(join(cwd, name));
});

test("train replaces a model, but no other file, and makes none of no words", () => {
  const cwd = scratchFolder({ "a.txt": TEXT, model: modelOf("one word") });
  expect(spellwright(["train", "--output", "a.txt", "a.txt"], { cwd }).stderr).toContain(
    "is not a language model",
  );
  expect(spellwright(["train", "--output", "model"], { cwd, input: "12 34" }).stderr).toContain(
    "has no word",
  );
  expect(readFileSync(join(cwd, "a.txt"), "utf8")).toBe(TEXT);
  expect(spellwright(["train", "--output", "model", "a.txt"], { cwd }).status).toBe(0);
  expectToRank(join(cwd, "model"));
});
