/** The terms of one project, gathered a slice of time after another so that the server still answers, and kept up to date. */
import { statSync } from "node:fs";
import { setImmediate as turn } from "node:timers/promises";
import { type Census, type ProjectTerms, ProjectVocabulary } from "../../generated/typescript/index.ts";
import type { Inspector } from "../lint/inspector.ts";

const SLICE_MILLISECONDS = 8;
const NO_CENSUS: Census = { prose: [], code: [] };

/** It differs when the file may have. */
export function stampOf(path: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "";
  }
}

export class LiveCensus {
  private readonly total = ProjectVocabulary.create();
  private readonly files = new Map<string, { readonly stamp: string; readonly census: Census }>();

  constructor(private readonly inspector: Inspector) {}

  /** Reads those of `paths` that are new or have changed, for as long as `isWanted`. Gives whether any had. */
  async update(paths: ReadonlySet<string>, isWanted: () => boolean): Promise<boolean> {
    const { total, files } = this;
    let hasChanged = false;
    let since = performance.now();
    for (const path of new Set([...paths, ...files.keys()])) {
      if (performance.now() - since > SLICE_MILLISECONDS) {
        await turn();
        if (!isWanted()) break;
        since = performance.now();
      }
      const [old, stamp] = [files.get(path), paths.has(path) ? stampOf(path) : ""];
      if ((old?.stamp ?? "") === stamp) continue;
      const census = (stamp && this.inspector.censusOf({ path })) || NO_CENSUS;
      if (old) total.remove(old.census);
      total.add(census);
      if (stamp) files.set(path, { stamp, census });
      else files.delete(path);
      hasChanged = true;
    }
    return hasChanged;
  }

  /** What the other files say. An open document speaks for itself, and not as it was last saved. */
  termsBeside(path: string): ProjectTerms {
    return this.total.terms(this.files.get(path)?.census);
  }
}
