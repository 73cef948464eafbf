/** The same command lines and input through the real `aspell` and through ours. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { available } from "../scripts/peers.ts";
import { CLI, run } from "../test/support/command.ts";
import { scratchFolder } from "../test/support/files.ts";

/** What may differ: the suggestions, the times, our name in the version line, and advice after an error. */
function comparable(text: string): string {
  return text
    .replace(/^(& \S+) \d+ (\d+):.*/gm, "$1 $2")
    .replace(/(Time.*: )[\d.]+/g, "$1")
    .replace(/ \(Spellwright .*/, "")
    .replace(
      /^(Error: .*?)\.?(?: (?:Did you mean|There are dictionaries|This could also|The pipe takes) .*)?$/gm,
      "$1",
    );
}

/** Bytes are compared, as Latin-1. */
function transcriptOf([program, ...first]: string[], line: string, input: string | Uint8Array) {
  const home = scratchFolder();
  const env = { HOME: home, XDG_CACHE_HOME: join(process.env.HOME ?? "", "cache") };
  const { status, bytes, stderr } = run(program, [...first, ...line.split(" ")], { input, env, cwd: home });
  const saved = readdirSync(home).flatMap((name) =>
    readFileSync(join(home, name), "latin1")
      .split("\n")
      .slice(1, -1)
      .map((entry) => `${name}: ${entry}`),
  );
  const [output, errors] = [bytes.toString("latin1"), stderr].map((text) =>
    comparable(text).replaceAll(home, "~"),
  );
  return { status, output, errors, saved: saved.sort() };
}

function expectTheSame(line: string, input: string | Uint8Array): void {
  expect(transcriptOf([process.execPath, CLI], line, input)).toEqual(transcriptOf(["aspell"], line, input));
}

const lines = (...each: string[]) => `${each.join("\n")}\n`;
const MARKUP = String.raw`^\fBwrod\fP \qzx{a} <qzy> http://qzz.example/a teh`;

describe.runIf(available("aspell", "aspell-en", "aspell-de"))("as in Aspell", () => {
  test.each([
    [
      "words",
      "-a",
      lines(
        "hello wrod",
        "^wrod a\twrod",
        "Cats CATS cATS paris",
        "dogs' 'wrod' don't wrod's",
        "wr0d 12wrod",
      ),
    ],
    ["empty lines", "pipe", `${lines("", " ", "^", "wrod\r", "a\rwrod")}last wrod`],
    ["lines that look like requests", "-a", lines("^*wrod", "^#wrod", "^$$l", "$wrod", " @wrod", "^^wrod")],
    ["no suggestions", "-a", lines("zzzzzzzzzzqqqqqqqqqqxxxxxxxxx")],
    ["character offsets", "-a", lines("é wrod 日本 wröd 😀 wrod", "^“wrod”")],
    ["byte offsets", "-a --byte-offsets", lines("é wrod 日本 wröd 😀 wrod", "^“wrod”")],
    ["Latin-1", "-a --encoding=iso-8859-1", Buffer.from(lines("^« wröd » wrod"), "latin1")],
    ["terse mode", "-a", lines("!", "hello wrod", "%", "hello", "!ignored", "hello", "~tex", "~")],
    [
      "personal words",
      "-a",
      lines("*Zorp", "$$pp", "&FROB", "* wrod ", "Zorp zorp frob Frob wrod", "#", "*later"),
    ],
    ["a personal file by name", "-a -p mine", lines("*wrod", "#")],
    ["session words", "-a", lines("@wrod", "wrod Wrod WROD", "$$ps", "$$pp", "#")],
    ["words that can not be added", "-a", lines("*", "@", "*a b", "*wr0d", "@wrod'", "hello")],
    ["replacements", "-a", lines("$$ra wrod,zebra", "$$ra alot, a lot", "$$ra wrod", "#")],
    ["replacements turned off", "-a --dont-save-repl", lines("$$ra wrod,zebra", "#")],
    [
      "settings",
      "-a",
      lines("$$cs ignore,4", "wrod", "$$cr ignore", "$$csignore,1", "$$cs suggest,false", "wrod", "$$l"),
    ],
    [
      "wrong settings",
      "-a",
      lines("$$cs ignore", "$$cs nonsense,1", "$$cs ignore,x", "$$cr nonsense", "$$cr filter", "a"),
    ],
    ["joined words", "-a -C", lines("hellocat", "!", "hellocat", "%", "$$cs run-together,false", "hellocat")],
    ["camel case", "-a --camel-case", lines("helloCat")],
    ["guesses", "-a -m --dont-suggest", lines("catly childs cats wrod")],
    ["guesses for want of suggestions", "-a -P --dont-suggest", lines("catly wrod")],
    ["stems", "-a -d de_DE", lines("Häuser Kindern Haus Hauss", "$$l", "!", "Kindern")],
    ["times", "-a --time", lines("hello wrod")],
    [
      "modes",
      "-a",
      lines(MARKUP, "$$cr mode", "-", MARKUP, "+", MARKUP, "+html", MARKUP, "+nroff", MARKUP, "-", MARKUP),
    ],
    ["a mode that was given", "-a -t", lines(MARKUP, "$$cr mode")],
    ["a filter that was given", "-a --add-filter=email", lines("> wrod", MARKUP, "+", "> wrod", "-", MARKUP)],
    [
      "what Emacs sends",
      "-a -m -B --encoding=utf-8",
      lines("!", "-", "%", "^wrod", "+", "~tex", String.raw`^\qzx wrod`),
    ],
    ["list", "list", lines("a wrod, teh wrod", "wröd http://qzz.example/a")],
    ["list with options", "-W3 --list --ignore-case -H", lines("teh paris <qzxy> wrod")],
  ])("%s: aspell %s", (_name, line, input) => expectTheSame(line, input));

  test("--reverse turns the suggestions round", () => {
    for (const [program, ...first] of [["aspell"], [process.execPath, CLI]]) {
      const [usual, reversed] = ["--dont-reverse", "--reverse"].map((option) =>
        run(program, [...first, "-a", option], { input: "wrod\n" })
          .stdout.split("\n")[1]
          .split(/[:,] /),
      );
      expect(reversed).toEqual([usual[0], ...usual.slice(1).reverse()]);
    }
  });

  test.each([
    ...["-v", "-vv", "--version", "version", "-v -a"],
    ...["lang", "master", "encoding", "mode", "size", "backup", "keymapping", "sug-split-char"].map(
      (key) => `config ${key}`,
    ),
    ...["data-dir", "dict-dir", "home-dir", "conf-path", "per-conf-path"].map((key) => `dump config ${key}`),
    ...["-x config backup", "-x -b config backup", "-B -C config run-together", "-m -P config guess"],
    ...[
      "-W3 config ignore",
      "-W 3 --reset-ignore config ignore",
      "-l de config lang",
      "--lang de --config lang",
    ],
    ...[
      "-d en_GB config master",
      "-p mine config personal-path",
      "--lset-variety a:b --rem-variety a config variety",
    ],
    ...["-e", "-H", "-t", "-n", "-M", "-D"].map((flag) => `${flag} config mode`),
    ...[
      "-z",
      "-reverse -a",
      "-W",
      "--lang",
      "-l list",
      "nonsense",
      "dump",
      "dump nonsense",
      "config nonsense",
    ],
    ...[
      "--nonsense list",
      "-W x list",
      "--sug-mode=x list",
      "--mode=x list",
      "--add-lang=x list",
      "--encoding=x list",
    ],
    ...["-a -l xx", "-a -d xx", "-a --encoding=ucs-2", "check", "-c a b", "--conf=/absent -- list"],
  ])("aspell %s", (line) => expectTheSame(line, "wrod\n"));

  test("every dictionary that Aspell lists is listed", () => {
    const [theirs, ours] = [["aspell"], [process.execPath, CLI]].map(([program, ...first]) =>
      run(program, [...first, "dicts"]).stdout.split("\n"),
    );
    expect(ours).toEqual(expect.arrayContaining(theirs));
  });

  test("every option and command of Aspell's help is in ours", () => {
    const help = run(process.execPath, [CLI, "help"]).stdout;
    const theirs = run("aspell", ["help"]).stdout;
    const options = Array.from(
      theirs.matchAll(/^ +(?:-\S+,)?--(?:\[dont-\]|add\|rem-)?(?:f-)?([a-z-]+)/gm),
      ([, name]) => name,
    );
    const commands = theirs
      .slice(theirs.indexOf("is one of:"), theirs.indexOf("<norm-form>  "))
      .match(/(?<=^ {2}(?:\[dump\] |-.\|)?)[a-z][a-z-]+/gm);
    expect(options.length).toBeGreaterThan(60);
    expect(
      [...options, ...(commands ?? [])].filter((name) => !new RegExp(`\\b${name}\\b`).test(help)),
    ).toEqual([]);
  });
});
