/** Layers of `.gitignore` patterns, of which the innermost that matches decides. */
import { sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { slashed } from "./folders.ts";

interface Layer {
  /** The folder that the patterns are relative to, with a separator at its end. */
  readonly base: string;
  readonly matcher: Ignore;
}

function newMatcher(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

function wayTo(path: string, { base }: Layer, isFolder: boolean): string {
  return slashed(path.slice(base.length)) + (isFolder ? "/" : "");
}

export class IgnoreRules {
  constructor(private readonly layers: readonly Layer[] = []) {}

  /** These rules under `patterns`, which are relative to `folder`. */
  with(folder: string, patterns: readonly string[]): IgnoreRules {
    if (patterns.length === 0) return this;
    const base = folder.endsWith(sep) ? folder : folder + sep;
    return new IgnoreRules([{ base, matcher: newMatcher().add(patterns) }, ...this.layers]);
  }

  /** True or false if a pattern says so, and nothing if none matches. */
  ignores(path: string, isFolder: boolean): boolean | undefined {
    for (const layer of this.layers) {
      if (!path.startsWith(layer.base)) continue;
      const { ignored, unignored } = layer.matcher.test(wayTo(path, layer, isFolder));
      if (ignored || unignored) return ignored;
    }
    return undefined;
  }

  /**
   * The rules for what is in `folder`. A layer that ignores the folder would ignore all that is in it, though
   * the user or an inner layer has overruled it, so it is told of the exception.
   */
  entering(folder: string): IgnoreRules {
    return new IgnoreRules(
      this.layers.map((layer) => {
        const way = wayTo(folder, layer, true);
        if (!folder.startsWith(layer.base) || folder === layer.base || !layer.matcher.ignores(way))
          return layer;
        const exception = `!/${way.replace(/[\\*?[\]]/g, "\\$&")}`;
        return { ...layer, matcher: newMatcher().add(layer.matcher).add({ pattern: exception }) };
      }),
    );
  }
}
