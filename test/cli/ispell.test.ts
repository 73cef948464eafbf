import { expect, test } from "vitest";
import { translateIspell } from "../../cli/ispell.ts";

test.each([
  ["-a -m -B -d british", ["-m -B -d british -- pipe"]],
  ["-l -t -pwords", ["-t -p words -- list"]],
  ["-d -l -a", ["-d -l -- pipe"]],
  ["-vv", ["-- version"]],
  ["-c", ["-- munch"]],
  ["-e3", ["-- expand 3"]],
  ["-h -x a b", ["-H -x -- check a", "-H -x -- check b"]],
  [
    "--keymapping ispell --dont-backup --lang=de -- -a",
    ["--keymapping ispell --dont-backup --lang=de -- check -a"],
  ],
  ["config dict-dir", ["-- config dict-dir"]],
])("ispell %s", (line, expected) => {
  expect(translateIspell(line.split(" ")).map((words) => words.join(" "))).toEqual(expected);
});

test.each([
  ["-A", "Ispell's -A is not supported. Use -a."],
  ["-a -d", 'You must specify a parameter for "-d".'],
  ["-e9", "Invalid Option: -e9"],
  ["-t", "Usage: ispell"],
])("ispell %s is refused", (line, message) => {
  expect(() => translateIspell(line.split(" "))).toThrow(message);
});
