// Automatically generated file. Change the spec and regenerate.

import * as expect from "../../runtime/arguments.ts";
import { settle as _settle } from "../../runtime/result.ts";
import { engine } from "../typescript/binding.ts";
import * as _ranges from "../typescript/ranges.ts";
import * as types from "../typescript/types.ts";
import { type ErrorKind, isKindOf, type LibraryError } from "../../runtime/error.ts";
import { type FlatCall, type Handle, Handles, NULL, type Text, View } from "../../runtime/flat/handles.ts";
import * as kinds from "../typescript/errors.ts";
import * as classes from "./classes.ts";
import type * as structs from "./structs.ts";

export * from "./structs.ts";
export { type Handle, NULL, type Text };

const handles = new Handles(kinds.misuse);

export type AspellErrorInfo = ErrorKind;

export interface AspellError {
  readonly mesg: string;
  readonly err: AspellErrorInfo;
}

export const aerror_other: AspellErrorInfo = kinds.otherKind;
export const aerror_engine_bug: AspellErrorInfo = kinds.engineBugKind;
export const aerror_callback_failed: AspellErrorInfo = kinds.callbackFailedKind;
export const aerror_operation_not_supported: AspellErrorInfo = kinds.operationNotSupportedKind;
export const aerror_cant_copy: AspellErrorInfo = kinds.cantCopyKind;
export const aerror_unimplemented_method: AspellErrorInfo = kinds.unimplementedMethodKind;
export const aerror_file: AspellErrorInfo = kinds.fileKind;
export const aerror_cant_open_file: AspellErrorInfo = kinds.cantOpenFileKind;
export const aerror_cant_read_file: AspellErrorInfo = kinds.cantReadFileKind;
export const aerror_cant_write_file: AspellErrorInfo = kinds.cantWriteFileKind;
export const aerror_invalid_name: AspellErrorInfo = kinds.invalidNameKind;
export const aerror_bad_file_format: AspellErrorInfo = kinds.badFileFormatKind;
export const aerror_binary_file: AspellErrorInfo = kinds.binaryFileKind;
export const aerror_dir: AspellErrorInfo = kinds.dirKind;
export const aerror_cant_read_dir: AspellErrorInfo = kinds.cantReadDirKind;
export const aerror_config: AspellErrorInfo = kinds.configKind;
export const aerror_unknown_key: AspellErrorInfo = kinds.unknownKeyKind;
export const aerror_cant_change_value: AspellErrorInfo = kinds.cantChangeValueKind;
export const aerror_bad_key: AspellErrorInfo = kinds.badKeyKind;
export const aerror_bad_value: AspellErrorInfo = kinds.badValueKind;
export const aerror_duplicate: AspellErrorInfo = kinds.duplicateKind;
export const aerror_key_not_string: AspellErrorInfo = kinds.keyNotStringKind;
export const aerror_key_not_int: AspellErrorInfo = kinds.keyNotIntKind;
export const aerror_key_not_bool: AspellErrorInfo = kinds.keyNotBoolKind;
export const aerror_key_not_list: AspellErrorInfo = kinds.keyNotListKind;
export const aerror_no_value_reset: AspellErrorInfo = kinds.noValueResetKind;
export const aerror_no_value_enable: AspellErrorInfo = kinds.noValueEnableKind;
export const aerror_no_value_disable: AspellErrorInfo = kinds.noValueDisableKind;
export const aerror_no_value_clear: AspellErrorInfo = kinds.noValueClearKind;
export const aerror_language_related: AspellErrorInfo = kinds.languageRelatedKind;
export const aerror_unknown_language: AspellErrorInfo = kinds.unknownLanguageKind;
export const aerror_unknown_soundslike: AspellErrorInfo = kinds.unknownSoundslikeKind;
export const aerror_language_not_supported: AspellErrorInfo = kinds.languageNotSupportedKind;
export const aerror_no_wordlist_for_lang: AspellErrorInfo = kinds.noWordlistForLangKind;
export const aerror_mismatched_language: AspellErrorInfo = kinds.mismatchedLanguageKind;
export const aerror_affix: AspellErrorInfo = kinds.affixKind;
export const aerror_corrupt_affix: AspellErrorInfo = kinds.corruptAffixKind;
export const aerror_invalid_cond: AspellErrorInfo = kinds.invalidCondKind;
export const aerror_invalid_cond_strip: AspellErrorInfo = kinds.invalidCondStripKind;
export const aerror_incorrect_encoding: AspellErrorInfo = kinds.incorrectEncodingKind;
export const aerror_encoding: AspellErrorInfo = kinds.encodingKind;
export const aerror_unknown_encoding: AspellErrorInfo = kinds.unknownEncodingKind;
export const aerror_encoding_not_supported: AspellErrorInfo = kinds.encodingNotSupportedKind;
export const aerror_conversion_not_supported: AspellErrorInfo = kinds.conversionNotSupportedKind;
export const aerror_pipe: AspellErrorInfo = kinds.pipeKind;
export const aerror_cant_create_pipe: AspellErrorInfo = kinds.cantCreatePipeKind;
export const aerror_process_died: AspellErrorInfo = kinds.processDiedKind;
export const aerror_engine_unavailable: AspellErrorInfo = kinds.engineUnavailableKind;
export const aerror_bad_input: AspellErrorInfo = kinds.badInputKind;
export const aerror_invalid_string: AspellErrorInfo = kinds.invalidStringKind;
export const aerror_invalid_word: AspellErrorInfo = kinds.invalidWordKind;
export const aerror_invalid_affix: AspellErrorInfo = kinds.invalidAffixKind;
export const aerror_inapplicable_affix: AspellErrorInfo = kinds.inapplicableAffixKind;
export const aerror_unknown_unichar: AspellErrorInfo = kinds.unknownUnicharKind;
export const aerror_word_list_flags: AspellErrorInfo = kinds.wordListFlagsKind;
export const aerror_invalid_flag: AspellErrorInfo = kinds.invalidFlagKind;
export const aerror_conflicting_flags: AspellErrorInfo = kinds.conflictingFlagsKind;
export const aerror_limit_exceeded: AspellErrorInfo = kinds.limitExceededKind;
export const aerror_invalid_call: AspellErrorInfo = kinds.invalidCallKind;
export const aerror_version_control: AspellErrorInfo = kinds.versionControlKind;
export const aerror_bad_version_string: AspellErrorInfo = kinds.badVersionStringKind;
export const aerror_filter: AspellErrorInfo = kinds.filterKind;
export const aerror_cant_dlopen_file: AspellErrorInfo = kinds.cantDlopenFileKind;
export const aerror_empty_filter: AspellErrorInfo = kinds.emptyFilterKind;
export const aerror_no_such_filter: AspellErrorInfo = kinds.noSuchFilterKind;
export const aerror_confusing_version: AspellErrorInfo = kinds.confusingVersionKind;
export const aerror_bad_version: AspellErrorInfo = kinds.badVersionKind;
export const aerror_identical_option: AspellErrorInfo = kinds.identicalOptionKind;
export const aerror_options_only: AspellErrorInfo = kinds.optionsOnlyKind;
export const aerror_invalid_option_modifier: AspellErrorInfo = kinds.invalidOptionModifierKind;
export const aerror_cant_describe_filter: AspellErrorInfo = kinds.cantDescribeFilterKind;
export const aerror_filter_mode_file: AspellErrorInfo = kinds.filterModeFileKind;
export const aerror_mode_option_name: AspellErrorInfo = kinds.modeOptionNameKind;
export const aerror_no_filter_to_option: AspellErrorInfo = kinds.noFilterToOptionKind;
export const aerror_bad_mode_key: AspellErrorInfo = kinds.badModeKeyKind;
export const aerror_expect_mode_key: AspellErrorInfo = kinds.expectModeKeyKind;
export const aerror_mode_version_requirement: AspellErrorInfo = kinds.modeVersionRequirementKind;
export const aerror_confusing_mode_version: AspellErrorInfo = kinds.confusingModeVersionKind;
export const aerror_bad_mode_version: AspellErrorInfo = kinds.badModeVersionKind;
export const aerror_missing_magic_expression: AspellErrorInfo = kinds.missingMagicExpressionKind;
export const aerror_empty_file_ext: AspellErrorInfo = kinds.emptyFileExtKind;
export const aerror_filter_mode_expand: AspellErrorInfo = kinds.filterModeExpandKind;
export const aerror_unknown_mode: AspellErrorInfo = kinds.unknownModeKind;
export const aerror_mode_extend_expand: AspellErrorInfo = kinds.modeExtendExpandKind;
export const aerror_filter_mode_magic: AspellErrorInfo = kinds.filterModeMagicKind;
export const aerror_file_magic_pos: AspellErrorInfo = kinds.fileMagicPosKind;
export const aerror_file_magic_range: AspellErrorInfo = kinds.fileMagicRangeKind;
export const aerror_missing_magic: AspellErrorInfo = kinds.missingMagicKind;
export const aerror_bad_magic: AspellErrorInfo = kinds.badMagicKind;
export const aerror_expression: AspellErrorInfo = kinds.expressionKind;
export const aerror_invalid_expression: AspellErrorInfo = kinds.invalidExpressionKind;
export const aerror_cancelled: AspellErrorInfo = kinds.cancelledKind;
export const aerror_deadline_exceeded: AspellErrorInfo = kinds.deadlineExceededKind;

function flatError(error: LibraryError | undefined): AspellError | null {
  return error ? { mesg: error.message, err: error.kind } : null;
}

export function aspell_error_is_a(ths: AspellError | null, e: AspellErrorInfo): number {
  return Number(isKindOf(ths?.err, e.code));
}

export function aspell_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths) !== undefined);
}

export function aspell_error_message(ths: Handle): string {
  return handles.errorOf(ths)?.message ?? "";
}

export function aspell_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths));
}

export function delete_aspell_can_have_error(ths: Handle): void {
  handles.free(ths);
}

/** The error of the last call, or null. */
export function aspell_last_error(): AspellError | null {
  return flatError(handles.lastError);
}

/** The same handle, which must now be deleted once more. */
export function aspell_retain(ths: Handle): Handle {
  return handles.retain(ths);
}

function flatKeyInfo(value: types.KeyInfo): structs.AspellKeyInfo {
  return {
    name: value.name,
    type: types.KEY_INFO_TYPE.indexOf(value.type),
    def: value.defaultValue,
    desc: value.description ?? null,
    flags: value.flags,
    other_data: value.otherData,
  };
}

function flatStringPair(value: types.StringPair): structs.AspellStringPair {
  return { first: value.key, second: value.value };
}

function flatMisspelling(value: types.Misspelling, call: FlatCall): structs.AspellMisspelling {
  return {
    word: value.word,
    offset: call.offsetOut(value.offset),
    length: call.lengthOut(value.length),
    line: value.line,
    column: value.column,
  };
}

function flatCheckedWord(value: types.CheckedWord, call: FlatCall): structs.AspellCheckedWord {
  return {
    word: value.word,
    offset: call.offsetOut(value.offset),
    length: call.lengthOut(value.length),
    verdict: types.VERDICT.indexOf(value.verdict),
  };
}

function flatToken(value: types.Token, call: FlatCall): structs.AspellToken {
  return { offset: call.offsetOut(value.offset), len: call.lengthOut(value.length) };
}

function flatSpellSessionEvent(
  value: types.SpellSessionEvent,
  call: FlatCall,
): structs.AspellSpellSessionEvent {
  return {
    kind: types.SPELL_SESSION_EVENT_KIND.indexOf(value.kind),
    word: value.kind === "misspelling" || value.kind === "corrected" ? value.word : "",
    offset: value.kind === "misspelling" || value.kind === "corrected" ? call.offsetOut(value.offset) : 0,
    length: value.kind === "misspelling" ? call.lengthOut(value.length) : 0,
    line: value.kind === "misspelling" ? value.line : 0,
    column: value.kind === "misspelling" ? value.column : 0,
    index:
      value.kind === "misspelling" || value.kind === "corrected" || value.kind === "done" ? value.index : 0,
    suggestions: value.kind === "misspelling" ? value.suggestions : [],
    original: value.kind === "corrected" ? value.original : "",
    replacement: value.kind === "corrected" ? value.replacement : "",
    percent: value.kind === "progress" ? value.percent : 0,
    outcome: value.kind === "done" ? types.SPELL_OUTCOME.indexOf(value.outcome) : 0,
    text: value.kind === "done" ? value.text : "",
    position: value.kind === "done" ? call.offsetOut(value.position) : 0,
    words: value.kind === "done" ? value.words : [],
  };
}

function flatFinding(value: types.Finding, call: FlatCall): structs.AspellFinding {
  return {
    kind: types.FINDING_KIND.indexOf(value.kind),
    word: value.word,
    offset: call.offsetOut(value.offset),
    length: call.lengthOut(value.length),
    line: value.line,
    column: value.column,
  };
}

function flatCorrection(value: types.Correction, call: FlatCall): structs.AspellCorrection {
  return {
    word: value.word,
    offset: call.offsetOut(value.offset),
    length: call.lengthOut(value.length),
    text: value.text,
  };
}

function flatCorrectedText(value: types.CorrectedText, call: FlatCall): structs.AspellCorrectedText {
  return { text: value.text, corrections: value.corrections.map((item) => flatCorrection(item, call)) };
}

function flatCorrectedQuery(value: types.CorrectedQuery): structs.AspellCorrectedQuery {
  return { text: value.text, confidence: value.confidence };
}

function flatCensus(value: types.Census): structs.AspellCensus {
  return { prose: value.prose, code: value.code, mentions: value.mentions ?? null };
}

function flatTermCount(value: types.TermCount): structs.AspellTermCount {
  return {
    term: value.term,
    files: value.files,
    is_name: Number(value.isName),
    is_mentioned: Number(value.isMentioned),
  };
}

function flatScoredSuggestion(value: types.ScoredSuggestion): structs.AspellScoredSuggestion {
  return { word: value.word, probability: value.probability };
}

function flatCleanedList(value: types.CleanedList): structs.AspellCleanedList {
  return { entries: value.entries, warnings: value.warnings };
}

function flatFilterOption(value: types.FilterOption): structs.AspellFilterOption {
  return {
    name: value.name,
    type: types.KEY_INFO_TYPE.indexOf(value.type),
    description: value.description,
    defaults: value.defaults ?? null,
  };
}

function flatSettingLine(value: types.SettingLine): structs.AspellSettingLine {
  return { name: value.name, value: value.value, raw: value.raw };
}

function flatModuleInfo(value: types.ModuleInfo): structs.AspellModuleInfo {
  return {
    name: value.name,
    order_num: value.order,
    lib_dir: value.libraryFolder ?? null,
    dict_dirs: value.dictionaryFolders,
    dict_exts: value.dictionaryExtensions,
  };
}

function flatDictInfo(value: types.DictInfo): structs.AspellDictInfo {
  return {
    name: value.name,
    code: value.code,
    jargon: value.variety,
    size: value.size,
    size_str: value.sizeCode,
    module: flatModuleInfo(value.module),
  };
}

function ownKeyInfo(value: structs.AspellKeyInfo): types.KeyInfo {
  return {
    name: expect.string(value.name, "value.name"),
    type: expect.choice(types.KEY_INFO_TYPE[value.type], "value.type", types.KEY_INFO_TYPE),
    defaultValue: expect.string(value.def, "value.def"),
    description: value.desc === null ? undefined : expect.string(value.desc, "value.desc"),
    flags: expect.integer(value.flags, "value.flags"),
    otherData: expect.integer(value.other_data, "value.other_data"),
  };
}

function ownFinding(value: structs.AspellFinding, call: FlatCall): types.Finding {
  return {
    kind: expect.choice(types.FINDING_KIND[value.kind], "value.kind", types.FINDING_KIND),
    word: expect.string(value.word, "value.word"),
    offset: call.offsetIn(expect.count(value.offset, "value.offset")),
    length: call.lengthIn(expect.count(value.length, "value.length")),
    line: expect.count(value.line, "value.line"),
    column: expect.count(value.column, "value.column"),
  };
}

function ownTermCount(value: structs.AspellTermCount): types.TermCount {
  return {
    term: expect.string(value.term, "value.term"),
    files: expect.count(value.files, "value.files"),
    isName: Boolean(value.is_name),
    isMentioned: Boolean(value.is_mentioned),
  };
}

function ownCensus(value: structs.AspellCensus): types.Census {
  return {
    prose: expect.list(value.prose, "value.prose", (item) => expect.string(item, "item")),
    code: expect.list(value.code, "value.code", (item) => expect.string(item, "item")),
    mentions:
      value.mentions === undefined
        ? undefined
        : value.mentions === null
          ? undefined
          : expect.list(value.mentions, "value.mentions", (item) => expect.string(item, "item")),
  };
}

function ownFilterOption(value: structs.AspellFilterOption): types.FilterOption {
  return {
    name: expect.string(value.name, "value.name"),
    type: expect.choice(types.KEY_INFO_TYPE[value.type], "value.type", types.KEY_INFO_TYPE),
    description: expect.string(value.description, "value.description"),
    defaults:
      value.defaults === null
        ? undefined
        : expect.list(value.defaults, "value.defaults", (item) => expect.string(item, "item")),
  };
}

/** A copy that changes independently. */
export function aspell_key_info_enumeration_clone(ths: Handle): Handle {
  return handles
    .call()
    .give(classes.KEY_INFO_ENUMERATION, handles.open(ths, classes.KEY_INFO_ENUMERATION).snapshot());
}

/** Makes this a copy of `other`. */
export function aspell_key_info_enumeration_assign(ths: Handle, other: Handle): void {
  Object.assign(
    handles.open(ths, classes.KEY_INFO_ENUMERATION),
    handles.open(other, classes.KEY_INFO_ENUMERATION).snapshot(),
  );
}

/** Whether every item has been taken. */
export function aspell_key_info_enumeration_at_end(ths: Handle): number {
  return Number(handles.open(ths, classes.KEY_INFO_ENUMERATION).atEnd);
}

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
export function aspell_key_info_enumeration_next(ths: Handle): structs.AspellKeyInfo | null {
  return handles.open(ths, classes.KEY_INFO_ENUMERATION).next() ?? null;
}

export function delete_aspell_key_info_enumeration(ths: Handle): void {
  handles.free(ths, classes.KEY_INFO_ENUMERATION);
}

/** A config with every key at its default. */
export function new_aspell_config(): Handle {
  const call = handles.call();
  return call.give(classes.CONFIG, engine().Config.create());
}

/** A copy that changes independently. */
export function aspell_config_clone(ths: Handle): Handle {
  return handles.method(ths, classes.CONFIG, NULL, (self, call): Handle => {
    return call.give(classes.CONFIG, self.clone());
  });
}

/** Makes this a copy of `other`. */
export function aspell_config_assign(ths: Handle, other: Handle): void {
  handles.method(ths, classes.CONFIG, undefined, (self, call): void => {
    self.assign(call.open(other, classes.CONFIG));
  });
}

/** Not 0 if the last call failed. */
export function aspell_config_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.CONFIG) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_config_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.CONFIG)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_config_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.CONFIG));
}

/**
 * Sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
 * `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
 * list; `reset-` for any.
 */
export function aspell_config_replace(ths: Handle, key: string, value: string): number {
  return handles.method(ths, classes.CONFIG, 0, (self): number => {
    _settle(self.replace(expect.string(key, "key"), expect.string(value, "value")));
    return 1;
  });
}

/** Sets several keys. If one is refused, none is set. */
export function aspell_config_apply(ths: Handle, options: types.Options): number {
  return handles.method(ths, classes.CONFIG, 0, (self): number => {
    _settle(self.apply(expect.record(options, "options")));
    return 1;
  });
}

/** Puts a key back to its default. */
export function aspell_config_remove(ths: Handle, key: string): number {
  return handles.method(ths, classes.CONFIG, 0, (self): number => {
    _settle(self.remove(expect.string(key, "key")));
    return 1;
  });
}

/** Whether a key has been set. */
export function aspell_config_have(ths: Handle, key: string): number {
  return handles.method(ths, classes.CONFIG, 0, (self): number => {
    return Number(self.have(expect.string(key, "key")));
  });
}

/** The value of any key but a list, as text. */
export function aspell_config_retrieve(ths: Handle, key: string): string | null {
  return handles.method(ths, classes.CONFIG, null, (self): string | null => {
    return _settle(self.retrieve(expect.string(key, "key")));
  });
}

/** The value of a boolean key. */
export function aspell_config_retrieve_bool(ths: Handle, key: string): number {
  return handles.method(ths, classes.CONFIG, -1, (self): number => {
    return Number(_settle(self.retrieveBool(expect.string(key, "key"))));
  });
}

/** The value of an integer key. */
export function aspell_config_retrieve_int(ths: Handle, key: string): number {
  return handles.method(ths, classes.CONFIG, -1, (self): number => {
    return _ranges.returned(_settle(self.retrieveInt(expect.string(key, "key"))), (result) => {
      expect.integer(result, "config.retrieve int");
    });
  });
}

/** The items of a list key. */
export function aspell_config_retrieve_list(ths: Handle, key: string, container: Handle): number {
  return handles.method(ths, classes.CONFIG, 0, (self): number => {
    const target = handles.open(container, classes.MUTABLE_CONTAINER);
    for (const item of _settle(self.retrieveList(expect.string(key, "key")))) target.add(item);
    return 1;
  });
}

/** A key's default, with its references to other keys filled in. */
export function aspell_config_get_default(ths: Handle, key: string): string | null {
  return handles.method(ths, classes.CONFIG, null, (self): string | null => {
    return _settle(self.getDefault(expect.string(key, "key")));
  });
}

/** The description of a key. */
export function aspell_config_keyinfo(ths: Handle, key: string): structs.AspellKeyInfo | null {
  return handles.method(ths, classes.CONFIG, null, (self): structs.AspellKeyInfo | null => {
    return flatKeyInfo(
      _ranges.returned(_settle(self.keyInfo(expect.string(key, "key"))), (result) => {
        _ranges.checkKeyInfo(result);
      }),
    );
  });
}

/** The description of every key. */
export function aspell_config_possible_elements(ths: Handle, include_extra: number): Handle {
  return handles.method(ths, classes.CONFIG, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(self.possibleElements(Boolean(include_extra)), (result) => {
        for (const item of result) _ranges.checkKeyInfo(item);
      })
      .map((item) => flatKeyInfo(item));
    return call.give(classes.KEY_INFO_ENUMERATION, new View(() => items));
  });
}

/** The keys that have been set, and their values. */
export function aspell_config_elements(ths: Handle): Handle {
  return handles.method(ths, classes.CONFIG, NULL, (self, call): Handle => {
    const items = self.elements().map((item) => flatStringPair(item));
    return call.give(classes.STRING_PAIR_ENUMERATION, new View(() => items));
  });
}

/** Makes this config accept an application's own keys, in place of any that were given before. */
export function aspell_config_set_extra(ths: Handle, keys: readonly structs.AspellKeyInfo[]): void {
  handles.method(ths, classes.CONFIG, undefined, (self): void => {
    self.setExtra(expect.list(keys, "keys", (item) => ownKeyInfo(item)));
  });
}

/**
 * Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has been
 * set here. A speller does this by itself.
 */
export function aspell_config_read_settings(ths: Handle): number {
  return handles.method(ths, classes.CONFIG, 0, (self): number => {
    _settle(self.readSettings());
    return 1;
  });
}

/** Sets the keys of a configuration file. */
export function aspell_config_read_file(ths: Handle, path: string): number {
  return handles.method(ths, classes.CONFIG, 0, (self): number => {
    _settle(self.readFile(expect.string(path, "path")));
    return 1;
  });
}

/** A message for each key that has been set but has no effect. */
export function aspell_config_warnings(ths: Handle): Handle {
  return handles.method(ths, classes.CONFIG, NULL, (self, call): Handle => {
    const items = self.warnings();
    return call.give(classes.STRING_ENUMERATION, new View(() => items));
  });
}

export function to_aspell_config(obj: Handle): Handle {
  return handles.cast(obj, classes.CONFIG);
}

export function delete_aspell_config(ths: Handle): void {
  handles.free(ths, classes.CONFIG);
}

/** Adds an item. False if it was there already. */
export function aspell_mutable_container_add(ths: Handle, to_add: string): number {
  return handles.method(ths, classes.MUTABLE_CONTAINER, 0, (self): number => {
    return Number(self.add(expect.string(to_add, "to_add")));
  });
}

/** Removes an item. False if it was not there. */
export function aspell_mutable_container_remove(ths: Handle, to_rem: string): number {
  return handles.method(ths, classes.MUTABLE_CONTAINER, 0, (self): number => {
    return Number(self.remove(expect.string(to_rem, "to_rem")));
  });
}

/** Whether it has an item. */
export function aspell_mutable_container_contains(ths: Handle, item_: string): number {
  return handles.method(ths, classes.MUTABLE_CONTAINER, 0, (self): number => {
    return Number(self.contains(expect.string(item_, "item_")));
  });
}

/** Removes every item. */
export function aspell_mutable_container_clear(ths: Handle): void {
  handles.method(ths, classes.MUTABLE_CONTAINER, undefined, (self): void => {
    self.clear();
  });
}

/** The same object, for functions that fill any container. */
export function aspell_mutable_container_to_mutable_container(ths: Handle): Handle {
  return handles.cast(ths, classes.MUTABLE_CONTAINER);
}

/** An empty list. */
export function new_aspell_string_list(): Handle {
  const call = handles.call();
  return call.give(classes.STRING_LIST, engine().StringList.create());
}

/** Whether it has no items. */
export function aspell_string_list_empty(ths: Handle): number {
  return handles.method(ths, classes.STRING_LIST, 0, (self): number => {
    return Number(self.empty());
  });
}

/** The number of items. */
export function aspell_string_list_size(ths: Handle): number {
  return handles.method(ths, classes.STRING_LIST, 0, (self): number => {
    return _ranges.returned(self.size(), (result) => {
      expect.count(result, "string list.size");
    });
  });
}

/** The items, as they are now. */
export function aspell_string_list_elements(ths: Handle): Handle {
  return handles.method(ths, classes.STRING_LIST, NULL, (self, call): Handle => {
    const items = self.elements();
    return call.give(classes.STRING_ENUMERATION, new View(() => items));
  });
}

/** Adds an item. False if it was there already. */
export function aspell_string_list_add(ths: Handle, to_add: string): number {
  return handles.method(ths, classes.STRING_LIST, 0, (self): number => {
    return Number(self.add(expect.string(to_add, "to_add")));
  });
}

/** Removes an item. False if it was not there. */
export function aspell_string_list_remove(ths: Handle, to_rem: string): number {
  return handles.method(ths, classes.STRING_LIST, 0, (self): number => {
    return Number(self.remove(expect.string(to_rem, "to_rem")));
  });
}

/** Whether it has an item. */
export function aspell_string_list_contains(ths: Handle, item_: string): number {
  return handles.method(ths, classes.STRING_LIST, 0, (self): number => {
    return Number(self.contains(expect.string(item_, "item_")));
  });
}

/** Removes every item. */
export function aspell_string_list_clear(ths: Handle): void {
  handles.method(ths, classes.STRING_LIST, undefined, (self): void => {
    self.clear();
  });
}

/** The same object, for functions that fill any container. */
export function aspell_string_list_to_mutable_container(ths: Handle): Handle {
  return handles.cast(ths, classes.STRING_LIST);
}

/** A copy that changes independently. */
export function aspell_string_list_clone(ths: Handle): Handle {
  return handles.method(ths, classes.STRING_LIST, NULL, (self, call): Handle => {
    return call.give(classes.STRING_LIST, self.clone());
  });
}

/** Makes this a copy of `other`. */
export function aspell_string_list_assign(ths: Handle, other: Handle): void {
  handles.method(ths, classes.STRING_LIST, undefined, (self, call): void => {
    self.assign(call.open(other, classes.STRING_LIST));
  });
}

export function delete_aspell_string_list(ths: Handle): void {
  handles.free(ths, classes.STRING_LIST);
}

/** An empty map. */
export function new_aspell_string_map(): Handle {
  const call = handles.call();
  return call.give(classes.STRING_MAP, engine().StringMap.create());
}

/** Whether it has no items. */
export function aspell_string_map_empty(ths: Handle): number {
  return handles.method(ths, classes.STRING_MAP, 0, (self): number => {
    return Number(self.empty());
  });
}

/** The number of items. */
export function aspell_string_map_size(ths: Handle): number {
  return handles.method(ths, classes.STRING_MAP, 0, (self): number => {
    return _ranges.returned(self.size(), (result) => {
      expect.count(result, "string map.size");
    });
  });
}

/** The items, as they are now. */
export function aspell_string_map_elements(ths: Handle): Handle {
  return handles.method(ths, classes.STRING_MAP, NULL, (self, call): Handle => {
    const items = self.elements().map((item) => flatStringPair(item));
    return call.give(classes.STRING_PAIR_ENUMERATION, new View(() => items));
  });
}

/** Adds an item. False if it was there already. */
export function aspell_string_map_add(ths: Handle, to_add: string): number {
  return handles.method(ths, classes.STRING_MAP, 0, (self): number => {
    return Number(self.add(expect.string(to_add, "to_add")));
  });
}

/** Removes an item. False if it was not there. */
export function aspell_string_map_remove(ths: Handle, to_rem: string): number {
  return handles.method(ths, classes.STRING_MAP, 0, (self): number => {
    return Number(self.remove(expect.string(to_rem, "to_rem")));
  });
}

/** Whether it has an item. */
export function aspell_string_map_contains(ths: Handle, item_: string): number {
  return handles.method(ths, classes.STRING_MAP, 0, (self): number => {
    return Number(self.contains(expect.string(item_, "item_")));
  });
}

/** Removes every item. */
export function aspell_string_map_clear(ths: Handle): void {
  handles.method(ths, classes.STRING_MAP, undefined, (self): void => {
    self.clear();
  });
}

/** The same object, for functions that fill any container. */
export function aspell_string_map_to_mutable_container(ths: Handle): Handle {
  return handles.cast(ths, classes.STRING_MAP);
}

/** A copy that changes independently. */
export function aspell_string_map_clone(ths: Handle): Handle {
  return handles.method(ths, classes.STRING_MAP, NULL, (self, call): Handle => {
    return call.give(classes.STRING_MAP, self.clone());
  });
}

/** Makes this a copy of `other`. */
export function aspell_string_map_assign(ths: Handle, other: Handle): void {
  handles.method(ths, classes.STRING_MAP, undefined, (self, call): void => {
    self.assign(call.open(other, classes.STRING_MAP));
  });
}

/** Gives a new key its value. False, with nothing changed, if the key has one. */
export function aspell_string_map_insert(ths: Handle, key: string, value: string): number {
  return handles.method(ths, classes.STRING_MAP, 0, (self): number => {
    return Number(self.insert(expect.string(key, "key"), expect.string(value, "value")));
  });
}

/** Gives a key its value, whether or not it has one. Always true. */
export function aspell_string_map_replace(ths: Handle, key: string, value: string): number {
  return handles.method(ths, classes.STRING_MAP, 0, (self): number => {
    return Number(self.replace(expect.string(key, "key"), expect.string(value, "value")));
  });
}

/** The value of a key, if it has one. */
export function aspell_string_map_lookup(ths: Handle, key: string): string | null {
  return handles.method(ths, classes.STRING_MAP, null, (self): string | null => {
    const result = self.lookup(expect.string(key, "key"));
    return result === undefined ? null : result;
  });
}

export function delete_aspell_string_map(ths: Handle): void {
  handles.free(ths, classes.STRING_MAP);
}

/** Whether it has no items. */
export function aspell_word_list_empty(ths: Handle): number {
  return Number(handles.open(ths, classes.WORD_LIST).items().length === 0);
}

/** The number of items. */
export function aspell_word_list_size(ths: Handle): number {
  return handles.open(ths, classes.WORD_LIST).items().length;
}

/** The items, as they are now. */
export function aspell_word_list_elements(ths: Handle): Handle {
  return handles.call().give(classes.STRING_ENUMERATION, handles.open(ths, classes.WORD_LIST).snapshot(0));
}

/** A copy that changes independently. */
export function aspell_string_enumeration_clone(ths: Handle): Handle {
  return handles
    .call()
    .give(classes.STRING_ENUMERATION, handles.open(ths, classes.STRING_ENUMERATION).snapshot());
}

/** Makes this a copy of `other`. */
export function aspell_string_enumeration_assign(ths: Handle, other: Handle): void {
  Object.assign(
    handles.open(ths, classes.STRING_ENUMERATION),
    handles.open(other, classes.STRING_ENUMERATION).snapshot(),
  );
}

/** Whether every item has been taken. */
export function aspell_string_enumeration_at_end(ths: Handle): number {
  return Number(handles.open(ths, classes.STRING_ENUMERATION).atEnd);
}

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
export function aspell_string_enumeration_next(ths: Handle): string | null {
  return handles.open(ths, classes.STRING_ENUMERATION).next() ?? null;
}

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
export function aspell_string_enumeration_next_wide(ths: Handle, _type_width: number): string | null {
  return aspell_string_enumeration_next(ths);
}

export function delete_aspell_string_enumeration(ths: Handle): void {
  handles.free(ths, classes.STRING_ENUMERATION);
}

/** A copy that changes independently. */
export function aspell_string_pair_enumeration_clone(ths: Handle): Handle {
  return handles
    .call()
    .give(classes.STRING_PAIR_ENUMERATION, handles.open(ths, classes.STRING_PAIR_ENUMERATION).snapshot());
}

/** Makes this a copy of `other`. */
export function aspell_string_pair_enumeration_assign(ths: Handle, other: Handle): void {
  Object.assign(
    handles.open(ths, classes.STRING_PAIR_ENUMERATION),
    handles.open(other, classes.STRING_PAIR_ENUMERATION).snapshot(),
  );
}

/** Whether every item has been taken. */
export function aspell_string_pair_enumeration_at_end(ths: Handle): number {
  return Number(handles.open(ths, classes.STRING_PAIR_ENUMERATION).atEnd);
}

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
export function aspell_string_pair_enumeration_next(ths: Handle): structs.AspellStringPair {
  return handles.open(ths, classes.STRING_PAIR_ENUMERATION).next() ?? { first: "", second: "" };
}

export function delete_aspell_string_pair_enumeration(ths: Handle): void {
  handles.free(ths, classes.STRING_PAIR_ENUMERATION);
}

/** Whether it has no items. */
export function aspell_module_info_list_empty(ths: Handle): number {
  return Number(handles.open(ths, classes.MODULE_INFO_LIST).items().length === 0);
}

/** The number of items. */
export function aspell_module_info_list_size(ths: Handle): number {
  return handles.open(ths, classes.MODULE_INFO_LIST).items().length;
}

/** The items, as they are now. */
export function aspell_module_info_list_elements(ths: Handle): Handle {
  return handles
    .call()
    .give(classes.MODULE_INFO_ENUMERATION, handles.open(ths, classes.MODULE_INFO_LIST).snapshot(0));
}

/** A copy that changes independently. */
export function aspell_module_info_enumeration_clone(ths: Handle): Handle {
  return handles
    .call()
    .give(classes.MODULE_INFO_ENUMERATION, handles.open(ths, classes.MODULE_INFO_ENUMERATION).snapshot());
}

/** Makes this a copy of `other`. */
export function aspell_module_info_enumeration_assign(ths: Handle, other: Handle): void {
  Object.assign(
    handles.open(ths, classes.MODULE_INFO_ENUMERATION),
    handles.open(other, classes.MODULE_INFO_ENUMERATION).snapshot(),
  );
}

/** Whether every item has been taken. */
export function aspell_module_info_enumeration_at_end(ths: Handle): number {
  return Number(handles.open(ths, classes.MODULE_INFO_ENUMERATION).atEnd);
}

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
export function aspell_module_info_enumeration_next(ths: Handle): structs.AspellModuleInfo | null {
  return handles.open(ths, classes.MODULE_INFO_ENUMERATION).next() ?? null;
}

export function delete_aspell_module_info_enumeration(ths: Handle): void {
  handles.free(ths, classes.MODULE_INFO_ENUMERATION);
}

/** Whether it has no items. */
export function aspell_dict_info_list_empty(ths: Handle): number {
  return Number(handles.open(ths, classes.DICT_INFO_LIST).items().length === 0);
}

/** The number of items. */
export function aspell_dict_info_list_size(ths: Handle): number {
  return handles.open(ths, classes.DICT_INFO_LIST).items().length;
}

/** The items, as they are now. */
export function aspell_dict_info_list_elements(ths: Handle): Handle {
  return handles
    .call()
    .give(classes.DICT_INFO_ENUMERATION, handles.open(ths, classes.DICT_INFO_LIST).snapshot(0));
}

/** A copy that changes independently. */
export function aspell_dict_info_enumeration_clone(ths: Handle): Handle {
  return handles
    .call()
    .give(classes.DICT_INFO_ENUMERATION, handles.open(ths, classes.DICT_INFO_ENUMERATION).snapshot());
}

/** Makes this a copy of `other`. */
export function aspell_dict_info_enumeration_assign(ths: Handle, other: Handle): void {
  Object.assign(
    handles.open(ths, classes.DICT_INFO_ENUMERATION),
    handles.open(other, classes.DICT_INFO_ENUMERATION).snapshot(),
  );
}

/** Whether every item has been taken. */
export function aspell_dict_info_enumeration_at_end(ths: Handle): number {
  return Number(handles.open(ths, classes.DICT_INFO_ENUMERATION).atEnd);
}

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
export function aspell_dict_info_enumeration_next(ths: Handle): structs.AspellDictInfo | null {
  return handles.open(ths, classes.DICT_INFO_ENUMERATION).next() ?? null;
}

export function delete_aspell_dict_info_enumeration(ths: Handle): void {
  handles.free(ths, classes.DICT_INFO_ENUMERATION);
}

/** A copy that changes independently. */
export function aspell_misspelling_enumeration_clone(ths: Handle): Handle {
  return handles
    .call()
    .give(classes.MISSPELLING_ENUMERATION, handles.open(ths, classes.MISSPELLING_ENUMERATION).snapshot());
}

/** Makes this a copy of `other`. */
export function aspell_misspelling_enumeration_assign(ths: Handle, other: Handle): void {
  Object.assign(
    handles.open(ths, classes.MISSPELLING_ENUMERATION),
    handles.open(other, classes.MISSPELLING_ENUMERATION).snapshot(),
  );
}

/** Whether every item has been taken. */
export function aspell_misspelling_enumeration_at_end(ths: Handle): number {
  return Number(handles.open(ths, classes.MISSPELLING_ENUMERATION).atEnd);
}

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
export function aspell_misspelling_enumeration_next(ths: Handle): structs.AspellMisspelling | null {
  return handles.open(ths, classes.MISSPELLING_ENUMERATION).next() ?? null;
}

export function delete_aspell_misspelling_enumeration(ths: Handle): void {
  handles.free(ths, classes.MISSPELLING_ENUMERATION);
}

/** A copy that changes independently. */
export function aspell_checked_word_enumeration_clone(ths: Handle): Handle {
  return handles
    .call()
    .give(classes.CHECKED_WORD_ENUMERATION, handles.open(ths, classes.CHECKED_WORD_ENUMERATION).snapshot());
}

/** Makes this a copy of `other`. */
export function aspell_checked_word_enumeration_assign(ths: Handle, other: Handle): void {
  Object.assign(
    handles.open(ths, classes.CHECKED_WORD_ENUMERATION),
    handles.open(other, classes.CHECKED_WORD_ENUMERATION).snapshot(),
  );
}

/** Whether every item has been taken. */
export function aspell_checked_word_enumeration_at_end(ths: Handle): number {
  return Number(handles.open(ths, classes.CHECKED_WORD_ENUMERATION).atEnd);
}

/** Takes the next item. After the last it is NULL, or a struct of zeros and empty strings. */
export function aspell_checked_word_enumeration_next(ths: Handle): structs.AspellCheckedWord | null {
  return handles.open(ths, classes.CHECKED_WORD_ENUMERATION).next() ?? null;
}

export function delete_aspell_checked_word_enumeration(ths: Handle): void {
  handles.free(ths, classes.CHECKED_WORD_ENUMERATION);
}

/** Not 0 if the last call failed. */
export function aspell_filter_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.FILTER) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_filter_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.FILTER)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_filter_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.FILTER));
}

export function to_aspell_filter(obj: Handle): Handle {
  return handles.cast(obj, classes.FILTER);
}

export function delete_aspell_filter(ths: Handle): void {
  handles.free(ths, classes.FILTER);
}

/** A checker that uses `speller` and follows its configuration. */
export function new_aspell_document_checker(speller: Handle): Handle {
  return handles.outcome(classes.DOCUMENT_CHECKER, (call) =>
    _settle(engine().DocumentChecker.create(call.open(speller, classes.SPELLER))),
  );
}

/**
 * A checker for one file. Unless `mode` is set, the file's name and start choose the mode. In
 * every mode, comments such as `spellwright:off` hide text.
 */
export function new_aspell_document_checker_for_file(speller: Handle, path: string, start: string): Handle {
  return handles.outcome(classes.DOCUMENT_CHECKER, (call) =>
    _settle(
      engine().DocumentChecker.forFile(
        call.open(speller, classes.SPELLER),
        expect.string(path, "path"),
        expect.string(start, "start"),
      ),
    ),
  );
}

/** Not 0 if the last call failed. */
export function aspell_document_checker_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.DOCUMENT_CHECKER) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_document_checker_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.DOCUMENT_CHECKER)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_document_checker_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.DOCUMENT_CHECKER));
}

/**
 * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
 * start of the document.
 */
export function aspell_document_checker_check(ths: Handle, text: Text, text_size: number = -1): Handle {
  return handles.method(ths, classes.DOCUMENT_CHECKER, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(self.check(call.documentText(text, text_size)), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      })
      .map((item) => flatMisspelling(item, call));
    return call.give(classes.MISSPELLING_ENUMERATION, new View(() => items));
  });
}

/**
 * The misspellings of the next piece. Offsets count from the start of the piece, lines from the
 * start of the document.
 */
export function aspell_document_checker_check_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): Handle {
  return handles.method(ths, classes.DOCUMENT_CHECKER, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(self.check(call.documentText(text, text_size, text_type_width)), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      })
      .map((item) => flatMisspelling(item, call));
    return call.give(classes.MISSPELLING_ENUMERATION, new View(() => items));
  });
}

/**
 * The misspelled words of the next piece, each with a line feed after it. It is faster than
 * `check`, since it finds no places. Its lines do not count toward those of a later `check`.
 */
export function aspell_document_checker_list(ths: Handle, text: Text, text_size: number = -1): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self, call): string | null => {
    return self.list(call.text(text, text_size));
  });
}

/**
 * The misspelled words of the next piece, each with a line feed after it. It is faster than
 * `check`, since it finds no places. Its lines do not count toward those of a later `check`.
 */
export function aspell_document_checker_list_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self, call): string | null => {
    return self.list(call.text(text, text_size, text_type_width));
  });
}

/**
 * As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a
 * string.
 */
export function aspell_document_checker_list_utf8(ths: Handle, text: Uint8Array): Uint8Array | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self): Uint8Array | null => {
    return self.listUtf8(expect.bytes(text, "text"));
  });
}

/** Every word of the next piece, correct or not. */
export function aspell_document_checker_check_words(ths: Handle, text: Text, text_size: number = -1): Handle {
  return handles.method(ths, classes.DOCUMENT_CHECKER, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(self.checkWords(call.documentText(text, text_size)), (result) => {
        for (const item of result) _ranges.checkCheckedWord(item);
      })
      .map((item) => flatCheckedWord(item, call));
    return call.give(classes.CHECKED_WORD_ENUMERATION, new View(() => items));
  });
}

/** Every word of the next piece, correct or not. */
export function aspell_document_checker_check_words_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): Handle {
  return handles.method(ths, classes.DOCUMENT_CHECKER, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(self.checkWords(call.documentText(text, text_size, text_type_width)), (result) => {
        for (const item of result) _ranges.checkCheckedWord(item);
      })
      .map((item) => flatCheckedWord(item, call));
    return call.give(classes.CHECKED_WORD_ENUMERATION, new View(() => items));
  });
}

/** Starts a new document. */
export function aspell_document_checker_reset(ths: Handle): void {
  handles.method(ths, classes.DOCUMENT_CHECKER, undefined, (self): void => {
    self.reset();
  });
}

/** The name of the mode that it checks in. */
export function aspell_document_checker_mode(ths: Handle): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self): string | null => {
    return self.mode();
  });
}

/** A replacement as it must be written in this document's format, such as `R&amp;D` in HTML. */
export function aspell_document_checker_encode(
  ths: Handle,
  word: Text,
  word_size: number = -1,
): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self, call): string | null => {
    return self.encode(call.text(word, word_size));
  });
}

/** A replacement as it must be written in this document's format, such as `R&amp;D` in HTML. */
export function aspell_document_checker_encode_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self, call): string | null => {
    return self.encode(call.text(word, word_size, word_type_width));
  });
}

/**
 * As `encode`, for a known place in the last piece. That also settles what depends on the place,
 * such as an apostrophe in a program's string.
 */
export function aspell_document_checker_encode_at(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  offset: number,
): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self, call): string | null => {
    return self.encodeAt(call.text(word, word_size), call.offsetIn(expect.count(offset, "offset")));
  });
}

/**
 * As `encode`, for a known place in the last piece. That also settles what depends on the place,
 * such as an apostrophe in a program's string.
 */
export function aspell_document_checker_encode_at_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
  offset: number,
): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self, call): string | null => {
    return self.encodeAt(
      call.text(word, word_size, word_type_width),
      call.offsetIn(expect.count(offset, "offset")),
    );
  });
}

/** The next piece as the filters leave it, with spaces for what they hide, and escapes decoded. */
export function aspell_document_checker_filtered(
  ths: Handle,
  text: Text,
  text_size: number = -1,
): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self, call): string | null => {
    return self.filtered(call.text(text, text_size));
  });
}

/** The next piece as the filters leave it, with spaces for what they hide, and escapes decoded. */
export function aspell_document_checker_filtered_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self, call): string | null => {
    return self.filtered(call.text(text, text_size, text_type_width));
  });
}

/** Takes the next piece, for `next_misspelling` to go through. */
export function aspell_document_checker_process(ths: Handle, str: Text, str_size: number = -1): void {
  handles.method(ths, classes.DOCUMENT_CHECKER, undefined, (self, call): void => {
    self.process(call.documentText(str, str_size));
  });
}

/** Takes the next piece, for `next_misspelling` to go through. */
export function aspell_document_checker_process_wide(
  ths: Handle,
  str: Text,
  str_size: number = -1,
  str_type_width: number = -1,
): void {
  handles.method(ths, classes.DOCUMENT_CHECKER, undefined, (self, call): void => {
    self.process(call.documentText(str, str_size, str_type_width));
  });
}

/** The next misspelling of the piece. A word that was added meanwhile is passed over. */
export function aspell_document_checker_next_misspelling(ths: Handle): structs.AspellToken {
  return handles.method(
    ths,
    classes.DOCUMENT_CHECKER,
    { offset: 0, len: 0 },
    (self, call): structs.AspellToken => {
      const result = _ranges.returned(self.nextMisspelling(), (result) => {
        if (result !== undefined) _ranges.checkToken(result);
      });
      return result === undefined ? { offset: 0, len: 0 } : flatToken(result, call);
    },
  );
}

/** The next misspelling of the piece. A word that was added meanwhile is passed over. */
export function aspell_document_checker_next_misspelling_adj(
  ths: Handle,
  type_width: number,
): structs.AspellToken {
  const result = aspell_document_checker_next_misspelling(ths);
  return { ...result, offset: result.offset / type_width, len: result.len / type_width };
}

/** This checker's filters. */
export function aspell_document_checker_filter(ths: Handle): Handle {
  return handles.method(ths, classes.DOCUMENT_CHECKER, NULL, (self, call): Handle => {
    return call.lend("aspell_document_checker_filter", classes.FILTER, self.filter());
  });
}

/** The piece that was last processed. */
export function aspell_document_checker_text(ths: Handle): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self): string | null => {
    return self.text();
  });
}

/** The encoding of its speller. */
export function aspell_document_checker_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self): string | null => {
    return self.encoding();
  });
}

/** The fallback encoding of its speller. */
export function aspell_document_checker_fallback_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.DOCUMENT_CHECKER, null, (self): string | null => {
    const result = self.fallbackEncoding();
    return result === undefined ? null : result;
  });
}

export function to_aspell_document_checker(obj: Handle): Handle {
  return handles.cast(obj, classes.DOCUMENT_CHECKER);
}

export function delete_aspell_document_checker(ths: Handle): void {
  handles.free(ths, classes.DOCUMENT_CHECKER);
}

/** A checker that uses `speller` and follows its configuration. */
export function new_aspell_stream_checker(speller: Handle): Handle {
  return handles.outcome(classes.STREAM_CHECKER, (call) =>
    _settle(engine().StreamChecker.create(call.open(speller, classes.SPELLER))),
  );
}

/** A checker whose mode is chosen as a document checker's is. */
export function new_aspell_stream_checker_for_file(speller: Handle, path: string, start: string): Handle {
  return handles.outcome(classes.STREAM_CHECKER, (call) =>
    _settle(
      engine().StreamChecker.forFile(
        call.open(speller, classes.SPELLER),
        expect.string(path, "path"),
        expect.string(start, "start"),
      ),
    ),
  );
}

/** The misspellings of the lines that this chunk completes. */
export function aspell_stream_checker_write(ths: Handle, text: string): Handle {
  return handles.method(ths, classes.STREAM_CHECKER, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(self.write(expect.string(text, "text")), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      })
      .map((item) => flatMisspelling(item, call));
    return call.give(classes.MISSPELLING_ENUMERATION, new View(() => items));
  });
}

/**
 * As `write`, for bytes. They are in the encoding of their byte-order mark, or else the
 * speller's `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary
 * data is an error.
 */
export function aspell_stream_checker_write_bytes(ths: Handle, chunk: Uint8Array): Handle {
  return handles.method(ths, classes.STREAM_CHECKER, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(_settle(self.writeBytes(expect.bytes(chunk, "chunk"))), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      })
      .map((item) => flatMisspelling(item, call));
    return call.give(classes.MISSPELLING_ENUMERATION, new View(() => items));
  });
}

/** The misspellings of the last line. What is written next begins a new document. */
export function aspell_stream_checker_end(ths: Handle): Handle {
  return handles.method(ths, classes.STREAM_CHECKER, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(_settle(self.end()), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      })
      .map((item) => flatMisspelling(item, call));
    return call.give(classes.MISSPELLING_ENUMERATION, new View(() => items));
  });
}

/** The lines that were last completed. */
export function aspell_stream_checker_text(ths: Handle): string | null {
  return handles.method(ths, classes.STREAM_CHECKER, null, (self): string | null => {
    return self.text();
  });
}

/** The size of all the lines before those. */
export function aspell_stream_checker_text_start(ths: Handle): readonly number[] | null {
  return handles.method(ths, classes.STREAM_CHECKER, null, (self): readonly number[] | null => {
    return self.textStart();
  });
}

/** Not 0 if the last call failed. */
export function aspell_stream_checker_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.STREAM_CHECKER) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_stream_checker_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.STREAM_CHECKER)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_stream_checker_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.STREAM_CHECKER));
}

export function to_aspell_stream_checker(obj: Handle): Handle {
  return handles.cast(obj, classes.STREAM_CHECKER);
}

export function delete_aspell_stream_checker(ths: Handle): void {
  handles.free(ths, classes.STREAM_CHECKER);
}

/** A cursor in an empty document. It follows the words and the configuration of `speller`. */
export function new_aspell_document_cursor(speller: Handle): Handle {
  const call = handles.call();
  return call.give(
    classes.DOCUMENT_CURSOR,
    engine().DocumentCursor.create(call.open(speller, classes.SPELLER)),
  );
}

/** A cursor in an empty document, whose mode is chosen as a document checker's is. */
export function new_aspell_document_cursor_for_file(speller: Handle, path: string, start: string): Handle {
  return handles.outcome(classes.DOCUMENT_CURSOR, (call) =>
    _settle(
      engine().DocumentCursor.forFile(
        call.open(speller, classes.SPELLER),
        expect.string(path, "path"),
        expect.string(start, "start"),
      ),
    ),
  );
}

/** Not 0 if the last call failed. */
export function aspell_document_cursor_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.DOCUMENT_CURSOR) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_document_cursor_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.DOCUMENT_CURSOR)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_document_cursor_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.DOCUMENT_CURSOR));
}

/** Takes a new document, and goes to its start. */
export function aspell_document_cursor_set_text(ths: Handle, text: Text, text_size: number = -1): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    self.setText(call.text(text, text_size));
    return 1;
  });
}

/** Takes a new document, and goes to its start. */
export function aspell_document_cursor_set_text_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    self.setText(call.text(text, text_size, text_type_width));
    return 1;
  });
}

/**
 * Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around it.
 * If the edit touches the current word, `next` looks at that word again.
 */
export function aspell_document_cursor_edit(
  ths: Handle,
  offset: number,
  length: number,
  text: Text,
  text_size: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    _settle(
      self.edit(
        call.offsetIn(expect.count(offset, "offset")),
        call.lengthIn(expect.count(length, "length")),
        call.text(text, text_size),
      ),
    );
    return 1;
  });
}

/**
 * Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around it.
 * If the edit touches the current word, `next` looks at that word again.
 */
export function aspell_document_cursor_edit_wide(
  ths: Handle,
  offset: number,
  length: number,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    _settle(
      self.edit(
        call.offsetIn(expect.count(offset, "offset")),
        call.lengthIn(expect.count(length, "length")),
        call.text(text, text_size, text_type_width),
      ),
    );
    return 1;
  });
}

/** Like `edit`, for an editor that knows only the whole new text. */
export function aspell_document_cursor_update(ths: Handle, text: Text, text_size: number = -1): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    self.update(call.text(text, text_size));
    return 1;
  });
}

/** Like `edit`, for an editor that knows only the whole new text. */
export function aspell_document_cursor_update_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    self.update(call.text(text, text_size, text_type_width));
    return 1;
  });
}

/** The document, with every edit and replacement. */
export function aspell_document_cursor_text(ths: Handle): string | null {
  return handles.method(ths, classes.DOCUMENT_CURSOR, null, (self): string | null => {
    return self.text();
  });
}

/**
 * Goes to the first misspelling after the current one, or else to the first that ends after the
 * position. If there is none, it goes to the end.
 */
export function aspell_document_cursor_next(ths: Handle): structs.AspellMisspelling | null {
  return handles.method(
    ths,
    classes.DOCUMENT_CURSOR,
    null,
    (self, call): structs.AspellMisspelling | null => {
      const result = _ranges.returned(self.next(), (result) => {
        if (result !== undefined) _ranges.checkMisspelling(result);
      });
      return result === undefined ? null : flatMisspelling(result, call);
    },
  );
}

/**
 * Goes to the last misspelling that starts before the position. If there is none, it goes to the
 * start.
 */
export function aspell_document_cursor_previous(ths: Handle): structs.AspellMisspelling | null {
  return handles.method(
    ths,
    classes.DOCUMENT_CURSOR,
    null,
    (self, call): structs.AspellMisspelling | null => {
      const result = _ranges.returned(self.previous(), (result) => {
        if (result !== undefined) _ranges.checkMisspelling(result);
      });
      return result === undefined ? null : flatMisspelling(result, call);
    },
  );
}

/** The misspelling that the cursor is on, unless it has since been edited or become correct. */
export function aspell_document_cursor_current(ths: Handle): structs.AspellMisspelling | null {
  return handles.method(
    ths,
    classes.DOCUMENT_CURSOR,
    null,
    (self, call): structs.AspellMisspelling | null => {
      const result = _ranges.returned(self.current(), (result) => {
        if (result !== undefined) _ranges.checkMisspelling(result);
      });
      return result === undefined ? null : flatMisspelling(result, call);
    },
  );
}

/** Goes to the end of the current misspelling, and no further. */
export function aspell_document_cursor_skip(ths: Handle): void {
  handles.method(ths, classes.DOCUMENT_CURSOR, undefined, (self): void => {
    self.skip();
  });
}

/** Goes to any place. The filters are there in the state that the text before it puts them in. */
export function aspell_document_cursor_move_to(ths: Handle, offset: number): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    _settle(self.moveTo(call.offsetIn(expect.count(offset, "offset"))));
    return 1;
  });
}

/** Where the cursor is. On a misspelling, that is its start. */
export function aspell_document_cursor_position(ths: Handle): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    return call.offsetOut(
      _ranges.returned(self.position(), (result) => {
        expect.count(result, "document cursor.position");
      }),
    );
  });
}

/** Every misspelling of the document. The cursor does not move. */
export function aspell_document_cursor_misspellings(ths: Handle): Handle {
  return handles.method(ths, classes.DOCUMENT_CURSOR, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(self.misspellings(), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      })
      .map((item) => flatMisspelling(item, call));
    return call.give(classes.MISSPELLING_ENUMERATION, new View(() => items));
  });
}

/** The misspellings that overlap a range, such as the part that is on the screen. */
export function aspell_document_cursor_misspellings_in(ths: Handle, offset: number, length: number): Handle {
  return handles.method(ths, classes.DOCUMENT_CURSOR, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(
        self.misspellingsIn(
          call.offsetIn(expect.count(offset, "offset")),
          call.lengthIn(expect.count(length, "length")),
        ),
        (result) => {
          for (const item of result) _ranges.checkMisspelling(item);
        },
      )
      .map((item) => flatMisspelling(item, call));
    return call.give(classes.MISSPELLING_ENUMERATION, new View(() => items));
  });
}

/**
 * Corrections for the current misspelling, the likeliest in its context first. None if there is
 * no such word.
 */
export function aspell_document_cursor_suggestions(ths: Handle): Handle {
  return handles.method(ths, classes.DOCUMENT_CURSOR, NULL, (self, call): Handle => {
    const items = self.suggestions();
    return call.lendUntilNextCall(
      "aspell_document_cursor_suggestions",
      classes.WORD_LIST,
      new View(() => items),
    );
  });
}

/**
 * A range as the filters leave it, with spaces for what they hide and U+FFFC where code begins.
 * It is the context that `suggestInContext` takes.
 */
export function aspell_document_cursor_prose(ths: Handle, offset: number, length: number): string | null {
  return handles.method(ths, classes.DOCUMENT_CURSOR, null, (self, call): string | null => {
    return self.prose(
      call.offsetIn(expect.count(offset, "offset")),
      call.lengthIn(expect.count(length, "length")),
    );
  });
}

/**
 * Replaces the current misspelling and goes to the end of the replacement. Returns that as it
 * was written, in the document's format.
 */
export function aspell_document_cursor_replace(
  ths: Handle,
  replacement: Text,
  replacement_size: number = -1,
): string | null {
  return handles.method(ths, classes.DOCUMENT_CURSOR, null, (self, call): string | null => {
    return _settle(self.replace(call.text(replacement, replacement_size)));
  });
}

/**
 * Replaces the current misspelling and goes to the end of the replacement. Returns that as it
 * was written, in the document's format.
 */
export function aspell_document_cursor_replace_wide(
  ths: Handle,
  replacement: Text,
  replacement_size: number = -1,
  replacement_type_width: number = -1,
): string | null {
  return handles.method(ths, classes.DOCUMENT_CURSOR, null, (self, call): string | null => {
    return _settle(self.replace(call.text(replacement, replacement_size, replacement_type_width)));
  });
}

/**
 * Like `replace`, and also for each later misspelling of just the same letters. Returns how many
 * in all.
 */
export function aspell_document_cursor_replace_all(
  ths: Handle,
  replacement: Text,
  replacement_size: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    return _ranges.returned(_settle(self.replaceAll(call.text(replacement, replacement_size))), (result) => {
      expect.count(result, "document cursor.replace all");
    });
  });
}

/**
 * Like `replace`, and also for each later misspelling of just the same letters. Returns how many
 * in all.
 */
export function aspell_document_cursor_replace_all_wide(
  ths: Handle,
  replacement: Text,
  replacement_size: number = -1,
  replacement_type_width: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    return _ranges.returned(
      _settle(self.replaceAll(call.text(replacement, replacement_size, replacement_type_width))),
      (result) => {
        expect.count(result, "document cursor.replace all");
      },
    );
  });
}

/** Adds a word to its speller's personal list. */
export function aspell_document_cursor_add_to_personal(
  ths: Handle,
  word: Text,
  word_size: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    _settle(self.addToPersonal(call.text(word, word_size)));
    return 1;
  });
}

/** Adds a word to its speller's personal list. */
export function aspell_document_cursor_add_to_personal_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    _settle(self.addToPersonal(call.text(word, word_size, word_type_width)));
    return 1;
  });
}

/** Adds a word to its speller's session list. */
export function aspell_document_cursor_add_to_session(
  ths: Handle,
  word: Text,
  word_size: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    _settle(self.addToSession(call.text(word, word_size)));
    return 1;
  });
}

/** Adds a word to its speller's session list. */
export function aspell_document_cursor_add_to_session_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): number {
  return handles.method(ths, classes.DOCUMENT_CURSOR, 0, (self, call): number => {
    _settle(self.addToSession(call.text(word, word_size, word_type_width)));
    return 1;
  });
}

/** The encoding of its speller. */
export function aspell_document_cursor_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.DOCUMENT_CURSOR, null, (self): string | null => {
    return self.encoding();
  });
}

/** The fallback encoding of its speller. */
export function aspell_document_cursor_fallback_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.DOCUMENT_CURSOR, null, (self): string | null => {
    const result = self.fallbackEncoding();
    return result === undefined ? null : result;
  });
}

export function to_aspell_document_cursor(obj: Handle): Handle {
  return handles.cast(obj, classes.DOCUMENT_CURSOR);
}

export function delete_aspell_document_cursor(ths: Handle): void {
  handles.free(ths, classes.DOCUMENT_CURSOR);
}

/** A manager without spellers. */
export function new_aspell_dictionary_manager(): Handle {
  const call = handles.call();
  return call.give(classes.DICTIONARY_MANAGER, engine().DictionaryManager.create());
}

/** Not 0 if the last call failed. */
export function aspell_dictionary_manager_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.DICTIONARY_MANAGER) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_dictionary_manager_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.DICTIONARY_MANAGER)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_dictionary_manager_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.DICTIONARY_MANAGER));
}

/**
 * Lets a speller join, bringing its session words and whatever it has not saved. It can be in
 * only one manager.
 */
export function aspell_dictionary_manager_add_speller(ths: Handle, speller: Handle): number {
  return handles.method(ths, classes.DICTIONARY_MANAGER, 0, (self, call): number => {
    _settle(self.addSpeller(call.open(speller, classes.SPELLER)));
    return 1;
  });
}

/** Lets a speller leave, with the words that it has learned. False if it was not here. */
export function aspell_dictionary_manager_remove_speller(ths: Handle, speller: Handle): number {
  return handles.method(ths, classes.DICTIONARY_MANAGER, 0, (self, call): number => {
    return Number(self.removeSpeller(call.open(speller, classes.SPELLER)));
  });
}

/** The number of spellers that are here. */
export function aspell_dictionary_manager_speller_count(ths: Handle): number {
  return handles.method(ths, classes.DICTIONARY_MANAGER, 0, (self): number => {
    return _ranges.returned(self.spellerCount(), (result) => {
      expect.count(result, "dictionary manager.speller count");
    });
  });
}

/**
 * Saves the lists of every speller, and of those that left with something unsaved. If a file
 * fails, the rest are still saved, and the first error is returned.
 */
export function aspell_dictionary_manager_save_all_word_lists(ths: Handle): number {
  return handles.method(ths, classes.DICTIONARY_MANAGER, 0, (self): number => {
    _settle(self.saveAllWordLists());
    return 1;
  });
}

export function to_aspell_dictionary_manager(obj: Handle): Handle {
  return handles.cast(obj, classes.DICTIONARY_MANAGER);
}

export function delete_aspell_dictionary_manager(ths: Handle): void {
  handles.free(ths, classes.DICTIONARY_MANAGER);
}

/** A session that checks with `speller`. */
export function new_aspell_spell_session(speller: Handle): Handle {
  const call = handles.call();
  return call.give(classes.SPELL_SESSION, engine().SpellSession.create(call.open(speller, classes.SPELLER)));
}

/** Not 0 if the last call failed. */
export function aspell_spell_session_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.SPELL_SESSION) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_spell_session_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.SPELL_SESSION)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_spell_session_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.SPELL_SESSION));
}

/**
 * Loads what suggestions need, so that the first misspelling does not wait. The first check does
 * this if nothing has.
 */
export function aspell_spell_session_start(ths: Handle): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self): number => {
    _settle(self.start());
    return 1;
  });
}

/** Checks a document, read in the speller's `mode`. */
export function aspell_spell_session_check_text(ths: Handle, text: Text, text_size: number = -1): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self, call): number => {
    _settle(self.checkText(call.text(text, text_size)));
    return 1;
  });
}

/** Checks a document, read in the speller's `mode`. */
export function aspell_spell_session_check_text_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self, call): number => {
    _settle(self.checkText(call.text(text, text_size, text_type_width)));
    return 1;
  });
}

/** Checks each word of a list as it stands, with no filter. */
export function aspell_spell_session_check_list(ths: Handle, words: readonly string[]): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self): number => {
    _settle(self.checkList(expect.list(words, "words", (item) => expect.string(item, "item"))));
    return 1;
  });
}

/** Checks one word, as a list of one. */
export function aspell_spell_session_check_word(ths: Handle, word: Text, word_size: number = -1): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self, call): number => {
    _settle(self.checkWord(call.text(word, word_size)));
    return 1;
  });
}

/** Checks one word, as a list of one. */
export function aspell_spell_session_check_word_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self, call): number => {
    _settle(self.checkWord(call.text(word, word_size, word_type_width)));
    return 1;
  });
}

/**
 * Answers the `misspelling` event that came last. If it fails, the word can be answered again. A
 * replacement is also stored, to be suggested first from now on.
 */
export function aspell_spell_session_answer(
  ths: Handle,
  action: number,
  replacement: Text,
  replacement_size: number = -1,
): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self, call): number => {
    _settle(
      self.answer(
        expect.choice(types.SPELL_ACTION[action], "action", types.SPELL_ACTION),
        call.text(replacement, replacement_size),
      ),
    );
    return 1;
  });
}

/**
 * Answers the `misspelling` event that came last. If it fails, the word can be answered again. A
 * replacement is also stored, to be suggested first from now on.
 */
export function aspell_spell_session_answer_wide(
  ths: Handle,
  action: number,
  replacement: Text,
  replacement_size: number = -1,
  replacement_type_width: number = -1,
): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self, call): number => {
    _settle(
      self.answer(
        expect.choice(types.SPELL_ACTION[action], "action", types.SPELL_ACTION),
        call.text(replacement, replacement_size, replacement_type_width),
      ),
    );
    return 1;
  });
}

/** Sets how many percent lie between `progress` events, from 1 to 100. At first it is 10. */
export function aspell_spell_session_set_progress_resolution(ths: Handle, percent: number): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self): number => {
    _settle(self.setProgressResolution(expect.count(percent, "percent")));
    return 1;
  });
}

/**
 * The text of the latest check, with the corrections so far. For a list, the word that it has
 * come to.
 */
export function aspell_spell_session_text(ths: Handle): string | null {
  return handles.method(ths, classes.SPELL_SESSION, null, (self): string | null => {
    return self.text();
  });
}

/** Saves the speller's lists and closes the session. If saving fails, the session stays open. */
export function aspell_spell_session_shut_down(ths: Handle): number {
  return handles.method(ths, classes.SPELL_SESSION, 0, (self): number => {
    _settle(self.shutDown());
    return 1;
  });
}

/** The encoding of its speller. */
export function aspell_spell_session_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.SPELL_SESSION, null, (self): string | null => {
    return self.encoding();
  });
}

/** The fallback encoding of its speller. */
export function aspell_spell_session_fallback_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.SPELL_SESSION, null, (self): string | null => {
    const result = self.fallbackEncoding();
    return result === undefined ? null : result;
  });
}

/**
 * Does a little of the current task and says what happened. There is no event when no task is
 * under way.
 */
export function aspell_spell_session_next_event(ths: Handle): structs.AspellSpellSessionEvent | null {
  return handles.method(
    ths,
    classes.SPELL_SESSION,
    null,
    (self, call): structs.AspellSpellSessionEvent | null => {
      const result = _ranges.returned(self.nextEvent(), (result) => {
        if (result !== undefined) _ranges.checkSpellSessionEvent(result);
      });
      return result === undefined ? null : flatSpellSessionEvent(result, call);
    },
  );
}

/** Cancels the current task. Its last event still follows. */
export function aspell_spell_session_cancel(ths: Handle): void {
  handles.method(ths, classes.SPELL_SESSION, undefined, (self): void => {
    self.cancel();
  });
}

export function to_aspell_spell_session(obj: Handle): Handle {
  return handles.cast(obj, classes.SPELL_SESSION);
}

export function delete_aspell_spell_session(ths: Handle): void {
  handles.free(ths, classes.SPELL_SESSION);
}

/** A linter that judges by `speller`. */
export function new_aspell_linter(speller: Handle): Handle {
  const call = handles.call();
  return call.give(classes.LINTER, engine().Linter.create(call.open(speller, classes.SPELLER)));
}

/** Not 0 if the last call failed. */
export function aspell_linter_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.LINTER) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_linter_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.LINTER)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_linter_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.LINTER));
}

/**
 * Has these words pass, whatever their capitals, and their possessives too. They are not
 * suggested. Of one with digits or hyphens, each run of letters passes by itself.
 */
export function aspell_linter_accept(ths: Handle, words: readonly string[]): void {
  handles.method(ths, classes.LINTER, undefined, (self): void => {
    self.accept(expect.list(words, "words", (item) => expect.string(item, "item")));
  });
}

/** Whether any correction in this language can be sure. That is so only for English. */
export function aspell_linter_can_fix(ths: Handle): number {
  return handles.method(ths, classes.LINTER, 0, (self): number => {
    return Number(self.canFix());
  });
}

/** The findings of a text that stands alone. */
export function aspell_linter_check(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  path: string | null,
): readonly structs.AspellFinding[] | null {
  return handles.method(ths, classes.LINTER, null, (self, call): readonly structs.AspellFinding[] | null => {
    return _ranges
      .returned(
        self.check(
          call.documentText(text, text_size),
          path === null ? undefined : expect.string(path, "path"),
        ),
        (result) => {
          for (const item of result) _ranges.checkFinding(item);
        },
      )
      .map((item) => flatFinding(item, call));
  });
}

/** The findings of a text that stands alone. */
export function aspell_linter_check_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
  path: string | null,
): readonly structs.AspellFinding[] | null {
  return handles.method(ths, classes.LINTER, null, (self, call): readonly structs.AspellFinding[] | null => {
    return _ranges
      .returned(
        self.check(
          call.documentText(text, text_size, text_type_width),
          path === null ? undefined : expect.string(path, "path"),
        ),
        (result) => {
          for (const item of result) _ranges.checkFinding(item);
        },
      )
      .map((item) => flatFinding(item, call));
  });
}

/** Makes the corrections that are safe to make unseen, as `lint --fix` does. */
export function aspell_linter_correct(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  path: string | null,
): structs.AspellCorrectedText | null {
  return handles.method(ths, classes.LINTER, null, (self, call): structs.AspellCorrectedText | null => {
    return flatCorrectedText(
      _ranges.returned(
        self.correct(
          call.documentText(text, text_size),
          path === null ? undefined : expect.string(path, "path"),
        ),
        (result) => {
          _ranges.checkCorrectedText(result);
        },
      ),
      call,
    );
  });
}

/** Makes the corrections that are safe to make unseen, as `lint --fix` does. */
export function aspell_linter_correct_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
  path: string | null,
): structs.AspellCorrectedText | null {
  return handles.method(ths, classes.LINTER, null, (self, call): structs.AspellCorrectedText | null => {
    return flatCorrectedText(
      _ranges.returned(
        self.correct(
          call.documentText(text, text_size, text_type_width),
          path === null ? undefined : expect.string(path, "path"),
        ),
        (result) => {
          _ranges.checkCorrectedText(result);
        },
      ),
      call,
    );
  });
}

/**
 * The best reading of a search query or a line of OCR. It joins, splits and mends words, and
 * leaves names alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
 */
export function aspell_linter_correct_query(
  ths: Handle,
  text: Text,
  text_size: number = -1,
): structs.AspellCorrectedQuery | null {
  return handles.method(ths, classes.LINTER, null, (self, call): structs.AspellCorrectedQuery | null => {
    return flatCorrectedQuery(self.correctQuery(call.text(text, text_size)));
  });
}

/**
 * The best reading of a search query or a line of OCR. It joins, splits and mends words, and
 * leaves names alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
 */
export function aspell_linter_correct_query_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): structs.AspellCorrectedQuery | null {
  return handles.method(ths, classes.LINTER, null, (self, call): structs.AspellCorrectedQuery | null => {
    return flatCorrectedQuery(self.correctQuery(call.text(text, text_size, text_type_width)));
  });
}

/** As `check`, for each of many texts. */
export function aspell_linter_check_many(
  ths: Handle,
  texts: readonly string[],
  path: string | null,
): readonly (readonly structs.AspellFinding[])[] | null {
  return handles.method(
    ths,
    classes.LINTER,
    null,
    (self, call): readonly (readonly structs.AspellFinding[])[] | null => {
      return _ranges
        .returned(
          self.checkMany(
            call.asDocuments(expect.list(texts, "texts", (item) => expect.string(item, "item"))),
            path === null ? undefined : expect.string(path, "path"),
          ),
          (result) => {
            for (const item of result) for (const item1 of item) _ranges.checkFinding(item1);
          },
        )
        .map(call.inEachDocument((item) => item.map((item) => flatFinding(item, call))));
    },
  );
}

/** As `correct`, for each of many texts. */
export function aspell_linter_correct_many(
  ths: Handle,
  texts: readonly string[],
  path: string | null,
): readonly structs.AspellCorrectedText[] | null {
  return handles.method(
    ths,
    classes.LINTER,
    null,
    (self, call): readonly structs.AspellCorrectedText[] | null => {
      return _ranges
        .returned(
          self.correctMany(
            call.asDocuments(expect.list(texts, "texts", (item) => expect.string(item, "item"))),
            path === null ? undefined : expect.string(path, "path"),
          ),
          (result) => {
            for (const item of result) _ranges.checkCorrectedText(item);
          },
        )
        .map(call.inEachDocument((item) => flatCorrectedText(item, call)));
    },
  );
}

/** As `correctQuery`, for each of many texts. */
export function aspell_linter_correct_queries(
  ths: Handle,
  texts: readonly string[],
): readonly structs.AspellCorrectedQuery[] | null {
  return handles.method(ths, classes.LINTER, null, (self): readonly structs.AspellCorrectedQuery[] | null => {
    return self
      .correctQueries(expect.list(texts, "texts", (item) => expect.string(item, "item")))
      .map((item) => flatCorrectedQuery(item));
  });
}

/** The encoding of its speller. */
export function aspell_linter_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.LINTER, null, (self): string | null => {
    return self.encoding();
  });
}

/** The fallback encoding of its speller. */
export function aspell_linter_fallback_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.LINTER, null, (self): string | null => {
    const result = self.fallbackEncoding();
    return result === undefined ? null : result;
  });
}

export function to_aspell_linter(obj: Handle): Handle {
  return handles.cast(obj, classes.LINTER);
}

export function delete_aspell_linter(ths: Handle): void {
  handles.free(ths, classes.LINTER);
}

/** A review by `linter`, which must have the same speller as `cursor`. */
export function new_aspell_review(linter: Handle, cursor: Handle): Handle {
  return handles.outcome(classes.REVIEW, (call) =>
    _settle(
      engine().Review.create(call.open(linter, classes.LINTER), call.open(cursor, classes.DOCUMENT_CURSOR)),
    ),
  );
}

/** The text of the cursor's document, in which the findings have their places. */
export function aspell_review_text(ths: Handle): string | null {
  return handles.method(ths, classes.REVIEW, null, (self): string | null => {
    return self.text();
  });
}

/** Why the document has no findings and no census, if that is so. */
export function aspell_review_skip_reason(ths: Handle): number | null {
  return handles.method(ths, classes.REVIEW, null, (self): number | null => {
    const result = self.skipReason();
    return result === undefined ? null : types.SKIP_REASON.indexOf(result);
  });
}

/** Whether a comment of the document, such as `spellwright:ignore WORD`, accepts this word. */
export function aspell_review_ignores(ths: Handle, word: string): number {
  return handles.method(ths, classes.REVIEW, 0, (self): number => {
    return Number(self.ignores(expect.string(word, "word")));
  });
}

/** What the document adds to the terms of its project. */
export function aspell_review_census(ths: Handle): structs.AspellCensus | null {
  return handles.method(ths, classes.REVIEW, null, (self): structs.AspellCensus | null => {
    return flatCensus(self.census());
  });
}

/** How many findings there could be, before the project's terms and the keys have ruled any out. */
export function aspell_review_suspect_count(ths: Handle): number {
  return handles.method(ths, classes.REVIEW, 0, (self): number => {
    return _ranges.returned(self.suspectCount(), (result) => {
      expect.count(result, "review.suspect count");
    });
  });
}

/** The findings, in order, from the first that starts at `offset` or after it. */
export function aspell_review_findings(
  ths: Handle,
  terms: Handle | null,
  offset: number,
  limit: number | null,
): readonly structs.AspellFinding[] | null {
  return handles.method(ths, classes.REVIEW, null, (self, call): readonly structs.AspellFinding[] | null => {
    return _ranges
      .returned(
        self.findings(
          terms === null ? undefined : call.open(terms, classes.PROJECT_TERMS),
          call.offsetIn(expect.count(offset, "offset")),
          limit === null ? undefined : expect.count(limit, "limit"),
        ),
        (result) => {
          for (const item of result) _ranges.checkFinding(item);
        },
      )
      .map((item) => flatFinding(item, call));
  });
}

/**
 * Whether these words stand anywhere but in the document's prose, as they do in a link to a
 * heading.
 */
export function aspell_review_refers_to(ths: Handle, words: string): number {
  return handles.method(ths, classes.REVIEW, 0, (self): number => {
    return Number(self.refersTo(expect.string(words, "words")));
  });
}

/** Whether `report typos` would have this finding. */
export function aspell_review_is_likely_typo(ths: Handle, finding: structs.AspellFinding): number {
  return handles.method(ths, classes.REVIEW, 0, (self, call): number => {
    return Number(self.isLikelyTypo(ownFinding(finding, call)));
  });
}

/** The ways to put a finding right, the likeliest in its context first. */
export function aspell_review_corrections(
  ths: Handle,
  finding: structs.AspellFinding,
): readonly structs.AspellCorrection[] | null {
  return handles.method(
    ths,
    classes.REVIEW,
    null,
    (self, call): readonly structs.AspellCorrection[] | null => {
      return _ranges
        .returned(self.corrections(ownFinding(finding, call)), (result) => {
          for (const item of result) _ranges.checkCorrection(item);
        })
        .map((item) => flatCorrection(item, call));
    },
  );
}

/** The edit that puts a word of your choice in a finding's place, written as that place needs. */
export function aspell_review_correction_to(
  ths: Handle,
  finding: structs.AspellFinding,
  word: Text,
  word_size: number = -1,
): structs.AspellCorrection | null {
  return handles.method(ths, classes.REVIEW, null, (self, call): structs.AspellCorrection | null => {
    return flatCorrection(
      _ranges.returned(self.correctionTo(ownFinding(finding, call), call.text(word, word_size)), (result) => {
        _ranges.checkCorrection(result);
      }),
      call,
    );
  });
}

/** The edit that puts a word of your choice in a finding's place, written as that place needs. */
export function aspell_review_correction_to_wide(
  ths: Handle,
  finding: structs.AspellFinding,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): structs.AspellCorrection | null {
  return handles.method(ths, classes.REVIEW, null, (self, call): structs.AspellCorrection | null => {
    return flatCorrection(
      _ranges.returned(
        self.correctionTo(ownFinding(finding, call), call.text(word, word_size, word_type_width)),
        (result) => {
          _ranges.checkCorrection(result);
        },
      ),
      call,
    );
  });
}

/** The correction that is safe to make unseen, if there is one. */
export function aspell_review_fix(
  ths: Handle,
  finding: structs.AspellFinding,
): structs.AspellCorrection | null {
  return handles.method(ths, classes.REVIEW, null, (self, call): structs.AspellCorrection | null => {
    const result = _ranges.returned(self.fix(ownFinding(finding, call), undefined), (result) => {
      if (result !== undefined) _ranges.checkCorrection(result);
    });
    return result === undefined ? null : flatCorrection(result, call);
  });
}

/** The correction that is safe to make unseen, if there is one. */
export function aspell_review_fix_with_terms(
  ths: Handle,
  finding: structs.AspellFinding,
  terms: Handle | null,
): structs.AspellCorrection | null {
  return handles.method(ths, classes.REVIEW, null, (self, call): structs.AspellCorrection | null => {
    const result = _ranges.returned(
      self.fix(
        ownFinding(finding, call),
        terms === null ? undefined : call.open(terms, classes.PROJECT_TERMS),
      ),
      (result) => {
        if (result !== undefined) _ranges.checkCorrection(result);
      },
    );
    return result === undefined ? null : flatCorrection(result, call);
  });
}

/** The encoding of its speller. For text that is not UTF-8, the key `encoding` must be set. */
export function aspell_review_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.REVIEW, null, (self): string | null => {
    return self.encoding();
  });
}

export function to_aspell_review(obj: Handle): Handle {
  return handles.cast(obj, classes.REVIEW);
}

export function delete_aspell_review(ths: Handle): void {
  handles.free(ths, classes.REVIEW);
}

/** The vocabulary of no document. */
export function new_aspell_project_vocabulary(): Handle {
  const call = handles.call();
  return call.give(classes.PROJECT_VOCABULARY, engine().ProjectVocabulary.create());
}

/** The part of another vocabulary that its `counts` gave, as in another thread. */
export function new_aspell_project_vocabulary_from_counts(
  counts: readonly structs.AspellTermCount[],
): Handle {
  const call = handles.call();
  return call.give(
    classes.PROJECT_VOCABULARY,
    engine().ProjectVocabulary.fromCounts(expect.list(counts, "counts", (item) => ownTermCount(item))),
  );
}

/** Counts one more document. */
export function aspell_project_vocabulary_add(ths: Handle, census: structs.AspellCensus): void {
  handles.method(ths, classes.PROJECT_VOCABULARY, undefined, (self): void => {
    self.add(ownCensus(census));
  });
}

/** Takes back a census that was added, as when its document has changed. */
export function aspell_project_vocabulary_remove(ths: Handle, census: structs.AspellCensus): void {
  handles.method(ths, classes.PROJECT_VOCABULARY, undefined, (self): void => {
    self.remove(ownCensus(census));
  });
}

/** What a review takes. It follows later changes of the vocabulary. */
export function aspell_project_vocabulary_terms(ths: Handle, own: structs.AspellCensus | null): Handle {
  return handles.method(ths, classes.PROJECT_VOCABULARY, NULL, (self, call): Handle => {
    return call.give(classes.PROJECT_TERMS, self.terms(own === null ? undefined : ownCensus(own)));
  });
}

/** All that the findings of one document depend on, as plain data. */
export function aspell_project_vocabulary_counts(
  ths: Handle,
  prose: readonly string[],
  is_added: number,
): readonly structs.AspellTermCount[] | null {
  return handles.method(
    ths,
    classes.PROJECT_VOCABULARY,
    null,
    (self): readonly structs.AspellTermCount[] | null => {
      return _ranges
        .returned(
          self.counts(
            expect.list(prose, "prose", (item) => expect.string(item, "item")),
            Boolean(is_added),
          ),
          (result) => {
            for (const item of result) _ranges.checkTermCount(item);
          },
        )
        .map((item) => flatTermCount(item));
    },
  );
}

/** Those of these terms whose findings a further document could change. */
export function aspell_project_vocabulary_unsettled(
  ths: Handle,
  terms: readonly string[],
): readonly string[] | null {
  return handles.method(ths, classes.PROJECT_VOCABULARY, null, (self): readonly string[] | null => {
    return self.unsettled(expect.list(terms, "terms", (item) => expect.string(item, "item")));
  });
}

export function delete_aspell_project_vocabulary(ths: Handle): void {
  handles.free(ths, classes.PROJECT_VOCABULARY);
}

/** A search for terms of a census's prose. */
export function new_aspell_term_search(terms: readonly string[]): Handle {
  const call = handles.call();
  return call.give(
    classes.TERM_SEARCH,
    engine().TermSearch.create(expect.list(terms, "terms", (item) => expect.string(item, "item"))),
  );
}

/** Whether a document may bear on any of them. It is never false of one that does. */
export function aspell_term_search_matches(ths: Handle, text: string): number {
  return handles.method(ths, classes.TERM_SEARCH, 0, (self): number => {
    return Number(self.matches(expect.string(text, "text")));
  });
}

export function delete_aspell_term_search(ths: Handle): void {
  handles.free(ths, classes.TERM_SEARCH);
}

/** Opens a speller with a copy of `config`, over the user's configuration files. */
export function new_aspell_speller(config: Handle): Handle {
  return handles.outcome(classes.SPELLER, (call) =>
    _settle(engine().Speller.fromConfig(call.open(config, classes.CONFIG))),
  );
}

/** Opens a speller on a dictionary that is in memory, as in a browser. */
export function new_aspell_speller_from_bytes(
  dictionary: Uint8Array,
  affix: Uint8Array | null,
  options: types.Options,
): Handle {
  return handles.outcome(classes.SPELLER, () =>
    _settle(
      engine().Speller.fromBytes(
        expect.bytes(dictionary, "dictionary"),
        affix === null ? undefined : expect.bytes(affix, "affix"),
        expect.record(options, "options"),
      ),
    ),
  );
}

/** Not 0 if the last call failed. */
export function aspell_speller_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.SPELLER) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_speller_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.SPELLER)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_speller_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.SPELLER));
}

/** Whether a word is spelled correctly. */
export function aspell_speller_check(ths: Handle, word: Text, word_size: number = -1): number {
  return handles.method(ths, classes.SPELLER, -1, (self, call): number => {
    return Number(self.check(call.text(word, word_size)));
  });
}

/** Whether a word is spelled correctly. */
export function aspell_speller_check_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): number {
  return handles.method(ths, classes.SPELLER, -1, (self, call): number => {
    return Number(self.check(call.text(word, word_size, word_type_width)));
  });
}

/**
 * A table of the answers of `check`, for the C library's own use. Only the built-in dictionaries
 * have one.
 */
export function aspell_speller_known_words(ths: Handle): Uint8Array | null {
  return handles.method(ths, classes.SPELLER, null, (self): Uint8Array | null => {
    return self.knownWords();
  });
}

/** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
export function aspell_speller_suggest(ths: Handle, word: Text, word_size: number = -1): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = self.suggest(call.text(word, word_size));
    return call.lendUntilNextCall("aspell_speller_suggest", classes.WORD_LIST, new View(() => items));
  });
}

/** Corrections for a word, the likeliest first. A stored replacement comes before all others. */
export function aspell_speller_suggest_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = self.suggest(call.text(word, word_size, word_type_width));
    return call.lendUntilNextCall("aspell_speller_suggest", classes.WORD_LIST, new View(() => items));
  });
}

/**
 * As `suggest`, in an order that also weighs the words around the misspelling. With no language
 * model for the language, it is the order of `suggest`.
 */
export function aspell_speller_suggest_in_context(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  before: Text,
  before_size: number = -1,
  after: Text,
  after_size: number = -1,
): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = self.suggestInContext(
      call.text(word, word_size),
      call.text(before, before_size),
      call.text(after, after_size),
    );
    return call.lendUntilNextCall(
      "aspell_speller_suggest_in_context",
      classes.WORD_LIST,
      new View(() => items),
    );
  });
}

/**
 * As `suggest`, in an order that also weighs the words around the misspelling. With no language
 * model for the language, it is the order of `suggest`.
 */
export function aspell_speller_suggest_in_context_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
  before: Text,
  before_size: number = -1,
  before_type_width: number = -1,
  after: Text,
  after_size: number = -1,
  after_type_width: number = -1,
): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = self.suggestInContext(
      call.text(word, word_size, word_type_width),
      call.text(before, before_size, before_type_width),
      call.text(after, after_size, after_type_width),
    );
    return call.lendUntilNextCall(
      "aspell_speller_suggest_in_context",
      classes.WORD_LIST,
      new View(() => items),
    );
  });
}

/**
 * What `suggestInContext` gives, each with its probability. They add up to less than 1, since
 * the word that was meant may not be among them.
 */
export function aspell_speller_suggest_scored(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  before: Text,
  before_size: number = -1,
  after: Text,
  after_size: number = -1,
): readonly structs.AspellScoredSuggestion[] | null {
  return handles.method(
    ths,
    classes.SPELLER,
    null,
    (self, call): readonly structs.AspellScoredSuggestion[] | null => {
      return self
        .suggestScored(
          call.text(word, word_size),
          call.text(before, before_size),
          call.text(after, after_size),
        )
        .map((item) => flatScoredSuggestion(item));
    },
  );
}

/**
 * What `suggestInContext` gives, each with its probability. They add up to less than 1, since
 * the word that was meant may not be among them.
 */
export function aspell_speller_suggest_scored_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
  before: Text,
  before_size: number = -1,
  before_type_width: number = -1,
  after: Text,
  after_size: number = -1,
  after_type_width: number = -1,
): readonly structs.AspellScoredSuggestion[] | null {
  return handles.method(
    ths,
    classes.SPELLER,
    null,
    (self, call): readonly structs.AspellScoredSuggestion[] | null => {
      return self
        .suggestScored(
          call.text(word, word_size, word_type_width),
          call.text(before, before_size, before_type_width),
          call.text(after, after_size, after_type_width),
        )
        .map((item) => flatScoredSuggestion(item));
    },
  );
}

/** Words that begin with `prefix`, the commonest first. */
export function aspell_speller_complete(
  ths: Handle,
  prefix: Text,
  prefix_size: number = -1,
  limit: number,
): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = self.complete(call.text(prefix, prefix_size), expect.count(limit, "limit"));
    return call.lendUntilNextCall("aspell_speller_complete", classes.WORD_LIST, new View(() => items));
  });
}

/** Words that begin with `prefix`, the commonest first. */
export function aspell_speller_complete_wide(
  ths: Handle,
  prefix: Text,
  prefix_size: number = -1,
  prefix_type_width: number = -1,
  limit: number,
): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = self.complete(
      call.text(prefix, prefix_size, prefix_type_width),
      expect.count(limit, "limit"),
    );
    return call.lendUntilNextCall("aspell_speller_complete", classes.WORD_LIST, new View(() => items));
  });
}

/** The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes. */
export function aspell_speller_stem(ths: Handle, word: Text, word_size: number = -1): string | null {
  return handles.method(ths, classes.SPELLER, null, (self, call): string | null => {
    const result = self.stem(call.text(word, word_size));
    return result === undefined ? null : result;
  });
}

/** The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes. */
export function aspell_speller_stem_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): string | null {
  return handles.method(ths, classes.SPELLER, null, (self, call): string | null => {
    const result = self.stem(call.text(word, word_size, word_type_width));
    return result === undefined ? null : result;
  });
}

/**
 * Ways to read a word as an entry and an affix that the dictionary does not join, such as
 * `cat+ly`.
 */
export function aspell_speller_guess(ths: Handle, word: Text, word_size: number = -1): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = self.guess(call.text(word, word_size));
    return call.lendUntilNextCall("aspell_speller_guess", classes.WORD_LIST, new View(() => items));
  });
}

/**
 * Ways to read a word as an entry and an affix that the dictionary does not join, such as
 * `cat+ly`.
 */
export function aspell_speller_guess_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = self.guess(call.text(word, word_size, word_type_width));
    return call.lendUntilNextCall("aspell_speller_guess", classes.WORD_LIST, new View(() => items));
  });
}

/** The misspellings of a whole document, read in the configured `mode`. */
export function aspell_speller_check_text(ths: Handle, text: Text, text_size: number = -1): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(self.checkText(call.documentText(text, text_size)), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      })
      .map((item) => flatMisspelling(item, call));
    return call.give(classes.MISSPELLING_ENUMERATION, new View(() => items));
  });
}

/** The misspellings of a whole document, read in the configured `mode`. */
export function aspell_speller_check_text_wide(
  ths: Handle,
  text: Text,
  text_size: number = -1,
  text_type_width: number = -1,
): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = _ranges
      .returned(self.checkText(call.documentText(text, text_size, text_type_width)), (result) => {
        for (const item of result) _ranges.checkMisspelling(item);
      })
      .map((item) => flatMisspelling(item, call));
    return call.give(classes.MISSPELLING_ENUMERATION, new View(() => items));
  });
}

/** Adds a word to the personal list. It reaches the file when the lists are saved. */
export function aspell_speller_add_to_personal(ths: Handle, word: Text, word_size: number = -1): number {
  return handles.method(ths, classes.SPELLER, 0, (self, call): number => {
    _settle(self.addToPersonal(call.text(word, word_size)));
    return 1;
  });
}

/** Adds a word to the personal list. It reaches the file when the lists are saved. */
export function aspell_speller_add_to_personal_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): number {
  return handles.method(ths, classes.SPELLER, 0, (self, call): number => {
    _settle(self.addToPersonal(call.text(word, word_size, word_type_width)));
    return 1;
  });
}

/** Accepts a word until the session is cleared. */
export function aspell_speller_add_to_session(ths: Handle, word: Text, word_size: number = -1): number {
  return handles.method(ths, classes.SPELLER, 0, (self, call): number => {
    _settle(self.addToSession(call.text(word, word_size)));
    return 1;
  });
}

/** Accepts a word until the session is cleared. */
export function aspell_speller_add_to_session_wide(
  ths: Handle,
  word: Text,
  word_size: number = -1,
  word_type_width: number = -1,
): number {
  return handles.method(ths, classes.SPELLER, 0, (self, call): number => {
    _settle(self.addToSession(call.text(word, word_size, word_type_width)));
    return 1;
  });
}

/**
 * Adds names and terms to the session. Unlike the words of `addToSession`, they may have digits
 * and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
 */
export function aspell_speller_add_terms(ths: Handle, terms: readonly string[]): number {
  return handles.method(ths, classes.SPELLER, 0, (self): number => {
    _settle(self.addTerms(expect.list(terms, "terms", (item) => expect.string(item, "item"))));
    return 1;
  });
}

/** Forgets the session's words. */
export function aspell_speller_clear_session(ths: Handle): number {
  return handles.method(ths, classes.SPELLER, 0, (self): number => {
    _settle(self.clearSession());
    return 1;
  });
}

/** Remembers a correction, to be suggested first from now on. */
export function aspell_speller_store_replacement(
  ths: Handle,
  mis: Text,
  mis_size: number = -1,
  cor: Text,
  cor_size: number = -1,
): number {
  return handles.method(ths, classes.SPELLER, -1, (self, call): number => {
    _settle(self.storeReplacement(call.text(mis, mis_size), call.text(cor, cor_size)));
    return 0;
  });
}

/** Remembers a correction, to be suggested first from now on. */
export function aspell_speller_store_replacement_wide(
  ths: Handle,
  mis: Text,
  mis_size: number = -1,
  mis_type_width: number = -1,
  cor: Text,
  cor_size: number = -1,
  cor_type_width: number = -1,
): number {
  return handles.method(ths, classes.SPELLER, -1, (self, call): number => {
    _settle(
      self.storeReplacement(
        call.text(mis, mis_size, mis_type_width),
        call.text(cor, cor_size, cor_type_width),
      ),
    );
    return 0;
  });
}

/**
 * Saves the personal and replacement lists. Each file is merged, under a lock, with what others
 * have saved meanwhile, and replaced in one step.
 */
export function aspell_speller_save_all_word_lists(ths: Handle): number {
  return handles.method(ths, classes.SPELLER, 0, (self): number => {
    _settle(self.saveAllWordLists());
    return 1;
  });
}

/** The personal words, saved or not. */
export function aspell_speller_personal_word_list(ths: Handle): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    return call.lend(
      "aspell_speller_personal_word_list",
      classes.WORD_LIST,
      new View(() => self.personalWordList()),
    );
  });
}

/** The session's words. */
export function aspell_speller_session_word_list(ths: Handle): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    return call.lend(
      "aspell_speller_session_word_list",
      classes.WORD_LIST,
      new View(() => self.sessionWordList()),
    );
  });
}

/** Every form of every word of the main dictionary, but for compounds. */
export function aspell_speller_main_word_list(ths: Handle): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = _settle(self.mainWordList());
    return call.lend("aspell_speller_main_word_list", classes.WORD_LIST, new View(() => items));
  });
}

/** The stored replacements, each misspelling with its correction. */
export function aspell_speller_replacement_list(ths: Handle): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    const items = self.replacementList().map((item) => flatStringPair(item));
    return call.give(classes.STRING_PAIR_ENUMERATION, new View(() => items));
  });
}

/** This speller's live configuration. */
export function aspell_speller_config(ths: Handle): Handle {
  return handles.method(ths, classes.SPELLER, NULL, (self, call): Handle => {
    return call.lend("aspell_speller_config", classes.CONFIG, self.config());
  });
}

/** The encoding in which C passes and gets this speller's text. */
export function aspell_speller_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.SPELLER, null, (self): string | null => {
    return self.encoding();
  });
}

/**
 * While no `encoding` is set, the 8-bit one in which bytes that are not UTF-8 are read and
 * answered.
 */
export function aspell_speller_fallback_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.SPELLER, null, (self): string | null => {
    const result = self.fallbackEncoding();
    return result === undefined ? null : result;
  });
}

/**
 * The encoding that "none" stands for, which is the dictionary's 8-bit one if that is standard,
 * or else UTF-8.
 */
export function aspell_speller_dictionary_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.SPELLER, null, (self): string | null => {
    return self.dictionaryEncoding();
  });
}

/** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
export function aspell_speller_legacy_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.SPELLER, null, (self): string | null => {
    return self.legacyEncoding();
  });
}

export function to_aspell_speller(obj: Handle): Handle {
  return handles.cast(obj, classes.SPELLER);
}

export function delete_aspell_speller(ths: Handle): void {
  handles.free(ths, classes.SPELLER);
}

/** A trainer that has seen no text. */
export function new_aspell_model_trainer(): Handle {
  const call = handles.call();
  return call.give(classes.MODEL_TRAINER, engine().ModelTrainer.create());
}

/** Counts the next piece of prose, which ends where a word does. A blank line ends a sentence. */
export function aspell_model_trainer_add(ths: Handle, text: string): void {
  handles.method(ths, classes.MODEL_TRAINER, undefined, (self): void => {
    self.add(expect.string(text, "text"));
  });
}

/** How many words it has been given. */
export function aspell_model_trainer_word_count(ths: Handle): number {
  return handles.method(ths, classes.MODEL_TRAINER, 0, (self): number => {
    return self.wordCount();
  });
}

/** The bytes of the model's file. It fails if there has been no word. */
export function aspell_model_trainer_model(ths: Handle): Uint8Array | null {
  return handles.method(ths, classes.MODEL_TRAINER, null, (self): Uint8Array | null => {
    return _settle(self.model());
  });
}

/** Not 0 if the last call failed. */
export function aspell_model_trainer_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.MODEL_TRAINER) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_model_trainer_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.MODEL_TRAINER)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_model_trainer_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.MODEL_TRAINER));
}

export function to_aspell_model_trainer(obj: Handle): Handle {
  return handles.cast(obj, classes.MODEL_TRAINER);
}

export function delete_aspell_model_trainer(ths: Handle): void {
  handles.free(ths, classes.MODEL_TRAINER);
}

/**
 * Tools for the language that `config` selects. If it has no dictionary yet, or `local-data-dir`
 * is set, the language comes from Aspell's `LANG.dat`.
 */
export function new_aspell_word_tools(config: Handle): Handle {
  return handles.outcome(classes.WORD_TOOLS, (call) =>
    _settle(engine().WordTools.create(call.open(config, classes.CONFIG))),
  );
}

/** Every word that an entry stands for. */
export function aspell_word_tools_expand(
  ths: Handle,
  entry: string,
  limit: number,
): readonly string[] | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): readonly string[] | null => {
    return self.expand(expect.string(entry, "entry"), expect.count(limit, "limit"));
  });
}

/** Every entry that could stand for a word, whether or not its stem is a word. */
export function aspell_word_tools_munch(ths: Handle, word: string): readonly string[] | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): readonly string[] | null => {
    return self.munch(expect.string(word, "word"));
  });
}

/** Few entries that stand for just these words. */
export function aspell_word_tools_munch_list(
  ths: Handle,
  words: readonly string[],
  method: number,
  keep: number,
): readonly string[] | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): readonly string[] | null => {
    return self.munchList(
      expect.list(words, "words", (item) => expect.string(item, "item")),
      expect.choice(types.MUNCH_METHOD[method], "method", types.MUNCH_METHOD),
      Boolean(keep),
    );
  });
}

/**
 * Joins neighboring entries of one word, or of a word and its capitalized form, into one with
 * the flags of all.
 */
export function aspell_word_tools_combine(ths: Handle, entries: readonly string[]): readonly string[] | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): readonly string[] | null => {
    return self.combine(expect.list(entries, "entries", (item) => expect.string(item, "item")));
  });
}

/**
 * The language's affix rules. They are its own file, or for a compiled dictionary a listing in
 * that format.
 */
export function aspell_word_tools_affix_file(ths: Handle): Uint8Array | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): Uint8Array | null => {
    return _settle(self.affixFile());
  });
}

/** The code for how a word sounds. */
export function aspell_word_tools_soundslike(ths: Handle, word: string): string | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): string | null => {
    return self.soundslike(expect.string(word, "word"));
  });
}

/** Weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say. */
export function aspell_word_tools_clean(
  ths: Handle,
  entries: readonly string[],
): structs.AspellCleanedList | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): structs.AspellCleanedList | null => {
    return flatCleanedList(
      _settle(self.clean(expect.list(entries, "entries", (item) => expect.string(item, "item")))),
    );
  });
}

/** A compiled dictionary of the entries, for `master`, `extra-dicts` or `fromBytes`. */
export function aspell_word_tools_compile(ths: Handle, entries: readonly string[]): Uint8Array | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): Uint8Array | null => {
    return self.compile(expect.list(entries, "entries", (item) => expect.string(item, "item")));
  });
}

/** The encoding that "none" stands for. */
export function aspell_word_tools_dictionary_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): string | null => {
    return self.dictionaryEncoding();
  });
}

/** The 8-bit encoding in which this language's files were usually saved before UTF-8. */
export function aspell_word_tools_legacy_encoding(ths: Handle): string | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): string | null => {
    return self.legacyEncoding();
  });
}

/** The entries of the main dictionary. */
export function aspell_word_tools_entries(ths: Handle): readonly string[] | null {
  return handles.method(ths, classes.WORD_TOOLS, null, (self): readonly string[] | null => {
    return self.entries();
  });
}

/** Not 0 if the last call failed. */
export function aspell_word_tools_error_number(ths: Handle): number {
  return Number(handles.errorOf(ths, classes.WORD_TOOLS) !== undefined);
}

/** The message of the last call's error, or the empty string. */
export function aspell_word_tools_error_message(ths: Handle): string {
  return handles.errorOf(ths, classes.WORD_TOOLS)?.message ?? "";
}

/** The last call's error, or NULL. */
export function aspell_word_tools_error(ths: Handle): AspellError | null {
  return flatError(handles.errorOf(ths, classes.WORD_TOOLS));
}

export function to_aspell_word_tools(obj: Handle): Handle {
  return handles.cast(obj, classes.WORD_TOOLS);
}

export function delete_aspell_word_tools(ths: Handle): void {
  handles.free(ths, classes.WORD_TOOLS);
}

export interface AspellFilterTextCallbacks {
  /** The text as it is now. What earlier filters hid is spaces. Offsets count in what it last gave. */
  value(): string;
  /** Hides a range from the checker. Line ends stay. */
  blank(start: number, end: number): void;
  /** Makes a range read as `decoded`, which must be no longer than it. A word goes on through it. */
  decode(start: number, end: number, decoded: string): void;
}

/** Your own filter text. A callback fails by throwing. */
export function new_aspell_filter_text(callbacks: AspellFilterTextCallbacks): Handle {
  expect.record(callbacks, "callbacks");
  return handles.call().give<types.FilterText>(classes.FILTER_TEXT, {
    value: () =>
      handles.callback(() => {
        const result = callbacks.value();
        return expect.string(result, "result");
      }),
    blank: (...args) =>
      handles.callback((call) => callbacks.blank(call.offsetOut(args[0]), call.offsetOut(args[1]))),
    decode: (...args) =>
      handles.callback((call) => callbacks.decode(call.offsetOut(args[0]), call.offsetOut(args[1]), args[2])),
  });
}

/** The text as it is now. What earlier filters hid is spaces. Offsets count in what it last gave. */
export function aspell_filter_text_value(ths: Handle): string | null {
  return handles.method(ths, classes.FILTER_TEXT, null, (self): string | null => {
    return self.value();
  });
}

/** Hides a range from the checker. Line ends stay. */
export function aspell_filter_text_blank(ths: Handle, start: number, end: number): void {
  handles.method(ths, classes.FILTER_TEXT, undefined, (self, call): void => {
    self.blank(call.offsetIn(expect.count(start, "start")), call.offsetIn(expect.count(end, "end")));
  });
}

/** Makes a range read as `decoded`, which must be no longer than it. A word goes on through it. */
export function aspell_filter_text_decode(ths: Handle, start: number, end: number, decoded: string): void {
  handles.method(ths, classes.FILTER_TEXT, undefined, (self, call): void => {
    self.decode(
      call.offsetIn(expect.count(start, "start")),
      call.offsetIn(expect.count(end, "end")),
      expect.string(decoded, "decoded"),
    );
  });
}

export function delete_aspell_filter_text(ths: Handle): void {
  handles.free(ths, classes.FILTER_TEXT);
}

export interface AspellFilterOptionsCallbacks {
  /** A `bool` option. */
  flag(name: string): number;
  /** An `int` option. */
  number(name: string): number;
  /** A `string` option. */
  text(name: string): string;
  /** A `list` option. */
  list(name: string): readonly string[];
}

/** Your own filter options. A callback fails by throwing. */
export function new_aspell_filter_options(callbacks: AspellFilterOptionsCallbacks): Handle {
  expect.record(callbacks, "callbacks");
  return handles.call().give<types.FilterOptions>(classes.FILTER_OPTIONS, {
    flag: (...args) =>
      handles.callback(() => {
        const result = callbacks.flag(args[0]);
        return Boolean(result);
      }),
    number: (...args) =>
      handles.callback(() => {
        const result = callbacks.number(args[0]);
        return expect.integer(result, "result");
      }),
    text: (...args) =>
      handles.callback(() => {
        const result = callbacks.text(args[0]);
        return expect.string(result, "result");
      }),
    list: (...args) =>
      handles.callback(() => {
        const result = callbacks.list(args[0]);
        return expect.list(result, "result", (item) => expect.string(item, "item"));
      }),
  });
}

/** A `bool` option. */
export function aspell_filter_options_flag(ths: Handle, name: string): number {
  return handles.method(ths, classes.FILTER_OPTIONS, 0, (self): number => {
    return Number(self.flag(expect.string(name, "name")));
  });
}

/** An `int` option. */
export function aspell_filter_options_number(ths: Handle, name: string): number {
  return handles.method(ths, classes.FILTER_OPTIONS, 0, (self): number => {
    return _ranges.returned(self.number(expect.string(name, "name")), (result) => {
      expect.integer(result, "filter options.number");
    });
  });
}

/** A `string` option. */
export function aspell_filter_options_text(ths: Handle, name: string): string | null {
  return handles.method(ths, classes.FILTER_OPTIONS, null, (self): string | null => {
    return self.text(expect.string(name, "name"));
  });
}

/** A `list` option. */
export function aspell_filter_options_list(ths: Handle, name: string): readonly string[] | null {
  return handles.method(ths, classes.FILTER_OPTIONS, null, (self): readonly string[] | null => {
    return self.list(expect.string(name, "name"));
  });
}

export function delete_aspell_filter_options(ths: Handle): void {
  handles.free(ths, classes.FILTER_OPTIONS);
}

export interface AspellCustomFilterCallbacks {
  /**
   * Makes the format's escapes read as the characters that they stand for. It runs before all
   * other filters.
   */
  decode?(text: Handle): void;
  /** Hides what is not prose. It runs after the built-in filters of formats. */
  process?(text: Handle): void;
  /** Writes a replacement in the format. It is the reverse of `decode`. */
  encode?(word: string): string;
  /** All that it carries from one piece to the next, so that checking can resume from here. */
  save?(): string;
  /** Goes back to what `save` gave. */
  restore?(state: string): void;
}

/** Your own custom filter. A callback fails by throwing. */
export function new_aspell_custom_filter(callbacks: AspellCustomFilterCallbacks): Handle {
  expect.record(callbacks, "callbacks");
  return handles.call().give<types.CustomFilter>(classes.CUSTOM_FILTER, {
    decode:
      callbacks.decode &&
      ((...args) =>
        handles.callback((call) =>
          classes.having(callbacks, "decode").decode(call.give(classes.FILTER_TEXT, args[0])),
        )),
    process:
      callbacks.process &&
      ((...args) =>
        handles.callback((call) =>
          classes.having(callbacks, "process").process(call.give(classes.FILTER_TEXT, args[0])),
        )),
    encode:
      callbacks.encode &&
      ((...args) =>
        handles.callback(() => {
          const result = classes.having(callbacks, "encode").encode(args[0]);
          return expect.string(result, "result");
        })),
    save:
      callbacks.save &&
      (() =>
        handles.callback(() => {
          const result = classes.having(callbacks, "save").save();
          return expect.string(result, "result");
        })),
    restore:
      callbacks.restore &&
      ((...args) => handles.callback(() => classes.having(callbacks, "restore").restore(args[0]))),
  });
}

/** Whether it has the optional method "decode". */
export function aspell_custom_filter_has_decode(ths: Handle): number {
  return handles.method(ths, classes.CUSTOM_FILTER, 0, (self): number => {
    return Number(self.decode !== undefined);
  });
}

/**
 * Makes the format's escapes read as the characters that they stand for. It runs before all
 * other filters.
 */
export function aspell_custom_filter_decode(ths: Handle, text: Handle): void {
  handles.method(ths, classes.CUSTOM_FILTER, undefined, (self, call): void => {
    classes.having(self, "decode").decode(call.open(text, classes.FILTER_TEXT));
  });
}

/** Whether it has the optional method "process". */
export function aspell_custom_filter_has_process(ths: Handle): number {
  return handles.method(ths, classes.CUSTOM_FILTER, 0, (self): number => {
    return Number(self.process !== undefined);
  });
}

/** Hides what is not prose. It runs after the built-in filters of formats. */
export function aspell_custom_filter_process(ths: Handle, text: Handle): void {
  handles.method(ths, classes.CUSTOM_FILTER, undefined, (self, call): void => {
    classes.having(self, "process").process(call.open(text, classes.FILTER_TEXT));
  });
}

/** Whether it has the optional method "encode". */
export function aspell_custom_filter_has_encode(ths: Handle): number {
  return handles.method(ths, classes.CUSTOM_FILTER, 0, (self): number => {
    return Number(self.encode !== undefined);
  });
}

/** Writes a replacement in the format. It is the reverse of `decode`. */
export function aspell_custom_filter_encode(ths: Handle, word: string): string | null {
  return handles.method(ths, classes.CUSTOM_FILTER, null, (self): string | null => {
    return classes.having(self, "encode").encode(expect.string(word, "word"));
  });
}

/** Whether it has the optional method "save". */
export function aspell_custom_filter_has_save(ths: Handle): number {
  return handles.method(ths, classes.CUSTOM_FILTER, 0, (self): number => {
    return Number(self.save !== undefined);
  });
}

/** All that it carries from one piece to the next, so that checking can resume from here. */
export function aspell_custom_filter_save(ths: Handle): string | null {
  return handles.method(ths, classes.CUSTOM_FILTER, null, (self): string | null => {
    return classes.having(self, "save").save();
  });
}

/** Whether it has the optional method "restore". */
export function aspell_custom_filter_has_restore(ths: Handle): number {
  return handles.method(ths, classes.CUSTOM_FILTER, 0, (self): number => {
    return Number(self.restore !== undefined);
  });
}

/** Goes back to what `save` gave. */
export function aspell_custom_filter_restore(ths: Handle, state: string): void {
  handles.method(ths, classes.CUSTOM_FILTER, undefined, (self): void => {
    classes.having(self, "restore").restore(expect.string(state, "state"));
  });
}

export function delete_aspell_custom_filter(ths: Handle): void {
  handles.free(ths, classes.CUSTOM_FILTER);
}

export interface AspellFilterDefinitionCallbacks {
  /** What the `filter` key calls it: lower-case words with hyphens between them. */
  name(): string;
  description(): string;
  options(): readonly structs.AspellFilterOption[] | null;
  /** Makes the filter for one document. */
  create(options: Handle): Handle;
}

/** Your own filter definition. A callback fails by throwing. */
export function new_aspell_filter_definition(callbacks: AspellFilterDefinitionCallbacks): Handle {
  expect.record(callbacks, "callbacks");
  return handles.call().give<types.FilterDefinition>(classes.FILTER_DEFINITION, {
    get name() {
      return handles.callback(() => {
        const result = callbacks.name();
        return expect.string(result, "result");
      });
    },
    get description() {
      return handles.callback(() => {
        const result = callbacks.description();
        return expect.string(result, "result");
      });
    },
    get options() {
      return handles.callback(() => {
        const result = callbacks.options();
        return result === null ? undefined : expect.list(result, "result", (item) => ownFilterOption(item));
      });
    },
    create: (...args) =>
      handles.callback((call) => {
        const result = callbacks.create(call.give(classes.FILTER_OPTIONS, args[0]));
        return call.open(result, classes.CUSTOM_FILTER);
      }),
  });
}

/** What the `filter` key calls it: lower-case words with hyphens between them. */
export function aspell_filter_definition_name(ths: Handle): string | null {
  return handles.method(ths, classes.FILTER_DEFINITION, null, (self): string | null => {
    return self.name;
  });
}

export function aspell_filter_definition_description(ths: Handle): string | null {
  return handles.method(ths, classes.FILTER_DEFINITION, null, (self): string | null => {
    return self.description;
  });
}

export function aspell_filter_definition_options(ths: Handle): readonly structs.AspellFilterOption[] | null {
  return handles.method(
    ths,
    classes.FILTER_DEFINITION,
    null,
    (self): readonly structs.AspellFilterOption[] | null => {
      const result = self.options;
      return result === undefined ? null : result.map((item) => flatFilterOption(item));
    },
  );
}

/** Makes the filter for one document. */
export function aspell_filter_definition_create(ths: Handle, options: Handle): Handle {
  return handles.method(ths, classes.FILTER_DEFINITION, NULL, (self, call): Handle => {
    return call.give(classes.CUSTOM_FILTER, self.create(call.open(options, classes.FILTER_OPTIONS)));
  });
}

export function delete_aspell_filter_definition(ths: Handle): void {
  handles.free(ths, classes.FILTER_DEFINITION);
}

export interface AspellProjectTermsCallbacks {
  /** How many of them have the term in their prose. From nine on, the number makes no difference. */
  files_with(term: string): number;
  /** Whether any has it in its code. */
  is_name(term: string): number;
  /** Whether any has it among its mentions. That vouches for a word unless it is a likely typo. */
  is_mentioned?(term: string): number;
  /** Whether the review of any of them says so. It is asked only before a heading is fixed. */
  refers_to?(words: string): number;
}

/** Your own project terms. A callback fails by throwing. */
export function new_aspell_project_terms(callbacks: AspellProjectTermsCallbacks): Handle {
  expect.record(callbacks, "callbacks");
  return handles.call().give<types.ProjectTerms>(classes.PROJECT_TERMS, {
    filesWith: (...args) =>
      handles.callback(() => {
        const result = callbacks.files_with(args[0]);
        return expect.count(result, "result");
      }),
    isName: (...args) =>
      handles.callback(() => {
        const result = callbacks.is_name(args[0]);
        return Boolean(result);
      }),
    isMentioned:
      callbacks.is_mentioned &&
      ((...args) =>
        handles.callback(() => {
          const result = classes.having(callbacks, "is_mentioned").is_mentioned(args[0]);
          return Boolean(result);
        })),
    refersTo:
      callbacks.refers_to &&
      ((...args) =>
        handles.callback(() => {
          const result = classes.having(callbacks, "refers_to").refers_to(args[0]);
          return Boolean(result);
        })),
  });
}

/** How many of them have the term in their prose. From nine on, the number makes no difference. */
export function aspell_project_terms_files_with(ths: Handle, term: string): number {
  return handles.method(ths, classes.PROJECT_TERMS, 0, (self): number => {
    return _ranges.returned(self.filesWith(expect.string(term, "term")), (result) => {
      expect.count(result, "project terms.files with");
    });
  });
}

/** Whether any has it in its code. */
export function aspell_project_terms_is_name(ths: Handle, term: string): number {
  return handles.method(ths, classes.PROJECT_TERMS, 0, (self): number => {
    return Number(self.isName(expect.string(term, "term")));
  });
}

/** Whether it has the optional method "is mentioned". */
export function aspell_project_terms_has_is_mentioned(ths: Handle): number {
  return handles.method(ths, classes.PROJECT_TERMS, 0, (self): number => {
    return Number(self.isMentioned !== undefined);
  });
}

/** Whether any has it among its mentions. That vouches for a word unless it is a likely typo. */
export function aspell_project_terms_is_mentioned(ths: Handle, term: string): number {
  return handles.method(ths, classes.PROJECT_TERMS, 0, (self): number => {
    return Number(classes.having(self, "isMentioned").isMentioned(expect.string(term, "term")));
  });
}

/** Whether it has the optional method "refers to". */
export function aspell_project_terms_has_refers_to(ths: Handle): number {
  return handles.method(ths, classes.PROJECT_TERMS, 0, (self): number => {
    return Number(self.refersTo !== undefined);
  });
}

/** Whether the review of any of them says so. It is asked only before a heading is fixed. */
export function aspell_project_terms_refers_to(ths: Handle, words: string): number {
  return handles.method(ths, classes.PROJECT_TERMS, 0, (self): number => {
    return Number(classes.having(self, "refersTo").refersTo(expect.string(words, "words")));
  });
}

export function delete_aspell_project_terms(ths: Handle): void {
  handles.free(ths, classes.PROJECT_TERMS);
}

/**
 * Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
 * comment.
 */
export function aspell_parse_setting(line: string): structs.AspellSettingLine | null {
  handles.call();
  const result = engine().parseSetting(expect.string(line, "line"));
  return result === undefined ? null : flatSettingLine(result);
}

/** The dictionaries that a speller with this config could open, by name. */
export function get_aspell_dict_info_list(config: Handle): Handle {
  const call = handles.call();
  const items = _ranges
    .returned(engine().listDictionaries(call.open(config, classes.CONFIG)), (result) => {
      for (const item of result) _ranges.checkDictInfo(item);
    })
    .map((item) => flatDictInfo(item));
  return call.lend("get_aspell_dict_info_list", classes.DICT_INFO_LIST, new View(() => items));
}

/** The speller modules. */
export function get_aspell_module_info_list(config: Handle): Handle {
  const call = handles.call();
  const items = engine()
    .listModules(call.open(config, classes.CONFIG))
    .map((item) => flatModuleInfo(item));
  return call.lend("get_aspell_module_info_list", classes.MODULE_INFO_LIST, new View(() => items));
}

/**
 * A replacement as it is written before some text. The dot that ends an abbreviation is left out
 * before one that ends the sentence. The cursor, the session and a review do this themselves.
 */
export function aspell_fit_replacement(replacement: string, after: string): string {
  handles.call();
  return engine().fitReplacement(expect.string(replacement, "replacement"), expect.string(after, "after"));
}

/** Adds a filter that the `filter` key can name from now on, and its options as keys. */
export function aspell_register_filter(definition: Handle): number {
  return handles.function(0, (call): number => {
    _settle(engine().registerFilter(call.open(definition, classes.FILTER_DEFINITION)));
    return 1;
  });
}

/** The name and the description of each filter that this config can name. */
export function aspell_list_filters(config: Handle): readonly structs.AspellStringPair[] | null {
  return handles.function(null, (call): readonly structs.AspellStringPair[] | null => {
    return _settle(engine().listFilters(call.open(config, classes.CONFIG))).map((item) =>
      flatStringPair(item),
    );
  });
}

/** The name and the description of each mode that this config can name. */
export function aspell_list_modes(config: Handle): readonly structs.AspellStringPair[] | null {
  return handles.function(null, (call): readonly structs.AspellStringPair[] | null => {
    return _settle(engine().listModes(call.open(config, classes.CONFIG))).map((item) => flatStringPair(item));
  });
}

/** The version of Aspell that this library stands in for, and then its own. */
export function aspell_version_string(): string {
  handles.call();
  return engine().versionString();
}

/**
 * Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
 * spellers are not affected. False if there is no cache of that name.
 */
export function aspell_reset_cache(which: string | null): number {
  handles.call();
  return Number(engine().resetCache(which === null ? undefined : expect.string(which, "which")));
}
