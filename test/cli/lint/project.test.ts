import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { atHome, scratchFolder, writeFiles } from "../../support/files.ts";
import { lint } from "../../support/lint.ts";

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

describe("project files", () => {
  test("they are found upwards from each document, and an inner one adds to the outer", () => {
    const folder = scratchFolder({
      ".spellwright.words": "# ours\nwrod\n",
      ".spellwright.conf": "ignore 3\n",
      "a.txt": "wrod teh frobnik helloKatt",
      "sub/.spellwright.words": "frobnik\n",
      "sub/.spellwright.conf": "camel-case\n",
      "sub/deep/b.txt": "Wrod teh frobnik helloCat helloKatt tomorow",
    });
    expect(lint(folder).found).toEqual([
      "a.txt frobnik",
      "sub/deep/b.txt helloKatt",
      "sub/deep/b.txt tomorow",
    ]);
    expect(lint(join(folder, "sub/deep")).found).toEqual(["b.txt helloKatt", "b.txt tomorow"]);
  });

  test("the search stops at the top of a repository", () => {
    const folder = scratchFolder({ ".spellwright.words": "wrod", "r/.git": "", "r/a.txt": "wrod" });
    expect(lint(folder).found).toEqual(["r/a.txt wrod"]);
  });

  test("the project goes over the user's files, and the command line over the project", () => {
    writeFiles(atHome(), { ".aspell.conf": "ignore 9\n" });
    const folder = scratchFolder({ ".spellwright.conf": "ignore 3\n", "a.txt": "teh wrod" });
    expect(lint(folder).found).toEqual(["a.txt wrod"]);
    expect(lint(folder, ["-W1"]).found).toEqual(["a.txt teh", "a.txt wrod"]);
  });

  test("they may be saved as Windows saves them", () => {
    const folder = scratchFolder({
      ".spellwright.conf": utf16("ignore 3\r\nadd-wordlists lists/more.txt\r\n"),
      ".spellwright.words": utf16("wrod\r\n"),
      "lists/more.txt": Buffer.from("frobnïk\r\n", "latin1"),
      "docs/a.txt": "teh wrod frobnïk",
    });
    expect(lint(join(folder, "docs"))).toMatchObject({ status: 0, files: 1 });
  });

  test.each([
    ["add-filter-path .", 'A project\'s file may not set "filter-path".'],
    ["lset-filter-path .", 'A project\'s file may not set "filter-path".'],
    ["F-Filter-Path .", 'A project\'s file may not set "filter-path".'],
    ["personal /tmp/words", 'A project\'s file may not set "personal".'],
    ["cache-dir cache", 'A project\'s file may not set "cache-dir".'],
    ["per-conf other.conf", 'A project\'s file may not set "per-conf".'],
    ["master /etc/passwd", 'A project\'s file may not set "master".'],
    ["add-filter ./mine.js", 'the value of "filter" must be a name, not a path.'],
    ["mode ../mine", 'the value of "mode" must be a name, not a path.'],
    ["add-wordlists /etc/passwd", "It is outside the project."],
    ["lset-wordlists a.txt:/etc/passwd", "Name each file on a line of its own"],
    ["rem-exclude a.txt", 'write "exclude !PATTERN".'],
    ["ignroe 3", 'The key "ignroe" is unknown. Did you mean "ignore"?'],
    ["ignore many", 'The value "many" is not a positive integer'],
  ])("%s is refused, with its file and line", (line, message) => {
    const folder = scratchFolder({
      "bad/.spellwright.conf": `# first\n${line}\n`,
      "bad/a.txt": "wrod",
      "bad/b.txt": "wrod",
      "good/c.txt": "wrod",
    });
    const { status, errors, found } = lint(folder);
    expect([status, found]).toEqual([2, ["good/c.txt wrod"]]);
    expect(errors).toEqual([expect.stringMatching(/^bad\/\.spellwright\.conf:2: /)]);
    expect(errors[0]).toContain(message);
  });

  test.each([".spellwright.conf", ".spellwright.words"])(
    "%s may not be a link out of the project",
    (name) => {
      const [folder, outside] = [scratchFolder({ "a.txt": "wrod" }), scratchFolder({ secret: "hidden\n" })];
      symlinkSync(join(outside, "secret"), join(folder, name));
      const { status, stderr } = lint(folder, ["--add-to-wordlist", "a.txt"]);
      expect(status).toBe(2);
      expect(stderr).toBe(
        `Error: The file "${name}" can not be opened for reading. It is outside the project.\n`,
      );
      expect(readFileSync(join(outside, "secret"), "utf8")).toBe("hidden\n");
    },
  );
});

describe("--add-to-wordlist", () => {
  const wordsOf = (folder: string) => readFileSync(join(folder, ".spellwright.words"));

  test("it starts a list at the top of the repository, after which the check passes", () => {
    const folder = scratchFolder({
      ".git": "",
      "docs/a.txt": "qzx Qzx QZX zorp's, Frobnik qZx qzïvve qz’tt",
    });
    const { status, stderr } = lint(join(folder, "docs"), ["--add-to-wordlist", "--dont-skip-code-words"]);
    expect([status, stderr]).toEqual([0, `Added 6 words to ${folder}/.spellwright.words.\n`]);
    expect(String(wordsOf(folder))).toBe("Frobnik\nqz’tt\nqzïvve\nqzx\nqZx\nzorp's\n");
    expect(lint(folder).status).toBe(0);
  });

  test("it keeps the list's words, encoding and line ends", () => {
    const folder = scratchFolder({ ".spellwright.words": utf16("# ours\r\nzorp"), "a.txt": "zorp qzx" });
    lint(folder, ["--add-to-wordlist"]);
    expect(wordsOf(folder)).toEqual(utf16("# ours\r\nzorp\r\nqzx\r\n"));
  });

  test("it leaves a list alone whose encoding can not hold a word", () => {
    const list = Buffer.from("zörp\n", "latin1");
    const folder = scratchFolder({ ".spellwright.words": list, "a.txt": "qződ" });
    const { status, errors } = lint(folder, ["--add-to-wordlist"]);
    expect([status, wordsOf(folder)]).toEqual([2, list]);
    expect(errors[0]).toContain('can not hold "qződ". Save it as UTF-8.');
  });

  test("it adds the user's personal words too, which others do not have", () => {
    writeFiles(atHome(), { ".aspell.en.pws": "personal_ws-1.1 en 1\nqzx\n" });
    const folder = scratchFolder({ "a.txt": "qzx" });
    expect(lint(folder).status).toBe(0);
    lint(folder, ["--add-to-wordlist"]);
    expect(String(wordsOf(folder))).toBe("qzx\n");
  });

  test("a folder elsewhere that is no project gets one list, at its top", () => {
    const folder = scratchFolder({ "a/a.txt": "qzx", "b/b.txt": "qza" });
    expect(lint(scratchFolder(), ["--add-to-wordlist", folder]).status).toBe(0);
    expect(String(wordsOf(folder))).toBe("qza\nqzx\n");
  });

  test("it makes no file when nothing is misspelled", () => {
    const folder = scratchFolder({ "a.txt": "word" });
    expect(lint(folder, ["--add-to-wordlist"]).status).toBe(0);
    expect(existsSync(join(folder, ".spellwright.words"))).toBe(false);
  });
});
