"""Finds libsheath, and declares its functions."""
import ctypes
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from ._tables import FUNCTIONS, VERSION

MAJOR, MINOR, _ = VERSION.split(".")
FILE_NAME = f"libsheath.{MAJOR}.dylib" if sys.platform == "darwin" else f"libsheath.so.{MAJOR}"

ADVICE = f"""\
Build and install libsheath {MAJOR}.{MINOR} or a later {MAJOR}.x from its source:
    meson setup build && meson install -C build && ldconfig
If it is installed under a prefix of your own, set SHEATH_LIBRARY to the path of {FILE_NAME}."""


def pkg_config_folder() -> str:
    try:
        return subprocess.run(["pkg-config", "--variable=libdir", "sheath"], text=True,
                              capture_output=True).stdout.strip().replace("\\ ", " ")
    except OSError:
        return ""


def candidates() -> Iterator[str]:
    if chosen := os.environ.get("SHEATH_LIBRARY"):
        yield chosen
        return
    if (own := Path(__file__).resolve().with_name(FILE_NAME)).is_file():  # as in a wheel
        yield str(own)
    # `meson install` leaves the way from the package to its own library here.
    note = Path(__file__).resolve().with_name("libdir.txt")
    if note.is_file():
        yield os.path.normpath(note.parent / note.read_text().strip() / FILE_NAME)
    for pattern in ("lib", "lib64", "lib/*-linux-*"):
        yield from map(str, Path(sys.prefix).glob(f"{pattern}/{FILE_NAME}"))
    yield FILE_NAME
    if folder := pkg_config_folder():
        yield os.path.join(folder, FILE_NAME)


def declared(path: str) -> ctypes.CDLL:
    """The library at `path`. Raises OSError or AttributeError if it will not do."""
    loaded = ctypes.CDLL(path)
    loaded.sheath_version.restype = ctypes.c_char_p
    version = loaded.sheath_version().decode()
    major, minor, _ = version.split(".")
    if major != MAJOR or int(minor) < int(MINOR):
        raise OSError(f"{path} is release {version}")
    for name, (result, *arguments) in FUNCTIONS.items():
        function = getattr(loaded, name)
        function.restype, function.argtypes = result, arguments
    return loaded


def load() -> ctypes.CDLL:
    refusals = ""
    for path in candidates():
        try:
            return declared(path)
        except (OSError, AttributeError) as refusal:
            refusals += f"    {refusal}\n"
    raise ImportError(f"sheath {VERSION} found no libsheath that it can use:\n{refusals}{ADVICE}")


library = load()
