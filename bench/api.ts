/** The TypeScript API in a running process, beside the other JavaScript checkers. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as spellwright from "../entry/index.ts";
import { ENGLISH_PACKAGE } from "../scripts/english/dictionary.ts";
import { available, peerFile } from "../scripts/peers.ts";
import { ROOT } from "../scripts/shared.ts";
import { checkLoop } from "./bindings.ts";
import { leastFigures } from "./c-programs.ts";
import { compare } from "./measure.ts";
import { PROSE_PACKAGES, proseWordsFile } from "./prose.ts";

type Check = (word: string) => boolean;

/** The least time that `work` takes. `prepare` runs before each round, and is not timed. */
function leastSeconds<T>(rounds: number, prepare: () => T, work: (prepared: T) => unknown): number {
  const times = Array.from({ length: rounds }, () => {
    const prepared = prepare();
    const started = performance.now();
    work(prepared);
    return (performance.now() - started) / 1000;
  });
  return Math.min(...times);
}

export async function api(): Promise<void> {
  if (!available("libaspell-dev", "aspell-en", ...PROSE_PACKAGES)) return;
  const { Speller } = (await import(pathToFileURL(join(ROOT, "dist/index.js")).href)) as typeof spellwright;
  const load = createRequire(peerFile("index.js"));
  const nspell = load("nspell") as (affixes: string, stems: string) => { correct: Check };
  const Typo = load("typo-js") as new (language: string, affixes: string, stems: string) => { check: Check };
  const files = (): [string, string] => [
    readFileSync(join(ENGLISH_PACKAGE, "index.aff"), "utf8"),
    readFileSync(join(ENGLISH_PACKAGE, "index.dic"), "utf8"),
  ];

  const open = (): spellwright.Speller => Speller.open({ lang: "en" }).unwrap();
  // A process reads the built-in dictionary only once, so each round has a new one.
  const [[opening]] = leastFigures(
    [{ command: [process.execPath, join(ROOT, "bench/programs/open.js")] }],
    15,
  );
  compare(
    "Speller.open, English",
    opening,
    "nspell",
    leastSeconds(
      5,
      () => undefined,
      () => nspell(...files()),
    ),
  );

  // Each round has a new checker and new strings, so that nothing is remembered from the last.
  const text = readFileSync(proseWordsFile(), "utf8");
  const secondsAWord = (make: () => Check): number => {
    const prepare = (): [Check, string[]] => [make(), text.split("\n")];
    return (
      leastSeconds(3, prepare, ([check, words]) => words.filter((word) => !check(word))) /
      text.split("\n").length
    );
  };
  const bound =
    <T>(checker: T, check: (checker: T, word: string) => boolean): Check =>
    (word) =>
      check(checker, word);
  const ours = secondsAWord(() => bound(open(), (speller, word) => speller.check(word)));
  const work = "check, a word of the prose";
  compare(
    work,
    ours,
    "nspell",
    secondsAWord(() => bound(nspell(...files()), (checker, word) => checker.correct(word))),
  );
  compare(
    work,
    ours,
    "typo-js",
    secondsAWord(() => bound(new Typo("en_US", ...files()), (checker, word) => checker.check(word))),
  );
  compare(work, ours, "libaspell", leastFigures([{ command: checkLoop() }])[0][1]);
}
