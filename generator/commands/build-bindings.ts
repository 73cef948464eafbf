/** `build-bindings`: generates, bundles the engine as the C library's host, and installs it all. */
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { install } from "../../installer/install.ts";
import { RUNTIME } from "../runtime-files.ts";
import { FOLDERS, generate } from "./generate.ts";

const OPTIONS = {
  ...FOLDERS,
  engine: { type: "string", default: "engine.ts" },
  prefix: { type: "string" },
} as const;

function packageVersion(): string {
  const manifest = existsSync("package.json")
    ? (JSON.parse(readFileSync("package.json", "utf8")) as { version?: string })
    : {};
  return manifest.version ?? "0.0.0";
}

/** One CommonJS file, which finds the addon one folder above itself. */
async function bundleHost(engine: string, out: string): Promise<Uint8Array> {
  if (!existsSync(engine))
    throw new Error(`There is no "${engine}". Name the file that calls bindEngine with --engine.`);
  const { build } = await import("esbuild");
  const contents = `import ${JSON.stringify(resolve(engine))};
    import { serve, served } from ${JSON.stringify(resolve(out, "flat/host.ts"))};
    serve(served, require("node:path").join(__dirname, "../host.node"));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    platform: "node",
    target: "node20",
    write: false,
    logLevel: "silent",
    banner: { js: '"use strict";\nconst moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
    define: { "import.meta.url": "moduleUrl" },
  });
  return outputFiles[0].contents;
}

export async function buildBindingsCommand(args: string[]): Promise<void> {
  const request = parseArgs({ args, options: OPTIONS }).values;
  if (!request.prefix) throw new Error("Say where to install, with --prefix DIR.");
  const { library } = await generate(request);
  const installation = {
    prefix: resolve(request.prefix),
    name: library.name,
    cPrefix: library.cPrefix,
    version: packageVersion(),
    sonames: [],
    generated: resolve(request.out),
    runtime: RUNTIME,
  };
  await install(
    installation,
    { "dist/host.cjs": await bundleHost(request.engine, request.out) },
    console.log,
  );
}
