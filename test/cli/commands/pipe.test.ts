import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI, run, spellwright } from "../../support/command.ts";
import { pair } from "../../support/dictionaries.ts";
import { atHome, scratchFolder } from "../../support/files.ts";

/** The lines after the version line. */
function answers(input: string | Uint8Array, ...args: string[]) {
  return spellwright(["-a", ...args], { input })
    .stdout.split("\n")
    .slice(1, -1);
}

const marks = (input: string | Uint8Array, ...args: string[]) => answers(input, "--dont-suggest", ...args);

describe("replies", () => {
  test("each word gets a line, and each line a blank one", () => {
    expect(answers("hello definately\n^qqqqqqqqqqqqzzzzzzzzzzxxxxxx\n", "--limit=1")).toEqual([
      ...["*", "& definately 1 6: definitely", ""],
      ...["# qqqqqqqqqqqqzzzzzzzzzzxxxxxx 1", ""],
    ]);
  });

  test("joined words get -, and a guess at an affix gets ?", () => {
    expect(marks("hellocat\n", "-C")).toEqual(["-", ""]);
    expect(marks("catly\n", "-m")).toEqual(["? catly 0 0: cat+ly", ""]);
  });

  test("--reverse puts the likeliest suggestion last", () => {
    const [usual, reversed] = [[], ["--reverse"]].map((args) =>
      answers("wrod\n", ...args)[0]
        .split(/[:,] /)
        .slice(1),
    );
    expect(usual.length).toBeGreaterThan(1);
    expect(reversed).toEqual(usual.toReversed());
  });

  test("offsets count characters, or bytes", () => {
    expect(marks("!\n^é😀 wrod\n")).toEqual(["# wrod 4", ""]);
    expect(marks("!\n^é😀 wrod\n", "--byte-offsets")).toEqual(["# wrod 8", ""]);
  });

  test("a line that is not UTF-8 is answered in its own bytes", () => {
    const { bytes } = spellwright(["-a", "--dont-suggest"], { input: Buffer.from("^wröd\n", "latin1") });
    expect(bytes.toString("latin1")).toContain("\n# wröd 1\n");
  });
});

describe("requests", () => {
  test("* and & add personal words, which only # saves, and @ a session word", () => {
    expect(marks("*Zorp\n&FROB\n@wrod\nZorp frob wrod zorp\n$$pp\n$$ps\n#\n*later\n")).toEqual([
      ...["*", "*", "*", "# zorp 15", ""],
      ...["2: Zorp, frob", "1: wrod"],
    ]);
    expect(readFileSync(atHome(".aspell.en.pws"), "utf8").split("\n").slice(1, -1).sort()).toEqual([
      "Zorp",
      "frob",
    ]);
  });

  test("! and % turn terse mode on and off, and ~ does nothing", () => {
    expect(marks("!\nhello\n~tex\n%\nhello\n")).toEqual(["", "*", ""]);
  });

  test("$$cs takes effect at once, and $$cr and $$l read", () => {
    expect(marks("$$cs ignore,4\nwrod\n$$cr ignore\n$$l\n")).toEqual(["*", "", "4", "en"]);
  });

  test("$$ra puts a replacement first", () => {
    expect(answers("$$ra wrod,zebra\nwrod\n")[0]).toMatch(/^& wrod \d+ 0: zebra, /);
  });

  test("piped text can not choose where code is loaded from", () => {
    const { stderr } = spellwright(["-a"], { input: "$$cs add-filter-path,.\n$$cs ADD-FILTER-PATH,.\n" });
    expect(stderr.match(/^Error: /gm)).toHaveLength(2);
  });
});

describe("keeping step with the client", () => {
  test("each answer comes before the next line is sent", async () => {
    const child = spawn(process.execPath, [CLI, "-a", "--dont-suggest"]);
    onTestFinished(() => void child.kill());
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const next = async () => (await lines.next()).value as string;
    expect(await next()).toMatch(
      /^@\(#\) International Ispell Version 3\.1\.20 \(but really Aspell 0\.60\.8\)/,
    );
    for (const [request, answer] of [
      ["a\n", "*"],
      ["^wrod\r\n", "# wrod 1"],
    ]) {
      child.stdin.write(request);
      expect([await next(), await next()]).toEqual([answer, ""]);
    }
  });

  test("no character but a line feed ends a request", () => {
    expect(marks("!\n^a\rwrod\0\u2028teh\n^\ufeffwrod")).toEqual(["# wrod 3", "# teh 9", "", "# wrod 2", ""]);
  });

  test("a line longer than a read gets one answer", () => {
    expect(marks(`!\n${"é ".repeat(100_000)}wrod\n`)).toEqual(["# wrod 200000", ""]);
  });

  test("a request that fails is told of, and $$cr still answers", () => {
    const { status, stdout, stderr } = spellwright(["-a"], { input: "*a b\n$$cr nonsense\n$$ra x\nhello\n" });
    expect([status, stdout.split("\n").slice(1)]).toEqual([0, ["", "*", "", ""]]);
    expect(stderr.match(/^Error: /gm)).toHaveLength(3);
  });

  test("a warning is kept from a client that would read it as an answer", () => {
    const input = "$$nonsense\nhello\n";
    expect(spellwright(["-a", "-S"], { input }).stderr.match(/^Warning: /gm)).toHaveLength(2);
    const merged = run("sh", ["-c", '"$0" "$1" -a -S 2>&1', process.execPath, CLI], { input });
    expect(merged.stdout).toMatch(/^@\(#\).*\n\*\n\n$/);
  });

  test("a wide encoding is refused at the start", () => {
    expect(spellwright(["-a", "--encoding=ucs-2"])).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining('The encoding "ucs-2" is not supported.'),
    });
  });
});

test("a suggestion leaves out a dot that the line has, and a word is made lower case as its language does it", () => {
  const dictionary = join(
    scratchFolder({ ...pair("tr", "vb."), "tr.aff": "SET UTF-8\nWORDCHARS .\n" }),
    "tr.dic",
  );
  expect(answers("vbb. vbb\n&IŞIK\n$$pp\n", "-d", dictionary)).toEqual([
    "& vbb 1 0: vb",
    "& vbb 1 5: vb.",
    "",
    "1: ışık",
  ]);
});
