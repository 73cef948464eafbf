/** The engine as the generated contract sees it: the constructors and functions of the spec. */
import type { Engine } from "../generated/typescript/contract.ts";
import type { Options, StringPair } from "../generated/typescript/types.ts";
import { attempt } from "../runtime/result.ts";
import { Config, settingsOf, summariseKeys } from "./config/config.ts";
import { parseSettingLine } from "./config/setting-line.ts";
import type { Settings } from "./config/settings.ts";
import { StringList } from "./containers/string-list.ts";
import { StringMap } from "./containers/string-map.ts";
import { ModelTrainer } from "./context/trainer.ts";
import { dictionaryInfos, moduleInfo } from "./dictionary/catalog/info.ts";
import { Loader } from "./dictionary/catalog/loader.ts";
import { hunspellRecipe, wordListRecipe } from "./dictionary/catalog/recipes.ts";
import { DocumentChecker, documentFile } from "./document/document-checker.ts";
import { StreamChecker } from "./document/stream-checker.ts";
import { DictionaryManager } from "./editor/dictionary-manager.ts";
import { DocumentCursor } from "./editor/document-cursor.ts";
import { SpellSession } from "./editor/spell-session.ts";
import { catalogOf, defaultSettings, registerFilter } from "./filters/catalog.ts";
import type { CustomKind } from "./filters/custom/custom-kind.ts";
import { Linter } from "./lint/linter.ts";
import { ProjectVocabulary } from "./lint/project-vocabulary.ts";
import { Review } from "./lint/review.ts";
import { TermSearch } from "./lint/term-search.ts";
import type { Platform } from "./platform.ts";
import { ownSpeller, Speller } from "./speller.ts";
import { withoutDoubledDot } from "./text/closing-dot.ts";
import { languageOf } from "./tools/language.ts";
import { WordTools } from "./tools/word-tools.ts";
import { ASPELL_VERSION, VERSION } from "./version.ts";

/** Aspell's names for its caches. Ours is one, since a compiled dictionary holds its language too. */
const CACHE_NAMES = ["dictionary", "language", "keyboard", "encode", "decode"];

/** The options that say where the user's files and filters are and how to read them, however they are spelled. */
const NEEDED_FIRST = /conf|home.?dir|filter.?path|^lang$/i;

function described(all: readonly { name: string; description: string }[]): StringPair[] {
  return all
    .map(({ name, description }) => ({ key: name, value: description }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** `loader` is for a caller that needs it too. */
export function createEngine(platform: Platform, loader = new Loader(platform)): Engine {
  const registered = new Map<string, CustomKind>();
  const defaults = defaultSettings(platform, registered);
  const settingsFor = (options: Options): Settings => {
    const first = Object.entries(options).filter(([name]) => NEEDED_FIRST.test(name));
    return defaults.withOptions(Object.fromEntries(first)).overUserSettings().withOptions(options);
  };
  /** The catalog has no way to report a broken configuration file. Opening a speller will. */
  const catalogSettings = (settings: Settings): Settings =>
    attempt(() => settings.overUserSettings()).unwrapOr(settings);

  return {
    Config: { create: () => new Config(defaults) },
    StringList: { create: () => new StringList() },
    StringMap: { create: () => new StringMap() },
    DocumentChecker: {
      create: (speller) => new DocumentChecker(ownSpeller(speller)),
      forFile: (speller, path, start) => new DocumentChecker(ownSpeller(speller), documentFile(path, start)),
    },
    StreamChecker: {
      create: (speller) => new StreamChecker(ownSpeller(speller)),
      forFile: (speller, path, start) => new StreamChecker(ownSpeller(speller), documentFile(path, start)),
    },
    DocumentCursor: {
      create: (speller) => new DocumentCursor(ownSpeller(speller)),
      forFile: (speller, path, start) => new DocumentCursor(ownSpeller(speller), documentFile(path, start)),
    },
    Linter: { create: (speller) => new Linter(ownSpeller(speller)) },
    Review: { create: (linter, cursor) => new Review(linter as Linter, cursor as DocumentCursor) },
    ProjectVocabulary: {
      create: () => new ProjectVocabulary(),
      fromCounts: (counts) => ProjectVocabulary.fromCounts(counts),
    },
    TermSearch: { create: (terms) => new TermSearch(terms) },
    ModelTrainer: { create: () => new ModelTrainer() },
    DictionaryManager: { create: () => new DictionaryManager() },
    SpellSession: { create: (speller) => new SpellSession(ownSpeller(speller)) },
    WordTools: {
      create(config) {
        const settings = settingsOf(config).overUserSettings();
        return new WordTools(languageOf(settings, loader), settings);
      },
    },
    Speller: {
      open: (options) => new Speller(settingsFor(options), loader),
      fromConfig: (config) => new Speller(settingsOf(config).overUserSettings(), loader),
      fromBytes(dictionary, affix, options) {
        const settings = settingsFor(options);
        const language = settings.isSet("lang") ? settings.text("actual-lang") : "";
        // A compiled dictionary is used where it lies, so it must not be the caller's to change.
        const words = { path: "<dictionary>", bytes: new Uint8Array(dictionary) };
        const recipe = affix
          ? hunspellRecipe({ path: "<affix>", bytes: affix }, words, language)
          : wordListRecipe(words, language);
        return new Speller(settings, loader, loader.follow(recipe, settings));
      },
    },

    configKeys: () => summariseKeys((key) => defaults.settingOf(key)),
    parseSetting: parseSettingLine,
    fitReplacement: (replacement, after) => withoutDoubledDot(replacement, after.at(0)),
    listDictionaries: (config) => dictionaryInfos(catalogSettings(settingsOf(config))),
    listModules: (config) => [moduleInfo(catalogSettings(settingsOf(config)))],
    listFilters: (config) => described(catalogOf(catalogSettings(settingsOf(config))).filters),
    listModes: (config) => described(catalogOf(catalogSettings(settingsOf(config))).modes),
    registerFilter: (definition) => registerFilter(registered, definition),
    versionString: () => `${ASPELL_VERSION} (Spellwright ${VERSION})`,
    resetCache(which) {
      const known = which === undefined || CACHE_NAMES.includes(which);
      if (known) loader.forget();
      return known;
    },
  };
}
