import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../scripts/shared.ts";
import { type Job, runOnce, workPath } from "./measure.ts";

/** Compiles one of bench/programs/, and gives its path. */
export function compiled(name: string, library: string): string {
  execFileSync("cc", [
    "-O2",
    "-Wall",
    "-Wextra",
    "-Werror",
    join(ROOT, `bench/programs/${name}.c`),
    "-o",
    workPath(name),
    library,
  ]);
  return workPath(name);
}

/** The least of each number that each job prints, a number a line. They take turns, as in a race. */
export function leastFigures(jobs: readonly Job[], rounds = 5): number[][] {
  const runs = Array.from({ length: rounds }, () =>
    jobs.map((job) => runOnce(job).output.trim().split("\n").map(Number)),
  );
  return jobs.map((_, job) =>
    runs[0][job].map((_figure, line) => Math.min(...runs.map((round) => round[job][line]))),
  );
}
