/** The built-in dictionaries, as files of the installed package. */
import { fstatSync, openSync, readFileSync, readSync } from "node:fs";
import type { BundledDictionary, Platform } from "../../engine/platform.ts";
import { messageOf } from "../../runtime/error.ts";
import { BRITISH_VERSION, ENGLISH_VERSION, packageFile } from "../package.ts";

/** Checking needs little more than half of a dictionary, and reading the rest would take longer than a page does. */
class InstalledDictionary implements BundledDictionary {
  /** The files stay open, so that all their parts are of one release even if the package is upgraded meanwhile. */
  private opened: { readonly file: number; readonly bytes: Uint8Array } | undefined;
  private wordsFile: number | undefined;
  private readonly filled = new Set<string>();

  constructor(
    private readonly name: string,
    readonly version: string,
  ) {}

  read(): Uint8Array {
    return this.open().bytes;
  }

  readonly fill = (start: number, end: number): void => {
    const { file, bytes } = this.open();
    if (this.filled.has(`${start} ${end}`)) return;
    readSync(file, bytes, start, Math.min(end, bytes.length) - start, start);
    this.filled.add(`${start} ${end}`);
  };

  /** Nothing if the file has gone: the words only save time. */
  commonWords(start: number, size: number): Uint8Array {
    try {
      const bytes = Buffer.allocUnsafe(size);
      this.wordsFile ??= openSync(packageFile(`dist/english/${this.name}.words`), "r");
      return bytes.subarray(0, readSync(this.wordsFile, bytes, 0, size, start));
    } catch {
      return new Uint8Array();
    }
  }

  private open(): { readonly file: number; readonly bytes: Uint8Array } {
    if (this.opened) return this.opened;
    try {
      const file = openSync(packageFile(`dist/english/${this.name}.swd`), "r");
      return (this.opened = { file, bytes: new Uint8Array(fstatSync(file).size) });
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

export const extras: Platform["extras"] = {
  ngrams: () => readFileSync(packageFile("dist/english/en.ngrams")),
  technical: () => readFileSync(packageFile("dist/english/technical.swd")),
};
