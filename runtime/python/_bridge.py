"""What the generated Python package stands on: the C library, objects' lifetimes, and callbacks."""

from __future__ import annotations

import contextlib
import ctypes
import itertools
import os
import struct
import threading
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextvars import ContextVar
from types import TracebackType
from typing import ClassVar, Optional, TypeVar, Union

from ._location import LIBRARY, NAME
from ._wire import ValueReader, ValueWriter, expect

_O = TypeVar("_O", bound="Object")
_T = TypeVar("_T")

Answer = Callable[[object, "Reader", "Writer"], None]
"""Runs one method of an implementation: it reads the arguments, and writes the result."""

_COUNTS_CHARACTERS = 1
_NO_OBJECT = 0xFFFFFFFF
_LONGEST_MESSAGE = 4096
_SUCCESS = 0
_INTERRUPTED = b"\x04"
_ROOM = 4096

_POINTER, _SIZE, _NUMBER = ctypes.c_void_p, ctypes.c_size_t, ctypes.c_uint32
_POINTERS = ctypes.POINTER(_POINTER)
_INVOKE = ctypes.CFUNCTYPE(None, _POINTER, _NUMBER, _POINTER, _SIZE, _POINTER, _POINTER)
_RELEASE = ctypes.CFUNCTYPE(None, _POINTER)
COMPLETION = ctypes.CFUNCTYPE(None, _POINTER, _POINTER)
_INTERRUPTION = ctypes.CFUNCTYPE(ctypes.c_int)


class LibraryError(Exception):
    """An error of the library's tree. Each kind is a subclass of its parent's class."""

    code: ClassVar[str] = ""
    _typed: ClassVar[Mapping[str, tuple[str, Callable[[str], object]]]] = {}
    """For each attribute that stands for a parameter: its name, and what reads its text."""

    def __init__(self, message: str = "") -> None:
        super().__init__(message)
        self.parameters: dict[str, str] = {}
        self.path: Optional[str] = None
        self.line: Optional[int] = None
        self._read_parameters()

    def _read_parameters(self) -> None:
        for attribute, (name, read) in self._typed.items():
            setattr(self, attribute, read(self.parameters.get(name, "")))


class Writer(ValueWriter):
    """The arguments of one call, or the result of one callback."""

    def __init__(self, *receiver: Handle) -> None:
        self.data = bytearray()
        self.handles = [*receiver]

    def handle(self, value: Object, kind: type[Object]) -> None:
        expect(value, kind, f"a {kind.__name__}")
        self.handles.append(value._handle)

    def implementation(self, value: object, proxy: type[Proxy]) -> None:
        if isinstance(value, proxy):
            self.handles.append(value._handle)
            return
        for name in proxy._members:
            if not hasattr(value, name) and not (proxy._takes_function and callable(value)):
                raise TypeError(f"expected an implementation of {proxy._interface}, and {type(value).__name__} has no {name!r}")
        self.handles.append(_library.implement(proxy._interface, value))

    def references(self) -> list[_Reference]:
        """While these are kept, the objects stay, though another thread closes them."""
        return [handle.reference() for handle in self.handles]


def _addresses(references: Sequence[_Reference]) -> ctypes.Array[ctypes.c_void_p]:
    return (_POINTER * len(references))(*[reference.address for reference in references])


class Reader(ValueReader):
    """The reply to one call, or the arguments of one callback."""

    def __init__(self, data: bytes, at: int, made: Optional[Handle]) -> None:
        self.data = data
        self.at = at
        self._made = made

    def made(self, owner: Optional[Handle] = None) -> Handle:
        """The object that the call made. With an `owner`, it is that object's to free."""
        made = self._made or Handle(None)
        if owner:
            made.lend(owner)
        return made

    def handle(self) -> Handle:
        """An object that is part of a value."""
        place = self.unsigned()
        if place == _NO_OBJECT:
            return Handle(None)
        address = _library.take(self.made().reference().address, place)
        if address is None:
            raise _library.errors[_library.host_error]("The host ended before an object of the result was taken.")
        return Handle(address)


class _Raised(threading.local):
    """What a callback raised last, and its message, so that the call around it can raise the very same."""

    last: Optional[tuple[str, BaseException]] = None


class _Library:
    """The C library, which has its own locks."""

    def __init__(self) -> None:
        self.errors: Sequence[type[LibraryError]] = ()
        self.answers: Mapping[int, Answer] = {}
        self.host_error = self.callback_error = 0
        self._implementations: dict[int, object] = {}
        self._numbers = itertools.count(1)
        self._raised = _Raised()
        try:
            self._c = ctypes.CDLL(LIBRARY)
        except OSError as error:
            raise ImportError(f"{error}. Build the bindings again.") from error
        text, flag = ctypes.c_char_p, ctypes.c_int
        self.checksum = self._function("checksum", text)
        self.free = self._function("free", None, _POINTER)
        self.retain = self._function("retain", None, _POINTER)
        self.delete = self._function("delete", None, _POINTER)
        # It takes bytes and an array, which ctypes passes sooner when it has no types to check.
        self.call = self._c[f"{NAME}_bridge_call_packed"]
        self.call.restype = _SIZE
        self.start = self._function("start", _POINTER, _NUMBER, flag, _POINTERS, _SIZE, text, _SIZE, COMPLETION, _POINTER)
        self.collect = self._function("collect", _SIZE, _POINTER, _POINTERS, _POINTERS)
        self.cancel = self._function("cancel", None, _POINTER)
        self.delete_task = self._function("delete_task", None, _POINTER)
        self.take = self._function("take", _POINTER, _POINTER, _NUMBER)
        self.export = self._function("export", _SIZE, _POINTER, _POINTERS)
        self.restore = self._function("import", _SIZE, text, _SIZE, _POINTERS, _POINTERS)
        self.begin_deadline = self._function("begin_deadline", _POINTER, ctypes.c_double)
        self.end_deadline = self._function("end_deadline", None, _POINTER)
        self._implement = self._function("implement", _POINTER, text, flag, _INVOKE, _RELEASE, _POINTER, ctypes.c_uint64)
        self._return = self._function("return", None, _POINTER, _POINTERS, _SIZE, text, _SIZE)
        self._callbacks = _INVOKE(self._invoke), _RELEASE(self._release)
        # It runs no Python code, and so no signal handler, in the middle of a call.
        self._is_interrupted = _INTERRUPTION(ctypes.pythonapi.PyOS_InterruptOccurred)
        self._function("watch", None, _INTERRUPTION)(self._is_interrupted)
        # A thread in a callback has a host's turn and wants Python's lock, so a fork takes them in that order too.
        unlock = self._function("unlock", None)
        os.register_at_fork(before=self._function("lock", None), after_in_parent=unlock, after_in_child=unlock)

    def _function(self, name: str, result: Optional[type[ctypes._CData]], *parameters: type[ctypes._CData]) -> ctypes._NamedFuncPointer:
        function = self._c[f"{NAME}_bridge_{name}"]
        function.restype, function.argtypes = result, parameters
        return function

    def implement(self, interface: str, value: object) -> Handle:
        number = next(self._numbers)
        self._implementations[number] = value
        address = self._implement(interface.encode(), _COUNTS_CHARACTERS, *self._callbacks, number, id(value))
        if address is None:
            raise MemoryError()
        return Handle(address)

    def _release(self, number: int) -> None:
        del self._implementations[number]

    def _invoke(self, number: int, operation: int, arguments: int, size: int, bundle: Optional[int], call: int) -> None:
        result = Writer()
        try:
            result.boolean(False)
            self.retain(bundle)
            self.answers[operation](self._implementations[number], Reader(ctypes.string_at(arguments, size), 0, Handle(bundle)), result)
            references = result.references()
        except BaseException as error:
            result, references = self._failure(error), []
        self._return(call, _addresses(references), len(references), bytes(result.data), len(result.data))

    def _failure(self, error: BaseException) -> Writer:
        kinds = [self.errors.index(kind) for kind in type(error).__mro__ if kind in self.errors]
        own = error if kinds and isinstance(error, LibraryError) else LibraryError(f"A callback raised {error!r}.")
        message = str(own).encode(errors="replace")[:_LONGEST_MESSAGE].decode(errors="ignore")
        self._raised.last = message, error
        failure = Writer()
        failure.boolean(True)
        failure.unsigned(kinds[0] if kinds else self.callback_error)
        failure.string(message)
        failure.mapping(own.parameters, failure.string)
        failure.optional(own.path, failure.string)
        failure.unsigned(own.line or 0)
        return failure

    def message(self, address: Union[ctypes.c_void_p, int], size: int) -> bytes:
        data = ctypes.string_at(address, size)
        self.free(address)
        if not data:
            raise MemoryError()
        return data

    def reply(self, message: bytes, made: Optional[int] = None) -> Reader:
        """The result in a message from the library, or else its error, raised."""
        reply = Reader(message, 1, Handle(made) if made else None)
        raised = self._raised.last
        if raised:
            self._raised.last = None
        if message[0] == _SUCCESS:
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
        error._read_parameters()
        raise error


_library = _Library()


def connect(checksum: str, errors: Sequence[type[LibraryError]], host_error: int, callback_error: int, answers: Mapping[int, Answer]) -> None:
    """Checks that the package and the library come from one spec. `errors` are in the wire's order."""
    theirs = _library.checksum().decode()
    if theirs != checksum:
        raise ImportError(f"This package is from spec {checksum}, and {LIBRARY} from spec {theirs}. Install it again.")
    _library.errors, _library.answers = errors, answers
    _library.host_error, _library.callback_error = host_error, callback_error


_deadline: ContextVar[Optional[float]] = ContextVar("deadline", default=None)


@contextlib.contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """In this block, a call fails once that many seconds have passed, and leaves its objects as they were.

    It holds for this thread, or this task and those that it starts. Of nested blocks, the earliest deadline counts.
    """
    end, outer = time.monotonic() + seconds, _deadline.get()
    token = _deadline.set(end if outer is None else min(end, outer))
    try:
        yield
    finally:
        _deadline.reset(token)


def _timed(function: Callable[..., _T]) -> Callable[..., _T]:
    """One of the library's functions, under the deadline. The library keeps that for a thread, which tasks share."""
    end = _deadline.get()
    return function if end is None else _until(end, function)


def _until(end: float, function: Callable[..., _T]) -> Callable[..., _T]:
    def run(*arguments: object) -> _T:
        scope = _library.begin_deadline(end - time.monotonic())
        try:
            if scope is None:
                raise MemoryError()
            return function(*arguments)
        finally:
            _library.end_deadline(scope)

    return run


class _Room:
    """Where the library leaves the object that a call has made, the address of a long reply, and a short reply itself."""

    def __init__(self) -> None:
        self.pointers = (_SIZE * (2 + _ROOM // ctypes.sizeof(_SIZE)))()
        self.reply = memoryview(self.pointers).cast("B")[2 * ctypes.sizeof(_SIZE) :]


_rooms: list[_Room] = []
"""Those that are free. Even one thread may need several, since a finalizer or a signal's handler can call at any time."""

_ONE_OBJECT = struct.Struct("NNNNNP")


def call(operation: int, request: Writer) -> Reader:
    body, handles = request.data, request.handles
    try:
        room = _rooms.pop()
    except IndexError:
        room = _Room()
    while True:
        if len(handles) == 1:
            references: Sequence[_Reference] = (handles[0].reference(),)
            head = _ONE_OBJECT.pack(operation, _COUNTS_CHARACTERS, _ROOM, len(body), 1, references[0].address)
        else:
            references = request.references()
            addresses = [reference.address for reference in references]
            head = struct.pack(f"5N{len(handles)}P", operation, _COUNTS_CHARACTERS, _ROOM, len(body), len(handles), *addresses)
        size = _timed(_library.call)(head + body, room.pointers)
        # A traceback would keep them, and with them an object that is closed later.
        del references
        message = room.reply[:size].tobytes() if 0 < size <= _ROOM else _library.message(room.pointers[1], size)
        if message != _INTERRUPTED:
            made = room.pointers[0]
            _rooms.append(room)
            return _library.reply(message, made)
        # The call has had no effect. If the program's handler raises nothing, it is made again.
        ctypes.pythonapi.PyErr_SetInterrupt()
        ctypes.pythonapi.PyErr_CheckSignals()


class Task:
    """An asynchronous call. The library calls `completion` with `number` when it has settled."""

    def __init__(self, operation: int, request: Writer, completion: object, number: int) -> None:
        references, body = request.references(), bytes(request.data)
        self._address = _timed(_library.start)(operation, _COUNTS_CHARACTERS, _addresses(references), len(references), body, len(body), completion, number)
        if self._address is None:
            raise MemoryError()

    def reply(self) -> Reader:
        address, made = _POINTER(), _POINTER()
        return _library.reply(_library.message(address, _library.collect(self._address, address, made)), made.value)

    def close(self) -> None:
        """Cancels it, unless it has settled."""
        _library.cancel(self._address)
        _library.delete_task(self._address)


class _Reference:
    """Frees one of the library's objects when it goes."""

    def __init__(self, address: int) -> None:
        self.address = address
        self.is_owned = True
        # Module globals may be gone by the time the last objects are collected.
        self._library = _library

    def __del__(self) -> None:
        if self.is_owned:
            self._library.delete(self.address)


class _Loan(_Reference):
    """An object that belongs to another, which this keeps alive."""

    def __init__(self, address: int, owner: _Reference) -> None:
        super().__init__(address)
        self.is_owned = False
        self.owner = owner


class Handle:
    """One of the library's objects. It is freed when it is closed or collected, and can be pickled."""

    def __init__(self, address: Optional[int]) -> None:
        self._reference = None if address is None else _Reference(address)
        self._owner: Optional[Handle] = None

    def lend(self, owner: Handle) -> None:
        self.reference().is_owned = False
        self._owner = owner

    def reference(self) -> _Reference:
        reference = self._reference
        if reference is None:
            raise ValueError("This object has been closed.")
        return _Loan(reference.address, self._owner.reference()) if self._owner else reference

    def close(self) -> None:
        self._reference = None

    def __reduce__(self) -> tuple[Callable[[bytes], Handle], tuple[bytes]]:
        address, reference = _POINTER(), self.reference()
        reply = _library.reply(_library.message(address, _library.export(reference.address, address)))
        return _restore, (reply.data[reply.at :],)


def _restore(exported: bytes) -> Handle:
    address, made = _POINTER(), _POINTER()
    size = _timed(_library.restore)(exported, len(exported), address, made)
    return _library.reply(_library.message(address, size), made.value).made()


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
    _takes_function: ClassVar[bool] = False
    _members: ClassVar[Sequence[str]]
    """What any implementation must have."""
