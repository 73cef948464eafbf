// Automatically generated file. Change the spec and regenerate.

import * as expect from "../../runtime/arguments.ts";
import type { Listener as _Listener, TaskOptions as _TaskOptions } from "../../runtime/events.ts";
import { attempt as _attempt } from "../../runtime/result.ts";
import { RemoteObject as _RemoteObject } from "../../runtime/worker/client.ts";
import type { Result } from "../typescript/errors.ts";
import type * as types from "../typescript/types.ts";
import { classes as _classes, client as _client } from "./client.ts";

/**
 * Values for the configuration keys. A speller's own config is live: a change takes effect at
 * once, or is refused.
 */
export class Config extends _RemoteObject {
  /** A config with every key at its default. */
  static create(): Promise<Config> {
    return _client.call("create", [], { on: "Config", hasObjects: true });
  }

  /** A copy that changes independently. */
  clone(): Promise<Config> {
    return _client.call("clone", [], { on: this, hasObjects: true });
  }

  /** Makes this a copy of `other`. */
  assign(other: Config): Promise<void> {
    return _client.call("assign", [other], { on: this, hasObjects: true });
  }

  /**
   * Sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
   * `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
   * list; `reset-` for any.
   */
  replace(key: string, value: string = ""): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("replace", [key, value], { on: this }));
  }

  /** Sets several keys. If one is refused, none is set. */
  apply(options: types.Options): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("apply", [options], { on: this }));
  }

  /** Puts a key back to its default. */
  remove(key: string): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("remove", [key], { on: this }));
  }

  /** Whether a key has been set. */
  have(key: string): Promise<boolean> {
    return _client.call("have", [key], { on: this });
  }

  /** The value of any key but a list, as text. */
  retrieve(key: string): Promise<Result<string>> {
    return _attempt(() => _client.call<string>("retrieve", [key], { on: this }));
  }

  /** The value of a boolean key. */
  retrieveBool(key: string): Promise<Result<boolean>> {
    return _attempt(() => _client.call<boolean>("retrieveBool", [key], { on: this }));
  }

  /** The value of an integer key. */
  retrieveInt(key: string): Promise<Result<number>> {
    return _attempt(() => _client.call<number>("retrieveInt", [key], { on: this }));
  }

  /** The items of a list key. */
  retrieveList(key: string): Promise<Result<string[]>> {
    return _attempt(() => _client.call<string[]>("retrieveList", [key], { on: this }));
  }

  /** A key's default, with its references to other keys filled in. */
  getDefault(key: string): Promise<Result<string>> {
    return _attempt(() => _client.call<string>("getDefault", [key], { on: this }));
  }

  /** The description of a key. */
  keyInfo(key: string): Promise<Result<types.KeyInfo>> {
    return _attempt(() => _client.call<types.KeyInfo>("keyInfo", [key], { on: this }));
  }

  /**
   * The description of every key.
   * @param includeExtra - Whether the keys of `setExtra` are included.
   */
  possibleElements(includeExtra: boolean = true): Promise<types.KeyInfo[]> {
    return _client.call("possibleElements", [includeExtra], { on: this });
  }

  /** The keys that have been set, and their values. */
  elements(): Promise<types.StringPair[]> {
    return _client.call("elements", [], { on: this });
  }

  /** Makes this config accept an application's own keys, in place of any that were given before. */
  setExtra(keys: readonly types.KeyInfo[]): Promise<void> {
    return _client.call("setExtra", [keys], { on: this });
  }

  /**
   * Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has been
   * set here. A speller does this by itself.
   */
  readSettings(): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("readSettings", [], { on: this }));
  }

  /** Sets the keys of a configuration file. */
  readFile(path: string): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("readFile", [path], { on: this }));
  }

  /** A message for each key that has been set but has no effect. */
  warnings(): Promise<string[]> {
    return _client.call("warnings", [], { on: this });
  }
}

/** Distinct strings, in the order in which they were added. */
export class StringList extends _RemoteObject {
  /** An empty list. */
  static create(): Promise<StringList> {
    return _client.call("create", [], { on: "StringList", hasObjects: true });
  }

  /** Whether it has no items. */
  empty(): Promise<boolean> {
    return _client.call("empty", [], { on: this });
  }

  /** The number of items. */
  size(): Promise<number> {
    return _client.call("size", [], { on: this });
  }

  /** The items, as they are now. */
  elements(): Promise<string[]> {
    return _client.call("elements", [], { on: this });
  }

  /** Adds an item. False if it was there already. */
  add(item: string): Promise<boolean> {
    return _client.call("add", [item], { on: this });
  }

  /** Removes an item. False if it was not there. */
  remove(item: string): Promise<boolean> {
    return _client.call("remove", [item], { on: this });
  }

  /** Whether it has an item. */
  contains(item: string): Promise<boolean> {
    return _client.call("contains", [item], { on: this });
  }

  /** Removes every item. */
  clear(): Promise<void> {
    return _client.call("clear", [], { on: this });
  }

  /** A copy that changes independently. */
  clone(): Promise<StringList> {
    return _client.call("clone", [], { on: this, hasObjects: true });
  }

  /** Makes this a copy of `other`. */
  assign(other: StringList): Promise<void> {
    return _client.call("assign", [other], { on: this, hasObjects: true });
  }
}

/** Strings by key, in the order in which they were added. `add` gives a key the empty string. */
export class StringMap extends _RemoteObject {
  /** An empty map. */
  static create(): Promise<StringMap> {
    return _client.call("create", [], { on: "StringMap", hasObjects: true });
  }

  /** Whether it has no items. */
  empty(): Promise<boolean> {
    return _client.call("empty", [], { on: this });
  }

  /** The number of items. */
  size(): Promise<number> {
    return _client.call("size", [], { on: this });
  }

  /** The items, as they are now. */
  elements(): Promise<types.StringPair[]> {
    return _client.call("elements", [], { on: this });
  }

  /** Adds an item. False if it was there already. */
  add(item: string): Promise<boolean> {
    return _client.call("add", [item], { on: this });
  }

  /** Removes an item. False if it was not there. */
  remove(item: string): Promise<boolean> {
    return _client.call("remove", [item], { on: this });
  }

  /** Whether it has an item. */
  contains(item: string): Promise<boolean> {
    return _client.call("contains", [item], { on: this });
  }

  /** Removes every item. */
  clear(): Promise<void> {
    return _client.call("clear", [], { on: this });
  }

  /** A copy that changes independently. */
  clone(): Promise<StringMap> {
    return _client.call("clone", [], { on: this, hasObjects: true });
  }

  /** Makes this a copy of `other`. */
  assign(other: StringMap): Promise<void> {
    return _client.call("assign", [other], { on: this, hasObjects: true });
  }

  /** Gives a new key its value. False, with nothing changed, if the key has one. */
  insert(key: string, value: string): Promise<boolean> {
    return _client.call("insert", [key, value], { on: this });
  }

  /** Gives a key its value, whether or not it has one. Always true. */
  replace(key: string, value: string): Promise<boolean> {
    return _client.call("replace", [key, value], { on: this });
  }

  /** The value of a key, if it has one. */
  lookup(key: string): Promise<string | undefined> {
    return _client.call("lookup", [key], { on: this });
  }
}

/**
 * Checks one document after another, each in pieces of whole lines. Filters keep their state
 * from one piece to the next, so the result does not depend on how the document is cut.
 */
export class DocumentChecker extends _RemoteObject {
  /** A checker that uses `speller` and follows its configuration. */
  static create(speller: Speller): Promise<Result<DocumentChecker>> {
    return _attempt(() =>
      _client.call<DocumentChecker>("create", [speller], { on: "DocumentChecker", hasObjects: true }),
    );
  }

  /**
   * A checker for one file. Unless `mode` is set, the file's name and start choose the mode. In
   * every mode, comments such as `spellwright:off` hide text.
   * @param path - Only its name counts. The file is not read.
   * @param start - The file's first few kilobytes, as text.
   */
  static forFile(speller: Speller, path: string, start: string): Promise<Result<DocumentChecker>> {
    return _attempt(() =>
      _client.call<DocumentChecker>("forFile", [speller, path, start], {
        on: "DocumentChecker",
        hasObjects: true,
      }),
    );
  }

  /**
   * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
   * start of the document.
   */
  check(text: string): Promise<types.Misspelling[]> {
    return _client.call("check", [text], { on: this });
  }

  /**
   * The misspelled words of the next piece, each with a line feed after it. It is faster than
   * `check`, since it finds no places. Its lines do not count toward those of a later `check`.
   */
  list(text: string): Promise<string> {
    return _client.call("list", [text], { on: this });
  }

  /**
   * As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a
   * string.
   */
  listUtf8(text: Uint8Array): Promise<Uint8Array> {
    return _client.call("listUtf8", [text], { on: this });
  }

  /** Every word of the next piece, correct or not. */
  checkWords(text: string): Promise<types.CheckedWord[]> {
    return _client.call("checkWords", [text], { on: this });
  }

  /** Starts a new document. */
  reset(): Promise<void> {
    return _client.call("reset", [], { on: this });
  }

  /** The name of the mode that it checks in. */
  mode(): Promise<string> {
    return _client.call("mode", [], { on: this });
  }

  /** A replacement as it must be written in this document's format, such as `R&amp;D` in HTML. */
  encode(word: string): Promise<string> {
    return _client.call("encode", [word], { on: this });
  }

  /**
   * As `encode`, for a known place in the last piece. That also settles what depends on the place,
   * such as an apostrophe in a program's string.
   */
  encodeAt(word: string, offset: number): Promise<string> {
    return _client.call("encodeAt", [word, offset], { on: this });
  }

  /** The next piece as the filters leave it, with spaces for what they hide, and escapes decoded. */
  filtered(text: string): Promise<string> {
    return _client.call("filtered", [text], { on: this });
  }
}

/**
 * Checks a document that comes in chunks, which may end anywhere: within a word, a line end or a
 * character. Offsets and lines count from the start of the document, so the result is that of
 * checking it whole.
 */
export class StreamChecker extends _RemoteObject {
  /** A checker that uses `speller` and follows its configuration. */
  static create(speller: Speller): Promise<Result<StreamChecker>> {
    return _attempt(() =>
      _client.call<StreamChecker>("create", [speller], { on: "StreamChecker", hasObjects: true }),
    );
  }

  /**
   * A checker whose mode is chosen as a document checker's is.
   * @param path - Only its name counts. The file is not read.
   * @param start - The file's first few kilobytes, if they are at hand.
   */
  static forFile(speller: Speller, path: string, start: string = ""): Promise<Result<StreamChecker>> {
    return _attempt(() =>
      _client.call<StreamChecker>("forFile", [speller, path, start], {
        on: "StreamChecker",
        hasObjects: true,
      }),
    );
  }

  /** The misspellings of the lines that this chunk completes. */
  write(text: string): Promise<types.Misspelling[]> {
    return _client.call("write", [text], { on: this });
  }

  /**
   * As `write`, for bytes. They are in the encoding of their byte-order mark, or else the
   * speller's `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary
   * data is an error.
   */
  writeBytes(chunk: Uint8Array): Promise<Result<types.Misspelling[]>> {
    return _attempt(() => _client.call<types.Misspelling[]>("writeBytes", [chunk], { on: this }));
  }

  /** The misspellings of the last line. What is written next begins a new document. */
  end(): Promise<Result<types.Misspelling[]>> {
    return _attempt(() => _client.call<types.Misspelling[]>("end", [], { on: this }));
  }
}

/**
 * A place in a document that is being edited, which moves from one misspelling to the next. It
 * reads the document in its speller's `mode`, and after an edit checks again only the lines that
 * the edit affects.
 */
export class DocumentCursor extends _RemoteObject {
  /** A cursor in an empty document. It follows the words and the configuration of `speller`. */
  static create(speller: Speller): Promise<DocumentCursor> {
    return _client.call("create", [speller], { on: "DocumentCursor", hasObjects: true });
  }

  /**
   * A cursor in an empty document, whose mode is chosen as a document checker's is.
   * @param path - Only its name counts. The file is not read.
   * @param start - The file's first few kilobytes, as text.
   */
  static forFile(speller: Speller, path: string, start: string): Promise<Result<DocumentCursor>> {
    return _attempt(() =>
      _client.call<DocumentCursor>("forFile", [speller, path, start], {
        on: "DocumentCursor",
        hasObjects: true,
      }),
    );
  }

  /** Takes a new document, and goes to its start. */
  setText(text: string): Promise<void> {
    return _client.call("setText", [text], { on: this });
  }

  /**
   * Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around it.
   * If the edit touches the current word, `next` looks at that word again.
   */
  edit(offset: number, length: number, text: string): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("edit", [offset, length, text], { on: this }));
  }

  /** Like `edit`, for an editor that knows only the whole new text. */
  update(text: string): Promise<void> {
    return _client.call("update", [text], { on: this });
  }

  /** The document, with every edit and replacement. */
  text(): Promise<string> {
    return _client.call("text", [], { on: this });
  }

  /**
   * Goes to the first misspelling after the current one, or else to the first that ends after the
   * position. If there is none, it goes to the end.
   */
  next(): Promise<types.Misspelling | undefined> {
    return _client.call("next", [], { on: this });
  }

  /**
   * Goes to the last misspelling that starts before the position. If there is none, it goes to the
   * start.
   */
  previous(): Promise<types.Misspelling | undefined> {
    return _client.call("previous", [], { on: this });
  }

  /** The misspelling that the cursor is on, unless it has since been edited or become correct. */
  current(): Promise<types.Misspelling | undefined> {
    return _client.call("current", [], { on: this });
  }

  /** Goes to the end of the current misspelling, and no further. */
  skip(): Promise<void> {
    return _client.call("skip", [], { on: this });
  }

  /** Goes to any place. The filters are there in the state that the text before it puts them in. */
  moveTo(offset: number): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("moveTo", [offset], { on: this }));
  }

  /** Where the cursor is. On a misspelling, that is its start. */
  position(): Promise<number> {
    return _client.call("position", [], { on: this });
  }

  /** Every misspelling of the document. The cursor does not move. */
  misspellings(): Promise<types.Misspelling[]> {
    return _client.call("misspellings", [], { on: this });
  }

  /** The misspellings that overlap a range, such as the part that is on the screen. */
  misspellingsIn(offset: number, length: number): Promise<types.Misspelling[]> {
    return _client.call("misspellingsIn", [offset, length], { on: this });
  }

  /**
   * Corrections for the current misspelling, the likeliest in its context first. None if there is
   * no such word.
   */
  suggestions(): Promise<string[]> {
    return _client.call("suggestions", [], { on: this });
  }

  /**
   * A range as the filters leave it, with spaces for what they hide and U+FFFC where code begins.
   * It is the context that `suggestInContext` takes.
   */
  prose(offset: number, length: number): Promise<string> {
    return _client.call("prose", [offset, length], { on: this });
  }

  /**
   * Replaces the current misspelling and goes to the end of the replacement. Returns that as it
   * was written, in the document's format.
   */
  replace(replacement: string): Promise<Result<string>> {
    return _attempt(() => _client.call<string>("replace", [replacement], { on: this }));
  }

  /**
   * Like `replace`, and also for each later misspelling of just the same letters. Returns how many
   * in all.
   */
  replaceAll(replacement: string): Promise<Result<number>> {
    return _attempt(() => _client.call<number>("replaceAll", [replacement], { on: this }));
  }

  /** Adds a word to its speller's personal list. */
  addToPersonal(word: string): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("addToPersonal", [word], { on: this }));
  }

  /** Adds a word to its speller's session list. */
  addToSession(word: string): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("addToSession", [word], { on: this }));
  }
}

/**
 * Keeps the spellers of an application in step. A personal word, a session word or a replacement
 * that one of them is given is known to all that have the same language, and to those that join
 * later.
 */
export class DictionaryManager extends _RemoteObject {
  /** A manager without spellers. */
  static create(): Promise<DictionaryManager> {
    return _client.call("create", [], { on: "DictionaryManager", hasObjects: true });
  }

  /**
   * Lets a speller join, bringing its session words and whatever it has not saved. It can be in
   * only one manager.
   */
  addSpeller(speller: Speller): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("addSpeller", [speller], { on: this, hasObjects: true }));
  }

  /** Lets a speller leave, with the words that it has learned. False if it was not here. */
  removeSpeller(speller: Speller): Promise<boolean> {
    return _client.call("removeSpeller", [speller], { on: this, hasObjects: true });
  }

  /** The number of spellers that are here. */
  spellerCount(): Promise<number> {
    return _client.call("spellerCount", [], { on: this });
  }

  /**
   * Saves the lists of every speller, and of those that left with something unsaved. If a file
   * fails, the rest are still saved, and the first error is returned.
   */
  saveAllWordLists(): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("saveAllWordLists", [], { on: this }));
  }
}

/**
 * Goes through a text, a list or a word, tells of each misspelling, and does what it is
 * answered. It has one task at a time.
 */
export class SpellSession extends _RemoteObject {
  /** A session that checks with `speller`. */
  static create(speller: Speller): Promise<SpellSession> {
    return _client.call("create", [speller], { on: "SpellSession", hasObjects: true });
  }

  /**
   * Loads what suggestions need, so that the first misspelling does not wait. The first check does
   * this if nothing has.
   */
  start(task: _TaskOptions = {}): Promise<Result<types.SpellSessionReadyEvent>> {
    return _attempt(() => _client.call<types.SpellSessionReadyEvent>("start", [], { on: this, task }));
  }

  /** Checks a document, read in the speller's `mode`. */
  checkText(text: string, task: _TaskOptions = {}): Promise<Result<types.SpellSessionDoneEvent>> {
    return _attempt(() => _client.call<types.SpellSessionDoneEvent>("checkText", [text], { on: this, task }));
  }

  /** Checks each word of a list as it stands, with no filter. */
  checkList(words: readonly string[], task: _TaskOptions = {}): Promise<Result<types.SpellSessionDoneEvent>> {
    return _attempt(() =>
      _client.call<types.SpellSessionDoneEvent>("checkList", [words], { on: this, task }),
    );
  }

  /** Checks one word, as a list of one. */
  checkWord(word: string, task: _TaskOptions = {}): Promise<Result<types.SpellSessionDoneEvent>> {
    return _attempt(() => _client.call<types.SpellSessionDoneEvent>("checkWord", [word], { on: this, task }));
  }

  /**
   * Answers the `misspelling` event that came last. If it fails, the word can be answered again. A
   * replacement is also stored, to be suggested first from now on.
   * @param replacement - For the two actions that replace.
   */
  answer(action: types.SpellAction, replacement: string = ""): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("answer", [action, replacement], { on: this }));
  }

  /** Sets how many percent lie between `progress` events, from 1 to 100. At first it is 10. */
  setProgressResolution(percent: number): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("setProgressResolution", [percent], { on: this }));
  }

  /**
   * The text of the latest check, with the corrections so far. For a list, the word that it has
   * come to.
   */
  text(): Promise<string> {
    return _client.call("text", [], { on: this });
  }

  /** Saves the speller's lists and closes the session. If saving fails, the session stays open. */
  shutDown(task: _TaskOptions = {}): Promise<Result<types.SpellSessionDeathEvent>> {
    return _attempt(() => _client.call<types.SpellSessionDeathEvent>("shutDown", [], { on: this, task }));
  }

  /**
   * Listens for one kind of event, and returns the function that stops listening. A task waits for
   * a listener's promise.
   */
  on<Kind extends Exclude<types.SpellSessionEvent["kind"], "working">>(
    kind: Kind,
    listener: _Listener<Extract<types.SpellSessionEvent, { kind: Kind }>>,
  ): () => void {
    return _client.listen(
      this,
      expect.choice<string>(kind, "kind", ["ready", "misspelling", "corrected", "progress", "done", "death"]),
      listener,
    );
  }
}

/**
 * Finds and corrects the slips of texts, and tells them from jargon. It follows the words of its
 * speller, and the keys of the section `lint`.
 */
export class Linter extends _RemoteObject {
  /** A linter that judges by `speller`. */
  static create(speller: Speller): Promise<Linter> {
    return _client.call("create", [speller], { on: "Linter", hasObjects: true });
  }

  /**
   * Has these words pass, whatever their capitals, and their possessives too. They are not
   * suggested. Of one with digits or hyphens, each run of letters passes by itself.
   */
  accept(words: readonly string[]): Promise<void> {
    return _client.call("accept", [words], { on: this });
  }

  /** Whether any correction in this language can be sure. That is so only for English. */
  canFix(): Promise<boolean> {
    return _client.call("canFix", [], { on: this });
  }

  /**
   * The findings of a text that stands alone.
   * @param path - A file's name, which chooses the mode. The file is not read. Without one it is
   * the speller's mode.
   */
  check(text: string, path?: string): Promise<types.Finding[]> {
    return _client.call("check", [text, path], { on: this });
  }

  /**
   * Makes the corrections that are safe to make unseen, as `lint --fix` does.
   * @param path - As for `check`.
   */
  correct(text: string, path?: string): Promise<types.CorrectedText> {
    return _client.call("correct", [text, path], { on: this });
  }

  /**
   * The best reading of a search query or a line of OCR. It joins, splits and mends words, and
   * leaves names alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
   */
  correctQuery(text: string): Promise<types.CorrectedQuery> {
    return _client.call("correctQuery", [text], { on: this });
  }

  /**
   * As `check`, for each of many texts.
   * @param path - It chooses the mode of them all.
   */
  checkMany(texts: readonly string[], path?: string): Promise<types.Finding[][]> {
    return _client.call("checkMany", [texts, path], { on: this });
  }

  /**
   * As `correct`, for each of many texts.
   * @param path - It chooses the mode of them all.
   */
  correctMany(texts: readonly string[], path?: string): Promise<types.CorrectedText[]> {
    return _client.call("correctMany", [texts, path], { on: this });
  }

  /** As `correctQuery`, for each of many texts. */
  correctQueries(texts: readonly string[]): Promise<types.CorrectedQuery[]> {
    return _client.call("correctQueries", [texts], { on: this });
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
    return _attempt(() => _client.call<types.Finding[][]>("checkLater", [texts, path], { on: this, task }));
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
      _client.call<types.CorrectedText[]>("correctLater", [texts, path], { on: this, task }),
    );
  }

  /** As `correctQueries`, but other calls go on between one text and the next. */
  correctQueriesLater(texts: readonly string[], task: _TaskOptions = {}): Promise<types.CorrectedQuery[]> {
    return _client.call("correctQueriesLater", [texts], { on: this, task });
  }
}

/**
 * The findings of a cursor's document: its misspellings, less the data, the code and the jargon
 * among them. It follows the cursor's edits, and reads again only the lines that they affect.
 */
export class Review extends _RemoteObject {
  /** A review by `linter`, which must have the same speller as `cursor`. */
  static create(linter: Linter, cursor: DocumentCursor): Promise<Result<Review>> {
    return _attempt(() =>
      _client.call<Review>("create", [linter, cursor], { on: "Review", hasObjects: true }),
    );
  }

  /** The text of the cursor's document, in which the findings have their places. */
  text(): Promise<string> {
    return _client.call("text", [], { on: this });
  }

  /** Why the document has no findings and no census, if that is so. */
  skipReason(): Promise<types.SkipReason | undefined> {
    return _client.call("skipReason", [], { on: this });
  }

  /** Whether a comment of the document, such as `spellwright:ignore WORD`, accepts this word. */
  ignores(word: string): Promise<boolean> {
    return _client.call("ignores", [word], { on: this });
  }

  /** What the document adds to the terms of its project. */
  census(): Promise<types.Census> {
    return _client.call("census", [], { on: this });
  }

  /** How many findings there could be, before the project's terms and the keys have ruled any out. */
  suspectCount(): Promise<number> {
    return _client.call("suspectCount", [], { on: this });
  }

  /**
   * The findings, in order, from the first that starts at `offset` or after it.
   * @param limit - The most to give.
   */
  findings(terms?: types.ProjectTerms, offset: number = 0, limit?: number): Promise<types.Finding[]> {
    return _client.call("findings", [terms, offset, limit], { on: this, hasObjects: true });
  }

  /**
   * Whether these words stand anywhere but in the document's prose, as they do in a link to a
   * heading.
   */
  refersTo(words: string): Promise<boolean> {
    return _client.call("refersTo", [words], { on: this });
  }

  /** Whether `report typos` would have this finding. */
  isLikelyTypo(finding: types.Finding): Promise<boolean> {
    return _client.call("isLikelyTypo", [finding], { on: this });
  }

  /** The ways to put a finding right, the likeliest in its context first. */
  corrections(finding: types.Finding): Promise<types.Correction[]> {
    return _client.call("corrections", [finding], { on: this });
  }

  /** The edit that puts a word of your choice in a finding's place, written as that place needs. */
  correctionTo(finding: types.Finding, word: string): Promise<types.Correction> {
    return _client.call("correctionTo", [finding, word], { on: this });
  }

  /**
   * The correction that is safe to make unseen, if there is one.
   * @param terms - Those of its project, whose other documents may have the word as a name, or
   * link to it.
   */
  fix(finding: types.Finding, terms?: types.ProjectTerms): Promise<types.Correction | undefined> {
    return _client.call("fix", [finding, terms], { on: this, hasObjects: true });
  }
}

/** The censuses of a project's documents, summed, from which the project's own terms are known. */
export class ProjectVocabulary extends _RemoteObject {
  /** The vocabulary of no document. */
  static create(): Promise<ProjectVocabulary> {
    return _client.call("create", [], { on: "ProjectVocabulary", hasObjects: true });
  }

  /** The part of another vocabulary that its `counts` gave, as in another thread. */
  static fromCounts(counts: readonly types.TermCount[]): Promise<ProjectVocabulary> {
    return _client.call("fromCounts", [counts], { on: "ProjectVocabulary", hasObjects: true });
  }

  /** Counts one more document. */
  add(census: types.Census): Promise<void> {
    return _client.call("add", [census], { on: this });
  }

  /** Takes back a census that was added, as when its document has changed. */
  remove(census: types.Census): Promise<void> {
    return _client.call("remove", [census], { on: this });
  }

  /**
   * What a review takes. It follows later changes of the vocabulary.
   * @param own - That of the document under review, if it was added. A document does not vouch for
   * itself.
   */
  terms(own?: types.Census): Promise<types.ProjectTerms> {
    return _client.call("terms", [own], { on: this, hasObjects: true });
  }

  /**
   * All that the findings of one document depend on, as plain data.
   * @param prose - That of its census.
   * @param isAdded - Whether its census was added, and so must not count for it.
   */
  counts(prose: readonly string[], isAdded: boolean): Promise<types.TermCount[]> {
    return _client.call("counts", [prose, isAdded], { on: this });
  }

  /** Those of these terms whose findings a further document could change. */
  unsettled(terms: readonly string[]): Promise<string[]> {
    return _client.call("unsettled", [terms], { on: this });
  }
}

/** A quick way to pass over the documents whose censuses cannot have any of some terms. */
export class TermSearch extends _RemoteObject {
  /** A search for terms of a census's prose. */
  static create(terms: readonly string[]): Promise<TermSearch> {
    return _client.call("create", [terms], { on: "TermSearch", hasObjects: true });
  }

  /** Whether a document may bear on any of them. It is never false of one that does. */
  matches(text: string): Promise<boolean> {
    return _client.call("matches", [text], { on: this });
  }
}

/**
 * Checks words against a main dictionary, a personal list and a session list, and suggests
 * corrections.
 */
export class Speller extends _RemoteObject {
  /** Opens a speller. The options go over the user's configuration files. */
  static open(options: types.Options = {}): Promise<Result<Speller>> {
    return _attempt(() => _client.call<Speller>("open", [options], { on: "Speller", hasObjects: true }));
  }

  /** Opens a speller with a copy of `config`, over the user's configuration files. */
  static fromConfig(config: Config): Promise<Result<Speller>> {
    return _attempt(() => _client.call<Speller>("fromConfig", [config], { on: "Speller", hasObjects: true }));
  }

  /**
   * Opens a speller on a dictionary that is in memory, as in a browser.
   * @param dictionary - A Hunspell `.dic`, a compiled dictionary or a plain word list.
   * @param affix - The `.aff` of a Hunspell dictionary.
   */
  static fromBytes(
    dictionary: Uint8Array,
    affix?: Uint8Array,
    options: types.Options = {},
  ): Promise<Result<Speller>> {
    return _attempt(() =>
      _client.call<Speller>("fromBytes", [dictionary, affix, options], { on: "Speller", hasObjects: true }),
    );
  }

  /** Whether a word is spelled correctly. */
  check(word: string): Promise<boolean> {
    return _client.call("check", [word], { on: this });
  }

  /** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
  suggest(word: string): Promise<string[]> {
    return _client.call("suggest", [word], { on: this });
  }

  /**
   * As `suggest`, in an order that also weighs the words around the misspelling. With no language
   * model for the language, it is the order of `suggest`.
   * @param before - The prose before the word. Only its last few words count.
   * @param after - The prose after it.
   */
  suggestInContext(word: string, before: string, after: string): Promise<string[]> {
    return _client.call("suggestInContext", [word, before, after], { on: this });
  }

  /**
   * What `suggestInContext` gives, each with its probability. They add up to less than 1, since
   * the word that was meant may not be among them.
   * @param before - The prose before the word.
   * @param after - The prose after it.
   */
  suggestScored(word: string, before: string = "", after: string = ""): Promise<types.ScoredSuggestion[]> {
    return _client.call("suggestScored", [word, before, after], { on: this });
  }

  /** Words that begin with `prefix`, the commonest first. */
  complete(prefix: string, limit: number = 10): Promise<string[]> {
    return _client.call("complete", [prefix, limit], { on: this });
  }

  /** The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes. */
  stem(word: string): Promise<string | undefined> {
    return _client.call("stem", [word], { on: this });
  }

  /**
   * Ways to read a word as an entry and an affix that the dictionary does not join, such as
   * `cat+ly`.
   */
  guess(word: string): Promise<string[]> {
    return _client.call("guess", [word], { on: this });
  }

  /** The misspellings of a whole document, read in the configured `mode`. */
  checkText(text: string): Promise<types.Misspelling[]> {
    return _client.call("checkText", [text], { on: this });
  }

  /** Adds a word to the personal list. It reaches the file when the lists are saved. */
  addToPersonal(word: string): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("addToPersonal", [word], { on: this }));
  }

  /** Accepts a word until the session is cleared. */
  addToSession(word: string): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("addToSession", [word], { on: this }));
  }

  /**
   * Adds names and terms to the session. Unlike the words of `addToSession`, they may have digits
   * and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
   */
  addTerms(terms: readonly string[]): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("addTerms", [terms], { on: this }));
  }

  /** Forgets the session's words. */
  clearSession(): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("clearSession", [], { on: this }));
  }

  /** Remembers a correction, to be suggested first from now on. */
  storeReplacement(misspelling: string, correction: string): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("storeReplacement", [misspelling, correction], { on: this }));
  }

  /**
   * Saves the personal and replacement lists. Each file is merged, under a lock, with what others
   * have saved meanwhile, and replaced in one step.
   */
  saveAllWordLists(): Promise<Result<void>> {
    return _attempt(() => _client.call<void>("saveAllWordLists", [], { on: this }));
  }

  /** The personal words, saved or not. */
  personalWordList(): Promise<string[]> {
    return _client.call("personalWordList", [], { on: this });
  }

  /** The session's words. */
  sessionWordList(): Promise<string[]> {
    return _client.call("sessionWordList", [], { on: this });
  }

  /** Every form of every word of the main dictionary, but for compounds. */
  mainWordList(): Promise<Result<string[]>> {
    return _attempt(() => _client.call<string[]>("mainWordList", [], { on: this }));
  }

  /** The stored replacements, each misspelling with its correction. */
  replacementList(): Promise<types.StringPair[]> {
    return _client.call("replacementList", [], { on: this });
  }

  /** This speller's live configuration. */
  config(): Promise<Config> {
    return _client.call("config", [], { on: this, hasObjects: true });
  }

  /**
   * The encoding that "none" stands for, which is the dictionary's 8-bit one if that is standard,
   * or else UTF-8.
   */
  dictionaryEncoding(): Promise<string> {
    return _client.call("dictionaryEncoding", [], { on: this });
  }

  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  legacyEncoding(): Promise<string> {
    return _client.call("legacyEncoding", [], { on: this });
  }
}

/**
 * Makes a language model from text, for the key `language-model`. However much it is given, it
 * holds only so many n-grams, and forgets the rarest to make room.
 */
export class ModelTrainer extends _RemoteObject {
  /** A trainer that has seen no text. */
  static create(): Promise<ModelTrainer> {
    return _client.call("create", [], { on: "ModelTrainer", hasObjects: true });
  }

  /** Counts the next piece of prose, which ends where a word does. A blank line ends a sentence. */
  add(text: string): Promise<void> {
    return _client.call("add", [text], { on: this });
  }

  /** How many words it has been given. */
  wordCount(): Promise<number> {
    return _client.call("wordCount", [], { on: this });
  }

  /** The bytes of the model's file. It fails if there has been no word. */
  model(): Promise<Result<Uint8Array>> {
    return _attempt(() => _client.call<Uint8Array>("model", [], { on: this }));
  }
}

/** Works on word lists with one language's affixes, sounds and alphabet. */
export class WordTools extends _RemoteObject {
  /**
   * Tools for the language that `config` selects. If it has no dictionary yet, or `local-data-dir`
   * is set, the language comes from Aspell's `LANG.dat`.
   */
  static create(config: Config): Promise<Result<WordTools>> {
    return _attempt(() => _client.call<WordTools>("create", [config], { on: "WordTools", hasObjects: true }));
  }

  /**
   * Every word that an entry stands for.
   * @param limit - If not 0, a suffix that leaves this many letters as they are stays a flag.
   */
  expand(entry: string, limit: number = 0): Promise<string[]> {
    return _client.call("expand", [entry, limit], { on: this });
  }

  /** Every entry that could stand for a word, whether or not its stem is a word. */
  munch(word: string): Promise<string[]> {
    return _client.call("munch", [word], { on: this });
  }

  /**
   * Few entries that stand for just these words.
   * @param keep - Whether a flag stays when other entries cover its words.
   */
  munchList(
    words: readonly string[],
    method: types.MunchMethod = "single",
    keep: boolean = false,
  ): Promise<string[]> {
    return _client.call("munchList", [words, method, keep], { on: this });
  }

  /**
   * Joins neighboring entries of one word, or of a word and its capitalized form, into one with
   * the flags of all.
   */
  combine(entries: readonly string[]): Promise<string[]> {
    return _client.call("combine", [entries], { on: this });
  }

  /**
   * The language's affix rules. They are its own file, or for a compiled dictionary a listing in
   * that format.
   */
  affixFile(): Promise<Result<Uint8Array>> {
    return _attempt(() => _client.call<Uint8Array>("affixFile", [], { on: this }));
  }

  /** The code for how a word sounds. */
  soundslike(word: string): Promise<string> {
    return _client.call("soundslike", [word], { on: this });
  }

  /** Weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say. */
  clean(entries: readonly string[]): Promise<Result<types.CleanedList>> {
    return _attempt(() => _client.call<types.CleanedList>("clean", [entries], { on: this }));
  }

  /** A compiled dictionary of the entries, for `master`, `extra-dicts` or `fromBytes`. */
  compile(entries: readonly string[]): Promise<Uint8Array> {
    return _client.call("compile", [entries], { on: this });
  }

  /** The encoding that "none" stands for. */
  dictionaryEncoding(): Promise<string> {
    return _client.call("dictionaryEncoding", [], { on: this });
  }

  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  legacyEncoding(): Promise<string> {
    return _client.call("legacyEncoding", [], { on: this });
  }

  /** The entries of the main dictionary. */
  entries(): Promise<string[]> {
    return _client.call("entries", [], { on: this });
  }
}

/**
 * Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
 * comment.
 */
export function parseSetting(line: string): Promise<types.SettingLine | undefined> {
  return _client.call("parseSetting", [line]);
}

/** The dictionaries that a speller with this config could open, by name. */
export function listDictionaries(config: Config): Promise<types.DictInfo[]> {
  return _client.call("listDictionaries", [config], { hasObjects: true });
}

/** The speller modules. */
export function listModules(config: Config): Promise<types.ModuleInfo[]> {
  return _client.call("listModules", [config], { hasObjects: true });
}

/**
 * A replacement as it is written before some text. The dot that ends an abbreviation is left out
 * before one that ends the sentence. The cursor, the session and a review do this themselves.
 * @param after - What follows the word. Only its first character counts.
 */
export function fitReplacement(replacement: string, after: string): Promise<string> {
  return _client.call("fitReplacement", [replacement, after]);
}

/** Adds a filter that the `filter` key can name from now on, and its options as keys. */
export function registerFilter(definition: types.FilterDefinition): Promise<Result<void>> {
  return _attempt(() => _client.call<void>("registerFilter", [definition], { hasObjects: true }));
}

/** The name and the description of each filter that this config can name. */
export function listFilters(config: Config): Promise<Result<types.StringPair[]>> {
  return _attempt(() => _client.call<types.StringPair[]>("listFilters", [config], { hasObjects: true }));
}

/** The name and the description of each mode that this config can name. */
export function listModes(config: Config): Promise<Result<types.StringPair[]>> {
  return _attempt(() => _client.call<types.StringPair[]>("listModes", [config], { hasObjects: true }));
}

/** The version of Aspell that this library stands in for, and then its own. */
export function versionString(): Promise<string> {
  return _client.call("versionString", []);
}

/**
 * Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
 * spellers are not affected. False if there is no cache of that name.
 * @param which - `dictionary`, `language`, `keyboard`, `encode` or `decode`. All of them when
 * omitted.
 */
export function resetCache(which?: string): Promise<boolean> {
  return _client.call("resetCache", [which]);
}

Object.assign(_classes, {
  Config,
  StringList,
  StringMap,
  DocumentChecker,
  StreamChecker,
  DocumentCursor,
  DictionaryManager,
  SpellSession,
  Linter,
  Review,
  ProjectVocabulary,
  TermSearch,
  Speller,
  ModelTrainer,
  WordTools,
});
