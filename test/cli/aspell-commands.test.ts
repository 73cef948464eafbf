import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { installCommands } from "../../cli/aspell-commands.ts";
import { CLI } from "../support/command.ts";
import { scratchFolder, writeFiles } from "../support/files.ts";

/** Installs under `name`, and gives a way to run the commands from elsewhere with no environment. */
function installed(name = `it's a "$pre fix" \`x\`\\`) {
  const prefix = writeFiles(join(scratchFolder(), name), { "lib/keep": "" });
  symlinkSync(CLI, join(prefix, "lib/cli.cjs"));
  installCommands(prefix, join(prefix, "lib/cli.cjs"));
  const start = (command: string, ...args: string[]) =>
    spawnSync(join(prefix, "bin", command), args, {
      input: "word wrod\n",
      env: {},
      cwd: "/",
      encoding: "utf8",
    });
  return { prefix, start };
}

test("aspell and ispell run from any folder, with no environment, under any prefix", () => {
  const { start } = installed();
  expect(start("aspell", "list")).toMatchObject({ status: 0, stdout: "wrod\n", stderr: "" });
  expect(start("aspell", "--personal", "a  'b'", "config", "personal").stdout).toBe("a  'b'\n");
  expect(start("ispell", "-l")).toMatchObject({ status: 0, stdout: "wrod\n", stderr: "" });
  expect(start("ispell", "-A").status).toBe(1);
});

test("run-with-aspell makes a program find our ispell, and gives back its status", () => {
  const { start } = installed();
  expect(start("run-with-aspell", "sh", "-c", "ispell -l; exit 7")).toMatchObject({
    status: 7,
    stdout: "wrod\n",
  });
  expect(start("run-with-aspell")).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Usage/) });
});

test("run-with-aspell says so when its folder can not be on PATH", () => {
  expect(installed("a:b").start("run-with-aspell", "true").stderr).toContain("can not be put on PATH");
});

test("the commands work after their prefix is moved, and through a link", () => {
  const [{ prefix }, folder] = [installed(), scratchFolder()];
  renameSync(prefix, join(folder, "moved here"));
  symlinkSync("moved here/bin/run-with-aspell", join(folder, "link"));
  const listed = spawnSync("./link", ["aspell", "list"], {
    input: "wrod",
    env: {},
    cwd: folder,
    encoding: "utf8",
  });
  expect(listed).toMatchObject({ status: 0, stdout: "wrod\n", stderr: "" });
});

test("installing again replaces our own commands", () => {
  const { prefix, start } = installed("prefix");
  installCommands(prefix, CLI);
  expect(readFileSync(join(prefix, "bin/aspell"), "utf8")).toContain(relative(join(prefix, "bin"), CLI));
  expect(start("aspell", "list").stdout).toBe("wrod\n");
});

test("another program's command is left alone, and nothing is installed", () => {
  const prefix = scratchFolder({ "bin/ispell": "the real one" });
  expect(() => installCommands(prefix, CLI)).toThrow("is another program's");
  expect(readdirSync(join(prefix, "bin"))).toEqual(["ispell"]);
  expect(readFileSync(join(prefix, "bin/ispell"), "utf8")).toBe("the real one");
});
