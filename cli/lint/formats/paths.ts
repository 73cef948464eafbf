import { dirname, relative, resolve } from "node:path";
import { isRepository, isWithin, slashed } from "../folders.ts";
import { repositoryOf } from "../repository.ts";
import { STANDARD_INPUT_NAME } from "../targets.ts";

/**
 * Gives a function from a file's name to its path from the top of the repository, as a hosting service wants it. A
 * submodule's files go by their paths in the repository that the job checked out, or else that we were started in.
 */
export function pathsFromTop(): (file: string) => string {
  const workspace = process.env.GITHUB_WORKSPACE ? resolve(process.env.GITHUB_WORKSPACE) : undefined;
  const tops = [workspace && isRepository(workspace) ? workspace : undefined, repositoryOf(process.cwd())];
  // A file's findings come one after another.
  let latest = ["", ""];
  return (file) => {
    if (file === STANDARD_INPUT_NAME) return file;
    if (file !== latest[0]) {
      const path = resolve(file);
      const top = [...tops, repositoryOf(dirname(path)), workspace].find(
        (each) => each && isWithin(each, path),
      );
      latest = [file, top ? slashed(relative(top, path)) : file];
    }
    return latest[1];
  };
}
