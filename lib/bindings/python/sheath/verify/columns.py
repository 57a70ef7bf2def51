"""Picks the columns of position and potential, or says why it cannot."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence

import numpy as np

from .header import with_unit_from_prose
from .names import POSITION, POTENTIAL, Label, Quantity
from .snapshot import Array, Choices, InputError, Layout
from .text import Line

# A coordinate that varies by less than this share of another's range is constant along the line.
_CONSTANT_SHARE = 1e-6
# Steps that differ by less than this share are even, allowing for rounded positions.
_EVEN_SHARE = 0.05
_MAX_LISTED = 24


@dataclass(frozen=True)
class Selection:
    x: int
    phi: int
    layout: Layout


@dataclass(frozen=True)
class Columns:
    """A table's labels, and the values of its first rows, one array for each column."""

    path: str
    labels: Sequence[Label]
    values: Array

    def describe(self, column: int) -> str:
        text = self.labels[column].text
        return f"column {column + 1}" + (f" ({text})" if text else "")

    def refusal(self, problem: str, quantity: Quantity, columns: Sequence[int]) -> InputError:
        listed = ", ".join(map(self.describe, columns[:_MAX_LISTED]))
        return InputError(f"{self.path}: {problem}; give --{quantity.option}-column with the name "
                          f"or the number of one of: {listed}")

    def everything(self) -> range:
        return range(len(self.labels))

    def given(self, quantity: Quantity, name: str) -> int:
        if name.isdecimal() and 1 <= int(name) <= len(self.labels):
            return int(name) - 1
        found = ([i for i, label in enumerate(self.labels) if label.text == name]
                 or [i for i, label in enumerate(self.labels) if label.answers_to(name)])
        if len(found) != 1:
            problem = f"{'several columns are' if found else 'no column is'} called '{name}'"
            raise self.refusal(problem, quantity, found or self.everything())
        return found[0]

    def finite(self, column: int) -> Array:
        return self.values[column][np.isfinite(self.values[column])]

    def varying(self, columns: list[int]) -> list[int]:
        """Of several coordinates, those that change along the line."""
        spans = {i: float(np.ptp(self.finite(i))) if self.finite(i).size else 0.0
                 for i in columns}
        moving = [i for i in columns if spans[i] > _CONSTANT_SHARE * max(spans.values())]
        arcs = [i for i in moving if self.labels[i].name.lower().startswith("arc")]
        axes = [i for i in moving if i not in arcs]
        return (axes if len(axes) == 1 else arcs or axes) or columns

    def recognised(self, quantity: Quantity, taken: int | None) -> int | None:
        ranks = {i: self.labels[i].rank(quantity) for i in self.everything() if i != taken}
        highest = max(ranks.values(), default=0)
        found = [i for i, rank in ranks.items() if rank and rank == highest]
        if len(found) > 1 and quantity is POSITION:
            found = self.varying(found)
        if len(found) > 1:
            raise self.refusal(f"several columns could be the {quantity.word}", quantity, found)
        return found[0] if found else None

    def likeness_to_a_grid(self, column: int) -> int:
        """2 for even steps, 1 for steps in one direction, else 0."""
        values = self.finite(column)
        steps = np.diff(values)[values[1:] != values[:1]]
        if not steps.size or steps.min() < 0 < steps.max():
            return 0
        return 1 + int(np.ptp(steps) < _EVEN_SHARE * np.abs(steps).max())


def _one_of_two(table: Columns, x: int | None, phi: int | None) -> tuple[int, int]:
    """With just two columns, they need no names."""
    missing = POSITION if x is None else POTENTIAL
    unnamed = [i for i in table.everything() if i not in (x, phi)]
    filled = [i for i in table.everything() if not np.isnan(table.values[i]).all()]
    unnamed = [i for i in unnamed if i in filled]
    if (len(filled) != 2 or len(unnamed) != [x, phi].count(None)
            or any(table.labels[i].is_something_else() for i in unnamed)):
        raise table.refusal(f"no column is named as the {missing.word}", missing,
                            table.everything())
    if x is None:
        x = max(unnamed, key=table.likeness_to_a_grid)
    return x, next(i for i in filled if i != x) if phi is None else phi


def select(table: Columns, file_format: str, remarks: Sequence[Line],
           choices: Choices) -> Selection:
    x = table.given(POSITION, choices.x_column) if choices.x_column else None
    phi = table.given(POTENTIAL, choices.phi_column) if choices.phi_column else None
    if x is not None and x == phi:
        raise InputError(f"{table.path}: --x-column and --phi-column are both {table.describe(x)}")
    if phi is None:
        phi = table.recognised(POTENTIAL, x)
    if x is None and [label.name.lower() for label in table.labels] != ["x", "y"]:
        x = table.recognised(POSITION, phi)
    cautions: tuple[str, ...] = ()
    if x is None or phi is None:
        x, phi = _one_of_two(table, x, phi)
        cautions = (f"no names say so, but {table.describe(x)} is taken as the position and "
                    f"{table.describe(phi)} as the potential; --x-column and --phi-column "
                    "settle it",)
    x_label = with_unit_from_prose(table.labels[x], ("x", "position", "distance", "length"),
                                   remarks)
    phi_label = with_unit_from_prose(table.labels[phi], ("phi", "potential"), remarks)
    return Selection(x, phi, Layout(
        file_format, table.describe(x), table.describe(phi),
        x_label.read_unit(POSITION, choices.x_unit, f"{table.path}, {table.describe(x)}"),
        phi_label.read_unit(POTENTIAL, choices.phi_unit, f"{table.path}, {table.describe(phi)}"),
        cautions))
