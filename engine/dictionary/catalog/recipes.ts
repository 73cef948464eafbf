/** Works out what kind of dictionary a file is, and gathers all the files that it is made of. */
import { errors } from "../../../generated/typescript/errors.ts";
import { forEachSetting } from "../../config/settings-file.ts";
import type { Settings } from "../../config/settings.ts";
import { decodeFile, type FileBytes, read, readIfPresent } from "../../files.ts";
import { LIMITS } from "../../limits.ts";
import { extensionOf, folderOf, join, withoutExtension } from "../../paths.ts";
import type { Ingredients } from "../../platform.ts";
import { isContainer } from "../format/container.ts";
import { AspellLanguage } from "../readers/aspell-language.ts";
import { readHunspell } from "../readers/hunspell.ts";
import { isRws, RwsFile } from "../readers/rws.ts";
import { readWordList } from "../readers/word-list.ts";
import type { DictionarySource } from "../source.ts";
import { COMPILED_EXTENSION } from "./places.ts";

const SAMPLED_WORDS = 5000;

/** How to make one compiled dictionary. `kind` and the files' contents decide the result, and so key the cache. */
export interface Recipe {
  readonly kind: string;
  readonly files: readonly FileBytes[];
  /** The one of them that has the affix rules. */
  readonly affixes?: FileBytes;
  /** Absent if the one file is compiled already. */
  readonly read?: () => { readonly source: DictionarySource; readonly countOf?: (word: string) => number };
}

export function hunspellRecipe(affixes: FileBytes, stems: FileBytes, language: string): Recipe {
  return {
    kind: `hunspell ${language}`,
    files: [stems, affixes],
    affixes,
    read: () => ({ source: readHunspell(affixes, stems, language) }),
  };
}

export function wordListRecipe(file: FileBytes, language: string): Recipe {
  if (isContainer(file.bytes)) return { kind: "compiled", files: [file] };
  return { kind: `words ${language}`, files: [file], read: () => ({ source: readWordList(file, language) }) };
}

/** A function that finds one of Aspell's data files: beside the word lists, or else in `data-dir` or `others`. */
export function dataFileFinder(
  wordListFolder: string,
  settings: Settings,
  others: readonly string[] = [],
): (fileName: string) => FileBytes | undefined {
  const folders = [
    settings.isSet("local-data-dir") ? settings.text("local-data-dir") : wordListFolder,
    settings.text("data-dir"),
    ...others,
  ];
  return (fileName) => {
    const path = folders
      .map((folder) => join(folder, fileName))
      .find((each) => settings.platform.isFile(each));
    return path === undefined ? undefined : readIfPresent(settings.platform, path);
  };
}

export function aspellLanguage(name: string, wordListFolder: string, settings: Settings): AspellLanguage {
  return new AspellLanguage(name, dataFileFinder(wordListFolder, settings));
}

/** Words that are mostly not letters were made for another character set, and no text would match them. */
function checkLetters(source: DictionarySource, { charset, name }: AspellLanguage, path: string): void {
  let surplus = 0;
  for (const stem of source.stems.slice(0, SAMPLED_WORDS))
    for (const character of stem) surplus += charset.isLetter(character) ? 1 : -1;
  if (surplus < 0)
    throw errors
      .badFileFormat({ file: path })
      .because(`Its words are not in ${charset.encoding.name}, as "${name}.dat" says they are.`);
}

/** The lists of one `.multi` share a language, and are compiled as one dictionary. */
function aspellRecipe(
  files: readonly FileBytes[],
  find: (fileName: string) => FileBytes | undefined,
): Recipe {
  const lists = files.map((file) => new RwsFile(file));
  const { language: name } = lists[0];
  lists.forEach((list, index) => {
    if (list.language !== name)
      throw errors.mismatchedLanguage({ lang: name, prev: list.language }).inFile(files[index].path);
  });
  const language = new AspellLanguage(name, find);
  return {
    kind: "aspell",
    files: [...files, ...language.files],
    affixes: language.affixes,
    read() {
      const { source, flags } = language.emptySource();
      for (const list of lists)
        list.forEachWord(language.charset.encoding, (word, flagText) =>
          source.addStem(word, flagText ? flags.set(flagText) : 0),
        );
      checkLetters(source, language, files[0].path);
      return { source };
    },
  };
}

/** The files that a `.multi` or an `.alias` adds, and that those add in turn, each once. */
function members(start: string, settings: Settings): FileBytes[] {
  const found: FileBytes[] = [];
  const finished = new Set<string>();
  const visit = (path: string, depth: number): void => {
    if (finished.has(path)) return;
    if (depth > LIMITS.inclusionDepth)
      throw errors
        .badFileFormat({ file: path })
        .because(`It includes itself, or lies more than ${LIMITS.inclusionDepth} files deep.`);
    const file = read(settings.platform, path);
    if ([".multi", ".alias"].includes(extensionOf(path)))
      forEachAdded(file, settings, (added) => visit(added, depth + 1));
    else found.push(file);
    finished.add(path);
  };
  visit(start, 0);
  return found;
}

function forEachAdded(file: FileBytes, settings: Settings, visit: (path: string) => void): void {
  let isEmpty = true;
  forEachSetting(decodeFile(file), file.path, ({ name, value }) => {
    if (name !== "add") throw errors.unknownKey({ key: name }).because('Each line is "add" and a file.');
    const paths = [folderOf(file.path), settings.text("dict-dir")].map((folder) => join(folder, value));
    const path = paths
      .flatMap((each) => [each, `${each}.multi`, `${each}.rws`])
      .find((each) => settings.platform.isFile(each));
    isEmpty = false;
    visit(path ?? paths[0]);
  });
  if (isEmpty) throw errors.badFileFormat({ file: file.path }).because('It has no "add" line.');
}

export function recipesFor(path: string, language: string, settings: Settings): Recipe[] {
  const files = members(path, settings);
  const isAspell = ({ path: each, bytes }: FileBytes): boolean =>
    !isContainer(bytes) && (isRws(bytes) || extensionOf(each) === ".rws");
  const lists = files.filter(isAspell);
  const others = files
    .filter((file) => !isAspell(file))
    .map((file): Recipe => {
      const extension = extensionOf(file.path);
      if (extension === COMPILED_EXTENSION) return { kind: "compiled", files: [file] };
      if (extension === ".dic" && !isContainer(file.bytes))
        return hunspellRecipe(read(settings.platform, `${withoutExtension(file.path)}.aff`), file, language);
      return wordListRecipe(file, language);
    });
  if (lists.length === 0) return others;
  return [aspellRecipe(lists, dataFileFinder(folderOf(lists[0].path), settings)), ...others];
}

/** The recipe that has these ingredients, if it is one of a dictionary. */
export function recipeOf({ kind, files }: Ingredients): Recipe | undefined {
  const [format, language = ""] = kind.split(/ (.*)/s);
  if (format === "hunspell") return hunspellRecipe(files[1], files[0], language);
  if (format === "words") return wordListRecipe(files[0], language);
  if (format !== "aspell") return undefined;
  const lists = files.filter(({ bytes }) => isRws(bytes));
  return aspellRecipe(lists, (name) => files.find(({ path }) => `/${path}`.endsWith(`/${name}`)));
}
