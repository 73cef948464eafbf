/* Automatically generated file. Change the spec and regenerate. */

#pragma once

#include <climits>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "aspell.h"

namespace spellwright {

/** What every failure is thrown as. */
class Error : public std::runtime_error {
 public:
  explicit Error(const AspellError &error) : std::runtime_error(error.mesg), info_(error.err) {}

  /** Its kind: one of the aerror_ constants. */
  const AspellErrorInfo *info() const { return info_; }

  /** Whether it is of that kind, or of any beneath it. */
  bool is_a(const AspellErrorInfo *kind) const {
    const AspellError error{what(), info_};
    return aspell_error_is_a(&error, kind) != 0;
  }

 private:
  const AspellErrorInfo *info_;
};

namespace detail {

template <class T>
using Owner = std::unique_ptr<T, void (*)(T *)>;

template <class T>
Owner<T> own(T *pointer, void (*destroy)(T *)) {
  return Owner<T>(pointer, destroy);
}

inline void expect(const void *result) {
  if (result) return;
  throw Error(AspellError{"The engine could not be reached, or the object has been moved from.",
      aerror_engine_unavailable});
}

/** Any of the library's objects can be asked for the error of its last call. */
inline void check(const void *object) {
  expect(object);
  if (const auto *error = aspell_error(static_cast<const AspellCanHaveError *>(object))) throw Error(*error);
}

inline int size_of(std::string_view text) {
  if (text.size() > INT_MAX) throw std::length_error("The text is too long for one call.");
  return static_cast<int>(text.size());
}

}  // namespace detail

/** The type of a key's value. */
enum class KeyInfoType {
  /** Text. */
  String,
  /** A whole number, not below zero. */
  Int,
  /** True or false. */
  Bool,
  /** Strings, which are added and removed one at a time. */
  List,
};

/** What was found of one word. */
enum class Verdict {
  /** It is in a dictionary or a list. */
  Correct,
  /** It is several correct words, under `run-together` or `camel-case`. */
  Compound,
  /** It is not correct. */
  Misspelled,
};

/** What to do about a misspelling. */
enum class SpellAction {
  /** Put the replacement in its place. */
  Replace,
  /** Do so here, and wherever this session meets the word again. */
  ReplaceAll,
  /** Leave it. */
  Ignore,
  /** Leave it, and add it to the speller's session list. */
  IgnoreAll,
  /** Leave it, and add it to the personal list. */
  Add,
  /** End the check here, and keep the corrections. */
  Stop,
  /** End the check here, and drop the corrections. */
  Cancel,
};

/** How a check ended. */
enum class SpellOutcome {
  /** It reached the end. */
  Finished,
  /** It was stopped, with its corrections kept. */
  Stopped,
  /** It was cancelled, with its corrections dropped. */
  Cancelled,
};

/** What a spell session event tells of. */
enum class SpellSessionEventKind {
  /** The session can check. It is the first event of all, and the answer to `start`. */
  Ready,
  /** A word is misspelled. Call `answer` before the task goes on, or the word is ignored. */
  Misspelling,
  /** A word was replaced, after an answer or because of an earlier `replace all`. */
  Corrected,
  /** The check has passed a multiple of the progress resolution, or reached the end. */
  Progress,
  /** The check is over. */
  Done,
  /** The session is closed, and its speller's lists are saved. It is the last event of all. */
  Death,
  /** Nothing has happened yet. Poll again. */
  Working,
};

/** How hard `munchList` works. */
enum class MunchMethod {
  /** One pass, in the order of the words. */
  Simple,
  /** The entries that cover the most come first, and a stem is listed once. */
  Single,
  /** A stem may be listed twice, with prefixes and with suffixes that do not combine. */
  Multi,
};

/** The description of a configuration key. */
struct KeyInfo {
  /** As in a configuration file, with hyphens. */
  std::string name{};
  KeyInfoType type{};
  /** It may refer to other keys. A list's items have colons between them. */
  std::string default_value{};
  /** An internal key has none. */
  std::optional<std::string> description{};
  /** 1: may change on a live speller. 4: hidden. 16: common. */
  int flags{};
  /** Free for the owner of an extra key. */
  int other_data{};
};

/** A key and its value. */
struct StringPair {
  std::string key{};
  std::string value{};
};

/** A speller module. There is one, named `default`. */
struct ModuleInfo {
  std::string name{};
  double order{};
  std::optional<std::string> library_folder{};
  std::vector<std::string> dictionary_folders{};
  std::vector<std::string> dictionary_extensions{};
};

/** A dictionary that can be opened. */
struct DictInfo {
  /** What to give as `master`. */
  std::string name{};
  /** Its language, and perhaps its region: `en`, `en_GB`. */
  std::string code{};
  /** What tells it from others of its language and size. */
  std::string variety{};
  /** From 10, tiny, to 90, everything. 60 is usual. */
  int size{};
  /** The size as two digits. */
  std::string size_code{};
  ModuleInfo module{};
};

/** A misspelled word and its place. */
struct Misspelling {
  /** As it reads, with entities and accent macros decoded. */
  std::string word{};
  /** Where it starts, in the units of your language's strings: bytes in C. */
  unsigned int offset{};
  /** Its size in the original, in the same units. */
  unsigned int length{};
  /** From 1. */
  unsigned int line{};
  /** From 1, in characters. */
  unsigned int column{};
};

/** Any word of a document, and the verdict on it. */
struct CheckedWord {
  std::string word{};
  unsigned int offset{};
  unsigned int length{};
  Verdict verdict{};
};

/** The place of a misspelling. Its length is 0 when there are no more. */
struct Token {
  unsigned int offset{};
  unsigned int length{};
};

/** An event of a spell session. Its kind says which of the other fields have a meaning. */
struct SpellSessionEvent {
  /** Which event it is. */
  SpellSessionEventKind kind{};
  /** As it reads, with entities and accent macros decoded. */
  std::string word{};
  /** Where it starts in the session's `text`, which has the corrections so far. */
  unsigned int offset{};
  /** Its size there. */
  unsigned int length{};
  /** From 1. */
  unsigned int line{};
  /** From 1, in characters. */
  unsigned int column{};
  /** Which word of a list it is, from 0. */
  unsigned int index{};
  /** The likeliest first. */
  std::vector<std::string> suggestions{};
  /** The text that was taken out. */
  std::string original{};
  /** The text that was put in, in the document's format. */
  std::string replacement{};
  /** From 1 to 100. */
  unsigned int percent{};
  SpellOutcome outcome{};
  /** The corrected text or word, or the original if the check was cancelled. */
  std::string text{};
  /** How far in `text` the check came: its end, or the start of the word that it ended on. */
  unsigned int position{};
  /** The corrected list, or the original if the check was cancelled. */
  std::vector<std::string> words{};
};

/** The items of one of C's lists, or those that are left of an enumeration, for a range-for. */
inline std::vector<KeyInfo> items(AspellKeyInfoEnumeration *list);
inline std::vector<StringPair> items(AspellConfig *list);
inline std::vector<std::string> items(const AspellStringList *list);
inline std::vector<StringPair> items(const AspellStringMap *list);
inline std::vector<std::string> items(const AspellWordList *list);
inline std::vector<std::string> items(AspellStringEnumeration *list);
inline std::vector<StringPair> items(AspellStringPairEnumeration *list);
inline std::vector<ModuleInfo> items(const AspellModuleInfoList *list);
inline std::vector<ModuleInfo> items(AspellModuleInfoEnumeration *list);
inline std::vector<DictInfo> items(const AspellDictInfoList *list);
inline std::vector<DictInfo> items(AspellDictInfoEnumeration *list);
inline std::vector<Misspelling> items(AspellMisspellingEnumeration *list);
inline std::vector<CheckedWord> items(AspellCheckedWordEnumeration *list);

namespace detail {

inline KeyInfo lift(const AspellKeyInfo &value) {
  return {
      std::string(value.name),
      static_cast<KeyInfoType>(value.type),
      std::string(value.def),
      value.desc ? std::optional<std::string>(std::string(value.desc)) : std::nullopt,
      value.flags,
      value.other_data,
  };
}

inline StringPair lift(const AspellStringPair &value) {
  return {
      std::string(value.first),
      std::string(value.second),
  };
}

inline ModuleInfo lift(const AspellModuleInfo &value) {
  return {
      std::string(value.name),
      value.order_num,
      value.lib_dir ? std::optional<std::string>(std::string(value.lib_dir)) : std::nullopt,
      items(value.dict_dirs),
      items(value.dict_exts),
  };
}

inline DictInfo lift(const AspellDictInfo &value) {
  return {
      std::string(value.name),
      std::string(value.code),
      std::string(value.jargon),
      value.size,
      std::string(value.size_str),
      detail::lift(*value.module),
  };
}

inline Misspelling lift(const AspellMisspelling &value) {
  return {
      std::string(value.word),
      value.offset,
      value.length,
      value.line,
      value.column,
  };
}

inline CheckedWord lift(const AspellCheckedWord &value) {
  return {
      std::string(value.word),
      value.offset,
      value.length,
      static_cast<Verdict>(value.verdict),
  };
}

inline Token lift(const AspellToken &value) {
  return {
      value.offset,
      value.len,
  };
}

inline SpellSessionEvent lift(const AspellSpellSessionEvent &value) {
  return {
      static_cast<SpellSessionEventKind>(value.kind),
      std::string(value.word),
      value.offset,
      value.length,
      value.line,
      value.column,
      value.index,
      items(value.suggestions),
      std::string(value.original),
      std::string(value.replacement),
      value.percent,
      static_cast<SpellOutcome>(value.outcome),
      std::string(value.text),
      value.position,
      items(value.words),
  };
}

inline bool is_zeros(const AspellStringPair &value) { return !*value.first && !*value.second; }

inline bool is_zeros(const AspellToken &value) { return !value.offset && !value.len; }

inline AspellKeyInfo lower(const KeyInfo &value) {
  return {
      value.name.c_str(),
      static_cast<AspellKeyInfoType>(value.type),
      value.default_value.c_str(),
      value.description ? (*value.description).c_str() : nullptr,
      value.flags,
      value.other_data,
  };
}

}  // namespace detail

inline std::vector<KeyInfo> items(AspellKeyInfoEnumeration *list) {
  std::vector<KeyInfo> result;
  while (!aspell_key_info_enumeration_at_end(list)) result.push_back(
      detail::lift(*aspell_key_info_enumeration_next(list)));
  return result;
}

inline std::vector<StringPair> items(AspellConfig *list) {
  return items(detail::own(aspell_config_elements(list), delete_aspell_string_pair_enumeration).get());
}

inline std::vector<std::string> items(const AspellStringList *list) {
  return items(detail::own(aspell_string_list_elements(list), delete_aspell_string_enumeration).get());
}

inline std::vector<StringPair> items(const AspellStringMap *list) {
  return items(detail::own(aspell_string_map_elements(list), delete_aspell_string_pair_enumeration).get());
}

inline std::vector<std::string> items(const AspellWordList *list) {
  return items(detail::own(aspell_word_list_elements(list), delete_aspell_string_enumeration).get());
}

inline std::vector<std::string> items(AspellStringEnumeration *list) {
  std::vector<std::string> result;
  while (!aspell_string_enumeration_at_end(list)) result.push_back(
      std::string(aspell_string_enumeration_next(list)));
  return result;
}

inline std::vector<StringPair> items(AspellStringPairEnumeration *list) {
  std::vector<StringPair> result;
  while (!aspell_string_pair_enumeration_at_end(list)) result.push_back(
      detail::lift(aspell_string_pair_enumeration_next(list)));
  return result;
}

inline std::vector<ModuleInfo> items(const AspellModuleInfoList *list) {
  return items(detail::own(aspell_module_info_list_elements(list),
      delete_aspell_module_info_enumeration).get());
}

inline std::vector<ModuleInfo> items(AspellModuleInfoEnumeration *list) {
  std::vector<ModuleInfo> result;
  while (!aspell_module_info_enumeration_at_end(list)) result.push_back(
      detail::lift(*aspell_module_info_enumeration_next(list)));
  return result;
}

inline std::vector<DictInfo> items(const AspellDictInfoList *list) {
  return items(detail::own(aspell_dict_info_list_elements(list), delete_aspell_dict_info_enumeration).get());
}

inline std::vector<DictInfo> items(AspellDictInfoEnumeration *list) {
  std::vector<DictInfo> result;
  while (!aspell_dict_info_enumeration_at_end(list)) result.push_back(
      detail::lift(*aspell_dict_info_enumeration_next(list)));
  return result;
}

inline std::vector<Misspelling> items(AspellMisspellingEnumeration *list) {
  std::vector<Misspelling> result;
  while (!aspell_misspelling_enumeration_at_end(list)) result.push_back(
      detail::lift(*aspell_misspelling_enumeration_next(list)));
  return result;
}

inline std::vector<CheckedWord> items(AspellCheckedWordEnumeration *list) {
  std::vector<CheckedWord> result;
  while (!aspell_checked_word_enumeration_at_end(list)) result.push_back(
      detail::lift(*aspell_checked_word_enumeration_next(list)));
  return result;
}

class Config;
class StringList;
class StringMap;
class Filter;
class DocumentChecker;
class DocumentCursor;
class DictionaryManager;
class SpellSession;
class Speller;

/**
 * Values for the configuration keys. A speller's own config is live: a change takes effect at
 * once, or is refused.
 */
class Config {
 public:
  /** A config with every key at its default. */
  Config();

  /** A copy that changes independently. */
  Config clone() const;

  /** Makes this a copy of `other`. */
  void assign(const Config &other);

  /**
   * Sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
   * `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
   * list; `reset-` for any.
   */
  void replace(const std::string &key, const std::string &value = "");

  /** Puts a key back to its default. */
  void remove(const std::string &key);

  /** Whether a key has been set. */
  bool have(const std::string &key) const;

  /** The value of any key but a list, as text. */
  std::string retrieve(const std::string &key) const;

  /** The value of a boolean key. */
  bool retrieve_bool(const std::string &key) const;

  /** The value of an integer key. */
  int retrieve_int(const std::string &key) const;

  /** The items of a list key. */
  std::vector<std::string> retrieve_list(const std::string &key) const;

  /** A key's default, with its references to other keys filled in. */
  std::string get_default(const std::string &key) const;

  /** The description of a key. */
  KeyInfo key_info(const std::string &key) const;

  /** The description of every key. */
  std::vector<KeyInfo> possible_elements(bool include_extra = true) const;

  /** The keys that have been set, and their values. */
  std::vector<StringPair> elements() const;

  /** Makes this config accept an application's own keys, in place of any that were given before. */
  void set_extra(const std::vector<KeyInfo> &keys);

  /**
   * Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has been
   * set here. A speller does this by itself.
   */
  void read_settings();

  /** Sets the keys of a configuration file. */
  void read_file(const std::string &path);

  /** A message for each key that has been set but has no effect. */
  std::vector<std::string> warnings() const;

  Config(Config &&) = default;
  Config &operator=(Config &&) = default;
  Config(const Config &other) : Config(other.clone()) {}
  Config &operator=(const Config &other) { return *this = other.clone(); }

  /** Takes a C object over, with the function that frees it. */
  explicit Config(detail::Owner<AspellConfig> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellConfig *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellConfig> pointer_{nullptr, nullptr};
};

/** Distinct strings, in the order in which they were added. */
class StringList {
 public:
  /** An empty list. */
  StringList();

  /** Whether it has no items. */
  bool empty() const;

  /** The number of items. */
  unsigned int size() const;

  /** The items, as they are now. */
  std::vector<std::string> elements() const;

  /** Adds an item. False if it was there already. */
  bool add(const std::string &item);

  /** Removes an item. False if it was not there. */
  bool remove(const std::string &item);

  /** Removes every item. */
  void clear();

  /** A copy that changes independently. */
  StringList clone() const;

  /** Makes this a copy of `other`. */
  void assign(const StringList &other);

  StringList(StringList &&) = default;
  StringList &operator=(StringList &&) = default;
  StringList(const StringList &other) : StringList(other.clone()) {}
  StringList &operator=(const StringList &other) { return *this = other.clone(); }

  /** Takes a C object over, with the function that frees it. */
  explicit StringList(detail::Owner<AspellStringList> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellStringList *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellStringList> pointer_{nullptr, nullptr};
};

/** Strings by key, in the order in which they were added. `add` gives a key the empty string. */
class StringMap {
 public:
  /** An empty map. */
  StringMap();

  /** Whether it has no items. */
  bool empty() const;

  /** The number of items. */
  unsigned int size() const;

  /** The items, as they are now. */
  std::vector<StringPair> elements() const;

  /** Adds an item. False if it was there already. */
  bool add(const std::string &item);

  /** Removes an item. False if it was not there. */
  bool remove(const std::string &item);

  /** Removes every item. */
  void clear();

  /** A copy that changes independently. */
  StringMap clone() const;

  /** Makes this a copy of `other`. */
  void assign(const StringMap &other);

  /** Gives a new key its value. False, with nothing changed, if the key has one. */
  bool insert(const std::string &key, const std::string &value);

  /** Gives a key its value, whether or not it has one. Always true. */
  bool replace(const std::string &key, const std::string &value);

  /** The value of a key, if it has one. */
  std::optional<std::string> lookup(const std::string &key) const;

  StringMap(StringMap &&) = default;
  StringMap &operator=(StringMap &&) = default;
  StringMap(const StringMap &other) : StringMap(other.clone()) {}
  StringMap &operator=(const StringMap &other) { return *this = other.clone(); }

  /** Takes a C object over, with the function that frees it. */
  explicit StringMap(detail::Owner<AspellStringMap> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellStringMap *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellStringMap> pointer_{nullptr, nullptr};
};

/** The filters of a document checker. As in Aspell, nothing can be asked of it. */
class Filter {
 public:
  Filter(Filter &&) = default;
  Filter &operator=(Filter &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit Filter(detail::Owner<AspellFilter> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellFilter *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellFilter> pointer_{nullptr, nullptr};
};

/**
 * Checks one document after another, each in pieces of whole lines. Filters keep their state
 * from one piece to the next, so the result does not depend on how the document is cut.
 */
class DocumentChecker {
 public:
  /** A checker that uses `speller` and follows its configuration. */
  explicit DocumentChecker(Speller &speller);

  /**
   * A checker for one file. Unless `mode` is set, the file's name and start choose the mode. In
   * every mode, text from `aspell:off` to `aspell:on` is hidden.
   */
  static DocumentChecker for_file(Speller &speller, const std::string &path, const std::string &start);

  /**
   * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
   * start of the document.
   */
  std::vector<Misspelling> check(std::string_view text);

  /** Every word of the next piece, correct or not. */
  std::vector<CheckedWord> check_words(std::string_view text);

  /** Starts a new document. */
  void reset();

  /** The name of the mode that it checks in. */
  std::string mode() const;

  /** A replacement as it must be written in this document's format, such as `R&amp;D` in HTML. */
  std::string encode(std::string_view word) const;

  /** The next piece as the filters leave it, with spaces for what they hide, and escapes decoded. */
  std::string filtered(std::string_view text);

  /** Takes the next piece, for `next_misspelling` to go through. */
  void process(std::string_view text);

  /** The next misspelling of the piece. A word that was added meanwhile is passed over. */
  std::optional<Token> next_misspelling();

  /** This checker's filters. */
  Filter filter();

  /** The piece that was last processed. */
  std::string text() const;

  /** The encoding of its speller. */
  std::string encoding() const;

  DocumentChecker(DocumentChecker &&) = default;
  DocumentChecker &operator=(DocumentChecker &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit DocumentChecker(detail::Owner<AspellDocumentChecker> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellDocumentChecker *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellDocumentChecker> pointer_{nullptr, nullptr};
};

/**
 * A place in a document that is being edited, which moves from one misspelling to the next. It
 * reads the document in its speller's `mode`, and after an edit checks again only the lines that
 * the edit affects.
 */
class DocumentCursor {
 public:
  /** A cursor in an empty document. It follows the words and the configuration of `speller`. */
  explicit DocumentCursor(Speller &speller);

  /** Takes a new document, and goes to its start. */
  void set_text(std::string_view text);

  /**
   * Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around it.
   * If the edit touches the current word, `next` looks at that word again.
   */
  void edit(unsigned int offset, unsigned int length, std::string_view text);

  /** The document, with every edit and replacement. */
  std::string text() const;

  /**
   * Goes to the first misspelling after the current one, or else to the first that ends after the
   * position. If there is none, it goes to the end.
   */
  std::optional<Misspelling> next();

  /**
   * Goes to the last misspelling that starts before the position. If there is none, it goes to the
   * start.
   */
  std::optional<Misspelling> previous();

  /** The misspelling that the cursor is on, unless it has since been edited or become correct. */
  std::optional<Misspelling> current() const;

  /** Goes to the end of the current misspelling, and no further. */
  void skip();

  /** Goes to any place. The filters are there in the state that the text before it puts them in. */
  void move_to(unsigned int offset);

  /** Where the cursor is. On a misspelling, that is its start. */
  unsigned int position() const;

  /** Every misspelling of the document. The cursor does not move. */
  std::vector<Misspelling> misspellings() const;

  /** The misspellings that overlap a range, such as the part that is on the screen. */
  std::vector<Misspelling> misspellings_in(unsigned int offset, unsigned int length) const;

  /** Corrections for the current misspelling. None if there is no such word. */
  std::vector<std::string> suggestions() const;

  /**
   * Replaces the current misspelling and goes to the end of the replacement. Returns that as it
   * was written, in the document's format.
   */
  std::string replace(std::string_view replacement);

  /**
   * Like `replace`, and also for each later misspelling of just the same letters. Returns how many
   * in all.
   */
  unsigned int replace_all(std::string_view replacement);

  /** Adds a word to its speller's personal list. */
  void add_to_personal(std::string_view word);

  /** Adds a word to its speller's session list. */
  void add_to_session(std::string_view word);

  /** The encoding of its speller. */
  std::string encoding() const;

  DocumentCursor(DocumentCursor &&) = default;
  DocumentCursor &operator=(DocumentCursor &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit DocumentCursor(detail::Owner<AspellDocumentCursor> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellDocumentCursor *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellDocumentCursor> pointer_{nullptr, nullptr};
};

/**
 * Keeps the spellers of an application in step. A personal word, a session word or a replacement
 * that one of them is given is known to all that have the same language, and to those that join
 * later.
 */
class DictionaryManager {
 public:
  /** A manager without spellers. */
  DictionaryManager();

  /**
   * Lets a speller join, bringing its session words and whatever it has not saved. It can be in
   * only one manager.
   */
  void add_speller(Speller &speller);

  /** Lets a speller leave, with the words that it has learned. False if it was not here. */
  bool remove_speller(const Speller &speller);

  /** The number of spellers that are here. */
  unsigned int speller_count() const;

  /**
   * Saves the lists of every speller, and of those that left with something unsaved. If a file
   * fails, the rest are still saved, and the first error is returned.
   */
  void save_all_word_lists();

  DictionaryManager(DictionaryManager &&) = default;
  DictionaryManager &operator=(DictionaryManager &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit DictionaryManager(detail::Owner<AspellDictionaryManager> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellDictionaryManager *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellDictionaryManager> pointer_{nullptr, nullptr};
};

/**
 * Goes through a text, a list or a word, tells of each misspelling, and does what it is
 * answered. It has one task at a time.
 */
class SpellSession {
 public:
  /** A session that checks with `speller`. */
  explicit SpellSession(Speller &speller);

  /**
   * Loads what suggestions need, so that the first misspelling does not wait. The first check does
   * this if nothing has.
   */
  void start();

  /** Checks a document, read in the speller's `mode`. */
  void check_text(std::string_view text);

  /** Checks each word of a list as it stands, with no filter. */
  void check_list(const std::vector<std::string> &words);

  /** Checks one word, as a list of one. */
  void check_word(std::string_view word);

  /**
   * Answers the `misspelling` event that came last. If it fails, the word can be answered again. A
   * replacement is also stored, to be suggested first from now on.
   */
  void answer(SpellAction action, std::string_view replacement = "");

  /** Sets how many percent lie between `progress` events, from 1 to 100. At first it is 10. */
  void set_progress_resolution(unsigned int percent);

  /**
   * The text of the latest check, with the corrections so far. For a list, the word that it has
   * come to.
   */
  std::string text() const;

  /** Saves the speller's lists and closes the session. If saving fails, the session stays open. */
  void shut_down();

  /** The encoding of its speller. */
  std::string encoding() const;

  /**
   * Does a little of the current task and says what happened. There is no event when no task is
   * under way.
   */
  std::optional<SpellSessionEvent> next_event();

  /** Cancels the current task. Its last event still follows. */
  void cancel();

  SpellSession(SpellSession &&) = default;
  SpellSession &operator=(SpellSession &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit SpellSession(detail::Owner<AspellSpellSession> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellSpellSession *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellSpellSession> pointer_{nullptr, nullptr};
};

/**
 * Checks words against a main dictionary, a personal list and a session list, and suggests
 * corrections.
 */
class Speller {
 public:
  /** Opens a speller with a copy of `config`, over the user's configuration files. */
  explicit Speller(const Config &config);

  /** Whether a word is spelled correctly. */
  bool check(std::string_view word) const;

  /** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
  std::vector<std::string> suggest(std::string_view word) const;

  /** Words that begin with `prefix`, the commonest first. */
  std::vector<std::string> complete(std::string_view prefix, unsigned int limit = 10) const;

  /** The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes. */
  std::optional<std::string> stem(std::string_view word) const;

  /**
   * Ways to read a word as an entry and an affix that the dictionary does not join, such as
   * `cat+ly`.
   */
  std::vector<std::string> guess(std::string_view word) const;

  /** The misspellings of a whole document, read in the configured `mode`. */
  std::vector<Misspelling> check_text(std::string_view text) const;

  /** Adds a word to the personal list. It reaches the file when the lists are saved. */
  void add_to_personal(std::string_view word);

  /** Accepts a word until the session is cleared. */
  void add_to_session(std::string_view word);

  /** Forgets the session's words. */
  void clear_session();

  /** Remembers a correction, to be suggested first from now on. */
  void store_replacement(std::string_view misspelling, std::string_view correction);

  /**
   * Saves the personal and replacement lists. Each file is merged, under a lock, with what others
   * have saved meanwhile, and replaced in one step.
   */
  void save_all_word_lists();

  /** The personal words, saved or not. */
  std::vector<std::string> personal_word_list() const;

  /** The session's words. */
  std::vector<std::string> session_word_list() const;

  /** Every form of every word of the main dictionary, but for compounds. */
  std::vector<std::string> main_word_list() const;

  /** The stored replacements, each misspelling with its correction. */
  std::vector<StringPair> replacement_list() const;

  /** This speller's live configuration. */
  Config config();

  /** The encoding in which C passes and gets this speller's text. */
  std::string encoding() const;

  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  std::string legacy_encoding() const;

  Speller(Speller &&) = default;
  Speller &operator=(Speller &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit Speller(detail::Owner<AspellSpeller> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellSpeller *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellSpeller> pointer_{nullptr, nullptr};
};

inline Config::Config() {
  auto result = detail::own(new_aspell_config(), delete_aspell_config);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline Config Config::clone() const {
  auto result = detail::own(aspell_config_clone(c_pointer()), delete_aspell_config);
  detail::check(c_pointer());
  return Config(std::move(result));
}

inline void Config::assign(const Config &other) {
  aspell_config_assign(c_pointer(), other.c_pointer());
  detail::check(c_pointer());
}

inline void Config::replace(const std::string &key, const std::string &value) {
  aspell_config_replace(c_pointer(), key.c_str(), value.c_str());
  detail::check(c_pointer());
}

inline void Config::remove(const std::string &key) {
  aspell_config_remove(c_pointer(), key.c_str());
  detail::check(c_pointer());
}

inline bool Config::have(const std::string &key) const {
  auto result = aspell_config_have(c_pointer(), key.c_str());
  detail::check(c_pointer());
  return result != 0;
}

inline std::string Config::retrieve(const std::string &key) const {
  auto result = aspell_config_retrieve(c_pointer(), key.c_str());
  detail::check(c_pointer());
  return std::string(result);
}

inline bool Config::retrieve_bool(const std::string &key) const {
  auto result = aspell_config_retrieve_bool(c_pointer(), key.c_str());
  detail::check(c_pointer());
  return result != 0;
}

inline int Config::retrieve_int(const std::string &key) const {
  auto result = aspell_config_retrieve_int(c_pointer(), key.c_str());
  detail::check(c_pointer());
  return result;
}

inline std::vector<std::string> Config::retrieve_list(const std::string &key) const {
  auto collected = detail::own(new_aspell_string_list(), delete_aspell_string_list);
  aspell_config_retrieve_list(c_pointer(), key.c_str(),
      aspell_string_list_to_mutable_container(collected.get()));
  detail::check(c_pointer());
  return items(collected.get());
}

inline std::string Config::get_default(const std::string &key) const {
  auto result = aspell_config_get_default(c_pointer(), key.c_str());
  detail::check(c_pointer());
  return std::string(result);
}

inline KeyInfo Config::key_info(const std::string &key) const {
  auto result = aspell_config_keyinfo(c_pointer(), key.c_str());
  detail::check(c_pointer());
  return detail::lift(*result);
}

inline std::vector<KeyInfo> Config::possible_elements(bool include_extra) const {
  auto result =
      detail::own(aspell_config_possible_elements(c_pointer(), include_extra),
      delete_aspell_key_info_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline std::vector<StringPair> Config::elements() const {
  auto result = detail::own(aspell_config_elements(c_pointer()), delete_aspell_string_pair_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline void Config::set_extra(const std::vector<KeyInfo> &keys) {
  std::vector<AspellKeyInfo> keys_in_c;
  for (const auto &item : keys) keys_in_c.push_back(detail::lower(item));
  aspell_config_set_extra(c_pointer(), keys_in_c.data(), keys_in_c.data() + keys_in_c.size());
  detail::check(c_pointer());
}

inline void Config::read_settings() {
  aspell_config_read_settings(c_pointer());
  detail::check(c_pointer());
}

inline void Config::read_file(const std::string &path) {
  aspell_config_read_file(c_pointer(), path.c_str());
  detail::check(c_pointer());
}

inline std::vector<std::string> Config::warnings() const {
  auto result = detail::own(aspell_config_warnings(c_pointer()), delete_aspell_string_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline StringList::StringList() {
  auto result = detail::own(new_aspell_string_list(), delete_aspell_string_list);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline bool StringList::empty() const {
  auto result = aspell_string_list_empty(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline unsigned int StringList::size() const {
  auto result = aspell_string_list_size(c_pointer());
  detail::check(c_pointer());
  return result;
}

inline std::vector<std::string> StringList::elements() const {
  auto result = detail::own(aspell_string_list_elements(c_pointer()), delete_aspell_string_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline bool StringList::add(const std::string &item) {
  auto result = aspell_string_list_add(c_pointer(), item.c_str());
  detail::check(c_pointer());
  return result != 0;
}

inline bool StringList::remove(const std::string &item) {
  auto result = aspell_string_list_remove(c_pointer(), item.c_str());
  detail::check(c_pointer());
  return result != 0;
}

inline void StringList::clear() {
  aspell_string_list_clear(c_pointer());
  detail::check(c_pointer());
}

inline StringList StringList::clone() const {
  auto result = detail::own(aspell_string_list_clone(c_pointer()), delete_aspell_string_list);
  detail::check(c_pointer());
  return StringList(std::move(result));
}

inline void StringList::assign(const StringList &other) {
  aspell_string_list_assign(c_pointer(), other.c_pointer());
  detail::check(c_pointer());
}

inline StringMap::StringMap() {
  auto result = detail::own(new_aspell_string_map(), delete_aspell_string_map);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline bool StringMap::empty() const {
  auto result = aspell_string_map_empty(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline unsigned int StringMap::size() const {
  auto result = aspell_string_map_size(c_pointer());
  detail::check(c_pointer());
  return result;
}

inline std::vector<StringPair> StringMap::elements() const {
  auto result = detail::own(aspell_string_map_elements(c_pointer()), delete_aspell_string_pair_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline bool StringMap::add(const std::string &item) {
  auto result = aspell_string_map_add(c_pointer(), item.c_str());
  detail::check(c_pointer());
  return result != 0;
}

inline bool StringMap::remove(const std::string &item) {
  auto result = aspell_string_map_remove(c_pointer(), item.c_str());
  detail::check(c_pointer());
  return result != 0;
}

inline void StringMap::clear() {
  aspell_string_map_clear(c_pointer());
  detail::check(c_pointer());
}

inline StringMap StringMap::clone() const {
  auto result = detail::own(aspell_string_map_clone(c_pointer()), delete_aspell_string_map);
  detail::check(c_pointer());
  return StringMap(std::move(result));
}

inline void StringMap::assign(const StringMap &other) {
  aspell_string_map_assign(c_pointer(), other.c_pointer());
  detail::check(c_pointer());
}

inline bool StringMap::insert(const std::string &key, const std::string &value) {
  auto result = aspell_string_map_insert(c_pointer(), key.c_str(), value.c_str());
  detail::check(c_pointer());
  return result != 0;
}

inline bool StringMap::replace(const std::string &key, const std::string &value) {
  auto result = aspell_string_map_replace(c_pointer(), key.c_str(), value.c_str());
  detail::check(c_pointer());
  return result != 0;
}

inline std::optional<std::string> StringMap::lookup(const std::string &key) const {
  auto result = aspell_string_map_lookup(c_pointer(), key.c_str());
  detail::check(c_pointer());
  return result ? std::optional<std::string>(std::string(result)) : std::nullopt;
}

inline DocumentChecker::DocumentChecker(Speller &speller) {
  auto result =
      detail::own(to_aspell_document_checker(new_aspell_document_checker(speller.c_pointer())),
      delete_aspell_document_checker);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline DocumentChecker DocumentChecker::for_file(Speller &speller, const std::string &path,
    const std::string &start) {
  auto result =
      detail::own(
      to_aspell_document_checker(new_aspell_document_checker_for_file(speller.c_pointer(), path.c_str(),
      start.c_str())), delete_aspell_document_checker);
  detail::check(result.get());
  return DocumentChecker(std::move(result));
}

inline std::vector<Misspelling> DocumentChecker::check(std::string_view text) {
  auto result =
      detail::own(aspell_document_checker_check(c_pointer(), text.data(), detail::size_of(text)),
      delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline std::vector<CheckedWord> DocumentChecker::check_words(std::string_view text) {
  auto result =
      detail::own(aspell_document_checker_check_words(c_pointer(), text.data(), detail::size_of(text)),
      delete_aspell_checked_word_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline void DocumentChecker::reset() {
  aspell_document_checker_reset(c_pointer());
  detail::check(c_pointer());
}

inline std::string DocumentChecker::mode() const {
  auto result = aspell_document_checker_mode(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::string DocumentChecker::encode(std::string_view word) const {
  auto result = aspell_document_checker_encode(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
  return std::string(result);
}

inline std::string DocumentChecker::filtered(std::string_view text) {
  auto result = aspell_document_checker_filtered(c_pointer(), text.data(), detail::size_of(text));
  detail::check(c_pointer());
  return std::string(result);
}

inline void DocumentChecker::process(std::string_view text) {
  aspell_document_checker_process(c_pointer(), text.data(), detail::size_of(text));
  detail::check(c_pointer());
}

inline std::optional<Token> DocumentChecker::next_misspelling() {
  auto result = aspell_document_checker_next_misspelling(c_pointer());
  detail::check(c_pointer());
  return !detail::is_zeros(result) ? std::optional<Token>(detail::lift(result)) : std::nullopt;
}

inline Filter DocumentChecker::filter() {
  auto result = detail::own(aspell_document_checker_filter(c_pointer()), +[](AspellFilter *) {});
  detail::check(c_pointer());
  return Filter(std::move(result));
}

inline std::string DocumentChecker::text() const {
  auto result = aspell_document_checker_text(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::string DocumentChecker::encoding() const {
  auto result = aspell_document_checker_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline DocumentCursor::DocumentCursor(Speller &speller) {
  auto result = detail::own(new_aspell_document_cursor(speller.c_pointer()), delete_aspell_document_cursor);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline void DocumentCursor::set_text(std::string_view text) {
  aspell_document_cursor_set_text(c_pointer(), text.data(), detail::size_of(text));
  detail::check(c_pointer());
}

inline void DocumentCursor::edit(unsigned int offset, unsigned int length, std::string_view text) {
  aspell_document_cursor_edit(c_pointer(), offset, length, text.data(), detail::size_of(text));
  detail::check(c_pointer());
}

inline std::string DocumentCursor::text() const {
  auto result = aspell_document_cursor_text(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::optional<Misspelling> DocumentCursor::next() {
  auto result = aspell_document_cursor_next(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<Misspelling>(detail::lift(*result)) : std::nullopt;
}

inline std::optional<Misspelling> DocumentCursor::previous() {
  auto result = aspell_document_cursor_previous(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<Misspelling>(detail::lift(*result)) : std::nullopt;
}

inline std::optional<Misspelling> DocumentCursor::current() const {
  auto result = aspell_document_cursor_current(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<Misspelling>(detail::lift(*result)) : std::nullopt;
}

inline void DocumentCursor::skip() {
  aspell_document_cursor_skip(c_pointer());
  detail::check(c_pointer());
}

inline void DocumentCursor::move_to(unsigned int offset) {
  aspell_document_cursor_move_to(c_pointer(), offset);
  detail::check(c_pointer());
}

inline unsigned int DocumentCursor::position() const {
  auto result = aspell_document_cursor_position(c_pointer());
  detail::check(c_pointer());
  return result;
}

inline std::vector<Misspelling> DocumentCursor::misspellings() const {
  auto result =
      detail::own(aspell_document_cursor_misspellings(c_pointer()), delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline std::vector<Misspelling> DocumentCursor::misspellings_in(unsigned int offset,
    unsigned int length) const {
  auto result =
      detail::own(aspell_document_cursor_misspellings_in(c_pointer(), offset, length),
      delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline std::vector<std::string> DocumentCursor::suggestions() const {
  auto result = aspell_document_cursor_suggestions(c_pointer());
  detail::check(c_pointer());
  return items(result);
}

inline std::string DocumentCursor::replace(std::string_view replacement) {
  auto result = aspell_document_cursor_replace(c_pointer(), replacement.data(), detail::size_of(replacement));
  detail::check(c_pointer());
  return std::string(result);
}

inline unsigned int DocumentCursor::replace_all(std::string_view replacement) {
  auto result =
      aspell_document_cursor_replace_all(c_pointer(), replacement.data(), detail::size_of(replacement));
  detail::check(c_pointer());
  return result;
}

inline void DocumentCursor::add_to_personal(std::string_view word) {
  aspell_document_cursor_add_to_personal(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
}

inline void DocumentCursor::add_to_session(std::string_view word) {
  aspell_document_cursor_add_to_session(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
}

inline std::string DocumentCursor::encoding() const {
  auto result = aspell_document_cursor_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline DictionaryManager::DictionaryManager() {
  auto result = detail::own(new_aspell_dictionary_manager(), delete_aspell_dictionary_manager);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline void DictionaryManager::add_speller(Speller &speller) {
  aspell_dictionary_manager_add_speller(c_pointer(), speller.c_pointer());
  detail::check(c_pointer());
}

inline bool DictionaryManager::remove_speller(const Speller &speller) {
  auto result = aspell_dictionary_manager_remove_speller(c_pointer(), speller.c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline unsigned int DictionaryManager::speller_count() const {
  auto result = aspell_dictionary_manager_speller_count(c_pointer());
  detail::check(c_pointer());
  return result;
}

inline void DictionaryManager::save_all_word_lists() {
  aspell_dictionary_manager_save_all_word_lists(c_pointer());
  detail::check(c_pointer());
}

inline SpellSession::SpellSession(Speller &speller) {
  auto result = detail::own(new_aspell_spell_session(speller.c_pointer()), delete_aspell_spell_session);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline void SpellSession::start() {
  aspell_spell_session_start(c_pointer());
  detail::check(c_pointer());
}

inline void SpellSession::check_text(std::string_view text) {
  aspell_spell_session_check_text(c_pointer(), text.data(), detail::size_of(text));
  detail::check(c_pointer());
}

inline void SpellSession::check_list(const std::vector<std::string> &words) {
  std::vector<const char *> words_in_c;
  for (const auto &item : words) words_in_c.push_back(item.c_str());
  aspell_spell_session_check_list(c_pointer(), words_in_c.data(), words_in_c.data() + words_in_c.size());
  detail::check(c_pointer());
}

inline void SpellSession::check_word(std::string_view word) {
  aspell_spell_session_check_word(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
}

inline void SpellSession::answer(SpellAction action, std::string_view replacement) {
  aspell_spell_session_answer(c_pointer(), static_cast<AspellSpellAction>(action), replacement.data(),
      detail::size_of(replacement));
  detail::check(c_pointer());
}

inline void SpellSession::set_progress_resolution(unsigned int percent) {
  aspell_spell_session_set_progress_resolution(c_pointer(), percent);
  detail::check(c_pointer());
}

inline std::string SpellSession::text() const {
  auto result = aspell_spell_session_text(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline void SpellSession::shut_down() {
  aspell_spell_session_shut_down(c_pointer());
  detail::check(c_pointer());
}

inline std::string SpellSession::encoding() const {
  auto result = aspell_spell_session_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::optional<SpellSessionEvent> SpellSession::next_event() {
  auto result = aspell_spell_session_next_event(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<SpellSessionEvent>(detail::lift(*result)) : std::nullopt;
}

inline void SpellSession::cancel() {
  aspell_spell_session_cancel(c_pointer());
  detail::check(c_pointer());
}

inline Speller::Speller(const Config &config) {
  auto result = detail::own(to_aspell_speller(new_aspell_speller(config.c_pointer())), delete_aspell_speller);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline bool Speller::check(std::string_view word) const {
  auto result = aspell_speller_check(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
  return result != 0;
}

inline std::vector<std::string> Speller::suggest(std::string_view word) const {
  auto result = aspell_speller_suggest(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
  return items(result);
}

inline std::vector<std::string> Speller::complete(std::string_view prefix, unsigned int limit) const {
  auto result = aspell_speller_complete(c_pointer(), prefix.data(), detail::size_of(prefix), limit);
  detail::check(c_pointer());
  return items(result);
}

inline std::optional<std::string> Speller::stem(std::string_view word) const {
  auto result = aspell_speller_stem(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
  return result ? std::optional<std::string>(std::string(result)) : std::nullopt;
}

inline std::vector<std::string> Speller::guess(std::string_view word) const {
  auto result = aspell_speller_guess(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
  return items(result);
}

inline std::vector<Misspelling> Speller::check_text(std::string_view text) const {
  auto result =
      detail::own(aspell_speller_check_text(c_pointer(), text.data(), detail::size_of(text)),
      delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline void Speller::add_to_personal(std::string_view word) {
  aspell_speller_add_to_personal(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
}

inline void Speller::add_to_session(std::string_view word) {
  aspell_speller_add_to_session(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
}

inline void Speller::clear_session() {
  aspell_speller_clear_session(c_pointer());
  detail::check(c_pointer());
}

inline void Speller::store_replacement(std::string_view misspelling, std::string_view correction) {
  aspell_speller_store_replacement(c_pointer(), misspelling.data(), detail::size_of(misspelling),
      correction.data(), detail::size_of(correction));
  detail::check(c_pointer());
}

inline void Speller::save_all_word_lists() {
  aspell_speller_save_all_word_lists(c_pointer());
  detail::check(c_pointer());
}

inline std::vector<std::string> Speller::personal_word_list() const {
  auto result = aspell_speller_personal_word_list(c_pointer());
  detail::check(c_pointer());
  return items(result);
}

inline std::vector<std::string> Speller::session_word_list() const {
  auto result = aspell_speller_session_word_list(c_pointer());
  detail::check(c_pointer());
  return items(result);
}

inline std::vector<std::string> Speller::main_word_list() const {
  auto result = aspell_speller_main_word_list(c_pointer());
  detail::check(c_pointer());
  return items(result);
}

inline std::vector<StringPair> Speller::replacement_list() const {
  auto result =
      detail::own(aspell_speller_replacement_list(c_pointer()), delete_aspell_string_pair_enumeration);
  detail::check(c_pointer());
  return items(result.get());
}

inline Config Speller::config() {
  auto result = detail::own(aspell_speller_config(c_pointer()), +[](AspellConfig *) {});
  detail::check(c_pointer());
  return Config(std::move(result));
}

inline std::string Speller::encoding() const {
  auto result = aspell_speller_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::string Speller::legacy_encoding() const {
  auto result = aspell_speller_legacy_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

/** The dictionaries that a speller with this config could open, by name. */
inline std::vector<DictInfo> list_dictionaries(const Config &config) {
  auto result = get_aspell_dict_info_list(config.c_pointer());
  detail::expect(result);
  return items(result);
}

/** The speller modules. */
inline std::vector<ModuleInfo> list_modules(const Config &config) {
  auto result = get_aspell_module_info_list(config.c_pointer());
  detail::expect(result);
  return items(result);
}

/** The version of Aspell that this library stands in for, and then its own. */
inline std::string version_string() {
  auto result = aspell_version_string();
  detail::expect(result);
  return std::string(result);
}

/**
 * Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
 * spellers are not affected. False if there is no cache of that name.
 */
inline bool reset_cache(const std::optional<std::string> &which = std::nullopt) {
  auto result = aspell_reset_cache(which ? (*which).c_str() : nullptr);
  return result != 0;
}

}  // namespace spellwright
