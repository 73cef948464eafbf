/**
 * The licenses and notices of all that an installation bundles. They are gathered in one folder, `licenses/` in the
 * host's own, so that they go wherever the host goes.
 */
import { existsSync, readdirSync } from "node:fs";
import { isAbsolute, join, normalize, posix } from "node:path";
import { InstallError } from "./error.ts";
import { type File, filesIn, placeAll, textFile } from "./files.ts";
import { homeOf, type Installation } from "./installation.ts";
import { manifestIn } from "./manifest.ts";
import type { Metadata } from "./metadata.ts";

const NOTICE =
  /^(?:\w+-)?(?:(?:un)?licen[cs]es?|copying|copyright|(?:third[-_]?party[-_]?)?notices?)(?![a-z])/i;
const CODE = /\.(?:[cm]?[jt]sx?|json|map|node|wasm)$/i;

const RUNTIME_LICENSE = "LICENSE-bindings-runtime";
export const NODE_LICENSE = "LICENSE-node";

function isNotice(path: string): boolean {
  return NOTICE.test(posix.basename(path)) && !CODE.test(path);
}

/** Those at the top of a package, which may be folders of them. */
function noticesAtop(folder: string, within: string): File[] {
  return readdirSync(folder)
    .filter(isNotice)
    .sort()
    .flatMap((name) => filesIn(join(folder, name), posix.join(within, name), (path) => !CODE.test(path)));
}

/** The library's own, from the folder of its `package.json`. */
export function ownNotices(folder: string, { licenseFile }: Metadata): File[] {
  const notices = noticesAtop(folder, "");
  if (!licenseFile || notices.some(({ path }) => path === licenseFile)) return notices;
  if (
    isAbsolute(licenseFile) ||
    normalize(licenseFile).startsWith("..") ||
    !existsSync(join(folder, licenseFile))
  )
    throw new InstallError(
      `package.json: "license" names "${licenseFile}", and the package has no such file.`,
    );
  return [...notices, ...filesIn(join(folder, licenseFile), licenseFile)];
}

/** Those of the npm package in `folder`. One that has none gets a note of what its `package.json` says. */
export function packageNotices(folder: string): File[] {
  const { name, version, license, licenses, author } = manifestIn(folder);
  const title = [name, version].filter((part) => typeof part === "string").join("-");
  const within = `npm/${title.replace(/^@/, "").replace(/[^\w.-]+/g, "-")}`;
  const notices = noticesAtop(folder, within);
  if (notices.length > 0) return notices;
  const facts = JSON.stringify({ name, version, license: license ?? licenses, author }, null, 2);
  return [
    textFile(`${within}/NOTICE`, `This package has no license file. Its package.json says:\n\n${facts}\n`),
  ];
}

/** A path that every ecosystem takes, in its archives and in its metadata. */
function portable(path: string): string {
  return posix.normalize(path).replace(/[^\w./+-]|\.(?=[./]|$)/g, "_");
}

export function noticesFolderOf(installation: Installation): string {
  return join(homeOf(installation), "licenses");
}

/** Adds the runtime's to `notices`, and any among the files that the host has been furnished with. */
export function installNotices(installation: Installation, notices: readonly File[]): void {
  const all = [
    ...notices,
    ...filesIn(join(installation.runtime, "../LICENSE"), RUNTIME_LICENSE),
    ...filesIn(join(homeOf(installation), "dist"), "dist", isNotice),
  ];
  placeAll(
    noticesFolderOf(installation),
    all.map(({ path, contents }) => ({ path: portable(path), contents })),
  );
}

/** What a package shows as its licenses, by their paths from that folder. */
export function noticesOf(installation: Installation): File[] {
  return filesIn(noticesFolderOf(installation));
}

/** The one among those that has the library's own terms, if there is one. */
export function ownLicense(installation: Installation): File | undefined {
  const { licenseFile } = installation.metadata;
  return noticesOf(installation).find(({ path }) =>
    licenseFile
      ? path === portable(licenseFile)
      : /^[^/]*(?:licen[cs]e|copying)[^/]*$/i.test(path) && ![RUNTIME_LICENSE, NODE_LICENSE].includes(path),
  );
}
