# Automatically generated file. Change the spec and regenerate.
"""One function for each call that crosses to the library."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Optional, Union

from . import _api, _errors, _types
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


def document_checker__check_words(self: Handle, text: str) -> list[_types.CheckedWord]:
    request = Writer(self)
    request.string(text)
    reply = call(66, request)
    return reply.sequence(lambda: _read_checked_word(reply))


def document_checker__reset(self: Handle) -> None:
    request = Writer(self)
    call(67, request)


def document_checker__mode(self: Handle) -> str:
    request = Writer(self)
    reply = call(68, request)
    return reply.string()


def document_checker__encode(self: Handle, word: str) -> str:
    request = Writer(self)
    request.string(word)
    reply = call(69, request)
    return reply.string()


def document_checker__filtered(self: Handle, text: str) -> str:
    request = Writer(self)
    request.string(text)
    reply = call(70, request)
    return reply.string()


def document_cursor__create(speller: _api.Speller) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    reply = call(77, request)
    return reply.made()


def document_cursor__for_file(speller: _api.Speller, path: str, start: str) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    request.string(path)
    request.string(start)
    reply = call(78, request)
    return reply.made()


def document_cursor__set_text(self: Handle, text: str) -> None:
    request = Writer(self)
    request.string(text)
    call(79, request)


def document_cursor__edit(self: Handle, offset: int, length: int, text: str) -> None:
    request = Writer(self)
    request.unsigned(offset)
    request.unsigned(length)
    request.string(text)
    call(80, request)


def document_cursor__text(self: Handle) -> str:
    request = Writer(self)
    reply = call(81, request)
    return reply.string()


def document_cursor__next(self: Handle) -> Optional[_types.Misspelling]:
    request = Writer(self)
    reply = call(82, request)
    return reply.optional(lambda: _read_misspelling(reply))


def document_cursor__previous(self: Handle) -> Optional[_types.Misspelling]:
    request = Writer(self)
    reply = call(83, request)
    return reply.optional(lambda: _read_misspelling(reply))


def document_cursor__current(self: Handle) -> Optional[_types.Misspelling]:
    request = Writer(self)
    reply = call(84, request)
    return reply.optional(lambda: _read_misspelling(reply))


def document_cursor__skip(self: Handle) -> None:
    request = Writer(self)
    call(85, request)


def document_cursor__move_to(self: Handle, offset: int) -> None:
    request = Writer(self)
    request.unsigned(offset)
    call(86, request)


def document_cursor__position(self: Handle) -> int:
    request = Writer(self)
    reply = call(87, request)
    return reply.unsigned()


def document_cursor__misspellings(self: Handle) -> list[_types.Misspelling]:
    request = Writer(self)
    reply = call(88, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def document_cursor__misspellings_in(self: Handle, offset: int, length: int) -> list[_types.Misspelling]:
    request = Writer(self)
    request.unsigned(offset)
    request.unsigned(length)
    reply = call(89, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def document_cursor__suggestions(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(90, request)
    return reply.sequence(reply.string)


def document_cursor__replace(self: Handle, replacement: str) -> str:
    request = Writer(self)
    request.string(replacement)
    reply = call(91, request)
    return reply.string()


def document_cursor__replace_all(self: Handle, replacement: str) -> int:
    request = Writer(self)
    request.string(replacement)
    reply = call(92, request)
    return reply.unsigned()


def document_cursor__add_to_personal(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(93, request)


def document_cursor__add_to_session(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(94, request)


def dictionary_manager__create() -> Handle:
    request = Writer()
    reply = call(97, request)
    return reply.made()


def dictionary_manager__add_speller(self: Handle, speller: _api.Speller) -> None:
    request = Writer(self)
    request.handle(speller, _api.Speller)
    call(98, request)


def dictionary_manager__remove_speller(self: Handle, speller: _api.Speller) -> bool:
    request = Writer(self)
    request.handle(speller, _api.Speller)
    reply = call(99, request)
    return reply.boolean()


def dictionary_manager__speller_count(self: Handle) -> int:
    request = Writer(self)
    reply = call(100, request)
    return reply.unsigned()


def dictionary_manager__save_all_word_lists(self: Handle) -> None:
    request = Writer(self)
    call(101, request)


def spell_session__create(speller: _api.Speller) -> Handle:
    request = Writer()
    request.handle(speller, _api.Speller)
    reply = call(102, request)
    return reply.made()


def spell_session__start(self: Handle) -> None:
    request = Writer(self)
    call(103, request)


def spell_session__check_text(self: Handle, text: str) -> None:
    request = Writer(self)
    request.string(text)
    call(104, request)


def spell_session__check_list(self: Handle, words: Iterable[str]) -> None:
    request = Writer(self)
    request.sequence(words, request.string)
    call(105, request)


def spell_session__check_word(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(106, request)


def spell_session__answer(self: Handle, action: Union[_types.SpellAction, str], replacement: str) -> None:
    request = Writer(self)
    request.choice(action, _types.SpellAction)
    request.string(replacement)
    call(107, request)


def spell_session__set_progress_resolution(self: Handle, percent: int) -> None:
    request = Writer(self)
    request.unsigned(percent)
    call(108, request)


def spell_session__text(self: Handle) -> str:
    request = Writer(self)
    reply = call(109, request)
    return reply.string()


def spell_session__shut_down(self: Handle) -> None:
    request = Writer(self)
    call(110, request)


def spell_session__next_event(self: Handle) -> Optional[_types.SpellSessionEvent]:
    request = Writer(self)
    reply = call(113, request)
    return reply.optional(lambda: _read_spell_session_event(reply))


def spell_session__cancel(self: Handle) -> None:
    request = Writer(self)
    call(114, request)


def speller__open(options: Mapping[str, Setting]) -> Handle:
    request = Writer()
    request.mapping(options, request.setting)
    reply = call(115, request)
    return reply.made()


def speller__from_config(config: _api.Config) -> Handle:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(116, request)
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
    reply = call(117, request)
    return reply.made()


def speller__check(self: Handle, word: str) -> bool:
    request = Writer(self)
    request.string(word)
    reply = call(118, request)
    return reply.boolean()


def speller__suggest(self: Handle, word: str) -> list[str]:
    request = Writer(self)
    request.string(word)
    reply = call(120, request)
    return reply.sequence(reply.string)


def speller__suggest_in_context(self: Handle, word: str, before: str, after: str) -> list[str]:
    request = Writer(self)
    request.string(word)
    request.string(before)
    request.string(after)
    reply = call(121, request)
    return reply.sequence(reply.string)


def speller__complete(self: Handle, prefix: str, limit: int) -> list[str]:
    request = Writer(self)
    request.string(prefix)
    request.unsigned(limit)
    reply = call(122, request)
    return reply.sequence(reply.string)


def speller__stem(self: Handle, word: str) -> Optional[str]:
    request = Writer(self)
    request.string(word)
    reply = call(123, request)
    return reply.optional(reply.string)


def speller__guess(self: Handle, word: str) -> list[str]:
    request = Writer(self)
    request.string(word)
    reply = call(124, request)
    return reply.sequence(reply.string)


def speller__check_text(self: Handle, text: str) -> list[_types.Misspelling]:
    request = Writer(self)
    request.string(text)
    reply = call(125, request)
    return reply.sequence(lambda: _read_misspelling(reply))


def speller__add_to_personal(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(126, request)


def speller__add_to_session(self: Handle, word: str) -> None:
    request = Writer(self)
    request.string(word)
    call(127, request)


def speller__clear_session(self: Handle) -> None:
    request = Writer(self)
    call(128, request)


def speller__store_replacement(self: Handle, misspelling: str, correction: str) -> None:
    request = Writer(self)
    request.string(misspelling)
    request.string(correction)
    call(129, request)


def speller__save_all_word_lists(self: Handle) -> None:
    request = Writer(self)
    call(130, request)


def speller__personal_word_list(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(131, request)
    return reply.sequence(reply.string)


def speller__session_word_list(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(132, request)
    return reply.sequence(reply.string)


def speller__main_word_list(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(133, request)
    return reply.sequence(reply.string)


def speller__replacement_list(self: Handle) -> list[_types.StringPair]:
    request = Writer(self)
    reply = call(134, request)
    return reply.sequence(lambda: _read_string_pair(reply))


def speller__config(self: Handle) -> _api.Config:
    request = Writer(self)
    reply = call(135, request)
    return _api.Config._wrap(reply.made(owner=self))


def speller__encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(136, request)
    return reply.string()


def speller__dictionary_encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(138, request)
    return reply.string()


def speller__legacy_encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(139, request)
    return reply.string()


def speller__config_keys(self: Handle) -> dict[str, _types.KeySummary]:
    request = Writer(self)
    reply = call(140, request)
    return reply.mapping(lambda: _read_key_summary(reply))


def speller__set_config_key(self: Handle, key: str, value: Setting) -> None:
    request = Writer(self)
    request.string(key)
    request.setting(value)
    call(141, request)


def word_tools__create(config: _api.Config) -> Handle:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(142, request)
    return reply.made()


def word_tools__expand(self: Handle, entry: str, limit: int) -> list[str]:
    request = Writer(self)
    request.string(entry)
    request.unsigned(limit)
    reply = call(143, request)
    return reply.sequence(reply.string)


def word_tools__munch(self: Handle, word: str) -> list[str]:
    request = Writer(self)
    request.string(word)
    reply = call(144, request)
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
    reply = call(145, request)
    return reply.sequence(reply.string)


def word_tools__combine(self: Handle, entries: Iterable[str]) -> list[str]:
    request = Writer(self)
    request.sequence(entries, request.string)
    reply = call(146, request)
    return reply.sequence(reply.string)


def word_tools__affix_file(self: Handle) -> bytes:
    request = Writer(self)
    reply = call(147, request)
    return reply.binary()


def word_tools__soundslike(self: Handle, word: str) -> str:
    request = Writer(self)
    request.string(word)
    reply = call(148, request)
    return reply.string()


def word_tools__clean(self: Handle, entries: Iterable[str]) -> _types.CleanedList:
    request = Writer(self)
    request.sequence(entries, request.string)
    reply = call(149, request)
    return _read_cleaned_list(reply)


def word_tools__compile(self: Handle, entries: Iterable[str]) -> bytes:
    request = Writer(self)
    request.sequence(entries, request.string)
    reply = call(150, request)
    return reply.binary()


def word_tools__dictionary_encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(151, request)
    return reply.string()


def word_tools__legacy_encoding(self: Handle) -> str:
    request = Writer(self)
    reply = call(152, request)
    return reply.string()


def word_tools__entries(self: Handle) -> list[str]:
    request = Writer(self)
    reply = call(153, request)
    return reply.sequence(reply.string)


def call_config_keys() -> dict[str, _types.KeySummary]:
    request = Writer()
    reply = call(154, request)
    return reply.mapping(lambda: _read_key_summary(reply))


def call_list_dictionaries(config: _api.Config) -> list[_types.DictInfo]:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(155, request)
    return reply.sequence(lambda: _read_dict_info(reply))


def call_list_modules(config: _api.Config) -> list[_types.ModuleInfo]:
    request = Writer()
    request.handle(config, _api.Config)
    reply = call(156, request)
    return reply.sequence(lambda: _read_module_info(reply))


def call_version_string() -> str:
    request = Writer()
    reply = call(157, request)
    return reply.string()


def call_reset_cache(which: Optional[str]) -> bool:
    request = Writer()
    request.optional(which, request.string)
    reply = call(158, request)
    return reply.boolean()


connect(
    "1e69b312084da396",
    _errors.BY_INDEX,
    host_error=47,
    callback_error=2,
    answers={},
)
