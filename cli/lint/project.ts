/** What holds for the files of a folder: its own project files, over those of the folders around it. */
import { join } from "node:path";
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
  /** The patterns of `folder` alone. */
  readonly exclude: readonly string[];
}

const NO_PROJECT: Project = { settings: [], wordLists: [], exclude: [] };

/** Folders that add nothing share one object with the folder around them, and so one speller. */
export class Projects {
  private readonly known = new Map<string, Project>();

  of(folder: string): Project {
    let project = this.known.get(folder);
    if (!project) this.known.set(folder, (project = this.read(folder)));
    return project;
  }

  private read(folder: string): Project {
    const around = enclosing(folder);
    const outer = around === undefined ? NO_PROJECT : this.of(around);
    const [conf, words] = [join(folder, CONF_NAME), join(folder, WORDS_NAME)];
    const [hasConf, hasWords] = [isPresent(conf), isPresent(words)];
    if (!hasConf && !hasWords && (around !== undefined || !isRepository(folder))) return outer;
    const root = outer.root ?? folder;
    const own = hasConf ? readProjectConf(conf, root) : NO_PROJECT;
    return {
      folder,
      root,
      settings: [...outer.settings, ...own.settings],
      wordLists: hasWords ? [...outer.wordLists, confined(words, root)] : outer.wordLists,
      exclude: own.exclude,
    };
  }
}
