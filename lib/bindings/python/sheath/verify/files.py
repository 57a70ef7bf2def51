"""Opens files of any format, and gives their snapshots one at a time."""
from __future__ import annotations

import os
import re
from itertools import chain, islice
from typing import Iterator, Sequence

from . import openpmd, text
from .snapshot import Choices, InputError, Snapshot
from .table import HEAD_LINES, read_table
from .tecplot import is_tecplot, read_tecplot

_NUMBER = re.compile(r"\d+(?:\.\d+)?(?:[eE][-+]\d+)?")


def in_time_order(paths: Sequence[str]) -> list[str]:
    """Names that differ only in numbers go by those, since a shell puts 10 before 2."""
    if len({_NUMBER.sub("", path) for path in paths}) > 1:
        return list(paths)
    return sorted(paths, key=lambda path: [float(it) for it in _NUMBER.findall(path)])


def _read(path: str, choices: Choices) -> Iterator[Snapshot]:
    with open(path, "rb") as stream:
        if stream.peek().startswith(openpmd.SIGNATURE):
            yield from openpmd.read_openpmd(path, choices)
            return
        if os.fstat(stream.fileno()).st_size > text.MAX_TEXT_BYTES:
            raise text.too_large(path)
        lines = text.read_lines(path, stream)
        head = list(islice(lines, HEAD_LINES))
        if not head:
            raise InputError(f"{path}: the file is empty")
        if is_tecplot(head):
            yield from read_tecplot(path, head, chain(head, lines), choices)
        else:
            yield from read_table(path, head, lines, choices)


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
