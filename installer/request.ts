/** The flags that both `build-bindings` commands take, and what a user asks for with them. */
import { didYouMean } from "../runtime/text/nearest.ts";
import { InstallError } from "./error.ts";
import type { Language, PackageFormat, Setting } from "./language.ts";
import { LANGUAGES } from "./languages.ts";
import { type Metadata, parseVersion } from "./metadata.ts";

export interface Flag {
  readonly name: string;
  /** The word for its value in a usage. A flag without one takes no value. */
  readonly value?: string;
  readonly help: string;
}

export interface WantedPackage {
  readonly language: Language;
  readonly format: PackageFormat;
  readonly folder: string;
}

/** It has a prefix, or packages, or both. */
export interface Request {
  readonly prefix?: string;
  readonly withNode: boolean;
  readonly packages: readonly WantedPackage[];
  readonly settings: Metadata["settings"];
}

const FORMATS = LANGUAGES.flatMap(({ packages = [] }) => packages);
const SETTINGS = LANGUAGES.flatMap(({ settings = [] }) => settings);

function flagOf({ key }: Setting): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export const FLAGS: readonly Flag[] = [
  { name: "prefix", value: "DIR", help: "install every language's binding there" },
  { name: "with-node", help: "give the prefix a Node of its own" },
  ...LANGUAGES.flatMap(({ packages = [], settings = [] }) => [
    ...packages.map(({ flag, help }) => ({ name: flag, value: "DIR", help })),
    ...settings.map((setting) => ({ name: flagOf(setting), value: "NAME", help: setting.help })),
  ]),
];

function anyOf(flags: readonly string[]): string {
  return flags
    .map((flag) => `--${flag} DIR`)
    .join(", ")
    .replace(/, (?!.*, )/, " or ");
}

/** `given` has the flags of the command line, with any value for those that take none. */
export function requestOf(given: ReadonlyMap<string, string>): Request {
  const empty = FLAGS.find(({ name, value }) => value && given.get(name) === "");
  if (empty) throw new InstallError(`--${empty.name} needs a value.`);
  const [prefix, withNode] = [given.get("prefix"), given.has("with-node")];
  const packages = LANGUAGES.flatMap((language) =>
    (language.packages ?? []).flatMap((format) => {
      const folder = given.get(format.flag);
      return folder ? [{ language, format, folder }] : [];
    }),
  );
  if (!prefix && packages.length === 0)
    throw new InstallError(
      `Say where to install, with ${anyOf(["prefix", ...FORMATS.map(({ flag }) => flag)])}.`,
    );
  const without = packages.find(({ format }) => !format.carriesNode);
  if (withNode && !prefix && without)
    throw new InstallError(
      `--with-node goes with --prefix. What --${without.format.flag} writes has no Node.`,
    );

  const settings: Record<string, string> = {};
  for (const language of LANGUAGES) {
    for (const setting of language.settings ?? []) {
      const value = given.get(flagOf(setting));
      if (value === undefined) continue;
      if (!packages.some((wanted) => wanted.language === language))
        throw new InstallError(
          `--${flagOf(setting)} goes with ${anyOf((language.packages ?? []).map(({ flag }) => flag))}.`,
        );
      settings[setting.key] = value;
    }
  }
  return { prefix, withNode, packages, settings };
}

/** The metadata with the request's settings. It throws if they, or the version of a package, will not do. */
export function checkedMetadata(metadata: Metadata, request: Request): Metadata {
  if (request.packages.length > 0 && !parseVersion(metadata.version))
    throw new InstallError(
      `package.json: A package needs a version such as 1.2.3 or 1.2.3-beta.1, and "${metadata.version}" is none.`,
    );
  const settings = { ...metadata.settings, ...request.settings };
  const keys = SETTINGS.map(({ key }) => key);
  for (const [key, value = ""] of Object.entries(settings)) {
    const setting = SETTINGS.find((each) => each.key === key);
    if (!setting)
      throw new InstallError(
        `package.json: "bindgen" has the unknown key "${key}". ${didYouMean(key, keys) || `Its keys are ${keys.join(", ")}.`}`,
      );
    const fault = setting.fault(value, metadata.version);
    const source = key in request.settings ? `--${flagOf(setting)}` : `package.json: "bindgen.${key}"`;
    if (fault) throw new InstallError(`${source} cannot be ${JSON.stringify(value)}. ${fault}`);
  }
  return { ...metadata, settings };
}
