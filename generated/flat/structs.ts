// Automatically generated file. Change the spec and regenerate.

/** Text. */
export const AspellKeyInfoString = 0;
/** A whole number, not below zero. */
export const AspellKeyInfoInt = 1;
/** True or false. */
export const AspellKeyInfoBool = 2;
/** Strings, which are added and removed one at a time. */
export const AspellKeyInfoList = 3;

/** It is in a dictionary or a list. */
export const AspellVerdictCorrect = 0;
/** It is several correct words, under `run-together` or `camel-case`. */
export const AspellVerdictCompound = 1;
/** It is not correct. */
export const AspellVerdictMisspelled = 2;

/** Put the replacement in its place. */
export const AspellSpellActionReplace = 0;
/** Do so here, and wherever this session meets the word again. */
export const AspellSpellActionReplaceAll = 1;
/** Leave it. */
export const AspellSpellActionIgnore = 2;
/** Leave it, and add it to the speller's session list. */
export const AspellSpellActionIgnoreAll = 3;
/** Leave it, and add it to the personal list. */
export const AspellSpellActionAdd = 4;
/** End the check here, and keep the corrections. */
export const AspellSpellActionStop = 5;
/** End the check here, and drop the corrections. */
export const AspellSpellActionCancel = 6;

/** It reached the end. */
export const AspellSpellOutcomeFinished = 0;
/** It was stopped, with its corrections kept. */
export const AspellSpellOutcomeStopped = 1;
/** It was cancelled, with its corrections dropped. */
export const AspellSpellOutcomeCancelled = 2;

/** The session can check. It is the first event of all, and the answer to `start`. */
export const AspellSpellSessionEventReady = 0;
/** A word is misspelled. Call `answer` before the task goes on, or the word is ignored. */
export const AspellSpellSessionEventMisspelling = 1;
/** A word was replaced, after an answer or because of an earlier `replace all`. */
export const AspellSpellSessionEventCorrected = 2;
/** The check has passed a multiple of the progress resolution, or reached the end. */
export const AspellSpellSessionEventProgress = 3;
/** The check is over. */
export const AspellSpellSessionEventDone = 4;
/** The session is closed, and its speller's lists are saved. It is the last event of all. */
export const AspellSpellSessionEventDeath = 5;
/** Nothing has happened yet. Poll again. */
export const AspellSpellSessionEventWorking = 6;

/** It is in no dictionary. */
export const AspellFindingKindMisspelling = 0;
/** It repeats the word before it. */
export const AspellFindingKindDoubled = 1;
/** It exists, but another was probably meant. Only under `real-words`. */
export const AspellFindingKindWrongWord = 2;

/** It is data, and not prose. */
export const AspellSkipReasonData = 0;
/** It is mostly in another language. */
export const AspellSkipReasonLanguage = 1;

/** One pass, in the order of the words. */
export const AspellMunchMethodSimple = 0;
/** The entries that cover the most come first, and a stem is listed once. */
export const AspellMunchMethodSingle = 1;
/** A stem may be listed twice, with prefixes and with suffixes that do not combine. */
export const AspellMunchMethodMulti = 2;

/** The description of a configuration key. */
export interface AspellKeyInfo {
  /** As in a configuration file, with hyphens. */
  readonly name: string;
  readonly type: number;
  /** It may refer to other keys. A list's items have colons between them. */
  readonly def: string;
  /** An internal key has none. */
  readonly desc: string | null;
  /** 1: may change on a live speller. 4: hidden. 16: common. */
  readonly flags: number;
  /** Free for the owner of an extra key. */
  readonly other_data: number;
}

/** One line of a configuration file. */
export interface AspellSettingLine {
  /** In lower case. */
  readonly name: string;
  readonly value: string;
  /** The value with its backslashes still in it. */
  readonly raw: string;
}

/** A key and its value. */
export interface AspellStringPair {
  readonly first: string;
  readonly second: string;
}

/** A speller module. There is one, named `default`. */
export interface AspellModuleInfo {
  readonly name: string;
  readonly order_num: number;
  readonly lib_dir: string | null;
  readonly dict_dirs: readonly string[];
  readonly dict_exts: readonly string[];
}

/** A dictionary that can be opened. */
export interface AspellDictInfo {
  /** What to give as `master`. */
  readonly name: string;
  /** Its language, and perhaps its region: `en`, `en_GB`. */
  readonly code: string;
  /** What tells it from others of its language and size. */
  readonly jargon: string;
  /** From 10, tiny, to 90, everything. 60 is usual. */
  readonly size: number;
  /** The size as two digits. */
  readonly size_str: string;
  readonly module: AspellModuleInfo;
}

/** A misspelled word and its place. */
export interface AspellMisspelling {
  /** As it reads, with entities and accent macros decoded. */
  readonly word: string;
  /** Where it starts, in the units of your language's strings: bytes in C. */
  readonly offset: number;
  /** Its size in the original, in the same units. */
  readonly length: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
}

/** Any word of a document, and the verdict on it. */
export interface AspellCheckedWord {
  readonly word: string;
  readonly offset: number;
  readonly length: number;
  readonly verdict: number;
}

/** The place of a misspelling. Its length is 0 when there are no more. */
export interface AspellToken {
  readonly offset: number;
  readonly len: number;
}

/** An event of a spell session. Its kind says which of the other fields have a meaning. */
export interface AspellSpellSessionEvent {
  /** Which event it is. */
  readonly kind: number;
  /** As it reads, with entities and accent macros decoded. */
  readonly word: string;
  /** Where it starts in the session's `text`, which has the corrections so far. */
  readonly offset: number;
  /** Its size there. */
  readonly length: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
  /** Which word of a list it is, from 0. */
  readonly index: number;
  /** The likeliest in its context first. */
  readonly suggestions: readonly string[];
  /** The text that was taken out. */
  readonly original: string;
  /** The text that was put in, in the document's format. */
  readonly replacement: string;
  /** From 1 to 100. */
  readonly percent: number;
  readonly outcome: number;
  /** The corrected text or word, or the original if the check was cancelled. */
  readonly text: string;
  /** How far in `text` the check came: its end, or the start of the word that it ended on. */
  readonly position: number;
  /** The corrected list, or the original if the check was cancelled. */
  readonly words: readonly string[];
}

/** An option of your own filter. It becomes the key `FILTER-NAME`, which is set like any other. */
export interface AspellFilterOption {
  readonly name: string;
  readonly type: number;
  readonly description: string;
  /** A list's items, or any other type's one value, as a configuration file has it. */
  readonly defaults: readonly string[] | null;
}

/** A word that is worth a person's look, and its place. */
export interface AspellFinding {
  readonly kind: number;
  /** As it reads, with entities and accent macros decoded. */
  readonly word: string;
  readonly offset: number;
  readonly length: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
}

/** An edit that puts a finding right. */
export interface AspellCorrection {
  /** What the word becomes. It is empty if the word is taken out. */
  readonly word: string;
  readonly offset: number;
  readonly length: number;
  /** What goes in place of the range, in the document's format. */
  readonly text: string;
}

/** A text with its sure corrections made. */
export interface AspellCorrectedText {
  readonly text: string;
  /** In order, with their places in the text as it was given. */
  readonly corrections: readonly AspellCorrection[];
}

/** The best reading of a query. */
export interface AspellCorrectedQuery {
  readonly text: string;
  /** From 0 to 1: how likely it is that this very text was meant. */
  readonly confidence: number;
}

/** A document's unknown words, in lower case, as evidence of its project's terms. */
export interface AspellCensus {
  /** Those of its prose, whose standing its findings depend on. */
  readonly prose: readonly string[];
  /** The names in its code. */
  readonly code: readonly string[];
  /** Those of its text that is not checked, such as a YAML value. */
  readonly mentions?: readonly string[] | null;
}

/** What the other documents of a project say of one term. */
export interface AspellTermCount {
  readonly term: string;
  /** How many have it in their prose. */
  readonly files: number;
  /** Whether any has it in its code. */
  readonly is_name: number;
  /** Whether any has it among its mentions. */
  readonly is_mentioned: number;
}

/** A correction, and how likely it is. */
export interface AspellScoredSuggestion {
  readonly word: string;
  /** That this word was meant, given that the word which was typed is a misspelling. */
  readonly probability: number;
}

/** The entries that are fit for a dictionary, and why the others are not. */
export interface AspellCleanedList {
  readonly entries: readonly string[];
  readonly warnings: readonly string[];
}
