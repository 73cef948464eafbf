/** Installs the sources of Java and C#, whose compilers take every file of a folder. */
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { filesIn, place } from "./files.ts";
import { type Installation, majorOf } from "./installation.ts";

function firstLineOf(text: string): string {
  return text.slice(0, text.indexOf("\n") + 1);
}

/**
 * Copies the files with that extension from a folder of the output, and tells their loader its major version. A class
 * that the spec no longer has is removed, if it has the generator's mark.
 */
export function installSources(
  { prefix, generated, metadata }: Installation,
  folder: string,
  extension: string,
): void {
  const [target, isSource] = [
    join(prefix, folder),
    (name: string): boolean => name.endsWith(extension) && !name.includes("/"),
  ];
  const sources = new Map(
    filesIn(join(generated, folder), "", isSource).map(({ path, contents }) => [
      path,
      Buffer.from(contents).toString(),
    ]),
  );
  for (const [name, text] of sources) {
    const isLoader = name === `NativeLoader${extension}`;
    place(
      join(target, name),
      isLoader ? text.replace(/(?<=major = )0/i, String(majorOf(metadata.version))) : text,
    );
  }
  const mark = firstLineOf(sources.get(`NativeLoader${extension}`) ?? "");
  for (const name of readdirSync(target).filter((each) => isSource(each) && !sources.has(each)))
    if (firstLineOf(readFileSync(join(target, name), "utf8")) === mark) rmSync(join(target, name));
}
