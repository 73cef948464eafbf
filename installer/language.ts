/** What a language tells the installer. Each has a file in `languages/`, and a line in `languages.ts`. */
import type { Installation } from "./installation.ts";

export interface PackageFormat {
  /** It is asked for as `--FLAG DIR`. */
  readonly flag: string;
  readonly help: string;
  /** Whether the stage has Node when this is written. */
  readonly carriesNode: boolean;
  /**
   * Writes the package in `folder`, which exists, and gives a line of news for each thing that the user should know.
   * The stage is a temporary installation of the C library, the host and this language, with no path of this machine
   * in it: see `nativeFilesOf` and `noticesOf`. Other packages are made of it too, so its `lib/` must stay as it is.
   */
  write(stage: Installation, folder: string): string[] | Promise<string[]>;
}

/**
 * A name that an ecosystem needs and `package.json` has no field for. It is a key of the `bindgen` object there, and
 * a flag: `goImportPath` is also `--go-import-path`. Its value is in `metadata.settings`.
 */
export interface Setting {
  readonly key: string;
  readonly help: string;
  /** What is wrong with a value, as a sentence, or undefined if it is good. */
  fault(value: string, version: string): string | undefined;
}

export interface Language {
  /** What `install` puts in the prefix, and the folder there, for the user. */
  readonly installs: string;
  readonly folder: string;
  /** The C library, the host and the notices are already in place. It may give a caveat for the user. */
  install(installation: Installation): void | Promise<string | undefined>;
  readonly packages?: readonly PackageFormat[];
  readonly settings?: readonly Setting[];
}
