/**
 * Emacs offers a dictionary only if it finds Aspell's data file for the language, in the folder that
 * `config data-dir` names. On a machine without Aspell there is none, so we make one with what Emacs reads.
 */
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Config, listDictionaries } from "../generated/typescript/index.ts";
import { writeAtomically } from "../runtime/node/atomic-file.ts";
import { UTF8 } from "../runtime/text/encoding.ts";

/** Nothing if there is a real one, or no cache to make this in. */
export function standInDataFolder(config: Config): string | undefined {
  const [real, cache] = ["data-dir", "cache-dir"].map((key) => config.retrieve(key).unwrap());
  if (config.have("data-dir") || existsSync(real) || !cache) return undefined;
  const folder = join(cache, "languages");
  try {
    mkdirSync(folder, { recursive: true });
    for (const { code } of listDictionaries(config)) {
      const [language] = code.split("_");
      const path = join(folder, `${language}.dat`);
      if (!existsSync(path))
        writeAtomically(path, UTF8.encode(`name ${language}\ncharset iso8859-1\nspecial ' -*-\n`));
    }
    return folder;
  } catch {
    return undefined;
  }
}
