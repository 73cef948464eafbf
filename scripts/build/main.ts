/** `npm run build`: the English dictionary, the bundles and the type declarations, all into dist/. */
import { execFileSync, spawnSync } from "node:child_process";
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { pack } from "../../entry/browser-packing.ts";
import { BRITISH_VERSION, ENGLISH_VERSION } from "../../entry/package.ts";
import { COMMON, COMMON_JS, DIST, WITH_MODULE_URL } from "./bundling.ts";
import { commonWords } from "../english/common-words.ts";
import { BRITISH_PACKAGE, compileEnglish, ENGLISH_PACKAGE, lexiconOf } from "../english/dictionary.ts";
import { LANGUAGE_MODEL, modelSections } from "../english/model-file.ts";
import { compileTechnicalWords, technicalLicenses } from "../english/technical-words.ts";
import { embeddedLibrary, installedLibrary } from "./node-library.ts";
import { ROOT } from "../shared.ts";

/** Of 64 kB each: the kernel's window, and every size of its table. A page costs nothing until it is touched. */
const KERNEL_PAGES = 258;
/** A page gets only the first of the common words, since it must download them. */
const COMMON_WORDS_PACKED = 64 << 10;

function runTool(script: string, ...args: string[]): void {
  execFileSync(process.execPath, [join(ROOT, "node_modules", script), ...args], {
    cwd: ROOT,
    stdio: "inherit",
  });
}

function kernel(): void {
  const binary = join(DIST, "kernel.wasm");
  const memory = ["--initialMemory", String(KERNEL_PAGES), "--maximumMemory", String(KERNEL_PAGES)];
  runTool(
    "assemblyscript/bin/asc.js",
    "kernel/scan.ts",
    "-o",
    binary,
    "-O3",
    "--enable",
    "simd",
    "--runtime",
    "stub",
    ...memory,
  );
  writeFileSync(join(DIST, "kernel.js"), `export const KERNEL = "${readFileSync(binary, "base64")}";\n`);
  rmSync(binary);
}

function english(): void {
  mkdirSync(join(DIST, "english"), { recursive: true });
  const [american, british] = [
    ["en", ENGLISH_PACKAGE, "LICENSE"],
    ["en_GB", BRITISH_PACKAGE, "LICENSE-en_GB"],
  ].map(([name, source, license]) => {
    const compiled = compileEnglish(modelSections(), source);
    writeFileSync(join(DIST, `english/${name}.swd`), compiled);
    writeFileSync(join(DIST, `english/${name}.words`), commonWords(lexiconOf(compiled)));
    copyFileSync(join(source, "license"), join(DIST, "english", license));
    return compiled;
  });
  writeFileSync(join(DIST, "english/technical.swd"), compileTechnicalWords(american, british));
  writeFileSync(join(DIST, "english/LICENSE-technical"), technicalLicenses());
  copyFileSync(LANGUAGE_MODEL, join(DIST, "english/en.ngrams"));
  copyFileSync(join(ROOT, "data/LICENSE-ngrams"), join(DIST, "english/LICENSE-ngrams"));
}

/** A license as a comment that bundlers keep, since a page gets the code and nothing that lies beside it. */
function notice(title: string, path: string): string {
  return `/*! ${title}\n\n${readFileSync(path, "utf8").replaceAll("*/", "* /")}*/\n`;
}

/** Each English is a module of its own, which only one entry imports. */
async function browser(): Promise<void> {
  const outdir = join(DIST, "browser");
  rmSync(outdir, { recursive: true, force: true });
  await build({
    ...COMMON,
    outdir,
    entryPoints: {
      index: "entry/browser.ts",
      lite: "entry/browser-lite.ts",
      "en-gb": "entry/browser-en-gb.ts",
      storage: "entry/browser-storage.ts",
    },
    external: ["./browser-english.js", "./browser-british.js", "./browser-extras.js"],
    platform: "browser",
    target: "es2022",
    format: "esm",
    splitting: true,
  });
  for (const [name, compiled, license, version] of [
    ["english", "en", "LICENSE", ENGLISH_VERSION],
    ["british", "en_GB", "LICENSE-en_GB", BRITISH_VERSION],
  ]) {
    const words = readFileSync(join(DIST, `english/${compiled}.words`), "ascii").slice(
      0,
      COMMON_WORDS_PACKED,
    );
    const module = [
      notice("The English dictionary", join(DIST, "english", license)),
      notice("fflate, which unpacks it", join(ROOT, "node_modules/fflate/LICENSE")),
      `export const VERSION = "${version}";`,
      `export const PACKED = "${pack(readFileSync(join(DIST, `english/${compiled}.swd`)))}";`,
      `export const COMMON_WORDS = ${JSON.stringify(words)};\n`,
    ];
    writeFileSync(join(outdir, `browser-${name}.js`), module.join("\n"));
  }
  optionalImports(outdir);
}

/** Where the files of the package are at hand, as under Node, these imports have nothing to add. */
function optionalImports(outdir: string): void {
  writeFileSync(join(outdir, "browser-extras.js"), "export const EXTRAS = {};\n");
  for (const [name, key, text] of [
    ["context", "ngrams", readFileSync(LANGUAGE_MODEL, "base64")],
    ["technical", "technical", pack(readFileSync(join(DIST, "english/technical.swd")))],
  ]) {
    const license = notice(`spellwright/${name}`, join(DIST, `english/LICENSE-${key}`));
    writeFileSync(
      join(outdir, `${name}.js`),
      `${license}import { EXTRAS } from "./browser-extras.js";\nEXTRAS.${key} = "${text}";\n`,
    );
  }
  for (const extension of ["js", "d.ts", "d.cts"])
    writeFileSync(join(DIST, `installed.${extension}`), "export {};\n");
  writeFileSync(join(DIST, "installed.cjs"), '"use strict";\n');
}

/** Runs each command that has a code cache once, so that it has the functions that a first answer needs. */
function cacheCode(command: string): void {
  const recorder = `const { script, CACHE } = require(process.argv[1]);
    process.on("exit", () => require("node:fs").writeFileSync(CACHE, script.createCachedData()));`;
  const page = "A wrod, 'Wrod' or WROD2 isn’t at a.b.\n".repeat(10);
  const project = mkdtempSync(join(tmpdir(), "spellwright-"));
  process.on("exit", () => rmSync(project, { recursive: true }));
  writeFileSync(
    join(project, "a.md"),
    `# A [page](a.md)\n\n- With \`code\`, <b>tags</b>\n\n${page}\n\`\`\`\nsomeCode\n\`\`\`\n`,
  );
  writeFileSync(join(project, "b.ts"), `/**\n * ${page} */\nconst a = "text"; // The end.\n`);
  for (const [input, ...args] of [
    ["A wrod.\n", "pipe"],
    [page, "list"],
    ["", "lint", project],
  ]) {
    const { status, stderr } = spawnSync(
      process.execPath,
      ["-e", recorder, command, ...args, "--lang=en_US", "--conf-dir", DIST],
      {
        cwd: ROOT,
        env: { HOME: DIST },
        input,
      },
    );
    // A lint that has found something exits with 1.
    if (status !== 0 && (status !== 1 || args[0] !== "lint"))
      throw new Error(`"${args[0]}" has failed: ${String(stderr)}`);
  }
}

/** So the launcher can compile the file as it is, in one byte a character. esbuild leaves regular expressions unescaped. */
function asFunctionInAscii(path: string): void {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = readFileSync(path, "utf8").replace(/[\u0080-\uffff]/g, escaped);
  writeFileSync(path, `(function (require, __filename) {${code}\n})`);
}

/** A program is one CommonJS file, which Node starts several milliseconds sooner than a module. */
async function programs(): Promise<void> {
  // V8 would take an old cache for that of any program of the same length.
  rmSync(join(DIST, "cli"), { recursive: true, force: true });
  await build({ ...COMMON_JS, ...WITH_MODULE_URL, entryPoints: ["entry/host.ts"] });
  await build({
    ...COMMON_JS,
    ...WITH_MODULE_URL,
    entryPoints: { "cli/program": "entry/cli.ts" },
    minify: true,
    lineLimit: 500,
  });
  asFunctionInAscii(join(DIST, "cli/program.cjs"));
  copyFileSync(join(ROOT, "node_modules/yaml/LICENSE"), join(DIST, "cli/LICENSE-yaml"));
  await build({
    ...COMMON_JS,
    entryPoints: { "cli/yaml": "yaml", "cli/language-server": "entry/language-server.ts" },
    minifyWhitespace: true,
  });
  await build({
    ...COMMON_JS,
    entryPoints: { cli: "entry/launcher.ts" },
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync(join(DIST, "cli.cjs"), 0o755);
  cacheCode(join(DIST, "cli.cjs"));
}

function declarations(): void {
  runTool("typescript/bin/tsc", "--project", "tsconfig.build.json");
  // As CommonJS they can be imported by the entry points of both kinds.
  writeFileSync(join(DIST, "types/package.json"), '{ "type": "commonjs" }\n');
}

const STEPS: Record<string, () => void | Promise<void>> = {
  kernel,
  english,
  library: installedLibrary,
  browser,
  embedded: embeddedLibrary,
  programs,
  declarations,
};

/** Naming steps on the command line runs only those, which is quicker while working on one part. */
const named = process.argv.slice(2);
const unknown = named.find((name) => !(name in STEPS));
if (unknown)
  throw new Error(`There is no step "${unknown}". The steps are ${Object.keys(STEPS).join(", ")}.`);
if (named.length === 0) rmSync(DIST, { recursive: true, force: true });
for (const [name, step] of Object.entries(STEPS))
  if (named.length === 0 || named.includes(name)) await step();
