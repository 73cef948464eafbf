"""Asynchronous calls, to be awaited or waited for, and the loops over an engine's iterators."""

from __future__ import annotations

import contextlib
import itertools
import threading
from collections import deque
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Generic, TypeVar

from ._bridge import COMPLETION, Object, Reader, Task, Writer

_T = TypeVar("_T")
_S = TypeVar("_S")

_numbers = itertools.count(1)
_waiting: dict[int, Callable[[], object]] = {}


def _complete(_task: int, number: int) -> None:
    """It runs in a thread of the library's."""
    wake = _waiting.get(number)
    # The event loop may have been closed meanwhile.
    with contextlib.suppress(RuntimeError):
        if wake:
            wake()


_completion = COMPLETION(_complete)


@contextlib.contextmanager
def _started(operation: int, request: Writer, wake: Callable[[], object]) -> Iterator[Task]:
    """Leaving early, as a cancellation or Ctrl-C does, cancels the call."""
    number = next(_numbers)
    _waiting[number] = wake
    try:
        with contextlib.closing(Task(operation, request, _completion, number)) as task:
            yield task
    finally:
        del _waiting[number]


async def awaited(operation: int, request: Writer) -> Reader:
    # It is slow to import, and whoever awaits has it already.
    import asyncio

    loop, settled = asyncio.get_running_loop(), asyncio.Event()
    with _started(operation, request, lambda: loop.call_soon_threadsafe(settled.set)) as task:
        await settled.wait()
        return task.reply()


def waited(operation: int, request: Writer) -> Reader:
    settled = threading.Event()
    with _started(operation, request, settled.set) as task:
        settled.wait()
        return task.reply()


class Items(Object, Generic[_T]):
    """An iterator whose items come in batches. Closing it, or letting go of it, stops the engine's."""

    @cached_property
    def _batch(self) -> deque[_T]:
        return deque()

    def _fetch(self) -> list[_T]:
        raise NotImplementedError

    def __iter__(self: _S) -> _S:
        return self

    def __next__(self) -> _T:
        if not self._batch:
            self._batch.extend(self._fetch())
        if not self._batch:
            raise StopIteration
        return self._batch.popleft()


class AsyncItems(Items[_T]):
    """The same, for `async for` too."""

    async def _fetch_later(self) -> list[_T]:
        raise NotImplementedError

    def __aiter__(self: _S) -> _S:
        return self

    async def __anext__(self) -> _T:
        if not self._batch:
            self._batch.extend(await self._fetch_later())
        if not self._batch:
            raise StopAsyncIteration
        return self._batch.popleft()

    async def aclose(self) -> None:
        self.close()
