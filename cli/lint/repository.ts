/** What Git keeps about a repository. Its files are read, and Git is never run, since a project's settings can make it run a program. */
import { lstatSync, readFileSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import ignore from "ignore";
import { isRepository, lineage, slashed } from "./folders.ts";
import { isPresent, readProjectFile } from "./project-file.ts";

/** The top of the innermost repository that holds `folder`. */
export function repositoryOf(folder: string): string | undefined {
  const [top] = lineage(folder);
  return isRepository(top) ? top : undefined;
}

/** The text of one of Git's own files. It is empty if there is no such file. */
function textOf(path: string): string {
  try {
    return statSync(path).isFile() ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}

/** In a submodule or a worktree, `.git` is a file that names a folder. Worktrees share all but a few of its files. */
function sharedFile(top: string, name: string): string {
  const link = /^gitdir: (.+)/.exec(textOf(join(top, ".git")))?.[1];
  const own = resolve(top, link ?? ".git");
  return resolve(own, textOf(join(own, "commondir")).trimEnd(), name);
}

/** To Git a carriage return alone ends no line: macOS has a file `Icon\r`. */
function linesIn(text: string): string[] {
  return text.replace(/^\ufeff/, "").split(/\r?\n/);
}

/** Git follows no link to a file of rules in the working tree. */
function rulesIn(folder: string, name: string): string[] {
  const path = join(folder, name);
  return isPresent(path) && lstatSync(path).isFile() ? linesIn(readProjectFile(path).text) : [];
}

/** The patterns that are relative to `folder`, the strongest last. */
export function ignorePatternsOf(folder: string, isTop: boolean): string[] {
  const own = isTop ? linesIn(textOf(sharedFile(folder, "info/exclude"))) : [];
  // The matcher would trim any space from a pattern's end, and Git trims only blanks.
  return [...own, ...rulesIn(folder, ".gitignore")].map((line) => line.replace(/[\t\r]$/, "[$&]"));
}

export function objectFormatOf(top: string): "sha1" | "sha256" {
  return /^\s*objectformat\s*=\s*sha256\b/im.test(textOf(sharedFile(top, "config"))) ? "sha256" : "sha1";
}

/** The value that the repository at `top` gives to an attribute of the file `path`, if it gives one. */
export function attributeOf(top: string, path: string, attribute: string): string | undefined {
  const folders = slashed(relative(top, path))
    .split("/")
    .map((_name, depth, names) => join(top, ...names.slice(0, depth)));
  const sources = [
    ...folders.map((folder) => ({ folder, lines: rulesIn(folder, ".gitattributes") })),
    { folder: top, lines: linesIn(textOf(sharedFile(top, "info/attributes"))) },
  ];
  let value: string | undefined;
  for (const { folder, lines } of sources) {
    for (const [pattern, ...states] of lines.map((line) => line.trim().split(/\s+/))) {
      const state = states.findLast((each) => each.replace(/^[-!]|=.*/g, "") === attribute);
      if (
        state &&
        ignore({ ignorecase: false })
          .add(pattern)
          .ignores(slashed(relative(folder, path)))
      )
        value = /=(.+)/.exec(state)?.[1];
    }
  }
  return value;
}
