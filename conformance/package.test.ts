/** The ways in which a new user gets Spellwright, each followed by what the manual says to do next. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { available, condaFile } from "../scripts/peers.ts";
import { ROOT } from "../scripts/shared.ts";
import { hasToolchain, output, PREFIX } from "../test/support/bindings.ts";
import { CLI, run } from "../test/support/command.ts";
import { scratchFolder, writeFiles } from "../test/support/files.ts";
import { examplesIn, outputOf } from "../test/support/manual.ts";

/** The tests have an empty home, and npm needs the user's, for its settings and its cache. */
const NPM_ENV = { HOME: homedir(), npm_config_prefer_offline: "true", npm_config_audit: "false" };
const NOTE = { "note.txt": "One wrod.\n" };
const REPORT = /^note\.txt:1:5: wrod -> word, /;

/** The first npm that refuses git URLs and install scripts unless it is told otherwise. No Node comes with it yet. */
const NPM_12 = "npm@12.2.3";
/** From a git URL npm builds the package twice. */
const TWO_BUILDS = { timeout: 900_000 };

/** What `npm pack --json` tells. */
interface Packed {
  readonly size: number;
  readonly unpackedSize: number;
  readonly files: readonly { readonly path: string }[];
}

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

/** An environment in which `npm` is npm 12, on a Node that it supports. */
function withNpm12() {
  const folder = join(work, "npm");
  if (!existsSync(folder)) npm(work, "install", "--prefix", folder, NPM_12);
  const PATH = [join(folder, "node_modules/.bin"), condaFile("node-24", "bin"), process.env.PATH].join(
    delimiter,
  );
  return { ...NPM_ENV, PATH };
}

function projectWith(...installation: string[]) {
  const project = scratchFolder({ "package.json": "{}", ...NOTE });
  npm(project, "install", ...installation);
  return working(project);
}

function working(project: string) {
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

test("the package is under 18 MB packed, and 35 MB unpacked", () => {
  // A copy is packed, without its scripts: `prepare` would rebuild dist/ under the other tests.
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { files: string[] };
  const source = scratchFolder({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  for (const path of [...manifest.files, "README.md", "LICENSE"])
    cpSync(join(ROOT, path), join(source, path), { recursive: true });
  const [{ size, unpackedSize, files }] = Object.values(
    JSON.parse(npm(source, "pack", "--dry-run", "--json")) as Packed[],
  );
  expect(files.map(({ path }) => path)).toContain("dist/english/ngrams.js");
  expect(size).toBeLessThan(18e6);
  expect(unpackedSize).toBeLessThan(35e6);
});

test("the packed package, installed without scripts, runs every example of the manual", () => {
  npm(clone, "start");
  const packed = npm(clone, "pack", "--silent", "--pack-destination", work).trim().split("\n").at(-1) ?? "";
  const project = projectWith("--ignore-scripts", join(work, packed));
  expectExamplesToWork(
    [
      "README.md",
      "docs/typescript.md",
      "docs/bindings.md",
      "docs/threads.md",
      "docs/correcting.md",
      "docs/lint.md",
      "docs/suggestions.md",
    ],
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

// Debian's pre-commit packs the clone, and the latest installs globally from its git URL.
test.runIf(available("pre-commit", "conda:pre-commit", "conda:node-24")).for([
  ["Debian's pre-commit", "pre-commit", () => NPM_ENV],
  ["the latest pre-commit, with npm 12,", condaFile("pre-commit", "bin/pre-commit"), withNpm12],
] as const)(
  "%s installs the hook from this repository, and it stops a typo",
  TWO_BUILDS,
  ([, program, env]) => {
    const rev = output("git", ["rev-parse", "HEAD"], { cwd: repository }).trim();
    // Otherwise pre-commit downloads a Node of its own, if the one that it finds is under the home folder.
    const hooks = [{ id: "spellwright", language_version: "system" }];
    const config = JSON.stringify({ repos: [{ repo: `file://${repository}`, rev, hooks }] });
    const cwd = scratchFolder({ ...NOTE, "a.docx": "PK\x03\x04\0\0", ".pre-commit-config.yaml": config });
    output("git", ["init", "--quiet"], { cwd });
    output("git", ["add", "."], { cwd });
    const { status, stdout } = run(program, ["run", "--files", "note.txt", "a.docx"], {
      cwd,
      env: { ...env(), PRE_COMMIT_HOME: scratchFolder() },
    });
    expect([status, stdout.match(/^\S+:\d+:\d+: \w+|^Error.*/gm)], stdout).toEqual([
      1,
      ["note.txt:1:5: wrod"],
    ]);
  },
);

test.runIf(available("conda:node-24"))(
  "npm 12 installs the package from a git URL as the README says, and it runs the README's examples",
  TWO_BUILDS,
  () => {
    const [cwd, env] = [scratchFolder({ "package.json": "{}", ...NOTE }), withNpm12()];
    const commands = /^npm config set .*\nnpm install .*URL$/m.exec(
      readFileSync(join(ROOT, "README.md"), "utf8"),
    );
    const [allow, install] = commands?.[0].replace(/URL$/, `file://${repository}`).split("\n") ?? [];
    expect(run("sh", ["-c", install], { cwd, env }).stderr).toContain("EALLOWGIT");
    const { status, stderr } = run("sh", ["-ec", `${allow}\n${install}`], { cwd, env });
    expect(status, stderr).toBe(0);
    expectExamplesToWork(["README.md"], working(cwd), PREFIX);
  },
);
