# Automatically generated file. Change the spec and regenerate.
"""The aspell module's interface, served by spellwright."""

from __future__ import annotations

from typing import Optional, Union

from spellwright import _calls, _errors, _idioms, _types
from spellwright._wire import Setting


__all__ = (
    "AspellConfigError",
    "AspellModuleError",
    "AspellSpellerError",
    "Speller",
    "ConfigKeys",
)


class AspellConfigError(Exception):
    """A configuration key or its value is wrong."""


class AspellModuleError(Exception):
    """The engine could not be started or reached."""


class AspellSpellerError(Exception):
    """Any other error of the speller, such as a missing dictionary."""


class _Translation:
    """Raises the library's errors as this module's."""

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: Optional[BaseException], traceback: object) -> None:
        if isinstance(error, _errors.ConfigError):
            raise AspellConfigError(str(error)) from error
        if isinstance(error, _errors.PipeError):
            raise AspellModuleError(str(error)) from error
        if isinstance(error, _errors.SpellwrightError):
            raise AspellSpellerError(str(error)) from error


class Speller:
    """Checks words against a main dictionary, a personal list and a session list, and suggests
    corrections.
    """

    def __init__(self, *pairs: object) -> None:
        """Opens a speller. The options go over the user's configuration files."""
        with _Translation():
            self._handle = _calls.speller__open(_idioms.options_from_pairs(pairs))

    def check(self, word: Union[str, bytes]) -> bool:
        """Whether a word is spelled correctly."""
        with _Translation():
            return _calls.speller__check(self._handle, self._text(word))

    def suggest(self, word: Union[str, bytes]) -> list[str]:
        """Corrections for a word, the likeliest first. A stored replacement comes before all others."""
        with _Translation():
            return _calls.speller__suggest(self._handle, self._text(word))

    def suggestInContext(
        self,
        word: Union[str, bytes],
        before: Union[str, bytes],
        after: Union[str, bytes],
    ) -> list[str]:
        """As `suggest`, in an order that also weighs the words around the misspelling. With no
        language model for the language, it is the order of `suggest`.
        """
        with _Translation():
            return _calls.speller__suggest_in_context(self._handle, self._text(word), self._text(before), self._text(after))

    def complete(self, prefix: Union[str, bytes], limit: int = 10) -> list[str]:
        """Words that begin with `prefix`, the commonest first."""
        with _Translation():
            return _calls.speller__complete(self._handle, self._text(prefix), limit)

    def stem(self, word: Union[str, bytes]) -> Optional[str]:
        """The dictionary entry that a word is inflected from, if the dictionary knows it by its
        affixes.
        """
        with _Translation():
            return _calls.speller__stem(self._handle, self._text(word))

    def guess(self, word: Union[str, bytes]) -> list[str]:
        """Ways to read a word as an entry and an affix that the dictionary does not join, such as
        `cat+ly`.
        """
        with _Translation():
            return _calls.speller__guess(self._handle, self._text(word))

    def checkText(self, text: Union[str, bytes]) -> list[_types.Misspelling]:
        """The misspellings of a whole document, read in the configured `mode`."""
        with _Translation():
            return _calls.speller__check_text(self._handle, self._text(text))

    def addtoPersonal(self, word: Union[str, bytes]) -> None:
        """Adds a word to the personal list. It reaches the file when the lists are saved."""
        with _Translation():
            _calls.speller__add_to_personal(self._handle, self._text(word))

    def addtoSession(self, word: Union[str, bytes]) -> None:
        """Accepts a word until the session is cleared."""
        with _Translation():
            _calls.speller__add_to_session(self._handle, self._text(word))

    def clearSession(self) -> None:
        """Forgets the session's words."""
        with _Translation():
            _calls.speller__clear_session(self._handle)

    def addReplacement(self, misspelling: Union[str, bytes], correction: Union[str, bytes]) -> None:
        """Remembers a correction, to be suggested first from now on."""
        with _Translation():
            _calls.speller__store_replacement(self._handle, self._text(misspelling), self._text(correction))

    def saveAllwords(self) -> None:
        """Saves the personal and replacement lists. Each file is merged, under a lock, with what
        others have saved meanwhile, and replaced in one step.
        """
        with _Translation():
            _calls.speller__save_all_word_lists(self._handle)

    def getPersonalwordlist(self) -> list[str]:
        """The personal words, saved or not."""
        with _Translation():
            return _calls.speller__personal_word_list(self._handle)

    def getSessionwordlist(self) -> list[str]:
        """The session's words."""
        with _Translation():
            return _calls.speller__session_word_list(self._handle)

    def getMainwordlist(self) -> list[str]:
        """Every form of every word of the main dictionary, but for compounds."""
        with _Translation():
            return _calls.speller__main_word_list(self._handle)

    def replacementList(self) -> list[_types.StringPair]:
        """The stored replacements, each misspelling with its correction."""
        with _Translation():
            return _calls.speller__replacement_list(self._handle)

    def encoding(self) -> str:
        """The encoding in which C passes and gets this speller's text."""
        with _Translation():
            return _calls.speller__encoding(self._handle)

    def legacyEncoding(self) -> str:
        """The 8-bit encoding in which this language's files were usually saved before UTF-8."""
        with _Translation():
            return _calls.speller__legacy_encoding(self._handle)

    def ConfigKeys(self) -> dict[str, _types.KeySummary]:
        """The type, current value and description of every key."""
        with _Translation():
            return _calls.speller__config_keys(self._handle)

    def setConfigKey(self, key: str, value: Setting) -> None:
        """Changes one key, with effect at once."""
        with _Translation():
            _calls.speller__set_config_key(self._handle, key, value)

    __contains__ = check

    def _text(self, text: Union[str, bytes]) -> str:
        return text.decode(self.encoding(), "surrogateescape") if isinstance(text, bytes) else text


def ConfigKeys() -> dict[str, _types.KeySummary]:
    """The type, default and description of every key."""
    with _Translation():
        return _calls.call_config_keys()
