/**
 * What every package says of itself, from the library's `package.json` in any of the forms that npm takes.
 * Each text but the README is one line, with no control characters. A language still escapes it for its own files.
 */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { looksLikeUtf8, markedEncoding, unmarkedUtf16 } from "../runtime/text/detection.ts";
import { findEncoding, UTF8 } from "../runtime/text/encoding.ts";
import { InstallError } from "./error.ts";
import { type Fields, isObject, manifestIn } from "./manifest.ts";

/** It has a name or an address, or both. */
export interface Person {
  readonly name?: string;
  readonly email?: string;
  readonly url?: string;
}

export interface Readme {
  readonly text: string;
  readonly extension: ".md" | ".rst" | ".txt";
}

export interface Metadata {
  /** npm's name, with any scope, or else the spec's. `plainName` suits other ecosystems. */
  readonly name: string;
  readonly version: string;
  /** Never empty: the spec's `doc` stands in for it. */
  readonly description: string;
  /** An SPDX expression, as far as the maintainer wrote one. A library that is "UNLICENSED" has none. */
  readonly license?: string;
  /** The file of "SEE LICENSE IN file". `ownLicense` finds it among the notices. */
  readonly licenseFile?: string;
  /** The author, and then the contributors. */
  readonly authors: readonly Person[];
  /** These three are addresses for a browser. */
  readonly homepage?: string;
  readonly repository?: string;
  readonly bugs?: string;
  /** The package's folder within its repository. */
  readonly repositoryFolder?: string;
  readonly keywords: readonly string[];
  /** For a library without one, its name and description. */
  readonly readme: Readme;
  /** The `bindgen` object, by the keys of the languages' settings. The command line's values take precedence. */
  readonly settings: Readonly<Partial<Record<string, string>>>;
}

const SHORTHANDS = new Map([
  ["github", "github.com"],
  ["gitlab", "gitlab.com"],
  ["bitbucket", "bitbucket.org"],
  ["gist", "gist.github.com"],
]);

function refuse(field: string, wanted: string): never {
  throw new InstallError(`package.json: "${field}" must be ${wanted}.`);
}

/** Half of a surrogate pair has no UTF-8, and XML has no place for a noncharacter. */
function oneLine(text: string): string {
  return text
    .replace(/[\p{Cs}\p{Noncharacter_Code_Point}]/gu, "\ufffd")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

function lineOf(value: unknown, field: string): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === "string" ? oneLine(value) || undefined : refuse(field, "a string");
}

/** A field that is a string, or an object that has the string under `key`. */
function lineWithin(value: unknown, key: string, field: string): string | undefined {
  return isObject(value) ? lineOf(value[key], `${field}.${key}`) : lineOf(value, field);
}

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}

/** As a string it is "Name <email> (url)". */
function personOf(value: unknown, field: string): Person[] {
  const text = isObject(value) ? "" : (lineOf(value, field) ?? "");
  const parts: Fields = isObject(value)
    ? { ...value, email: value.email ?? value.mail, url: value.url ?? value.web }
    : {
        name: /^[^(<]*/.exec(text)?.[0],
        email: /<([^<>]+)>/.exec(text)?.[1],
        url: /\(([^()]+)\)/.exec(text)?.[1],
      };
  const [name, email, url] = ["name", "email", "url"].map((key) => lineOf(parts[key], `${field}.${key}`));
  return name || email ? [{ name, email, url: webAddress(url) }] : [];
}

/** Without any password that it has. What is not on the web, such as a folder or a mailbox, has none. */
function webAddress(text: string | undefined): string | undefined {
  const address = text && /^[\w-]+(?:\.[\w-]+)+(?:\/|$)/.test(text) ? `https://${text}` : text;
  if (!address || !/^https?:\/\//i.test(address) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  url.username = url.password = "";
  return url.href;
}

function repositoryAddress(given: string | undefined): string | undefined {
  if (!given) return undefined;
  const text = given.replace(/#.*/, "").replace(/^(?=[\w-]+\/[\w.-]+$)/, "github:");
  const [, shorthand = "", path] = /^(\w+):(?!\/)(.+)/.exec(text) ?? [];
  const address = SHORTHANDS.has(shorthand)
    ? `https://${SHORTHANDS.get(shorthand)}/${path}`
    : text
        .replace(/^git\+/, "")
        .replace(/^(?:ssh|git):\/\/(?:[^@/]*@)?([^:/]+)(?::\d+\/|[:/])/, "https://$1/")
        .replace(/^[\w.-]+@([^:/]+):\/?/, "https://$1/");
  return webAddress(address)?.replace(/(?:\.git)?\/*$/, "");
}

/** Old packages have an object, or a list of them under `licenses`. */
function licenseOf({ license, licenses }: Fields): string | undefined {
  const names = listOf(license ?? licenses).flatMap((each) => lineWithin(each, "type", "license") ?? []);
  return names.join(" OR ") || undefined;
}

/** In whatever encoding it was saved, since every package has it in UTF-8. */
function textOf(bytes: Uint8Array): string {
  const legacy = looksLikeUtf8(bytes) ? undefined : findEncoding("cp1252");
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? legacy ?? UTF8;
  return encoding
    .decode(bytes)
    .replace(/^\ufeff/, "")
    .replaceAll("\r\n", "\n");
}

function readmeIn(folder: string): Readme | undefined {
  const names = readdirSync(folder).filter((name) =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.isFile(),
  );
  const [name] = [/^readme\.(?:md|markdown)$/i, /^readme(?:\.rst|\.txt)?$/i].flatMap((pattern) =>
    names.filter((each) => pattern.test(each)),
  );
  const text = name ? textOf(readFileSync(join(folder, name))) : "";
  if (!text.trim()) return undefined;
  const extension = extname(name).toLowerCase();
  return { text, extension: extension === ".rst" ? extension : extension.startsWith(".m") ? ".md" : ".txt" };
}

function settingsOf(bindgen: unknown = {}): Metadata["settings"] {
  if (!isObject(bindgen)) refuse("bindgen", "an object");
  return Object.fromEntries(
    Object.entries(bindgen).map(([key, value]) => [
      key,
      typeof value === "string" ? value : refuse(`bindgen.${key}`, "a string"),
    ]),
  );
}

export function readMetadata(folder: string, library: { name: string; doc?: string }): Metadata {
  const manifest = manifestIn(folder);
  const line = (field: string): string | undefined => lineOf(manifest[field], field);
  const { author, contributors, repository, bugs, keywords } = manifest;
  const name = line("name") ?? library.name;
  const description = line("description") ?? (oneLine(library.doc ?? "") || `The ${library.name} library`);
  const license = licenseOf(manifest);
  const licenseFile = /^SEE LICEN[CS]E IN (?:\.\/)?(.+)/i.exec(license ?? "")?.[1];
  return {
    name,
    version: line("version") ?? "0.0.0",
    description,
    license: licenseFile || /^UNLICEN[CS]ED$/i.test(license ?? "") ? undefined : license,
    licenseFile,
    authors: [
      ...listOf(author).flatMap((each) => personOf(each, "author")),
      ...listOf(contributors).flatMap((each) => personOf(each, "contributors")),
    ],
    homepage: webAddress(line("homepage")),
    repository: repositoryAddress(lineWithin(repository, "url", "repository")),
    repositoryFolder: isObject(repository)
      ? lineOf(repository.directory, "repository.directory")?.replace(/^\.?\/+|^\.$|\/+$/g, "") || undefined
      : undefined,
    bugs: webAddress(lineWithin(bugs, "url", "bugs")),
    keywords: (typeof keywords === "string" ? keywords.split(",") : listOf(keywords)).flatMap(
      (each) => lineOf(each, "keywords") ?? [],
    ),
    readme: readmeIn(folder) ?? { text: `# ${name}\n\n${description}\n`, extension: ".md" },
    settings: settingsOf(manifest.bindgen),
  };
}

/** The name in letters, digits, hyphens and underscores: `@acme/yaml.kit` gives `acme-yaml-kit`. */
export function plainName({ name }: Metadata): string {
  return name.replace(/\W+/g, "-").replace(/^[-_]+|[-_]+$/g, "");
}

/** As "Name <email>". */
export function personText({ name, email }: Person): string {
  return [name, email && `<${email}>`].filter(Boolean).join(" ");
}

/** The license, if it has the form of an SPDX expression. Registries refuse any other text. */
export function licenseExpression({ license }: Metadata): string | undefined {
  return license && /^\(*[A-Za-z\d.+-]+\)*(?: (?:AND|OR|WITH) \(*[A-Za-z\d.+-]+\)*)*$/.test(license)
    ? license
    : undefined;
}

export interface Version {
  /** Such as "1.2.3". */
  readonly numbers: string;
  /** Such as "beta.1". */
  readonly prerelease?: string;
}

/** Undefined for what is not a semantic version. What follows a "+" is left out, as npm leaves it out. */
export function parseVersion(version: string): Version | undefined {
  const [number, word] = ["(?:0|[1-9]\\d*)", "(?:0|[1-9]\\d*|\\d*[A-Za-z-][\\dA-Za-z-]*)"];
  const pattern = `^(${number}\\.${number}\\.${number})(?:-(${word}(?:\\.${word})*))?(?:\\+[\\dA-Za-z.-]+)?$`;
  const match = new RegExp(pattern).exec(version);
  return match ? { numbers: match[1], prerelease: match[2] } : undefined;
}

/** The version that a registry shows: "1.2.3-beta.1+build" gives "1.2.3-beta.1". */
export function publicVersion({ version }: Metadata): string {
  return version.replace(/\+.*/, "");
}
