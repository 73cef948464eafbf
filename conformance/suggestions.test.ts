/** The accuracy that the suggestions must keep, on misspellings that nothing was fitted on. */
import { expect, test } from "vitest";
import { CORPUS_PACKAGES, dictionaryOf } from "../scripts/corpora/languages.ts";
import { available } from "../scripts/peers.ts";
import { sharedFile } from "../scripts/shared.ts";
import { accuracy, pipeInput, seededTypos } from "../scripts/corpora/typos.ts";
import { output } from "../test/support/bindings.ts";
import { CLI, spellwright } from "../test/support/command.ts";

test.skipIf(!available("shared:data/misspellings", "shared:tools/score-suggestions")).each([
  ["birkbeck-test", 57, 80],
  ["wikipedia-test", 91, 99],
])("English on %s has at least %d per cent first and %d in the first ten", (corpus, first, firstTen) => {
  const files = ["tools/score-suggestions", `data/misspellings/${corpus}.tsv`].map(
    (file) => sharedFile(file) ?? "",
  );
  const { top1, top10 } = JSON.parse(
    output("python3", [...files, process.execPath, CLI, "-a", "-d", "en_US"]),
  );
  expect(top1).toBeGreaterThanOrEqual(first);
  expect(top10).toBeGreaterThanOrEqual(firstTen);
});

for (const language of ["de", "fr", "es", "it", "ru"]) {
  test.skipIf(!available("hunspell", ...CORPUS_PACKAGES[language]))(
    `top-5 in ${language} is at least Hunspell's`,
    () => {
      const typos = seededTypos(language, 100);
      const [base, input] = [dictionaryOf(language), pipeInput(typos)];
      const theirs = accuracy(typos, output("hunspell", ["-a", "-i", "utf-8", "-d", base], { input }), 5);
      expect(theirs).toBeGreaterThan(50);
      expect(
        accuracy(typos, spellwright(["-a", "-d", `${base}.dic`], { input }).stdout, 5),
      ).toBeGreaterThanOrEqual(theirs);
    },
  );
}
