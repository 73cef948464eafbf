/** Real files of each format. */
import { execFileSync } from "node:child_process";
import { lstatSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { condaFile, filesOfPackage } from "../../scripts/peers.ts";
import { scratchFolder } from "../../test/support/files.ts";

/** Every so many of some packages' files, unpacked if they need it. */
export function packaged(packages: string[], pattern: RegExp, step = 1): string[] {
  const folder = scratchFolder();
  return packages
    .flatMap(filesOfPackage)
    .filter((path) => pattern.test(path.replace(/\.gz$/, "")))
    .filter((path) => lstatSync(path, { throwIfNoEntry: false })?.isFile())
    .sort()
    .filter((_, index) => index % step === 0)
    .map((path, index) => {
      if (!path.endsWith(".gz")) return path;
      const unpacked = join(folder, `${index}-${basename(path, ".gz")}`);
      writeFileSync(unpacked, gunzipSync(readFileSync(path)));
      return unpacked;
    });
}

export function filesIn(folder: string, extension: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(extension)).map((name) => join(folder, name));
}

/** For a format in which few packages have documents: real manuals, as Pandoc writes them in it. */
export function converted(from: string, to: string, extension: string, paths: string[]): string[] {
  const folder = scratchFolder();
  return paths.map((path, index) => {
    const output = join(folder, `${index}-${basename(path)}${extension}`);
    // XML needs an element around it all.
    const options = ["--quiet", ...(to === "docbook" ? ["--standalone"] : [])];
    execFileSync(condaFile("pandoc", "bin/pandoc"), [
      ...options,
      "--from",
      from,
      "--to",
      to,
      path,
      "--output",
      output,
    ]);
    return output;
  });
}
