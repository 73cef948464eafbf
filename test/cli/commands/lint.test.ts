import { describe, expect, test } from "vitest";
import { spellwright } from "../../support/command.ts";
import { type Files, scratchFolder } from "../../support/files.ts";
import { lint } from "../../support/lint.ts";

function report(files: Files, ...args: string[]) {
  return spellwright(["lint", ...args], { cwd: scratchFolder(files) });
}

describe("the report for people", () => {
  test("it gives the place, the suggestions, and the line with the word marked under wide characters", () => {
    const { status, stdout, stderr } = report(
      { "a.txt": "Fine.\r\n\t日本 a\tdefinately b\r\n" },
      "--limit=1",
    );
    expect(stdout.split("\n")).toEqual([
      "a.txt:2:7: definately -> definitely",
      "  | 日本 a definately b",
      "  |        ^^^^^^^^^^",
      "",
    ]);
    expect([status, stderr]).toEqual([1, "Checked 1 file: 1 misspelling.\n"]);
  });

  test("a clean run exits with 0 and prints only its summary", () => {
    expect(report({ "a.txt": "word", "empty.txt": "" })).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "Checked 2 files: no misspellings.\n",
    });
  });

  test("only the part of a long line around the word is shown", () => {
    const filler = "😀 ".repeat(5000);
    const [, excerpt] = report({ "a.txt": `${filler}wrod ${filler}` }).stdout.split("\n");
    expect(excerpt).toMatch(/^ {2}\| \.\.\. ?(😀 ){20,30}wrod( 😀){20,30} ?\.\.\.$/u);
  });
});

describe("the reports for programs", () => {
  const files = { "a, b.txt": "😀 definately" };

  test("json counts columns in characters", () => {
    expect(JSON.parse(report(files, "--format", "json", "--limit=1").stdout)).toEqual({
      misspellings: [
        {
          file: "a, b.txt",
          line: 1,
          column: 3,
          endColumn: 13,
          word: "definately",
          suggestions: ["definitely"],
          kind: "misspelling",
        },
      ],
      files: 1,
      skipped: [],
      errors: [],
    });
  });

  test("sarif has a result for each misspelling, and tells of errors", () => {
    const { version, runs } = JSON.parse(report(files, "--format=sarif", ".", "absent").stdout);
    expect(version).toBe("2.1.0");
    expect(runs).toMatchObject([
      {
        tool: { driver: { name: "Spellwright", version: expect.stringMatching(/^\d+\.\d+\.\d+$/) } },
        columnKind: "unicodeCodePoints",
        invocations: [{ executionSuccessful: false, toolExecutionNotifications: [{ level: "error" }] }],
      },
    ]);
    expect(runs[0].results).toHaveLength(1);
    expect(runs[0].results[0].locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: "a%2C%20b.txt" },
      region: { startLine: 1, startColumn: 3, endColumn: 13 },
    });
  });

  test("github gets one workflow command for each", () => {
    expect(report(files, "--format=github", "--limit=1").stdout).toBe(
      '::warning file=a%2C b.txt,line=1,col=3,endColumn=12,title=Misspelling::"definately" is misspelled. Suggestions: definitely\n',
    );
  });
});

describe("a document's text and name stay text", () => {
  const name = "::error::a\n::error::\x1b[2J\x9b%0A##[group].txt";
  const files = { [name]: "::error:: wrod \x1b]0;a\x07 \u202e ##[error] \x9b" };

  test.each(["text", "json", "sarif", "github"])("in %s", (format) => {
    const { stdout, stderr } = report(files, "--format", format, ".", `${name}.absent`);
    expect(stdout).toContain("wrod");
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e|##\[/u);
    const commands = `${stdout}${stderr}`.split("\n").filter((line) => /^\s*::/.test(line));
    expect(commands).toHaveLength(format === "github" ? 2 : 0);
  });

  test("json gives the name back exactly", () => {
    expect(lint(scratchFolder(files)).misspellings[0].file).toBe(name);
  });
});

describe("modes", () => {
  const files = {
    "a.md": "`qzx` wrod\n\n<!-- aspell:off -->\nteh\n<!-- aspell:on -->\n\nzorp\n",
    "b.tex": "\\qzx{} wrod\n% aspell:off\nteh\n% aspell:on\nzorp\n",
    "c.html": "<qzx>wr&#111;d<!-- aspell:off -->teh<!-- aspell:on --> zorp",
    "d.c": "int qzx; // wrod\n// aspell:off\n// teh\n// aspell:on\n// zorp\n",
    "e.txt": "wrod\naspell:off\nteh\naspell:on\nzorp\n",
  };

  test("each file gets its own, and aspell:off works in all", () => {
    const expected = Object.keys(files).flatMap((name) => [`${name} wrod`, `${name} zorp`]);
    expect(lint(scratchFolder(files), ["--dont-skip-project-terms"]).found).toEqual(expected);
  });

  test("a project can set a filter's options without fixing the mode", () => {
    const conf = "add-tex-command mine p\nadd-html-skip aside\n";
    const folder = scratchFolder({
      ".spellwright.conf": conf,
      "a.tex": "\\mine{teh} wrod",
      "b.html": "<aside>teh</aside>",
    });
    expect(lint(folder).found).toEqual(["a.tex wrod"]);
  });

  test("the marks cover a word as it is written", () => {
    expect(report(files, "c.html", "--dont-suggest").stdout).toMatch(
      /^c.html:1:6: wrod\n.*\n {2}\| {6}\^{9}\n/,
    );
  });
});

describe("encodings", () => {
  test("each file is read in its own, and one that is guessed is named", () => {
    const { found, stderr } = lint(
      scratchFolder({
        "a.txt": Buffer.from("\ufeffwröd", "utf16le"),
        "b.txt": Buffer.from("a wröd b", "latin1"),
        "c.txt": "\ufeffwröd",
      }),
      ["--dont-skip-project-terms"],
    );
    expect(found).toEqual(["a.txt wröd", "b.txt wröd", "c.txt wröd"]);
    expect(stderr).toMatch(/^Warning: The file "b.txt" is not UTF-8, and is read as cp1252\..*\n$/);
  });

  test("--encoding is the documents', not the report's", () => {
    const { stdout } = report(
      { "a.txt": Buffer.from("wröd", "latin1") },
      "--encoding=latin1",
      "--dont-suggest",
    );
    expect(stdout).toContain("a.txt:1:1: wröd\n");
  });
});

test.each([
  [["--format=xml"], 'The format "xml" is not known. The formats are text, json, sarif, github.'],
  [["--jobs=0"], 'The value "0" of --jobs is not a number from 1 to 64.'],
  [["--nonsense"], 'The key "nonsense" is unknown.'],
  [["--format"], 'You must specify a parameter for "--format".'],
  [["--add-to-wordlist", "-"], "--add-to-wordlist needs files, not standard input."],
  [["!*.txt"], 'To leave files out, give --exclude, not "!*.txt".'],
  [["--lang=xx"], 'No word lists can be found for the language "xx".'],
])("lint %j exits with 2 and one message", (args, message) => {
  const { status, stderr } = report({ "a.txt": "word", "b.txt": "word" }, ...args);
  expect(status).toBe(2);
  expect(stderr.match(/^Error: .*/gm)).toEqual([expect.stringContaining(message)]);
});
