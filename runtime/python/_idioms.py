"""What makes the generated classes behave as Python's own do."""

from __future__ import annotations

import dataclasses
import enum
import inspect
import types
import warnings
from collections.abc import Callable, Sequence
from typing import ClassVar, Protocol, TypeVar

from ._wire import Setting

_F = TypeVar("_F", bound=Callable[..., object])


class _Record(Protocol):
    __dataclass_fields__: ClassVar[dict[str, dataclasses.Field[object]]]


_R = TypeVar("_R", bound=_Record)


class Unset(enum.Enum):
    """The default of a keyword argument that changes one field of a struct of options."""

    UNSET = enum.auto()

    def __repr__(self) -> str:
        return "..."


UNSET = Unset.UNSET


def with_fields(options: _R, /, **fields: object) -> _R:
    """The options, with the fields that were given as keyword arguments."""
    given = {name: value for name, value in fields.items() if value is not UNSET}
    return dataclasses.replace(options, **given) if given else options


def implementation(value: object, method: str) -> object:
    """An object with the one method of an interface, for which a function will do."""
    return value if hasattr(value, method) else types.SimpleNamespace(**{method: value})


def integer(text: str) -> int:
    """Reads an error's parameter. A callback's error may lack it."""
    return int(text) if text.removeprefix("-").isdecimal() else 0


def number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return 0.0


def flag(text: str) -> bool:
    return text == "true"


def deprecated(name: str, advice: str) -> None:
    """Warns the caller of the function that calls this."""
    warnings.warn(f"{name} is deprecated. {advice}", DeprecationWarning, stacklevel=3)


def with_keywords(options: type) -> Callable[[_F], _F]:
    """Shows each option in a function's signature. The function takes them as ``**``, since their order matters."""
    keywords = [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=..., annotation=getattr(kind, "__forward_arg__", kind))
        for name, kind in options.__annotations__.items()
    ]

    def decorate(function: _F) -> _F:
        signature = inspect.signature(function)
        *named, rest = signature.parameters.values()
        free = [keyword for keyword in keywords if keyword.name not in signature.parameters]
        setattr(function, "__signature__", signature.replace(parameters=[*named, *free, rest]))
        return function

    return decorate


class Key(str):
    """What iterating over a map gives: the key, which is also the pair that it came from."""

    _pair: object

    @classmethod
    def of(cls, key: str, pair: object) -> str:
        made = cls(key)
        made._pair = pair
        return made

    def __getattr__(self, name: str) -> object:
        return getattr(self.__dict__.get("_pair"), name)

    def __eq__(self, other: object) -> bool:
        return str.__eq__(self, other) if isinstance(other, str) else self._pair == other

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = str.__hash__


def options_from_pairs(arguments: Sequence[object]) -> dict[str, Setting]:
    """Options from one key and its value, from pairs of them, or from one list of such pairs."""
    pairs: Sequence[object] = arguments
    if len(arguments) == 2 and isinstance(arguments[0], str):
        pairs = [arguments]
    elif len(arguments) == 1 and isinstance(arguments[0], (list, tuple)) and not any(isinstance(each, str) for each in arguments[0]):
        pairs = arguments[0]
    options: dict[str, Setting] = {}
    for pair in pairs:
        if not (isinstance(pair, (list, tuple)) and len(pair) == 2 and isinstance(pair[0], str)):
            raise TypeError("expected a key and its value, or (key, value) pairs")
        key, value = pair
        earlier = options.get(key)
        # A key such as "add-extra-dicts" may come several times.
        if key.startswith(("add-", "rem-")) and isinstance(value, str):
            value = [*earlier, value] if isinstance(earlier, list) else [value]
        options[key] = value
    return options
