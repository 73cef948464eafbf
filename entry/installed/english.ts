/** The built-in dictionaries, as files of the installed package. */
import { fstatSync, openSync, readFileSync, readSync } from "node:fs";
import type { BundledDictionary, OpenFile, Platform } from "../../engine/platform.ts";
import { messageOf } from "../../runtime/error.ts";
import { BRITISH_VERSION, ENGLISH_VERSION, packageFile } from "../package.ts";

/** Checking needs a tenth of a dictionary, and reading the rest would take longer than a page does. */
class InstalledDictionary implements BundledDictionary {
  /** The file stays open, so that all its parts are of one release even if the package is upgraded meanwhile. */
  private opened: OpenFile | undefined;

  constructor(
    private readonly name: string,
    readonly version: string,
  ) {}

  read(): OpenFile {
    try {
      return (this.opened ??= openFile(packageFile(`dist/english/${this.name}.swd`)));
    } catch (cause) {
      const advice = 'If a bundler has moved the code, give it the export condition "module".';
      throw new Error(`${messageOf(cause)}. ${advice}`, { cause });
    }
  }
}

function openFile(path: string): OpenFile {
  const file = openSync(path, "r");
  return {
    length: fstatSync(file).size,
    slice(start, end) {
      const bytes = new Uint8Array(end - start);
      return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, start));
    },
  };
}

export const bundled: Platform["bundled"] = {
  en_US: new InstalledDictionary("en", ENGLISH_VERSION),
  en_GB: new InstalledDictionary("en_GB", BRITISH_VERSION),
};

let model: OpenFile | undefined;

export const extras: Platform["extras"] = {
  ngrams: () => (model ??= openFile(packageFile("dist/english/en.ngrams"))),
  technical: () => readFileSync(packageFile("dist/english/technical.swd")),
};
