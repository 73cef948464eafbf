import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../../support/command.ts";
import { type Files, scratchFolder } from "../../support/files.ts";
import { lint } from "../../support/lint.ts";

/** A repository in which each of `documents` has one misspelling. */
function repository(documents: string[], others: Files = {}) {
  return scratchFolder({
    ".git/HEAD": "wrod",
    ...Object.fromEntries(documents.map((name) => [name, "wrod\n"])),
    ...others,
  });
}

function checked(cwd: string, ...args: string[]) {
  return lint(cwd, args).misspellings.map(({ file }) => file);
}

describe("the files that are checked", () => {
  test("a folder is walked in order of name, hidden folders too", () => {
    const folder = repository(["b.txt", "a/z.txt", ".github/c.txt"]);
    expect(checked(folder)).toEqual([".github/c.txt", "a/z.txt", "b.txt"]);
  });

  test("a file that is given twice is checked once", () => {
    expect(checked(repository(["a.txt"]), "a.txt", ".", "./a.txt", "*.txt")).toEqual(["a.txt"]);
  });

  test.each([
    ["*.txt", ["a.txt"]],
    ["**/*.txt", ["a.txt", "docs/b.txt", "docs/deep/c.txt"]],
    ["docs/*.{txt,text}", ["docs/b.txt", "docs/d.text"]],
    ["./*/*/?.txt", ["docs/deep/c.txt"]],
    ["{docs/deep,none}/*", ["docs/deep/c.txt"]],
  ])("the glob %s", (glob, expected) => {
    expect(checked(repository(["a.txt", "docs/b.txt", "docs/deep/c.txt", "docs/d.text"]), glob)).toEqual(
      expected,
    );
  });

  test("a name that looks like a glob is a name if there is such a file", () => {
    expect(checked(repository(["[id].txt", "i.txt"]), "[id].txt")).toEqual(["[id].txt"]);
  });

  test("standard input is -", () => {
    expect(lint(repository([]), ["-"], { input: "a wrod\n" }).found).toEqual(["<stdin> wrod"]);
  });

  test("a binary file is passed over in a folder, and is an error if it or its kind was named", () => {
    const folder = repository([], {
      "a.png": Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR wrod", "latin1"),
      "a.pdf": "%PDF-1.4\n1 0 obj (One wrod) endobj",
      "big.bin": `\0\x01${"wrod ".repeat(5000)}`,
    });
    expect(lint(folder)).toMatchObject({ status: 0, files: 0, stderr: "" });
    expect(lint(folder, ["**/*"])).toMatchObject({ status: 0, files: 0, stderr: "" });
    for (const [name, ...args] of [
      ["a.png", "a.png"],
      ["a.pdf", ".", "a.pdf"],
      ["big.bin", ".", "**/*.bin"],
    ])
      expect(lint(folder, args)).toMatchObject({
        status: 2,
        errors: [`The file "${name}" is binary, not text.`],
      });
  });

  test("a document with a stray zero byte is not taken for binary", () => {
    const folder = repository([], { "a.txt": "This line has a wrod\0 in the middle of it.\n" });
    expect(lint(folder).found).toEqual(["a.txt wrod"]);
  });

  test("a walk follows no link and opens no named pipe, but a link that is named is followed", () => {
    const [folder, outside] = [repository(["a.txt"]), repository(["secret.txt"])];
    symlinkSync(folder, join(folder, "circle"));
    symlinkSync(join(outside, "secret.txt"), join(folder, "link.txt"));
    run("mkfifo", [join(folder, "fifo")]);
    expect(checked(folder)).toEqual(["a.txt"]);
    expect(checked(folder, "link.txt")).toEqual(["link.txt"]);
  });

  test("what can not be read is an error, and the rest is still checked", () => {
    const folder = repository(["z.txt"]);
    symlinkSync("loop", join(folder, "loop"));
    const { status, found, errors } = lint(folder, ["absent.txt", "loop", "*.rst", "/dev/zero", "z.txt"]);
    expect([status, found]).toEqual([2, ["z.txt wrod"]]);
    expect(errors).toEqual([
      'The file "absent.txt" can not be opened for reading. No such file or directory.',
      'The file "loop" can not be opened for reading. Too many symbolic links encountered.',
      'No file matches "*.rst".',
      'The file "/dev/zero" can not be opened for reading. It is a device.',
    ]);
  });
});

describe("ignore rules", () => {
  test(".gitignore holds at each level, and the inner overrules the outer", () => {
    const folder = repository(
      ["a.log", "build/b.txt", "sub/c.log", "sub/build/d.txt", "sub/e.txt", "f.txt"],
      {
        ".gitignore": "\ufeff*.log\r\nbuild/\r\n",
        "sub/.gitignore": "!c.log\n!build/\n/e.txt\n",
        ".git/info/exclude": "f.txt\n",
      },
    );
    expect(checked(folder)).toEqual(["sub/build/d.txt", "sub/c.log"]);
  });

  test("the repository's rules hold when the check starts below its top", () => {
    const folder = repository(["docs/a.txt", "docs/b.txt"], { ".gitignore": "/docs/a.txt\n" });
    expect(checked(join(folder, "docs"))).toEqual(["b.txt"]);
    expect(checked(folder, "docs/*.txt")).toEqual(["docs/b.txt"]);
  });

  test("rules from outside the repository, or above a folder that is in none, do not hold", () => {
    const folder = scratchFolder({
      ".gitignore": "*\n",
      "r/.git": "",
      "r/a.txt": "wrod",
      "plain/b.txt": "wrod",
    });
    expect(checked(join(folder, "r"))).toEqual(["a.txt"]);
    expect(checked(join(folder, "plain"))).toEqual(["b.txt"]);
  });

  test("a file or a folder that is named is checked though it is ignored", () => {
    const folder = repository(["out [1]/a.txt", "out [1]/b.log", "c.log"], {
      ".gitignore": "out*/\n*.log\n",
    });
    expect(checked(folder, "out [1]", "c.log")).toEqual(["out [1]/a.txt", "c.log"]);
  });

  test("generated files are passed over unless the project takes them back in", () => {
    const documents = ["node_modules/a/b.txt", "yarn.lock", "c.txt.bak"];
    expect(checked(repository(documents))).toEqual([]);
    expect(checked(repository(documents, { ".spellwright.conf": "exclude !*.bak" }))).toEqual(["c.txt.bak"]);
  });

  test("a project's patterns are relative to its file, and add up", () => {
    const folder = repository(["a.txt", "sub/a.txt", "sub/b.txt", "sub/c.txt"], {
      "sub/.spellwright.conf": "exclude /a.txt\nexclude b.txt # a comment\n",
    });
    expect(checked(folder)).toEqual(["a.txt", "sub/c.txt"]);
  });

  test("every --exclude counts, over whatever the project says", () => {
    const folder = repository(["a.txt", "sub/b.txt", "c.txt"], { "sub/.gitignore": "!b.txt" });
    expect(checked(folder, "--exclude", "a.txt", "--exclude=b.txt")).toEqual(["c.txt"]);
  });
});
