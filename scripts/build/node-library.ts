/**
 * The library under Node, in its two forms.
 *
 * Installed, it is one CommonJS file, and each entry point is a few lines over it. So `import` and `require` give
 * the same classes on every Node. For bundlers, which ask for the export condition "module", it is modules that
 * have the dictionaries and the worker in them.
 */
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { COMMON, COMMON_JS, DIST, WITH_MODULE_URL } from "./bundling.ts";
import { ROOT } from "../shared.ts";

/** Each entry point, and its file in entry/. */
const ENTRIES = {
  index: "index",
  flat: "flat",
  pythonic: "pythonic",
  promises: "promises",
  storage: "browser-storage",
};

async function exportsOf(source: string): Promise<string[]> {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: [`entry/${source}.ts`],
    platform: "node",
    format: "esm",
    metafile: true,
    write: false,
  });
  return Object.values(metafile.outputs)[0].exports;
}

export async function installedLibrary(): Promise<void> {
  const entries = Object.entries(ENTRIES);
  const contents = entries
    .map(([name, source]) => `export * as ${name} from "./entry/${source}.ts";`)
    .join("\n");
  await build({
    ...COMMON_JS,
    ...WITH_MODULE_URL,
    stdin: { contents, resolveDir: ROOT },
    outdir: undefined,
    outfile: join(DIST, "library.cjs"),
  });
  await build({ ...COMMON_JS, ...WITH_MODULE_URL, entryPoints: ["entry/worker.ts"] });
  for (const [name, source] of entries) {
    const write = (extension: string, ...lines: string[]): void =>
      writeFileSync(join(DIST, name + extension), `${lines.join("\n")}\n`);
    write(".cjs", `const { ${name}: entry } = require("./library.cjs");`, "module.exports = { ...entry };");
    write(
      ".js",
      `import entry from "./${name}.cjs";`,
      `export const { ${(await exportsOf(source)).join(", ")} } = entry;`,
    );
    for (const extension of [".d.ts", ".d.cts"])
      write(
        extension,
        '/// <reference lib="es2022" />',
        '/// <reference lib="esnext.disposable" />',
        `export * from "./types/entry/${source}.js";`,
      );
  }
}

/** Takes each file of entry/installed/ from entry/embedded/ instead, and leaves the browser's packed English outside. */
function embedding(prefix = ""): Plugin {
  return {
    name: "embedding",
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/installed\// }, ({ path }) => ({
        path: join(ROOT, "entry", path.replace("installed/", `embedded/${prefix}`)),
      }));
      bundler.onResolve({ filter: /\/browser-(english|british|extras)\.js$/ }, ({ path }) => ({
        path: path.replace("../", "../browser/"),
        external: true,
      }));
    },
  };
}

export async function embeddedLibrary(): Promise<void> {
  const outdir = join(DIST, "embedded");
  rmSync(outdir, { recursive: true, force: true });
  const { outputFiles } = await build({
    ...COMMON_JS,
    entryPoints: ["entry/worker.ts"],
    plugins: [...COMMON.plugins, embedding("worker-")],
    write: false,
  });
  await build({
    ...COMMON,
    outdir,
    entryPoints: ["entry/index.ts", "entry/flat.ts", "entry/pythonic.ts", "entry/promises.ts"],
    plugins: [...COMMON.plugins, embedding()],
    define: { WORKER_SOURCE: JSON.stringify(outputFiles[0].text) },
    platform: "node",
    format: "esm",
    splitting: true,
  });
}
