import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { spellwright } from "../../support/command.ts";
import { ASPELL_LANGUAGE, pair } from "../../support/dictionaries.ts";
import { atHome, scratchFolder } from "../../support/files.ts";

const IN_LANGUAGE = "--lang=qaa --local-data-dir=.";

function commandsIn(cwd: string) {
  return (line: string, input = "") => spellwright(line.split(" "), { cwd, input });
}

test.each([
  ["expand", "city/S\r\n\nlock\n", "city cities\nlock\n"],
  ["expand 2", "city/S\n", "city/S city cities\n"],
  ["expand 3", "city/S\n", "city/S city\ncity/S cities\n"],
  ["expand 4", "city/S\n", "city/S city 2.500000\ncity/S cities 2.500000\n"],
  ["munch", "locked\n", "locked lock/D\n"],
  ["munch-list", "lock locks\nzebra\n", "lock/S\nzebra\n"],
  ["clean", '"lock"\nr2d2\n', "lock\n"],
  ["clean", "word2\n2word\n", "word\nword\n"],
  ["combine", "lock/S\nlock/DS\nLock/U\nLOCK\n\ncity\nlock\n", "lock/SDU\nLOCK\ncity\nlock\n"],
  ["dump affix", "", ASPELL_LANGUAGE["qaa_affix.dat"]],
  ["clean strict", '"lock"\nlock\n', "lock\n"],
  ["soundslike", "phone\n", "phone\tFN\n"],
])("%s turns %j into %j", (command, input, stdout) => {
  expect(commandsIn(scratchFolder(ASPELL_LANGUAGE))(`${IN_LANGUAGE} ${command}`, input)).toMatchObject({
    status: 0,
    stdout,
  });
});

test.each([
  "expand 5",
  "munch extra",
  "munch-list quickly",
  "create master",
  "dump personal",
  "dump master ./absent",
])("%s is an error", (command) => {
  expect(commandsIn(scratchFolder())(command)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^Error: .*\n$/),
  });
});

test("what create master writes can be merged into, dumped, and used as a main or an extra dictionary", () => {
  const command = commandsIn(scratchFolder(ASPELL_LANGUAGE));
  expect(command(`${IN_LANGUAGE} create master ./mine.rws`, "zorp/S\nr2d2\n").stderr).toMatch(
    /^Warning: .*r2d2/,
  );
  command("merge master ./mine.rws", "blick\n");
  expect(command("dump master ./mine.rws").stdout).toBe("blick\nzorp/S\n");
  expect(command("-d ./mine.rws list", "zorps blick house").stdout).toBe("house\n");
  expect(command("--add-extra-dicts=./mine.rws list", "zorps house wrod").stdout).toBe("wrod\n");
});

test("create master finds a new language beside its file, and takes a line for one word", () => {
  const command = commandsIn(scratchFolder({ "new/qab.dat": "name qab\ncharset iso-8859-1\n" }));
  expect(command("--lang=qab create master new/qab.rws", "frob\n# never add teh\n").stderr).toContain(
    "# never",
  );
  expect(command("-d new/qab.rws list", "frob teh").stdout).toBe("teh\n");
});

test("the affix rules that are dumped of a compiled dictionary make the same words again", () => {
  const rules = commandsIn(scratchFolder())("--lang=en dump affix").stdout;
  const command = commandsIn(scratchFolder({ ...pair("qaa", "try/DA"), "qaa.aff": rules }));
  expect(command("-d ./qaa.dic list", "tried retried tryed").stdout).toBe("tryed\n");
});

test("create master takes its rules from the dictionary that -d names", () => {
  const command = commandsIn(
    scratchFolder({ ...pair("qaa", "one"), "qaa.aff": "SFX S Y 1\nSFX S 0 ix .\n" }),
  );
  command("-d ./qaa.dic create master ./mine", "zorp/S\n");
  expect(command("-d ./mine list", "zorpix zorps").stdout).toBe("zorps\n");
});

test.each(["qaa.dic", "words.txt"])("merge master leaves %s, which is a source, as it is", (name) => {
  const folder = scratchFolder({ ...pair("qaa", "one"), "words.txt": "one\n" });
  expect(commandsIn(folder)(`merge master ./${name}`, "two\n").stderr).toContain("create master");
  expect(readFileSync(join(folder, name), "utf8")).toMatch(/one\n$/);
});

test.each([
  ["personal", "zorp\n", "blick\n"],
  ["repl", "alot a lot\n", "teh the\n"],
])("the %s list can be created once, merged into and dumped", (list, first, second) => {
  const command = commandsIn(scratchFolder());
  const statuses = [
    command(`create ${list}`, first),
    command(`create ${list}`, "lost lost\n"),
    command(`merge ${list}`, second),
  ];
  expect(statuses.map(({ status }) => status)).toEqual([0, 1, 0]);
  expect(command(`dump ${list}`).stdout).toBe(first + second);
});

test("dump dicts has the bundled English and what is in dict-dir", () => {
  const { stdout } = commandsIn(scratchFolder(pair("qaa_GB", "one")))("--dict-dir=. dump dicts");
  expect(stdout.split("\n")).toEqual(expect.arrayContaining(["en_US", "qaa_GB"]));
});

test.runIf(process.platform === "linux")("build-bindings names each compiler that is missing", () => {
  const { status, stderr } = spellwright(["build-bindings", "--prefix", atHome("prefix")], {
    env: { CC: "no-such-cc", CXX: "no-such-cxx" },
  });
  expect([status, existsSync(atHome("prefix/include"))]).toEqual([1, false]);
  expect(stderr).toMatch(/a C compiler \(no-such-cc.*a C\+\+ compiler \(no-such-cxx/);
});
