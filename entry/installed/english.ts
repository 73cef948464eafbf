/** The built-in dictionaries, as files of the installed package. */
import { readFileSync } from "node:fs";
import type { BundledDictionary, Platform } from "../../engine/platform.ts";
import { messageOf } from "../../runtime/error.ts";
import { BRITISH_VERSION, ENGLISH_VERSION, packageFile } from "../package.ts";

function installed(name: string, version: string): BundledDictionary {
  return {
    version,
    read() {
      try {
        return readFileSync(packageFile(`dist/english/${name}.swd`));
      } catch (cause) {
        const advice = 'If a bundler has moved the code, give it the export condition "module".';
        throw new Error(`${messageOf(cause)}. ${advice}`, { cause });
      }
    },
  };
}

export const bundled: Platform["bundled"] = {
  en_US: installed("en", ENGLISH_VERSION),
  en_GB: installed("en_GB", BRITISH_VERSION),
};
