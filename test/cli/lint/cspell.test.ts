import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { spellwright } from "../../support/command.ts";
import { scratchFolder } from "../../support/files.ts";
import { lint } from "../../support/lint.ts";

const DOCUMENTS = { "a.md": "qza Qzb qzc qzd TICKET qze", "gen/b.md": "qzf", "c.snap": "qzg" };

test("its words, lists, paths and patterns count, and its files are not checked", () => {
  const cwd = scratchFolder({
    ...DOCUMENTS,
    "cspell.json": `\ufeff{ // a comment with a " in it
        "words": ["QZA"], "import": ["./more.yaml"], /* qzh */
        "ignorePaths": ["./gen/**", "*.{snap,out}"], "ignoreRegExpList": ["Ticket", "Urls"],
        "patterns": [{ "name": "Ticket", "pattern": "/TICKET \\\\w+/g" }],
        "dictionaryDefinitions": [{ "name": "on", "path": "./on.txt" }, { "name": "off", "path": "./off.txt" }],
        "dictionaries": ["on",],
      }`,
    "more.yaml": "ignoreWords:\n  - qzb # qzi",
    "on.txt": "# qzj\nqzc",
    "off.txt": "qzd",
  });
  expect(lint(cwd)).toMatchObject({ found: ["a.md qzd"], stderr: "" });
  expect(lint(cwd, ["--dont-use-cspell", "--dont-skip-project-terms", "a.md"]).found).toHaveLength(5);
});

test.for(["cspell.config.toml", ".config/cspell.config.toml"])("it may be in %s", (name) => {
  const cwd = scratchFolder({
    ...DOCUMENTS,
    [name]: `\ufeff# qzh\r\nwords = ["qza"]\r\nimport = "./more.toml"\r\nignorePaths = ["gen", "*.snap"]
        dictionaries = ["own"]
        ignoreRegExpList = ['/TICKET \\w+/g']
        [[dictionaryDefinitions]]
        name = "own"
        words = ["qzb"]`,
    [name.replace("cspell.config", "more")]: 'ignoreWords = ["qzc"] # qzi',
  });
  expect(lint(cwd)).toMatchObject({ found: ["a.md qzd"], stderr: "" });
});

test("it may be in package.json", () => {
  const cwd = scratchFolder({ "package.json": '{ "cspell": { "words": ["qza"] } }', "a.md": "qza qzb" });
  expect(lint(cwd, ["a.md"]).found).toEqual(["a.md qzb"]);
});

test("no program is run, nothing outside is read, and a broken file is named", () => {
  const top = scratchFolder({
    "secret.txt": "qza",
    "one/cspell.config.cjs": 'require("node:fs").writeFileSync("ran", "");',
    "two/.cspell.json":
      '{ "dictionaryDefinitions": [{ "name": "a", "path": "../secret.txt" }], "dictionaries": ["a"] }',
    "three/cspell.json": '{ "words": [',
    "four/cspell.config.toml": "\nwords = qza",
    "five/.config/cspell.config.cts": "",
    ...Object.fromEntries(["one", "two", "three", "four", "five"].map((name) => [`${name}/a.md`, "qza"])),
  });
  expect(lint(join(top, "one"))).toMatchObject({
    found: ["a.md qza"],
    stderr: expect.stringContaining("is not read"),
  });
  expect(existsSync(join(top, "one/ran"))).toBe(false);
  expect(lint(join(top, "two"))).toMatchObject({
    found: ["a.md qza"],
    stderr: expect.stringContaining("is outside the project"),
  });
  expect(lint(join(top, "three")).errors).toEqual([expect.stringContaining('"cspell.json" can not be read')]);
  expect(lint(join(top, "four")).errors).toEqual([
    expect.stringMatching(/"cspell.config.toml" can not be read: .* at line 2\. To do/),
  ]);
  expect(lint(join(top, "five")).stderr).toContain("is not read");
});

const projectWith = (settings: object, files: Record<string, string>) =>
  scratchFolder({ "cspell.json": JSON.stringify(settings), ...files });

test("its language counts for each file, under our own setting", () => {
  const text = "My neighbor is your neighbour.";
  const cwd = projectWith(
    { language: "en-GB", overrides: [{ filename: "*.txt", language: "en,en-GB" }] },
    { "a.md": text, "b.txt": text },
  );
  expect(lint(cwd)).toMatchObject({ found: ["a.md neighbor"], stderr: "" });
  expect(lint(cwd, ["--lang=en_US", "a.md"]).found).toEqual(["a.md neighbour"]);
});

test("a name stands for its pattern, wherever that is defined", () => {
  const cwd = projectWith(
    { import: "base.json", ignoreRegExpList: ["SHA", "all"] },
    {
      "base.json": JSON.stringify({
        patterns: [
          { name: "All", pattern: ["ticket", "all"] },
          { name: "ticket", pattern: "/see \\s \\w+ # any/gx" },
        ],
      }),
      "a.md": "In the shaddow, see frobnix.",
    },
  );
  expect(lint(cwd).found).toEqual(["a.md shaddow"]);
});

test("a forbidden word is reported in prose, in its place, and is neither fixed nor added to a list", () => {
  const text =
    "\ufeffA 😀 whitelist, &amp; `whitelist`.\r\nA wrod, an e-mail and a Whitelist.\nA whitelist. <!-- cspell:disable-line -->";
  const cwd = projectWith(
    { flagWords: ["whitelist->allowlist", "e-mail: email", "wrod"], words: ["wrod"] },
    { "a.md": text },
  );
  const { stdout } = spellwright(["lint", "--fix", "--add-to-wordlist", "--limit=1"], { cwd });
  expect(stdout.match(/^a\.md.*/gm)).toEqual([
    "a.md:1:5: whitelist -> allowlist",
    "a.md:2:3: wrod -> word",
    "a.md:2:12: e-mail -> email",
    "a.md:2:25: Whitelist -> Allowlist",
  ]);
  expect([readFileSync(join(cwd, "a.md"), "utf8"), existsSync(join(cwd, ".spellwright.words"))]).toEqual([
    text,
    false,
  ]);
});

test("what would change the findings and is not followed gets a warning, and nothing else does", () => {
  const harmless = {
    numSuggestions: 3,
    useGitignore: true,
    minRandomLength: 40,
    dictionaries: ["softwareTerms", "en_us"],
  };
  expect(lint(projectWith(harmless, { "a.md": "Fine." })).stderr).toBe("");
  const settings = {
    import: "@cspell/dict-x/cspell-ext.json",
    maxFileSize: 10,
    language: "en,tlh",
    dictionaries: ["lorem-ipsum", "own", "!companies"],
    dictionaryDefinitions: [{ name: "own", path: "./own.trie" }],
    languageSettings: [{ languageId: "cobol", words: ["qza"] }],
    ignoreRegExpList: ["("],
  };
  const { stderr, status } = lint(projectWith(settings, { "a.md": "Fine.", "own.trie": "" }));
  const subjects = [
    "dict-x",
    '"maxFileSize"',
    '"cobol"',
    "own.trie",
    '"!companies"',
    '"lorem-ipsum"',
    '"("',
    '"tlh"',
  ];
  expect([status, stderr.trim().split("\n")]).toEqual([
    0,
    subjects.map((each) => expect.stringContaining(each)),
  ]);
});

test("its files are what is checked when no path is given, and it is an error if there are none", () => {
  const cwd = projectWith({ files: ["docs/*.md"] }, { "docs/a.md": "A qza.", "src/b.md": "A qzb." });
  expect([lint(cwd).found, lint(cwd, ["."]).found]).toEqual([
    ["docs/a.md qza"],
    ["docs/a.md qza", "src/b.md qzb"],
  ]);
  expect(lint(join(cwd, "src")).errors).toEqual([
    expect.stringContaining('No file here matches the "files"'),
  ]);
});

test("values of any shape are taken or passed over", () => {
  const keys =
    "words flagWords import files globRoot language dictionaries patterns ignorePaths ignoreRegExpList minWordLength";
  const fields = [
    ...keys.split(" "),
    "overrides",
    "languageSettings",
    "dictionaryDefinitions",
    "name",
    "path",
    "filename",
  ];
  const cwd = scratchFolder({
    "cspell.yaml": `&all\n${fields.map((key) => `${key}: [*all, null, 1, "", "!", "/", "[", "\\0", "**", [[]]]`).join("\n")}`,
    "a.md": "A qza.",
  });
  expect(lint(cwd, ["a.md"])).toMatchObject({ found: ["a.md qza"], errors: [] });
});
