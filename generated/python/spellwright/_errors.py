# Automatically generated file. Change the spec and regenerate.
"""The error tree."""

from __future__ import annotations

from ._bridge import LibraryError


class SpellwrightError(LibraryError):
    """Any error of spellwright. Its `code` names its kind, and `parameters` has what its message
    is about.
    """


class OtherError(SpellwrightError):
    code = "other"


class EngineBugError(OtherError):
    """The engine has a bug."""

    code = "engine_bug"


class CallbackFailedError(OtherError):
    code = "callback_failed"


class OperationNotSupportedError(SpellwrightError):
    """Operation Not Supported: {what}"""

    code = "operation_not_supported"


class CantCopyError(OperationNotSupportedError):
    code = "cant_copy"


class UnimplementedMethodError(OperationNotSupportedError):
    """The method "{what}" is unimplemented in "{where}"."""

    code = "unimplemented_method"


class FileError(SpellwrightError):
    """{file}:"""

    code = "file"


class CantOpenFileError(FileError):
    """The file "{file}" can not be opened"""

    code = "cant_open_file"


class CantReadFileError(CantOpenFileError):
    """The file "{file}" can not be opened for reading."""

    code = "cant_read_file"


class CantWriteFileError(CantOpenFileError):
    """The file "{file}" can not be opened for writing."""

    code = "cant_write_file"


class InvalidNameError(FileError):
    """The file name "{file}" is invalid."""

    code = "invalid_name"


class BadFileFormatError(FileError):
    """The file "{file}" is not in the proper format."""

    code = "bad_file_format"


class BinaryFileError(FileError):
    """The file "{file}" is binary, not text."""

    code = "binary_file"


class DirError(SpellwrightError):
    code = "dir"


class CantReadDirError(DirError):
    """The directory "{dir}" can not be opened for reading."""

    code = "cant_read_dir"


class ConfigError(SpellwrightError):
    code = "config"


class UnknownKeyError(ConfigError):
    """The key "{key}" is unknown."""

    code = "unknown_key"


class CantChangeValueError(ConfigError):
    """The value for option "{key}" can not be changed."""

    code = "cant_change_value"


class BadKeyError(ConfigError):
    """The key "{key}" is not {accepted} and is thus invalid."""

    code = "bad_key"


class BadValueError(ConfigError):
    """The value "{value}" is not {accepted} and is thus invalid for the key "{key}"."""

    code = "bad_value"


class DuplicateError(ConfigError):
    code = "duplicate"


class KeyNotStringError(ConfigError):
    """The key "{key}" is not a string."""

    code = "key_not_string"


class KeyNotIntError(ConfigError):
    """The key "{key}" is not an integer."""

    code = "key_not_int"


class KeyNotBoolError(ConfigError):
    """The key "{key}" is not a boolean."""

    code = "key_not_bool"


class KeyNotListError(ConfigError):
    """The key "{key}" is not a list."""

    code = "key_not_list"


class NoValueResetError(ConfigError):
    """The key "{key}" does not take any parameters when prefixed by a "reset-"."""

    code = "no_value_reset"


class NoValueEnableError(ConfigError):
    """The key "{key}" does not take any parameters when prefixed by an "enable-"."""

    code = "no_value_enable"


class NoValueDisableError(ConfigError):
    """The key "{key}" does not take any parameters when prefixed by a "dont-" or "disable-"."""

    code = "no_value_disable"


class NoValueClearError(ConfigError):
    """The key "{key}" does not take any parameters when prefixed by a "clear-"."""

    code = "no_value_clear"


class LanguageRelatedError(SpellwrightError):
    code = "language_related"


class UnknownLanguageError(LanguageRelatedError):
    """The language "{lang}" is not known."""

    code = "unknown_language"


class UnknownSoundslikeError(LanguageRelatedError):
    """The soundslike "{sl}" is not known."""

    code = "unknown_soundslike"


class LanguageNotSupportedError(LanguageRelatedError):
    """The language "{lang}" is not supported."""

    code = "language_not_supported"


class NoWordlistForLangError(LanguageRelatedError):
    """No word lists can be found for the language "{lang}"."""

    code = "no_wordlist_for_lang"


class MismatchedLanguageError(LanguageRelatedError):
    """Expected language "{lang}" but got "{prev}"."""

    code = "mismatched_language"


class AffixError(SpellwrightError):
    code = "affix"


class CorruptAffixError(AffixError):
    """Affix '{aff}' is corrupt."""

    code = "corrupt_affix"


class InvalidCondError(AffixError):
    """The condition "{cond}" is invalid."""

    code = "invalid_cond"


class InvalidCondStripError(AffixError):
    """The condition "{cond}" does not guarantee that "{strip}" can always be stripped."""

    code = "invalid_cond_strip"


class IncorrectEncodingError(AffixError):
    """The file "{file}" is not in the proper format. Expected the file to be in "{exp}" not
    "{got}".
    """

    code = "incorrect_encoding"


class EncodingError(SpellwrightError):
    code = "encoding"


class UnknownEncodingError(EncodingError):
    """The encoding "{encod}" is not known."""

    code = "unknown_encoding"


class EncodingNotSupportedError(EncodingError):
    """The encoding "{encod}" is not supported."""

    code = "encoding_not_supported"


class ConversionNotSupportedError(EncodingError):
    """The conversion from "{encod}" to "{encod2}" is not supported."""

    code = "conversion_not_supported"


class PipeError(SpellwrightError):
    code = "pipe"


class CantCreatePipeError(PipeError):
    code = "cant_create_pipe"


class ProcessDiedError(PipeError):
    code = "process_died"


class EngineUnavailableError(PipeError):
    code = "engine_unavailable"


class BadInputError(SpellwrightError):
    code = "bad_input"


class InvalidStringError(BadInputError):
    """The string "{str}" is invalid."""

    code = "invalid_string"


class InvalidWordError(BadInputError):
    """The word "{word}" is invalid."""

    code = "invalid_word"


class InvalidAffixError(BadInputError):
    """The affix flag '{aff}' is invalid for word "{word}"."""

    code = "invalid_affix"


class InapplicableAffixError(BadInputError):
    """The affix flag '{aff}' can not be applied to word "{word}"."""

    code = "inapplicable_affix"


class UnknownUnicharError(BadInputError):
    code = "unknown_unichar"


class WordListFlagsError(BadInputError):
    code = "word_list_flags"


class InvalidFlagError(WordListFlagsError):
    code = "invalid_flag"


class ConflictingFlagsError(WordListFlagsError):
    code = "conflicting_flags"


class LimitExceededError(BadInputError):
    """{what} is over the limit of {limit}."""

    code = "limit_exceeded"


class InvalidCallError(BadInputError):
    code = "invalid_call"


class VersionControlError(SpellwrightError):
    code = "version_control"


class BadVersionStringError(VersionControlError):
    """not a version number"""

    code = "bad_version_string"


class FilterError(SpellwrightError):
    code = "filter"


class CantDlopenFileError(FilterError):
    """dlopen returned "{return}"."""

    code = "cant_dlopen_file"


class EmptyFilterError(FilterError):
    """The file "{filter}" does not contain any filters."""

    code = "empty_filter"


class NoSuchFilterError(FilterError):
    """The filter "{filter}" does not exist."""

    code = "no_such_filter"


class ConfusingVersionError(FilterError):
    """Confused by version control."""

    code = "confusing_version"


class BadVersionError(FilterError):
    """Aspell version does not match filter's requirement."""

    code = "bad_version"


class IdenticalOptionError(FilterError):
    """Filter option already exists."""

    code = "identical_option"


class OptionsOnlyError(FilterError):
    """Use option modifiers only within named option."""

    code = "options_only"


class InvalidOptionModifierError(FilterError):
    """Option modifier unknown."""

    code = "invalid_option_modifier"


class CantDescribeFilterError(FilterError):
    """Error setting filter description."""

    code = "cant_describe_filter"


class FilterModeFileError(SpellwrightError):
    code = "filter_mode_file"


class ModeOptionNameError(FilterModeFileError):
    """Empty option specifier."""

    code = "mode_option_name"


class NoFilterToOptionError(FilterModeFileError):
    """Option "{option}" possibly specified prior to filter."""

    code = "no_filter_to_option"


class BadModeKeyError(FilterModeFileError):
    """Unknown mode description key "{key}"."""

    code = "bad_mode_key"


class ExpectModeKeyError(FilterModeFileError):
    """Expecting "{modekey}" key."""

    code = "expect_mode_key"


class ModeVersionRequirementError(FilterModeFileError):
    """Version specifier missing key: "aspell"."""

    code = "mode_version_requirement"


class ConfusingModeVersionError(FilterModeFileError):
    """Confused by version control."""

    code = "confusing_mode_version"


class BadModeVersionError(FilterModeFileError):
    """Aspell version does not match mode's requirement."""

    code = "bad_mode_version"


class MissingMagicExpressionError(FilterModeFileError):
    """Missing magic mode expression."""

    code = "missing_magic_expression"


class EmptyFileExtError(FilterModeFileError):
    """Empty extension at char {char}."""

    code = "empty_file_ext"


class FilterModeExpandError(SpellwrightError):
    """"{mode}" error"""

    code = "filter_mode_expand"


class UnknownModeError(FilterModeExpandError):
    """Unknown mode: "{mode}"."""

    code = "unknown_mode"


class ModeExtendExpandError(FilterModeExpandError):
    """"{mode}" error while extend Aspell modes. (out of memory?)"""

    code = "mode_extend_expand"


class FilterModeMagicError(SpellwrightError):
    code = "filter_mode_magic"


class FileMagicPosError(FilterModeMagicError):
    """"{mode}": no start for magic search given for magic "{magic}"."""

    code = "file_magic_pos"


class FileMagicRangeError(FilterModeMagicError):
    """"{mode}": no range for magic search given for magic "{magic}"."""

    code = "file_magic_range"


class MissingMagicError(FilterModeMagicError):
    """"{mode}": no magic expression available for magic "{magic}"."""

    code = "missing_magic"


class BadMagicError(FilterModeMagicError):
    """"{mode}": Magic "{magic}": bad regular expression after location specifier; regexp reports:
    "{regerr}".
    """

    code = "bad_magic"


class ExpressionError(SpellwrightError):
    code = "expression"


class InvalidExpressionError(ExpressionError):
    """"{expression}" is not a valid regular expression."""

    code = "invalid_expression"


class CancelledError(SpellwrightError):
    """The call was cancelled."""

    code = "cancelled"


class DeadlineExceededError(SpellwrightError):
    """The call did not finish by its deadline."""

    code = "deadline_exceeded"


BY_INDEX = (
    OtherError,
    EngineBugError,
    CallbackFailedError,
    OperationNotSupportedError,
    CantCopyError,
    UnimplementedMethodError,
    FileError,
    CantOpenFileError,
    CantReadFileError,
    CantWriteFileError,
    InvalidNameError,
    BadFileFormatError,
    BinaryFileError,
    DirError,
    CantReadDirError,
    ConfigError,
    UnknownKeyError,
    CantChangeValueError,
    BadKeyError,
    BadValueError,
    DuplicateError,
    KeyNotStringError,
    KeyNotIntError,
    KeyNotBoolError,
    KeyNotListError,
    NoValueResetError,
    NoValueEnableError,
    NoValueDisableError,
    NoValueClearError,
    LanguageRelatedError,
    UnknownLanguageError,
    UnknownSoundslikeError,
    LanguageNotSupportedError,
    NoWordlistForLangError,
    MismatchedLanguageError,
    AffixError,
    CorruptAffixError,
    InvalidCondError,
    InvalidCondStripError,
    IncorrectEncodingError,
    EncodingError,
    UnknownEncodingError,
    EncodingNotSupportedError,
    ConversionNotSupportedError,
    PipeError,
    CantCreatePipeError,
    ProcessDiedError,
    EngineUnavailableError,
    BadInputError,
    InvalidStringError,
    InvalidWordError,
    InvalidAffixError,
    InapplicableAffixError,
    UnknownUnicharError,
    WordListFlagsError,
    InvalidFlagError,
    ConflictingFlagsError,
    LimitExceededError,
    InvalidCallError,
    VersionControlError,
    BadVersionStringError,
    FilterError,
    CantDlopenFileError,
    EmptyFilterError,
    NoSuchFilterError,
    ConfusingVersionError,
    BadVersionError,
    IdenticalOptionError,
    OptionsOnlyError,
    InvalidOptionModifierError,
    CantDescribeFilterError,
    FilterModeFileError,
    ModeOptionNameError,
    NoFilterToOptionError,
    BadModeKeyError,
    ExpectModeKeyError,
    ModeVersionRequirementError,
    ConfusingModeVersionError,
    BadModeVersionError,
    MissingMagicExpressionError,
    EmptyFileExtError,
    FilterModeExpandError,
    UnknownModeError,
    ModeExtendExpandError,
    FilterModeMagicError,
    FileMagicPosError,
    FileMagicRangeError,
    MissingMagicError,
    BadMagicError,
    ExpressionError,
    InvalidExpressionError,
    CancelledError,
    DeadlineExceededError,
)
