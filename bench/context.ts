/** Suggestions in context, wrong words that exist, models of other languages, and the language server. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DocumentCursor, type Finding, Linter, Review, Speller } from "../entry/index.ts";
import {
  CORPUS_PACKAGES,
  corpusOf,
  dictionaryOf,
  letterSample,
  mistyped,
} from "../scripts/corpora/languages.ts";
import { type ErrorInContext, errorsInContext } from "../scripts/corpora/typos.ts";
import { LspClient } from "../scripts/lsp-client.ts";
import { available, filesOfPackage } from "../scripts/peers.ts";
import { seededRandom, shuffled } from "../scripts/random.ts";
import { duration, percent, report, runOnce, SPELLWRIGHT, workPath } from "./measure.ts";
import { EDITED_PROSE } from "./prose.ts";

const ENGLISH = { lang: "en_US", useOtherDicts: false };

type Typo = Omit<ErrorInContext, "kind">;

function firstIsRight(typos: readonly Typo[], suggest: (typo: Typo) => string[]): string {
  return percent(
    typos.filter((typo) => suggest(typo).at(0)?.toLowerCase() === typo.right.toLowerCase()).length,
    typos.length,
  );
}

const alone =
  (speller: Speller) =>
  ({ wrong }: Typo): string[] =>
    speller.suggest(wrong);
const inContext =
  (speller: Speller) =>
  ({ wrong, before, after }: Typo): string[] =>
    speller.suggestInContext(wrong, `${before} `, ` ${after}`);

function english(): void {
  const speller = Speller.open(ENGLISH).unwrap();
  const corpora = (["holbrook", "fixes"] as const).map((name) => ({
    name,
    typos: errorsInContext(name, "test", "non-word"),
  }));
  for (const { name, typos } of corpora) {
    const reachable = typos.filter(({ right }) => speller.check(right));
    for (const [label, some] of [
      [name, typos],
      ["  those whose word the dictionary has", reachable],
    ] as const)
      report(
        `${label}, ${some.length}`,
        `first suggestion ${firstIsRight(some, alone(speller))} alone, ${firstIsRight(some, inContext(speller))} in context`,
      );
  }
  const typos = corpora.flatMap((corpus) => corpus.typos);
  const timeOf = (suggest: (typo: Typo) => string[]): number => {
    const started = performance.now();
    typos.forEach(suggest);
    return (performance.now() - started) / 1000 / typos.length;
  };
  const rounds = Array.from({ length: 9 }, () => [timeOf(alone(speller)), timeOf(inContext(speller))]);
  const [plain, ranked] = [0, 1].map((way) => Math.min(...rounds.map((round) => round[way])));
  report(
    "a suggestion in context",
    `${duration(ranked)}, suggest ${duration(plain)}: ${(ranked / plain).toFixed(2)} times as long`,
  );
}

function realWords(): void {
  const speller = Speller.open({ ...ENGLISH, realWords: true, skipForeignFiles: false }).unwrap();
  const linter = Linter.create(speller);
  const wrongWordsOf = (path: string, text: string): { review: Review; found: Finding[]; prose: string } => {
    const cursor = DocumentCursor.forFile(speller, path, text).unwrap();
    cursor.setText(text);
    const review = Review.create(linter, cursor).unwrap();
    return {
      review,
      found: review.findings().filter(({ kind }) => kind === "wrong-word"),
      prose: cursor.prose(0, text.length),
    };
  };
  const errors = errorsInContext("holbrook", "test", "real-word");
  const mended = errors.filter(({ wrong, right, before, after }) => {
    const { review, found } = wrongWordsOf("a.txt", `${before} ${wrong} ${after}`);
    const finding = found.find(({ offset }) => offset === before.length + 1);
    return finding && review.corrections(finding).at(0)?.word.toLowerCase() === right.toLowerCase();
  });
  report(
    `holbrook, ${errors.length} wrong words that exist`,
    `${percent(mended.length, errors.length)} found and put right`,
  );
  for (const [name, debian, files] of EDITED_PROSE) {
    const paths = filesOfPackage(debian).filter((path) => files.test(path));
    const results = paths.map((path) => wrongWordsOf(path.replace(/\.txt$/, ""), readFileSync(path, "utf8")));
    const words = results.reduce((sum, { prose }) => sum + (prose.match(/[\p{L}']+/gu)?.length ?? 0), 0);
    const alarms = results.flatMap(({ found }) => found).length;
    report(`  ${name}, ${words} words`, `${((1000 * alarms) / words).toFixed(2)} alarms in 1,000`);
  }
}

/** The model learns from the first nine tenths of the text, and the typos are in the lines of the rest that those lack. */
function trained(language: string): void {
  const lines = corpusOf(language).split("\n");
  const cut = Math.floor(0.9 * lines.length);
  const [text, model] = [workPath(`${language}-training.txt`), workPath(`${language}.ngrams`)];
  writeFileSync(text, lines.slice(0, cut).join("\n"));
  const master = `${dictionaryOf(language)}.dic`;
  const training = runOnce({
    command: [...SPELLWRIGHT, "train", "--master", master, "--output", model, text],
  });
  const [plain, modelled] = ["none", model].map((languageModel) =>
    Speller.open({ master, languageModel }).unwrap(),
  );
  const [learned, random] = [new Set(lines.slice(0, cut)), seededRandom(5)];
  const places = lines.slice(cut).flatMap((line) =>
    learned.has(line)
      ? []
      : Array.from(line.matchAll(/\p{L}\p{Ll}{3,}/gu), ({ 0: right, index }) => ({
          right,
          before: line.slice(0, index),
          after: line.slice(index + right.length),
        })),
  );
  const sample = shuffled(places, random)
    .slice(0, 1500)
    .filter(({ right }) => plain.check(right));
  const letters = letterSample(sample.map(({ right }) => right));
  const typos = sample
    .map((place, index) => ({
      ...place,
      wrong: mistyped(index % 2 ? mistyped(place.right, letters, random) : place.right, letters, random),
    }))
    .filter(({ wrong }) => !plain.check(wrong))
    .slice(0, 600);
  const [without, withModel, both] = [alone(plain), alone(modelled), inContext(modelled)].map((way) =>
    firstIsRight(typos, way),
  );
  report(
    `${language}, ${typos.length} seeded typos`,
    `first suggestion ${without} with no model, ${withModel} with one, ${both} in context; trained in ${duration(training.seconds)} and ${training.megabytes.toFixed(0)} MB`,
  );
}

async function keystrokes(): Promise<void> {
  const pages = filesOfPackage("rust-src").filter((path) => /src\/doc\/.*\.md$/.test(path));
  const text = pages
    .map((path) => readFileSync(path, "utf8"))
    .join("\n")
    .slice(0, 1 << 20);
  const root = mkdtempSync(join(tmpdir(), "spellwright-bench-"));
  const client = new LspClient(root, ["--lang=en_US"]);
  await client.start();
  const { length } = await client.open("book.md", text);
  const line = text.split("\n").findIndex((each, index) => index > 5000 && each.startsWith("The "));
  const times: number[] = [];
  for (const [character, letter] of [
    ..."Some words that are typed a letter at a time. ".repeat(5),
  ].entries()) {
    const started = performance.now();
    await client.change("book.md", {
      range: { start: { line, character }, end: { line, character } },
      text: letter,
    });
    times.push((performance.now() - started) / 1000);
  }
  client.server.kill();
  rmSync(root, { recursive: true });
  const at = (share: number): string =>
    duration(times.toSorted((a, b) => a - b)[Math.floor(share * times.length)]);
  report(
    `a keystroke in 1 MB, with ${length} diagnostics`,
    `${at(0.5)} in the median, ${at(0.95)} for 19 of 20`,
  );
}

export async function context(): Promise<void> {
  if (available("shared:data/typos", ...EDITED_PROSE.map(([, debian]) => debian))) {
    english();
    realWords();
  }
  for (const language of ["de", "ru"]) if (available(...CORPUS_PACKAGES[language])) trained(language);
  if (available("rust-src")) await keystrokes();
}
