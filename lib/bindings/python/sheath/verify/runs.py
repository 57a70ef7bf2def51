"""Sorts snapshots into runs, one for each grid, and finds the order of convergence."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterable, Sequence

import numpy as np

from .average import Average
from .snapshot import InputError, Snapshot

MAX_RUNS = 16
# A second grid may be a stray file. This many make a study of convergence without being asked.
RUNS_OF_A_STUDY = 3
# Grids are the same if they differ by less than this share of a cell, as rounding makes them.
SAME_GRID_SHARE = 0.01
# Resolutions closer than this ratio give no order.
MIN_REFINEMENT = 1.1


@dataclass
class Run:
    first: Snapshot
    skipped: int = 0
    average: Average = field(default_factory=Average)

    @property
    def cell(self) -> float:
        """The mean distance between points."""
        return float(np.ptp(self.first.x)) / (len(np.unique(self.first.x)) - 1)


def _first_difference(run: Run, other: Snapshot) -> int | None:
    x = run.first.x
    shared = min(len(x), len(other.x))
    allowed = SAME_GRID_SHARE * np.abs(np.gradient(x))
    for point in np.flatnonzero(np.abs(x[:shared] - other.x[:shared]) > allowed[:shared])[:1]:
        return int(point)
    return None if len(x) == len(other.x) else shared - 1


def _unequal_grids(run: Run, other: Snapshot, advice: str) -> InputError:
    point, first = _first_difference(run, other) or 0, run.first
    counts = f"{len(other.x)} points, against {len(first.x)}"
    return InputError(f"{other.place(point)}: the grid differs from that of {first.place(point)} "
                      f"({counts}; here x = {other.x[point]:.7g}, against {first.x[point]:.7g}). "
                      f"Snapshots of one run need one grid; {advice}")


def _check_refinement(runs: Sequence[Run], new: Run) -> None:
    for run in runs:
        fine, coarse = sorted((run.cell, new.cell))
        if abs(np.ptp(run.first.x) - np.ptp(new.first.x)) > 2 * coarse:
            raise _unequal_grids(run, new.first, "runs at several resolutions need one domain")
        if coarse < MIN_REFINEMENT * fine:
            raise _unequal_grids(run, new.first, "runs at several resolutions need cells that "
                                 f"differ by a factor of {MIN_REFINEMENT} or more")
    if len(runs) == MAX_RUNS:
        raise _unequal_grids(runs[0], new.first, f"at most {MAX_RUNS} resolutions are compared")


def _check_units(first: Snapshot, other: Snapshot) -> None:
    for old, new in ((first.layout.x_unit, other.layout.x_unit),
                     (first.layout.phi_unit, other.layout.phi_unit)):
        if old.normalised != new.normalised or old.assumed != new.assumed and old.size != new.size:
            raise InputError(f"{other.place(0)}: the unit is {new.name}, but {old.name} in "
                             f"{first.source}; give --x-unit and --phi-unit if they are the same")


def gather(snapshots: Iterable[Snapshot], skip: int = 0, study: bool = False) -> list[Run]:
    """The runs from coarse to fine, each without its first `skip` snapshots."""
    runs: list[Run] = []
    for snapshot in snapshots:
        _check_units(runs[0].first if runs else snapshot, snapshot)
        run = next((it for it in runs if _first_difference(it, snapshot) is None), None)
        if run is None:
            run = Run(snapshot)
            _check_refinement(runs, run)
            runs.append(run)
        if run.skipped < skip:
            run.skipped += 1
        else:
            run.average.add(snapshot.phi)
    if 1 < len(runs) < RUNS_OF_A_STUDY and not study:
        raise _unequal_grids(runs[0], runs[1].first,
                             "for runs at two resolutions, give --convergence on")
    if study and len(runs) == 1:
        raise InputError("--convergence on needs runs on two or more grids, and these have one")
    for run in runs:
        if not run.average.count:
            raise InputError(f"--skip {skip} leaves nothing of the {run.skipped} snapshots on the "
                             f"grid of {run.first.source}")
    return sorted(runs, key=lambda run: -run.cell)


def order_of_convergence(cells: Sequence[float], errors: Sequence[float]) -> float:
    """The power of the cell size that fits the errors best; NaN if one of them is zero."""
    if min(errors) <= 0:
        return np.nan
    return float(np.polyfit(np.log(cells), np.log(errors), 1)[0])
