/** `npm run build`: the English dictionary, the bundles and the type declarations, all into dist/. */
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { constants, deflateRawSync } from "node:zlib";
import { build } from "esbuild";
import { moduleOf } from "../../entry/installed/files.ts";
import { BRITISH_VERSION, ENGLISH_VERSION } from "../../entry/package.ts";
import { COMMON, COMMON_JS, DIST, WITH_MODULE_URL } from "./bundling.ts";
import { command } from "./command.ts";
import { compacted, compactedForPages } from "../english/coding.ts";
import { BRITISH_PACKAGE, compileEnglish, ENGLISH_PACKAGE } from "../english/dictionary.ts";
import { LANGUAGE_MODEL, modelSections } from "../english/model-file.ts";
import { withRightWords } from "../english/right-words.ts";
import { compileTechnicalWords, technicalLicenses } from "../english/technical-words.ts";
import { embeddedLibrary, installedLibrary } from "./node-library.ts";
import { ROOT } from "../shared.ts";

/**
 * Of 64 kB each, with room for the largest table. A page costs nothing until it is touched, whereas a memory that grew
 * would detach its buffer, and V8 then throws away all the optimized code of the process that reads any typed array.
 */
const KERNEL_PAGES = "284";

const INNER_DECLARATIONS = [
  "dist",
  "engine",
  "entry/installed",
  "entry/browser-platform.d.ts",
  "entry/node-platform.d.ts",
];

function runTool(script: string, ...args: string[]): void {
  execFileSync(process.execPath, [join(ROOT, "node_modules", script), ...args], {
    cwd: ROOT,
    stdio: "inherit",
  });
}

function kernel(): void {
  const binary = join(DIST, "kernel.wasm");
  runTool(
    "assemblyscript/bin/asc.js",
    "kernel/scan.ts",
    "-o",
    binary,
    "-O3",
    "--enable",
    "simd",
    // It warns that JavaScript could not call a function of vectors, which none of the exports is.
    "--disableWarning",
    "112",
    "--runtime",
    "stub",
    "--initialMemory",
    KERNEL_PAGES,
    "--maximumMemory",
    KERNEL_PAGES,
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
    writeFileSync(join(DIST, `english/${name}.swd`), compacted(withRightWords(compiled)));
    copyFileSync(join(source, "license"), join(DIST, "english", license));
    return compiled;
  });
  // Technical words are never looked for by their sound.
  const technical = compacted(compileTechnicalWords(american, british), (name) => name.startsWith("sounds."));
  writeFileSync(join(DIST, "english/technical.swd"), technical);
  writeFileSync(join(DIST, "english/LICENSE-technical"), technicalLicenses());
  writeFileSync(join(DIST, "english/ngrams.js"), moduleOf(readFileSync(LANGUAGE_MODEL)));
  copyFileSync(join(ROOT, "data/LICENSE-ngrams"), join(DIST, "english/LICENSE-ngrams"));
}

/** A license as a comment that bundlers keep, since a page gets the code and nothing that lies beside it. */
function notice(title: string, path: string): string {
  return `/*! ${title}\n\n${readFileSync(path, "utf8").replaceAll("*/", "* /")}*/\n`;
}

/** What `unpack` takes, for a dictionary of dist/english/. */
function packed(name: string): string {
  const bytes = compactedForPages(readFileSync(join(DIST, `english/${name}.swd`)));
  return deflateRawSync(bytes, { level: 9, strategy: constants.Z_FILTERED }).toString("base64");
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
    const module = [
      notice("The English dictionary", join(DIST, "english", license)),
      notice("fflate, which unpacks it", join(ROOT, "node_modules/fflate/LICENSE")),
      `export const VERSION = "${version}";`,
      `export const PACKED = "${packed(compiled)}";\n`,
    ];
    writeFileSync(join(outdir, `browser-${name}.js`), module.join("\n"));
  }
  optionalImports(outdir);
}

/** Where the files of the package are at hand, as under Node, these imports have nothing to add. */
function optionalImports(outdir: string): void {
  writeFileSync(join(outdir, "browser-extras.js"), "export const EXTRAS = {};\n");
  for (const [name, key, declaration] of [
    ["context", "ngrams", 'import ngrams from "../english/ngrams.js";'],
    ["technical", "technical", `const technical = "${packed("technical")}";`],
  ]) {
    const license = notice(`spellwright/${name}`, join(DIST, `english/LICENSE-${key}`));
    writeFileSync(
      join(outdir, `${name}.js`),
      `${license}import { EXTRAS } from "./browser-extras.js";\n${declaration}\nEXTRAS.${key} = ${key};\n`,
    );
  }
  for (const extension of ["js", "d.ts", "d.cts"])
    writeFileSync(join(DIST, `installed.${extension}`), "export {};\n");
  writeFileSync(join(DIST, "installed.cjs"), '"use strict";\n');
}

async function programs(): Promise<void> {
  await build({ ...COMMON_JS, ...WITH_MODULE_URL, entryPoints: ["entry/host.ts"] });
  await command();
}

function declarations(): void {
  runTool("typescript/bin/tsc", "--project", "tsconfig.build.json");
  // The entry points import the engine only for its effect, so no declaration of theirs leads to these.
  for (const path of INNER_DECLARATIONS) rmSync(join(DIST, "types", path), { recursive: true });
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
