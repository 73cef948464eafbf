# Automatically generated file. Change the spec and regenerate.
"""One function for each call that crosses to the library."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Optional, Union

from . import _errors, _types
from ._bridge import Handle, Reader, Setting, Writer, call, connect


connect("9b71f557cbfc55bb", _errors.BY_INDEX)


def _write_key_info(request: Writer, value: _types.KeyInfo) -> None:
    frame = request.open_frame()
    request.string(value.name)
    request.choice(value.type, _types.KeyInfoType)
    request.string(value.default_value)
    request.optional(value.description, lambda item: request.string(item))
    request.integer(value.flags)
    request.integer(value.other_data)
    request.close_frame(frame)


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
    return _types.SpellSessionEvent(
        kind=reply.choice(_types.SpellSessionEventKind),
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
    reply = call(4, [], request)
    return reply.handle()


def config__clone(self: Handle) -> Handle:
    request = Writer()
    reply = call(5, [self], request)
    return reply.handle()


def config__assign(self: Handle, other: Handle) -> None:
    request = Writer()
    call(6, [self, other], request)


def config__replace(self: Handle, key: str, value: str) -> None:
    request = Writer()
    request.string(key)
    request.string(value)
    call(7, [self], request)


def config__apply(self: Handle, options: Mapping[str, Setting]) -> None:
    request = Writer()
    request.mapping(options, request.setting)
    call(8, [self], request)


def config__remove(self: Handle, key: str) -> None:
    request = Writer()
    request.string(key)
    call(9, [self], request)


def config__have(self: Handle, key: str) -> bool:
    request = Writer()
    request.string(key)
    reply = call(10, [self], request)
    return reply.boolean()


def config__retrieve(self: Handle, key: str) -> str:
    request = Writer()
    request.string(key)
    reply = call(11, [self], request)
    return reply.string()


def config__retrieve_bool(self: Handle, key: str) -> bool:
    request = Writer()
    request.string(key)
    reply = call(12, [self], request)
    return reply.boolean()


def config__retrieve_int(self: Handle, key: str) -> int:
    request = Writer()
    request.string(key)
    reply = call(13, [self], request)
    return reply.integer()


def config__retrieve_list(self: Handle, key: str) -> list[str]:
    request = Writer()
    request.string(key)
    reply = call(14, [self], request)
    return reply.sequence(reply.string)


def config__get_default(self: Handle, key: str) -> str:
    request = Writer()
    request.string(key)
    reply = call(15, [self], request)
    return reply.string()


def config__key_info(self: Handle, key: str) -> _types.KeyInfo:
    request = Writer()
    request.string(key)
    reply = call(16, [self], request)
    return _read_key_info(reply)


def config__possible_elements(self: Handle, include_extra: bool) -> list[_types.KeyInfo]:
    request = Writer()
    request.boolean(include_extra)
    reply = call(17, [self], request)
    return reply.sequence(lambda: _read_key_info(reply))


def config__elements(self: Handle) -> list[_types.StringPair]:
    request = Writer()
    reply = call(18, [self], request)
    return reply.sequence(lambda: _read_string_pair(reply))


def config__set_extra(self: Handle, keys: Iterable[_types.KeyInfo]) -> None:
    request = Writer()
    request.sequence(keys, lambda item: _write_key_info(request, item))
    call(19, [self], request)


def config__read_settings(self: Handle) -> None:
    request = Writer()
    call(20, [self], request)


def config__read_file(self: Handle, path: str) -> None:
    request = Writer()
    request.string(path)
    call(21, [self], request)


def config__warnings(self: Handle) -> list[str]:
    request = Writer()
    reply = call(22, [self], request)
    return reply.sequence(reply.string)


def string_list__create() -> Handle:
    request = Writer()
    reply = call(26, [], request)
    return reply.handle()


def string_list__empty(self: Handle) -> bool:
    request = Writer()
    reply = call(27, [self], request)
    return reply.boolean()


def string_list__size(self: Handle) -> int:
    request = Writer()
    reply = call(28, [self], request)
    return reply.unsigned()


def string_list__elements(self: Handle) -> list[str]:
    request = Writer()
    reply = call(29, [self], request)
    return reply.sequence(reply.string)


def string_list__add(self: Handle, item: str) -> bool:
    request = Writer()
    request.string(item)
    reply = call(30, [self], request)
    return reply.boolean()


def string_list__remove(self: Handle, item: str) -> bool:
    request = Writer()
    request.string(item)
    reply = call(31, [self], request)
    return reply.boolean()


def string_list__clear(self: Handle) -> None:
    request = Writer()
    call(32, [self], request)


def string_list__clone(self: Handle) -> Handle:
    request = Writer()
    reply = call(33, [self], request)
    return reply.handle()


def string_list__assign(self: Handle, other: Handle) -> None:
    request = Writer()
    call(34, [self, other], request)


def string_map__create() -> Handle:
    request = Writer()
    reply = call(35, [], request)
    return reply.handle()


def string_map__empty(self: Handle) -> bool:
    request = Writer()
    reply = call(36, [self], request)
    return reply.boolean()


def string_map__size(self: Handle) -> int:
    request = Writer()
    reply = call(37, [self], request)
    return reply.unsigned()


def string_map__elements(self: Handle) -> list[_types.StringPair]:
    request = Writer()
    reply = call(38, [self], request)
    return reply.sequence(lambda: _read_string_pair(reply))


def string_map__add(self: Handle, item: str) -> bool:
    request = Writer()
    request.string(item)
    reply = call(39, [self], request)
    return reply.boolean()


def string_map__remove(self: Handle, item: str) -> bool:
    request = Writer()
    request.string(item)
    reply = call(40, [self], request)
    return reply.boolean()


def string_map__clear(self: Handle) -> None:
    request = Writer()
    call(41, [self], request)


def string_map__clone(self: Handle) -> Handle:
    request = Writer()
    reply = call(42, [self], request)
    return reply.handle()


def string_map__assign(self: Handle, other: Handle) -> None:
    request = Writer()
    call(43, [self, other], request)


def string_map__insert(self: Handle, key: str, value: str) -> bool:
    request = Writer()
    request.string(key)
    request.string(value)
    reply = call(44, [self], request)
    return reply.boolean()


def string_map__replace(self: Handle, key: str, value: str) -> bool:
    request = Writer()
    request.string(key)
    request.string(value)
    reply = call(45, [self], request)
    return reply.boolean()


def string_map__lookup(self: Handle, key: str) -> Optional[str]:
    request = Writer()
    request.string(key)
    reply = call(46, [self], request)
    return reply.optional(reply.string)


def document_checker__create(speller: Handle) -> Handle:
    request = Writer()
    reply = call(47, [speller], request)
    return reply.handle()


def document_checker__for_file(speller: Handle, path: str, start: str) -> Handle:
    request = Writer()
    request.string(path)
    request.string(start)
    reply = call(48, [speller], request)
    return reply.handle()


def document_checker__check(self: Handle, text: str) -> list[_types.Misspelling]:
    request = Writer()
    request.string(text)
    reply = call(49, [self], request)
    return reply.sequence(lambda: _read_misspelling(reply))


def document_checker__check_words(self: Handle, text: str) -> list[_types.CheckedWord]:
    request = Writer()
    request.string(text)
    reply = call(50, [self], request)
    return reply.sequence(lambda: _read_checked_word(reply))


def document_checker__reset(self: Handle) -> None:
    request = Writer()
    call(51, [self], request)


def document_checker__mode(self: Handle) -> str:
    request = Writer()
    reply = call(52, [self], request)
    return reply.string()


def document_checker__encode(self: Handle, word: str) -> str:
    request = Writer()
    request.string(word)
    reply = call(53, [self], request)
    return reply.string()


def document_checker__filtered(self: Handle, text: str) -> str:
    request = Writer()
    request.string(text)
    reply = call(54, [self], request)
    return reply.string()


def document_cursor__create(speller: Handle) -> Handle:
    request = Writer()
    reply = call(60, [speller], request)
    return reply.handle()


def document_cursor__set_text(self: Handle, text: str) -> None:
    request = Writer()
    request.string(text)
    call(61, [self], request)


def document_cursor__edit(self: Handle, offset: int, length: int, text: str) -> None:
    request = Writer()
    request.unsigned(offset)
    request.unsigned(length)
    request.string(text)
    call(62, [self], request)


def document_cursor__text(self: Handle) -> str:
    request = Writer()
    reply = call(63, [self], request)
    return reply.string()


def document_cursor__next(self: Handle) -> Optional[_types.Misspelling]:
    request = Writer()
    reply = call(64, [self], request)
    return reply.optional(lambda: _read_misspelling(reply))


def document_cursor__previous(self: Handle) -> Optional[_types.Misspelling]:
    request = Writer()
    reply = call(65, [self], request)
    return reply.optional(lambda: _read_misspelling(reply))


def document_cursor__current(self: Handle) -> Optional[_types.Misspelling]:
    request = Writer()
    reply = call(66, [self], request)
    return reply.optional(lambda: _read_misspelling(reply))


def document_cursor__skip(self: Handle) -> None:
    request = Writer()
    call(67, [self], request)


def document_cursor__move_to(self: Handle, offset: int) -> None:
    request = Writer()
    request.unsigned(offset)
    call(68, [self], request)


def document_cursor__position(self: Handle) -> int:
    request = Writer()
    reply = call(69, [self], request)
    return reply.unsigned()


def document_cursor__misspellings(self: Handle) -> list[_types.Misspelling]:
    request = Writer()
    reply = call(70, [self], request)
    return reply.sequence(lambda: _read_misspelling(reply))


def document_cursor__misspellings_in(self: Handle, offset: int, length: int) -> list[_types.Misspelling]:
    request = Writer()
    request.unsigned(offset)
    request.unsigned(length)
    reply = call(71, [self], request)
    return reply.sequence(lambda: _read_misspelling(reply))


def document_cursor__suggestions(self: Handle) -> list[str]:
    request = Writer()
    reply = call(72, [self], request)
    return reply.sequence(reply.string)


def document_cursor__replace(self: Handle, replacement: str) -> str:
    request = Writer()
    request.string(replacement)
    reply = call(73, [self], request)
    return reply.string()


def document_cursor__replace_all(self: Handle, replacement: str) -> int:
    request = Writer()
    request.string(replacement)
    reply = call(74, [self], request)
    return reply.unsigned()


def document_cursor__add_to_personal(self: Handle, word: str) -> None:
    request = Writer()
    request.string(word)
    call(75, [self], request)


def document_cursor__add_to_session(self: Handle, word: str) -> None:
    request = Writer()
    request.string(word)
    call(76, [self], request)


def dictionary_manager__create() -> Handle:
    request = Writer()
    reply = call(78, [], request)
    return reply.handle()


def dictionary_manager__add_speller(self: Handle, speller: Handle) -> None:
    request = Writer()
    call(79, [self, speller], request)


def dictionary_manager__remove_speller(self: Handle, speller: Handle) -> bool:
    request = Writer()
    reply = call(80, [self, speller], request)
    return reply.boolean()


def dictionary_manager__speller_count(self: Handle) -> int:
    request = Writer()
    reply = call(81, [self], request)
    return reply.unsigned()


def dictionary_manager__save_all_word_lists(self: Handle) -> None:
    request = Writer()
    call(82, [self], request)


def spell_session__create(speller: Handle) -> Handle:
    request = Writer()
    reply = call(83, [speller], request)
    return reply.handle()


def spell_session__start(self: Handle) -> None:
    request = Writer()
    call(84, [self], request)


def spell_session__check_text(self: Handle, text: str) -> None:
    request = Writer()
    request.string(text)
    call(85, [self], request)


def spell_session__check_list(self: Handle, words: Iterable[str]) -> None:
    request = Writer()
    request.sequence(words, lambda item: request.string(item))
    call(86, [self], request)


def spell_session__check_word(self: Handle, word: str) -> None:
    request = Writer()
    request.string(word)
    call(87, [self], request)


def spell_session__answer(self: Handle, action: Union[_types.SpellAction, str], replacement: str) -> None:
    request = Writer()
    request.choice(action, _types.SpellAction)
    request.string(replacement)
    call(88, [self], request)


def spell_session__set_progress_resolution(self: Handle, percent: int) -> None:
    request = Writer()
    request.unsigned(percent)
    call(89, [self], request)


def spell_session__text(self: Handle) -> str:
    request = Writer()
    reply = call(90, [self], request)
    return reply.string()


def spell_session__shut_down(self: Handle) -> None:
    request = Writer()
    call(91, [self], request)


def spell_session__next_event(self: Handle) -> Optional[_types.SpellSessionEvent]:
    request = Writer()
    reply = call(93, [self], request)
    return reply.optional(lambda: _read_spell_session_event(reply))


def spell_session__cancel(self: Handle) -> None:
    request = Writer()
    call(94, [self], request)


def speller__open(options: Mapping[str, Setting]) -> Handle:
    request = Writer()
    request.mapping(options, request.setting)
    reply = call(95, [], request)
    return reply.handle()


def speller__from_config(config: Handle) -> Handle:
    request = Writer()
    reply = call(96, [config], request)
    return reply.handle()


def speller__from_bytes(
    dictionary: bytes,
    affix: Optional[bytes],
    options: Mapping[str, Setting],
) -> Handle:
    request = Writer()
    request.binary(dictionary)
    request.optional(affix, lambda item: request.binary(item))
    request.mapping(options, request.setting)
    reply = call(97, [], request)
    return reply.handle()


def speller__check(self: Handle, word: str) -> bool:
    request = Writer()
    request.string(word)
    reply = call(98, [self], request)
    return reply.boolean()


def speller__suggest(self: Handle, word: str) -> list[str]:
    request = Writer()
    request.string(word)
    reply = call(99, [self], request)
    return reply.sequence(reply.string)


def speller__complete(self: Handle, prefix: str, limit: int) -> list[str]:
    request = Writer()
    request.string(prefix)
    request.unsigned(limit)
    reply = call(100, [self], request)
    return reply.sequence(reply.string)


def speller__stem(self: Handle, word: str) -> Optional[str]:
    request = Writer()
    request.string(word)
    reply = call(101, [self], request)
    return reply.optional(reply.string)


def speller__guess(self: Handle, word: str) -> list[str]:
    request = Writer()
    request.string(word)
    reply = call(102, [self], request)
    return reply.sequence(reply.string)


def speller__check_text(self: Handle, text: str) -> list[_types.Misspelling]:
    request = Writer()
    request.string(text)
    reply = call(103, [self], request)
    return reply.sequence(lambda: _read_misspelling(reply))


def speller__add_to_personal(self: Handle, word: str) -> None:
    request = Writer()
    request.string(word)
    call(104, [self], request)


def speller__add_to_session(self: Handle, word: str) -> None:
    request = Writer()
    request.string(word)
    call(105, [self], request)


def speller__clear_session(self: Handle) -> None:
    request = Writer()
    call(106, [self], request)


def speller__store_replacement(self: Handle, misspelling: str, correction: str) -> None:
    request = Writer()
    request.string(misspelling)
    request.string(correction)
    call(107, [self], request)


def speller__save_all_word_lists(self: Handle) -> None:
    request = Writer()
    call(108, [self], request)


def speller__personal_word_list(self: Handle) -> list[str]:
    request = Writer()
    reply = call(109, [self], request)
    return reply.sequence(reply.string)


def speller__session_word_list(self: Handle) -> list[str]:
    request = Writer()
    reply = call(110, [self], request)
    return reply.sequence(reply.string)


def speller__main_word_list(self: Handle) -> list[str]:
    request = Writer()
    reply = call(111, [self], request)
    return reply.sequence(reply.string)


def speller__replacement_list(self: Handle) -> list[_types.StringPair]:
    request = Writer()
    reply = call(112, [self], request)
    return reply.sequence(lambda: _read_string_pair(reply))


def speller__config(self: Handle) -> Handle:
    request = Writer()
    reply = call(113, [self], request)
    return reply.handle(owner=self)


def speller__encoding(self: Handle) -> str:
    request = Writer()
    reply = call(114, [self], request)
    return reply.string()


def speller__dictionary_encoding(self: Handle) -> str:
    request = Writer()
    reply = call(115, [self], request)
    return reply.string()


def speller__legacy_encoding(self: Handle) -> str:
    request = Writer()
    reply = call(116, [self], request)
    return reply.string()


def speller__config_keys(self: Handle) -> dict[str, _types.KeySummary]:
    request = Writer()
    reply = call(117, [self], request)
    return reply.mapping(lambda: _read_key_summary(reply))


def speller__set_config_key(self: Handle, key: str, value: Setting) -> None:
    request = Writer()
    request.string(key)
    request.setting(value)
    call(118, [self], request)


def word_tools__create(config: Handle) -> Handle:
    request = Writer()
    reply = call(119, [config], request)
    return reply.handle()


def word_tools__expand(self: Handle, entry: str, limit: int) -> list[str]:
    request = Writer()
    request.string(entry)
    request.unsigned(limit)
    reply = call(120, [self], request)
    return reply.sequence(reply.string)


def word_tools__munch(self: Handle, word: str) -> list[str]:
    request = Writer()
    request.string(word)
    reply = call(121, [self], request)
    return reply.sequence(reply.string)


def word_tools__munch_list(
    self: Handle,
    words: Iterable[str],
    method: Union[_types.MunchMethod, str],
    keep: bool,
) -> list[str]:
    request = Writer()
    request.sequence(words, lambda item: request.string(item))
    request.choice(method, _types.MunchMethod)
    request.boolean(keep)
    reply = call(122, [self], request)
    return reply.sequence(reply.string)


def word_tools__combine(self: Handle, entries: Iterable[str]) -> list[str]:
    request = Writer()
    request.sequence(entries, lambda item: request.string(item))
    reply = call(123, [self], request)
    return reply.sequence(reply.string)


def word_tools__affix_file(self: Handle) -> bytes:
    request = Writer()
    reply = call(124, [self], request)
    return reply.binary()


def word_tools__soundslike(self: Handle, word: str) -> str:
    request = Writer()
    request.string(word)
    reply = call(125, [self], request)
    return reply.string()


def word_tools__clean(self: Handle, entries: Iterable[str]) -> _types.CleanedList:
    request = Writer()
    request.sequence(entries, lambda item: request.string(item))
    reply = call(126, [self], request)
    return _read_cleaned_list(reply)


def word_tools__compile(self: Handle, entries: Iterable[str]) -> bytes:
    request = Writer()
    request.sequence(entries, lambda item: request.string(item))
    reply = call(127, [self], request)
    return reply.binary()


def word_tools__dictionary_encoding(self: Handle) -> str:
    request = Writer()
    reply = call(128, [self], request)
    return reply.string()


def word_tools__legacy_encoding(self: Handle) -> str:
    request = Writer()
    reply = call(129, [self], request)
    return reply.string()


def word_tools__entries(self: Handle) -> list[str]:
    request = Writer()
    reply = call(130, [self], request)
    return reply.sequence(reply.string)


def config_keys() -> dict[str, _types.KeySummary]:
    request = Writer()
    reply = call(131, [], request)
    return reply.mapping(lambda: _read_key_summary(reply))


def list_dictionaries(config: Handle) -> list[_types.DictInfo]:
    request = Writer()
    reply = call(132, [config], request)
    return reply.sequence(lambda: _read_dict_info(reply))


def list_modules(config: Handle) -> list[_types.ModuleInfo]:
    request = Writer()
    reply = call(133, [config], request)
    return reply.sequence(lambda: _read_module_info(reply))


def version_string() -> str:
    request = Writer()
    reply = call(134, [], request)
    return reply.string()


def reset_cache(which: Optional[str]) -> bool:
    request = Writer()
    request.optional(which, lambda item: request.string(item))
    reply = call(135, [], request)
    return reply.boolean()
