/** `lint` on more files and findings than fit in a batch, and against a pattern that never ends. */
import { describe, expect, test } from "vitest";
import { available } from "../../scripts/peers.ts";
import { CLI, run, spellwright } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { lint, type Report } from "../../test/support/lint.ts";

describe("long runs", () => {
  const letters = (number: number) => number.toString(4).replace(/\d/g, (digit) => "qzxj"[Number(digit)]);
  // Each of the first words stands in two files, and the last is a term of the project.
  const many = Object.fromEntries(
    Array.from({ length: 1100 }, (_, number) => [
      `${number % 7}/${number}.txt`,
      `wrod${letters(number % 550)} frobnik\n`,
    ]),
  );

  test("several threads give the very report that one gives", () => {
    const cwd = scratchFolder({ ...many, ".git": "", "2/.spellwright.words": "wrodx" });
    const [alone, shared] = ["1", "3"].map((jobs) =>
      spellwright(["lint", "--format=json", "--jobs", jobs], { cwd }),
    );
    expect((JSON.parse(alone.stdout) as Report).misspellings).toHaveLength(1099);
    expect(shared).toMatchObject({ status: 1, stdout: alone.stdout, stderr: "" });
  });

  test("a reader that stops early ends it quietly, and the status still says what was found", () => {
    // The report must be more than a pipe holds, or all of it may be written before the reader stops.
    const cwd = scratchFolder({ ...many, "z.txt": "It is a zqxjvka that we have.\n".repeat(5000) });
    const script = '"$0" "$1" lint --dont-suggest | head -1; exit "${PIPESTATUS[0]}"';
    expect(run("bash", ["-c", script, process.execPath, CLI], { cwd })).toMatchObject({
      status: 1,
      stdout: "0/0.txt:1:1: wrodq\n",
      stderr: "",
    });
  });
});

test("a pattern can not make a check hang", () => {
  const text = `qza ${"a".repeat(60)}!`;
  const cwd = scratchFolder({
    ".spellwright.conf": "add-ignore-patterns (a+)+$",
    "a.txt": text,
    "b.txt": `qzb ${text}`,
  });
  expect(lint(cwd)).toMatchObject({
    status: 2,
    errors: [expect.stringContaining('The pattern "(a+)+$" takes too long')],
  });
});

test.runIf(available("time"))("a file of 20 MB with 1.5 million findings is reported in under 300 MB", () => {
  const cwd = scratchFolder({ "a.txt": "with zqxjvka and zqxjvkb, or zqxjvkc too\n".repeat(500_000) });
  const script = '/usr/bin/time --quiet --format=%M "$@" lint --format=github | wc -l';
  const { stdout, stderr } = run("bash", ["-c", script, "bash", process.execPath, CLI], { cwd });
  expect(Number(stdout)).toBe(1_500_000);
  expect(Number(stderr) / 1024).toBeLessThan(300);
});

test("in a project of over 10,000 files, a file's terms come from the outermost folder that has fewer", () => {
  const filler = Object.fromEntries(Array.from({ length: 10_001 }, (_, number) => [`big/${number}.txt`, ""]));
  const files = {
    "a/b/c.txt": "frobnix quuxle",
    "a/d.txt": "frobnix",
    "a/e.txt": "frobnix quuxle",
    "f.txt": "quuxle",
  };
  const cwd = scratchFolder({ ".git": "", ...filler, ...files });
  expect(lint(cwd).found).toEqual(["a/b/c.txt quuxle", "a/e.txt quuxle", "f.txt quuxle"]);
  expect(lint(cwd, ["a/b/c.txt"]).found).toEqual(["a/b/c.txt quuxle"]);
});
