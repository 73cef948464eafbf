/** Chooses the dictionary file for a language, or for a name. */
import { errors } from "../../../generated/typescript/errors.ts";
import type { Settings } from "../../config/settings.ts";
import {
  extensionOf,
  fileNameOf,
  folderOf,
  hasFolder,
  isAnchored,
  join,
  withoutExtension,
} from "../../paths.ts";
import { followedRegion, formatTag, homeRegion, type LanguageTag, parseTag } from "../../text/languages.ts";
import {
  allListings,
  COMPILED_EXTENSION,
  dictionaryFolders,
  type Listing,
  tiers,
  USUAL_SIZE,
} from "./places.ts";

export interface Choice {
  readonly path: string;
  /** What its name says its language is, or nothing. */
  readonly language: string;
  /** Why it is not quite what was asked for. */
  readonly warning?: string;
}

const EXTENSIONS = ["", ".multi", ".alias", ".rws", ".dic", COMPILED_EXTENSION];
const SPELLINGS = new Map(Object.entries({ american: "US", british: "GB", canadian: "CA" }));

/** Aspell keeps apart the personal files of the two Portuguese, and of no other language's regions. */
function languageOf({ language, region }: LanguageTag): string {
  return language === "pt" ? `pt_${region || "BR"}` : language;
}

function choiceOf({ path, tag }: Listing): Choice {
  return { path, language: languageOf(tag) };
}

/** How well a dictionary's region suits the one that is wanted, the best first. */
enum RegionRank {
  Wanted,
  /** The wanted one spells as this does. */
  Followed,
  None,
  Other,
}

function regionRank(wanted: LanguageTag, { region }: LanguageTag): RegionRank {
  if (region === wanted.region) return RegionRank.Wanted;
  if (region && wanted.region)
    return region === followedRegion(wanted) ? RegionRank.Followed : RegionRank.Other;
  return (region || wanted.region) === homeRegion(wanted.language) ? RegionRank.Wanted : RegionRank.None;
}

/** `60` is as near as may be, `+60` prefers a larger one to a smaller, and `-60` the reverse. */
function sizeRank(settings: Settings, size: number): number {
  const written = settings.text("size");
  const [, sign, digits] = /^([-+<>]?)(\d+)$/.exec(written) ?? [];
  if (!digits)
    throw errors.badValue({ key: "size", value: written, accepted: "a size such as 60, +60 or -60" });
  const excess = size - Number(digits);
  const wrongSide = sign === "+" || sign === ">" ? excess < 0 : sign !== "" && excess > 0;
  return Math.abs(excess) + (wrongSide ? 100 : 0);
}

function compareRanks(a: readonly number[], b: readonly number[]): number {
  return a.map((rank, at) => rank - b[at]).find(Boolean) ?? 0;
}

function forLanguage(tag: LanguageTag, settings: Settings): Choice | undefined {
  const varieties = [...settings.list("variety"), settings.text("jargon")]
    .flatMap((each) => each.split("-"))
    .filter(Boolean);
  const sizeMatters = settings.isSet("size");
  const ranksOf = (listing: Listing): number[] => [
    regionRank(tag, listing.tag),
    varieties.filter((variety) => !listing.varieties.includes(variety)).length,
    listing.varieties.filter((variety) => !varieties.includes(variety)).length,
    sizeMatters ? sizeRank(settings, listing.size) : 0,
    listing.tier,
    Number(listing.tag.region !== tag.region),
    sizeRank(settings, listing.size),
    Number(listing.size === USUAL_SIZE && listing.name.endsWith(String(USUAL_SIZE))),
  ];
  let best: { listing: Listing; ranks: number[] } | undefined;
  for (const tier of tiers(settings)) {
    for (const listing of tier.filter((each) => each.tag.language === tag.language)) {
      const ranks = ranksOf(listing);
      if (!best || compareRanks(ranks, best.ranks) < 0) best = { listing, ranks };
    }
    // No later place can do better than a perfect match.
    if (best?.ranks.slice(0, 4).every((rank) => rank === 0)) break;
  }
  if (!best) return undefined;
  const [region, missingVarieties] = best.ranks;
  const wanted = [formatTag(tag), ...varieties].join("-");
  const isOther = missingVarieties > 0 || (region > RegionRank.Followed && tag.region !== "");
  return {
    ...choiceOf(best.listing),
    warning: isOther ? `There is no dictionary "${wanted}", so "${best.listing.name}" is used.` : undefined,
  };
}

/** The language that the name of a file, or of its `dictionary-*` package, tells. */
function languageOfPath(path: string): string {
  const packaged = /^dictionary-(.+)/.exec(fileNameOf(folderOf(path)))?.[1];
  const tag = parseTag(
    /^[a-z]{2,3}(?:[_-][A-Za-z]{2})?(?![A-Za-z\d])/.exec(
      packaged ?? withoutExtension(fileNameOf(path)),
    )?.[0] ?? "",
  );
  return tag ? languageOf(tag) : "";
}

function atPath(path: string, settings: Settings): Choice | undefined {
  const base = extensionOf(path) === ".aff" ? `${withoutExtension(path)}.dic` : path;
  const found = [...EXTENSIONS.map((extension) => base + extension), join(base, "index.dic")].find((each) =>
    settings.platform.isFile(each),
  );
  return found === undefined ? undefined : { path: found, language: languageOfPath(found) };
}

function inFolders(name: string, folders: readonly string[], settings: Settings): Choice | undefined {
  return folders.reduce<Choice | undefined>(
    (found, folder) => found ?? atPath(join(folder, name), settings),
    undefined,
  );
}

function aliasOf(name: string, settings: Settings): string | undefined {
  return settings
    .list("dict-alias")
    .map((alias) => alias.trim().split(/\s+/))
    .findLast(([from]) => from === name)?.[1];
}

/** The dictionary that `master` or `extra-dicts` names: a path, a file in a dictionary folder, or a language. */
export function chooseByName(given: string, settings: Settings): Choice {
  const name = aliasOf(given, settings) ?? given;
  const { chosen, aspell, hunspell } = dictionaryFolders(settings);
  const tag = parseTag(name);
  const isFileName = hasFolder(name) || (!tag && extensionOf(name) !== "");
  const choice = isAnchored(name)
    ? atPath(name, settings)
    : (inFolders(name, isFileName ? [...chosen, ""] : chosen, settings) ??
      (tag && exactly(forLanguage(tag, settings))) ??
      allListings(settings)
        .filter((listing) => listing.name === name)
        .map(choiceOf)
        .at(0) ??
      inFolders(name, [...aspell, ...hunspell, ""], settings) ??
      byIspellName(name, settings));
  if (choice) return choice;
  const error = errors.cantReadFile({
    file: isAnchored(name) || hasFolder(name) ? name : join(settings.text("dict-dir"), name),
  });
  throw isFileName ? error : error.because(advice(tag, settings));
}

/** Emacs asks for English by Ispell's names, which only an installed Aspell has alias files for. */
function byIspellName(name: string, settings: Settings): Choice | undefined {
  const region = name === "english" ? "" : SPELLINGS.get(name);
  return region === undefined ? undefined : exactly(forLanguage({ language: "en", region }, settings));
}

function exactly(choice: Choice | undefined): Choice | undefined {
  return choice?.warning ? undefined : choice;
}

function advice(tag: LanguageTag | undefined, settings: Settings): string {
  const codes = [...new Set(allListings(settings).map((listing) => formatTag(listing.tag)))];
  const available =
    codes.length > 0 ? `There are dictionaries for ${codes.join(", ")}.` : "There is no dictionary at all.";
  if (settings.platform.dictionaryAdvice) return `${available} ${settings.platform.dictionaryAdvice}`;
  if (!tag) return available;
  const { language, region } = tag;
  const packaged =
    region && region !== homeRegion(language) ? `${language}-${region.toLowerCase()}` : language;
  return `${available} Install the npm package dictionary-${packaged}, or your system's hunspell-${language} or aspell-${language}.`;
}

export function chooseByLanguage(code: string, settings: Settings): Choice {
  const alias = aliasOf(code, settings);
  if (alias) return chooseByName(alias, settings);
  const written = parseTag(code);
  const spelling = settings.text("spelling");
  const region = SPELLINGS.get(spelling);
  if (spelling && !region)
    throw errors.badValue({ key: "spelling", value: spelling, accepted: [...SPELLINGS.keys()].join(", ") });
  const tag = written?.language === "en" && region ? { ...written, region } : written;
  // Old configurations name a language in words, as Aspell's alias files do: "lang german".
  const choice = tag
    ? forLanguage(tag, settings)
    : /^[\p{L}\d_-]+$/u.test(code)
      ? inFolders(code, dictionaryFolders(settings).aspell, settings)
      : undefined;
  if (choice) return choice;
  throw errors.noWordlistForLang({ lang: code }).because(advice(tag, settings));
}

/** The main dictionaries of a speller: one for each name in `master`, or else for each language in `lang`. */
export function chooseMain(settings: Settings): Choice[] {
  const several = (text: string): string[] => [...new Set(text.split(",").map((each) => each.trim()))];
  const master = settings.text("master");
  if (settings.isSet("master") && master)
    return (atPath(master, settings) ? [master] : several(master)).map((name) =>
      chooseByName(name, settings),
    );
  return several(settings.text("lang")).map((code) => chooseByLanguage(code, settings));
}
