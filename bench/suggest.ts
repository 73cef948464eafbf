/** Suggestions through the pipe, as whole processes: how good and how fast, beside Aspell and Hunspell. */
import { Speller } from "../entry/index.ts";
import { CORPUS_PACKAGES, dictionaryOf } from "../scripts/corpora/languages.ts";
import { available } from "../scripts/peers.ts";
import { accuracy, pipeInput, realTypos, seededTypos, type Typo } from "../scripts/corpora/typos.ts";
import {
  compare,
  duration,
  inputFile,
  type Job,
  race,
  report,
  runOnce,
  SPELLWRIGHT,
  workPath,
} from "./measure.ts";

const MODES = ["ultra", "fast", "normal", "slow", "bad-spellers"];
const TYPOS_A_LANGUAGE = 200;

function pipe(
  program: readonly string[],
  args: readonly string[],
  name: string,
  typos: readonly Typo[],
): Job {
  return {
    command: [...program, "-a", ...args],
    input: inputFile(`${name}.pipe`, () => pipeInput(typos)),
    env: { XDG_CACHE_HOME: workPath("dictionaries") },
  };
}

export function english(): void {
  if (!available("aspell", "aspell-en", "shared:data/misspellings")) return;
  const train = realTypos("birkbeck-train");
  const [ours, aspell] = race(
    [SPELLWRIGHT, ["aspell"]].map((program) => pipe(program, ["-d", "en_US"], "birkbeck-train", train)),
    5,
  );
  compare(
    "a misspelling of birkbeck-train",
    ours.seconds / train.length,
    "aspell",
    aspell.seconds / train.length,
  );

  const contenders = [
    ...MODES.map((mode) => ({ name: mode, program: [...SPELLWRIGHT, `--sug-mode=${mode}`] })),
    { name: "aspell", program: ["aspell"] },
  ];
  for (const { name, program } of contenders) {
    const figures = ["birkbeck-test", "wikipedia-test"].map((corpus) => {
      const typos = realTypos(corpus);
      const { output, seconds } = runOnce(pipe(program, ["-d", "en_US"], corpus, typos));
      return `${corpus} ${[1, 10].map((depth) => accuracy(typos, output, depth).toFixed(1)).join(" / ")} in ${duration(seconds)}`;
    });
    report(`${name}: top-1 / top-10`, figures.join("; "));
  }
}

/** Long and strange words, which are the slowest. */
function awkwardWords(typos: readonly Typo[]): string[] {
  const joined = typos.map(([, meant]) => meant.toLowerCase()).join("");
  const long = [20, 30, 45, 64, 200].flatMap((length) =>
    [0, 97, 311].map((start) => joined.slice(start, start + length)),
  );
  return [
    ...long,
    ...long.map((word) => word.replace(/(.{7})./g, "$1-")),
    ...["e", "s", "as", "ein", "о"].map((unit) => unit.repeat(60 / unit.length)),
  ];
}

export function others(): void {
  for (const [language, packages] of Object.entries(CORPUS_PACKAGES)) {
    if (!available("hunspell", ...packages)) continue;
    const base = dictionaryOf(language);
    const typos = seededTypos(language, TYPOS_A_LANGUAGE);
    const [ours] = race([pipe(SPELLWRIGHT, ["-d", `${base}.dic`], `typos-${language}`, typos)], 3);
    const hunspell = runOnce(pipe(["hunspell"], ["-i", "utf-8", "-d", base], `typos-${language}`, typos));
    const [own, theirs] = [ours, hunspell].map(({ output }) => accuracy(typos, output, 5).toFixed(1));

    const speller = Speller.open({ master: `${base}.dic` }).unwrap();
    const times = [...typos.map(([typed]) => typed), ...awkwardWords(typos)].map((word) => {
      const started = performance.now();
      speller.suggest(word);
      return (performance.now() - started) / 1000;
    });
    compare(
      `${language}: a typo`,
      ours.seconds / typos.length,
      "hunspell",
      hunspell.seconds / typos.length,
      `top-5 ${own} to ${theirs}; slowest word ${duration(Math.max(...times.slice(1)))}, first ${duration(times[0])}`,
    );
  }
}
