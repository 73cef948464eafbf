// Automatically generated file. Change the spec and regenerate.

import type { WholeSignal as _AbortSignal } from "../../runtime/arguments.ts";
import type { Implementation } from "../../runtime/wrapper.ts";
import type { Result } from "./errors.ts";
import type * as types from "./types.ts";

/**
 * Values for the configuration keys. A speller's own config is live: a change takes effect at
 * once, or is refused.
 */
export interface Config extends Implementation {
  /** A copy that changes independently. */
  clone(): Config;
  /** Makes this a copy of `other`. */
  assign(other: Config): void;
  /**
   * Sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
   * `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
   * list; `reset-` for any.
   */
  replace(key: string, value: string): void | Result<void>;
  /** Sets several keys. If one is refused, none is set. */
  apply(options: types.Options): void | Result<void>;
  /** Puts a key back to its default. */
  remove(key: string): void | Result<void>;
  /** Whether a key has been set. */
  have(key: string): boolean;
  /** The value of any key but a list, as text. */
  retrieve(key: string): string | Result<string>;
  /** The value of a boolean key. */
  retrieveBool(key: string): boolean | Result<boolean>;
  /** The value of an integer key. */
  retrieveInt(key: string): number | Result<number>;
  /** The items of a list key. */
  retrieveList(key: string): string[] | Result<string[]>;
  /** A key's default, with its references to other keys filled in. */
  getDefault(key: string): string | Result<string>;
  /** The description of a key. */
  keyInfo(key: string): types.KeyInfo | Result<types.KeyInfo>;
  /**
   * The description of every key.
   * @param includeExtra - Whether the keys of `setExtra` are included.
   */
  possibleElements(includeExtra: boolean): types.KeyInfo[];
  /** The keys that have been set, and their values. */
  elements(): types.StringPair[];
  /** Makes this config accept an application's own keys, in place of any that were given before. */
  setExtra(keys: readonly types.KeyInfo[]): void;
  /**
   * Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has been
   * set here. A speller does this by itself.
   */
  readSettings(): void | Result<void>;
  /** Sets the keys of a configuration file. */
  readFile(path: string): void | Result<void>;
  /** A message for each key that has been set but has no effect. */
  warnings(): string[];
}

export interface ConfigConstructors {
  /** A config with every key at its default. */
  create(): Config;
}

/** A string list or a string map. */
export interface MutableContainer extends Implementation {
  /** Adds an item. False if it was there already. */
  add(item: string): boolean;
  /** Removes an item. False if it was not there. */
  remove(item: string): boolean;
  /** Whether it has an item. */
  contains(item: string): boolean;
  /** Removes every item. */
  clear(): void;
}

/** Distinct strings, in the order in which they were added. */
export interface StringList extends Implementation {
  /** Whether it has no items. */
  empty(): boolean;
  /** The number of items. */
  size(): number;
  /** The items, as they are now. */
  elements(): string[];
  /** Adds an item. False if it was there already. */
  add(item: string): boolean;
  /** Removes an item. False if it was not there. */
  remove(item: string): boolean;
  /** Whether it has an item. */
  contains(item: string): boolean;
  /** Removes every item. */
  clear(): void;
  /** A copy that changes independently. */
  clone(): StringList;
  /** Makes this a copy of `other`. */
  assign(other: StringList): void;
}

export interface StringListConstructors {
  /** An empty list. */
  create(): StringList;
}

/** Strings by key, in the order in which they were added. `add` gives a key the empty string. */
export interface StringMap extends Implementation {
  /** Whether it has no items. */
  empty(): boolean;
  /** The number of items. */
  size(): number;
  /** The items, as they are now. */
  elements(): types.StringPair[];
  /** Adds an item. False if it was there already. */
  add(item: string): boolean;
  /** Removes an item. False if it was not there. */
  remove(item: string): boolean;
  /** Whether it has an item. */
  contains(item: string): boolean;
  /** Removes every item. */
  clear(): void;
  /** A copy that changes independently. */
  clone(): StringMap;
  /** Makes this a copy of `other`. */
  assign(other: StringMap): void;
  /** Gives a new key its value. False, with nothing changed, if the key has one. */
  insert(key: string, value: string): boolean;
  /** Gives a key its value, whether or not it has one. Always true. */
  replace(key: string, value: string): boolean;
  /** The value of a key, if it has one. */
  lookup(key: string): string | undefined;
}

export interface StringMapConstructors {
  /** An empty map. */
  create(): StringMap;
}

/** The filters of a document checker. As in Aspell, nothing can be asked of it. */
export interface Filter extends Implementation {}

/**
 * Checks one document after another, each in pieces of whole lines. Filters keep their state
 * from one piece to the next, so the result does not depend on how the document is cut.
 */
export interface DocumentChecker extends Implementation {
  /**
   * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
   * start of the document.
   */
  check(text: string): types.Misspelling[];
  /**
   * The misspelled words of the next piece, each with a line feed after it. It is faster than
   * `check`, since it finds no places. Its lines do not count toward those of a later `check`.
   */
  list(text: string): string;
  /**
   * As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a
   * string.
   */
  listUtf8(text: Uint8Array): Uint8Array;
  /** Every word of the next piece, correct or not. */
  checkWords(text: string): types.CheckedWord[];
  /** Starts a new document. */
  reset(): void;
  /** The name of the mode that it checks in. */
  mode(): string;
  /** A replacement as it must be written in this document's format, such as `R&amp;D` in HTML. */
  encode(word: string): string;
  /**
   * As `encode`, for a known place in the last piece. That also settles what depends on the place,
   * such as an apostrophe in a program's string.
   */
  encodeAt(word: string, offset: number): string;
  /** The next piece as the filters leave it, with spaces for what they hide, and escapes decoded. */
  filtered(text: string): string;
  /** Takes the next piece, for `next_misspelling` to go through. */
  process(text: string): void;
  /** The next misspelling of the piece. A word that was added meanwhile is passed over. */
  nextMisspelling(): types.Token | undefined;
  /** This checker's filters. */
  filter(): Filter;
  /** The piece that was last processed. */
  text(): string;
  /** The encoding of its speller. */
  encoding(): string;
  /** The fallback encoding of its speller. */
  fallbackEncoding(): string | undefined;
}

export interface DocumentCheckerConstructors {
  /** A checker that uses `speller` and follows its configuration. */
  create(speller: Speller): DocumentChecker | Result<DocumentChecker>;
  /**
   * A checker for one file. Unless `mode` is set, the file's name and start choose the mode. In
   * every mode, comments such as `spellwright:off` hide text.
   * @param path - Only its name counts. The file is not read.
   * @param start - The file's first few kilobytes, as text.
   */
  forFile(speller: Speller, path: string, start: string): DocumentChecker | Result<DocumentChecker>;
}

/**
 * Checks a document that comes in chunks, which may end anywhere: within a word, a line end or a
 * character. Offsets and lines count from the start of the document, so the result is that of
 * checking it whole.
 */
export interface StreamChecker extends Implementation {
  /** The misspellings of the lines that this chunk completes. */
  write(text: string): types.Misspelling[];
  /**
   * As `write`, for bytes. They are in the encoding of their byte-order mark, or else the
   * speller's `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary
   * data is an error.
   */
  writeBytes(chunk: Uint8Array): types.Misspelling[] | Result<types.Misspelling[]>;
  /** The misspellings of the last line. What is written next begins a new document. */
  end(): types.Misspelling[] | Result<types.Misspelling[]>;
  /** The lines that were last completed. */
  text(): string;
  /** The size of all the lines before those. */
  textStart(): number[];
}

export interface StreamCheckerConstructors {
  /** A checker that uses `speller` and follows its configuration. */
  create(speller: Speller): StreamChecker | Result<StreamChecker>;
  /**
   * A checker whose mode is chosen as a document checker's is.
   * @param path - Only its name counts. The file is not read.
   * @param start - The file's first few kilobytes, if they are at hand.
   */
  forFile(speller: Speller, path: string, start: string): StreamChecker | Result<StreamChecker>;
}

/**
 * A place in a document that is being edited, which moves from one misspelling to the next. It
 * reads the document in its speller's `mode`, and after an edit checks again only the lines that
 * the edit affects.
 */
export interface DocumentCursor extends Implementation {
  /** Takes a new document, and goes to its start. */
  setText(text: string): void;
  /**
   * Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around it.
   * If the edit touches the current word, `next` looks at that word again.
   */
  edit(offset: number, length: number, text: string): void | Result<void>;
  /** Like `edit`, for an editor that knows only the whole new text. */
  update(text: string): void;
  /** The document, with every edit and replacement. */
  text(): string;
  /**
   * Goes to the first misspelling after the current one, or else to the first that ends after the
   * position. If there is none, it goes to the end.
   */
  next(): types.Misspelling | undefined;
  /**
   * Goes to the last misspelling that starts before the position. If there is none, it goes to the
   * start.
   */
  previous(): types.Misspelling | undefined;
  /** The misspelling that the cursor is on, unless it has since been edited or become correct. */
  current(): types.Misspelling | undefined;
  /** Goes to the end of the current misspelling, and no further. */
  skip(): void;
  /** Goes to any place. The filters are there in the state that the text before it puts them in. */
  moveTo(offset: number): void | Result<void>;
  /** Where the cursor is. On a misspelling, that is its start. */
  position(): number;
  /** Every misspelling of the document. The cursor does not move. */
  misspellings(): types.Misspelling[];
  /** The misspellings that overlap a range, such as the part that is on the screen. */
  misspellingsIn(offset: number, length: number): types.Misspelling[];
  /**
   * Corrections for the current misspelling, the likeliest in its context first. None if there is
   * no such word.
   */
  suggestions(): string[];
  /**
   * A range as the filters leave it, with spaces for what they hide and U+FFFC where code begins.
   * It is the context that `suggestInContext` takes.
   */
  prose(offset: number, length: number): string;
  /**
   * Replaces the current misspelling and goes to the end of the replacement. Returns that as it
   * was written, in the document's format.
   */
  replace(replacement: string): string | Result<string>;
  /**
   * Like `replace`, and also for each later misspelling of just the same letters. Returns how many
   * in all.
   */
  replaceAll(replacement: string): number | Result<number>;
  /** Adds a word to its speller's personal list. */
  addToPersonal(word: string): void | Result<void>;
  /** Adds a word to its speller's session list. */
  addToSession(word: string): void | Result<void>;
  /** The encoding of its speller. */
  encoding(): string;
  /** The fallback encoding of its speller. */
  fallbackEncoding(): string | undefined;
}

export interface DocumentCursorConstructors {
  /** A cursor in an empty document. It follows the words and the configuration of `speller`. */
  create(speller: Speller): DocumentCursor;
  /**
   * A cursor in an empty document, whose mode is chosen as a document checker's is.
   * @param path - Only its name counts. The file is not read.
   * @param start - The file's first few kilobytes, as text.
   */
  forFile(speller: Speller, path: string, start: string): DocumentCursor | Result<DocumentCursor>;
}

/**
 * Keeps the spellers of an application in step. A personal word, a session word or a replacement
 * that one of them is given is known to all that have the same language, and to those that join
 * later.
 */
export interface DictionaryManager extends Implementation {
  /**
   * Lets a speller join, bringing its session words and whatever it has not saved. It can be in
   * only one manager.
   */
  addSpeller(speller: Speller): void | Result<void>;
  /** Lets a speller leave, with the words that it has learned. False if it was not here. */
  removeSpeller(speller: Speller): boolean;
  /** The number of spellers that are here. */
  spellerCount(): number;
  /**
   * Saves the lists of every speller, and of those that left with something unsaved. If a file
   * fails, the rest are still saved, and the first error is returned.
   */
  saveAllWordLists(): void | Result<void>;
}

export interface DictionaryManagerConstructors {
  /** A manager without spellers. */
  create(): DictionaryManager;
}

/**
 * Goes through a text, a list or a word, tells of each misspelling, and does what it is
 * answered. It has one task at a time.
 */
export interface SpellSession extends Implementation {
  /**
   * Loads what suggestions need, so that the first misspelling does not wait. The first check does
   * this if nothing has.
   */
  start(): void | Result<void>;
  /** Checks a document, read in the speller's `mode`. */
  checkText(text: string): void | Result<void>;
  /** Checks each word of a list as it stands, with no filter. */
  checkList(words: readonly string[]): void | Result<void>;
  /** Checks one word, as a list of one. */
  checkWord(word: string): void | Result<void>;
  /**
   * Answers the `misspelling` event that came last. If it fails, the word can be answered again. A
   * replacement is also stored, to be suggested first from now on.
   * @param replacement - For the two actions that replace.
   */
  answer(action: types.SpellAction, replacement: string): void | Result<void>;
  /** Sets how many percent lie between `progress` events, from 1 to 100. At first it is 10. */
  setProgressResolution(percent: number): void | Result<void>;
  /**
   * The text of the latest check, with the corrections so far. For a list, the word that it has
   * come to.
   */
  text(): string;
  /** Saves the speller's lists and closes the session. If saving fails, the session stays open. */
  shutDown(): void | Result<void>;
  /** The encoding of its speller. */
  encoding(): string;
  /** The fallback encoding of its speller. */
  fallbackEncoding(): string | undefined;
  /**
   * Does a little of the current task and says what happened. There is no event when no task is
   * under way.
   */
  nextEvent(): types.SpellSessionEvent | undefined;
  /** Cancels the current task. Its last event still follows. */
  cancel(): void;
}

export interface SpellSessionConstructors {
  /** A session that checks with `speller`. */
  create(speller: Speller): SpellSession;
}

/**
 * Finds and corrects the slips of texts, and tells them from jargon. It follows the words of its
 * speller, and the keys of the section `lint`.
 */
export interface Linter extends Implementation {
  /**
   * Has these words pass, whatever their capitals, and their possessives too. They are not
   * suggested. Of one with digits or hyphens, each run of letters passes by itself.
   */
  accept(words: readonly string[]): void;
  /** Whether any correction in this language can be sure. That is so only for English. */
  canFix(): boolean;
  /**
   * The findings of a text that stands alone.
   * @param path - A file's name, which chooses the mode. The file is not read. Without one it is
   * the speller's mode.
   */
  check(text: string, path: string | undefined): types.Finding[];
  /**
   * Makes the corrections that are safe to make unseen, as `lint --fix` does.
   * @param path - As for `check`.
   */
  correct(text: string, path: string | undefined): types.CorrectedText;
  /**
   * The best reading of a search query or a line of OCR. It joins, splits and mends words, and
   * leaves names alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
   */
  correctQuery(text: string): types.CorrectedQuery;
  /**
   * As `check`, for each of many texts.
   * @param path - It chooses the mode of them all.
   */
  checkMany(texts: readonly string[], path: string | undefined): types.Finding[][];
  /**
   * As `correct`, for each of many texts.
   * @param path - It chooses the mode of them all.
   */
  correctMany(texts: readonly string[], path: string | undefined): types.CorrectedText[];
  /** As `correctQuery`, for each of many texts. */
  correctQueries(texts: readonly string[]): types.CorrectedQuery[];
  /**
   * As `checkMany`, but other calls go on between one text and the next. It refuses a registered
   * filter.
   * @param path - It chooses the mode of them all.
   */
  checkLater(
    texts: readonly string[],
    path: string | undefined,
    signal: _AbortSignal,
  ): Promise<types.Finding[][] | Result<types.Finding[][]>>;
  /**
   * As `correctMany`, but other calls go on between one text and the next. It refuses a registered
   * filter.
   * @param path - It chooses the mode of them all.
   */
  correctLater(
    texts: readonly string[],
    path: string | undefined,
    signal: _AbortSignal,
  ): Promise<types.CorrectedText[] | Result<types.CorrectedText[]>>;
  /** As `correctQueries`, but other calls go on between one text and the next. */
  correctQueriesLater(texts: readonly string[], signal: _AbortSignal): Promise<types.CorrectedQuery[]>;
  /** The encoding of its speller. */
  encoding(): string;
  /** The fallback encoding of its speller. */
  fallbackEncoding(): string | undefined;
}

export interface LinterConstructors {
  /** A linter that judges by `speller`. */
  create(speller: Speller): Linter;
}

/**
 * The findings of a cursor's document: its misspellings, less the data, the code and the jargon
 * among them. It follows the cursor's edits, and reads again only the lines that they affect.
 */
export interface Review extends Implementation {
  /** The text of the cursor's document, in which the findings have their places. */
  text(): string;
  /** Why the document has no findings and no census, if that is so. */
  skipReason(): types.SkipReason | undefined;
  /** Whether a comment of the document, such as `spellwright:ignore WORD`, accepts this word. */
  ignores(word: string): boolean;
  /** What the document adds to the terms of its project. */
  census(): types.Census;
  /** How many findings there could be, before the project's terms and the keys have ruled any out. */
  suspectCount(): number;
  /**
   * The findings, in order, from the first that starts at `offset` or after it.
   * @param limit - The most to give.
   */
  findings(terms: types.ProjectTerms | undefined, offset: number, limit: number | undefined): types.Finding[];
  /**
   * Whether these words stand anywhere but in the document's prose, as they do in a link to a
   * heading.
   */
  refersTo(words: string): boolean;
  /** Whether `report typos` would have this finding. */
  isLikelyTypo(finding: types.Finding): boolean;
  /** The ways to put a finding right, the likeliest in its context first. */
  corrections(finding: types.Finding): types.Correction[];
  /** The edit that puts a word of your choice in a finding's place, written as that place needs. */
  correctionTo(finding: types.Finding, word: string): types.Correction;
  /**
   * The correction that is safe to make unseen, if there is one.
   * @param terms - Those of its project, whose other documents may have the word as a name, or
   * link to it.
   */
  fix(finding: types.Finding, terms: types.ProjectTerms | undefined): types.Correction | undefined;
  /** The encoding of its speller. For text that is not UTF-8, the key `encoding` must be set. */
  encoding(): string;
}

export interface ReviewConstructors {
  /** A review by `linter`, which must have the same speller as `cursor`. */
  create(linter: Linter, cursor: DocumentCursor): Review | Result<Review>;
}

/** The censuses of a project's documents, summed, from which the project's own terms are known. */
export interface ProjectVocabulary extends Implementation {
  /** Counts one more document. */
  add(census: types.Census): void;
  /** Takes back a census that was added, as when its document has changed. */
  remove(census: types.Census): void;
  /**
   * What a review takes. It follows later changes of the vocabulary.
   * @param own - That of the document under review, if it was added. A document does not vouch for
   * itself.
   */
  terms(own: types.Census | undefined): types.ProjectTerms;
  /**
   * All that the findings of one document depend on, as plain data.
   * @param prose - That of its census.
   * @param isAdded - Whether its census was added, and so must not count for it.
   */
  counts(prose: readonly string[], isAdded: boolean): types.TermCount[];
  /** Those of these terms whose findings a further document could change. */
  unsettled(terms: readonly string[]): string[];
}

export interface ProjectVocabularyConstructors {
  /** The vocabulary of no document. */
  create(): ProjectVocabulary;
  /** The part of another vocabulary that its `counts` gave, as in another thread. */
  fromCounts(counts: readonly types.TermCount[]): ProjectVocabulary;
}

/** A quick way to pass over the documents whose censuses cannot have any of some terms. */
export interface TermSearch extends Implementation {
  /** Whether a document may bear on any of them. It is never false of one that does. */
  matches(text: string): boolean;
}

export interface TermSearchConstructors {
  /** A search for terms of a census's prose. */
  create(terms: readonly string[]): TermSearch;
}

/**
 * Checks words against a main dictionary, a personal list and a session list, and suggests
 * corrections.
 */
export interface Speller extends Implementation {
  /** Whether a word is spelled correctly. */
  check(word: string): boolean;
  /**
   * A table of the answers of `check`, for the C library's own use. Only the built-in dictionaries
   * have one.
   */
  knownWords(): Uint8Array;
  /** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
  suggest(word: string): string[];
  /**
   * As `suggest`, in an order that also weighs the words around the misspelling. With no language
   * model for the language, it is the order of `suggest`.
   * @param before - The prose before the word. Only its last few words count.
   * @param after - The prose after it.
   */
  suggestInContext(word: string, before: string, after: string): string[];
  /**
   * What `suggestInContext` gives, each with its probability. They add up to less than 1, since
   * the word that was meant may not be among them.
   * @param before - The prose before the word.
   * @param after - The prose after it.
   */
  suggestScored(word: string, before: string, after: string): types.ScoredSuggestion[];
  /** Words that begin with `prefix`, the commonest first. */
  complete(prefix: string, limit: number): string[];
  /** The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes. */
  stem(word: string): string | undefined;
  /**
   * Ways to read a word as an entry and an affix that the dictionary does not join, such as
   * `cat+ly`.
   */
  guess(word: string): string[];
  /** The misspellings of a whole document, read in the configured `mode`. */
  checkText(text: string): types.Misspelling[];
  /** Adds a word to the personal list. It reaches the file when the lists are saved. */
  addToPersonal(word: string): void | Result<void>;
  /** Accepts a word until the session is cleared. */
  addToSession(word: string): void | Result<void>;
  /**
   * Adds names and terms to the session. Unlike the words of `addToSession`, they may have digits
   * and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
   */
  addTerms(terms: readonly string[]): void | Result<void>;
  /** Forgets the session's words. */
  clearSession(): void | Result<void>;
  /** Remembers a correction, to be suggested first from now on. */
  storeReplacement(misspelling: string, correction: string): void | Result<void>;
  /**
   * Saves the personal and replacement lists. Each file is merged, under a lock, with what others
   * have saved meanwhile, and replaced in one step.
   */
  saveAllWordLists(): void | Result<void>;
  /** The personal words, saved or not. */
  personalWordList(): string[];
  /** The session's words. */
  sessionWordList(): string[];
  /** Every form of every word of the main dictionary, but for compounds. */
  mainWordList(): string[] | Result<string[]>;
  /** The stored replacements, each misspelling with its correction. */
  replacementList(): types.StringPair[];
  /** This speller's live configuration. */
  config(): Config;
  /** The encoding in which C passes and gets this speller's text. */
  encoding(): string;
  /**
   * While no `encoding` is set, the 8-bit one in which bytes that are not UTF-8 are read and
   * answered.
   */
  fallbackEncoding(): string | undefined;
  /**
   * The encoding that "none" stands for, which is the dictionary's 8-bit one if that is standard,
   * or else UTF-8.
   */
  dictionaryEncoding(): string;
  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  legacyEncoding(): string;
  /** The type, current value and description of every key. */
  configKeys(): { [key: string]: types.KeySummary };
  /** Changes one key, with effect at once. */
  setConfigKey(key: string, value: types.Setting): void | Result<void>;
}

export interface SpellerConstructors {
  /** Opens a speller. The options go over the user's configuration files. */
  open(options: types.Options): Speller | Result<Speller>;
  /** Opens a speller with a copy of `config`, over the user's configuration files. */
  fromConfig(config: Config): Speller | Result<Speller>;
  /**
   * Opens a speller on a dictionary that is in memory, as in a browser.
   * @param dictionary - A Hunspell `.dic`, a compiled dictionary or a plain word list.
   * @param affix - The `.aff` of a Hunspell dictionary.
   */
  fromBytes(
    dictionary: Uint8Array,
    affix: Uint8Array | undefined,
    options: types.Options,
  ): Speller | Result<Speller>;
}

/**
 * Makes a language model from text, for the key `language-model`. However much it is given, it
 * holds only so many n-grams, and forgets the rarest to make room.
 */
export interface ModelTrainer extends Implementation {
  /** Counts the next piece of prose, which ends where a word does. A blank line ends a sentence. */
  add(text: string): void;
  /** How many words it has been given. */
  wordCount(): number;
  /** The bytes of the model's file. It fails if there has been no word. */
  model(): Uint8Array | Result<Uint8Array>;
}

export interface ModelTrainerConstructors {
  /** A trainer that has seen no text. */
  create(): ModelTrainer;
}

/** Works on word lists with one language's affixes, sounds and alphabet. */
export interface WordTools extends Implementation {
  /**
   * Every word that an entry stands for.
   * @param limit - If not 0, a suffix that leaves this many letters as they are stays a flag.
   */
  expand(entry: string, limit: number): string[];
  /** Every entry that could stand for a word, whether or not its stem is a word. */
  munch(word: string): string[];
  /**
   * Few entries that stand for just these words.
   * @param keep - Whether a flag stays when other entries cover its words.
   */
  munchList(words: readonly string[], method: types.MunchMethod, keep: boolean): string[];
  /**
   * Joins neighboring entries of one word, or of a word and its capitalized form, into one with
   * the flags of all.
   */
  combine(entries: readonly string[]): string[];
  /**
   * The language's affix rules. They are its own file, or for a compiled dictionary a listing in
   * that format.
   */
  affixFile(): Uint8Array | Result<Uint8Array>;
  /** The code for how a word sounds. */
  soundslike(word: string): string;
  /** Weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say. */
  clean(entries: readonly string[]): types.CleanedList | Result<types.CleanedList>;
  /** A compiled dictionary of the entries, for `master`, `extra-dicts` or `fromBytes`. */
  compile(entries: readonly string[]): Uint8Array;
  /** The encoding that "none" stands for. */
  dictionaryEncoding(): string;
  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  legacyEncoding(): string;
  /** The entries of the main dictionary. */
  entries(): string[];
}

export interface WordToolsConstructors {
  /**
   * Tools for the language that `config` selects. If it has no dictionary yet, or `local-data-dir`
   * is set, the language comes from Aspell's `LANG.dat`.
   */
  create(config: Config): WordTools | Result<WordTools>;
}

/** Everything that the spec describes, from which every surface is served. */
export interface Engine {
  readonly Config: ConfigConstructors;
  readonly StringList: StringListConstructors;
  readonly StringMap: StringMapConstructors;
  readonly DocumentChecker: DocumentCheckerConstructors;
  readonly StreamChecker: StreamCheckerConstructors;
  readonly DocumentCursor: DocumentCursorConstructors;
  readonly DictionaryManager: DictionaryManagerConstructors;
  readonly SpellSession: SpellSessionConstructors;
  readonly Linter: LinterConstructors;
  readonly Review: ReviewConstructors;
  readonly ProjectVocabulary: ProjectVocabularyConstructors;
  readonly TermSearch: TermSearchConstructors;
  readonly Speller: SpellerConstructors;
  readonly ModelTrainer: ModelTrainerConstructors;
  readonly WordTools: WordToolsConstructors;
  /**
   * Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
   * comment.
   */
  parseSetting(line: string): types.SettingLine | undefined;
  /** The type, default and description of every key. */
  configKeys(): { [key: string]: types.KeySummary };
  /** The dictionaries that a speller with this config could open, by name. */
  listDictionaries(config: Config): types.DictInfo[];
  /** The speller modules. */
  listModules(config: Config): types.ModuleInfo[];
  /**
   * A replacement as it is written before some text. The dot that ends an abbreviation is left out
   * before one that ends the sentence. The cursor, the session and a review do this themselves.
   * @param after - What follows the word. Only its first character counts.
   */
  fitReplacement(replacement: string, after: string): string;
  /** Adds a filter that the `filter` key can name from now on, and its options as keys. */
  registerFilter(definition: types.FilterDefinition): void | Result<void>;
  /** The name and the description of each filter that this config can name. */
  listFilters(config: Config): types.StringPair[] | Result<types.StringPair[]>;
  /** The name and the description of each mode that this config can name. */
  listModes(config: Config): types.StringPair[] | Result<types.StringPair[]>;
  /** The version of Aspell that this library stands in for, and then its own. */
  versionString(): string;
  /**
   * Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
   * spellers are not affected. False if there is no cache of that name.
   * @param which - `dictionary`, `language`, `keyboard`, `encode` or `decode`. All of them when
   * omitted.
   */
  resetCache(which: string | undefined): boolean;
}
