"""What the generated Python package stands on: the C library, the wire format, and objects' lifetimes.

The wire format is described in the runtime's ``host/wire.ts``.
"""

from __future__ import annotations

import ctypes
import os
import struct
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import Enum
from types import TracebackType
from typing import ClassVar, Optional, TypeVar, Union

from ._location import LIBRARY

Setting = Union[str, int, bool, "os.PathLike[str]", Sequence[str]]
"""The value of a configuration key."""

_T = TypeVar("_T")
_E = TypeVar("_E", bound=Enum)
_O = TypeVar("_O", bound="Object")

_INT, _UNSIGNED, _DOUBLE = struct.Struct("=i"), struct.Struct("=I"), struct.Struct("=d")
_STRING_TAG, _NUMBER_TAG, _BOOL_TAG, _LIST_TAG = range(4)


def _expect(value: object, kind: Union[type, tuple[type, ...]], described: str) -> None:
    if not isinstance(value, kind):
        raise TypeError(f"expected {described}, not {type(value).__name__}")


class Writer:
    """The arguments of one call."""

    def __init__(self) -> None:
        self.data = bytearray()

    def _pack(self, layout: struct.Struct, value: float) -> None:
        try:
            self.data += layout.pack(value)
        except struct.error:
            raise ValueError(f"{value} is out of range") from None

    def boolean(self, value: bool) -> None:
        self.data.append(bool(value))

    def integer(self, value: int) -> None:
        _expect(value, int, "an int")
        self._pack(_INT, value)

    def unsigned(self, value: int) -> None:
        _expect(value, int, "an int")
        self._pack(_UNSIGNED, value)

    def double(self, value: float) -> None:
        _expect(value, (int, float), "a number")
        self._pack(_DOUBLE, value)

    def binary(self, value: bytes) -> None:
        _expect(value, (bytes, bytearray), "bytes")
        self._pack(_UNSIGNED, len(value))
        self.data += value

    def string(self, value: str) -> None:
        _expect(value, str, "a str")
        self.binary(value.encode("utf-8", "surrogateescape"))

    def choice(self, value: Union[_E, str], choices: type[_E]) -> None:
        members: list[_E] = list(choices)
        self.unsigned(members.index(choices(value)))

    def optional(self, value: Optional[_T], write: Callable[[_T], None]) -> None:
        self.boolean(value is not None)
        if value is not None:
            write(value)

    def open_frame(self) -> int:
        self.unsigned(0)
        return len(self.data)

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
        self.unsigned(len(values))
        for key, value in values.items():
            self.string(key)
            write(value)

    def setting(self, value: Setting) -> None:
        if isinstance(value, bool):
            self.data.append(_BOOL_TAG)
            self.boolean(value)
        elif isinstance(value, int):
            self.data.append(_NUMBER_TAG)
            self.double(value)
        elif isinstance(value, (str, os.PathLike)):
            self.data.append(_STRING_TAG)
            self.string(os.fspath(value))
        else:
            _expect(value, (list, tuple), "a str, an int, a bool or a list of str")
            self.data.append(_LIST_TAG)
            self.sequence(value, lambda item: self.string(os.fspath(item)))


class Reader:
    """The reply to one call."""

    def __init__(self, data: bytes, made: Optional[int] = None) -> None:
        self.data = data
        self.at = 0
        self.made = made

    def _advance(self, size: int) -> int:
        self.at += size
        return self.at - size

    def boolean(self) -> bool:
        return self.data[self._advance(1)] != 0

    def integer(self) -> int:
        return int(_INT.unpack_from(self.data, self._advance(_INT.size))[0])

    def unsigned(self) -> int:
        return int(_UNSIGNED.unpack_from(self.data, self._advance(_UNSIGNED.size))[0])

    def double(self) -> float:
        return float(_DOUBLE.unpack_from(self.data, self._advance(_DOUBLE.size))[0])

    def binary(self) -> bytes:
        start = self._advance(self.unsigned())
        return self.data[start : self.at]

    def string(self) -> str:
        return self.binary().decode("utf-8", "surrogateescape")

    def choice(self, choices: type[_E]) -> _E:
        return list(choices)[self.unsigned()]

    def optional(self, read: Callable[[], _T]) -> Optional[_T]:
        return read() if self.boolean() else None

    def open_frame(self) -> None:
        self.unsigned()

    def sequence(self, read: Callable[[], _T]) -> list[_T]:
        self.open_frame()
        return [read() for _ in range(self.unsigned())]

    def mapping(self, read: Callable[[], _T]) -> dict[str, _T]:
        return dict((self.string(), read()) for _ in range(self.unsigned()))

    def setting(self) -> Setting:
        tag = self.data[self._advance(1)]
        if tag == _STRING_TAG:
            return self.string()
        if tag == _NUMBER_TAG:
            return int(self.double())
        return self.boolean() if tag == _BOOL_TAG else self.sequence(self.string)

    def handle(self, owner: Optional[Handle] = None) -> Handle:
        """The object that the call made. With an `owner`, it is that object's to free."""
        return Handle(self.made, owner)


class LibraryError(Exception):
    """An error of the library's tree. Each kind is a subclass of its parent's class."""

    code: ClassVar[str] = ""

    def __init__(self, message: str = "") -> None:
        super().__init__(message)
        self.parameters: dict[str, str] = {}
        self.path: Optional[str] = None
        self.line: Optional[int] = None


class _Library:
    """The C library. Its calls are made one at a time, so that threads can share an object."""

    def __init__(self) -> None:
        self.errors: Sequence[type[LibraryError]] = ()
        self.lock = threading.RLock()
        os.register_at_fork(
            before=lambda: self.lock.acquire(), after_in_parent=lambda: self.lock.release(), after_in_child=self._renew_lock
        )
        try:
            self.c = ctypes.CDLL(LIBRARY)
        except OSError as error:
            raise ImportError(f"{error}. Build the bindings again.") from error
        pointer, size, out = ctypes.c_void_p, ctypes.c_size_t, ctypes.POINTER(ctypes.c_void_p)
        self.c.spellwright_bridge_checksum.restype = ctypes.c_char_p
        self.c.spellwright_bridge_free.argtypes = self.c.spellwright_bridge_delete.argtypes = [pointer]
        self.c.spellwright_bridge_call.argtypes = [ctypes.c_uint32, out, size, ctypes.c_char_p, size, out, out]
        self.c.spellwright_bridge_export.argtypes = [pointer, out]
        self.c.spellwright_bridge_import.argtypes = [ctypes.c_char_p, size, out, out]
        for name in ("call", "export", "import"):
            getattr(self.c, f"spellwright_bridge_{name}").restype = size

    def _renew_lock(self) -> None:
        self.lock = threading.RLock()

    def message(self, address: ctypes.c_void_p, size: int) -> bytes:
        data = ctypes.string_at(address, size)
        self.c.spellwright_bridge_free(address)
        if not data:
            raise MemoryError()
        return data

    def reply(self, address: ctypes.c_void_p, size: int, made: ctypes.c_void_p) -> Reader:
        reply = Reader(self.message(address, size), made.value)
        if not reply.boolean():
            return reply
        self.c.spellwright_bridge_delete(made)
        error = self.errors[reply.unsigned()](reply.string())
        error.parameters = reply.mapping(reply.string)
        error.path = reply.optional(reply.string)
        error.line = reply.unsigned() or None
        raise error


_library = _Library()


def connect(checksum: str, errors: Sequence[type[LibraryError]]) -> None:
    """Checks that the package and the library come from one spec. `errors` are in the wire's order."""
    theirs = _library.c.spellwright_bridge_checksum().decode()
    if theirs != checksum:
        raise ImportError(f"This package is from spec {checksum}, and {LIBRARY} from spec {theirs}. Install it again.")
    _library.errors = errors


def call(operation: int, handles: Sequence[Handle], request: Writer) -> Reader:
    message, made, body = ctypes.c_void_p(), ctypes.c_void_p(), bytes(request.data)
    with _library.lock:
        objects = (ctypes.c_void_p * len(handles))(*[handle.address() for handle in handles])
        size = _library.c.spellwright_bridge_call(operation, objects, len(handles), body, len(body), message, made)
    return _library.reply(message, size, made)


class Handle:
    """One of the library's objects. It is freed when it is closed or collected, and can be pickled."""

    def __init__(self, address: Optional[int], owner: Optional[Handle] = None) -> None:
        self._address = address
        self._owner = owner
        # Module globals may be gone by the time the last objects are collected.
        self._library = _library

    def address(self) -> int:
        if self._owner:
            self._owner.address()
        if self._address is None:
            raise ValueError("This object has been closed.")
        return self._address

    def close(self) -> None:
        with self._library.lock:
            address, self._address = self._address, None
            if address is not None and not self._owner:
                self._library.c.spellwright_bridge_delete(address)

    __del__ = close

    def __reduce__(self) -> tuple[Callable[[bytes], Handle], tuple[bytes]]:
        message = ctypes.c_void_p()
        with _library.lock:
            size = _library.c.spellwright_bridge_export(self.address(), message)
        return _restore, (_library.message(message, size),)


def _restore(exported: bytes) -> Handle:
    message, made = ctypes.c_void_p(), ctypes.c_void_p()
    with _library.lock:
        size = _library.c.spellwright_bridge_import(exported, len(exported), message, made)
    return _library.reply(message, size, made).handle()


class Object:
    """The base of the generated classes."""

    _handle: Handle

    @classmethod
    def _wrap(cls: type[_O], handle: Handle) -> _O:
        wrapper = cls.__new__(cls)
        wrapper._handle = handle
        return wrapper

    @classmethod
    def _unwrap(cls, value: Object) -> Handle:
        _expect(value, cls, f"a {cls.__name__}")
        return value._handle

    def close(self) -> None:
        """Frees the object now. Using it afterwards raises `ValueError`."""
        self._handle.close()

    def __enter__(self: _O) -> _O:
        return self

    def __exit__(
        self, kind: Optional[type[BaseException]], error: Optional[BaseException], traceback: Optional[TracebackType]
    ) -> None:
        self.close()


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
