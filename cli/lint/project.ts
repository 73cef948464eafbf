/** What holds for the files of a folder: its own project files, over those of the folders around it. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "../../generated/typescript/index.ts";
import { CspellConfig, withNearest } from "./cspell/config.ts";
import { configFileIn } from "./cspell/files.ts";
import { enclosing, isRepository } from "./folders.ts";
import {
  CONF_NAME,
  confined,
  isPresent,
  type ProjectSetting,
  readProjectConf,
  WORDS_NAME,
} from "./project-file.ts";

export interface Project {
  /** The nearest folder that has a project file or is a repository, if any is. */
  readonly folder?: string;
  /** The outermost such folder. No project file can name a file outside it. */
  readonly root?: string;
  readonly settings: readonly ProjectSetting[];
  /** The nearest last. */
  readonly wordLists: readonly string[];
  readonly cspell: readonly CspellConfig[];
  /** The patterns of `folder` alone. */
  readonly exclude: readonly string[];
}

const NO_PROJECT: Project = { settings: [], wordLists: [], cspell: [], exclude: [] };

function namesIn(folder: string): Set<string> | undefined {
  try {
    return new Set(readdirSync(folder));
  } catch {
    return undefined;
  }
}

/** Folders that add nothing share one object with the folder around them, and so one speller. */
export class Projects {
  private readonly known = new Map<string, Project>();

  /** `configOf` gives the configuration that a project's settings make. */
  constructor(private readonly configOf: (settings: readonly ProjectSetting[]) => Config) {}

  of(folder: string): Project {
    let project = this.known.get(folder);
    if (!project) this.known.set(folder, (project = this.read(folder)));
    return project;
  }

  private read(folder: string): Project {
    const around = enclosing(folder);
    const outer = around === undefined ? NO_PROJECT : this.of(around);
    const [conf, words] = [join(folder, CONF_NAME), join(folder, WORDS_NAME)];
    const names = namesIn(folder);
    // A folder that can not be listed may still be entered.
    const [hasConf, hasWords] = names
      ? [names.has(CONF_NAME), names.has(WORDS_NAME)]
      : [isPresent(conf), isPresent(words)];
    const root = outer.root ?? folder;
    const own = hasConf ? readProjectConf(conf, root) : NO_PROJECT;
    const settings = [...outer.settings, ...own.settings];
    const cspell = names && this.cspellIn(folder, names, root, settings);
    if (!hasConf && !hasWords && !cspell && (around !== undefined || !isRepository(folder))) return outer;
    return {
      folder,
      root,
      settings,
      wordLists: hasWords ? [...outer.wordLists, confined(words, root)] : outer.wordLists,
      cspell: cspell ? withNearest(outer.cspell, cspell) : outer.cspell,
      exclude: own.exclude,
    };
  }

  private cspellIn(
    folder: string,
    names: ReadonlySet<string>,
    root: string,
    settings: readonly ProjectSetting[],
  ): CspellConfig | undefined {
    const path = configFileIn(folder, names, root);
    return path !== undefined && this.configOf(settings).retrieveBool("use-cspell").unwrap()
      ? new CspellConfig(path, folder, root)
      : undefined;
  }
}
