import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Config, Speller } from "../../../../entry/index.ts";
import { spellwright } from "../../../support/command.ts";
import { wordsShown } from "../../../support/documents.ts";
import { atHome, type Files, scratchFolder, writeFiles } from "../../../support/files.ts";

const FILES = {
  "drop-filter.opt":
    "ASPELL >=0.60\nDESCRIPTION drops words\nSTATIC filter\nOPTION words\nTYPE list\nDEF qqz, zzq\nDESC what to drop\nENDOPTION\n",
  "drop-filter.cjs": `require("node:fs").writeFileSync(__dirname + "/ran", "");
    exports.create = (options) => ({
      process(text) {
        for (const word of options.list("words"))
          for (const { index } of text.value().matchAll(word)) text.blank(index, index + word.length);
      },
    });`,
};

test("a filter on filter-path is loaded, with its options in any order", () => {
  const args = [
    "list",
    "--add-drop-words=qzx",
    "--add-filter=drop",
    `--add-filter-path=${scratchFolder(FILES)}`,
  ];
  expect(spellwright(args, { input: "qqz zzq qzx wrod" })).toMatchObject({ stdout: "wrod\n", stderr: "" });
});

test("the user's own configuration may give the path", () => {
  writeFiles(atHome(), { ".aspell.conf": `add-filter-path ${scratchFolder(FILES)}\nadd-filter drop\n` });
  expect(wordsShown("qqz one two", { ["addDropWords" as string]: ["two"] })).toBe("one");
});

test("listing a filter and its options runs none of its code", () => {
  const folder = scratchFolder(FILES);
  expect(spellwright(["dump", "filters", `--add-filter-path=${folder}`]).stdout).toMatch(
    /^drop +drops words$/m,
  );
  expect(spellwright(["config", "drop-words", `--add-filter-path=${folder}`]).stdout).toBe("qqz\nzzq\n");
  expect(spellwright(["help", `--add-filter-path=${folder}`]).stdout).toMatch(
    /drop-words=<str> +what to drop/,
  );
  expect(existsSync(join(folder, "ran"))).toBe(false);
});

test.for(["direct.conf", "indirect.conf"])("a project's %s loads no code", (name) => {
  const folder = scratchFolder(FILES);
  writeFiles(folder, {
    "direct.conf": `add-filter-path ${folder}\nadd-filter drop\n`,
    "indirect.conf": `per-conf ${folder}/direct.conf\n`,
  });
  const config = Config.create();
  config.readFile(join(folder, name)).unwrap();
  expect(Speller.fromConfig(config).error?.message).toContain("can not run code");
  expect(existsSync(join(folder, "ran"))).toBe(false);
});

test("the current folder is not searched", () => {
  const { stderr } = spellwright(["list", "--add-filter=drop"], { cwd: scratchFolder(FILES) });
  expect(stderr).toContain('The filter "drop" does not exist.');
});

test.for<[Files, string]>([
  [
    { "drop-filter.cjs": "throw new Error('Broken.')" },
    'drop-filter.cjs" can not be opened for reading. Broken.',
  ],
  [{ "drop-filter.cjs": "" }, 'It must export a function "create".'],
  [{ "drop-filter.opt": "DESCRIPTION x" }, "drop-filter.opt:1: Confused by version control."],
  [{ "drop-filter.opt": "ASPELL <0.50" }, "drop-filter.opt:1: Aspell version does not match"],
  [{ "drop-filter.opt": "ASPELL 0.60\nTYPE int" }, "drop-filter.opt:2: Use option modifiers only within"],
  [{ "drop-filter.opt": "ASPELL 0.60\nOPTION a\nTYPE real" }, "drop-filter.opt:3: Option modifier unknown."],
  [
    { "drop-filter.opt": "ASPELL 0.60\nDESC x\nOPTION a\nOPTION a" },
    "drop-filter.opt: Filter option already exists.",
  ],
])("%j is refused with its cause", ([broken, message]) => {
  const filterPath = [scratchFolder({ ...FILES, ...broken })];
  expect(Speller.open({ filterPath, addFilter: ["drop"] }).error?.message).toContain(message);
});
