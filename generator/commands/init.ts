/** `init`: a small library to start from, in the current npm project. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { parseArgs } from "node:util";
import { loadModel } from "../generate.ts";
import { generate } from "./generate.ts";
import { type Manifest, readManifest } from "./manifest.ts";
import { STARTER_SPEC, starterFiles } from "./starter.ts";

const SCRIPTS = {
  generate: "spellwright-bindgen generate",
  "build-bindings": "spellwright-bindgen build-bindings --prefix dist",
  test: "spellwright-bindgen generate --check && tsc && tsx --test test/library.test.ts",
};

/** The package's name, less its scope and whatever some language would refuse. */
function libraryName({ name }: Manifest): string {
  return (
    basename(name ?? process.cwd())
      .toLowerCase()
      .replace(/[^a-z0-9]|^[^a-z]+/g, "") || "mylibrary"
  );
}

export async function initCommand(args: string[]): Promise<void> {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  if (positionals.length > 1) throw new Error("init takes one name at most.");
  const manifest = readManifest();
  const name = positionals.at(0) ?? libraryName(manifest);
  const files = starterFiles(name);
  try {
    loadModel([{ path: STARTER_SPEC, text: files[STARTER_SPEC] }]);
  } catch (thrown) {
    throw new Error(
      `A library cannot be called "${name}". Give init one lower-case word that is no keyword.`,
      { cause: thrown },
    );
  }
  const taken = Object.keys(files).filter((path) => existsSync(path));
  if (taken.length > 0) throw new Error(`init replaces nothing. Move these away first: ${taken.join(", ")}.`);

  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    console.log(`wrote ${path}`);
  }
  // The test that `npm init` writes only fails.
  const own = Object.entries(manifest.scripts ?? {}).filter(
    ([, script]) => !script.includes("no test specified"),
  );
  const scripts = { ...SCRIPTS, ...Object.fromEntries(own) };
  writeFileSync("package.json", `${JSON.stringify({ ...manifest, type: "module", scripts }, null, 2)}\n`);
  console.log('wrote package.json, as "type": "module"');
  if (scripts.test !== SCRIPTS.test)
    console.log(`Its test script was left as it is. The library's is: ${SCRIPTS.test}`);
  await generate({ spec: "spec", out: "generated" });
}
