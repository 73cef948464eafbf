/** cspell's globs. They are like the lines of a `.gitignore`, but have braces and extended globs, and their order means nothing. */
import { dirname, relative, resolve } from "node:path";
import picomatch from "picomatch";
import { CommandError } from "../../failure.ts";
import { isWithin, slashed } from "../folders.ts";
import { fieldsOf, listOf, stringsOf } from "./fields.ts";

const CWD = /^\$\{cwd\}\/?/;
const LONGEST_GLOB = 2000;

export interface GlobBases {
  /** What a glob is relative to. */
  readonly root: string;
  /** What `${cwd}` stands for. */
  readonly cwd: string;
  /** The top of the project. */
  readonly project: string;
}

/** A path that may begin with `${cwd}`. */
export function pathIn(path: string, { root, cwd }: Pick<GlobBases, "root" | "cwd">): string {
  return CWD.test(path) ? resolve(cwd, path.replace(CWD, "")) : resolve(root, path);
}

export class Glob {
  readonly isNegated: boolean;
  private readonly root: string;
  private readonly isForFolders: boolean;
  private readonly reachesIntoFolders: boolean;
  private readonly isMatch: (way: string) => boolean;

  /** If it `floats`, one that has no slash matches at any depth. If not, only a plain name can stand for a folder. */
  constructor(written: string, bases: GlobBases, floats: boolean) {
    if (written.length > LONGEST_GLOB)
      throw new CommandError(
        `The glob "${written.slice(0, 80)}" of cspell's settings is over the limit of ${LONGEST_GLOB} characters.`,
      );
    const signed = written.trim().replace(/^(?:!!)+/, "");
    this.isNegated = signed.startsWith("!");
    const unsigned = signed.slice(Number(this.isNegated));
    this.isForFolders = unsigned.endsWith("/");
    const [, start, glob] = /^(\$\{cwd\}\/|\/|(?:\.\.?\/)*)(.*?)\/?$/s.exec(unsigned) ?? [];
    // One that begins with `**` holds outside its own root too.
    this.root = unsigned.startsWith("**") ? bases.project : start === "/" ? bases.root : pathIn(start, bases);
    this.reachesIntoFolders = floats || !picomatch.scan(glob).isGlob;
    const isAnywhere = floats && !start && !glob.includes("/");
    this.isMatch = glob
      ? picomatch(isAnywhere ? `**/${glob}` : glob, { dot: true, nonegate: true })
      : () => false;
  }

  /** Whether it matches this very file or folder. */
  names(path: string, isFolder: boolean): boolean {
    if ((this.isForFolders && !isFolder) || path === this.root) return false;
    return isWithin(this.root, path) && this.isMatch(slashed(relative(this.root, path)));
  }

  /** Whether it matches this file, or a folder that holds it. */
  covers(path: string): boolean {
    if (this.names(path, false)) return true;
    if (!this.reachesIntoFolders || !isWithin(this.root, dirname(path))) return false;
    for (let folder = dirname(path); !isWithin(folder, this.root); folder = dirname(folder))
      if (this.names(folder, true)) return true;
    return false;
  }
}

/** Each may also be written as `{ glob, root }`. */
export function globsOf(value: unknown, bases: GlobBases, floats = true): Glob[] {
  return listOf(value).flatMap((each) => {
    const { glob = each, root } = fieldsOf(each);
    const own = typeof root === "string" ? { ...bases, root: pathIn(root, bases) } : bases;
    return stringsOf(glob).map((written) => new Glob(written, own, floats));
  });
}

/** Whether any covers the file, and none that is negated does. */
export function selects(globs: readonly Glob[], path: string): boolean {
  const covering = globs.filter((glob) => glob.covers(path));
  return covering.length > 0 && !covering.some(({ isNegated }) => isNegated);
}
