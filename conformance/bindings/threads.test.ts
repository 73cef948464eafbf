/** Calls side by side and deadlines: in a library whose calls last as long as a test wants, and in Spellwright. */
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/shared.ts";
import { compileAgainst, hasToolchain, output } from "../../test/support/bindings.ts";
import { CLI, run } from "../../test/support/command.ts";
import { scratchFolder, writeFiles } from "../../test/support/files.ts";
import { expectLintersToPass, hasCompiler, program, SANITIZERS } from "../../test/support/languages.ts";
import { TSX } from "../../test/support/specs.ts";
import { expectToBuild, expectTypesToHold, projectFolder } from "./library.ts";
import { isRoot, outputAsRoot } from "./root.ts";

const TURNSTILE = join(ROOT, "conformance/bindings/turnstile");
const RACES = ["-g", "-fsanitize=thread"];

/** The cases end without deleting their objects, and one forks while other threads run. */
const SANITIZER_ENV = { ASAN_OPTIONS: "detect_leaks=0", TSAN_OPTIONS: "die_after_fork=0" };

/** ThreadSanitizer cannot place its memory among addresses that are as random as today's kernels make them. */
function runCase(built: string, name: string, env = {}) {
  return output("setarch", ["-R", built, name], { cwd: scratchFolder(), env: { ...SANITIZER_ENV, ...env } });
}

function install(folder: string, prefix: string, flags: string[]) {
  const command = [TSX, join(ROOT, "generator/main.ts"), "build-bindings", "--prefix", prefix];
  expectToBuild(
    run(process.execPath, command, { cwd: folder, env: { CFLAGS: [...flags, "-Werror"].join(" ") } }),
  );
  return join(folder, prefix);
}

function buildCases(folder: string, name: string, flags: string[]) {
  const prefix = install(folder, name, flags);
  return compileAgainst(prefix, join(folder, "main.c"), join(prefix, "cases"), ["-lturnstile", ...flags]);
}

describe.skipIf(!hasToolchain)("a library that may run side by side", () => {
  const folder = projectFolder();
  beforeAll(() => cpSync(TURNSTILE, folder, { recursive: true }));

  describe.each([
    ["AddressSanitizer", SANITIZERS],
    ["ThreadSanitizer", RACES],
  ])("under %s", (sanitizer, flags) => {
    let built: string;
    beforeAll(() => void (built = buildCases(folder, sanitizer, flags)));

    test.each([
      ["answers for other objects, makes them and deletes them while one call is stuck", "side_by_side"],
      ["keeps an object with those that it shares state with", "relatives_wait"],
      ["brings objects together for a call that names both", "brought_together"],
      ["has one host from the time that a function changes the engine's own state", "module_state"],
      ["brings objects to a callback, and keeps one that has had callbacks there", "callbacks"],
      ["never moves what a call that runs once has changed", "runs_once"],
      ["undoes a call that passes its deadline, also one with endless callbacks", "deadline_undoes"],
      ["replaces a host though every deadline is too short for that", "short_deadlines"],
      ["does not end a host for a deadline if that would lose an object", "deadline_spares"],
      ["cancels an async call at its deadline", "deadline_of_async"],
      ["keeps every count right while threads mix all of that", "mingling"],
    ])("%s", (_behaviour, name) => expect(runCase(built, name)).toBe(""));

    test("heeds a limit of one host, and refuses a limit that is no number", () => {
      expect(runCase(built, "one_host", { TURNSTILE_HOSTS: "1" })).toBe("");
      expect(runCase(built, "wrong_limit", { TURNSTILE_HOSTS: "many" })).toBe("");
    });
  });

  describe("has a deadline", () => {
    let prefix: string;
    beforeAll(() => void (prefix = install(folder, "plain", [])));

    test.for(["main.cc", "main.py", "main.go", "main.rs", "Main.java", "main.cs"])(
      "in %s",
      (file, { skip }) => {
        skip(!hasCompiler("go") || !hasCompiler("cargo"));
        const runProgram = program(
          { prefix, name: "turnstile" },
          file,
          readFileSync(join(folder, file), "utf8"),
        );
        expect(runProgram([], { cwd: scratchFolder() })).toBe("a change is late\nan async call is late\n1\n");
      },
    );

    test.runIf(hasCompiler("go") && hasCompiler("cargo"))("in code that each language's checks pass", () => {
      expectLintersToPass(prefix);
      expectTypesToHold(folder, prefix, "engine.ts");
    });
  });

  test("has one host, and deadlines still, if its spec does not say so", () => {
    const spec = readFileSync(join(folder, "spec/turnstile.yaml"), "utf8").replace(
      ", side by side: true",
      "",
    );
    const built = buildCases(writeFiles(folder, { "spec/turnstile.yaml": spec }), "alone", ["-DPLAIN_POSIX"]);
    for (const name of ["one_host", "deadline_undoes"])
      expect(runCase(built, name, { TURNSTILE_HOSTS: "4" })).toBe("");
  });
});

describe.skipIf(!hasToolchain).each([
  ["AddressSanitizer", SANITIZERS],
  ["ThreadSanitizer", RACES],
])("spellers in several threads, under %s", (sanitizer, flags) => {
  const prefix = join(ROOT, ".cache", `threads-${sanitizer}`);
  const built = join(prefix, "cases");

  beforeAll(() => {
    rmSync(prefix, { recursive: true, force: true });
    output(process.execPath, [CLI, "build-bindings", "--prefix", prefix], {
      env: { CFLAGS: flags.join(" ") },
    });
    compileAgainst(prefix, join(ROOT, "conformance/programs/threads.c"), built, ["-lspellwright", ...flags]);
  });

  test.each([
    ["have one host while there is one thread", "one_thread"],
    ["leave the only host to another thread's speller for a huge call", "makes_way"],
    ["have one host while they are in one manager", "one_family"],
    ["move with their words, config and checker, and read no file again", "moves_as_it_is"],
    ["save to one personal list from two hosts, and then join one manager", "joins_a_group"],
    ["are left with no cache in any host by reset_cache", "resets_every_cache"],
    ["outlive all their hosts, and share one in a forked child", "survives"],
    ["go on in one host if no second can be started", "without_a_second_host"],
    ["are as they were after a deadline, though their files are gone", "deadline"],
    ["never get half of a result because of a deadline", "whole_results"],
  ])("%s", (_behaviour, name) => expect(runCase(built, name)).toBe(""));

  test.skipIf(!isRoot && !process.env.CI)(
    "leave no idle host with the rights that the caller gave up",
    () => {
      expect(outputAsRoot("setarch", ["-R", built, "drops_rights"], SANITIZER_ENV)).toBe("");
    },
  );

  test("lose no word while hosts are killed, deadlines pass and the caller forks", () => {
    expect(runCase(built, "soak", { SPELLWRIGHT_HOSTS: "3" })).toBe("");
  });
});
