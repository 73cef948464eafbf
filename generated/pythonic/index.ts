// Automatically generated file. Change the spec and regenerate.

import * as expect from "../../runtime/arguments.ts";
import { settle as _settle } from "../../runtime/result.ts";
import { engine } from "../typescript/binding.ts";
import type * as contract from "../typescript/contract.ts";
import * as _ranges from "../typescript/ranges.ts";
import * as types from "../typescript/types.ts";
import { type OptionPairs, optionsFromPairs, orRaise } from "../../runtime/pythonic.ts";
import type { SpellwrightError } from "../typescript/errors.ts";

/** A configuration key or its value is wrong. */
export class AspellConfigError extends Error {
  override readonly name = "AspellConfigError";
}

/** The engine could not be started or reached. */
export class AspellModuleError extends Error {
  override readonly name = "AspellModuleError";
}

/** Any other error of the speller, such as a missing dictionary. */
export class AspellSpellerError extends Error {
  override readonly name = "AspellSpellerError";
}

function exceptionFor(error: SpellwrightError): Error {
  if (error.isA("config")) return new AspellConfigError(error.message, { cause: error });
  if (error.isA("pipe")) return new AspellModuleError(error.message, { cause: error });
  return new AspellSpellerError(error.message, { cause: error });
}

/**
 * Checks words against a main dictionary, a personal list and a session list, and suggests
 * corrections.
 */
export class Speller {
  readonly #self: contract.Speller;

  /** Opens a speller. The options go over the user's configuration files. */
  constructor(...pairs: OptionPairs) {
    this.#self = orRaise(() => _settle(engine().Speller.open(optionsFromPairs(pairs))), exceptionFor);
  }

  /** Whether a word is spelled correctly. */
  check(word: string): boolean {
    return this.#self.check(expect.string(word, "word"));
  }

  /** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
  suggest(word: string): string[] {
    return this.#self.suggest(expect.string(word, "word"));
  }

  /**
   * As `suggest`, in an order that also weighs the words around the misspelling. With no language
   * model for the language, it is the order of `suggest`.
   * @param before - The prose before the word. Only its last few words count.
   * @param after - The prose after it.
   */
  suggestInContext(word: string, before: string, after: string): string[] {
    return this.#self.suggestInContext(
      expect.string(word, "word"),
      expect.string(before, "before"),
      expect.string(after, "after"),
    );
  }

  /** Words that begin with `prefix`, the commonest first. */
  complete(prefix: string, limit: number = 10): string[] {
    return this.#self.complete(expect.string(prefix, "prefix"), expect.count(limit, "limit"));
  }

  /** The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes. */
  stem(word: string): string | undefined {
    return this.#self.stem(expect.string(word, "word"));
  }

  /**
   * Ways to read a word as an entry and an affix that the dictionary does not join, such as
   * `cat+ly`.
   */
  guess(word: string): string[] {
    return this.#self.guess(expect.string(word, "word"));
  }

  /** The misspellings of a whole document, read in the configured `mode`. */
  checkText(text: string): types.Misspelling[] {
    return _ranges.returned(this.#self.checkText(expect.string(text, "text")), (result) => {
      for (const item of result) _ranges.checkMisspelling(item);
    });
  }

  /** Adds a word to the personal list. It reaches the file when the lists are saved. */
  addtoPersonal(word: string): void {
    orRaise(() => _settle(this.#self.addToPersonal(expect.string(word, "word"))), exceptionFor);
  }

  /** Accepts a word until the session is cleared. */
  addtoSession(word: string): void {
    orRaise(() => _settle(this.#self.addToSession(expect.string(word, "word"))), exceptionFor);
  }

  /** Forgets the session's words. */
  clearSession(): void {
    orRaise(() => _settle(this.#self.clearSession()), exceptionFor);
  }

  /** Remembers a correction, to be suggested first from now on. */
  addReplacement(misspelling: string, correction: string): void {
    orRaise(
      () =>
        _settle(
          this.#self.storeReplacement(
            expect.string(misspelling, "misspelling"),
            expect.string(correction, "correction"),
          ),
        ),
      exceptionFor,
    );
  }

  /**
   * Saves the personal and replacement lists. Each file is merged, under a lock, with what others
   * have saved meanwhile, and replaced in one step.
   */
  saveAllwords(): void {
    orRaise(() => _settle(this.#self.saveAllWordLists()), exceptionFor);
  }

  /** The personal words, saved or not. */
  getPersonalwordlist(): string[] {
    return this.#self.personalWordList();
  }

  /** The session's words. */
  getSessionwordlist(): string[] {
    return this.#self.sessionWordList();
  }

  /** Every form of every word of the main dictionary, but for compounds. */
  getMainwordlist(): string[] {
    return orRaise(() => _settle(this.#self.mainWordList()), exceptionFor);
  }

  /** The stored replacements, each misspelling with its correction. */
  replacementList(): types.StringPair[] {
    return this.#self.replacementList();
  }

  /** The encoding in which C passes and gets this speller's text. */
  encoding(): string {
    return this.#self.encoding();
  }

  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  legacyEncoding(): string {
    return this.#self.legacyEncoding();
  }

  /** The type, current value and description of every key. */
  ConfigKeys(): { [key: string]: types.KeySummary } {
    return this.#self.configKeys();
  }

  /** Changes one key, with effect at once. */
  setConfigKey(key: string, value: types.Setting): void {
    orRaise(() => _settle(this.#self.setConfigKey(expect.string(key, "key"), value)), exceptionFor);
  }

  /** What Python writes with `in`. */
  has(word: string): boolean {
    return this.#self.check(expect.string(word, "word"));
  }
}

/** The type, default and description of every key. */
export function ConfigKeys(): { [key: string]: types.KeySummary } {
  return engine().configKeys();
}
