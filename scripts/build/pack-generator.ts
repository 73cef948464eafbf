/** `npm run pack:generator -- DIR`: the generator, the installer and the runtime, as the package spellwright-bindgen. */
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { ROOT } from "../shared.ts";

const DEPENDENCIES = ["esbuild", "fflate", "node-addon-api", "prettier", "smol-toml", "ts-morph", "yaml"];
/** What the project that `init` writes runs. npm installs these beside the tool. */
const PEERS = ["@types/node", "tsx", "typescript"];

type Versions = Record<string, string>;
const own = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as Record<
  "version" | "license",
  string
> &
  Record<"engines" | "dependencies" | "devDependencies", Versions>;

function versionsOf(names: readonly string[], range: (ours: string) => string): Versions {
  return Object.fromEntries(
    names.map((name) => [name, range({ ...own.dependencies, ...own.devDependencies }[name])]),
  );
}

const [folder, ...extra] = process.argv.slice(2);
if (!folder || extra.length > 0) {
  console.error("Usage: npm run pack:generator -- DIR");
  process.exit(1);
}
const destination = resolve(process.env.INIT_CWD ?? ".", folder);
const stage = mkdtempSync(join(tmpdir(), "bindgen-"));
try {
  await build({
    entryPoints: [join(ROOT, "generator/main.ts")],
    absWorkingDir: ROOT,
    outfile: join(stage, "dist/main.js"),
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    packages: "external",
    banner: { js: "#!/usr/bin/env node" },
  });
  cpSync(join(ROOT, "runtime"), join(stage, "runtime"), {
    recursive: true,
    filter: (path) => !path.endsWith("__pycache__"),
  });
  cpSync(join(ROOT, "LICENSE"), join(stage, "LICENSE"));
  cpSync(join(ROOT, "docs/generator.md"), join(stage, "README.md"));
  cpSync(join(ROOT, "docs/spec.md"), join(stage, "spec.md"));
  cpSync(join(ROOT, "docs/types.md"), join(stage, "types.md"));
  cpSync(join(ROOT, "docs/shipping.md"), join(stage, "shipping.md"));
  const manifest = {
    name: "spellwright-bindgen",
    version: own.version,
    description:
      "Makes a TypeScript, C, C++, Python, Go, Rust, Java and C# library of one spec and one TypeScript engine",
    license: own.license,
    type: "module",
    engines: own.engines,
    bin: { "spellwright-bindgen": "dist/main.js" },
    dependencies: versionsOf(DEPENDENCIES, (ours) => ours),
    peerDependencies: versionsOf(PEERS, (ours) => ours.replace(/^\^?/, "^")),
  };
  writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
  const file = execSync("npm pack --silent", { cwd: stage, encoding: "utf8" }).trim();
  mkdirSync(destination, { recursive: true });
  cpSync(join(stage, file), join(destination, file));
  console.log(join(destination, file));
} finally {
  rmSync(stage, { recursive: true, force: true });
}
