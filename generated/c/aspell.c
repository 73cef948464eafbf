/* Automatically generated file. Change the spec and regenerate. */

/* Only what the header declares is visible outside the library. */
#pragma GCC visibility push(default)
#include "aspell.h"
#pragma GCC visibility pop

#include "for-generated.h"

#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#endif

static const struct AspellErrorInfo OTHER_INFO = {NULL, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_other = &OTHER_INFO;
static const struct AspellErrorInfo ENGINE_BUG_INFO = {&OTHER_INFO, "The engine has a bug.", 0, {""}};
const struct AspellErrorInfo * const aerror_engine_bug = &ENGINE_BUG_INFO;
static const struct AspellErrorInfo CALLBACK_FAILED_INFO = {&OTHER_INFO, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_callback_failed = &CALLBACK_FAILED_INFO;
static const struct AspellErrorInfo OPERATION_NOT_SUPPORTED_INFO =
    {NULL, "Operation Not Supported: %what:1", 1, {"what"}};
const struct AspellErrorInfo * const aerror_operation_not_supported = &OPERATION_NOT_SUPPORTED_INFO;
static const struct AspellErrorInfo CANT_COPY_INFO = {&OPERATION_NOT_SUPPORTED_INFO, NULL, 1, {"what"}};
const struct AspellErrorInfo * const aerror_cant_copy = &CANT_COPY_INFO;
static const struct AspellErrorInfo UNIMPLEMENTED_METHOD_INFO =
    {&OPERATION_NOT_SUPPORTED_INFO, "The method \"%what:1\" is unimplemented in \"%where:2\".", 2,
    {"what", "where"}};
const struct AspellErrorInfo * const aerror_unimplemented_method = &UNIMPLEMENTED_METHOD_INFO;
static const struct AspellErrorInfo FILE_INFO = {NULL, "%file:1:", 1, {"file"}};
const struct AspellErrorInfo * const aerror_file = &FILE_INFO;
static const struct AspellErrorInfo CANT_OPEN_FILE_INFO =
    {&FILE_INFO, "The file \"%file:1\" can not be opened", 1, {"file"}};
const struct AspellErrorInfo * const aerror_cant_open_file = &CANT_OPEN_FILE_INFO;
static const struct AspellErrorInfo CANT_READ_FILE_INFO =
    {&CANT_OPEN_FILE_INFO, "The file \"%file:1\" can not be opened for reading.", 1, {"file"}};
const struct AspellErrorInfo * const aerror_cant_read_file = &CANT_READ_FILE_INFO;
static const struct AspellErrorInfo CANT_WRITE_FILE_INFO =
    {&CANT_OPEN_FILE_INFO, "The file \"%file:1\" can not be opened for writing.", 1, {"file"}};
const struct AspellErrorInfo * const aerror_cant_write_file = &CANT_WRITE_FILE_INFO;
static const struct AspellErrorInfo INVALID_NAME_INFO =
    {&FILE_INFO, "The file name \"%file:1\" is invalid.", 1, {"file"}};
const struct AspellErrorInfo * const aerror_invalid_name = &INVALID_NAME_INFO;
static const struct AspellErrorInfo BAD_FILE_FORMAT_INFO =
    {&FILE_INFO, "The file \"%file:1\" is not in the proper format.", 1, {"file"}};
const struct AspellErrorInfo * const aerror_bad_file_format = &BAD_FILE_FORMAT_INFO;
static const struct AspellErrorInfo BINARY_FILE_INFO =
    {&FILE_INFO, "The file \"%file:1\" is binary, not text.", 1, {"file"}};
const struct AspellErrorInfo * const aerror_binary_file = &BINARY_FILE_INFO;
static const struct AspellErrorInfo DIR_INFO = {NULL, NULL, 1, {"dir"}};
const struct AspellErrorInfo * const aerror_dir = &DIR_INFO;
static const struct AspellErrorInfo CANT_READ_DIR_INFO =
    {&DIR_INFO, "The directory \"%dir:1\" can not be opened for reading.", 1, {"dir"}};
const struct AspellErrorInfo * const aerror_cant_read_dir = &CANT_READ_DIR_INFO;
static const struct AspellErrorInfo CONFIG_INFO = {NULL, NULL, 1, {"key"}};
const struct AspellErrorInfo * const aerror_config = &CONFIG_INFO;
static const struct AspellErrorInfo UNKNOWN_KEY_INFO =
    {&CONFIG_INFO, "The key \"%key:1\" is unknown.", 1, {"key"}};
const struct AspellErrorInfo * const aerror_unknown_key = &UNKNOWN_KEY_INFO;
static const struct AspellErrorInfo CANT_CHANGE_VALUE_INFO =
    {&CONFIG_INFO, "The value for option \"%key:1\" can not be changed.", 1, {"key"}};
const struct AspellErrorInfo * const aerror_cant_change_value = &CANT_CHANGE_VALUE_INFO;
static const struct AspellErrorInfo BAD_KEY_INFO =
    {&CONFIG_INFO, "The key \"%key:1\" is not %accepted:2 and is thus invalid.", 2, {"key", "accepted"}};
const struct AspellErrorInfo * const aerror_bad_key = &BAD_KEY_INFO;
static const struct AspellErrorInfo BAD_VALUE_INFO =
    {&CONFIG_INFO, "The value \"%value:2\" is not %accepted:3 and is thus invalid for the key \"%key:1\".",
    3, {"key", "value", "accepted"}};
const struct AspellErrorInfo * const aerror_bad_value = &BAD_VALUE_INFO;
static const struct AspellErrorInfo DUPLICATE_INFO = {&CONFIG_INFO, NULL, 1, {"key"}};
const struct AspellErrorInfo * const aerror_duplicate = &DUPLICATE_INFO;
static const struct AspellErrorInfo KEY_NOT_STRING_INFO =
    {&CONFIG_INFO, "The key \"%key:1\" is not a string.", 1, {"key"}};
const struct AspellErrorInfo * const aerror_key_not_string = &KEY_NOT_STRING_INFO;
static const struct AspellErrorInfo KEY_NOT_INT_INFO =
    {&CONFIG_INFO, "The key \"%key:1\" is not an integer.", 1, {"key"}};
const struct AspellErrorInfo * const aerror_key_not_int = &KEY_NOT_INT_INFO;
static const struct AspellErrorInfo KEY_NOT_BOOL_INFO =
    {&CONFIG_INFO, "The key \"%key:1\" is not a boolean.", 1, {"key"}};
const struct AspellErrorInfo * const aerror_key_not_bool = &KEY_NOT_BOOL_INFO;
static const struct AspellErrorInfo KEY_NOT_LIST_INFO =
    {&CONFIG_INFO, "The key \"%key:1\" is not a list.", 1, {"key"}};
const struct AspellErrorInfo * const aerror_key_not_list = &KEY_NOT_LIST_INFO;
static const struct AspellErrorInfo NO_VALUE_RESET_INFO =
    {&CONFIG_INFO, "The key \"%key:1\" does not take any parameters when prefixed by a \"reset-\".", 1,
    {"key"}};
const struct AspellErrorInfo * const aerror_no_value_reset = &NO_VALUE_RESET_INFO;
static const struct AspellErrorInfo NO_VALUE_ENABLE_INFO =
    {&CONFIG_INFO, "The key \"%key:1\" does not take any parameters when prefixed by an \"enable-\".", 1,
    {"key"}};
const struct AspellErrorInfo * const aerror_no_value_enable = &NO_VALUE_ENABLE_INFO;
static const struct AspellErrorInfo NO_VALUE_DISABLE_INFO =
    {&CONFIG_INFO,
    "The key \"%key:1\" does not take any parameters when prefixed by a \"dont-\" or \"disable-\".", 1,
    {"key"}};
const struct AspellErrorInfo * const aerror_no_value_disable = &NO_VALUE_DISABLE_INFO;
static const struct AspellErrorInfo NO_VALUE_CLEAR_INFO =
    {&CONFIG_INFO, "The key \"%key:1\" does not take any parameters when prefixed by a \"clear-\".", 1,
    {"key"}};
const struct AspellErrorInfo * const aerror_no_value_clear = &NO_VALUE_CLEAR_INFO;
static const struct AspellErrorInfo LANGUAGE_RELATED_INFO = {NULL, NULL, 1, {"lang"}};
const struct AspellErrorInfo * const aerror_language_related = &LANGUAGE_RELATED_INFO;
static const struct AspellErrorInfo UNKNOWN_LANGUAGE_INFO =
    {&LANGUAGE_RELATED_INFO, "The language \"%lang:1\" is not known.", 1, {"lang"}};
const struct AspellErrorInfo * const aerror_unknown_language = &UNKNOWN_LANGUAGE_INFO;
static const struct AspellErrorInfo UNKNOWN_SOUNDSLIKE_INFO =
    {&LANGUAGE_RELATED_INFO, "The soundslike \"%sl:2\" is not known.", 2, {"lang", "sl"}};
const struct AspellErrorInfo * const aerror_unknown_soundslike = &UNKNOWN_SOUNDSLIKE_INFO;
static const struct AspellErrorInfo LANGUAGE_NOT_SUPPORTED_INFO =
    {&LANGUAGE_RELATED_INFO, "The language \"%lang:1\" is not supported.", 1, {"lang"}};
const struct AspellErrorInfo * const aerror_language_not_supported = &LANGUAGE_NOT_SUPPORTED_INFO;
static const struct AspellErrorInfo NO_WORDLIST_FOR_LANG_INFO =
    {&LANGUAGE_RELATED_INFO, "No word lists can be found for the language \"%lang:1\".", 1, {"lang"}};
const struct AspellErrorInfo * const aerror_no_wordlist_for_lang = &NO_WORDLIST_FOR_LANG_INFO;
static const struct AspellErrorInfo MISMATCHED_LANGUAGE_INFO =
    {&LANGUAGE_RELATED_INFO, "Expected language \"%lang:1\" but got \"%prev:2\".", 2, {"lang", "prev"}};
const struct AspellErrorInfo * const aerror_mismatched_language = &MISMATCHED_LANGUAGE_INFO;
static const struct AspellErrorInfo AFFIX_INFO = {NULL, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_affix = &AFFIX_INFO;
static const struct AspellErrorInfo CORRUPT_AFFIX_INFO =
    {&AFFIX_INFO, "Affix '%aff:1' is corrupt.", 1, {"aff"}};
const struct AspellErrorInfo * const aerror_corrupt_affix = &CORRUPT_AFFIX_INFO;
static const struct AspellErrorInfo INVALID_COND_INFO =
    {&AFFIX_INFO, "The condition \"%cond:1\" is invalid.", 1, {"cond"}};
const struct AspellErrorInfo * const aerror_invalid_cond = &INVALID_COND_INFO;
static const struct AspellErrorInfo INVALID_COND_STRIP_INFO =
    {&AFFIX_INFO, "The condition \"%cond:1\" does not guarantee that \"%strip:2\" can always be stripped.",
    2, {"cond", "strip"}};
const struct AspellErrorInfo * const aerror_invalid_cond_strip = &INVALID_COND_STRIP_INFO;
static const struct AspellErrorInfo INCORRECT_ENCODING_INFO =
    {&AFFIX_INFO,
    "The file \"%file:1\" is not in the proper format. Expected the file to be in \"%exp:2\" not \"%got:3\".",
    3, {"file", "exp", "got"}};
const struct AspellErrorInfo * const aerror_incorrect_encoding = &INCORRECT_ENCODING_INFO;
static const struct AspellErrorInfo ENCODING_INFO = {NULL, NULL, 1, {"encod"}};
const struct AspellErrorInfo * const aerror_encoding = &ENCODING_INFO;
static const struct AspellErrorInfo UNKNOWN_ENCODING_INFO =
    {&ENCODING_INFO, "The encoding \"%encod:1\" is not known.", 1, {"encod"}};
const struct AspellErrorInfo * const aerror_unknown_encoding = &UNKNOWN_ENCODING_INFO;
static const struct AspellErrorInfo ENCODING_NOT_SUPPORTED_INFO =
    {&ENCODING_INFO, "The encoding \"%encod:1\" is not supported.", 1, {"encod"}};
const struct AspellErrorInfo * const aerror_encoding_not_supported = &ENCODING_NOT_SUPPORTED_INFO;
static const struct AspellErrorInfo CONVERSION_NOT_SUPPORTED_INFO =
    {&ENCODING_INFO, "The conversion from \"%encod:1\" to \"%encod2:2\" is not supported.", 2,
    {"encod", "encod2"}};
const struct AspellErrorInfo * const aerror_conversion_not_supported = &CONVERSION_NOT_SUPPORTED_INFO;
static const struct AspellErrorInfo PIPE_INFO = {NULL, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_pipe = &PIPE_INFO;
static const struct AspellErrorInfo CANT_CREATE_PIPE_INFO = {&PIPE_INFO, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_cant_create_pipe = &CANT_CREATE_PIPE_INFO;
static const struct AspellErrorInfo PROCESS_DIED_INFO = {&PIPE_INFO, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_process_died = &PROCESS_DIED_INFO;
static const struct AspellErrorInfo ENGINE_UNAVAILABLE_INFO = {&PIPE_INFO, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_engine_unavailable = &ENGINE_UNAVAILABLE_INFO;
static const struct AspellErrorInfo BAD_INPUT_INFO = {NULL, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_bad_input = &BAD_INPUT_INFO;
static const struct AspellErrorInfo INVALID_STRING_INFO =
    {&BAD_INPUT_INFO, "The string \"%str:1\" is invalid.", 1, {"str"}};
const struct AspellErrorInfo * const aerror_invalid_string = &INVALID_STRING_INFO;
static const struct AspellErrorInfo INVALID_WORD_INFO =
    {&BAD_INPUT_INFO, "The word \"%word:1\" is invalid.", 1, {"word"}};
const struct AspellErrorInfo * const aerror_invalid_word = &INVALID_WORD_INFO;
static const struct AspellErrorInfo INVALID_AFFIX_INFO =
    {&BAD_INPUT_INFO, "The affix flag '%aff:1' is invalid for word \"%word:2\".", 2, {"aff", "word"}};
const struct AspellErrorInfo * const aerror_invalid_affix = &INVALID_AFFIX_INFO;
static const struct AspellErrorInfo INAPPLICABLE_AFFIX_INFO =
    {&BAD_INPUT_INFO, "The affix flag '%aff:1' can not be applied to word \"%word:2\".", 2, {"aff", "word"}};
const struct AspellErrorInfo * const aerror_inapplicable_affix = &INAPPLICABLE_AFFIX_INFO;
static const struct AspellErrorInfo UNKNOWN_UNICHAR_INFO = {&BAD_INPUT_INFO, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_unknown_unichar = &UNKNOWN_UNICHAR_INFO;
static const struct AspellErrorInfo WORD_LIST_FLAGS_INFO = {&BAD_INPUT_INFO, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_word_list_flags = &WORD_LIST_FLAGS_INFO;
static const struct AspellErrorInfo INVALID_FLAG_INFO = {&WORD_LIST_FLAGS_INFO, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_invalid_flag = &INVALID_FLAG_INFO;
static const struct AspellErrorInfo CONFLICTING_FLAGS_INFO = {&WORD_LIST_FLAGS_INFO, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_conflicting_flags = &CONFLICTING_FLAGS_INFO;
static const struct AspellErrorInfo LIMIT_EXCEEDED_INFO =
    {&BAD_INPUT_INFO, "%what:1 is over the limit of %limit:2.", 2, {"what", "limit"}};
const struct AspellErrorInfo * const aerror_limit_exceeded = &LIMIT_EXCEEDED_INFO;
static const struct AspellErrorInfo INVALID_CALL_INFO = {&BAD_INPUT_INFO, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_invalid_call = &INVALID_CALL_INFO;
static const struct AspellErrorInfo VERSION_CONTROL_INFO = {NULL, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_version_control = &VERSION_CONTROL_INFO;
static const struct AspellErrorInfo BAD_VERSION_STRING_INFO =
    {&VERSION_CONTROL_INFO, "not a version number", 0, {""}};
const struct AspellErrorInfo * const aerror_bad_version_string = &BAD_VERSION_STRING_INFO;
static const struct AspellErrorInfo FILTER_INFO = {NULL, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_filter = &FILTER_INFO;
static const struct AspellErrorInfo CANT_DLOPEN_FILE_INFO =
    {&FILTER_INFO, "dlopen returned \"%return:1\".", 1, {"return"}};
const struct AspellErrorInfo * const aerror_cant_dlopen_file = &CANT_DLOPEN_FILE_INFO;
static const struct AspellErrorInfo EMPTY_FILTER_INFO =
    {&FILTER_INFO, "The file \"%filter:1\" does not contain any filters.", 1, {"filter"}};
const struct AspellErrorInfo * const aerror_empty_filter = &EMPTY_FILTER_INFO;
static const struct AspellErrorInfo NO_SUCH_FILTER_INFO =
    {&FILTER_INFO, "The filter \"%filter:1\" does not exist.", 1, {"filter"}};
const struct AspellErrorInfo * const aerror_no_such_filter = &NO_SUCH_FILTER_INFO;
static const struct AspellErrorInfo CONFUSING_VERSION_INFO =
    {&FILTER_INFO, "Confused by version control.", 0, {""}};
const struct AspellErrorInfo * const aerror_confusing_version = &CONFUSING_VERSION_INFO;
static const struct AspellErrorInfo BAD_VERSION_INFO =
    {&FILTER_INFO, "Aspell version does not match filter's requirement.", 0, {""}};
const struct AspellErrorInfo * const aerror_bad_version = &BAD_VERSION_INFO;
static const struct AspellErrorInfo IDENTICAL_OPTION_INFO =
    {&FILTER_INFO, "Filter option already exists.", 0, {""}};
const struct AspellErrorInfo * const aerror_identical_option = &IDENTICAL_OPTION_INFO;
static const struct AspellErrorInfo OPTIONS_ONLY_INFO =
    {&FILTER_INFO, "Use option modifiers only within named option.", 0, {""}};
const struct AspellErrorInfo * const aerror_options_only = &OPTIONS_ONLY_INFO;
static const struct AspellErrorInfo INVALID_OPTION_MODIFIER_INFO =
    {&FILTER_INFO, "Option modifier unknown.", 0, {""}};
const struct AspellErrorInfo * const aerror_invalid_option_modifier = &INVALID_OPTION_MODIFIER_INFO;
static const struct AspellErrorInfo CANT_DESCRIBE_FILTER_INFO =
    {&FILTER_INFO, "Error setting filter description.", 0, {""}};
const struct AspellErrorInfo * const aerror_cant_describe_filter = &CANT_DESCRIBE_FILTER_INFO;
static const struct AspellErrorInfo FILTER_MODE_FILE_INFO = {NULL, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_filter_mode_file = &FILTER_MODE_FILE_INFO;
static const struct AspellErrorInfo MODE_OPTION_NAME_INFO =
    {&FILTER_MODE_FILE_INFO, "Empty option specifier.", 0, {""}};
const struct AspellErrorInfo * const aerror_mode_option_name = &MODE_OPTION_NAME_INFO;
static const struct AspellErrorInfo NO_FILTER_TO_OPTION_INFO =
    {&FILTER_MODE_FILE_INFO, "Option \"%option:1\" possibly specified prior to filter.", 1, {"option"}};
const struct AspellErrorInfo * const aerror_no_filter_to_option = &NO_FILTER_TO_OPTION_INFO;
static const struct AspellErrorInfo BAD_MODE_KEY_INFO =
    {&FILTER_MODE_FILE_INFO, "Unknown mode description key \"%key:1\".", 1, {"key"}};
const struct AspellErrorInfo * const aerror_bad_mode_key = &BAD_MODE_KEY_INFO;
static const struct AspellErrorInfo EXPECT_MODE_KEY_INFO =
    {&FILTER_MODE_FILE_INFO, "Expecting \"%modekey:1\" key.", 1, {"modekey"}};
const struct AspellErrorInfo * const aerror_expect_mode_key = &EXPECT_MODE_KEY_INFO;
static const struct AspellErrorInfo MODE_VERSION_REQUIREMENT_INFO =
    {&FILTER_MODE_FILE_INFO, "Version specifier missing key: \"aspell\".", 0, {""}};
const struct AspellErrorInfo * const aerror_mode_version_requirement = &MODE_VERSION_REQUIREMENT_INFO;
static const struct AspellErrorInfo CONFUSING_MODE_VERSION_INFO =
    {&FILTER_MODE_FILE_INFO, "Confused by version control.", 0, {""}};
const struct AspellErrorInfo * const aerror_confusing_mode_version = &CONFUSING_MODE_VERSION_INFO;
static const struct AspellErrorInfo BAD_MODE_VERSION_INFO =
    {&FILTER_MODE_FILE_INFO, "Aspell version does not match mode's requirement.", 0, {""}};
const struct AspellErrorInfo * const aerror_bad_mode_version = &BAD_MODE_VERSION_INFO;
static const struct AspellErrorInfo MISSING_MAGIC_EXPRESSION_INFO =
    {&FILTER_MODE_FILE_INFO, "Missing magic mode expression.", 0, {""}};
const struct AspellErrorInfo * const aerror_missing_magic_expression = &MISSING_MAGIC_EXPRESSION_INFO;
static const struct AspellErrorInfo EMPTY_FILE_EXT_INFO =
    {&FILTER_MODE_FILE_INFO, "Empty extension at char %char:1.", 1, {"char"}};
const struct AspellErrorInfo * const aerror_empty_file_ext = &EMPTY_FILE_EXT_INFO;
static const struct AspellErrorInfo FILTER_MODE_EXPAND_INFO = {NULL, "\"%mode:1\" error", 1, {"mode"}};
const struct AspellErrorInfo * const aerror_filter_mode_expand = &FILTER_MODE_EXPAND_INFO;
static const struct AspellErrorInfo UNKNOWN_MODE_INFO =
    {&FILTER_MODE_EXPAND_INFO, "Unknown mode: \"%mode:1\".", 1, {"mode"}};
const struct AspellErrorInfo * const aerror_unknown_mode = &UNKNOWN_MODE_INFO;
static const struct AspellErrorInfo MODE_EXTEND_EXPAND_INFO =
    {&FILTER_MODE_EXPAND_INFO, "\"%mode:1\" error while extend Aspell modes. (out of memory\?)", 1, {"mode"}};
const struct AspellErrorInfo * const aerror_mode_extend_expand = &MODE_EXTEND_EXPAND_INFO;
static const struct AspellErrorInfo FILTER_MODE_MAGIC_INFO = {NULL, NULL, 2, {"mode", "magic"}};
const struct AspellErrorInfo * const aerror_filter_mode_magic = &FILTER_MODE_MAGIC_INFO;
static const struct AspellErrorInfo FILE_MAGIC_POS_INFO =
    {&FILTER_MODE_MAGIC_INFO, "\"%mode:1\": no start for magic search given for magic \"%magic:2\".", 2,
    {"mode", "magic"}};
const struct AspellErrorInfo * const aerror_file_magic_pos = &FILE_MAGIC_POS_INFO;
static const struct AspellErrorInfo FILE_MAGIC_RANGE_INFO =
    {&FILTER_MODE_MAGIC_INFO, "\"%mode:1\": no range for magic search given for magic \"%magic:2\".", 2,
    {"mode", "magic"}};
const struct AspellErrorInfo * const aerror_file_magic_range = &FILE_MAGIC_RANGE_INFO;
static const struct AspellErrorInfo MISSING_MAGIC_INFO =
    {&FILTER_MODE_MAGIC_INFO, "\"%mode:1\": no magic expression available for magic \"%magic:2\".", 2,
    {"mode", "magic"}};
const struct AspellErrorInfo * const aerror_missing_magic = &MISSING_MAGIC_INFO;
static const struct AspellErrorInfo BAD_MAGIC_INFO =
    {&FILTER_MODE_MAGIC_INFO,
    "\"%mode:1\": Magic \"%magic:2\": bad regular expression after location specifier; regexp reports: \"%regerr:3\".",
    3, {"mode", "magic", "regerr"}};
const struct AspellErrorInfo * const aerror_bad_magic = &BAD_MAGIC_INFO;
static const struct AspellErrorInfo EXPRESSION_INFO = {NULL, NULL, 0, {""}};
const struct AspellErrorInfo * const aerror_expression = &EXPRESSION_INFO;
static const struct AspellErrorInfo INVALID_EXPRESSION_INFO =
    {&EXPRESSION_INFO, "\"%expression:1\" is not a valid regular expression.", 1, {"expression"}};
const struct AspellErrorInfo * const aerror_invalid_expression = &INVALID_EXPRESSION_INFO;
static const struct AspellErrorInfo CANCELLED_INFO = {NULL, "The call was cancelled.", 0, {""}};
const struct AspellErrorInfo * const aerror_cancelled = &CANCELLED_INFO;
static const struct AspellErrorInfo DEADLINE_EXCEEDED_INFO =
    {NULL, "The call did not finish by its deadline.", 0, {""}};
const struct AspellErrorInfo * const aerror_deadline_exceeded = &DEADLINE_EXCEEDED_INFO;

static const void * const ERRORS[] = {
  &OTHER_INFO,
  &ENGINE_BUG_INFO,
  &CALLBACK_FAILED_INFO,
  &OPERATION_NOT_SUPPORTED_INFO,
  &CANT_COPY_INFO,
  &UNIMPLEMENTED_METHOD_INFO,
  &FILE_INFO,
  &CANT_OPEN_FILE_INFO,
  &CANT_READ_FILE_INFO,
  &CANT_WRITE_FILE_INFO,
  &INVALID_NAME_INFO,
  &BAD_FILE_FORMAT_INFO,
  &BINARY_FILE_INFO,
  &DIR_INFO,
  &CANT_READ_DIR_INFO,
  &CONFIG_INFO,
  &UNKNOWN_KEY_INFO,
  &CANT_CHANGE_VALUE_INFO,
  &BAD_KEY_INFO,
  &BAD_VALUE_INFO,
  &DUPLICATE_INFO,
  &KEY_NOT_STRING_INFO,
  &KEY_NOT_INT_INFO,
  &KEY_NOT_BOOL_INFO,
  &KEY_NOT_LIST_INFO,
  &NO_VALUE_RESET_INFO,
  &NO_VALUE_ENABLE_INFO,
  &NO_VALUE_DISABLE_INFO,
  &NO_VALUE_CLEAR_INFO,
  &LANGUAGE_RELATED_INFO,
  &UNKNOWN_LANGUAGE_INFO,
  &UNKNOWN_SOUNDSLIKE_INFO,
  &LANGUAGE_NOT_SUPPORTED_INFO,
  &NO_WORDLIST_FOR_LANG_INFO,
  &MISMATCHED_LANGUAGE_INFO,
  &AFFIX_INFO,
  &CORRUPT_AFFIX_INFO,
  &INVALID_COND_INFO,
  &INVALID_COND_STRIP_INFO,
  &INCORRECT_ENCODING_INFO,
  &ENCODING_INFO,
  &UNKNOWN_ENCODING_INFO,
  &ENCODING_NOT_SUPPORTED_INFO,
  &CONVERSION_NOT_SUPPORTED_INFO,
  &PIPE_INFO,
  &CANT_CREATE_PIPE_INFO,
  &PROCESS_DIED_INFO,
  &ENGINE_UNAVAILABLE_INFO,
  &BAD_INPUT_INFO,
  &INVALID_STRING_INFO,
  &INVALID_WORD_INFO,
  &INVALID_AFFIX_INFO,
  &INAPPLICABLE_AFFIX_INFO,
  &UNKNOWN_UNICHAR_INFO,
  &WORD_LIST_FLAGS_INFO,
  &INVALID_FLAG_INFO,
  &CONFLICTING_FLAGS_INFO,
  &LIMIT_EXCEEDED_INFO,
  &INVALID_CALL_INFO,
  &VERSION_CONTROL_INFO,
  &BAD_VERSION_STRING_INFO,
  &FILTER_INFO,
  &CANT_DLOPEN_FILE_INFO,
  &EMPTY_FILTER_INFO,
  &NO_SUCH_FILTER_INFO,
  &CONFUSING_VERSION_INFO,
  &BAD_VERSION_INFO,
  &IDENTICAL_OPTION_INFO,
  &OPTIONS_ONLY_INFO,
  &INVALID_OPTION_MODIFIER_INFO,
  &CANT_DESCRIBE_FILTER_INFO,
  &FILTER_MODE_FILE_INFO,
  &MODE_OPTION_NAME_INFO,
  &NO_FILTER_TO_OPTION_INFO,
  &BAD_MODE_KEY_INFO,
  &EXPECT_MODE_KEY_INFO,
  &MODE_VERSION_REQUIREMENT_INFO,
  &CONFUSING_MODE_VERSION_INFO,
  &BAD_MODE_VERSION_INFO,
  &MISSING_MAGIC_EXPRESSION_INFO,
  &EMPTY_FILE_EXT_INFO,
  &FILTER_MODE_EXPAND_INFO,
  &UNKNOWN_MODE_INFO,
  &MODE_EXTEND_EXPAND_INFO,
  &FILTER_MODE_MAGIC_INFO,
  &FILE_MAGIC_POS_INFO,
  &FILE_MAGIC_RANGE_INFO,
  &MISSING_MAGIC_INFO,
  &BAD_MAGIC_INFO,
  &EXPRESSION_INFO,
  &INVALID_EXPRESSION_INFO,
  &CANCELLED_INFO,
  &DEADLINE_EXCEEDED_INFO,
};

static const char * const ERROR_CODES[] = {
  "other",
  "engine_bug other",
  "callback_failed other",
  "operation_not_supported",
  "cant_copy operation_not_supported",
  "unimplemented_method operation_not_supported",
  "file",
  "cant_open_file file",
  "cant_read_file cant_open_file file",
  "cant_write_file cant_open_file file",
  "invalid_name file",
  "bad_file_format file",
  "binary_file file",
  "dir",
  "cant_read_dir dir",
  "config",
  "unknown_key config",
  "cant_change_value config",
  "bad_key config",
  "bad_value config",
  "duplicate config",
  "key_not_string config",
  "key_not_int config",
  "key_not_bool config",
  "key_not_list config",
  "no_value_reset config",
  "no_value_enable config",
  "no_value_disable config",
  "no_value_clear config",
  "language_related",
  "unknown_language language_related",
  "unknown_soundslike language_related",
  "language_not_supported language_related",
  "no_wordlist_for_lang language_related",
  "mismatched_language language_related",
  "affix",
  "corrupt_affix affix",
  "invalid_cond affix",
  "invalid_cond_strip affix",
  "incorrect_encoding affix",
  "encoding",
  "unknown_encoding encoding",
  "encoding_not_supported encoding",
  "conversion_not_supported encoding",
  "pipe",
  "cant_create_pipe pipe",
  "process_died pipe",
  "engine_unavailable pipe",
  "bad_input",
  "invalid_string bad_input",
  "invalid_word bad_input",
  "invalid_affix bad_input",
  "inapplicable_affix bad_input",
  "unknown_unichar bad_input",
  "word_list_flags bad_input",
  "invalid_flag word_list_flags bad_input",
  "conflicting_flags word_list_flags bad_input",
  "limit_exceeded bad_input",
  "invalid_call bad_input",
  "version_control",
  "bad_version_string version_control",
  "filter",
  "cant_dlopen_file filter",
  "empty_filter filter",
  "no_such_filter filter",
  "confusing_version filter",
  "bad_version filter",
  "identical_option filter",
  "options_only filter",
  "invalid_option_modifier filter",
  "cant_describe_filter filter",
  "filter_mode_file",
  "mode_option_name filter_mode_file",
  "no_filter_to_option filter_mode_file",
  "bad_mode_key filter_mode_file",
  "expect_mode_key filter_mode_file",
  "mode_version_requirement filter_mode_file",
  "confusing_mode_version filter_mode_file",
  "bad_mode_version filter_mode_file",
  "missing_magic_expression filter_mode_file",
  "empty_file_ext filter_mode_file",
  "filter_mode_expand",
  "unknown_mode filter_mode_expand",
  "mode_extend_expand filter_mode_expand",
  "filter_mode_magic",
  "file_magic_pos filter_mode_magic",
  "file_magic_range filter_mode_magic",
  "missing_magic filter_mode_magic",
  "bad_magic filter_mode_magic",
  "expression",
  "invalid_expression expression",
  "cancelled",
  "deadline_exceeded",
};

enum {
  OP_CONFIG__CREATE = FIRST_OPERATION,
  OP_CONFIG__CLONE,
  OP_CONFIG__ASSIGN,
  OP_CONFIG__REPLACE,
  OP_CONFIG__APPLY,
  OP_CONFIG__REMOVE,
  OP_CONFIG__HAVE,
  OP_CONFIG__RETRIEVE,
  OP_CONFIG__RETRIEVE_BOOL,
  OP_CONFIG__RETRIEVE_INT,
  OP_CONFIG__RETRIEVE_LIST,
  OP_CONFIG__GET_DEFAULT,
  OP_CONFIG__KEY_INFO,
  OP_CONFIG__POSSIBLE_ELEMENTS,
  OP_CONFIG__ELEMENTS,
  OP_CONFIG__SET_EXTRA,
  OP_CONFIG__READ_SETTINGS,
  OP_CONFIG__READ_FILE,
  OP_CONFIG__WARNINGS,
  OP_MUTABLE_CONTAINER__ADD,
  OP_MUTABLE_CONTAINER__REMOVE,
  OP_MUTABLE_CONTAINER__CONTAINS,
  OP_MUTABLE_CONTAINER__CLEAR,
  OP_STRING_LIST__CREATE,
  OP_STRING_LIST__EMPTY,
  OP_STRING_LIST__SIZE,
  OP_STRING_LIST__ELEMENTS,
  OP_STRING_LIST__ADD,
  OP_STRING_LIST__REMOVE,
  OP_STRING_LIST__CONTAINS,
  OP_STRING_LIST__CLEAR,
  OP_STRING_LIST__CLONE,
  OP_STRING_LIST__ASSIGN,
  OP_STRING_MAP__CREATE,
  OP_STRING_MAP__EMPTY,
  OP_STRING_MAP__SIZE,
  OP_STRING_MAP__ELEMENTS,
  OP_STRING_MAP__ADD,
  OP_STRING_MAP__REMOVE,
  OP_STRING_MAP__CONTAINS,
  OP_STRING_MAP__CLEAR,
  OP_STRING_MAP__CLONE,
  OP_STRING_MAP__ASSIGN,
  OP_STRING_MAP__INSERT,
  OP_STRING_MAP__REPLACE,
  OP_STRING_MAP__LOOKUP,
  OP_DOCUMENT_CHECKER__CREATE,
  OP_DOCUMENT_CHECKER__FOR_FILE,
  OP_DOCUMENT_CHECKER__CHECK,
  OP_DOCUMENT_CHECKER__LIST,
  OP_DOCUMENT_CHECKER__LIST_UTF8,
  OP_DOCUMENT_CHECKER__CHECK_WORDS,
  OP_DOCUMENT_CHECKER__RESET,
  OP_DOCUMENT_CHECKER__MODE,
  OP_DOCUMENT_CHECKER__ENCODE,
  OP_DOCUMENT_CHECKER__ENCODE_AT,
  OP_DOCUMENT_CHECKER__FILTERED,
  OP_DOCUMENT_CHECKER__PROCESS,
  OP_DOCUMENT_CHECKER__NEXT_MISSPELLING,
  OP_DOCUMENT_CHECKER__FILTER,
  OP_DOCUMENT_CHECKER__TEXT,
  OP_DOCUMENT_CHECKER__ENCODING,
  OP_DOCUMENT_CHECKER__FALLBACK_ENCODING,
  OP_STREAM_CHECKER__CREATE,
  OP_STREAM_CHECKER__FOR_FILE,
  OP_STREAM_CHECKER__WRITE,
  OP_STREAM_CHECKER__WRITE_BYTES,
  OP_STREAM_CHECKER__END,
  OP_STREAM_CHECKER__TEXT,
  OP_STREAM_CHECKER__TEXT_START,
  OP_DOCUMENT_CURSOR__CREATE,
  OP_DOCUMENT_CURSOR__FOR_FILE,
  OP_DOCUMENT_CURSOR__SET_TEXT,
  OP_DOCUMENT_CURSOR__EDIT,
  OP_DOCUMENT_CURSOR__UPDATE,
  OP_DOCUMENT_CURSOR__TEXT,
  OP_DOCUMENT_CURSOR__NEXT,
  OP_DOCUMENT_CURSOR__PREVIOUS,
  OP_DOCUMENT_CURSOR__CURRENT,
  OP_DOCUMENT_CURSOR__SKIP,
  OP_DOCUMENT_CURSOR__MOVE_TO,
  OP_DOCUMENT_CURSOR__POSITION,
  OP_DOCUMENT_CURSOR__MISSPELLINGS,
  OP_DOCUMENT_CURSOR__MISSPELLINGS_IN,
  OP_DOCUMENT_CURSOR__SUGGESTIONS,
  OP_DOCUMENT_CURSOR__PROSE,
  OP_DOCUMENT_CURSOR__REPLACE,
  OP_DOCUMENT_CURSOR__REPLACE_ALL,
  OP_DOCUMENT_CURSOR__ADD_TO_PERSONAL,
  OP_DOCUMENT_CURSOR__ADD_TO_SESSION,
  OP_DOCUMENT_CURSOR__ENCODING,
  OP_DOCUMENT_CURSOR__FALLBACK_ENCODING,
  OP_DICTIONARY_MANAGER__CREATE,
  OP_DICTIONARY_MANAGER__ADD_SPELLER,
  OP_DICTIONARY_MANAGER__REMOVE_SPELLER,
  OP_DICTIONARY_MANAGER__SPELLER_COUNT,
  OP_DICTIONARY_MANAGER__SAVE_ALL_WORD_LISTS,
  OP_SPELL_SESSION__CREATE,
  OP_SPELL_SESSION__START,
  OP_SPELL_SESSION__CHECK_TEXT,
  OP_SPELL_SESSION__CHECK_LIST,
  OP_SPELL_SESSION__CHECK_WORD,
  OP_SPELL_SESSION__ANSWER,
  OP_SPELL_SESSION__SET_PROGRESS_RESOLUTION,
  OP_SPELL_SESSION__TEXT,
  OP_SPELL_SESSION__SHUT_DOWN,
  OP_SPELL_SESSION__ENCODING,
  OP_SPELL_SESSION__FALLBACK_ENCODING,
  OP_SPELL_SESSION__NEXT_EVENT,
  OP_SPELL_SESSION__CANCEL,
  OP_LINTER__CREATE,
  OP_LINTER__ACCEPT,
  OP_LINTER__CAN_FIX,
  OP_LINTER__CHECK,
  OP_LINTER__CORRECT,
  OP_LINTER__CORRECT_QUERY,
  OP_LINTER__CHECK_MANY,
  OP_LINTER__CORRECT_MANY,
  OP_LINTER__CORRECT_QUERIES,
  OP_LINTER__CHECK_LATER,
  OP_LINTER__CORRECT_LATER,
  OP_LINTER__CORRECT_QUERIES_LATER,
  OP_LINTER__ENCODING,
  OP_LINTER__FALLBACK_ENCODING,
  OP_REVIEW__CREATE,
  OP_REVIEW__TEXT,
  OP_REVIEW__SKIP_REASON,
  OP_REVIEW__IGNORES,
  OP_REVIEW__CENSUS,
  OP_REVIEW__SUSPECT_COUNT,
  OP_REVIEW__FINDINGS,
  OP_REVIEW__REFERS_TO,
  OP_REVIEW__IS_LIKELY_TYPO,
  OP_REVIEW__CORRECTIONS,
  OP_REVIEW__CORRECTION_TO,
  OP_REVIEW__FIX,
  OP_REVIEW__ENCODING,
  OP_PROJECT_VOCABULARY__CREATE,
  OP_PROJECT_VOCABULARY__FROM_COUNTS,
  OP_PROJECT_VOCABULARY__ADD,
  OP_PROJECT_VOCABULARY__REMOVE,
  OP_PROJECT_VOCABULARY__TERMS,
  OP_PROJECT_VOCABULARY__COUNTS,
  OP_PROJECT_VOCABULARY__UNSETTLED,
  OP_TERM_SEARCH__CREATE,
  OP_TERM_SEARCH__MATCHES,
  OP_SPELLER__OPEN,
  OP_SPELLER__FROM_CONFIG,
  OP_SPELLER__FROM_BYTES,
  OP_SPELLER__CHECK,
  OP_SPELLER__KNOWN_WORDS,
  OP_SPELLER__SUGGEST,
  OP_SPELLER__SUGGEST_IN_CONTEXT,
  OP_SPELLER__SUGGEST_SCORED,
  OP_SPELLER__COMPLETE,
  OP_SPELLER__STEM,
  OP_SPELLER__GUESS,
  OP_SPELLER__CHECK_TEXT,
  OP_SPELLER__ADD_TO_PERSONAL,
  OP_SPELLER__ADD_TO_SESSION,
  OP_SPELLER__ADD_TERMS,
  OP_SPELLER__CLEAR_SESSION,
  OP_SPELLER__STORE_REPLACEMENT,
  OP_SPELLER__SAVE_ALL_WORD_LISTS,
  OP_SPELLER__PERSONAL_WORD_LIST,
  OP_SPELLER__SESSION_WORD_LIST,
  OP_SPELLER__MAIN_WORD_LIST,
  OP_SPELLER__REPLACEMENT_LIST,
  OP_SPELLER__CONFIG,
  OP_SPELLER__ENCODING,
  OP_SPELLER__FALLBACK_ENCODING,
  OP_SPELLER__DICTIONARY_ENCODING,
  OP_SPELLER__LEGACY_ENCODING,
  OP_SPELLER__CONFIG_KEYS,
  OP_SPELLER__SET_CONFIG_KEY,
  OP_MODEL_TRAINER__CREATE,
  OP_MODEL_TRAINER__ADD,
  OP_MODEL_TRAINER__WORD_COUNT,
  OP_MODEL_TRAINER__MODEL,
  OP_WORD_TOOLS__CREATE,
  OP_WORD_TOOLS__EXPAND,
  OP_WORD_TOOLS__MUNCH,
  OP_WORD_TOOLS__MUNCH_LIST,
  OP_WORD_TOOLS__COMBINE,
  OP_WORD_TOOLS__AFFIX_FILE,
  OP_WORD_TOOLS__SOUNDSLIKE,
  OP_WORD_TOOLS__CLEAN,
  OP_WORD_TOOLS__COMPILE,
  OP_WORD_TOOLS__DICTIONARY_ENCODING,
  OP_WORD_TOOLS__LEGACY_ENCODING,
  OP_WORD_TOOLS__ENTRIES,
  OP_FILTER_TEXT__VALUE,
  OP_FILTER_TEXT__BLANK,
  OP_FILTER_TEXT__DECODE,
  OP_FILTER_OPTIONS__FLAG,
  OP_FILTER_OPTIONS__NUMBER,
  OP_FILTER_OPTIONS__TEXT,
  OP_FILTER_OPTIONS__LIST,
  OP_CUSTOM_FILTER__HAS_DECODE,
  OP_CUSTOM_FILTER__DECODE,
  OP_CUSTOM_FILTER__HAS_PROCESS,
  OP_CUSTOM_FILTER__PROCESS,
  OP_CUSTOM_FILTER__HAS_ENCODE,
  OP_CUSTOM_FILTER__ENCODE,
  OP_CUSTOM_FILTER__HAS_SAVE,
  OP_CUSTOM_FILTER__SAVE,
  OP_CUSTOM_FILTER__HAS_RESTORE,
  OP_CUSTOM_FILTER__RESTORE,
  OP_FILTER_DEFINITION__NAME,
  OP_FILTER_DEFINITION__DESCRIPTION,
  OP_FILTER_DEFINITION__OPTIONS,
  OP_FILTER_DEFINITION__CREATE,
  OP_PROJECT_TERMS__FILES_WITH,
  OP_PROJECT_TERMS__IS_NAME,
  OP_PROJECT_TERMS__HAS_IS_MENTIONED,
  OP_PROJECT_TERMS__IS_MENTIONED,
  OP_PROJECT_TERMS__HAS_REFERS_TO,
  OP_PROJECT_TERMS__REFERS_TO,
  OP_PARSE_SETTING,
  OP_CONFIG_KEYS,
  OP_LIST_DICTIONARIES,
  OP_LIST_MODULES,
  OP_FIT_REPLACEMENT,
  OP_REGISTER_FILTER,
  OP_LIST_FILTERS,
  OP_LIST_MODES,
  OP_VERSION_STRING,
  OP_RESET_CACHE,
};

static const Operation OPERATIONS[] = {
  [OP_CONFIG__CREATE - FIRST_OPERATION] =
      {.name = "config.create() config", .effect = EFFECT_READS, .makes = MAKES_OWNED, .always_makes = true},
  [OP_CONFIG__CLONE - FIRST_OPERATION] =
      {.name = "config.clone() config", .effect = EFFECT_READS, .makes = MAKES_OWNED, .is_method = true},
  [OP_CONFIG__ASSIGN - FIRST_OPERATION] =
      {.name = "config.assign(config)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_CONFIG__REPLACE - FIRST_OPERATION] =
      {.name = "config.replace(string, string)", .effect = EFFECT_MUTATES, .is_method = true,
      .can_fail = true},
  [OP_CONFIG__APPLY - FIRST_OPERATION] =
      {.name = "config.apply(options)", .effect = EFFECT_MUTATES, .is_method = true, .can_fail = true},
  [OP_CONFIG__REMOVE - FIRST_OPERATION] =
      {.name = "config.remove(string)", .effect = EFFECT_MUTATES, .is_method = true, .can_fail = true},
  [OP_CONFIG__HAVE - FIRST_OPERATION] =
      {.name = "config.have(string) bool", .effect = EFFECT_READS, .is_method = true},
  [OP_CONFIG__RETRIEVE - FIRST_OPERATION] =
      {.name = "config.retrieve(string) string", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true, .can_fail = true},
  [OP_CONFIG__RETRIEVE_BOOL - FIRST_OPERATION] =
      {.name = "config.retrieve bool(string) bool", .effect = EFFECT_READS, .is_method = true,
      .can_fail = true},
  [OP_CONFIG__RETRIEVE_INT - FIRST_OPERATION] =
      {.name = "config.retrieve int(string) int", .effect = EFFECT_READS, .is_method = true,
      .can_fail = true},
  [OP_CONFIG__RETRIEVE_LIST - FIRST_OPERATION] =
      {.name = "config.retrieve list(string) list of string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true, .can_fail = true},
  [OP_CONFIG__GET_DEFAULT - FIRST_OPERATION] =
      {.name = "config.get default(string) string", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true, .can_fail = true},
  [OP_CONFIG__KEY_INFO - FIRST_OPERATION] =
      {.name = "config.key info(string) key info", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true, .can_fail = true},
  [OP_CONFIG__POSSIBLE_ELEMENTS - FIRST_OPERATION] =
      {.name = "config.possible elements(bool) key info enumeration", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_CONFIG__ELEMENTS - FIRST_OPERATION] =
      {.name = "config.elements() string pair enumeration", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_CONFIG__SET_EXTRA - FIRST_OPERATION] =
      {.name = "config.set extra(list of key info)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_CONFIG__READ_SETTINGS - FIRST_OPERATION] =
      {.name = "config.read settings()", .effect = EFFECT_MUTATES, .is_method = true, .can_fail = true},
  [OP_CONFIG__READ_FILE - FIRST_OPERATION] =
      {.name = "config.read file(string)", .effect = EFFECT_MUTATES, .is_method = true, .can_fail = true},
  [OP_CONFIG__WARNINGS - FIRST_OPERATION] =
      {.name = "config.warnings() string enumeration", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_MUTABLE_CONTAINER__ADD - FIRST_OPERATION] =
      {.name = "mutable container.add(string) bool", .effect = EFFECT_MUTATES, .is_method = true,
      .bit = 1ull << 0},
  [OP_MUTABLE_CONTAINER__REMOVE - FIRST_OPERATION] =
      {.name = "mutable container.remove(string) bool", .effect = EFFECT_MUTATES, .is_method = true,
      .bit = 1ull << 1},
  [OP_MUTABLE_CONTAINER__CONTAINS - FIRST_OPERATION] =
      {.name = "mutable container.contains(string) bool", .effect = EFFECT_READS, .is_method = true},
  [OP_MUTABLE_CONTAINER__CLEAR - FIRST_OPERATION] =
      {.name = "mutable container.clear()", .effect = EFFECT_MUTATES, .is_method = true, .bit = 1ull << 2,
      .supersedes = 1ull << 0 | 1ull << 1 | 1ull << 2},
  [OP_STRING_LIST__CREATE - FIRST_OPERATION] =
      {.name = "string list.create() string list", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .always_makes = true},
  [OP_STRING_LIST__EMPTY - FIRST_OPERATION] =
      {.name = "string list.empty() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_STRING_LIST__SIZE - FIRST_OPERATION] =
      {.name = "string list.size() unsigned int", .effect = EFFECT_READS, .is_method = true},
  [OP_STRING_LIST__ELEMENTS - FIRST_OPERATION] =
      {.name = "string list.elements() string enumeration", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_STRING_LIST__ADD - FIRST_OPERATION] =
      {.name = "string list.add(string) bool", .effect = EFFECT_MUTATES, .is_method = true, .bit = 1ull << 0},
  [OP_STRING_LIST__REMOVE - FIRST_OPERATION] =
      {.name = "string list.remove(string) bool", .effect = EFFECT_MUTATES, .is_method = true,
      .bit = 1ull << 1},
  [OP_STRING_LIST__CONTAINS - FIRST_OPERATION] =
      {.name = "string list.contains(string) bool", .effect = EFFECT_READS, .is_method = true},
  [OP_STRING_LIST__CLEAR - FIRST_OPERATION] =
      {.name = "string list.clear()", .effect = EFFECT_MUTATES, .is_method = true, .bit = 1ull << 2,
      .supersedes = 1ull << 0 | 1ull << 1 | 1ull << 2},
  [OP_STRING_LIST__CLONE - FIRST_OPERATION] =
      {.name = "string list.clone() string list", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .is_method = true},
  [OP_STRING_LIST__ASSIGN - FIRST_OPERATION] =
      {.name = "string list.assign(string list)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_STRING_MAP__CREATE - FIRST_OPERATION] =
      {.name = "string map.create() string map", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .always_makes = true},
  [OP_STRING_MAP__EMPTY - FIRST_OPERATION] =
      {.name = "string map.empty() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_STRING_MAP__SIZE - FIRST_OPERATION] =
      {.name = "string map.size() unsigned int", .effect = EFFECT_READS, .is_method = true},
  [OP_STRING_MAP__ELEMENTS - FIRST_OPERATION] =
      {.name = "string map.elements() string pair enumeration", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_STRING_MAP__ADD - FIRST_OPERATION] =
      {.name = "string map.add(string) bool", .effect = EFFECT_MUTATES, .is_method = true, .bit = 1ull << 0},
  [OP_STRING_MAP__REMOVE - FIRST_OPERATION] =
      {.name = "string map.remove(string) bool", .effect = EFFECT_MUTATES, .is_method = true,
      .bit = 1ull << 1},
  [OP_STRING_MAP__CONTAINS - FIRST_OPERATION] =
      {.name = "string map.contains(string) bool", .effect = EFFECT_READS, .is_method = true},
  [OP_STRING_MAP__CLEAR - FIRST_OPERATION] =
      {.name = "string map.clear()", .effect = EFFECT_MUTATES, .is_method = true, .bit = 1ull << 2,
      .supersedes = 1ull << 0 | 1ull << 1 | 1ull << 2},
  [OP_STRING_MAP__CLONE - FIRST_OPERATION] =
      {.name = "string map.clone() string map", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .is_method = true},
  [OP_STRING_MAP__ASSIGN - FIRST_OPERATION] =
      {.name = "string map.assign(string map)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_STRING_MAP__INSERT - FIRST_OPERATION] =
      {.name = "string map.insert(string, string) bool", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_STRING_MAP__REPLACE - FIRST_OPERATION] =
      {.name = "string map.replace(string, string) bool", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_STRING_MAP__LOOKUP - FIRST_OPERATION] =
      {.name = "string map.lookup(string) optional string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_DOCUMENT_CHECKER__CREATE - FIRST_OPERATION] =
      {.name = "document checker.create(speller) document checker", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .can_fail = true, .links = true},
  [OP_DOCUMENT_CHECKER__FOR_FILE - FIRST_OPERATION] =
      {.name = "document checker.for file(speller, string, string) document checker",
      .effect = EFFECT_READS, .makes = MAKES_OWNED, .can_fail = true, .links = true},
  [OP_DOCUMENT_CHECKER__CHECK - FIRST_OPERATION] =
      {.name = "document checker.check(encoded string) misspelling enumeration", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true, .bit = 1ull << 0, .supersedes = 1ull << 0},
  [OP_DOCUMENT_CHECKER__LIST - FIRST_OPERATION] =
      {.name = "document checker.list(encoded string) encoded string", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true, .bit = 1ull << 1},
  [OP_DOCUMENT_CHECKER__LIST_UTF8 - FIRST_OPERATION] =
      {.name = "document checker.list utf8(bytes) bytes", .effect = EFFECT_ADVANCES, .keep = KEEP_FOR_CALL,
      .is_method = true, .bit = 1ull << 2},
  [OP_DOCUMENT_CHECKER__CHECK_WORDS - FIRST_OPERATION] =
      {.name = "document checker.check words(encoded string) checked word enumeration",
      .effect = EFFECT_ADVANCES, .keep = KEEP_FOR_CALL, .is_method = true, .bit = 1ull << 3, .supersedes =
      1ull << 3},
  [OP_DOCUMENT_CHECKER__RESET - FIRST_OPERATION] =
      {.name = "document checker.reset()", .effect = EFFECT_ADVANCES, .is_method = true, .bit = 1ull << 4,
      .supersedes =
      1ull << 4 | 1ull << 0 | 1ull << 3 | 1ull << 1 | 1ull << 2 | 1ull << 5 | 1ull << 6 | 1ull << 7},
  [OP_DOCUMENT_CHECKER__MODE - FIRST_OPERATION] =
      {.name = "document checker.mode() string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_DOCUMENT_CHECKER__ENCODE - FIRST_OPERATION] =
      {.name = "document checker.encode(encoded string) encoded string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_DOCUMENT_CHECKER__ENCODE_AT - FIRST_OPERATION] =
      {.name = "document checker.encode at(encoded string, offset) encoded string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_DOCUMENT_CHECKER__FILTERED - FIRST_OPERATION] =
      {.name = "document checker.filtered(encoded string) encoded string", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true, .bit = 1ull << 5, .supersedes = 1ull << 5},
  [OP_DOCUMENT_CHECKER__PROCESS - FIRST_OPERATION] =
      {.name = "document checker.process(encoded string)", .effect = EFFECT_ADVANCES, .is_method = true,
      .bit = 1ull << 6, .supersedes = 1ull << 6 | 1ull << 7},
  [OP_DOCUMENT_CHECKER__NEXT_MISSPELLING - FIRST_OPERATION] =
      {.name = "document checker.next misspelling() optional token", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true, .bit = 1ull << 7},
  [OP_DOCUMENT_CHECKER__FILTER - FIRST_OPERATION] =
      {.name = "document checker.filter() filter", .effect = EFFECT_READS, .makes = MAKES_BORROWED,
      .is_method = true, .links = true},
  [OP_DOCUMENT_CHECKER__TEXT - FIRST_OPERATION] =
      {.name = "document checker.text() encoded string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_DOCUMENT_CHECKER__ENCODING - FIRST_OPERATION] =
      {.name = "document checker.encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true},
  [OP_DOCUMENT_CHECKER__FALLBACK_ENCODING - FIRST_OPERATION] =
      {.name = "document checker.fallback encoding() optional string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_STREAM_CHECKER__CREATE - FIRST_OPERATION] =
      {.name = "stream checker.create(speller) stream checker", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .can_fail = true, .links = true},
  [OP_STREAM_CHECKER__FOR_FILE - FIRST_OPERATION] =
      {.name = "stream checker.for file(speller, string, string) stream checker", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .can_fail = true, .links = true},
  [OP_STREAM_CHECKER__WRITE - FIRST_OPERATION] =
      {.name = "stream checker.write(string) misspelling enumeration", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_STREAM_CHECKER__WRITE_BYTES - FIRST_OPERATION] =
      {.name = "stream checker.write bytes(bytes) misspelling enumeration", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true, .can_fail = true},
  [OP_STREAM_CHECKER__END - FIRST_OPERATION] =
      {.name = "stream checker.end() misspelling enumeration", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true, .can_fail = true},
  [OP_STREAM_CHECKER__TEXT - FIRST_OPERATION] =
      {.name = "stream checker.text() string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_STREAM_CHECKER__TEXT_START - FIRST_OPERATION] =
      {.name = "stream checker.text start() list of double", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_DOCUMENT_CURSOR__CREATE - FIRST_OPERATION] =
      {.name = "document cursor.create(speller) document cursor", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .always_makes = true, .links = true},
  [OP_DOCUMENT_CURSOR__FOR_FILE - FIRST_OPERATION] =
      {.name = "document cursor.for file(speller, string, string) document cursor", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .can_fail = true, .links = true},
  [OP_DOCUMENT_CURSOR__SET_TEXT - FIRST_OPERATION] =
      {.name = "document cursor.set text(encoded string)", .effect = EFFECT_ADVANCES, .is_method = true,
      .bit = 1ull << 0, .supersedes =
      1ull << 0 | 1ull << 1 | 1ull << 2 | 1ull << 6 | 1ull << 3 | 1ull << 4 | 1ull << 5 | 1ull << 7 | 1ull << 8},
  [OP_DOCUMENT_CURSOR__EDIT - FIRST_OPERATION] =
      {.name = "document cursor.edit(offset, length, encoded string)", .effect = EFFECT_ADVANCES,
      .is_method = true, .can_fail = true, .bit = 1ull << 1},
  [OP_DOCUMENT_CURSOR__UPDATE - FIRST_OPERATION] =
      {.name = "document cursor.update(encoded string)", .effect = EFFECT_ADVANCES, .is_method = true,
      .bit = 1ull << 2},
  [OP_DOCUMENT_CURSOR__TEXT - FIRST_OPERATION] =
      {.name = "document cursor.text() encoded string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_DOCUMENT_CURSOR__NEXT - FIRST_OPERATION] =
      {.name = "document cursor.next() optional misspelling", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true, .bit = 1ull << 3},
  [OP_DOCUMENT_CURSOR__PREVIOUS - FIRST_OPERATION] =
      {.name = "document cursor.previous() optional misspelling", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true, .bit = 1ull << 4},
  [OP_DOCUMENT_CURSOR__CURRENT - FIRST_OPERATION] =
      {.name = "document cursor.current() optional misspelling", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_DOCUMENT_CURSOR__SKIP - FIRST_OPERATION] =
      {.name = "document cursor.skip()", .effect = EFFECT_ADVANCES, .is_method = true, .bit = 1ull << 5},
  [OP_DOCUMENT_CURSOR__MOVE_TO - FIRST_OPERATION] =
      {.name = "document cursor.move to(offset)", .effect = EFFECT_ADVANCES, .is_method = true,
      .can_fail = true, .bit = 1ull << 6},
  [OP_DOCUMENT_CURSOR__POSITION - FIRST_OPERATION] =
      {.name = "document cursor.position() offset", .effect = EFFECT_READS, .is_method = true},
  [OP_DOCUMENT_CURSOR__MISSPELLINGS - FIRST_OPERATION] =
      {.name = "document cursor.misspellings() misspelling enumeration", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_DOCUMENT_CURSOR__MISSPELLINGS_IN - FIRST_OPERATION] =
      {.name = "document cursor.misspellings in(offset, length) misspelling enumeration",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_DOCUMENT_CURSOR__SUGGESTIONS - FIRST_OPERATION] =
      {.name = "document cursor.suggestions() word list", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_DOCUMENT_CURSOR__PROSE - FIRST_OPERATION] =
      {.name = "document cursor.prose(offset, length) encoded string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_DOCUMENT_CURSOR__REPLACE - FIRST_OPERATION] =
      {.name = "document cursor.replace(encoded string) encoded string", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true, .can_fail = true, .bit = 1ull << 7},
  [OP_DOCUMENT_CURSOR__REPLACE_ALL - FIRST_OPERATION] =
      {.name = "document cursor.replace all(encoded string) unsigned int", .effect = EFFECT_ADVANCES,
      .is_method = true, .can_fail = true, .bit = 1ull << 8},
  [OP_DOCUMENT_CURSOR__ADD_TO_PERSONAL - FIRST_OPERATION] =
      {.name = "document cursor.add to personal(encoded string)", .effect = EFFECT_MUTATES,
      .is_method = true, .can_fail = true},
  [OP_DOCUMENT_CURSOR__ADD_TO_SESSION - FIRST_OPERATION] =
      {.name = "document cursor.add to session(encoded string)", .effect = EFFECT_MUTATES,
      .is_method = true, .can_fail = true},
  [OP_DOCUMENT_CURSOR__ENCODING - FIRST_OPERATION] =
      {.name = "document cursor.encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true},
  [OP_DOCUMENT_CURSOR__FALLBACK_ENCODING - FIRST_OPERATION] =
      {.name = "document cursor.fallback encoding() optional string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_DICTIONARY_MANAGER__CREATE - FIRST_OPERATION] =
      {.name = "dictionary manager.create() dictionary manager", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .always_makes = true},
  [OP_DICTIONARY_MANAGER__ADD_SPELLER - FIRST_OPERATION] =
      {.name = "dictionary manager.add speller(speller)", .effect = EFFECT_MUTATES, .is_method = true,
      .can_fail = true, .links = true},
  [OP_DICTIONARY_MANAGER__REMOVE_SPELLER - FIRST_OPERATION] =
      {.name = "dictionary manager.remove speller(speller) bool", .effect = EFFECT_MUTATES,
      .is_method = true},
  [OP_DICTIONARY_MANAGER__SPELLER_COUNT - FIRST_OPERATION] =
      {.name = "dictionary manager.speller count() unsigned int", .effect = EFFECT_READS, .is_method = true},
  [OP_DICTIONARY_MANAGER__SAVE_ALL_WORD_LISTS - FIRST_OPERATION] =
      {.name = "dictionary manager.save all word lists()", .effect = EFFECT_SYNCS, .is_method = true,
      .can_fail = true},
  [OP_SPELL_SESSION__CREATE - FIRST_OPERATION] =
      {.name = "spell session.create(speller) spell session", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .always_makes = true, .links = true},
  [OP_SPELL_SESSION__START - FIRST_OPERATION] =
      {.name = "spell session.start()", .effect = EFFECT_ADVANCES, .is_method = true, .can_fail = true},
  [OP_SPELL_SESSION__CHECK_TEXT - FIRST_OPERATION] =
      {.name = "spell session.check text(encoded string)", .effect = EFFECT_ADVANCES, .is_method = true,
      .can_fail = true},
  [OP_SPELL_SESSION__CHECK_LIST - FIRST_OPERATION] =
      {.name = "spell session.check list(list of encoded string)", .effect = EFFECT_ADVANCES,
      .is_method = true, .can_fail = true},
  [OP_SPELL_SESSION__CHECK_WORD - FIRST_OPERATION] =
      {.name = "spell session.check word(encoded string)", .effect = EFFECT_ADVANCES, .is_method = true,
      .can_fail = true},
  [OP_SPELL_SESSION__ANSWER - FIRST_OPERATION] =
      {.name = "spell session.answer(spell action, encoded string)", .effect = EFFECT_MUTATES,
      .is_method = true, .can_fail = true},
  [OP_SPELL_SESSION__SET_PROGRESS_RESOLUTION - FIRST_OPERATION] =
      {.name = "spell session.set progress resolution(unsigned int)", .effect = EFFECT_ADVANCES,
      .is_method = true, .can_fail = true},
  [OP_SPELL_SESSION__TEXT - FIRST_OPERATION] =
      {.name = "spell session.text() encoded string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_SPELL_SESSION__SHUT_DOWN - FIRST_OPERATION] =
      {.name = "spell session.shut down()", .effect = EFFECT_SYNCS, .is_method = true, .can_fail = true},
  [OP_SPELL_SESSION__ENCODING - FIRST_OPERATION] =
      {.name = "spell session.encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true},
  [OP_SPELL_SESSION__FALLBACK_ENCODING - FIRST_OPERATION] =
      {.name = "spell session.fallback encoding() optional string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_SPELL_SESSION__NEXT_EVENT - FIRST_OPERATION] =
      {.name = "spell session.next event() optional spell session event", .effect = EFFECT_ADVANCES,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_SPELL_SESSION__CANCEL - FIRST_OPERATION] =
      {.name = "spell session.cancel()", .effect = EFFECT_ADVANCES, .is_method = true},
  [OP_LINTER__CREATE - FIRST_OPERATION] =
      {.name = "linter.create(speller) linter", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .always_makes = true, .links = true},
  [OP_LINTER__ACCEPT - FIRST_OPERATION] =
      {.name = "linter.accept(list of string)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_LINTER__CAN_FIX - FIRST_OPERATION] =
      {.name = "linter.can fix() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_LINTER__CHECK - FIRST_OPERATION] =
      {.name = "linter.check(encoded string, optional string) list of finding", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_LINTER__CORRECT - FIRST_OPERATION] =
      {.name = "linter.correct(encoded string, optional string) corrected text", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_LINTER__CORRECT_QUERY - FIRST_OPERATION] =
      {.name = "linter.correct query(encoded string) corrected query", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_LINTER__CHECK_MANY - FIRST_OPERATION] =
      {.name = "linter.check many(list of encoded string, optional string) list of list of finding",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_LINTER__CORRECT_MANY - FIRST_OPERATION] =
      {.name = "linter.correct many(list of encoded string, optional string) list of corrected text",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_LINTER__CORRECT_QUERIES - FIRST_OPERATION] =
      {.name = "linter.correct queries(list of encoded string) list of corrected query",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_LINTER__CHECK_LATER - FIRST_OPERATION] =
      {.name = "linter.check later(list of encoded string, optional string) list of list of finding",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true, .can_fail = true, .is_async = true},
  [OP_LINTER__CORRECT_LATER - FIRST_OPERATION] =
      {.name = "linter.correct later(list of encoded string, optional string) list of corrected text",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true, .can_fail = true, .is_async = true},
  [OP_LINTER__CORRECT_QUERIES_LATER - FIRST_OPERATION] =
      {.name = "linter.correct queries later(list of encoded string) list of corrected query",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true, .is_async = true},
  [OP_LINTER__ENCODING - FIRST_OPERATION] =
      {.name = "linter.encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true},
  [OP_LINTER__FALLBACK_ENCODING - FIRST_OPERATION] =
      {.name = "linter.fallback encoding() optional string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_REVIEW__CREATE - FIRST_OPERATION] =
      {.name = "review.create(linter, document cursor) review", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .can_fail = true, .links = true},
  [OP_REVIEW__TEXT - FIRST_OPERATION] =
      {.name = "review.text() encoded string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_REVIEW__SKIP_REASON - FIRST_OPERATION] =
      {.name = "review.skip reason() optional skip reason", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_REVIEW__IGNORES - FIRST_OPERATION] =
      {.name = "review.ignores(string) bool", .effect = EFFECT_READS, .is_method = true},
  [OP_REVIEW__CENSUS - FIRST_OPERATION] =
      {.name = "review.census() census", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_REVIEW__SUSPECT_COUNT - FIRST_OPERATION] =
      {.name = "review.suspect count() unsigned int", .effect = EFFECT_READS, .is_method = true},
  [OP_REVIEW__FINDINGS - FIRST_OPERATION] =
      {.name = "review.findings(optional project terms, offset, optional unsigned int) list of finding",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true, .links = true},
  [OP_REVIEW__REFERS_TO - FIRST_OPERATION] =
      {.name = "review.refers to(string) bool", .effect = EFFECT_READS, .is_method = true},
  [OP_REVIEW__IS_LIKELY_TYPO - FIRST_OPERATION] =
      {.name = "review.is likely typo(finding) bool", .effect = EFFECT_READS, .is_method = true},
  [OP_REVIEW__CORRECTIONS - FIRST_OPERATION] =
      {.name = "review.corrections(finding) list of correction", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_REVIEW__CORRECTION_TO - FIRST_OPERATION] =
      {.name = "review.correction to(finding, encoded string) correction", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_REVIEW__FIX - FIRST_OPERATION] =
      {.name = "review.fix(finding) optional correction", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true, .links = true},
  [OP_REVIEW__ENCODING - FIRST_OPERATION] =
      {.name = "review.encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true},
  [OP_PROJECT_VOCABULARY__CREATE - FIRST_OPERATION] =
      {.name = "project vocabulary.create() project vocabulary", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .always_makes = true},
  [OP_PROJECT_VOCABULARY__FROM_COUNTS - FIRST_OPERATION] =
      {.name = "project vocabulary.from counts(list of term count) project vocabulary",
      .effect = EFFECT_READS, .makes = MAKES_OWNED, .always_makes = true},
  [OP_PROJECT_VOCABULARY__ADD - FIRST_OPERATION] =
      {.name = "project vocabulary.add(census)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_PROJECT_VOCABULARY__REMOVE - FIRST_OPERATION] =
      {.name = "project vocabulary.remove(census)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_PROJECT_VOCABULARY__TERMS - FIRST_OPERATION] =
      {.name = "project vocabulary.terms(optional census) project terms", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .is_method = true, .links = true},
  [OP_PROJECT_VOCABULARY__COUNTS - FIRST_OPERATION] =
      {.name = "project vocabulary.counts(list of string, bool) list of term count",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_PROJECT_VOCABULARY__UNSETTLED - FIRST_OPERATION] =
      {.name = "project vocabulary.unsettled(list of string) list of string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_TERM_SEARCH__CREATE - FIRST_OPERATION] =
      {.name = "term search.create(list of string) term search", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .always_makes = true},
  [OP_TERM_SEARCH__MATCHES - FIRST_OPERATION] =
      {.name = "term search.matches(string) bool", .effect = EFFECT_READS, .is_method = true},
  [OP_SPELLER__OPEN - FIRST_OPERATION] =
      {.name = "speller.open(options) speller", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .can_fail = true},
  [OP_SPELLER__FROM_CONFIG - FIRST_OPERATION] =
      {.name = "speller.from config(config) speller", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .can_fail = true},
  [OP_SPELLER__FROM_BYTES - FIRST_OPERATION] =
      {.name = "speller.from bytes(bytes, optional bytes, options) speller", .effect = EFFECT_READS,
      .makes = MAKES_OWNED, .can_fail = true},
  [OP_SPELLER__CHECK - FIRST_OPERATION] =
      {.name = "speller.check(encoded string) bool", .effect = EFFECT_PURE, .is_method = true,
      .known_from = OP_SPELLER__KNOWN_WORDS},
  [OP_SPELLER__KNOWN_WORDS - FIRST_OPERATION] =
      {.name = "speller.known words() bytes", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_SPELLER__SUGGEST - FIRST_OPERATION] =
      {.name = "speller.suggest(encoded string) word list", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_SPELLER__SUGGEST_IN_CONTEXT - FIRST_OPERATION] =
      {.name = "speller.suggest in context(encoded string, encoded string, encoded string) word list",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_SPELLER__SUGGEST_SCORED - FIRST_OPERATION] =
      {.name =
      "speller.suggest scored(encoded string, encoded string, encoded string) list of scored suggestion",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_SPELLER__COMPLETE - FIRST_OPERATION] =
      {.name = "speller.complete(encoded string, unsigned int) word list", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_SPELLER__STEM - FIRST_OPERATION] =
      {.name = "speller.stem(encoded string) optional encoded string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_SPELLER__GUESS - FIRST_OPERATION] =
      {.name = "speller.guess(encoded string) word list", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_SPELLER__CHECK_TEXT - FIRST_OPERATION] =
      {.name = "speller.check text(encoded string) misspelling enumeration", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_SPELLER__ADD_TO_PERSONAL - FIRST_OPERATION] =
      {.name = "speller.add to personal(encoded string)", .effect = EFFECT_MUTATES, .is_method = true,
      .can_fail = true},
  [OP_SPELLER__ADD_TO_SESSION - FIRST_OPERATION] =
      {.name = "speller.add to session(encoded string)", .effect = EFFECT_MUTATES, .is_method = true,
      .can_fail = true, .bit = 1ull << 0},
  [OP_SPELLER__ADD_TERMS - FIRST_OPERATION] =
      {.name = "speller.add terms(list of encoded string)", .effect = EFFECT_MUTATES, .is_method = true,
      .can_fail = true, .bit = 1ull << 1},
  [OP_SPELLER__CLEAR_SESSION - FIRST_OPERATION] =
      {.name = "speller.clear session()", .effect = EFFECT_MUTATES, .is_method = true, .can_fail = true,
      .bit = 1ull << 2, .supersedes = 1ull << 0 | 1ull << 1 | 1ull << 2},
  [OP_SPELLER__STORE_REPLACEMENT - FIRST_OPERATION] =
      {.name = "speller.store replacement(encoded string, encoded string)", .effect = EFFECT_MUTATES,
      .is_method = true, .can_fail = true},
  [OP_SPELLER__SAVE_ALL_WORD_LISTS - FIRST_OPERATION] =
      {.name = "speller.save all word lists()", .effect = EFFECT_SYNCS, .is_method = true, .can_fail = true},
  [OP_SPELLER__PERSONAL_WORD_LIST - FIRST_OPERATION] =
      {.name = "speller.personal word list() word list", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true},
  [OP_SPELLER__SESSION_WORD_LIST - FIRST_OPERATION] =
      {.name = "speller.session word list() word list", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true},
  [OP_SPELLER__MAIN_WORD_LIST - FIRST_OPERATION] =
      {.name = "speller.main word list() word list", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true, .can_fail = true},
  [OP_SPELLER__REPLACEMENT_LIST - FIRST_OPERATION] =
      {.name = "speller.replacement list() string pair enumeration", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_SPELLER__CONFIG - FIRST_OPERATION] =
      {.name = "speller.config() config", .effect = EFFECT_READS, .makes = MAKES_BORROWED,
      .is_method = true, .links = true},
  [OP_SPELLER__ENCODING - FIRST_OPERATION] =
      {.name = "speller.encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_RECEIVER,
      .is_method = true},
  [OP_SPELLER__FALLBACK_ENCODING - FIRST_OPERATION] =
      {.name = "speller.fallback encoding() optional string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_RECEIVER, .is_method = true},
  [OP_SPELLER__DICTIONARY_ENCODING - FIRST_OPERATION] =
      {.name = "speller.dictionary encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_SPELLER__LEGACY_ENCODING - FIRST_OPERATION] =
      {.name = "speller.legacy encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_SPELLER__CONFIG_KEYS - FIRST_OPERATION] =
      {.name = "speller.config keys() map of key summary", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_SPELLER__SET_CONFIG_KEY - FIRST_OPERATION] =
      {.name = "speller.set config key(string, setting)", .effect = EFFECT_MUTATES, .is_method = true,
      .can_fail = true},
  [OP_MODEL_TRAINER__CREATE - FIRST_OPERATION] =
      {.name = "model trainer.create() model trainer", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .always_makes = true},
  [OP_MODEL_TRAINER__ADD - FIRST_OPERATION] =
      {.name = "model trainer.add(string)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_MODEL_TRAINER__WORD_COUNT - FIRST_OPERATION] =
      {.name = "model trainer.word count() double", .effect = EFFECT_READS, .is_method = true},
  [OP_MODEL_TRAINER__MODEL - FIRST_OPERATION] =
      {.name = "model trainer.model() bytes", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true, .can_fail = true},
  [OP_WORD_TOOLS__CREATE - FIRST_OPERATION] =
      {.name = "word tools.create(config) word tools", .effect = EFFECT_READS, .makes = MAKES_OWNED,
      .can_fail = true},
  [OP_WORD_TOOLS__EXPAND - FIRST_OPERATION] =
      {.name = "word tools.expand(string, unsigned int) list of string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_WORD_TOOLS__MUNCH - FIRST_OPERATION] =
      {.name = "word tools.munch(string) list of string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_WORD_TOOLS__MUNCH_LIST - FIRST_OPERATION] =
      {.name = "word tools.munch list(list of string, munch method, bool) list of string",
      .effect = EFFECT_READS, .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_WORD_TOOLS__COMBINE - FIRST_OPERATION] =
      {.name = "word tools.combine(list of string) list of string", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_WORD_TOOLS__AFFIX_FILE - FIRST_OPERATION] =
      {.name = "word tools.affix file() bytes", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true, .can_fail = true},
  [OP_WORD_TOOLS__SOUNDSLIKE - FIRST_OPERATION] =
      {.name = "word tools.soundslike(string) string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_WORD_TOOLS__CLEAN - FIRST_OPERATION] =
      {.name = "word tools.clean(list of string) cleaned list", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true, .can_fail = true},
  [OP_WORD_TOOLS__COMPILE - FIRST_OPERATION] =
      {.name = "word tools.compile(list of string) bytes", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_WORD_TOOLS__DICTIONARY_ENCODING - FIRST_OPERATION] =
      {.name = "word tools.dictionary encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_WORD_TOOLS__LEGACY_ENCODING - FIRST_OPERATION] =
      {.name = "word tools.legacy encoding() string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_WORD_TOOLS__ENTRIES - FIRST_OPERATION] =
      {.name = "word tools.entries() list of string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_FILTER_TEXT__VALUE - FIRST_OPERATION] =
      {.name = "filter text.value() string", .effect = EFFECT_MUTATES, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_FILTER_TEXT__BLANK - FIRST_OPERATION] =
      {.name = "filter text.blank(offset, offset)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_FILTER_TEXT__DECODE - FIRST_OPERATION] =
      {.name = "filter text.decode(offset, offset, string)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_FILTER_OPTIONS__FLAG - FIRST_OPERATION] =
      {.name = "filter options.flag(string) bool", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_FILTER_OPTIONS__NUMBER - FIRST_OPERATION] =
      {.name = "filter options.number(string) int", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_FILTER_OPTIONS__TEXT - FIRST_OPERATION] =
      {.name = "filter options.text(string) string", .effect = EFFECT_MUTATES, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_FILTER_OPTIONS__LIST - FIRST_OPERATION] =
      {.name = "filter options.list(string) list of string", .effect = EFFECT_MUTATES,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_CUSTOM_FILTER__HAS_DECODE - FIRST_OPERATION] =
      {.name = "custom filter.has decode() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_CUSTOM_FILTER__DECODE - FIRST_OPERATION] =
      {.name = "custom filter.decode(filter text)", .effect = EFFECT_MUTATES, .is_method = true,
      .links = true, .lends = true},
  [OP_CUSTOM_FILTER__HAS_PROCESS - FIRST_OPERATION] =
      {.name = "custom filter.has process() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_CUSTOM_FILTER__PROCESS - FIRST_OPERATION] =
      {.name = "custom filter.process(filter text)", .effect = EFFECT_MUTATES, .is_method = true,
      .links = true, .lends = true},
  [OP_CUSTOM_FILTER__HAS_ENCODE - FIRST_OPERATION] =
      {.name = "custom filter.has encode() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_CUSTOM_FILTER__ENCODE - FIRST_OPERATION] =
      {.name = "custom filter.encode(string) string", .effect = EFFECT_MUTATES, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_CUSTOM_FILTER__HAS_SAVE - FIRST_OPERATION] =
      {.name = "custom filter.has save() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_CUSTOM_FILTER__SAVE - FIRST_OPERATION] =
      {.name = "custom filter.save() string", .effect = EFFECT_MUTATES, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_CUSTOM_FILTER__HAS_RESTORE - FIRST_OPERATION] =
      {.name = "custom filter.has restore() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_CUSTOM_FILTER__RESTORE - FIRST_OPERATION] =
      {.name = "custom filter.restore(string)", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_FILTER_DEFINITION__NAME - FIRST_OPERATION] =
      {.name = "filter definition.name() string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_FILTER_DEFINITION__DESCRIPTION - FIRST_OPERATION] =
      {.name = "filter definition.description() string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .is_method = true},
  [OP_FILTER_DEFINITION__OPTIONS - FIRST_OPERATION] =
      {.name = "filter definition.options() optional list of filter option", .effect = EFFECT_READS,
      .keep = KEEP_FOR_CALL, .is_method = true},
  [OP_FILTER_DEFINITION__CREATE - FIRST_OPERATION] =
      {.name = "filter definition.create(filter options) custom filter", .effect = EFFECT_MUTATES,
      .makes = MAKES_OWNED, .is_method = true, .links = true, .lends = true},
  [OP_PROJECT_TERMS__FILES_WITH - FIRST_OPERATION] =
      {.name = "project terms.files with(string) unsigned int", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_PROJECT_TERMS__IS_NAME - FIRST_OPERATION] =
      {.name = "project terms.is name(string) bool", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_PROJECT_TERMS__HAS_IS_MENTIONED - FIRST_OPERATION] =
      {.name = "project terms.has is mentioned() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_PROJECT_TERMS__IS_MENTIONED - FIRST_OPERATION] =
      {.name = "project terms.is mentioned(string) bool", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_PROJECT_TERMS__HAS_REFERS_TO - FIRST_OPERATION] =
      {.name = "project terms.has refers to() bool", .effect = EFFECT_READS, .is_method = true},
  [OP_PROJECT_TERMS__REFERS_TO - FIRST_OPERATION] =
      {.name = "project terms.refers to(string) bool", .effect = EFFECT_MUTATES, .is_method = true},
  [OP_PARSE_SETTING - FIRST_OPERATION] =
      {.name = "parse setting(string) optional setting line", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL},
  [OP_CONFIG_KEYS - FIRST_OPERATION] =
      {.name = "config keys() map of key summary", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL},
  [OP_LIST_DICTIONARIES - FIRST_OPERATION] =
      {.name = "list dictionaries(config) dict info list", .effect = EFFECT_READS, .keep = KEEP_FOR_PROCESS},
  [OP_LIST_MODULES - FIRST_OPERATION] =
      {.name = "list modules(config) module info list", .effect = EFFECT_READS, .keep = KEEP_FOR_PROCESS},
  [OP_FIT_REPLACEMENT - FIRST_OPERATION] =
      {.name = "fit replacement(string, string) string", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL},
  [OP_REGISTER_FILTER - FIRST_OPERATION] =
      {.name = "register filter(filter definition)", .effect = EFFECT_MUTATES, .can_fail = true,
      .links = true},
  [OP_LIST_FILTERS - FIRST_OPERATION] =
      {.name = "list filters(config) list of string pair", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .can_fail = true, .links = true},
  [OP_LIST_MODES - FIRST_OPERATION] =
      {.name = "list modes(config) list of string pair", .effect = EFFECT_READS, .keep = KEEP_FOR_CALL,
      .can_fail = true, .links = true},
  [OP_VERSION_STRING - FIRST_OPERATION] =
      {.name = "version string() string", .effect = EFFECT_READS, .keep = KEEP_FOR_PROCESS},
  [OP_RESET_CACHE - FIRST_OPERATION] = {.name = "reset cache(optional string) bool", .effect = EFFECT_SYNCS},
};

const Library library = {
  .checksum = "ba20f74f6786b29c",
  .operations = OPERATIONS,
  .operation_count = 228,
  .errors = ERRORS,
  .error_codes = ERROR_CODES,
  .error_count = 93,
  .host_error = 47,
  .usage_error = 58,
  .callback_error = 2,
  .deadline_error = 92,
  .is_side_by_side = true,
  .cancel_error = 91,
  .has_tasks = true,
};

struct AspellCensusAsOfR1 {
  /** Those of its prose, whose standing its findings depend on. */
  struct AspellListOfString prose;
  /** The names in its code. */
  struct AspellListOfString code;
};
typedef struct AspellCensusAsOfR1 AspellCensusAsOfR1;

static const Type KEY_INFO_TYPE;
static const Type STRING_PAIR_TYPE;
static const Type MISSPELLING_TYPE;
static const Type CHECKED_WORD_TYPE;
static const Type TOKEN_TYPE;
static const Type SPELL_SESSION_EVENT_TYPE;
static const Type FINDING_TYPE;
static const Type CORRECTED_TEXT_TYPE;
static const Type CORRECTION_TYPE;
static const Type CORRECTED_QUERY_TYPE;
static const Type CENSUS_TYPE;
static const Type TERM_COUNT_TYPE;
static const Type SCORED_SUGGESTION_TYPE;
static const Type CLEANED_LIST_TYPE;
static const Type FILTER_OPTION_TYPE;
static const Type SETTING_LINE_TYPE;
static const Type DICT_INFO_TYPE;
static const Type MODULE_INFO_TYPE;
static const Type CENSUS_AS_OF_R1_TYPE;

static const Type MAP_OF_SETTING_TYPE = {.kind = KIND_MAP, .size = sizeof(Map), .element = &TYPE_SETTING};
static const Type OPTIONAL_STRING_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &TYPE_STRING};
static const Type POINTER_TO_KEY_INFO_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &KEY_INFO_TYPE};
static const Type LIST_OF_DOUBLE_TYPE = {.kind = KIND_LIST, .size = sizeof(Array), .element = &TYPE_64_BITS};
static const Type POINTER_TO_MISSPELLING_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &MISSPELLING_TYPE};
static const Type OPTIONAL_MISSPELLING_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &POINTER_TO_MISSPELLING_TYPE};
static const Type VIEW_OF_ENCODED_STRING_TYPE =
    {.kind = KIND_VIEW, .size = sizeof(void *), .element = &TYPE_TEXT};
static const Type POINTER_TO_SPELL_SESSION_EVENT_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &SPELL_SESSION_EVENT_TYPE};
static const Type OPTIONAL_SPELL_SESSION_EVENT_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &POINTER_TO_SPELL_SESSION_EVENT_TYPE};
static const Type LIST_OF_FINDING_TYPE = {.kind = KIND_LIST, .size = sizeof(Array), .element = &FINDING_TYPE};
static const Type LIST_OF_CORRECTION_TYPE =
    {.kind = KIND_LIST, .size = sizeof(Array), .element = &CORRECTION_TYPE};
static const Type POINTER_TO_CORRECTED_TEXT_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &CORRECTED_TEXT_TYPE};
static const Type POINTER_TO_CORRECTED_QUERY_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &CORRECTED_QUERY_TYPE};
static const Type LIST_OF_LIST_OF_FINDING_TYPE =
    {.kind = KIND_LIST, .size = sizeof(Array), .element = &LIST_OF_FINDING_TYPE};
static const Type LIST_OF_CORRECTED_TEXT_TYPE =
    {.kind = KIND_LIST, .size = sizeof(Array), .element = &CORRECTED_TEXT_TYPE};
static const Type LIST_OF_CORRECTED_QUERY_TYPE =
    {.kind = KIND_LIST, .size = sizeof(Array), .element = &CORRECTED_QUERY_TYPE};
static const Type OPTIONAL_SKIP_REASON_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &TYPE_32_BITS};
static const Type LIST_OF_STRING_TYPE = {.kind = KIND_LIST, .size = sizeof(Array), .element = &TYPE_STRING};
static const Type OPTIONAL_LIST_OF_STRING_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &LIST_OF_STRING_TYPE};
static const Type POINTER_TO_CENSUS_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &CENSUS_TYPE};
static const Type OPTIONAL_PROJECT_TERMS_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &TYPE_OBJECT};
static const Type OPTIONAL_UNSIGNED_INT_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &TYPE_32_BITS};
static const Type POINTER_TO_FINDING_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &FINDING_TYPE};
static const Type POINTER_TO_CORRECTION_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &CORRECTION_TYPE};
static const Type OPTIONAL_CORRECTION_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &POINTER_TO_CORRECTION_TYPE};
static const Type OPTIONAL_CENSUS_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &POINTER_TO_CENSUS_TYPE};
static const Type LIST_OF_TERM_COUNT_TYPE =
    {.kind = KIND_LIST, .size = sizeof(Array), .element = &TERM_COUNT_TYPE};
static const Type LIST_OF_SCORED_SUGGESTION_TYPE =
    {.kind = KIND_LIST, .size = sizeof(Array), .element = &SCORED_SUGGESTION_TYPE};
static const Type OPTIONAL_ENCODED_STRING_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &TYPE_TEXT};
static const Type POINTER_TO_CLEANED_LIST_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &CLEANED_LIST_TYPE};
static const Type LIST_OF_FILTER_OPTION_TYPE =
    {.kind = KIND_LIST, .size = sizeof(Array), .element = &FILTER_OPTION_TYPE};
static const Type OPTIONAL_LIST_OF_FILTER_OPTION_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &LIST_OF_FILTER_OPTION_TYPE};
static const Type POINTER_TO_SETTING_LINE_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &SETTING_LINE_TYPE};
static const Type OPTIONAL_SETTING_LINE_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &POINTER_TO_SETTING_LINE_TYPE};
static const Type POINTER_TO_MODULE_INFO_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &MODULE_INFO_TYPE};
static const Type VIEW_OF_DICT_INFO_TYPE =
    {.kind = KIND_VIEW, .size = sizeof(void *), .element = &DICT_INFO_TYPE};
static const Type VIEW_OF_MODULE_INFO_TYPE =
    {.kind = KIND_VIEW, .size = sizeof(void *), .element = &MODULE_INFO_TYPE};
static const Type LIST_OF_STRING_PAIR_TYPE =
    {.kind = KIND_LIST, .size = sizeof(Array), .element = &STRING_PAIR_TYPE};
static const Type POINTER_TO_CENSUS_AS_OF_R1_TYPE =
    {.kind = KIND_POINTER, .size = sizeof(void *), .element = &CENSUS_AS_OF_R1_TYPE};
static const Type OPTIONAL_CENSUS_AS_OF_R1_TYPE =
    {.kind = KIND_OPTIONAL, .size = sizeof(void *), .element = &POINTER_TO_CENSUS_AS_OF_R1_TYPE};

static const Field KEY_INFO_FIELDS[] = {
  {offsetof(struct AspellKeyInfo, name), &TYPE_STRING},
  {offsetof(struct AspellKeyInfo, type), &TYPE_32_BITS},
  {offsetof(struct AspellKeyInfo, def), &TYPE_STRING},
  {offsetof(struct AspellKeyInfo, desc), &OPTIONAL_STRING_TYPE},
  {offsetof(struct AspellKeyInfo, flags), &TYPE_32_BITS},
  {offsetof(struct AspellKeyInfo, other_data), &TYPE_32_BITS},
  {0, NULL},
};
static const Type KEY_INFO_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellKeyInfo), .fields = KEY_INFO_FIELDS};

static const Field STRING_PAIR_FIELDS[] = {
  {offsetof(struct AspellStringPair, first), &TYPE_STRING},
  {offsetof(struct AspellStringPair, second), &TYPE_STRING},
  {0, NULL},
};
static const Type STRING_PAIR_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellStringPair), .fields = STRING_PAIR_FIELDS};

static const Field MISSPELLING_FIELDS[] = {
  {offsetof(struct AspellMisspelling, word), &TYPE_TEXT},
  {offsetof(struct AspellMisspelling, offset), &TYPE_32_BITS},
  {offsetof(struct AspellMisspelling, length), &TYPE_32_BITS},
  {offsetof(struct AspellMisspelling, line), &TYPE_32_BITS},
  {offsetof(struct AspellMisspelling, column), &TYPE_32_BITS},
  {0, NULL},
};
static const Type MISSPELLING_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellMisspelling), .fields = MISSPELLING_FIELDS};

static const Field CHECKED_WORD_FIELDS[] = {
  {offsetof(struct AspellCheckedWord, word), &TYPE_TEXT},
  {offsetof(struct AspellCheckedWord, offset), &TYPE_32_BITS},
  {offsetof(struct AspellCheckedWord, length), &TYPE_32_BITS},
  {offsetof(struct AspellCheckedWord, verdict), &TYPE_32_BITS},
  {0, NULL},
};
static const Type CHECKED_WORD_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellCheckedWord), .fields = CHECKED_WORD_FIELDS};

static const Field TOKEN_FIELDS[] = {
  {offsetof(struct AspellToken, offset), &TYPE_32_BITS},
  {offsetof(struct AspellToken, len), &TYPE_32_BITS},
  {0, NULL},
};
static const Type TOKEN_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellToken), .fields = TOKEN_FIELDS};

static const Field SPELL_SESSION_EVENT_FIELDS[] = {
  {offsetof(struct AspellSpellSessionEvent, kind), &TYPE_32_BITS},
  {offsetof(struct AspellSpellSessionEvent, word), &TYPE_TEXT},
  {offsetof(struct AspellSpellSessionEvent, offset), &TYPE_32_BITS},
  {offsetof(struct AspellSpellSessionEvent, length), &TYPE_32_BITS},
  {offsetof(struct AspellSpellSessionEvent, line), &TYPE_32_BITS},
  {offsetof(struct AspellSpellSessionEvent, column), &TYPE_32_BITS},
  {offsetof(struct AspellSpellSessionEvent, index), &TYPE_32_BITS},
  {offsetof(struct AspellSpellSessionEvent, suggestions), &VIEW_OF_ENCODED_STRING_TYPE},
  {offsetof(struct AspellSpellSessionEvent, original), &TYPE_TEXT},
  {offsetof(struct AspellSpellSessionEvent, replacement), &TYPE_TEXT},
  {offsetof(struct AspellSpellSessionEvent, percent), &TYPE_32_BITS},
  {offsetof(struct AspellSpellSessionEvent, outcome), &TYPE_32_BITS},
  {offsetof(struct AspellSpellSessionEvent, text), &TYPE_TEXT},
  {offsetof(struct AspellSpellSessionEvent, position), &TYPE_32_BITS},
  {offsetof(struct AspellSpellSessionEvent, words), &VIEW_OF_ENCODED_STRING_TYPE},
  {0, NULL},
};
static const Type SPELL_SESSION_EVENT_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellSpellSessionEvent),
    .fields = SPELL_SESSION_EVENT_FIELDS};

static const Field FINDING_FIELDS[] = {
  {offsetof(struct AspellFinding, kind), &TYPE_32_BITS},
  {offsetof(struct AspellFinding, word), &TYPE_TEXT},
  {offsetof(struct AspellFinding, offset), &TYPE_32_BITS},
  {offsetof(struct AspellFinding, length), &TYPE_32_BITS},
  {offsetof(struct AspellFinding, line), &TYPE_32_BITS},
  {offsetof(struct AspellFinding, column), &TYPE_32_BITS},
  {0, NULL},
};
static const Type FINDING_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellFinding), .fields = FINDING_FIELDS};

static const Field CORRECTION_FIELDS[] = {
  {offsetof(struct AspellCorrection, word), &TYPE_TEXT},
  {offsetof(struct AspellCorrection, offset), &TYPE_32_BITS},
  {offsetof(struct AspellCorrection, length), &TYPE_32_BITS},
  {offsetof(struct AspellCorrection, text), &TYPE_TEXT},
  {0, NULL},
};
static const Type CORRECTION_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellCorrection), .fields = CORRECTION_FIELDS};

static const Field CORRECTED_TEXT_FIELDS[] = {
  {offsetof(struct AspellCorrectedText, text), &TYPE_TEXT},
  {offsetof(struct AspellCorrectedText, corrections), &LIST_OF_CORRECTION_TYPE},
  {0, NULL},
};
static const Type CORRECTED_TEXT_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellCorrectedText), .fields = CORRECTED_TEXT_FIELDS};

static const Field CORRECTED_QUERY_FIELDS[] = {
  {offsetof(struct AspellCorrectedQuery, text), &TYPE_TEXT},
  {offsetof(struct AspellCorrectedQuery, confidence), &TYPE_64_BITS},
  {0, NULL},
};
static const Type CORRECTED_QUERY_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellCorrectedQuery), .fields = CORRECTED_QUERY_FIELDS};

static const Field CENSUS_FIELDS[] = {
  {offsetof(struct AspellCensus, prose), &LIST_OF_STRING_TYPE},
  {offsetof(struct AspellCensus, code), &LIST_OF_STRING_TYPE},
  {offsetof(struct AspellCensus, mentions), &OPTIONAL_LIST_OF_STRING_TYPE},
  {0, NULL},
};
static const Type CENSUS_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellCensus), .fields = CENSUS_FIELDS};

static const Field TERM_COUNT_FIELDS[] = {
  {offsetof(struct AspellTermCount, term), &TYPE_STRING},
  {offsetof(struct AspellTermCount, files), &TYPE_32_BITS},
  {offsetof(struct AspellTermCount, is_name), &TYPE_BOOL},
  {offsetof(struct AspellTermCount, is_mentioned), &TYPE_BOOL},
  {0, NULL},
};
static const Type TERM_COUNT_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellTermCount), .fields = TERM_COUNT_FIELDS};

static const Field SCORED_SUGGESTION_FIELDS[] = {
  {offsetof(struct AspellScoredSuggestion, word), &TYPE_TEXT},
  {offsetof(struct AspellScoredSuggestion, probability), &TYPE_64_BITS},
  {0, NULL},
};
static const Type SCORED_SUGGESTION_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellScoredSuggestion), .fields = SCORED_SUGGESTION_FIELDS};

static const Field CLEANED_LIST_FIELDS[] = {
  {offsetof(struct AspellCleanedList, entries), &LIST_OF_STRING_TYPE},
  {offsetof(struct AspellCleanedList, warnings), &LIST_OF_STRING_TYPE},
  {0, NULL},
};
static const Type CLEANED_LIST_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellCleanedList), .fields = CLEANED_LIST_FIELDS};

static const Field FILTER_OPTION_FIELDS[] = {
  {offsetof(struct AspellFilterOption, name), &TYPE_STRING},
  {offsetof(struct AspellFilterOption, type), &TYPE_32_BITS},
  {offsetof(struct AspellFilterOption, description), &TYPE_STRING},
  {offsetof(struct AspellFilterOption, defaults), &OPTIONAL_LIST_OF_STRING_TYPE},
  {0, NULL},
};
static const Type FILTER_OPTION_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellFilterOption), .fields = FILTER_OPTION_FIELDS};

static const Field SETTING_LINE_FIELDS[] = {
  {offsetof(struct AspellSettingLine, name), &TYPE_STRING},
  {offsetof(struct AspellSettingLine, value), &TYPE_STRING},
  {offsetof(struct AspellSettingLine, raw), &TYPE_STRING},
  {0, NULL},
};
static const Type SETTING_LINE_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellSettingLine), .fields = SETTING_LINE_FIELDS};

static void *collect_string_list(Reader *in) {
  struct AspellStringList *container = new_aspell_string_list();
  List *items = take_owned_list(in, &TYPE_STRING);
  for (const char *item; (item = list_next(items));) aspell_string_list_add(container, item);
  list_delete(items);
  return container;
}
static const Type STRING_LIST_TYPE =
    {.kind = KIND_CONTAINER, .size = sizeof(void *), .collect = collect_string_list};

static const Field MODULE_INFO_FIELDS[] = {
  {offsetof(struct AspellModuleInfo, name), &TYPE_STRING},
  {offsetof(struct AspellModuleInfo, order_num), &TYPE_64_BITS},
  {offsetof(struct AspellModuleInfo, lib_dir), &OPTIONAL_STRING_TYPE},
  {offsetof(struct AspellModuleInfo, dict_dirs), &STRING_LIST_TYPE},
  {offsetof(struct AspellModuleInfo, dict_exts), &STRING_LIST_TYPE},
  {0, NULL},
};
static const Type MODULE_INFO_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellModuleInfo), .fields = MODULE_INFO_FIELDS};

static const Field DICT_INFO_FIELDS[] = {
  {offsetof(struct AspellDictInfo, name), &TYPE_STRING},
  {offsetof(struct AspellDictInfo, code), &TYPE_STRING},
  {offsetof(struct AspellDictInfo, jargon), &TYPE_STRING},
  {offsetof(struct AspellDictInfo, size), &TYPE_32_BITS},
  {offsetof(struct AspellDictInfo, size_str), &TYPE_STRING},
  {offsetof(struct AspellDictInfo, module), &POINTER_TO_MODULE_INFO_TYPE},
  {0, NULL},
};
static const Type DICT_INFO_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellDictInfo), .fields = DICT_INFO_FIELDS};

static const Field CENSUS_AS_OF_R1_FIELDS[] = {
  {offsetof(struct AspellCensusAsOfR1, prose), &LIST_OF_STRING_TYPE},
  {offsetof(struct AspellCensusAsOfR1, code), &LIST_OF_STRING_TYPE},
  {0, NULL},
};
static const Type CENSUS_AS_OF_R1_TYPE =
    {.kind = KIND_STRUCT, .size = sizeof(struct AspellCensusAsOfR1), .fields = CENSUS_AS_OF_R1_FIELDS};

int aspell_error_is_a(const struct AspellError * ths, const struct AspellErrorInfo * e) {
  const struct AspellErrorInfo * kind = ths ? ths->err : NULL;
  while (kind && kind != e) kind = kind->isa;
  return kind != NULL;
}

unsigned int aspell_error_number(const struct AspellCanHaveError * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_error_message(const struct AspellCanHaveError * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_error(const struct AspellCanHaveError * ths) {
  return object_error(ths);
}

void delete_aspell_can_have_error(struct AspellCanHaveError * ths) {
  object_delete(ths);
}

const struct AspellError * aspell_last_error(void) {
  return object_error(thread_object_if_any);
}

void * aspell_retain(void * object) {
  return object_retain(object);
}

void aspell_set_deadline(double seconds) {
  deadline_set(seconds);
}

void aspell_clear_deadline(void) {
  deadline_clear();
}

void aspell_fail(const struct AspellErrorInfo * kind, const char * message) {
  callback_fail(kind, message);
}

void aspell_async_call_cancel(struct AspellAsyncCall * ths) {
  task_cancel(ths);
}

void delete_aspell_async_call(struct AspellAsyncCall * ths) {
  task_delete(ths);
}

struct AspellKeyInfoEnumeration * aspell_key_info_enumeration_clone(
    const struct AspellKeyInfoEnumeration * ths) {
  return list_clone(ths);
}

void aspell_key_info_enumeration_assign(struct AspellKeyInfoEnumeration * ths,
    const struct AspellKeyInfoEnumeration * other) {
  list_assign(ths, other);
}

int aspell_key_info_enumeration_at_end(const struct AspellKeyInfoEnumeration * ths) {
  return list_at_end(ths);
}

const struct AspellKeyInfo * aspell_key_info_enumeration_next(struct AspellKeyInfoEnumeration * ths) {
  return list_next(ths);
}

void delete_aspell_key_info_enumeration(struct AspellKeyInfoEnumeration * ths) {
  list_delete(ths);
}

struct AspellConfig * new_aspell_config(void) {
  Call call;
  call_begin(&call, OP_CONFIG__CREATE);
  call_run(&call);
  struct AspellConfig * result = (void *)call.made;
  call_end(&call);
  return result;
}

struct AspellConfig * aspell_config_clone(const struct AspellConfig * ths) {
  Call call;
  call_begin(&call, OP_CONFIG__CLONE);
  call_object(&call, ths);
  call_run(&call);
  struct AspellConfig * result = (void *)call.made;
  call_end(&call);
  return result;
}

void aspell_config_assign(struct AspellConfig * ths, const struct AspellConfig * other) {
  Call call;
  call_begin(&call, OP_CONFIG__ASSIGN);
  call_object(&call, ths);
  call_object(&call, other);
  call_run(&call);
  call_end(&call);
}

unsigned int aspell_config_error_number(const struct AspellConfig * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_config_error_message(const struct AspellConfig * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_config_error(const struct AspellConfig * ths) {
  return object_error(ths);
}

int aspell_config_replace(struct AspellConfig * ths, const char * key, const char * value) {
  Call call;
  call_begin(&call, OP_CONFIG__REPLACE);
  call_object(&call, ths);
  put_string(&call.out, key);
  put_string(&call.out, value);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_config_apply(struct AspellConfig * ths, struct AspellMapOfSetting options) {
  Call call;
  call_begin(&call, OP_CONFIG__APPLY);
  call_object(&call, ths);
  put_from(&call, &MAP_OF_SETTING_TYPE, &options);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_config_remove(struct AspellConfig * ths, const char * key) {
  Call call;
  call_begin(&call, OP_CONFIG__REMOVE);
  call_object(&call, ths);
  put_string(&call.out, key);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_config_have(const struct AspellConfig * ths, const char * key) {
  Call call;
  call_begin(&call, OP_CONFIG__HAVE);
  call_object(&call, ths);
  put_string(&call.out, key);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

const char * aspell_config_retrieve(struct AspellConfig * ths, const char * key) {
  Call call;
  call_begin(&call, OP_CONFIG__RETRIEVE);
  call_object(&call, ths);
  put_string(&call.out, key);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

int aspell_config_retrieve_bool(struct AspellConfig * ths, const char * key) {
  Call call;
  call_begin(&call, OP_CONFIG__RETRIEVE_BOOL);
  call_object(&call, ths);
  put_string(&call.out, key);
  int result = call_run(&call) ? take_bool(&call.in) : -1;
  call_end(&call);
  return result;
}

int aspell_config_retrieve_int(struct AspellConfig * ths, const char * key) {
  Call call;
  call_begin(&call, OP_CONFIG__RETRIEVE_INT);
  call_object(&call, ths);
  put_string(&call.out, key);
  int result = call_run(&call) ? take_int(&call.in) : -1;
  call_end(&call);
  return result;
}

int aspell_config_retrieve_list(struct AspellConfig * ths, const char * key,
    struct AspellMutableContainer * container) {
  Call call;
  call_begin(&call, OP_CONFIG__RETRIEVE_LIST);
  call_object(&call, ths);
  put_string(&call.out, key);
  int result = call_run(&call);
  if (result) {
    deadline_suspend();
    List *items = take_owned_list(&call.in, &TYPE_STRING);
    for (const char *item; (item = list_next(items));) aspell_mutable_container_add(container, item);
    list_delete(items);
    deadline_resume();
  }
  call_end(&call);
  return result;
}

const char * aspell_config_get_default(struct AspellConfig * ths, const char * key) {
  Call call;
  call_begin(&call, OP_CONFIG__GET_DEFAULT);
  call_object(&call, ths);
  put_string(&call.out, key);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const struct AspellKeyInfo * aspell_config_keyinfo(struct AspellConfig * ths, const char * key) {
  Call call;
  call_begin(&call, OP_CONFIG__KEY_INFO);
  call_object(&call, ths);
  put_string(&call.out, key);
  const struct AspellKeyInfo * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_KEY_INFO_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellKeyInfoEnumeration * aspell_config_possible_elements(struct AspellConfig * ths,
    int include_extra) {
  Call call;
  call_begin(&call, OP_CONFIG__POSSIBLE_ELEMENTS);
  call_object(&call, ths);
  put_bool(&call.out, include_extra);
  struct AspellKeyInfoEnumeration * result = call_run(&call) ? take_owned_list(&call.in, &KEY_INFO_TYPE)
      : NULL;
  call_end(&call);
  return result;
}

struct AspellStringPairEnumeration * aspell_config_elements(struct AspellConfig * ths) {
  Call call;
  call_begin(&call, OP_CONFIG__ELEMENTS);
  call_object(&call, ths);
  struct AspellStringPairEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &STRING_PAIR_TYPE) : NULL;
  call_end(&call);
  return result;
}

void aspell_config_set_extra(struct AspellConfig * ths, const struct AspellKeyInfo * keys_begin,
    const struct AspellKeyInfo * keys_end) {
  Call call;
  call_begin(&call, OP_CONFIG__SET_EXTRA);
  call_object(&call, ths);
  put_range(&call, &KEY_INFO_TYPE, keys_begin, keys_end);
  call_run(&call);
  call_end(&call);
}

int aspell_config_read_settings(struct AspellConfig * ths) {
  Call call;
  call_begin(&call, OP_CONFIG__READ_SETTINGS);
  call_object(&call, ths);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_config_read_file(struct AspellConfig * ths, const char * path) {
  Call call;
  call_begin(&call, OP_CONFIG__READ_FILE);
  call_object(&call, ths);
  put_string(&call.out, path);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

struct AspellStringEnumeration * aspell_config_warnings(struct AspellConfig * ths) {
  Call call;
  call_begin(&call, OP_CONFIG__WARNINGS);
  call_object(&call, ths);
  struct AspellStringEnumeration * result = call_run(&call) ? take_owned_list(&call.in, &TYPE_TEXT) : NULL;
  call_end(&call);
  return result;
}

struct AspellConfig * to_aspell_config(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_config(struct AspellConfig * ths) {
  object_delete(ths);
}

int aspell_mutable_container_add(struct AspellMutableContainer * ths, const char * to_add) {
  Call call;
  call_begin(&call, OP_MUTABLE_CONTAINER__ADD);
  call_object(&call, ths);
  put_string(&call.out, to_add);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_mutable_container_remove(struct AspellMutableContainer * ths, const char * to_rem) {
  Call call;
  call_begin(&call, OP_MUTABLE_CONTAINER__REMOVE);
  call_object(&call, ths);
  put_string(&call.out, to_rem);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_mutable_container_contains(const struct AspellMutableContainer * ths, const char * item_) {
  Call call;
  call_begin(&call, OP_MUTABLE_CONTAINER__CONTAINS);
  call_object(&call, ths);
  put_string(&call.out, item_);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

void aspell_mutable_container_clear(struct AspellMutableContainer * ths) {
  Call call;
  call_begin(&call, OP_MUTABLE_CONTAINER__CLEAR);
  call_object(&call, ths);
  call_run(&call);
  call_end(&call);
}

struct AspellMutableContainer * aspell_mutable_container_to_mutable_container(
    struct AspellMutableContainer * ths) {
  return (void *)ths;
}

struct AspellStringList * new_aspell_string_list(void) {
  Call call;
  call_begin(&call, OP_STRING_LIST__CREATE);
  call_run(&call);
  struct AspellStringList * result = (void *)call.made;
  call_end(&call);
  return result;
}

int aspell_string_list_empty(const struct AspellStringList * ths) {
  Call call;
  call_begin(&call, OP_STRING_LIST__EMPTY);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

unsigned int aspell_string_list_size(const struct AspellStringList * ths) {
  Call call;
  call_begin(&call, OP_STRING_LIST__SIZE);
  call_object(&call, ths);
  unsigned int result = call_run(&call) ? take_unsigned(&call.in) : 0;
  call_end(&call);
  return result;
}

struct AspellStringEnumeration * aspell_string_list_elements(const struct AspellStringList * ths) {
  Call call;
  call_begin(&call, OP_STRING_LIST__ELEMENTS);
  call_object(&call, ths);
  struct AspellStringEnumeration * result = call_run(&call) ? take_owned_list(&call.in, &TYPE_TEXT) : NULL;
  call_end(&call);
  return result;
}

int aspell_string_list_add(struct AspellStringList * ths, const char * to_add) {
  Call call;
  call_begin(&call, OP_STRING_LIST__ADD);
  call_object(&call, ths);
  put_string(&call.out, to_add);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_string_list_remove(struct AspellStringList * ths, const char * to_rem) {
  Call call;
  call_begin(&call, OP_STRING_LIST__REMOVE);
  call_object(&call, ths);
  put_string(&call.out, to_rem);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_string_list_contains(const struct AspellStringList * ths, const char * item_) {
  Call call;
  call_begin(&call, OP_STRING_LIST__CONTAINS);
  call_object(&call, ths);
  put_string(&call.out, item_);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

void aspell_string_list_clear(struct AspellStringList * ths) {
  Call call;
  call_begin(&call, OP_STRING_LIST__CLEAR);
  call_object(&call, ths);
  call_run(&call);
  call_end(&call);
}

struct AspellMutableContainer * aspell_string_list_to_mutable_container(struct AspellStringList * ths) {
  return (void *)ths;
}

struct AspellStringList * aspell_string_list_clone(const struct AspellStringList * ths) {
  Call call;
  call_begin(&call, OP_STRING_LIST__CLONE);
  call_object(&call, ths);
  call_run(&call);
  struct AspellStringList * result = (void *)call.made;
  call_end(&call);
  return result;
}

void aspell_string_list_assign(struct AspellStringList * ths, const struct AspellStringList * other) {
  Call call;
  call_begin(&call, OP_STRING_LIST__ASSIGN);
  call_object(&call, ths);
  call_object(&call, other);
  call_run(&call);
  call_end(&call);
}

void delete_aspell_string_list(struct AspellStringList * ths) {
  object_delete(ths);
}

struct AspellStringMap * new_aspell_string_map(void) {
  Call call;
  call_begin(&call, OP_STRING_MAP__CREATE);
  call_run(&call);
  struct AspellStringMap * result = (void *)call.made;
  call_end(&call);
  return result;
}

int aspell_string_map_empty(const struct AspellStringMap * ths) {
  Call call;
  call_begin(&call, OP_STRING_MAP__EMPTY);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

unsigned int aspell_string_map_size(const struct AspellStringMap * ths) {
  Call call;
  call_begin(&call, OP_STRING_MAP__SIZE);
  call_object(&call, ths);
  unsigned int result = call_run(&call) ? take_unsigned(&call.in) : 0;
  call_end(&call);
  return result;
}

struct AspellStringPairEnumeration * aspell_string_map_elements(const struct AspellStringMap * ths) {
  Call call;
  call_begin(&call, OP_STRING_MAP__ELEMENTS);
  call_object(&call, ths);
  struct AspellStringPairEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &STRING_PAIR_TYPE) : NULL;
  call_end(&call);
  return result;
}

int aspell_string_map_add(struct AspellStringMap * ths, const char * to_add) {
  Call call;
  call_begin(&call, OP_STRING_MAP__ADD);
  call_object(&call, ths);
  put_string(&call.out, to_add);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_string_map_remove(struct AspellStringMap * ths, const char * to_rem) {
  Call call;
  call_begin(&call, OP_STRING_MAP__REMOVE);
  call_object(&call, ths);
  put_string(&call.out, to_rem);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_string_map_contains(const struct AspellStringMap * ths, const char * item_) {
  Call call;
  call_begin(&call, OP_STRING_MAP__CONTAINS);
  call_object(&call, ths);
  put_string(&call.out, item_);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

void aspell_string_map_clear(struct AspellStringMap * ths) {
  Call call;
  call_begin(&call, OP_STRING_MAP__CLEAR);
  call_object(&call, ths);
  call_run(&call);
  call_end(&call);
}

struct AspellMutableContainer * aspell_string_map_to_mutable_container(struct AspellStringMap * ths) {
  return (void *)ths;
}

struct AspellStringMap * aspell_string_map_clone(const struct AspellStringMap * ths) {
  Call call;
  call_begin(&call, OP_STRING_MAP__CLONE);
  call_object(&call, ths);
  call_run(&call);
  struct AspellStringMap * result = (void *)call.made;
  call_end(&call);
  return result;
}

void aspell_string_map_assign(struct AspellStringMap * ths, const struct AspellStringMap * other) {
  Call call;
  call_begin(&call, OP_STRING_MAP__ASSIGN);
  call_object(&call, ths);
  call_object(&call, other);
  call_run(&call);
  call_end(&call);
}

int aspell_string_map_insert(struct AspellStringMap * ths, const char * key, const char * value) {
  Call call;
  call_begin(&call, OP_STRING_MAP__INSERT);
  call_object(&call, ths);
  put_string(&call.out, key);
  put_string(&call.out, value);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_string_map_replace(struct AspellStringMap * ths, const char * key, const char * value) {
  Call call;
  call_begin(&call, OP_STRING_MAP__REPLACE);
  call_object(&call, ths);
  put_string(&call.out, key);
  put_string(&call.out, value);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

const char * aspell_string_map_lookup(const struct AspellStringMap * ths, const char * key) {
  Call call;
  call_begin(&call, OP_STRING_MAP__LOOKUP);
  call_object(&call, ths);
  put_string(&call.out, key);
  const char * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

void delete_aspell_string_map(struct AspellStringMap * ths) {
  object_delete(ths);
}

int aspell_word_list_empty(const struct AspellWordList * ths) {
  return list_size(ths) == 0;
}

unsigned int aspell_word_list_size(const struct AspellWordList * ths) {
  return list_size(ths);
}

struct AspellStringEnumeration * aspell_word_list_elements(const struct AspellWordList * ths) {
  return list_elements(ths);
}

struct AspellStringEnumeration * aspell_string_enumeration_clone(const struct AspellStringEnumeration * ths) {
  return list_clone(ths);
}

void aspell_string_enumeration_assign(struct AspellStringEnumeration * ths,
    const struct AspellStringEnumeration * other) {
  list_assign(ths, other);
}

int aspell_string_enumeration_at_end(const struct AspellStringEnumeration * ths) {
  return list_at_end(ths);
}

const char * aspell_string_enumeration_next(struct AspellStringEnumeration * ths) {
  return list_next(ths);
}

const void * aspell_string_enumeration_next_wide(struct AspellStringEnumeration * ths, int type_width) {
  /* Every string ends in a zero of the widest kind. */
  (void)type_width;
  return aspell_string_enumeration_next(ths);
}

void delete_aspell_string_enumeration(struct AspellStringEnumeration * ths) {
  list_delete(ths);
}

struct AspellStringPairEnumeration * aspell_string_pair_enumeration_clone(
    const struct AspellStringPairEnumeration * ths) {
  return list_clone(ths);
}

void aspell_string_pair_enumeration_assign(struct AspellStringPairEnumeration * ths,
    const struct AspellStringPairEnumeration * other) {
  list_assign(ths, other);
}

int aspell_string_pair_enumeration_at_end(const struct AspellStringPairEnumeration * ths) {
  return list_at_end(ths);
}

struct AspellStringPair aspell_string_pair_enumeration_next(struct AspellStringPairEnumeration * ths) {
  return list_at_end(ths) ? (struct AspellStringPair){"", ""}
      : *(const struct AspellStringPair *)list_next(ths);
}

void delete_aspell_string_pair_enumeration(struct AspellStringPairEnumeration * ths) {
  list_delete(ths);
}

int aspell_module_info_list_empty(const struct AspellModuleInfoList * ths) {
  return list_size(ths) == 0;
}

unsigned int aspell_module_info_list_size(const struct AspellModuleInfoList * ths) {
  return list_size(ths);
}

struct AspellModuleInfoEnumeration * aspell_module_info_list_elements(
    const struct AspellModuleInfoList * ths) {
  return list_elements(ths);
}

struct AspellModuleInfoEnumeration * aspell_module_info_enumeration_clone(
    const struct AspellModuleInfoEnumeration * ths) {
  return list_clone(ths);
}

void aspell_module_info_enumeration_assign(struct AspellModuleInfoEnumeration * ths,
    const struct AspellModuleInfoEnumeration * other) {
  list_assign(ths, other);
}

int aspell_module_info_enumeration_at_end(const struct AspellModuleInfoEnumeration * ths) {
  return list_at_end(ths);
}

const struct AspellModuleInfo * aspell_module_info_enumeration_next(
    struct AspellModuleInfoEnumeration * ths) {
  return list_next(ths);
}

void delete_aspell_module_info_enumeration(struct AspellModuleInfoEnumeration * ths) {
  list_delete(ths);
}

int aspell_dict_info_list_empty(const struct AspellDictInfoList * ths) {
  return list_size(ths) == 0;
}

unsigned int aspell_dict_info_list_size(const struct AspellDictInfoList * ths) {
  return list_size(ths);
}

struct AspellDictInfoEnumeration * aspell_dict_info_list_elements(const struct AspellDictInfoList * ths) {
  return list_elements(ths);
}

struct AspellDictInfoEnumeration * aspell_dict_info_enumeration_clone(
    const struct AspellDictInfoEnumeration * ths) {
  return list_clone(ths);
}

void aspell_dict_info_enumeration_assign(struct AspellDictInfoEnumeration * ths,
    const struct AspellDictInfoEnumeration * other) {
  list_assign(ths, other);
}

int aspell_dict_info_enumeration_at_end(const struct AspellDictInfoEnumeration * ths) {
  return list_at_end(ths);
}

const struct AspellDictInfo * aspell_dict_info_enumeration_next(struct AspellDictInfoEnumeration * ths) {
  return list_next(ths);
}

void delete_aspell_dict_info_enumeration(struct AspellDictInfoEnumeration * ths) {
  list_delete(ths);
}

struct AspellMisspellingEnumeration * aspell_misspelling_enumeration_clone(
    const struct AspellMisspellingEnumeration * ths) {
  return list_clone(ths);
}

void aspell_misspelling_enumeration_assign(struct AspellMisspellingEnumeration * ths,
    const struct AspellMisspellingEnumeration * other) {
  list_assign(ths, other);
}

int aspell_misspelling_enumeration_at_end(const struct AspellMisspellingEnumeration * ths) {
  return list_at_end(ths);
}

const struct AspellMisspelling * aspell_misspelling_enumeration_next(
    struct AspellMisspellingEnumeration * ths) {
  return list_next(ths);
}

void delete_aspell_misspelling_enumeration(struct AspellMisspellingEnumeration * ths) {
  list_delete(ths);
}

struct AspellCheckedWordEnumeration * aspell_checked_word_enumeration_clone(
    const struct AspellCheckedWordEnumeration * ths) {
  return list_clone(ths);
}

void aspell_checked_word_enumeration_assign(struct AspellCheckedWordEnumeration * ths,
    const struct AspellCheckedWordEnumeration * other) {
  list_assign(ths, other);
}

int aspell_checked_word_enumeration_at_end(const struct AspellCheckedWordEnumeration * ths) {
  return list_at_end(ths);
}

const struct AspellCheckedWord * aspell_checked_word_enumeration_next(
    struct AspellCheckedWordEnumeration * ths) {
  return list_next(ths);
}

void delete_aspell_checked_word_enumeration(struct AspellCheckedWordEnumeration * ths) {
  list_delete(ths);
}

unsigned int aspell_filter_error_number(const struct AspellFilter * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_filter_error_message(const struct AspellFilter * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_filter_error(const struct AspellFilter * ths) {
  return object_error(ths);
}

struct AspellFilter * to_aspell_filter(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_filter(struct AspellFilter * ths) {
  object_delete(ths);
}

struct AspellCanHaveError * new_aspell_document_checker(struct AspellSpeller * speller) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__CREATE);
  call_object(&call, speller);
  struct AspellCanHaveError * result = call_outcome(&call);
  call_end(&call);
  return result;
}

struct AspellCanHaveError * new_aspell_document_checker_for_file(struct AspellSpeller * speller,
    const char * path, const char * start) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__FOR_FILE);
  call_object(&call, speller);
  put_string(&call.out, path);
  put_string(&call.out, start);
  struct AspellCanHaveError * result = call_outcome(&call);
  call_end(&call);
  return result;
}

unsigned int aspell_document_checker_error_number(const struct AspellDocumentChecker * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_document_checker_error_message(const struct AspellDocumentChecker * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_document_checker_error(const struct AspellDocumentChecker * ths) {
  return object_error(ths);
}

struct AspellMisspellingEnumeration * aspell_document_checker_check(struct AspellDocumentChecker * ths,
    const char * text, int text_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__CHECK);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  struct AspellMisspellingEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &MISSPELLING_TYPE) : NULL;
  call_end(&call);
  return result;
}

struct AspellMisspellingEnumeration * aspell_document_checker_check_wide(
    struct AspellDocumentChecker * ths, const void * text, int text_size, int text_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__CHECK);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  struct AspellMisspellingEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &MISSPELLING_TYPE) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_list(struct AspellDocumentChecker * ths, const char * text,
    int text_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__LIST);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_list_wide(struct AspellDocumentChecker * ths, const void * text,
    int text_size, int text_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__LIST);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

struct AspellBytes aspell_document_checker_list_utf8(struct AspellDocumentChecker * ths, const void * text,
    size_t text_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__LIST_UTF8);
  call_object(&call, ths);
  put_bytes(&call.out, text, text ? text_size : 0);
  struct AspellBytes result = {0};
  if (call_run(&call)) take_into(&call.in, &TYPE_BYTES, &result);
  call_end(&call);
  return result;
}

struct AspellCheckedWordEnumeration * aspell_document_checker_check_words(
    struct AspellDocumentChecker * ths, const char * text, int text_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__CHECK_WORDS);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  struct AspellCheckedWordEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &CHECKED_WORD_TYPE) : NULL;
  call_end(&call);
  return result;
}

struct AspellCheckedWordEnumeration * aspell_document_checker_check_words_wide(
    struct AspellDocumentChecker * ths, const void * text, int text_size, int text_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__CHECK_WORDS);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  struct AspellCheckedWordEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &CHECKED_WORD_TYPE) : NULL;
  call_end(&call);
  return result;
}

void aspell_document_checker_reset(struct AspellDocumentChecker * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__RESET);
  call_object(&call, ths);
  call_run(&call);
  call_end(&call);
}

const char * aspell_document_checker_mode(struct AspellDocumentChecker * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__MODE);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_encode(struct AspellDocumentChecker * ths, const char * word,
    int word_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__ENCODE);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_encode_wide(struct AspellDocumentChecker * ths, const void * word,
    int word_size, int word_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__ENCODE);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_encode_at(struct AspellDocumentChecker * ths, const char * word,
    int word_size, unsigned int offset) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__ENCODE_AT);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  put_unsigned(&call.out, offset);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_encode_at_wide(struct AspellDocumentChecker * ths, const void * word,
    int word_size, int word_type_width, unsigned int offset) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__ENCODE_AT);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  put_unsigned(&call.out, offset);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_filtered(struct AspellDocumentChecker * ths, const char * text,
    int text_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__FILTERED);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_filtered_wide(struct AspellDocumentChecker * ths, const void * text,
    int text_size, int text_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__FILTERED);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

void aspell_document_checker_process(struct AspellDocumentChecker * ths, const char * str, int str_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__PROCESS);
  call_object(&call, ths);
  call_text(&call, str, str_size, WIDTH_UNSTATED);
  call_run(&call);
  call_end(&call);
}

void aspell_document_checker_process_wide(struct AspellDocumentChecker * ths, const void * str,
    int str_size, int str_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__PROCESS);
  call_object(&call, ths);
  call_text(&call, str, str_size, str_type_width);
  call_run(&call);
  call_end(&call);
}

struct AspellToken aspell_document_checker_next_misspelling(struct AspellDocumentChecker * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__NEXT_MISSPELLING);
  call_object(&call, ths);
  struct AspellToken result = {0, 0};
  if (call_run(&call) && take_bool(&call.in)) take_into(&call.in, &TOKEN_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellToken aspell_document_checker_next_misspelling_adj(struct AspellDocumentChecker * ths,
    int type_width) {
  struct AspellToken result = aspell_document_checker_next_misspelling(ths);
  if (type_width > 0) result.offset /= (unsigned int)type_width;
  if (type_width > 0) result.len /= (unsigned int)type_width;
  return result;
}

struct AspellFilter * aspell_document_checker_filter(struct AspellDocumentChecker * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__FILTER);
  call_object(&call, ths);
  call_run(&call);
  struct AspellFilter * result = (void *)call.made;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_text(struct AspellDocumentChecker * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__TEXT);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_encoding(struct AspellDocumentChecker * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_checker_fallback_encoding(struct AspellDocumentChecker * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CHECKER__FALLBACK_ENCODING);
  call_object(&call, ths);
  const char * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellDocumentChecker * to_aspell_document_checker(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_document_checker(struct AspellDocumentChecker * ths) {
  object_delete(ths);
}

struct AspellCanHaveError * new_aspell_stream_checker(struct AspellSpeller * speller) {
  Call call;
  call_begin(&call, OP_STREAM_CHECKER__CREATE);
  call_object(&call, speller);
  struct AspellCanHaveError * result = call_outcome(&call);
  call_end(&call);
  return result;
}

struct AspellCanHaveError * new_aspell_stream_checker_for_file(struct AspellSpeller * speller,
    const char * path, const char * start) {
  Call call;
  call_begin(&call, OP_STREAM_CHECKER__FOR_FILE);
  call_object(&call, speller);
  put_string(&call.out, path);
  put_string(&call.out, start);
  struct AspellCanHaveError * result = call_outcome(&call);
  call_end(&call);
  return result;
}

struct AspellMisspellingEnumeration * aspell_stream_checker_write(struct AspellStreamChecker * ths,
    const char * text) {
  Call call;
  call_begin(&call, OP_STREAM_CHECKER__WRITE);
  call_object(&call, ths);
  put_string(&call.out, text);
  struct AspellMisspellingEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &MISSPELLING_TYPE) : NULL;
  call_end(&call);
  return result;
}

struct AspellMisspellingEnumeration * aspell_stream_checker_write_bytes(struct AspellStreamChecker * ths,
    const void * chunk, size_t chunk_size) {
  Call call;
  call_begin(&call, OP_STREAM_CHECKER__WRITE_BYTES);
  call_object(&call, ths);
  put_bytes(&call.out, chunk, chunk ? chunk_size : 0);
  struct AspellMisspellingEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &MISSPELLING_TYPE) : NULL;
  call_end(&call);
  return result;
}

struct AspellMisspellingEnumeration * aspell_stream_checker_end(struct AspellStreamChecker * ths) {
  Call call;
  call_begin(&call, OP_STREAM_CHECKER__END);
  call_object(&call, ths);
  struct AspellMisspellingEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &MISSPELLING_TYPE) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_stream_checker_text(struct AspellStreamChecker * ths) {
  Call call;
  call_begin(&call, OP_STREAM_CHECKER__TEXT);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

struct AspellListOfDouble aspell_stream_checker_text_start(struct AspellStreamChecker * ths) {
  Call call;
  call_begin(&call, OP_STREAM_CHECKER__TEXT_START);
  call_object(&call, ths);
  struct AspellListOfDouble result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_DOUBLE_TYPE, &result);
  call_end(&call);
  return result;
}

unsigned int aspell_stream_checker_error_number(const struct AspellStreamChecker * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_stream_checker_error_message(const struct AspellStreamChecker * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_stream_checker_error(const struct AspellStreamChecker * ths) {
  return object_error(ths);
}

struct AspellStreamChecker * to_aspell_stream_checker(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_stream_checker(struct AspellStreamChecker * ths) {
  object_delete(ths);
}

struct AspellDocumentCursor * new_aspell_document_cursor(struct AspellSpeller * speller) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__CREATE);
  call_object(&call, speller);
  call_run(&call);
  struct AspellDocumentCursor * result = (void *)call.made;
  call_end(&call);
  return result;
}

struct AspellCanHaveError * new_aspell_document_cursor_for_file(struct AspellSpeller * speller,
    const char * path, const char * start) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__FOR_FILE);
  call_object(&call, speller);
  put_string(&call.out, path);
  put_string(&call.out, start);
  struct AspellCanHaveError * result = call_outcome(&call);
  call_end(&call);
  return result;
}

unsigned int aspell_document_cursor_error_number(const struct AspellDocumentCursor * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_document_cursor_error_message(const struct AspellDocumentCursor * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_document_cursor_error(const struct AspellDocumentCursor * ths) {
  return object_error(ths);
}

int aspell_document_cursor_set_text(struct AspellDocumentCursor * ths, const char * text, int text_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__SET_TEXT);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_document_cursor_set_text_wide(struct AspellDocumentCursor * ths, const void * text,
    int text_size, int text_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__SET_TEXT);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_document_cursor_edit(struct AspellDocumentCursor * ths, unsigned int offset,
    unsigned int length, const char * text, int text_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__EDIT);
  call_object(&call, ths);
  put_unsigned(&call.out, offset);
  put_unsigned(&call.out, length);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_document_cursor_edit_wide(struct AspellDocumentCursor * ths, unsigned int offset,
    unsigned int length, const void * text, int text_size, int text_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__EDIT);
  call_object(&call, ths);
  put_unsigned(&call.out, offset);
  put_unsigned(&call.out, length);
  call_text(&call, text, text_size, text_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_document_cursor_update(struct AspellDocumentCursor * ths, const char * text, int text_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__UPDATE);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_document_cursor_update_wide(struct AspellDocumentCursor * ths, const void * text, int text_size,
    int text_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__UPDATE);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

const char * aspell_document_cursor_text(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__TEXT);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const struct AspellMisspelling * aspell_document_cursor_next(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__NEXT);
  call_object(&call, ths);
  const struct AspellMisspelling * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_MISSPELLING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellMisspelling * aspell_document_cursor_previous(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__PREVIOUS);
  call_object(&call, ths);
  const struct AspellMisspelling * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_MISSPELLING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellMisspelling * aspell_document_cursor_current(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__CURRENT);
  call_object(&call, ths);
  const struct AspellMisspelling * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_MISSPELLING_TYPE, &result);
  call_end(&call);
  return result;
}

void aspell_document_cursor_skip(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__SKIP);
  call_object(&call, ths);
  call_run(&call);
  call_end(&call);
}

int aspell_document_cursor_move_to(struct AspellDocumentCursor * ths, unsigned int offset) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__MOVE_TO);
  call_object(&call, ths);
  put_unsigned(&call.out, offset);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

unsigned int aspell_document_cursor_position(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__POSITION);
  call_object(&call, ths);
  unsigned int result = call_run(&call) ? take_unsigned(&call.in) : 0;
  call_end(&call);
  return result;
}

struct AspellMisspellingEnumeration * aspell_document_cursor_misspellings(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__MISSPELLINGS);
  call_object(&call, ths);
  struct AspellMisspellingEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &MISSPELLING_TYPE) : NULL;
  call_end(&call);
  return result;
}

struct AspellMisspellingEnumeration * aspell_document_cursor_misspellings_in(
    struct AspellDocumentCursor * ths, unsigned int offset, unsigned int length) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__MISSPELLINGS_IN);
  call_object(&call, ths);
  put_unsigned(&call.out, offset);
  put_unsigned(&call.out, length);
  struct AspellMisspellingEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &MISSPELLING_TYPE) : NULL;
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_document_cursor_suggestions(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__SUGGESTIONS);
  call_object(&call, ths);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const char * aspell_document_cursor_prose(struct AspellDocumentCursor * ths, unsigned int offset,
    unsigned int length) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__PROSE);
  call_object(&call, ths);
  put_unsigned(&call.out, offset);
  put_unsigned(&call.out, length);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_cursor_replace(struct AspellDocumentCursor * ths, const char * replacement,
    int replacement_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__REPLACE);
  call_object(&call, ths);
  call_text(&call, replacement, replacement_size, WIDTH_UNSTATED);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_cursor_replace_wide(struct AspellDocumentCursor * ths,
    const void * replacement, int replacement_size, int replacement_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__REPLACE);
  call_object(&call, ths);
  call_text(&call, replacement, replacement_size, replacement_type_width);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

unsigned int aspell_document_cursor_replace_all(struct AspellDocumentCursor * ths,
    const char * replacement, int replacement_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__REPLACE_ALL);
  call_object(&call, ths);
  call_text(&call, replacement, replacement_size, WIDTH_UNSTATED);
  unsigned int result = call_run(&call) ? take_unsigned(&call.in) : 0;
  call_end(&call);
  return result;
}

unsigned int aspell_document_cursor_replace_all_wide(struct AspellDocumentCursor * ths,
    const void * replacement, int replacement_size, int replacement_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__REPLACE_ALL);
  call_object(&call, ths);
  call_text(&call, replacement, replacement_size, replacement_type_width);
  unsigned int result = call_run(&call) ? take_unsigned(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_document_cursor_add_to_personal(struct AspellDocumentCursor * ths, const char * word,
    int word_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__ADD_TO_PERSONAL);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_document_cursor_add_to_personal_wide(struct AspellDocumentCursor * ths, const void * word,
    int word_size, int word_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__ADD_TO_PERSONAL);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_document_cursor_add_to_session(struct AspellDocumentCursor * ths, const char * word,
    int word_size) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__ADD_TO_SESSION);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_document_cursor_add_to_session_wide(struct AspellDocumentCursor * ths, const void * word,
    int word_size, int word_type_width) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__ADD_TO_SESSION);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

const char * aspell_document_cursor_encoding(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_document_cursor_fallback_encoding(struct AspellDocumentCursor * ths) {
  Call call;
  call_begin(&call, OP_DOCUMENT_CURSOR__FALLBACK_ENCODING);
  call_object(&call, ths);
  const char * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellDocumentCursor * to_aspell_document_cursor(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_document_cursor(struct AspellDocumentCursor * ths) {
  object_delete(ths);
}

struct AspellDictionaryManager * new_aspell_dictionary_manager(void) {
  Call call;
  call_begin(&call, OP_DICTIONARY_MANAGER__CREATE);
  call_run(&call);
  struct AspellDictionaryManager * result = (void *)call.made;
  call_end(&call);
  return result;
}

unsigned int aspell_dictionary_manager_error_number(const struct AspellDictionaryManager * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_dictionary_manager_error_message(const struct AspellDictionaryManager * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_dictionary_manager_error(const struct AspellDictionaryManager * ths) {
  return object_error(ths);
}

int aspell_dictionary_manager_add_speller(struct AspellDictionaryManager * ths,
    struct AspellSpeller * speller) {
  Call call;
  call_begin(&call, OP_DICTIONARY_MANAGER__ADD_SPELLER);
  call_object(&call, ths);
  call_object(&call, speller);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_dictionary_manager_remove_speller(struct AspellDictionaryManager * ths,
    struct AspellSpeller * speller) {
  Call call;
  call_begin(&call, OP_DICTIONARY_MANAGER__REMOVE_SPELLER);
  call_object(&call, ths);
  call_object(&call, speller);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

unsigned int aspell_dictionary_manager_speller_count(struct AspellDictionaryManager * ths) {
  Call call;
  call_begin(&call, OP_DICTIONARY_MANAGER__SPELLER_COUNT);
  call_object(&call, ths);
  unsigned int result = call_run(&call) ? take_unsigned(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_dictionary_manager_save_all_word_lists(struct AspellDictionaryManager * ths) {
  Call call;
  call_begin(&call, OP_DICTIONARY_MANAGER__SAVE_ALL_WORD_LISTS);
  call_object(&call, ths);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

struct AspellDictionaryManager * to_aspell_dictionary_manager(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_dictionary_manager(struct AspellDictionaryManager * ths) {
  object_delete(ths);
}

struct AspellSpellSession * new_aspell_spell_session(struct AspellSpeller * speller) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__CREATE);
  call_object(&call, speller);
  call_run(&call);
  struct AspellSpellSession * result = (void *)call.made;
  call_end(&call);
  return result;
}

unsigned int aspell_spell_session_error_number(const struct AspellSpellSession * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_spell_session_error_message(const struct AspellSpellSession * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_spell_session_error(const struct AspellSpellSession * ths) {
  return object_error(ths);
}

int aspell_spell_session_start(struct AspellSpellSession * ths) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__START);
  call_object(&call, ths);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_spell_session_check_text(struct AspellSpellSession * ths, const char * text, int text_size) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__CHECK_TEXT);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_spell_session_check_text_wide(struct AspellSpellSession * ths, const void * text, int text_size,
    int text_type_width) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__CHECK_TEXT);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_spell_session_check_list(struct AspellSpellSession * ths, const char * const * words_begin,
    const char * const * words_end) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__CHECK_LIST);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, words_begin, words_end);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_spell_session_check_word(struct AspellSpellSession * ths, const char * word, int word_size) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__CHECK_WORD);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_spell_session_check_word_wide(struct AspellSpellSession * ths, const void * word, int word_size,
    int word_type_width) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__CHECK_WORD);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_spell_session_answer(struct AspellSpellSession * ths, enum AspellSpellAction action,
    const char * replacement, int replacement_size) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__ANSWER);
  call_object(&call, ths);
  put_unsigned(&call.out, action);
  call_text(&call, replacement, replacement_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_spell_session_answer_wide(struct AspellSpellSession * ths, enum AspellSpellAction action,
    const void * replacement, int replacement_size, int replacement_type_width) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__ANSWER);
  call_object(&call, ths);
  put_unsigned(&call.out, action);
  call_text(&call, replacement, replacement_size, replacement_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_spell_session_set_progress_resolution(struct AspellSpellSession * ths, unsigned int percent) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__SET_PROGRESS_RESOLUTION);
  call_object(&call, ths);
  put_unsigned(&call.out, percent);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

const char * aspell_spell_session_text(struct AspellSpellSession * ths) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__TEXT);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

int aspell_spell_session_shut_down(struct AspellSpellSession * ths) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__SHUT_DOWN);
  call_object(&call, ths);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

const char * aspell_spell_session_encoding(struct AspellSpellSession * ths) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_spell_session_fallback_encoding(struct AspellSpellSession * ths) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__FALLBACK_ENCODING);
  call_object(&call, ths);
  const char * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellSpellSessionEvent * aspell_spell_session_next_event(struct AspellSpellSession * ths) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__NEXT_EVENT);
  call_object(&call, ths);
  const struct AspellSpellSessionEvent * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_SPELL_SESSION_EVENT_TYPE, &result);
  call_end(&call);
  return result;
}

void aspell_spell_session_cancel(struct AspellSpellSession * ths) {
  Call call;
  call_begin(&call, OP_SPELL_SESSION__CANCEL);
  call_object(&call, ths);
  call_run(&call);
  call_end(&call);
}

struct AspellSpellSession * to_aspell_spell_session(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_spell_session(struct AspellSpellSession * ths) {
  object_delete(ths);
}

struct AspellLinter * new_aspell_linter(struct AspellSpeller * speller) {
  Call call;
  call_begin(&call, OP_LINTER__CREATE);
  call_object(&call, speller);
  call_run(&call);
  struct AspellLinter * result = (void *)call.made;
  call_end(&call);
  return result;
}

unsigned int aspell_linter_error_number(const struct AspellLinter * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_linter_error_message(const struct AspellLinter * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_linter_error(const struct AspellLinter * ths) {
  return object_error(ths);
}

void aspell_linter_accept(struct AspellLinter * ths, const char * const * words_begin,
    const char * const * words_end) {
  Call call;
  call_begin(&call, OP_LINTER__ACCEPT);
  call_object(&call, ths);
  put_range(&call, &TYPE_STRING, words_begin, words_end);
  call_run(&call);
  call_end(&call);
}

int aspell_linter_can_fix(struct AspellLinter * ths) {
  Call call;
  call_begin(&call, OP_LINTER__CAN_FIX);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

struct AspellListOfFinding aspell_linter_check(struct AspellLinter * ths, const char * text, int text_size,
    const char * path) {
  Call call;
  call_begin(&call, OP_LINTER__CHECK);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  struct AspellListOfFinding result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_FINDING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfFinding aspell_linter_check_wide(struct AspellLinter * ths, const void * text,
    int text_size, int text_type_width, const char * path) {
  Call call;
  call_begin(&call, OP_LINTER__CHECK);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  struct AspellListOfFinding result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_FINDING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellCorrectedText * aspell_linter_correct(struct AspellLinter * ths, const char * text,
    int text_size, const char * path) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  const struct AspellCorrectedText * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_CORRECTED_TEXT_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellCorrectedText * aspell_linter_correct_wide(struct AspellLinter * ths, const void * text,
    int text_size, int text_type_width, const char * path) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  const struct AspellCorrectedText * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_CORRECTED_TEXT_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellCorrectedQuery * aspell_linter_correct_query(struct AspellLinter * ths,
    const char * text, int text_size) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT_QUERY);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  const struct AspellCorrectedQuery * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_CORRECTED_QUERY_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellCorrectedQuery * aspell_linter_correct_query_wide(struct AspellLinter * ths,
    const void * text, int text_size, int text_type_width) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT_QUERY);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  const struct AspellCorrectedQuery * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_CORRECTED_QUERY_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfListOfFinding aspell_linter_check_many(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path) {
  Call call;
  call_begin(&call, OP_LINTER__CHECK_MANY);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, texts_begin, texts_end);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  struct AspellListOfListOfFinding result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_LIST_OF_FINDING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfCorrectedText aspell_linter_correct_many(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT_MANY);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, texts_begin, texts_end);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  struct AspellListOfCorrectedText result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_CORRECTED_TEXT_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfCorrectedQuery aspell_linter_correct_queries(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT_QUERIES);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, texts_begin, texts_end);
  struct AspellListOfCorrectedQuery result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_CORRECTED_QUERY_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfListOfFinding aspell_linter_check_later(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path) {
  Call call;
  call_begin(&call, OP_LINTER__CHECK_LATER);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, texts_begin, texts_end);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  struct AspellListOfListOfFinding result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_LIST_OF_FINDING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellAsyncCall * aspell_linter_check_later_async(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path,
    AspellCompletion * done, void * data) {
  Call call;
  call_begin(&call, OP_LINTER__CHECK_LATER);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, texts_begin, texts_end);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  void *result = task_start(&call, (Completion *)done, data);
  call_end(&call);
  return result;
}

struct AspellListOfListOfFinding aspell_linter_check_later_result(struct AspellAsyncCall * ths) {
  Call call;
  task_resume(&call, OP_LINTER__CHECK_LATER, ths);
  struct AspellListOfListOfFinding result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_LIST_OF_FINDING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfCorrectedText aspell_linter_correct_later(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT_LATER);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, texts_begin, texts_end);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  struct AspellListOfCorrectedText result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_CORRECTED_TEXT_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellAsyncCall * aspell_linter_correct_later_async(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, const char * path,
    AspellCompletion * done, void * data) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT_LATER);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, texts_begin, texts_end);
  put_from(&call, &OPTIONAL_STRING_TYPE, &path);
  void *result = task_start(&call, (Completion *)done, data);
  call_end(&call);
  return result;
}

struct AspellListOfCorrectedText aspell_linter_correct_later_result(struct AspellAsyncCall * ths) {
  Call call;
  task_resume(&call, OP_LINTER__CORRECT_LATER, ths);
  struct AspellListOfCorrectedText result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_CORRECTED_TEXT_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfCorrectedQuery aspell_linter_correct_queries_later(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT_QUERIES_LATER);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, texts_begin, texts_end);
  struct AspellListOfCorrectedQuery result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_CORRECTED_QUERY_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellAsyncCall * aspell_linter_correct_queries_later_async(struct AspellLinter * ths,
    const char * const * texts_begin, const char * const * texts_end, AspellCompletion * done, void * data) {
  Call call;
  call_begin(&call, OP_LINTER__CORRECT_QUERIES_LATER);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, texts_begin, texts_end);
  void *result = task_start(&call, (Completion *)done, data);
  call_end(&call);
  return result;
}

struct AspellListOfCorrectedQuery aspell_linter_correct_queries_later_result(struct AspellAsyncCall * ths) {
  Call call;
  task_resume(&call, OP_LINTER__CORRECT_QUERIES_LATER, ths);
  struct AspellListOfCorrectedQuery result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_CORRECTED_QUERY_TYPE, &result);
  call_end(&call);
  return result;
}

const char * aspell_linter_encoding(struct AspellLinter * ths) {
  Call call;
  call_begin(&call, OP_LINTER__ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_linter_fallback_encoding(struct AspellLinter * ths) {
  Call call;
  call_begin(&call, OP_LINTER__FALLBACK_ENCODING);
  call_object(&call, ths);
  const char * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellLinter * to_aspell_linter(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_linter(struct AspellLinter * ths) {
  object_delete(ths);
}

struct AspellCanHaveError * new_aspell_review(struct AspellLinter * linter,
    struct AspellDocumentCursor * cursor) {
  Call call;
  call_begin(&call, OP_REVIEW__CREATE);
  call_object(&call, linter);
  call_object(&call, cursor);
  struct AspellCanHaveError * result = call_outcome(&call);
  call_end(&call);
  return result;
}

const char * aspell_review_text(struct AspellReview * ths) {
  Call call;
  call_begin(&call, OP_REVIEW__TEXT);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const enum AspellSkipReason * aspell_review_skip_reason(struct AspellReview * ths) {
  Call call;
  call_begin(&call, OP_REVIEW__SKIP_REASON);
  call_object(&call, ths);
  const enum AspellSkipReason * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_SKIP_REASON_TYPE, &result);
  call_end(&call);
  return result;
}

int aspell_review_ignores(struct AspellReview * ths, const char * word) {
  Call call;
  call_begin(&call, OP_REVIEW__IGNORES);
  call_object(&call, ths);
  put_string(&call.out, word);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

const struct AspellCensus * aspell_review_census(struct AspellReview * ths) {
  Call call;
  call_begin(&call, OP_REVIEW__CENSUS);
  call_object(&call, ths);
  const struct AspellCensus * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_CENSUS_TYPE, &result);
  call_end(&call);
  return result;
}

unsigned int aspell_review_suspect_count(struct AspellReview * ths) {
  Call call;
  call_begin(&call, OP_REVIEW__SUSPECT_COUNT);
  call_object(&call, ths);
  unsigned int result = call_run(&call) ? take_unsigned(&call.in) : 0;
  call_end(&call);
  return result;
}

struct AspellListOfFinding aspell_review_findings(struct AspellReview * ths,
    struct AspellProjectTerms * terms, unsigned int offset, const unsigned int * limit) {
  Call call;
  call_begin(&call, OP_REVIEW__FINDINGS);
  call_object(&call, ths);
  put_from(&call, &OPTIONAL_PROJECT_TERMS_TYPE, &terms);
  put_unsigned(&call.out, offset);
  put_from(&call, &OPTIONAL_UNSIGNED_INT_TYPE, &limit);
  struct AspellListOfFinding result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_FINDING_TYPE, &result);
  call_end(&call);
  return result;
}

int aspell_review_refers_to(struct AspellReview * ths, const char * words) {
  Call call;
  call_begin(&call, OP_REVIEW__REFERS_TO);
  call_object(&call, ths);
  put_string(&call.out, words);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_review_is_likely_typo(struct AspellReview * ths, const struct AspellFinding * finding) {
  Call call;
  call_begin(&call, OP_REVIEW__IS_LIKELY_TYPO);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_FINDING_TYPE, &finding);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

struct AspellListOfCorrection aspell_review_corrections(struct AspellReview * ths,
    const struct AspellFinding * finding) {
  Call call;
  call_begin(&call, OP_REVIEW__CORRECTIONS);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_FINDING_TYPE, &finding);
  struct AspellListOfCorrection result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_CORRECTION_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellCorrection * aspell_review_correction_to(struct AspellReview * ths,
    const struct AspellFinding * finding, const char * word, int word_size) {
  Call call;
  call_begin(&call, OP_REVIEW__CORRECTION_TO);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_FINDING_TYPE, &finding);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  const struct AspellCorrection * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_CORRECTION_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellCorrection * aspell_review_correction_to_wide(struct AspellReview * ths,
    const struct AspellFinding * finding, const void * word, int word_size, int word_type_width) {
  Call call;
  call_begin(&call, OP_REVIEW__CORRECTION_TO);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_FINDING_TYPE, &finding);
  call_text(&call, word, word_size, word_type_width);
  const struct AspellCorrection * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_CORRECTION_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellCorrection * aspell_review_fix(struct AspellReview * ths,
    const struct AspellFinding * finding) {
  Call call;
  call_begin(&call, OP_REVIEW__FIX);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_FINDING_TYPE, &finding);
  const struct AspellCorrection * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_CORRECTION_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellCorrection * aspell_review_fix_with_terms(struct AspellReview * ths,
    const struct AspellFinding * finding, struct AspellProjectTerms * terms) {
  Call call;
  call_begin(&call, OP_REVIEW__FIX);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_FINDING_TYPE, &finding);
  put_from(&call, &OPTIONAL_PROJECT_TERMS_TYPE, &terms);
  const struct AspellCorrection * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_CORRECTION_TYPE, &result);
  call_end(&call);
  return result;
}

const char * aspell_review_encoding(struct AspellReview * ths) {
  Call call;
  call_begin(&call, OP_REVIEW__ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

struct AspellReview * to_aspell_review(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_review(struct AspellReview * ths) {
  object_delete(ths);
}

struct AspellProjectVocabulary * new_aspell_project_vocabulary(void) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__CREATE);
  call_run(&call);
  struct AspellProjectVocabulary * result = (void *)call.made;
  call_end(&call);
  return result;
}

struct AspellProjectVocabulary * new_aspell_project_vocabulary_from_counts(
    const struct AspellTermCount * counts_begin, const struct AspellTermCount * counts_end) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__FROM_COUNTS);
  put_range(&call, &TERM_COUNT_TYPE, counts_begin, counts_end);
  call_run(&call);
  struct AspellProjectVocabulary * result = (void *)call.made;
  call_end(&call);
  return result;
}

void aspell_project_vocabulary_add(struct AspellProjectVocabulary * ths, const struct AspellCensus * census) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__ADD);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_CENSUS_TYPE, &census);
  call_run(&call);
  call_end(&call);
}

void aspell_project_vocabulary_remove(struct AspellProjectVocabulary * ths,
    const struct AspellCensus * census) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__REMOVE);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_CENSUS_TYPE, &census);
  call_run(&call);
  call_end(&call);
}

struct AspellProjectTerms * aspell_project_vocabulary_terms(struct AspellProjectVocabulary * ths,
    const struct AspellCensus * own) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__TERMS);
  call_object(&call, ths);
  put_from(&call, &OPTIONAL_CENSUS_TYPE, &own);
  call_run(&call);
  struct AspellProjectTerms * result = (void *)call.made;
  call_end(&call);
  return result;
}

struct AspellListOfTermCount aspell_project_vocabulary_counts(struct AspellProjectVocabulary * ths,
    const char * const * prose_begin, const char * const * prose_end, int is_added) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__COUNTS);
  call_object(&call, ths);
  put_range(&call, &TYPE_STRING, prose_begin, prose_end);
  put_bool(&call.out, is_added);
  struct AspellListOfTermCount result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_TERM_COUNT_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfString aspell_project_vocabulary_unsettled(struct AspellProjectVocabulary * ths,
    const char * const * terms_begin, const char * const * terms_end) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__UNSETTLED);
  call_object(&call, ths);
  put_range(&call, &TYPE_STRING, terms_begin, terms_end);
  struct AspellListOfString result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

void delete_aspell_project_vocabulary(struct AspellProjectVocabulary * ths) {
  object_delete(ths);
}

struct AspellTermSearch * new_aspell_term_search(const char * const * terms_begin,
    const char * const * terms_end) {
  Call call;
  call_begin(&call, OP_TERM_SEARCH__CREATE);
  put_range(&call, &TYPE_STRING, terms_begin, terms_end);
  call_run(&call);
  struct AspellTermSearch * result = (void *)call.made;
  call_end(&call);
  return result;
}

int aspell_term_search_matches(struct AspellTermSearch * ths, const char * text) {
  Call call;
  call_begin(&call, OP_TERM_SEARCH__MATCHES);
  call_object(&call, ths);
  put_string(&call.out, text);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

void delete_aspell_term_search(struct AspellTermSearch * ths) {
  object_delete(ths);
}

struct AspellCanHaveError * new_aspell_speller(struct AspellConfig * config) {
  Call call;
  call_begin(&call, OP_SPELLER__FROM_CONFIG);
  call_object(&call, config);
  struct AspellCanHaveError * result = call_outcome(&call);
  call_end(&call);
  return result;
}

struct AspellCanHaveError * new_aspell_speller_from_bytes(const void * dictionary, size_t dictionary_size,
    const void * affix, size_t affix_size, struct AspellMapOfSetting options) {
  Call call;
  call_begin(&call, OP_SPELLER__FROM_BYTES);
  put_bytes(&call.out, dictionary, dictionary ? dictionary_size : 0);
  put_bool(&call.out, affix != NULL);
  if (affix) put_bytes(&call.out, affix, affix ? affix_size : 0);
  put_from(&call, &MAP_OF_SETTING_TYPE, &options);
  struct AspellCanHaveError * result = call_outcome(&call);
  call_end(&call);
  return result;
}

unsigned int aspell_speller_error_number(const struct AspellSpeller * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_speller_error_message(const struct AspellSpeller * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_speller_error(const struct AspellSpeller * ths) {
  return object_error(ths);
}

int aspell_speller_check(struct AspellSpeller * ths, const char * word, int word_size) {
  int known = known_answer(ths, word, word_size);
  if (known != KNOWN_NOTHING) return known;
  Call call;
  call_begin(&call, OP_SPELLER__CHECK);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? take_bool(&call.in) : -1;
  call_end(&call);
  if (result >= 0) known_count_call(ths, OP_SPELLER__KNOWN_WORDS);
  return result;
}

int aspell_speller_check_wide(struct AspellSpeller * ths, const void * word, int word_size,
    int word_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__CHECK);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  int result = call_run(&call) ? take_bool(&call.in) : -1;
  call_end(&call);
  return result;
}

struct AspellBytes aspell_speller_known_words(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__KNOWN_WORDS);
  call_object(&call, ths);
  struct AspellBytes result = {0};
  if (call_run(&call)) take_into(&call.in, &TYPE_BYTES, &result);
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_speller_suggest(struct AspellSpeller * ths, const char * word,
    int word_size) {
  Call call;
  call_begin(&call, OP_SPELLER__SUGGEST);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_speller_suggest_wide(struct AspellSpeller * ths, const void * word,
    int word_size, int word_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__SUGGEST);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_speller_suggest_in_context(struct AspellSpeller * ths,
    const char * word, int word_size, const char * before, int before_size, const char * after,
    int after_size) {
  Call call;
  call_begin(&call, OP_SPELLER__SUGGEST_IN_CONTEXT);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  call_text(&call, before, before_size, WIDTH_UNSTATED);
  call_text(&call, after, after_size, WIDTH_UNSTATED);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_speller_suggest_in_context_wide(struct AspellSpeller * ths,
    const void * word, int word_size, int word_type_width, const void * before, int before_size,
    int before_type_width, const void * after, int after_size, int after_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__SUGGEST_IN_CONTEXT);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  call_text(&call, before, before_size, before_type_width);
  call_text(&call, after, after_size, after_type_width);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfScoredSuggestion aspell_speller_suggest_scored(struct AspellSpeller * ths,
    const char * word, int word_size, const char * before, int before_size, const char * after,
    int after_size) {
  Call call;
  call_begin(&call, OP_SPELLER__SUGGEST_SCORED);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  call_text(&call, before, before_size, WIDTH_UNSTATED);
  call_text(&call, after, after_size, WIDTH_UNSTATED);
  struct AspellListOfScoredSuggestion result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_SCORED_SUGGESTION_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfScoredSuggestion aspell_speller_suggest_scored_wide(struct AspellSpeller * ths,
    const void * word, int word_size, int word_type_width, const void * before, int before_size,
    int before_type_width, const void * after, int after_size, int after_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__SUGGEST_SCORED);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  call_text(&call, before, before_size, before_type_width);
  call_text(&call, after, after_size, after_type_width);
  struct AspellListOfScoredSuggestion result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_SCORED_SUGGESTION_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_speller_complete(struct AspellSpeller * ths, const char * prefix,
    int prefix_size, unsigned int limit) {
  Call call;
  call_begin(&call, OP_SPELLER__COMPLETE);
  call_object(&call, ths);
  call_text(&call, prefix, prefix_size, WIDTH_UNSTATED);
  put_unsigned(&call.out, limit);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_speller_complete_wide(struct AspellSpeller * ths, const void * prefix,
    int prefix_size, int prefix_type_width, unsigned int limit) {
  Call call;
  call_begin(&call, OP_SPELLER__COMPLETE);
  call_object(&call, ths);
  call_text(&call, prefix, prefix_size, prefix_type_width);
  put_unsigned(&call.out, limit);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const char * aspell_speller_stem(struct AspellSpeller * ths, const char * word, int word_size) {
  Call call;
  call_begin(&call, OP_SPELLER__STEM);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  const char * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const char * aspell_speller_stem_wide(struct AspellSpeller * ths, const void * word, int word_size,
    int word_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__STEM);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  const char * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_speller_guess(struct AspellSpeller * ths, const char * word,
    int word_size) {
  Call call;
  call_begin(&call, OP_SPELLER__GUESS);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_speller_guess_wide(struct AspellSpeller * ths, const void * word,
    int word_size, int word_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__GUESS);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellMisspellingEnumeration * aspell_speller_check_text(struct AspellSpeller * ths,
    const char * text, int text_size) {
  Call call;
  call_begin(&call, OP_SPELLER__CHECK_TEXT);
  call_object(&call, ths);
  call_text(&call, text, text_size, WIDTH_UNSTATED);
  struct AspellMisspellingEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &MISSPELLING_TYPE) : NULL;
  call_end(&call);
  return result;
}

struct AspellMisspellingEnumeration * aspell_speller_check_text_wide(struct AspellSpeller * ths,
    const void * text, int text_size, int text_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__CHECK_TEXT);
  call_object(&call, ths);
  call_text(&call, text, text_size, text_type_width);
  struct AspellMisspellingEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &MISSPELLING_TYPE) : NULL;
  call_end(&call);
  return result;
}

int aspell_speller_add_to_personal(struct AspellSpeller * ths, const char * word, int word_size) {
  Call call;
  call_begin(&call, OP_SPELLER__ADD_TO_PERSONAL);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_speller_add_to_personal_wide(struct AspellSpeller * ths, const void * word, int word_size,
    int word_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__ADD_TO_PERSONAL);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_speller_add_to_session(struct AspellSpeller * ths, const char * word, int word_size) {
  Call call;
  call_begin(&call, OP_SPELLER__ADD_TO_SESSION);
  call_object(&call, ths);
  call_text(&call, word, word_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_speller_add_to_session_wide(struct AspellSpeller * ths, const void * word, int word_size,
    int word_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__ADD_TO_SESSION);
  call_object(&call, ths);
  call_text(&call, word, word_size, word_type_width);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_speller_add_terms(struct AspellSpeller * ths, const char * const * terms_begin,
    const char * const * terms_end) {
  Call call;
  call_begin(&call, OP_SPELLER__ADD_TERMS);
  call_object(&call, ths);
  put_range(&call, &TYPE_TEXT, terms_begin, terms_end);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_speller_clear_session(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__CLEAR_SESSION);
  call_object(&call, ths);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

int aspell_speller_store_replacement(struct AspellSpeller * ths, const char * mis, int mis_size,
    const char * cor, int cor_size) {
  Call call;
  call_begin(&call, OP_SPELLER__STORE_REPLACEMENT);
  call_object(&call, ths);
  call_text(&call, mis, mis_size, WIDTH_UNSTATED);
  call_text(&call, cor, cor_size, WIDTH_UNSTATED);
  int result = call_run(&call) ? 0 : -1;
  call_end(&call);
  return result;
}

int aspell_speller_store_replacement_wide(struct AspellSpeller * ths, const void * mis, int mis_size,
    int mis_type_width, const void * cor, int cor_size, int cor_type_width) {
  Call call;
  call_begin(&call, OP_SPELLER__STORE_REPLACEMENT);
  call_object(&call, ths);
  call_text(&call, mis, mis_size, mis_type_width);
  call_text(&call, cor, cor_size, cor_type_width);
  int result = call_run(&call) ? 0 : -1;
  call_end(&call);
  return result;
}

int aspell_speller_save_all_word_lists(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__SAVE_ALL_WORD_LISTS);
  call_object(&call, ths);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

const struct AspellWordList * aspell_speller_personal_word_list(struct AspellSpeller * ths) {
  return live_list(ths, OP_SPELLER__PERSONAL_WORD_LIST, &TYPE_TEXT);
}

const struct AspellWordList * aspell_speller_session_word_list(struct AspellSpeller * ths) {
  return live_list(ths, OP_SPELLER__SESSION_WORD_LIST, &TYPE_TEXT);
}

const struct AspellWordList * aspell_speller_main_word_list(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__MAIN_WORD_LIST);
  call_object(&call, ths);
  const struct AspellWordList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_ENCODED_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellStringPairEnumeration * aspell_speller_replacement_list(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__REPLACEMENT_LIST);
  call_object(&call, ths);
  struct AspellStringPairEnumeration * result = call_run(&call)
      ? take_owned_list(&call.in, &STRING_PAIR_TYPE) : NULL;
  call_end(&call);
  return result;
}

struct AspellConfig * aspell_speller_config(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__CONFIG);
  call_object(&call, ths);
  call_run(&call);
  struct AspellConfig * result = (void *)call.made;
  call_end(&call);
  return result;
}

const char * aspell_speller_encoding(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_speller_fallback_encoding(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__FALLBACK_ENCODING);
  call_object(&call, ths);
  const char * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

const char * aspell_speller_dictionary_encoding(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__DICTIONARY_ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_speller_legacy_encoding(struct AspellSpeller * ths) {
  Call call;
  call_begin(&call, OP_SPELLER__LEGACY_ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

struct AspellSpeller * to_aspell_speller(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_speller(struct AspellSpeller * ths) {
  object_delete(ths);
}

struct AspellModelTrainer * new_aspell_model_trainer(void) {
  Call call;
  call_begin(&call, OP_MODEL_TRAINER__CREATE);
  call_run(&call);
  struct AspellModelTrainer * result = (void *)call.made;
  call_end(&call);
  return result;
}

void aspell_model_trainer_add(struct AspellModelTrainer * ths, const char * text) {
  Call call;
  call_begin(&call, OP_MODEL_TRAINER__ADD);
  call_object(&call, ths);
  put_string(&call.out, text);
  call_run(&call);
  call_end(&call);
}

double aspell_model_trainer_word_count(struct AspellModelTrainer * ths) {
  Call call;
  call_begin(&call, OP_MODEL_TRAINER__WORD_COUNT);
  call_object(&call, ths);
  double result = call_run(&call) ? take_double(&call.in) : 0;
  call_end(&call);
  return result;
}

struct AspellBytes aspell_model_trainer_model(struct AspellModelTrainer * ths) {
  Call call;
  call_begin(&call, OP_MODEL_TRAINER__MODEL);
  call_object(&call, ths);
  struct AspellBytes result = {0};
  if (call_run(&call)) take_into(&call.in, &TYPE_BYTES, &result);
  call_end(&call);
  return result;
}

unsigned int aspell_model_trainer_error_number(const struct AspellModelTrainer * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_model_trainer_error_message(const struct AspellModelTrainer * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_model_trainer_error(const struct AspellModelTrainer * ths) {
  return object_error(ths);
}

struct AspellModelTrainer * to_aspell_model_trainer(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_model_trainer(struct AspellModelTrainer * ths) {
  object_delete(ths);
}

struct AspellCanHaveError * new_aspell_word_tools(struct AspellConfig * config) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__CREATE);
  call_object(&call, config);
  struct AspellCanHaveError * result = call_outcome(&call);
  call_end(&call);
  return result;
}

struct AspellListOfString aspell_word_tools_expand(struct AspellWordTools * ths, const char * entry,
    unsigned int limit) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__EXPAND);
  call_object(&call, ths);
  put_string(&call.out, entry);
  put_unsigned(&call.out, limit);
  struct AspellListOfString result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfString aspell_word_tools_munch(struct AspellWordTools * ths, const char * word) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__MUNCH);
  call_object(&call, ths);
  put_string(&call.out, word);
  struct AspellListOfString result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfString aspell_word_tools_munch_list(struct AspellWordTools * ths,
    const char * const * words_begin, const char * const * words_end, enum AspellMunchMethod method,
    int keep) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__MUNCH_LIST);
  call_object(&call, ths);
  put_range(&call, &TYPE_STRING, words_begin, words_end);
  put_unsigned(&call.out, method);
  put_bool(&call.out, keep);
  struct AspellListOfString result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfString aspell_word_tools_combine(struct AspellWordTools * ths,
    const char * const * entries_begin, const char * const * entries_end) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__COMBINE);
  call_object(&call, ths);
  put_range(&call, &TYPE_STRING, entries_begin, entries_end);
  struct AspellListOfString result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellBytes aspell_word_tools_affix_file(struct AspellWordTools * ths) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__AFFIX_FILE);
  call_object(&call, ths);
  struct AspellBytes result = {0};
  if (call_run(&call)) take_into(&call.in, &TYPE_BYTES, &result);
  call_end(&call);
  return result;
}

const char * aspell_word_tools_soundslike(struct AspellWordTools * ths, const char * word) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__SOUNDSLIKE);
  call_object(&call, ths);
  put_string(&call.out, word);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const struct AspellCleanedList * aspell_word_tools_clean(struct AspellWordTools * ths,
    const char * const * entries_begin, const char * const * entries_end) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__CLEAN);
  call_object(&call, ths);
  put_range(&call, &TYPE_STRING, entries_begin, entries_end);
  const struct AspellCleanedList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_CLEANED_LIST_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellBytes aspell_word_tools_compile(struct AspellWordTools * ths,
    const char * const * entries_begin, const char * const * entries_end) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__COMPILE);
  call_object(&call, ths);
  put_range(&call, &TYPE_STRING, entries_begin, entries_end);
  struct AspellBytes result = {0};
  if (call_run(&call)) take_into(&call.in, &TYPE_BYTES, &result);
  call_end(&call);
  return result;
}

const char * aspell_word_tools_dictionary_encoding(struct AspellWordTools * ths) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__DICTIONARY_ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_word_tools_legacy_encoding(struct AspellWordTools * ths) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__LEGACY_ENCODING);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

struct AspellListOfString aspell_word_tools_entries(struct AspellWordTools * ths) {
  Call call;
  call_begin(&call, OP_WORD_TOOLS__ENTRIES);
  call_object(&call, ths);
  struct AspellListOfString result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

unsigned int aspell_word_tools_error_number(const struct AspellWordTools * ths) {
  return object_error(ths) != NULL;
}

const char * aspell_word_tools_error_message(const struct AspellWordTools * ths) {
  return object_error_message(ths);
}

const struct AspellError * aspell_word_tools_error(const struct AspellWordTools * ths) {
  return object_error(ths);
}

struct AspellWordTools * to_aspell_word_tools(struct AspellCanHaveError * obj) {
  return (void *)obj;
}

void delete_aspell_word_tools(struct AspellWordTools * ths) {
  object_delete(ths);
}

static void dispatch_filter_text(const void *table, void *data, Call *call) {
  const struct AspellFilterTextCallbacks *callbacks = table;
  switch (call->operation) {
    case OP_FILTER_TEXT__VALUE: {
      if (!callback_may_run(call, callbacks->value != NULL)) break;
      const char * result = callbacks->value(data);
      if (callback_succeeded(call)) put_string(&call->out, result);
      break;
    }
    case OP_FILTER_TEXT__BLANK: {
      unsigned int the_start = take_unsigned(&call->in);
      unsigned int the_end = take_unsigned(&call->in);
      if (!callback_may_run(call, callbacks->blank != NULL)) break;
      callbacks->blank(data, the_start, the_end);
      break;
    }
    case OP_FILTER_TEXT__DECODE: {
      unsigned int the_start = take_unsigned(&call->in);
      unsigned int the_end = take_unsigned(&call->in);
      const char * the_decoded = take_string(&call->in);
      if (!callback_may_run(call, callbacks->decode != NULL)) break;
      callbacks->decode(data, the_start, the_end, the_decoded);
      break;
    }
  }
}

struct AspellFilterText * new_aspell_filter_text(const struct AspellFilterTextCallbacks * callbacks,
    void * data) {
  return callback_implement(&(Implementation){
      .interface = "filter text",
      .dispatch = dispatch_filter_text,
      .table = callbacks,
      .table_size = sizeof *callbacks,
      .data = data,
      .key = (uintptr_t)data,
      .release = callbacks ? callbacks->release : NULL,
  });
}

const char * aspell_filter_text_value(struct AspellFilterText * ths) {
  Call call;
  call_begin(&call, OP_FILTER_TEXT__VALUE);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

void aspell_filter_text_blank(struct AspellFilterText * ths, unsigned int start, unsigned int end) {
  Call call;
  call_begin(&call, OP_FILTER_TEXT__BLANK);
  call_object(&call, ths);
  put_unsigned(&call.out, start);
  put_unsigned(&call.out, end);
  call_run(&call);
  call_end(&call);
}

void aspell_filter_text_decode(struct AspellFilterText * ths, unsigned int start, unsigned int end,
    const char * decoded) {
  Call call;
  call_begin(&call, OP_FILTER_TEXT__DECODE);
  call_object(&call, ths);
  put_unsigned(&call.out, start);
  put_unsigned(&call.out, end);
  put_string(&call.out, decoded);
  call_run(&call);
  call_end(&call);
}

void delete_aspell_filter_text(struct AspellFilterText * ths) {
  object_delete(ths);
}

static void dispatch_filter_options(const void *table, void *data, Call *call) {
  const struct AspellFilterOptionsCallbacks *callbacks = table;
  switch (call->operation) {
    case OP_FILTER_OPTIONS__FLAG: {
      const char * the_name = take_string(&call->in);
      if (!callback_may_run(call, callbacks->flag != NULL)) break;
      int result = callbacks->flag(data, the_name);
      if (callback_succeeded(call)) put_bool(&call->out, result);
      break;
    }
    case OP_FILTER_OPTIONS__NUMBER: {
      const char * the_name = take_string(&call->in);
      if (!callback_may_run(call, callbacks->number != NULL)) break;
      int result = callbacks->number(data, the_name);
      if (callback_succeeded(call)) put_int(&call->out, result);
      break;
    }
    case OP_FILTER_OPTIONS__TEXT: {
      const char * the_name = take_string(&call->in);
      if (!callback_may_run(call, callbacks->text != NULL)) break;
      const char * result = callbacks->text(data, the_name);
      if (callback_succeeded(call)) put_string(&call->out, result);
      break;
    }
    case OP_FILTER_OPTIONS__LIST: {
      const char * the_name = take_string(&call->in);
      if (!callback_may_run(call, callbacks->list != NULL)) break;
      struct AspellListOfString result = callbacks->list(data, the_name);
      if (callback_succeeded(call)) put_from(call, &LIST_OF_STRING_TYPE, &result);
      break;
    }
  }
}

struct AspellFilterOptions * new_aspell_filter_options(
    const struct AspellFilterOptionsCallbacks * callbacks, void * data) {
  return callback_implement(&(Implementation){
      .interface = "filter options",
      .dispatch = dispatch_filter_options,
      .table = callbacks,
      .table_size = sizeof *callbacks,
      .data = data,
      .key = (uintptr_t)data,
      .release = callbacks ? callbacks->release : NULL,
  });
}

int aspell_filter_options_flag(struct AspellFilterOptions * ths, const char * name) {
  Call call;
  call_begin(&call, OP_FILTER_OPTIONS__FLAG);
  call_object(&call, ths);
  put_string(&call.out, name);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_filter_options_number(struct AspellFilterOptions * ths, const char * name) {
  Call call;
  call_begin(&call, OP_FILTER_OPTIONS__NUMBER);
  call_object(&call, ths);
  put_string(&call.out, name);
  int result = call_run(&call) ? take_int(&call.in) : 0;
  call_end(&call);
  return result;
}

const char * aspell_filter_options_text(struct AspellFilterOptions * ths, const char * name) {
  Call call;
  call_begin(&call, OP_FILTER_OPTIONS__TEXT);
  call_object(&call, ths);
  put_string(&call.out, name);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

struct AspellListOfString aspell_filter_options_list(struct AspellFilterOptions * ths, const char * name) {
  Call call;
  call_begin(&call, OP_FILTER_OPTIONS__LIST);
  call_object(&call, ths);
  put_string(&call.out, name);
  struct AspellListOfString result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_STRING_TYPE, &result);
  call_end(&call);
  return result;
}

void delete_aspell_filter_options(struct AspellFilterOptions * ths) {
  object_delete(ths);
}

static void dispatch_custom_filter(const void *table, void *data, Call *call) {
  const struct AspellCustomFilterCallbacks *callbacks = table;
  switch (call->operation) {
    case OP_CUSTOM_FILTER__HAS_DECODE: {
      put_bool(&call->out, callbacks->decode != NULL);
      break;
    }
    case OP_CUSTOM_FILTER__DECODE: {
      struct AspellFilterText * the_text = {0};
      take_into(&call->in, &TYPE_OBJECT, &the_text);
      if (!callback_may_run(call, callbacks->decode != NULL)) break;
      callbacks->decode(data, the_text);
      break;
    }
    case OP_CUSTOM_FILTER__HAS_PROCESS: {
      put_bool(&call->out, callbacks->process != NULL);
      break;
    }
    case OP_CUSTOM_FILTER__PROCESS: {
      struct AspellFilterText * the_text = {0};
      take_into(&call->in, &TYPE_OBJECT, &the_text);
      if (!callback_may_run(call, callbacks->process != NULL)) break;
      callbacks->process(data, the_text);
      break;
    }
    case OP_CUSTOM_FILTER__HAS_ENCODE: {
      put_bool(&call->out, callbacks->encode != NULL);
      break;
    }
    case OP_CUSTOM_FILTER__ENCODE: {
      const char * the_word = take_string(&call->in);
      if (!callback_may_run(call, callbacks->encode != NULL)) break;
      const char * result = callbacks->encode(data, the_word);
      if (callback_succeeded(call)) put_string(&call->out, result);
      break;
    }
    case OP_CUSTOM_FILTER__HAS_SAVE: {
      put_bool(&call->out, callbacks->save != NULL);
      break;
    }
    case OP_CUSTOM_FILTER__SAVE: {
      if (!callback_may_run(call, callbacks->save != NULL)) break;
      const char * result = callbacks->save(data);
      if (callback_succeeded(call)) put_string(&call->out, result);
      break;
    }
    case OP_CUSTOM_FILTER__HAS_RESTORE: {
      put_bool(&call->out, callbacks->restore != NULL);
      break;
    }
    case OP_CUSTOM_FILTER__RESTORE: {
      const char * the_state = take_string(&call->in);
      if (!callback_may_run(call, callbacks->restore != NULL)) break;
      callbacks->restore(data, the_state);
      break;
    }
  }
}

struct AspellCustomFilter * new_aspell_custom_filter(const struct AspellCustomFilterCallbacks * callbacks,
    void * data) {
  return callback_implement(&(Implementation){
      .interface = "custom filter",
      .dispatch = dispatch_custom_filter,
      .table = callbacks,
      .table_size = sizeof *callbacks,
      .data = data,
      .key = (uintptr_t)data,
      .release = callbacks ? callbacks->release : NULL,
  });
}

int aspell_custom_filter_has_decode(const struct AspellCustomFilter * ths) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__HAS_DECODE);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

void aspell_custom_filter_decode(struct AspellCustomFilter * ths, struct AspellFilterText * text) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__DECODE);
  call_object(&call, ths);
  call_object(&call, text);
  call_run(&call);
  call_end(&call);
}

int aspell_custom_filter_has_process(const struct AspellCustomFilter * ths) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__HAS_PROCESS);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

void aspell_custom_filter_process(struct AspellCustomFilter * ths, struct AspellFilterText * text) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__PROCESS);
  call_object(&call, ths);
  call_object(&call, text);
  call_run(&call);
  call_end(&call);
}

int aspell_custom_filter_has_encode(const struct AspellCustomFilter * ths) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__HAS_ENCODE);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

const char * aspell_custom_filter_encode(struct AspellCustomFilter * ths, const char * word) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__ENCODE);
  call_object(&call, ths);
  put_string(&call.out, word);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

int aspell_custom_filter_has_save(const struct AspellCustomFilter * ths) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__HAS_SAVE);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

const char * aspell_custom_filter_save(struct AspellCustomFilter * ths) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__SAVE);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

int aspell_custom_filter_has_restore(const struct AspellCustomFilter * ths) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__HAS_RESTORE);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

void aspell_custom_filter_restore(struct AspellCustomFilter * ths, const char * state) {
  Call call;
  call_begin(&call, OP_CUSTOM_FILTER__RESTORE);
  call_object(&call, ths);
  put_string(&call.out, state);
  call_run(&call);
  call_end(&call);
}

void delete_aspell_custom_filter(struct AspellCustomFilter * ths) {
  object_delete(ths);
}

static void dispatch_filter_definition(const void *table, void *data, Call *call) {
  const struct AspellFilterDefinitionCallbacks *callbacks = table;
  switch (call->operation) {
    case OP_FILTER_DEFINITION__NAME: {
      if (!callback_may_run(call, callbacks->name != NULL)) break;
      const char * result = callbacks->name(data);
      if (callback_succeeded(call)) put_string(&call->out, result);
      break;
    }
    case OP_FILTER_DEFINITION__DESCRIPTION: {
      if (!callback_may_run(call, callbacks->description != NULL)) break;
      const char * result = callbacks->description(data);
      if (callback_succeeded(call)) put_string(&call->out, result);
      break;
    }
    case OP_FILTER_DEFINITION__OPTIONS: {
      if (!callback_may_run(call, callbacks->options != NULL)) break;
      const struct AspellListOfFilterOption * result = callbacks->options(data);
      if (callback_succeeded(call)) put_from(call, &OPTIONAL_LIST_OF_FILTER_OPTION_TYPE, &result);
      break;
    }
    case OP_FILTER_DEFINITION__CREATE: {
      struct AspellFilterOptions * the_options = {0};
      take_into(&call->in, &TYPE_OBJECT, &the_options);
      if (!callback_may_run(call, callbacks->create != NULL)) break;
      struct AspellCustomFilter * result = callbacks->create(data, the_options);
      if (callback_succeeded(call)) call_object(call, result);
      break;
    }
  }
}

struct AspellFilterDefinition * new_aspell_filter_definition(
    const struct AspellFilterDefinitionCallbacks * callbacks, void * data) {
  return callback_implement(&(Implementation){
      .interface = "filter definition",
      .dispatch = dispatch_filter_definition,
      .table = callbacks,
      .table_size = sizeof *callbacks,
      .data = data,
      .key = (uintptr_t)data,
      .release = callbacks ? callbacks->release : NULL,
  });
}

const char * aspell_filter_definition_name(const struct AspellFilterDefinition * ths) {
  Call call;
  call_begin(&call, OP_FILTER_DEFINITION__NAME);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const char * aspell_filter_definition_description(const struct AspellFilterDefinition * ths) {
  Call call;
  call_begin(&call, OP_FILTER_DEFINITION__DESCRIPTION);
  call_object(&call, ths);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

const struct AspellListOfFilterOption * aspell_filter_definition_options(
    const struct AspellFilterDefinition * ths) {
  Call call;
  call_begin(&call, OP_FILTER_DEFINITION__OPTIONS);
  call_object(&call, ths);
  const struct AspellListOfFilterOption * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_LIST_OF_FILTER_OPTION_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellCustomFilter * aspell_filter_definition_create(struct AspellFilterDefinition * ths,
    struct AspellFilterOptions * options) {
  Call call;
  call_begin(&call, OP_FILTER_DEFINITION__CREATE);
  call_object(&call, ths);
  call_object(&call, options);
  call_run(&call);
  struct AspellCustomFilter * result = (void *)call.made;
  call_end(&call);
  return result;
}

void delete_aspell_filter_definition(struct AspellFilterDefinition * ths) {
  object_delete(ths);
}

static void dispatch_project_terms(const void *table, void *data, Call *call) {
  const struct AspellProjectTermsCallbacks *callbacks = table;
  switch (call->operation) {
    case OP_PROJECT_TERMS__FILES_WITH: {
      const char * the_term = take_string(&call->in);
      if (!callback_may_run(call, callbacks->files_with != NULL)) break;
      unsigned int result = callbacks->files_with(data, the_term);
      if (callback_succeeded(call)) put_unsigned(&call->out, result);
      break;
    }
    case OP_PROJECT_TERMS__IS_NAME: {
      const char * the_term = take_string(&call->in);
      if (!callback_may_run(call, callbacks->is_name != NULL)) break;
      int result = callbacks->is_name(data, the_term);
      if (callback_succeeded(call)) put_bool(&call->out, result);
      break;
    }
    case OP_PROJECT_TERMS__HAS_IS_MENTIONED: {
      put_bool(&call->out, callbacks->is_mentioned != NULL);
      break;
    }
    case OP_PROJECT_TERMS__IS_MENTIONED: {
      const char * the_term = take_string(&call->in);
      if (!callback_may_run(call, callbacks->is_mentioned != NULL)) break;
      int result = callbacks->is_mentioned(data, the_term);
      if (callback_succeeded(call)) put_bool(&call->out, result);
      break;
    }
    case OP_PROJECT_TERMS__HAS_REFERS_TO: {
      put_bool(&call->out, callbacks->refers_to != NULL);
      break;
    }
    case OP_PROJECT_TERMS__REFERS_TO: {
      const char * the_words = take_string(&call->in);
      if (!callback_may_run(call, callbacks->refers_to != NULL)) break;
      int result = callbacks->refers_to(data, the_words);
      if (callback_succeeded(call)) put_bool(&call->out, result);
      break;
    }
  }
}

struct AspellProjectTerms * new_aspell_project_terms(const struct AspellProjectTermsCallbacks * callbacks,
    void * data) {
  return callback_implement(&(Implementation){
      .interface = "project terms",
      .dispatch = dispatch_project_terms,
      .table = callbacks,
      .table_size = sizeof *callbacks,
      .data = data,
      .key = (uintptr_t)data,
      .release = callbacks ? callbacks->release : NULL,
  });
}

unsigned int aspell_project_terms_files_with(struct AspellProjectTerms * ths, const char * term) {
  Call call;
  call_begin(&call, OP_PROJECT_TERMS__FILES_WITH);
  call_object(&call, ths);
  put_string(&call.out, term);
  unsigned int result = call_run(&call) ? take_unsigned(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_project_terms_is_name(struct AspellProjectTerms * ths, const char * term) {
  Call call;
  call_begin(&call, OP_PROJECT_TERMS__IS_NAME);
  call_object(&call, ths);
  put_string(&call.out, term);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_project_terms_has_is_mentioned(const struct AspellProjectTerms * ths) {
  Call call;
  call_begin(&call, OP_PROJECT_TERMS__HAS_IS_MENTIONED);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_project_terms_is_mentioned(struct AspellProjectTerms * ths, const char * term) {
  Call call;
  call_begin(&call, OP_PROJECT_TERMS__IS_MENTIONED);
  call_object(&call, ths);
  put_string(&call.out, term);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_project_terms_has_refers_to(const struct AspellProjectTerms * ths) {
  Call call;
  call_begin(&call, OP_PROJECT_TERMS__HAS_REFERS_TO);
  call_object(&call, ths);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

int aspell_project_terms_refers_to(struct AspellProjectTerms * ths, const char * words) {
  Call call;
  call_begin(&call, OP_PROJECT_TERMS__REFERS_TO);
  call_object(&call, ths);
  put_string(&call.out, words);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

void delete_aspell_project_terms(struct AspellProjectTerms * ths) {
  object_delete(ths);
}

const struct AspellSettingLine * aspell_parse_setting(const char * line) {
  Call call;
  call_begin(&call, OP_PARSE_SETTING);
  put_string(&call.out, line);
  const struct AspellSettingLine * result = NULL;
  if (call_run(&call)) take_into(&call.in, &OPTIONAL_SETTING_LINE_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellDictInfoList * get_aspell_dict_info_list(struct AspellConfig * config) {
  Call call;
  call_begin(&call, OP_LIST_DICTIONARIES);
  call_object(&call, config);
  struct AspellDictInfoList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_DICT_INFO_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellModuleInfoList * get_aspell_module_info_list(struct AspellConfig * config) {
  Call call;
  call_begin(&call, OP_LIST_MODULES);
  call_object(&call, config);
  struct AspellModuleInfoList * result = NULL;
  if (call_run(&call)) take_into(&call.in, &VIEW_OF_MODULE_INFO_TYPE, &result);
  call_end(&call);
  return result;
}

const char * aspell_fit_replacement(const char * replacement, const char * after) {
  Call call;
  call_begin(&call, OP_FIT_REPLACEMENT);
  put_string(&call.out, replacement);
  put_string(&call.out, after);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

int aspell_register_filter(struct AspellFilterDefinition * definition) {
  Call call;
  call_begin(&call, OP_REGISTER_FILTER);
  call_object(&call, definition);
  int result = call_run(&call) ? 1 : 0;
  call_end(&call);
  return result;
}

struct AspellListOfStringPair aspell_list_filters(struct AspellConfig * config) {
  Call call;
  call_begin(&call, OP_LIST_FILTERS);
  call_object(&call, config);
  struct AspellListOfStringPair result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_STRING_PAIR_TYPE, &result);
  call_end(&call);
  return result;
}

struct AspellListOfStringPair aspell_list_modes(struct AspellConfig * config) {
  Call call;
  call_begin(&call, OP_LIST_MODES);
  call_object(&call, config);
  struct AspellListOfStringPair result = {0};
  if (call_run(&call)) take_into(&call.in, &LIST_OF_STRING_PAIR_TYPE, &result);
  call_end(&call);
  return result;
}

const char * aspell_version_string(void) {
  Call call;
  call_begin(&call, OP_VERSION_STRING);
  const char * result = call_run(&call) ? take_string(&call.in) : NULL;
  call_end(&call);
  return result;
}

int aspell_reset_cache(const char * which) {
  Call call;
  call_begin(&call, OP_RESET_CACHE);
  put_from(&call, &OPTIONAL_STRING_TYPE, &which);
  int result = call_run(&call) ? take_bool(&call.in) : 0;
  call_end(&call);
  return result;
}

#pragma GCC visibility push(default)

#undef aspell_review_census
const struct AspellCensusAsOfR1 * aspell_review_census(struct AspellReview * ths) {
  Call call;
  call_begin(&call, OP_REVIEW__CENSUS);
  call_object(&call, ths);
  const struct AspellCensusAsOfR1 * result = NULL;
  if (call_run(&call)) take_into(&call.in, &POINTER_TO_CENSUS_AS_OF_R1_TYPE, &result);
  call_end(&call);
  return result;
}

#undef aspell_project_vocabulary_add
void aspell_project_vocabulary_add(struct AspellProjectVocabulary * ths,
    const struct AspellCensusAsOfR1 * census) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__ADD);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_CENSUS_AS_OF_R1_TYPE, &census);
  call_run(&call);
  call_end(&call);
}

#undef aspell_project_vocabulary_remove
void aspell_project_vocabulary_remove(struct AspellProjectVocabulary * ths,
    const struct AspellCensusAsOfR1 * census) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__REMOVE);
  call_object(&call, ths);
  put_from(&call, &POINTER_TO_CENSUS_AS_OF_R1_TYPE, &census);
  call_run(&call);
  call_end(&call);
}

#undef aspell_project_vocabulary_terms
struct AspellProjectTerms * aspell_project_vocabulary_terms(struct AspellProjectVocabulary * ths,
    const struct AspellCensusAsOfR1 * own) {
  Call call;
  call_begin(&call, OP_PROJECT_VOCABULARY__TERMS);
  call_object(&call, ths);
  put_from(&call, &OPTIONAL_CENSUS_AS_OF_R1_TYPE, &own);
  call_run(&call);
  struct AspellProjectTerms * result = (void *)call.made;
  call_end(&call);
  return result;
}

#pragma GCC visibility pop

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif
