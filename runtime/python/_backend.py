"""A build backend that packs this folder's packages as a wheel. It needs nothing, so pip needs no network."""

import base64
import hashlib
import zipfile
from pathlib import Path

from _metadata import NAME, VERSION


def _record(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    root = Path(__file__).parent
    info = f"{NAME}-{VERSION}.dist-info"
    sources = sorted(path for marker in root.glob("*/py.typed") for path in [marker, *marker.parent.glob("*.py")])
    files = {path.relative_to(root).as_posix(): path.read_bytes() for path in sources}
    files[f"{info}/METADATA"] = f"Metadata-Version: 2.1\nName: {NAME}\nVersion: {VERSION}\nRequires-Python: >=3.9\n".encode()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: {NAME}\nRoot-Is-Purelib: true\nTag: py3-none-any\n".encode()
    files[f"{info}/RECORD"] = "\n".join([*map(_record, files, files.values()), f"{info}/RECORD,,\n"]).encode()

    name = f"{NAME}-{VERSION}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, name), "w", zipfile.ZIP_DEFLATED) as wheel:
        for path, data in files.items():
            wheel.writestr(path, data)
    return name
