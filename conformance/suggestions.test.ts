/** The accuracy that the suggestions must keep, on misspellings that nothing was fitted on. */
import { expect, test } from "vitest";
import { Speller } from "../entry/index.ts";
import { CORPUS_PACKAGES, dictionaryOf } from "../scripts/corpora/languages.ts";
import { available } from "../scripts/peers.ts";
import { sharedFile } from "../scripts/shared.ts";
import { accuracy, errorsInContext, pipeInput, seededTypos } from "../scripts/corpora/typos.ts";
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

test.skipIf(!available("shared:data/misspellings", "shared:data/typos")).each([
  ["holbrook", 8],
  ["fixes", 1],
] as const)("on %s, context puts at least %d points more first", (corpus, points) => {
  const speller = Speller.open({ lang: "en_US" }).unwrap();
  const typos = errorsInContext(corpus, "test", "non-word");
  const gained = typos.reduce((sum, { wrong, right, before, after }) => {
    const isFirst = ([first = ""]: string[]) => Number(first.toLowerCase() === right.toLowerCase());
    return (
      sum +
      isFirst(speller.suggestInContext(wrong, `${before} `, ` ${after}`)) -
      isFirst(speller.suggest(wrong))
    );
  }, 0);
  expect((100 * gained) / typos.length).toBeGreaterThanOrEqual(points);
});
