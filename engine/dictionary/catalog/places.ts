/** Where dictionaries are looked for, and which are there. */
import type { Settings } from "../../config/settings.ts";
import { extensionOf, folderOf, join, withoutExtension } from "../../paths.ts";
import type { Platform } from "../../platform.ts";
import { type LanguageTag, parseTag } from "../../text/languages.ts";

/** The dictionaries of this package: the path that stands for each, the names that find it, and its source. */
export const BUNDLED = [
  { key: "en_US", path: "<bundled>", names: ["en", "en_US"], source: "dictionary-en" },
  { key: "en_GB", path: "<bundled en_GB>", names: ["en_GB"], source: "dictionary-en-gb" },
] as const;

export function isBundled(path: string): boolean {
  return BUNDLED.some((each) => each.path === path);
}

export const USUAL_SIZE = 60;

export interface Listing {
  readonly name: string;
  readonly tag: LanguageTag;
  readonly varieties: readonly string[];
  readonly size: number;
  readonly path: string;
  /** The rank of the kind of place that it is in. Lower is looked at first. */
  readonly tier: number;
}

export const COMPILED_EXTENSION = ".swd";
export const LISTED_EXTENSIONS = [".multi", ".alias", ".dic", COMPILED_EXTENSION];

const ASPELL_FOLDERS = [
  "/usr/lib/aspell-0.60",
  "/usr/lib64/aspell-0.60",
  "/usr/local/lib/aspell-0.60",
  "/opt/homebrew/lib/aspell-0.60",
];
const HUNSPELL_FOLDERS = [
  "/usr/share/hunspell",
  "/usr/local/share/hunspell",
  "/usr/share/myspell",
  "/usr/share/myspell/dicts",
  "/Library/Spelling",
];

/** Reads `LANGUAGE[_REGION][-VARIETY…][-SIZE]`. */
function parseName(name: string, path: string, tier: number): Listing | undefined {
  const [, code = "", rest = ""] = /^([a-z]{2,3}(?:[_-][A-Z]{2})?)(?:[-_](.+))?$/.exec(name) ?? [];
  const tag = parseTag(code);
  const parts = rest.split("-").filter(Boolean);
  const size = /^\d\d$/.test(parts.at(-1) ?? "") ? Number(parts.pop()) : USUAL_SIZE;
  return tag && { name, tag, varieties: parts, size, path, tier };
}

function inFolder(platform: Platform, folder: string, tier: number): Listing[] {
  const names = platform.listFolder(folder).sort();
  return names.flatMap((fileName) => {
    const [name, extension] = [withoutExtension(fileName), extensionOf(fileName)];
    if (!LISTED_EXTENSIONS.includes(extension) || (extension === ".dic" && !names.includes(`${name}.aff`)))
      return [];
    return parseName(name, join(folder, fileName), tier) ?? [];
  });
}

function versionOf(platform: Platform, packageFolder: string): string | undefined {
  return /"version":\s*"([^"]+)"/.exec(
    new TextDecoder().decode(platform.readFile(join(packageFolder, "package.json"))),
  )?.[1];
}

/** The `dictionary-*` packages that Node would find from the current folder. */
function packages(platform: Platform, tier: number): Listing[] {
  const listings: Listing[] = [];
  for (
    let folder = platform.currentFolder(), last = "";
    folder !== last;
    [last, folder] = [folder, folderOf(folder)]
  ) {
    const modules = join(folder, "node_modules");
    for (const name of platform
      .listFolder(modules)
      .filter((each) => each.startsWith("dictionary-"))
      .sort()) {
      const path = join(modules, `${name}/index.dic`);
      // A bundled dictionary may be this very package, compiled.
      const bundled = BUNDLED.find(({ source }) => source === name);
      if (
        !platform.isFile(path) ||
        (bundled && versionOf(platform, folderOf(path)) === platform.bundled[bundled.key]?.version)
      )
        continue;
      const spelled = name
        .slice("dictionary-".length)
        .replace(
          /^(\w+)-([a-z]{2})(?=-|$)/,
          (_all, language: string, region: string) => `${language}_${region.toUpperCase()}`,
        );
      listings.push(...[parseName(spelled, path, tier) ?? []].flat());
    }
  }
  return listings;
}

/** The folders that the user has named, and those of the system's Aspell and Hunspell. */
export function dictionaryFolders(settings: Settings): {
  chosen: string[];
  aspell: string[];
  hunspell: string[];
} {
  const { platform } = settings;
  const dictDir = settings.text("dict-dir");
  const isChosen = settings.isSet("dict-dir") || settings.isSet("prefix");
  const home = platform.environment("HOME");
  return {
    chosen: [...(isChosen ? [dictDir] : []), ...settings.list("word-list-path")],
    aspell: [isChosen ? "/usr/lib/aspell" : dictDir, ...ASPELL_FOLDERS],
    hunspell: [
      ...(platform.environment("DICPATH") ?? "").split(/;|:(?![/\\].*\\)/).filter(Boolean),
      ...(home ? [join(home, "Library/Spelling")] : []),
      ...HUNSPELL_FOLDERS,
    ],
  };
}

/** The dictionaries of each kind of place, in the order of looking. A kind is read only when it is reached. */
export function* tiers(settings: Settings): Generator<Listing[]> {
  const { platform } = settings;
  const { chosen, aspell, hunspell } = dictionaryFolders(settings);
  const inFolders = (folders: readonly string[], tier: number): Listing[] =>
    folders.flatMap((folder) => inFolder(platform, folder, tier));
  yield inFolders(chosen, 0);
  yield packages(platform, 1);
  yield BUNDLED.filter(({ key }) => platform.bundled[key]).flatMap(({ names, path }) =>
    names.flatMap((name) => parseName(name, path, 2) ?? []),
  );
  yield inFolders(aspell, 3);
  yield inFolders(hunspell, 4);
}

/** Every dictionary that a name would find, by name. */
export function allListings(settings: Settings): Listing[] {
  const byName = new Map(
    [...tiers(settings)]
      .flat()
      .reverse()
      .map((listing) => [listing.name, listing]),
  );
  return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
