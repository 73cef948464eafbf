/** Chooses the costs, keyboard and frequencies by which each of a speller's dictionaries is searched. */
import type { Lexicon } from "../check/lexicon.ts";
import type { Settings } from "../config/settings.ts";
import { LanguageModel } from "../context/language-model.ts";
import { Reranker } from "../context/reranking.ts";
import type { Loader } from "../dictionary/catalog/loader.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { MAX_RARITY, RARITY_UNITS } from "../dictionary/format/stem-table.ts";
import { type ModelSources, NO_MODEL } from "../model-sources.ts";
import { baseLanguage } from "../text/languages.ts";
import type { Edit } from "./edit-model.ts";
import { englishModelOf, hasEnglishModel } from "./english-model.ts";
import { chosenKeyboard, type Keyboard, keyboardOfRows } from "./keyboard.ts";
import { neutralModel } from "./neutral-costs.ts";
import type { CostModel } from "./candidates.ts";

const NEIGHBOURING_KEY = 58;
/** A word that someone took the trouble to list is as likely as a fairly common one. */
const LISTED_RARITY = 105;
/** The English words that the bundled dictionary lacks are mostly other countries' spellings of ordinary ones. */
const UNLISTED_ENGLISH_RARITY = 135;
/** How much rarer than a frequency file's rarest word a word is that it lacks. */
const BEYOND_RAREST = 10;

export function slipsOn(keyboard: Keyboard): Edit[] {
  return Array.from(keyboard, (pair) => ({ typed: pair[0], intended: pair[1], cost: NEIGHBOURING_KEY }));
}

export class CostModels {
  private first: CostModel | undefined;
  private madeReranker: Reranker | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly loader: Loader,
    private readonly mainLexicon: Lexicon,
    private readonly sources: ModelSources,
  ) {}

  forMain(lexicon: Lexicon): CostModel {
    if (lexicon !== this.mainLexicon) return this.modelFor(lexicon);
    return (this.first ??= this.modelFor(lexicon));
  }

  /** The built-in model is read only now. It serves English, beside any model of the user's. */
  get reranker(): Reranker {
    if (this.madeReranker) return this.madeReranker;
    const isEnglish = this.englishFor(this.mainLexicon.dictionary) !== undefined;
    const isWanted = isEnglish && this.settings.text("language-model") !== NO_MODEL;
    const builtIn = isWanted ? this.loader.englishNgrams() : undefined;
    const models = [builtIn, this.sources.ngrams].flatMap((table) => (table ? new LanguageModel(table) : []));
    const reranker = new Reranker(models, isEnglish);
    // A page may yet import the model.
    return isWanted && !builtIn ? reranker : (this.madeReranker = reranker);
  }

  /** For word lists, which are searched with the main dictionary's costs. */
  forList(): CostModel {
    const { edits, keyboard } = this.forMain(this.mainLexicon);
    return { edits, keyboard, unlistedRarity: LISTED_RARITY };
  }

  private keyboardFor({ dictionary: { hints } }: Lexicon): Keyboard {
    if (!this.settings.flag("sug-typo-analysis")) return new Set();
    return (
      this.sources.keyboard ??
      (hints.keyRows.length > 0 ? keyboardOfRows(hints.keyRows) : chosenKeyboard(this.settings))
    );
  }

  /** The dictionary whose fitted model serves this one, which a bundled one is itself. */
  private englishFor(dictionary: Dictionary): Dictionary | undefined {
    if (baseLanguage(dictionary.grammar.language) !== "en") return undefined;
    return hasEnglishModel(dictionary) ? dictionary : this.loader.english()?.dictionary;
  }

  private modelFor(lexicon: Lexicon): CostModel {
    const { dictionary } = lexicon;
    const frequencies = this.sources.frequencies?.dictionary.stems;
    const keyboard = this.keyboardFor(lexicon);
    const bundled = this.englishFor(dictionary);
    const english = bundled && englishModelOf(bundled);
    const edits = (
      english?.edits ?? neutralModel(dictionary, this.settings.flag("sug-repl-table"))
    ).cheapened(slipsOn(keyboard));
    const model = { edits, keyboard, weights: english?.weights };
    if (frequencies) {
      const rarest = frequencies.rarity.reduce(
        (most, rarity) => (rarity < MAX_RARITY ? Math.max(most, rarity) : most),
        0,
      );
      return { ...model, frequencies, unlistedRarity: rarest + BEYOND_RAREST };
    }
    // English has frequencies from far more text than any user's.
    const { ngrams } = this.sources;
    if (ngrams && !english && lexicon === this.mainLexicon) {
      const unlistedRarity = Math.round(ngrams.summary.unseenRarity * RARITY_UNITS);
      return { ...model, frequencies: new LanguageModel(ngrams), unlistedRarity };
    }
    return english && bundled !== dictionary
      ? { ...model, frequencies: english.frequencies, unlistedRarity: UNLISTED_ENGLISH_RARITY }
      : model;
  }
}
