/** What is installed, and where. */
import { join, resolve } from "node:path";
import { type File, filesIn } from "./files.ts";
import type { Metadata } from "./metadata.ts";

export interface Installation {
  /** Where the files are written, as an absolute path. */
  readonly prefix: string;
  /** Where they will be used, if a packager is to move them there from DESTDIR. */
  readonly finalPrefix?: string;
  /** The library's name and its C prefix, as its spec has them. */
  readonly name: string;
  readonly cPrefix: string;
  readonly metadata: Metadata;
  /** More names for the C library, such as that of the library that it replaces. */
  readonly sonames: readonly string[];
  /** The folders of the generator's output, and of the runtime. */
  readonly generated: string;
  readonly runtime: string;
}

/** The places for `--prefix folder`. */
export function prefixesFor(folder: string): Pick<Installation, "prefix" | "finalPrefix"> {
  const [finalPrefix, stage] = [resolve(folder), process.env.DESTDIR];
  return { prefix: stage ? join(resolve(stage), finalPrefix) : finalPrefix, finalPrefix };
}

export function majorOf(version: string): number {
  return Number.parseInt(version, 10) || 0;
}

type Named = Pick<Installation, "name" | "metadata">;

/** The file's name, and its name within programs. It changes only with a major release. */
export function sonameOf({ name, metadata }: Named): string {
  return `lib${name}.so.${majorOf(metadata.version)}`;
}

/** A later major version leaves the earlier's folder alone. */
export function homeNameOf({ name, metadata }: Named): string {
  return majorOf(metadata.version) > 1 ? `${name}-${majorOf(metadata.version)}` : name;
}

/** The folder of the host's own files. Its script is `dist/host.cjs` there. */
export function homeOf(installation: Installation): string {
  return join(installation.prefix, "lib", homeNameOf(installation));
}

/** The C library and its host's folder, by their paths from `lib/`. Put side by side in any folder, they work. */
export function nativeFilesOf(installation: Installation): File[] {
  return [sonameOf(installation), homeNameOf(installation)].flatMap((name) =>
    filesIn(join(installation.prefix, "lib", name), name),
  );
}
