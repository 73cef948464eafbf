import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../cli/commands.ts";
import { KEYS } from "../../generated/typescript/keys.ts";
import { ROOT } from "../../scripts/shared.ts";
import { CLI, run, spellwright } from "../support/command.ts";
import { atHome, writeFiles } from "../support/files.ts";

describe("options", () => {
  test.each([
    ["--ignore=3 config ignore", "3"],
    ["config ignore --ignore 3", "3"],
    ["-W3 config ignore", "3"],
    ["-W 3 --reset-ignore dump config ignore", "1"],
    ["-x config backup", "false"],
    ["--dont-backup -b config backup", "true"],
    ["--backup=false --dump config backup", "false"],
    ["--lset-variety a:b --rem-variety a --add-variety=c config variety", "b\nc"],
  ])("%s", (line, value) => {
    expect(spellwright(line.split(" "))).toMatchObject({ status: 0, stdout: `${value}\n`, stderr: "" });
  });

  test("the command line goes over ASPELL_CONF, and that over the user's file", () => {
    writeFiles(atHome(), { "mine.conf": "ignore 2\nsize 20\nlimit 2\n" });
    const env = { ASPELL_CONF: "size 30; limit 3" };
    const values = ["ignore", "size", "limit"].map(
      (key) => spellwright(["--per-conf=mine.conf", "--limit=4", "config", key], { env }).stdout,
    );
    expect(values).toEqual(["2\n", "30\n", "4\n"]);
  });

  test("a dump of the configuration loads as the same configuration", () => {
    const options = ["--personal= a#b\\c ", "--add-variety=x y", "--lset-sug-split-char= ", "-x"];
    const { stdout } = spellwright([...options, "dump", "config"]);
    writeFiles(atHome(), { ".aspell.conf": stdout });
    expect(spellwright(["config", "personal"]).stdout).toBe(" a#b\\c \n");
    expect(spellwright(["dump", "config"]).stdout).toBe(stdout);
  });

  test("an option without effect is warned of, unless warnings are off", () => {
    expect(spellwright(["list", "-T", "tex", "--set-prefix"]).stderr.match(/has no effect/g)).toHaveLength(2);
    expect(spellwright(["list", "-S", "--dont-warn"]).stderr).toBe("");
  });
});

describe("help", () => {
  test("it has every command and every key that is not hidden", () => {
    const { stdout } = spellwright(["help"]);
    const names = [
      ...COMMANDS.map(({ usage }) => usage),
      ...KEYS.flatMap((key) => (key.hidden ? [] : key.name)),
    ];
    expect(names.filter((name) => !stdout.includes(name))).toEqual([]);
  });

  test.each([[[]], [["-?"]], [["lint", "--format=json", "--usage"]]])("%j gives the brief usage", (args) => {
    expect(spellwright(args)).toMatchObject({ status: 0, stdout: spellwright(["usage"]).stdout });
  });

  test("the docs list every key that has no effect", () => {
    const docs = readFileSync(join(ROOT, "docs/commands.md"), "utf8");
    expect(KEYS.filter(({ name, inert }) => inert && !docs.includes(`\`--${name}\``))).toEqual([]);
  });
});

test.each([
  ["-z list", "Invalid Option: -z"],
  ["-tex list", "Invalid Option: -tex"],
  ["list -W", 'You must specify a parameter for "-W".'],
  ["-l list", "You must specify an action"],
  ["lisst", 'Unknown Action: lisst. Did you mean "list"?'],
  ["dump", 'You must specify a parameter for "dump".'],
  ["list --format=json", '"list" has no option --format.'],
  ["-a --jobs=2", '"pipe" has no option --jobs.'],
  ["list a.txt", "Usage: spellwright [options] list < FILE"],
  ["config \x1b[2J", 'The key "\\x1b[2J" is unknown.'],
  ["-c absent", 'The file "absent" can not be opened for reading. No such file or directory.'],
  ["-c .", 'The file "." can not be opened for reading. It is not an ordinary file.'],
  [`-c ${CLI}`, '"check" needs a terminal. For a report, use "lint" or "list".'],
])("%s fails with one line", (line, message) => {
  expect(spellwright(line.split(" "))).toMatchObject({
    status: 1,
    stdout: "",
    stderr: `Error: ${message}\n`,
  });
});

test.each(["list", "-a --dont-suggest"])("%s ends quietly when its reader does", (command) => {
  const script = `yes wrod | "$0" "$1" ${command} | head -2 | wc -l; exit "\${PIPESTATUS[1]}"`;
  expect(run("bash", ["-c", script, process.execPath, CLI])).toMatchObject({
    status: 0,
    stdout: "2\n",
    stderr: "",
  });
});

test("installing the package puts no command but its own on PATH", () => {
  expect(Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).bin)).toEqual([
    "spellwright",
  ]);
});
