/* Automatically generated file. Change the spec and regenerate. */

#ifndef ASPELL_ASPELL__H
#define ASPELL_ASPELL__H

#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#define aspell_deprecated_(text) __attribute__((deprecated(text)))
#else
#define aspell_deprecated_(text)
#endif

#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif

#ifdef __cplusplus
#define aspell_cast_(type, expr) (static_cast<type>(expr))
#define aspell_cast_from_wide_(str) (static_cast<const void *>(str))
extern "C" {
#else
#define aspell_cast_(type, expr) ((type)(expr))
#define aspell_cast_from_wide_(str) ((const char *)(str))
#endif

/* --------------------------------- errors --------------------------------- */

/** One kind of error. `isa` is its parent in the tree, or NULL. */
struct AspellErrorInfo {
  const struct AspellErrorInfo * isa;
  const char * mesg;
  unsigned int num_parms;
  const char * parms[3];
};
typedef struct AspellErrorInfo AspellErrorInfo;

struct AspellError {
  const char * mesg;
  const struct AspellErrorInfo * err;
};
typedef struct AspellError AspellError;

/** Whether the error is of that kind, or of any beneath it. */
int aspell_error_is_a(const struct AspellError * ths, const struct AspellErrorInfo * e);

/** What a constructor that can fail returns. Without an error, a `to_` function gives the object. */
typedef struct AspellCanHaveError AspellCanHaveError;
unsigned int aspell_error_number(const struct AspellCanHaveError * ths);
const char * aspell_error_message(const struct AspellCanHaveError * ths);
const struct AspellError * aspell_error(const struct AspellCanHaveError * ths);
void delete_aspell_can_have_error(struct AspellCanHaveError * ths);

/** The error of this thread's last call, or NULL. It lasts until its next call. */
const struct AspellError * aspell_last_error(void);

/**
 * From that many seconds on, this thread's calls fail with aerror_deadline_exceeded and leave
 * their objects as they were, until the deadline is set again or cleared.
 */
void aspell_set_deadline(double seconds);
void aspell_clear_deadline(void);

/** Makes the running callback fail. Without a kind it is a failed callback, and without a message it has its kind's. */
void aspell_fail(const struct AspellErrorInfo * kind, const char * message);

extern const struct AspellErrorInfo * const aerror_other;
extern const struct AspellErrorInfo * const aerror_engine_bug;
extern const struct AspellErrorInfo * const aerror_callback_failed;
extern const struct AspellErrorInfo * const aerror_operation_not_supported;
extern const struct AspellErrorInfo * const aerror_cant_copy;
extern const struct AspellErrorInfo * const aerror_unimplemented_method;
extern const struct AspellErrorInfo * const aerror_file;
extern const struct AspellErrorInfo * const aerror_cant_open_file;
extern const struct AspellErrorInfo * const aerror_cant_read_file;
extern const struct AspellErrorInfo * const aerror_cant_write_file;
extern const struct AspellErrorInfo * const aerror_invalid_name;
extern const struct AspellErrorInfo * const aerror_bad_file_format;
extern const struct AspellErrorInfo * const aerror_binary_file;
extern const struct AspellErrorInfo * const aerror_dir;
extern const struct AspellErrorInfo * const aerror_cant_read_dir;
extern const struct AspellErrorInfo * const aerror_config;
extern const struct AspellErrorInfo * const aerror_unknown_key;
extern const struct AspellErrorInfo * const aerror_cant_change_value;
extern const struct AspellErrorInfo * const aerror_bad_key;
extern const struct AspellErrorInfo * const aerror_bad_value;
extern const struct AspellErrorInfo * const aerror_duplicate;
extern const struct AspellErrorInfo * const aerror_key_not_string;
extern const struct AspellErrorInfo * const aerror_key_not_int;
extern const struct AspellErrorInfo * const aerror_key_not_bool;
extern const struct AspellErrorInfo * const aerror_key_not_list;
extern const struct AspellErrorInfo * const aerror_no_value_reset;
extern const struct AspellErrorInfo * const aerror_no_value_enable;
extern const struct AspellErrorInfo * const aerror_no_value_disable;
extern const struct AspellErrorInfo * const aerror_no_value_clear;
extern const struct AspellErrorInfo * const aerror_language_related;
extern const struct AspellErrorInfo * const aerror_unknown_language;
extern const struct AspellErrorInfo * const aerror_unknown_soundslike;
extern const struct AspellErrorInfo * const aerror_language_not_supported;
extern const struct AspellErrorInfo * const aerror_no_wordlist_for_lang;
extern const struct AspellErrorInfo * const aerror_mismatched_language;
extern const struct AspellErrorInfo * const aerror_affix;
extern const struct AspellErrorInfo * const aerror_corrupt_affix;
extern const struct AspellErrorInfo * const aerror_invalid_cond;
extern const struct AspellErrorInfo * const aerror_invalid_cond_strip;
extern const struct AspellErrorInfo * const aerror_incorrect_encoding;
extern const struct AspellErrorInfo * const aerror_encoding;
extern const struct AspellErrorInfo * const aerror_unknown_encoding;
extern const struct AspellErrorInfo * const aerror_encoding_not_supported;
extern const struct AspellErrorInfo * const aerror_conversion_not_supported;
extern const struct AspellErrorInfo * const aerror_pipe;
extern const struct AspellErrorInfo * const aerror_cant_create_pipe;
extern const struct AspellErrorInfo * const aerror_process_died;
extern const struct AspellErrorInfo * const aerror_engine_unavailable;
extern const struct AspellErrorInfo * const aerror_bad_input;
extern const struct AspellErrorInfo * const aerror_invalid_string;
extern const struct AspellErrorInfo * const aerror_invalid_word;
extern const struct AspellErrorInfo * const aerror_invalid_affix;
extern const struct AspellErrorInfo * const aerror_inapplicable_affix;
extern const struct AspellErrorInfo * const aerror_unknown_unichar;
extern const struct AspellErrorInfo * const aerror_word_list_flags;
extern const struct AspellErrorInfo * const aerror_invalid_flag;
extern const struct AspellErrorInfo * const aerror_conflicting_flags;
extern const struct AspellErrorInfo * const aerror_limit_exceeded;
extern const struct AspellErrorInfo * const aerror_invalid_call;
extern const struct AspellErrorInfo * const aerror_version_control;
extern const struct AspellErrorInfo * const aerror_bad_version_string;
extern const struct AspellErrorInfo * const aerror_filter;
extern const struct AspellErrorInfo * const aerror_cant_dlopen_file;
extern const struct AspellErrorInfo * const aerror_empty_filter;
extern const struct AspellErrorInfo * const aerror_no_such_filter;
extern const struct AspellErrorInfo * const aerror_confusing_version;
extern const struct AspellErrorInfo * const aerror_bad_version;
extern const struct AspellErrorInfo * const aerror_identical_option;
extern const struct AspellErrorInfo * const aerror_options_only;
extern const struct AspellErrorInfo * const aerror_invalid_option_modifier;
extern const struct AspellErrorInfo * const aerror_cant_describe_filter;
extern const struct AspellErrorInfo * const aerror_filter_mode_file;
extern const struct AspellErrorInfo * const aerror_mode_option_name;
extern const struct AspellErrorInfo * const aerror_no_filter_to_option;
extern const struct AspellErrorInfo * const aerror_bad_mode_key;
extern const struct AspellErrorInfo * const aerror_expect_mode_key;
extern const struct AspellErrorInfo * const aerror_mode_version_requirement;
extern const struct AspellErrorInfo * const aerror_confusing_mode_version;
extern const struct AspellErrorInfo * const aerror_bad_mode_version;
extern const struct AspellErrorInfo * const aerror_missing_magic_expression;
extern const struct AspellErrorInfo * const aerror_empty_file_ext;
extern const struct AspellErrorInfo * const aerror_filter_mode_expand;
extern const struct AspellErrorInfo * const aerror_unknown_mode;
extern const struct AspellErrorInfo * const aerror_mode_extend_expand;
extern const struct AspellErrorInfo * const aerror_filter_mode_magic;
extern const struct AspellErrorInfo * const aerror_file_magic_pos;
extern const struct AspellErrorInfo * const aerror_file_magic_range;
extern const struct AspellErrorInfo * const aerror_missing_magic;
extern const struct AspellErrorInfo * const aerror_bad_magic;
extern const struct AspellErrorInfo * const aerror_expression;
extern const struct AspellErrorInfo * const aerror_invalid_expression;
extern const struct AspellErrorInfo * const aerror_cancelled;
extern const struct AspellErrorInfo * const aerror_deadline_exceeded;

/* --------------------------------- types ---------------------------------- */
/*
 * Arguments are lent for the call. Each object in a result is the caller's to delete. The rest
 * of a result is the library's, and lasts at least until the same function is called again: on
 * the same object, or for a plain function on the same thread.
 */

/** The same object, which must now be deleted once more. */
void * aspell_retain(void * object);

typedef struct AspellKeyInfoEnumeration AspellKeyInfoEnumeration;
typedef struct AspellConfig AspellConfig;
typedef struct AspellMutableContainer AspellMutableContainer;
typedef struct AspellStringList AspellStringList;
typedef struct AspellStringMap AspellStringMap;
typedef struct AspellWordList AspellWordList;
typedef struct AspellStringEnumeration AspellStringEnumeration;
typedef struct AspellStringPairEnumeration AspellStringPairEnumeration;
typedef struct AspellModuleInfoList AspellModuleInfoList;
typedef struct AspellModuleInfoEnumeration AspellModuleInfoEnumeration;
typedef struct AspellDictInfoList AspellDictInfoList;
typedef struct AspellDictInfoEnumeration AspellDictInfoEnumeration;
typedef struct AspellMisspellingEnumeration AspellMisspellingEnumeration;
typedef struct AspellCheckedWordEnumeration AspellCheckedWordEnumeration;
typedef struct AspellFilter AspellFilter;
typedef struct AspellDocumentChecker AspellDocumentChecker;
typedef struct AspellStreamChecker AspellStreamChecker;
typedef struct AspellDocumentCursor AspellDocumentCursor;
typedef struct AspellDictionaryManager AspellDictionaryManager;
typedef struct AspellSpellSession AspellSpellSession;
typedef struct AspellLinter AspellLinter;
typedef struct AspellReview AspellReview;
typedef struct AspellProjectVocabulary AspellProjectVocabulary;
typedef struct AspellTermSearch AspellTermSearch;
typedef struct AspellSpeller AspellSpeller;
typedef struct AspellModelTrainer AspellModelTrainer;
typedef struct AspellWordTools AspellWordTools;
typedef struct AspellFilterText AspellFilterText;
typedef struct AspellFilterOptions AspellFilterOptions;
typedef struct AspellCustomFilter AspellCustomFilter;
typedef struct AspellFilterDefinition AspellFilterDefinition;
typedef struct AspellProjectTerms AspellProjectTerms;

/**
 * A call that an `_async` function has started, for the caller to delete. Its `_result` function
 * waits if it must, and works once. That result lasts as long as the call, and a failure is the
 * thread's last error.
 */
typedef struct AspellAsyncCall AspellAsyncCall;

/**
 * Runs once, in a thread of the library's, when the call has succeeded, failed or been
 * cancelled. It is lent the call. Without one, deleting the call cancels it.
 */
typedef void AspellCompletion(struct AspellAsyncCall * call, void * data);

/** A call that has finished keeps its result. */
void aspell_async_call_cancel(struct AspellAsyncCall * ths);
void delete_aspell_async_call(struct AspellAsyncCall * ths);

/** The type of a key's value. */
enum AspellKeyInfoType {
  /** Text. */
  AspellKeyInfoString,
  /** A whole number, not below zero. */
  AspellKeyInfoInt,
  /** True or false. */
  AspellKeyInfoBool,
  /** Strings, which are added and removed one at a time. */
  AspellKeyInfoList
};
typedef enum AspellKeyInfoType AspellKeyInfoType;

/** What was found of one word. */
enum AspellVerdict {
  /** It is in a dictionary or a list. */
  AspellVerdictCorrect,
  /** It is several correct words, under `run-together` or `camel-case`. */
  AspellVerdictCompound,
  /** It is not correct. */
  AspellVerdictMisspelled
};
typedef enum AspellVerdict AspellVerdict;

/** What to do about a misspelling. */
enum AspellSpellAction {
  /** Put the replacement in its place. */
  AspellSpellActionReplace,
  /** Do so here, and wherever this session meets the word again. */
  AspellSpellActionReplaceAll,
  /** Leave it. */
  AspellSpellActionIgnore,
  /** Leave it, and add it to the speller's session list. */
  AspellSpellActionIgnoreAll,
  /** Leave it, and add it to the personal list. */
  AspellSpellActionAdd,
  /** End the check here, and keep the corrections. */
  AspellSpellActionStop,
  /** End the check here, and drop the corrections. */
  AspellSpellActionCancel
};
typedef enum AspellSpellAction AspellSpellAction;

/** How a check ended. */
enum AspellSpellOutcome {
  /** It reached the end. */
  AspellSpellOutcomeFinished,
  /** It was stopped, with its corrections kept. */
  AspellSpellOutcomeStopped,
  /** It was cancelled, with its corrections dropped. */
  AspellSpellOutcomeCancelled
};
typedef enum AspellSpellOutcome AspellSpellOutcome;

/** What a spell session event tells of. */
enum AspellSpellSessionEventKind {
  /** The session can check. It is the first event of all, and the answer to `start`. */
  AspellSpellSessionEventReady,
  /** A word is misspelled. Call `answer` before the task goes on, or the word is ignored. */
  AspellSpellSessionEventMisspelling,
  /** A word was replaced, after an answer or because of an earlier `replace all`. */
  AspellSpellSessionEventCorrected,
  /** The check has passed a multiple of the progress resolution, or reached the end. */
  AspellSpellSessionEventProgress,
  /** The check is over. */
  AspellSpellSessionEventDone,
  /** The session is closed, and its speller's lists are saved. It is the last event of all. */
  AspellSpellSessionEventDeath,
  /** Nothing has happened yet. Poll again. */
  AspellSpellSessionEventWorking
};
typedef enum AspellSpellSessionEventKind AspellSpellSessionEventKind;

/** What is wrong with a word. */
enum AspellFindingKind {
  /** It is in no dictionary. */
  AspellFindingKindMisspelling,
  /** It repeats the word before it. */
  AspellFindingKindDoubled,
  /** It exists, but another was probably meant. Only under `real-words`. */
  AspellFindingKindWrongWord
};
typedef enum AspellFindingKind AspellFindingKind;

/** Why a document is not checked. */
enum AspellSkipReason {
  /** It is data, and not prose. */
  AspellSkipReasonData,
  /** It is mostly in another language. */
  AspellSkipReasonLanguage
};
typedef enum AspellSkipReason AspellSkipReason;

/** How hard `munchList` works. */
enum AspellMunchMethod {
  /** One pass, in the order of the words. */
  AspellMunchMethodSimple,
  /** The entries that cover the most come first, and a stem is listed once. */
  AspellMunchMethodSingle,
  /** A stem may be listed twice, with prefixes and with suffixes that do not combine. */
  AspellMunchMethodMulti
};
typedef enum AspellMunchMethod AspellMunchMethod;

struct AspellMapOfSetting {
  const char * const * keys;
  const struct AspellSetting * values;
  size_t count;
};
typedef struct AspellMapOfSetting AspellMapOfSetting;

struct AspellListOfString {
  const char * const * items;
  size_t count;
};
typedef struct AspellListOfString AspellListOfString;

enum AspellSettingKind { AspellSettingText, AspellSettingNumber, AspellSettingFlag, AspellSettingList };
struct AspellSetting {
  /** Which of the other fields it has. */
  enum AspellSettingKind kind;
  const char * text;
  double number;
  int flag;
  struct AspellListOfString list;
};
typedef struct AspellSetting AspellSetting;

struct AspellBytes {
  const unsigned char * data;
  size_t size;
};
typedef struct AspellBytes AspellBytes;

struct AspellListOfDouble {
  const double * items;
  size_t count;
};
typedef struct AspellListOfDouble AspellListOfDouble;

struct AspellListOfFinding {
  const struct AspellFinding * items;
  size_t count;
};
typedef struct AspellListOfFinding AspellListOfFinding;

struct AspellListOfCorrection {
  const struct AspellCorrection * items;
  size_t count;
};
typedef struct AspellListOfCorrection AspellListOfCorrection;

struct AspellListOfListOfFinding {
  const struct AspellListOfFinding * items;
  size_t count;
};
typedef struct AspellListOfListOfFinding AspellListOfListOfFinding;

struct AspellListOfCorrectedText {
  const struct AspellCorrectedText * items;
  size_t count;
};
typedef struct AspellListOfCorrectedText AspellListOfCorrectedText;

struct AspellListOfCorrectedQuery {
  const struct AspellCorrectedQuery * items;
  size_t count;
};
typedef struct AspellListOfCorrectedQuery AspellListOfCorrectedQuery;

struct AspellListOfTermCount {
  const struct AspellTermCount * items;
  size_t count;
};
typedef struct AspellListOfTermCount AspellListOfTermCount;

struct AspellListOfScoredSuggestion {
  const struct AspellScoredSuggestion * items;
  size_t count;
};
typedef struct AspellListOfScoredSuggestion AspellListOfScoredSuggestion;

struct AspellListOfFilterOption {
  const struct AspellFilterOption * items;
  size_t count;
};
typedef struct AspellListOfFilterOption AspellListOfFilterOption;

struct AspellListOfStringPair {
  const struct AspellStringPair * items;
  size_t count;
};
typedef struct AspellListOfStringPair AspellListOfStringPair;

/** The description of a configuration key. */
struct AspellKeyInfo {
  /** As in a configuration file, with hyphens. */
  const char * name;
  enum AspellKeyInfoType type;
  /** It may refer to other keys. A list's items have colons between them. */
  const char * def;
  /** An internal key has none. */
  const char * desc;
  /** 1: may change on a live speller. 4: hidden. 16: common. */
  int flags;
  /** Free for the owner of an extra key. */
  int other_data;
};
typedef struct AspellKeyInfo AspellKeyInfo;

/** One line of a configuration file. */
struct AspellSettingLine {
  /** In lower case. */
  const char * name;
  const char * value;
  /** The value with its backslashes still in it. */
  const char * raw;
};
typedef struct AspellSettingLine AspellSettingLine;

/** A key and its value. */
struct AspellStringPair {
  const char * first;
  const char * second;
};
typedef struct AspellStringPair AspellStringPair;

/** A speller module. There is one, named `default`. */
struct AspellModuleInfo {
  const char * name;
  double order_num;
  const char * lib_dir;
  struct AspellStringList * dict_dirs;
  struct AspellStringList * dict_exts;
};
typedef struct AspellModuleInfo AspellModuleInfo;

/** A dictionary that can be opened. */
struct AspellDictInfo {
  /** What to give as `master`. */
  const char * name;
  /** Its language, and perhaps its region: `en`, `en_GB`. */
  const char * code;
  /** What tells it from others of its language and size. */
  const char * jargon;
  /** From 10, tiny, to 90, everything. 60 is usual. */
  int size;
  /** The size as two digits. */
  const char * size_str;
  struct AspellModuleInfo * module;
};
typedef struct AspellDictInfo AspellDictInfo;

/** A misspelled word and its place. */
struct AspellMisspelling {
  /** As it reads, with entities and accent macros decoded. */
  const char * word;
  /** Where it starts, in the units of your language's strings: bytes in C. */
  unsigned int offset;
  /** Its size in the original, in the same units. */
  unsigned int length;
  /** From 1. */
  unsigned int line;
  /** From 1, in characters. */
  unsigned int column;
};
typedef struct AspellMisspelling AspellMisspelling;

/** Any word of a document, and the verdict on it. */
struct AspellCheckedWord {
  const char * word;
  unsigned int offset;
  unsigned int length;
  enum AspellVerdict verdict;
};
typedef struct AspellCheckedWord AspellCheckedWord;

/** The place of a misspelling. Its length is 0 when there are no more. */
struct AspellToken {
  unsigned int offset;
  unsigned int len;
};
typedef struct AspellToken AspellToken;

/** An event of a spell session. Its kind says which of the other fields have a meaning. */
struct AspellSpellSessionEvent {
  /** Which event it is. */
  enum AspellSpellSessionEventKind kind;
  /** As it reads, with entities and accent macros decoded. */
  const char * word;
  /** Where it starts in the session's `text`, which has the corrections so far. */
  unsigned int offset;
  /** Its size there. */
  unsigned int length;
  /** From 1. */
  unsigned int line;
  /** From 1, in characters. */
  unsigned int column;
  /** Which word of a list it is, from 0. */
  unsigned int index;
  /** The likeliest in its context first. */
  const struct AspellWordList * suggestions;
  /** The text that was taken out. */
  const char * original;
  /** The text that was put in, in the document's format. */
  const char * replacement;
  /** From 1 to 100. */
  unsigned int percent;
  enum AspellSpellOutcome outcome;
  /** The corrected text or word, or the original if the check was cancelled. */
  const char * text;
  /** How far in `text` the check came: its end, or the start of the word that it ended on. */
  unsigned int position;
  /** The corrected list, or the original if the check was cancelled. */
  const struct AspellWordList * words;
};
typedef struct AspellSpellSessionEvent AspellSpellSessionEvent;

/** An option of your own filter. It becomes the key `FILTER-NAME`, which is set like any other. */
struct AspellFilterOption {
  const char * name;
  enum AspellKeyInfoType type;
  const char * description;
  /** A list's items, or any other type's one value, as a configuration file has it. */
  const struct AspellListOfString * defaults;
};
typedef struct AspellFilterOption AspellFilterOption;

/** Declared by Aspell's header, and used by none of its functions. */
union AspellTypeId {
  unsigned int num;
  char str[4];
};
typedef union AspellTypeId AspellTypeId;

/** A word that is worth a person's look, and its place. */
struct AspellFinding {
  enum AspellFindingKind kind;
  /** As it reads, with entities and accent macros decoded. */
  const char * word;
  unsigned int offset;
  unsigned int length;
  /** From 1. */
  unsigned int line;
  /** From 1, in characters. */
  unsigned int column;
};
typedef struct AspellFinding AspellFinding;

/** An edit that puts a finding right. */
struct AspellCorrection {
  /** What the word becomes. It is empty if the word is taken out. */
  const char * word;
  unsigned int offset;
  unsigned int length;
  /** What goes in place of the range, in the document's format. */
  const char * text;
};
typedef struct AspellCorrection AspellCorrection;

/** A text with its sure corrections made. */
struct AspellCorrectedText {
  const char * text;
  /** In order, with their places in the text as it was given. */
  struct AspellListOfCorrection corrections;
};
typedef struct AspellCorrectedText AspellCorrectedText;

/** The best reading of a query. */
struct AspellCorrectedQuery {
  const char * text;
  /** From 0 to 1: how likely it is that this very text was meant. */
  double confidence;
};
typedef struct AspellCorrectedQuery AspellCorrectedQuery;

/** A document's unknown words, in lower case, as evidence of its project's terms. */
struct AspellCensus {
  /** Those of its prose, whose standing its findings depend on. */
  struct AspellListOfString prose;
  /** The names in its code. */
  struct AspellListOfString code;
  /** Those of its text that is not checked, such as a YAML value. */
  const struct AspellListOfString * mentions;
};
typedef struct AspellCensus AspellCensus;

/** What the other documents of a project say of one term. */
struct AspellTermCount {
  const char * term;
  /** How many have it in their prose. */
  unsigned int files;
  /** Whether any has it in its code. */
  int is_name;
  /** Whether any has it among its mentions. */
  int is_mentioned;
};
typedef struct AspellTermCount AspellTermCount;

/** A correction, and how likely it is. */
struct AspellScoredSuggestion {
  const char * word;
  /** That this word was meant, given that the word which was typed is a misspelling. */
  double probability;
};
typedef struct AspellScoredSuggestion AspellScoredSuggestion;

/** The entries that are fit for a dictionary, and why the others are not. */
struct AspellCleanedList {
  struct AspellListOfString entries;
  struct AspellListOfString warnings;
};
typedef struct AspellCleanedList AspellCleanedList;

/* -------------------------- key info enumeration -------------------------- */
/* A cursor over the descriptions of keys. */

/** A copy that changes independently. */
struct AspellKeyInfoEnumeration * aspell_key_info_enumeration_clone(
    const struct AspellKeyInfoEnumeration * ths);

/** Makes this a copy of `other`. */
void aspell_key_info_enumeration_assign(struct AspellKeyInfoEnumeration * ths,
    const struct AspellKeyInfoEnumeration * other);

/** Whether every item has been taken. */
int aspell_key_info_enumeration_at_end(const struct AspellKeyInfoEnumeration * ths);

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
const struct AspellKeyInfo * aspell_key_info_enumeration_next(struct AspellKeyInfoEnumeration * ths);

void delete_aspell_key_info_enumeration(struct AspellKeyInfoEnumeration * ths);

/* --------------------------------- config --------------------------------- */
/*
 * Values for the configuration keys. A speller's own config is live: a change takes effect at
 * once, or is refused.
 */

/** A config with every key at its default. */
struct AspellConfig * new_aspell_config(void);

/** A copy that changes independently. */
struct AspellConfig * aspell_config_clone(const struct AspellConfig * ths);

/** Makes this a copy of `other`. */
void aspell_config_assign(struct AspellConfig * ths, const struct AspellConfig * other);

/** Not 0 if the last call failed. */
unsigned int aspell_config_error_number(const struct AspellConfig * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_config_error_message(const struct AspellConfig * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_config_error(const struct AspellConfig * ths);

/**
 * Sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
 * `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
 * list; `reset-` for any.
 */
int aspell_config_replace(struct AspellConfig * ths, const char * key, const char * value);

/** Sets several keys. If one is refused, none is set. */
int aspell_config_apply(struct AspellConfig * ths, struct AspellMapOfSetting options);

/** Puts a key back to its default. */
int aspell_config_remove(struct AspellConfig * ths, const char * key);

/** Whether a key has been set. */
int aspell_config_have(const struct AspellConfig * ths, const char * key);

/** The value of any key but a list, as text. */
const char * aspell_config_retrieve(struct AspellConfig * ths, const char * key);

/** The value of a boolean key. */
int aspell_config_retrieve_bool(struct AspellConfig * ths, const char * key);

/** The value of an integer key. */
int aspell_config_retrieve_int(struct AspellConfig * ths, const char * key);

/** The items of a list key. */
int aspell_config_retrieve_list(struct AspellConfig * ths, const char * key,
    struct AspellMutableContainer * container);

/** A key's default, with its references to other keys filled in. */
const char * aspell_config_get_default(struct AspellConfig * ths, const char * key);

/** The description of a key. */
const struct AspellKeyInfo * aspell_config_keyinfo(struct AspellConfig * ths, const char * key);

/**
 * The description of every key.
 * include_extra: Whether the keys of `setExtra` are included.
 */
struct AspellKeyInfoEnumeration * aspell_config_possible_elements(struct AspellConfig * ths,
    int include_extra);

/** The keys that have been set, and their values. */
struct AspellStringPairEnumeration * aspell_config_elements(struct AspellConfig * ths);

/** Makes this config accept an application's own keys, in place of any that were given before. */
void aspell_config_set_extra(struct AspellConfig * ths, const struct AspellKeyInfo * keys_begin,
    const struct AspellKeyInfo * keys_end);

/**
 * Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has been
 * set here. A speller does this by itself.
 */
int aspell_config_read_settings(struct AspellConfig * ths);

/** Sets the keys of a configuration file. */
int aspell_config_read_file(struct AspellConfig * ths, const char * path);

/** A message for each key that has been set but has no effect. */
struct AspellStringEnumeration * aspell_config_warnings(struct AspellConfig * ths);

struct AspellConfig * to_aspell_config(struct AspellCanHaveError * obj);
void delete_aspell_config(struct AspellConfig * ths);

/* ----------------------------- configuration ------------------------------ */

/**
 * Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
 * comment.
 */
const struct AspellSettingLine * aspell_parse_setting(const char * line);

/* --------------------------- mutable container ---------------------------- */
/* A string list or a string map. */

/** Adds an item. False if it was there already. */
int aspell_mutable_container_add(struct AspellMutableContainer * ths, const char * to_add);

/** Removes an item. False if it was not there. */
int aspell_mutable_container_remove(struct AspellMutableContainer * ths, const char * to_rem);

/** Whether it has an item. */
int aspell_mutable_container_contains(const struct AspellMutableContainer * ths, const char * item_);

/** Removes every item. */
void aspell_mutable_container_clear(struct AspellMutableContainer * ths);

/** The same object, for functions that fill any container. */
struct AspellMutableContainer * aspell_mutable_container_to_mutable_container(
    struct AspellMutableContainer * ths);

/* ------------------------------ string list ------------------------------- */
/* Distinct strings, in the order in which they were added. */

/** An empty list. */
struct AspellStringList * new_aspell_string_list(void);

/** Whether it has no items. */
int aspell_string_list_empty(const struct AspellStringList * ths);

/** The number of items. */
unsigned int aspell_string_list_size(const struct AspellStringList * ths);

/** The items, as they are now. */
struct AspellStringEnumeration * aspell_string_list_elements(const struct AspellStringList * ths);

/** Adds an item. False if it was there already. */
int aspell_string_list_add(struct AspellStringList * ths, const char * to_add);

/** Removes an item. False if it was not there. */
int aspell_string_list_remove(struct AspellStringList * ths, const char * to_rem);

/** Whether it has an item. */
int aspell_string_list_contains(const struct AspellStringList * ths, const char * item_);

/** Removes every item. */
void aspell_string_list_clear(struct AspellStringList * ths);

/** The same object, for functions that fill any container. */
struct AspellMutableContainer * aspell_string_list_to_mutable_container(struct AspellStringList * ths);

/** A copy that changes independently. */
struct AspellStringList * aspell_string_list_clone(const struct AspellStringList * ths);

/** Makes this a copy of `other`. */
void aspell_string_list_assign(struct AspellStringList * ths, const struct AspellStringList * other);

void delete_aspell_string_list(struct AspellStringList * ths);

/* ------------------------------- string map ------------------------------- */
/* Strings by key, in the order in which they were added. `add` gives a key the empty string. */

/** An empty map. */
struct AspellStringMap * new_aspell_string_map(void);

/** Whether it has no items. */
int aspell_string_map_empty(const struct AspellStringMap * ths);

/** The number of items. */
unsigned int aspell_string_map_size(const struct AspellStringMap * ths);

/** The items, as they are now. */
struct AspellStringPairEnumeration * aspell_string_map_elements(const struct AspellStringMap * ths);

/** Adds an item. False if it was there already. */
int aspell_string_map_add(struct AspellStringMap * ths, const char * to_add);

/** Removes an item. False if it was not there. */
int aspell_string_map_remove(struct AspellStringMap * ths, const char * to_rem);

/** Whether it has an item. */
int aspell_string_map_contains(const struct AspellStringMap * ths, const char * item_);

/** Removes every item. */
void aspell_string_map_clear(struct AspellStringMap * ths);

/** The same object, for functions that fill any container. */
struct AspellMutableContainer * aspell_string_map_to_mutable_container(struct AspellStringMap * ths);

/** A copy that changes independently. */
struct AspellStringMap * aspell_string_map_clone(const struct AspellStringMap * ths);

/** Makes this a copy of `other`. */
void aspell_string_map_assign(struct AspellStringMap * ths, const struct AspellStringMap * other);

/** Gives a new key its value. False, with nothing changed, if the key has one. */
int aspell_string_map_insert(struct AspellStringMap * ths, const char * key, const char * value);

/** Gives a key its value, whether or not it has one. Always true. */
int aspell_string_map_replace(struct AspellStringMap * ths, const char * key, const char * value);

/** The value of a key, if it has one. */
const char * aspell_string_map_lookup(const struct AspellStringMap * ths, const char * key);

void delete_aspell_string_map(struct AspellStringMap * ths);

/* ------------------------------- word list -------------------------------- */
/* Words that a speller owns. */

/** Whether it has no items. */
int aspell_word_list_empty(const struct AspellWordList * ths);

/** The number of items. */
unsigned int aspell_word_list_size(const struct AspellWordList * ths);

/** The items, as they are now. */
struct AspellStringEnumeration * aspell_word_list_elements(const struct AspellWordList * ths);

/* --------------------------- string enumeration --------------------------- */
/* A cursor over strings. */

/** A copy that changes independently. */
struct AspellStringEnumeration * aspell_string_enumeration_clone(const struct AspellStringEnumeration * ths);

/** Makes this a copy of `other`. */
void aspell_string_enumeration_assign(struct AspellStringEnumeration * ths,
    const struct AspellStringEnumeration * other);

/** Whether every item has been taken. */
int aspell_string_enumeration_at_end(const struct AspellStringEnumeration * ths);

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
const char * aspell_string_enumeration_next(struct AspellStringEnumeration * ths);
const void * aspell_string_enumeration_next_wide(struct AspellStringEnumeration * ths, int type_width);
#define aspell_string_enumeration_next_w(type, ths) \
  aspell_cast_(const type *, aspell_string_enumeration_next_wide(ths, sizeof(type)))

void delete_aspell_string_enumeration(struct AspellStringEnumeration * ths);

/* ------------------------ string pair enumeration ------------------------- */
/* A cursor over keys and their values. */

/** A copy that changes independently. */
struct AspellStringPairEnumeration * aspell_string_pair_enumeration_clone(
    const struct AspellStringPairEnumeration * ths);

/** Makes this a copy of `other`. */
void aspell_string_pair_enumeration_assign(struct AspellStringPairEnumeration * ths,
    const struct AspellStringPairEnumeration * other);

/** Whether every item has been taken. */
int aspell_string_pair_enumeration_at_end(const struct AspellStringPairEnumeration * ths);

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
struct AspellStringPair aspell_string_pair_enumeration_next(struct AspellStringPairEnumeration * ths);

void delete_aspell_string_pair_enumeration(struct AspellStringPairEnumeration * ths);

/* ---------------------------- module info list ---------------------------- */
/* The speller modules. */

/** Whether it has no items. */
int aspell_module_info_list_empty(const struct AspellModuleInfoList * ths);

/** The number of items. */
unsigned int aspell_module_info_list_size(const struct AspellModuleInfoList * ths);

/** The items, as they are now. */
struct AspellModuleInfoEnumeration * aspell_module_info_list_elements(
    const struct AspellModuleInfoList * ths);

/* ------------------------ module info enumeration ------------------------- */
/* A cursor over speller modules. */

/** A copy that changes independently. */
struct AspellModuleInfoEnumeration * aspell_module_info_enumeration_clone(
    const struct AspellModuleInfoEnumeration * ths);

/** Makes this a copy of `other`. */
void aspell_module_info_enumeration_assign(struct AspellModuleInfoEnumeration * ths,
    const struct AspellModuleInfoEnumeration * other);

/** Whether every item has been taken. */
int aspell_module_info_enumeration_at_end(const struct AspellModuleInfoEnumeration * ths);

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
const struct AspellModuleInfo * aspell_module_info_enumeration_next(struct AspellModuleInfoEnumeration * ths);

void delete_aspell_module_info_enumeration(struct AspellModuleInfoEnumeration * ths);

/* ----------------------------- dict info list ----------------------------- */
/* The dictionaries that were found. */

/** Whether it has no items. */
int aspell_dict_info_list_empty(const struct AspellDictInfoList * ths);

/** The number of items. */
unsigned int aspell_dict_info_list_size(const struct AspellDictInfoList * ths);

/** The items, as they are now. */
struct AspellDictInfoEnumeration * aspell_dict_info_list_elements(const struct AspellDictInfoList * ths);

/* ------------------------- dict info enumeration -------------------------- */
/* A cursor over dictionaries. */

/** A copy that changes independently. */
struct AspellDictInfoEnumeration * aspell_dict_info_enumeration_clone(
    const struct AspellDictInfoEnumeration * ths);

/** Makes this a copy of `other`. */
void aspell_dict_info_enumeration_assign(struct AspellDictInfoEnumeration * ths,
    const struct AspellDictInfoEnumeration * other);

/** Whether every item has been taken. */
int aspell_dict_info_enumeration_at_end(const struct AspellDictInfoEnumeration * ths);

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
const struct AspellDictInfo * aspell_dict_info_enumeration_next(struct AspellDictInfoEnumeration * ths);

void delete_aspell_dict_info_enumeration(struct AspellDictInfoEnumeration * ths);

/* ------------------------------ dictionaries ------------------------------ */

/** The dictionaries that a speller with this config could open, by name. */
struct AspellDictInfoList * get_aspell_dict_info_list(struct AspellConfig * config);

/** The speller modules. */
struct AspellModuleInfoList * get_aspell_module_info_list(struct AspellConfig * config);

/* ------------------------ misspelling enumeration ------------------------- */
/* A cursor over misspellings. */

/** A copy that changes independently. */
struct AspellMisspellingEnumeration * aspell_misspelling_enumeration_clone(
    const struct AspellMisspellingEnumeration * ths);

/** Makes this a copy of `other`. */
void aspell_misspelling_enumeration_assign(struct AspellMisspellingEnumeration * ths,
    const struct AspellMisspellingEnumeration * other);

/** Whether every item has been taken. */
int aspell_misspelling_enumeration_at_end(const struct AspellMisspellingEnumeration * ths);

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
const struct AspellMisspelling * aspell_misspelling_enumeration_next(
    struct AspellMisspellingEnumeration * ths);

void delete_aspell_misspelling_enumeration(struct AspellMisspellingEnumeration * ths);

/* ------------------------ checked word enumeration ------------------------ */
/* A cursor over checked words. */

/** A copy that changes independently. */
struct AspellCheckedWordEnumeration * aspell_checked_word_enumeration_clone(
    const struct AspellCheckedWordEnumeration * ths);

/** Makes this a copy of `other`. */
void aspell_checked_word_enumeration_assign(struct AspellCheckedWordEnumeration * ths,
    const struct AspellCheckedWordEnumeration * other);

/** Whether every item has been taken. */
int aspell_checked_word_enumeration_at_end(const struct AspellCheckedWordEnumeration * ths);

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
const struct AspellCheckedWord * aspell_checked_word_enumeration_next(
    struct AspellCheckedWordEnumeration * ths);

void delete_aspell_checked_word_enumeration(struct AspellCheckedWordEnumeration * ths);

/* --------------------------------- filter --------------------------------- */
/* The filters of a document checker. As in Aspell, nothing can be asked of it. */

/** Not 0 if the last call failed. */
unsigned int aspell_filter_error_number(const struct AspellFilter * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_filter_error_message(const struct AspellFilter * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_filter_error(const struct AspellFilter * ths);

struct AspellFilter * to_aspell_filter(struct AspellCanHaveError * obj);
void delete_aspell_filter(struct AspellFilter * ths);

/* ---------------------------- document checker ---------------------------- */
/*
 * Checks one document after another, each in pieces of whole lines. Filters keep their state
 * from one piece to the next, so the result does not depend on how the document is cut.
 */

/** A checker that uses `speller` and follows its configuration. */
struct AspellCanHaveError * new_aspell_document_checker(struct AspellSpeller * speller);

/**
 * A checker for one file. Unless `mode` is set, the file's name and start choose the mode. In
 * every mode, comments such as `spellwright:off` hide text.
 * path: Only its name counts. The file is not read.
 * start: The file's first few kilobytes, as text.
 */
struct AspellCanHaveError * new_aspell_document_checker_for_file(struct AspellSpeller * speller,
    const char * path, const char * start);

/** Not 0 if the last call failed. */
unsigned int aspell_document_checker_error_number(const struct AspellDocumentChecker * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_document_checker_error_message(const struct AspellDocumentChecker * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_document_checker_error(const struct AspellDocumentChecker * ths);

/**
 * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
 * start of the document.
 */
struct AspellMisspellingEnumeration * aspell_document_checker_check(struct AspellDocumentChecker * ths,
    const char * text, int text_size);
struct AspellMisspellingEnumeration * aspell_document_checker_check_wide(
    struct AspellDocumentChecker * ths, const void * text, int text_size, int text_type_width);
#define aspell_document_checker_check_w(ths, text, text_size) \
  aspell_document_checker_check_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/**
 * The misspelled words of the next piece, each with a line feed after it. It is faster than
 * `check`, since it finds no places. Its lines do not count toward those of a later `check`.
 */
const char * aspell_document_checker_list(struct AspellDocumentChecker * ths, const char * text,
    int text_size);
const char * aspell_document_checker_list_wide(struct AspellDocumentChecker * ths, const void * text,
    int text_size, int text_type_width);
#define aspell_document_checker_list_w(ths, text, text_size) \
  aspell_document_checker_list_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/**
 * As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a
 * string.
 */
struct AspellBytes aspell_document_checker_list_utf8(struct AspellDocumentChecker * ths, const void * text,
    size_t text_size);

/** Every word of the next piece, correct or not. */
struct AspellCheckedWordEnumeration * aspell_document_checker_check_words(
    struct AspellDocumentChecker * ths, const char * text, int text_size);
struct AspellCheckedWordEnumeration * aspell_document_checker_check_words_wide(
    struct AspellDocumentChecker * ths, const void * text, int text_size, int text_type_width);
#define aspell_document_checker_check_words_w(ths, text, text_size) \
  aspell_document_checker_check_words_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/** Starts a new document. */
void aspell_document_checker_reset(struct AspellDocumentChecker * ths);

/** The name of the mode that it checks in. */
const char * aspell_document_checker_mode(struct AspellDocumentChecker * ths);

/** A replacement as it must be written in this document's format, such as `R&amp;D` in HTML. */
const char * aspell_document_checker_encode(struct AspellDocumentChecker * ths, const char * word,
    int word_size);
const char * aspell_document_checker_encode_wide(struct AspellDocumentChecker * ths, const void * word,
    int word_size, int word_type_width);
#define aspell_document_checker_encode_w(ths, word, word_size) \
  aspell_document_checker_encode_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/**
 * As `encode`, for a known place in the last piece. That also settles what depends on the place,
 * such as an apostrophe in a program's string.
 */
const char * aspell_document_checker_encode_at(struct AspellDocumentChecker * ths, const char * word,
    int word_size, unsigned int offset);
const char * aspell_document_checker_encode_at_wide(struct AspellDocumentChecker * ths, const void * word,
    int word_size, int word_type_width, unsigned int offset);
#define aspell_document_checker_encode_at_w(ths, word, word_size, offset) \
  aspell_document_checker_encode_at_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)), offset)

/** The next piece as the filters leave it, with spaces for what they hide, and escapes decoded. */
const char * aspell_document_checker_filtered(struct AspellDocumentChecker * ths, const char * text,
    int text_size);
const char * aspell_document_checker_filtered_wide(struct AspellDocumentChecker * ths, const void * text,
    int text_size, int text_type_width);
#define aspell_document_checker_filtered_w(ths, text, text_size) \
  aspell_document_checker_filtered_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/** Takes the next piece, for `next_misspelling` to go through. */
void aspell_document_checker_process(struct AspellDocumentChecker * ths, const char * str, int str_size);
void aspell_document_checker_process_wide(struct AspellDocumentChecker * ths, const void * str,
    int str_size, int str_type_width);
#define aspell_document_checker_process_w(ths, str, str_size) \
  aspell_document_checker_process_wide(ths, aspell_cast_from_wide_(str), \
      (str_size) * aspell_cast_(int, sizeof(*(str))), sizeof(*(str)))

/** The next misspelling of the piece. A word that was added meanwhile is passed over. */
struct AspellToken aspell_document_checker_next_misspelling(struct AspellDocumentChecker * ths);
struct AspellToken aspell_document_checker_next_misspelling_adj(struct AspellDocumentChecker * ths,
    int type_width);
#define aspell_document_checker_next_misspelling_w(type, ths) \
  aspell_document_checker_next_misspelling_adj(ths, sizeof(type))

/** This checker's filters. */
struct AspellFilter * aspell_document_checker_filter(struct AspellDocumentChecker * ths);

/** The piece that was last processed. */
const char * aspell_document_checker_text(struct AspellDocumentChecker * ths);

/** The encoding of its speller. */
const char * aspell_document_checker_encoding(struct AspellDocumentChecker * ths);

/** The fallback encoding of its speller. */
const char * aspell_document_checker_fallback_encoding(struct AspellDocumentChecker * ths);

struct AspellDocumentChecker * to_aspell_document_checker(struct AspellCanHaveError * obj);
void delete_aspell_document_checker(struct AspellDocumentChecker * ths);

/* ----------------------------- stream checker ----------------------------- */
/*
 * Checks a document that comes in chunks, which may end anywhere: within a word, a line end or a
 * character. Offsets and lines count from the start of the document, so the result is that of
 * checking it whole.
 */

/** A checker that uses `speller` and follows its configuration. */
struct AspellCanHaveError * new_aspell_stream_checker(struct AspellSpeller * speller);

/**
 * A checker whose mode is chosen as a document checker's is.
 * path: Only its name counts. The file is not read.
 * start: The file's first few kilobytes, if they are at hand.
 */
struct AspellCanHaveError * new_aspell_stream_checker_for_file(struct AspellSpeller * speller,
    const char * path, const char * start);

/** The misspellings of the lines that this chunk completes. */
struct AspellMisspellingEnumeration * aspell_stream_checker_write(struct AspellStreamChecker * ths,
    const char * text);

/**
 * As `write`, for bytes. They are in the encoding of their byte-order mark, or else the
 * speller's `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary
 * data is an error.
 */
struct AspellMisspellingEnumeration * aspell_stream_checker_write_bytes(struct AspellStreamChecker * ths,
    const void * chunk, size_t chunk_size);

/** The misspellings of the last line. What is written next begins a new document. */
struct AspellMisspellingEnumeration * aspell_stream_checker_end(struct AspellStreamChecker * ths);

/** The lines that were last completed. */
const char * aspell_stream_checker_text(struct AspellStreamChecker * ths);

/** The size of all the lines before those. */
struct AspellListOfDouble aspell_stream_checker_text_start(struct AspellStreamChecker * ths);

/** Not 0 if the last call failed. */
unsigned int aspell_stream_checker_error_number(const struct AspellStreamChecker * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_stream_checker_error_message(const struct AspellStreamChecker * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_stream_checker_error(const struct AspellStreamChecker * ths);

struct AspellStreamChecker * to_aspell_stream_checker(struct AspellCanHaveError * obj);
void delete_aspell_stream_checker(struct AspellStreamChecker * ths);

/* ------------------------------ filter text ------------------------------- */
/*
 * A piece of a document, of whole lines, as a filter gets it. No change moves a character, so
 * every index is also an index in the original.
 */

/**
 * Your own filter text. Arguments are lent for the call. A result's data must last until the
 * callback has returned, and is then copied; its objects are handed over. To fail, call
 * aspell_fail() and return anything.
 */
struct AspellFilterTextCallbacks {
  /** The text as it is now. What earlier filters hid is spaces. Offsets count in what it last gave. */
  const char * (*value)(void * data);
  /** Hides a range from the checker. Line ends stay. */
  void (*blank)(void * data, unsigned int start, unsigned int end);
  /** Makes a range read as `decoded`, which must be no longer than it. A word goes on through it. */
  void (*decode)(void * data, unsigned int start, unsigned int end, const char * decoded);
  /** Called once, when nothing can call the others any more. It may be NULL. */
  void (*release)(void * data);
};
typedef struct AspellFilterTextCallbacks AspellFilterTextCallbacks;

/** The table is copied. The object may be deleted as soon as it has been passed. */
struct AspellFilterText * new_aspell_filter_text(const struct AspellFilterTextCallbacks * callbacks,
    void * data);

/** The text as it is now. What earlier filters hid is spaces. Offsets count in what it last gave. */
const char * aspell_filter_text_value(struct AspellFilterText * ths);

/** Hides a range from the checker. Line ends stay. */
void aspell_filter_text_blank(struct AspellFilterText * ths, unsigned int start, unsigned int end);

/** Makes a range read as `decoded`, which must be no longer than it. A word goes on through it. */
void aspell_filter_text_decode(struct AspellFilterText * ths, unsigned int start, unsigned int end,
    const char * decoded);

void delete_aspell_filter_text(struct AspellFilterText * ths);

/* ---------------------------- document cursor ----------------------------- */
/*
 * A place in a document that is being edited, which moves from one misspelling to the next. It
 * reads the document in its speller's `mode`, and after an edit checks again only the lines that
 * the edit affects.
 */

/** A cursor in an empty document. It follows the words and the configuration of `speller`. */
struct AspellDocumentCursor * new_aspell_document_cursor(struct AspellSpeller * speller);

/**
 * A cursor in an empty document, whose mode is chosen as a document checker's is.
 * path: Only its name counts. The file is not read.
 * start: The file's first few kilobytes, as text.
 */
struct AspellCanHaveError * new_aspell_document_cursor_for_file(struct AspellSpeller * speller,
    const char * path, const char * start);

/** Not 0 if the last call failed. */
unsigned int aspell_document_cursor_error_number(const struct AspellDocumentCursor * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_document_cursor_error_message(const struct AspellDocumentCursor * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_document_cursor_error(const struct AspellDocumentCursor * ths);

/** Takes a new document, and goes to its start. */
int aspell_document_cursor_set_text(struct AspellDocumentCursor * ths, const char * text, int text_size);
int aspell_document_cursor_set_text_wide(struct AspellDocumentCursor * ths, const void * text,
    int text_size, int text_type_width);
#define aspell_document_cursor_set_text_w(ths, text, text_size) \
  aspell_document_cursor_set_text_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/**
 * Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around it.
 * If the edit touches the current word, `next` looks at that word again.
 */
int aspell_document_cursor_edit(struct AspellDocumentCursor * ths, unsigned int offset,
    unsigned int length, const char * text, int text_size);
int aspell_document_cursor_edit_wide(struct AspellDocumentCursor * ths, unsigned int offset,
    unsigned int length, const void * text, int text_size, int text_type_width);
#define aspell_document_cursor_edit_w(ths, offset, length, text, text_size) \
  aspell_document_cursor_edit_wide(ths, offset, length, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/** Like `edit`, for an editor that knows only the whole new text. */
int aspell_document_cursor_update(struct AspellDocumentCursor * ths, const char * text, int text_size);
int aspell_document_cursor_update_wide(struct AspellDocumentCursor * ths, const void * text, int text_size,
    int text_type_width);
#define aspell_document_cursor_update_w(ths, text, text_size) \
  aspell_document_cursor_update_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/** The document, with every edit and replacement. */
const char * aspell_document_cursor_text(struct AspellDocumentCursor * ths);

/**
 * Goes to the first misspelling after the current one, or else to the first that ends after the
 * position. If there is none, it goes to the end.
 */
const struct AspellMisspelling * aspell_document_cursor_next(struct AspellDocumentCursor * ths);

/**
 * Goes to the last misspelling that starts before the position. If there is none, it goes to the
 * start.
 */
const struct AspellMisspelling * aspell_document_cursor_previous(struct AspellDocumentCursor * ths);

/** The misspelling that the cursor is on, unless it has since been edited or become correct. */
const struct AspellMisspelling * aspell_document_cursor_current(struct AspellDocumentCursor * ths);

/** Goes to the end of the current misspelling, and no further. */
void aspell_document_cursor_skip(struct AspellDocumentCursor * ths);

/** Goes to any place. The filters are there in the state that the text before it puts them in. */
int aspell_document_cursor_move_to(struct AspellDocumentCursor * ths, unsigned int offset);

/** Where the cursor is. On a misspelling, that is its start. */
unsigned int aspell_document_cursor_position(struct AspellDocumentCursor * ths);

/** Every misspelling of the document. The cursor does not move. */
struct AspellMisspellingEnumeration * aspell_document_cursor_misspellings(struct AspellDocumentCursor * ths);

/** The misspellings that overlap a range, such as the part that is on the screen. */
struct AspellMisspellingEnumeration * aspell_document_cursor_misspellings_in(
    struct AspellDocumentCursor * ths, unsigned int offset, unsigned int length);

/**
 * Corrections for the current misspelling, the likeliest in its context first. None if there is
 * no such word.
 */
const struct AspellWordList * aspell_document_cursor_suggestions(struct AspellDocumentCursor * ths);

/**
 * A range as the filters leave it, with spaces for what they hide and U+FFFC where code begins.
 * It is the context that `suggestInContext` takes.
 */
const char * aspell_document_cursor_prose(struct AspellDocumentCursor * ths, unsigned int offset,
    unsigned int length);

/**
 * Replaces the current misspelling and goes to the end of the replacement. Returns that as it
 * was written, in the document's format.
 */
const char * aspell_document_cursor_replace(struct AspellDocumentCursor * ths, const char * replacement,
    int replacement_size);
const char * aspell_document_cursor_replace_wide(struct AspellDocumentCursor * ths,
    const void * replacement, int replacement_size, int replacement_type_width);
#define aspell_document_cursor_replace_w(ths, replacement, replacement_size) \
  aspell_document_cursor_replace_wide(ths, aspell_cast_from_wide_(replacement), \
      (replacement_size) * aspell_cast_(int, sizeof(*(replacement))), sizeof(*(replacement)))

/**
 * Like `replace`, and also for each later misspelling of just the same letters. Returns how many
 * in all.
 */
unsigned int aspell_document_cursor_replace_all(struct AspellDocumentCursor * ths,
    const char * replacement, int replacement_size);
unsigned int aspell_document_cursor_replace_all_wide(struct AspellDocumentCursor * ths,
    const void * replacement, int replacement_size, int replacement_type_width);
#define aspell_document_cursor_replace_all_w(ths, replacement, replacement_size) \
  aspell_document_cursor_replace_all_wide(ths, aspell_cast_from_wide_(replacement), \
      (replacement_size) * aspell_cast_(int, sizeof(*(replacement))), sizeof(*(replacement)))

/** Adds a word to its speller's personal list. */
int aspell_document_cursor_add_to_personal(struct AspellDocumentCursor * ths, const char * word,
    int word_size);
int aspell_document_cursor_add_to_personal_wide(struct AspellDocumentCursor * ths, const void * word,
    int word_size, int word_type_width);
#define aspell_document_cursor_add_to_personal_w(ths, word, word_size) \
  aspell_document_cursor_add_to_personal_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/** Adds a word to its speller's session list. */
int aspell_document_cursor_add_to_session(struct AspellDocumentCursor * ths, const char * word,
    int word_size);
int aspell_document_cursor_add_to_session_wide(struct AspellDocumentCursor * ths, const void * word,
    int word_size, int word_type_width);
#define aspell_document_cursor_add_to_session_w(ths, word, word_size) \
  aspell_document_cursor_add_to_session_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/** The encoding of its speller. */
const char * aspell_document_cursor_encoding(struct AspellDocumentCursor * ths);

/** The fallback encoding of its speller. */
const char * aspell_document_cursor_fallback_encoding(struct AspellDocumentCursor * ths);

struct AspellDocumentCursor * to_aspell_document_cursor(struct AspellCanHaveError * obj);
void delete_aspell_document_cursor(struct AspellDocumentCursor * ths);

/* --------------------------- dictionary manager --------------------------- */
/*
 * Keeps the spellers of an application in step. A personal word, a session word or a replacement
 * that one of them is given is known to all that have the same language, and to those that join
 * later.
 */

/** A manager without spellers. */
struct AspellDictionaryManager * new_aspell_dictionary_manager(void);

/** Not 0 if the last call failed. */
unsigned int aspell_dictionary_manager_error_number(const struct AspellDictionaryManager * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_dictionary_manager_error_message(const struct AspellDictionaryManager * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_dictionary_manager_error(const struct AspellDictionaryManager * ths);

/**
 * Lets a speller join, bringing its session words and whatever it has not saved. It can be in
 * only one manager.
 */
int aspell_dictionary_manager_add_speller(struct AspellDictionaryManager * ths,
    struct AspellSpeller * speller);

/** Lets a speller leave, with the words that it has learned. False if it was not here. */
int aspell_dictionary_manager_remove_speller(struct AspellDictionaryManager * ths,
    struct AspellSpeller * speller);

/** The number of spellers that are here. */
unsigned int aspell_dictionary_manager_speller_count(struct AspellDictionaryManager * ths);

/**
 * Saves the lists of every speller, and of those that left with something unsaved. If a file
 * fails, the rest are still saved, and the first error is returned.
 */
int aspell_dictionary_manager_save_all_word_lists(struct AspellDictionaryManager * ths);

struct AspellDictionaryManager * to_aspell_dictionary_manager(struct AspellCanHaveError * obj);
void delete_aspell_dictionary_manager(struct AspellDictionaryManager * ths);

/* ----------------------------- spell session ------------------------------ */
/*
 * Goes through a text, a list or a word, tells of each misspelling, and does what it is
 * answered. It has one task at a time.
 */

/** A session that checks with `speller`. */
struct AspellSpellSession * new_aspell_spell_session(struct AspellSpeller * speller);

/** Not 0 if the last call failed. */
unsigned int aspell_spell_session_error_number(const struct AspellSpellSession * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_spell_session_error_message(const struct AspellSpellSession * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_spell_session_error(const struct AspellSpellSession * ths);

/**
 * Loads what suggestions need, so that the first misspelling does not wait. The first check does
 * this if nothing has.
 */
int aspell_spell_session_start(struct AspellSpellSession * ths);

/** Checks a document, read in the speller's `mode`. */
int aspell_spell_session_check_text(struct AspellSpellSession * ths, const char * text, int text_size);
int aspell_spell_session_check_text_wide(struct AspellSpellSession * ths, const void * text, int text_size,
    int text_type_width);
#define aspell_spell_session_check_text_w(ths, text, text_size) \
  aspell_spell_session_check_text_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/** Checks each word of a list as it stands, with no filter. */
int aspell_spell_session_check_list(struct AspellSpellSession * ths, const char * const * words_begin,
    const char * const * words_end);

/** Checks one word, as a list of one. */
int aspell_spell_session_check_word(struct AspellSpellSession * ths, const char * word, int word_size);
int aspell_spell_session_check_word_wide(struct AspellSpellSession * ths, const void * word, int word_size,
    int word_type_width);
#define aspell_spell_session_check_word_w(ths, word, word_size) \
  aspell_spell_session_check_word_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/**
 * Answers the `misspelling` event that came last. If it fails, the word can be answered again. A
 * replacement is also stored, to be suggested first from now on.
 * replacement: For the two actions that replace.
 */
int aspell_spell_session_answer(struct AspellSpellSession * ths, enum AspellSpellAction action,
    const char * replacement, int replacement_size);
int aspell_spell_session_answer_wide(struct AspellSpellSession * ths, enum AspellSpellAction action,
    const void * replacement, int replacement_size, int replacement_type_width);
#define aspell_spell_session_answer_w(ths, action, replacement, replacement_size) \
  aspell_spell_session_answer_wide(ths, action, aspell_cast_from_wide_(replacement), \
      (replacement_size) * aspell_cast_(int, sizeof(*(replacement))), sizeof(*(replacement)))

/** Sets how many percent lie between `progress` events, from 1 to 100. At first it is 10. */
int aspell_spell_session_set_progress_resolution(struct AspellSpellSession * ths, unsigned int percent);

/**
 * The text of the latest check, with the corrections so far. For a list, the word that it has
 * come to.
 */
const char * aspell_spell_session_text(struct AspellSpellSession * ths);

/** Saves the speller's lists and closes the session. If saving fails, the session stays open. */
int aspell_spell_session_shut_down(struct AspellSpellSession * ths);

/** The encoding of its speller. */
const char * aspell_spell_session_encoding(struct AspellSpellSession * ths);

/** The fallback encoding of its speller. */
const char * aspell_spell_session_fallback_encoding(struct AspellSpellSession * ths);

/**
 * Does a little of the current task and says what happened. There is no event when no task is
 * under way.
 */
const struct AspellSpellSessionEvent * aspell_spell_session_next_event(struct AspellSpellSession * ths);

/** Cancels the current task. Its last event still follows. */
void aspell_spell_session_cancel(struct AspellSpellSession * ths);

struct AspellSpellSession * to_aspell_spell_session(struct AspellCanHaveError * obj);
void delete_aspell_spell_session(struct AspellSpellSession * ths);

/* -------------------------------- editors --------------------------------- */

/**
 * A replacement as it is written before some text. The dot that ends an abbreviation is left out
 * before one that ends the sentence. The cursor, the session and a review do this themselves.
 * after: What follows the word. Only its first character counts.
 */
const char * aspell_fit_replacement(const char * replacement, const char * after);

/* ----------------------------- filter options ----------------------------- */
/*
 * The values of a filter's own options, by name. It throws for a name or a type that was not
 * declared.
 */

/**
 * Your own filter options. Arguments are lent for the call. A result's data must last until the
 * callback has returned, and is then copied; its objects are handed over. To fail, call
 * aspell_fail() and return anything.
 */
struct AspellFilterOptionsCallbacks {
  /** A `bool` option. */
  int (*flag)(void * data, const char * name);
  /** An `int` option. */
  int (*number)(void * data, const char * name);
  /** A `string` option. */
  const char * (*text)(void * data, const char * name);
  /** A `list` option. */
  struct AspellListOfString (*list)(void * data, const char * name);
  /** Called once, when nothing can call the others any more. It may be NULL. */
  void (*release)(void * data);
};
typedef struct AspellFilterOptionsCallbacks AspellFilterOptionsCallbacks;

/** The table is copied. The object may be deleted as soon as it has been passed. */
struct AspellFilterOptions * new_aspell_filter_options(
    const struct AspellFilterOptionsCallbacks * callbacks, void * data);

/** A `bool` option. */
int aspell_filter_options_flag(struct AspellFilterOptions * ths, const char * name);

/** An `int` option. */
int aspell_filter_options_number(struct AspellFilterOptions * ths, const char * name);

/** A `string` option. */
const char * aspell_filter_options_text(struct AspellFilterOptions * ths, const char * name);

/** A `list` option. */
struct AspellListOfString aspell_filter_options_list(struct AspellFilterOptions * ths, const char * name);

void delete_aspell_filter_options(struct AspellFilterOptions * ths);

/* ----------------------------- custom filter ------------------------------ */
/*
 * Your own filter, at work on one document, which it gets in pieces of whole lines. It needs at
 * least one of `decode`, `process` and `encode`.
 */

/**
 * Your own custom filter. Arguments are lent for the call. A result's data must last until the
 * callback has returned, and is then copied; its objects are handed over. To fail, call
 * aspell_fail() and return anything.
 */
struct AspellCustomFilterCallbacks {
  /**
   * Makes the format's escapes read as the characters that they stand for. It runs before all
   * other filters. It may be NULL.
   */
  void (*decode)(void * data, struct AspellFilterText * text);
  /** Hides what is not prose. It runs after the built-in filters of formats. It may be NULL. */
  void (*process)(void * data, struct AspellFilterText * text);
  /** Writes a replacement in the format. It is the reverse of `decode`. It may be NULL. */
  const char * (*encode)(void * data, const char * word);
  /**
   * All that it carries from one piece to the next, so that checking can resume from here. It may
   * be NULL.
   */
  const char * (*save)(void * data);
  /** Goes back to what `save` gave. It may be NULL. */
  void (*restore)(void * data, const char * state);
  /** Called once, when nothing can call the others any more. It may be NULL. */
  void (*release)(void * data);
};
typedef struct AspellCustomFilterCallbacks AspellCustomFilterCallbacks;

/** The table is copied. The object may be deleted as soon as it has been passed. */
struct AspellCustomFilter * new_aspell_custom_filter(const struct AspellCustomFilterCallbacks * callbacks,
    void * data);

/** Whether it has the optional method "decode". */
int aspell_custom_filter_has_decode(const struct AspellCustomFilter * ths);

/**
 * Makes the format's escapes read as the characters that they stand for. It runs before all
 * other filters.
 */
void aspell_custom_filter_decode(struct AspellCustomFilter * ths, struct AspellFilterText * text);

/** Whether it has the optional method "process". */
int aspell_custom_filter_has_process(const struct AspellCustomFilter * ths);

/** Hides what is not prose. It runs after the built-in filters of formats. */
void aspell_custom_filter_process(struct AspellCustomFilter * ths, struct AspellFilterText * text);

/** Whether it has the optional method "encode". */
int aspell_custom_filter_has_encode(const struct AspellCustomFilter * ths);

/** Writes a replacement in the format. It is the reverse of `decode`. */
const char * aspell_custom_filter_encode(struct AspellCustomFilter * ths, const char * word);

/** Whether it has the optional method "save". */
int aspell_custom_filter_has_save(const struct AspellCustomFilter * ths);

/** All that it carries from one piece to the next, so that checking can resume from here. */
const char * aspell_custom_filter_save(struct AspellCustomFilter * ths);

/** Whether it has the optional method "restore". */
int aspell_custom_filter_has_restore(const struct AspellCustomFilter * ths);

/** Goes back to what `save` gave. */
void aspell_custom_filter_restore(struct AspellCustomFilter * ths, const char * state);

void delete_aspell_custom_filter(struct AspellCustomFilter * ths);

/* --------------------------- filter definition ---------------------------- */
/* A filter of your own, for `registerFilter`. */

/**
 * Your own filter definition. Arguments are lent for the call. A result's data must last until
 * the callback has returned, and is then copied; its objects are handed over. To fail, call
 * aspell_fail() and return anything.
 */
struct AspellFilterDefinitionCallbacks {
  /** What the `filter` key calls it: lower-case words with hyphens between them. */
  const char * (*name)(void * data);
  const char * (*description)(void * data);
  const struct AspellListOfFilterOption * (*options)(void * data);
  /** Makes the filter for one document. */
  struct AspellCustomFilter * (*create)(void * data, struct AspellFilterOptions * options);
  /** Called once, when nothing can call the others any more. It may be NULL. */
  void (*release)(void * data);
};
typedef struct AspellFilterDefinitionCallbacks AspellFilterDefinitionCallbacks;

/** The table is copied. The object may be deleted as soon as it has been passed. */
struct AspellFilterDefinition * new_aspell_filter_definition(
    const struct AspellFilterDefinitionCallbacks * callbacks, void * data);

/** What the `filter` key calls it: lower-case words with hyphens between them. */
const char * aspell_filter_definition_name(const struct AspellFilterDefinition * ths);

const char * aspell_filter_definition_description(const struct AspellFilterDefinition * ths);

const struct AspellListOfFilterOption * aspell_filter_definition_options(
    const struct AspellFilterDefinition * ths);

/** Makes the filter for one document. */
struct AspellCustomFilter * aspell_filter_definition_create(struct AspellFilterDefinition * ths,
    struct AspellFilterOptions * options);

void delete_aspell_filter_definition(struct AspellFilterDefinition * ths);

/* -------------------------------- filters --------------------------------- */

/** Adds a filter that the `filter` key can name from now on, and its options as keys. */
int aspell_register_filter(struct AspellFilterDefinition * definition);

/** The name and the description of each filter that this config can name. */
struct AspellListOfStringPair aspell_list_filters(struct AspellConfig * config);

/** The name and the description of each mode that this config can name. */
struct AspellListOfStringPair aspell_list_modes(struct AspellConfig * config);

/* -------------------------------- library --------------------------------- */

/** The version of Aspell that this library stands in for, and then its own. */
const char * aspell_version_string(void);

/**
 * Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
 * spellers are not affected. False if there is no cache of that name.
 * which: `dictionary`, `language`, `keyboard`, `encode` or `decode`. All of them when omitted.
 */
int aspell_reset_cache(const char * which);

/* --------------------------------- linter --------------------------------- */
/*
 * Finds and corrects the slips of texts, and tells them from jargon. It follows the words of its
 * speller, and the keys of the section `lint`.
 */

/** A linter that judges by `speller`. */
struct AspellLinter * new_aspell_linter(struct AspellSpeller * speller);

/** Not 0 if the last call failed. */
unsigned int aspell_linter_error_number(const struct AspellLinter * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_linter_error_message(const struct AspellLinter * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_linter_error(const struct AspellLinter * ths);

/**
 * Has these words pass, whatever their capitals, and their possessives too. They are not
 * suggested. Of one with digits or hyphens, each run of letters passes by itself.
 */
void aspell_linter_accept(struct AspellLinter * ths, const char * const * words_begin,
    const char * const * words_end);

/** Whether any correction in this language can be sure. That is so only for English. */
int aspell_linter_can_fix(struct AspellLinter * ths);

/**
 * The findings of a text that stands alone.
 * path: A file's name, which chooses the mode. The file is not read. Without one it is the
 * speller's mode.
 */
struct AspellListOfFinding aspell_linter_check(struct AspellLinter * ths, const char * text, int text_size,
    const char * path);
struct AspellListOfFinding aspell_linter_check_wide(struct AspellLinter * ths, const void * text,
    int text_size, int text_type_width, const char * path);
#define aspell_linter_check_w(ths, text, text_size, path) \
  aspell_linter_check_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)), path)

/**
 * Makes the corrections that are safe to make unseen, as `lint --fix` does.
 * path: As for `check`.
 */
const struct AspellCorrectedText * aspell_linter_correct(struct AspellLinter * ths, const char * text,
    int text_size, const char * path);
const struct AspellCorrectedText * aspell_linter_correct_wide(struct AspellLinter * ths, const void * text,
    int text_size, int text_type_width, const char * path);
#define aspell_linter_correct_w(ths, text, text_size, path) \
  aspell_linter_correct_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)), path)

/**
 * The best reading of a search query or a line of OCR. It joins, splits and mends words, and
 * leaves names alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
 */
const struct AspellCorrectedQuery * aspell_linter_correct_query(struct AspellLinter * ths,
    const char * text, int text_size);
const struct AspellCorrectedQuery * aspell_linter_correct_query_wide(struct AspellLinter * ths,
    const void * text, int text_size, int text_type_width);
#define aspell_linter_correct_query_w(ths, text, text_size) \
  aspell_linter_correct_query_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/**
 * As `check`, for each of many texts.
 * path: It chooses the mode of them all.
 */
struct AspellListOfListOfFinding aspell_linter_check_many(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path);

/**
 * As `correct`, for each of many texts.
 * path: It chooses the mode of them all.
 */
struct AspellListOfCorrectedText aspell_linter_correct_many(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path);

/** As `correctQuery`, for each of many texts. */
struct AspellListOfCorrectedQuery aspell_linter_correct_queries(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end);

/**
 * As `checkMany`, but other calls go on between one text and the next. It refuses a registered
 * filter.
 * path: It chooses the mode of them all.
 */
struct AspellListOfListOfFinding aspell_linter_check_later(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path);
struct AspellAsyncCall * aspell_linter_check_later_async(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path,
    AspellCompletion * done, void * data);
struct AspellListOfListOfFinding aspell_linter_check_later_result(struct AspellAsyncCall * ths);

/**
 * As `correctMany`, but other calls go on between one text and the next. It refuses a registered
 * filter.
 * path: It chooses the mode of them all.
 */
struct AspellListOfCorrectedText aspell_linter_correct_later(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path);
struct AspellAsyncCall * aspell_linter_correct_later_async(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path,
    AspellCompletion * done, void * data);
struct AspellListOfCorrectedText aspell_linter_correct_later_result(struct AspellAsyncCall * ths);

/** As `correctQueries`, but other calls go on between one text and the next. */
struct AspellListOfCorrectedQuery aspell_linter_correct_queries_later(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end);
struct AspellAsyncCall * aspell_linter_correct_queries_later_async(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, AspellCompletion * done, void * data);
struct AspellListOfCorrectedQuery aspell_linter_correct_queries_later_result(struct AspellAsyncCall * ths);

/** The encoding of its speller. */
const char * aspell_linter_encoding(struct AspellLinter * ths);

/** The fallback encoding of its speller. */
const char * aspell_linter_fallback_encoding(struct AspellLinter * ths);

struct AspellLinter * to_aspell_linter(struct AspellCanHaveError * obj);
void delete_aspell_linter(struct AspellLinter * ths);

/* --------------------------------- review --------------------------------- */
/*
 * The findings of a cursor's document: its misspellings, less the data, the code and the jargon
 * among them. It follows the cursor's edits, and reads again only the lines that they affect.
 */

/** A review by `linter`, which must have the same speller as `cursor`. */
struct AspellCanHaveError * new_aspell_review(struct AspellLinter * linter,
    struct AspellDocumentCursor * cursor);

/** The text of the cursor's document, in which the findings have their places. */
const char * aspell_review_text(struct AspellReview * ths);

/** Why the document has no findings and no census, if that is so. */
const enum AspellSkipReason * aspell_review_skip_reason(struct AspellReview * ths);

/** Whether a comment of the document, such as `spellwright:ignore WORD`, accepts this word. */
int aspell_review_ignores(struct AspellReview * ths, const char * word);

#define aspell_review_census aspell_review_census_r2
/** What the document adds to the terms of its project. */
const struct AspellCensus * aspell_review_census(struct AspellReview * ths);

/** How many findings there could be, before the project's terms and the keys have ruled any out. */
unsigned int aspell_review_suspect_count(struct AspellReview * ths);

/**
 * The findings, in order, from the first that starts at `offset` or after it.
 * limit: The most to give.
 */
struct AspellListOfFinding aspell_review_findings(struct AspellReview * ths,
    struct AspellProjectTerms * terms, unsigned int offset, const unsigned int * limit);

/**
 * Whether these words stand anywhere but in the document's prose, as they do in a link to a
 * heading.
 */
int aspell_review_refers_to(struct AspellReview * ths, const char * words);

/** Whether `report typos` would have this finding. */
int aspell_review_is_likely_typo(struct AspellReview * ths, const struct AspellFinding * finding);

/** The ways to put a finding right, the likeliest in its context first. */
struct AspellListOfCorrection aspell_review_corrections(struct AspellReview * ths,
    const struct AspellFinding * finding);

/** The edit that puts a word of your choice in a finding's place, written as that place needs. */
const struct AspellCorrection * aspell_review_correction_to(struct AspellReview * ths,
    const struct AspellFinding * finding, const char * word, int word_size);
const struct AspellCorrection * aspell_review_correction_to_wide(struct AspellReview * ths,
    const struct AspellFinding * finding, const void * word, int word_size, int word_type_width);
#define aspell_review_correction_to_w(ths, finding, word, word_size) \
  aspell_review_correction_to_wide(ths, finding, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/** The correction that is safe to make unseen, if there is one. */
const struct AspellCorrection * aspell_review_fix(struct AspellReview * ths,
    const struct AspellFinding * finding);

/**
 * The correction that is safe to make unseen, if there is one.
 * terms: Those of its project, whose other documents may have the word as a name, or link to it.
 */
const struct AspellCorrection * aspell_review_fix_with_terms(struct AspellReview * ths,
    const struct AspellFinding * finding, struct AspellProjectTerms * terms);

/** The encoding of its speller. For text that is not UTF-8, the key `encoding` must be set. */
const char * aspell_review_encoding(struct AspellReview * ths);

struct AspellReview * to_aspell_review(struct AspellCanHaveError * obj);
void delete_aspell_review(struct AspellReview * ths);

/* --------------------------- project vocabulary --------------------------- */
/* The censuses of a project's documents, summed, from which the project's own terms are known. */

/** The vocabulary of no document. */
struct AspellProjectVocabulary * new_aspell_project_vocabulary(void);

/** The part of another vocabulary that its `counts` gave, as in another thread. */
struct AspellProjectVocabulary * new_aspell_project_vocabulary_from_counts(
    const struct AspellTermCount * counts_begin, const struct AspellTermCount * counts_end);

#define aspell_project_vocabulary_add aspell_project_vocabulary_add_r2
/** Counts one more document. */
void aspell_project_vocabulary_add(struct AspellProjectVocabulary * ths, const struct AspellCensus * census);

#define aspell_project_vocabulary_remove aspell_project_vocabulary_remove_r2
/** Takes back a census that was added, as when its document has changed. */
void aspell_project_vocabulary_remove(struct AspellProjectVocabulary * ths,
    const struct AspellCensus * census);

#define aspell_project_vocabulary_terms aspell_project_vocabulary_terms_r2
/**
 * What a review takes. It follows later changes of the vocabulary.
 * own: That of the document under review, if it was added. A document does not vouch for itself.
 */
struct AspellProjectTerms * aspell_project_vocabulary_terms(struct AspellProjectVocabulary * ths,
    const struct AspellCensus * own);

/**
 * All that the findings of one document depend on, as plain data.
 * prose: That of its census.
 * is_added: Whether its census was added, and so must not count for it.
 */
struct AspellListOfTermCount aspell_project_vocabulary_counts(struct AspellProjectVocabulary * ths,
    const char * const * prose_begin, const char * const * prose_end, int is_added);

/** Those of these terms whose findings a further document could change. */
struct AspellListOfString aspell_project_vocabulary_unsettled(struct AspellProjectVocabulary * ths,
    const char * const * terms_begin, const char * const * terms_end);

void delete_aspell_project_vocabulary(struct AspellProjectVocabulary * ths);

/* ------------------------------ term search ------------------------------- */
/* A quick way to pass over the documents whose censuses cannot have any of some terms. */

/** A search for terms of a census's prose. */
struct AspellTermSearch * new_aspell_term_search(const char * const * terms_begin,
    const char * const * terms_end);

/** Whether a document may bear on any of them. It is never false of one that does. */
int aspell_term_search_matches(struct AspellTermSearch * ths, const char * text);

void delete_aspell_term_search(struct AspellTermSearch * ths);

/* ----------------------------- project terms ------------------------------ */
/* What the censuses of a project's other documents say. A project vocabulary gives one. */

/**
 * Your own project terms. Arguments are lent for the call. A result's data must last until the
 * callback has returned, and is then copied; its objects are handed over. To fail, call
 * aspell_fail() and return anything.
 */
struct AspellProjectTermsCallbacks {
  /** How many of them have the term in their prose. From nine on, the number makes no difference. */
  unsigned int (*files_with)(void * data, const char * term);
  /** Whether any has it in its code. */
  int (*is_name)(void * data, const char * term);
  /**
   * Whether any has it among its mentions. That vouches for a word unless it is a likely typo. It
   * may be NULL.
   */
  int (*is_mentioned)(void * data, const char * term);
  /**
   * Whether the review of any of them says so. It is asked only before a heading is fixed. It may
   * be NULL.
   */
  int (*refers_to)(void * data, const char * words);
  /** Called once, when nothing can call the others any more. It may be NULL. */
  void (*release)(void * data);
};
typedef struct AspellProjectTermsCallbacks AspellProjectTermsCallbacks;

/** The table is copied. The object may be deleted as soon as it has been passed. */
struct AspellProjectTerms * new_aspell_project_terms(const struct AspellProjectTermsCallbacks * callbacks,
    void * data);

/** How many of them have the term in their prose. From nine on, the number makes no difference. */
unsigned int aspell_project_terms_files_with(struct AspellProjectTerms * ths, const char * term);

/** Whether any has it in its code. */
int aspell_project_terms_is_name(struct AspellProjectTerms * ths, const char * term);

/** Whether it has the optional method "is mentioned". */
int aspell_project_terms_has_is_mentioned(const struct AspellProjectTerms * ths);

/** Whether any has it among its mentions. That vouches for a word unless it is a likely typo. */
int aspell_project_terms_is_mentioned(struct AspellProjectTerms * ths, const char * term);

/** Whether it has the optional method "refers to". */
int aspell_project_terms_has_refers_to(const struct AspellProjectTerms * ths);

/** Whether the review of any of them says so. It is asked only before a heading is fixed. */
int aspell_project_terms_refers_to(struct AspellProjectTerms * ths, const char * words);

void delete_aspell_project_terms(struct AspellProjectTerms * ths);

/* -------------------------------- speller --------------------------------- */
/*
 * Checks words against a main dictionary, a personal list and a session list, and suggests
 * corrections.
 */

/** Opens a speller with a copy of `config`, over the user's configuration files. */
struct AspellCanHaveError * new_aspell_speller(struct AspellConfig * config);

/**
 * Opens a speller on a dictionary that is in memory, as in a browser.
 * dictionary: A Hunspell `.dic`, a compiled dictionary or a plain word list.
 * affix: The `.aff` of a Hunspell dictionary.
 */
struct AspellCanHaveError * new_aspell_speller_from_bytes(const void * dictionary, size_t dictionary_size,
    const void * affix, size_t affix_size, struct AspellMapOfSetting options);

/** Not 0 if the last call failed. */
unsigned int aspell_speller_error_number(const struct AspellSpeller * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_speller_error_message(const struct AspellSpeller * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_speller_error(const struct AspellSpeller * ths);

/** Whether a word is spelled correctly. */
int aspell_speller_check(struct AspellSpeller * ths, const char * word, int word_size);
int aspell_speller_check_wide(struct AspellSpeller * ths, const void * word, int word_size,
    int word_type_width);
#define aspell_speller_check_w(ths, word, word_size) \
  aspell_speller_check_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/**
 * A table of the answers of `check`, for the C library's own use. Only the built-in dictionaries
 * have one.
 */
struct AspellBytes aspell_speller_known_words(struct AspellSpeller * ths);

/** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
const struct AspellWordList * aspell_speller_suggest(struct AspellSpeller * ths, const char * word,
    int word_size);
const struct AspellWordList * aspell_speller_suggest_wide(struct AspellSpeller * ths, const void * word,
    int word_size, int word_type_width);
#define aspell_speller_suggest_w(ths, word, word_size) \
  aspell_speller_suggest_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/**
 * As `suggest`, in an order that also weighs the words around the misspelling. With no language
 * model for the language, it is the order of `suggest`.
 * before: The prose before the word. Only its last few words count.
 * after: The prose after it.
 */
const struct AspellWordList * aspell_speller_suggest_in_context(struct AspellSpeller * ths,
    const char * word, int word_size, const char * before, int before_size, const char * after,
    int after_size);
const struct AspellWordList * aspell_speller_suggest_in_context_wide(struct AspellSpeller * ths,
    const void * word, int word_size, int word_type_width, const void * before, int before_size,
    int before_type_width, const void * after, int after_size, int after_type_width);
#define aspell_speller_suggest_in_context_w(ths, word, word_size, before, before_size, after, after_size) \
  aspell_speller_suggest_in_context_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)), aspell_cast_from_wide_(before), \
      (before_size) * aspell_cast_(int, sizeof(*(before))), sizeof(*(before)), \
      aspell_cast_from_wide_(after), (after_size) * aspell_cast_(int, sizeof(*(after))), sizeof(*(after)))

/**
 * What `suggestInContext` gives, each with its probability. They add up to less than 1, since
 * the word that was meant may not be among them.
 * before: The prose before the word.
 * after: The prose after it.
 */
struct AspellListOfScoredSuggestion aspell_speller_suggest_scored(struct AspellSpeller * ths,
    const char * word, int word_size, const char * before, int before_size, const char * after,
    int after_size);
struct AspellListOfScoredSuggestion aspell_speller_suggest_scored_wide(struct AspellSpeller * ths,
    const void * word, int word_size, int word_type_width, const void * before, int before_size,
    int before_type_width, const void * after, int after_size, int after_type_width);
#define aspell_speller_suggest_scored_w(ths, word, word_size, before, before_size, after, after_size) \
  aspell_speller_suggest_scored_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)), aspell_cast_from_wide_(before), \
      (before_size) * aspell_cast_(int, sizeof(*(before))), sizeof(*(before)), \
      aspell_cast_from_wide_(after), (after_size) * aspell_cast_(int, sizeof(*(after))), sizeof(*(after)))

/** Words that begin with `prefix`, the commonest first. */
const struct AspellWordList * aspell_speller_complete(struct AspellSpeller * ths, const char * prefix,
    int prefix_size, unsigned int limit);
const struct AspellWordList * aspell_speller_complete_wide(struct AspellSpeller * ths, const void * prefix,
    int prefix_size, int prefix_type_width, unsigned int limit);
#define aspell_speller_complete_w(ths, prefix, prefix_size, limit) \
  aspell_speller_complete_wide(ths, aspell_cast_from_wide_(prefix), \
      (prefix_size) * aspell_cast_(int, sizeof(*(prefix))), sizeof(*(prefix)), limit)

/** The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes. */
const char * aspell_speller_stem(struct AspellSpeller * ths, const char * word, int word_size);
const char * aspell_speller_stem_wide(struct AspellSpeller * ths, const void * word, int word_size,
    int word_type_width);
#define aspell_speller_stem_w(ths, word, word_size) \
  aspell_speller_stem_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/**
 * Ways to read a word as an entry and an affix that the dictionary does not join, such as
 * `cat+ly`.
 */
const struct AspellWordList * aspell_speller_guess(struct AspellSpeller * ths, const char * word,
    int word_size);
const struct AspellWordList * aspell_speller_guess_wide(struct AspellSpeller * ths, const void * word,
    int word_size, int word_type_width);
#define aspell_speller_guess_w(ths, word, word_size) \
  aspell_speller_guess_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/** The misspellings of a whole document, read in the configured `mode`. */
struct AspellMisspellingEnumeration * aspell_speller_check_text(struct AspellSpeller * ths,
    const char * text, int text_size);
struct AspellMisspellingEnumeration * aspell_speller_check_text_wide(struct AspellSpeller * ths,
    const void * text, int text_size, int text_type_width);
#define aspell_speller_check_text_w(ths, text, text_size) \
  aspell_speller_check_text_wide(ths, aspell_cast_from_wide_(text), \
      (text_size) * aspell_cast_(int, sizeof(*(text))), sizeof(*(text)))

/** Adds a word to the personal list. It reaches the file when the lists are saved. */
int aspell_speller_add_to_personal(struct AspellSpeller * ths, const char * word, int word_size);
int aspell_speller_add_to_personal_wide(struct AspellSpeller * ths, const void * word, int word_size,
    int word_type_width);
#define aspell_speller_add_to_personal_w(ths, word, word_size) \
  aspell_speller_add_to_personal_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/** Accepts a word until the session is cleared. */
int aspell_speller_add_to_session(struct AspellSpeller * ths, const char * word, int word_size);
int aspell_speller_add_to_session_wide(struct AspellSpeller * ths, const void * word, int word_size,
    int word_type_width);
#define aspell_speller_add_to_session_w(ths, word, word_size) \
  aspell_speller_add_to_session_wide(ths, aspell_cast_from_wide_(word), \
      (word_size) * aspell_cast_(int, sizeof(*(word))), sizeof(*(word)))

/**
 * Adds names and terms to the session. Unlike the words of `addToSession`, they may have digits
 * and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
 */
int aspell_speller_add_terms(struct AspellSpeller * ths, const char * const * terms_begin,
    const char * const * terms_end);

/** Forgets the session's words. */
int aspell_speller_clear_session(struct AspellSpeller * ths);

/** Remembers a correction, to be suggested first from now on. */
int aspell_speller_store_replacement(struct AspellSpeller * ths, const char * mis, int mis_size,
    const char * cor, int cor_size);
int aspell_speller_store_replacement_wide(struct AspellSpeller * ths, const void * mis, int mis_size,
    int mis_type_width, const void * cor, int cor_size, int cor_type_width);
#define aspell_speller_store_replacement_w(ths, mis, mis_size, cor, cor_size) \
  aspell_speller_store_replacement_wide(ths, aspell_cast_from_wide_(mis), \
      (mis_size) * aspell_cast_(int, sizeof(*(mis))), sizeof(*(mis)), aspell_cast_from_wide_(cor), \
      (cor_size) * aspell_cast_(int, sizeof(*(cor))), sizeof(*(cor)))

/**
 * Saves the personal and replacement lists. Each file is merged, under a lock, with what others
 * have saved meanwhile, and replaced in one step.
 */
int aspell_speller_save_all_word_lists(struct AspellSpeller * ths);

/** The personal words, saved or not. */
const struct AspellWordList * aspell_speller_personal_word_list(struct AspellSpeller * ths);

/** The session's words. */
const struct AspellWordList * aspell_speller_session_word_list(struct AspellSpeller * ths);

/** Every form of every word of the main dictionary, but for compounds. */
const struct AspellWordList * aspell_speller_main_word_list(struct AspellSpeller * ths);

/** The stored replacements, each misspelling with its correction. */
struct AspellStringPairEnumeration * aspell_speller_replacement_list(struct AspellSpeller * ths);

/** This speller's live configuration. */
struct AspellConfig * aspell_speller_config(struct AspellSpeller * ths);

/** The encoding in which C passes and gets this speller's text. */
const char * aspell_speller_encoding(struct AspellSpeller * ths);

/**
 * While no `encoding` is set, the 8-bit one in which bytes that are not UTF-8 are read and
 * answered.
 */
const char * aspell_speller_fallback_encoding(struct AspellSpeller * ths);

/**
 * The encoding that "none" stands for, which is the dictionary's 8-bit one if that is standard,
 * or else UTF-8.
 */
const char * aspell_speller_dictionary_encoding(struct AspellSpeller * ths);

/** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
const char * aspell_speller_legacy_encoding(struct AspellSpeller * ths);

struct AspellSpeller * to_aspell_speller(struct AspellCanHaveError * obj);
void delete_aspell_speller(struct AspellSpeller * ths);

/* ----------------------------- model trainer ------------------------------ */
/*
 * Makes a language model from text, for the key `language-model`. However much it is given, it
 * holds only so many n-grams, and forgets the rarest to make room.
 */

/** A trainer that has seen no text. */
struct AspellModelTrainer * new_aspell_model_trainer(void);

/** Counts the next piece of prose, which ends where a word does. A blank line ends a sentence. */
void aspell_model_trainer_add(struct AspellModelTrainer * ths, const char * text);

/** How many words it has been given. */
double aspell_model_trainer_word_count(struct AspellModelTrainer * ths);

/** The bytes of the model's file. It fails if there has been no word. */
struct AspellBytes aspell_model_trainer_model(struct AspellModelTrainer * ths);

/** Not 0 if the last call failed. */
unsigned int aspell_model_trainer_error_number(const struct AspellModelTrainer * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_model_trainer_error_message(const struct AspellModelTrainer * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_model_trainer_error(const struct AspellModelTrainer * ths);

struct AspellModelTrainer * to_aspell_model_trainer(struct AspellCanHaveError * obj);
void delete_aspell_model_trainer(struct AspellModelTrainer * ths);

/* ------------------------------- word tools ------------------------------- */
/* Works on word lists with one language's affixes, sounds and alphabet. */

/**
 * Tools for the language that `config` selects. If it has no dictionary yet, or `local-data-dir`
 * is set, the language comes from Aspell's `LANG.dat`.
 */
struct AspellCanHaveError * new_aspell_word_tools(struct AspellConfig * config);

/**
 * Every word that an entry stands for.
 * limit: If not 0, a suffix that leaves this many letters as they are stays a flag.
 */
struct AspellListOfString aspell_word_tools_expand(struct AspellWordTools * ths, const char * entry,
    unsigned int limit);

/** Every entry that could stand for a word, whether or not its stem is a word. */
struct AspellListOfString aspell_word_tools_munch(struct AspellWordTools * ths, const char * word);

/**
 * Few entries that stand for just these words.
 * keep: Whether a flag stays when other entries cover its words.
 */
struct AspellListOfString aspell_word_tools_munch_list(struct AspellWordTools * ths,
    const char * const * words_begin, const char * const * words_end, enum AspellMunchMethod method,
    int keep);

/**
 * Joins neighboring entries of one word, or of a word and its capitalized form, into one with
 * the flags of all.
 */
struct AspellListOfString aspell_word_tools_combine(struct AspellWordTools * ths,
    const char * const * entries_begin, const char * const * entries_end);

/**
 * The language's affix rules. They are its own file, or for a compiled dictionary a listing in
 * that format.
 */
struct AspellBytes aspell_word_tools_affix_file(struct AspellWordTools * ths);

/** The code for how a word sounds. */
const char * aspell_word_tools_soundslike(struct AspellWordTools * ths, const char * word);

/** Weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say. */
const struct AspellCleanedList * aspell_word_tools_clean(struct AspellWordTools * ths,
    const char * const * entries_begin, const char * const * entries_end);

/** A compiled dictionary of the entries, for `master`, `extra-dicts` or `fromBytes`. */
struct AspellBytes aspell_word_tools_compile(struct AspellWordTools * ths,
    const char * const * entries_begin, const char * const * entries_end);

/** The encoding that "none" stands for. */
const char * aspell_word_tools_dictionary_encoding(struct AspellWordTools * ths);

/** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
const char * aspell_word_tools_legacy_encoding(struct AspellWordTools * ths);

/** The entries of the main dictionary. */
struct AspellListOfString aspell_word_tools_entries(struct AspellWordTools * ths);

/** Not 0 if the last call failed. */
unsigned int aspell_word_tools_error_number(const struct AspellWordTools * ths);

/** The message of the last call's error, or the empty string. */
const char * aspell_word_tools_error_message(const struct AspellWordTools * ths);

/** The last call's error, or NULL. */
const struct AspellError * aspell_word_tools_error(const struct AspellWordTools * ths);

struct AspellWordTools * to_aspell_word_tools(struct AspellCanHaveError * obj);
void delete_aspell_word_tools(struct AspellWordTools * ths);

#ifdef ASPELL_ENCODE_SETTING_SECURE
#define aspell_document_checker_check(ths, text, text_size) \
  aspell_document_checker_check_wide(ths, text, text_size, -1)
#define aspell_document_checker_list(ths, text, text_size) \
  aspell_document_checker_list_wide(ths, text, text_size, -1)
#define aspell_document_checker_check_words(ths, text, text_size) \
  aspell_document_checker_check_words_wide(ths, text, text_size, -1)
#define aspell_document_checker_encode(ths, word, word_size) \
  aspell_document_checker_encode_wide(ths, word, word_size, -1)
#define aspell_document_checker_encode_at(ths, word, word_size, offset) \
  aspell_document_checker_encode_at_wide(ths, word, word_size, -1, offset)
#define aspell_document_checker_filtered(ths, text, text_size) \
  aspell_document_checker_filtered_wide(ths, text, text_size, -1)
#define aspell_document_checker_process(ths, str, str_size) \
  aspell_document_checker_process_wide(ths, str, str_size, -1)
#define aspell_document_cursor_set_text(ths, text, text_size) \
  aspell_document_cursor_set_text_wide(ths, text, text_size, -1)
#define aspell_document_cursor_edit(ths, offset, length, text, text_size) \
  aspell_document_cursor_edit_wide(ths, offset, length, text, text_size, -1)
#define aspell_document_cursor_update(ths, text, text_size) \
  aspell_document_cursor_update_wide(ths, text, text_size, -1)
#define aspell_document_cursor_replace(ths, replacement, replacement_size) \
  aspell_document_cursor_replace_wide(ths, replacement, replacement_size, -1)
#define aspell_document_cursor_replace_all(ths, replacement, replacement_size) \
  aspell_document_cursor_replace_all_wide(ths, replacement, replacement_size, -1)
#define aspell_document_cursor_add_to_personal(ths, word, word_size) \
  aspell_document_cursor_add_to_personal_wide(ths, word, word_size, -1)
#define aspell_document_cursor_add_to_session(ths, word, word_size) \
  aspell_document_cursor_add_to_session_wide(ths, word, word_size, -1)
#define aspell_spell_session_check_text(ths, text, text_size) \
  aspell_spell_session_check_text_wide(ths, text, text_size, -1)
#define aspell_spell_session_check_word(ths, word, word_size) \
  aspell_spell_session_check_word_wide(ths, word, word_size, -1)
#define aspell_spell_session_answer(ths, action, replacement, replacement_size) \
  aspell_spell_session_answer_wide(ths, action, replacement, replacement_size, -1)
#define aspell_linter_check(ths, text, text_size, path) \
  aspell_linter_check_wide(ths, text, text_size, -1, path)
#define aspell_linter_correct(ths, text, text_size, path) \
  aspell_linter_correct_wide(ths, text, text_size, -1, path)
#define aspell_linter_correct_query(ths, text, text_size) \
  aspell_linter_correct_query_wide(ths, text, text_size, -1)
#define aspell_review_correction_to(ths, finding, word, word_size) \
  aspell_review_correction_to_wide(ths, finding, word, word_size, -1)
#define aspell_speller_check(ths, word, word_size) \
  aspell_speller_check_wide(ths, word, word_size, -1)
#define aspell_speller_suggest(ths, word, word_size) \
  aspell_speller_suggest_wide(ths, word, word_size, -1)
#define aspell_speller_suggest_in_context(ths, word, word_size, before, before_size, after, after_size) \
  aspell_speller_suggest_in_context_wide(ths, word, word_size, -1, before, before_size, -1, after, \
      after_size, -1)
#define aspell_speller_suggest_scored(ths, word, word_size, before, before_size, after, after_size) \
  aspell_speller_suggest_scored_wide(ths, word, word_size, -1, before, before_size, -1, after, after_size, -1)
#define aspell_speller_complete(ths, prefix, prefix_size, limit) \
  aspell_speller_complete_wide(ths, prefix, prefix_size, -1, limit)
#define aspell_speller_stem(ths, word, word_size) \
  aspell_speller_stem_wide(ths, word, word_size, -1)
#define aspell_speller_guess(ths, word, word_size) \
  aspell_speller_guess_wide(ths, word, word_size, -1)
#define aspell_speller_check_text(ths, text, text_size) \
  aspell_speller_check_text_wide(ths, text, text_size, -1)
#define aspell_speller_add_to_personal(ths, word, word_size) \
  aspell_speller_add_to_personal_wide(ths, word, word_size, -1)
#define aspell_speller_add_to_session(ths, word, word_size) \
  aspell_speller_add_to_session_wide(ths, word, word_size, -1)
#define aspell_speller_store_replacement(ths, mis, mis_size, cor, cor_size) \
  aspell_speller_store_replacement_wide(ths, mis, mis_size, -1, cor, cor_size, -1)
#endif

#ifdef __cplusplus
}
#endif

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

#endif
