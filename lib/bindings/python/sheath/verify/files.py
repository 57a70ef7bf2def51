"""Opens files of any format, and gives their snapshots one at a time."""
from __future__ import annotations

import gzip
import io
import os
import re
import zlib
from itertools import chain, islice
from typing import Any, Iterator, Sequence

from . import arrays, hdf5, text
from .bare import read_bare
from .snapshot import Choices, InputError, Snapshot
from .table import HEAD_LINES, read_table
from .tecplot import is_tecplot, read_tecplot

_GZIP = b"\x1f\x8b"
_NUMBER = re.compile(r"\d+(?:\.\d+)?(?:[eE][-+]\d+)?")


def in_time_order(paths: Sequence[str]) -> list[str]:
    """Names that differ only in numbers go by those, since a shell puts 10 before 2."""
    if len({_NUMBER.sub("", path) for path in paths}) > 1:
        return list(paths)
    return sorted(paths, key=lambda path: [float(it) for it in _NUMBER.findall(path)])


def _in_memory(path: str, stream: Any) -> io.BufferedReader:
    """No more is unpacked than a text file may hold."""
    try:
        content: Any = io.BytesIO(stream.read(text.MAX_TEXT_BYTES + 1))
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise InputError(f"{path}: this is no sound gzip file: {error}") from error
    if content.getbuffer().nbytes > text.MAX_TEXT_BYTES:
        raise text.too_large(path)
    return io.BufferedReader(content)


def _read_text(path: str, stream: io.BufferedReader, choices: Choices) -> Iterator[Snapshot]:
    if choices.dataset:
        raise InputError(f"{path}: a text file has no datasets; give --phi-column for --dataset")
    if stream.seek(0, os.SEEK_END) > text.MAX_TEXT_BYTES:
        raise text.too_large(path)
    stream.seek(0)
    lines = text.read_lines(path, stream)
    head = list(islice(lines, HEAD_LINES))
    if not head:
        raise InputError(f"{path}: the file is empty")
    if is_tecplot(head):
        return read_tecplot(path, head, chain(head, lines), choices)
    if choices.cell_size is not None:
        return read_bare(path, head, chain(head, lines), choices)
    return read_table(path, head, lines, choices)


def _refuse_folder(path: str) -> InputError:
    if re.search(r"\.bp\d?$", path.rstrip("/")) or os.path.exists(os.path.join(path, "md.idx")):
        return InputError(f"{path}: this folder is ADIOS, which is not read; to make WarpX write "
                          "HDF5, set NAME.openpmd_backend = h5 for its diagnostic NAME")
    return InputError(f"{path}: Is a directory; give the files in it")


def _read(path: str, choices: Choices) -> Iterator[Snapshot]:
    if os.path.isdir(path):
        raise _refuse_folder(path)
    with open(path, "rb") as opened:
        stream = opened if opened.seekable() else _in_memory(path, opened)
        if stream.peek().startswith(_GZIP):
            stream = _in_memory(path, gzip.GzipFile(fileobj=stream))
        start = stream.peek()
        if start.startswith((arrays.NPY, arrays.NPZ)):
            yield from arrays.read_numpy(path, stream, start.startswith(arrays.NPZ), choices)
        elif hdf5.is_hdf5(stream):
            yield from hdf5.read_hdf5(path, stream, choices)
        else:
            yield from _read_text(path, stream, choices)


def read_snapshots(path: str, choices: Choices = Choices()) -> Iterator[Snapshot]:
    """At least one snapshot, or an InputError."""
    count = 0
    try:
        for count, snapshot in enumerate(_read(path, choices), 1):
            yield snapshot
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error
    if not count:
        raise InputError(f"{path}: the file holds no zone or mesh with values")
