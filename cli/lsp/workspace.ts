/** All that the server has read of the user's and the projects' files. It is made anew when one of those changes. */
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { userMessage } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { allItemsOf, type LintContext, ProjectSpellers } from "../lint/context.ts";
import { CSPELL_FILES } from "../lint/cspell/files.ts";
import { isWithin, lineage } from "../lint/folders.ts";
import { Inspector } from "../lint/inspector.ts";
import { CONF_NAME, WORDS_NAME } from "../lint/project-file.ts";
import { type Scope, Scopes } from "../lint/scopes.ts";
import { TargetFinder } from "../lint/targets.ts";
import { wordListFor } from "../lint/word-list.ts";
import { LiveCensus, stampOf } from "./project-terms.ts";

/** A menu has room for more than a report does. */
const SUGGESTIONS = 5;
const PROJECT_FILES = new Set([CONF_NAME, WORDS_NAME, ".gitignore", "package.json", ...CSPELL_FILES]);
const FILE_KEYS = ["personal-path", "per-conf-path", "conf-path", "language-model"];

function stampOfFolder(folder: string): string {
  try {
    const names = readdirSync(folder).filter((name) => PROJECT_FILES.has(name));
    return names.map((name) => `${name} ${stampOf(join(folder, name))}`).join();
  } catch {
    return "";
  }
}

export class Workspace {
  private readonly spellers: ProjectSpellers;
  private readonly exclude: readonly string[];
  private scopes: Scopes;
  private readonly censuses = new Map<string, LiveCensus>();
  /** For each file and folder that it depends on, a test of whether that has changed. */
  private readonly watched = new Map<string, () => boolean>();

  /** `roots` are the folders that the editor has open. Each stands where the current folder does for `lint`. */
  constructor(
    invocation: Invocation,
    private readonly roots: readonly string[],
  ) {
    this.spellers = new ProjectSpellers(invocation, {}, SUGGESTIONS);
    this.exclude = allItemsOf("exclude", invocation, invocation.config);
    this.scopes = new Scopes(this.spellers.projects, this.exclude);
    for (const key of ["per-conf-path", "conf-path"])
      this.watch(invocation.config.retrieve(key).unwrap(), stampOf);
  }

  get isStale(): boolean {
    return [...this.watched.values()].some((hasChanged) => hasChanged());
  }

  /** What a document is checked with, or why it can not be, or nothing if its project leaves it out. */
  contextFor(path: string): LintContext | string | undefined {
    const folder = dirname(path);
    for (const each of lineage(folder)) this.watch(each, stampOfFolder);
    try {
      const { projects } = this.spellers;
      for (const file of projects.of(folder).cspell.flatMap(({ sources }) => [...sources]))
        this.watch(file, stampOf);
      // Git has a commit's message written in its own folder, which no walk enters.
      if (basename(folder) !== ".git" && new TargetFinder(projects, this.exclude, () => {}).excludes(path))
        return undefined;
      const context = this.spellers.contextFor(path);
      const config = context.speller.config();
      const files = [
        ...FILE_KEYS.map((key) => config.retrieve(key).unwrap()),
        ...config.retrieveList("wordlists").unwrap(),
      ];
      for (const file of files) this.watch(file, stampOf);
      return context;
    } catch (thrown) {
      return userMessage(thrown);
    }
  }

  /** Files may have come or gone. */
  listAgain(): void {
    this.scopes = new Scopes(this.spellers.projects, this.exclude);
  }

  scopeOf(path: string): Scope {
    return this.scopes.of({ path, origin: this.originOf(path) });
  }

  censusOf({ name }: Scope): LiveCensus {
    let census = this.censuses.get(name);
    if (!census) this.censuses.set(name, (census = new LiveCensus(new Inspector(this.spellers))));
    return census;
  }

  wordListOf(path: string): string {
    return wordListFor(this.spellers.projects.of(dirname(path)), this.originOf(path));
  }

  private originOf(path: string): string {
    return this.roots.find((root) => isWithin(root, path)) ?? dirname(path);
  }

  private watch(path: string, stamp: (path: string) => string): void {
    if (this.watched.has(path)) return;
    const first = stamp(path);
    this.watched.set(path, () => stamp(path) !== first);
  }
}
