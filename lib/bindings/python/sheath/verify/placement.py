"""Finds the wall on a run's axis, and the points to compare."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .snapshot import MIN_POINTS, Array, InputError

SIDES = ("left", "right")
# A position is at a landmark of the grid if it is within this share of a cell.
_NEAR_SHARE = 0.02
# In an open plasma, the wall's third of the profile varies this many times more than the other.
_SHEATH_CONTRAST = 4
# Two walls have potentials that agree within this share of their drop from the middle.
_TWO_WALLS_SHARE = 0.25
# The correlation with the reference must be this high, and this much higher than the other way.
_LEAST_CORRELATION = 0.3
# Or, if the profile is nearly symmetric, the other way must fall this many times further short of
# a correlation of 1. A shortfall counts as at least the second number.
_MISFIT_CONTRAST = 10
_LEAST_MISFIT = 1e-4


@dataclass(frozen=True)
class Domain:
    """A run's points and the ends of its grid, in metres."""

    source: str
    x: Array
    left: float
    right: float
    ends: str  # how those were found

    def wall(self, side: str) -> float:
        return self.left if side == "left" else self.right

    def distances(self, side: str) -> Array:
        return np.abs(self.x - self.wall(side))


def find_domain(source: str, x: Array, bounds: tuple[float, float] | None,
                radius: float | None) -> Domain:
    if bounds:
        return Domain(source, x, *bounds, "the edge of the mesh, which holds no point there")
    first, last = np.diff(np.unique(x))[[0, -1]]
    for origin in (radius, 0.0):
        if origin is None:
            continue
        if abs(x[0] - first / 2 - origin) < _NEAR_SHARE * first:
            return Domain(source, x, origin, x[-1] + last / 2,
                          "half a cell from the nearest point, since x holds the cells' centres")
    if radius and x[0] > radius + _NEAR_SHARE * first:
        return Domain(source, x, radius, x[-1], "--radius, since x starts beyond it")
    return Domain(source, x, x[0], x[-1], "the end of the grid")


def may_lack_its_ends(domain: Domain) -> bool:
    """Whether x starts one cell from zero, as when a code writes only its inner nodes."""
    cell = domain.x[1] - domain.x[0]
    return bool(domain.left == domain.x[0] and abs(domain.left - cell) < _NEAR_SHARE * cell)


def with_wall_at(domain: Domain, position: float, side: str | None) -> tuple[Domain, str]:
    """The side of a wall at a given position, and the domain that ends there."""
    x = domain.x
    slack = _NEAR_SHARE * np.ptp(x) / len(x)
    outside = "left" if position <= x[0] + slack else "right" if position >= x[-1] - slack else None
    if side and outside not in (None, side) or not (side or outside):
        raise InputError(f"{domain.source}: x runs from {x[0]:g} to {x[-1]:g} m, so a wall at "
                         f"{position:g} m needs --wall-at {outside or 'left or right'}")
    side = side or outside or ""
    left, right = (position, domain.right) if side == "left" else (domain.left, position)
    return Domain(domain.source, x, left, right, "--wall-position"), side


def has_two_walls(x: Array, phi: Array) -> bool:
    """Whether the potential falls, or rises, alike from a plateau to both ends."""
    third = np.ptp(x) / 3
    middle = np.interp(np.linspace(x[0] + third, x[-1] - third, len(x)), x, phi)
    drops = np.median(middle) - phi[[0, -1]]
    least = np.abs(drops).min()
    return bool(np.ptp(drops) < _TWO_WALLS_SHARE * least and 2 * np.ptp(middle) < least)


def peaks_in_the_middle(x: Array, phi: Array) -> bool:
    """Whether both ends lie well below the middle."""
    drops = np.interp((x[0] + x[-1]) / 2, x, phi) - phi[[0, -1]]
    return bool(drops.min() > _TWO_WALLS_SHARE * drops.max() > 0)


def side_with_a_sheath(x: Array, phi: Array) -> str | None:
    """For a plasma that levels out away from the wall."""
    third = np.ptp(x) / 3
    left = np.ptp(phi[:max(2, np.searchsorted(x, x[0] + third))])
    right = np.ptp(phi[min(-2, np.searchsorted(x, x[-1] - third) - len(x)):])
    if max(left, right) <= _SHEATH_CONTRAST * min(left, right):
        return None
    return "left" if left > right else "right"


def side_like_the_reference(domain: Domain, phi: Array,
                            reference: Callable[[Array], Array]) -> str | None:
    """Goes by shape alone, so that a reference of the wrong size still finds the wall."""
    with np.errstate(all="ignore"):
        left, right = (np.corrcoef(phi, reference(domain.distances(side)))[0, 1] for side in SIDES)
    better, worse = max(left, right), min(left, right)
    clearly_better = (better - worse > _LEAST_CORRELATION
                      or 1 - worse > _MISFIT_CONTRAST * max(1 - better, _LEAST_MISFIT))
    if not (better > _LEAST_CORRELATION and clearly_better):
        return None
    return "left" if left > right else "right"


def points_within(domain: Domain, side: str, length: float) -> slice:
    """The points from the wall out to `length`, in that order."""
    outward = (domain.x - domain.wall(side)) * (1 if side == "left" else -1)
    slack = _NEAR_SHARE * np.ptp(domain.x) / len(domain.x)
    kept = np.flatnonzero((outward >= -slack) & (outward <= length + slack))
    if len(kept) < MIN_POINTS:
        raise InputError(f"{domain.source}: fewer than {MIN_POINTS} points lie within {length:g} m "
                         "of the wall; check --length, --wall-position and --x-unit")
    first, last = int(kept[0]), int(kept[-1])
    if side == "left":
        return slice(first, last + 1)
    return slice(last, first - 1 if first else None, -1)
