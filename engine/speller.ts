import type * as contract from "../generated/typescript/contract.ts";
import { errors } from "../generated/typescript/errors.ts";
import type {
  KeySummary,
  Misspelling,
  ScoredSuggestion,
  Setting,
  StringPair,
} from "../generated/typescript/types.ts";
import type { Restorer, SavedLexicon, Saver } from "./archive.ts";
import type { Lexicon } from "./check/lexicon.ts";
import { guessesAt, stemOf } from "./check/stems.ts";
import { Verdict } from "./check/vocabulary.ts";
import { Config, type ConfigOwner, summariseKeys } from "./config/config.ts";
import type { SavedSettings, Settings } from "./config/settings.ts";
import { surroundingsOf } from "./context/tokens.ts";
import type { Loader } from "./dictionary/catalog/loader.ts";
import { entriesOf, formsOfEntry } from "./dictionary/forms.ts";
import { ownEncodingOf } from "./dictionary/source.ts";
import { DocumentChecker } from "./document/document-checker.ts";
import { LIMITS } from "./limits.ts";
import type { ListChange } from "./personal/list-change.ts";
import { validWord } from "./personal/valid-word.ts";
import { type Inheritance, inheritanceOf, type SavedState, SpellerState } from "./speller-state.ts";
import { completions } from "./suggest/completion.ts";
import { capitalise, Casing, casingOf, folded, upper } from "./text/casing.ts";
import { withoutGreekAccents } from "./text/greek.ts";
import { baseLanguage, legacyEncodingOf } from "./text/languages.ts";
import { normalise } from "./text/unicode.ts";

/** The engine's own speller behind a contract's. There is no other implementation. */
export function ownSpeller(speller: contract.Speller): Speller {
  return speller as Speller;
}

/** The spellers that one is kept in step with, as it sees them. */
export interface SpellerGroup {
  /** Passes on to the others what has just changed in the lists of `origin`. */
  share(origin: Speller, changes: readonly ListChange[]): void;
  /** Gives `speller` all that was shared in its language. */
  catchUp(speller: Speller): void;
  removeSpeller(speller: Speller): unknown;
}

interface SavedSpeller {
  readonly settings: SavedSettings;
  readonly state: SavedState;
  readonly inMemory: SavedLexicon | undefined;
  readonly lastReplacement: StringPair | undefined;
}

export class Speller implements contract.Speller, ConfigOwner {
  state: SpellerState;
  group: SpellerGroup | undefined;
  private readonly liveConfig: Config;
  private lastReplacement: StringPair | undefined;

  /** `inMemory` takes the place of the dictionary that the settings would choose. */
  constructor(
    settings: Settings,
    readonly loader: Loader,
    private readonly inMemory?: Lexicon,
    inherited?: Inheritance,
  ) {
    this.state = new SpellerState(settings, loader, inMemory, inherited);
    this.liveConfig = new Config(this.state.settings, this);
  }

  static restore(this: void, saved: SavedSpeller, restorer: Restorer): Speller {
    const inMemory = saved.inMemory && restorer.lexicon(saved.inMemory);
    const speller = new Speller(
      restorer.settings(saved.settings),
      restorer.loader,
      inMemory,
      inheritanceOf(saved.state, restorer),
    );
    speller.lastReplacement = saved.lastReplacement;
    return speller;
  }

  save(saver: Saver): SavedSpeller {
    const { group, inMemory, lastReplacement } = this;
    if (group) saver.object(group);
    return {
      settings: this.liveConfig.settings.save(),
      state: this.state.save(saver),
      inMemory: inMemory && saver.lexicon(inMemory),
      lastReplacement,
    };
  }

  adopt(settings: Settings): Settings {
    this.state = new SpellerState(settings, this.loader, this.inMemory, this.state);
    this.group?.catchUp(this);
    return this.state.settings;
  }

  warnings(): string[] {
    return [...this.state.dictionaries.warnings, ...this.state.lists.warnings];
  }

  check(word: string): boolean {
    return this.state.vocabulary.verdictOn(word) !== Verdict.Misspelled;
  }

  knownWords(): Uint8Array {
    return this.state.vocabulary.knownWords();
  }

  suggest(word: string): string[] {
    return this.state.suggester.suggest(word);
  }

  suggestInContext(word: string, before: string, after: string): string[] {
    return this.state.suggester.suggest(word, surroundingsOf(before, after));
  }

  suggestScored(word: string, before: string, after: string): ScoredSuggestion[] {
    return this.state.suggester.scored(word, surroundingsOf(before, after));
  }

  complete(written: string, limit: number): string[] {
    const { dictionaries, lists } = this.state;
    const prefix = this.stored(written);
    const own = lists.inUse
      .flatMap((list) => list.list())
      .filter((word) => folded(word).startsWith(folded(prefix)));
    const listed = [...dictionaries.main, ...dictionaries.extra]
      .flatMap((lexicon) => completions(lexicon, prefix, limit))
      .sort((a, b) => a.score - b.score || a.word.length - b.word.length);
    const casing = casingOf(prefix);
    const { turkic } = dictionaries.main[0];
    const inCase = (word: string): string => {
      if (casing === Casing.Upper) return withoutGreekAccents(upper(word, turkic));
      return casing === Casing.Capitalised ? capitalise(word, turkic) : word;
    };
    return [...new Set([...own, ...listed.map(({ word }) => word)].map(inCase))].slice(0, limit);
  }

  stem(word: string): string | undefined {
    const stems = this.state.dictionaries.main.map((lexicon) => stemOf(this.stored(word), lexicon));
    return stems.find((stem) => stem !== undefined);
  }

  guess(word: string): string[] {
    return this.state.dictionaries.main.flatMap((lexicon) => guessesAt(this.stored(word), lexicon));
  }

  checkText(text: string): Misspelling[] {
    return new DocumentChecker(this).check(text);
  }

  addToPersonal(word: string): void {
    this.applyAndShare(this.state.lists.personalChange(this.listable(word)));
  }

  addToSession(word: string): void {
    this.applyAndShare({ kind: "session", word: this.listable(word) });
  }

  addTerms(terms: readonly string[]): void {
    const isEnglish = this.state.vocabulary.languages.some((language) => baseLanguage(language) === "en");
    const words = terms.map((term) => validWord(this.stored(term), undefined));
    const possessives = isEnglish
      ? words.filter((word) => !word.endsWith("'s")).map((word) => `${word}'s`)
      : [];
    for (const word of [...words, ...possessives]) this.applyAndShare({ kind: "session", word });
  }

  clearSession(): void {
    this.applyAndShare({ kind: "clear session" });
  }

  saveAllWordLists(): void {
    const { lists, vocabulary } = this.state;
    try {
      lists.save();
    } finally {
      vocabulary.forget();
    }
  }

  storeReplacement(misspelling: string, correction: string): void {
    const { settings } = this.state;
    const pair = { key: this.stored(misspelling.trim()), value: this.stored(correction.trim()) };
    if (!/^[^\s\0]+$/.test(pair.key) || pair.key.length > LIMITS.word)
      throw errors.invalidWord({ word: misspelling }).because("A misspelling is one word.");
    if (!/^[^\p{Cc}\u2028\u2029]+$/u.test(pair.value))
      throw errors.invalidString({ str: correction }).because("A correction is one line of text.");
    if (settings.flag("ignore-repl") || pair.key === pair.value) return;
    // Someone who needed two tries at a word meant the second both times.
    const earlier = this.lastReplacement;
    const isSecondTry = earlier?.value === pair.key && !this.check(pair.key);
    for (const key of isSecondTry ? [earlier.key, pair.key] : [pair.key])
      this.applyAndShare({ kind: "replacement", misspelling: key, correction: pair.value });
    this.lastReplacement = pair;
  }

  personalWordList(): string[] {
    return this.state.lists.personal.list();
  }

  sessionWordList(): string[] {
    return this.state.lists.session.list();
  }

  replacementList(): StringPair[] {
    return this.state.lists.replacementPairs();
  }

  mainWordList(): string[] {
    const words = new Set<string>();
    for (const lexicon of this.state.dictionaries.main) {
      for (const [entry, key] of entriesOf(lexicon.dictionary)) {
        for (const form of formsOfEntry(lexicon.dictionary, entry, key))
          if (lexicon.accepts(form)) words.add(lexicon.dictionary.written(form));
        if (words.size > LIMITS.wordList)
          throw errors.limitExceeded({ what: "The main word list", limit: `${LIMITS.wordList} words` });
      }
    }
    return [...words];
  }

  config(): Config {
    return this.liveConfig;
  }

  encoding(): string {
    return this.state.encoding;
  }

  fallbackEncoding(): string | undefined {
    return this.state.fallbackEncoding;
  }

  dictionaryEncoding(): string {
    return ownEncodingOf(this.state.dictionaries.main[0].dictionary.grammar);
  }

  legacyEncoding(): string {
    return legacyEncodingOf(this.state.settings.text("actual-lang"));
  }

  configKeys(): Record<string, KeySummary> {
    return summariseKeys((key) => this.liveConfig.settings.settingOf(key));
  }

  setConfigKey(key: string, value: Setting): void {
    this.liveConfig.apply({ [key]: value });
  }

  /** One that uses no personal lists keeps its session to itself, as a tenant's must. */
  get sharesWords(): boolean {
    return this.state.settings.flag("use-other-dicts");
  }

  /** Takes the changes of other spellers. */
  receive(changes: readonly ListChange[]): void {
    if (this.sharesWords) for (const change of changes) this.apply(change);
  }

  dispose(): void {
    this.group?.removeSpeller(this);
  }

  private stored(word: string): string {
    return normalise(word, this.state.vocabulary.normalisation);
  }

  private listable(word: string): string {
    return validWord(this.stored(word), this.state.addable);
  }

  private applyAndShare(change: ListChange): void {
    this.apply(change);
    if (this.sharesWords) this.group?.share(this, [change]);
  }

  private apply(change: ListChange): void {
    this.state.lists.apply(change);
    if (change.kind !== "replacement") this.state.vocabulary.forget();
  }
}
