import { describe, expect, onTestFinished, test } from "vitest";
import { type ErrorKind, LibraryError } from "../../runtime/error.ts";
import { attempt, fail, ok, type Result } from "../../runtime/result.ts";
import { onUnhandledError, reportUnhandledErrors } from "../../runtime/unhandled.ts";
import { ROOT } from "../../scripts/shared.ts";
import { run } from "../support/command.ts";

const FILE: ErrorKind = { code: "file", parameters: ["name"] };
const MISSING: ErrorKind = { code: "missing", parent: FILE, parameters: ["name"], message: "No {name}." };

const missing = (name = "tea") => new LibraryError(MISSING, { name });
const failure = (): Result<number> => fail(missing());

function reportsAfter(use: () => unknown) {
  const reported: LibraryError[] = [];
  const previous = onUnhandledError((error) => reported.push(error));
  onTestFinished(() => void onUnhandledError(previous));
  use();
  reportUnhandledErrors();
  reportUnhandledErrors();
  return reported.length;
}

test("a success gives its value and runs the next step", () => {
  expect(
    ok(2)
      .map((n) => n + 1)
      .andThen((n) => ok(n * 2))
      .unwrap(),
  ).toBe(6);
});

test("reading the value of a failure throws its error", () => {
  expect(() => failure().value).toThrow("No tea.");
  expect(() => failure().unwrap()).toThrow("No tea.");
});

test.each<[string, () => unknown, number]>([
  ["checked", () => failure().ok, 0],
  ["taken", () => failure().error, 0],
  ["ignored", () => failure().ignore(), 0],
  ["given a fallback", () => failure().unwrapOr(1), 0],
  ["propagated and then checked", () => fail(missing()).propagate().ok, 0],
  ["dropped", () => failure(), 1],
  ["mapped and then dropped", () => failure().map(String), 1],
  ["propagated and then dropped", () => fail(missing()).propagate(), 1],
  ["unwrapped in an attempt that is dropped", () => attempt(() => failure().unwrap()), 1],
])("a failure that is %s is reported only if nobody handled it", (_how, use, reports) => {
  expect(reportsAfter(use)).toBe(reports);
});

test("attempt lets a bug through", () => {
  expect(() => attempt(() => JSON.parse("{"))).toThrow(SyntaxError);
});

test("an error is of its own kind and of those above it", () => {
  expect(["missing", "file", "other"].map((code) => missing().isA(code))).toEqual([true, true, false]);
});

test("a parameter is quoted as it is, and the innermost file is the one named", () => {
  const error = missing("$& {name}").because("Buy some.").inFile("inner", 3).inFile("outer");
  expect(error).toMatchObject({
    message: "inner:3: No $& {name}. Buy some.",
    file: { path: "inner", line: 3 },
  });
});

test("asynchronous work gives a promise of its result", async () => {
  expect((await attempt(async () => 1)).unwrap()).toBe(1);
  expect((await attempt(async () => failure().unwrap())).error?.code).toBe("missing");
  await expect(attempt(async () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
});

test("an error's JSON has its message", () => {
  expect(JSON.parse(JSON.stringify(missing().inFile("pot", 2)))).toMatchObject({
    message: "pot:2: No tea.",
    code: "missing",
    parameters: { name: "tea" },
    file: { path: "pot", line: 2 },
  });
});

test("a message has only the start of a huge parameter", () => {
  const { message, parameters } = missing("a".repeat(5000));
  expect([message, parameters.name.length]).toEqual([`No ${"a".repeat(1024)}….`, 5000]);
});

describe("in a program", () => {
  const complaints = (rest: string) => {
    const script = `import { Config } from "spellwright";
      function careless() { Config.create().replace("a@b", "1"); }
      Error.stackTraceLimit = 30;
      careless();
      ${rest}`;
    return run(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], { cwd: ROOT }).stderr;
  };

  test("a dropped error is reported once at exit, with where it was made", () => {
    const stderr = complaints('console.error("end")');
    expect(stderr).toMatch(/^end\nUnhandled error result \(unknown_key\).*\n +at [^]*at careless/);
    expect(stderr.match(/a@b/g)).toHaveLength(1);
  });

  test("it is reported as soon as it is collected", () => {
    const collect =
      "for (let turn = 0; turn < 5; turn++) { gc(); await new Promise((go) => setTimeout(go, 1)); }";
    expect(complaints(`${collect} console.error("end")`)).toMatch(/^Unhandled[^]*at careless[^]*\nend\n$/);
  });
});
