// Automatically generated file. Change the spec and regenerate.

import * as expect from "../../runtime/arguments.ts";
import { dispose, unwrap, WRAP, Wrapper } from "../../runtime/wrapper.ts";
import { engine } from "./binding.ts";
import type * as contract from "./contract.ts";
import type { Result } from "./errors.ts";
import * as types from "./types.ts";

/**
 * Values for the configuration keys. A speller's own config is live: a change takes effect at
 * once, or is refused.
 */
export class Config extends Wrapper<contract.Config> {
  /** A config with every key at its default. */
  static create(): Config {
    return new Config(WRAP, engine().Config.create());
  }

  /** A copy that changes independently. */
  clone(): Config {
    return new Config(WRAP, unwrap(this).clone());
  }

  /** Makes this a copy of `other`. */
  assign(other: Config): void {
    unwrap(this).assign(unwrap(other));
  }

  /**
   * Sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
   * `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
   * list; `reset-` for any.
   */
  replace(key: string, value: string = ""): Result<void> {
    return unwrap(this).replace(expect.string(key, "key"), expect.string(value, "value"));
  }

  /** Sets several keys. If one is refused, none is set. */
  apply(options: types.Options): Result<void> {
    return unwrap(this).apply(expect.record(options, "options"));
  }

  /** Puts a key back to its default. */
  remove(key: string): Result<void> {
    return unwrap(this).remove(expect.string(key, "key"));
  }

  /** Whether a key has been set. */
  have(key: string): boolean {
    return unwrap(this).have(expect.string(key, "key"));
  }

  /** The value of any key but a list, as text. */
  retrieve(key: string): Result<string> {
    return unwrap(this).retrieve(expect.string(key, "key"));
  }

  /** The value of a boolean key. */
  retrieveBool(key: string): Result<boolean> {
    return unwrap(this).retrieveBool(expect.string(key, "key"));
  }

  /** The value of an integer key. */
  retrieveInt(key: string): Result<number> {
    return unwrap(this).retrieveInt(expect.string(key, "key"));
  }

  /** The items of a list key. */
  retrieveList(key: string): Result<string[]> {
    return unwrap(this).retrieveList(expect.string(key, "key"));
  }

  /** A key's default, with its references to other keys filled in. */
  getDefault(key: string): Result<string> {
    return unwrap(this).getDefault(expect.string(key, "key"));
  }

  /** The description of a key. */
  keyInfo(key: string): Result<types.KeyInfo> {
    return unwrap(this).keyInfo(expect.string(key, "key"));
  }

  /**
   * The description of every key.
   * @param includeExtra - Whether the keys of `setExtra` are included.
   */
  possibleElements(includeExtra: boolean = true): types.KeyInfo[] {
    return unwrap(this).possibleElements(expect.boolean(includeExtra, "includeExtra"));
  }

  /** The keys that have been set, and their values. */
  elements(): types.StringPair[] {
    return unwrap(this).elements();
  }

  /** Makes this config accept an application's own keys, in place of any that were given before. */
  setExtra(keys: readonly types.KeyInfo[]): void {
    unwrap(this).setExtra(expect.list(keys, "keys", (item, label) => expect.record(item, label)));
  }

  /**
   * Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has been
   * set here. A speller does this by itself.
   */
  readSettings(): Result<void> {
    return unwrap(this).readSettings();
  }

  /** Sets the keys of a configuration file. */
  readFile(path: string): Result<void> {
    return unwrap(this).readFile(expect.string(path, "path"));
  }

  /** A message for each key that has been set but has no effect. */
  warnings(): string[] {
    return unwrap(this).warnings();
  }

  [Symbol.iterator](): IterableIterator<types.StringPair> {
    return this.elements().values();
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/** Distinct strings, in the order in which they were added. */
export class StringList extends Wrapper<contract.StringList> {
  /** An empty list. */
  static create(): StringList {
    return new StringList(WRAP, engine().StringList.create());
  }

  /** Whether it has no items. */
  empty(): boolean {
    return unwrap(this).empty();
  }

  /** The number of items. */
  size(): number {
    return unwrap(this).size();
  }

  /** The items, as they are now. */
  elements(): string[] {
    return unwrap(this).elements();
  }

  /** Adds an item. False if it was there already. */
  add(item: string): boolean {
    return unwrap(this).add(expect.string(item, "item"));
  }

  /** Removes an item. False if it was not there. */
  remove(item: string): boolean {
    return unwrap(this).remove(expect.string(item, "item"));
  }

  /** Removes every item. */
  clear(): void {
    unwrap(this).clear();
  }

  /** A copy that changes independently. */
  clone(): StringList {
    return new StringList(WRAP, unwrap(this).clone());
  }

  /** Makes this a copy of `other`. */
  assign(other: StringList): void {
    unwrap(this).assign(unwrap(other));
  }

  [Symbol.iterator](): IterableIterator<string> {
    return this.elements().values();
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/** Strings by key, in the order in which they were added. `add` gives a key the empty string. */
export class StringMap extends Wrapper<contract.StringMap> {
  /** An empty map. */
  static create(): StringMap {
    return new StringMap(WRAP, engine().StringMap.create());
  }

  /** Whether it has no items. */
  empty(): boolean {
    return unwrap(this).empty();
  }

  /** The number of items. */
  size(): number {
    return unwrap(this).size();
  }

  /** The items, as they are now. */
  elements(): types.StringPair[] {
    return unwrap(this).elements();
  }

  /** Adds an item. False if it was there already. */
  add(item: string): boolean {
    return unwrap(this).add(expect.string(item, "item"));
  }

  /** Removes an item. False if it was not there. */
  remove(item: string): boolean {
    return unwrap(this).remove(expect.string(item, "item"));
  }

  /** Removes every item. */
  clear(): void {
    unwrap(this).clear();
  }

  /** A copy that changes independently. */
  clone(): StringMap {
    return new StringMap(WRAP, unwrap(this).clone());
  }

  /** Makes this a copy of `other`. */
  assign(other: StringMap): void {
    unwrap(this).assign(unwrap(other));
  }

  /** Gives a new key its value. False, with nothing changed, if the key has one. */
  insert(key: string, value: string): boolean {
    return unwrap(this).insert(expect.string(key, "key"), expect.string(value, "value"));
  }

  /** Gives a key its value, whether or not it has one. Always true. */
  replace(key: string, value: string): boolean {
    return unwrap(this).replace(expect.string(key, "key"), expect.string(value, "value"));
  }

  /** The value of a key, if it has one. */
  lookup(key: string): string | undefined {
    return unwrap(this).lookup(expect.string(key, "key"));
  }

  [Symbol.iterator](): IterableIterator<types.StringPair> {
    return this.elements().values();
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/**
 * Checks one document after another, each in pieces of whole lines. Filters keep their state
 * from one piece to the next, so the result does not depend on how the document is cut.
 */
export class DocumentChecker extends Wrapper<contract.DocumentChecker> {
  /** A checker that uses `speller` and follows its configuration. */
  static create(speller: Speller): Result<DocumentChecker> {
    return engine()
      .DocumentChecker.create(unwrap(speller))
      .map((made) => new DocumentChecker(WRAP, made));
  }

  /**
   * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
   * start of the document.
   */
  check(text: string): types.Misspelling[] {
    return unwrap(this).check(expect.string(text, "text"));
  }

  /** Every word of the next piece, correct or not. */
  checkWords(text: string): types.CheckedWord[] {
    return unwrap(this).checkWords(expect.string(text, "text"));
  }

  /** Starts a new document. */
  reset(): void {
    unwrap(this).reset();
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/**
 * Checks words against a main dictionary, a personal list and a session list, and suggests
 * corrections.
 */
export class Speller extends Wrapper<contract.Speller> {
  /** Opens a speller. The options go over the user's configuration files. */
  static open(options: types.Options = {}): Result<Speller> {
    return engine()
      .Speller.open(expect.record(options, "options"))
      .map((made) => new Speller(WRAP, made));
  }

  /** Opens a speller with a copy of `config`, over the user's configuration files. */
  static fromConfig(config: Config): Result<Speller> {
    return engine()
      .Speller.fromConfig(unwrap(config))
      .map((made) => new Speller(WRAP, made));
  }

  /**
   * Opens a speller on a dictionary that is in memory, as in a browser.
   * @param dictionary - A Hunspell `.dic`, a compiled dictionary or a plain word list.
   * @param affix - The `.aff` of a Hunspell dictionary.
   */
  static fromBytes(dictionary: Uint8Array, affix?: Uint8Array, options: types.Options = {}): Result<Speller> {
    return engine()
      .Speller.fromBytes(
        expect.bytes(dictionary, "dictionary"),
        affix === undefined ? undefined : expect.bytes(affix, "affix"),
        expect.record(options, "options"),
      )
      .map((made) => new Speller(WRAP, made));
  }

  /** Whether a word is spelled correctly. */
  check(word: string): boolean {
    return unwrap(this).check(expect.string(word, "word"));
  }

  /** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
  suggest(word: string): string[] {
    return unwrap(this).suggest(expect.string(word, "word"));
  }

  /** Words that begin with `prefix`, the commonest first. */
  complete(prefix: string, limit: number = 10): string[] {
    return unwrap(this).complete(expect.string(prefix, "prefix"), expect.count(limit, "limit"));
  }

  /** The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes. */
  stem(word: string): string | undefined {
    return unwrap(this).stem(expect.string(word, "word"));
  }

  /**
   * Ways to read a word as an entry and an affix that the dictionary does not join, such as
   * `cat+ly`.
   */
  guess(word: string): string[] {
    return unwrap(this).guess(expect.string(word, "word"));
  }

  /** The misspellings of a whole document, read in the configured `mode`. */
  checkText(text: string): types.Misspelling[] {
    return unwrap(this).checkText(expect.string(text, "text"));
  }

  /** Adds a word to the personal list. It reaches the file when the lists are saved. */
  addToPersonal(word: string): Result<void> {
    return unwrap(this).addToPersonal(expect.string(word, "word"));
  }

  /** Accepts a word until the session is cleared. */
  addToSession(word: string): Result<void> {
    return unwrap(this).addToSession(expect.string(word, "word"));
  }

  /** Forgets the session's words. */
  clearSession(): Result<void> {
    return unwrap(this).clearSession();
  }

  /** Remembers a correction, to be suggested first from now on. */
  storeReplacement(misspelling: string, correction: string): Result<void> {
    return unwrap(this).storeReplacement(
      expect.string(misspelling, "misspelling"),
      expect.string(correction, "correction"),
    );
  }

  /**
   * Saves the personal and replacement lists. Each file is merged, under a lock, with what others
   * have saved meanwhile, and replaced in one step.
   */
  saveAllWordLists(): Result<void> {
    return unwrap(this).saveAllWordLists();
  }

  /** The personal words, saved or not. */
  personalWordList(): string[] {
    return unwrap(this).personalWordList();
  }

  /** The session's words. */
  sessionWordList(): string[] {
    return unwrap(this).sessionWordList();
  }

  /** Every form of every word of the main dictionary, but for compounds. */
  mainWordList(): Result<string[]> {
    return unwrap(this).mainWordList();
  }

  /** The stored replacements, each misspelling with its correction. */
  replacementList(): types.StringPair[] {
    return unwrap(this).replacementList();
  }

  /** This speller's live configuration. */
  config(): Config {
    return new Config(WRAP, unwrap(this).config());
  }

  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  legacyEncoding(): string {
    return unwrap(this).legacyEncoding();
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/** The dictionaries that a speller with this config could open, by name. */
export function listDictionaries(config: Config): types.DictInfo[] {
  return engine().listDictionaries(unwrap(config));
}

/** The speller modules. */
export function listModules(config: Config): types.ModuleInfo[] {
  return engine().listModules(unwrap(config));
}

/** The version of Aspell that this library stands in for, and then its own. */
export function versionString(): string {
  return engine().versionString();
}

/**
 * Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
 * spellers are not affected. False if there is no cache of that name.
 * @param which - `dictionary`, `language`, `keyboard`, `encode` or `decode`. All of them when
 * omitted.
 */
export function resetCache(which?: string): boolean {
  return engine().resetCache(which === undefined ? undefined : expect.string(which, "which"));
}
