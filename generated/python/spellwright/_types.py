# Automatically generated file. Change the spec and regenerate.
"""Enums and records."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, Optional

from ._bridge import Setting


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
    """The likeliest first."""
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
class CleanedList:
    """The entries that are fit for a dictionary, and why the others are not."""

    entries: list[str]
    warnings: list[str]
