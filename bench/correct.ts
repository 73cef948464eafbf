/** `correct`, `correctQuery` beside symspellpy, the probabilities of `suggestScored`, and all that from Python. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Linter, Speller } from "../entry/index.ts";
import { dictionaryOf } from "../scripts/corpora/languages.ts";
import { DAMAGES, type Query, seededQueries } from "../scripts/corpora/queries.ts";
import {
  type ErrorInContext,
  errorsInContext,
  FOREIGN_CORPORA,
  foreignErrors,
  realTypos,
} from "../scripts/corpora/typos.ts";
import { available, filesOfPackage } from "../scripts/peers.ts";
import { seededRandom } from "../scripts/random.ts";
import { ROOT } from "../scripts/shared.ts";
import {
  compare,
  duration,
  inputFile,
  percent,
  race,
  report,
  runOnce,
  SPELLWRIGHT,
  workPath,
} from "./measure.ts";
import { EDITED_PROSE, PROSE_PACKAGES, proseFile } from "./prose.ts";

const ENGLISH = { lang: "en_US", useOtherDicts: false };
const PROGRAMS = join(ROOT, "bench/programs");
const SYMSPELL = "symspellpy==6.10.1";
const QUERIES = 2800;
const SHORT_TEXTS = 100_000;
const BINS = 10;

const FULL_OF_NAMES: typeof EDITED_PROSE = [
  ["Python's release notes", "python3.11-doc", /_sources\/whatsnew\/\d.*\.rst\.txt$/],
  ["Perl's release notes and history", "perl-doc", /perl(?:5[23]\d+delta|hist)\.pod$/],
];

function mended(linter: Linter): void {
  for (const corpus of ["fixes", "holbrook"] as const) {
    const errors = errorsInContext(corpus, "test", "non-word");
    const changes = errors.flatMap(({ wrong, right, before, after }) => {
      const head = before && `${before} `;
      const { corrections } = linter.correct(`${head}${wrong} ${after}`.trimEnd());
      const word = corrections.find(({ offset }) => offset === head.length)?.word;
      return word === undefined ? [] : { wrong, word, isRight: word.toLowerCase() === right.toLowerCase() };
    });
    const mistakes = changes.filter(({ isRight }) => !isRight).map(({ wrong, word }) => `${wrong} → ${word}`);
    const right = changes.length - mistakes.length;
    report(
      `correct, ${errors.length} non-words of ${corpus}`,
      `${right} mended, ${percent(right, errors.length)}; wrong: ${mistakes.join(", ") || "none"}`,
    );
  }
}

/** Each paragraph stands alone, as a short text does, so no word is known to be its author's term. */
function editedProse(linter: Linter): void {
  const files = [
    ...[...EDITED_PROSE, ...FULL_OF_NAMES].map(([name, debian, paths]) => ({
      name,
      text: filesOfPackage(debian)
        .filter((path) => paths.test(path))
        .map((path) => readFileSync(path, "utf8"))
        .join("\n\n"),
    })),
    {
      name: "The King James Bible",
      text: execFileSync("bible", ["-l80", "gen1:1-rev22:21"], { maxBuffer: 1 << 26, encoding: "utf8" }),
    },
  ];
  for (const { name, text } of files) {
    const changes = text
      .split(/\n\s*\n|\n%\n|\n(?= +\d+ )/)
      .flatMap((paragraph) =>
        linter
          .correct(paragraph)
          .corrections.map(
            ({ offset, length, word }) => `${paragraph.slice(offset, offset + length).trim()} → ${word}`,
          ),
      );
    const counts = [...new Set(changes)].map(
      (change) => `${change} (${changes.filter((each) => each === change).length})`,
    );
    report(
      name,
      `${changes.length} changes in ${text.match(/\p{L}+/gu)?.length} words: ${counts.join(", ")}`,
    );
  }
}

function symspell(queries: readonly Query[]): Record<string, { readings: string[]; seconds: number }> {
  const folder = workPath(SYMSPELL);
  if (!existsSync(folder))
    execFileSync("python3", ["-m", "pip", "install", "--quiet", "--target", folder, SYMSPELL]);
  const input = workPath("queries.txt");
  writeFileSync(input, queries.map(({ typed }) => `${typed}\n`).join(""));
  const { output } = runOnce({
    command: ["python3", join(PROGRAMS, "symspell.py")],
    input,
    env: { PYTHONPATH: folder },
  });
  return JSON.parse(output) as ReturnType<typeof symspell>;
}

/** How far the probabilities are from how often they come true, on average over bins of a tenth. */
function calibrationError(guesses: readonly { probability: number; isRight: boolean }[]): string {
  const gaps = new Array<number>(BINS + 1).fill(0);
  for (const { probability, isRight } of guesses)
    gaps[Math.floor(probability * BINS)] += probability - Number(isRight);
  return percent(
    gaps.reduce((sum, gap) => sum + Math.abs(gap), 0),
    guesses.length,
  );
}

function queries(speller: Speller): void {
  const all = seededQueries("test", speller, QUERIES);
  const linter = Linter.create(speller);
  const started = performance.now();
  const ours = all.map(({ typed }) => linter.correctQuery(typed));
  const seconds = (performance.now() - started) / 1000;
  const peers = Object.entries(symspell(all));
  const exact = (readings: readonly string[], isCounted: (query: Query) => boolean): string =>
    percent(
      all.filter((query, index) => isCounted(query) && readings[index] === query.meant).length,
      all.filter(isCounted).length,
    );
  const kinds: [string, (query: Query) => boolean][] = [
    ...DAMAGES.map((name): (typeof kinds)[number] => [name, ({ damage }) => damage === name]),
    ["all that are damaged", ({ typed, meant }) => typed !== meant],
  ];
  for (const [name, isCounted] of kinds) {
    const theirs = peers.map(([way, { readings }]) => `${way} ${exact(readings, isCounted)}`);
    report(
      `correctQuery, ${name}`,
      `${exact(
        ours.map(({ text }) => text),
        isCounted,
      )} exact; ${theirs.join(", ")}`,
    );
  }
  for (const [way, peer] of peers) compare("a query", seconds / all.length, way, peer.seconds / all.length);
  const guesses = ours.map(({ text, confidence }, index) => ({
    probability: confidence,
    isRight: text === all[index].meant,
  }));
  report("its confidence is off by", calibrationError(guesses));
}

function probabilities(english: Speller): void {
  const score = (
    name: string,
    speller: Speller,
    errors: readonly (Pick<ErrorInContext, "wrong" | "right"> & Partial<ErrorInContext>)[],
  ): void => {
    const guesses = errors
      .filter(({ wrong }) => !speller.check(wrong))
      .flatMap(({ wrong, right, before, after }) =>
        speller
          .suggestScored(wrong, before && `${before} `, after && ` ${after}`)
          .slice(0, 1)
          .map(({ word, probability }) => ({
            probability,
            isRight: word.toLowerCase() === right.toLowerCase(),
          })),
      );
    const mean = percent(
      guesses.reduce((sum, { probability }) => sum + probability, 0),
      guesses.length,
    );
    const right = percent(guesses.filter(({ isRight }) => isRight).length, guesses.length);
    report(
      `suggestScored, ${name}`,
      `the first has ${mean} and is right ${right}; off by ${calibrationError(guesses)}`,
    );
  };
  for (const name of ["birkbeck", "wikipedia"])
    score(
      name,
      english,
      realTypos(`${name}-test`).map(([wrong, right]) => ({ wrong, right })),
    );
  for (const name of ["holbrook", "fixes"] as const)
    score(`${name}, in context`, english, errorsInContext(name, "test", "non-word"));
  for (const name of FOREIGN_CORPORA)
    score(
      name,
      Speller.open({ master: `${dictionaryOf(name.slice(0, 2))}.dic` }).unwrap(),
      foreignErrors(name, "test"),
    );
}

/** Lines of the prose. Every fourth has a real misspelling in it. */
function shortTextsFile(): string {
  return inputFile("short-texts.txt", () => {
    const [random, typos] = [seededRandom(7), realTypos("wikipedia-test")];
    const lines = readFileSync(proseFile(), "latin1").match(/(?<=^\s*)[A-Za-z][ -~]{20,}$/gm) ?? [];
    return Array.from({ length: SHORT_TEXTS }, (_, index) => {
      const [line, [typo]] = [lines[index % lines.length], typos[Math.floor(random() * typos.length)]];
      return `${index % 4 === 0 ? line.replace(" ", ` ${typo} `) : line}\n`;
    }).join("");
  });
}

function fromPython(): void {
  const prefix = workPath("prefix");
  runOnce({ command: [...SPELLWRIGHT, "build-bindings", "--prefix", prefix] });
  const [input, env] = [shortTextsFile(), { PYTHONPATH: join(prefix, "python") }];
  const [typescript, ...python] = race(
    [
      { command: [process.execPath, join(PROGRAMS, "correct.mjs")], input },
      ...["each", "many"].map((way) => ({
        command: ["python3", join(PROGRAMS, "correct.py"), way],
        input,
        env,
      })),
    ],
    3,
  ).map(({ output }) => output.split(" ").map(Number));
  report(
    `${SHORT_TEXTS} short texts, from TypeScript`,
    `${duration(typescript[0])}, ${typescript[1]} corrections`,
  );
  ["correct", "correct_many"].forEach((name, index) => {
    const [seconds, count] = python[index];
    compare(`from Python, by ${name}`, seconds, "TypeScript", typescript[0], `with ${count} corrections`);
  });
}

export function correct(): void {
  const debian = [...PROSE_PACKAGES, ...EDITED_PROSE.map(([, name]) => name)];
  if (!available("shared:data/typos", ...debian)) return;
  const speller = Speller.open(ENGLISH).unwrap();
  mended(Linter.create(speller));
  editedProse(Linter.create(speller));
  queries(speller);
  probabilities(speller);
  fromPython();
}
