"""A build backend that packs the packages beside it, with the C library and its host, as a wheel.

In a prefix those two are taken from `lib/`, and in a source distribution they are compiled. The backend needs no other
package, so pip needs no network, and what it installs needs no prefix.
"""

import base64
import csv
import gzip
import hashlib
import io
import tarfile
import tempfile
import zipfile
from pathlib import Path

from .facts import HEADERS, HOME, NAME, README, SONAME, STEM
from .sources import compile_sources
from .tag import local_tag, portable_tag

_ROOT = Path(__file__).parent.parent
_SOURCES = _ROOT / "_sources"
#: The first day that a zip file can hold, so that the same files give the same archive.
_EPOCH = 315532800


class UnsupportedOperation(Exception):
    """Tells a front end to build the wheel directly."""


def _files_in(folder: Path) -> dict[str, Path]:
    return {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*")) if path.is_file()}


def _mode(path: Path) -> int:
    return 0o755 if path.stat().st_mode & 0o100 else 0o644


def _metadata(notices: dict[str, Path]) -> bytes:
    headers = [*HEADERS, *(f"License-File: {name}" for name in notices)]
    return "\n".join([*headers, "", README]).encode()


def _record(files: dict[str, bytes], own_name: str) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for name, data in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
        writer.writerow([name, f"sha256={digest}", len(data)])
    writer.writerow([own_name, "", ""])
    return text.getvalue().encode()


def _pack_wheel(library: Path, folder: str) -> str:
    info, notices = f"{STEM}.dist-info", _files_in(library / HOME / "licenses")
    packages = [path for marker in _ROOT.glob("*/py.typed") for path in [marker, *marker.parent.glob("*.py")]]
    sources = {
        **{path.relative_to(_ROOT).as_posix(): path for path in sorted(packages)},
        f"{NAME}/_native/{SONAME}": library / SONAME,
        **{f"{NAME}/_native/{HOME}/{name}": path for name, path in _files_in(library / HOME).items()},
        **{f"{info}/licenses/{name}": path for name, path in notices.items()},
    }
    files = {name: path.read_bytes() for name, path in sources.items()}
    # Without a Node of its own, it is for the machine that has one.
    has_node = (library / HOME / "node").exists()
    tag = f"py3-none-{portable_tag(files, files[f'{NAME}/_native/{SONAME}']) if has_node else local_tag()}"
    files[f"{info}/METADATA"] = _metadata(notices)
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: {NAME}\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    files[f"{info}/RECORD"] = _record(files, f"{info}/RECORD")

    wheel_name = f"{STEM}-{tag}.whl"
    with zipfile.ZipFile(Path(folder, wheel_name), "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100000 | (_mode(sources[name]) if name in sources else 0o644)) << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel_name


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    if not _SOURCES.exists():
        return _pack_wheel(_ROOT.parent / "lib", wheel_directory)
    with tempfile.TemporaryDirectory() as work:
        return _pack_wheel(compile_sources(_SOURCES, Path(work)), wheel_directory)


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    if not _SOURCES.exists():
        raise UnsupportedOperation("A prefix has no C sources. Use build-bindings --sdist DIR.")
    notices = _files_in(_SOURCES / "lib" / HOME / "licenses")
    folders = [_SOURCES, Path(__file__).parent, *(marker.parent for marker in _ROOT.glob("*/py.typed"))]
    sources = {
        **notices,
        "pyproject.toml": _ROOT / "pyproject.toml",
        **{f"{folder.name}/{name}": path for folder in sorted(folders) for name, path in _files_in(folder).items()},
    }
    files = {name: path.read_bytes() for name, path in sources.items() if path.parent.name != "__pycache__"}
    files["PKG-INFO"] = _metadata(notices)

    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w", format=tarfile.PAX_FORMAT) as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(f"{STEM}/{name}")
            entry.size, entry.mtime, entry.mode = len(data), _EPOCH, _mode(sources[name]) if name in sources else 0o644
            archive.addfile(entry, io.BytesIO(data))
    sdist_name = f"{STEM}.tar.gz"
    Path(sdist_directory, sdist_name).write_bytes(gzip.compress(packed.getvalue(), compresslevel=6, mtime=_EPOCH))
    return sdist_name
