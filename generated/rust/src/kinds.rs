// Automatically generated file. Change the spec and regenerate.

use crate::*;

/// A node of the tree of errors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    Other,
    /// The engine has a bug.
    EngineBug,
    CallbackFailed,
    /// Operation Not Supported: {what}
    OperationNotSupported,
    CantCopy,
    /// The method "{what}" is unimplemented in "{where}".
    UnimplementedMethod,
    /// {file}:
    File,
    /// The file "{file}" can not be opened
    CantOpenFile,
    /// The file "{file}" can not be opened for reading.
    CantReadFile,
    /// The file "{file}" can not be opened for writing.
    CantWriteFile,
    /// The file name "{file}" is invalid.
    InvalidName,
    /// The file "{file}" is not in the proper format.
    BadFileFormat,
    /// The file "{file}" is binary, not text.
    BinaryFile,
    Dir,
    /// The directory "{dir}" can not be opened for reading.
    CantReadDir,
    Config,
    /// The key "{key}" is unknown.
    UnknownKey,
    /// The value for option "{key}" can not be changed.
    CantChangeValue,
    /// The key "{key}" is not {accepted} and is thus invalid.
    BadKey,
    /// The value "{value}" is not {accepted} and is thus invalid for the key "{key}".
    BadValue,
    Duplicate,
    /// The key "{key}" is not a string.
    KeyNotString,
    /// The key "{key}" is not an integer.
    KeyNotInt,
    /// The key "{key}" is not a boolean.
    KeyNotBool,
    /// The key "{key}" is not a list.
    KeyNotList,
    /// The key "{key}" does not take any parameters when prefixed by a "reset-".
    NoValueReset,
    /// The key "{key}" does not take any parameters when prefixed by an "enable-".
    NoValueEnable,
    /// The key "{key}" does not take any parameters when prefixed by a "dont-" or "disable-".
    NoValueDisable,
    /// The key "{key}" does not take any parameters when prefixed by a "clear-".
    NoValueClear,
    LanguageRelated,
    /// The language "{lang}" is not known.
    UnknownLanguage,
    /// The soundslike "{sl}" is not known.
    UnknownSoundslike,
    /// The language "{lang}" is not supported.
    LanguageNotSupported,
    /// No word lists can be found for the language "{lang}".
    NoWordlistForLang,
    /// Expected language "{lang}" but got "{prev}".
    MismatchedLanguage,
    Affix,
    /// Affix '{aff}' is corrupt.
    CorruptAffix,
    /// The condition "{cond}" is invalid.
    InvalidCond,
    /// The condition "{cond}" does not guarantee that "{strip}" can always be stripped.
    InvalidCondStrip,
    /// The file "{file}" is not in the proper format. Expected the file to be in "{exp}" not
    /// "{got}".
    IncorrectEncoding,
    Encoding,
    /// The encoding "{encod}" is not known.
    UnknownEncoding,
    /// The encoding "{encod}" is not supported.
    EncodingNotSupported,
    /// The conversion from "{encod}" to "{encod2}" is not supported.
    ConversionNotSupported,
    Pipe,
    CantCreatePipe,
    ProcessDied,
    EngineUnavailable,
    BadInput,
    /// The string "{str}" is invalid.
    InvalidString,
    /// The word "{word}" is invalid.
    InvalidWord,
    /// The affix flag '{aff}' is invalid for word "{word}".
    InvalidAffix,
    /// The affix flag '{aff}' can not be applied to word "{word}".
    InapplicableAffix,
    UnknownUnichar,
    WordListFlags,
    InvalidFlag,
    ConflictingFlags,
    /// {what} is over the limit of {limit}.
    LimitExceeded,
    InvalidCall,
    VersionControl,
    /// not a version number
    BadVersionString,
    Filter,
    /// dlopen returned "{return}".
    CantDlopenFile,
    /// The file "{filter}" does not contain any filters.
    EmptyFilter,
    /// The filter "{filter}" does not exist.
    NoSuchFilter,
    /// Confused by version control.
    ConfusingVersion,
    /// Aspell version does not match filter's requirement.
    BadVersion,
    /// Filter option already exists.
    IdenticalOption,
    /// Use option modifiers only within named option.
    OptionsOnly,
    /// Option modifier unknown.
    InvalidOptionModifier,
    /// Error setting filter description.
    CantDescribeFilter,
    FilterModeFile,
    /// Empty option specifier.
    ModeOptionName,
    /// Option "{option}" possibly specified prior to filter.
    NoFilterToOption,
    /// Unknown mode description key "{key}".
    BadModeKey,
    /// Expecting "{modekey}" key.
    ExpectModeKey,
    /// Version specifier missing key: "aspell".
    ModeVersionRequirement,
    /// Confused by version control.
    ConfusingModeVersion,
    /// Aspell version does not match mode's requirement.
    BadModeVersion,
    /// Missing magic mode expression.
    MissingMagicExpression,
    /// Empty extension at char {char}.
    EmptyFileExt,
    /// "{mode}" error
    FilterModeExpand,
    /// Unknown mode: "{mode}".
    UnknownMode,
    /// "{mode}" error while extend Aspell modes. (out of memory?)
    ModeExtendExpand,
    FilterModeMagic,
    /// "{mode}": no start for magic search given for magic "{magic}".
    FileMagicPos,
    /// "{mode}": no range for magic search given for magic "{magic}".
    FileMagicRange,
    /// "{mode}": no magic expression available for magic "{magic}".
    MissingMagic,
    /// "{mode}": Magic "{magic}": bad regular expression after location specifier; regexp reports:
    /// "{regerr}".
    BadMagic,
    Expression,
    /// "{expression}" is not a valid regular expression.
    InvalidExpression,
    /// The call was cancelled.
    Cancelled,
    /// The call did not finish by its deadline.
    DeadlineExceeded,
}

tree! {
    Other: "other",
    EngineBug: "engine_bug" in Other,
    CallbackFailed: "callback_failed" in Other,
    OperationNotSupported: "operation_not_supported",
    CantCopy: "cant_copy" in OperationNotSupported,
    UnimplementedMethod: "unimplemented_method" in OperationNotSupported,
    File: "file",
    CantOpenFile: "cant_open_file" in File,
    CantReadFile: "cant_read_file" in CantOpenFile,
    CantWriteFile: "cant_write_file" in CantOpenFile,
    InvalidName: "invalid_name" in File,
    BadFileFormat: "bad_file_format" in File,
    BinaryFile: "binary_file" in File,
    Dir: "dir",
    CantReadDir: "cant_read_dir" in Dir,
    Config: "config",
    UnknownKey: "unknown_key" in Config,
    CantChangeValue: "cant_change_value" in Config,
    BadKey: "bad_key" in Config,
    BadValue: "bad_value" in Config,
    Duplicate: "duplicate" in Config,
    KeyNotString: "key_not_string" in Config,
    KeyNotInt: "key_not_int" in Config,
    KeyNotBool: "key_not_bool" in Config,
    KeyNotList: "key_not_list" in Config,
    NoValueReset: "no_value_reset" in Config,
    NoValueEnable: "no_value_enable" in Config,
    NoValueDisable: "no_value_disable" in Config,
    NoValueClear: "no_value_clear" in Config,
    LanguageRelated: "language_related",
    UnknownLanguage: "unknown_language" in LanguageRelated,
    UnknownSoundslike: "unknown_soundslike" in LanguageRelated,
    LanguageNotSupported: "language_not_supported" in LanguageRelated,
    NoWordlistForLang: "no_wordlist_for_lang" in LanguageRelated,
    MismatchedLanguage: "mismatched_language" in LanguageRelated,
    Affix: "affix",
    CorruptAffix: "corrupt_affix" in Affix,
    InvalidCond: "invalid_cond" in Affix,
    InvalidCondStrip: "invalid_cond_strip" in Affix,
    IncorrectEncoding: "incorrect_encoding" in Affix,
    Encoding: "encoding",
    UnknownEncoding: "unknown_encoding" in Encoding,
    EncodingNotSupported: "encoding_not_supported" in Encoding,
    ConversionNotSupported: "conversion_not_supported" in Encoding,
    Pipe: "pipe",
    CantCreatePipe: "cant_create_pipe" in Pipe,
    ProcessDied: "process_died" in Pipe,
    EngineUnavailable: "engine_unavailable" in Pipe,
    BadInput: "bad_input",
    InvalidString: "invalid_string" in BadInput,
    InvalidWord: "invalid_word" in BadInput,
    InvalidAffix: "invalid_affix" in BadInput,
    InapplicableAffix: "inapplicable_affix" in BadInput,
    UnknownUnichar: "unknown_unichar" in BadInput,
    WordListFlags: "word_list_flags" in BadInput,
    InvalidFlag: "invalid_flag" in WordListFlags,
    ConflictingFlags: "conflicting_flags" in WordListFlags,
    LimitExceeded: "limit_exceeded" in BadInput,
    InvalidCall: "invalid_call" in BadInput,
    VersionControl: "version_control",
    BadVersionString: "bad_version_string" in VersionControl,
    Filter: "filter",
    CantDlopenFile: "cant_dlopen_file" in Filter,
    EmptyFilter: "empty_filter" in Filter,
    NoSuchFilter: "no_such_filter" in Filter,
    ConfusingVersion: "confusing_version" in Filter,
    BadVersion: "bad_version" in Filter,
    IdenticalOption: "identical_option" in Filter,
    OptionsOnly: "options_only" in Filter,
    InvalidOptionModifier: "invalid_option_modifier" in Filter,
    CantDescribeFilter: "cant_describe_filter" in Filter,
    FilterModeFile: "filter_mode_file",
    ModeOptionName: "mode_option_name" in FilterModeFile,
    NoFilterToOption: "no_filter_to_option" in FilterModeFile,
    BadModeKey: "bad_mode_key" in FilterModeFile,
    ExpectModeKey: "expect_mode_key" in FilterModeFile,
    ModeVersionRequirement: "mode_version_requirement" in FilterModeFile,
    ConfusingModeVersion: "confusing_mode_version" in FilterModeFile,
    BadModeVersion: "bad_mode_version" in FilterModeFile,
    MissingMagicExpression: "missing_magic_expression" in FilterModeFile,
    EmptyFileExt: "empty_file_ext" in FilterModeFile,
    FilterModeExpand: "filter_mode_expand",
    UnknownMode: "unknown_mode" in FilterModeExpand,
    ModeExtendExpand: "mode_extend_expand" in FilterModeExpand,
    FilterModeMagic: "filter_mode_magic",
    FileMagicPos: "file_magic_pos" in FilterModeMagic,
    FileMagicRange: "file_magic_range" in FilterModeMagic,
    MissingMagic: "missing_magic" in FilterModeMagic,
    BadMagic: "bad_magic" in FilterModeMagic,
    Expression: "expression",
    InvalidExpression: "invalid_expression" in Expression,
    Cancelled: "cancelled",
    DeadlineExceeded: "deadline_exceeded",
}

pub const HOST_ERROR: ErrorKind = ErrorKind::EngineUnavailable;
pub const USAGE_ERROR: ErrorKind = ErrorKind::InvalidCall;
pub const ENGINE_ERROR: ErrorKind = ErrorKind::EngineBug;
pub const CALLBACK_ERROR: ErrorKind = ErrorKind::CallbackFailed;
