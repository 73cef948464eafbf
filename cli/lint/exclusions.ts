/** Which entries of a folder a walk passes over. The user's patterns go over the project's, and those over all the rest. */
import { type CspellConfig, isIgnored } from "./cspell/config.ts";
import { CSPELL_FILES } from "./cspell/files.ts";
import { isRepository, isWithin } from "./folders.ts";
import { IgnoreRules } from "./ignore-rules.ts";
import { CONF_NAME, WORDS_NAME } from "./project-file.ts";
import type { Project } from "./project.ts";
import { ignorePatternsOf } from "./repository.ts";

/** What nobody writes by hand. A project can take any of it back in with `exclude !PATTERN`. */
const USUALLY_IGNORED = [
  ...[".git", ".hg/", ".svn/", "node_modules/", ".gitignore", CONF_NAME, WORDS_NAME],
  ...["package-lock.json", "pnpm-lock.yaml", "*.lock", "*.min.js", "*.min.css", "*.map", "*.svg", "*.bak"],
  ...CSPELL_FILES,
];
const NONE = new IgnoreRules();

/** Those of the user's `exclude`. With none at all, not even a list, the project's do not count either. */
export type Patterns = readonly string[] | undefined;

interface Layers {
  readonly user: IgnoreRules;
  /** Absent if neither its own patterns count, nor those of its cspell settings. */
  readonly project?: IgnoreRules;
  readonly usual: IgnoreRules;
  readonly cspell: readonly CspellConfig[];
  /** Absent above `origin` if no repository bounds it: the ignore files of distant folders are somebody else's business. */
  readonly git?: IgnoreRules;
}

export class Exclusions {
  private constructor(
    /** The folder that the user's patterns are relative to. */
    readonly origin: string,
    private readonly layers: Layers,
  ) {}

  /** Those with which `top`, the outermost folder that has a say, is entered. */
  static around(top: string, origin: string, exclude: Patterns): Exclusions {
    return new Exclusions(origin, {
      user: NONE.with(origin, exclude ?? []),
      project: exclude && NONE,
      cspell: [],
      usual: NONE.with(top, USUALLY_IGNORED),
    });
  }

  entering(folder: string, project: Project): Exclusions {
    const { origin, layers } = this;
    const isTop = isRepository(folder);
    // No repository's rules reach into one within it.
    const git = isTop ? NONE : (layers.git ?? (isWithin(origin, folder) ? NONE : undefined));
    return new Exclusions(origin, {
      user: layers.user.entering(folder),
      project: layers.project
        ?.entering(folder)
        .with(folder, project.folder === folder ? project.exclude : []),
      usual: layers.usual.entering(folder),
      cspell: layers.project ? project.cspell : [],
      git: git?.entering(folder).with(folder, ignorePatternsOf(folder, isTop)),
    });
  }

  /** `path` is an entry of the folder that was entered last. */
  excludes(path: string, isFolder: boolean): boolean {
    const { user, project, usual, git, cspell } = this.layers;
    return (
      user.ignores(path, isFolder) ??
      project?.ignores(path, isFolder) ??
      ([usual, git].some((rules) => rules?.ignores(path, isFolder)) || isIgnored(cspell, path, isFolder))
    );
  }
}
