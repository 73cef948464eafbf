"""The wire format, which the runtime's ``host/wire.ts`` describes."""

from __future__ import annotations

import json
import os
import struct
from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import Enum
from typing import Optional, TypeVar, Union

Setting = Union[str, int, float, bool, "os.PathLike[str]", Sequence[str]]
"""The value of a configuration key."""

Json = Union[None, bool, int, float, str, Sequence["Json"], Mapping[str, "Json"]]
"""Any value that JSON can hold."""

_T = TypeVar("_T")
_E = TypeVar("_E", bound=Enum)

_INT, _UNSIGNED, _INT64, _UINT64, _DOUBLE = (struct.Struct(f"={code}") for code in "iIqQd")
_pack_unsigned = _UNSIGNED.pack
_unpack_unsigned: Callable[[bytes, int], tuple[int, ...]] = _UNSIGNED.unpack_from
_STRING_TAG, _NUMBER_TAG, _BOOL_TAG, _LIST_TAG = range(4)
_DEEPEST = 1000


def expect(value: object, kind: Union[type, tuple[type, ...]], described: str) -> None:
    if not isinstance(value, kind):
        raise TypeError(f"expected {described}, not {type(value).__name__}")


def _plain(value: object) -> object:
    """For the containers that `json` does not know."""
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Sequence) and not isinstance(value, (bytes, bytearray, memoryview)):
        return list(value)
    raise TypeError(f"expected a JSON value, not {type(value).__name__}")


class ValueWriter:
    """Writes plain values. A call of a method costs more than its work, so the commonest call no others."""

    _depth = 0

    def __init__(self) -> None:
        self.data = bytearray()

    def _pack(self, layout: struct.Struct, value: float) -> None:
        try:
            self.data += layout.pack(value)
        except (struct.error, OverflowError):
            raise ValueError(f"{value} is out of range") from None

    def boolean(self, value: bool) -> None:
        self.data.append(bool(value))

    def integer(self, value: int) -> None:
        expect(value, int, "an int")
        self._pack(_INT, value)

    def unsigned(self, value: int) -> None:
        expect(value, int, "an int")
        self._pack(_UNSIGNED, value)

    def int64(self, value: int) -> None:
        expect(value, int, "an int")
        self._pack(_INT64, value)

    def uint64(self, value: int) -> None:
        expect(value, int, "an int")
        self._pack(_UINT64, value)

    def double(self, value: float) -> None:
        expect(value, (int, float), "a number")
        self._pack(_DOUBLE, value)

    def binary(self, value: bytes) -> None:
        expect(value, (bytes, bytearray, memoryview), "bytes")
        value = bytes(value)
        self._pack(_UNSIGNED, len(value))
        self.data += value

    def string(self, value: str) -> None:
        if type(value) is not str:
            expect(value, str, "a str")
        encoded = value.encode("utf-8", "surrogateescape")
        try:
            self.data += _pack_unsigned(len(encoded))
        except struct.error:
            raise ValueError(f"{len(encoded)} is out of range") from None
        self.data += encoded

    def json(self, value: object) -> None:
        self.string(json.dumps(value, allow_nan=False, separators=(",", ":"), default=_plain))

    def choice(self, value: Union[_E, str], choices: type[_E]) -> None:
        members: list[_E] = list(choices)
        self.unsigned(members.index(choices(value)))

    def optional(self, value: Optional[_T], write: Callable[[_T], None]) -> None:
        self.data.append(value is not None)
        if value is not None:
            write(value)

    def open_frame(self) -> int:
        self.unsigned(0)
        return len(self.data)

    def open_record(self, value: object, kind: Optional[type]) -> int:
        """For a struct, or without a `kind` a variant. Any object with the right attributes will do, but a container is a likely slip."""
        if kind and (value is None or isinstance(value, (dict, list, str))):
            raise TypeError(f"expected a {kind.__name__}, not {type(value).__name__}")
        self._depth += 1
        if self._depth > _DEEPEST:
            raise ValueError(f"Structs are nested more than {_DEEPEST} deep, or one holds itself.")
        return self.open_frame()

    def close_record(self, frame: int) -> None:
        self._depth -= 1
        self.close_frame(frame)

    def close_frame(self, frame: int) -> None:
        _UNSIGNED.pack_into(self.data, frame - _UNSIGNED.size, len(self.data) - frame)

    def sequence(self, values: Iterable[_T], write: Callable[[_T], None]) -> None:
        if isinstance(values, (str, bytes)):
            raise TypeError(f"expected a list, not {type(values).__name__}")
        items = list(values)
        frame = self.open_frame()
        self.unsigned(len(items))
        for item in items:
            write(item)
        self.close_frame(frame)

    def mapping(self, values: Mapping[str, _T], write: Callable[[_T], None]) -> None:
        expect(values, Mapping, "a mapping")
        frame = self.open_frame()
        self.unsigned(len(values))
        for key, value in values.items():
            self.string(key)
            write(value)
        self.close_frame(frame)

    def setting(self, value: object) -> None:
        if isinstance(value, bool):
            self.data.append(_BOOL_TAG)
            self.boolean(value)
        elif isinstance(value, (int, float)):
            self.data.append(_NUMBER_TAG)
            self.double(value)
        elif isinstance(value, (str, os.PathLike)):
            self.data.append(_STRING_TAG)
            self.string(os.fspath(value))
        elif isinstance(value, (list, tuple)):
            self.data.append(_LIST_TAG)
            self.sequence(value, lambda item: self.string(os.fspath(item)))
        else:
            raise TypeError(f"expected a str, a number, a bool or a list of str, not {type(value).__name__}")


class ValueReader:
    """Reads plain values. As in the writer, the commonest methods call no others."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.at = 0

    def _advance(self, size: int) -> int:
        self.at += size
        return self.at - size

    def boolean(self) -> bool:
        self.at += 1
        return self.data[self.at - 1] != 0

    def integer(self) -> int:
        return int(_INT.unpack_from(self.data, self._advance(_INT.size))[0])

    def unsigned(self) -> int:
        self.at += 4
        return _unpack_unsigned(self.data, self.at - 4)[0]

    def int64(self) -> int:
        return int(_INT64.unpack_from(self.data, self._advance(_INT64.size))[0])

    def uint64(self) -> int:
        return int(_UINT64.unpack_from(self.data, self._advance(_UINT64.size))[0])

    def double(self) -> float:
        return float(_DOUBLE.unpack_from(self.data, self._advance(_DOUBLE.size))[0])

    def binary(self) -> bytes:
        start = self._advance(self.unsigned())
        return self.data[start : self.at]

    def string(self) -> str:
        start = self.at + 4
        self.at = end = start + _unpack_unsigned(self.data, start - 4)[0]
        return self.data[start:end].decode("utf-8", "surrogateescape")

    def json(self) -> Json:
        value: Json = json.loads(self.string())
        return value

    def filled(self, read: Callable[[], _T]) -> _T:
        """A field with a default, which the engine always gives."""
        self.boolean()
        return read()

    def choice(self, choices: type[_E]) -> _E:
        return list(choices)[self.unsigned()]

    def optional(self, read: Callable[[], _T]) -> Optional[_T]:
        return read() if self.boolean() else None

    def open_frame(self) -> None:
        self.at += 4

    def sequence(self, read: Callable[[], _T]) -> list[_T]:
        # Its frame, and then its count.
        self.at += 8
        count = _unpack_unsigned(self.data, self.at - 4)[0]
        return [read() for _ in range(count)] if count else []

    def mapping(self, read: Callable[[], _T]) -> dict[str, _T]:
        return dict(self.sequence(lambda: (self.string(), read())))

    def setting(self) -> Setting:
        tag = self.data[self._advance(1)]
        if tag == _STRING_TAG:
            return self.string()
        if tag == _NUMBER_TAG:
            number = self.double()
            return int(number) if number.is_integer() else number
        return self.boolean() if tag == _BOOL_TAG else self.sequence(self.string)
