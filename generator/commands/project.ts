/** What `init` and `import` share: the name of a new library, and the writing of its first files. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { loadModel } from "../generate.ts";
import { generate } from "./generate.ts";
import { readManifest } from "./manifest.ts";
import { STARTER_SPEC } from "./starter.ts";

const CHECKS = "spellwright-bindgen generate --check && tsc";
const TEST = "test/library.test.ts";

/** By default the package's, less its scope and whatever some language would refuse. `asker` is what takes another. */
export function checkedName(given: string | undefined, asker: string): string {
  const own = basename(readManifest().name ?? process.cwd())
    .toLowerCase()
    .replace(/[^a-z0-9]|^[^a-z]+/g, "");
  const name = given ?? (own || "mylibrary");
  try {
    loadModel([{ path: STARTER_SPEC, text: `library: { name: ${JSON.stringify(name)} }` }]);
  } catch (thrown) {
    throw new Error(
      `A library cannot be called "${name}". Give ${asker} one lower-case word that no language has taken.`,
      { cause: thrown },
    );
  }
  return name;
}

export async function startProject(files: Readonly<Record<string, string>>): Promise<void> {
  const manifest = readManifest();
  const taken = Object.keys(files).filter((path) => existsSync(path));
  if (taken.length > 0) throw new Error(`Nothing is replaced. Move these away first: ${taken.join(", ")}.`);

  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    console.log(`wrote ${path}`);
  }
  const ours = {
    generate: "spellwright-bindgen generate",
    "build-bindings": "spellwright-bindgen build-bindings --prefix dist",
    test: TEST in files ? `${CHECKS} && tsx --test ${TEST}` : CHECKS,
  };
  // The test that `npm init` writes only fails.
  const own = Object.entries(manifest.scripts ?? {}).filter(
    ([, script]) => !script.includes("no test specified"),
  );
  const scripts = { ...ours, ...Object.fromEntries(own) };
  writeFileSync("package.json", `${JSON.stringify({ ...manifest, type: "module", scripts }, null, 2)}\n`);
  console.log('wrote package.json, as "type": "module"');
  if (scripts.test !== ours.test)
    console.log(`Its test script was left as it is. The library's is: ${ours.test}`);
  await generate({ spec: "spec", out: "generated" });
}
