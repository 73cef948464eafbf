/**
 * Reading and evaluating all of the engine takes longer than checking a page. So in the command's bundle, an import that
 * leads from the core into an optional part gets stand-ins, which load that part when one of them is first used.
 */
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { ROOT } from "../shared.ts";

const OPTIONAL = [
  /^entry\/kernel\.ts/,
  /^engine\/(?:context|editor|lint|suggest|tools)\//,
  /^engine\/dictionary\/(?:readers\/|format\/compile|catalog\/info)/,
  /^engine\/document\/stream-checker/,
  /^engine\/filters\/(?!(?:catalog|filter|filter-text|pipeline|plan|registry|url|modes\/(?:plain|mode))\.ts)/,
];

const STAND_IN = `export const standIn = (load, name) => {
  let real;
  const get = () => (real ??= load()[name]);
  return new Proxy(function () {}, {
    get: (_, key) => get()[key],
    apply: (_, self, args) => get().apply(self, args),
    construct: (_, args) => new (get())(...args),
  });
};`;

function isOptional(path: string): boolean {
  return OPTIONAL.some((pattern) => pattern.test(relative(ROOT, path).replaceAll("\\", "/")));
}

/** An object or an array gets none, so that importing one is an error of the build. */
async function standInsFor(path: string): Promise<string> {
  const real = (await import(pathToFileURL(path).href)) as Record<string, unknown>;
  const exports = Object.entries(real).flatMap(([name, value]) => {
    if (typeof value === "object") return [];
    const standIn =
      typeof value === "function" ? `/* @__PURE__ */ standIn(load, "${name}")` : JSON.stringify(value);
    return `export const ${name} = ${standIn};`;
  });
  return `import { standIn } from "stand-in"; const load = () => import(${JSON.stringify(path)}); ${exports.join("\n")}`;
}

/**
 * It relies on an `import()` that gives its module at once, as the launcher's does. Each part is made to import the
 * whole `core`, or else the bundler would cut that into a chunk for every set of parts that shares a file of it.
 */
export function lazyParts(core: string): Plugin {
  return {
    name: "lazy-parts",
    setup(build) {
      build.onResolve({ filter: /^stand-in$/ }, ({ path }) => ({ path, namespace: "stand-in" }));
      build.onResolve({ filter: /\.ts$/ }, ({ path, importer, resolveDir, kind, namespace }) => {
        if (kind === "dynamic-import")
          return { path: namespace === "file" ? join(resolveDir, path) : path, namespace: "part" };
        const isLazy = kind === "import-statement" && namespace === "file" && !isOptional(importer);
        return isLazy && isOptional(join(resolveDir, path))
          ? { path: join(resolveDir, path), namespace: "lazy" }
          : undefined;
      });
      build.onLoad({ filter: /./, namespace: "stand-in" }, () => ({ contents: STAND_IN }));
      build.onLoad({ filter: /./, namespace: "lazy" }, async ({ path }) => ({
        contents: await standInsFor(path),
      }));
      build.onLoad({ filter: /./, namespace: "part" }, ({ path }) => ({
        contents: `import ${JSON.stringify(core)}; export * from ${JSON.stringify(path)};`,
        resolveDir: ROOT,
      }));
    },
  };
}
