import type * as contract from "../../generated/typescript/contract.ts";
import { errors, type Result } from "../../generated/typescript/errors.ts";
import { KEYS } from "../../generated/typescript/keys.ts";
import type { KeyInfo, KeySummary, Options, Setting, StringPair } from "../../generated/typescript/types.ts";
import type { KeyDefinition } from "../../runtime/keys.ts";
import { attempt } from "../../runtime/result.ts";
import { read } from "../files.ts";
import { joinList, keyNamed } from "./change.ts";
import { extraKey, keyInfoOf, keySummary } from "./key-info.ts";
import type { Settings } from "./settings.ts";

/** Whoever lives by a config. It throws to refuse a change, and may add to the settings that it accepts. */
export interface ConfigOwner {
  adopt(settings: Settings): Settings;
  warnings(): string[];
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

  change(next: (settings: Settings) => Settings): Result<void> {
    return attempt(() => {
      const settings = next(this.settings);
      this.settings = this.owner?.adopt(settings) ?? settings;
    });
  }

  private about<T>(name: string, answer: (key: KeyDefinition) => T): Result<T> {
    return attempt(() => answer(keyNamed(name, this.settings)));
  }

  clone(): Config {
    return new Config(this.settings);
  }

  assign(other: contract.Config): void {
    // Aspell's signature has no room for an error, so a live config's refusal becomes a warning.
    this.refusal = this.change(() => settingsOf(other)).error?.message;
  }

  replace(key: string, value: string): Result<void> {
    return this.change((settings) => settings.withSetting(key, value));
  }

  apply(options: Options): Result<void> {
    return this.change((settings) => settings.withOptions(options));
  }

  remove(key: string): Result<void> {
    return this.replace(`reset-${key}`, "");
  }

  readSettings(): Result<void> {
    return this.change((settings) => settings.overUserSettings());
  }

  readFile(path: string): Result<void> {
    return this.change((settings) => settings.withForeignFile(read(settings.platform, path)));
  }

  setExtra(keys: readonly KeyInfo[]): void {
    this.settings = this.settings.withParts({ extraKeys: keys.map(extraKey) });
  }

  have(key: string): boolean {
    return this.settings.isSet(key);
  }

  retrieve(name: string): Result<string> {
    return this.about(name, (key) => {
      if (key.type === "list") throw errors.keyNotString({ key: name });
      return this.settings.valuesOf(key)[0];
    });
  }

  retrieveBool(name: string): Result<boolean> {
    return this.about(name, (key) => {
      if (key.type !== "bool") throw errors.keyNotBool({ key: name });
      return this.settings.settingOf(key) === true;
    });
  }

  retrieveInt(name: string): Result<number> {
    return this.about(name, (key) => {
      if (key.type !== "int") throw errors.keyNotInt({ key: name });
      return Number(this.settings.settingOf(key)) || 0;
    });
  }

  retrieveList(name: string): Result<string[]> {
    return this.about(name, (key) => {
      if (key.type !== "list") throw errors.keyNotList({ key: name });
      if (key.name === "filter") this.settings.checkedMode();
      return this.settings.valuesOf(key);
    });
  }

  getDefault(name: string): Result<string> {
    return this.about(name, (key) => asText(key, this.settings.defaultsOf(key)));
  }

  keyInfo(name: string): Result<KeyInfo> {
    return this.about(name, keyInfoOf);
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
