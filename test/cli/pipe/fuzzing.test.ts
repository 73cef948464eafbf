import fc from "fast-check";
import { expect, test } from "vitest";
import { spellwright } from "../../support/command.ts";
import { atHome } from "../../support/files.ts";
import { linesOf } from "../../support/fuzzing.ts";

const HEADS = [
  "",
  "^",
  "*",
  "&",
  "@",
  "#",
  "!",
  "%",
  "+",
  "-",
  "~",
  "$$",
  "$$cs ",
  "$$cr ",
  "$$ra ",
  "$$pp",
  "$$l",
];
const PIECES = [
  "wrod",
  "good",
  ",",
  " ",
  "\0",
  "\r",
  "\xff",
  "\xc3",
  "\\",
  "<",
  "{",
  "tex",
  "html",
  "mode,",
  "ignore,",
  "constructor",
];

test("the pipe survives any requests, complains only in its own words, and keeps step", () => {
  const requests = fc.sample(linesOf(HEADS, PIECES, ""), { seed: 1, numRuns: 200 }).flat();
  const ending = ["$$cs mode,none", "$$cs ignore,1", "^qqzzxq", ""];
  const input = Buffer.from([...requests, ...ending].join("\n"), "latin1");
  const { status, stdout, stderr } = spellwright(["-a", "--dont-suggest"], { input, cwd: atHome() });
  expect([status, stdout.slice(-12)]).toEqual([0, "# qqzzxq 1\n\n"]);
  expect(stderr.split("\n").filter((line) => !/^(?:$|Error: |Warning: )/.test(line))).toEqual([]);
  expect(stderr).not.toMatch(/TypeError|RangeError|undefined/);
});
