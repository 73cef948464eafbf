"""A wheel's platform tag.

`manylinux_2_N` promises that the wheel runs on every mainstream system with glibc 2.N. So N is the newest glibc that a
file asks for, or that of the oldest such systems whose libstdc++, and other libraries, have all that it asks of them.
"""

import math
import posixpath
import re
import struct
import sys
import sysconfig
from collections.abc import Iterator
from typing import Optional

_OLDEST = 17

#: For each family of symbol versions: a glibc, and the newest version that its systems have, by auditwheel's policies.
_NEWEST = {
    "GLIBCXX": {17: (3, 4, 19), 24: (3, 4, 22), 27: (3, 4, 24), 31: (3, 4, 28), 34: (3, 4, 29), 35: (3, 4, 30), 39: (3, 4, 33)},
    "CXXABI": {17: (1, 3, 7), 24: (1, 3, 10), 27: (1, 3, 11), 31: (1, 3, 12), 34: (1, 3, 13), 39: (1, 3, 15)},
    "GCC": {17: (4, 8, 0), 27: (7, 0, 0), 35: (12, 0, 0), 39: (14, 0, 0)},
    "LIBATOMIC": {24: (1, 2, 0)},
    "ZLIB": {17: (1, 2, 5), 27: (1, 2, 9), 37: (1, 2, 12)},
}
_UNNUMBERED = {"CXXABI_TM_1": 17, "CXXABI_FLOAT128": 24, "GLIBC_ABI_DT_RELR": 36}
_ON_EVERY_SYSTEM = re.compile(
    r"ld(-linux[\w-]*|64)\.so\.\d|lib(c|m|stdc\+\+)\.so\.6|lib(dl|resolv)\.so\.2|libpthread\.so\.0"
    r"|lib(anl|atomic|gcc_s|mvec|nsl|rt|util|z)\.so\.1"
)

_DYNAMIC_SECTION, _VERSIONS_SECTION, _NEEDED_ENTRY = 6, 0x6FFFFFFE, 1


def _needs(elf: bytes) -> Iterator[tuple[str, Optional[str]]]:
    """The libraries that an ELF file names, alone and then with each symbol version that it asks of them."""
    word, order = "Q" if elf[4] == 2 else "I", "<" if elf[5] == 1 else ">"

    def read(layout: str, at: int) -> tuple[int, ...]:
        return struct.unpack_from(order + layout.replace("W", word), elf, at)

    def text(table: int, offset: int) -> str:
        start = sections[table][4] + offset
        return elf[start : elf.index(0, start)].decode(errors="replace")

    _, _, first, _, _, _, _, step, count = read("WWWIHHHHH", 24)
    sections = [read("IIWWWWIIWW", first + index * step) for index in range(count)]
    for _, kind, _, _, at, size, strings, entries, _, entry_size in sections:
        if kind == _DYNAMIC_SECTION:
            dynamic = (read("WW", entry) for entry in range(at, at + size, entry_size))
            yield from ((text(strings, value), None) for tag, value in dynamic if tag == _NEEDED_ENTRY)
        for _ in range(entries if kind == _VERSIONS_SECTION else 0):
            _, versions, library, to_version, to_next = read("HHIII", at)
            for _ in range(versions):
                _, _, _, version, to_following = read("IHHII", at + to_version)
                yield text(strings, library), text(strings, version)
                to_version += to_following
            at += to_next


def _glibc_for(library: str, version: Optional[str]) -> float:
    """The oldest glibc whose systems all have it. Infinite if there is none."""
    if not _ON_EVERY_SYSTEM.fullmatch(library):
        return math.inf
    if version is None:
        return _OLDEST
    match = re.fullmatch(r"([A-Z]+)_(\d+(?:\.\d+)+)", version)
    if not match:
        return _UNNUMBERED.get(version, math.inf)
    numbers = tuple(int(number) for number in match[2].split("."))[:3]
    if match[1] == "GLIBC":
        return numbers[1]
    return next((glibc for glibc, newest in _NEWEST.get(match[1], {}).items() if numbers <= newest), math.inf)


def _machine() -> str:
    return sysconfig.get_platform().removeprefix("linux-").replace("-", "_")


def local_tag() -> str:
    return f"linux_{_machine()}"


def portable_tag(files: dict[str, bytes], own_library: bytes) -> str:
    """The tag of these files. If they need what a system may lack, it says so and gives the local tag."""
    bundled = {posixpath.basename(name) for name in files}
    needs = [
        (_glibc_for(library, version), name, f"{library} ({version})" if version else library)
        for name, data in files.items()
        # An npm package may have addons for other machines too, which are never loaded.
        if data[:6] == own_library[:6] and data[18:20] == own_library[18:20]
        for library, version in _needs(data)
        if library not in bundled
    ]
    glibc, name, need = max(needs, key=lambda each: each[0], default=(_OLDEST, "", ""))
    if glibc == math.inf:
        print(f"The wheel is only for machines like this one, and PyPI will refuse it: {name} needs {need}.", file=sys.stderr)
        return local_tag()
    return f"manylinux_2_{max(glibc, _OLDEST)}_{_machine()}"
