/** The built-in dictionaries, as files of the installed package. */
import type { BundledDictionary, OpenFile, Platform } from "../../engine/platform.ts";
import { messageOf } from "../../runtime/error.ts";
import { BRITISH_VERSION, ENGLISH_VERSION, packageFile } from "../package.ts";
import { openFile, openModule } from "./files.ts";

/** Checking needs a tenth of a dictionary, and reading the rest would take longer than a page does. */
class InstalledDictionary implements BundledDictionary {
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

export const bundled: Platform["bundled"] = {
  en_US: new InstalledDictionary("en", ENGLISH_VERSION),
  en_GB: new InstalledDictionary("en_GB", BRITISH_VERSION),
};

let model: OpenFile | undefined;
let technical: OpenFile | undefined;

export const extras: Platform["extras"] = {
  ngrams: () => (model ??= openModule(packageFile("dist/english/ngrams.js"))),
  technical: () => (technical ??= openFile(packageFile("dist/english/technical.swd"))),
};
