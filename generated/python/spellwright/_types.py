# Automatically generated file. Change the spec and regenerate.
"""Enums and records."""

from __future__ import annotations

import collections.abc as _collections
import os as _os
import typing as _typing
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, Optional, Union

from ._wire import Setting


class KeyInfoType(str, Enum):
    """The type of a key's value."""

    STRING = "string"
    """Text."""
    INT = "int"
    """A whole number, not below zero."""
    BOOL = "bool"
    """True or false."""
    LIST = "list"
    """Strings, which are added and removed one at a time."""


class Verdict(str, Enum):
    """What was found of one word."""

    CORRECT = "correct"
    """It is in a dictionary or a list."""
    COMPOUND = "compound"
    """It is several correct words, under `run-together` or `camel-case`."""
    MISSPELLED = "misspelled"
    """It is not correct."""


class SpellAction(str, Enum):
    """What to do about a misspelling."""

    REPLACE = "replace"
    """Put the replacement in its place."""
    REPLACE_ALL = "replace-all"
    """Do so here, and wherever this session meets the word again."""
    IGNORE = "ignore"
    """Leave it."""
    IGNORE_ALL = "ignore-all"
    """Leave it, and add it to the speller's session list."""
    ADD = "add"
    """Leave it, and add it to the personal list."""
    STOP = "stop"
    """End the check here, and keep the corrections."""
    CANCEL = "cancel"
    """End the check here, and drop the corrections."""


class SpellOutcome(str, Enum):
    """How a check ended."""

    FINISHED = "finished"
    """It reached the end."""
    STOPPED = "stopped"
    """It was stopped, with its corrections kept."""
    CANCELLED = "cancelled"
    """It was cancelled, with its corrections dropped."""


class SpellSessionEventKind(str, Enum):
    """What a spell session event tells of."""

    READY = "ready"
    """The session can check. It is the first event of all, and the answer to `start`."""
    MISSPELLING = "misspelling"
    """A word is misspelled. Call `answer` before the task goes on, or the word is ignored."""
    CORRECTED = "corrected"
    """A word was replaced, after an answer or because of an earlier `replace all`."""
    PROGRESS = "progress"
    """The check has passed a multiple of the progress resolution, or reached the end."""
    DONE = "done"
    """The check is over."""
    DEATH = "death"
    """The session is closed, and its speller's lists are saved. It is the last event of all."""
    WORKING = "working"
    """Nothing has happened yet. Poll again."""


class FindingKind(str, Enum):
    """What is wrong with a word."""

    MISSPELLING = "misspelling"
    """It is in no dictionary."""
    DOUBLED = "doubled"
    """It repeats the word before it."""
    WRONG_WORD = "wrong-word"
    """It exists, but another was probably meant. Only under `real-words`."""


class SkipReason(str, Enum):
    """Why a document is not checked."""

    DATA = "data"
    """It is data, and not prose."""
    LANGUAGE = "language"
    """It is mostly in another language."""


class MunchMethod(str, Enum):
    """How hard `munchList` works."""

    SIMPLE = "simple"
    """One pass, in the order of the words."""
    SINGLE = "single"
    """The entries that cover the most come first, and a stem is listed once."""
    MULTI = "multi"
    """A stem may be listed twice, with prefixes and with suffixes that do not combine."""


@dataclass(frozen=True)
class KeyInfo:
    """The description of a configuration key."""

    name: str
    """As in a configuration file, with hyphens."""
    type: KeyInfoType
    default_value: str
    """It may refer to other keys. A list's items have colons between them."""
    description: Optional[str]
    """An internal key has none."""
    flags: int
    """1: may change on a live speller. 4: hidden. 16: common."""
    other_data: int
    """Free for the owner of an extra key."""


@dataclass(frozen=True)
class SettingLine:
    """One line of a configuration file."""

    name: str
    """In lower case."""
    value: str
    raw: str
    """The value with its backslashes still in it."""


class KeySummary(NamedTuple):
    """A key's type (`string`, `integer`, `boolean` or `list`), its value and its description."""

    type: str
    value: Setting
    description: str


@dataclass(frozen=True)
class StringPair:
    """A key and its value."""

    key: str
    value: str


@dataclass(frozen=True)
class ModuleInfo:
    """A speller module. There is one, named `default`."""

    name: str
    order: float
    library_folder: Optional[str]
    dictionary_folders: list[str]
    dictionary_extensions: list[str]


@dataclass(frozen=True)
class DictInfo:
    """A dictionary that can be opened."""

    name: str
    """What to give as `master`."""
    code: str
    """Its language, and perhaps its region: `en`, `en_GB`."""
    variety: str
    """What tells it from others of its language and size."""
    size: int
    """From 10, tiny, to 90, everything. 60 is usual."""
    size_code: str
    """The size as two digits."""
    module: ModuleInfo


@dataclass(frozen=True)
class Misspelling:
    """A misspelled word and its place."""

    word: str
    """As it reads, with entities and accent macros decoded."""
    offset: int
    """Where it starts, in the units of your language's strings: bytes in C."""
    length: int
    """Its size in the original, in the same units."""
    line: int
    """From 1."""
    column: int
    """From 1, in characters."""


@dataclass(frozen=True)
class CheckedWord:
    """Any word of a document, and the verdict on it."""

    word: str
    offset: int
    length: int
    verdict: Verdict


@dataclass(frozen=True)
class SpellSessionEvent:
    """An event of a spell session. Its kind says which of the other fields have a meaning."""

    kind: SpellSessionEventKind
    """Which event it is."""
    word: str
    """As it reads, with entities and accent macros decoded."""
    offset: int
    """Where it starts in the session's `text`, which has the corrections so far."""
    length: int
    """Its size there."""
    line: int
    """From 1."""
    column: int
    """From 1, in characters."""
    index: int
    """Which word of a list it is, from 0."""
    suggestions: list[str]
    """The likeliest in its context first."""
    original: str
    """The text that was taken out."""
    replacement: str
    """The text that was put in, in the document's format."""
    percent: int
    """From 1 to 100."""
    outcome: SpellOutcome
    text: str
    """The corrected text or word, or the original if the check was cancelled."""
    position: int
    """How far in `text` the check came: its end, or the start of the word that it ended on."""
    words: list[str]
    """The corrected list, or the original if the check was cancelled."""


@dataclass(frozen=True)
class FilterOption:
    """An option of your own filter. It becomes the key `FILTER-NAME`, which is set like any other."""

    name: str
    type: KeyInfoType
    description: str
    defaults: Optional[list[str]] = None
    """A list's items, or any other type's one value, as a configuration file has it."""


@dataclass(frozen=True)
class Finding:
    """A word that is worth a person's look, and its place."""

    kind: FindingKind
    word: str
    """As it reads, with entities and accent macros decoded."""
    offset: int
    length: int
    line: int
    """From 1."""
    column: int
    """From 1, in characters."""


@dataclass(frozen=True)
class Correction:
    """An edit that puts a finding right."""

    word: str
    """What the word becomes. It is empty if the word is taken out."""
    offset: int
    length: int
    text: str
    """What goes in place of the range, in the document's format."""


@dataclass(frozen=True)
class CorrectedText:
    """A text with its sure corrections made."""

    text: str
    corrections: list[Correction]
    """In order, with their places in the text as it was given."""


@dataclass(frozen=True)
class CorrectedQuery:
    """The best reading of a query."""

    text: str
    confidence: float
    """From 0 to 1: how likely it is that this very text was meant."""


@dataclass(frozen=True)
class Census:
    """A document's unknown words, in lower case, as evidence of its project's terms."""

    prose: list[str]
    """Those of its prose, whose standing its findings depend on."""
    code: list[str]
    """The names in its code."""
    mentions: Optional[list[str]] = None
    """Those of its text that is not checked, such as a YAML value."""


@dataclass(frozen=True)
class TermCount:
    """What the other documents of a project say of one term."""

    term: str
    files: int
    """How many have it in their prose."""
    is_name: bool
    """Whether any has it in its code."""
    is_mentioned: bool
    """Whether any has it among its mentions."""


@dataclass(frozen=True)
class ScoredSuggestion:
    """A correction, and how likely it is."""

    word: str
    probability: float
    """That this word was meant, given that the word which was typed is a misspelling."""


@dataclass(frozen=True)
class CleanedList:
    """The entries that are fit for a dictionary, and why the others are not."""

    entries: list[str]
    warnings: list[str]


class SpellSessionReadyEvent(SpellSessionEvent):
    """The session can check. It is the first event of all, and the answer to `start`."""

    def __repr__(self) -> str:
        return "SpellSessionReadyEvent()"


class SpellSessionMisspellingEvent(SpellSessionEvent):
    """A word is misspelled. Call `answer` before the task goes on, or the word is ignored."""

    word: str
    """As it reads, with entities and accent macros decoded."""
    offset: int
    """Where it starts in the session's `text`, which has the corrections so far."""
    length: int
    """Its size there."""
    line: int
    """From 1."""
    column: int
    """From 1, in characters."""
    index: int
    """Which word of a list it is, from 0."""
    suggestions: list[str]
    """The likeliest in its context first."""

    def __repr__(self) -> str:
        return f"SpellSessionMisspellingEvent(word={self.word!r}, offset={self.offset!r}, length={self.length!r}, line={self.line!r}, column={self.column!r}, index={self.index!r}, suggestions={self.suggestions!r})"


class SpellSessionCorrectedEvent(SpellSessionEvent):
    """A word was replaced, after an answer or because of an earlier `replace all`."""

    word: str
    """As it read."""
    offset: int
    """Where the replacement starts in the session's `text`."""
    index: int
    """Which word of a list it is, from 0."""
    original: str
    """The text that was taken out."""
    replacement: str
    """The text that was put in, in the document's format."""

    def __repr__(self) -> str:
        return f"SpellSessionCorrectedEvent(word={self.word!r}, offset={self.offset!r}, index={self.index!r}, original={self.original!r}, replacement={self.replacement!r})"


class SpellSessionProgressEvent(SpellSessionEvent):
    """The check has passed a multiple of the progress resolution, or reached the end."""

    percent: int
    """From 1 to 100."""

    def __repr__(self) -> str:
        return f"SpellSessionProgressEvent(percent={self.percent!r})"


class SpellSessionDoneEvent(SpellSessionEvent):
    """The check is over."""

    outcome: SpellOutcome
    text: str
    """The corrected text or word, or the original if the check was cancelled."""
    position: int
    """How far in `text` the check came: its end, or the start of the word that it ended on."""
    words: list[str]
    """The corrected list, or the original if the check was cancelled."""
    index: int
    """How far in `words` the check came."""

    def __repr__(self) -> str:
        return f"SpellSessionDoneEvent(outcome={self.outcome!r}, text={self.text!r}, position={self.position!r}, words={self.words!r}, index={self.index!r})"


class SpellSessionDeathEvent(SpellSessionEvent):
    """The session is closed, and its speller's lists are saved. It is the last event of all."""

    def __repr__(self) -> str:
        return "SpellSessionDeathEvent()"


class SpellSessionWorkingEvent(SpellSessionEvent):
    """Nothing has happened yet. Poll again."""

    def __repr__(self) -> str:
        return "SpellSessionWorkingEvent()"


_SPELL_SESSION_EVENTS: dict[SpellSessionEventKind, type[SpellSessionEvent]] = {
    SpellSessionEventKind.READY: SpellSessionReadyEvent,
    SpellSessionEventKind.MISSPELLING: SpellSessionMisspellingEvent,
    SpellSessionEventKind.CORRECTED: SpellSessionCorrectedEvent,
    SpellSessionEventKind.PROGRESS: SpellSessionProgressEvent,
    SpellSessionEventKind.DONE: SpellSessionDoneEvent,
    SpellSessionEventKind.DEATH: SpellSessionDeathEvent,
    SpellSessionEventKind.WORKING: SpellSessionWorkingEvent,
}


class Options(_typing.TypedDict, total=False):
    """The configuration keys, as keyword arguments."""

    backup: bool
    """Keep the file as it was in FILE.bak. Default: `true`."""
    keymapping: _typing.Literal["aspell", "ispell"]
    """Whose keys to use. Default: `aspell`."""
    exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Files to pass over, each as a line of .gitignore."""
    add_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `exclude`."""
    rem_exclude: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `exclude`."""
    ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Regular expressions whose matches are passed over."""
    add_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `ignore-patterns`."""
    rem_ignore_patterns: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `ignore-patterns`."""
    use_cspell: bool
    """Take the words, paths and patterns of a project's cspell configuration. Default: `true`."""
    filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Folders of your own modes and filters."""
    add_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `filter-path`."""
    rem_filter_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `filter-path`."""
    asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Styles of blocks that are skipped."""
    add_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `asciidoc-skip-styles`."""
    rem_asciidoc_skip_styles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `asciidoc-skip-styles`."""
    bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Fields that are checked."""
    add_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `bibtex-check-fields`."""
    rem_bibtex_check_fields: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `bibtex-check-fields`."""
    email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Characters that mark a line as quoted."""
    add_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `email-quote`."""
    rem_email_quote: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `email-quote`."""
    email_margin: int
    """Most characters before a quote's mark. Default: `10`."""
    context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Pairs of OPENER CLOSER, where \\0 is the end of the line."""
    add_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `context-delimiters`."""
    rem_context_delimiters: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `context-delimiters`."""
    context_visible_first: bool
    """Hide what is between the delimiters, and check the rest. Default: `false`."""
    context_language: _typing.Literal["none", "c", "css", "go", "javascript", "lisp", "perl", "python", "ruby", "rust", "shell", "sql", "yaml", "assembly", "dart", "elixir", "haskell", "hcl", "ini", "json", "julia", "lua", "php", "plain", "powershell", "r", "toml"]
    """Whose literals and placeholders to know. Default: `none`."""
    context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Attributes of JSX and of PHP's HTML that are checked."""
    add_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `context-check-attributes`."""
    rem_context_check_attributes: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `context-check-attributes`."""
    html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Attributes whose values are checked."""
    add_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `html-check`."""
    rem_html_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `html-check`."""
    html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Elements whose content is skipped."""
    add_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `html-skip`."""
    rem_html_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `html-skip`."""
    html_skip_templates: bool
    """Skip the tags of Jinja, Liquid, Handlebars and ERB. Default: `true`."""
    sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Attributes whose values are checked."""
    add_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `sgml-check`."""
    rem_sgml_check: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `sgml-check`."""
    sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Elements whose content is skipped."""
    add_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `sgml-skip`."""
    rem_sgml_skip: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `sgml-skip`."""
    markdown_skip_ref_labels: bool
    """Skip the labels of reference links. Default: `true`."""
    markdown_multiline_tags: bool
    """Let a tag in a paragraph span lines. Default: `true`."""
    markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Keys of front matter whose values are checked."""
    add_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `markdown-check-front-matter`."""
    rem_markdown_check_front_matter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `markdown-check-front-matter`."""
    markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Tags whose HTML block lasts to the end tag."""
    add_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `markdown-raw-start-tags`."""
    rem_markdown_raw_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `markdown-raw-start-tags`."""
    markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Tags whose HTML block lasts to a blank line."""
    add_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `markdown-block-start-tags`."""
    rem_markdown_block_start_tags: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `markdown-block-start-tags`."""
    org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Keywords whose values are checked."""
    add_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `org-check-keywords`."""
    rem_org_check_keywords: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `org-check-keywords`."""
    org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Blocks that are skipped."""
    add_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `org-skip-blocks`."""
    rem_org_skip_blocks: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `org-skip-blocks`."""
    po_check: _typing.Literal["translations", "sources"]
    """Which side of each message is checked. Default: `translations`."""
    po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Marks of a label's key that do not split a word."""
    add_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `po-accelerators`."""
    rem_po_accelerators: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `po-accelerators`."""
    rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Directives whose content is skipped."""
    add_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `rst-skip-directives`."""
    rem_rst_skip_directives: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `rst-skip-directives`."""
    rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Options of directives whose values are checked."""
    add_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `rst-check-options`."""
    rem_rst_check_options: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `rst-check-options`."""
    rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Roles whose text is checked."""
    add_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `rst-check-roles`."""
    rem_rst_check_roles: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `rst-check-roles`."""
    tex_check_comments: bool
    """Check comments too. Default: `false`."""
    tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """NAME and a letter an argument: p, o skip; P, O check; T checks even in math."""
    add_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `tex-command`."""
    rem_tex_command: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `tex-command`."""
    tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Environments that are skipped, starred or not."""
    add_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `tex-ignore-env`."""
    rem_tex_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `tex-ignore-env`."""
    tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Environments that are skipped without being read as TeX."""
    add_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `tex-verbatim-env`."""
    rem_tex_verbatim_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `tex-verbatim-env`."""
    texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Commands whose arguments are skipped."""
    add_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `texinfo-ignore`."""
    rem_texinfo_ignore: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `texinfo-ignore`."""
    texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Environments that are skipped."""
    add_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `texinfo-ignore-env`."""
    rem_texinfo_ignore_env: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `texinfo-ignore-env`."""
    lang: Union[str, _os.PathLike[str]]
    """Language code, or several with commas between them. Default: `<language-tag>`."""
    master: Union[str, _os.PathLike[str]]
    """Name or path of the main dictionary. Default: `<lang>`."""
    variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """What to prefer among a language's dictionaries."""
    add_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `variety`."""
    rem_variety: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `variety`."""
    size: Union[str, _os.PathLike[str]]
    """Preferred size, from 10 to 90; +N is at least N, -N at most. Default: `+60`."""
    dict_dir: Union[str, _os.PathLike[str]]
    """Folder to look in first for dictionaries. Default: `<prefix:lib/aspell>`."""
    dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Other names for dictionaries, each as NAME TARGET."""
    add_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `dict-alias`."""
    rem_dict_alias: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `dict-alias`."""
    data_dir: Union[str, _os.PathLike[str]]
    """Folder of Aspell's language data files. Default: `<prefix:lib/aspell>`."""
    local_data_dir: Union[str, _os.PathLike[str]]
    """Folder to look in first for language data files. Default: `<actual-dict-dir>`."""
    word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """More folders to look in for dictionaries."""
    add_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `word-list-path`."""
    rem_word_list_path: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `word-list-path`."""
    extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """More dictionaries whose words are accepted."""
    add_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `extra-dicts`."""
    rem_extra_dicts: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `extra-dicts`."""
    wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Plain files of more words to accept."""
    add_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `wordlists`."""
    rem_wordlists: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `wordlists`."""
    cache_dir: Union[str, _os.PathLike[str]]
    """Folder for compiled dictionaries, or nothing for no cache. Default: `!cache`."""
    home_dir: Union[str, _os.PathLike[str]]
    """Folder of the personal files. Default: `<$HOME|./>`."""
    personal: Union[str, _os.PathLike[str]]
    """File of personal words. Default: `.aspell.<actual-lang>.pws`."""
    repl: Union[str, _os.PathLike[str]]
    """File of stored replacements. Default: `.aspell.<actual-lang>.prepl`."""
    ignore_repl: bool
    """Do not store replacements. Default: `false`."""
    save_repl: bool
    """Save replacements along with personal words. Default: `true`."""
    use_other_dicts: bool
    """Use the personal and replacement lists. Default: `true`."""
    ignore: int
    """Accept any word of this many letters or fewer. Default: `1`."""
    ignore_case: bool
    """Accept a word whatever its capitals. Default: `false`."""
    run_together: bool
    """Accept words that are joined without a space. Default: `false`."""
    run_together_limit: int
    """Most words that may be joined. Default: `2`."""
    run_together_min: int
    """Fewest letters in a joined word. Default: `3`."""
    camel_case: bool
    """Accept words that are joined as in camelCase. Default: `false`."""
    sug_mode: _typing.Literal["ultra", "fast", "normal", "slow", "bad-spellers"]
    """How far to search for suggestions. Default: `normal`."""
    limit: int
    """Most suggestions to give, or 0 for the mode's own number. Default: `0`."""
    sug_typo_analysis: bool
    """Favor slips to a neighboring key. Default: `true`."""
    sug_repl_table: bool
    """Use the dictionary's table of common confusions. Default: `true`."""
    sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """What may go between the halves of a split word."""
    add_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `sug-split-char`."""
    rem_sug_split_char: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `sug-split-char`."""
    keyboard: Union[str, _os.PathLike[str]]
    """Layout: standard, dvorak, azerty, qwertz, none, or a .kbd file. Default: `standard`."""
    frequency_file: Union[str, _os.PathLike[str]]
    """File of WORD COUNT lines, to rank common words first."""
    language_model: Union[str, _os.PathLike[str]]
    """File that train has made, to rank words by their neighbors; none for no model at all."""
    encoding: Union[str, _os.PathLike[str]]
    """Encoding of the text that is read and written, or none for the dictionary's own. Default:
    `!encoding`.
    """
    normalize: bool
    """Treat composed and decomposed letters, and ligatures, alike. Default: `true`."""
    norm_form: _typing.Literal["none", "nfd", "nfc", "comp"]
    """Unicode form of suggestions. Default: `nfc`."""
    norm_strict: bool
    """Do not take ligatures apart. Default: `false`."""
    mode: Union[str, _os.PathLike[str]]
    """Kind of document, which chooses the filters. Default: `url`."""
    filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Filters that hide what is not prose."""
    add_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to add to the key `filter`."""
    rem_filter: Union[str, _collections.Sequence[Union[str, _os.PathLike[str]]]]
    """Items to remove from the key `filter`."""
    suggest: bool
    """Give suggestions. Default: `true`."""
    reverse: bool
    """Give the likeliest suggestion last. Default: `false`."""
    guess: bool
    """Also guess at a stem and an affix that the dictionary does not join. Default: `false`."""
    byte_offsets: bool
    """Count offsets in bytes rather than characters. Default: `false`."""
    time: bool
    """Print how long loading and suggesting take. Default: `false`."""
    conf: Union[str, _os.PathLike[str]]
    """Main configuration file. Default: `aspell.conf`."""
    conf_dir: Union[str, _os.PathLike[str]]
    """Folder of the main configuration file. Default: `/etc`."""
    per_conf: Union[str, _os.PathLike[str]]
    """Personal configuration file. Default: `.aspell.conf`."""
    prefix: Union[str, _os.PathLike[str]]
    """Where Aspell's files are installed. Default: `/usr`."""
    warn: bool
    """Print warnings. Default: `true`."""
    report: _typing.Literal["all", "typos"]
    """Every unknown word of prose, or only the likely typos. Default: `all`."""
    doubled_words: bool
    """Report a word that is written twice, in English. Default: `true`."""
    real_words: bool
    """Report wrong words that exist, such as their for there, in English. Default: `false`."""
    skip_data: bool
    """Pass over hashes, encoded data and letters that are tied to digits. Default: `true`."""
    skip_code_words: bool
    """Pass over file names, options, acronyms and words that are shaped like code. Default:
    `true`.
    """
    skip_technical: bool
    """Pass over the vocabulary of software, and rarer words of English. Default: `true`."""
    skip_project_terms: bool
    """Pass over the project's identifiers, and words that three of its files have. Default:
    `true`.
    """
    skip_data_files: bool
    """Pass over a file that is data. Default: `true`."""
    skip_foreign_files: bool
    """Pass over a file that is mostly in another language. Default: `true`."""
    validate_words: bool
    """Refuse words that the language cannot have, also as personal words. Default: `true`."""
    clean_words: bool
    """First trim what is not a letter from the ends of each word. Default: `false`."""
    skip_invalid_words: bool
    """Warn of an invalid word and go on, rather than stop. Default: `true`."""
    validate_affixes: bool
    """Refuse flags that are unknown or do not apply. Default: `true`."""
    clean_affixes: bool
    """Warn of an invalid flag and drop it, rather than stop. Default: `true`."""
    affix_compress: bool
    """Keep flags rather than expand them; on by default where the language does. Default: `false`."""
