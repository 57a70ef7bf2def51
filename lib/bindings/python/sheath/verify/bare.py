"""Reads a text table that has no positions: one column, or a matrix of snapshots."""
from __future__ import annotations

from typing import Iterable, Iterator, Sequence

import numpy as np

from . import cells, header
from .arrays import MAX_VALUES, snapshots_of
from .columns import Columns
from .names import POSITION, POTENTIAL, Label
from .snapshot import Array, Choices, InputError, Snapshot
from .text import Line

_SAMPLE_ROWS = 40
# Steps that differ by less than this share are even.
_EVEN_SHARE = 1e-3


def _separator(head: Sequence[Line], choices: Choices) -> str:
    layout = cells.find_layout([line.text for line in head if not line.comment][-_SAMPLE_ROWS:])
    commas_are_decimal = layout and layout[0] == "," and choices.decimal == "comma"
    return layout[0] if layout and not commas_are_decimal else cells.BLANKS


def _rows(path: str, lines: Iterable[Line],
          separator: str) -> tuple[list[Line], list[list[str]], list[int]]:
    """The lines above the table, its rows and their line numbers."""
    above: list[Line] = []
    rows: list[list[str]] = []
    numbers = []
    for line in lines:
        row = cells.split(line.text, separator)
        del row[cells.filled_width(row):]
        if line.comment or not rows and cells.count_values(row) < len(row):
            if rows and Label.of(line.text).is_something_else():
                raise InputError(f"{path}, line {line.number}: a block of another quantity starts "
                                 "here; give the potential a file of its own")
            above += [] if rows else [line]
            continue
        if rows and len(row) != len(rows[0]):
            raise InputError(f"{path}, line {line.number}: this row has {len(row)} cells, but "
                             f"others have {len(rows[0])}; mend the line, or start it with #")
        if len(rows) * len(row) > MAX_VALUES:
            raise InputError(f"{path}: a table may have at most {MAX_VALUES} values; thin it out")
        rows.append(row)
        numbers.append(line.number)
    if not rows:
        raise InputError(f"{path}: found no rows of numbers")
    return above, rows, numbers


def _counts(column: Array) -> bool:
    """Whether it is an index, a position or a constant, and so is no profile."""
    steps = np.diff(column)
    return bool(np.all(np.abs(steps - steps[:1]) <= _EVEN_SHARE * np.abs(steps[:1])))


def _potential_columns(table: Columns, choices: Choices) -> list[int]:
    if choices.phi_column:
        return [table.given(POTENTIAL, choices.phi_column)]
    if (named := table.recognised(POTENTIAL, None)) is not None:
        return [named]
    if any(label.is_something_else() or label.rank(POSITION) for label in table.labels):
        raise table.refusal("no column is named as the potential", POTENTIAL, table.everything())
    profiles = [i for i in table.everything() if not _counts(table.values[i])]
    if choices.snapshots or len(profiles) == 1:
        return list(table.everything()) if choices.snapshots else profiles
    if len(table.values[0]) > len(table.labels) != len(profiles):
        raise table.refusal("some columns are no profiles", POTENTIAL, profiles)
    return list(table.everything())


def read_bare(path: str, head: Sequence[Line], lines: Iterable[Line],
              choices: Choices) -> Iterator[Snapshot]:
    separator = _separator(head, choices)
    above, rows, numbers = _rows(path, lines, separator)
    width = len(rows[0])
    labels = header.find_labels(above, separator, rows[0], choices) or [Label()] * width
    if width == 1 and above and not labels[0].text:
        labels = [Label.of(above[-1].text) if Label.of(above[-1].text).is_named() else Label()]
    chosen = _potential_columns(Columns(path, labels, cells.rough_columns(rows, width)), choices)
    values = cells.read_numbers(path, [row[i] for row in rows for i in chosen],
                                [number for number in numbers for _ in chosen], choices.decimal)
    label = header.with_unit_from_prose(labels[chosen[0]] if len(chosen) == 1 else Label(),
                                        ("phi", "potential"), above)
    values = values.reshape(len(rows), -1) if len(rows) > 1 < len(chosen) else values
    return snapshots_of(path, "table without positions", values, label, choices)
