// Code generated from the spec. DO NOT EDIT.
// Automatically generated file. Change the spec and regenerate.

package spellwright

// ErrOther is a kind of error.
var ErrOther = newErrorKind("other", nil)

// ErrEngineBug is a kind of ErrOther: The engine has a bug.
var ErrEngineBug = newErrorKind("engine_bug", ErrOther)

// ErrCallbackFailed is a kind of ErrOther.
var ErrCallbackFailed = newErrorKind("callback_failed", ErrOther)

// ErrOperationNotSupported is a kind of error: Operation Not Supported: {what}
var ErrOperationNotSupported = newErrorKind("operation_not_supported", nil)

// ErrCantCopy is a kind of ErrOperationNotSupported.
var ErrCantCopy = newErrorKind("cant_copy", ErrOperationNotSupported)

// ErrUnimplementedMethod is a kind of ErrOperationNotSupported: The method "{what}" is
// unimplemented in "{where}".
var ErrUnimplementedMethod = newErrorKind("unimplemented_method", ErrOperationNotSupported)

// ErrFile is a kind of error: {file}:
var ErrFile = newErrorKind("file", nil)

// ErrCantOpenFile is a kind of ErrFile: The file "{file}" can not be opened
var ErrCantOpenFile = newErrorKind("cant_open_file", ErrFile)

// ErrCantReadFile is a kind of ErrCantOpenFile: The file "{file}" can not be opened for reading.
var ErrCantReadFile = newErrorKind("cant_read_file", ErrCantOpenFile)

// ErrCantWriteFile is a kind of ErrCantOpenFile: The file "{file}" can not be opened for writing.
var ErrCantWriteFile = newErrorKind("cant_write_file", ErrCantOpenFile)

// ErrInvalidName is a kind of ErrFile: The file name "{file}" is invalid.
var ErrInvalidName = newErrorKind("invalid_name", ErrFile)

// ErrBadFileFormat is a kind of ErrFile: The file "{file}" is not in the proper format.
var ErrBadFileFormat = newErrorKind("bad_file_format", ErrFile)

// ErrBinaryFile is a kind of ErrFile: The file "{file}" is binary, not text.
var ErrBinaryFile = newErrorKind("binary_file", ErrFile)

// ErrDir is a kind of error.
var ErrDir = newErrorKind("dir", nil)

// ErrCantReadDir is a kind of ErrDir: The directory "{dir}" can not be opened for reading.
var ErrCantReadDir = newErrorKind("cant_read_dir", ErrDir)

// ErrConfig is a kind of error.
var ErrConfig = newErrorKind("config", nil)

// ErrUnknownKey is a kind of ErrConfig: The key "{key}" is unknown.
var ErrUnknownKey = newErrorKind("unknown_key", ErrConfig)

// ErrCantChangeValue is a kind of ErrConfig: The value for option "{key}" can not be changed.
var ErrCantChangeValue = newErrorKind("cant_change_value", ErrConfig)

// ErrBadKey is a kind of ErrConfig: The key "{key}" is not {accepted} and is thus invalid.
var ErrBadKey = newErrorKind("bad_key", ErrConfig)

// ErrBadValue is a kind of ErrConfig: The value "{value}" is not {accepted} and is thus invalid
// for the key "{key}".
var ErrBadValue = newErrorKind("bad_value", ErrConfig)

// ErrDuplicate is a kind of ErrConfig.
var ErrDuplicate = newErrorKind("duplicate", ErrConfig)

// ErrKeyNotString is a kind of ErrConfig: The key "{key}" is not a string.
var ErrKeyNotString = newErrorKind("key_not_string", ErrConfig)

// ErrKeyNotInt is a kind of ErrConfig: The key "{key}" is not an integer.
var ErrKeyNotInt = newErrorKind("key_not_int", ErrConfig)

// ErrKeyNotBool is a kind of ErrConfig: The key "{key}" is not a boolean.
var ErrKeyNotBool = newErrorKind("key_not_bool", ErrConfig)

// ErrKeyNotList is a kind of ErrConfig: The key "{key}" is not a list.
var ErrKeyNotList = newErrorKind("key_not_list", ErrConfig)

// ErrNoValueReset is a kind of ErrConfig: The key "{key}" does not take any parameters when
// prefixed by a "reset-".
var ErrNoValueReset = newErrorKind("no_value_reset", ErrConfig)

// ErrNoValueEnable is a kind of ErrConfig: The key "{key}" does not take any parameters when
// prefixed by an "enable-".
var ErrNoValueEnable = newErrorKind("no_value_enable", ErrConfig)

// ErrNoValueDisable is a kind of ErrConfig: The key "{key}" does not take any parameters when
// prefixed by a "dont-" or "disable-".
var ErrNoValueDisable = newErrorKind("no_value_disable", ErrConfig)

// ErrNoValueClear is a kind of ErrConfig: The key "{key}" does not take any parameters when
// prefixed by a "clear-".
var ErrNoValueClear = newErrorKind("no_value_clear", ErrConfig)

// ErrLanguageRelated is a kind of error.
var ErrLanguageRelated = newErrorKind("language_related", nil)

// ErrUnknownLanguage is a kind of ErrLanguageRelated: The language "{lang}" is not known.
var ErrUnknownLanguage = newErrorKind("unknown_language", ErrLanguageRelated)

// ErrUnknownSoundslike is a kind of ErrLanguageRelated: The soundslike "{sl}" is not known.
var ErrUnknownSoundslike = newErrorKind("unknown_soundslike", ErrLanguageRelated)

// ErrLanguageNotSupported is a kind of ErrLanguageRelated: The language "{lang}" is not supported.
var ErrLanguageNotSupported = newErrorKind("language_not_supported", ErrLanguageRelated)

// ErrNoWordlistForLang is a kind of ErrLanguageRelated: No word lists can be found for the
// language "{lang}".
var ErrNoWordlistForLang = newErrorKind("no_wordlist_for_lang", ErrLanguageRelated)

// ErrMismatchedLanguage is a kind of ErrLanguageRelated: Expected language "{lang}" but got
// "{prev}".
var ErrMismatchedLanguage = newErrorKind("mismatched_language", ErrLanguageRelated)

// ErrAffix is a kind of error.
var ErrAffix = newErrorKind("affix", nil)

// ErrCorruptAffix is a kind of ErrAffix: Affix '{aff}' is corrupt.
var ErrCorruptAffix = newErrorKind("corrupt_affix", ErrAffix)

// ErrInvalidCond is a kind of ErrAffix: The condition "{cond}" is invalid.
var ErrInvalidCond = newErrorKind("invalid_cond", ErrAffix)

// ErrInvalidCondStrip is a kind of ErrAffix: The condition "{cond}" does not guarantee that
// "{strip}" can always be stripped.
var ErrInvalidCondStrip = newErrorKind("invalid_cond_strip", ErrAffix)

// ErrIncorrectEncoding is a kind of ErrAffix: The file "{file}" is not in the proper format.
// Expected the file to be in "{exp}" not "{got}".
var ErrIncorrectEncoding = newErrorKind("incorrect_encoding", ErrAffix)

// ErrEncoding is a kind of error.
var ErrEncoding = newErrorKind("encoding", nil)

// ErrUnknownEncoding is a kind of ErrEncoding: The encoding "{encod}" is not known.
var ErrUnknownEncoding = newErrorKind("unknown_encoding", ErrEncoding)

// ErrEncodingNotSupported is a kind of ErrEncoding: The encoding "{encod}" is not supported.
var ErrEncodingNotSupported = newErrorKind("encoding_not_supported", ErrEncoding)

// ErrConversionNotSupported is a kind of ErrEncoding: The conversion from "{encod}" to "{encod2}"
// is not supported.
var ErrConversionNotSupported = newErrorKind("conversion_not_supported", ErrEncoding)

// ErrPipe is a kind of error.
var ErrPipe = newErrorKind("pipe", nil)

// ErrCantCreatePipe is a kind of ErrPipe.
var ErrCantCreatePipe = newErrorKind("cant_create_pipe", ErrPipe)

// ErrProcessDied is a kind of ErrPipe.
var ErrProcessDied = newErrorKind("process_died", ErrPipe)

// ErrEngineUnavailable is a kind of ErrPipe.
var ErrEngineUnavailable = newErrorKind("engine_unavailable", ErrPipe)

// ErrBadInput is a kind of error.
var ErrBadInput = newErrorKind("bad_input", nil)

// ErrInvalidString is a kind of ErrBadInput: The string "{str}" is invalid.
var ErrInvalidString = newErrorKind("invalid_string", ErrBadInput)

// ErrInvalidWord is a kind of ErrBadInput: The word "{word}" is invalid.
var ErrInvalidWord = newErrorKind("invalid_word", ErrBadInput)

// ErrInvalidAffix is a kind of ErrBadInput: The affix flag '{aff}' is invalid for word "{word}".
var ErrInvalidAffix = newErrorKind("invalid_affix", ErrBadInput)

// ErrInapplicableAffix is a kind of ErrBadInput: The affix flag '{aff}' can not be applied to word
// "{word}".
var ErrInapplicableAffix = newErrorKind("inapplicable_affix", ErrBadInput)

// ErrUnknownUnichar is a kind of ErrBadInput.
var ErrUnknownUnichar = newErrorKind("unknown_unichar", ErrBadInput)

// ErrWordListFlags is a kind of ErrBadInput.
var ErrWordListFlags = newErrorKind("word_list_flags", ErrBadInput)

// ErrInvalidFlag is a kind of ErrWordListFlags.
var ErrInvalidFlag = newErrorKind("invalid_flag", ErrWordListFlags)

// ErrConflictingFlags is a kind of ErrWordListFlags.
var ErrConflictingFlags = newErrorKind("conflicting_flags", ErrWordListFlags)

// ErrLimitExceeded is a kind of ErrBadInput: {what} is over the limit of {limit}.
var ErrLimitExceeded = newErrorKind("limit_exceeded", ErrBadInput)

// ErrInvalidCall is a kind of ErrBadInput.
var ErrInvalidCall = newErrorKind("invalid_call", ErrBadInput)

// ErrVersionControl is a kind of error.
var ErrVersionControl = newErrorKind("version_control", nil)

// ErrBadVersionString is a kind of ErrVersionControl: not a version number
var ErrBadVersionString = newErrorKind("bad_version_string", ErrVersionControl)

// ErrFilter is a kind of error.
var ErrFilter = newErrorKind("filter", nil)

// ErrCantDlopenFile is a kind of ErrFilter: dlopen returned "{return}".
var ErrCantDlopenFile = newErrorKind("cant_dlopen_file", ErrFilter)

// ErrEmptyFilter is a kind of ErrFilter: The file "{filter}" does not contain any filters.
var ErrEmptyFilter = newErrorKind("empty_filter", ErrFilter)

// ErrNoSuchFilter is a kind of ErrFilter: The filter "{filter}" does not exist.
var ErrNoSuchFilter = newErrorKind("no_such_filter", ErrFilter)

// ErrConfusingVersion is a kind of ErrFilter: Confused by version control.
var ErrConfusingVersion = newErrorKind("confusing_version", ErrFilter)

// ErrBadVersion is a kind of ErrFilter: Aspell version does not match filter's requirement.
var ErrBadVersion = newErrorKind("bad_version", ErrFilter)

// ErrIdenticalOption is a kind of ErrFilter: Filter option already exists.
var ErrIdenticalOption = newErrorKind("identical_option", ErrFilter)

// ErrOptionsOnly is a kind of ErrFilter: Use option modifiers only within named option.
var ErrOptionsOnly = newErrorKind("options_only", ErrFilter)

// ErrInvalidOptionModifier is a kind of ErrFilter: Option modifier unknown.
var ErrInvalidOptionModifier = newErrorKind("invalid_option_modifier", ErrFilter)

// ErrCantDescribeFilter is a kind of ErrFilter: Error setting filter description.
var ErrCantDescribeFilter = newErrorKind("cant_describe_filter", ErrFilter)

// ErrFilterModeFile is a kind of error.
var ErrFilterModeFile = newErrorKind("filter_mode_file", nil)

// ErrModeOptionName is a kind of ErrFilterModeFile: Empty option specifier.
var ErrModeOptionName = newErrorKind("mode_option_name", ErrFilterModeFile)

// ErrNoFilterToOption is a kind of ErrFilterModeFile: Option "{option}" possibly specified prior
// to filter.
var ErrNoFilterToOption = newErrorKind("no_filter_to_option", ErrFilterModeFile)

// ErrBadModeKey is a kind of ErrFilterModeFile: Unknown mode description key "{key}".
var ErrBadModeKey = newErrorKind("bad_mode_key", ErrFilterModeFile)

// ErrExpectModeKey is a kind of ErrFilterModeFile: Expecting "{modekey}" key.
var ErrExpectModeKey = newErrorKind("expect_mode_key", ErrFilterModeFile)

// ErrModeVersionRequirement is a kind of ErrFilterModeFile: Version specifier missing key:
// "aspell".
var ErrModeVersionRequirement = newErrorKind("mode_version_requirement", ErrFilterModeFile)

// ErrConfusingModeVersion is a kind of ErrFilterModeFile: Confused by version control.
var ErrConfusingModeVersion = newErrorKind("confusing_mode_version", ErrFilterModeFile)

// ErrBadModeVersion is a kind of ErrFilterModeFile: Aspell version does not match mode's
// requirement.
var ErrBadModeVersion = newErrorKind("bad_mode_version", ErrFilterModeFile)

// ErrMissingMagicExpression is a kind of ErrFilterModeFile: Missing magic mode expression.
var ErrMissingMagicExpression = newErrorKind("missing_magic_expression", ErrFilterModeFile)

// ErrEmptyFileExt is a kind of ErrFilterModeFile: Empty extension at char {char}.
var ErrEmptyFileExt = newErrorKind("empty_file_ext", ErrFilterModeFile)

// ErrFilterModeExpand is a kind of error: "{mode}" error
var ErrFilterModeExpand = newErrorKind("filter_mode_expand", nil)

// ErrUnknownMode is a kind of ErrFilterModeExpand: Unknown mode: "{mode}".
var ErrUnknownMode = newErrorKind("unknown_mode", ErrFilterModeExpand)

// ErrModeExtendExpand is a kind of ErrFilterModeExpand: "{mode}" error while extend Aspell modes.
// (out of memory?)
var ErrModeExtendExpand = newErrorKind("mode_extend_expand", ErrFilterModeExpand)

// ErrFilterModeMagic is a kind of error.
var ErrFilterModeMagic = newErrorKind("filter_mode_magic", nil)

// ErrFileMagicPos is a kind of ErrFilterModeMagic: "{mode}": no start for magic search given for
// magic "{magic}".
var ErrFileMagicPos = newErrorKind("file_magic_pos", ErrFilterModeMagic)

// ErrFileMagicRange is a kind of ErrFilterModeMagic: "{mode}": no range for magic search given for
// magic "{magic}".
var ErrFileMagicRange = newErrorKind("file_magic_range", ErrFilterModeMagic)

// ErrMissingMagic is a kind of ErrFilterModeMagic: "{mode}": no magic expression available for
// magic "{magic}".
var ErrMissingMagic = newErrorKind("missing_magic", ErrFilterModeMagic)

// ErrBadMagic is a kind of ErrFilterModeMagic: "{mode}": Magic "{magic}": bad regular expression
// after location specifier; regexp reports: "{regerr}".
var ErrBadMagic = newErrorKind("bad_magic", ErrFilterModeMagic)

// ErrExpression is a kind of error.
var ErrExpression = newErrorKind("expression", nil)

// ErrInvalidExpression is a kind of ErrExpression: "{expression}" is not a valid regular
// expression.
var ErrInvalidExpression = newErrorKind("invalid_expression", ErrExpression)

// ErrCancelled is a kind of error: The call was cancelled.
var ErrCancelled = newErrorKind("cancelled", nil)

// ErrDeadlineExceeded is a kind of error: The call did not finish by its deadline.
var ErrDeadlineExceeded = newErrorKind("deadline_exceeded", nil)

var hostError = ErrEngineUnavailable
var usageError = ErrInvalidCall
var engineError = ErrEngineBug
var callbackError = ErrCallbackFailed
var deadlineError = ErrDeadlineExceeded
