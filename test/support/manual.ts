/** The manual's examples. A line that prints ends in a comment with an arrow and what it prints. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/shared.ts";
import { output } from "./bindings.ts";
import { writeFiles } from "./files.ts";
import { program } from "./languages.ts";

export interface Example {
  language: string;
  source: string;
  prints: string;
}

const EXTENSIONS: Partial<Record<string, string>> = {
  ts: "mts",
  cpp: "cc",
  python: "py",
  rust: "rs",
  csharp: "cs",
};

export function examplesIn(page: string): Example[] {
  const blocks = readFileSync(join(ROOT, page), "utf8").matchAll(
    /^```(ts|c|cpp|python|go|rust|java|csharp)\n(.*?)^```$/gms,
  );
  return Array.from(blocks, ([, language, source]) => ({
    language,
    source,
    prints: Array.from(source.matchAll(/(?:\/\/|#) → (.*\n)/g), ([, line]) => line).join(""),
  }));
}

/** What an example prints, in a project that has the package, and with the bindings in `prefix`. */
export function outputOf({ language, source }: Example, project: string, prefix: string) {
  const name = `Main.${EXTENSIONS[language] ?? language}`;
  if (language !== "ts") return program({ prefix, name: "spellwright" }, name, source)();
  const file = join(writeFiles(project, { [name]: source }), name);
  const types = ["--types", "node", "--typeRoots", join(ROOT, "node_modules/@types")];
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  output(process.execPath, [
    compiler,
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    ...types,
    file,
  ]);
  return output(process.execPath, [join(project, "Main.mjs")], { cwd: project });
}
