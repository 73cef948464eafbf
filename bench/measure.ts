/** Timing of whole processes, always beside a peer in the same run. */
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/shared.ts";

const WORK = join(ROOT, ".cache/bench");

export const SPELLWRIGHT = [process.execPath, join(ROOT, "dist/cli.cjs")];

export function workPath(name: string): string {
  mkdirSync(WORK, { recursive: true });
  return join(WORK, name);
}

/** A file that is made once, and kept for later runs. */
export function inputFile(name: string, make: () => string | Uint8Array): string {
  const path = workPath(name);
  if (!existsSync(path)) writeFileSync(path, make());
  return path;
}

export interface Job {
  readonly command: readonly string[];
  /** The file on its standard input. */
  readonly input?: string;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Outcome {
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

/** The environment is bare, since a user's own settings, or Node's, would change what is measured. */
export function runOnce({ command, input = "/dev/null", cwd, env }: Job): Outcome {
  const [usage, output] = [workPath("usage"), workPath("output")];
  const streams = [openSync(input, "r"), openSync(output, "w")];
  const started = performance.now();
  const { status, stderr } = spawnSync(
    "/usr/bin/time",
    ["--quiet", "--format=%M", `--output=${usage}`, ...command],
    {
      cwd: cwd ?? WORK,
      env: { PATH: process.env.PATH, HOME: WORK, LANG: "C.UTF-8", ...env },
      stdio: [...streams, "pipe"],
      maxBuffer: 1 << 28,
    },
  );
  const seconds = (performance.now() - started) / 1000;
  streams.forEach(closeSync);
  // A linter exits with 1 when it finds something.
  if (status !== 0 && !(status === 1 && readFileSync(output).length > 0))
    throw new Error(`${command.join(" ")} failed: ${String(stderr)}`);
  return {
    seconds,
    megabytes: Number(readFileSync(usage, "utf8")) / 1024,
    output: readFileSync(output, "utf8"),
  };
}

/** The fastest run of each job. They take turns, so that a busy moment hurts them all alike. */
export function race(jobs: readonly Job[], rounds = 5): Outcome[] {
  const runs = Array.from({ length: rounds }, () => jobs.map(runOnce));
  return jobs.map((_, index) =>
    runs.map((round) => round[index]).reduce((best, run) => (run.seconds < best.seconds ? run : best)),
  );
}

export function duration(seconds: number): string {
  const [value, unit] =
    seconds >= 1 ? [seconds, "s"] : seconds >= 1e-3 ? [seconds * 1e3, "ms"] : [seconds * 1e6, "µs"];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

export function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}

/** Prints one comparison of times: ours, the peer's, and how many times as fast we are. */
export function compare(work: string, ours: number, peer: string, theirs: number, note = ""): void {
  report(work, `${duration(ours)}, ${peer} ${duration(theirs)}: ${(theirs / ours).toFixed(2)}× ${note}`);
}

export function report(work: string, figures: string): void {
  console.log(`  ${work.padEnd(44)} ${figures}`.trimEnd());
}
