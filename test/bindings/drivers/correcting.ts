/** The commands of correcting-scenarios.ts, through the typed API or its Promise form. */
import type { CorrectedText, FilterText } from "../../../entry/index.ts";
import type * as promises from "../../../entry/promises.ts";

function cut(text: string, places: readonly { offset: number; length: number }[]) {
  return places.map(({ offset, length }) => text.slice(offset, offset + length)).join();
}

const corrected = (text: string, result: CorrectedText) => `${result.text}|${cut(text, result.corrections)}`;
const allCorrected = (texts: string[], results: CorrectedText[]) =>
  results.map((result, index) => corrected(texts[index], result)).join(";");
const rated = (text: string, probability: number) => `${text}, ${probability > 0.7 ? "sure" : "unsure"}`;

function process(text: FilterText) {
  for (const match of text.value().matchAll(/<.*?>/g)) text.blank(match.index, match.index + match[0].length);
}

/** To await each call changes nothing for the typed API, so one driver serves both. */
export async function correctingDriver(api: typeof promises) {
  const speller = (await api.Speller.open({ lang: "en", useOtherDicts: false })).unwrap();
  const linter = await api.Linter.create(speller);
  const reviewOf = async (text: string) => {
    const cursor = await api.DocumentCursor.create(speller);
    await cursor.setText(text);
    return (await api.Review.create(linter, cursor)).unwrap();
  };
  const commands: Record<string, (...args: string[]) => Promise<unknown>> = {
    check: async (text, path) => cut(text, await linter.check(text, path || undefined)),
    correct: async (text, path) => corrected(text, await linter.correct(text, path || undefined)),
    many: async (...texts) => allCorrected(texts, await linter.correctMany(texts)),
    later: async (...texts) => allCorrected(texts, (await linter.correctLater(texts)).unwrap()),
    async query(typed) {
      const { text, confidence } = await linter.correctQuery(typed);
      return rated(text, confidence);
    },
    async scored(typed, before, after) {
      const [{ word, probability }] = await speller.suggestScored(typed, before, after);
      return rated(word, probability);
    },
    terms: async (...terms) => (await speller.addTerms(terms)).unwrap() ?? "ok",
    async stream(...chunks) {
      const stream = (await api.StreamChecker.create(speller)).unwrap();
      const found = await Promise.all(chunks.map((chunk) => stream.write(chunk)));
      return cut(chunks.join(""), [...found.flat(), ...(await stream.end()).unwrap()]);
    },
    async train(text) {
      const trainer = await api.ModelTrainer.create();
      await trainer.add(text);
      return trainer.wordCount();
    },
    async project(text, ...others) {
      const vocabulary = await api.ProjectVocabulary.create();
      for (const other of others) await vocabulary.add(await (await reviewOf(other)).census());
      const [review, terms] = [await reviewOf(text), await vocabulary.terms()];
      const told = (await review.findings(terms)).map(async (finding) => {
        const fix = await review.fix(finding, terms);
        return `${cut(text, [fix ?? finding])}>${fix?.word ?? ""}`;
      });
      return Promise.all(told);
    },
    async filter(text) {
      (
        await api.registerFilter({ name: "angles", description: "hides tags", create: () => ({ process }) })
      ).unwrap();
      const own = (await api.Speller.open({ lang: "en", addFilter: ["angles"] })).unwrap();
      return cut(text, await own.checkText(text));
    },
  };
  return async ([name, ...args]: string[]) => String(await commands[name](...args));
}
