/** What `Cargo.toml` says of a published crate, within what crates.io takes. */
import { readmeFile } from "../embedding.ts";
import type { Installation } from "../installation.ts";
import type { Setting } from "../language.ts";
import { licenseExpression, personText, plainName, publicVersion } from "../metadata.ts";
import { ownLicense } from "../notices.ts";

const NAME = /^[A-Za-z][\w-]{0,63}$/;
const KEYWORD = /^[a-z\d][\w+-]{0,19}$/;
const MOST_KEYWORDS = 5;

export const CRATE_NAME: Setting = {
  key: "crateName",
  help: "the crate's name in a registry (the package's)",
  fault: (name) =>
    NAME.test(name) ? undefined : 'It must be a letter, and then at most 63 letters, digits, "-" and "_".',
};

export function crateNameOf({ name, metadata }: Installation): string {
  return metadata.settings[CRATE_NAME.key] ?? (NAME.test(plainName(metadata)) ? plainName(metadata) : name);
}

export type Table = Record<string, unknown>;

/** Empty if the library has neither an expression nor a file. */
export function licenseFields(stage: Installation): Table {
  const [license, file] = [licenseExpression(stage.metadata), ownLicense(stage)];
  if (license) return { license };
  return file ? { "license-file": `licenses/${file.path}` } : {};
}

/** The fields of `[package]`. Those that are undefined are left out of the file. */
export function packageFields(stage: Installation): Table {
  const { description, authors, homepage, repository, bugs, keywords } = stage.metadata;
  const words = keywords
    .map((keyword) => keyword.toLowerCase().replaceAll(" ", "-"))
    .filter((word) => KEYWORD.test(word));
  return {
    name: crateNameOf(stage),
    version: publicVersion(stage.metadata),
    description,
    ...licenseFields(stage),
    authors: authors.map(personText),
    homepage,
    repository,
    keywords: [...new Set(words)].slice(0, MOST_KEYWORDS),
    readme: readmeFile(stage).path,
    metadata: bugs && { bugs },
  };
}
