/** A mode is a named list of settings, and the files that it is for. */
import { fileNameOf } from "../../paths.ts";

/** One MAGIC line: the files with one of these extensions whose content matches too. */
export interface Magic {
  /** In lower case and without the dot. `*` is any, and one that begins with a slash is a whole name. */
  readonly extensions: readonly string[];
  readonly content?: { readonly start: number; readonly length: number; readonly pattern: RegExp };
}

/** As a line of a configuration file has it. */
export type ModeSetting = readonly [name: string, value: string];

export interface Mode {
  readonly name: string;
  readonly description: string;
  /** The file that defines it, unless it is built in. */
  readonly path?: string;
  readonly magic: readonly Magic[];
  /** Applied after the list of filters is cleared. */
  readonly settings: readonly ModeSetting[];
}

interface Claim {
  readonly mode: Mode;
  readonly magic: Magic;
}

const claimsOfModes = new WeakMap<readonly Mode[], ReadonlyMap<string, readonly Claim[]>>();

function claimsByExtension(modes: readonly Mode[]): ReadonlyMap<string, readonly Claim[]> {
  const known = claimsOfModes.get(modes);
  if (known) return known;
  const claims = new Map<string, Claim[]>();
  for (const mode of modes)
    for (const magic of mode.magic)
      for (const extension of magic.extensions)
        claims.set(extension, [...(claims.get(extension) ?? []), { mode, magic }]);
  claimsOfModes.set(modes, claims);
  return claims;
}

/** The first mode that claims the file's extension, or failing that the first that knows it by content alone. */
export function modeForFile(modes: readonly Mode[], path: string, start: string): Mode | undefined {
  const claims = claimsByExtension(modes);
  const name = fileNameOf(path).toLowerCase();
  const text = start.replace(/^\ufeff/, "");
  const fits = ({ magic: { content } }: Claim): boolean =>
    !content || content.pattern.test(text.slice(content.start, content.start + content.length));
  const claiming = (extensions: readonly string[]): Mode | undefined =>
    extensions
      .flatMap((extension) => claims.get(extension) ?? [])
      .sort((a, b) => modes.indexOf(a.mode) - modes.indexOf(b.mode))
      .find(fits)?.mode;
  const own = [`/${name}`];
  for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) own.push(name.slice(dot + 1));
  return claiming(own) ?? claiming(["*"]);
}
