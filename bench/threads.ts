/** Goroutines with a speller each: what they get done together, and how long one waits for another. */
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Speller } from "../entry/index.ts";
import { available } from "../scripts/peers.ts";
import { ROOT } from "../scripts/shared.ts";
import { duration, inputFile, type Job, report, runOnce, SPELLWRIGHT, workPath } from "./measure.ts";
import { PROSE_PACKAGES, proseFile } from "./prose.ts";

const ROUNDS = 5;
const LARGE = 16 << 20;

/** English words with two letters swapped, in no order, and so many that none is asked for twice in a row. */
function slipsFile(): string {
  return inputFile("slips.txt", () => {
    const words = Speller.open({ lang: "en" })
      .unwrap()
      .mainWordList()
      .unwrap()
      .filter((word) => /^[a-z]{5,}$/.test(word));
    const mixed = words.map((_, index) => words[(index * 7919) % words.length]);
    return mixed.map((word) => `${word.slice(0, 2)}${word[3]}${word[2]}${word.slice(4)}\n`).join("");
  });
}

function largeFile(): string {
  return inputFile("prose-16.txt", () => {
    const prose = readFileSync(proseFile(), "utf8");
    return prose.repeat(Math.ceil(LARGE / prose.length)).slice(0, LARGE);
  });
}

function built(): string {
  const cwd = workPath("threads");
  mkdirSync(cwd, { recursive: true });
  copyFileSync(join(ROOT, "bench/programs/threads.go"), join(cwd, "main.go"));
  writeFileSync(
    join(cwd, "go.mod"),
    "module threads\n\ngo 1.19\n\nrequire spellwright v0.0.0\n\nreplace spellwright => ./prefix/go\n",
  );
  runOnce({ command: [...SPELLWRIGHT, "build-bindings", "--prefix", "prefix"], cwd });
  runOnce({ command: ["go", "build", "-buildvcs=false", "."], cwd });
  return join(cwd, "threads");
}

/** The median of each figure of each job. They take turns, so that a busy moment hurts them all alike. */
function medians(jobs: readonly Job[]): number[][] {
  const rounds = Array.from({ length: ROUNDS }, () =>
    jobs.map((job) => runOnce(job).output.trim().split(" ").map(Number)),
  );
  return rounds[0].map((figures, job) =>
    figures.map((_, figure) => rounds.map((round) => round[job][figure]).sort((a, b) => a - b)[ROUNDS >> 1]),
  );
}

export function threads(): void {
  if (!available(...PROSE_PACKAGES)) return;
  const program = built();
  const oneHost = { SPELLWRIGHT_HOSTS: "1" };

  const suggest = (count: number): string[] => [program, "suggest", slipsFile(), String(count)];
  const [one, ...several] = medians([
    { command: suggest(1) },
    { command: suggest(2) },
    { command: suggest(8) },
    { command: suggest(8), env: oneHost },
  ]);
  report("a suggestion from Go, one thread", duration(one[1]));
  ["two threads", "eight threads", "eight threads, one host"].forEach((name, index) => {
    const [cold, warm] = several[index].map((seconds, phase) => (one[phase] / seconds).toFixed(2));
    report(name, `${warm}× the work of one; in the first two seconds ${cold}×`);
  });

  const stall = [program, "stall", largeFile()];
  const [spread, confined, [overrun, next]] = medians([
    { command: stall },
    { command: stall, env: oneHost },
    { command: [program, "deadline", largeFile()] },
  ]);
  const waited = ([large, short]: readonly number[]): string =>
    `${duration(short)} of ${duration(large)}: ${(short / large).toFixed(3)}`;
  report("slowest call beside a check of 16 MB", waited(spread.slice(2)));
  report("the first time, when a host must start", waited(spread));
  report("with one host", waited(confined.slice(2)));
  report(
    "that check, with a deadline of 50 ms",
    `fails ${duration(overrun)} after it, and the next call takes ${duration(next)}`,
  );
}
