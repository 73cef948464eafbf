// Automatically generated file. Change the spec and regenerate.

import { type ErrorKind, LibraryError } from "../../runtime/error.ts";
import type { Result as AnyResult } from "../../runtime/result.ts";

export type ErrorCode =
  | "other"
  | "engine_bug"
  | "callback_failed"
  | "operation_not_supported"
  | "cant_copy"
  | "unimplemented_method"
  | "file"
  | "cant_open_file"
  | "cant_read_file"
  | "cant_write_file"
  | "invalid_name"
  | "bad_file_format"
  | "binary_file"
  | "dir"
  | "cant_read_dir"
  | "config"
  | "unknown_key"
  | "cant_change_value"
  | "bad_key"
  | "bad_value"
  | "duplicate"
  | "key_not_string"
  | "key_not_int"
  | "key_not_bool"
  | "key_not_list"
  | "no_value_reset"
  | "no_value_enable"
  | "no_value_disable"
  | "no_value_clear"
  | "language_related"
  | "unknown_language"
  | "unknown_soundslike"
  | "language_not_supported"
  | "no_wordlist_for_lang"
  | "mismatched_language"
  | "affix"
  | "corrupt_affix"
  | "invalid_cond"
  | "invalid_cond_strip"
  | "incorrect_encoding"
  | "encoding"
  | "unknown_encoding"
  | "encoding_not_supported"
  | "conversion_not_supported"
  | "pipe"
  | "cant_create_pipe"
  | "process_died"
  | "engine_unavailable"
  | "bad_input"
  | "invalid_string"
  | "invalid_word"
  | "invalid_affix"
  | "inapplicable_affix"
  | "unknown_unichar"
  | "word_list_flags"
  | "invalid_flag"
  | "conflicting_flags"
  | "limit_exceeded"
  | "invalid_call"
  | "version_control"
  | "bad_version_string"
  | "filter"
  | "cant_dlopen_file"
  | "empty_filter"
  | "no_such_filter"
  | "confusing_version"
  | "bad_version"
  | "identical_option"
  | "options_only"
  | "invalid_option_modifier"
  | "cant_describe_filter"
  | "filter_mode_file"
  | "mode_option_name"
  | "no_filter_to_option"
  | "bad_mode_key"
  | "expect_mode_key"
  | "mode_version_requirement"
  | "confusing_mode_version"
  | "bad_mode_version"
  | "missing_magic_expression"
  | "empty_file_ext"
  | "filter_mode_expand"
  | "unknown_mode"
  | "mode_extend_expand"
  | "filter_mode_magic"
  | "file_magic_pos"
  | "file_magic_range"
  | "missing_magic"
  | "bad_magic"
  | "expression"
  | "invalid_expression"
  | "cancelled"
  | "deadline_exceeded";

/** Any error of spellwright. Its `code` says which, and `isA` tests for a whole branch of the tree. */
export class SpellwrightError extends LibraryError<ErrorCode> {
  override readonly name = "SpellwrightError";
}

/** A value, or an error that must be handled. */
export type Result<T> = AnyResult<T, SpellwrightError>;

type Kind = ErrorKind<ErrorCode>;

export const otherKind: Kind = { code: "other", parameters: [] };
export const engineBugKind: Kind = {
  code: "engine_bug",
  parent: otherKind,
  message: "The engine has a bug.",
  parameters: [],
};
export const callbackFailedKind: Kind = { code: "callback_failed", parent: otherKind, parameters: [] };
export const operationNotSupportedKind: Kind = {
  code: "operation_not_supported",
  message: "Operation Not Supported: {what}",
  parameters: ["what"],
};
export const cantCopyKind: Kind = {
  code: "cant_copy",
  parent: operationNotSupportedKind,
  parameters: ["what"],
};
export const unimplementedMethodKind: Kind = {
  code: "unimplemented_method",
  parent: operationNotSupportedKind,
  message: 'The method "{what}" is unimplemented in "{where}".',
  parameters: ["what", "where"],
};
export const fileKind: Kind = { code: "file", message: "{file}:", parameters: ["file"] };
export const cantOpenFileKind: Kind = {
  code: "cant_open_file",
  parent: fileKind,
  message: 'The file "{file}" can not be opened',
  parameters: ["file"],
};
export const cantReadFileKind: Kind = {
  code: "cant_read_file",
  parent: cantOpenFileKind,
  message: 'The file "{file}" can not be opened for reading.',
  parameters: ["file"],
};
export const cantWriteFileKind: Kind = {
  code: "cant_write_file",
  parent: cantOpenFileKind,
  message: 'The file "{file}" can not be opened for writing.',
  parameters: ["file"],
};
export const invalidNameKind: Kind = {
  code: "invalid_name",
  parent: fileKind,
  message: 'The file name "{file}" is invalid.',
  parameters: ["file"],
};
export const badFileFormatKind: Kind = {
  code: "bad_file_format",
  parent: fileKind,
  message: 'The file "{file}" is not in the proper format.',
  parameters: ["file"],
};
export const binaryFileKind: Kind = {
  code: "binary_file",
  parent: fileKind,
  message: 'The file "{file}" is binary, not text.',
  parameters: ["file"],
};
export const dirKind: Kind = { code: "dir", parameters: ["dir"] };
export const cantReadDirKind: Kind = {
  code: "cant_read_dir",
  parent: dirKind,
  message: 'The directory "{dir}" can not be opened for reading.',
  parameters: ["dir"],
};
export const configKind: Kind = { code: "config", parameters: ["key"] };
export const unknownKeyKind: Kind = {
  code: "unknown_key",
  parent: configKind,
  message: 'The key "{key}" is unknown.',
  parameters: ["key"],
};
export const cantChangeValueKind: Kind = {
  code: "cant_change_value",
  parent: configKind,
  message: 'The value for option "{key}" can not be changed.',
  parameters: ["key"],
};
export const badKeyKind: Kind = {
  code: "bad_key",
  parent: configKind,
  message: 'The key "{key}" is not {accepted} and is thus invalid.',
  parameters: ["key", "accepted"],
};
export const badValueKind: Kind = {
  code: "bad_value",
  parent: configKind,
  message: 'The value "{value}" is not {accepted} and is thus invalid for the key "{key}".',
  parameters: ["key", "value", "accepted"],
};
export const duplicateKind: Kind = { code: "duplicate", parent: configKind, parameters: ["key"] };
export const keyNotStringKind: Kind = {
  code: "key_not_string",
  parent: configKind,
  message: 'The key "{key}" is not a string.',
  parameters: ["key"],
};
export const keyNotIntKind: Kind = {
  code: "key_not_int",
  parent: configKind,
  message: 'The key "{key}" is not an integer.',
  parameters: ["key"],
};
export const keyNotBoolKind: Kind = {
  code: "key_not_bool",
  parent: configKind,
  message: 'The key "{key}" is not a boolean.',
  parameters: ["key"],
};
export const keyNotListKind: Kind = {
  code: "key_not_list",
  parent: configKind,
  message: 'The key "{key}" is not a list.',
  parameters: ["key"],
};
export const noValueResetKind: Kind = {
  code: "no_value_reset",
  parent: configKind,
  message: 'The key "{key}" does not take any parameters when prefixed by a "reset-".',
  parameters: ["key"],
};
export const noValueEnableKind: Kind = {
  code: "no_value_enable",
  parent: configKind,
  message: 'The key "{key}" does not take any parameters when prefixed by an "enable-".',
  parameters: ["key"],
};
export const noValueDisableKind: Kind = {
  code: "no_value_disable",
  parent: configKind,
  message: 'The key "{key}" does not take any parameters when prefixed by a "dont-" or "disable-".',
  parameters: ["key"],
};
export const noValueClearKind: Kind = {
  code: "no_value_clear",
  parent: configKind,
  message: 'The key "{key}" does not take any parameters when prefixed by a "clear-".',
  parameters: ["key"],
};
export const languageRelatedKind: Kind = { code: "language_related", parameters: ["lang"] };
export const unknownLanguageKind: Kind = {
  code: "unknown_language",
  parent: languageRelatedKind,
  message: 'The language "{lang}" is not known.',
  parameters: ["lang"],
};
export const unknownSoundslikeKind: Kind = {
  code: "unknown_soundslike",
  parent: languageRelatedKind,
  message: 'The soundslike "{sl}" is not known.',
  parameters: ["lang", "sl"],
};
export const languageNotSupportedKind: Kind = {
  code: "language_not_supported",
  parent: languageRelatedKind,
  message: 'The language "{lang}" is not supported.',
  parameters: ["lang"],
};
export const noWordlistForLangKind: Kind = {
  code: "no_wordlist_for_lang",
  parent: languageRelatedKind,
  message: 'No word lists can be found for the language "{lang}".',
  parameters: ["lang"],
};
export const mismatchedLanguageKind: Kind = {
  code: "mismatched_language",
  parent: languageRelatedKind,
  message: 'Expected language "{lang}" but got "{prev}".',
  parameters: ["lang", "prev"],
};
export const affixKind: Kind = { code: "affix", parameters: [] };
export const corruptAffixKind: Kind = {
  code: "corrupt_affix",
  parent: affixKind,
  message: "Affix '{aff}' is corrupt.",
  parameters: ["aff"],
};
export const invalidCondKind: Kind = {
  code: "invalid_cond",
  parent: affixKind,
  message: 'The condition "{cond}" is invalid.',
  parameters: ["cond"],
};
export const invalidCondStripKind: Kind = {
  code: "invalid_cond_strip",
  parent: affixKind,
  message: 'The condition "{cond}" does not guarantee that "{strip}" can always be stripped.',
  parameters: ["cond", "strip"],
};
export const incorrectEncodingKind: Kind = {
  code: "incorrect_encoding",
  parent: affixKind,
  message: 'The file "{file}" is not in the proper format. Expected the file to be in "{exp}" not "{got}".',
  parameters: ["file", "exp", "got"],
};
export const encodingKind: Kind = { code: "encoding", parameters: ["encod"] };
export const unknownEncodingKind: Kind = {
  code: "unknown_encoding",
  parent: encodingKind,
  message: 'The encoding "{encod}" is not known.',
  parameters: ["encod"],
};
export const encodingNotSupportedKind: Kind = {
  code: "encoding_not_supported",
  parent: encodingKind,
  message: 'The encoding "{encod}" is not supported.',
  parameters: ["encod"],
};
export const conversionNotSupportedKind: Kind = {
  code: "conversion_not_supported",
  parent: encodingKind,
  message: 'The conversion from "{encod}" to "{encod2}" is not supported.',
  parameters: ["encod", "encod2"],
};
export const pipeKind: Kind = { code: "pipe", parameters: [] };
export const cantCreatePipeKind: Kind = { code: "cant_create_pipe", parent: pipeKind, parameters: [] };
export const processDiedKind: Kind = { code: "process_died", parent: pipeKind, parameters: [] };
export const engineUnavailableKind: Kind = { code: "engine_unavailable", parent: pipeKind, parameters: [] };
export const badInputKind: Kind = { code: "bad_input", parameters: [] };
export const invalidStringKind: Kind = {
  code: "invalid_string",
  parent: badInputKind,
  message: 'The string "{str}" is invalid.',
  parameters: ["str"],
};
export const invalidWordKind: Kind = {
  code: "invalid_word",
  parent: badInputKind,
  message: 'The word "{word}" is invalid.',
  parameters: ["word"],
};
export const invalidAffixKind: Kind = {
  code: "invalid_affix",
  parent: badInputKind,
  message: "The affix flag '{aff}' is invalid for word \"{word}\".",
  parameters: ["aff", "word"],
};
export const inapplicableAffixKind: Kind = {
  code: "inapplicable_affix",
  parent: badInputKind,
  message: "The affix flag '{aff}' can not be applied to word \"{word}\".",
  parameters: ["aff", "word"],
};
export const unknownUnicharKind: Kind = { code: "unknown_unichar", parent: badInputKind, parameters: [] };
export const wordListFlagsKind: Kind = { code: "word_list_flags", parent: badInputKind, parameters: [] };
export const invalidFlagKind: Kind = { code: "invalid_flag", parent: wordListFlagsKind, parameters: [] };
export const conflictingFlagsKind: Kind = {
  code: "conflicting_flags",
  parent: wordListFlagsKind,
  parameters: [],
};
export const limitExceededKind: Kind = {
  code: "limit_exceeded",
  parent: badInputKind,
  message: "{what} is over the limit of {limit}.",
  parameters: ["what", "limit"],
};
export const invalidCallKind: Kind = { code: "invalid_call", parent: badInputKind, parameters: [] };
export const versionControlKind: Kind = { code: "version_control", parameters: [] };
export const badVersionStringKind: Kind = {
  code: "bad_version_string",
  parent: versionControlKind,
  message: "not a version number",
  parameters: [],
};
export const filterKind: Kind = { code: "filter", parameters: [] };
export const cantDlopenFileKind: Kind = {
  code: "cant_dlopen_file",
  parent: filterKind,
  message: 'dlopen returned "{return}".',
  parameters: ["return"],
};
export const emptyFilterKind: Kind = {
  code: "empty_filter",
  parent: filterKind,
  message: 'The file "{filter}" does not contain any filters.',
  parameters: ["filter"],
};
export const noSuchFilterKind: Kind = {
  code: "no_such_filter",
  parent: filterKind,
  message: 'The filter "{filter}" does not exist.',
  parameters: ["filter"],
};
export const confusingVersionKind: Kind = {
  code: "confusing_version",
  parent: filterKind,
  message: "Confused by version control.",
  parameters: [],
};
export const badVersionKind: Kind = {
  code: "bad_version",
  parent: filterKind,
  message: "Aspell version does not match filter's requirement.",
  parameters: [],
};
export const identicalOptionKind: Kind = {
  code: "identical_option",
  parent: filterKind,
  message: "Filter option already exists.",
  parameters: [],
};
export const optionsOnlyKind: Kind = {
  code: "options_only",
  parent: filterKind,
  message: "Use option modifiers only within named option.",
  parameters: [],
};
export const invalidOptionModifierKind: Kind = {
  code: "invalid_option_modifier",
  parent: filterKind,
  message: "Option modifier unknown.",
  parameters: [],
};
export const cantDescribeFilterKind: Kind = {
  code: "cant_describe_filter",
  parent: filterKind,
  message: "Error setting filter description.",
  parameters: [],
};
export const filterModeFileKind: Kind = { code: "filter_mode_file", parameters: [] };
export const modeOptionNameKind: Kind = {
  code: "mode_option_name",
  parent: filterModeFileKind,
  message: "Empty option specifier.",
  parameters: [],
};
export const noFilterToOptionKind: Kind = {
  code: "no_filter_to_option",
  parent: filterModeFileKind,
  message: 'Option "{option}" possibly specified prior to filter.',
  parameters: ["option"],
};
export const badModeKeyKind: Kind = {
  code: "bad_mode_key",
  parent: filterModeFileKind,
  message: 'Unknown mode description key "{key}".',
  parameters: ["key"],
};
export const expectModeKeyKind: Kind = {
  code: "expect_mode_key",
  parent: filterModeFileKind,
  message: 'Expecting "{modekey}" key.',
  parameters: ["modekey"],
};
export const modeVersionRequirementKind: Kind = {
  code: "mode_version_requirement",
  parent: filterModeFileKind,
  message: 'Version specifier missing key: "aspell".',
  parameters: [],
};
export const confusingModeVersionKind: Kind = {
  code: "confusing_mode_version",
  parent: filterModeFileKind,
  message: "Confused by version control.",
  parameters: [],
};
export const badModeVersionKind: Kind = {
  code: "bad_mode_version",
  parent: filterModeFileKind,
  message: "Aspell version does not match mode's requirement.",
  parameters: [],
};
export const missingMagicExpressionKind: Kind = {
  code: "missing_magic_expression",
  parent: filterModeFileKind,
  message: "Missing magic mode expression.",
  parameters: [],
};
export const emptyFileExtKind: Kind = {
  code: "empty_file_ext",
  parent: filterModeFileKind,
  message: "Empty extension at char {char}.",
  parameters: ["char"],
};
export const filterModeExpandKind: Kind = {
  code: "filter_mode_expand",
  message: '"{mode}" error',
  parameters: ["mode"],
};
export const unknownModeKind: Kind = {
  code: "unknown_mode",
  parent: filterModeExpandKind,
  message: 'Unknown mode: "{mode}".',
  parameters: ["mode"],
};
export const modeExtendExpandKind: Kind = {
  code: "mode_extend_expand",
  parent: filterModeExpandKind,
  message: '"{mode}" error while extend Aspell modes. (out of memory?)',
  parameters: ["mode"],
};
export const filterModeMagicKind: Kind = { code: "filter_mode_magic", parameters: ["mode", "magic"] };
export const fileMagicPosKind: Kind = {
  code: "file_magic_pos",
  parent: filterModeMagicKind,
  message: '"{mode}": no start for magic search given for magic "{magic}".',
  parameters: ["mode", "magic"],
};
export const fileMagicRangeKind: Kind = {
  code: "file_magic_range",
  parent: filterModeMagicKind,
  message: '"{mode}": no range for magic search given for magic "{magic}".',
  parameters: ["mode", "magic"],
};
export const missingMagicKind: Kind = {
  code: "missing_magic",
  parent: filterModeMagicKind,
  message: '"{mode}": no magic expression available for magic "{magic}".',
  parameters: ["mode", "magic"],
};
export const badMagicKind: Kind = {
  code: "bad_magic",
  parent: filterModeMagicKind,
  message:
    '"{mode}": Magic "{magic}": bad regular expression after location specifier; regexp reports: "{regerr}".',
  parameters: ["mode", "magic", "regerr"],
};
export const expressionKind: Kind = { code: "expression", parameters: [] };
export const invalidExpressionKind: Kind = {
  code: "invalid_expression",
  parent: expressionKind,
  message: '"{expression}" is not a valid regular expression.',
  parameters: ["expression"],
};
export const cancelledKind: Kind = { code: "cancelled", message: "The call was cancelled.", parameters: [] };
export const deadlineExceededKind: Kind = {
  code: "deadline_exceeded",
  message: "The call did not finish by its deadline.",
  parameters: [],
};

/** Every kind, in the order that numbers them on the wire. */
export const ERROR_KINDS: readonly Kind[] = [
  otherKind,
  engineBugKind,
  callbackFailedKind,
  operationNotSupportedKind,
  cantCopyKind,
  unimplementedMethodKind,
  fileKind,
  cantOpenFileKind,
  cantReadFileKind,
  cantWriteFileKind,
  invalidNameKind,
  badFileFormatKind,
  binaryFileKind,
  dirKind,
  cantReadDirKind,
  configKind,
  unknownKeyKind,
  cantChangeValueKind,
  badKeyKind,
  badValueKind,
  duplicateKind,
  keyNotStringKind,
  keyNotIntKind,
  keyNotBoolKind,
  keyNotListKind,
  noValueResetKind,
  noValueEnableKind,
  noValueDisableKind,
  noValueClearKind,
  languageRelatedKind,
  unknownLanguageKind,
  unknownSoundslikeKind,
  languageNotSupportedKind,
  noWordlistForLangKind,
  mismatchedLanguageKind,
  affixKind,
  corruptAffixKind,
  invalidCondKind,
  invalidCondStripKind,
  incorrectEncodingKind,
  encodingKind,
  unknownEncodingKind,
  encodingNotSupportedKind,
  conversionNotSupportedKind,
  pipeKind,
  cantCreatePipeKind,
  processDiedKind,
  engineUnavailableKind,
  badInputKind,
  invalidStringKind,
  invalidWordKind,
  invalidAffixKind,
  inapplicableAffixKind,
  unknownUnicharKind,
  wordListFlagsKind,
  invalidFlagKind,
  conflictingFlagsKind,
  limitExceededKind,
  invalidCallKind,
  versionControlKind,
  badVersionStringKind,
  filterKind,
  cantDlopenFileKind,
  emptyFilterKind,
  noSuchFilterKind,
  confusingVersionKind,
  badVersionKind,
  identicalOptionKind,
  optionsOnlyKind,
  invalidOptionModifierKind,
  cantDescribeFilterKind,
  filterModeFileKind,
  modeOptionNameKind,
  noFilterToOptionKind,
  badModeKeyKind,
  expectModeKeyKind,
  modeVersionRequirementKind,
  confusingModeVersionKind,
  badModeVersionKind,
  missingMagicExpressionKind,
  emptyFileExtKind,
  filterModeExpandKind,
  unknownModeKind,
  modeExtendExpandKind,
  filterModeMagicKind,
  fileMagicPosKind,
  fileMagicRangeKind,
  missingMagicKind,
  badMagicKind,
  expressionKind,
  invalidExpressionKind,
  cancelledKind,
  deadlineExceededKind,
];

export const errors = {
  other: (): SpellwrightError => new SpellwrightError(otherKind),
  /** The engine has a bug. */
  engineBug: (): SpellwrightError => new SpellwrightError(engineBugKind),
  callbackFailed: (): SpellwrightError => new SpellwrightError(callbackFailedKind),
  /** Operation Not Supported: {what} */
  operationNotSupported: (parameters: { what: string }): SpellwrightError =>
    new SpellwrightError(operationNotSupportedKind, parameters),
  cantCopy: (parameters: { what: string }): SpellwrightError =>
    new SpellwrightError(cantCopyKind, parameters),
  /** The method "{what}" is unimplemented in "{where}". */
  unimplementedMethod: (parameters: { what: string; where: string }): SpellwrightError =>
    new SpellwrightError(unimplementedMethodKind, parameters),
  /** {file}: */
  file: (parameters: { file: string }): SpellwrightError => new SpellwrightError(fileKind, parameters),
  /** The file "{file}" can not be opened */
  cantOpenFile: (parameters: { file: string }): SpellwrightError =>
    new SpellwrightError(cantOpenFileKind, parameters),
  /** The file "{file}" can not be opened for reading. */
  cantReadFile: (parameters: { file: string }): SpellwrightError =>
    new SpellwrightError(cantReadFileKind, parameters),
  /** The file "{file}" can not be opened for writing. */
  cantWriteFile: (parameters: { file: string }): SpellwrightError =>
    new SpellwrightError(cantWriteFileKind, parameters),
  /** The file name "{file}" is invalid. */
  invalidName: (parameters: { file: string }): SpellwrightError =>
    new SpellwrightError(invalidNameKind, parameters),
  /** The file "{file}" is not in the proper format. */
  badFileFormat: (parameters: { file: string }): SpellwrightError =>
    new SpellwrightError(badFileFormatKind, parameters),
  /** The file "{file}" is binary, not text. */
  binaryFile: (parameters: { file: string }): SpellwrightError =>
    new SpellwrightError(binaryFileKind, parameters),
  dir: (parameters: { dir: string }): SpellwrightError => new SpellwrightError(dirKind, parameters),
  /** The directory "{dir}" can not be opened for reading. */
  cantReadDir: (parameters: { dir: string }): SpellwrightError =>
    new SpellwrightError(cantReadDirKind, parameters),
  config: (parameters: { key: string }): SpellwrightError => new SpellwrightError(configKind, parameters),
  /** The key "{key}" is unknown. */
  unknownKey: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(unknownKeyKind, parameters),
  /** The value for option "{key}" can not be changed. */
  cantChangeValue: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(cantChangeValueKind, parameters),
  /** The key "{key}" is not {accepted} and is thus invalid. */
  badKey: (parameters: { key: string; accepted: string }): SpellwrightError =>
    new SpellwrightError(badKeyKind, parameters),
  /** The value "{value}" is not {accepted} and is thus invalid for the key "{key}". */
  badValue: (parameters: { key: string; value: string; accepted: string }): SpellwrightError =>
    new SpellwrightError(badValueKind, parameters),
  duplicate: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(duplicateKind, parameters),
  /** The key "{key}" is not a string. */
  keyNotString: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(keyNotStringKind, parameters),
  /** The key "{key}" is not an integer. */
  keyNotInt: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(keyNotIntKind, parameters),
  /** The key "{key}" is not a boolean. */
  keyNotBool: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(keyNotBoolKind, parameters),
  /** The key "{key}" is not a list. */
  keyNotList: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(keyNotListKind, parameters),
  /** The key "{key}" does not take any parameters when prefixed by a "reset-". */
  noValueReset: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(noValueResetKind, parameters),
  /** The key "{key}" does not take any parameters when prefixed by an "enable-". */
  noValueEnable: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(noValueEnableKind, parameters),
  /** The key "{key}" does not take any parameters when prefixed by a "dont-" or "disable-". */
  noValueDisable: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(noValueDisableKind, parameters),
  /** The key "{key}" does not take any parameters when prefixed by a "clear-". */
  noValueClear: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(noValueClearKind, parameters),
  languageRelated: (parameters: { lang: string }): SpellwrightError =>
    new SpellwrightError(languageRelatedKind, parameters),
  /** The language "{lang}" is not known. */
  unknownLanguage: (parameters: { lang: string }): SpellwrightError =>
    new SpellwrightError(unknownLanguageKind, parameters),
  /** The soundslike "{sl}" is not known. */
  unknownSoundslike: (parameters: { lang: string; sl: string }): SpellwrightError =>
    new SpellwrightError(unknownSoundslikeKind, parameters),
  /** The language "{lang}" is not supported. */
  languageNotSupported: (parameters: { lang: string }): SpellwrightError =>
    new SpellwrightError(languageNotSupportedKind, parameters),
  /** No word lists can be found for the language "{lang}". */
  noWordlistForLang: (parameters: { lang: string }): SpellwrightError =>
    new SpellwrightError(noWordlistForLangKind, parameters),
  /** Expected language "{lang}" but got "{prev}". */
  mismatchedLanguage: (parameters: { lang: string; prev: string }): SpellwrightError =>
    new SpellwrightError(mismatchedLanguageKind, parameters),
  affix: (): SpellwrightError => new SpellwrightError(affixKind),
  /** Affix '{aff}' is corrupt. */
  corruptAffix: (parameters: { aff: string }): SpellwrightError =>
    new SpellwrightError(corruptAffixKind, parameters),
  /** The condition "{cond}" is invalid. */
  invalidCond: (parameters: { cond: string }): SpellwrightError =>
    new SpellwrightError(invalidCondKind, parameters),
  /** The condition "{cond}" does not guarantee that "{strip}" can always be stripped. */
  invalidCondStrip: (parameters: { cond: string; strip: string }): SpellwrightError =>
    new SpellwrightError(invalidCondStripKind, parameters),
  /** The file "{file}" is not in the proper format. Expected the file to be in "{exp}" not "{got}". */
  incorrectEncoding: (parameters: { file: string; exp: string; got: string }): SpellwrightError =>
    new SpellwrightError(incorrectEncodingKind, parameters),
  encoding: (parameters: { encod: string }): SpellwrightError =>
    new SpellwrightError(encodingKind, parameters),
  /** The encoding "{encod}" is not known. */
  unknownEncoding: (parameters: { encod: string }): SpellwrightError =>
    new SpellwrightError(unknownEncodingKind, parameters),
  /** The encoding "{encod}" is not supported. */
  encodingNotSupported: (parameters: { encod: string }): SpellwrightError =>
    new SpellwrightError(encodingNotSupportedKind, parameters),
  /** The conversion from "{encod}" to "{encod2}" is not supported. */
  conversionNotSupported: (parameters: { encod: string; encod2: string }): SpellwrightError =>
    new SpellwrightError(conversionNotSupportedKind, parameters),
  pipe: (): SpellwrightError => new SpellwrightError(pipeKind),
  cantCreatePipe: (): SpellwrightError => new SpellwrightError(cantCreatePipeKind),
  processDied: (): SpellwrightError => new SpellwrightError(processDiedKind),
  engineUnavailable: (): SpellwrightError => new SpellwrightError(engineUnavailableKind),
  badInput: (): SpellwrightError => new SpellwrightError(badInputKind),
  /** The string "{str}" is invalid. */
  invalidString: (parameters: { str: string }): SpellwrightError =>
    new SpellwrightError(invalidStringKind, parameters),
  /** The word "{word}" is invalid. */
  invalidWord: (parameters: { word: string }): SpellwrightError =>
    new SpellwrightError(invalidWordKind, parameters),
  /** The affix flag '{aff}' is invalid for word "{word}". */
  invalidAffix: (parameters: { aff: string; word: string }): SpellwrightError =>
    new SpellwrightError(invalidAffixKind, parameters),
  /** The affix flag '{aff}' can not be applied to word "{word}". */
  inapplicableAffix: (parameters: { aff: string; word: string }): SpellwrightError =>
    new SpellwrightError(inapplicableAffixKind, parameters),
  unknownUnichar: (): SpellwrightError => new SpellwrightError(unknownUnicharKind),
  wordListFlags: (): SpellwrightError => new SpellwrightError(wordListFlagsKind),
  invalidFlag: (): SpellwrightError => new SpellwrightError(invalidFlagKind),
  conflictingFlags: (): SpellwrightError => new SpellwrightError(conflictingFlagsKind),
  /** {what} is over the limit of {limit}. */
  limitExceeded: (parameters: { what: string; limit: string }): SpellwrightError =>
    new SpellwrightError(limitExceededKind, parameters),
  invalidCall: (): SpellwrightError => new SpellwrightError(invalidCallKind),
  versionControl: (): SpellwrightError => new SpellwrightError(versionControlKind),
  /** not a version number */
  badVersionString: (): SpellwrightError => new SpellwrightError(badVersionStringKind),
  filter: (): SpellwrightError => new SpellwrightError(filterKind),
  /** dlopen returned "{return}". */
  cantDlopenFile: (parameters: { return: string }): SpellwrightError =>
    new SpellwrightError(cantDlopenFileKind, parameters),
  /** The file "{filter}" does not contain any filters. */
  emptyFilter: (parameters: { filter: string }): SpellwrightError =>
    new SpellwrightError(emptyFilterKind, parameters),
  /** The filter "{filter}" does not exist. */
  noSuchFilter: (parameters: { filter: string }): SpellwrightError =>
    new SpellwrightError(noSuchFilterKind, parameters),
  /** Confused by version control. */
  confusingVersion: (): SpellwrightError => new SpellwrightError(confusingVersionKind),
  /** Aspell version does not match filter's requirement. */
  badVersion: (): SpellwrightError => new SpellwrightError(badVersionKind),
  /** Filter option already exists. */
  identicalOption: (): SpellwrightError => new SpellwrightError(identicalOptionKind),
  /** Use option modifiers only within named option. */
  optionsOnly: (): SpellwrightError => new SpellwrightError(optionsOnlyKind),
  /** Option modifier unknown. */
  invalidOptionModifier: (): SpellwrightError => new SpellwrightError(invalidOptionModifierKind),
  /** Error setting filter description. */
  cantDescribeFilter: (): SpellwrightError => new SpellwrightError(cantDescribeFilterKind),
  filterModeFile: (): SpellwrightError => new SpellwrightError(filterModeFileKind),
  /** Empty option specifier. */
  modeOptionName: (): SpellwrightError => new SpellwrightError(modeOptionNameKind),
  /** Option "{option}" possibly specified prior to filter. */
  noFilterToOption: (parameters: { option: string }): SpellwrightError =>
    new SpellwrightError(noFilterToOptionKind, parameters),
  /** Unknown mode description key "{key}". */
  badModeKey: (parameters: { key: string }): SpellwrightError =>
    new SpellwrightError(badModeKeyKind, parameters),
  /** Expecting "{modekey}" key. */
  expectModeKey: (parameters: { modekey: string }): SpellwrightError =>
    new SpellwrightError(expectModeKeyKind, parameters),
  /** Version specifier missing key: "aspell". */
  modeVersionRequirement: (): SpellwrightError => new SpellwrightError(modeVersionRequirementKind),
  /** Confused by version control. */
  confusingModeVersion: (): SpellwrightError => new SpellwrightError(confusingModeVersionKind),
  /** Aspell version does not match mode's requirement. */
  badModeVersion: (): SpellwrightError => new SpellwrightError(badModeVersionKind),
  /** Missing magic mode expression. */
  missingMagicExpression: (): SpellwrightError => new SpellwrightError(missingMagicExpressionKind),
  /** Empty extension at char {char}. */
  emptyFileExt: (parameters: { char: string }): SpellwrightError =>
    new SpellwrightError(emptyFileExtKind, parameters),
  /** "{mode}" error */
  filterModeExpand: (parameters: { mode: string }): SpellwrightError =>
    new SpellwrightError(filterModeExpandKind, parameters),
  /** Unknown mode: "{mode}". */
  unknownMode: (parameters: { mode: string }): SpellwrightError =>
    new SpellwrightError(unknownModeKind, parameters),
  /** "{mode}" error while extend Aspell modes. (out of memory?) */
  modeExtendExpand: (parameters: { mode: string }): SpellwrightError =>
    new SpellwrightError(modeExtendExpandKind, parameters),
  filterModeMagic: (parameters: { mode: string; magic: string }): SpellwrightError =>
    new SpellwrightError(filterModeMagicKind, parameters),
  /** "{mode}": no start for magic search given for magic "{magic}". */
  fileMagicPos: (parameters: { mode: string; magic: string }): SpellwrightError =>
    new SpellwrightError(fileMagicPosKind, parameters),
  /** "{mode}": no range for magic search given for magic "{magic}". */
  fileMagicRange: (parameters: { mode: string; magic: string }): SpellwrightError =>
    new SpellwrightError(fileMagicRangeKind, parameters),
  /** "{mode}": no magic expression available for magic "{magic}". */
  missingMagic: (parameters: { mode: string; magic: string }): SpellwrightError =>
    new SpellwrightError(missingMagicKind, parameters),
  /**
   * "{mode}": Magic "{magic}": bad regular expression after location specifier; regexp reports:
   * "{regerr}".
   */
  badMagic: (parameters: { mode: string; magic: string; regerr: string }): SpellwrightError =>
    new SpellwrightError(badMagicKind, parameters),
  expression: (): SpellwrightError => new SpellwrightError(expressionKind),
  /** "{expression}" is not a valid regular expression. */
  invalidExpression: (parameters: { expression: string }): SpellwrightError =>
    new SpellwrightError(invalidExpressionKind, parameters),
  /** The call was cancelled. */
  cancelled: (): SpellwrightError => new SpellwrightError(cancelledKind),
  /** The call did not finish by its deadline. */
  deadlineExceeded: (): SpellwrightError => new SpellwrightError(deadlineExceededKind),
};

/** The error for a call that breaks the interface's rules. */
export function misuse(detail: string): SpellwrightError {
  return new SpellwrightError(invalidCallKind).because(detail);
}

export function cancelled(): SpellwrightError {
  return new SpellwrightError(cancelledKind);
}

/** The error for an engine that breaks them. */
export function engineBug(detail: string): SpellwrightError {
  return new SpellwrightError(engineBugKind).because(detail);
}
