/** The generator as a stranger gets it: packed, and installed in an empty project outside the checkout. */
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { ROOT } from "../../scripts/shared.ts";
import { run } from "../../test/support/command.ts";
import { writeFiles } from "../../test/support/files.ts";

/** The tests have an empty home, and npm needs the user's, for its settings and its cache. */
const NPM_ENV = { HOME: homedir(), npm_config_prefer_offline: "true", npm_config_audit: "false" };

export function npm(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = run("npm", args, { cwd, env: NPM_ENV });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** The project lasts for all the tests of a file. `work` is the folder around it, and `bin` gives the path of one of its commands. */
export function installedGenerator(): { work: string; project: string; bin(name: string): string } {
  const work = mkdtempSync(join(tmpdir(), "library-"));
  const project = join(work, "my-greetings");
  afterAll(() => rmSync(work, { recursive: true, force: true }));
  beforeAll(() => {
    npm(ROOT, "run", "pack:generator", "--", work);
    const [packed] = readdirSync(work);
    expect(packed).toMatch(/^spellwright-bindgen-\d+\.\d+\.\d+\.tgz$/);
    npm(writeFiles(project, { ".gitignore": "" }), "init", "--yes");
    npm(project, "install", "--save-dev", join(work, packed));
  });
  return { work, project, bin: (name) => join(project, "node_modules/.bin", name) };
}
