# Automatically generated file. Change the spec and regenerate.
"""The classes and functions."""

from __future__ import annotations

import abc as _abc
import builtins as _builtins
import collections.abc as _collections
import os as _os
import typing as _typing
from collections.abc import Iterable, Iterator
from typing import Optional, Union

from . import _bridge, _calls, _idioms, _types
from ._bridge import Object
from ._wire import Setting


class Config(Object):
    """Values for the configuration keys. A speller's own config is live: a change takes effect at
    once, or is refused.
    """

    def __init__(self) -> None:
        """A config with every key at its default."""
        self._handle = _calls.config__create()

    @classmethod
    def create(cls) -> Config:
        """A config with every key at its default."""
        return cls._wrap(_calls.config__create())

    def clone(self) -> Config:
        """A copy that changes independently."""
        return _calls.config__clone(self._handle)

    def assign(self, other: Config) -> None:
        """Makes this a copy of `other`."""
        _calls.config__assign(self._handle, other)

    def replace(self, key: str, value: str = "") -> None:
        """Sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
        `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
        list; `reset-` for any.
        """
        _calls.config__replace(self._handle, key, value)

    if _typing.TYPE_CHECKING:

        def apply(
            self,
            *,
            backup: bool = ...,
            keymapping: _typing.Literal["aspell", "ispell"] = ...,
            exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            use_cspell: bool = ...,
            filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            email_margin: int = ...,
            context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            context_visible_first: bool = ...,
            context_language: _typing.Literal["none", "c", "css", "go", "javascript", "lisp", "perl", "python", "ruby", "rust", "shell", "sql", "yaml", "assembly", "dart", "elixir", "haskell", "hcl", "ini", "json", "julia", "lua", "php", "plain", "powershell", "r", "toml"] = ...,
            context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_skip_templates: bool = ...,
            sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_skip_ref_labels: bool = ...,
            markdown_multiline_tags: bool = ...,
            markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            po_check: _typing.Literal["translations", "sources"] = ...,
            po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_check_comments: bool = ...,
            tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            lang: Union[str, _os.PathLike[str]] = ...,
            master: Union[str, _os.PathLike[str]] = ...,
            variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            size: Union[str, _os.PathLike[str]] = ...,
            dict_dir: Union[str, _os.PathLike[str]] = ...,
            dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            data_dir: Union[str, _os.PathLike[str]] = ...,
            local_data_dir: Union[str, _os.PathLike[str]] = ...,
            word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            cache_dir: Union[str, _os.PathLike[str]] = ...,
            home_dir: Union[str, _os.PathLike[str]] = ...,
            personal: Union[str, _os.PathLike[str]] = ...,
            repl: Union[str, _os.PathLike[str]] = ...,
            ignore_repl: bool = ...,
            save_repl: bool = ...,
            use_other_dicts: bool = ...,
            ignore: int = ...,
            ignore_case: bool = ...,
            run_together: bool = ...,
            run_together_limit: int = ...,
            run_together_min: int = ...,
            camel_case: bool = ...,
            sug_mode: _typing.Literal["ultra", "fast", "normal", "slow", "bad-spellers"] = ...,
            limit: int = ...,
            sug_typo_analysis: bool = ...,
            sug_repl_table: bool = ...,
            sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            keyboard: Union[str, _os.PathLike[str]] = ...,
            frequency_file: Union[str, _os.PathLike[str]] = ...,
            language_model: Union[str, _os.PathLike[str]] = ...,
            encoding: Union[str, _os.PathLike[str]] = ...,
            normalize: bool = ...,
            norm_form: _typing.Literal["none", "nfd", "nfc", "comp"] = ...,
            norm_strict: bool = ...,
            mode: Union[str, _os.PathLike[str]] = ...,
            filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            suggest: bool = ...,
            reverse: bool = ...,
            guess: bool = ...,
            byte_offsets: bool = ...,
            time: bool = ...,
            conf: Union[str, _os.PathLike[str]] = ...,
            conf_dir: Union[str, _os.PathLike[str]] = ...,
            per_conf: Union[str, _os.PathLike[str]] = ...,
            prefix: Union[str, _os.PathLike[str]] = ...,
            warn: bool = ...,
            report: _typing.Literal["all", "typos"] = ...,
            doubled_words: bool = ...,
            real_words: bool = ...,
            skip_data: bool = ...,
            skip_code_words: bool = ...,
            skip_technical: bool = ...,
            skip_project_terms: bool = ...,
            skip_data_files: bool = ...,
            skip_foreign_files: bool = ...,
            validate_words: bool = ...,
            clean_words: bool = ...,
            skip_invalid_words: bool = ...,
            validate_affixes: bool = ...,
            clean_affixes: bool = ...,
            affix_compress: bool = ...,
        ) -> None:
            """Sets several keys. If one is refused, none is set."""
            ...

    else:

        @_idioms.with_keywords(_types.Options)
        def apply(self, **options: Setting) -> None:
            """Sets several keys. If one is refused, none is set."""
            _calls.config__apply(self._handle, options)

    def remove(self, key: str) -> None:
        """Puts a key back to its default."""
        _calls.config__remove(self._handle, key)

    def have(self, key: str) -> bool:
        """Whether a key has been set."""
        return _calls.config__have(self._handle, key)

    def retrieve(self, key: str) -> str:
        """The value of any key but a list, as text."""
        return _calls.config__retrieve(self._handle, key)

    def retrieve_bool(self, key: str) -> bool:
        """The value of a boolean key."""
        return _calls.config__retrieve_bool(self._handle, key)

    def retrieve_int(self, key: str) -> int:
        """The value of an integer key."""
        return _calls.config__retrieve_int(self._handle, key)

    def retrieve_list(self, key: str) -> list[str]:
        """The items of a list key."""
        return _calls.config__retrieve_list(self._handle, key)

    def get_default(self, key: str) -> str:
        """A key's default, with its references to other keys filled in."""
        return _calls.config__get_default(self._handle, key)

    def key_info(self, key: str) -> _types.KeyInfo:
        """The description of a key."""
        return _calls.config__key_info(self._handle, key)

    def possible_elements(self, include_extra: bool = True) -> list[_types.KeyInfo]:
        """The description of every key.

        :param include_extra: Whether the keys of `setExtra` are included.
        """
        return _calls.config__possible_elements(self._handle, include_extra)

    def elements(self) -> list[_types.StringPair]:
        """The keys that have been set, and their values."""
        return _calls.config__elements(self._handle)

    def set_extra(self, keys: Iterable[_types.KeyInfo]) -> None:
        """Makes this config accept an application's own keys, in place of any that were given before."""
        _calls.config__set_extra(self._handle, keys)

    def read_settings(self) -> None:
        """Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has
        been set here. A speller does this by itself.
        """
        _calls.config__read_settings(self._handle)

    def read_file(self, path: str) -> None:
        """Sets the keys of a configuration file."""
        _calls.config__read_file(self._handle, path)

    def warnings(self) -> list[str]:
        """A message for each key that has been set but has no effect."""
        return _calls.config__warnings(self._handle)

    def __iter__(self) -> Iterator[_types.StringPair]:
        return iter(self.elements())

    def __contains__(self, item: object) -> bool:
        return self.have(item) if isinstance(item, str) else item in self.elements()

    __copy__ = clone


class StringList(Object):
    """Distinct strings, in the order in which they were added."""

    def __init__(self) -> None:
        """An empty list."""
        self._handle = _calls.string_list__create()

    @classmethod
    def create(cls) -> StringList:
        """An empty list."""
        return cls._wrap(_calls.string_list__create())

    def empty(self) -> bool:
        """Whether it has no items."""
        return _calls.string_list__empty(self._handle)

    def size(self) -> int:
        """The number of items."""
        return _calls.string_list__size(self._handle)

    def elements(self) -> list[str]:
        """The items, as they are now."""
        return _calls.string_list__elements(self._handle)

    def add(self, item: str) -> bool:
        """Adds an item. False if it was there already."""
        return _calls.string_list__add(self._handle, item)

    def remove(self, item: str) -> bool:
        """Removes an item. False if it was not there."""
        return _calls.string_list__remove(self._handle, item)

    def contains(self, item: str) -> bool:
        """Whether it has an item."""
        return _calls.string_list__contains(self._handle, item)

    def clear(self) -> None:
        """Removes every item."""
        _calls.string_list__clear(self._handle)

    def clone(self) -> StringList:
        """A copy that changes independently."""
        return _calls.string_list__clone(self._handle)

    def assign(self, other: StringList) -> None:
        """Makes this a copy of `other`."""
        _calls.string_list__assign(self._handle, other)

    def __iter__(self) -> Iterator[str]:
        return iter(self.elements())

    def __getitem__(self, index: int) -> str:
        return self.elements()[index]

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.elements()!r})"

    def __contains__(self, item: object) -> bool:
        return self.contains(item) if isinstance(item, str) else item in self.elements()

    __len__ = size
    __copy__ = clone


class StringMap(Object, _collections.MutableMapping[str, str]):
    """Strings by key, in the order in which they were added. `add` gives a key the empty string."""

    def __init__(self) -> None:
        """An empty map."""
        self._handle = _calls.string_map__create()

    @classmethod
    def create(cls) -> StringMap:
        """An empty map."""
        return cls._wrap(_calls.string_map__create())

    def empty(self) -> bool:
        """Whether it has no items."""
        return _calls.string_map__empty(self._handle)

    def size(self) -> int:
        """The number of items."""
        return _calls.string_map__size(self._handle)

    def elements(self) -> list[_types.StringPair]:
        """The items, as they are now."""
        return _calls.string_map__elements(self._handle)

    def add(self, item: str) -> bool:
        """Adds an item. False if it was there already."""
        return _calls.string_map__add(self._handle, item)

    def remove(self, item: str) -> bool:
        """Removes an item. False if it was not there."""
        return _calls.string_map__remove(self._handle, item)

    def contains(self, item: str) -> bool:
        """Whether it has an item."""
        return _calls.string_map__contains(self._handle, item)

    def clear(self) -> None:
        """Removes every item."""
        _calls.string_map__clear(self._handle)

    def clone(self) -> StringMap:
        """A copy that changes independently."""
        return _calls.string_map__clone(self._handle)

    def assign(self, other: StringMap) -> None:
        """Makes this a copy of `other`."""
        _calls.string_map__assign(self._handle, other)

    def insert(self, key: str, value: str) -> bool:
        """Gives a new key its value. False, with nothing changed, if the key has one."""
        return _calls.string_map__insert(self._handle, key, value)

    def replace(self, key: str, value: str) -> bool:
        """Gives a key its value, whether or not it has one. Always true."""
        return _calls.string_map__replace(self._handle, key, value)

    def lookup(self, key: str) -> Optional[str]:
        """The value of a key, if it has one."""
        return _calls.string_map__lookup(self._handle, key)

    def __iter__(self) -> Iterator[str]:
        return (_idioms.Key.of(pair.key, pair) for pair in self.elements())

    def __getitem__(self, key: str) -> str:
        value = self.lookup(key) if isinstance(key, str) else None
        if value is None:
            raise KeyError(key)
        return value

    def __setitem__(self, key: str, value: str) -> None:
        self.replace(key, value)

    def __delitem__(self, key: str) -> None:
        if not self.remove(key):
            raise KeyError(key)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({dict(self)!r})"

    __hash__ = object.__hash__

    def __contains__(self, item: object) -> bool:
        return self.contains(item) if isinstance(item, str) else item in self.elements()

    __len__ = size
    __copy__ = clone


class DocumentChecker(Object):
    """Checks one document after another, each in pieces of whole lines. Filters keep their state
    from one piece to the next, so the result does not depend on how the document is cut.
    """

    def __init__(self, speller: Speller) -> None:
        """A checker that uses `speller` and follows its configuration."""
        self._handle = _calls.document_checker__create(speller)

    @classmethod
    def create(cls, speller: Speller) -> DocumentChecker:
        """A checker that uses `speller` and follows its configuration."""
        return cls._wrap(_calls.document_checker__create(speller))

    @classmethod
    def for_file(cls, speller: Speller, path: str, start: str) -> DocumentChecker:
        """A checker for one file. Unless `mode` is set, the file's name and start choose the mode. In
        every mode, comments such as `spellwright:off` hide text.

        :param path: Only its name counts. The file is not read.
        :param start: The file's first few kilobytes, as text.
        """
        return cls._wrap(_calls.document_checker__for_file(speller, path, start))

    def check(self, text: str) -> _builtins.list[_types.Misspelling]:
        """The misspellings of the next piece. Offsets count from the start of the piece, lines from
        the start of the document.
        """
        return _calls.document_checker__check(self._handle, text)

    def list(self, text: str) -> str:
        """The misspelled words of the next piece, each with a line feed after it. It is faster than
        `check`, since it finds no places. Its lines do not count toward those of a later `check`.
        """
        return _calls.document_checker__list(self._handle, text)

    def list_utf8(self, text: bytes) -> bytes:
        """As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a
        string.
        """
        return _calls.document_checker__list_utf8(self._handle, text)

    def check_words(self, text: str) -> _builtins.list[_types.CheckedWord]:
        """Every word of the next piece, correct or not."""
        return _calls.document_checker__check_words(self._handle, text)

    def reset(self) -> None:
        """Starts a new document."""
        _calls.document_checker__reset(self._handle)

    def mode(self) -> str:
        """The name of the mode that it checks in."""
        return _calls.document_checker__mode(self._handle)

    def encode(self, word: str) -> str:
        """A replacement as it must be written in this document's format, such as `R&amp;D` in HTML."""
        return _calls.document_checker__encode(self._handle, word)

    def encode_at(self, word: str, offset: int) -> str:
        """As `encode`, for a known place in the last piece. That also settles what depends on the
        place, such as an apostrophe in a program's string.
        """
        return _calls.document_checker__encode_at(self._handle, word, offset)

    def filtered(self, text: str) -> str:
        """The next piece as the filters leave it, with spaces for what they hide, and escapes decoded."""
        return _calls.document_checker__filtered(self._handle, text)


class StreamChecker(Object):
    """Checks a document that comes in chunks, which may end anywhere: within a word, a line end or
    a character. Offsets and lines count from the start of the document, so the result is that
    of checking it whole.
    """

    def __init__(self, speller: Speller) -> None:
        """A checker that uses `speller` and follows its configuration."""
        self._handle = _calls.stream_checker__create(speller)

    @classmethod
    def create(cls, speller: Speller) -> StreamChecker:
        """A checker that uses `speller` and follows its configuration."""
        return cls._wrap(_calls.stream_checker__create(speller))

    @classmethod
    def for_file(cls, speller: Speller, path: str, start: str = "") -> StreamChecker:
        """A checker whose mode is chosen as a document checker's is.

        :param path: Only its name counts. The file is not read.
        :param start: The file's first few kilobytes, if they are at hand.
        """
        return cls._wrap(_calls.stream_checker__for_file(speller, path, start))

    def write(self, text: str) -> list[_types.Misspelling]:
        """The misspellings of the lines that this chunk completes."""
        return _calls.stream_checker__write(self._handle, text)

    def write_bytes(self, chunk: bytes) -> list[_types.Misspelling]:
        """As `write`, for bytes. They are in the encoding of their byte-order mark, or else the
        speller's `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary
        data is an error.
        """
        return _calls.stream_checker__write_bytes(self._handle, chunk)

    def end(self) -> list[_types.Misspelling]:
        """The misspellings of the last line. What is written next begins a new document."""
        return _calls.stream_checker__end(self._handle)


class DocumentCursor(Object):
    """A place in a document that is being edited, which moves from one misspelling to the next. It
    reads the document in its speller's `mode`, and after an edit checks again only the lines
    that the edit affects.
    """

    def __init__(self, speller: Speller) -> None:
        """A cursor in an empty document. It follows the words and the configuration of `speller`."""
        self._handle = _calls.document_cursor__create(speller)

    @classmethod
    def create(cls, speller: Speller) -> DocumentCursor:
        """A cursor in an empty document. It follows the words and the configuration of `speller`."""
        return cls._wrap(_calls.document_cursor__create(speller))

    @classmethod
    def for_file(cls, speller: Speller, path: str, start: str) -> DocumentCursor:
        """A cursor in an empty document, whose mode is chosen as a document checker's is.

        :param path: Only its name counts. The file is not read.
        :param start: The file's first few kilobytes, as text.
        """
        return cls._wrap(_calls.document_cursor__for_file(speller, path, start))

    def set_text(self, text: str) -> None:
        """Takes a new document, and goes to its start."""
        _calls.document_cursor__set_text(self._handle, text)

    def edit(self, offset: int, length: int, text: str) -> None:
        """Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around
        it. If the edit touches the current word, `next` looks at that word again.
        """
        _calls.document_cursor__edit(self._handle, offset, length, text)

    def update(self, text: str) -> None:
        """Like `edit`, for an editor that knows only the whole new text."""
        _calls.document_cursor__update(self._handle, text)

    def text(self) -> str:
        """The document, with every edit and replacement."""
        return _calls.document_cursor__text(self._handle)

    def next(self) -> Optional[_types.Misspelling]:
        """Goes to the first misspelling after the current one, or else to the first that ends after
        the position. If there is none, it goes to the end.
        """
        return _calls.document_cursor__next(self._handle)

    def previous(self) -> Optional[_types.Misspelling]:
        """Goes to the last misspelling that starts before the position. If there is none, it goes to
        the start.
        """
        return _calls.document_cursor__previous(self._handle)

    def current(self) -> Optional[_types.Misspelling]:
        """The misspelling that the cursor is on, unless it has since been edited or become correct."""
        return _calls.document_cursor__current(self._handle)

    def skip(self) -> None:
        """Goes to the end of the current misspelling, and no further."""
        _calls.document_cursor__skip(self._handle)

    def move_to(self, offset: int) -> None:
        """Goes to any place. The filters are there in the state that the text before it puts them in."""
        _calls.document_cursor__move_to(self._handle, offset)

    def position(self) -> int:
        """Where the cursor is. On a misspelling, that is its start."""
        return _calls.document_cursor__position(self._handle)

    def misspellings(self) -> list[_types.Misspelling]:
        """Every misspelling of the document. The cursor does not move."""
        return _calls.document_cursor__misspellings(self._handle)

    def misspellings_in(self, offset: int, length: int) -> list[_types.Misspelling]:
        """The misspellings that overlap a range, such as the part that is on the screen."""
        return _calls.document_cursor__misspellings_in(self._handle, offset, length)

    def suggestions(self) -> list[str]:
        """Corrections for the current misspelling, the likeliest in its context first. None if there
        is no such word.
        """
        return _calls.document_cursor__suggestions(self._handle)

    def prose(self, offset: int, length: int) -> str:
        """A range as the filters leave it, with spaces for what they hide and U+FFFC where code
        begins. It is the context that `suggestInContext` takes.
        """
        return _calls.document_cursor__prose(self._handle, offset, length)

    def replace(self, replacement: str) -> str:
        """Replaces the current misspelling and goes to the end of the replacement. Returns that as it
        was written, in the document's format.
        """
        return _calls.document_cursor__replace(self._handle, replacement)

    def replace_all(self, replacement: str) -> int:
        """Like `replace`, and also for each later misspelling of just the same letters. Returns how
        many in all.
        """
        return _calls.document_cursor__replace_all(self._handle, replacement)

    def add_to_personal(self, word: str) -> None:
        """Adds a word to its speller's personal list."""
        _calls.document_cursor__add_to_personal(self._handle, word)

    def add_to_session(self, word: str) -> None:
        """Adds a word to its speller's session list."""
        _calls.document_cursor__add_to_session(self._handle, word)


class DictionaryManager(Object):
    """Keeps the spellers of an application in step. A personal word, a session word or a
    replacement that one of them is given is known to all that have the same language, and to
    those that join later.
    """

    def __init__(self) -> None:
        """A manager without spellers."""
        self._handle = _calls.dictionary_manager__create()

    @classmethod
    def create(cls) -> DictionaryManager:
        """A manager without spellers."""
        return cls._wrap(_calls.dictionary_manager__create())

    def add_speller(self, speller: Speller) -> None:
        """Lets a speller join, bringing its session words and whatever it has not saved. It can be in
        only one manager.
        """
        _calls.dictionary_manager__add_speller(self._handle, speller)

    def remove_speller(self, speller: Speller) -> bool:
        """Lets a speller leave, with the words that it has learned. False if it was not here."""
        return _calls.dictionary_manager__remove_speller(self._handle, speller)

    def speller_count(self) -> int:
        """The number of spellers that are here."""
        return _calls.dictionary_manager__speller_count(self._handle)

    def save_all_word_lists(self) -> None:
        """Saves the lists of every speller, and of those that left with something unsaved. If a file
        fails, the rest are still saved, and the first error is returned.
        """
        _calls.dictionary_manager__save_all_word_lists(self._handle)


class SpellSession(Object):
    """Goes through a text, a list or a word, tells of each misspelling, and does what it is
    answered. It has one task at a time.
    """

    def __init__(self, speller: Speller) -> None:
        """A session that checks with `speller`."""
        self._handle = _calls.spell_session__create(speller)

    @classmethod
    def create(cls, speller: Speller) -> SpellSession:
        """A session that checks with `speller`."""
        return cls._wrap(_calls.spell_session__create(speller))

    def start(self) -> None:
        """Loads what suggestions need, so that the first misspelling does not wait. The first check
        does this if nothing has.
        """
        _calls.spell_session__start(self._handle)

    def check_text(self, text: str) -> None:
        """Checks a document, read in the speller's `mode`."""
        _calls.spell_session__check_text(self._handle, text)

    def check_list(self, words: Iterable[str]) -> None:
        """Checks each word of a list as it stands, with no filter."""
        _calls.spell_session__check_list(self._handle, words)

    def check_word(self, word: str) -> None:
        """Checks one word, as a list of one."""
        _calls.spell_session__check_word(self._handle, word)

    def answer(self, action: Union[_types.SpellAction, str], replacement: str = "") -> None:
        """Answers the `misspelling` event that came last. If it fails, the word can be answered again.
        A replacement is also stored, to be suggested first from now on.

        :param replacement: For the two actions that replace.
        """
        _calls.spell_session__answer(self._handle, action, replacement)

    def set_progress_resolution(self, percent: int) -> None:
        """Sets how many percent lie between `progress` events, from 1 to 100. At first it is 10."""
        _calls.spell_session__set_progress_resolution(self._handle, percent)

    def text(self) -> str:
        """The text of the latest check, with the corrections so far. For a list, the word that it has
        come to.
        """
        return _calls.spell_session__text(self._handle)

    def shut_down(self) -> None:
        """Saves the speller's lists and closes the session. If saving fails, the session stays open."""
        _calls.spell_session__shut_down(self._handle)

    def next_event(self) -> Optional[_types.SpellSessionEvent]:
        """Does a little of the current task and says what happened. There is no event when no task is
        under way.
        """
        return _calls.spell_session__next_event(self._handle)

    def cancel(self) -> None:
        """Cancels the current task. Its last event still follows."""
        _calls.spell_session__cancel(self._handle)

    def events(self) -> Iterator[_types.SpellSessionEvent]:
        """The events that are due, up to the end of the current task."""
        while event := self.next_event():
            if event.kind is not _types.SpellSessionEventKind.WORKING:
                yield event


class Linter(Object):
    """Finds and corrects the slips of texts, and tells them from jargon. It follows the words of
    its speller, and the keys of the section `lint`.
    """

    def __init__(self, speller: Speller) -> None:
        """A linter that judges by `speller`."""
        self._handle = _calls.linter__create(speller)

    @classmethod
    def create(cls, speller: Speller) -> Linter:
        """A linter that judges by `speller`."""
        return cls._wrap(_calls.linter__create(speller))

    def accept(self, words: Iterable[str]) -> None:
        """Has these words pass, whatever their capitals, and their possessives too. They are not
        suggested. Of one with digits or hyphens, each run of letters passes by itself.
        """
        _calls.linter__accept(self._handle, words)

    def can_fix(self) -> bool:
        """Whether any correction in this language can be sure. That is so only for English."""
        return _calls.linter__can_fix(self._handle)

    def check(self, text: str, path: Optional[str] = None) -> list[_types.Finding]:
        """The findings of a text that stands alone.

        :param path: A file's name, which chooses the mode. The file is not read. Without one it is
        the speller's mode.
        """
        return _calls.linter__check(self._handle, text, path)

    def correct(self, text: str, path: Optional[str] = None) -> _types.CorrectedText:
        """Makes the corrections that are safe to make unseen, as `lint --fix` does.

        :param path: As for `check`.
        """
        return _calls.linter__correct(self._handle, text, path)

    def correct_query(self, text: str) -> _types.CorrectedQuery:
        """The best reading of a search query or a line of OCR. It joins, splits and mends words, and
        leaves names alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
        """
        return _calls.linter__correct_query(self._handle, text)

    def check_many(self, texts: Iterable[str], path: Optional[str] = None) -> list[list[_types.Finding]]:
        """As `check`, for each of many texts.

        :param path: It chooses the mode of them all.
        """
        return _calls.linter__check_many(self._handle, texts, path)

    def correct_many(self, texts: Iterable[str], path: Optional[str] = None) -> list[_types.CorrectedText]:
        """As `correct`, for each of many texts.

        :param path: It chooses the mode of them all.
        """
        return _calls.linter__correct_many(self._handle, texts, path)

    def correct_queries(self, texts: Iterable[str]) -> list[_types.CorrectedQuery]:
        """As `correctQuery`, for each of many texts."""
        return _calls.linter__correct_queries(self._handle, texts)

    async def check_later(
        self,
        texts: Iterable[str],
        path: Optional[str] = None,
    ) -> list[list[_types.Finding]]:
        """As `checkMany`, but other calls go on between one text and the next. It refuses a registered
        filter.

        :param path: It chooses the mode of them all.
        """
        return await _calls.linter__check_later(self._handle, texts, path)

    def check_later_sync(
        self,
        texts: Iterable[str],
        path: Optional[str] = None,
    ) -> list[list[_types.Finding]]:
        """As `checkMany`, but other calls go on between one text and the next. It refuses a registered
        filter.

        :param path: It chooses the mode of them all.
        """
        return _calls.linter__check_later__waited(self._handle, texts, path)

    async def correct_later(
        self,
        texts: Iterable[str],
        path: Optional[str] = None,
    ) -> list[_types.CorrectedText]:
        """As `correctMany`, but other calls go on between one text and the next. It refuses a
        registered filter.

        :param path: It chooses the mode of them all.
        """
        return await _calls.linter__correct_later(self._handle, texts, path)

    def correct_later_sync(
        self,
        texts: Iterable[str],
        path: Optional[str] = None,
    ) -> list[_types.CorrectedText]:
        """As `correctMany`, but other calls go on between one text and the next. It refuses a
        registered filter.

        :param path: It chooses the mode of them all.
        """
        return _calls.linter__correct_later__waited(self._handle, texts, path)

    async def correct_queries_later(self, texts: Iterable[str]) -> list[_types.CorrectedQuery]:
        """As `correctQueries`, but other calls go on between one text and the next."""
        return await _calls.linter__correct_queries_later(self._handle, texts)

    def correct_queries_later_sync(self, texts: Iterable[str]) -> list[_types.CorrectedQuery]:
        """As `correctQueries`, but other calls go on between one text and the next."""
        return _calls.linter__correct_queries_later__waited(self._handle, texts)


class Review(Object):
    """The findings of a cursor's document: its misspellings, less the data, the code and the
    jargon among them. It follows the cursor's edits, and reads again only the lines that they
    affect.
    """

    def __init__(self, linter: Linter, cursor: DocumentCursor) -> None:
        """A review by `linter`, which must have the same speller as `cursor`."""
        self._handle = _calls.review__create(linter, cursor)

    @classmethod
    def create(cls, linter: Linter, cursor: DocumentCursor) -> Review:
        """A review by `linter`, which must have the same speller as `cursor`."""
        return cls._wrap(_calls.review__create(linter, cursor))

    def text(self) -> str:
        """The text of the cursor's document, in which the findings have their places."""
        return _calls.review__text(self._handle)

    def skip_reason(self) -> Optional[_types.SkipReason]:
        """Why the document has no findings and no census, if that is so."""
        return _calls.review__skip_reason(self._handle)

    def ignores(self, word: str) -> bool:
        """Whether a comment of the document, such as `spellwright:ignore WORD`, accepts this word."""
        return _calls.review__ignores(self._handle, word)

    def census(self) -> _types.Census:
        """What the document adds to the terms of its project."""
        return _calls.review__census(self._handle)

    def suspect_count(self) -> int:
        """How many findings there could be, before the project's terms and the keys have ruled any
        out.
        """
        return _calls.review__suspect_count(self._handle)

    def findings(
        self,
        terms: Optional[ProjectTerms] = None,
        offset: int = 0,
        limit: Optional[int] = None,
    ) -> list[_types.Finding]:
        """The findings, in order, from the first that starts at `offset` or after it.

        :param limit: The most to give.
        """
        return _calls.review__findings(self._handle, terms, offset, limit)

    def refers_to(self, words: str) -> bool:
        """Whether these words stand anywhere but in the document's prose, as they do in a link to a
        heading.
        """
        return _calls.review__refers_to(self._handle, words)

    def is_likely_typo(self, finding: _types.Finding) -> bool:
        """Whether `report typos` would have this finding."""
        return _calls.review__is_likely_typo(self._handle, finding)

    def corrections(self, finding: _types.Finding) -> list[_types.Correction]:
        """The ways to put a finding right, the likeliest in its context first."""
        return _calls.review__corrections(self._handle, finding)

    def correction_to(self, finding: _types.Finding, word: str) -> _types.Correction:
        """The edit that puts a word of your choice in a finding's place, written as that place needs."""
        return _calls.review__correction_to(self._handle, finding, word)

    def fix(
        self,
        finding: _types.Finding,
        terms: Optional[ProjectTerms] = None,
    ) -> Optional[_types.Correction]:
        """The correction that is safe to make unseen, if there is one.

        :param terms: Those of its project, whose other documents may have the word as a name, or
        link to it.
        """
        return _calls.review__fix(self._handle, finding, terms)


class ProjectVocabulary(Object):
    """The censuses of a project's documents, summed, from which the project's own terms are known."""

    def __init__(self) -> None:
        """The vocabulary of no document."""
        self._handle = _calls.project_vocabulary__create()

    @classmethod
    def create(cls) -> ProjectVocabulary:
        """The vocabulary of no document."""
        return cls._wrap(_calls.project_vocabulary__create())

    @classmethod
    def from_counts(cls, counts: Iterable[_types.TermCount]) -> ProjectVocabulary:
        """The part of another vocabulary that its `counts` gave, as in another thread."""
        return cls._wrap(_calls.project_vocabulary__from_counts(counts))

    def add(self, census: _types.Census) -> None:
        """Counts one more document."""
        _calls.project_vocabulary__add(self._handle, census)

    def remove(self, census: _types.Census) -> None:
        """Takes back a census that was added, as when its document has changed."""
        _calls.project_vocabulary__remove(self._handle, census)

    def terms(self, own: Optional[_types.Census] = None) -> ProjectTerms:
        """What a review takes. It follows later changes of the vocabulary.

        :param own: That of the document under review, if it was added. A document does not vouch
        for itself.
        """
        return _calls.project_vocabulary__terms(self._handle, own)

    def counts(self, prose: Iterable[str], is_added: bool) -> list[_types.TermCount]:
        """All that the findings of one document depend on, as plain data.

        :param prose: That of its census.
        :param is_added: Whether its census was added, and so must not count for it.
        """
        return _calls.project_vocabulary__counts(self._handle, prose, is_added)

    def unsettled(self, terms: Iterable[str]) -> list[str]:
        """Those of these terms whose findings a further document could change."""
        return _calls.project_vocabulary__unsettled(self._handle, terms)


class TermSearch(Object):
    """A quick way to pass over the documents whose censuses cannot have any of some terms."""

    def __init__(self, terms: Iterable[str]) -> None:
        """A search for terms of a census's prose."""
        self._handle = _calls.term_search__create(terms)

    @classmethod
    def create(cls, terms: Iterable[str]) -> TermSearch:
        """A search for terms of a census's prose."""
        return cls._wrap(_calls.term_search__create(terms))

    def matches(self, text: str) -> bool:
        """Whether a document may bear on any of them. It is never false of one that does."""
        return _calls.term_search__matches(self._handle, text)


class Speller(Object):
    """Checks words against a main dictionary, a personal list and a session list, and suggests
    corrections.
    """

    if _typing.TYPE_CHECKING:

        def __init__(
            self,
            *,
            backup: bool = ...,
            keymapping: _typing.Literal["aspell", "ispell"] = ...,
            exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            use_cspell: bool = ...,
            filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            email_margin: int = ...,
            context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            context_visible_first: bool = ...,
            context_language: _typing.Literal["none", "c", "css", "go", "javascript", "lisp", "perl", "python", "ruby", "rust", "shell", "sql", "yaml", "assembly", "dart", "elixir", "haskell", "hcl", "ini", "json", "julia", "lua", "php", "plain", "powershell", "r", "toml"] = ...,
            context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_skip_templates: bool = ...,
            sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_skip_ref_labels: bool = ...,
            markdown_multiline_tags: bool = ...,
            markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            po_check: _typing.Literal["translations", "sources"] = ...,
            po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_check_comments: bool = ...,
            tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            lang: Union[str, _os.PathLike[str]] = ...,
            master: Union[str, _os.PathLike[str]] = ...,
            variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            size: Union[str, _os.PathLike[str]] = ...,
            dict_dir: Union[str, _os.PathLike[str]] = ...,
            dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            data_dir: Union[str, _os.PathLike[str]] = ...,
            local_data_dir: Union[str, _os.PathLike[str]] = ...,
            word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            cache_dir: Union[str, _os.PathLike[str]] = ...,
            home_dir: Union[str, _os.PathLike[str]] = ...,
            personal: Union[str, _os.PathLike[str]] = ...,
            repl: Union[str, _os.PathLike[str]] = ...,
            ignore_repl: bool = ...,
            save_repl: bool = ...,
            use_other_dicts: bool = ...,
            ignore: int = ...,
            ignore_case: bool = ...,
            run_together: bool = ...,
            run_together_limit: int = ...,
            run_together_min: int = ...,
            camel_case: bool = ...,
            sug_mode: _typing.Literal["ultra", "fast", "normal", "slow", "bad-spellers"] = ...,
            limit: int = ...,
            sug_typo_analysis: bool = ...,
            sug_repl_table: bool = ...,
            sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            keyboard: Union[str, _os.PathLike[str]] = ...,
            frequency_file: Union[str, _os.PathLike[str]] = ...,
            language_model: Union[str, _os.PathLike[str]] = ...,
            encoding: Union[str, _os.PathLike[str]] = ...,
            normalize: bool = ...,
            norm_form: _typing.Literal["none", "nfd", "nfc", "comp"] = ...,
            norm_strict: bool = ...,
            mode: Union[str, _os.PathLike[str]] = ...,
            filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            suggest: bool = ...,
            reverse: bool = ...,
            guess: bool = ...,
            byte_offsets: bool = ...,
            time: bool = ...,
            conf: Union[str, _os.PathLike[str]] = ...,
            conf_dir: Union[str, _os.PathLike[str]] = ...,
            per_conf: Union[str, _os.PathLike[str]] = ...,
            prefix: Union[str, _os.PathLike[str]] = ...,
            warn: bool = ...,
            report: _typing.Literal["all", "typos"] = ...,
            doubled_words: bool = ...,
            real_words: bool = ...,
            skip_data: bool = ...,
            skip_code_words: bool = ...,
            skip_technical: bool = ...,
            skip_project_terms: bool = ...,
            skip_data_files: bool = ...,
            skip_foreign_files: bool = ...,
            validate_words: bool = ...,
            clean_words: bool = ...,
            skip_invalid_words: bool = ...,
            validate_affixes: bool = ...,
            clean_affixes: bool = ...,
            affix_compress: bool = ...,
        ) -> None:
            """Opens a speller. The options go over the user's configuration files."""
            ...

    else:

        @_idioms.with_keywords(_types.Options)
        def __init__(self, **options: Setting) -> None:
            """Opens a speller. The options go over the user's configuration files."""
            self._handle = _calls.speller__open(options)

    if _typing.TYPE_CHECKING:

        @classmethod
        def open(
            cls,
            *,
            backup: bool = ...,
            keymapping: _typing.Literal["aspell", "ispell"] = ...,
            exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            use_cspell: bool = ...,
            filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            email_margin: int = ...,
            context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            context_visible_first: bool = ...,
            context_language: _typing.Literal["none", "c", "css", "go", "javascript", "lisp", "perl", "python", "ruby", "rust", "shell", "sql", "yaml", "assembly", "dart", "elixir", "haskell", "hcl", "ini", "json", "julia", "lua", "php", "plain", "powershell", "r", "toml"] = ...,
            context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_skip_templates: bool = ...,
            sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_skip_ref_labels: bool = ...,
            markdown_multiline_tags: bool = ...,
            markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            po_check: _typing.Literal["translations", "sources"] = ...,
            po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_check_comments: bool = ...,
            tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            lang: Union[str, _os.PathLike[str]] = ...,
            master: Union[str, _os.PathLike[str]] = ...,
            variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            size: Union[str, _os.PathLike[str]] = ...,
            dict_dir: Union[str, _os.PathLike[str]] = ...,
            dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            data_dir: Union[str, _os.PathLike[str]] = ...,
            local_data_dir: Union[str, _os.PathLike[str]] = ...,
            word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            cache_dir: Union[str, _os.PathLike[str]] = ...,
            home_dir: Union[str, _os.PathLike[str]] = ...,
            personal: Union[str, _os.PathLike[str]] = ...,
            repl: Union[str, _os.PathLike[str]] = ...,
            ignore_repl: bool = ...,
            save_repl: bool = ...,
            use_other_dicts: bool = ...,
            ignore: int = ...,
            ignore_case: bool = ...,
            run_together: bool = ...,
            run_together_limit: int = ...,
            run_together_min: int = ...,
            camel_case: bool = ...,
            sug_mode: _typing.Literal["ultra", "fast", "normal", "slow", "bad-spellers"] = ...,
            limit: int = ...,
            sug_typo_analysis: bool = ...,
            sug_repl_table: bool = ...,
            sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            keyboard: Union[str, _os.PathLike[str]] = ...,
            frequency_file: Union[str, _os.PathLike[str]] = ...,
            language_model: Union[str, _os.PathLike[str]] = ...,
            encoding: Union[str, _os.PathLike[str]] = ...,
            normalize: bool = ...,
            norm_form: _typing.Literal["none", "nfd", "nfc", "comp"] = ...,
            norm_strict: bool = ...,
            mode: Union[str, _os.PathLike[str]] = ...,
            filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            suggest: bool = ...,
            reverse: bool = ...,
            guess: bool = ...,
            byte_offsets: bool = ...,
            time: bool = ...,
            conf: Union[str, _os.PathLike[str]] = ...,
            conf_dir: Union[str, _os.PathLike[str]] = ...,
            per_conf: Union[str, _os.PathLike[str]] = ...,
            prefix: Union[str, _os.PathLike[str]] = ...,
            warn: bool = ...,
            report: _typing.Literal["all", "typos"] = ...,
            doubled_words: bool = ...,
            real_words: bool = ...,
            skip_data: bool = ...,
            skip_code_words: bool = ...,
            skip_technical: bool = ...,
            skip_project_terms: bool = ...,
            skip_data_files: bool = ...,
            skip_foreign_files: bool = ...,
            validate_words: bool = ...,
            clean_words: bool = ...,
            skip_invalid_words: bool = ...,
            validate_affixes: bool = ...,
            clean_affixes: bool = ...,
            affix_compress: bool = ...,
        ) -> Speller:
            """Opens a speller. The options go over the user's configuration files."""
            ...

    else:

        @classmethod
        @_idioms.with_keywords(_types.Options)
        def open(cls, **options: Setting) -> Speller:
            """Opens a speller. The options go over the user's configuration files."""
            return cls._wrap(_calls.speller__open(options))

    @classmethod
    def from_config(cls, config: Config) -> Speller:
        """Opens a speller with a copy of `config`, over the user's configuration files."""
        return cls._wrap(_calls.speller__from_config(config))

    if _typing.TYPE_CHECKING:

        @classmethod
        def from_bytes(
            cls,
            dictionary: bytes,
            affix: Optional[bytes] = None,
            *,
            backup: bool = ...,
            keymapping: _typing.Literal["aspell", "ispell"] = ...,
            exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            use_cspell: bool = ...,
            filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            email_margin: int = ...,
            context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            context_visible_first: bool = ...,
            context_language: _typing.Literal["none", "c", "css", "go", "javascript", "lisp", "perl", "python", "ruby", "rust", "shell", "sql", "yaml", "assembly", "dart", "elixir", "haskell", "hcl", "ini", "json", "julia", "lua", "php", "plain", "powershell", "r", "toml"] = ...,
            context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            html_skip_templates: bool = ...,
            sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_skip_ref_labels: bool = ...,
            markdown_multiline_tags: bool = ...,
            markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            po_check: _typing.Literal["translations", "sources"] = ...,
            po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_check_comments: bool = ...,
            tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            lang: Union[str, _os.PathLike[str]] = ...,
            master: Union[str, _os.PathLike[str]] = ...,
            variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            size: Union[str, _os.PathLike[str]] = ...,
            dict_dir: Union[str, _os.PathLike[str]] = ...,
            dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            data_dir: Union[str, _os.PathLike[str]] = ...,
            local_data_dir: Union[str, _os.PathLike[str]] = ...,
            word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            cache_dir: Union[str, _os.PathLike[str]] = ...,
            home_dir: Union[str, _os.PathLike[str]] = ...,
            personal: Union[str, _os.PathLike[str]] = ...,
            repl: Union[str, _os.PathLike[str]] = ...,
            ignore_repl: bool = ...,
            save_repl: bool = ...,
            use_other_dicts: bool = ...,
            ignore: int = ...,
            ignore_case: bool = ...,
            run_together: bool = ...,
            run_together_limit: int = ...,
            run_together_min: int = ...,
            camel_case: bool = ...,
            sug_mode: _typing.Literal["ultra", "fast", "normal", "slow", "bad-spellers"] = ...,
            limit: int = ...,
            sug_typo_analysis: bool = ...,
            sug_repl_table: bool = ...,
            sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            keyboard: Union[str, _os.PathLike[str]] = ...,
            frequency_file: Union[str, _os.PathLike[str]] = ...,
            language_model: Union[str, _os.PathLike[str]] = ...,
            encoding: Union[str, _os.PathLike[str]] = ...,
            normalize: bool = ...,
            norm_form: _typing.Literal["none", "nfd", "nfc", "comp"] = ...,
            norm_strict: bool = ...,
            mode: Union[str, _os.PathLike[str]] = ...,
            filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            add_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            rem_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]] = ...,
            suggest: bool = ...,
            reverse: bool = ...,
            guess: bool = ...,
            byte_offsets: bool = ...,
            time: bool = ...,
            conf: Union[str, _os.PathLike[str]] = ...,
            conf_dir: Union[str, _os.PathLike[str]] = ...,
            per_conf: Union[str, _os.PathLike[str]] = ...,
            prefix: Union[str, _os.PathLike[str]] = ...,
            warn: bool = ...,
            report: _typing.Literal["all", "typos"] = ...,
            doubled_words: bool = ...,
            real_words: bool = ...,
            skip_data: bool = ...,
            skip_code_words: bool = ...,
            skip_technical: bool = ...,
            skip_project_terms: bool = ...,
            skip_data_files: bool = ...,
            skip_foreign_files: bool = ...,
            validate_words: bool = ...,
            clean_words: bool = ...,
            skip_invalid_words: bool = ...,
            validate_affixes: bool = ...,
            clean_affixes: bool = ...,
            affix_compress: bool = ...,
        ) -> Speller:
            """Opens a speller on a dictionary that is in memory, as in a browser.

            :param dictionary: A Hunspell `.dic`, a compiled dictionary or a plain word list.
            :param affix: The `.aff` of a Hunspell dictionary.
            """
            ...

    else:

        @classmethod
        @_idioms.with_keywords(_types.Options)
        def from_bytes(cls, dictionary: bytes, affix: Optional[bytes] = None, **options: Setting) -> Speller:
            """Opens a speller on a dictionary that is in memory, as in a browser.

            :param dictionary: A Hunspell `.dic`, a compiled dictionary or a plain word list.
            :param affix: The `.aff` of a Hunspell dictionary.
            """
            return cls._wrap(_calls.speller__from_bytes(dictionary, affix, options))

    def check(self, word: str) -> bool:
        """Whether a word is spelled correctly."""
        return _calls.speller__check(self._handle, word)

    def suggest(self, word: str) -> list[str]:
        """Corrections for a word, the likeliest first. A stored replacement comes before all others."""
        return _calls.speller__suggest(self._handle, word)

    def suggest_in_context(self, word: str, before: str, after: str) -> list[str]:
        """As `suggest`, in an order that also weighs the words around the misspelling. With no
        language model for the language, it is the order of `suggest`.

        :param before: The prose before the word. Only its last few words count.
        :param after: The prose after it.
        """
        return _calls.speller__suggest_in_context(self._handle, word, before, after)

    def suggest_scored(self, word: str, before: str = "", after: str = "") -> list[_types.ScoredSuggestion]:
        """What `suggestInContext` gives, each with its probability. They add up to less than 1, since
        the word that was meant may not be among them.

        :param before: The prose before the word.
        :param after: The prose after it.
        """
        return _calls.speller__suggest_scored(self._handle, word, before, after)

    def complete(self, prefix: str, limit: int = 10) -> list[str]:
        """Words that begin with `prefix`, the commonest first."""
        return _calls.speller__complete(self._handle, prefix, limit)

    def stem(self, word: str) -> Optional[str]:
        """The dictionary entry that a word is inflected from, if the dictionary knows it by its
        affixes.
        """
        return _calls.speller__stem(self._handle, word)

    def guess(self, word: str) -> list[str]:
        """Ways to read a word as an entry and an affix that the dictionary does not join, such as
        `cat+ly`.
        """
        return _calls.speller__guess(self._handle, word)

    def check_text(self, text: str) -> list[_types.Misspelling]:
        """The misspellings of a whole document, read in the configured `mode`."""
        return _calls.speller__check_text(self._handle, text)

    def add_to_personal(self, word: str) -> None:
        """Adds a word to the personal list. It reaches the file when the lists are saved."""
        _calls.speller__add_to_personal(self._handle, word)

    def add_to_session(self, word: str) -> None:
        """Accepts a word until the session is cleared."""
        _calls.speller__add_to_session(self._handle, word)

    def add_terms(self, terms: Iterable[str]) -> None:
        """Adds names and terms to the session. Unlike the words of `addToSession`, they may have
        digits and marks, as "B2Bify" and "Wi-Fi" do, and in English their possessives are added
        too.
        """
        _calls.speller__add_terms(self._handle, terms)

    def clear_session(self) -> None:
        """Forgets the session's words."""
        _calls.speller__clear_session(self._handle)

    def store_replacement(self, misspelling: str, correction: str) -> None:
        """Remembers a correction, to be suggested first from now on."""
        _calls.speller__store_replacement(self._handle, misspelling, correction)

    def save_all_word_lists(self) -> None:
        """Saves the personal and replacement lists. Each file is merged, under a lock, with what
        others have saved meanwhile, and replaced in one step.
        """
        _calls.speller__save_all_word_lists(self._handle)

    def personal_word_list(self) -> list[str]:
        """The personal words, saved or not."""
        return _calls.speller__personal_word_list(self._handle)

    def session_word_list(self) -> list[str]:
        """The session's words."""
        return _calls.speller__session_word_list(self._handle)

    def main_word_list(self) -> list[str]:
        """Every form of every word of the main dictionary, but for compounds."""
        return _calls.speller__main_word_list(self._handle)

    def replacement_list(self) -> list[_types.StringPair]:
        """The stored replacements, each misspelling with its correction."""
        return _calls.speller__replacement_list(self._handle)

    def config(self) -> Config:
        """This speller's live configuration."""
        return _calls.speller__config(self._handle)

    def dictionary_encoding(self) -> str:
        """The encoding that "none" stands for, which is the dictionary's 8-bit one if that is
        standard, or else UTF-8.
        """
        return _calls.speller__dictionary_encoding(self._handle)

    def legacy_encoding(self) -> str:
        """The 8-bit encoding in which this language's files were usually saved before UTF-8."""
        return _calls.speller__legacy_encoding(self._handle)

    __contains__ = check


class ModelTrainer(Object):
    """Makes a language model from text, for the key `language-model`. However much it is given, it
    holds only so many n-grams, and forgets the rarest to make room.
    """

    def __init__(self) -> None:
        """A trainer that has seen no text."""
        self._handle = _calls.model_trainer__create()

    @classmethod
    def create(cls) -> ModelTrainer:
        """A trainer that has seen no text."""
        return cls._wrap(_calls.model_trainer__create())

    def add(self, text: str) -> None:
        """Counts the next piece of prose, which ends where a word does. A blank line ends a sentence."""
        _calls.model_trainer__add(self._handle, text)

    def word_count(self) -> float:
        """How many words it has been given."""
        return _calls.model_trainer__word_count(self._handle)

    def model(self) -> bytes:
        """The bytes of the model's file. It fails if there has been no word."""
        return _calls.model_trainer__model(self._handle)


class WordTools(Object):
    """Works on word lists with one language's affixes, sounds and alphabet."""

    def __init__(self, config: Config) -> None:
        """Tools for the language that `config` selects. If it has no dictionary yet, or
        `local-data-dir` is set, the language comes from Aspell's `LANG.dat`.
        """
        self._handle = _calls.word_tools__create(config)

    @classmethod
    def create(cls, config: Config) -> WordTools:
        """Tools for the language that `config` selects. If it has no dictionary yet, or
        `local-data-dir` is set, the language comes from Aspell's `LANG.dat`.
        """
        return cls._wrap(_calls.word_tools__create(config))

    def expand(self, entry: str, limit: int = 0) -> list[str]:
        """Every word that an entry stands for.

        :param limit: If not 0, a suffix that leaves this many letters as they are stays a flag.
        """
        return _calls.word_tools__expand(self._handle, entry, limit)

    def munch(self, word: str) -> list[str]:
        """Every entry that could stand for a word, whether or not its stem is a word."""
        return _calls.word_tools__munch(self._handle, word)

    def munch_list(
        self,
        words: Iterable[str],
        method: Union[_types.MunchMethod, str] = _types.MunchMethod.SINGLE,
        keep: bool = False,
    ) -> list[str]:
        """Few entries that stand for just these words.

        :param keep: Whether a flag stays when other entries cover its words.
        """
        return _calls.word_tools__munch_list(self._handle, words, method, keep)

    def combine(self, entries: Iterable[str]) -> list[str]:
        """Joins neighboring entries of one word, or of a word and its capitalized form, into one with
        the flags of all.
        """
        return _calls.word_tools__combine(self._handle, entries)

    def affix_file(self) -> bytes:
        """The language's affix rules. They are its own file, or for a compiled dictionary a listing in
        that format.
        """
        return _calls.word_tools__affix_file(self._handle)

    def soundslike(self, word: str) -> str:
        """The code for how a word sounds."""
        return _calls.word_tools__soundslike(self._handle, word)

    def clean(self, entries: Iterable[str]) -> _types.CleanedList:
        """Weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say."""
        return _calls.word_tools__clean(self._handle, entries)

    def compile(self, entries: Iterable[str]) -> bytes:
        """A compiled dictionary of the entries, for `master`, `extra-dicts` or `fromBytes`."""
        return _calls.word_tools__compile(self._handle, entries)

    def dictionary_encoding(self) -> str:
        """The encoding that "none" stands for."""
        return _calls.word_tools__dictionary_encoding(self._handle)

    def legacy_encoding(self) -> str:
        """The 8-bit encoding in which this language's files were usually saved before UTF-8."""
        return _calls.word_tools__legacy_encoding(self._handle)

    def entries(self) -> list[str]:
        """The entries of the main dictionary."""
        return _calls.word_tools__entries(self._handle)


class FilterText(_typing.Protocol):
    """A piece of a document, of whole lines, as a filter gets it. No change moves a character, so
    every index is also an index in the original.

    Any object with these members will do. A method fails by raising.
    """

    @_abc.abstractmethod
    def value(self) -> str:
        """The text as it is now. What earlier filters hid is spaces. Offsets count in what it last
        gave.
        """

    @_abc.abstractmethod
    def blank(self, start: int, end: int) -> None:
        """Hides a range from the checker. Line ends stay."""

    @_abc.abstractmethod
    def decode(self, start: int, end: int, decoded: str) -> None:
        """Makes a range read as `decoded`, which must be no longer than it. A word goes on through it."""


class _FilterTextProxy(_bridge.Proxy):
    _interface = "filter text"
    _members = ("value", "blank", "decode")

    def value(self) -> str:
        """The text as it is now. What earlier filters hid is spaces. Offsets count in what it last
        gave.
        """
        return _calls.filter_text__value(self._handle)

    def blank(self, start: int, end: int) -> None:
        """Hides a range from the checker. Line ends stay."""
        _calls.filter_text__blank(self._handle, start, end)

    def decode(self, start: int, end: int, decoded: str) -> None:
        """Makes a range read as `decoded`, which must be no longer than it. A word goes on through it."""
        _calls.filter_text__decode(self._handle, start, end, decoded)


class FilterOptions(_typing.Protocol):
    """The values of a filter's own options, by name. It throws for a name or a type that was not
    declared.

    Any object with these members will do. A method fails by raising.
    """

    @_abc.abstractmethod
    def flag(self, name: str) -> bool:
        """A `bool` option."""

    @_abc.abstractmethod
    def number(self, name: str) -> int:
        """An `int` option."""

    @_abc.abstractmethod
    def text(self, name: str) -> str:
        """A `string` option."""

    @_abc.abstractmethod
    def list(self, name: str) -> Iterable[str]:
        """A `list` option."""


class _FilterOptionsProxy(_bridge.Proxy):
    _interface = "filter options"
    _members = ("flag", "number", "text", "list")

    def flag(self, name: str) -> bool:
        """A `bool` option."""
        return _calls.filter_options__flag(self._handle, name)

    def number(self, name: str) -> int:
        """An `int` option."""
        return _calls.filter_options__number(self._handle, name)

    def text(self, name: str) -> str:
        """A `string` option."""
        return _calls.filter_options__text(self._handle, name)

    def list(self, name: str) -> _builtins.list[str]:
        """A `list` option."""
        return _calls.filter_options__list(self._handle, name)


class CustomFilter(_typing.Protocol):
    """Your own filter, at work on one document, which it gets in pieces of whole lines. It needs
    at least one of `decode`, `process` and `encode`.

    Any object with these members will do. A method fails by raising.

    It may have `decode(self, text: FilterText) -> None`. Makes the format's escapes read as the
    characters that they stand for. It runs before all other filters.

    It may have `process(self, text: FilterText) -> None`. Hides what is not prose. It runs
    after the built-in filters of formats.

    It may have `encode(self, word: str) -> str`. Writes a replacement in the format. It is the
    reverse of `decode`.

    It may have `save(self) -> str`. All that it carries from one piece to the next, so that
    checking can resume from here.

    It may have `restore(self, state: str) -> None`. Goes back to what `save` gave.
    """


class _CustomFilterProxy(_bridge.Proxy):
    _interface = "custom filter"
    _members = ()

    def has_decode(self) -> bool:
        """Whether it has the optional method "decode"."""
        return _calls.custom_filter__has_decode(self._handle)

    def decode(self, text: FilterText) -> None:
        """Makes the format's escapes read as the characters that they stand for. It runs before all
        other filters.
        """
        _calls.custom_filter__decode(self._handle, text)

    def has_process(self) -> bool:
        """Whether it has the optional method "process"."""
        return _calls.custom_filter__has_process(self._handle)

    def process(self, text: FilterText) -> None:
        """Hides what is not prose. It runs after the built-in filters of formats."""
        _calls.custom_filter__process(self._handle, text)

    def has_encode(self) -> bool:
        """Whether it has the optional method "encode"."""
        return _calls.custom_filter__has_encode(self._handle)

    def encode(self, word: str) -> str:
        """Writes a replacement in the format. It is the reverse of `decode`."""
        return _calls.custom_filter__encode(self._handle, word)

    def has_save(self) -> bool:
        """Whether it has the optional method "save"."""
        return _calls.custom_filter__has_save(self._handle)

    def save(self) -> str:
        """All that it carries from one piece to the next, so that checking can resume from here."""
        return _calls.custom_filter__save(self._handle)

    def has_restore(self) -> bool:
        """Whether it has the optional method "restore"."""
        return _calls.custom_filter__has_restore(self._handle)

    def restore(self, state: str) -> None:
        """Goes back to what `save` gave."""
        _calls.custom_filter__restore(self._handle, state)


class FilterDefinition(_typing.Protocol):
    """A filter of your own, for `registerFilter`.

    Any object with these members will do. A method fails by raising.
    """

    if _typing.TYPE_CHECKING:
        @property
        def name(self) -> str:
            """What the `filter` key calls it: lower-case words with hyphens between them."""
            raise AttributeError

        @property
        def description(self) -> str:
            raise AttributeError

        @property
        def options(self) -> Optional[list[_types.FilterOption]]:
            raise AttributeError

    @_abc.abstractmethod
    def create(self, options: FilterOptions) -> CustomFilter:
        """Makes the filter for one document."""


class _FilterDefinitionProxy(_bridge.Proxy):
    _interface = "filter definition"
    _members = ("name", "description", "options", "create")

    @property
    def name(self) -> str:
        """What the `filter` key calls it: lower-case words with hyphens between them."""
        return _calls.filter_definition__name(self._handle)

    @property
    def description(self) -> str:
        return _calls.filter_definition__description(self._handle)

    @property
    def options(self) -> Optional[list[_types.FilterOption]]:
        return _calls.filter_definition__options(self._handle)

    def create(self, options: FilterOptions) -> CustomFilter:
        """Makes the filter for one document."""
        return _calls.filter_definition__create(self._handle, options)


class ProjectTerms(_typing.Protocol):
    """What the censuses of a project's other documents say. A project vocabulary gives one.

    Any object with these members will do. A method fails by raising.

    It may have `is_mentioned(self, term: str) -> bool`. Whether any has it among its mentions.
    That vouches for a word unless it is a likely typo.

    It may have `refers_to(self, words: str) -> bool`. Whether the review of any of them says
    so. It is asked only before a heading is fixed.
    """

    @_abc.abstractmethod
    def files_with(self, term: str) -> int:
        """How many of them have the term in their prose. From nine on, the number makes no difference."""

    @_abc.abstractmethod
    def is_name(self, term: str) -> bool:
        """Whether any has it in its code."""


class _ProjectTermsProxy(_bridge.Proxy):
    _interface = "project terms"
    _members = ("files_with", "is_name")

    def files_with(self, term: str) -> int:
        """How many of them have the term in their prose. From nine on, the number makes no difference."""
        return _calls.project_terms__files_with(self._handle, term)

    def is_name(self, term: str) -> bool:
        """Whether any has it in its code."""
        return _calls.project_terms__is_name(self._handle, term)

    def has_is_mentioned(self) -> bool:
        """Whether it has the optional method "is mentioned"."""
        return _calls.project_terms__has_is_mentioned(self._handle)

    def is_mentioned(self, term: str) -> bool:
        """Whether any has it among its mentions. That vouches for a word unless it is a likely typo."""
        return _calls.project_terms__is_mentioned(self._handle, term)

    def has_refers_to(self) -> bool:
        """Whether it has the optional method "refers to"."""
        return _calls.project_terms__has_refers_to(self._handle)

    def refers_to(self, words: str) -> bool:
        """Whether the review of any of them says so. It is asked only before a heading is fixed."""
        return _calls.project_terms__refers_to(self._handle, words)


def parse_setting(line: str) -> Optional[_types.SettingLine]:
    """Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a
    comment.
    """
    return _calls.call_parse_setting(line)


def list_dictionaries(config: Config) -> list[_types.DictInfo]:
    """The dictionaries that a speller with this config could open, by name."""
    return _calls.call_list_dictionaries(config)


def list_modules(config: Config) -> list[_types.ModuleInfo]:
    """The speller modules."""
    return _calls.call_list_modules(config)


def fit_replacement(replacement: str, after: str) -> str:
    """A replacement as it is written before some text. The dot that ends an abbreviation is left
    out before one that ends the sentence. The cursor, the session and a review do this
    themselves.

    :param after: What follows the word. Only its first character counts.
    """
    return _calls.call_fit_replacement(replacement, after)


def register_filter(definition: FilterDefinition) -> None:
    """Adds a filter that the `filter` key can name from now on, and its options as keys."""
    _calls.call_register_filter(definition)


def list_filters(config: Config) -> list[_types.StringPair]:
    """The name and the description of each filter that this config can name."""
    return _calls.call_list_filters(config)


def list_modes(config: Config) -> list[_types.StringPair]:
    """The name and the description of each mode that this config can name."""
    return _calls.call_list_modes(config)


def version_string() -> str:
    """The version of Aspell that this library stands in for, and then its own."""
    return _calls.call_version_string()


def reset_cache(which: Optional[str] = None) -> bool:
    """Forgets the dictionaries that spellers share, so that the next one reads its files again.
    Open spellers are not affected. False if there is no cache of that name.

    :param which: `dictionary`, `language`, `keyboard`, `encode` or `decode`. All of them when
    omitted.
    """
    return _calls.call_reset_cache(which)
