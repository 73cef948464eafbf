import type * as contract from "../../generated/typescript/contract.ts";
import { errors } from "../../generated/typescript/errors.ts";
import { KEYS } from "../../generated/typescript/keys.ts";
import type { KeyInfo, KeySummary, Options, Setting, StringPair } from "../../generated/typescript/types.ts";
import type { KeyDefinition } from "../../runtime/keys.ts";
import { attempt } from "../../runtime/result.ts";
import type { Place, Restorer, Saver } from "../archive.ts";
import { read } from "../files.ts";
import { joinList, keyNamed } from "./change.ts";
import { extraKey, keyInfoOf, keySummary } from "./key-info.ts";
import type { SavedSettings, Settings } from "./settings.ts";

/** Whoever lives by a config. It throws to refuse a change, and may add to the settings that it accepts. */
export interface ConfigOwner {
  adopt(settings: Settings): Settings;
  warnings(): string[];
  config(): Config;
}

interface SavedConfig {
  readonly settings: SavedSettings;
  readonly owner: Place | undefined;
  readonly refusal: string | undefined;
}

export function summariseKeys(valueOf: (key: KeyDefinition) => Setting): Record<string, KeySummary> {
  return Object.fromEntries(KEYS.map((key) => [key.name, keySummary(key, valueOf(key))]));
}

/** The engine's own config behind a contract's. There is no other implementation. */
export function settingsOf(config: contract.Config): Settings {
  return (config as Config).settings;
}

export class Config implements contract.Config {
  private refusal: string | undefined;

  constructor(
    public settings: Settings,
    private readonly owner?: ConfigOwner,
  ) {}

  static restore(this: void, { settings, owner, refusal }: SavedConfig, restorer: Restorer): Config {
    const config =
      owner === undefined
        ? new Config(restorer.settings(settings))
        : (restorer.object(owner) as ConfigOwner).config();
    config.settings = restorer.settings(settings);
    config.refusal = refusal;
    return config;
  }

  save(saver: Saver): SavedConfig {
    return {
      settings: this.settings.save(),
      owner: this.owner && saver.object(this.owner),
      refusal: this.refusal,
    };
  }

  private change(settings: Settings): void {
    this.settings = this.owner?.adopt(settings) ?? settings;
  }

  clone(): Config {
    return new Config(this.settings);
  }

  assign(other: contract.Config): void {
    // Aspell's signature has no room for an error, so a live config's refusal becomes a warning.
    this.refusal = attempt(() => this.change(settingsOf(other))).error?.message;
  }

  replace(key: string, value: string): void {
    this.change(this.settings.withSetting(key, value));
  }

  apply(options: Options): void {
    this.change(this.settings.withOptions(options));
  }

  remove(key: string): void {
    this.replace(`reset-${key}`, "");
  }

  readSettings(): void {
    this.change(this.settings.overUserSettings());
  }

  readFile(path: string): void {
    this.change(this.settings.withForeignFile(read(this.settings.platform, path)));
  }

  setExtra(keys: readonly KeyInfo[]): void {
    this.settings = this.settings.withParts({ extraKeys: keys.map(extraKey) });
  }

  have(key: string): boolean {
    return this.settings.isSet(key);
  }

  retrieve(name: string): string {
    const key = keyNamed(name, this.settings);
    if (key.type === "list") throw errors.keyNotString({ key: name });
    return this.settings.valuesOf(key)[0];
  }

  retrieveBool(name: string): boolean {
    const key = keyNamed(name, this.settings);
    if (key.type !== "bool") throw errors.keyNotBool({ key: name });
    return this.settings.settingOf(key) === true;
  }

  retrieveInt(name: string): number {
    const key = keyNamed(name, this.settings);
    if (key.type !== "int") throw errors.keyNotInt({ key: name });
    return Number(this.settings.settingOf(key)) || 0;
  }

  retrieveList(name: string): string[] {
    const key = keyNamed(name, this.settings);
    if (key.type !== "list") throw errors.keyNotList({ key: name });
    if (key.name === "filter") this.settings.checkedMode();
    return this.settings.valuesOf(key);
  }

  getDefault(name: string): string {
    const key = keyNamed(name, this.settings);
    return asText(key, this.settings.defaultsOf(key));
  }

  keyInfo(name: string): KeyInfo {
    return keyInfoOf(keyNamed(name, this.settings));
  }

  possibleElements(includeExtra: boolean): KeyInfo[] {
    const { extraKeys } = this.settings.parts;
    return this.settings
      .keys()
      .filter((key) => includeExtra || !extraKeys.includes(key))
      .map(keyInfoOf);
  }

  private keysThatAreSet(): KeyDefinition[] {
    const { settings } = this;
    return settings.keys().filter((key) => settings.isSet(key.name));
  }

  elements(): StringPair[] {
    return this.keysThatAreSet().map((key) => ({
      key: key.name,
      value: asText(key, this.settings.valuesOf(key)),
    }));
  }

  warnings(): string[] {
    return [
      ...this.keysThatAreSet().flatMap(({ name, inert }) =>
        inert ? `The key "${name}" has no effect. ${inert}` : [],
      ),
      ...(this.settings.parts.warnings ?? []),
      ...(this.owner?.warnings() ?? []),
      ...(this.refusal ? [`The assigned configuration was refused. ${this.refusal}`] : []),
    ];
  }
}

function asText(key: KeyDefinition, values: readonly string[]): string {
  return key.type === "list" ? joinList(values) : values[0];
}
