/**
 * One folder's cspell configuration, with all that it imports. It is read as sections: the top of each file, each of
 * its `overrides`, and each of its `languageSettings`. `sectionsFor` picks those that hold for a document, and
 * `settings.ts` merges them.
 */
import { basename, dirname } from "node:path";
import { isWithin, nameOf } from "../folders.ts";
import { type Fields, fieldsOf, listOf, namesOf, stringsOf } from "./fields.ts";
import { fileTypeOf } from "./file-types.ts";
import { fileNamed, isProgram, objectionTo, readFields } from "./files.ts";
import { type Glob, type GlobBases, globsOf, pathIn, selects } from "./globs.ts";

const MOST_FILES = 256;
/** A file in one of these speaks for the folder around it. */
const SETTINGS_FOLDERS = [".vscode", ".config"];

export interface Dictionary {
  readonly fields: Fields;
  /** The file of its words, unless they are among its fields. */
  readonly path?: string;
}

export interface Section {
  readonly fields: Fields;
  /** The file that has it. */
  readonly file: string;
  readonly dictionaries: readonly Dictionary[];
  readonly languageSettings: readonly Section[];
}

export class CspellConfig {
  /** Imports come before the file that names them. */
  readonly sections: Section[] = [];
  readonly overrides: { readonly globs: readonly Glob[]; readonly section: Section }[] = [];
  readonly ignorePaths: Glob[] = [];
  /** Its `files`. */
  readonly selection: Glob[] = [];
  /** The files that it is read from, or would be. */
  readonly sources = new Set<string>();
  readonly warnings: string[] = [];
  private readonly cwd: string;

  /** `path` is the configuration of `folder`. No file outside `root` is read. */
  constructor(
    path: string,
    folder: string,
    readonly root: string,
  ) {
    // To apply this configuration, cspell is run in its folder or above.
    this.cwd = isWithin(root, process.cwd()) && isWithin(process.cwd(), folder) ? process.cwd() : folder;
    this.take(path);
  }

  private take(path: string): void {
    this.sources.add(path);
    if (isProgram(path)) {
      this.warnings.push(
        `The file "${nameOf(path)}" is not read. Of cspell's settings, only JSON, YAML and TOML are.`,
      );
      return;
    }
    const fields = readFields(path, this.root);
    for (const imported of stringsOf(fields.import).map((name) => this.fileNamed(name, path))) {
      if (this.sources.has(imported)) continue;
      const objection =
        this.sources.size < MOST_FILES
          ? objectionTo(imported, path, this.root)
          : `cspell's settings name over ${MOST_FILES} files, and the rest are not read.`;
      if (objection) this.warnings.push(objection);
      else this.take(imported);
      this.sources.add(imported);
    }
    const bases = this.basesOf(fields, path);
    this.sections.push(this.sectionOf(fields, path));
    // Here cspell gives a negated glob no effect.
    this.ignorePaths.push(...globsOf(fields.ignorePaths, bases).filter(({ isNegated }) => !isNegated));
    this.selection.push(...globsOf(fields.files, bases, false));
    for (const override of listOf(fields.overrides).map(fieldsOf))
      this.overrides.push({
        globs: globsOf(override.filename, bases),
        section: this.sectionOf(override, path),
      });
  }

  private basesOf({ globRoot, version }: Fields, path: string): GlobBases {
    const folder = dirname(path);
    const root = SETTINGS_FOLDERS.includes(basename(folder)) ? dirname(folder) : folder;
    const bases = { root, cwd: this.cwd, project: this.root };
    if (typeof globRoot === "string") return { ...bases, root: pathIn(globRoot, { ...bases, root: folder }) };
    const isOld =
      version === undefined ? basename(folder) === ".vscode" : version === "0.1" || version === 0.1;
    return isOld ? { ...bases, root: this.cwd } : bases;
  }

  private fileNamed(name: string, namer: string): string {
    return name.startsWith("${cwd}")
      ? pathIn(name, { root: this.cwd, cwd: this.cwd })
      : fileNamed(name, namer);
  }

  private sectionOf(fields: Fields, file: string): Section {
    const dictionaries = listOf(fields.dictionaryDefinitions).map((each): Dictionary => {
      const own = fieldsOf(each);
      const path = typeof own.path === "string" ? this.fileNamed(own.path, file) : undefined;
      if (path) this.sources.add(path);
      return { fields: own, path };
    });
    // They do not nest, though an alias in YAML can make them do so without end.
    const languageSettings = listOf(fields.languageSettings).map((each) =>
      this.sectionOf({ ...fieldsOf(each), languageSettings: undefined }, file),
    );
    return { fields, file, dictionaries, languageSettings };
  }
}

/** The value of the last section that has the key. */
export function lastOf(sections: readonly Section[], key: string): unknown {
  return sections.findLast(({ fields }) => fields[key] !== undefined)?.fields[key];
}

/** `en-GB`, `en_gb` and `engb` are one. */
function localesOf(value: unknown): string[] {
  return namesOf(value).map((locale) => locale.replace(/[-_]/g, ""));
}

/** Those that hold for a document, the strongest last. */
export function sectionsFor(configs: readonly CspellConfig[], path: string): Section[] {
  const sections = [
    ...configs.flatMap((config) => config.sections),
    ...configs.flatMap(({ overrides }) =>
      overrides.filter(({ globs }) => selects(globs, path)).map(({ section }) => section),
    ),
  ];
  const conditional = sections.flatMap(({ languageSettings }) => languageSettings);
  if (conditional.length === 0) return sections;
  const types = namesOf(lastOf(sections, "languageId") ?? fileTypeOf(path));
  const locales = localesOf(lastOf(sections, "language") ?? "en");
  const holds = ({ fields }: Section): boolean =>
    // To cspell a negated type matches every file.
    namesOf(fields.languageId ?? "*").some(
      (type) => type === "*" || type.startsWith("!") || types.includes(type),
    ) &&
    localesOf(fields.locale ?? fields.local ?? "*").some(
      (locale) => locale === "*" || locales.includes(locale),
    );
  return [...sections, ...conditional.filter(holds)];
}

/** Those that hold in a folder that has `own`. cspell takes the one where it is run, and the one nearest to a document. */
export function withNearest(outer: readonly CspellConfig[], own: CspellConfig): readonly CspellConfig[] {
  const top = outer.at(0);
  if (!top) return [own];
  return lastOf(top.sections, "noConfigSearch") === true ? [top] : [top, own];
}

/** Whether cspell would pass over an entry of a folder that these hold in. Their own files are passed over too. */
export function isIgnored(configs: readonly CspellConfig[], path: string, isFolder: boolean): boolean {
  const [top, nearest] = [configs.at(0), configs.at(1)];
  if (!top) return false;
  if (top.ignorePaths.some((glob) => glob.names(path, isFolder))) return true;
  // A folder further down may have a configuration that takes the nearest one's place.
  if (isFolder) return false;
  return (
    (basename(path) !== "package.json" && configs.some(({ sources }) => sources.has(path))) ||
    nearest?.ignorePaths.some((glob) => glob.covers(path)) ||
    lastOf(sectionsFor(configs, path), "enabled") === false
  );
}

/** Whether a document is among the `files` that are checked when no path is given. */
export function isSelected(configs: readonly CspellConfig[], path: string): boolean {
  const globs = configs.at(-1)?.selection ?? [];
  return globs.length === 0 || selects(globs, path);
}
