import { describe, expect, test } from "vitest";
import { available } from "../scripts/peers.ts";
import { DOCUMENT_PACKAGES, documentsOf, type Format } from "../scripts/corpora/documents.ts";
import { sharedFile } from "../scripts/shared.ts";
import { CLI, run, spellwright } from "../test/support/command.ts";

test.runIf(available("python3", "shared:tools/run-cases", "shared:cases/documents.json"))(
  "every shared document case passes",
  () => {
    const [tool, cases] = ["tools/run-cases", "cases/documents.json"].map((path) => sharedFile(path) ?? path);
    expect(run("python3", [tool, cases, process.execPath, CLI]).stdout).toBe("31 passed, 0 failed\n");
  },
);

describe.runIf(available("aspell-en", ...DOCUMENT_PACKAGES))("on real documents", () => {
  // What is left over is the deliberate differences of docs/filters.md.
  test.for<[Format, number, number]>([
    ["html", 0.97, 0.97],
    ["markdown", 0.97, 0.9],
    ["tex", 0.97, 0.85],
    ["texinfo", 0.97, 0.95],
    ["sgml", 0.97, 0.95],
    ["nroff", 0.95, 0.75],
    ["ccpp", 0.97, 0.85],
  ])("in %s, Aspell reports %d of our words and we report %d of its", ([mode, ofOurs, ofTheirs]) => {
    const input = documentsOf(mode)
      .map(({ text }) => text)
      .join("\n\n");
    const list = (inMode: string, text: string) => {
      const args = ["list", "--lang=en_US", "--encoding=utf-8", `--mode=${inMode}`];
      return [spellwright(args, { input: text }), run("aspell", args, { input: text })].map(
        ({ stdout }) => new Set(stdout.trim().split("\n")),
      );
    };
    const reported = list(mode, input);
    // Only the filters are compared, so a word counts if both dictionaries lack it.
    const wrong = list("none", reported.flatMap((words) => [...words]).join("\n"));
    const [ours, theirs] = reported.map((words) =>
      [...words].filter((word) => wrong.every((each) => each.has(word))),
    );
    const both = ours.filter((word) => reported[1].has(word)).length;
    console.log(`${mode}: ${both} words in common, of our ${ours.length} and Aspell's ${theirs.length}`);
    expect(both / ours.length).toBeGreaterThanOrEqual(ofOurs);
    expect(both / theirs.length).toBeGreaterThanOrEqual(ofTheirs);
  });
});
