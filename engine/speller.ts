import type * as contract from "../generated/typescript/contract.ts";
import { errors, type Result } from "../generated/typescript/errors.ts";
import type { KeySummary, Misspelling, Setting, StringPair } from "../generated/typescript/types.ts";
import { attempt } from "../runtime/result.ts";
import { SpellerState } from "./speller-state.ts";
import type { Lexicon } from "./check/lexicon.ts";
import { guessesAt, stemOf } from "./check/stems.ts";
import { Verdict } from "./check/vocabulary.ts";
import { Config, summariseKeys } from "./config/config.ts";
import type { Settings } from "./config/settings.ts";
import type { Loader } from "./dictionary/catalog/loader.ts";
import { entriesOf, formsOfEntry } from "./dictionary/forms.ts";
import { ownEncodingOf } from "./dictionary/source.ts";
import { DocumentChecker } from "./document/document-checker.ts";
import { LIMITS } from "./limits.ts";
import type { ListChange } from "./personal/list-change.ts";
import { validWord } from "./personal/valid-word.ts";
import { completions } from "./suggest/completion.ts";
import { capitalise, Casing, casingOf, folded, upper } from "./text/casing.ts";
import { withoutGreekAccents } from "./text/greek.ts";
import { legacyEncodingOf } from "./text/languages.ts";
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

export class Speller implements contract.Speller {
  state: SpellerState;
  group: SpellerGroup | undefined;
  private readonly liveConfig: Config;
  private lastReplacement: StringPair | undefined;

  /** `inMemory` takes the place of the dictionary that the settings would choose. */
  constructor(settings: Settings, loader: Loader, inMemory?: Lexicon) {
    this.state = new SpellerState(settings, loader, inMemory);
    this.liveConfig = new Config(this.state.settings, {
      adopt: (next) => {
        this.state = new SpellerState(next, loader, inMemory, this.state);
        this.group?.catchUp(this);
        return this.state.settings;
      },
      warnings: () => [...this.state.dictionaries.warnings, ...this.state.lists.warnings],
    });
  }

  check(word: string): boolean {
    return this.state.vocabulary.verdictOn(word) !== Verdict.Misspelled;
  }

  suggest(word: string): string[] {
    return this.state.suggester.suggest(word);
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

  addToPersonal(word: string): Result<void> {
    return attempt(() => this.applyAndShare(this.state.lists.personalChange(this.listable(word))));
  }

  addToSession(word: string): Result<void> {
    return attempt(() => this.applyAndShare({ kind: "session", word: this.listable(word) }));
  }

  clearSession(): Result<void> {
    return attempt(() => this.applyAndShare({ kind: "clear session" }));
  }

  saveAllWordLists(): Result<void> {
    const { lists, vocabulary } = this.state;
    const result: Result<void> = attempt(() => lists.save());
    vocabulary.forget();
    return result;
  }

  storeReplacement(misspelling: string, correction: string): Result<void> {
    const { settings } = this.state;
    const pair = { key: this.stored(misspelling.trim()), value: this.stored(correction.trim()) };
    return attempt(() => {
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
    });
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

  mainWordList(): Result<string[]> {
    return attempt(() => {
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
    });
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

  setConfigKey(key: string, value: Setting): Result<void> {
    return this.liveConfig.change((settings) => settings.withOptions({ [key]: value }));
  }

  /** Takes the changes of other spellers, unless this one keeps no lists. */
  receive(changes: readonly ListChange[]): void {
    if (this.state.settings.flag("use-other-dicts")) for (const change of changes) this.apply(change);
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
    this.group?.share(this, [change]);
  }

  private apply(change: ListChange): void {
    this.state.lists.apply(change);
    if (change.kind !== "replacement") this.state.vocabulary.forget();
  }
}
