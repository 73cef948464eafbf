"""What the generated Python package stands on: the C library, objects' lifetimes, and callbacks."""

from __future__ import annotations

import ctypes
import os
import threading
from collections.abc import Callable, Mapping, Sequence
from types import TracebackType
from typing import ClassVar, Optional, TypeVar

from ._location import LIBRARY, NAME
from ._wire import ValueReader, ValueWriter, expect

_O = TypeVar("_O", bound="Object")

Answer = Callable[[object, "Reader", "Writer"], None]
"""Runs one method of an implementation: it reads the arguments, and writes the result."""

_COUNTS_CHARACTERS = 1
_NO_OBJECT = 0xFFFFFFFF
_LONGEST_MESSAGE = 4096

_POINTER, _SIZE, _NUMBER = ctypes.c_void_p, ctypes.c_size_t, ctypes.c_uint32
_POINTERS = ctypes.POINTER(_POINTER)
_INVOKE = ctypes.CFUNCTYPE(None, _POINTER, _NUMBER, _POINTER, _SIZE, _POINTER, _POINTER)
_RELEASE = ctypes.CFUNCTYPE(None, _POINTER)


class LibraryError(Exception):
    """An error of the library's tree. Each kind is a subclass of its parent's class."""

    code: ClassVar[str] = ""

    def __init__(self, message: str = "") -> None:
        super().__init__(message)
        self.parameters: dict[str, str] = {}
        self.path: Optional[str] = None
        self.line: Optional[int] = None


class Writer(ValueWriter):
    """The arguments of one call, or the result of one callback."""

    def __init__(self, *receiver: Handle) -> None:
        super().__init__()
        self.handles = list(receiver)

    def handle(self, value: Object, kind: type[Object]) -> None:
        expect(value, kind, f"a {kind.__name__}")
        self.handles.append(value._handle)

    def implementation(self, value: object, proxy: type[Proxy]) -> None:
        if isinstance(value, proxy):
            self.handles.append(value._handle)
            return
        for name in proxy._members:
            if not hasattr(value, name):
                raise TypeError(f"expected an implementation of {proxy._interface}, and {type(value).__name__} has no {name!r}")
        self.handles.append(_library.implement(proxy._interface, value))

    def addresses(self) -> ctypes.Array[ctypes.c_void_p]:
        return (_POINTER * len(self.handles))(*[handle.address() for handle in self.handles])


class Reader(ValueReader):
    """The reply to one call, or the arguments of one callback."""

    def __init__(self, data: bytes, made: Optional[Handle] = None) -> None:
        super().__init__(data)
        self._made = made

    def made(self, owner: Optional[Handle] = None) -> Handle:
        """The object that the call made. With an `owner`, it is that object's to free."""
        made = self._made or Handle(None)
        made._owner = owner
        return made

    def handle(self) -> Handle:
        """An object that is part of a value."""
        place = self.unsigned()
        if place == _NO_OBJECT:
            return Handle(None)
        address = _library.take(self.made().address(), place)
        if address is None:
            raise _library.errors[_library.host_error]("The host ended before an object of the result was taken.")
        return Handle(address)


class _Library:
    """The C library. Its calls are made one at a time, so that an object cannot be closed in the middle of one."""

    def __init__(self) -> None:
        self.errors: Sequence[type[LibraryError]] = ()
        self.answers: Mapping[int, Answer] = {}
        self.host_error = self.callback_error = 0
        # What the library has been given, by id, once for each time.
        self.implementations: dict[int, list[object]] = {}
        # What a callback raised last, so that the call around it can raise the very same.
        self.raised: Optional[tuple[str, BaseException]] = None
        self.lock = threading.RLock()
        os.register_at_fork(
            before=lambda: self.lock.acquire(), after_in_parent=lambda: self.lock.release(), after_in_child=self._renew_lock
        )
        try:
            self._c = ctypes.CDLL(LIBRARY)
        except OSError as error:
            raise ImportError(f"{error}. Build the bindings again.") from error
        text, flag = ctypes.c_char_p, ctypes.c_int
        self.checksum = self._function("checksum", text)
        self.free = self._function("free", None, _POINTER)
        self.retain = self._function("retain", None, _POINTER)
        self.delete = self._function("delete", None, _POINTER)
        self.call = self._function("call", _SIZE, _NUMBER, flag, _POINTERS, _SIZE, text, _SIZE, _POINTERS, _POINTERS)
        self.take = self._function("take", _POINTER, _POINTER, _NUMBER)
        self.export = self._function("export", _SIZE, _POINTER, _POINTERS)
        self.restore = self._function("import", _SIZE, text, _SIZE, _POINTERS, _POINTERS)
        self._implement = self._function("implement", _POINTER, text, flag, _INVOKE, _RELEASE, _POINTER, ctypes.c_uint64)
        self._return = self._function("return", None, _POINTER, _POINTERS, _SIZE, text, _SIZE)
        self._callbacks = _INVOKE(self._invoke), _RELEASE(self._release)

    def _function(self, name: str, result: Optional[type[ctypes._CData]], *parameters: type[ctypes._CData]) -> ctypes._NamedFuncPointer:
        function = self._c[f"{NAME}_bridge_{name}"]
        function.restype, function.argtypes = result, parameters
        return function

    def _renew_lock(self) -> None:
        self.lock = threading.RLock()

    def implement(self, interface: str, value: object) -> Handle:
        with self.lock:
            self.implementations.setdefault(id(value), []).append(value)
            address = self._implement(interface.encode(), _COUNTS_CHARACTERS, *self._callbacks, id(value), id(value))
        if address is None:
            raise MemoryError()
        return Handle(address)

    def _release(self, key: int) -> None:
        held = self.implementations[key]
        if len(held) == 1:
            del self.implementations[key]
        held.pop()

    def _invoke(self, key: int, operation: int, arguments: int, size: int, bundle: Optional[int], call: int) -> None:
        result = Writer()
        try:
            result.boolean(False)
            self.retain(bundle)
            self.answers[operation](self.implementations[key][0], Reader(ctypes.string_at(arguments, size), Handle(bundle)), result)
            addresses = result.addresses()
        except BaseException as error:
            result = self._failure(error)
            addresses = result.addresses()
        self._return(call, addresses, len(addresses), bytes(result.data), len(result.data))

    def _failure(self, error: BaseException) -> Writer:
        kinds = [self.errors.index(kind) for kind in type(error).__mro__ if kind in self.errors]
        own = error if kinds and isinstance(error, LibraryError) else LibraryError(f"A callback raised {error!r}.")
        message = str(own).encode(errors="replace")[:_LONGEST_MESSAGE].decode(errors="ignore")
        self.raised = message, error
        failure = Writer()
        failure.boolean(True)
        failure.unsigned(kinds[0] if kinds else self.callback_error)
        failure.string(message)
        failure.mapping(own.parameters, failure.string)
        failure.optional(own.path, failure.string)
        failure.unsigned(own.line or 0)
        return failure

    def reply(self, address: ctypes.c_void_p, size: int, made: Optional[int] = None) -> Reader:
        """The result in a message from the library, or else its error, raised."""
        reply = Reader(ctypes.string_at(address, size), Handle(made) if made else None)
        self.free(address)
        raised, self.raised = self.raised, None
        if not size:
            raise MemoryError()
        if not reply.boolean():
            # A callback may have been interrupted, though the engine went on without it.
            if raised and not isinstance(raised[1], Exception):
                raise raised[1]
            return reply
        error = self.errors[reply.unsigned()](reply.string())
        if raised and raised[0] == str(error):
            raise raised[1]
        error.parameters = reply.mapping(reply.string)
        error.path = reply.optional(reply.string)
        error.line = reply.unsigned() or None
        raise error


_library = _Library()


def connect(checksum: str, errors: Sequence[type[LibraryError]], host_error: int, callback_error: int, answers: Mapping[int, Answer]) -> None:
    """Checks that the package and the library come from one spec. `errors` are in the wire's order."""
    theirs = _library.checksum().decode()
    if theirs != checksum:
        raise ImportError(f"This package is from spec {checksum}, and {LIBRARY} from spec {theirs}. Install it again.")
    _library.errors, _library.answers = errors, answers
    _library.host_error, _library.callback_error = host_error, callback_error


def call(operation: int, request: Writer) -> Reader:
    message, made, body = _POINTER(), _POINTER(), bytes(request.data)
    with _library.lock:
        objects = request.addresses()
        size = _library.call(operation, _COUNTS_CHARACTERS, objects, len(objects), body, len(body), message, made)
        return _library.reply(message, size, made.value)


class Handle:
    """One of the library's objects. It is freed when it is closed or collected, and can be pickled."""

    def __init__(self, address: Optional[int]) -> None:
        self._address = address
        self._owner: Optional[Handle] = None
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
                self._library.delete(address)

    __del__ = close

    def __reduce__(self) -> tuple[Callable[[bytes], Handle], tuple[bytes]]:
        message = _POINTER()
        with _library.lock:
            reply = _library.reply(message, _library.export(self.address(), message))
        return _restore, (reply.data[reply.at :],)


def _restore(exported: bytes) -> Handle:
    message, made = _POINTER(), _POINTER()
    with _library.lock:
        size = _library.restore(exported, len(exported), message, made)
        return _library.reply(message, size, made.value).made()


class Object:
    """The base of the generated classes."""

    _handle: Handle

    @classmethod
    def _wrap(cls: type[_O], handle: Handle) -> _O:
        wrapper = cls.__new__(cls)
        wrapper._handle = handle
        return wrapper

    def close(self) -> None:
        """Frees the object now. Using it afterwards raises `ValueError`."""
        self._handle.close()

    def __enter__(self: _O) -> _O:
        return self

    def __exit__(
        self, kind: Optional[type[BaseException]], error: Optional[BaseException], traceback: Optional[TracebackType]
    ) -> None:
        self._handle.close()


class Proxy(Object):
    """An object of an interface that came from the engine."""

    _interface: ClassVar[str]
    _members: ClassVar[Sequence[str]]
    """What any implementation must have."""
