/** The packed package in a program for Node: required, imported, bundled, type-checked, and on Windows. */
import { spawnSync } from "node:child_process";
import { closeSync, cpSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { available, condaFile } from "../scripts/peers.ts";
import { ROOT } from "../scripts/shared.ts";
import { output } from "../test/support/bindings.ts";
import { scratchFolder, writeFiles } from "../test/support/files.ts";
import { installPacked } from "../test/support/package.ts";

const IMPORTS = `
  import { Speller } from "spellwright";
  import * as promises from "spellwright/promises";`;
const REQUIRES = `
  const { Speller } = require("spellwright");
  const promises = require("spellwright/promises");`;
const BODY = `
  async function main() {
    const british = (await promises.Speller.open({ lang: "en_GB" })).unwrap();
    console.log(Speller.open({ lang: "en" }).unwrap().suggest("wrld")[0], await british.check("colour"));
  }
  main();`;
const PRINTS = "world true\n";

const project = mkdtempSync(join(tmpdir(), "spellwright-"));
let archive: string;

beforeAll(() => {
  archive = installPacked(project);
  writeFiles(project, { "package.json": "{}", "server.mjs": IMPORTS + BODY, "server.cjs": REQUIRES + BODY });
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

const node = (cwd: string, ...args: string[]) => output(process.execPath, args, { cwd });
const tool = (name: string, ...args: string[]) =>
  output(join(ROOT, "node_modules/.bin", name), args, { cwd: project });

test("require and import work without require(esm), and give the same classes", () => {
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  expect([node(project, ...flags, "server.cjs"), node(project, "server.mjs")]).toEqual([PRINTS, PRINTS]);
  const same = `import("spellwright").then(({ Speller }) => console.log(Speller === require("spellwright/lite").Speller))`;
  expect(node(project, ...flags, "-e", same)).toBe("true\n");
  expect(node(project, "--input-type=module", "-e", IMPORTS + BODY)).toBe(PRINTS);
});

/** The folder of the one output file. The project that it was made in is gone. */
async function bundled(source: string, format: "cjs" | "esm", options: BuildOptions = {}) {
  const [copy, out] = [scratchFolder({ "main.js": source }), scratchFolder()];
  cpSync(join(project, "node_modules"), join(copy, "node_modules"), { recursive: true });
  const outfile = join(out, format === "cjs" ? "main.cjs" : "main.mjs");
  const { warnings } = await build({
    entryPoints: [join(copy, "main.js")],
    bundle: true,
    platform: "node",
    format,
    outfile,
    ...options,
  });
  expect(warnings).toEqual([]);
  rmSync(copy, { recursive: true });
  return outfile;
}

test.each([
  ["import", "esm", IMPORTS, {}],
  ["import", "cjs", IMPORTS, { minify: true }],
  ["require", "cjs", REQUIRES, {}],
] as const)(
  "a server that uses %s, bundled as %s, runs from one file",
  async (_how, format, head, options) => {
    expect(node("/", await bundled(head + BODY, format, options))).toBe(PRINTS);
  },
);

test("a bundler that lacks the condition 'module' gets a Result that says so", async () => {
  const source = `import { Speller } from "spellwright"; console.log(Speller.open({ lang: "en" }).error.message);`;
  expect(node("/", await bundled(source, "cjs", { conditions: [] }))).toContain('export condition "module"');
});

test.each([
  ["nodenext", "nodenext", ["a.mts", "a.cts"]],
  ["esnext", "bundler", ["a.ts"]],
  ["commonjs", "node10", ["a.ts"]],
])("the types hold for module %s, with neither @types/node nor the DOM", (module, resolution, files) => {
  const source = `${IMPORTS}
    import * as flat from "spellwright/flat";
    import * as pythonic from "spellwright/pythonic";
    export const words: string[] = Speller.open().unwrap().suggest("wrod");
    export const later: Promise<boolean> = promises.Speller.open().then((opened) => opened.unwrap().check("a"));
    // @ts-expect-error A word is a string.
    Speller.open().unwrap().check(1);
    export const others = [flat.new_aspell_config, pythonic.Speller];`;
  const compilerOptions = {
    module,
    moduleResolution: resolution,
    strict: true,
    noEmit: true,
    target: "es2020",
    lib: ["es2020"],
    types: [],
  };
  writeFiles(project, {
    ...Object.fromEntries(files.map((file) => [file, source])),
    "tsconfig.json": JSON.stringify({ compilerOptions, files }),
  });
  expect(tool("tsc")).toBe("");
});

test("publint and Are The Types Wrong find nothing", () => {
  expect(tool("publint", "--strict", archive)).toContain("All good");
  expect(tool("attw", archive)).toContain("No problems found");
});

describe.runIf(available("wine", "wine64", "conda:node-windows"))("Node for Windows, under Wine", () => {
  test("runs the API, the worker and the commands", () => {
    const env = {
      ...process.env,
      WINEPREFIX: scratchFolder(),
      WINEDEBUG: "-all",
      WINEDLLOVERRIDES: "mscoree,mshtml=",
    };
    const wine = (program: string, ...args: string[]) => spawnSync(program, args, { env, stdio: "ignore" });
    onTestFinished(() => void wine("wineserver", "--kill"));
    wine("wine", "winecfg", "-v", "win10");
    writeFiles(project, {
      "docs/guide/a.md": "One wrod.\r\n",
      "docs/b.txt": "teh\r\n",
      "input.txt": "*zzqq\r\n#\r\n^zzqq wrld\r\n",
    });
    // Node's own streams do not work on Wine's pipes.
    const windows = (...args: string[]) => {
      const stdio = [openSync(join(project, "input.txt"), "r"), openSync(join(project, "output.txt"), "w")];
      spawnSync("wine", [condaFile("node-windows", "node.exe"), ...args], {
        cwd: project,
        env,
        stdio: [...stdio, stdio[1]],
      });
      stdio.forEach(closeSync);
      return readFileSync(join(project, "output.txt"), "utf8");
    };
    const command = "node_modules\\spellwright\\dist\\cli.cjs";
    expect(windows("-p", "process.platform")).toBe("win32\n");
    expect(windows("server.mjs")).toBe(PRINTS);
    expect(windows(command, "lint", "docs\\**\\*.md")).toMatch(
      /^docs.guide.a\.md:1:5: wrod -> word, .*\n(?!.*teh)/s,
    );
    expect(windows(command, "-a", "--lang=en", "--home-dir=.\\docs")).toMatch(/\n\*\n& wrld \d+ 6: world, /);
    expect(readFileSync(join(project, "docs/.aspell.en.pws"), "utf8")).toContain("zzqq");
  });
});

test("a bundle has the language model and the technical words only if it imports them", async () => {
  const body = `
    import { DocumentCursor, Linter, Review } from "spellwright";
    const speller = Speller.open({ lang: "en" }).unwrap();
    const cursor = DocumentCursor.create(speller);
    cursor.setText("A subdirectory.");
    const words = ["pice", "the asking ", " of it"];
    promises.Speller.open({ lang: "en" })
      .then((opened) => opened.unwrap().suggestInContext(...words))
      .then(([far]) => console.log(speller.suggestInContext(...words)[0], far, Review.create(Linter.create(speller), cursor).unwrap().findings().length));`;
  const source = `import "spellwright/context"; import "spellwright/technical"; ${IMPORTS}${body}`;
  const [without, withThem] = [await bundled(IMPORTS + body, "esm"), await bundled(source, "esm")];
  expect([node(tmpdir(), without), node(tmpdir(), withThem)]).toEqual(["piece piece 1\n", "price price 0\n"]);
  expect(node(project, "--input-type=module", "-e", source)).toBe("price price 0\n");
});
