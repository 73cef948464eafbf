/** Every filter and mode that can be named: those built in, those registered, and those on `filter-path`. */
import { errors } from "../../generated/typescript/errors.ts";
import type { FilterDefinition } from "../../generated/typescript/types.ts";
import type { LibraryError } from "../../runtime/error.ts";
import type { KeyDefinition } from "../../runtime/keys.ts";
import { didYouMean } from "../../runtime/text/nearest.ts";
import { type Extensions, Settings } from "../config/settings.ts";
import { read } from "../files.ts";
import { join } from "../paths.ts";
import type { Platform } from "../platform.ts";
import { type CustomKind, customKind } from "./custom/custom-kind.ts";
import { loadableKind } from "./custom/loadable.ts";
import type { FilterKind } from "./filter.ts";
import { builtInModes } from "./modes/built-in.ts";
import { type ModeFile, readModeFile } from "./modes/mode-file.ts";
import type { Mode } from "./modes/mode.ts";
import { PLAIN_MODES } from "./modes/plain.ts";
import { BUILT_IN_FILTERS } from "./registry.ts";

interface FilterFolder {
  readonly path: string;
  /** Whether the user gave it, rather than a project's configuration. */
  readonly isTrusted: boolean;
}

function isBuiltIn(name: string): boolean {
  return BUILT_IN_FILTERS.some((kind) => kind.name === name);
}

export function registerFilter(registered: Map<string, CustomKind>, definition: FilterDefinition): void {
  const { name } = definition;
  if (isBuiltIn(name) || registered.has(name))
    throw errors.badValue({ key: "filter", value: name, accepted: "a new name" });
  if (typeof definition.create !== "function") throw new TypeError('"definition.create" must be a function.');
  registered.set(name, {
    ...customKind(definition, () => (options) => definition.create(options)),
    callsBack: true,
  });
}

/** The user's modes come first, so that their claim on an extension wins. So does an earlier folder. */
function mergeModes(files: readonly ModeFile[]): Mode[] {
  const names = new Set([...files, ...builtInModes()].map(({ name }) => name));
  return Array.from(names, (name) => {
    const own = files.filter((file) => file.name === name);
    const builtIn = builtInModes().find((mode) => mode.name === name);
    const definition = own.find((file) => file.isDefinition) ?? builtIn;
    if (!definition)
      throw errors
        .unknownMode({ mode: name })
        .because(`To define it, name the file ${name}.amf.`)
        .inFile(own[0].path);
    const dropped = own.flatMap((file) => file.dropped);
    const magic = [...own.flatMap((file) => file.magic), ...(builtIn?.magic ?? [])].map(
      ({ extensions, content }) => ({
        extensions: extensions.filter((extension) => !dropped.includes(extension)),
        content,
      }),
    );
    return { ...definition, magic };
  });
}

class FilterCatalog implements Extensions {
  private readModes: readonly Mode[] | undefined;
  private readFilters: readonly CustomKind[] | undefined;

  constructor(
    private readonly platform: Platform,
    private readonly folders: readonly FilterFolder[],
    private readonly registered: ReadonlyMap<string, CustomKind>,
  ) {}

  get modes(): readonly Mode[] {
    if (this.folders.length === 0) return builtInModes();
    return (this.readModes ??= mergeModes(
      this.filesLike(/^(.+)\.amf$/).map(({ path }) => readModeFile(read(this.platform, path))),
    ));
  }

  get keys(): KeyDefinition[] {
    return this.customFilters.flatMap(({ keys }) => keys);
  }

  private get customFilters(): readonly CustomKind[] {
    this.readFilters ??= this.filesLike(/^(.+)-filter\.(?:opt|info)$/)
      .filter(
        ({ name }, index, all) => !isBuiltIn(name) && all.findIndex((file) => file.name === name) === index,
      )
      .map(({ name, path, isTrusted }) => loadableKind(this.platform, name, path, isTrusted));
    return [
      ...this.registered.values(),
      ...this.readFilters.filter(({ name }) => !this.registered.has(name)),
    ];
  }

  get filters(): readonly FilterKind[] {
    return [...BUILT_IN_FILTERS, ...this.customFilters];
  }

  mode(mode: string): Mode {
    const plain = this.folders.length === 0 ? PLAIN_MODES.find(({ name }) => name === mode) : undefined;
    return plain ?? named(this.modes, mode.toLowerCase(), () => errors.unknownMode({ mode }));
  }

  filter(filter: string): FilterKind {
    return named(this.filters, filter, () => errors.noSuchFilter({ filter }));
  }

  private filesLike(pattern: RegExp): (FilterFolder & { name: string })[] {
    return this.folders.flatMap(({ path, isTrusted }) =>
      this.platform
        .listFolder(path)
        .sort()
        .flatMap((file) => {
          const name = pattern.exec(file)?.[1];
          return name ? { name, path: join(path, file), isTrusted } : [];
        }),
    );
  }
}

/** The default settings, which know the keys and modes of the filters that they lead to. */
export function defaultSettings(
  platform: Platform,
  registered: ReadonlyMap<string, CustomKind> = new Map(),
): Settings {
  return Settings.defaults(platform, (settings) => {
    const folders = settings.list("filter-path").map((path) => ({
      path: settings.absolute(path),
      isTrusted: settings.isOwnItem("filter-path", path),
    }));
    return new FilterCatalog(platform, folders, registered);
  });
}

/** All settings come from `defaultSettings`, so their extensions are a catalog. */
export function catalogOf(settings: Settings): FilterCatalog {
  return settings.extensions as FilterCatalog;
}

function named<T extends { name: string }>(all: readonly T[], name: string, unknown: () => LibraryError): T {
  const found = all.find((each) => each.name === name);
  if (found) return found;
  const hint = didYouMean(
    name,
    all.map((each) => each.name),
  );
  throw hint ? unknown().because(hint) : unknown();
}
