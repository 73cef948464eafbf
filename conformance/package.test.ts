/** The ways in which a new user gets Spellwright, each followed by what the manual says to do next. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { available } from "../scripts/peers.ts";
import { ROOT } from "../scripts/shared.ts";
import { hasToolchain, output, PREFIX } from "../test/support/bindings.ts";
import { CLI, run } from "../test/support/command.ts";
import { scratchFolder, writeFiles } from "../test/support/files.ts";
import { examplesIn, outputOf } from "../test/support/manual.ts";

/** The tests have an empty home, and npm needs the user's, for its settings and its cache. */
const NPM_ENV = { HOME: homedir(), npm_config_prefer_offline: "true", npm_config_audit: "false" };
const NOTE = { "note.txt": "One wrod.\n" };
const REPORT = /^note\.txt:1:5: wrod -> word, /;

const work = mkdtempSync(join(tmpdir(), "spellwright-"));
const [repository, clone] = [join(work, "repository"), join(work, "clone")];

function npm(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = run("npm", args, { cwd, env: NPM_ENV });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** A repository of the files as they are now, committed or not. */
beforeAll(() => {
  const git = (cwd: string, ...args: string[]) => output("git", args, { cwd });
  for (const file of git(ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0"))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  git(repository, "init", "--quiet", "--initial-branch=main");
  git(repository, "add", ".");
  git(repository, "-c", "user.name=test", "-c", "user.email=", "commit", "--quiet", "--message=All");
  git(work, "clone", "--quiet", repository, clone);
});

afterAll(() => rmSync(work, { recursive: true, force: true }));

function projectWith(...installation: string[]) {
  const project = scratchFolder({ "package.json": "{}", ...NOTE });
  npm(project, "install", ...installation);
  const { status, stdout } = run(join(project, "node_modules/.bin/spellwright"), ["lint", "note.txt"], {
    cwd: project,
  });
  expect([status, stdout]).toEqual([1, expect.stringMatching(REPORT)]);
  return project;
}

function expectExamplesToWork(pages: string[], project: string, prefix: string) {
  const examples = pages.flatMap(examplesIn).filter(({ language }) => hasToolchain || language === "ts");
  expect(examples.length).toBeGreaterThan(0);
  expect(examples.map((example) => outputOf(example, project, prefix))).toEqual(
    examples.map(({ prints }) => prints),
  );
}

function bindingsOf(project: string) {
  const prefix = join(project, "prefix");
  if (hasToolchain)
    output(join(project, "node_modules/.bin/spellwright"), ["build-bindings", "--prefix", prefix]);
  return prefix;
}

test("npm start alone checks a file in a fresh clone, and leaves the clone clean", () => {
  const { status, stdout } = run("npm", ["start", "--silent", "--prefix", clone, "--", "note.txt"], {
    cwd: scratchFolder(NOTE),
    env: NPM_ENV,
  });
  expect([status, stdout]).toEqual([1, expect.stringMatching(REPORT)]);
  expect(npm(clone, "start", "--silent")).toContain("definately -> definitely");
  expect(output("git", ["status", "--porcelain"], { cwd: clone })).toBe("");
});

test("the packed package, installed without scripts, runs every example of the manual", () => {
  npm(clone, "start");
  const packed = npm(clone, "pack", "--silent", "--pack-destination", work).trim().split("\n").at(-1) ?? "";
  const project = projectWith("--ignore-scripts", join(work, packed));
  expectExamplesToWork(
    ["README.md", "docs/typescript.md", "docs/bindings.md", "docs/lint.md", "docs/suggestions.md"],
    project,
    bindingsOf(project),
  );
});

test.runIf(available("pre-commit"))(
  "the hook for pre-commit stops a typo, and passes over an excluded file",
  () => {
    const project = scratchFolder({ ...NOTE, "gen/a.txt": "Anothr.", ".spellwright.conf": "exclude gen/" });
    const local = /^repos:.*?(?=^```)/ms.exec(readFileSync(join(ROOT, "docs/lint.md"), "utf8"))?.[0] ?? "";
    const { entry } = parse(readFileSync(join(ROOT, ".pre-commit-hooks.yaml"), "utf8"))[0];
    expect(local).toContain(`entry: npx --no ${entry}\n`);
    mkdirSync(join(project, "node_modules/.bin"), { recursive: true });
    symlinkSync(CLI, join(project, "node_modules/.bin/spellwright"));
    writeFiles(project, { ".pre-commit-config.yaml": local, "package.json": "{}" });
    output("git", ["init", "--quiet"], { cwd: project });
    output("git", ["add", "note.txt", "gen", ".pre-commit-config.yaml"], { cwd: project });
    const { status, stdout } = run("pre-commit", ["run"], { cwd: project });
    expect([status, stdout.match(/^\S+:\d+:\d+: \w+/gm)]).toEqual([1, ["note.txt:1:5: wrod"]]);
    expect(run("pre-commit", ["validate-manifest", join(ROOT, ".pre-commit-hooks.yaml")]).status).toBe(0);
  },
);

test("the package from a git URL runs the README's examples", () => {
  expectExamplesToWork(["README.md"], projectWith(`git+file://${repository}`), PREFIX);
});
