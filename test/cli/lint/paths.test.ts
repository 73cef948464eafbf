import { join } from "node:path";
import { expect, test } from "vitest";
import { spellwright } from "../../support/command.ts";
import { scratchFolder } from "../../support/files.ts";

test.for([
  ["a folder of the repository", "main/docs", "a.md", undefined, "docs/a.md"],
  ["beside the file", "main/module", "../docs/a.md", "main", "docs/a.md"],
  ["above the repository", "", "main/docs/a.md", "", "docs/a.md"],
  ["the top, for a submodule's file", "main", "module/a.md", undefined, "module/a.md"],
  ["a submodule of the job's repository", "main/module", "a.md", "main", "module/a.md"],
  ["a folder of a job that has no repository", "bare/docs", "a.md", "bare", "docs/a.md"],
] as const)(
  "SARIF and GitHub paths are from the top when lint is run in %s",
  ([, from, file, workspace, path]) => {
    const top = scratchFolder({
      "main/.git/HEAD": "",
      "main/module/.git": "gitdir: ../.git/modules/module",
      ...Object.fromEntries(
        ["main/docs", "main/module", "bare/docs"].map((folder) => [`${folder}/a.md`, "A wrod."]),
      ),
    });
    const env = { GITHUB_WORKSPACE: workspace === undefined ? undefined : join(top, workspace) };
    const report = (format: string) =>
      spellwright(["lint", `--format=${format}`, file], { cwd: join(top, from), env }).stdout;
    expect(report("github")).toContain(`::warning file=${path},`);
    expect(report("sarif")).toContain(`{"uri":"${path}"}`);
  },
);
