/**
 * The value of every key, worked out from an ordered list of changes. It never changes: a change makes
 * a new one. So a speller can try new settings out, and keep the old ones if they do not work.
 */
import { errors } from "../../generated/typescript/errors.ts";
import {
  type BoolKey,
  type IntKey,
  KEYS,
  type ListKey,
  type StringKey,
} from "../../generated/typescript/keys.ts";
import { LibraryError } from "../../runtime/error.ts";
import type { KeyDefinition, Setting } from "../../runtime/keys.ts";
import { attempt } from "../../runtime/result.ts";
import { decodeFile, type FileBytes, isLegacy, legacyWarning, readIfReachable } from "../files.ts";
import { join } from "../paths.ts";
import type { Platform } from "../platform.ts";
import { legacyEncodingOf } from "../text/languages.ts";
import {
  applied,
  type Change,
  isWhole,
  type KeyTable,
  parseChange,
  parseOption,
  stillCounting,
} from "./change.ts";
import { expandDefault } from "./defaults.ts";
import { forEachSetting } from "./settings-file.ts";

const BUILT_IN = new Map(KEYS.map((key) => [key.name, key]));

/** The keys that say what a mode means, and so cannot be set by one. */
const ABOVE_MODES = ["mode", "filter-path"];
/** The keys that say where the user's configuration files are. */
const LOCATING_KEYS = ["conf", "conf-dir", "conf-path", "per-conf", "per-conf-path", "home-dir"];

/** What the folders of `filter-path` and the application add to the spec: more keys, and the meaning of each mode. */
export interface Extensions {
  readonly keys: readonly KeyDefinition[];
  /** It throws if there is no such mode. `path` is that of the file that defines it. */
  mode(name: string): {
    readonly name: string;
    readonly settings: readonly (readonly [key: string, value: string])[];
    readonly path?: string;
  };
}

interface Parts {
  readonly extensionsOf: (settings: Settings) => Extensions;
  readonly changes: readonly Change[];
  /** Keys beyond the spec's. */
  readonly extraKeys: readonly KeyDefinition[];
  /** Defaults that are known only once a dictionary is open. */
  readonly found: Readonly<Record<string, string>>;
  readonly hasReadFiles: boolean;
  /** What was guessed in reading the files. */
  readonly warnings?: readonly string[];
}

export type SavedSettings = Omit<Parts, "extensionsOf">;

export class Settings implements KeyTable {
  private madeExtensions: Extensions | undefined;
  private expanded: readonly Change[] | undefined;

  constructor(
    readonly platform: Platform,
    readonly parts: Parts,
  ) {}

  static defaults(platform: Platform, extensionsOf: Parts["extensionsOf"]): Settings {
    return new Settings(platform, {
      extensionsOf,
      changes: [],
      extraKeys: [],
      found: {},
      hasReadFiles: false,
    });
  }

  find(name: string): KeyDefinition | undefined {
    const isIt = (key: KeyDefinition): boolean => key.name === name;
    return BUILT_IN.get(name) ?? this.parts.extraKeys.find(isIt) ?? this.extensions.keys.find(isIt);
  }

  /** Every key. An extension whose description is broken has none, which is reported when a speller opens. */
  keys(): KeyDefinition[] {
    return [...KEYS, ...attempt(() => this.extensions.keys).unwrapOr([]), ...this.parts.extraKeys];
  }

  get extensions(): Extensions {
    return (this.madeExtensions ??= this.parts.extensionsOf(this));
  }

  /** Whether the user added this item to a list, rather than a file that may have come with a project. */
  isOwnItem(name: ListKey, item: string): boolean {
    return this.changesTo(name).some(
      ({ action, value, isForeign }) => action === "add" && value === item && !isForeign,
    );
  }

  names(): string[] {
    return this.keys().map((key) => key.name);
  }

  withParts(parts: Partial<Parts>): Settings {
    return new Settings(this.platform, { ...this.parts, ...parts });
  }

  save(): SavedSettings {
    const { changes, extraKeys, found, hasReadFiles, warnings } = this.parts;
    return { changes, extraKeys, found, hasReadFiles, warnings };
  }

  with(changes: readonly Change[]): Settings {
    return this.withParts({ changes: stillCounting([...this.parts.changes, ...changes]) });
  }

  withSetting(name: string, value: string): Settings {
    return this.with(parseChange(name, value, this));
  }

  withOptions(options: object): Settings {
    const given = Object.entries(options as Record<string, Setting | undefined>);
    return given.reduce<Settings>(
      (settings, [name, value]) =>
        value === undefined ? settings : settings.with(parseOption(name, value, settings)),
      this,
    );
  }

  withLines(text: string, path: string): Settings {
    let settings = this.with([]);
    const pending: Change[] = [];
    forEachSetting(text, path, ({ name, value, raw }) => {
      // A list's own escapes, such as that of a colon, are for `lset-` to read.
      const parse = (): Change[] => parseChange(name, name.startsWith("lset-") ? raw : value, settings);
      let changes = attempt(parse).unwrapOr(undefined);
      // Changes wait, since each new settings is a copy. But a folder of filters among them may have this key.
      if (!changes) {
        settings = settings.with(pending.splice(0));
        changes = parse();
      }
      for (const change of changes) pending.push(change);
    });
    return settings.with(pending);
  }

  /** `language` is the one that the user has chosen, if any. Otherwise the file may choose its own. */
  withFile(file: FileBytes | undefined, language?: string): Settings {
    if (!file) return this;
    const readAs = (legacy?: string): Settings => this.withLines(decodeFile(file, legacy), file.path);
    if (!isLegacy(file)) return readAs();
    const legacy = legacyEncodingOf(language ?? readAs().text("actual-lang"));
    return readAs(legacy).withParts({
      warnings: [...(this.parts.warnings ?? []), legacyWarning(file.path, legacy)],
    });
  }

  /** As `withFile`, for a file that may have come with a project. What it says never loads code. */
  withForeignFile(file: FileBytes | undefined, language?: string): Settings {
    const own = new Set(this.parts.changes);
    const next = this.withFile(file, language);
    return next.withParts({
      changes: next.parts.changes.map((change) =>
        own.has(change) ? change : { ...change, isForeign: true },
      ),
    });
  }

  /** These settings over a mode that the user did not choose, and which so yields to all that they did. */
  overMode(mode: string): Settings {
    const others = this.parts.changes.filter(({ key }) => key.name !== "mode");
    return this.withParts({ changes: [...parseChange("mode", mode, this), ...others] });
  }

  /** The mode's own name. It throws if the mode is unknown or broken, which counts for nothing until then. */
  checkedMode(): string {
    const { name } = this.extensions.mode(this.text("mode"));
    this.changesOfMode(name);
    return name;
  }

  private changesOfMode(name: string): Change[] {
    const { settings, path } = this.extensions.mode(name);
    try {
      const changes = [["clear-filter", ""], ...settings].flatMap(([key, value]) =>
        parseChange(key, value, this),
      );
      const barred = changes.find(({ key }) => ABOVE_MODES.includes(key.name));
      if (barred) throw errors.cantChangeValue({ key: barred.key.name });
      return changes;
    } catch (thrown) {
      throw path && thrown instanceof LibraryError ? thrown.inFile(path) : thrown;
    }
  }

  /** These settings over those of `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order. */
  overUserSettings(): Settings {
    if (this.parts.hasReadFiles) return this;
    const { platform } = this;
    const variable = (platform.environment("ASPELL_CONF") ?? "").replace(/\\.|;/g, (found) =>
      found === ";" ? "\n" : found,
    );
    const topped = (base: Settings): Settings =>
      base.withLines(variable, "ASPELL_CONF").with(this.parts.changes);
    // The files may set the options of filters that only these folders have.
    let base = this.withParts({ changes: this.changesTo("filter-path"), hasReadFiles: true });
    const language = this.isSet("lang") ? this.text("actual-lang") : undefined;
    const isRedirected = this.parts.changes.some(
      ({ key, isForeign }) => isForeign && LOCATING_KEYS.includes(key.name),
    );
    for (const key of ["conf-path", "per-conf-path"] as const) {
      // A missing file is no error: clients name one that is not there, to be rid of the usual one.
      const file = readIfReachable(platform, topped(base).text(key));
      base = isRedirected ? base.withForeignFile(file, language) : base.withFile(file, language);
    }
    return topped(base);
  }

  /** The changes that still count for a key. A mode's own stand where the mode was set. */
  private changesTo(name: string): Change[] {
    const all = ABOVE_MODES.includes(name)
      ? this.parts.changes
      : (this.expanded ??= this.parts.changes.flatMap((change) =>
          change.key.name === "mode" && change.action === "set"
            ? attempt(() => this.changesOfMode(change.value)).unwrapOr([])
            : change,
        ));
    const changes = all.filter((change) => change.key.name === name);
    return changes.slice(Math.max(0, changes.findLastIndex(isWhole)));
  }

  isSet(name: string): boolean {
    const last = this.parts.changes.findLast((change) => change.key.name === name);
    return last !== undefined && last.action !== "reset";
  }

  defaultsOf(key: KeyDefinition, referrers: readonly string[] = []): string[] {
    if (Object.hasOwn(this.parts.found, key.name)) return [this.parts.found[key.name]];
    if (key.isLiteral) return [...key.default];
    // The generator finds a cycle among the spec's keys, but an application's keys come unchecked.
    if (referrers.includes(key.name))
      throw errors.badKey({ key: key.name, accepted: "free of cycles in its default" });
    const valueOf = (name: string): string => {
      const referred = this.find(name);
      return referred ? (this.valuesOf(referred, [...referrers, key.name])[0] ?? "") : "";
    };
    return key.default.map((template) => expandDefault(template, this.platform, valueOf));
  }

  /** The items of a list, or the one value of any other key. */
  valuesOf(key: KeyDefinition, referrers: readonly string[] = []): string[] {
    const changes = this.changesTo(key.name);
    const replacesDefault = changes[0]?.action === "set" || changes[0]?.action === "clear";
    return applied(changes, replacesDefault ? [] : this.defaultsOf(key, referrers));
  }

  settingOf(key: KeyDefinition, values = this.valuesOf(key)): Setting {
    if (key.type === "list") return values;
    return key.type === "bool" ? values[0] === "true" : key.type === "int" ? Number(values[0]) : values[0];
  }

  list(name: ListKey): string[] {
    return this.valuesOf(BUILT_IN.get(name) as KeyDefinition);
  }

  text(name: StringKey | IntKey | BoolKey): string {
    return this.valuesOf(BUILT_IN.get(name) as KeyDefinition)[0];
  }

  flag(name: BoolKey): boolean {
    return this.text(name) === "true";
  }

  number(name: IntKey): number {
    return Number(this.text(name));
  }

  /** A path made absolute, so that it keeps its meaning when the current folder changes. */
  absolute(path: string): string {
    return join(this.platform.currentFolder(), path);
  }

  /** Text that differs whenever one of these keys has another value. */
  fingerprint(names: readonly (StringKey | IntKey | BoolKey | ListKey)[]): string {
    return JSON.stringify(
      names.map((name) => this.changesTo(name).map(({ action, value }) => [action, value])),
    );
  }
}
