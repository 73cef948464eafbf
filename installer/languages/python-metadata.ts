/** A library's name, version and core metadata, in the forms that PyPI takes. */
import type { Installation } from "../installation.ts";
import type { Setting } from "../language.ts";
import { parseVersion, type Person, plainName } from "../metadata.ts";

const LONGEST_SUMMARY = 512;
const CONTENT_TYPES = { ".md": "text/markdown", ".rst": "text/x-rst", ".txt": "text/plain" };
const PHASES = [
  [/^(?:a|alpha)(?![a-z])/i, "a"],
  [/^(?:b|beta)(?![a-z])/i, "b"],
  [/^(?:c|rc|pre|preview)(?![a-z])/i, "rc"],
] as const;

export const PYTHON_NAME: Setting = {
  key: "pythonName",
  help: "the name that pip installs it by (the package's)",
  fault: (name) =>
    /^[a-z\d](?:[\w.-]*[a-z\d])?$/i.test(name)
      ? undefined
      : 'It must be letters and digits, with only ".", "-" and "_" between them.',
};

function distributionOf({ name, metadata }: Installation): string {
  return metadata.settings[PYTHON_NAME.key] ?? (plainName(metadata) || name);
}

/** A prerelease stays one. Python has three words for those, and any other becomes a development release. */
export function pythonVersion(version: string): string {
  const { numbers, prerelease } = parseVersion(version) ?? {
    numbers: /^\d+(?:\.\d+)*/.exec(version)?.[0] ?? "0",
  };
  if (prerelease === undefined) return numbers;
  const phase = PHASES.find(([pattern]) => pattern.test(prerelease))?.[1] ?? ".dev";
  return `${numbers}${phase}${BigInt(/\d+/.exec(prerelease)?.[0] ?? 0)}`;
}

/** What the names of the wheel and the source distribution start with. */
export function stemOf(installation: Installation): string {
  const name = distributionOf(installation)
    .toLowerCase()
    .replace(/[-_.]+/g, "_");
  return `${name}-${pythonVersion(installation.metadata.version)}`;
}

function hasMailbox({ email = "" }: Person): boolean {
  return /^[\w.+'-]+@[\w-]+(?:\.[\w-]+)+$/.test(email);
}

function mailbox({ name, email = "" }: Person): string {
  return name ? `"${name.replace(/["\\]/g, "\\$&")}" <${email}>` : email;
}

/** The lines of METADATA, but for the licenses' files, which the backend adds. */
export function headersOf(installation: Installation): string[] {
  const { version, description, license, authors, homepage, repository, bugs, keywords, readme } =
    installation.metadata;
  const letters = [...description];
  const links = Object.entries({ Homepage: homepage, Repository: repository, Issues: bugs });
  const headers: (readonly [string, string | undefined])[] = [
    ["Metadata-Version", "2.4"],
    ["Name", distributionOf(installation)],
    ["Version", pythonVersion(version)],
    [
      "Summary",
      letters.length > LONGEST_SUMMARY ? `${letters.slice(0, LONGEST_SUMMARY - 1).join("")}…` : description,
    ],
    ["Keywords", keywords.map((keyword) => keyword.replaceAll(",", "")).join(",")],
    [
      "Author",
      authors.flatMap((person) => (hasMailbox(person) ? [] : (person.name ?? person.email))).join(", "),
    ],
    ["Author-email", authors.filter(hasMailbox).map(mailbox).join(", ")],
    // License-Expression would speak for Node and all else in the wheel too, and this is the library's alone.
    ["License", license],
    ...links.map(([label, url]) => ["Project-URL", url && `${label}, ${url}`] as const),
    ["Classifier", "Typing :: Typed"],
    ["Requires-Python", ">=3.9"],
    ["Description-Content-Type", CONTENT_TYPES[readme.extension]],
  ];
  return headers.flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
}
