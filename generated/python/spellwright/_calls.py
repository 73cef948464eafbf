# Automatically generated file. Change the spec and regenerate.
"""One function for each call that crosses to the library."""

from __future__ import annotations

import typing as _typing
from collections.abc import Iterable, Mapping
from typing import Optional, Union

from . import _api, _errors, _tasks, _types
from ._bridge import Handle, Reader, Writer, call, connect
from ._wire import Setting


def _write_key_info(request: Writer, value: _types.KeyInfo) -> None:
    frame = request.open_record(value, _types.KeyInfo)
    request.string(value.name)
    request.choice(value.type, _types.KeyInfoType)
    request.string(value.default_value)
    request.optional(value.description, request.string)
    request.integer(value.flags)
    request.integer(value.other_data)
    request.close_record(frame)


def _write_finding(request: Writer, value: _types.Finding) -> None:
    frame = request.open_record(value, _types.Finding)
    request.choice(value.kind, _types.FindingKind)
    request.string(value.word)
    request.unsigned(value.offset)
    request.unsigned(value.length)
    request.unsigned(value.line)
    request.unsigned(value.column)
    request.close_record(frame)


def _write_term_count(request: Writer, value: _types.TermCount) -> None:
    frame = request.open_record(value, _types.TermCount)
    request.string(value.term)
    request.unsigned(value.files)
    request.boolean(value.is_name)
    request.boolean(value.is_mentioned)
    request.close_record(frame)


def _write_census(request: Writer, value: _types.Census) -> None:
    frame = request.open_record(value, _types.Census)
    request.sequence(value.prose, request.string)
    request.sequence(value.code, request.string)
    request.optional(value.mentions if hasattr(value, "mentions") else None, lambda item: request.sequence(item, request.string))
    request.close_record(frame)


def _write_filter_option(request: Writer, value: _types.FilterOption) -> None:
    frame = request.open_record(value, _types.FilterOption)
    request.string(value.name)
    request.choice(value.type, _types.KeyInfoType)
    request.string(value.description)
    request.optional(value.defaults, lambda item: request.sequence(item, request.string))
    request.close_record(frame)


def _read_key_info(reply: Reader) -> _types.KeyInfo:
    reply.open_frame()
    return _types.KeyInfo(
        name=reply.string(),
        type=reply.choice(_types.KeyInfoType),
        default_value=reply.string(),
        description=reply.optional(reply.string),
        flags=reply.integer(),
        other_data=reply.integer(),
    )


def _read_string_pair(reply: Reader) -> _types.StringPair:
    reply.open_frame()
    return _types.StringPair(
        key=reply.string(),
        value=reply.string(),
    )


def _read_misspelling(reply: Reader) -> _types.Misspelling:
    reply.open_frame()
    return _types.Misspelling(
        word=reply.string(),
        offset=reply.unsigned(),
        length=reply.unsigned(),
        line=reply.unsigned(),
        column=reply.unsigned(),
    )


def _read_checked_word(reply: Reader) -> _types.CheckedWord:
    reply.open_frame()
    return _types.CheckedWord(
        word=reply.string(),
        offset=reply.unsigned(),
        length=reply.unsigned(),
        verdict=reply.choice(_types.Verdict),
    )


def _read_spell_session_event(reply: Reader) -> _types.SpellSessionEvent:
    reply.open_frame()
    kind = reply.choice(_types.SpellSessionEventKind)
    return _types._SPELL_SESSION_EVENTS[kind](
        kind=kind,
        word=reply.string(),
        offset=reply.unsigned(),
        length=reply.unsigned(),
        line=reply.unsigned(),
        column=reply.unsigned(),
        index=reply.unsigned(),
        suggestions=reply.sequence(reply.string),
        original=reply.string(),
        replacement=reply.string(),
        percent=reply.unsigned(),
        outcome=reply.choice(_types.SpellOutcome),
        text=reply.string(),
        position=reply.unsigned(),
        words=reply.sequence(reply.string),
    )


def _read_finding(reply: Reader) -> _types.Finding:
    reply.open_frame()
    return _types.Finding(
        kind=reply.choice(_types.FindingKind),
        word=reply.string(),
        offset=reply.unsigned(),
        length=reply.unsigned(),
        line=reply.unsigned(),
        column=reply.unsigned(),
    )


def _read_correction(reply: Reader) -> _types.Correction:
    reply.open_frame()
    return _types.Correction(
        word=reply.string(),
        offset=reply.unsigned(),
        length=reply.unsigned(),
        text=reply.string(),
    )


def _read_corrected_text(reply: Reader) -> _types.CorrectedText:
    reply.open_frame()
    return _types.CorrectedText(
        text=reply.string(),
        corrections=reply.sequence(lambda: _read_correction(reply)),
    )


def _read_corrected_query(reply: Reader) -> _types.CorrectedQuery:
    reply.open_frame()
    return _types.CorrectedQuery(
        text=reply.string(),
        confidence=reply.double(),
    )


def _read_census(reply: Reader) -> _types.Census:
    reply.open_frame()
    return _types.Census(
        prose=reply.sequence(reply.string),
        code=reply.sequence(reply.string),
        mentions=reply.optional(lambda: reply.sequence(reply.string)),
    )


def _read_term_count(reply: Reader) -> _types.TermCount:
    reply.open_frame()
    return _types.TermCount(
        term=reply.string(),
        files=reply.unsigned(),
        is_name=reply.boolean(),
        is_mentioned=reply.boolean(),
    )


def _read_scored_suggestion(reply: Reader) -> _types.ScoredSuggestion:
    reply.open_frame()
    return _types.ScoredSuggestion(
        word=reply.string(),
        probability=reply.double(),
    )


def _read_key_summary(reply: Reader) -> _types.KeySummary:
    reply.open_frame()
    return _types.KeySummary(
        type=reply.string(),
        value=reply.setting(),
        description=reply.string(),
    )


def _read_cleaned_list(reply: Reader) -> _types.CleanedList:
    reply.open_frame()
    return _types.CleanedList(
        entries=reply.sequence(reply.string),
        warnings=reply.sequence(reply.string),
    )


def _read_filter_option(reply: Reader) -> _types.FilterOption:
    reply.open_frame()
    return _types.FilterOption(
        name=reply.string(),
        type=reply.choice(_types.KeyInfoType),
        description=reply.string(),
        defaults=reply.optional(lambda: reply.sequence(reply.string)),
    )


def _read_setting_line(reply: Reader) -> _types.SettingLine:
    reply.open_frame()
    return _types.SettingLine(
        name=reply.string(),
        value=reply.string(),
        raw=reply.string(),
    )


def _read_module_info(reply: Reader) -> _types.ModuleInfo:
    reply.open_frame()
    return _types.ModuleInfo(
        name=reply.string(),
        order=reply.double(),
        library_folder=reply.optional(reply.string),
        dictionary_folders=reply.sequence(reply.string),
        dictionary_extensions=reply.sequence(reply.string),
    )


def _read_dict_info(reply: Reader) -> _types.DictInfo:
    reply.open_frame()
    return _types.DictInfo(
        name=reply.string(),
        code=reply.string(),
        variety=reply.string(),
        size=reply.integer(),
        size_code=reply.string(),
        module=_read_module_info(reply),
    )


def config__create() -> Handle:
    request = Writer()
    reply = call(17, request)
    return reply.made()


def config__clone(self: Handle) -> _api.Config:
    request = Writer(self)
    reply = call(18, request)
    return _api.Config._wrap(reply.made())


def config__assign(self: Handle, other: _api.Config) -> None:
    request = Writer(self)
    request.handle(other, _api.Config)
    call(19, request)


def config__replace(self: Handle, key: str, value: str) -> None:
    request = Writer(self)
    request.string(key)
    request.string(value)
    call(20, request)


def config__apply(self: Handle, options: Mapping[str, Setting]) -> None:
    request = Writer(self)
    request.mapping(options, request.setting)
    call(21, request)


def config__remove(self: Handle, key: str) -> None:
    request = Writer(self)
    request.string(key)
    call(22, request)


def config__have(self: Handle, key: str) -> bool:
    request = Writer(self)
    request.string(key)
    reply = call(23, request)
    return reply.boolean()


def config__retrieve(self: Handle, key: str) -> str:
    request = Writer(self)
    request.string(key)
    reply = call(24, request)
    return reply.string()


def config__retrieve_bool(self: Handle, key: str) -> bool:
    request = Writer(self)
    request.string(key)
    reply = call(25, request)
    return reply.boolean()


def config__retrieve_int(self: Handle, key: str) -> int:
    request = Writer(self)
    request.string(key)
    reply = call(26, request)
    return reply.integer()


def config__retrieve_list(self: Handle, key: str) -> list[str]:
    request = Writer(self)
    request.string(key)
    reply = call(27, request)
    return reply.sequence(reply.string)


def config__get_default(self: Handle, key: str) -> str:
    request = Writer(self)
    request.string(key)
    reply = call(28, request)
    return reply.string()


def config__key_info(self: Handle, key: str) -> _types.KeyInfo:
    request = Writer(self)
    request.string(key)
    reply = call(29, request)
    return _read_key_info(reply)


def config__possible_elements(self: Handle, include_extra: bool) -> list[_types.KeyInfo]:
    request = Writer(self)
    request.boolean(include_extra)
    reply = call(30, request)
    return reply.sequence(lambda: _read_key_info(reply))


def config__elements(self: Handle) -> list[_types.StringPair]:
    request = Writer(self)
    reply = call(31, request)
    return reply.sequence(lambda: _read_string_pair(reply))


def config__set_extra(self: Handle, keys: Iterable[_types.KeyInfo]) -> None:
    request = Writer(self)
    request.sequence(keys, lambda item: _write_key_info(request, item))
    call(32, request)


def config__read_settings(self: Handle) -> None:
    request = Writer(self)
    call(33, request)


def config__read_file(self: Handle, path: str) -> None:
    request = Writer(self)
    request.string(path)
    call(34, request)


def config__warnings(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(35, request)
    return reply.sequence(reply.string)


def string_list__create() -> Handle:
    request = Writer()
    reply = call(40, request)
    return reply.made()


def string_list__empty(self: Handle) -> bool:
    request = Writer(self)
    reply = call(41, request)
    return reply.boolean()


def string_list__size(self: Handle) -> int:
    request = Writer(self)
    reply = call(42, request)
    return reply.unsigned()


def string_list__elements(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(43, request)
    return reply.sequence(reply.string)


def string_list__add(self: Handle, item: str) -> bool:
    request = Writer(self)
    request.string(item)
    reply = call(44, request)
    return reply.boolean()


def string_list__remove(self: Handle, item: str) -> bool:
    request = Writer(self)
    request.string(item)
    reply = call(45, request)
    return reply.boolean()


def string_list__contains(self: Handle, item: str) -> bool:
    request = Writer(self)
    request.string(item)
    reply = call(46, request)
    return reply.boolean()


def string_list__clear(self: Handle) -> None:
    request = Writer(self)
    call(47, request)


def string_list__clone(self: Handle) -> _api.StringList:
    request = Writer(self)
    reply = call(48, request)
    return _api.StringList._wrap(reply.made())


def string_list__assign(self: Handle, other: _api.StringList) -> None:
    request = Writer(self)
    request.handle(other, _api.StringList)
    call(49, request)


def string_map__create() -> Handle:
    request = Writer()
    reply = call(50, request)
    return reply.made()


def string_map__empty(self: Handle) -> bool:
    request = Writer(self)
    reply = call(51, request)
    return reply.boolean()


def string_map__size(self: Handle) -> int:
    request = Writer(self)
    reply = call(52, request)
    return reply.unsigned()


def string_map__elements(self: Handle) -> list[_types.StringPair]:
    request = Writer(self)
    reply = call(53, request)
    return reply.sequence(lambda: _read_string_pair(reply))


def string_map__add(self: Handle, item: str) -> bool:
    request = Writer(self)
    request.string(item)
    reply = call(54, request)
    return reply.boolean()


def string_map__remove(self: Handle, item: str) -> bool:
    request = Writer(self)
    request.string(item)
    reply = call(55, request)
    return reply.boolean()


def string_map__contains(self: Handle, item: str) -> bool:
    request = Writer(self)
    request.string(item)
    reply = call(56, request)
    return reply.boolean()


def string_map__clear(self: Handle) -> None:
    request = Writer(self)
    call(57, request)


def string_map__clone(self: Handle) -> _api.StringMap:
    request = Writer(self)
    reply = call(58, request)
    return _api.StringMap._wrap(reply.made())


def string_map__assign(self: Handle, other: _api.StringMap) -> None:
    request = Writer(self)
    request.handle(other, _api.StringMap)
    call(59, request)


def string_map__insert(self: Handle, key: str, value: str) -> bool:
    request = Writer(self)
    request.string(key)
    request.string(value)
    reply = call(60, request)
    return reply.boolean()


def string_map__replace(self: Handle, key: str, value: str) -> bool:
    request = Writer(self)
    request.string(key)
    request.string(value)
    reply = call(61, request)
    return reply.boolean()


def string_map__lookup(self: Handle, key: str) -> Optional[str]:
    request = Writer(self)
    request.string(key)
    reply = call(62, request)
    return reply.optional(reply.string)


def document_checker__create(speller: _api.Speller) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    reply = call(63, request)
    return reply.made()


def document_checker__for_file(speller: _api.Speller, path: str, start: str) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    request.string(path)
    request.string(start)
    reply = call(64, request)
    return reply.made()


def document_checker__check(self: Handle, text: str) -> list[_types.Misspelling]:
    request = Writer(self)
    request.string(text)
    reply = call(65, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def document_checker__list(self: Handle, text: str) -> str:
    request = Writer(self)
    request.string(text)
    reply = call(66, request)
    return reply.string()


def document_checker__list_utf8(self: Handle, text: bytes) -> bytes:
    request = Writer(self)
    request.binary(text)
    reply = call(67, request)
    return reply.binary()


def document_checker__check_words(self: Handle, text: str) -> list[_types.CheckedWord]:
    request = Writer(self)
    request.string(text)
    reply = call(68, request)
    return reply.sequence(lambda: _read_checked_word(reply))


def document_checker__reset(self: Handle) -> None:
    request = Writer(self)
    call(69, request)


def document_checker__mode(self: Handle) -> str:
    request = Writer(self)
    reply = call(70, request)
    return reply.string()


def document_checker__encode(self: Handle, word: str) -> str:
    request = Writer(self)
    request.string(word)
    reply = call(71, request)
    return reply.string()


def document_checker__encode_at(self: Handle, word: str, offset: int) -> str:
    request = Writer(self)
    request.string(word)
    request.unsigned(offset)
    reply = call(72, request)
    return reply.string()


def document_checker__filtered(self: Handle, text: str) -> str:
    request = Writer(self)
    request.string(text)
    reply = call(73, request)
    return reply.string()


def stream_checker__create(speller: _api.Speller) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    reply = call(80, request)
    return reply.made()


def stream_checker__for_file(speller: _api.Speller, path: str, start: str) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    request.string(path)
    request.string(start)
    reply = call(81, request)
    return reply.made()


def stream_checker__write(self: Handle, text: str) -> list[_types.Misspelling]:
    request = Writer(self)
    request.string(text)
    reply = call(82, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def stream_checker__write_bytes(self: Handle, chunk: bytes) -> list[_types.Misspelling]:
    request = Writer(self)
    request.binary(chunk)
    reply = call(83, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def stream_checker__end(self: Handle) -> list[_types.Misspelling]:
    request = Writer(self)
    reply = call(84, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def document_cursor__create(speller: _api.Speller) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    reply = call(87, request)
    return reply.made()


def document_cursor__for_file(speller: _api.Speller, path: str, start: str) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    request.string(path)
    request.string(start)
    reply = call(88, request)
    return reply.made()


def document_cursor__set_text(self: Handle, text: str) -> None:
    request = Writer(self)
    request.string(text)
    call(89, request)


def document_cursor__edit(self: Handle, offset: int, length: int, text: str) -> None:
    request = Writer(self)
    request.unsigned(offset)
    request.unsigned(length)
    request.string(text)
    call(90, request)


def document_cursor__update(self: Handle, text: str) -> None:
    request = Writer(self)
    request.string(text)
    call(91, request)


def document_cursor__text(self: Handle) -> str:
    request = Writer(self)
    reply = call(92, request)
    return reply.string()


def document_cursor__next(self: Handle) -> Optional[_types.Misspelling]:
    request = Writer(self)
    reply = call(93, request)
    return reply.optional(lambda: _read_misspelling(reply))


def document_cursor__previous(self: Handle) -> Optional[_types.Misspelling]:
    request = Writer(self)
    reply = call(94, request)
    return reply.optional(lambda: _read_misspelling(reply))


def document_cursor__current(self: Handle) -> Optional[_types.Misspelling]:
    request = Writer(self)
    reply = call(95, request)
    return reply.optional(lambda: _read_misspelling(reply))


def document_cursor__skip(self: Handle) -> None:
    request = Writer(self)
    call(96, request)


def document_cursor__move_to(self: Handle, offset: int) -> None:
    request = Writer(self)
    request.unsigned(offset)
    call(97, request)


def document_cursor__position(self: Handle) -> int:
    request = Writer(self)
    reply = call(98, request)
    return reply.unsigned()


def document_cursor__misspellings(self: Handle) -> list[_types.Misspelling]:
    request = Writer(self)
    reply = call(99, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def document_cursor__misspellings_in(self: Handle, offset: int, length: int) -> list[_types.Misspelling]:
    request = Writer(self)
    request.unsigned(offset)
    request.unsigned(length)
    reply = call(100, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def document_cursor__suggestions(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(101, request)
    return reply.sequence(reply.string)


def document_cursor__prose(self: Handle, offset: int, length: int) -> str:
    request = Writer(self)
    request.unsigned(offset)
    request.unsigned(length)
    reply = call(102, request)
    return reply.string()


def document_cursor__replace(self: Handle, replacement: str) -> str:
    request = Writer(self)
    request.string(replacement)
    reply = call(103, request)
    return reply.string()


def document_cursor__replace_all(self: Handle, replacement: str) -> int:
    request = Writer(self)
    request.string(replacement)
    reply = call(104, request)
    return reply.unsigned()


def document_cursor__add_to_personal(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(105, request)


def document_cursor__add_to_session(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(106, request)


def dictionary_manager__create() -> Handle:
    request = Writer()
    reply = call(109, request)
    return reply.made()


def dictionary_manager__add_speller(self: Handle, speller: _api.Speller) -> None:
    request = Writer(self)
    request.handle(speller, _api.Speller)
    call(110, request)


def dictionary_manager__remove_speller(self: Handle, speller: _api.Speller) -> bool:
    request = Writer(self)
    request.handle(speller, _api.Speller)
    reply = call(111, request)
    return reply.boolean()


def dictionary_manager__speller_count(self: Handle) -> int:
    request = Writer(self)
    reply = call(112, request)
    return reply.unsigned()


def dictionary_manager__save_all_word_lists(self: Handle) -> None:
    request = Writer(self)
    call(113, request)


def spell_session__create(speller: _api.Speller) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    reply = call(114, request)
    return reply.made()


def spell_session__start(self: Handle) -> None:
    request = Writer(self)
    call(115, request)


def spell_session__check_text(self: Handle, text: str) -> None:
    request = Writer(self)
    request.string(text)
    call(116, request)


def spell_session__check_list(self: Handle, words: Iterable[str]) -> None:
    request = Writer(self)
    request.sequence(words, request.string)
    call(117, request)


def spell_session__check_word(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(118, request)


def spell_session__answer(self: Handle, action: Union[_types.SpellAction, str], replacement: str) -> None:
    request = Writer(self)
    request.choice(action, _types.SpellAction)
    request.string(replacement)
    call(119, request)


def spell_session__set_progress_resolution(self: Handle, percent: int) -> None:
    request = Writer(self)
    request.unsigned(percent)
    call(120, request)


def spell_session__text(self: Handle) -> str:
    request = Writer(self)
    reply = call(121, request)
    return reply.string()


def spell_session__shut_down(self: Handle) -> None:
    request = Writer(self)
    call(122, request)


def spell_session__next_event(self: Handle) -> Optional[_types.SpellSessionEvent]:
    request = Writer(self)
    reply = call(125, request)
    return reply.optional(lambda: _read_spell_session_event(reply))


def spell_session__cancel(self: Handle) -> None:
    request = Writer(self)
    call(126, request)


def linter__create(speller: _api.Speller) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    reply = call(127, request)
    return reply.made()


def linter__accept(self: Handle, words: Iterable[str]) -> None:
    request = Writer(self)
    request.sequence(words, request.string)
    call(128, request)


def linter__can_fix(self: Handle) -> bool:
    request = Writer(self)
    reply = call(129, request)
    return reply.boolean()


def linter__check(self: Handle, text: str, path: Optional[str]) -> list[_types.Finding]:
    request = Writer(self)
    request.string(text)
    request.optional(path, request.string)
    reply = call(130, request)
    return reply.sequence(lambda: _read_finding(reply))


def linter__correct(self: Handle, text: str, path: Optional[str]) -> _types.CorrectedText:
    request = Writer(self)
    request.string(text)
    request.optional(path, request.string)
    reply = call(131, request)
    return _read_corrected_text(reply)


def linter__correct_query(self: Handle, text: str) -> _types.CorrectedQuery:
    request = Writer(self)
    request.string(text)
    reply = call(132, request)
    return _read_corrected_query(reply)


def linter__check_many(
    self: Handle,
    texts: Iterable[str],
    path: Optional[str],
) -> list[list[_types.Finding]]:
    request = Writer(self)
    request.sequence(texts, request.string)
    request.optional(path, request.string)
    reply = call(133, request)
    return reply.sequence(lambda: reply.sequence(lambda: _read_finding(reply)))


def linter__correct_many(
    self: Handle,
    texts: Iterable[str],
    path: Optional[str],
) -> list[_types.CorrectedText]:
    request = Writer(self)
    request.sequence(texts, request.string)
    request.optional(path, request.string)
    reply = call(134, request)
    return reply.sequence(lambda: _read_corrected_text(reply))


def linter__correct_queries(self: Handle, texts: Iterable[str]) -> list[_types.CorrectedQuery]:
    request = Writer(self)
    request.sequence(texts, request.string)
    reply = call(135, request)
    return reply.sequence(lambda: _read_corrected_query(reply))


async def linter__check_later(
    self: Handle,
    texts: Iterable[str],
    path: Optional[str],
) -> list[list[_types.Finding]]:
    request = Writer(self)
    request.sequence(texts, request.string)
    request.optional(path, request.string)
    reply = await _tasks.awaited(136, request)
    return reply.sequence(lambda: reply.sequence(lambda: _read_finding(reply)))


def linter__check_later__waited(
    self: Handle,
    texts: Iterable[str],
    path: Optional[str],
) -> list[list[_types.Finding]]:
    request = Writer(self)
    request.sequence(texts, request.string)
    request.optional(path, request.string)
    reply = _tasks.waited(136, request)
    return reply.sequence(lambda: reply.sequence(lambda: _read_finding(reply)))


async def linter__correct_later(
    self: Handle,
    texts: Iterable[str],
    path: Optional[str],
) -> list[_types.CorrectedText]:
    request = Writer(self)
    request.sequence(texts, request.string)
    request.optional(path, request.string)
    reply = await _tasks.awaited(137, request)
    return reply.sequence(lambda: _read_corrected_text(reply))


def linter__correct_later__waited(
    self: Handle,
    texts: Iterable[str],
    path: Optional[str],
) -> list[_types.CorrectedText]:
    request = Writer(self)
    request.sequence(texts, request.string)
    request.optional(path, request.string)
    reply = _tasks.waited(137, request)
    return reply.sequence(lambda: _read_corrected_text(reply))


async def linter__correct_queries_later(
    self: Handle,
    texts: Iterable[str],
) -> list[_types.CorrectedQuery]:
    request = Writer(self)
    request.sequence(texts, request.string)
    reply = await _tasks.awaited(138, request)
    return reply.sequence(lambda: _read_corrected_query(reply))


def linter__correct_queries_later__waited(
    self: Handle,
    texts: Iterable[str],
) -> list[_types.CorrectedQuery]:
    request = Writer(self)
    request.sequence(texts, request.string)
    reply = _tasks.waited(138, request)
    return reply.sequence(lambda: _read_corrected_query(reply))


def review__create(linter: _api.Linter, cursor: _api.DocumentCursor) -> Handle:
    request = Writer()
    request.handle(linter, _api.Linter)
    request.handle(cursor, _api.DocumentCursor)
    reply = call(141, request)
    return reply.made()


def review__text(self: Handle) -> str:
    request = Writer(self)
    reply = call(142, request)
    return reply.string()


def review__skip_reason(self: Handle) -> Optional[_types.SkipReason]:
    request = Writer(self)
    reply = call(143, request)
    return reply.optional(lambda: reply.choice(_types.SkipReason))


def review__ignores(self: Handle, word: str) -> bool:
    request = Writer(self)
    request.string(word)
    reply = call(144, request)
    return reply.boolean()


def review__census(self: Handle) -> _types.Census:
    request = Writer(self)
    reply = call(145, request)
    return _read_census(reply)


def review__suspect_count(self: Handle) -> int:
    request = Writer(self)
    reply = call(146, request)
    return reply.unsigned()


def review__findings(
    self: Handle,
    terms: Optional[_api.ProjectTerms],
    offset: int,
    limit: Optional[int],
) -> list[_types.Finding]:
    request = Writer(self)
    request.optional(terms, lambda item: request.implementation(item, _api._ProjectTermsProxy))
    request.unsigned(offset)
    request.optional(limit, request.unsigned)
    reply = call(147, request)
    return reply.sequence(lambda: _read_finding(reply))


def review__refers_to(self: Handle, words: str) -> bool:
    request = Writer(self)
    request.string(words)
    reply = call(148, request)
    return reply.boolean()


def review__is_likely_typo(self: Handle, finding: _types.Finding) -> bool:
    request = Writer(self)
    _write_finding(request, finding)
    reply = call(149, request)
    return reply.boolean()


def review__corrections(self: Handle, finding: _types.Finding) -> list[_types.Correction]:
    request = Writer(self)
    _write_finding(request, finding)
    reply = call(150, request)
    return reply.sequence(lambda: _read_correction(reply))


def review__correction_to(self: Handle, finding: _types.Finding, word: str) -> _types.Correction:
    request = Writer(self)
    _write_finding(request, finding)
    request.string(word)
    reply = call(151, request)
    return _read_correction(reply)


def review__fix(
    self: Handle,
    finding: _types.Finding,
    terms: Optional[_api.ProjectTerms],
) -> Optional[_types.Correction]:
    request = Writer(self)
    _write_finding(request, finding)
    request.optional(terms, lambda item: request.implementation(item, _api._ProjectTermsProxy))
    reply = call(152, request)
    return reply.optional(lambda: _read_correction(reply))


def project_vocabulary__create() -> Handle:
    request = Writer()
    reply = call(154, request)
    return reply.made()


def project_vocabulary__from_counts(counts: Iterable[_types.TermCount]) -> Handle:
    request = Writer()
    request.sequence(counts, lambda item: _write_term_count(request, item))
    reply = call(155, request)
    return reply.made()


def project_vocabulary__add(self: Handle, census: _types.Census) -> None:
    request = Writer(self)
    _write_census(request, census)
    call(156, request)


def project_vocabulary__remove(self: Handle, census: _types.Census) -> None:
    request = Writer(self)
    _write_census(request, census)
    call(157, request)


def project_vocabulary__terms(self: Handle, own: Optional[_types.Census]) -> _api.ProjectTerms:
    request = Writer(self)
    request.optional(own, lambda item: _write_census(request, item))
    reply = call(158, request)
    return _api._ProjectTermsProxy._wrap(reply.made())


def project_vocabulary__counts(
    self: Handle,
    prose: Iterable[str],
    is_added: bool,
) -> list[_types.TermCount]:
    request = Writer(self)
    request.sequence(prose, request.string)
    request.boolean(is_added)
    reply = call(159, request)
    return reply.sequence(lambda: _read_term_count(reply))


def project_vocabulary__unsettled(self: Handle, terms: Iterable[str]) -> list[str]:
    request = Writer(self)
    request.sequence(terms, request.string)
    reply = call(160, request)
    return reply.sequence(reply.string)


def term_search__create(terms: Iterable[str]) -> Handle:
    request = Writer()
    request.sequence(terms, request.string)
    reply = call(161, request)
    return reply.made()


def term_search__matches(self: Handle, text: str) -> bool:
    request = Writer(self)
    request.string(text)
    reply = call(162, request)
    return reply.boolean()


def speller__open(options: Mapping[str, Setting]) -> Handle:
    request = Writer()
    request.mapping(options, request.setting)
    reply = call(163, request)
    return reply.made()


def speller__from_config(config: _api.Config) -> Handle:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(164, request)
    return reply.made()


def speller__from_bytes(
    dictionary: bytes,
    affix: Optional[bytes],
    options: Mapping[str, Setting],
) -> Handle:
    request = Writer()
    request.binary(dictionary)
    request.optional(affix, request.binary)
    request.mapping(options, request.setting)
    reply = call(165, request)
    return reply.made()


def speller__check(self: Handle, word: str) -> bool:
    request = Writer(self)
    request.string(word)
    reply = call(166, request)
    return reply.boolean()


def speller__suggest(self: Handle, word: str) -> list[str]:
    request = Writer(self)
    request.string(word)
    reply = call(168, request)
    return reply.sequence(reply.string)


def speller__suggest_in_context(self: Handle, word: str, before: str, after: str) -> list[str]:
    request = Writer(self)
    request.string(word)
    request.string(before)
    request.string(after)
    reply = call(169, request)
    return reply.sequence(reply.string)


def speller__suggest_scored(
    self: Handle,
    word: str,
    before: str,
    after: str,
) -> list[_types.ScoredSuggestion]:
    request = Writer(self)
    request.string(word)
    request.string(before)
    request.string(after)
    reply = call(170, request)
    return reply.sequence(lambda: _read_scored_suggestion(reply))


def speller__complete(self: Handle, prefix: str, limit: int) -> list[str]:
    request = Writer(self)
    request.string(prefix)
    request.unsigned(limit)
    reply = call(171, request)
    return reply.sequence(reply.string)


def speller__stem(self: Handle, word: str) -> Optional[str]:
    request = Writer(self)
    request.string(word)
    reply = call(172, request)
    return reply.optional(reply.string)


def speller__guess(self: Handle, word: str) -> list[str]:
    request = Writer(self)
    request.string(word)
    reply = call(173, request)
    return reply.sequence(reply.string)


def speller__check_text(self: Handle, text: str) -> list[_types.Misspelling]:
    request = Writer(self)
    request.string(text)
    reply = call(174, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def speller__add_to_personal(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(175, request)


def speller__add_to_session(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(176, request)


def speller__add_terms(self: Handle, terms: Iterable[str]) -> None:
    request = Writer(self)
    request.sequence(terms, request.string)
    call(177, request)


def speller__clear_session(self: Handle) -> None:
    request = Writer(self)
    call(178, request)


def speller__store_replacement(self: Handle, misspelling: str, correction: str) -> None:
    request = Writer(self)
    request.string(misspelling)
    request.string(correction)
    call(179, request)


def speller__save_all_word_lists(self: Handle) -> None:
    request = Writer(self)
    call(180, request)


def speller__personal_word_list(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(181, request)
    return reply.sequence(reply.string)


def speller__session_word_list(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(182, request)
    return reply.sequence(reply.string)


def speller__main_word_list(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(183, request)
    return reply.sequence(reply.string)


def speller__replacement_list(self: Handle) -> list[_types.StringPair]:
    request = Writer(self)
    reply = call(184, request)
    return reply.sequence(lambda: _read_string_pair(reply))


def speller__config(self: Handle) -> _api.Config:
    request = Writer(self)
    reply = call(185, request)
    return _api.Config._wrap(reply.made(owner=self))


def speller__encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(186, request)
    return reply.string()


def speller__dictionary_encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(188, request)
    return reply.string()


def speller__legacy_encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(189, request)
    return reply.string()


def speller__config_keys(self: Handle) -> dict[str, _types.KeySummary]:
    request = Writer(self)
    reply = call(190, request)
    return reply.mapping(lambda: _read_key_summary(reply))


def speller__set_config_key(self: Handle, key: str, value: Setting) -> None:
    request = Writer(self)
    request.string(key)
    request.setting(value)
    call(191, request)


def model_trainer__create() -> Handle:
    request = Writer()
    reply = call(192, request)
    return reply.made()


def model_trainer__add(self: Handle, text: str) -> None:
    request = Writer(self)
    request.string(text)
    call(193, request)


def model_trainer__word_count(self: Handle) -> float:
    request = Writer(self)
    reply = call(194, request)
    return reply.double()


def model_trainer__model(self: Handle) -> bytes:
    request = Writer(self)
    reply = call(195, request)
    return reply.binary()


def word_tools__create(config: _api.Config) -> Handle:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(196, request)
    return reply.made()


def word_tools__expand(self: Handle, entry: str, limit: int) -> list[str]:
    request = Writer(self)
    request.string(entry)
    request.unsigned(limit)
    reply = call(197, request)
    return reply.sequence(reply.string)


def word_tools__munch(self: Handle, word: str) -> list[str]:
    request = Writer(self)
    request.string(word)
    reply = call(198, request)
    return reply.sequence(reply.string)


def word_tools__munch_list(
    self: Handle,
    words: Iterable[str],
    method: Union[_types.MunchMethod, str],
    keep: bool,
) -> list[str]:
    request = Writer(self)
    request.sequence(words, request.string)
    request.choice(method, _types.MunchMethod)
    request.boolean(keep)
    reply = call(199, request)
    return reply.sequence(reply.string)


def word_tools__combine(self: Handle, entries: Iterable[str]) -> list[str]:
    request = Writer(self)
    request.sequence(entries, request.string)
    reply = call(200, request)
    return reply.sequence(reply.string)


def word_tools__affix_file(self: Handle) -> bytes:
    request = Writer(self)
    reply = call(201, request)
    return reply.binary()


def word_tools__soundslike(self: Handle, word: str) -> str:
    request = Writer(self)
    request.string(word)
    reply = call(202, request)
    return reply.string()


def word_tools__clean(self: Handle, entries: Iterable[str]) -> _types.CleanedList:
    request = Writer(self)
    request.sequence(entries, request.string)
    reply = call(203, request)
    return _read_cleaned_list(reply)


def word_tools__compile(self: Handle, entries: Iterable[str]) -> bytes:
    request = Writer(self)
    request.sequence(entries, request.string)
    reply = call(204, request)
    return reply.binary()


def word_tools__dictionary_encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(205, request)
    return reply.string()


def word_tools__legacy_encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(206, request)
    return reply.string()


def word_tools__entries(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(207, request)
    return reply.sequence(reply.string)


def filter_text__value(self: Handle) -> str:
    request = Writer(self)
    reply = call(208, request)
    return reply.string()


def filter_text__blank(self: Handle, start: int, end: int) -> None:
    request = Writer(self)
    request.unsigned(start)
    request.unsigned(end)
    call(209, request)


def filter_text__decode(self: Handle, start: int, end: int, decoded: str) -> None:
    request = Writer(self)
    request.unsigned(start)
    request.unsigned(end)
    request.string(decoded)
    call(210, request)


def filter_options__flag(self: Handle, name: str) -> bool:
    request = Writer(self)
    request.string(name)
    reply = call(211, request)
    return reply.boolean()


def filter_options__number(self: Handle, name: str) -> int:
    request = Writer(self)
    request.string(name)
    reply = call(212, request)
    return reply.integer()


def filter_options__text(self: Handle, name: str) -> str:
    request = Writer(self)
    request.string(name)
    reply = call(213, request)
    return reply.string()


def filter_options__list(self: Handle, name: str) -> list[str]:
    request = Writer(self)
    request.string(name)
    reply = call(214, request)
    return reply.sequence(reply.string)


def custom_filter__has_decode(self: Handle) -> bool:
    request = Writer(self)
    reply = call(215, request)
    return reply.boolean()


def custom_filter__decode(self: Handle, text: _api.FilterText) -> None:
    request = Writer(self)
    request.implementation(text, _api._FilterTextProxy)
    call(216, request)


def custom_filter__has_process(self: Handle) -> bool:
    request = Writer(self)
    reply = call(217, request)
    return reply.boolean()


def custom_filter__process(self: Handle, text: _api.FilterText) -> None:
    request = Writer(self)
    request.implementation(text, _api._FilterTextProxy)
    call(218, request)


def custom_filter__has_encode(self: Handle) -> bool:
    request = Writer(self)
    reply = call(219, request)
    return reply.boolean()


def custom_filter__encode(self: Handle, word: str) -> str:
    request = Writer(self)
    request.string(word)
    reply = call(220, request)
    return reply.string()


def custom_filter__has_save(self: Handle) -> bool:
    request = Writer(self)
    reply = call(221, request)
    return reply.boolean()


def custom_filter__save(self: Handle) -> str:
    request = Writer(self)
    reply = call(222, request)
    return reply.string()


def custom_filter__has_restore(self: Handle) -> bool:
    request = Writer(self)
    reply = call(223, request)
    return reply.boolean()


def custom_filter__restore(self: Handle, state: str) -> None:
    request = Writer(self)
    request.string(state)
    call(224, request)


def filter_definition__name(self: Handle) -> str:
    request = Writer(self)
    reply = call(225, request)
    return reply.string()


def filter_definition__description(self: Handle) -> str:
    request = Writer(self)
    reply = call(226, request)
    return reply.string()


def filter_definition__options(self: Handle) -> Optional[list[_types.FilterOption]]:
    request = Writer(self)
    reply = call(227, request)
    return reply.optional(lambda: reply.sequence(lambda: _read_filter_option(reply)))


def filter_definition__create(self: Handle, options: _api.FilterOptions) -> _api.CustomFilter:
    request = Writer(self)
    request.implementation(options, _api._FilterOptionsProxy)
    reply = call(228, request)
    return _api._CustomFilterProxy._wrap(reply.made())


def project_terms__files_with(self: Handle, term: str) -> int:
    request = Writer(self)
    request.string(term)
    reply = call(229, request)
    return reply.unsigned()


def project_terms__is_name(self: Handle, term: str) -> bool:
    request = Writer(self)
    request.string(term)
    reply = call(230, request)
    return reply.boolean()


def project_terms__has_is_mentioned(self: Handle) -> bool:
    request = Writer(self)
    reply = call(231, request)
    return reply.boolean()


def project_terms__is_mentioned(self: Handle, term: str) -> bool:
    request = Writer(self)
    request.string(term)
    reply = call(232, request)
    return reply.boolean()


def project_terms__has_refers_to(self: Handle) -> bool:
    request = Writer(self)
    reply = call(233, request)
    return reply.boolean()


def project_terms__refers_to(self: Handle, words: str) -> bool:
    request = Writer(self)
    request.string(words)
    reply = call(234, request)
    return reply.boolean()


def call_parse_setting(line: str) -> Optional[_types.SettingLine]:
    request = Writer()
    request.string(line)
    reply = call(235, request)
    return reply.optional(lambda: _read_setting_line(reply))


def call_config_keys() -> dict[str, _types.KeySummary]:
    request = Writer()
    reply = call(236, request)
    return reply.mapping(lambda: _read_key_summary(reply))


def call_list_dictionaries(config: _api.Config) -> list[_types.DictInfo]:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(237, request)
    return reply.sequence(lambda: _read_dict_info(reply))


def call_list_modules(config: _api.Config) -> list[_types.ModuleInfo]:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(238, request)
    return reply.sequence(lambda: _read_module_info(reply))


def call_fit_replacement(replacement: str, after: str) -> str:
    request = Writer()
    request.string(replacement)
    request.string(after)
    reply = call(239, request)
    return reply.string()


def call_register_filter(definition: _api.FilterDefinition) -> None:
    request = Writer()
    request.implementation(definition, _api._FilterDefinitionProxy)
    call(240, request)


def call_list_filters(config: _api.Config) -> list[_types.StringPair]:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(241, request)
    return reply.sequence(lambda: _read_string_pair(reply))


def call_list_modes(config: _api.Config) -> list[_types.StringPair]:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(242, request)
    return reply.sequence(lambda: _read_string_pair(reply))


def call_version_string() -> str:
    request = Writer()
    reply = call(243, request)
    return reply.string()


def call_reset_cache(which: Optional[str]) -> bool:
    request = Writer()
    request.optional(which, request.string)
    reply = call(244, request)
    return reply.boolean()


def _answer_filter_text__value(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.FilterText, self).value()
    result.string(value)


def _answer_filter_text__blank(self: object, arguments: Reader, result: Writer) -> None:
    _typing.cast(_api.FilterText, self).blank(arguments.unsigned(), arguments.unsigned())


def _answer_filter_text__decode(self: object, arguments: Reader, result: Writer) -> None:
    _typing.cast(_api.FilterText, self).decode(arguments.unsigned(), arguments.unsigned(), arguments.string())


def _answer_filter_options__flag(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.FilterOptions, self).flag(arguments.string())
    result.boolean(value)


def _answer_filter_options__number(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.FilterOptions, self).number(arguments.string())
    result.integer(value)


def _answer_filter_options__text(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.FilterOptions, self).text(arguments.string())
    result.string(value)


def _answer_filter_options__list(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.FilterOptions, self).list(arguments.string())
    result.sequence(value, result.string)


def _answer_custom_filter__has_decode(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "decode", None) is not None
    result.boolean(value)


def _answer_custom_filter__decode(self: object, arguments: Reader, result: Writer) -> None:
    getattr(self, "decode")(_api._FilterTextProxy._wrap(arguments.handle()))


def _answer_custom_filter__has_process(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "process", None) is not None
    result.boolean(value)


def _answer_custom_filter__process(self: object, arguments: Reader, result: Writer) -> None:
    getattr(self, "process")(_api._FilterTextProxy._wrap(arguments.handle()))


def _answer_custom_filter__has_encode(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "encode", None) is not None
    result.boolean(value)


def _answer_custom_filter__encode(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "encode")(arguments.string())
    result.string(value)


def _answer_custom_filter__has_save(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "save", None) is not None
    result.boolean(value)


def _answer_custom_filter__save(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "save")()
    result.string(value)


def _answer_custom_filter__has_restore(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "restore", None) is not None
    result.boolean(value)


def _answer_custom_filter__restore(self: object, arguments: Reader, result: Writer) -> None:
    getattr(self, "restore")(arguments.string())


def _answer_filter_definition__name(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.FilterDefinition, self).name
    result.string(value)


def _answer_filter_definition__description(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.FilterDefinition, self).description
    result.string(value)


def _answer_filter_definition__options(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.FilterDefinition, self).options
    result.optional(value, lambda item: result.sequence(item, lambda item: _write_filter_option(result, item)))


def _answer_filter_definition__create(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.FilterDefinition, self).create(_api._FilterOptionsProxy._wrap(arguments.handle()))
    result.implementation(value, _api._CustomFilterProxy)


def _answer_project_terms__files_with(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.ProjectTerms, self).files_with(arguments.string())
    result.unsigned(value)


def _answer_project_terms__is_name(self: object, arguments: Reader, result: Writer) -> None:
    value = _typing.cast(_api.ProjectTerms, self).is_name(arguments.string())
    result.boolean(value)


def _answer_project_terms__has_is_mentioned(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "is_mentioned", None) is not None
    result.boolean(value)


def _answer_project_terms__is_mentioned(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "is_mentioned")(arguments.string())
    result.boolean(value)


def _answer_project_terms__has_refers_to(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "refers_to", None) is not None
    result.boolean(value)


def _answer_project_terms__refers_to(self: object, arguments: Reader, result: Writer) -> None:
    value = getattr(self, "refers_to")(arguments.string())
    result.boolean(value)


connect(
    "ba20f74f6786b29c",
    _errors.BY_INDEX,
    host_error=47,
    callback_error=2,
    answers={
        208: _answer_filter_text__value,
        209: _answer_filter_text__blank,
        210: _answer_filter_text__decode,
        211: _answer_filter_options__flag,
        212: _answer_filter_options__number,
        213: _answer_filter_options__text,
        214: _answer_filter_options__list,
        215: _answer_custom_filter__has_decode,
        216: _answer_custom_filter__decode,
        217: _answer_custom_filter__has_process,
        218: _answer_custom_filter__process,
        219: _answer_custom_filter__has_encode,
        220: _answer_custom_filter__encode,
        221: _answer_custom_filter__has_save,
        222: _answer_custom_filter__save,
        223: _answer_custom_filter__has_restore,
        224: _answer_custom_filter__restore,
        225: _answer_filter_definition__name,
        226: _answer_filter_definition__description,
        227: _answer_filter_definition__options,
        228: _answer_filter_definition__create,
        229: _answer_project_terms__files_with,
        230: _answer_project_terms__is_name,
        231: _answer_project_terms__has_is_mentioned,
        232: _answer_project_terms__is_mentioned,
        233: _answer_project_terms__has_refers_to,
        234: _answer_project_terms__refers_to,
    },
)
