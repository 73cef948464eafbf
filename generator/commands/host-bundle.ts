/**
 * Bundles an engine as the C library's host, with the files that it needs at run time.
 *
 * A module names such a file as `new URL("./file", import.meta.url)`, as other bundlers have it. The file, or the
 * folder, is shipped beside the host and the URL is rewritten. One that starts a `Worker` is bundled in its turn.
 */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import type { BuildOptions, Loader, Plugin } from "esbuild";
import { copy, type File, place } from "../../installer/files.ts";
import { manifestIn } from "../../installer/manifest.ts";
import { packageNotices } from "../../installer/notices.ts";

const REFERENCE =
  /(new\s+(?:\w+\.)?Worker\(\s*)?new\s+URL\(\s*(["'`])(\.{1,2}\/[^"'`$\n]+)\2\s*,\s*import\.meta\.url\s*,?\s*\)/g;

export class HostBundle {
  /** By their paths from the host's home: what was bundled, and where the files to copy are. */
  private readonly scripts = new Map<string, Uint8Array>();
  private readonly copies = new Map<string, string>();
  private readonly workers = new Set<string>();
  /** The modules that went into the scripts. */
  private readonly inputs = new Set<string>();

  /** The `external` packages are shipped as they are, in place of being bundled. */
  constructor(private readonly external: readonly string[]) {
    for (const name of external) this.addPackage(name, resolve("."), "", true);
  }

  /** Each script is one CommonJS file in `dist/`. The host's finds the addon one folder above itself. */
  async addHost(engine: string, out: string): Promise<void> {
    if (!existsSync(engine))
      throw new Error(`There is no "${engine}". Name the file that calls bindEngine with --engine.`);
    const contents = `import * as engine from ${JSON.stringify(resolve(engine))};
      import { serve, served } from ${JSON.stringify(resolve(out, "flat/host.ts"))};
      serve(served, require("node:path").join(__dirname, "../host.node"), Object(engine).snapshots);`;
    await this.addScript("host.cjs", { stdin: { contents, resolveDir: process.cwd() } });
    for (const worker of this.workers) await this.addScript(workerName(worker), { entryPoints: [worker] });
  }

  installIn(home: string): void {
    for (const [path, contents] of this.scripts) place(join(home, path), contents);
    for (const [path, source] of this.copies) copy(source, join(home, path), ["node_modules"]);
  }

  /** Those of every npm package that has anything in the host. */
  notices(): File[] {
    const folders = [...this.inputs, ...this.copies.values()].flatMap((path) => packageAround(path) ?? []);
    return [...new Set(folders)].sort().flatMap(packageNotices);
  }

  private async addScript(name: string, source: BuildOptions): Promise<void> {
    const { build } = await import("esbuild");
    const { outputFiles, metafile } = await build({
      ...source,
      bundle: true,
      platform: "node",
      target: "node20",
      write: false,
      metafile: true,
      logLevel: "silent",
      external: [...this.external],
      plugins: [this.shipping()],
      banner: { js: '"use strict";\nconst moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
      define: { "import.meta.url": "moduleUrl" },
    });
    this.scripts.set(`dist/${name}`, outputFiles[0].contents);
    for (const input of Object.keys(metafile.inputs)) if (existsSync(input)) this.inputs.add(resolve(input));
  }

  private shipping(): Plugin {
    return {
      name: "shipping",
      setup: (build) =>
        build.onLoad({ filter: /\.[cm]?[jt]s$/ }, ({ path }) => {
          const text = readFileSync(path, "utf8");
          const contents = text.replace(
            REFERENCE,
            (whole, worker: string | undefined, _quote, file: string) => {
              const source = resolve(dirname(path), file);
              if (!existsSync(source)) return whole;
              const shipped = this.ship(source, worker !== undefined) + (file.endsWith("/") ? "/" : "");
              return `${worker ?? ""}new URL(${JSON.stringify(`./${shipped}`)}, import.meta.url)`;
            },
          );
          return contents === text ? undefined : { contents, loader: extname(path).slice(-2) as Loader };
        }),
    };
  }

  /** Gives its path from `dist/`, as in a URL. */
  private ship(source: string, isWorker: boolean): string {
    if (isWorker) this.workers.add(source);
    const path = isWorker ? workerName(source) : `files/${digestOf(source)}/${basename(source)}`;
    if (!isWorker) this.copies.set(`dist/${path}`, source);
    return path.split("/").map(encodeURIComponent).join("/");
  }

  /** A package, with those that it depends on. Each goes where Node finds it from its user, `within`. */
  private addPackage(name: string, from: string, within: string, isNeeded: boolean): void {
    const folders = createRequire(join(from, "package.json")).resolve.paths(`${name}/package.json`) ?? [];
    const found = folders
      .map((folder) => join(folder, name))
      .find((folder) => existsSync(join(folder, "package.json")));
    if (!found && isNeeded)
      throw new Error(`The package "${name}" is not installed. Install it, or leave it out of --external.`);
    if (!found) return;
    const [source, top] = [realpathSync(found), join("node_modules", name)];
    const path = (this.copies.get(top) ?? source) === source ? top : join(within, top);
    if (this.copies.has(path) || within.includes(`${top}/`)) return;
    this.copies.set(path, source);
    const manifest = manifestIn(source) as Record<string, object | undefined>;
    const optional = { ...manifest.optionalDependencies, ...manifest.peerDependencies };
    for (const other of Object.keys({ ...manifest.dependencies, ...optional }))
      this.addPackage(other, source, path, !(other in optional));
  }
}

/** The folder of the package that has `path`, whether it is installed or linked. The library's own is none. */
function packageAround(path: string): string | undefined {
  const installed = /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(path)?.[0];
  if ((process.cwd() + sep).startsWith(join(path, sep)) || dirname(path) === path) return undefined;
  const isPackage = installed ? path === installed : manifestIn(path).name !== undefined;
  return isPackage ? path : packageAround(dirname(path));
}

/** Files of one name may come from several folders. */
function digestOf(source: string): string {
  return createHash("sha256").update(relative(".", source)).digest("hex").slice(0, 8);
}

function workerName(source: string): string {
  return `worker-${digestOf(source)}.cjs`;
}
