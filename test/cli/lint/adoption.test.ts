import { existsSync, linkSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run, spellwright } from "../../support/command.ts";
import { scratchFolder } from "../../support/files.ts";
import { lint } from "../../support/lint.ts";

const read = (cwd: string, name: string) => readFileSync(join(cwd, name), "utf8");

test("a file has the same findings alone as with its project, whose other files have a say", () => {
  const cwd = scratchFolder({
    ".git/HEAD": "",
    ".gitignore": "out/",
    "docs/a.md": "A frobnix, a quuxle, a zorblat and a blorptex.",
    "docs/b.md": "A frobnix and a zorblat.",
    "c.txt": "Frobnix.",
    "src/d.py": "def make_quuxle(): pass",
    "out/e.md": "A zorblat and a `blorptex`.",
  });
  const inA = ["docs/a.md zorblat", "docs/a.md blorptex"];
  expect(lint(cwd).found).toEqual([...inA, "docs/b.md zorblat"]);
  expect(lint(cwd, ["docs/a.md", "--jobs=2"]).found).toEqual(inA);
  expect(lint(cwd, ["docs/a.md", "out/e.md"]).found).toEqual(inA);
  expect(lint(join(cwd, "docs"), ["a.md"]).found).toEqual(["a.md zorblat", "a.md blorptex"]);
});

test("a file that is passed over gets one line, and does not fail the check", () => {
  const cwd = scratchFolder({ "a.ps": "%!PS\nqzx qzy" });
  expect(spellwright(["lint"], { cwd })).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(/^Note: a.ps: Not checked: it is data/),
  });
  expect(lint(cwd)).toMatchObject({ files: 0, skipped: [{ file: "a.ps", reason: "data" }] });
});

test("among many findings, the summary counts the likely typos", () => {
  const cwd = scratchFolder({
    "a.md": `${"This is the Zorblat that we have. ".repeat(20)} We recieve the the mail.`,
  });
  expect(spellwright(["lint"], { cwd }).stderr).toBe(
    "Checked 1 file: 21 misspellings, 1 doubled word.\n1 of them is a likely typo. To see only likely typos, give --report typos.\n",
  );
  expect(lint(cwd, ["--report", "typos"]).misspellings).toMatchObject([
    { word: "recieve", kind: "misspelling" },
    { word: "the", kind: "doubled" },
  ]);
});

describe("--fix and --diff", () => {
  const TEXT = "«So»: we recieve the the mail.\r\n\r\nZorblat too.\r\n1\r\n2\r\n3\r\n4\r\n5\r\nIt occured";
  const RIGHT = TEXT.replace("recieve the", "receive").replace("occured", "occurred");

  test.for(["utf8", "latin1", "utf16le"] as const)(
    "--fix changes only the words in %s, and reports what is left",
    (encoding) => {
      const bytes = (text: string) => Buffer.from((encoding === "latin1" ? "" : "\ufeff") + text, encoding);
      const cwd = scratchFolder({ "a.md": bytes(TEXT) });
      const { mode } = statSync(join(cwd, "a.md"));
      const { found, status, stderr } = lint(cwd, ["--fix"]);
      expect([found, status]).toEqual([["a.md Zorblat"], 1]);
      expect(stderr).toContain("Fixed a.md:1:10: recieve -> receive\n");
      expect(readFileSync(join(cwd, "a.md"))).toEqual(bytes(RIGHT));
      expect([statSync(join(cwd, "a.md")).mode, existsSync(join(cwd, "a.md.bak"))]).toEqual([mode, false]);
    },
  );

  test("a slip that another file's code has is reported, and not fixed", () => {
    const cwd = scratchFolder({ "a.md": "We recieve it.", "b.py": "def recieve(): pass" });
    expect([lint(cwd, ["--fix"]).found, read(cwd, "a.md")]).toEqual([["a.md recieve"], "We recieve it."]);
  });

  test.for([
    ["b.md", "See [this](docs/a.md#what-occured)."],
    ["mkdocs.yml", "nav: [a.md#what-occured]"],
    ["old/b.md", "See [[a#What occured]]."],
  ])("a heading that %s links to is not fixed", ([name, link]) => {
    const files = {
      ".git/HEAD": "",
      ".spellwright.conf": "exclude old/",
      [name]: link,
      "c.md": "We recieve it.",
    };
    const cwd = scratchFolder({ ...files, "docs/a.md": "# What occured\n\n# How to recieve\n" });
    lint(join(cwd, "docs"), ["--fix", "a.md"]);
    expect(read(cwd, "docs/a.md")).toBe("# What occured\n\n# How to receive\n");
  });

  test("--fix keeps a backup if it is asked to, and refuses standard input", () => {
    const cwd = scratchFolder({ "a.md": "We recieve it." });
    expect(spellwright(["lint", "--fix", "--backup"], { cwd }).status).toBe(0);
    expect([read(cwd, "a.md"), read(cwd, "a.md.bak")]).toEqual(["We receive it.", "We recieve it."]);
    expect(spellwright(["lint", "--fix", "-"], { cwd }).stderr).toContain("--fix needs files");
  });

  test("--fix leaves a file that has changed since it was surveyed", () => {
    const cwd = scratchFolder({ "a.md": "We recieve it.", "a.md.bak": "They recieve more." });
    // The backup of the first file changes the second.
    symlinkSync("a.md.bak", join(cwd, "b.md"));
    const { status, stderr } = spellwright(["lint", "--fix", "--backup", "a.md", "b.md"], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('"b.md" was changed')]);
    expect(read(cwd, "b.md")).toBe("We recieve it.");
  });

  test.for([linkSync, symlinkSync])(
    "--fix mends a file of two names once, and mixes up no two files",
    (link) => {
      const cwd = scratchFolder({ "a.md": "It occured, and we recieve it.", "c.md": "They recieve more." });
      link(join(cwd, "a.md"), join(cwd, "b.md"));
      const { status, stderr } = spellwright(["lint", "--fix", "a.md", "b.md", "c.md"], { cwd });
      expect([status, stderr]).toEqual([0, expect.stringContaining("Fixed 3 words in 2 files.")]);
      expect(["b.md", "c.md"].map((name) => read(cwd, name))).toEqual([
        "It occurred, and we receive it.",
        "They receive more.",
      ]);
    },
  );

  test("--diff changes nothing, and git applies it", () => {
    const cwd = scratchFolder({ "my docs/a.md": TEXT });
    const { bytes, status } = spellwright(["lint", "--diff"], { cwd });
    expect([status, read(cwd, "my docs/a.md")]).toEqual([1, TEXT]);
    expect(run("git", ["apply", "--whitespace=nowarn"], { cwd, input: bytes }).stderr).toBe("");
    expect(read(cwd, "my docs/a.md")).toBe(RIGHT);
    expect(spellwright(["lint", "--diff"], { cwd })).toMatchObject({ status: 0, stdout: "" });
  });

  test("--diff names a file that it must leave out, and patches a linked one once", () => {
    const top = scratchFolder({ "out.md": "We recieve it.", "in/a.md": "We recieve it.\n::error::no\n" });
    const cwd = join(top, "in");
    symlinkSync("a.md", join(cwd, "b.md"));
    expect(spellwright(["lint", "--diff", "b.md", "a.md", "../out.md"], { cwd })).toMatchObject({
      status: 1,
      stdout:
        "--- a/a.md\n+++ b/a.md\n@@ -1,2 +1,2 @@\n-We recieve it.\n-::error::no\n+We receive it.\n+::error::no\n",
      stderr:
        `Note: ${top}/out.md: Not in the patch: it is outside the current folder.\n` +
        `Would fix ${top}/out.md:1:4: recieve -> receive\nWould fix 2 words in 2 files.\n`,
    });
  });
});

test("--add-to-wordlist leaves likely typos out, and says so", () => {
  const cwd = scratchFolder({ "a.md": "Zorblat will recieve it." });
  const { found, stderr } = lint(cwd, ["--add-to-wordlist"]);
  expect([found, read(cwd, ".spellwright.words")]).toEqual([["a.md recieve"], "Zorblat\n"]);
  expect(stderr).toContain("Left out 1 likely typo: recieve.");
});

test("in another language, a likely typo is one slip from a word, in three files too", () => {
  const dictionary = { "qaa.aff": "SET UTF-8\n", "qaa.dic": "3\ndas\nBeispiel\nvon\n" };
  const master = `--master=${join(scratchFolder(dictionary), "qaa.dic")}`;
  const cwd = scratchFolder({ "a.md": "Das Beispeil von Quorvex.", "b.md": "Beispeil", "c.md": "Beispeil" });
  const typos = ["a.md Beispeil", "b.md Beispeil", "c.md Beispeil"];
  expect(lint(cwd, [master, "--report=typos"]).found).toEqual(typos);
  expect(lint(cwd, [master, "--add-to-wordlist"]).found).toEqual(typos);
  expect(read(cwd, ".spellwright.words")).toBe("Quorvex\n");
});

test("--force-exclude passes over a named file that a walk would", () => {
  const files = { "gen/x/a.md": "qza", "b.log": "qzb", "c.md": "qzc", "d.md": "qzd", "gen2/keep.md": "qze" };
  const cwd = scratchFolder({
    ".spellwright.conf": "exclude gen/\nexclude gen2/*\nexclude !keep.md",
    ".gitignore": "*.log",
    ...files,
  });
  const args = ["--exclude=d.md", ...Object.keys(files), "gen"];
  expect(lint(cwd, args).found).toHaveLength(5);
  expect(lint(cwd, ["--force-exclude", ...args]).found).toEqual(["c.md qzc", "gen2/keep.md qze"]);
});

describe("patterns", () => {
  test("hide what they match, from the project's file and the command line", () => {
    const cwd = scratchFolder({
      ".spellwright.conf": String.raw`add-ignore-patterns ^Signed-off-by:\s.*`,
      "a.txt": "qza\nSigned-off-by: Qzb\n«qzc\nqzd» qze qzf",
    });
    expect(lint(cwd, ["--add-ignore-patterns=/«.*?»/s", "--add-ignore-patterns=/QZF/i"]).found).toEqual([
      "a.txt qza",
      "a.txt qze",
    ]);
    expect(lint(cwd, ["--ignore-patterns=("]).errors).toEqual([
      expect.stringContaining('The pattern "(" can not be used. Unterminated group'),
    ]);
  });
});

test("list keeps Aspell's verdicts, and says that a key of lint's does not change them", () => {
  expect(spellwright(["list", "--report", "typos"], { input: "A subdirectory, 10px." })).toMatchObject({
    stdout: "subdirectory\npx\n",
    stderr: 'Warning: --report has an effect only on "lint" and "lsp".\n',
  });
});
