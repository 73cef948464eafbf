/** `list` on English prose, as whole processes, and how far the reports agree. */
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { available } from "../scripts/peers.ts";
import { compare, inputFile, race, report, runOnce, SPELLWRIGHT, workPath } from "./measure.ts";
import { PROSE_PACKAGES, proseFile } from "./prose.ts";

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

export function list(): void {
  if (!available("aspell-en", "hunspell", "hunspell-en-us", ...PROSE_PACKAGES)) return;
  const small = proseFile();
  const large = inputFile("prose-10.txt", () => Buffer.concat(Array<Buffer>(10).fill(readFileSync(small))));
  for (const input of [small, large]) {
    const work = `list, ${(statSync(input).size / 1e6).toFixed(1)} MB`;
    const [ours, aspell] = race(
      [SPELLWRIGHT, ["aspell"]].map((program) => ({ command: [...program, "list", "--lang=en_US"], input })),
      input === small ? 9 : 3,
    );
    compare(work, ours.seconds, "aspell", aspell.seconds, `in ${ours.megabytes.toFixed(0)} MB`);
    compare(
      work,
      ours.seconds,
      "hunspell",
      runOnce({ command: ["hunspell", "-l", "-d", "en_US"], input }).seconds,
    );
    if (input === small) agreement(ours.output, aspell.output);
  }
}
