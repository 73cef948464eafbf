/** Real documents of each format, from Debian's packages, for conformance and bench. */
import { lstatSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { filesOfPackage } from "../peers.ts";

const SOURCES = {
  html: [["debian-policy", "aspell-doc"], /\.html$/],
  markdown: [["systemd", "zstd"], /\.md(?:\.gz)?$/],
  tex: [["texlive-base"], /\/(?:texlive-en|live-20\d\d|etex_man|btxdoc|texdoc)\.tex(?:\.gz)?$/],
  texinfo: [["bzip2-doc"], /\.texi(?:\.gz)?$/],
  sgml: [["gsettings-desktop-schemas"], /\.xml$/],
  nroff: [["coreutils"], /\/man\/man\d\/.*\.gz$/],
  ccpp: [["libhunspell-dev"], /\.h(?:xx)?$/],
} as const;

export type Format = keyof typeof SOURCES;

export const DOCUMENT_PACKAGES = Object.values(SOURCES).flatMap(([packages]) => packages);

export function documentsOf(format: Format): { path: string; text: string }[] {
  const [packages, pattern] = SOURCES[format];
  return packages
    .flatMap(filesOfPackage)
    .filter((path) => pattern.test(path) && lstatSync(path, { throwIfNoEntry: false })?.isFile())
    .sort()
    .map((path) => {
      const bytes = readFileSync(path);
      return { path, text: (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString() };
    });
}
