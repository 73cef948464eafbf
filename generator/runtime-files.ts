/** The runtime, as the generator finds it beside itself and hands it on. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { GeneratedFile } from "./targets/target.ts";

/** Both this source file and the tool's bundle are one folder below the root. */
export const RUNTIME = fileURLToPath(new URL("../runtime", import.meta.url));

function read(path: string): GeneratedFile {
  return { path, text: readFileSync(join(RUNTIME, path), "utf8").replaceAll("\r\n", "\n") };
}

export function runtimeFiles(folder: string): GeneratedFile[] {
  return readdirSync(join(RUNTIME, folder))
    .sort()
    .map((name) => read(`${folder}/${name}`));
}

/** The runtime's TypeScript that `files` import, however indirectly, as files of the output's `runtime` folder. */
export function importedRuntime(files: readonly GeneratedFile[]): GeneratedFile[] {
  const found = new Map<string, GeneratedFile>();
  const visit = ({ path, text }: GeneratedFile): void => {
    for (const [, specifier] of text.matchAll(/^(?:import|export|\}) (?:[^\n]*?from )?"(\.[^"]+)";$/gm)) {
      const imported = posix.join(posix.dirname(path), specifier);
      if (!imported.startsWith("runtime/") || found.has(imported)) continue;
      const file = { ...read(imported.slice("runtime/".length)), path: imported };
      found.set(imported, file);
      visit(file);
    }
  };
  files.filter(({ path }) => path.endsWith(".ts")).forEach(visit);
  return [...found.values()];
}
