/** `build-bindings`: generates, bundles the engine as the C library's host, and installs it all. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { install } from "../../installer/install.ts";
import { copy, place } from "../../installer/installation.ts";
import { RUNTIME } from "../runtime-files.ts";
import { FOLDERS, generate } from "./generate.ts";

const OPTIONS = {
  ...FOLDERS,
  engine: { type: "string", default: "engine.ts" },
  prefix: { type: "string" },
  wheel: { type: "string" },
  "with-node": { type: "boolean" },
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
  const contents = `import * as engine from ${JSON.stringify(resolve(engine))};
    import { serve, served } from ${JSON.stringify(resolve(out, "flat/host.ts"))};
    serve(served, require("node:path").join(__dirname, "../host.node"), Object(engine).snapshots);`;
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
  if (!request.prefix && !request.wheel)
    throw new Error("Say where to install, with --prefix DIR or --wheel DIR.");
  const { name, cPrefix } = (await generate(request)).library;
  const host = await bundleHost(request.engine, request.out);
  const furnish = (home: string): void => {
    place(join(home, "dist/host.cjs"), host);
    for (const file of readdirSync(".")) if (/^(?:LICENSE|NOTICE)/.test(file)) copy(file, join(home, file));
  };
  const library = {
    name,
    cPrefix,
    version: packageVersion(),
    sonames: [],
    generated: resolve(request.out),
    runtime: RUNTIME,
    furnish,
  };
  await install(library, { ...request, withNode: request["with-node"] }, console.log);
}
