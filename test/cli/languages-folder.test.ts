import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { spellwright } from "../support/command.ts";
import { scratchFolder } from "../support/files.ts";

const dataFolder = (...args: string[]) => spellwright([...args, "config", "data-dir"]).stdout.trim();

test("without Aspell, data-dir has a file for each language that says what Emacs reads", () => {
  const dictionaries = scratchFolder({ "eo_XX.aff": "", "eo_XX.dic": "1\nvorto\n" });
  const folder = dataFolder(`--prefix=${scratchFolder()}`, `--dict-dir=${dictionaries}`);
  for (const name of ["en.dat", "eo.dat"])
    expect(readFileSync(join(folder, name), "utf8")).toContain("special ' -*-");
});

test("a data-dir that is there, or was asked for, is given as it is", () => {
  const prefix = scratchFolder({ "lib/aspell/en.dat": "" });
  expect(dataFolder(`--prefix=${prefix}`)).toBe(join(prefix, "lib/aspell"));
  expect(dataFolder("--data-dir=/absent")).toBe("/absent");
});

test.each(["english", "american"])("Ispell's name %s finds English", (name) => {
  expect(spellwright(["list", "-d", name], { input: "word wrod" })).toMatchObject({
    status: 0,
    stdout: "wrod\n",
  });
});
