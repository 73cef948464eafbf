/* Automatically generated file. Change the spec and regenerate. */

#pragma once

#include <algorithm>
#include <chrono>
#include <climits>
#include <cstdint>
#include <exception>
#include <future>
#include <iterator>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "aspell.h"

#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif

namespace spellwright {

/** What every failure is thrown as. Each kind of error has a class beneath its parent's. */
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

class OtherError : public Error {
 public:
  explicit OtherError(const AspellError &error) : Error(error) {}
  explicit OtherError(const std::string &message = "") : Error(AspellError{message.c_str(), aerror_other}) {}
};

/** The engine has a bug. */
class EngineBugError : public OtherError {
 public:
  explicit EngineBugError(const AspellError &error) : OtherError(error) {}
  explicit EngineBugError(const std::string &message = "")
      : OtherError(AspellError{message.c_str(), aerror_engine_bug}) {}
};

class CallbackFailedError : public OtherError {
 public:
  explicit CallbackFailedError(const AspellError &error) : OtherError(error) {}
  explicit CallbackFailedError(const std::string &message = "")
      : OtherError(AspellError{message.c_str(), aerror_callback_failed}) {}
};

/** Operation Not Supported: {what} */
class OperationNotSupportedError : public Error {
 public:
  explicit OperationNotSupportedError(const AspellError &error) : Error(error) {}
  explicit OperationNotSupportedError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_operation_not_supported}) {}
};

class CantCopyError : public OperationNotSupportedError {
 public:
  explicit CantCopyError(const AspellError &error) : OperationNotSupportedError(error) {}
  explicit CantCopyError(const std::string &message = "")
      : OperationNotSupportedError(AspellError{message.c_str(), aerror_cant_copy}) {}
};

/** The method "{what}" is unimplemented in "{where}". */
class UnimplementedMethodError : public OperationNotSupportedError {
 public:
  explicit UnimplementedMethodError(const AspellError &error) : OperationNotSupportedError(error) {}
  explicit UnimplementedMethodError(const std::string &message = "")
      : OperationNotSupportedError(AspellError{message.c_str(), aerror_unimplemented_method}) {}
};

/** {file}: */
class FileError : public Error {
 public:
  explicit FileError(const AspellError &error) : Error(error) {}
  explicit FileError(const std::string &message = "") : Error(AspellError{message.c_str(), aerror_file}) {}
};

/** The file "{file}" can not be opened */
class CantOpenFileError : public FileError {
 public:
  explicit CantOpenFileError(const AspellError &error) : FileError(error) {}
  explicit CantOpenFileError(const std::string &message = "")
      : FileError(AspellError{message.c_str(), aerror_cant_open_file}) {}
};

/** The file "{file}" can not be opened for reading. */
class CantReadFileError : public CantOpenFileError {
 public:
  explicit CantReadFileError(const AspellError &error) : CantOpenFileError(error) {}
  explicit CantReadFileError(const std::string &message = "")
      : CantOpenFileError(AspellError{message.c_str(), aerror_cant_read_file}) {}
};

/** The file "{file}" can not be opened for writing. */
class CantWriteFileError : public CantOpenFileError {
 public:
  explicit CantWriteFileError(const AspellError &error) : CantOpenFileError(error) {}
  explicit CantWriteFileError(const std::string &message = "")
      : CantOpenFileError(AspellError{message.c_str(), aerror_cant_write_file}) {}
};

/** The file name "{file}" is invalid. */
class InvalidNameError : public FileError {
 public:
  explicit InvalidNameError(const AspellError &error) : FileError(error) {}
  explicit InvalidNameError(const std::string &message = "")
      : FileError(AspellError{message.c_str(), aerror_invalid_name}) {}
};

/** The file "{file}" is not in the proper format. */
class BadFileFormatError : public FileError {
 public:
  explicit BadFileFormatError(const AspellError &error) : FileError(error) {}
  explicit BadFileFormatError(const std::string &message = "")
      : FileError(AspellError{message.c_str(), aerror_bad_file_format}) {}
};

/** The file "{file}" is binary, not text. */
class BinaryFileError : public FileError {
 public:
  explicit BinaryFileError(const AspellError &error) : FileError(error) {}
  explicit BinaryFileError(const std::string &message = "")
      : FileError(AspellError{message.c_str(), aerror_binary_file}) {}
};

class DirError : public Error {
 public:
  explicit DirError(const AspellError &error) : Error(error) {}
  explicit DirError(const std::string &message = "") : Error(AspellError{message.c_str(), aerror_dir}) {}
};

/** The directory "{dir}" can not be opened for reading. */
class CantReadDirError : public DirError {
 public:
  explicit CantReadDirError(const AspellError &error) : DirError(error) {}
  explicit CantReadDirError(const std::string &message = "")
      : DirError(AspellError{message.c_str(), aerror_cant_read_dir}) {}
};

class ConfigError : public Error {
 public:
  explicit ConfigError(const AspellError &error) : Error(error) {}
  explicit ConfigError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_config}) {}
};

/** The key "{key}" is unknown. */
class UnknownKeyError : public ConfigError {
 public:
  explicit UnknownKeyError(const AspellError &error) : ConfigError(error) {}
  explicit UnknownKeyError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_unknown_key}) {}
};

/** The value for option "{key}" can not be changed. */
class CantChangeValueError : public ConfigError {
 public:
  explicit CantChangeValueError(const AspellError &error) : ConfigError(error) {}
  explicit CantChangeValueError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_cant_change_value}) {}
};

/** The key "{key}" is not {accepted} and is thus invalid. */
class BadKeyError : public ConfigError {
 public:
  explicit BadKeyError(const AspellError &error) : ConfigError(error) {}
  explicit BadKeyError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_bad_key}) {}
};

/** The value "{value}" is not {accepted} and is thus invalid for the key "{key}". */
class BadValueError : public ConfigError {
 public:
  explicit BadValueError(const AspellError &error) : ConfigError(error) {}
  explicit BadValueError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_bad_value}) {}
};

class DuplicateError : public ConfigError {
 public:
  explicit DuplicateError(const AspellError &error) : ConfigError(error) {}
  explicit DuplicateError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_duplicate}) {}
};

/** The key "{key}" is not a string. */
class KeyNotStringError : public ConfigError {
 public:
  explicit KeyNotStringError(const AspellError &error) : ConfigError(error) {}
  explicit KeyNotStringError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_key_not_string}) {}
};

/** The key "{key}" is not an integer. */
class KeyNotIntError : public ConfigError {
 public:
  explicit KeyNotIntError(const AspellError &error) : ConfigError(error) {}
  explicit KeyNotIntError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_key_not_int}) {}
};

/** The key "{key}" is not a boolean. */
class KeyNotBoolError : public ConfigError {
 public:
  explicit KeyNotBoolError(const AspellError &error) : ConfigError(error) {}
  explicit KeyNotBoolError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_key_not_bool}) {}
};

/** The key "{key}" is not a list. */
class KeyNotListError : public ConfigError {
 public:
  explicit KeyNotListError(const AspellError &error) : ConfigError(error) {}
  explicit KeyNotListError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_key_not_list}) {}
};

/** The key "{key}" does not take any parameters when prefixed by a "reset-". */
class NoValueResetError : public ConfigError {
 public:
  explicit NoValueResetError(const AspellError &error) : ConfigError(error) {}
  explicit NoValueResetError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_no_value_reset}) {}
};

/** The key "{key}" does not take any parameters when prefixed by an "enable-". */
class NoValueEnableError : public ConfigError {
 public:
  explicit NoValueEnableError(const AspellError &error) : ConfigError(error) {}
  explicit NoValueEnableError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_no_value_enable}) {}
};

/** The key "{key}" does not take any parameters when prefixed by a "dont-" or "disable-". */
class NoValueDisableError : public ConfigError {
 public:
  explicit NoValueDisableError(const AspellError &error) : ConfigError(error) {}
  explicit NoValueDisableError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_no_value_disable}) {}
};

/** The key "{key}" does not take any parameters when prefixed by a "clear-". */
class NoValueClearError : public ConfigError {
 public:
  explicit NoValueClearError(const AspellError &error) : ConfigError(error) {}
  explicit NoValueClearError(const std::string &message = "")
      : ConfigError(AspellError{message.c_str(), aerror_no_value_clear}) {}
};

class LanguageRelatedError : public Error {
 public:
  explicit LanguageRelatedError(const AspellError &error) : Error(error) {}
  explicit LanguageRelatedError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_language_related}) {}
};

/** The language "{lang}" is not known. */
class UnknownLanguageError : public LanguageRelatedError {
 public:
  explicit UnknownLanguageError(const AspellError &error) : LanguageRelatedError(error) {}
  explicit UnknownLanguageError(const std::string &message = "")
      : LanguageRelatedError(AspellError{message.c_str(), aerror_unknown_language}) {}
};

/** The soundslike "{sl}" is not known. */
class UnknownSoundslikeError : public LanguageRelatedError {
 public:
  explicit UnknownSoundslikeError(const AspellError &error) : LanguageRelatedError(error) {}
  explicit UnknownSoundslikeError(const std::string &message = "")
      : LanguageRelatedError(AspellError{message.c_str(), aerror_unknown_soundslike}) {}
};

/** The language "{lang}" is not supported. */
class LanguageNotSupportedError : public LanguageRelatedError {
 public:
  explicit LanguageNotSupportedError(const AspellError &error) : LanguageRelatedError(error) {}
  explicit LanguageNotSupportedError(const std::string &message = "")
      : LanguageRelatedError(AspellError{message.c_str(), aerror_language_not_supported}) {}
};

/** No word lists can be found for the language "{lang}". */
class NoWordlistForLangError : public LanguageRelatedError {
 public:
  explicit NoWordlistForLangError(const AspellError &error) : LanguageRelatedError(error) {}
  explicit NoWordlistForLangError(const std::string &message = "")
      : LanguageRelatedError(AspellError{message.c_str(), aerror_no_wordlist_for_lang}) {}
};

/** Expected language "{lang}" but got "{prev}". */
class MismatchedLanguageError : public LanguageRelatedError {
 public:
  explicit MismatchedLanguageError(const AspellError &error) : LanguageRelatedError(error) {}
  explicit MismatchedLanguageError(const std::string &message = "")
      : LanguageRelatedError(AspellError{message.c_str(), aerror_mismatched_language}) {}
};

class AffixError : public Error {
 public:
  explicit AffixError(const AspellError &error) : Error(error) {}
  explicit AffixError(const std::string &message = "") : Error(AspellError{message.c_str(), aerror_affix}) {}
};

/** Affix '{aff}' is corrupt. */
class CorruptAffixError : public AffixError {
 public:
  explicit CorruptAffixError(const AspellError &error) : AffixError(error) {}
  explicit CorruptAffixError(const std::string &message = "")
      : AffixError(AspellError{message.c_str(), aerror_corrupt_affix}) {}
};

/** The condition "{cond}" is invalid. */
class InvalidCondError : public AffixError {
 public:
  explicit InvalidCondError(const AspellError &error) : AffixError(error) {}
  explicit InvalidCondError(const std::string &message = "")
      : AffixError(AspellError{message.c_str(), aerror_invalid_cond}) {}
};

/** The condition "{cond}" does not guarantee that "{strip}" can always be stripped. */
class InvalidCondStripError : public AffixError {
 public:
  explicit InvalidCondStripError(const AspellError &error) : AffixError(error) {}
  explicit InvalidCondStripError(const std::string &message = "")
      : AffixError(AspellError{message.c_str(), aerror_invalid_cond_strip}) {}
};

/** The file "{file}" is not in the proper format. Expected the file to be in "{exp}" not "{got}". */
class IncorrectEncodingError : public AffixError {
 public:
  explicit IncorrectEncodingError(const AspellError &error) : AffixError(error) {}
  explicit IncorrectEncodingError(const std::string &message = "")
      : AffixError(AspellError{message.c_str(), aerror_incorrect_encoding}) {}
};

class EncodingError : public Error {
 public:
  explicit EncodingError(const AspellError &error) : Error(error) {}
  explicit EncodingError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_encoding}) {}
};

/** The encoding "{encod}" is not known. */
class UnknownEncodingError : public EncodingError {
 public:
  explicit UnknownEncodingError(const AspellError &error) : EncodingError(error) {}
  explicit UnknownEncodingError(const std::string &message = "")
      : EncodingError(AspellError{message.c_str(), aerror_unknown_encoding}) {}
};

/** The encoding "{encod}" is not supported. */
class EncodingNotSupportedError : public EncodingError {
 public:
  explicit EncodingNotSupportedError(const AspellError &error) : EncodingError(error) {}
  explicit EncodingNotSupportedError(const std::string &message = "")
      : EncodingError(AspellError{message.c_str(), aerror_encoding_not_supported}) {}
};

/** The conversion from "{encod}" to "{encod2}" is not supported. */
class ConversionNotSupportedError : public EncodingError {
 public:
  explicit ConversionNotSupportedError(const AspellError &error) : EncodingError(error) {}
  explicit ConversionNotSupportedError(const std::string &message = "")
      : EncodingError(AspellError{message.c_str(), aerror_conversion_not_supported}) {}
};

class PipeError : public Error {
 public:
  explicit PipeError(const AspellError &error) : Error(error) {}
  explicit PipeError(const std::string &message = "") : Error(AspellError{message.c_str(), aerror_pipe}) {}
};

class CantCreatePipeError : public PipeError {
 public:
  explicit CantCreatePipeError(const AspellError &error) : PipeError(error) {}
  explicit CantCreatePipeError(const std::string &message = "")
      : PipeError(AspellError{message.c_str(), aerror_cant_create_pipe}) {}
};

class ProcessDiedError : public PipeError {
 public:
  explicit ProcessDiedError(const AspellError &error) : PipeError(error) {}
  explicit ProcessDiedError(const std::string &message = "")
      : PipeError(AspellError{message.c_str(), aerror_process_died}) {}
};

class EngineUnavailableError : public PipeError {
 public:
  explicit EngineUnavailableError(const AspellError &error) : PipeError(error) {}
  explicit EngineUnavailableError(const std::string &message = "")
      : PipeError(AspellError{message.c_str(), aerror_engine_unavailable}) {}
};

class BadInputError : public Error {
 public:
  explicit BadInputError(const AspellError &error) : Error(error) {}
  explicit BadInputError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_bad_input}) {}
};

/** The string "{str}" is invalid. */
class InvalidStringError : public BadInputError {
 public:
  explicit InvalidStringError(const AspellError &error) : BadInputError(error) {}
  explicit InvalidStringError(const std::string &message = "")
      : BadInputError(AspellError{message.c_str(), aerror_invalid_string}) {}
};

/** The word "{word}" is invalid. */
class InvalidWordError : public BadInputError {
 public:
  explicit InvalidWordError(const AspellError &error) : BadInputError(error) {}
  explicit InvalidWordError(const std::string &message = "")
      : BadInputError(AspellError{message.c_str(), aerror_invalid_word}) {}
};

/** The affix flag '{aff}' is invalid for word "{word}". */
class InvalidAffixError : public BadInputError {
 public:
  explicit InvalidAffixError(const AspellError &error) : BadInputError(error) {}
  explicit InvalidAffixError(const std::string &message = "")
      : BadInputError(AspellError{message.c_str(), aerror_invalid_affix}) {}
};

/** The affix flag '{aff}' can not be applied to word "{word}". */
class InapplicableAffixError : public BadInputError {
 public:
  explicit InapplicableAffixError(const AspellError &error) : BadInputError(error) {}
  explicit InapplicableAffixError(const std::string &message = "")
      : BadInputError(AspellError{message.c_str(), aerror_inapplicable_affix}) {}
};

class UnknownUnicharError : public BadInputError {
 public:
  explicit UnknownUnicharError(const AspellError &error) : BadInputError(error) {}
  explicit UnknownUnicharError(const std::string &message = "")
      : BadInputError(AspellError{message.c_str(), aerror_unknown_unichar}) {}
};

class WordListFlagsError : public BadInputError {
 public:
  explicit WordListFlagsError(const AspellError &error) : BadInputError(error) {}
  explicit WordListFlagsError(const std::string &message = "")
      : BadInputError(AspellError{message.c_str(), aerror_word_list_flags}) {}
};

class InvalidFlagError : public WordListFlagsError {
 public:
  explicit InvalidFlagError(const AspellError &error) : WordListFlagsError(error) {}
  explicit InvalidFlagError(const std::string &message = "")
      : WordListFlagsError(AspellError{message.c_str(), aerror_invalid_flag}) {}
};

class ConflictingFlagsError : public WordListFlagsError {
 public:
  explicit ConflictingFlagsError(const AspellError &error) : WordListFlagsError(error) {}
  explicit ConflictingFlagsError(const std::string &message = "")
      : WordListFlagsError(AspellError{message.c_str(), aerror_conflicting_flags}) {}
};

/** {what} is over the limit of {limit}. */
class LimitExceededError : public BadInputError {
 public:
  explicit LimitExceededError(const AspellError &error) : BadInputError(error) {}
  explicit LimitExceededError(const std::string &message = "")
      : BadInputError(AspellError{message.c_str(), aerror_limit_exceeded}) {}
};

class InvalidCallError : public BadInputError {
 public:
  explicit InvalidCallError(const AspellError &error) : BadInputError(error) {}
  explicit InvalidCallError(const std::string &message = "")
      : BadInputError(AspellError{message.c_str(), aerror_invalid_call}) {}
};

class VersionControlError : public Error {
 public:
  explicit VersionControlError(const AspellError &error) : Error(error) {}
  explicit VersionControlError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_version_control}) {}
};

/** not a version number */
class BadVersionStringError : public VersionControlError {
 public:
  explicit BadVersionStringError(const AspellError &error) : VersionControlError(error) {}
  explicit BadVersionStringError(const std::string &message = "")
      : VersionControlError(AspellError{message.c_str(), aerror_bad_version_string}) {}
};

class FilterError : public Error {
 public:
  explicit FilterError(const AspellError &error) : Error(error) {}
  explicit FilterError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_filter}) {}
};

/** dlopen returned "{return}". */
class CantDlopenFileError : public FilterError {
 public:
  explicit CantDlopenFileError(const AspellError &error) : FilterError(error) {}
  explicit CantDlopenFileError(const std::string &message = "")
      : FilterError(AspellError{message.c_str(), aerror_cant_dlopen_file}) {}
};

/** The file "{filter}" does not contain any filters. */
class EmptyFilterError : public FilterError {
 public:
  explicit EmptyFilterError(const AspellError &error) : FilterError(error) {}
  explicit EmptyFilterError(const std::string &message = "")
      : FilterError(AspellError{message.c_str(), aerror_empty_filter}) {}
};

/** The filter "{filter}" does not exist. */
class NoSuchFilterError : public FilterError {
 public:
  explicit NoSuchFilterError(const AspellError &error) : FilterError(error) {}
  explicit NoSuchFilterError(const std::string &message = "")
      : FilterError(AspellError{message.c_str(), aerror_no_such_filter}) {}
};

/** Confused by version control. */
class ConfusingVersionError : public FilterError {
 public:
  explicit ConfusingVersionError(const AspellError &error) : FilterError(error) {}
  explicit ConfusingVersionError(const std::string &message = "")
      : FilterError(AspellError{message.c_str(), aerror_confusing_version}) {}
};

/** Aspell version does not match filter's requirement. */
class BadVersionError : public FilterError {
 public:
  explicit BadVersionError(const AspellError &error) : FilterError(error) {}
  explicit BadVersionError(const std::string &message = "")
      : FilterError(AspellError{message.c_str(), aerror_bad_version}) {}
};

/** Filter option already exists. */
class IdenticalOptionError : public FilterError {
 public:
  explicit IdenticalOptionError(const AspellError &error) : FilterError(error) {}
  explicit IdenticalOptionError(const std::string &message = "")
      : FilterError(AspellError{message.c_str(), aerror_identical_option}) {}
};

/** Use option modifiers only within named option. */
class OptionsOnlyError : public FilterError {
 public:
  explicit OptionsOnlyError(const AspellError &error) : FilterError(error) {}
  explicit OptionsOnlyError(const std::string &message = "")
      : FilterError(AspellError{message.c_str(), aerror_options_only}) {}
};

/** Option modifier unknown. */
class InvalidOptionModifierError : public FilterError {
 public:
  explicit InvalidOptionModifierError(const AspellError &error) : FilterError(error) {}
  explicit InvalidOptionModifierError(const std::string &message = "")
      : FilterError(AspellError{message.c_str(), aerror_invalid_option_modifier}) {}
};

/** Error setting filter description. */
class CantDescribeFilterError : public FilterError {
 public:
  explicit CantDescribeFilterError(const AspellError &error) : FilterError(error) {}
  explicit CantDescribeFilterError(const std::string &message = "")
      : FilterError(AspellError{message.c_str(), aerror_cant_describe_filter}) {}
};

class FilterModeFileError : public Error {
 public:
  explicit FilterModeFileError(const AspellError &error) : Error(error) {}
  explicit FilterModeFileError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_filter_mode_file}) {}
};

/** Empty option specifier. */
class ModeOptionNameError : public FilterModeFileError {
 public:
  explicit ModeOptionNameError(const AspellError &error) : FilterModeFileError(error) {}
  explicit ModeOptionNameError(const std::string &message = "")
      : FilterModeFileError(AspellError{message.c_str(), aerror_mode_option_name}) {}
};

/** Option "{option}" possibly specified prior to filter. */
class NoFilterToOptionError : public FilterModeFileError {
 public:
  explicit NoFilterToOptionError(const AspellError &error) : FilterModeFileError(error) {}
  explicit NoFilterToOptionError(const std::string &message = "")
      : FilterModeFileError(AspellError{message.c_str(), aerror_no_filter_to_option}) {}
};

/** Unknown mode description key "{key}". */
class BadModeKeyError : public FilterModeFileError {
 public:
  explicit BadModeKeyError(const AspellError &error) : FilterModeFileError(error) {}
  explicit BadModeKeyError(const std::string &message = "")
      : FilterModeFileError(AspellError{message.c_str(), aerror_bad_mode_key}) {}
};

/** Expecting "{modekey}" key. */
class ExpectModeKeyError : public FilterModeFileError {
 public:
  explicit ExpectModeKeyError(const AspellError &error) : FilterModeFileError(error) {}
  explicit ExpectModeKeyError(const std::string &message = "")
      : FilterModeFileError(AspellError{message.c_str(), aerror_expect_mode_key}) {}
};

/** Version specifier missing key: "aspell". */
class ModeVersionRequirementError : public FilterModeFileError {
 public:
  explicit ModeVersionRequirementError(const AspellError &error) : FilterModeFileError(error) {}
  explicit ModeVersionRequirementError(const std::string &message = "")
      : FilterModeFileError(AspellError{message.c_str(), aerror_mode_version_requirement}) {}
};

/** Confused by version control. */
class ConfusingModeVersionError : public FilterModeFileError {
 public:
  explicit ConfusingModeVersionError(const AspellError &error) : FilterModeFileError(error) {}
  explicit ConfusingModeVersionError(const std::string &message = "")
      : FilterModeFileError(AspellError{message.c_str(), aerror_confusing_mode_version}) {}
};

/** Aspell version does not match mode's requirement. */
class BadModeVersionError : public FilterModeFileError {
 public:
  explicit BadModeVersionError(const AspellError &error) : FilterModeFileError(error) {}
  explicit BadModeVersionError(const std::string &message = "")
      : FilterModeFileError(AspellError{message.c_str(), aerror_bad_mode_version}) {}
};

/** Missing magic mode expression. */
class MissingMagicExpressionError : public FilterModeFileError {
 public:
  explicit MissingMagicExpressionError(const AspellError &error) : FilterModeFileError(error) {}
  explicit MissingMagicExpressionError(const std::string &message = "")
      : FilterModeFileError(AspellError{message.c_str(), aerror_missing_magic_expression}) {}
};

/** Empty extension at char {char}. */
class EmptyFileExtError : public FilterModeFileError {
 public:
  explicit EmptyFileExtError(const AspellError &error) : FilterModeFileError(error) {}
  explicit EmptyFileExtError(const std::string &message = "")
      : FilterModeFileError(AspellError{message.c_str(), aerror_empty_file_ext}) {}
};

/** "{mode}" error */
class FilterModeExpandError : public Error {
 public:
  explicit FilterModeExpandError(const AspellError &error) : Error(error) {}
  explicit FilterModeExpandError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_filter_mode_expand}) {}
};

/** Unknown mode: "{mode}". */
class UnknownModeError : public FilterModeExpandError {
 public:
  explicit UnknownModeError(const AspellError &error) : FilterModeExpandError(error) {}
  explicit UnknownModeError(const std::string &message = "")
      : FilterModeExpandError(AspellError{message.c_str(), aerror_unknown_mode}) {}
};

/** "{mode}" error while extend Aspell modes. (out of memory?) */
class ModeExtendExpandError : public FilterModeExpandError {
 public:
  explicit ModeExtendExpandError(const AspellError &error) : FilterModeExpandError(error) {}
  explicit ModeExtendExpandError(const std::string &message = "")
      : FilterModeExpandError(AspellError{message.c_str(), aerror_mode_extend_expand}) {}
};

class FilterModeMagicError : public Error {
 public:
  explicit FilterModeMagicError(const AspellError &error) : Error(error) {}
  explicit FilterModeMagicError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_filter_mode_magic}) {}
};

/** "{mode}": no start for magic search given for magic "{magic}". */
class FileMagicPosError : public FilterModeMagicError {
 public:
  explicit FileMagicPosError(const AspellError &error) : FilterModeMagicError(error) {}
  explicit FileMagicPosError(const std::string &message = "")
      : FilterModeMagicError(AspellError{message.c_str(), aerror_file_magic_pos}) {}
};

/** "{mode}": no range for magic search given for magic "{magic}". */
class FileMagicRangeError : public FilterModeMagicError {
 public:
  explicit FileMagicRangeError(const AspellError &error) : FilterModeMagicError(error) {}
  explicit FileMagicRangeError(const std::string &message = "")
      : FilterModeMagicError(AspellError{message.c_str(), aerror_file_magic_range}) {}
};

/** "{mode}": no magic expression available for magic "{magic}". */
class MissingMagicError : public FilterModeMagicError {
 public:
  explicit MissingMagicError(const AspellError &error) : FilterModeMagicError(error) {}
  explicit MissingMagicError(const std::string &message = "")
      : FilterModeMagicError(AspellError{message.c_str(), aerror_missing_magic}) {}
};

/**
 * "{mode}": Magic "{magic}": bad regular expression after location specifier; regexp reports:
 * "{regerr}".
 */
class BadMagicError : public FilterModeMagicError {
 public:
  explicit BadMagicError(const AspellError &error) : FilterModeMagicError(error) {}
  explicit BadMagicError(const std::string &message = "")
      : FilterModeMagicError(AspellError{message.c_str(), aerror_bad_magic}) {}
};

class ExpressionError : public Error {
 public:
  explicit ExpressionError(const AspellError &error) : Error(error) {}
  explicit ExpressionError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_expression}) {}
};

/** "{expression}" is not a valid regular expression. */
class InvalidExpressionError : public ExpressionError {
 public:
  explicit InvalidExpressionError(const AspellError &error) : ExpressionError(error) {}
  explicit InvalidExpressionError(const std::string &message = "")
      : ExpressionError(AspellError{message.c_str(), aerror_invalid_expression}) {}
};

/** The call was cancelled. */
class CancelledError : public Error {
 public:
  explicit CancelledError(const AspellError &error) : Error(error) {}
  explicit CancelledError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_cancelled}) {}
};

/** The call did not finish by its deadline. */
class DeadlineExceededError : public Error {
 public:
  explicit DeadlineExceededError(const AspellError &error) : Error(error) {}
  explicit DeadlineExceededError(const std::string &message = "")
      : Error(AspellError{message.c_str(), aerror_deadline_exceeded}) {}
};

namespace detail {

extern "C" void spellwright_bridge_expect_copy(void);

template <class T>
using Owner = std::unique_ptr<T, void (*)(T *)>;

template <class T>
Owner<T> own(T *pointer, void (*destroy)(T *)) {
  return Owner<T>(pointer, destroy);
}

template <class T>
T *retained(T *object, bool wanted = true) {
  return wanted ? static_cast<T *>(aspell_retain(object)) : object;
}

/** What a callback threw last, so that the call around it can throw the very same. */
struct Thrown {
  std::exception_ptr exception;
  std::string message;
};

inline Thrown &last_thrown() {
  static thread_local Thrown thrown;
  return thrown;
}

/** A later library may have kinds that this header lacks. They are thrown as their nearest ancestor. */
/* Only an error that is the library's `own` has parameters. */
[[noreturn]] inline void raise(const AspellError &error, [[maybe_unused]] const AspellError *own = nullptr) {
  if (Thrown thrown = std::exchange(last_thrown(), {}); thrown.exception
      && thrown.message == error.mesg) std::rethrow_exception(thrown.exception);
  for (const auto *kind = error.err; kind; kind = kind->isa) {
    if (kind == aerror_other) throw OtherError(error);
    if (kind == aerror_engine_bug) throw EngineBugError(error);
    if (kind == aerror_callback_failed) throw CallbackFailedError(error);
    if (kind == aerror_operation_not_supported) throw OperationNotSupportedError(error);
    if (kind == aerror_cant_copy) throw CantCopyError(error);
    if (kind == aerror_unimplemented_method) throw UnimplementedMethodError(error);
    if (kind == aerror_file) throw FileError(error);
    if (kind == aerror_cant_open_file) throw CantOpenFileError(error);
    if (kind == aerror_cant_read_file) throw CantReadFileError(error);
    if (kind == aerror_cant_write_file) throw CantWriteFileError(error);
    if (kind == aerror_invalid_name) throw InvalidNameError(error);
    if (kind == aerror_bad_file_format) throw BadFileFormatError(error);
    if (kind == aerror_binary_file) throw BinaryFileError(error);
    if (kind == aerror_dir) throw DirError(error);
    if (kind == aerror_cant_read_dir) throw CantReadDirError(error);
    if (kind == aerror_config) throw ConfigError(error);
    if (kind == aerror_unknown_key) throw UnknownKeyError(error);
    if (kind == aerror_cant_change_value) throw CantChangeValueError(error);
    if (kind == aerror_bad_key) throw BadKeyError(error);
    if (kind == aerror_bad_value) throw BadValueError(error);
    if (kind == aerror_duplicate) throw DuplicateError(error);
    if (kind == aerror_key_not_string) throw KeyNotStringError(error);
    if (kind == aerror_key_not_int) throw KeyNotIntError(error);
    if (kind == aerror_key_not_bool) throw KeyNotBoolError(error);
    if (kind == aerror_key_not_list) throw KeyNotListError(error);
    if (kind == aerror_no_value_reset) throw NoValueResetError(error);
    if (kind == aerror_no_value_enable) throw NoValueEnableError(error);
    if (kind == aerror_no_value_disable) throw NoValueDisableError(error);
    if (kind == aerror_no_value_clear) throw NoValueClearError(error);
    if (kind == aerror_language_related) throw LanguageRelatedError(error);
    if (kind == aerror_unknown_language) throw UnknownLanguageError(error);
    if (kind == aerror_unknown_soundslike) throw UnknownSoundslikeError(error);
    if (kind == aerror_language_not_supported) throw LanguageNotSupportedError(error);
    if (kind == aerror_no_wordlist_for_lang) throw NoWordlistForLangError(error);
    if (kind == aerror_mismatched_language) throw MismatchedLanguageError(error);
    if (kind == aerror_affix) throw AffixError(error);
    if (kind == aerror_corrupt_affix) throw CorruptAffixError(error);
    if (kind == aerror_invalid_cond) throw InvalidCondError(error);
    if (kind == aerror_invalid_cond_strip) throw InvalidCondStripError(error);
    if (kind == aerror_incorrect_encoding) throw IncorrectEncodingError(error);
    if (kind == aerror_encoding) throw EncodingError(error);
    if (kind == aerror_unknown_encoding) throw UnknownEncodingError(error);
    if (kind == aerror_encoding_not_supported) throw EncodingNotSupportedError(error);
    if (kind == aerror_conversion_not_supported) throw ConversionNotSupportedError(error);
    if (kind == aerror_pipe) throw PipeError(error);
    if (kind == aerror_cant_create_pipe) throw CantCreatePipeError(error);
    if (kind == aerror_process_died) throw ProcessDiedError(error);
    if (kind == aerror_engine_unavailable) throw EngineUnavailableError(error);
    if (kind == aerror_bad_input) throw BadInputError(error);
    if (kind == aerror_invalid_string) throw InvalidStringError(error);
    if (kind == aerror_invalid_word) throw InvalidWordError(error);
    if (kind == aerror_invalid_affix) throw InvalidAffixError(error);
    if (kind == aerror_inapplicable_affix) throw InapplicableAffixError(error);
    if (kind == aerror_unknown_unichar) throw UnknownUnicharError(error);
    if (kind == aerror_word_list_flags) throw WordListFlagsError(error);
    if (kind == aerror_invalid_flag) throw InvalidFlagError(error);
    if (kind == aerror_conflicting_flags) throw ConflictingFlagsError(error);
    if (kind == aerror_limit_exceeded) throw LimitExceededError(error);
    if (kind == aerror_invalid_call) throw InvalidCallError(error);
    if (kind == aerror_version_control) throw VersionControlError(error);
    if (kind == aerror_bad_version_string) throw BadVersionStringError(error);
    if (kind == aerror_filter) throw FilterError(error);
    if (kind == aerror_cant_dlopen_file) throw CantDlopenFileError(error);
    if (kind == aerror_empty_filter) throw EmptyFilterError(error);
    if (kind == aerror_no_such_filter) throw NoSuchFilterError(error);
    if (kind == aerror_confusing_version) throw ConfusingVersionError(error);
    if (kind == aerror_bad_version) throw BadVersionError(error);
    if (kind == aerror_identical_option) throw IdenticalOptionError(error);
    if (kind == aerror_options_only) throw OptionsOnlyError(error);
    if (kind == aerror_invalid_option_modifier) throw InvalidOptionModifierError(error);
    if (kind == aerror_cant_describe_filter) throw CantDescribeFilterError(error);
    if (kind == aerror_filter_mode_file) throw FilterModeFileError(error);
    if (kind == aerror_mode_option_name) throw ModeOptionNameError(error);
    if (kind == aerror_no_filter_to_option) throw NoFilterToOptionError(error);
    if (kind == aerror_bad_mode_key) throw BadModeKeyError(error);
    if (kind == aerror_expect_mode_key) throw ExpectModeKeyError(error);
    if (kind == aerror_mode_version_requirement) throw ModeVersionRequirementError(error);
    if (kind == aerror_confusing_mode_version) throw ConfusingModeVersionError(error);
    if (kind == aerror_bad_mode_version) throw BadModeVersionError(error);
    if (kind == aerror_missing_magic_expression) throw MissingMagicExpressionError(error);
    if (kind == aerror_empty_file_ext) throw EmptyFileExtError(error);
    if (kind == aerror_filter_mode_expand) throw FilterModeExpandError(error);
    if (kind == aerror_unknown_mode) throw UnknownModeError(error);
    if (kind == aerror_mode_extend_expand) throw ModeExtendExpandError(error);
    if (kind == aerror_filter_mode_magic) throw FilterModeMagicError(error);
    if (kind == aerror_file_magic_pos) throw FileMagicPosError(error);
    if (kind == aerror_file_magic_range) throw FileMagicRangeError(error);
    if (kind == aerror_missing_magic) throw MissingMagicError(error);
    if (kind == aerror_bad_magic) throw BadMagicError(error);
    if (kind == aerror_expression) throw ExpressionError(error);
    if (kind == aerror_invalid_expression) throw InvalidExpressionError(error);
    if (kind == aerror_cancelled) throw CancelledError(error);
    if (kind == aerror_deadline_exceeded) throw DeadlineExceededError(error);
  }
  throw Error(error);
}

inline void check() {
  if (const auto *error = aspell_last_error()) raise(*error, error);
}

/** Any of the library's objects can be asked for the error of its last call. */
inline void check(const void *object) {
  if (const auto *error = aspell_error(static_cast<const AspellCanHaveError *>(object))) raise(*error, error);
  if (object) return;
  check();
  raise({"The engine could not be reached.", aerror_engine_unavailable});
}

inline int size_of(std::string_view text) {
  if (text.size() > INT_MAX) throw std::length_error("The text is too long for one call.");
  return static_cast<int>(text.size());
}

/** An optional argument that refers to its value. */
template <class T>
class Maybe {
 public:
  Maybe(std::nullopt_t = std::nullopt) {}
  template <class U, class = std::enable_if_t<std::is_same_v<U, T>>>
  Maybe(const U &value) : value_(&value) {}
  template <class U>
  Maybe(const std::optional<U> &value) : value_(value ? &*value : nullptr) {}
  template <class U, class = std::enable_if_t<!std::is_same_v<std::shared_ptr<U>, T>>>
  Maybe(const std::shared_ptr<U> &value) : converted_(std::make_shared<T>(value)), value_(converted_.get()) {}

  explicit operator bool() const { return value_ != nullptr; }
  const T &operator*() const { return *value_; }
  const T *operator->() const { return value_; }

 private:
  std::shared_ptr<const T> converted_;
  const T *value_ = nullptr;
};

/** Keeps what C's form of some values points to. For a callback's result it outlives them, and hands objects over. */
class Arena {
 public:
  explicit Arena(bool is_result = false) : is_result_(is_result) {}

  template <class T>
  T *keep(T value) {
    auto kept = std::make_shared<T>(std::move(value));
    kept_.push_back(kept);
    return kept.get();
  }

  const char *text(const std::string &value) {
    if (value.find('\0') != value.npos) raise({"A string has a zero in it, where C would end it.",
        aerror_invalid_call});
    return (is_result_ ? *keep(value) : value).c_str();
  }

  template <class Bytes>
  Bytes bytes(const std::string &value) {
    return {reinterpret_cast<const unsigned char *>((is_result_ ? *keep(value) : value).data()),
        value.size()};
  }

  template <class T>
  T *object(T *pointer) {
    return retained(pointer, is_result_);
  }

  template <class T>
  T *made(Owner<T> made) {
    return is_result_ ? made.release() : keep(std::move(made))->get();
  }

  template <class Item, class Values, class Lower>
  const std::vector<Item> &array(const Values &values, Lower lower) {
    auto &items = *keep(std::vector<Item>());
    for (const auto &value : values) items.push_back(lower(value));
    return items;
  }

  template <class List, class Values, class Lower>
  List list(const Values &values, Lower lower) {
    return {array<ItemOf<decltype(List::items)>>(values, lower).data(), values.size()};
  }

  template <class Map, class Values, class Lower>
  Map map(const Values &values, Lower lower) {
    auto key = [&](const auto &entry) { return text(entry.first); };
    auto value = [&](const auto &entry) { return lower(entry.second); };
    return {array<const char *>(values, key).data(),
        array<ItemOf<decltype(Map::values)>>(values, value).data(), values.size()};
  }

 private:
  template <class Pointer>
  using ItemOf = std::remove_const_t<std::remove_pointer_t<Pointer>>;

  std::vector<std::shared_ptr<void>> kept_;
  bool is_result_;
};

template <class Bytes>
std::string lift_bytes(const Bytes &bytes) {
  return std::string(reinterpret_cast<const char *>(bytes.data), bytes.size);
}

template <class List, class Lift>
auto lift_list(const List &list, Lift lift) {
  std::vector<decltype(lift(*list.items))> values;
  values.reserve(list.count);
  for (std::size_t at = 0; at < list.count; at++) values.push_back(lift(list.items[at]));
  return values;
}

template <class Map, class Lift>
auto lift_map(const Map &map, Lift lift) {
  std::map<std::string, decltype(lift(*map.values))> values;
  for (std::size_t at = 0; at < map.count; at++) values.emplace(map.keys[at], lift(map.values[at]));
  return values;
}

/** Goes through a container's items as they were at its start. One that is made of nothing is the end. */
template <class T>
class Cursor {
 public:
  using iterator_category = std::forward_iterator_tag;
  using value_type = T;
  using difference_type = std::ptrdiff_t;
  using pointer = const T *;
  using reference = typename std::vector<T>::const_reference;

  Cursor() = default;
  explicit Cursor(std::vector<T> items) : items_(std::make_shared<std::vector<T>>(std::move(items))) {}

  reference operator*() const { return (*items_)[at_]; }
  pointer operator->() const { return &**this; }
  Cursor &operator++() { return ++at_, *this; }
  Cursor operator++(int) { return std::exchange(*this, ++Cursor(*this)); }
  bool operator==(const Cursor &other) const { return left() == other.left(); }
  bool operator!=(const Cursor &other) const { return left() != other.left(); }

 private:
  std::size_t left() const { return items_ ? items_->size() - at_ : 0; }

  std::shared_ptr<const std::vector<T>> items_;
  std::size_t at_ = 0;
};

}  // namespace detail

namespace detail {
extern "C" void *spellwright_bridge_begin_deadline(double seconds);
extern "C" void spellwright_bridge_end_deadline(void *scope);
}  // namespace detail

/**
 * While it lives, a call on this thread throws DeadlineExceededError once the time is up,
 * and leaves its objects as they were. Of several, the earliest counts.
 */
class Deadline {
 public:
  explicit Deadline(std::chrono::duration<double> limit)
      : scope_(detail::spellwright_bridge_begin_deadline(limit.count())) {
    if (!scope_) throw std::bad_alloc();
  }
  template <class Clock, class Duration>
  explicit Deadline(std::chrono::time_point<Clock, Duration> end) : Deadline(end - Clock::now()) {}
  Deadline(const Deadline &) = delete;
  Deadline &operator=(const Deadline &) = delete;
  ~Deadline() { detail::spellwright_bridge_end_deadline(scope_); }

 private:
  void *scope_;
};

/** Cancels the asynchronous calls that it was given, and those that it is given later. A copy is the same one. */
class Cancellation {
 public:
  void cancel() const {
    const std::lock_guard<std::mutex> lock(state_->mutex);
    state_->is_cancelled = true;
    for (const auto &each : std::exchange(state_->calls, {})) aspell_async_call_cancel(each.lock().get());
  }

  /** For the library's own use. */
  void watch(const std::shared_ptr<AspellAsyncCall> &call) const {
    const std::lock_guard<std::mutex> lock(state_->mutex);
    auto &calls = state_->calls;
    if (state_->is_cancelled) return aspell_async_call_cancel(call.get());
    if (calls.size() == calls.capacity())
      calls.erase(std::remove_if(calls.begin(), calls.end(),
          [](const auto &each) { return each.expired(); }), calls.end());
    calls.push_back(call);
  }

 private:
  struct State {
    std::mutex mutex;
    bool is_cancelled = false;
    std::vector<std::weak_ptr<AspellAsyncCall>> calls;
  };

  std::shared_ptr<State> state_ = std::make_shared<State>();
};

namespace detail {

/** What the caller shares with the completion, which may run before the call has been returned. */
template <class Result>
struct Pending {
  std::promise<Result> promise;
  Result (*take)(AspellAsyncCall *);
  std::shared_ptr<AspellAsyncCall> call;
};

template <class Result, class Start>
std::future<Result> start(const Cancellation &cancellation, Start start, Result (*take)(AspellAsyncCall *)) {
  using Shared = std::shared_ptr<Pending<Result>>;
  const Shared pending(new Pending<Result>{{}, take, {}});
  auto future = pending->promise.get_future();
  AspellCompletion *done = [](AspellAsyncCall *call, void *data) {
    const std::unique_ptr<Shared> shared(static_cast<Shared *>(data));
    auto &promise = (*shared)->promise;
    try {
      if constexpr (std::is_void_v<Result>) (*shared)->take(call), promise.set_value();
      else promise.set_value((*shared)->take(call));
    } catch (...) {
      promise.set_exception(std::current_exception());
    }
  };
  auto data = std::make_unique<Shared>(pending);
  auto *call = start(done, data.get());
  if (!call) raise({"Out of memory.", aerror_engine_unavailable});
  static_cast<void>(data.release());
  pending->call.reset(call, delete_aspell_async_call);
  cancellation.watch(pending->call);
  return future;
}

}  // namespace detail

/** The value of a configuration key. */
using Setting = std::variant<std::string, double, bool, std::vector<std::string>>;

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

/** What is wrong with a word. */
enum class FindingKind {
  /** It is in no dictionary. */
  Misspelling,
  /** It repeats the word before it. */
  Doubled,
  /** It exists, but another was probably meant. Only under `real-words`. */
  WrongWord,
};

/** Why a document is not checked. */
enum class SkipReason {
  /** It is data, and not prose. */
  Data,
  /** It is mostly in another language. */
  Language,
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

struct KeyInfo;
struct SettingLine;
struct StringPair;
struct ModuleInfo;
struct DictInfo;
struct Misspelling;
struct CheckedWord;
struct Token;
struct SpellSessionEvent;
struct FilterOption;
struct Finding;
struct Correction;
struct CorrectedText;
struct CorrectedQuery;
struct Census;
struct TermCount;
struct ScoredSuggestion;
struct CleanedList;
class Config;
class StringList;
class StringMap;
class Filter;
class DocumentChecker;
class StreamChecker;
class DocumentCursor;
class DictionaryManager;
class SpellSession;
class Linter;
class Review;
class ProjectVocabulary;
class TermSearch;
class Speller;
class ModelTrainer;
class WordTools;
class FilterText;
class FilterOptions;
class CustomFilter;
class FilterDefinition;
class ProjectTerms;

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

/** One line of a configuration file. */
struct SettingLine {
  /** In lower case. */
  std::string name{};
  std::string value{};
  /** The value with its backslashes still in it. */
  std::string raw{};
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
  /** The likeliest in its context first. */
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

/** An option of your own filter. It becomes the key `FILTER-NAME`, which is set like any other. */
struct FilterOption {
  std::string name{};
  KeyInfoType type{};
  std::string description{};
  /** A list's items, or any other type's one value, as a configuration file has it. */
  std::optional<std::vector<std::string>> defaults{};
};

/** A word that is worth a person's look, and its place. */
struct Finding {
  FindingKind kind{};
  /** As it reads, with entities and accent macros decoded. */
  std::string word{};
  unsigned int offset{};
  unsigned int length{};
  /** From 1. */
  unsigned int line{};
  /** From 1, in characters. */
  unsigned int column{};
};

/** An edit that puts a finding right. */
struct Correction {
  /** What the word becomes. It is empty if the word is taken out. */
  std::string word{};
  unsigned int offset{};
  unsigned int length{};
  /** What goes in place of the range, in the document's format. */
  std::string text{};
};

/** A text with its sure corrections made. */
struct CorrectedText {
  std::string text{};
  /** In order, with their places in the text as it was given. */
  std::vector<Correction> corrections{};
};

/** The best reading of a query. */
struct CorrectedQuery {
  std::string text{};
  /** From 0 to 1: how likely it is that this very text was meant. */
  double confidence{};
};

/** A document's unknown words, in lower case, as evidence of its project's terms. */
struct Census {
  /** Those of its prose, whose standing its findings depend on. */
  std::vector<std::string> prose{};
  /** The names in its code. */
  std::vector<std::string> code{};
  /** Those of its text that is not checked, such as a YAML value. */
  std::optional<std::vector<std::string>> mentions{};
};

/** What the other documents of a project say of one term. */
struct TermCount {
  std::string term{};
  /** How many have it in their prose. */
  unsigned int files{};
  /** Whether any has it in its code. */
  bool is_name{};
  /** Whether any has it among its mentions. */
  bool is_mentioned{};
};

/** A correction, and how likely it is. */
struct ScoredSuggestion {
  std::string word{};
  /** That this word was meant, given that the word which was typed is a misspelling. */
  double probability{};
};

/** The entries that are fit for a dictionary, and why the others are not. */
struct CleanedList {
  std::vector<std::string> entries{};
  std::vector<std::string> warnings{};
};

/**
 * A piece of a document, of whole lines, as a filter gets it. No change moves a character, so
 * every index is also an index in the original. Derive from it, and pass it in a
 * std::shared_ptr. A method fails by throwing.
 */
class FilterText {
 public:
  virtual ~FilterText() = default;

  /** The text as it is now. What earlier filters hid is spaces. Offsets count in what it last gave. */
  virtual std::string value() = 0;

  /** Hides a range from the checker. Line ends stay. */
  virtual void blank(unsigned int start, unsigned int end) = 0;

  /** Makes a range read as `decoded`, which must be no longer than it. A word goes on through it. */
  virtual void decode(unsigned int start, unsigned int end, const std::string &decoded) = 0;
};

namespace detail {
class FilterTextProxy : public FilterText {
 public:
  std::string value() override;
  void blank(unsigned int start, unsigned int end) override;
  void decode(unsigned int start, unsigned int end, const std::string &decoded) override;

  /** Takes a C object over, with the function that frees it. */
  explicit FilterTextProxy(detail::Owner<AspellFilterText> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellFilterText *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellFilterText> pointer_{nullptr, nullptr};
};
}  // namespace detail

/**
 * The values of a filter's own options, by name. It throws for a name or a type that was not
 * declared. Derive from it, and pass it in a std::shared_ptr. A method fails by throwing.
 */
class FilterOptions {
 public:
  virtual ~FilterOptions() = default;

  /** A `bool` option. */
  virtual bool flag(const std::string &name) = 0;

  /** An `int` option. */
  virtual int number(const std::string &name) = 0;

  /** A `string` option. */
  virtual std::string text(const std::string &name) = 0;

  /** A `list` option. */
  virtual std::vector<std::string> list(const std::string &name) = 0;
};

namespace detail {
class FilterOptionsProxy : public FilterOptions {
 public:
  bool flag(const std::string &name) override;
  int number(const std::string &name) override;
  std::string text(const std::string &name) override;
  std::vector<std::string> list(const std::string &name) override;

  /** Takes a C object over, with the function that frees it. */
  explicit FilterOptionsProxy(detail::Owner<AspellFilterOptions> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellFilterOptions *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellFilterOptions> pointer_{nullptr, nullptr};
};
}  // namespace detail

/**
 * Your own filter, at work on one document, which it gets in pieces of whole lines. It needs at
 * least one of `decode`, `process` and `encode`. Derive from it, and pass it in a
 * std::shared_ptr. A method fails by throwing.
 */
class CustomFilter {
 public:
  virtual ~CustomFilter() = default;

  /** Whether it has the optional method "decode". */
  virtual bool has_decode() { return false; }

  /**
   * Makes the format's escapes read as the characters that they stand for. It runs before all
   * other filters. If you override it, override its `has_` too.
   */
  virtual void decode(const std::shared_ptr<FilterText> &text);

  /** Whether it has the optional method "process". */
  virtual bool has_process() { return false; }

  /**
   * Hides what is not prose. It runs after the built-in filters of formats. If you override it,
   * override its `has_` too.
   */
  virtual void process(const std::shared_ptr<FilterText> &text);

  /** Whether it has the optional method "encode". */
  virtual bool has_encode() { return false; }

  /**
   * Writes a replacement in the format. It is the reverse of `decode`. If you override it,
   * override its `has_` too.
   */
  virtual std::string encode(const std::string &word);

  /** Whether it has the optional method "save". */
  virtual bool has_save() { return false; }

  /**
   * All that it carries from one piece to the next, so that checking can resume from here. If you
   * override it, override its `has_` too.
   */
  virtual std::string save();

  /** Whether it has the optional method "restore". */
  virtual bool has_restore() { return false; }

  /** Goes back to what `save` gave. If you override it, override its `has_` too. */
  virtual void restore(const std::string &state);
};

namespace detail {
class CustomFilterProxy : public CustomFilter {
 public:
  bool has_decode() override;
  void decode(const std::shared_ptr<FilterText> &text) override;
  bool has_process() override;
  void process(const std::shared_ptr<FilterText> &text) override;
  bool has_encode() override;
  std::string encode(const std::string &word) override;
  bool has_save() override;
  std::string save() override;
  bool has_restore() override;
  void restore(const std::string &state) override;

  /** Takes a C object over, with the function that frees it. */
  explicit CustomFilterProxy(detail::Owner<AspellCustomFilter> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellCustomFilter *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellCustomFilter> pointer_{nullptr, nullptr};
};
}  // namespace detail

/**
 * A filter of your own, for `registerFilter`. Derive from it, and pass it in a std::shared_ptr.
 * A method fails by throwing.
 */
class FilterDefinition {
 public:
  virtual ~FilterDefinition() = default;

  /** What the `filter` key calls it: lower-case words with hyphens between them. */
  virtual std::string name() = 0;

  virtual std::string description() = 0;

  virtual std::optional<std::vector<FilterOption>> options() = 0;

  /** Makes the filter for one document. */
  virtual std::shared_ptr<CustomFilter> create(const std::shared_ptr<FilterOptions> &options) = 0;
};

namespace detail {
class FilterDefinitionProxy : public FilterDefinition {
 public:
  std::string name() override;
  std::string description() override;
  std::optional<std::vector<FilterOption>> options() override;
  std::shared_ptr<CustomFilter> create(const std::shared_ptr<FilterOptions> &options) override;

  /** Takes a C object over, with the function that frees it. */
  explicit FilterDefinitionProxy(detail::Owner<AspellFilterDefinition> pointer)
      : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellFilterDefinition *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellFilterDefinition> pointer_{nullptr, nullptr};
};
}  // namespace detail

/**
 * What the censuses of a project's other documents say. A project vocabulary gives one. Derive
 * from it, and pass it in a std::shared_ptr. A method fails by throwing.
 */
class ProjectTerms {
 public:
  virtual ~ProjectTerms() = default;

  /** How many of them have the term in their prose. From nine on, the number makes no difference. */
  virtual unsigned int files_with(const std::string &term) = 0;

  /** Whether any has it in its code. */
  virtual bool is_name(const std::string &term) = 0;

  /** Whether it has the optional method "is mentioned". */
  virtual bool has_is_mentioned() { return false; }

  /**
   * Whether any has it among its mentions. That vouches for a word unless it is a likely typo. If
   * you override it, override its `has_` too.
   */
  virtual bool is_mentioned(const std::string &term);

  /** Whether it has the optional method "refers to". */
  virtual bool has_refers_to() { return false; }

  /**
   * Whether the review of any of them says so. It is asked only before a heading is fixed. If you
   * override it, override its `has_` too.
   */
  virtual bool refers_to(const std::string &words);
};

namespace detail {
class ProjectTermsProxy : public ProjectTerms {
 public:
  unsigned int files_with(const std::string &term) override;
  bool is_name(const std::string &term) override;
  bool has_is_mentioned() override;
  bool is_mentioned(const std::string &term) override;
  bool has_refers_to() override;
  bool refers_to(const std::string &words) override;

  /** Takes a C object over, with the function that frees it. */
  explicit ProjectTermsProxy(detail::Owner<AspellProjectTerms> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellProjectTerms *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellProjectTerms> pointer_{nullptr, nullptr};
};
}  // namespace detail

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

  /** Sets several keys. If one is refused, none is set. */
  void apply(const std::map<std::string, Setting> &options);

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

  /** For a range-for over its items, as they are at the start. */
  template <class Item = StringPair>
  detail::Cursor<Item> begin() const { return detail::Cursor<Item>(elements()); }
  template <class Item = StringPair>
  detail::Cursor<Item> end() const { return {}; }

  Config(const Config &other) : Config(other.clone()) {}
  Config(Config &&) = default;
  Config &operator=(const Config &other) { return *this = Config(other); }
  Config &operator=(Config &&) = default;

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

  /** Whether it has an item. */
  bool contains(const std::string &item) const;

  /** Removes every item. */
  void clear();

  /** A copy that changes independently. */
  StringList clone() const;

  /** Makes this a copy of `other`. */
  void assign(const StringList &other);

  /** For a range-for over its items, as they are at the start. */
  template <class Item = std::string>
  detail::Cursor<Item> begin() const { return detail::Cursor<Item>(elements()); }
  template <class Item = std::string>
  detail::Cursor<Item> end() const { return {}; }

  StringList(const StringList &other) : StringList(other.clone()) {}
  StringList(StringList &&) = default;
  StringList &operator=(const StringList &other) { return *this = StringList(other); }
  StringList &operator=(StringList &&) = default;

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

  /** Whether it has an item. */
  bool contains(const std::string &item) const;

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

  /** For a range-for over its items, as they are at the start. */
  template <class Item = StringPair>
  detail::Cursor<Item> begin() const { return detail::Cursor<Item>(elements()); }
  template <class Item = StringPair>
  detail::Cursor<Item> end() const { return {}; }

  StringMap(const StringMap &other) : StringMap(other.clone()) {}
  StringMap(StringMap &&) = default;
  StringMap &operator=(const StringMap &other) { return *this = StringMap(other); }
  StringMap &operator=(StringMap &&) = default;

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
  /** A copy is one more reference to the same object. */
  Filter(const Filter &other) : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  Filter(Filter &&) = default;
  Filter &operator=(const Filter &other) { return *this = Filter(other); }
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
   * every mode, comments such as `spellwright:off` hide text.
   */
  static DocumentChecker for_file(Speller &speller, const std::string &path, const std::string &start);

  /**
   * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
   * start of the document.
   */
  std::vector<Misspelling> check(std::string_view text);

  /**
   * The misspelled words of the next piece, each with a line feed after it. It is faster than
   * `check`, since it finds no places. Its lines do not count toward those of a later `check`.
   */
  std::string list(std::string_view text);

  /**
   * As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a
   * string.
   */
  std::string list_utf8(std::string_view text);

  /** Every word of the next piece, correct or not. */
  std::vector<CheckedWord> check_words(std::string_view text);

  /** Starts a new document. */
  void reset();

  /** The name of the mode that it checks in. */
  std::string mode() const;

  /** A replacement as it must be written in this document's format, such as `R&amp;D` in HTML. */
  std::string encode(std::string_view word) const;

  /**
   * As `encode`, for a known place in the last piece. That also settles what depends on the place,
   * such as an apostrophe in a program's string.
   */
  std::string encode_at(std::string_view word, unsigned int offset) const;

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

  /** The fallback encoding of its speller. */
  std::optional<std::string> fallback_encoding() const;

  /** A copy is one more reference to the same object. */
  DocumentChecker(const DocumentChecker &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  DocumentChecker(DocumentChecker &&) = default;
  DocumentChecker &operator=(const DocumentChecker &other) { return *this = DocumentChecker(other); }
  DocumentChecker &operator=(DocumentChecker &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit DocumentChecker(detail::Owner<AspellDocumentChecker> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellDocumentChecker *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellDocumentChecker> pointer_{nullptr, nullptr};
};

/**
 * Checks a document that comes in chunks, which may end anywhere: within a word, a line end or a
 * character. Offsets and lines count from the start of the document, so the result is that of
 * checking it whole.
 */
class StreamChecker {
 public:
  /** A checker that uses `speller` and follows its configuration. */
  explicit StreamChecker(Speller &speller);

  /** A checker whose mode is chosen as a document checker's is. */
  static StreamChecker for_file(Speller &speller, const std::string &path, const std::string &start = "");

  /** The misspellings of the lines that this chunk completes. */
  std::vector<Misspelling> write(const std::string &text);

  /**
   * As `write`, for bytes. They are in the encoding of their byte-order mark, or else the
   * speller's `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary
   * data is an error.
   */
  std::vector<Misspelling> write_bytes(std::string_view chunk);

  /** The misspellings of the last line. What is written next begins a new document. */
  std::vector<Misspelling> end();

  /** The lines that were last completed. */
  std::string text() const;

  /** The size of all the lines before those. */
  std::vector<double> text_start() const;

  /** A copy is one more reference to the same object. */
  StreamChecker(const StreamChecker &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  StreamChecker(StreamChecker &&) = default;
  StreamChecker &operator=(const StreamChecker &other) { return *this = StreamChecker(other); }
  StreamChecker &operator=(StreamChecker &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit StreamChecker(detail::Owner<AspellStreamChecker> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellStreamChecker *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellStreamChecker> pointer_{nullptr, nullptr};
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

  /** A cursor in an empty document, whose mode is chosen as a document checker's is. */
  static DocumentCursor for_file(Speller &speller, const std::string &path, const std::string &start);

  /** Takes a new document, and goes to its start. */
  void set_text(std::string_view text);

  /**
   * Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around it.
   * If the edit touches the current word, `next` looks at that word again.
   */
  void edit(unsigned int offset, unsigned int length, std::string_view text);

  /** Like `edit`, for an editor that knows only the whole new text. */
  void update(std::string_view text);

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

  /**
   * Corrections for the current misspelling, the likeliest in its context first. None if there is
   * no such word.
   */
  std::vector<std::string> suggestions() const;

  /**
   * A range as the filters leave it, with spaces for what they hide and U+FFFC where code begins.
   * It is the context that `suggestInContext` takes.
   */
  std::string prose(unsigned int offset, unsigned int length) const;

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

  /** The fallback encoding of its speller. */
  std::optional<std::string> fallback_encoding() const;

  /** A copy is one more reference to the same object. */
  DocumentCursor(const DocumentCursor &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  DocumentCursor(DocumentCursor &&) = default;
  DocumentCursor &operator=(const DocumentCursor &other) { return *this = DocumentCursor(other); }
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

  /** A copy is one more reference to the same object. */
  DictionaryManager(const DictionaryManager &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  DictionaryManager(DictionaryManager &&) = default;
  DictionaryManager &operator=(const DictionaryManager &other) { return *this = DictionaryManager(other); }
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

  /** The fallback encoding of its speller. */
  std::optional<std::string> fallback_encoding() const;

  /**
   * Does a little of the current task and says what happened. There is no event when no task is
   * under way.
   */
  std::optional<SpellSessionEvent> next_event();

  /** Cancels the current task. Its last event still follows. */
  void cancel();

  /** A copy is one more reference to the same object. */
  SpellSession(const SpellSession &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  SpellSession(SpellSession &&) = default;
  SpellSession &operator=(const SpellSession &other) { return *this = SpellSession(other); }
  SpellSession &operator=(SpellSession &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit SpellSession(detail::Owner<AspellSpellSession> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellSpellSession *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellSpellSession> pointer_{nullptr, nullptr};
};

/**
 * Finds and corrects the slips of texts, and tells them from jargon. It follows the words of its
 * speller, and the keys of the section `lint`.
 */
class Linter {
 public:
  /** A linter that judges by `speller`. */
  explicit Linter(Speller &speller);

  /**
   * Has these words pass, whatever their capitals, and their possessives too. They are not
   * suggested. Of one with digits or hyphens, each run of letters passes by itself.
   */
  void accept(const std::vector<std::string> &words);

  /** Whether any correction in this language can be sure. That is so only for English. */
  bool can_fix() const;

  /** The findings of a text that stands alone. */
  std::vector<Finding> check(std::string_view text,
      const std::optional<std::string> &path = std::nullopt) const;

  /** Makes the corrections that are safe to make unseen, as `lint --fix` does. */
  CorrectedText correct(std::string_view text, const std::optional<std::string> &path = std::nullopt) const;

  /**
   * The best reading of a search query or a line of OCR. It joins, splits and mends words, and
   * leaves names alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
   */
  CorrectedQuery correct_query(std::string_view text) const;

  /** As `check`, for each of many texts. */
  std::vector<std::vector<Finding>> check_many(const std::vector<std::string> &texts,
      const std::optional<std::string> &path = std::nullopt) const;

  /** As `correct`, for each of many texts. */
  std::vector<CorrectedText> correct_many(const std::vector<std::string> &texts,
      const std::optional<std::string> &path = std::nullopt) const;

  /** As `correctQuery`, for each of many texts. */
  std::vector<CorrectedQuery> correct_queries(const std::vector<std::string> &texts) const;

  /**
   * As `checkMany`, but other calls go on between one text and the next. It refuses a registered
   * filter.
   */
  std::vector<std::vector<Finding>> check_later(const std::vector<std::string> &texts,
      const std::optional<std::string> &path = std::nullopt) const;
  std::future<std::vector<std::vector<Finding>>> check_later_async(const std::vector<std::string> &texts,
      const std::optional<std::string> &path = std::nullopt, const Cancellation &cancellation_ = {}) const;

  /**
   * As `correctMany`, but other calls go on between one text and the next. It refuses a registered
   * filter.
   */
  std::vector<CorrectedText> correct_later(const std::vector<std::string> &texts,
      const std::optional<std::string> &path = std::nullopt) const;
  std::future<std::vector<CorrectedText>> correct_later_async(const std::vector<std::string> &texts,
      const std::optional<std::string> &path = std::nullopt, const Cancellation &cancellation_ = {}) const;

  /** As `correctQueries`, but other calls go on between one text and the next. */
  std::vector<CorrectedQuery> correct_queries_later(const std::vector<std::string> &texts) const;
  std::future<std::vector<CorrectedQuery>> correct_queries_later_async(
      const std::vector<std::string> &texts, const Cancellation &cancellation_ = {}) const;

  /** The encoding of its speller. */
  std::string encoding() const;

  /** The fallback encoding of its speller. */
  std::optional<std::string> fallback_encoding() const;

  /** A copy is one more reference to the same object. */
  Linter(const Linter &other) : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  Linter(Linter &&) = default;
  Linter &operator=(const Linter &other) { return *this = Linter(other); }
  Linter &operator=(Linter &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit Linter(detail::Owner<AspellLinter> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellLinter *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellLinter> pointer_{nullptr, nullptr};
};

/**
 * The findings of a cursor's document: its misspellings, less the data, the code and the jargon
 * among them. It follows the cursor's edits, and reads again only the lines that they affect.
 */
class Review {
 public:
  /** A review by `linter`, which must have the same speller as `cursor`. */
  explicit Review(Linter &linter, DocumentCursor &cursor);

  /** The text of the cursor's document, in which the findings have their places. */
  std::string text() const;

  /** Why the document has no findings and no census, if that is so. */
  std::optional<SkipReason> skip_reason() const;

  /** Whether a comment of the document, such as `spellwright:ignore WORD`, accepts this word. */
  bool ignores(const std::string &word) const;

  /** What the document adds to the terms of its project. */
  Census census() const;

  /** How many findings there could be, before the project's terms and the keys have ruled any out. */
  unsigned int suspect_count() const;

  /** The findings, in order, from the first that starts at `offset` or after it. */
  std::vector<Finding> findings(detail::Maybe<std::shared_ptr<ProjectTerms>> terms = std::nullopt,
      unsigned int offset = 0u, const std::optional<unsigned int> &limit = std::nullopt) const;

  /**
   * Whether these words stand anywhere but in the document's prose, as they do in a link to a
   * heading.
   */
  bool refers_to(const std::string &words) const;

  /** Whether `report typos` would have this finding. */
  bool is_likely_typo(const Finding &finding) const;

  /** The ways to put a finding right, the likeliest in its context first. */
  std::vector<Correction> corrections(const Finding &finding) const;

  /** The edit that puts a word of your choice in a finding's place, written as that place needs. */
  Correction correction_to(const Finding &finding, std::string_view word) const;

  /** The correction that is safe to make unseen, if there is one. */
  std::optional<Correction> fix(const Finding &finding,
      detail::Maybe<std::shared_ptr<ProjectTerms>> terms = std::nullopt) const;

  /** The encoding of its speller. For text that is not UTF-8, the key `encoding` must be set. */
  std::string encoding() const;

  /** A copy is one more reference to the same object. */
  Review(const Review &other) : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  Review(Review &&) = default;
  Review &operator=(const Review &other) { return *this = Review(other); }
  Review &operator=(Review &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit Review(detail::Owner<AspellReview> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellReview *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellReview> pointer_{nullptr, nullptr};
};

/** The censuses of a project's documents, summed, from which the project's own terms are known. */
class ProjectVocabulary {
 public:
  /** The vocabulary of no document. */
  ProjectVocabulary();

  /** The part of another vocabulary that its `counts` gave, as in another thread. */
  static ProjectVocabulary from_counts(const std::vector<TermCount> &counts);

  /** Counts one more document. */
  void add(const Census &census);

  /** Takes back a census that was added, as when its document has changed. */
  void remove(const Census &census);

  /** What a review takes. It follows later changes of the vocabulary. */
  std::shared_ptr<ProjectTerms> terms(const std::optional<Census> &own = std::nullopt) const;

  /** All that the findings of one document depend on, as plain data. */
  std::vector<TermCount> counts(const std::vector<std::string> &prose, bool is_added) const;

  /** Those of these terms whose findings a further document could change. */
  std::vector<std::string> unsettled(const std::vector<std::string> &terms) const;

  /** A copy is one more reference to the same object. */
  ProjectVocabulary(const ProjectVocabulary &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  ProjectVocabulary(ProjectVocabulary &&) = default;
  ProjectVocabulary &operator=(const ProjectVocabulary &other) { return *this = ProjectVocabulary(other); }
  ProjectVocabulary &operator=(ProjectVocabulary &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit ProjectVocabulary(detail::Owner<AspellProjectVocabulary> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellProjectVocabulary *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellProjectVocabulary> pointer_{nullptr, nullptr};
};

/** A quick way to pass over the documents whose censuses cannot have any of some terms. */
class TermSearch {
 public:
  /** A search for terms of a census's prose. */
  explicit TermSearch(const std::vector<std::string> &terms);

  /** Whether a document may bear on any of them. It is never false of one that does. */
  bool matches(const std::string &text) const;

  /** A copy is one more reference to the same object. */
  TermSearch(const TermSearch &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  TermSearch(TermSearch &&) = default;
  TermSearch &operator=(const TermSearch &other) { return *this = TermSearch(other); }
  TermSearch &operator=(TermSearch &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit TermSearch(detail::Owner<AspellTermSearch> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellTermSearch *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellTermSearch> pointer_{nullptr, nullptr};
};

/**
 * Checks words against a main dictionary, a personal list and a session list, and suggests
 * corrections.
 */
class Speller {
 public:
  /** Opens a speller with a copy of `config`, over the user's configuration files. */
  explicit Speller(const Config &config);

  /** Opens a speller on a dictionary that is in memory, as in a browser. */
  static Speller from_bytes(std::string_view dictionary,
      const std::optional<std::string> &affix = std::nullopt, const std::map<std::string,
      Setting> &options = {});

  /** Whether a word is spelled correctly. */
  bool check(std::string_view word) const;

  /**
   * A table of the answers of `check`, for the C library's own use. Only the built-in dictionaries
   * have one.
   */
  std::string known_words() const;

  /** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
  std::vector<std::string> suggest(std::string_view word) const;

  /**
   * As `suggest`, in an order that also weighs the words around the misspelling. With no language
   * model for the language, it is the order of `suggest`.
   */
  std::vector<std::string> suggest_in_context(std::string_view word, std::string_view before,
      std::string_view after) const;

  /**
   * What `suggestInContext` gives, each with its probability. They add up to less than 1, since
   * the word that was meant may not be among them.
   */
  std::vector<ScoredSuggestion> suggest_scored(std::string_view word, std::string_view before = "",
      std::string_view after = "") const;

  /** Words that begin with `prefix`, the commonest first. */
  std::vector<std::string> complete(std::string_view prefix, unsigned int limit = 10u) const;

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

  /**
   * Adds names and terms to the session. Unlike the words of `addToSession`, they may have digits
   * and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
   */
  void add_terms(const std::vector<std::string> &terms);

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

  /**
   * While no `encoding` is set, the 8-bit one in which bytes that are not UTF-8 are read and
   * answered.
   */
  std::optional<std::string> fallback_encoding() const;

  /**
   * The encoding that "none" stands for, which is the dictionary's 8-bit one if that is standard,
   * or else UTF-8.
   */
  std::string dictionary_encoding() const;

  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  std::string legacy_encoding() const;

  /** A copy is one more reference to the same object. */
  Speller(const Speller &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  Speller(Speller &&) = default;
  Speller &operator=(const Speller &other) { return *this = Speller(other); }
  Speller &operator=(Speller &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit Speller(detail::Owner<AspellSpeller> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellSpeller *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellSpeller> pointer_{nullptr, nullptr};
};

/**
 * Makes a language model from text, for the key `language-model`. However much it is given, it
 * holds only so many n-grams, and forgets the rarest to make room.
 */
class ModelTrainer {
 public:
  /** A trainer that has seen no text. */
  ModelTrainer();

  /** Counts the next piece of prose, which ends where a word does. A blank line ends a sentence. */
  void add(const std::string &text);

  /** How many words it has been given. */
  double word_count() const;

  /** The bytes of the model's file. It fails if there has been no word. */
  std::string model() const;

  /** A copy is one more reference to the same object. */
  ModelTrainer(const ModelTrainer &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  ModelTrainer(ModelTrainer &&) = default;
  ModelTrainer &operator=(const ModelTrainer &other) { return *this = ModelTrainer(other); }
  ModelTrainer &operator=(ModelTrainer &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit ModelTrainer(detail::Owner<AspellModelTrainer> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellModelTrainer *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellModelTrainer> pointer_{nullptr, nullptr};
};

/** Works on word lists with one language's affixes, sounds and alphabet. */
class WordTools {
 public:
  /**
   * Tools for the language that `config` selects. If it has no dictionary yet, or `local-data-dir`
   * is set, the language comes from Aspell's `LANG.dat`.
   */
  explicit WordTools(const Config &config);

  /** Every word that an entry stands for. */
  std::vector<std::string> expand(const std::string &entry, unsigned int limit = 0u) const;

  /** Every entry that could stand for a word, whether or not its stem is a word. */
  std::vector<std::string> munch(const std::string &word) const;

  /** Few entries that stand for just these words. */
  std::vector<std::string> munch_list(const std::vector<std::string> &words,
      MunchMethod method = MunchMethod::Single, bool keep = false) const;

  /**
   * Joins neighboring entries of one word, or of a word and its capitalized form, into one with
   * the flags of all.
   */
  std::vector<std::string> combine(const std::vector<std::string> &entries) const;

  /**
   * The language's affix rules. They are its own file, or for a compiled dictionary a listing in
   * that format.
   */
  std::string affix_file() const;

  /** The code for how a word sounds. */
  std::string soundslike(const std::string &word) const;

  /** Weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say. */
  CleanedList clean(const std::vector<std::string> &entries) const;

  /** A compiled dictionary of the entries, for `master`, `extra-dicts` or `fromBytes`. */
  std::string compile(const std::vector<std::string> &entries) const;

  /** The encoding that "none" stands for. */
  std::string dictionary_encoding() const;

  /** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
  std::string legacy_encoding() const;

  /** The entries of the main dictionary. */
  std::vector<std::string> entries() const;

  /** A copy is one more reference to the same object. */
  WordTools(const WordTools &other)
      : pointer_(detail::retained(other.c_pointer()), other.pointer_.get_deleter()) {}
  WordTools(WordTools &&) = default;
  WordTools &operator=(const WordTools &other) { return *this = WordTools(other); }
  WordTools &operator=(WordTools &&) = default;

  /** Takes a C object over, with the function that frees it. */
  explicit WordTools(detail::Owner<AspellWordTools> pointer) : pointer_(std::move(pointer)) {}

  /** The C object, which this still owns. */
  AspellWordTools *c_pointer() const { return pointer_.get(); }

 private:
  detail::Owner<AspellWordTools> pointer_{nullptr, nullptr};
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

/** The implementations that the library has. It is never destroyed, since the library may outlive every static. */
class Implementations {
 public:
  static void *hold(std::shared_ptr<void> implementation) {
    std::lock_guard<std::mutex> lock(all().mutex_);
    void *address = implementation.get();
    all().held_.emplace(address, std::move(implementation));
    return address;
  }

  static void release(void *address) {
    // Its destructor may call the library, and so runs after the lock has been let go of.
    std::shared_ptr<void> last;
    std::lock_guard<std::mutex> lock(all().mutex_);
    last = std::move(all().held_.extract(address).mapped());
  }

 private:
  static Implementations &all() {
    static auto *instance = new Implementations;
    return *instance;
  }

  std::mutex mutex_;
  std::multimap<void *, std::shared_ptr<void>> held_;
};

/** An empty arena for a callback's result, which the library copies as soon as the callback has returned. */
inline Arena &result_arena() {
  static thread_local Arena arena;
  return arena = Arena(true);
}

/** No exception may pass through C. */
template <class Result, class Work>
Result guarded(Work work) noexcept {
  try {
    return work();
  } catch (const Error &error) {
    last_thrown() = {std::current_exception(), error.what()};
    aspell_fail(error.info(), error.what());
  } catch (const std::exception &error) {
    last_thrown() = {std::current_exception(), std::string("A callback threw: ") + error.what()};
    aspell_fail(nullptr, last_thrown().message.c_str());
  } catch (...) {
    last_thrown() = {std::current_exception(), "A callback threw."};
    aspell_fail(nullptr, last_thrown().message.c_str());
  }
  return Result();
}

inline Setting lift(const AspellSetting &value);
inline AspellSetting lower(const Setting &value, Arena &arena_);
inline KeyInfo lift(const AspellKeyInfo &value);
inline SettingLine lift(const AspellSettingLine &value);
inline StringPair lift(const AspellStringPair &value);
inline ModuleInfo lift(const AspellModuleInfo &value);
inline DictInfo lift(const AspellDictInfo &value);
inline Misspelling lift(const AspellMisspelling &value);
inline CheckedWord lift(const AspellCheckedWord &value);
inline Token lift(const AspellToken &value);
inline SpellSessionEvent lift(const AspellSpellSessionEvent &value);
inline FilterOption lift(const AspellFilterOption &value);
inline Finding lift(const AspellFinding &value);
inline Correction lift(const AspellCorrection &value);
inline CorrectedText lift(const AspellCorrectedText &value);
inline CorrectedQuery lift(const AspellCorrectedQuery &value);
inline Census lift(const AspellCensus &value);
inline TermCount lift(const AspellTermCount &value);
inline ScoredSuggestion lift(const AspellScoredSuggestion &value);
inline CleanedList lift(const AspellCleanedList &value);
inline bool is_zeros(const AspellStringPair &value);
inline bool is_zeros(const AspellToken &value);
inline AspellKeyInfo lower(const KeyInfo &value, Arena &arena_);
inline AspellFinding lower(const Finding &value, Arena &arena_);
inline AspellTermCount lower(const TermCount &value, Arena &arena_);
inline AspellCensus lower(const Census &value, Arena &arena_);
inline AspellFilterOption lower(const FilterOption &value, Arena &arena_);
inline std::shared_ptr<FilterText> lift(Owner<AspellFilterText> pointer);
inline AspellFilterText *lower(const std::shared_ptr<FilterText> &given, Arena &arena_);
inline std::shared_ptr<FilterOptions> lift(Owner<AspellFilterOptions> pointer);
inline AspellFilterOptions *lower(const std::shared_ptr<FilterOptions> &given, Arena &arena_);
inline std::shared_ptr<CustomFilter> lift(Owner<AspellCustomFilter> pointer);
inline AspellCustomFilter *lower(const std::shared_ptr<CustomFilter> &given, Arena &arena_);
inline std::shared_ptr<FilterDefinition> lift(Owner<AspellFilterDefinition> pointer);
inline AspellFilterDefinition *lower(const std::shared_ptr<FilterDefinition> &given, Arena &arena_);
inline std::shared_ptr<ProjectTerms> lift(Owner<AspellProjectTerms> pointer);
inline AspellProjectTerms *lower(const std::shared_ptr<ProjectTerms> &given, Arena &arena_);

inline Setting lift(const AspellSetting &value) {
  if (value.kind == AspellSettingText) return std::string(value.text);
  if (value.kind == AspellSettingNumber) return value.number;
  if (value.kind == AspellSettingFlag) return value.flag != 0;
  return detail::lift_list(value.list, [&](const auto &item) { return std::string(item); });
}

inline AspellSetting lower(const Setting &value, Arena &arena_) {
  AspellSetting result{};
  result.kind = static_cast<AspellSettingKind>(value.index());
  if (const auto *text = std::get_if<0>(&value)) result.text = arena_.text(*text);
  if (const auto *number = std::get_if<1>(&value)) result.number = *number;
  if (const auto *flag = std::get_if<2>(&value)) result.flag = *flag;
  if (const auto *list = std::get_if<3>(&value)) result.list =
      arena_.list<AspellListOfString>(*list, [&](const auto &item) { return arena_.text(item); });
  return result;
}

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

inline SettingLine lift(const AspellSettingLine &value) {
  return {
      std::string(value.name),
      std::string(value.value),
      std::string(value.raw),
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
      ::spellwright::items(value.dict_dirs),
      ::spellwright::items(value.dict_exts),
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
      ::spellwright::items(value.suggestions),
      std::string(value.original),
      std::string(value.replacement),
      value.percent,
      static_cast<SpellOutcome>(value.outcome),
      std::string(value.text),
      value.position,
      ::spellwright::items(value.words),
  };
}

inline FilterOption lift(const AspellFilterOption &value) {
  return {
      std::string(value.name),
      static_cast<KeyInfoType>(value.type),
      std::string(value.description),
      value.defaults
          ? std::optional<std::vector<std::string>>(detail::lift_list((*value.defaults),
          [&](const auto &item) { return std::string(item); })) : std::nullopt,
  };
}

inline Finding lift(const AspellFinding &value) {
  return {
      static_cast<FindingKind>(value.kind),
      std::string(value.word),
      value.offset,
      value.length,
      value.line,
      value.column,
  };
}

inline Correction lift(const AspellCorrection &value) {
  return {
      std::string(value.word),
      value.offset,
      value.length,
      std::string(value.text),
  };
}

inline CorrectedText lift(const AspellCorrectedText &value) {
  return {
      std::string(value.text),
      detail::lift_list(value.corrections, [&](const auto &item) { return detail::lift(item); }),
  };
}

inline CorrectedQuery lift(const AspellCorrectedQuery &value) {
  return {
      std::string(value.text),
      value.confidence,
  };
}

inline Census lift(const AspellCensus &value) {
  return {
      detail::lift_list(value.prose, [&](const auto &item) { return std::string(item); }),
      detail::lift_list(value.code, [&](const auto &item) { return std::string(item); }),
      value.mentions
          ? std::optional<std::vector<std::string>>(detail::lift_list((*value.mentions),
          [&](const auto &item) { return std::string(item); })) : std::nullopt,
  };
}

inline TermCount lift(const AspellTermCount &value) {
  return {
      std::string(value.term),
      value.files,
      value.is_name != 0,
      value.is_mentioned != 0,
  };
}

inline ScoredSuggestion lift(const AspellScoredSuggestion &value) {
  return {
      std::string(value.word),
      value.probability,
  };
}

inline CleanedList lift(const AspellCleanedList &value) {
  return {
      detail::lift_list(value.entries, [&](const auto &item) { return std::string(item); }),
      detail::lift_list(value.warnings, [&](const auto &item) { return std::string(item); }),
  };
}

inline bool is_zeros(const AspellStringPair &value) {
  return !*value.first && !*value.second;
}

inline bool is_zeros(const AspellToken &value) {
  return !value.offset && !value.len;
}

inline AspellKeyInfo lower(const KeyInfo &value, Arena &arena_) {
  return {
      arena_.text(value.name),
      static_cast<AspellKeyInfoType>(value.type),
      arena_.text(value.default_value),
      value.description ? arena_.text((*value.description)) : nullptr,
      value.flags,
      value.other_data,
  };
}

inline AspellFinding lower(const Finding &value, Arena &arena_) {
  return {
      static_cast<AspellFindingKind>(value.kind),
      arena_.text(value.word),
      value.offset,
      value.length,
      value.line,
      value.column,
  };
}

inline AspellTermCount lower(const TermCount &value, Arena &arena_) {
  return {
      arena_.text(value.term),
      value.files,
      static_cast<int>(value.is_name),
      static_cast<int>(value.is_mentioned),
  };
}

inline AspellCensus lower(const Census &value, Arena &arena_) {
  return {
      arena_.list<AspellListOfString>(value.prose, [&](const auto &item) { return arena_.text(item); }),
      arena_.list<AspellListOfString>(value.code, [&](const auto &item) { return arena_.text(item); }),
      value.mentions
          ? arena_.keep(arena_.list<AspellListOfString>((*value.mentions),
          [&](const auto &item) { return arena_.text(item); })) : nullptr,
  };
}

inline AspellFilterOption lower(const FilterOption &value, Arena &arena_) {
  return {
      arena_.text(value.name),
      static_cast<AspellKeyInfoType>(value.type),
      arena_.text(value.description),
      value.defaults
          ? arena_.keep(arena_.list<AspellListOfString>((*value.defaults),
          [&](const auto &item) { return arena_.text(item); })) : nullptr,
  };
}

inline std::shared_ptr<FilterText> lift(Owner<AspellFilterText> pointer) {
  return std::make_shared<FilterTextProxy>(std::move(pointer));
}

inline AspellFilterText *lower(const std::shared_ptr<FilterText> &given, Arena &arena_) {
  if (!given) return nullptr;
  if (const auto *proxy =
      dynamic_cast<const FilterTextProxy *>(given.get())) return arena_.object(proxy->c_pointer());
  AspellFilterTextCallbacks callbacks{};
  callbacks.value = [](void *data) {
    return guarded<const char *>([&] {
      const auto result = static_cast<FilterText *>(data)->value();
      Arena &arena_ = result_arena();
      return arena_.text(result);
    });
  };
  callbacks.blank = [](void *data, unsigned int the_start, unsigned int the_end) {
    return guarded<void>([&] {
      static_cast<FilterText *>(data)->blank(the_start, the_end);
    });
  };
  callbacks.decode = [](void *data, unsigned int the_start, unsigned int the_end, const char * the_decoded) {
    return guarded<void>([&] {
      static_cast<FilterText *>(data)->decode(the_start, the_end, std::string(the_decoded));
    });
  };
  callbacks.release = Implementations::release;
  return arena_.made(own(new_aspell_filter_text(&callbacks, Implementations::hold(given)),
      delete_aspell_filter_text));
}

inline std::shared_ptr<FilterOptions> lift(Owner<AspellFilterOptions> pointer) {
  return std::make_shared<FilterOptionsProxy>(std::move(pointer));
}

inline AspellFilterOptions *lower(const std::shared_ptr<FilterOptions> &given, Arena &arena_) {
  if (!given) return nullptr;
  if (const auto *proxy =
      dynamic_cast<const FilterOptionsProxy *>(given.get())) return arena_.object(proxy->c_pointer());
  AspellFilterOptionsCallbacks callbacks{};
  callbacks.flag = [](void *data, const char * the_name) {
    return guarded<int>([&] {
      const auto result = static_cast<FilterOptions *>(data)->flag(std::string(the_name));
      return static_cast<int>(result);
    });
  };
  callbacks.number = [](void *data, const char * the_name) {
    return guarded<int>([&] {
      const auto result = static_cast<FilterOptions *>(data)->number(std::string(the_name));
      return result;
    });
  };
  callbacks.text = [](void *data, const char * the_name) {
    return guarded<const char *>([&] {
      const auto result = static_cast<FilterOptions *>(data)->text(std::string(the_name));
      Arena &arena_ = result_arena();
      return arena_.text(result);
    });
  };
  callbacks.list = [](void *data, const char * the_name) {
    return guarded<struct AspellListOfString>([&] {
      const auto result = static_cast<FilterOptions *>(data)->list(std::string(the_name));
      Arena &arena_ = result_arena();
      return arena_.list<AspellListOfString>(result, [&](const auto &item) { return arena_.text(item); });
    });
  };
  callbacks.release = Implementations::release;
  return arena_.made(own(new_aspell_filter_options(&callbacks, Implementations::hold(given)),
      delete_aspell_filter_options));
}

inline std::shared_ptr<CustomFilter> lift(Owner<AspellCustomFilter> pointer) {
  return std::make_shared<CustomFilterProxy>(std::move(pointer));
}

inline AspellCustomFilter *lower(const std::shared_ptr<CustomFilter> &given, Arena &arena_) {
  if (!given) return nullptr;
  if (const auto *proxy =
      dynamic_cast<const CustomFilterProxy *>(given.get())) return arena_.object(proxy->c_pointer());
  AspellCustomFilterCallbacks callbacks{};
  if (given->has_decode()) callbacks.decode = [](void *data, struct AspellFilterText * the_text) {
    return guarded<void>([&] {
      static_cast<CustomFilter *>(data)->decode(
          detail::lift(detail::own(detail::retained(the_text, true), delete_aspell_filter_text)));
    });
  };
  if (given->has_process()) callbacks.process = [](void *data, struct AspellFilterText * the_text) {
    return guarded<void>([&] {
      static_cast<CustomFilter *>(data)->process(
          detail::lift(detail::own(detail::retained(the_text, true), delete_aspell_filter_text)));
    });
  };
  if (given->has_encode()) callbacks.encode = [](void *data, const char * the_word) {
    return guarded<const char *>([&] {
      const auto result = static_cast<CustomFilter *>(data)->encode(std::string(the_word));
      Arena &arena_ = result_arena();
      return arena_.text(result);
    });
  };
  if (given->has_save()) callbacks.save = [](void *data) {
    return guarded<const char *>([&] {
      const auto result = static_cast<CustomFilter *>(data)->save();
      Arena &arena_ = result_arena();
      return arena_.text(result);
    });
  };
  if (given->has_restore()) callbacks.restore = [](void *data, const char * the_state) {
    return guarded<void>([&] {
      static_cast<CustomFilter *>(data)->restore(std::string(the_state));
    });
  };
  callbacks.release = Implementations::release;
  return arena_.made(own(new_aspell_custom_filter(&callbacks, Implementations::hold(given)),
      delete_aspell_custom_filter));
}

inline std::shared_ptr<FilterDefinition> lift(Owner<AspellFilterDefinition> pointer) {
  return std::make_shared<FilterDefinitionProxy>(std::move(pointer));
}

inline AspellFilterDefinition *lower(const std::shared_ptr<FilterDefinition> &given, Arena &arena_) {
  if (!given) return nullptr;
  if (const auto *proxy =
      dynamic_cast<const FilterDefinitionProxy *>(given.get())) return arena_.object(proxy->c_pointer());
  AspellFilterDefinitionCallbacks callbacks{};
  callbacks.name = [](void *data) {
    return guarded<const char *>([&] {
      const auto result = static_cast<FilterDefinition *>(data)->name();
      Arena &arena_ = result_arena();
      return arena_.text(result);
    });
  };
  callbacks.description = [](void *data) {
    return guarded<const char *>([&] {
      const auto result = static_cast<FilterDefinition *>(data)->description();
      Arena &arena_ = result_arena();
      return arena_.text(result);
    });
  };
  callbacks.options = [](void *data) {
    return guarded<const struct AspellListOfFilterOption *>([&] {
      const auto result = static_cast<FilterDefinition *>(data)->options();
      Arena &arena_ = result_arena();
      return result
          ? arena_.keep(arena_.list<AspellListOfFilterOption>((*result),
          [&](const auto &item) { return detail::lower(item, arena_); })) : nullptr;
    });
  };
  callbacks.create = [](void *data, struct AspellFilterOptions * the_options) {
    return guarded<struct AspellCustomFilter *>([&] {
      const auto result =
          static_cast<FilterDefinition *>(data)->create(
          detail::lift(detail::own(detail::retained(the_options, true), delete_aspell_filter_options)));
      Arena &arena_ = result_arena();
      return detail::lower(result, arena_);
    });
  };
  callbacks.release = Implementations::release;
  return arena_.made(own(new_aspell_filter_definition(&callbacks, Implementations::hold(given)),
      delete_aspell_filter_definition));
}

inline std::shared_ptr<ProjectTerms> lift(Owner<AspellProjectTerms> pointer) {
  return std::make_shared<ProjectTermsProxy>(std::move(pointer));
}

inline AspellProjectTerms *lower(const std::shared_ptr<ProjectTerms> &given, Arena &arena_) {
  if (!given) return nullptr;
  if (const auto *proxy =
      dynamic_cast<const ProjectTermsProxy *>(given.get())) return arena_.object(proxy->c_pointer());
  AspellProjectTermsCallbacks callbacks{};
  callbacks.files_with = [](void *data, const char * the_term) {
    return guarded<unsigned int>([&] {
      const auto result = static_cast<ProjectTerms *>(data)->files_with(std::string(the_term));
      return result;
    });
  };
  callbacks.is_name = [](void *data, const char * the_term) {
    return guarded<int>([&] {
      const auto result = static_cast<ProjectTerms *>(data)->is_name(std::string(the_term));
      return static_cast<int>(result);
    });
  };
  if (given->has_is_mentioned()) callbacks.is_mentioned = [](void *data, const char * the_term) {
    return guarded<int>([&] {
      const auto result = static_cast<ProjectTerms *>(data)->is_mentioned(std::string(the_term));
      return static_cast<int>(result);
    });
  };
  if (given->has_refers_to()) callbacks.refers_to = [](void *data, const char * the_words) {
    return guarded<int>([&] {
      const auto result = static_cast<ProjectTerms *>(data)->refers_to(std::string(the_words));
      return static_cast<int>(result);
    });
  };
  callbacks.release = Implementations::release;
  return arena_.made(own(new_aspell_project_terms(&callbacks, Implementations::hold(given)),
      delete_aspell_project_terms));
}

}  // namespace detail

inline std::vector<KeyInfo> items(AspellKeyInfoEnumeration *list) {
  std::vector<KeyInfo> result;
  while (!aspell_key_info_enumeration_at_end(list)) result.push_back(
      detail::lift(*aspell_key_info_enumeration_next(list)));
  return result;
}

inline std::vector<StringPair> items(AspellConfig *list) {
  auto elements = detail::own(aspell_config_elements(list), delete_aspell_string_pair_enumeration);
  if (list) detail::check(list);
  return items(elements.get());
}

inline std::vector<std::string> items(const AspellStringList *list) {
  auto elements = detail::own(aspell_string_list_elements(list), delete_aspell_string_enumeration);
  if (list) detail::check(list);
  return items(elements.get());
}

inline std::vector<StringPair> items(const AspellStringMap *list) {
  auto elements = detail::own(aspell_string_map_elements(list), delete_aspell_string_pair_enumeration);
  if (list) detail::check(list);
  return items(elements.get());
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

inline void CustomFilter::decode(const std::shared_ptr<FilterText> &text) {
  (void)text;
  throw InvalidCallError("This object does not have the optional method \"decode\".");
}

inline void CustomFilter::process(const std::shared_ptr<FilterText> &text) {
  (void)text;
  throw InvalidCallError("This object does not have the optional method \"process\".");
}

inline std::string CustomFilter::encode(const std::string &word) {
  (void)word;
  throw InvalidCallError("This object does not have the optional method \"encode\".");
}

inline std::string CustomFilter::save() {
  throw InvalidCallError("This object does not have the optional method \"save\".");
}

inline void CustomFilter::restore(const std::string &state) {
  (void)state;
  throw InvalidCallError("This object does not have the optional method \"restore\".");
}

inline bool ProjectTerms::is_mentioned(const std::string &term) {
  (void)term;
  throw InvalidCallError("This object does not have the optional method \"is mentioned\".");
}

inline bool ProjectTerms::refers_to(const std::string &words) {
  (void)words;
  throw InvalidCallError("This object does not have the optional method \"refers to\".");
}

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
  detail::Arena arena_;
  aspell_config_replace(c_pointer(), arena_.text(key), arena_.text(value));
  detail::check(c_pointer());
}

inline void Config::apply(const std::map<std::string, Setting> &options) {
  detail::Arena arena_;
  aspell_config_apply(c_pointer(),
      arena_.map<AspellMapOfSetting>(options, [&](const auto &item) { return detail::lower(item, arena_); }));
  detail::check(c_pointer());
}

inline void Config::remove(const std::string &key) {
  detail::Arena arena_;
  aspell_config_remove(c_pointer(), arena_.text(key));
  detail::check(c_pointer());
}

inline bool Config::have(const std::string &key) const {
  detail::Arena arena_;
  auto result = aspell_config_have(c_pointer(), arena_.text(key));
  detail::check(c_pointer());
  return result != 0;
}

inline std::string Config::retrieve(const std::string &key) const {
  detail::Arena arena_;
  auto result = aspell_config_retrieve(c_pointer(), arena_.text(key));
  detail::check(c_pointer());
  return std::string(result);
}

inline bool Config::retrieve_bool(const std::string &key) const {
  detail::Arena arena_;
  auto result = aspell_config_retrieve_bool(c_pointer(), arena_.text(key));
  detail::check(c_pointer());
  return result != 0;
}

inline int Config::retrieve_int(const std::string &key) const {
  detail::Arena arena_;
  auto result = aspell_config_retrieve_int(c_pointer(), arena_.text(key));
  detail::check(c_pointer());
  return result;
}

inline std::vector<std::string> Config::retrieve_list(const std::string &key) const {
  detail::Arena arena_;
  auto collected = detail::own(new_aspell_string_list(), delete_aspell_string_list);
  aspell_config_retrieve_list(c_pointer(), arena_.text(key),
      aspell_string_list_to_mutable_container(collected.get()));
  detail::check(c_pointer());
  return ::spellwright::items(collected.get());
}

inline std::string Config::get_default(const std::string &key) const {
  detail::Arena arena_;
  auto result = aspell_config_get_default(c_pointer(), arena_.text(key));
  detail::check(c_pointer());
  return std::string(result);
}

inline KeyInfo Config::key_info(const std::string &key) const {
  detail::Arena arena_;
  auto result = aspell_config_keyinfo(c_pointer(), arena_.text(key));
  detail::check(c_pointer());
  return detail::lift(*result);
}

inline std::vector<KeyInfo> Config::possible_elements(bool include_extra) const {
  auto result =
      detail::own(aspell_config_possible_elements(c_pointer(), static_cast<int>(include_extra)),
      delete_aspell_key_info_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
}

inline std::vector<StringPair> Config::elements() const {
  auto result = detail::own(aspell_config_elements(c_pointer()), delete_aspell_string_pair_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
}

inline void Config::set_extra(const std::vector<KeyInfo> &keys) {
  detail::Arena arena_;
  const auto &keys_in_c =
      arena_.array<struct AspellKeyInfo>(keys, [&](const auto &item) { return detail::lower(item, arena_); });
  aspell_config_set_extra(c_pointer(), keys_in_c.data(), keys_in_c.data() + keys_in_c.size());
  detail::check(c_pointer());
}

inline void Config::read_settings() {
  aspell_config_read_settings(c_pointer());
  detail::check(c_pointer());
}

inline void Config::read_file(const std::string &path) {
  detail::Arena arena_;
  aspell_config_read_file(c_pointer(), arena_.text(path));
  detail::check(c_pointer());
}

inline std::vector<std::string> Config::warnings() const {
  auto result = detail::own(aspell_config_warnings(c_pointer()), delete_aspell_string_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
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
  return ::spellwright::items(result.get());
}

inline bool StringList::add(const std::string &item) {
  detail::Arena arena_;
  auto result = aspell_string_list_add(c_pointer(), arena_.text(item));
  detail::check(c_pointer());
  return result != 0;
}

inline bool StringList::remove(const std::string &item) {
  detail::Arena arena_;
  auto result = aspell_string_list_remove(c_pointer(), arena_.text(item));
  detail::check(c_pointer());
  return result != 0;
}

inline bool StringList::contains(const std::string &item) const {
  detail::Arena arena_;
  auto result = aspell_string_list_contains(c_pointer(), arena_.text(item));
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
  return ::spellwright::items(result.get());
}

inline bool StringMap::add(const std::string &item) {
  detail::Arena arena_;
  auto result = aspell_string_map_add(c_pointer(), arena_.text(item));
  detail::check(c_pointer());
  return result != 0;
}

inline bool StringMap::remove(const std::string &item) {
  detail::Arena arena_;
  auto result = aspell_string_map_remove(c_pointer(), arena_.text(item));
  detail::check(c_pointer());
  return result != 0;
}

inline bool StringMap::contains(const std::string &item) const {
  detail::Arena arena_;
  auto result = aspell_string_map_contains(c_pointer(), arena_.text(item));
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
  detail::Arena arena_;
  auto result = aspell_string_map_insert(c_pointer(), arena_.text(key), arena_.text(value));
  detail::check(c_pointer());
  return result != 0;
}

inline bool StringMap::replace(const std::string &key, const std::string &value) {
  detail::Arena arena_;
  auto result = aspell_string_map_replace(c_pointer(), arena_.text(key), arena_.text(value));
  detail::check(c_pointer());
  return result != 0;
}

inline std::optional<std::string> StringMap::lookup(const std::string &key) const {
  detail::Arena arena_;
  auto result = aspell_string_map_lookup(c_pointer(), arena_.text(key));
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
  detail::Arena arena_;
  auto result =
      detail::own(
      to_aspell_document_checker(new_aspell_document_checker_for_file(speller.c_pointer(),
      arena_.text(path), arena_.text(start))), delete_aspell_document_checker);
  detail::check(result.get());
  return DocumentChecker(std::move(result));
}

inline std::vector<Misspelling> DocumentChecker::check(std::string_view text) {
  auto result =
      detail::own(aspell_document_checker_check(c_pointer(), text.data(), detail::size_of(text)),
      delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
}

inline std::string DocumentChecker::list(std::string_view text) {
  auto result = aspell_document_checker_list(c_pointer(), text.data(), detail::size_of(text));
  detail::check(c_pointer());
  return std::string(result);
}

inline std::string DocumentChecker::list_utf8(std::string_view text) {
  auto result = aspell_document_checker_list_utf8(c_pointer(), text.data(), text.size());
  detail::check(c_pointer());
  return detail::lift_bytes(result);
}

inline std::vector<CheckedWord> DocumentChecker::check_words(std::string_view text) {
  auto result =
      detail::own(aspell_document_checker_check_words(c_pointer(), text.data(), detail::size_of(text)),
      delete_aspell_checked_word_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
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

inline std::string DocumentChecker::encode_at(std::string_view word, unsigned int offset) const {
  auto result = aspell_document_checker_encode_at(c_pointer(), word.data(), detail::size_of(word), offset);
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

inline std::optional<std::string> DocumentChecker::fallback_encoding() const {
  auto result = aspell_document_checker_fallback_encoding(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<std::string>(std::string(result)) : std::nullopt;
}

inline StreamChecker::StreamChecker(Speller &speller) {
  auto result =
      detail::own(to_aspell_stream_checker(new_aspell_stream_checker(speller.c_pointer())),
      delete_aspell_stream_checker);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline StreamChecker StreamChecker::for_file(Speller &speller, const std::string &path,
    const std::string &start) {
  detail::Arena arena_;
  auto result =
      detail::own(
      to_aspell_stream_checker(new_aspell_stream_checker_for_file(speller.c_pointer(), arena_.text(path),
      arena_.text(start))), delete_aspell_stream_checker);
  detail::check(result.get());
  return StreamChecker(std::move(result));
}

inline std::vector<Misspelling> StreamChecker::write(const std::string &text) {
  detail::Arena arena_;
  auto result =
      detail::own(aspell_stream_checker_write(c_pointer(), arena_.text(text)),
      delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
}

inline std::vector<Misspelling> StreamChecker::write_bytes(std::string_view chunk) {
  auto result =
      detail::own(aspell_stream_checker_write_bytes(c_pointer(), chunk.data(), chunk.size()),
      delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
}

inline std::vector<Misspelling> StreamChecker::end() {
  auto result = detail::own(aspell_stream_checker_end(c_pointer()), delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
}

inline std::string StreamChecker::text() const {
  auto result = aspell_stream_checker_text(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::vector<double> StreamChecker::text_start() const {
  auto result = aspell_stream_checker_text_start(c_pointer());
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return item; });
}

inline DocumentCursor::DocumentCursor(Speller &speller) {
  auto result = detail::own(new_aspell_document_cursor(speller.c_pointer()), delete_aspell_document_cursor);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline DocumentCursor DocumentCursor::for_file(Speller &speller, const std::string &path,
    const std::string &start) {
  detail::Arena arena_;
  auto result =
      detail::own(
      to_aspell_document_cursor(new_aspell_document_cursor_for_file(speller.c_pointer(), arena_.text(path),
      arena_.text(start))), delete_aspell_document_cursor);
  detail::check(result.get());
  return DocumentCursor(std::move(result));
}

inline void DocumentCursor::set_text(std::string_view text) {
  aspell_document_cursor_set_text(c_pointer(), text.data(), detail::size_of(text));
  detail::check(c_pointer());
}

inline void DocumentCursor::edit(unsigned int offset, unsigned int length, std::string_view text) {
  aspell_document_cursor_edit(c_pointer(), offset, length, text.data(), detail::size_of(text));
  detail::check(c_pointer());
}

inline void DocumentCursor::update(std::string_view text) {
  aspell_document_cursor_update(c_pointer(), text.data(), detail::size_of(text));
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
  return ::spellwright::items(result.get());
}

inline std::vector<Misspelling> DocumentCursor::misspellings_in(unsigned int offset,
    unsigned int length) const {
  auto result =
      detail::own(aspell_document_cursor_misspellings_in(c_pointer(), offset, length),
      delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
}

inline std::vector<std::string> DocumentCursor::suggestions() const {
  auto result = aspell_document_cursor_suggestions(c_pointer());
  detail::check(c_pointer());
  return ::spellwright::items(result);
}

inline std::string DocumentCursor::prose(unsigned int offset, unsigned int length) const {
  auto result = aspell_document_cursor_prose(c_pointer(), offset, length);
  detail::check(c_pointer());
  return std::string(result);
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

inline std::optional<std::string> DocumentCursor::fallback_encoding() const {
  auto result = aspell_document_cursor_fallback_encoding(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<std::string>(std::string(result)) : std::nullopt;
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
  detail::Arena arena_;
  const auto &words_in_c =
      arena_.array<const char *>(words, [&](const auto &item) { return arena_.text(item); });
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

inline std::optional<std::string> SpellSession::fallback_encoding() const {
  auto result = aspell_spell_session_fallback_encoding(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<std::string>(std::string(result)) : std::nullopt;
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

inline Linter::Linter(Speller &speller) {
  auto result = detail::own(new_aspell_linter(speller.c_pointer()), delete_aspell_linter);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline void Linter::accept(const std::vector<std::string> &words) {
  detail::Arena arena_;
  const auto &words_in_c =
      arena_.array<const char *>(words, [&](const auto &item) { return arena_.text(item); });
  aspell_linter_accept(c_pointer(), words_in_c.data(), words_in_c.data() + words_in_c.size());
  detail::check(c_pointer());
}

inline bool Linter::can_fix() const {
  auto result = aspell_linter_can_fix(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline std::vector<Finding> Linter::check(std::string_view text,
    const std::optional<std::string> &path) const {
  detail::Arena arena_;
  auto result =
      aspell_linter_check(c_pointer(), text.data(), detail::size_of(text), path ? arena_.text((*path))
      : nullptr);
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

inline CorrectedText Linter::correct(std::string_view text, const std::optional<std::string> &path) const {
  detail::Arena arena_;
  auto result =
      aspell_linter_correct(c_pointer(), text.data(), detail::size_of(text), path ? arena_.text((*path))
      : nullptr);
  detail::check(c_pointer());
  return detail::lift(*result);
}

inline CorrectedQuery Linter::correct_query(std::string_view text) const {
  auto result = aspell_linter_correct_query(c_pointer(), text.data(), detail::size_of(text));
  detail::check(c_pointer());
  return detail::lift(*result);
}

inline std::vector<std::vector<Finding>> Linter::check_many(const std::vector<std::string> &texts,
    const std::optional<std::string> &path) const {
  detail::Arena arena_;
  const auto &texts_in_c =
      arena_.array<const char *>(texts, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_linter_check_many(c_pointer(), texts_in_c.data(), texts_in_c.data() + texts_in_c.size(), path
      ? arena_.text((*path)) : nullptr);
  detail::check(c_pointer());
  return detail::lift_list(result,
      [&](const auto &item) { return detail::lift_list(item,
      [&](const auto &item1) { return detail::lift(item1); }); });
}

inline std::vector<CorrectedText> Linter::correct_many(const std::vector<std::string> &texts,
    const std::optional<std::string> &path) const {
  detail::Arena arena_;
  const auto &texts_in_c =
      arena_.array<const char *>(texts, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_linter_correct_many(c_pointer(), texts_in_c.data(), texts_in_c.data() + texts_in_c.size(),
      path ? arena_.text((*path)) : nullptr);
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

inline std::vector<CorrectedQuery> Linter::correct_queries(const std::vector<std::string> &texts) const {
  detail::Arena arena_;
  const auto &texts_in_c =
      arena_.array<const char *>(texts, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_linter_correct_queries(c_pointer(), texts_in_c.data(), texts_in_c.data() + texts_in_c.size());
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

inline std::vector<std::vector<Finding>> Linter::check_later(const std::vector<std::string> &texts,
    const std::optional<std::string> &path) const {
  detail::Arena arena_;
  const auto &texts_in_c =
      arena_.array<const char *>(texts, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_linter_check_later(c_pointer(), texts_in_c.data(), texts_in_c.data() + texts_in_c.size(), path
      ? arena_.text((*path)) : nullptr);
  detail::check(c_pointer());
  return detail::lift_list(result,
      [&](const auto &item) { return detail::lift_list(item,
      [&](const auto &item1) { return detail::lift(item1); }); });
}

inline std::future<std::vector<std::vector<Finding>>> Linter::check_later_async(
    const std::vector<std::string> &texts, const std::optional<std::string> &path,
    const Cancellation &cancellation_) const {
  detail::Arena arena_;
  const auto &texts_in_c =
      arena_.array<const char *>(texts, [&](const auto &item) { return arena_.text(item); });
  const auto start_ =
      [&](auto *done_,
      void *data_) { return aspell_linter_check_later_async(c_pointer(), texts_in_c.data(),
      texts_in_c.data() + texts_in_c.size(), path ? arena_.text((*path)) : nullptr, done_, data_); };
  return detail::start<std::vector<std::vector<Finding>>>(cancellation_, start_,
      [](AspellAsyncCall *call_) -> std::vector<std::vector<Finding>> {
    auto result = aspell_linter_check_later_result(call_);
    detail::check();
    return detail::lift_list(result,
        [&](const auto &item) { return detail::lift_list(item,
        [&](const auto &item1) { return detail::lift(item1); }); });
  });
}

inline std::vector<CorrectedText> Linter::correct_later(const std::vector<std::string> &texts,
    const std::optional<std::string> &path) const {
  detail::Arena arena_;
  const auto &texts_in_c =
      arena_.array<const char *>(texts, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_linter_correct_later(c_pointer(), texts_in_c.data(), texts_in_c.data() + texts_in_c.size(),
      path ? arena_.text((*path)) : nullptr);
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

inline std::future<std::vector<CorrectedText>> Linter::correct_later_async(
    const std::vector<std::string> &texts, const std::optional<std::string> &path,
    const Cancellation &cancellation_) const {
  detail::Arena arena_;
  const auto &texts_in_c =
      arena_.array<const char *>(texts, [&](const auto &item) { return arena_.text(item); });
  const auto start_ =
      [&](auto *done_,
      void *data_) { return aspell_linter_correct_later_async(c_pointer(), texts_in_c.data(),
      texts_in_c.data() + texts_in_c.size(), path ? arena_.text((*path)) : nullptr, done_, data_); };
  return detail::start<std::vector<CorrectedText>>(cancellation_, start_,
      [](AspellAsyncCall *call_) -> std::vector<CorrectedText> {
    auto result = aspell_linter_correct_later_result(call_);
    detail::check();
    return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
  });
}

inline std::vector<CorrectedQuery> Linter::correct_queries_later(
    const std::vector<std::string> &texts) const {
  detail::Arena arena_;
  const auto &texts_in_c =
      arena_.array<const char *>(texts, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_linter_correct_queries_later(c_pointer(), texts_in_c.data(),
      texts_in_c.data() + texts_in_c.size());
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

inline std::future<std::vector<CorrectedQuery>> Linter::correct_queries_later_async(
    const std::vector<std::string> &texts, const Cancellation &cancellation_) const {
  detail::Arena arena_;
  const auto &texts_in_c =
      arena_.array<const char *>(texts, [&](const auto &item) { return arena_.text(item); });
  const auto start_ =
      [&](auto *done_,
      void *data_) { return aspell_linter_correct_queries_later_async(c_pointer(), texts_in_c.data(),
      texts_in_c.data() + texts_in_c.size(), done_, data_); };
  return detail::start<std::vector<CorrectedQuery>>(cancellation_, start_,
      [](AspellAsyncCall *call_) -> std::vector<CorrectedQuery> {
    auto result = aspell_linter_correct_queries_later_result(call_);
    detail::check();
    return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
  });
}

inline std::string Linter::encoding() const {
  auto result = aspell_linter_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::optional<std::string> Linter::fallback_encoding() const {
  auto result = aspell_linter_fallback_encoding(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<std::string>(std::string(result)) : std::nullopt;
}

inline Review::Review(Linter &linter, DocumentCursor &cursor) {
  auto result =
      detail::own(to_aspell_review(new_aspell_review(linter.c_pointer(), cursor.c_pointer())),
      delete_aspell_review);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline std::string Review::text() const {
  auto result = aspell_review_text(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::optional<SkipReason> Review::skip_reason() const {
  auto result = aspell_review_skip_reason(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<SkipReason>(static_cast<SkipReason>((*result))) : std::nullopt;
}

inline bool Review::ignores(const std::string &word) const {
  detail::Arena arena_;
  auto result = aspell_review_ignores(c_pointer(), arena_.text(word));
  detail::check(c_pointer());
  return result != 0;
}

inline Census Review::census() const {
  auto result = aspell_review_census(c_pointer());
  detail::check(c_pointer());
  return detail::lift(*result);
}

inline unsigned int Review::suspect_count() const {
  auto result = aspell_review_suspect_count(c_pointer());
  detail::check(c_pointer());
  return result;
}

inline std::vector<Finding> Review::findings(detail::Maybe<std::shared_ptr<ProjectTerms>> terms,
    unsigned int offset, const std::optional<unsigned int> &limit) const {
  detail::Arena arena_;
  auto result =
      aspell_review_findings(c_pointer(), terms ? detail::lower((*terms), arena_) : nullptr, offset, limit
      ? arena_.keep((*limit)) : nullptr);
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

inline bool Review::refers_to(const std::string &words) const {
  detail::Arena arena_;
  auto result = aspell_review_refers_to(c_pointer(), arena_.text(words));
  detail::check(c_pointer());
  return result != 0;
}

inline bool Review::is_likely_typo(const Finding &finding) const {
  detail::Arena arena_;
  auto result = aspell_review_is_likely_typo(c_pointer(), arena_.keep(detail::lower(finding, arena_)));
  detail::check(c_pointer());
  return result != 0;
}

inline std::vector<Correction> Review::corrections(const Finding &finding) const {
  detail::Arena arena_;
  auto result = aspell_review_corrections(c_pointer(), arena_.keep(detail::lower(finding, arena_)));
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

inline Correction Review::correction_to(const Finding &finding, std::string_view word) const {
  detail::Arena arena_;
  auto result =
      aspell_review_correction_to(c_pointer(), arena_.keep(detail::lower(finding, arena_)), word.data(),
      detail::size_of(word));
  detail::check(c_pointer());
  return detail::lift(*result);
}

inline std::optional<Correction> Review::fix(const Finding &finding,
    detail::Maybe<std::shared_ptr<ProjectTerms>> terms) const {
  detail::Arena arena_;
  auto result =
      aspell_review_fix_with_terms(c_pointer(), arena_.keep(detail::lower(finding, arena_)), terms
      ? detail::lower((*terms), arena_) : nullptr);
  detail::check(c_pointer());
  return result ? std::optional<Correction>(detail::lift(*result)) : std::nullopt;
}

inline std::string Review::encoding() const {
  auto result = aspell_review_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline ProjectVocabulary::ProjectVocabulary() {
  auto result = detail::own(new_aspell_project_vocabulary(), delete_aspell_project_vocabulary);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline ProjectVocabulary ProjectVocabulary::from_counts(const std::vector<TermCount> &counts) {
  detail::Arena arena_;
  const auto &counts_in_c =
      arena_.array<struct AspellTermCount>(counts,
      [&](const auto &item) { return detail::lower(item, arena_); });
  auto result =
      detail::own(new_aspell_project_vocabulary_from_counts(counts_in_c.data(),
      counts_in_c.data() + counts_in_c.size()), delete_aspell_project_vocabulary);
  detail::check(result.get());
  return ProjectVocabulary(std::move(result));
}

inline void ProjectVocabulary::add(const Census &census) {
  detail::Arena arena_;
  aspell_project_vocabulary_add(c_pointer(), arena_.keep(detail::lower(census, arena_)));
  detail::check(c_pointer());
}

inline void ProjectVocabulary::remove(const Census &census) {
  detail::Arena arena_;
  aspell_project_vocabulary_remove(c_pointer(), arena_.keep(detail::lower(census, arena_)));
  detail::check(c_pointer());
}

inline std::shared_ptr<ProjectTerms> ProjectVocabulary::terms(const std::optional<Census> &own) const {
  detail::Arena arena_;
  auto result =
      detail::own(aspell_project_vocabulary_terms(c_pointer(), own
      ? arena_.keep(detail::lower((*own), arena_)) : nullptr), delete_aspell_project_terms);
  detail::check(c_pointer());
  return detail::lift(std::move(result));
}

inline std::vector<TermCount> ProjectVocabulary::counts(const std::vector<std::string> &prose,
    bool is_added) const {
  detail::Arena arena_;
  const auto &prose_in_c =
      arena_.array<const char *>(prose, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_project_vocabulary_counts(c_pointer(), prose_in_c.data(),
      prose_in_c.data() + prose_in_c.size(), static_cast<int>(is_added));
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

inline std::vector<std::string> ProjectVocabulary::unsettled(const std::vector<std::string> &terms) const {
  detail::Arena arena_;
  const auto &terms_in_c =
      arena_.array<const char *>(terms, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_project_vocabulary_unsettled(c_pointer(), terms_in_c.data(),
      terms_in_c.data() + terms_in_c.size());
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return std::string(item); });
}

inline TermSearch::TermSearch(const std::vector<std::string> &terms) {
  detail::Arena arena_;
  const auto &terms_in_c =
      arena_.array<const char *>(terms, [&](const auto &item) { return arena_.text(item); });
  auto result =
      detail::own(new_aspell_term_search(terms_in_c.data(), terms_in_c.data() + terms_in_c.size()),
      delete_aspell_term_search);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline bool TermSearch::matches(const std::string &text) const {
  detail::Arena arena_;
  auto result = aspell_term_search_matches(c_pointer(), arena_.text(text));
  detail::check(c_pointer());
  return result != 0;
}

inline Speller::Speller(const Config &config) {
  auto result = detail::own(to_aspell_speller(new_aspell_speller(config.c_pointer())), delete_aspell_speller);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline Speller Speller::from_bytes(std::string_view dictionary, const std::optional<std::string> &affix,
    const std::map<std::string, Setting> &options) {
  detail::Arena arena_;
  auto result =
      detail::own(
      to_aspell_speller(new_aspell_speller_from_bytes(dictionary.data(), dictionary.size(), affix
      ? affix->data() : nullptr, affix ? affix->size() : 0,
      arena_.map<AspellMapOfSetting>(options,
      [&](const auto &item) { return detail::lower(item, arena_); }))), delete_aspell_speller);
  detail::check(result.get());
  return Speller(std::move(result));
}

inline bool Speller::check(std::string_view word) const {
  auto result = aspell_speller_check(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
  return result != 0;
}

inline std::string Speller::known_words() const {
  auto result = aspell_speller_known_words(c_pointer());
  detail::check(c_pointer());
  return detail::lift_bytes(result);
}

inline std::vector<std::string> Speller::suggest(std::string_view word) const {
  auto result = aspell_speller_suggest(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
  return ::spellwright::items(result);
}

inline std::vector<std::string> Speller::suggest_in_context(std::string_view word, std::string_view before,
    std::string_view after) const {
  auto result =
      aspell_speller_suggest_in_context(c_pointer(), word.data(), detail::size_of(word), before.data(),
      detail::size_of(before), after.data(), detail::size_of(after));
  detail::check(c_pointer());
  return ::spellwright::items(result);
}

inline std::vector<ScoredSuggestion> Speller::suggest_scored(std::string_view word,
    std::string_view before, std::string_view after) const {
  auto result =
      aspell_speller_suggest_scored(c_pointer(), word.data(), detail::size_of(word), before.data(),
      detail::size_of(before), after.data(), detail::size_of(after));
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

inline std::vector<std::string> Speller::complete(std::string_view prefix, unsigned int limit) const {
  auto result = aspell_speller_complete(c_pointer(), prefix.data(), detail::size_of(prefix), limit);
  detail::check(c_pointer());
  return ::spellwright::items(result);
}

inline std::optional<std::string> Speller::stem(std::string_view word) const {
  auto result = aspell_speller_stem(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
  return result ? std::optional<std::string>(std::string(result)) : std::nullopt;
}

inline std::vector<std::string> Speller::guess(std::string_view word) const {
  auto result = aspell_speller_guess(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
  return ::spellwright::items(result);
}

inline std::vector<Misspelling> Speller::check_text(std::string_view text) const {
  auto result =
      detail::own(aspell_speller_check_text(c_pointer(), text.data(), detail::size_of(text)),
      delete_aspell_misspelling_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
}

inline void Speller::add_to_personal(std::string_view word) {
  aspell_speller_add_to_personal(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
}

inline void Speller::add_to_session(std::string_view word) {
  aspell_speller_add_to_session(c_pointer(), word.data(), detail::size_of(word));
  detail::check(c_pointer());
}

inline void Speller::add_terms(const std::vector<std::string> &terms) {
  detail::Arena arena_;
  const auto &terms_in_c =
      arena_.array<const char *>(terms, [&](const auto &item) { return arena_.text(item); });
  aspell_speller_add_terms(c_pointer(), terms_in_c.data(), terms_in_c.data() + terms_in_c.size());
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
  return ::spellwright::items(result);
}

inline std::vector<std::string> Speller::session_word_list() const {
  auto result = aspell_speller_session_word_list(c_pointer());
  detail::check(c_pointer());
  return ::spellwright::items(result);
}

inline std::vector<std::string> Speller::main_word_list() const {
  auto result = aspell_speller_main_word_list(c_pointer());
  detail::check(c_pointer());
  return ::spellwright::items(result);
}

inline std::vector<StringPair> Speller::replacement_list() const {
  auto result =
      detail::own(aspell_speller_replacement_list(c_pointer()), delete_aspell_string_pair_enumeration);
  detail::check(c_pointer());
  return ::spellwright::items(result.get());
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

inline std::optional<std::string> Speller::fallback_encoding() const {
  auto result = aspell_speller_fallback_encoding(c_pointer());
  detail::check(c_pointer());
  return result ? std::optional<std::string>(std::string(result)) : std::nullopt;
}

inline std::string Speller::dictionary_encoding() const {
  auto result = aspell_speller_dictionary_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::string Speller::legacy_encoding() const {
  auto result = aspell_speller_legacy_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline ModelTrainer::ModelTrainer() {
  auto result = detail::own(new_aspell_model_trainer(), delete_aspell_model_trainer);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline void ModelTrainer::add(const std::string &text) {
  detail::Arena arena_;
  aspell_model_trainer_add(c_pointer(), arena_.text(text));
  detail::check(c_pointer());
}

inline double ModelTrainer::word_count() const {
  auto result = aspell_model_trainer_word_count(c_pointer());
  detail::check(c_pointer());
  return result;
}

inline std::string ModelTrainer::model() const {
  auto result = aspell_model_trainer_model(c_pointer());
  detail::check(c_pointer());
  return detail::lift_bytes(result);
}

inline WordTools::WordTools(const Config &config) {
  auto result =
      detail::own(to_aspell_word_tools(new_aspell_word_tools(config.c_pointer())), delete_aspell_word_tools);
  detail::check(result.get());
  pointer_ = std::move(result);
}

inline std::vector<std::string> WordTools::expand(const std::string &entry, unsigned int limit) const {
  detail::Arena arena_;
  auto result = aspell_word_tools_expand(c_pointer(), arena_.text(entry), limit);
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return std::string(item); });
}

inline std::vector<std::string> WordTools::munch(const std::string &word) const {
  detail::Arena arena_;
  auto result = aspell_word_tools_munch(c_pointer(), arena_.text(word));
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return std::string(item); });
}

inline std::vector<std::string> WordTools::munch_list(const std::vector<std::string> &words,
    MunchMethod method, bool keep) const {
  detail::Arena arena_;
  const auto &words_in_c =
      arena_.array<const char *>(words, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_word_tools_munch_list(c_pointer(), words_in_c.data(), words_in_c.data() + words_in_c.size(),
      static_cast<AspellMunchMethod>(method), static_cast<int>(keep));
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return std::string(item); });
}

inline std::vector<std::string> WordTools::combine(const std::vector<std::string> &entries) const {
  detail::Arena arena_;
  const auto &entries_in_c =
      arena_.array<const char *>(entries, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_word_tools_combine(c_pointer(), entries_in_c.data(), entries_in_c.data() + entries_in_c.size());
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return std::string(item); });
}

inline std::string WordTools::affix_file() const {
  auto result = aspell_word_tools_affix_file(c_pointer());
  detail::check(c_pointer());
  return detail::lift_bytes(result);
}

inline std::string WordTools::soundslike(const std::string &word) const {
  detail::Arena arena_;
  auto result = aspell_word_tools_soundslike(c_pointer(), arena_.text(word));
  detail::check(c_pointer());
  return std::string(result);
}

inline CleanedList WordTools::clean(const std::vector<std::string> &entries) const {
  detail::Arena arena_;
  const auto &entries_in_c =
      arena_.array<const char *>(entries, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_word_tools_clean(c_pointer(), entries_in_c.data(), entries_in_c.data() + entries_in_c.size());
  detail::check(c_pointer());
  return detail::lift(*result);
}

inline std::string WordTools::compile(const std::vector<std::string> &entries) const {
  detail::Arena arena_;
  const auto &entries_in_c =
      arena_.array<const char *>(entries, [&](const auto &item) { return arena_.text(item); });
  auto result =
      aspell_word_tools_compile(c_pointer(), entries_in_c.data(), entries_in_c.data() + entries_in_c.size());
  detail::check(c_pointer());
  return detail::lift_bytes(result);
}

inline std::string WordTools::dictionary_encoding() const {
  auto result = aspell_word_tools_dictionary_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::string WordTools::legacy_encoding() const {
  auto result = aspell_word_tools_legacy_encoding(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::vector<std::string> WordTools::entries() const {
  auto result = aspell_word_tools_entries(c_pointer());
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return std::string(item); });
}

inline std::string detail::FilterTextProxy::value() {
  auto result = aspell_filter_text_value(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline void detail::FilterTextProxy::blank(unsigned int start, unsigned int end) {
  aspell_filter_text_blank(c_pointer(), start, end);
  detail::check(c_pointer());
}

inline void detail::FilterTextProxy::decode(unsigned int start, unsigned int end,
    const std::string &decoded) {
  detail::Arena arena_;
  aspell_filter_text_decode(c_pointer(), start, end, arena_.text(decoded));
  detail::check(c_pointer());
}

inline bool detail::FilterOptionsProxy::flag(const std::string &name) {
  detail::Arena arena_;
  auto result = aspell_filter_options_flag(c_pointer(), arena_.text(name));
  detail::check(c_pointer());
  return result != 0;
}

inline int detail::FilterOptionsProxy::number(const std::string &name) {
  detail::Arena arena_;
  auto result = aspell_filter_options_number(c_pointer(), arena_.text(name));
  detail::check(c_pointer());
  return result;
}

inline std::string detail::FilterOptionsProxy::text(const std::string &name) {
  detail::Arena arena_;
  auto result = aspell_filter_options_text(c_pointer(), arena_.text(name));
  detail::check(c_pointer());
  return std::string(result);
}

inline std::vector<std::string> detail::FilterOptionsProxy::list(const std::string &name) {
  detail::Arena arena_;
  auto result = aspell_filter_options_list(c_pointer(), arena_.text(name));
  detail::check(c_pointer());
  return detail::lift_list(result, [&](const auto &item) { return std::string(item); });
}

inline bool detail::CustomFilterProxy::has_decode() {
  auto result = aspell_custom_filter_has_decode(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline void detail::CustomFilterProxy::decode(const std::shared_ptr<FilterText> &text) {
  detail::Arena arena_;
  aspell_custom_filter_decode(c_pointer(), detail::lower(text, arena_));
  detail::check(c_pointer());
}

inline bool detail::CustomFilterProxy::has_process() {
  auto result = aspell_custom_filter_has_process(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline void detail::CustomFilterProxy::process(const std::shared_ptr<FilterText> &text) {
  detail::Arena arena_;
  aspell_custom_filter_process(c_pointer(), detail::lower(text, arena_));
  detail::check(c_pointer());
}

inline bool detail::CustomFilterProxy::has_encode() {
  auto result = aspell_custom_filter_has_encode(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline std::string detail::CustomFilterProxy::encode(const std::string &word) {
  detail::Arena arena_;
  auto result = aspell_custom_filter_encode(c_pointer(), arena_.text(word));
  detail::check(c_pointer());
  return std::string(result);
}

inline bool detail::CustomFilterProxy::has_save() {
  auto result = aspell_custom_filter_has_save(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline std::string detail::CustomFilterProxy::save() {
  auto result = aspell_custom_filter_save(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline bool detail::CustomFilterProxy::has_restore() {
  auto result = aspell_custom_filter_has_restore(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline void detail::CustomFilterProxy::restore(const std::string &state) {
  detail::Arena arena_;
  aspell_custom_filter_restore(c_pointer(), arena_.text(state));
  detail::check(c_pointer());
}

inline std::string detail::FilterDefinitionProxy::name() {
  auto result = aspell_filter_definition_name(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::string detail::FilterDefinitionProxy::description() {
  auto result = aspell_filter_definition_description(c_pointer());
  detail::check(c_pointer());
  return std::string(result);
}

inline std::optional<std::vector<FilterOption>> detail::FilterDefinitionProxy::options() {
  auto result = aspell_filter_definition_options(c_pointer());
  detail::check(c_pointer());
  return result
      ? std::optional<std::vector<FilterOption>>(detail::lift_list((*result),
      [&](const auto &item) { return detail::lift(item); })) : std::nullopt;
}

inline std::shared_ptr<CustomFilter> detail::FilterDefinitionProxy::create(
    const std::shared_ptr<FilterOptions> &options) {
  detail::Arena arena_;
  auto result =
      detail::own(aspell_filter_definition_create(c_pointer(), detail::lower(options, arena_)),
      delete_aspell_custom_filter);
  detail::check(c_pointer());
  return detail::lift(std::move(result));
}

inline unsigned int detail::ProjectTermsProxy::files_with(const std::string &term) {
  detail::Arena arena_;
  auto result = aspell_project_terms_files_with(c_pointer(), arena_.text(term));
  detail::check(c_pointer());
  return result;
}

inline bool detail::ProjectTermsProxy::is_name(const std::string &term) {
  detail::Arena arena_;
  auto result = aspell_project_terms_is_name(c_pointer(), arena_.text(term));
  detail::check(c_pointer());
  return result != 0;
}

inline bool detail::ProjectTermsProxy::has_is_mentioned() {
  auto result = aspell_project_terms_has_is_mentioned(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline bool detail::ProjectTermsProxy::is_mentioned(const std::string &term) {
  detail::Arena arena_;
  auto result = aspell_project_terms_is_mentioned(c_pointer(), arena_.text(term));
  detail::check(c_pointer());
  return result != 0;
}

inline bool detail::ProjectTermsProxy::has_refers_to() {
  auto result = aspell_project_terms_has_refers_to(c_pointer());
  detail::check(c_pointer());
  return result != 0;
}

inline bool detail::ProjectTermsProxy::refers_to(const std::string &words) {
  detail::Arena arena_;
  auto result = aspell_project_terms_refers_to(c_pointer(), arena_.text(words));
  detail::check(c_pointer());
  return result != 0;
}

/**
 * Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
 * comment.
 */
inline std::optional<SettingLine> parse_setting(const std::string &line) {
  detail::Arena arena_;
  auto result = aspell_parse_setting(arena_.text(line));
  detail::check();
  return result ? std::optional<SettingLine>(detail::lift(*result)) : std::nullopt;
}

/** The dictionaries that a speller with this config could open, by name. */
inline std::vector<DictInfo> list_dictionaries(const Config &config) {
  detail::spellwright_bridge_expect_copy();
  auto result = get_aspell_dict_info_list(config.c_pointer());
  detail::check();
  return ::spellwright::items(result);
}

/** The speller modules. */
inline std::vector<ModuleInfo> list_modules(const Config &config) {
  detail::spellwright_bridge_expect_copy();
  auto result = get_aspell_module_info_list(config.c_pointer());
  detail::check();
  return ::spellwright::items(result);
}

/**
 * A replacement as it is written before some text. The dot that ends an abbreviation is left out
 * before one that ends the sentence. The cursor, the session and a review do this themselves.
 */
inline std::string fit_replacement(const std::string &replacement, const std::string &after) {
  detail::Arena arena_;
  auto result = aspell_fit_replacement(arena_.text(replacement), arena_.text(after));
  detail::check();
  return std::string(result);
}

/** Adds a filter that the `filter` key can name from now on, and its options as keys. */
inline void register_filter(const std::shared_ptr<FilterDefinition> &definition) {
  detail::Arena arena_;
  aspell_register_filter(detail::lower(definition, arena_));
  detail::check();
}

/** The name and the description of each filter that this config can name. */
inline std::vector<StringPair> list_filters(const Config &config) {
  auto result = aspell_list_filters(config.c_pointer());
  detail::check();
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

/** The name and the description of each mode that this config can name. */
inline std::vector<StringPair> list_modes(const Config &config) {
  auto result = aspell_list_modes(config.c_pointer());
  detail::check();
  return detail::lift_list(result, [&](const auto &item) { return detail::lift(item); });
}

/** The version of Aspell that this library stands in for, and then its own. */
inline std::string version_string() {
  detail::spellwright_bridge_expect_copy();
  auto result = aspell_version_string();
  detail::check();
  return std::string(result);
}

/**
 * Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
 * spellers are not affected. False if there is no cache of that name.
 */
inline bool reset_cache(const std::optional<std::string> &which = std::nullopt) {
  detail::Arena arena_;
  auto result = aspell_reset_cache(which ? arena_.text((*which)) : nullptr);
  detail::check();
  return result != 0;
}

}  // namespace spellwright

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif
