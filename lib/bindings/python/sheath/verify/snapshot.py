"""What every reader takes and gives: the user's choices, and one potential along a line."""
from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

MIN_POINTS = 3
MAX_POINTS = 1_000_000
# Codes with elements write each shared node twice. More than that is a second dimension.
MAX_POINTS_AT_ONE_X = 2


class InputError(ValueError):
    """A file or an option that cannot be used. The message says where, and what to do."""


@dataclass(frozen=True)
class Choices:
    """The options that settle how a file is read. None leaves the choice to the file."""

    x_column: str | None = None
    phi_column: str | None = None
    x_unit: str | None = None
    phi_unit: str | None = None
    decimal: str | None = None
    cell_size: float | None = None
    dataset: str | None = None
    snapshots: str | None = None  # whether they are a matrix's "rows" or its "columns"

    def positions(self, count: int) -> Array:
        return np.arange(count) * (self.cell_size or 0.0)


@dataclass(frozen=True)
class Unit:
    """`size` is in m or V. If `normalised`, it is in Debye lengths or Te/e instead."""

    name: str
    size: float
    normalised: bool = False
    assumed: bool = False


@dataclass(frozen=True)
class Layout:
    """How a file was read, in words for the report."""

    format: str
    x_column: str
    phi_column: str
    x_unit: Unit
    phi_unit: Unit
    cautions: tuple[str, ...] = ()


@dataclass(frozen=True)
class Snapshot:
    """A potential at ascending x, both scaled by their unit's size."""

    source: str
    layout: Layout
    x: Array
    phi: Array
    lines: NDArray[np.int64] | None = None
    bounds: tuple[float, float] | None = None  # the domain's ends, where the file states them

    def place(self, point: int) -> str:
        if self.lines is None:
            return f"{self.source}, point {point}"
        return f"{self.source}, line {self.lines[point]}"


def checked(raw: Snapshot) -> Snapshot:
    """Checks the values as they stand in the file, then scales them and makes x ascend."""
    count = len(raw.x)
    if count < MIN_POINTS:
        place = raw.place(0) if count else raw.source
        raise InputError(f"{place}: a profile needs at least {MIN_POINTS} points, and this one "
                         f"has {count}")
    with np.errstate(over="ignore"):
        x, phi = raw.x * raw.layout.x_unit.size, raw.phi * raw.layout.phi_unit.size
    for name, values in (("position", x), ("potential", phi)):
        for point in np.flatnonzero(~np.isfinite(values))[:1]:
            raise InputError(f"{raw.place(point)}: the {name} is {values[point]}")
    direction = 1 if np.sign(np.diff(x)).sum() >= 0 else -1
    _check_order(raw, direction)
    return Snapshot(raw.source, raw.layout, x[::direction], phi[::direction],
                    None if raw.lines is None else raw.lines[::direction], raw.bounds)


def _check_order(raw: Snapshot, direction: int) -> None:
    x, advice = raw.x, f"if {raw.layout.x_column} is not the position, give --x-column"
    for point in np.flatnonzero(direction * np.diff(x) < 0)[:1]:
        raise InputError(f"{raw.place(point + 1)}: the position turns back, from {x[point]:g} to "
                         f"{x[point + 1]:g}; sort the rows, or {advice}")
    for point in np.flatnonzero(x[MAX_POINTS_AT_ONE_X:] == x[:-MAX_POINTS_AT_ONE_X])[:1]:
        raise InputError(f"{raw.place(point)}: the position stays at {x[point]:g}, so this is no "
                         f"profile along one line; {advice}")


def check_count(count: int, place: str) -> None:
    if count > MAX_POINTS:
        raise InputError(f"{place}: a profile may have at most {MAX_POINTS} points; thin it out")
