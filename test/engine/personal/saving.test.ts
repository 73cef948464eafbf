/** Saving, by real processes that race and die. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { Speller } from "../../../entry/index.ts";
import { ROOT } from "../../../scripts/shared.ts";

const PRELUDE = `
  import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  import { Speller } from "spellwright";
  const speller = Speller.open().unwrap();
  const save = (word) => { speller.addToPersonal(word).unwrap(); speller.saveAllWordLists().unwrap(); };`;

function start(script: string) {
  const child = spawn(process.execPath, ["--input-type=module", "-e", PRELUDE + script], {
    cwd: ROOT,
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, ended: once(child, "close") };
}

function saveHere(word: string) {
  const speller = Speller.open().unwrap();
  speller.addToPersonal(word).unwrap();
  speller.saveAllWordLists().unwrap();
  return speller.personalWordList();
}

test("eight processes that save at once lose no word", async () => {
  const letters = Array.from("abcdefgh");
  const wordsOf = (writer: string) => letters.map((letter) => `zq${writer}${letter}`);
  const writers = letters.map((writer) =>
    start(
      `console.log("ready"); process.stdin.resume().on("end", () => ${JSON.stringify(wordsOf(writer))}.forEach(save));`,
    ),
  );
  await Promise.all(writers.map(({ child }) => once(child.stdout, "data")));
  for (const { child } of writers) child.stdin.end();
  expect(await Promise.all(writers.map(({ ended }) => ended))).toEqual(letters.map(() => [0, null]));
  expect(Speller.open().unwrap().personalWordList().sort()).toEqual(letters.flatMap(wordsOf));
});

test.each([
  [
    "half way through writing",
    "writeFileSync",
    'typeof args[0] === "number" && real(args[0], args[1].subarray(0, 9)) === undefined',
    [],
  ],
  ["just before the new file takes its place", "renameSync", 'args[0].endsWith(".tmp")', []],
  ["before it lets go of the lock", "unlinkSync", "true", ["during"]],
])("kill -9 %s leaves a whole file, and does not stop the next save", async (_when, call, isTime, kept) => {
  saveHere("before");
  const { ended } = start(`
    const real = fs.${call};
    fs.${call} = (...args) => (${isTime} ? process.kill(process.pid, "SIGKILL") : real(...args));
    syncBuiltinESMExports();
    save("during");`);
  expect(await ended).toEqual([null, "SIGKILL"]);
  expect(saveHere("after")).toEqual(["before", ...kept, "after"]);
});
