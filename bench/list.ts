/** `list` on English prose, as whole processes, and how far the reports agree. */
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { available } from "../scripts/peers.ts";
import {
  compare,
  duration,
  inputFile,
  type Outcome,
  race,
  report,
  runOnce,
  SPELLWRIGHT,
  workPath,
} from "./measure.ts";
import { manualsFile, PROSE_PACKAGES, proseFile } from "./prose.ts";

const LIST = ["list", "--lang=en_US"];

function agreement(ours: string, theirs: string): void {
  const [own, other] = [ours, theirs].map((output) => new Set(output.trim().split("\n")));
  const differences = [
    ...[...own].filter((word) => !other.has(word)).map((word) => `ours\t${word}`),
    ...[...other].filter((word) => !own.has(word)).map((word) => `aspell\t${word}`),
  ];
  const both = [...own].filter((word) => other.has(word)).length;
  writeFileSync(workPath("differences.tsv"), `${differences.join("\n")}\n`);
  report(
    "distinct words that both report",
    `${((100 * both) / (both + differences.length)).toFixed(2)}%; the rest are in .cache/bench/differences.tsv`,
  );
}

function timeOn(name: string, input: string, rounds: number): Outcome[] {
  const work = `list, ${(statSync(input).size / 1e6).toFixed(1)} MB of ${name}`;
  const outcomes = race(
    [SPELLWRIGHT, ["aspell"]].map((program) => ({ command: [...program, ...LIST], input })),
    rounds,
  );
  const [ours, aspell] = outcomes;
  compare(work, ours.seconds, "aspell", aspell.seconds, `in ${ours.megabytes.toFixed(0)} MB`);
  return outcomes;
}

function page(): void {
  const input = inputFile("page.txt", () => readFileSync(manualsFile()).subarray(0, 12_000));
  const [ours, node] = race(
    [{ command: [...SPELLWRIGHT, ...LIST], input }, { command: [process.execPath, "-e", "0"] }],
    25,
  );
  report(
    "list, a page of 12 kB",
    `${duration(ours.seconds)}, node -e 0 ${duration(node.seconds)}: ${(ours.seconds / node.seconds).toFixed(2)} times as long`,
  );
}

export function list(): void {
  if (!available("aspell-en", "hunspell", "hunspell-en-us", ...PROSE_PACKAGES)) return;
  page();
  const [ours, aspell] = timeOn("prose", proseFile(), 9);
  agreement(ours.output, aspell.output);
  compare(
    "the same",
    ours.seconds,
    "hunspell",
    runOnce({ command: ["hunspell", "-l", "-d", "en_US"], input: proseFile() }).seconds,
  );
  timeOn("manuals", manualsFile(), 9);
  for (const [name, small, times] of [
    ["prose", proseFile(), 10],
    ["manuals", manualsFile(), 8],
  ] as const)
    timeOn(
      name,
      inputFile(`${name}-${times}.txt`, () => Buffer.concat(Array<Buffer>(times).fill(readFileSync(small)))),
      3,
    );
}
