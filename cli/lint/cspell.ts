/**
 * Takes over what a project has for cspell: its words, its word lists, and the paths and patterns that it ignores.
 * Like our own project files these are not trusted, so none is run, and none may lead out of the project.
 */
import { dirname, extname, join, relative, resolve } from "node:path";
import { messageOf } from "../../runtime/error.ts";
import { CommandError } from "../failure.ts";
import { loadToml, loadYaml } from "../libraries.ts";
import { isWithin, nameOf, slashed } from "./folders.ts";
import { confined, isPresent, linesOf, readProjectFile } from "./project-file.ts";

const CONFIG_STEMS = ["cspell.config", ".cspell.config"];
const STEMS = [".cspell", "cspell", ".cSpell", "cSpell", ...CONFIG_STEMS];
const READ = [
  ".cspellrc",
  ...["json", "jsonc", "yaml", "yml"].flatMap((extension) => STEMS.map((stem) => `${stem}.${extension}`)),
  ...CONFIG_STEMS.map((stem) => `${stem}.toml`),
];
const PROGRAMS = ["js", "cjs", "mjs", "ts", "cts", "mts"].flatMap((extension) =>
  CONFIG_STEMS.map((stem) => `${stem}.${extension}`),
);
const FOLDERS = [".vscode", ".config"];
const MOST_IMPORTS = 32;

/** They are full of unknown words, and are not checked. */
export const CSPELL_FILES = [...READ, ...PROGRAMS];

export interface CspellSettings {
  readonly words: string[];
  /** Lines of a `.gitignore` in the folder that they are for. */
  readonly exclude: string[];
  readonly patterns: string[];
  readonly warnings: string[];
  /** Those that these were read from, or would have been. */
  readonly files: string[];
}

type Fields = Readonly<Record<string, unknown>>;

function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null ? (value as Fields) : {};
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

function stringsOf(value: unknown): string[] {
  return listOf(value).filter((each) => typeof each === "string");
}

/** JSON may have comments, and commas after last items. */
function parse(path: string, text: string): unknown {
  if (extname(path) === ".toml") return loadToml().parse(text);
  if (/^\.ya?ml$/.test(extname(path)) || !/^\s*[{/]/.test(text))
    return loadYaml().parse(text, { logLevel: "error" });
  const string = String.raw`("(?:[^"\\\n]|\\.)*"?)`;
  const bare = text.replace(new RegExp(String.raw`${string}|//.*|/\*[^]*?(?:\*/|$)`, "g"), "$1");
  return JSON.parse(bare.replace(new RegExp(String.raw`${string}|,(?=\s*[\]}])`, "g"), "$1"));
}

function read(path: string, root: string): Fields {
  const text = linesOf(readProjectFile(confined(path, root))).join("\n");
  try {
    return fieldsOf(parse(path, text));
  } catch (thrown) {
    const cause = messageOf(thrown).split("\n")[0].replace(/[.:]$/, "");
    // Only TOML's parser gives the line apart from its message.
    const line = thrown instanceof Error && "line" in thrown ? ` at line ${String(thrown.line)}` : "";
    throw new CommandError(
      `The file "${nameOf(path)}" can not be read: ${cause}${line}. To do without it, give --dont-use-cspell.`,
    );
  }
}

/** `.gitignore` has no braces. */
function expanded(glob: string): string[] {
  let globs = [glob];
  for (let round = 0; round < 3; round++) {
    globs = globs.slice(0, 64).flatMap((each) => {
      const [, before, choices, after] = /^([^{]*)\{([^{}]*)\}(.*)$/.exec(each) ?? [];
      return choices ? choices.split(",").map((choice) => before + choice + after) : each;
    });
  }
  return globs.map((each) => each.replace(/^(!?)\.\//, "$1/"));
}

class CspellReader {
  readonly settings: CspellSettings = { words: [], exclude: [], patterns: [], warnings: [], files: [] };
  private readonly seen = new Set<string>();
  private readonly lists = new Map<string, string>();
  private readonly enabled = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly root: string,
  ) {}

  take(path: string, fields = read(path, this.root)): void {
    const { settings } = this;
    this.seen.add(path);
    settings.files.push(path);
    // A package's dictionary is named without a leading dot, and is not ours to look for.
    for (const each of stringsOf(fields.import).filter(
      (name) => name.startsWith(".") && !name.includes("node_modules"),
    )) {
      const imported = resolve(dirname(path), each);
      if (this.seen.has(imported) || this.seen.size >= MOST_IMPORTS) continue;
      if (!/\.(?:jsonc?|ya?ml|toml)$/.test(each)) this.passOver(imported);
      else if (this.isUsable(imported, path)) this.take(imported);
      this.exclude(imported);
    }
    for (const key of ["words", "ignoreWords", "userWords"])
      for (const word of stringsOf(fields[key])) this.addWords(word);
    for (const each of listOf(fields.ignorePaths))
      settings.exclude.push(...stringsOf(fieldsOf(each).glob ?? each).flatMap(expanded));
    const named = new Map(
      listOf(fields.patterns).map((each) => [fieldsOf(each).name, stringsOf(fieldsOf(each).pattern)]),
    );
    for (const each of stringsOf(fields.ignoreRegExpList))
      settings.patterns.push(...(named.get(each) ?? [each]));
    for (const name of stringsOf(fields.dictionaries)) this.enabled.add(name);
    for (const { name, path: list, addWords, words } of listOf(fields.dictionaryDefinitions).map(fieldsOf)) {
      if (typeof name !== "string") continue;
      if (addWords === true) this.enabled.add(name);
      for (const word of stringsOf(words)) this.addWords(word);
      if (
        typeof list === "string" &&
        /\.(?:txt|dic|words)$|^[^.]*$/.test(list.replace(/^.*\//, "")) &&
        !list.includes("://")
      ) {
        const file = resolve(dirname(path), list);
        if (this.isUsable(file, path)) this.lists.set(name, file);
      }
    }
  }

  passOver(path: string): void {
    this.settings.warnings.push(
      `The file "${nameOf(path)}" is not read. Of cspell's settings, only JSON, YAML and TOML are.`,
    );
  }

  finish(): CspellSettings {
    for (const [name, path] of this.lists) {
      this.exclude(path);
      if (!this.enabled.has(name)) continue;
      for (const line of linesOf(readProjectFile(confined(path, this.root))))
        this.addWords(line.replace(/#.*/, ""));
    }
    return this.settings;
  }

  private isUsable(path: string, namer: string): boolean {
    this.settings.files.push(path);
    const fault = !isWithin(this.root, path)
      ? "is outside the project"
      : !isPresent(path) && "does not exist";
    if (fault)
      this.settings.warnings.push(
        `The file "${nameOf(path)}", which "${nameOf(namer)}" names, ${fault}, and is not read.`,
      );
    return !fault;
  }

  private exclude(path: string): void {
    if (isWithin(this.folder, path))
      this.settings.exclude.push(`/${slashed(relative(this.folder, path)).replace(/[\\*?[\]]/g, "\\$&")}`);
  }

  /** One that begins with "!" is forbidden. */
  private addWords(entry: string): void {
    if (!entry.trim().startsWith("!"))
      this.settings.words.push(...(entry.match(/[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu) ?? []));
  }
}

/** Those of one folder, if it has any. `names` are its entries. */
export function readCspellSettings(
  folder: string,
  names: ReadonlySet<string>,
  root: string,
): CspellSettings | undefined {
  const reader = new CspellReader(folder, root);
  const firstOf = (files: readonly string[]): string | undefined => {
    const own = files.find((name) => names.has(name));
    if (own !== undefined) return join(folder, own);
    return FOLDERS.filter((name) => names.has(name))
      .flatMap((name) => files.map((file) => join(folder, name, file)))
      .find(isPresent);
  };
  const [path, manifest] = [firstOf(READ), join(folder, "package.json")];
  const program = path ? undefined : firstOf(PROGRAMS);
  if (path) reader.take(path);
  else if (program) reader.passOver(program);
  else {
    const fields = names.has("package.json") ? fieldsInManifest(manifest, root) : undefined;
    if (!fields) return undefined;
    reader.take(manifest, fields);
  }
  return reader.finish();
}

/** A manifest that can not be read is not cspell's fault, and is checked like any file. */
function fieldsInManifest(path: string, root: string): Fields | undefined {
  try {
    const { cspell } = read(path, root);
    return cspell === undefined ? undefined : fieldsOf(cspell);
  } catch {
    return undefined;
  }
}
