import type * as contract from "../generated/typescript/contract.ts";
import { errors, type Result } from "../generated/typescript/errors.ts";
import type { KeySummary, Misspelling, Setting, StringPair } from "../generated/typescript/types.ts";
import { attempt } from "../runtime/result.ts";
import { Assembly } from "./assembly.ts";
import type { Lexicon } from "./check/lexicon.ts";
import { guessesAt, stemOf } from "./check/stems.ts";
import { Verdict } from "./check/vocabulary.ts";
import { Config, summariseKeys } from "./config/config.ts";
import type { Settings } from "./config/settings.ts";
import type { Loader } from "./dictionary/catalog/loader.ts";
import { entriesOf, formsOfEntry } from "./dictionary/forms.ts";
import { DocumentChecker } from "./document/document-checker.ts";
import { LIMITS } from "./limits.ts";
import type { Lesson } from "./personal/lesson.ts";
import { validWord } from "./personal/valid-word.ts";
import { completions } from "./suggest/completion.ts";
import { capitalise, Casing, casingOf, lower, upper } from "./text/casing.ts";
import { legacyEncodingOf } from "./text/languages.ts";
import { normalise } from "./text/unicode.ts";

/** The engine's own speller behind a contract's. There is no other implementation. */
export function ownSpeller(speller: contract.Speller): Speller {
  return speller as Speller;
}

/** The spellers that one is kept in step with, as it sees them. */
export interface Company {
  /** Teaches the others what `teacher` has just learned. */
  share(teacher: Speller, lessons: readonly Lesson[]): void;
  /** Teaches `speller` all that was shared in its language. */
  catchUp(speller: Speller): void;
  removeSpeller(speller: Speller): unknown;
}

export class Speller implements contract.Speller {
  assembly: Assembly;
  company: Company | undefined;
  private readonly liveConfig: Config;
  private lastReplacement: StringPair | undefined;

  /** `inMemory` takes the place of the dictionary that the settings would choose. */
  constructor(settings: Settings, loader: Loader, inMemory?: Lexicon) {
    this.assembly = new Assembly(settings, loader, inMemory);
    this.liveConfig = new Config(this.assembly.settings, {
      adopt: (next) => {
        this.assembly = new Assembly(next, loader, inMemory, this.assembly);
        this.company?.catchUp(this);
        return this.assembly.settings;
      },
      warnings: () => [...this.assembly.dictionaries.warnings, ...this.assembly.lists.warnings],
    });
  }

  check(word: string): boolean {
    return this.assembly.vocabulary.verdictOn(word) !== Verdict.Misspelled;
  }

  suggest(word: string): string[] {
    return this.assembly.suggester.suggest(word);
  }

  complete(written: string, limit: number): string[] {
    const { dictionaries, lists } = this.assembly;
    const prefix = this.stored(written);
    const own = lists.inUse
      .flatMap((list) => list.list())
      .filter((word) => lower(word).startsWith(lower(prefix)));
    const listed = [...dictionaries.main, ...dictionaries.extra]
      .flatMap((lexicon) => completions(lexicon, prefix, limit))
      .sort((a, b) => a.score - b.score || a.word.length - b.word.length);
    const casing = casingOf(prefix);
    const inCase = (word: string): string =>
      casing === Casing.Upper ? upper(word) : casing === Casing.Capitalised ? capitalise(word) : word;
    return [...new Set([...own, ...listed.map(({ word }) => word)].map(inCase))].slice(0, limit);
  }

  stem(word: string): string | undefined {
    const stems = this.assembly.dictionaries.main.map((lexicon) => stemOf(this.stored(word), lexicon));
    return stems.find((stem) => stem !== undefined);
  }

  guess(word: string): string[] {
    return this.assembly.dictionaries.main.flatMap((lexicon) => guessesAt(this.stored(word), lexicon));
  }

  checkText(text: string): Misspelling[] {
    return new DocumentChecker(this).check(text);
  }

  addToPersonal(word: string): Result<void> {
    return attempt(() => this.teach(this.assembly.lists.personalLesson(this.listable(word))));
  }

  addToSession(word: string): Result<void> {
    return attempt(() => this.teach({ kind: "session", word: this.listable(word) }));
  }

  clearSession(): Result<void> {
    return attempt(() => this.teach({ kind: "clear session" }));
  }

  saveAllWordLists(): Result<void> {
    const { lists, vocabulary } = this.assembly;
    const result: Result<void> = attempt(() => lists.save());
    vocabulary.forget();
    return result;
  }

  storeReplacement(misspelling: string, correction: string): Result<void> {
    const { settings } = this.assembly;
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
        this.teach({ kind: "replacement", misspelling: key, correction: pair.value });
      this.lastReplacement = pair;
    });
  }

  personalWordList(): string[] {
    return this.assembly.lists.personal.list();
  }

  sessionWordList(): string[] {
    return this.assembly.lists.session.list();
  }

  replacementList(): StringPair[] {
    return this.assembly.lists.replacementPairs();
  }

  mainWordList(): Result<string[]> {
    return attempt(() => {
      const words = new Set<string>();
      for (const lexicon of this.assembly.dictionaries.main) {
        for (const [entry, key] of entriesOf(lexicon.dictionary)) {
          for (const form of formsOfEntry(lexicon.dictionary, entry, key))
            if (lexicon.accepts(form)) words.add(form);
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
    return this.assembly.encoding;
  }

  legacyEncoding(): string {
    return legacyEncodingOf(this.assembly.settings.text("actual-lang"));
  }

  configKeys(): Record<string, KeySummary> {
    return summariseKeys((key) => this.liveConfig.settings.settingOf(key));
  }

  setConfigKey(key: string, value: Setting): Result<void> {
    return this.liveConfig.change((settings) => settings.withOptions({ [key]: value }));
  }

  /** Takes what other spellers have learned, unless this one keeps no lists. */
  learn(lessons: readonly Lesson[]): void {
    if (this.assembly.settings.flag("use-other-dicts")) for (const lesson of lessons) this.take(lesson);
  }

  dispose(): void {
    this.company?.removeSpeller(this);
  }

  private stored(word: string): string {
    return normalise(word, this.assembly.vocabulary.normalisation);
  }

  private listable(word: string): string {
    return validWord(this.stored(word), this.assembly.kinds);
  }

  private teach(lesson: Lesson): void {
    this.take(lesson);
    this.company?.share(this, [lesson]);
  }

  private take(lesson: Lesson): void {
    this.assembly.lists.learn(lesson);
    if (lesson.kind !== "replacement") this.assembly.vocabulary.forget();
  }
}
