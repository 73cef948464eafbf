/** Seven large Hunspell dictionaries: compiling, opening and checking, beside Hunspell. */
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { CORPUS_PACKAGES, corpusOf, dictionaryOf } from "../scripts/corpora/languages.ts";
import { available } from "../scripts/peers.ts";
import { ROOT } from "../scripts/shared.ts";
import { compiled, leastFigures } from "./c-programs.ts";
import { compare, inputFile, race, runOnce, SPELLWRIGHT, workPath } from "./measure.ts";

export function languages(): void {
  for (const [language, packages] of Object.entries(CORPUS_PACKAGES)) {
    if (!available("hunspell", "libhunspell-dev", ...packages)) continue;
    const base = dictionaryOf(language);
    const env = { XDG_CACHE_HOME: workPath("dictionaries") };
    const open = { command: [process.execPath, join(ROOT, "bench/programs/open.js"), `${base}.dic`], env };
    const compiles = [1, 2].map(() => {
      rmSync(env.XDG_CACHE_HOME, { recursive: true, force: true });
      return runOnce(open);
    });
    // The cache trusts no stamp of a file that is only just written.
    runOnce({ command: ["sleep", "2.1"] });
    const [[opening], [loading]] = leastFigures(
      [open, { command: [compiled("hunspell-load", "-lhunspell-1.7"), `${base}.aff`, `${base}.dic`] }],
      3,
    );
    const compiling = Math.min(...compiles.map(({ output }) => Number(output)));
    compare(
      `${language}: compile`,
      compiling,
      "Hunspell's load",
      loading,
      `in ${Math.max(...compiles.map(({ megabytes }) => megabytes)).toFixed(0)} MB`,
    );
    compare(`${language}: open from the cache`, opening, "Hunspell's load", loading);

    const input = inputFile(`corpus-${language}.txt`, () => corpusOf(language));
    const jobs = [
      { command: [...SPELLWRIGHT, "list", "-d", `${base}.dic`], input, env },
      { command: ["hunspell", "-l", "-i", "utf-8", "-d", base], input },
    ];
    const [ours, hunspell] = race(jobs, 4);
    compare(
      `${language}: list, ${(statSync(input).size / 1e6).toFixed(1)} MB`,
      ours.seconds,
      "hunspell",
      hunspell.seconds,
      `in ${ours.megabytes.toFixed(0)} MB`,
    );
  }
}
