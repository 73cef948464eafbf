import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/shared.ts";
import { output } from "./bindings.ts";
import { writeFiles } from "./files.ts";

/** Puts the package, as `npm pack` makes it, into a project's node_modules. It gives the archive's path. */
export function installPacked(project: string) {
  // A copy is packed, without its scripts: `prepare` would rebuild dist/ under the other tests.
  const manifest = { ...JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")), scripts: {} };
  const source = writeFiles(join(project, "source"), { "package.json": JSON.stringify(manifest) });
  output("cp", ["-R", join(ROOT, "dist"), source]);
  const archive = join(source, output("npm", ["pack", "--silent"], { cwd: source }).trim());
  const installed = join(project, "node_modules/spellwright");
  mkdirSync(installed, { recursive: true });
  output("tar", ["-xzf", archive, "--strip-components=1", "-C", installed]);
  return archive;
}
