"""Reads a text table. A new snapshot starts wherever the position returns to its first value."""
from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Iterator, Sequence

import numpy as np

from . import cells, header
from .columns import Columns, Selection, select
from .names import POSITION, POTENTIAL, Label
from .snapshot import MIN_POINTS, Choices, InputError, Snapshot, check_count, checked
from .text import Line

# The table must start within this many lines, which also show its separator and columns.
HEAD_LINES = 2000
# Enough rows to tell the separator and the columns by.
_SAMPLE_ROWS = 40
_TITLE = re.compile(r"\s*(?:t|time|step|timestep|iter|iteration|cycle|run|case|snapshot|frame|n"
                    r"|nx|points)\s|[^=:]*[^\W\d][\s\])]*[=:]", re.I)
# ParaView writes 0 here for a point that lies outside the mesh, and no true values.
_MASK = "vtkValidPointMask"


@dataclass
class _Rows:
    """The cells of one snapshot: a position and a potential in turn, each with its line."""

    selection: Selection
    cells: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def restarts_at(self, x: str) -> bool:
        return bool(self.cells) and x == self.cells[0] != self.cells[-2]

    def snapshot(self, path: str, choices: Choices) -> Snapshot:
        x, phi = cells.read_pairs(path, self.cells, self.lines, choices.decimal)
        return checked(Snapshot(path, self.selection.layout, x, phi, np.array(self.lines[::2])))


class _Table:
    def __init__(self, path: str, head: Sequence[Line], choices: Choices) -> None:
        self.path, self.choices = path, choices
        sample = [line for line in head if not line.comment][-_SAMPLE_ROWS:]
        layout = cells.find_layout([line.text for line in sample])
        if not layout:
            raise InputError(f"{path}: found no rows with two or more numbers; a table needs a "
                             "column of positions and one of potentials, or else --cell-size")
        self.separator, self.width = layout
        # A sound row, against which headers and other rows are measured.
        self.model = max((row for row in map(self._split, sample) if len(row) == self.width),
                         key=cells.count_values)
        self.start = self._find_start(head)
        if not any(header.names_both(line, self.separator) for line in head[:self.start]):
            self.start += self._is_pandas_header(head[self.start:])
        self.above = head[:self.start]
        rows = (self._split(line) for line in head[self.start:] if not line.comment)
        self.values = cells.rough_columns(list(islice(rows, _SAMPLE_ROWS)), self.width)
        labels = self._labels(self.above)
        if not labels and not (choices.x_column and choices.phi_column):
            header.check_name_count(path, self.above, self.separator, self.model)
            if len(head) - self.start < MIN_POINTS < self.width:
                raise InputError(f"{path}: found too few rows, of {self.width} cells; a table "
                                 "needs a row for each point, so transpose it, or give --cell-size")
        self._adopt(labels or [Label()] * self.width, self.above)

    def _split(self, line: Line) -> list[str]:
        return cells.split(line.text, self.separator)

    def _is_row(self, line: Line, row: Sequence[str]) -> bool:
        """A damaged row counts too, so that it is reported and not passed over as a title."""
        if line.comment or not row:
            return False
        if cells.is_value(row[0]) and cells.is_value(row[-1]):
            return True
        values, expected = cells.count_values(row), cells.count_values(self.model)
        if values >= expected:
            return len(row) == self.width or not _TITLE.match(line.text)
        one_damaged = len(row) == self.width and values == expected - 1
        return (one_damaged or 2 * values > sum(map(bool, row))) and not _TITLE.match(line.text)

    def _is_size(self, row: Sequence[str]) -> bool:
        """Some codes write the count of rows above them, perhaps with the count of columns."""
        count, *others = (cell for cell in row if cell)
        return (count.isdecimal() and float(count) >= MIN_POINTS and 1 + len(others) < self.width
                and others in ([], [str(self.width)]))

    def _find_start(self, head: Sequence[Line]) -> int:
        """The first row, past any few lines of numbers that stand above the header."""
        found: list[int] = []
        named = False
        for i, line in enumerate(head):
            row = self._split(line)
            if self._is_row(line, row):
                found += [i] if found or not self._is_size(row) else []
            elif not named and header.names_both(line, self.separator):
                found, named = [], True
            if len(found) >= MIN_POINTS:
                break
        if not found:
            raise InputError(f"{self.path}: found no table in the first {HEAD_LINES} lines")
        return found[0]

    def _is_pandas_header(self, lines: Sequence[Line]) -> bool:
        """pandas numbers the columns that have no names. As a point, it would not continue them."""
        rows = [self._split(line) for line in lines[:3]]
        numbers = [cell for cell in rows[0] if cell]
        if len(rows) < 3 or numbers != [str(i) for i in range(len(numbers))]:
            return False
        first, second, third = ([cells.number(cell) for cell in row[:1]] for row in rows)
        return not (first < second < third or first > second > third)

    def _holds_another(self, between: Sequence[Line]) -> bool | None:
        """Whether the title of a block names another quantity; None if it names nothing."""
        for line in between[::-1]:
            labels = [Label.of(word) for word in re.split(r"[,;\s]+(?![\[(])", line.text.strip())]
            named = [it for it in labels if not it.rank(POSITION)]
            if line.comment and len(labels) <= self.width and all(map(Label.is_named, named)):
                if any(it.rank(POTENTIAL) or it.answers_to(self.choices.phi_column)
                       for it in named):
                    return False
                if named and not _TITLE.match(line.text):
                    return True
        return None

    def _labels(self, lines: Sequence[Line]) -> list[Label] | None:
        return header.find_labels(lines, self.separator, self.model, self.choices)

    def _adopt(self, labels: Sequence[Label], remarks: Sequence[Line]) -> None:
        self.selection = select(Columns(self.path, labels, self.values),
                                f"table with {cells.SEPARATORS[self.separator]}", remarks,
                                self.choices)
        self.mask = next((i for i, label in enumerate(labels) if label.answers_to(_MASK)), None)

    def _follow_header(self, between: Sequence[Line]) -> None:
        """Files that were joined may each have their own order of columns, or their own units."""
        labels = self._labels(between)
        if labels and all(header.recognised(labels, self.choices)):
            self._adopt(labels, [*self.above, *between])

    def _check(self, line: Line, row: list[str]) -> None:
        place = f"{self.path}, line {line.number}"
        if len(row) != self.width and cells.filled_width(row) != cells.filled_width(self.model):
            raise InputError(f"{place}: this row has {len(row)} cells, but others have "
                             f"{self.width}; mend the line, or start it with # to leave it out")
        row += [""] * (self.width - len(row))
        if self.mask is not None and cells.number(row[self.mask]) == 0:
            raise InputError(f"{place}: {_MASK} says that this point lies outside the mesh")

    def _check_interruption(self, between: Sequence[Line]) -> None:
        for line in between:
            if not line.comment and line.text not in (it.text for it in self.above):
                raise InputError(f"{self.path}, line {line.number}: '{line.text.strip()[:40]}' "
                                 "is no row of numbers; mend the line, or start it with #")

    def snapshots(self, lines: Iterator[Line]) -> Iterator[Snapshot]:
        rows = _Rows(self.selection)
        between: list[Line] = []
        # Without names for the columns, a title such as VisIt's may name the first block.
        unnamed = not self.choices.phi_column and self.selection.layout.cautions
        skipping = bool(unnamed and self._holds_another(self.above[-1:]))
        for line in lines:
            row = self._split(line)
            if not self._is_row(line, row):
                between.append(line)
                del between[:-HEAD_LINES]
                continue
            if between and (another := self._holds_another(between)) is not None:
                skipping = another
            if skipping:
                between = []
                continue
            self._check(line, row)
            if between:
                self._follow_header(between)
            x, phi = row[self.selection.x], row[self.selection.phi]
            if not rows.cells or rows.restarts_at(x) or self.selection != rows.selection:
                yield from [rows.snapshot(self.path, self.choices)] if rows.cells else []
                rows = _Rows(self.selection)
            elif between:
                self._check_interruption(between)
            between = []
            rows.cells += x, phi
            rows.lines += line.number, line.number
            check_count(len(rows.cells) // 2, self.path)
        if not rows.cells:
            raise InputError(f"{self.path}: no block is named as the potential; to use them all "
                             "the same, give --phi-column")
        yield rows.snapshot(self.path, self.choices)


def read_table(path: str, head: Sequence[Line], rest: Iterator[Line],
               choices: Choices) -> Iterator[Snapshot]:
    table = _Table(path, head, choices)
    return table.snapshots(chain(head[table.start:], rest))
