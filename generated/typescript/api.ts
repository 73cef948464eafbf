// Automatically generated file. Change the spec and regenerate.

import * as expect from "../../runtime/arguments.ts";
import { attempt as _attempt, ok, settle as _settle } from "../../runtime/result.ts";
import { engine } from "./binding.ts";
import type * as contract from "./contract.ts";
import * as _ranges from "./ranges.ts";
import * as types from "./types.ts";
import {
  Events as _Events,
  type Listener as _Listener,
  type TaskOptions as _TaskOptions,
} from "../../runtime/events.ts";
import { dispose, unwrap, WRAP, wrap as _wrap, Wrapper } from "../../runtime/wrapper.ts";
import * as _async from "../../runtime/async.ts";
import { cancelled as _cancelled, type Result } from "./errors.ts";

/**
 * Values for the configuration keys. A speller's own config is live: a change takes effect at
 * once, or is refused.
 */
export class Config extends Wrapper<contract.Config> {
  /** A config with every key at its default. */
  static create(): Config {
    return _wrap(Config, engine().Config.create());
  }

  /** A copy that changes independently. */
  clone(): Config {
    return _wrap(Config, unwrap(this).clone());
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
    return _attempt(() =>
      _settle(unwrap(this).replace(expect.string(key, "key"), expect.string(value, "value"))),
    );
  }

  /** Sets several keys. If one is refused, none is set. */
  apply(options: types.Options): Result<void> {
    return _attempt(() => _settle(unwrap(this).apply(expect.record(options, "options"))));
  }

  /** Puts a key back to its default. */
  remove(key: string): Result<void> {
    return _attempt(() => _settle(unwrap(this).remove(expect.string(key, "key"))));
  }

  /** Whether a key has been set. */
  have(key: string): boolean {
    return unwrap(this).have(expect.string(key, "key"));
  }

  /** The value of any key but a list, as text. */
  retrieve(key: string): Result<string> {
    return _attempt(() => _settle(unwrap(this).retrieve(expect.string(key, "key"))));
  }

  /** The value of a boolean key. */
  retrieveBool(key: string): Result<boolean> {
    return _attempt(() => _settle(unwrap(this).retrieveBool(expect.string(key, "key"))));
  }

  /** The value of an integer key. */
  retrieveInt(key: string): Result<number> {
    return _attempt(() =>
      _ranges.returned(_settle(unwrap(this).retrieveInt(expect.string(key, "key"))), (result) => {
        expect.integer(result, "config.retrieve int");
      }),
    );
  }

  /** The items of a list key. */
  retrieveList(key: string): Result<string[]> {
    return _attempt(() => _settle(unwrap(this).retrieveList(expect.string(key, "key"))));
  }

  /** A key's default, with its references to other keys filled in. */
  getDefault(key: string): Result<string> {
    return _attempt(() => _settle(unwrap(this).getDefault(expect.string(key, "key"))));
  }

  /** The description of a key. */
  keyInfo(key: string): Result<types.KeyInfo> {
    return _attempt(() =>
      _ranges.returned(_settle(unwrap(this).keyInfo(expect.string(key, "key"))), (result) => {
        _ranges.checkKeyInfo(result);
      }),
    );
  }

  /**
   * The description of every key.
   * @param includeExtra - Whether the keys of `setExtra` are included.
   */
  possibleElements(includeExtra: boolean = true): types.KeyInfo[] {
    return _ranges.returned(
      unwrap(this).possibleElements(expect.boolean(includeExtra, "includeExtra")),
      (result) => {
        for (const item of result) _ranges.checkKeyInfo(item);
      },
    );
  }

  /** The keys that have been set, and their values. */
  elements(): types.StringPair[] {
    return unwrap(this).elements();
  }

  /** Makes this config accept an application's own keys, in place of any that were given before. */
  setExtra(keys: readonly types.KeyInfo[]): void {
    unwrap(this).setExtra(
      expect.list(keys, "keys", (item, label) => _ranges.checkKeyInfo(expect.record(item, label))),
    );
  }

  /**
   * Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has been
   * set here. A speller does this by itself.
   */
  readSettings(): Result<void> {
    return _attempt(() => _settle(unwrap(this).readSettings()));
  }

  /** Sets the keys of a configuration file. */
  readFile(path: string): Result<void> {
    return _attempt(() => _settle(unwrap(this).readFile(expect.string(path, "path"))));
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
    return _wrap(StringList, engine().StringList.create());
  }

  /** Whether it has no items. */
  empty(): boolean {
    return unwrap(this).empty();
  }

  /** The number of items. */
  size(): number {
    return _ranges.returned(unwrap(this).size(), (result) => {
      expect.count(result, "string list.size");
    });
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

  /** Whether it has an item. */
  contains(item: string): boolean {
    return unwrap(this).contains(expect.string(item, "item"));
  }

  /** Removes every item. */
  clear(): void {
    unwrap(this).clear();
  }

  /** A copy that changes independently. */
  clone(): StringList {
    return _wrap(StringList, unwrap(this).clone());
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
    return _wrap(StringMap, engine().StringMap.create());
  }

  /** Whether it has no items. */
  empty(): boolean {
    return unwrap(this).empty();
  }

  /** The number of items. */
  size(): number {
    return _ranges.returned(unwrap(this).size(), (result) => {
      expect.count(result, "string map.size");
    });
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

  /** Whether it has an item. */
  contains(item: string): boolean {
    return unwrap(this).contains(expect.string(item, "item"));
  }

  /** Removes every item. */
  clear(): void {
    unwrap(this).clear();
  }

  /** A copy that changes independently. */
  clone(): StringMap {
    return _wrap(StringMap, unwrap(this).clone());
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
    return _attempt(() => _wrap(DocumentChecker, _settle(engine().DocumentChecker.create(unwrap(speller)))));
  }

  /**
   * A checker for one file. Unless `mode` is set, the file's name and start choose the mode. In
   * every mode, comments such as `spellwright:off` hide text.
   * @param path - Only its name counts. The file is not read.
   * @param start - The file's first few kilobytes, as text.
   */
  static forFile(speller: Speller, path: string, start: string): Result<DocumentChecker> {
    return _attempt(() =>
      _wrap(
        DocumentChecker,
        _settle(
          engine().DocumentChecker.forFile(
            unwrap(speller),
            expect.string(path, "path"),
            expect.string(start, "start"),
          ),
        ),
      ),
    );
  }

  /**
   * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
   * start of the document.
   */
  check(text: string): types.Misspelling[] {
    return _ranges.returned(unwrap(this).check(expect.string(text, "text")), (result) => {
      for (const item of result) _ranges.checkMisspelling(item);
    });
  }

  /**
   * The misspelled words of the next piece, each with a line feed after it. It is faster than
   * `check`, since it finds no places. Its lines do not count toward those of a later `check`.
   */
  list(text: string): string {
    return unwrap(this).list(expect.string(text, "text"));
  }

  /**
   * As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a
   * string.
   */
  listUtf8(text: Uint8Array): Uint8Array {
    return unwrap(this).listUtf8(expect.bytes(text, "text"));
  }

  /** Every word of the next piece, correct or not. */
  checkWords(text: string): types.CheckedWord[] {
    return _ranges.returned(unwrap(this).checkWords(expect.string(text, "text")), (result) => {
      for (const item of result) _ranges.checkCheckedWord(item);
    });
  }

  /** Starts a new document. */
  reset(): void {
    unwrap(this).reset();
  }

  /** The name of the mode that it checks in. */
  mode(): string {
    return unwrap(this).mode();
  }

  /** A replacement as it must be written in this document's format, such as `R&amp;D` in HTML. */
  encode(word: string): string {
    return unwrap(this).encode(expect.string(word, "word"));
  }

  /**
   * As `encode`, for a known place in the last piece. That also settles what depends on the place,
   * such as an apostrophe in a program's string.
   */
  encodeAt(word: string, offset: number): string {
    return unwrap(this).encodeAt(expect.string(word, "word"), expect.count(offset, "offset"));
  }

  /** The next piece as the filters leave it, with spaces for what they hide, and escapes decoded. */
  filtered(text: string): string {
    return unwrap(this).filtered(expect.string(text, "text"));
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/**
 * Checks a document that comes in chunks, which may end anywhere: within a word, a line end or a
 * character. Offsets and lines count from the start of the document, so the result is that of
 * checking it whole.
 */
export class StreamChecker extends Wrapper<contract.StreamChecker> {
  /** A checker that uses `speller` and follows its configuration. */
  static create(speller: Speller): Result<StreamChecker> {
    return _attempt(() => _wrap(StreamChecker, _settle(engine().StreamChecker.create(unwrap(speller)))));
  }

  /**
   * A checker whose mode is chosen as a document checker's is.
   * @param path - Only its name counts. The file is not read.
   * @param start - The file's first few kilobytes, if they are at hand.
   */
  static forFile(speller: Speller, path: string, start: string = ""): Result<StreamChecker> {
    return _attempt(() =>
      _wrap(
        StreamChecker,
        _settle(
          engine().StreamChecker.forFile(
            unwrap(speller),
            expect.string(path, "path"),
            expect.string(start, "start"),
          ),
        ),
      ),
    );
  }

  /** The misspellings of the lines that this chunk completes. */
  write(text: string): types.Misspelling[] {
    return _ranges.returned(unwrap(this).write(expect.string(text, "text")), (result) => {
      for (const item of result) _ranges.checkMisspelling(item);
    });
  }

  /**
   * As `write`, for bytes. They are in the encoding of their byte-order mark, or else the
   * speller's `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary
   * data is an error.
   */
  writeBytes(chunk: Uint8Array): Result<types.Misspelling[]> {
    return _attempt(() =>
      _ranges.returned(_settle(unwrap(this).writeBytes(expect.bytes(chunk, "chunk"))), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      }),
    );
  }

  /** The misspellings of the last line. What is written next begins a new document. */
  end(): Result<types.Misspelling[]> {
    return _attempt(() =>
      _ranges.returned(_settle(unwrap(this).end()), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      }),
    );
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/**
 * A place in a document that is being edited, which moves from one misspelling to the next. It
 * reads the document in its speller's `mode`, and after an edit checks again only the lines that
 * the edit affects.
 */
export class DocumentCursor extends Wrapper<contract.DocumentCursor> {
  /** A cursor in an empty document. It follows the words and the configuration of `speller`. */
  static create(speller: Speller): DocumentCursor {
    return _wrap(DocumentCursor, engine().DocumentCursor.create(unwrap(speller)));
  }

  /**
   * A cursor in an empty document, whose mode is chosen as a document checker's is.
   * @param path - Only its name counts. The file is not read.
   * @param start - The file's first few kilobytes, as text.
   */
  static forFile(speller: Speller, path: string, start: string): Result<DocumentCursor> {
    return _attempt(() =>
      _wrap(
        DocumentCursor,
        _settle(
          engine().DocumentCursor.forFile(
            unwrap(speller),
            expect.string(path, "path"),
            expect.string(start, "start"),
          ),
        ),
      ),
    );
  }

  /** Takes a new document, and goes to its start. */
  setText(text: string): void {
    unwrap(this).setText(expect.string(text, "text"));
  }

  /**
   * Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around it.
   * If the edit touches the current word, `next` looks at that word again.
   */
  edit(offset: number, length: number, text: string): Result<void> {
    return _attempt(() =>
      _settle(
        unwrap(this).edit(
          expect.count(offset, "offset"),
          expect.count(length, "length"),
          expect.string(text, "text"),
        ),
      ),
    );
  }

  /** Like `edit`, for an editor that knows only the whole new text. */
  update(text: string): void {
    unwrap(this).update(expect.string(text, "text"));
  }

  /** The document, with every edit and replacement. */
  text(): string {
    return unwrap(this).text();
  }

  /**
   * Goes to the first misspelling after the current one, or else to the first that ends after the
   * position. If there is none, it goes to the end.
   */
  next(): types.Misspelling | undefined {
    return _ranges.returned(unwrap(this).next(), (result) => {
      if (result !== undefined) _ranges.checkMisspelling(result);
    });
  }

  /**
   * Goes to the last misspelling that starts before the position. If there is none, it goes to the
   * start.
   */
  previous(): types.Misspelling | undefined {
    return _ranges.returned(unwrap(this).previous(), (result) => {
      if (result !== undefined) _ranges.checkMisspelling(result);
    });
  }

  /** The misspelling that the cursor is on, unless it has since been edited or become correct. */
  current(): types.Misspelling | undefined {
    return _ranges.returned(unwrap(this).current(), (result) => {
      if (result !== undefined) _ranges.checkMisspelling(result);
    });
  }

  /** Goes to the end of the current misspelling, and no further. */
  skip(): void {
    unwrap(this).skip();
  }

  /** Goes to any place. The filters are there in the state that the text before it puts them in. */
  moveTo(offset: number): Result<void> {
    return _attempt(() => _settle(unwrap(this).moveTo(expect.count(offset, "offset"))));
  }

  /** Where the cursor is. On a misspelling, that is its start. */
  position(): number {
    return _ranges.returned(unwrap(this).position(), (result) => {
      expect.count(result, "document cursor.position");
    });
  }

  /** Every misspelling of the document. The cursor does not move. */
  misspellings(): types.Misspelling[] {
    return _ranges.returned(unwrap(this).misspellings(), (result) => {
      for (const item of result) _ranges.checkMisspelling(item);
    });
  }

  /** The misspellings that overlap a range, such as the part that is on the screen. */
  misspellingsIn(offset: number, length: number): types.Misspelling[] {
    return _ranges.returned(
      unwrap(this).misspellingsIn(expect.count(offset, "offset"), expect.count(length, "length")),
      (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      },
    );
  }

  /**
   * Corrections for the current misspelling, the likeliest in its context first. None if there is
   * no such word.
   */
  suggestions(): string[] {
    return unwrap(this).suggestions();
  }

  /**
   * A range as the filters leave it, with spaces for what they hide and U+FFFC where code begins.
   * It is the context that `suggestInContext` takes.
   */
  prose(offset: number, length: number): string {
    return unwrap(this).prose(expect.count(offset, "offset"), expect.count(length, "length"));
  }

  /**
   * Replaces the current misspelling and goes to the end of the replacement. Returns that as it
   * was written, in the document's format.
   */
  replace(replacement: string): Result<string> {
    return _attempt(() => _settle(unwrap(this).replace(expect.string(replacement, "replacement"))));
  }

  /**
   * Like `replace`, and also for each later misspelling of just the same letters. Returns how many
   * in all.
   */
  replaceAll(replacement: string): Result<number> {
    return _attempt(() =>
      _ranges.returned(
        _settle(unwrap(this).replaceAll(expect.string(replacement, "replacement"))),
        (result) => {
          expect.count(result, "document cursor.replace all");
        },
      ),
    );
  }

  /** Adds a word to its speller's personal list. */
  addToPersonal(word: string): Result<void> {
    return _attempt(() => _settle(unwrap(this).addToPersonal(expect.string(word, "word"))));
  }

  /** Adds a word to its speller's session list. */
  addToSession(word: string): Result<void> {
    return _attempt(() => _settle(unwrap(this).addToSession(expect.string(word, "word"))));
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/**
 * Keeps the spellers of an application in step. A personal word, a session word or a replacement
 * that one of them is given is known to all that have the same language, and to those that join
 * later.
 */
export class DictionaryManager extends Wrapper<contract.DictionaryManager> {
  /** A manager without spellers. */
  static create(): DictionaryManager {
    return _wrap(DictionaryManager, engine().DictionaryManager.create());
  }

  /**
   * Lets a speller join, bringing its session words and whatever it has not saved. It can be in
   * only one manager.
   */
  addSpeller(speller: Speller): Result<void> {
    return _attempt(() => _settle(unwrap(this).addSpeller(unwrap(speller))));
  }

  /** Lets a speller leave, with the words that it has learned. False if it was not here. */
  removeSpeller(speller: Speller): boolean {
    return unwrap(this).removeSpeller(unwrap(speller));
  }

  /** The number of spellers that are here. */
  spellerCount(): number {
    return _ranges.returned(unwrap(this).spellerCount(), (result) => {
      expect.count(result, "dictionary manager.speller count");
    });
  }

  /**
   * Saves the lists of every speller, and of those that left with something unsaved. If a file
   * fails, the rest are still saved, and the first error is returned.
   */
  saveAllWordLists(): Result<void> {
    return _attempt(() => _settle(unwrap(this).saveAllWordLists()));
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/**
 * Goes through a text, a list or a word, tells of each misspelling, and does what it is
 * answered. It has one task at a time.
 */
export class SpellSession extends Wrapper<contract.SpellSession> {
  readonly #events = new _Events<types.SpellSessionEvent>([
    "ready",
    "misspelling",
    "corrected",
    "progress",
    "done",
    "death",
  ]);

  /** A session that checks with `speller`. */
  static create(speller: Speller): SpellSession {
    return _wrap(SpellSession, engine().SpellSession.create(unwrap(speller)));
  }

  /**
   * Loads what suggestions need, so that the first misspelling does not wait. The first check does
   * this if nothing has.
   */
  async start(task: _TaskOptions = {}): Promise<Result<types.SpellSessionReadyEvent>> {
    const self = unwrap(this);
    const started: Result<void> = _attempt(() => _settle(self.start()));
    if (!started.ok) return started.propagate();
    return ok(await this.#events.run(self, "ready", task));
  }

  /** Checks a document, read in the speller's `mode`. */
  async checkText(text: string, task: _TaskOptions = {}): Promise<Result<types.SpellSessionDoneEvent>> {
    const self = unwrap(this);
    const started: Result<void> = _attempt(() => _settle(self.checkText(expect.string(text, "text"))));
    if (!started.ok) return started.propagate();
    return ok(await this.#events.run(self, "done", task));
  }

  /** Checks each word of a list as it stands, with no filter. */
  async checkList(
    words: readonly string[],
    task: _TaskOptions = {},
  ): Promise<Result<types.SpellSessionDoneEvent>> {
    const self = unwrap(this);
    const started: Result<void> = _attempt(() =>
      _settle(self.checkList(expect.list(words, "words", (item, label) => expect.string(item, label)))),
    );
    if (!started.ok) return started.propagate();
    return ok(await this.#events.run(self, "done", task));
  }

  /** Checks one word, as a list of one. */
  async checkWord(word: string, task: _TaskOptions = {}): Promise<Result<types.SpellSessionDoneEvent>> {
    const self = unwrap(this);
    const started: Result<void> = _attempt(() => _settle(self.checkWord(expect.string(word, "word"))));
    if (!started.ok) return started.propagate();
    return ok(await this.#events.run(self, "done", task));
  }

  /**
   * Answers the `misspelling` event that came last. If it fails, the word can be answered again. A
   * replacement is also stored, to be suggested first from now on.
   * @param replacement - For the two actions that replace.
   */
  answer(action: types.SpellAction, replacement: string = ""): Result<void> {
    return _attempt(() =>
      _settle(
        unwrap(this).answer(
          expect.choice(action, "action", types.SPELL_ACTION),
          expect.string(replacement, "replacement"),
        ),
      ),
    );
  }

  /** Sets how many percent lie between `progress` events, from 1 to 100. At first it is 10. */
  setProgressResolution(percent: number): Result<void> {
    return _attempt(() => _settle(unwrap(this).setProgressResolution(expect.count(percent, "percent"))));
  }

  /**
   * The text of the latest check, with the corrections so far. For a list, the word that it has
   * come to.
   */
  text(): string {
    return unwrap(this).text();
  }

  /** Saves the speller's lists and closes the session. If saving fails, the session stays open. */
  async shutDown(task: _TaskOptions = {}): Promise<Result<types.SpellSessionDeathEvent>> {
    const self = unwrap(this);
    const started: Result<void> = _attempt(() => _settle(self.shutDown()));
    if (!started.ok) return started.propagate();
    return ok(await this.#events.run(self, "death", task));
  }

  /**
   * Listens for one kind of event, and returns the function that stops listening. A task waits for
   * a listener's promise.
   */
  on<Kind extends Exclude<types.SpellSessionEvent["kind"], "working">>(
    kind: Kind,
    listener: _Listener<Extract<types.SpellSessionEvent, { kind: Kind }>>,
  ): () => void {
    return this.#events.on(kind, listener);
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    this.#events.close();
    dispose(this);
  }
}

/**
 * Finds and corrects the slips of texts, and tells them from jargon. It follows the words of its
 * speller, and the keys of the section `lint`.
 */
export class Linter extends Wrapper<contract.Linter> {
  /** A linter that judges by `speller`. */
  static create(speller: Speller): Linter {
    return _wrap(Linter, engine().Linter.create(unwrap(speller)));
  }

  /**
   * Has these words pass, whatever their capitals, and their possessives too. They are not
   * suggested. Of one with digits or hyphens, each run of letters passes by itself.
   */
  accept(words: readonly string[]): void {
    unwrap(this).accept(expect.list(words, "words", (item, label) => expect.string(item, label)));
  }

  /** Whether any correction in this language can be sure. That is so only for English. */
  canFix(): boolean {
    return unwrap(this).canFix();
  }

  /**
   * The findings of a text that stands alone.
   * @param path - A file's name, which chooses the mode. The file is not read. Without one it is
   * the speller's mode.
   */
  check(text: string, path?: string): types.Finding[] {
    return _ranges.returned(
      unwrap(this).check(
        expect.string(text, "text"),
        path === undefined ? undefined : expect.string(path, "path"),
      ),
      (result) => {
        for (const item of result) _ranges.checkFinding(item);
      },
    );
  }

  /**
   * Makes the corrections that are safe to make unseen, as `lint --fix` does.
   * @param path - As for `check`.
   */
  correct(text: string, path?: string): types.CorrectedText {
    return _ranges.returned(
      unwrap(this).correct(
        expect.string(text, "text"),
        path === undefined ? undefined : expect.string(path, "path"),
      ),
      (result) => {
        _ranges.checkCorrectedText(result);
      },
    );
  }

  /**
   * The best reading of a search query or a line of OCR. It joins, splits and mends words, and
   * leaves names alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
   */
  correctQuery(text: string): types.CorrectedQuery {
    return unwrap(this).correctQuery(expect.string(text, "text"));
  }

  /**
   * As `check`, for each of many texts.
   * @param path - It chooses the mode of them all.
   */
  checkMany(texts: readonly string[], path?: string): types.Finding[][] {
    return _ranges.returned(
      unwrap(this).checkMany(
        expect.list(texts, "texts", (item, label) => expect.string(item, label)),
        path === undefined ? undefined : expect.string(path, "path"),
      ),
      (result) => {
        for (const item of result) for (const item1 of item) _ranges.checkFinding(item1);
      },
    );
  }

  /**
   * As `correct`, for each of many texts.
   * @param path - It chooses the mode of them all.
   */
  correctMany(texts: readonly string[], path?: string): types.CorrectedText[] {
    return _ranges.returned(
      unwrap(this).correctMany(
        expect.list(texts, "texts", (item, label) => expect.string(item, label)),
        path === undefined ? undefined : expect.string(path, "path"),
      ),
      (result) => {
        for (const item of result) _ranges.checkCorrectedText(item);
      },
    );
  }

  /** As `correctQuery`, for each of many texts. */
  correctQueries(texts: readonly string[]): types.CorrectedQuery[] {
    return unwrap(this).correctQueries(
      expect.list(texts, "texts", (item, label) => expect.string(item, label)),
    );
  }

  /**
   * As `checkMany`, but other calls go on between one text and the next. It refuses a registered
   * filter.
   * @param path - It chooses the mode of them all.
   */
  checkLater(
    texts: readonly string[],
    path?: string,
    task: _TaskOptions = {},
  ): Promise<Result<types.Finding[][]>> {
    return _attempt(() =>
      _async.cancellable(task, _cancelled, async (_signal) =>
        _ranges.returned(
          _settle(
            await unwrap(this).checkLater(
              expect.list(texts, "texts", (item, label) => expect.string(item, label)),
              path === undefined ? undefined : expect.string(path, "path"),
              _signal,
            ),
          ),
          (result) => {
            for (const item of result) for (const item1 of item) _ranges.checkFinding(item1);
          },
        ),
      ),
    );
  }

  /**
   * As `correctMany`, but other calls go on between one text and the next. It refuses a registered
   * filter.
   * @param path - It chooses the mode of them all.
   */
  correctLater(
    texts: readonly string[],
    path?: string,
    task: _TaskOptions = {},
  ): Promise<Result<types.CorrectedText[]>> {
    return _attempt(() =>
      _async.cancellable(task, _cancelled, async (_signal) =>
        _ranges.returned(
          _settle(
            await unwrap(this).correctLater(
              expect.list(texts, "texts", (item, label) => expect.string(item, label)),
              path === undefined ? undefined : expect.string(path, "path"),
              _signal,
            ),
          ),
          (result) => {
            for (const item of result) _ranges.checkCorrectedText(item);
          },
        ),
      ),
    );
  }

  /** As `correctQueries`, but other calls go on between one text and the next. */
  correctQueriesLater(texts: readonly string[], task: _TaskOptions = {}): Promise<types.CorrectedQuery[]> {
    return _async.cancellable(task, _cancelled, async (_signal) =>
      _settle(
        await unwrap(this).correctQueriesLater(
          expect.list(texts, "texts", (item, label) => expect.string(item, label)),
          _signal,
        ),
      ),
    );
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/**
 * The findings of a cursor's document: its misspellings, less the data, the code and the jargon
 * among them. It follows the cursor's edits, and reads again only the lines that they affect.
 */
export class Review extends Wrapper<contract.Review> {
  /** A review by `linter`, which must have the same speller as `cursor`. */
  static create(linter: Linter, cursor: DocumentCursor): Result<Review> {
    return _attempt(() => _wrap(Review, _settle(engine().Review.create(unwrap(linter), unwrap(cursor)))));
  }

  /** The text of the cursor's document, in which the findings have their places. */
  text(): string {
    return unwrap(this).text();
  }

  /** Why the document has no findings and no census, if that is so. */
  skipReason(): types.SkipReason | undefined {
    return unwrap(this).skipReason();
  }

  /** Whether a comment of the document, such as `spellwright:ignore WORD`, accepts this word. */
  ignores(word: string): boolean {
    return unwrap(this).ignores(expect.string(word, "word"));
  }

  /** What the document adds to the terms of its project. */
  census(): types.Census {
    return unwrap(this).census();
  }

  /** How many findings there could be, before the project's terms and the keys have ruled any out. */
  suspectCount(): number {
    return _ranges.returned(unwrap(this).suspectCount(), (result) => {
      expect.count(result, "review.suspect count");
    });
  }

  /**
   * The findings, in order, from the first that starts at `offset` or after it.
   * @param limit - The most to give.
   */
  findings(terms?: types.ProjectTerms, offset: number = 0, limit?: number): types.Finding[] {
    return _ranges.returned(
      unwrap(this).findings(
        terms === undefined ? undefined : expect.record(terms, "terms"),
        expect.count(offset, "offset"),
        limit === undefined ? undefined : expect.count(limit, "limit"),
      ),
      (result) => {
        for (const item of result) _ranges.checkFinding(item);
      },
    );
  }

  /**
   * Whether these words stand anywhere but in the document's prose, as they do in a link to a
   * heading.
   */
  refersTo(words: string): boolean {
    return unwrap(this).refersTo(expect.string(words, "words"));
  }

  /** Whether `report typos` would have this finding. */
  isLikelyTypo(finding: types.Finding): boolean {
    return unwrap(this).isLikelyTypo(_ranges.checkFinding(expect.record(finding, "finding")));
  }

  /** The ways to put a finding right, the likeliest in its context first. */
  corrections(finding: types.Finding): types.Correction[] {
    return _ranges.returned(
      unwrap(this).corrections(_ranges.checkFinding(expect.record(finding, "finding"))),
      (result) => {
        for (const item of result) _ranges.checkCorrection(item);
      },
    );
  }

  /** The edit that puts a word of your choice in a finding's place, written as that place needs. */
  correctionTo(finding: types.Finding, word: string): types.Correction {
    return _ranges.returned(
      unwrap(this).correctionTo(
        _ranges.checkFinding(expect.record(finding, "finding")),
        expect.string(word, "word"),
      ),
      (result) => {
        _ranges.checkCorrection(result);
      },
    );
  }

  /**
   * The correction that is safe to make unseen, if there is one.
   * @param terms - Those of its project, whose other documents may have the word as a name, or
   * link to it.
   */
  fix(finding: types.Finding, terms?: types.ProjectTerms): types.Correction | undefined {
    return _ranges.returned(
      unwrap(this).fix(
        _ranges.checkFinding(expect.record(finding, "finding")),
        terms === undefined ? undefined : expect.record(terms, "terms"),
      ),
      (result) => {
        if (result !== undefined) _ranges.checkCorrection(result);
      },
    );
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/** The censuses of a project's documents, summed, from which the project's own terms are known. */
export class ProjectVocabulary extends Wrapper<contract.ProjectVocabulary> {
  /** The vocabulary of no document. */
  static create(): ProjectVocabulary {
    return _wrap(ProjectVocabulary, engine().ProjectVocabulary.create());
  }

  /** The part of another vocabulary that its `counts` gave, as in another thread. */
  static fromCounts(counts: readonly types.TermCount[]): ProjectVocabulary {
    return _wrap(
      ProjectVocabulary,
      engine().ProjectVocabulary.fromCounts(
        expect.list(counts, "counts", (item, label) => _ranges.checkTermCount(expect.record(item, label))),
      ),
    );
  }

  /** Counts one more document. */
  add(census: types.Census): void {
    unwrap(this).add(expect.record(census, "census"));
  }

  /** Takes back a census that was added, as when its document has changed. */
  remove(census: types.Census): void {
    unwrap(this).remove(expect.record(census, "census"));
  }

  /**
   * What a review takes. It follows later changes of the vocabulary.
   * @param own - That of the document under review, if it was added. A document does not vouch for
   * itself.
   */
  terms(own?: types.Census): types.ProjectTerms {
    return unwrap(this).terms(own === undefined ? undefined : expect.record(own, "own"));
  }

  /**
   * All that the findings of one document depend on, as plain data.
   * @param prose - That of its census.
   * @param isAdded - Whether its census was added, and so must not count for it.
   */
  counts(prose: readonly string[], isAdded: boolean): types.TermCount[] {
    return _ranges.returned(
      unwrap(this).counts(
        expect.list(prose, "prose", (item, label) => expect.string(item, label)),
        expect.boolean(isAdded, "isAdded"),
      ),
      (result) => {
        for (const item of result) _ranges.checkTermCount(item);
      },
    );
  }

  /** Those of these terms whose findings a further document could change. */
  unsettled(terms: readonly string[]): string[] {
    return unwrap(this).unsettled(expect.list(terms, "terms", (item, label) => expect.string(item, label)));
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/** A quick way to pass over the documents whose censuses cannot have any of some terms. */
export class TermSearch extends Wrapper<contract.TermSearch> {
  /** A search for terms of a census's prose. */
  static create(terms: readonly string[]): TermSearch {
    return _wrap(
      TermSearch,
      engine().TermSearch.create(expect.list(terms, "terms", (item, label) => expect.string(item, label))),
    );
  }

  /** Whether a document may bear on any of them. It is never false of one that does. */
  matches(text: string): boolean {
    return unwrap(this).matches(expect.string(text, "text"));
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
    return _attempt(() => _wrap(Speller, _settle(engine().Speller.open(expect.record(options, "options")))));
  }

  /** Opens a speller with a copy of `config`, over the user's configuration files. */
  static fromConfig(config: Config): Result<Speller> {
    return _attempt(() => _wrap(Speller, _settle(engine().Speller.fromConfig(unwrap(config)))));
  }

  /**
   * Opens a speller on a dictionary that is in memory, as in a browser.
   * @param dictionary - A Hunspell `.dic`, a compiled dictionary or a plain word list.
   * @param affix - The `.aff` of a Hunspell dictionary.
   */
  static fromBytes(dictionary: Uint8Array, affix?: Uint8Array, options: types.Options = {}): Result<Speller> {
    return _attempt(() =>
      _wrap(
        Speller,
        _settle(
          engine().Speller.fromBytes(
            expect.bytes(dictionary, "dictionary"),
            affix === undefined ? undefined : expect.bytes(affix, "affix"),
            expect.record(options, "options"),
          ),
        ),
      ),
    );
  }

  /** Whether a word is spelled correctly. */
  check(word: string): boolean {
    return unwrap(this).check(expect.string(word, "word"));
  }

  /** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
  suggest(word: string): string[] {
    return unwrap(this).suggest(expect.string(word, "word"));
  }

  /**
   * As `suggest`, in an order that also weighs the words around the misspelling. With no language
   * model for the language, it is the order of `suggest`.
   * @param before - The prose before the word. Only its last few words count.
   * @param after - The prose after it.
   */
  suggestInContext(word: string, before: string, after: string): string[] {
    return unwrap(this).suggestInContext(
      expect.string(word, "word"),
      expect.string(before, "before"),
      expect.string(after, "after"),
    );
  }

  /**
   * What `suggestInContext` gives, each with its probability. They add up to less than 1, since
   * the word that was meant may not be among them.
   * @param before - The prose before the word.
   * @param after - The prose after it.
   */
  suggestScored(word: string, before: string = "", after: string = ""): types.ScoredSuggestion[] {
    return unwrap(this).suggestScored(
      expect.string(word, "word"),
      expect.string(before, "before"),
      expect.string(after, "after"),
    );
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
    return _ranges.returned(unwrap(this).checkText(expect.string(text, "text")), (result) => {
      for (const item of result) _ranges.checkMisspelling(item);
    });
  }

  /** Adds a word to the personal list. It reaches the file when the lists are saved. */
  addToPersonal(word: string): Result<void> {
    return _attempt(() => _settle(unwrap(this).addToPersonal(expect.string(word, "word"))));
  }

  /** Accepts a word until the session is cleared. */
  addToSession(word: string): Result<void> {
    return _attempt(() => _settle(unwrap(this).addToSession(expect.string(word, "word"))));
  }

  /**
   * Adds names and terms to the session. Unlike the words of `addToSession`, they may have digits
   * and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
   */
  addTerms(terms: readonly string[]): Result<void> {
    return _attempt(() =>
      _settle(
        unwrap(this).addTerms(expect.list(terms, "terms", (item, label) => expect.string(item, label))),
      ),
    );
  }

  /** Forgets the session's words. */
  clearSession(): Result<void> {
    return _attempt(() => _settle(unwrap(this).clearSession()));
  }

  /** Remembers a correction, to be suggested first from now on. */
  storeReplacement(misspelling: string, correction: string): Result<void> {
    return _attempt(() =>
      _settle(
        unwrap(this).storeReplacement(
          expect.string(misspelling, "misspelling"),
          expect.string(correction, "correction"),
        ),
      ),
    );
  }

  /**
   * Saves the personal and replacement lists. Each file is merged, under a lock, with what others
   * have saved meanwhile, and replaced in one step.
   */
  saveAllWordLists(): Result<void> {
    return _attempt(() => _settle(unwrap(this).saveAllWordLists()));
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
    return _attempt(() => _settle(unwrap(this).mainWordList()));
  }

  /** The stored replacements, each misspelling with its correction. */
  replacementList(): types.StringPair[] {
    return unwrap(this).replacementList();
  }

  /** This speller's live configuration. */
  config(): Config {
    return new Config(WRAP, unwrap(this).config());
  }

  /**
   * The encoding that "none" stands for, which is the dictionary's 8-bit one if that is standard,
   * or else UTF-8.
   */
  dictionaryEncoding(): string {
    return unwrap(this).dictionaryEncoding();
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

/**
 * Makes a language model from text, for the key `language-model`. However much it is given, it
 * holds only so many n-grams, and forgets the rarest to make room.
 */
export class ModelTrainer extends Wrapper<contract.ModelTrainer> {
  /** A trainer that has seen no text. */
  static create(): ModelTrainer {
    return _wrap(ModelTrainer, engine().ModelTrainer.create());
  }

  /** Counts the next piece of prose, which ends where a word does. A blank line ends a sentence. */
  add(text: string): void {
    unwrap(this).add(expect.string(text, "text"));
  }

  /** How many words it has been given. */
  wordCount(): number {
    return unwrap(this).wordCount();
  }

  /** The bytes of the model's file. It fails if there has been no word. */
  model(): Result<Uint8Array> {
    return _attempt(() => _settle(unwrap(this).model()));
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/** Works on word lists with one language's affixes, sounds and alphabet. */
export class WordTools extends Wrapper<contract.WordTools> {
  /**
   * Tools for the language that `config` selects. If it has no dictionary yet, or `local-data-dir`
   * is set, the language comes from Aspell's `LANG.dat`.
   */
  static create(config: Config): Result<WordTools> {
    return _attempt(() => _wrap(WordTools, _settle(engine().WordTools.create(unwrap(config)))));
  }

  /**
   * Every word that an entry stands for.
   * @param limit - If not 0, a suffix that leaves this many letters as they are stays a flag.
   */
  expand(entry: string, limit: number = 0): string[] {
    return unwrap(this).expand(expect.string(entry, "entry"), expect.count(limit, "limit"));
  }

  /** Every entry that could stand for a word, whether or not its stem is a word. */
  munch(word: string): string[] {
    return unwrap(this).munch(expect.string(word, "word"));
  }

  /**
   * Few entries that stand for just these words.
   * @param keep - Whether a flag stays when other entries cover its words.
   */
  munchList(words: readonly string[], method: types.MunchMethod = "single", keep: boolean = false): string[] {
    return unwrap(this).munchList(
      expect.list(words, "words", (item, label) => expect.string(item, label)),
      expect.choice(method, "method", types.MUNCH_METHOD),
      expect.boolean(keep, "keep"),
    );
  }

  /**
   * Joins neighboring entries of one word, or of a word and its capitalized form, into one with
   * the flags of all.
   */
  combine(entries: readonly string[]): string[] {
    return unwrap(this).combine(expect.list(entries, "entries", (item, label) => expect.string(item, label)));
  }

  /**
   * The language's affix rules. They are its own file, or for a compiled dictionary a listing in
   * that format.
   */
  affixFile(): Result<Uint8Array> {
    return _attempt(() => _settle(unwrap(this).affixFile()));
  }

  /** The code for how a word sounds. */
  soundslike(word: string): string {
    return unwrap(this).soundslike(expect.string(word, "word"));
  }

  /** Weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say. */
  clean(entries: readonly string[]): Result<types.CleanedList> {
    return _attempt(() =>
      _settle(
        unwrap(this).clean(expect.list(entries, "entries", (item, label) => expect.string(item, label))),
      ),
    );
  }

  /** A compiled dictionary of the entries, for `master`, `extra-dicts` or `fromBytes`. */
  compile(entries: readonly string[]): Uint8Array {
    return unwrap(this).compile(expect.list(entries, "entries", (item, label) => expect.string(item, label)));
  }

  /** The encoding that "none" stands for. */
  dictionaryEncoding(): string {
    return unwrap(this).dictionaryEncoding();
  }

  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  legacyEncoding(): string {
    return unwrap(this).legacyEncoding();
  }

  /** The entries of the main dictionary. */
  entries(): string[] {
    return unwrap(this).entries();
  }

  /** Lets go of what this object holds. Using it afterwards throws. */
  [Symbol.dispose](): void {
    dispose(this);
  }
}

/**
 * Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
 * comment.
 */
export function parseSetting(line: string): types.SettingLine | undefined {
  return engine().parseSetting(expect.string(line, "line"));
}

/** The dictionaries that a speller with this config could open, by name. */
export function listDictionaries(config: Config): types.DictInfo[] {
  return _ranges.returned(engine().listDictionaries(unwrap(config)), (result) => {
    for (const item of result) _ranges.checkDictInfo(item);
  });
}

/** The speller modules. */
export function listModules(config: Config): types.ModuleInfo[] {
  return engine().listModules(unwrap(config));
}

/**
 * A replacement as it is written before some text. The dot that ends an abbreviation is left out
 * before one that ends the sentence. The cursor, the session and a review do this themselves.
 * @param after - What follows the word. Only its first character counts.
 */
export function fitReplacement(replacement: string, after: string): string {
  return engine().fitReplacement(expect.string(replacement, "replacement"), expect.string(after, "after"));
}

/** Adds a filter that the `filter` key can name from now on, and its options as keys. */
export function registerFilter(definition: types.FilterDefinition): Result<void> {
  return _attempt(() => _settle(engine().registerFilter(expect.record(definition, "definition"))));
}

/** The name and the description of each filter that this config can name. */
export function listFilters(config: Config): Result<types.StringPair[]> {
  return _attempt(() => _settle(engine().listFilters(unwrap(config))));
}

/** The name and the description of each mode that this config can name. */
export function listModes(config: Config): Result<types.StringPair[]> {
  return _attempt(() => _settle(engine().listModes(unwrap(config))));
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
