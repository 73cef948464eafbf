/** The command: a launcher in CommonJS, which Node starts sooner than a module, and an archive of chunks for it to load. */
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { archiveOf } from "../../entry/archive.ts";
import { ROOT } from "../shared.ts";
import { COMMON, COMMON_JS, DIST } from "./bundling.ts";
import { lazyParts } from "./lazy-parts.ts";
import { asFunction } from "./module-function.ts";

const LAUNCHER = join(DIST, "cli.cjs");
const ARCHIVE = join(DIST, "cli/program.bin");
/** The packages that cli/libraries.ts loads. */
const PARSERS = ["smol-toml", "yaml"];

const PAGE = "A wrod, 'Wrod' or WROD2 isn’t at a.b.\n".repeat(10);
const PROJECT = {
  "a.md": `# A [page](a.md)\n\n- With \`code\`, <b>tags</b>\n\n${PAGE.repeat(200)}\n\`\`\`\nsomeCode\n\`\`\`\n`,
  "b.ts": `/**\n * ${PAGE} */\nconst a = "text"; // The end.\n`,
};
const MARKUP = {
  html: `<!DOCTYPE html><p class=a>A <b id="b">&eacute;&#33;</b>\n<code>c</code><!-- d -->\n<style>e</style>\n`,
  tex: "\\begin{itemize}\\item A {\\em b} \\'e $c$ \\cite[d]{e} \\verb|f|\\end{itemize} % g\n\n",
  markdown: PROJECT["a.md"].replaceAll(PAGE, ""),
};
/** A cache is good only under the flags that it was made with, so those stay as a new process has them. */
const RECORDER = `require("node:v8").setFlagsFromString = () => {};
  const { caches } = require(process.argv[1]);
  process.on("exit", () => caches().forEach(([name, bytes]) =>
    require("node:fs").writeFileSync(process.env.CACHES + "/" + encodeURIComponent(name), bytes)));`;

async function chunks(): Promise<[string, Uint8Array][]> {
  const { outputFiles } = await build({
    ...COMMON,
    plugins: [...COMMON.plugins, lazyParts(join(ROOT, "entry/cli-core.ts"))],
    entryPoints: ["entry/cli.ts"],
    platform: "node",
    format: "esm",
    splitting: true,
    minify: true,
    lineLimit: 500,
    write: false,
  });
  return outputFiles.map(({ path, text }) => [
    `./${basename(path)}`,
    Buffer.from(asFunction(text), "latin1"),
  ]);
}

/** Runs each command that has code caches once, so that they have the functions that a first answer needs. */
function codeCaches(scratch: string): [string, Uint8Array][] {
  const [project, caches] = ["project", "caches"].map((name) => join(scratch, name));
  for (const folder of [project, caches]) mkdirSync(folder);
  for (const [name, text] of Object.entries(PROJECT)) writeFileSync(join(project, name), text);
  for (const [input, ...args] of [
    ["A wrod.\n", "pipe"],
    // These leave the caches of their filters. Those of the other chunks are made again, smaller, by the next.
    ...Object.entries(MARKUP).map(([mode, text]) => [text.repeat(2000), "list", `--mode=${mode}`]),
    // It is read in pieces, and the first are scanned without the kernel.
    [`${PAGE}${" ".repeat(1 << 16)}\n${PAGE.repeat(200)}`, "list"],
    ["", "lint", project],
  ]) {
    const { status, stderr } = spawnSync(
      process.execPath,
      ["-e", RECORDER, LAUNCHER, ...args, "--lang=en_US", "--conf-dir", DIST],
      { cwd: ROOT, env: { HOME: DIST, CACHES: caches }, input },
    );
    // A lint that has found something exits with 1.
    if (status !== 0 && (status !== 1 || args[0] !== "lint" || stderr.includes("Error")))
      throw new Error(`"${args[0]}" has failed: ${String(stderr)}`);
  }
  return readdirSync(caches).map((name) => [decodeURIComponent(name), readFileSync(join(caches, name))]);
}

export async function command(): Promise<void> {
  rmSync(join(DIST, "cli"), { recursive: true, force: true });
  await build({
    ...COMMON_JS,
    entryPoints: {
      ...Object.fromEntries(PARSERS.map((name) => [`cli/${name}`, name])),
      "cli/language-server": "entry/language-server.ts",
    },
  });
  for (const name of PARSERS)
    copyFileSync(join(ROOT, "node_modules", name, "LICENSE"), join(DIST, `cli/LICENSE-${name}`));
  await build({
    ...COMMON_JS,
    entryPoints: { cli: "entry/launcher.ts" },
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync(LAUNCHER, 0o755);
  const code = await chunks();
  writeFileSync(ARCHIVE, archiveOf(new Map(code)));
  const scratch = mkdtempSync(join(tmpdir(), "spellwright-"));
  try {
    writeFileSync(ARCHIVE, archiveOf(new Map([...code, ...codeCaches(scratch)])));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
