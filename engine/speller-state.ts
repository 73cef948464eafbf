/**
 * Everything that a speller works with under one set of settings. A change of settings builds a new
 * state, reusing the parts that the change leaves alone. If that throws, the speller still has the old
 * one, so a change either takes effect whole or not at all.
 */
import { canEncode, UTF8 } from "../runtime/text/encoding.ts";
import type { Restorer, SavedFile, SavedLexicon, Saver } from "./archive.ts";
import type { Lexicon } from "./check/lexicon.ts";
import { Vocabulary } from "./check/vocabulary.ts";
import type { SavedSettings, Settings } from "./config/settings.ts";
import { NgramTable } from "./context/ngram-table.ts";
import type { Loader } from "./dictionary/catalog/loader.ts";
import { isBundled } from "./dictionary/catalog/places.ts";
import { wordListRecipe } from "./dictionary/catalog/recipes.ts";
import { chooseByName, chooseMain } from "./dictionary/catalog/selection.ts";
import { ownEncodingOf } from "./dictionary/source.ts";
import { encodingNamed, isLegacy, legacyWarning, read } from "./files.ts";
import type { Destination } from "./filters/escapes.ts";
import type { Pipeline } from "./filters/pipeline.ts";
import { Planner } from "./filters/plan.ts";
import { type ModelSources, modelSources } from "./model-sources.ts";
import { folderOf } from "./paths.ts";
import { type ListContents, restoredContents, type SavedLists, UserLists } from "./personal/user-lists.ts";
import { CostModels } from "./suggest/cost-models.ts";
import { Suggester } from "./suggest/suggester.ts";
import { CharacterKinds, mergeAlphabets } from "./text/alphabet.ts";
import { legacyEncodingOf } from "./text/languages.ts";

const DICTIONARY_KEYS = [
  "lang",
  "language-tag",
  "master",
  "variety",
  "jargon",
  "spelling",
  "size",
  "dict-dir",
  "dict-alias",
  "data-dir",
  "local-data-dir",
  "word-list-path",
  "prefix",
  "extra-dicts",
  "wordlists",
] as const;
const MODEL_KEYS = ["keyboard", "frequency-file", "language-model"] as const;

export interface Dictionaries {
  readonly main: readonly Lexicon[];
  readonly extra: readonly Lexicon[];
  /** The defaults that opening them has settled. */
  readonly found: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
}

function openDictionaries(settings: Settings, loader: Loader, inMemory?: Lexicon): Dictionaries {
  const choices = inMemory ? [] : chooseMain(settings);
  const main = inMemory ? [inMemory] : choices.flatMap((choice) => loader.load(choice, settings));
  const { grammar } = main[0].dictionary;
  const language = grammar.language || settings.withParts({ found: {} }).text("actual-lang");
  const wordLists = settings.list("wordlists").map((path) => read(settings.platform, path));
  const extra = [
    ...settings
      .list("extra-dicts")
      .flatMap((name) => loader.load({ ...chooseByName(name, settings), language }, settings)),
    ...wordLists.map((file) => loader.follow(wordListRecipe(file, language), settings)),
  ];
  const path = choices.at(0)?.path;
  const found = {
    ...grammar.defaults,
    "actual-lang": language,
    ...(path !== undefined && !isBundled(path) && { "actual-dict-dir": folderOf(path), "master-path": path }),
    // A dictionary that was chosen by name says what the language is.
    ...((inMemory ?? settings.isSet("master")) && { lang: language }),
  };
  const warnings = [
    ...choices.flatMap((choice) => choice.warning ?? []),
    ...wordLists.filter(isLegacy).map((file) => legacyWarning(file.path, legacyEncodingOf(language))),
  ];
  return { main, extra, found, warnings };
}

/** What a state takes over from the one before it, or from a snapshot. */
export interface Inheritance {
  readonly settings: Settings;
  readonly dictionaries: Dictionaries;
  readonly lists: { readonly contents: ListContents };
  readonly kinds?: CharacterKinds;
  readonly planner?: Planner;
  readonly modelSources: ModelSources;
}

export interface SavedState extends Omit<Dictionaries, "main" | "extra"> {
  readonly settings: SavedSettings;
  readonly main: readonly SavedLexicon[];
  readonly extra: readonly SavedLexicon[];
  readonly lists: SavedLists;
  readonly keyboard: ModelSources["keyboard"];
  readonly frequencies: SavedLexicon | undefined;
  readonly ngrams: SavedFile | undefined;
}

export function inheritanceOf(saved: SavedState, restorer: Restorer): Inheritance {
  const { main, extra, found, warnings, keyboard, frequencies, ngrams } = saved;
  const settings = restorer.settings(saved.settings);
  return {
    settings,
    dictionaries: { main: main.map(restorer.lexicon), extra: extra.map(restorer.lexicon), found, warnings },
    lists: { contents: restoredContents(saved.lists, settings) },
    modelSources: {
      keyboard,
      frequencies: frequencies && restorer.lexicon(frequencies),
      ngrams: ngrams && new NgramTable(restorer.file(ngrams), true),
    },
  };
}

export class SpellerState {
  readonly settings: Settings;
  readonly dictionaries: Dictionaries;
  readonly kinds: CharacterKinds;
  readonly lists: UserLists;
  readonly vocabulary: Vocabulary;
  readonly planner: Planner;
  /** The same function as the previous state's, if the filters are the same. */
  readonly makePipeline: () => Pipeline;
  readonly encoding: string;
  /** While no encoding is set: that of the bytes that are not UTF-8, as Aspell's own programs pass. */
  readonly fallbackEncoding: string | undefined;
  readonly modelSources: ModelSources;
  private madeCostModels: CostModels | undefined;
  private withLatin: CharacterKinds | undefined;
  private madeSuggester: Suggester | undefined;

  constructor(
    given: Settings,
    private readonly loader: Loader,
    inMemory?: Lexicon,
    previous?: Inheritance,
  ) {
    const kept =
      previous?.settings.fingerprint(DICTIONARY_KEYS) === given.fingerprint(DICTIONARY_KEYS)
        ? previous
        : undefined;
    const dictionaries = (this.dictionaries =
      kept?.dictionaries ?? openDictionaries(given.withParts({ found: {} }), loader, inMemory));
    const settings = (this.settings = given.withParts({ found: dictionaries.found }));
    const { main } = dictionaries;
    const { grammar } = main[0].dictionary;
    const encoding = settings.text("encoding");
    this.encoding = encodingNamed(encoding === "none" ? ownEncodingOf(grammar) : encoding).name;
    const isUnsaid = !settings.isSet("encoding") && this.encoding === UTF8.name;
    this.fallbackEncoding = isUnsaid
      ? (grammar.charset ?? legacyEncodingOf(settings.text("actual-lang")))
      : undefined;
    this.kinds =
      kept?.kinds ??
      new CharacterKinds(mergeAlphabets(main.map(({ dictionary }) => dictionary.summary.alphabet)));
    this.lists = new UserLists(settings, previous?.lists.contents);
    this.vocabulary = new Vocabulary(settings, this.kinds, dictionaries, () => this.lists.inUse);
    this.planner = new Planner(settings, previous?.planner);
    this.makePipeline = this.planner.usual.makePipeline;
    this.modelSources =
      kept?.settings.fingerprint(MODEL_KEYS) === given.fingerprint(MODEL_KEYS)
        ? kept.modelSources
        : modelSources(settings, loader, main[0]);
  }

  save(saver: Saver): SavedState {
    const { dictionaries } = this;
    const { keyboard, frequencies, ngrams } = this.modelSources;
    return {
      ...dictionaries,
      settings: this.settings.save(),
      main: dictionaries.main.map(saver.lexicon),
      extra: dictionaries.extra.map(saver.lexicon),
      lists: this.lists.known,
      keyboard,
      frequencies: frequencies && saver.lexicon(frequencies),
      ngrams: ngrams && saver.file(ngrams.file),
    };
  }

  /** Where a replacement is going: a document in this speller's encoding, at `offset` of the latest piece. */
  destination(offset?: number): Destination {
    const encoding = encodingNamed(this.encoding);
    return { offset, canHold: (character) => canEncode(encoding, character) };
  }

  /** What an added word may be made of, unless `validate-words` is off. Latin names are written in every language. */
  get addable(): CharacterKinds | undefined {
    if (!this.settings.flag("validate-words")) return undefined;
    const { alphabet } = this.kinds;
    if (alphabet.scripts.includes("Latin")) return this.kinds;
    return (this.withLatin ??= new CharacterKinds({ ...alphabet, scripts: ["Latin", ...alphabet.scripts] }));
  }

  /** This and the suggester are made when first asked for: most documents are checked without them. */
  get costModels(): CostModels {
    const { settings, loader, dictionaries } = this;
    return (this.madeCostModels ??= new CostModels(
      settings,
      loader,
      dictionaries.main[0],
      this.modelSources,
    ));
  }

  get suggester(): Suggester {
    return (this.madeSuggester ??= new Suggester(
      this.settings,
      this.dictionaries,
      this.costModels,
      this.vocabulary,
      this.lists,
    ));
  }
}
