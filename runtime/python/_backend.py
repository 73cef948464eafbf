"""A build backend that packs this folder's packages, with the prefix's library and host, as a wheel.

It needs nothing, so pip needs no network, and what it installs needs no prefix.
"""

import base64
import hashlib
import os
import re
import sysconfig
import zipfile
from collections.abc import Iterable
from pathlib import Path

from _metadata import HOME, NAME, SONAME, VERSION

_ROOT = Path(__file__).parent


def _record(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}"


def _platform(files: Iterable[bytes]) -> str:
    """The oldest glibc that has every symbol version which the programs and libraries among the files ask for."""
    machine = sysconfig.get_platform().removeprefix("linux-").replace("-", "_")
    needed = [int(minor) for data in files if data.startswith(b"\x7fELF") for minor in re.findall(rb"\0GLIBC_2\.(\d+)", data)]
    return f"manylinux_2_{max(*needed, 17)}_{machine}" if needed else f"linux_{machine}"


def _sources() -> dict[str, Path]:
    """By their names in the wheel."""
    library = _ROOT.parent / "lib"
    packages = [path for marker in _ROOT.glob("*/py.typed") for path in [marker, *marker.parent.glob("*.py")]]
    native = [library / SONAME, *(path for path in (library / HOME).rglob("*") if path.is_file())]
    return {
        **{path.relative_to(_ROOT).as_posix(): path for path in sorted(packages)},
        **{f"{NAME}/_native/{path.relative_to(library).as_posix()}": path for path in sorted(native)},
    }


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    info, sources = f"{NAME}-{VERSION}.dist-info", _sources()
    files = {name: path.read_bytes() for name, path in sources.items()}
    tag = f"py3-none-{_platform(files.values())}"
    notices = f"{NAME}/_native/{HOME}/licenses/"
    files.update({f"{info}/licenses/{name.removeprefix(notices)}": files[name] for name in sources if name.startswith(notices)})
    files[f"{info}/METADATA"] = f"Metadata-Version: 2.1\nName: {NAME}\nVersion: {VERSION}\nRequires-Python: >=3.9\n".encode()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: {NAME}\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    files[f"{info}/RECORD"] = "\n".join([*map(_record, files, files.values()), f"{info}/RECORD,,\n"]).encode()

    wheel_name = f"{NAME}-{VERSION}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel_name), "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if name in sources and os.access(sources[name], os.X_OK) else 0o100644) << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel_name
