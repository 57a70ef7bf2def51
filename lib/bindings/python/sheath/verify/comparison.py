"""Lays a run on its reference, and has the library measure the difference."""
from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import DALTON_KG, WallComparison, WallResult, wall
from . import placement
from .average import Drift
from .placement import Domain
from .request import Request
from .runs import Run
from .snapshot import Array, InputError
from .wall_options import SLAB

# With any of these keywords, a run between two walls is no slab.
_NO_SLAB = {"gap_m", "edge", "mach", "branch", "magnetic_field_tesla"}


@dataclass(frozen=True)
class Placed:
    domain: Domain
    side: str
    side_reason: str
    two_walls: bool = False
    half_width: float | None = None  # if it is a slab


@dataclass(frozen=True)
class Comparison:
    """Arrays run outward from the wall. Potentials are in volts, from the reference's zero."""

    run: Run
    placed: Placed
    reference: WallResult
    gap_m: float | None
    errors: WallComparison
    x_m: Array
    distance_m: Array
    potential_v: Array
    reference_v: Array
    noise_v: Array | None
    drift: Drift | None
    cell_m: float

    @property
    def unit_v(self) -> float:
        return float(self.reference.potential_unit_v)

    @property
    def error(self) -> Array:
        """The run less the reference, in Te/e."""
        return (self.potential_v - self.reference_v) / self.unit_v

    @property
    def noise(self) -> float | None:
        """The root mean square of the mean's standard error, in Te/e."""
        if self.noise_v is None:
            return None
        return float(np.sqrt(np.mean(self.noise_v**2))) / self.unit_v


class _Comparer:
    def __init__(self, request: Request, run: Run) -> None:
        self.request, self.run = request, run
        self._solved: dict[tuple[float | None, float | None], WallResult] = {}
        first = run.first
        self.metres = self._debye_length() if first.layout.x_unit.normalised else 1.0
        curved = request.wall["geometry"] != "cartesian"
        self.domain = placement.find_domain(
            first.source, first.x * self.metres,
            first.bounds and (first.bounds[0] * self.metres, first.bounds[1] * self.metres),
            request.wall.get("radius_m") if curved else None)
        self.phi = run.average.mean()

    def _debye_length(self) -> float:
        if self.request.box_from_file:
            raise InputError(f"{self.run.first.source}: x is in Debye lengths, so the file cannot "
                             "give the box's length; give --gap in metres")
        keywords = self.request.wall
        if SLAB & keywords.keys() and "half_width_m" not in keywords:
            if "density_per_m3" not in keywords:
                raise InputError(f"{self.run.first.source}: x is in Debye lengths, so give "
                                 "--half-width in metres, or --density")
            plasma = ("density_per_m3", "electron_temperature_ev")
            return float(wall(ion_mass_kg=DALTON_KG, **{name: keywords[name] for name in plasma})
                         .debye_length_m)
        return float(self._solve(keywords.get("gap_m"), keywords.get("half_width_m"))
                     .debye_length_m)

    def _solve(self, gap: float | None, half_width: float | None = None) -> WallResult:
        if (gap, half_width) not in self._solved:
            self._solved[gap, half_width] = wall(
                **dict(self.request.wall, gap_m=gap, half_width_m=half_width))
        return self._solved[gap, half_width]

    def _is_slab(self) -> bool:
        request = self.request
        return bool(SLAB & request.wall.keys()) or (
            not request.wall_at and request.wall_position_m is None
            and not _NO_SLAB & request.wall.keys() and request.wall["geometry"] == "cartesian"
            and placement.has_two_walls(self.domain.x, self.phi))

    def _place_slab(self) -> Placed:
        """A slab's potential is highest at its midplane."""
        request, domain = self.request, self.domain
        side, reason = request.wall_at, "--wall-at"
        two_walls = placement.peaks_in_the_middle(domain.x, self.phi)
        if request.wall_position_m is not None:
            domain, side = placement.with_wall_at(domain, request.wall_position_m, side)
            reason = "--wall-position"
        elif not side:
            side = "left" if two_walls or self.phi[0] < self.phi[-1] else "right"
            reason = "both ends are walls" if two_walls else "the potential is lower there"
        if two_walls and request.wall_position_m is not None:
            length = abs((domain.x[0] + domain.x[-1]) / 2 - request.wall_position_m)
        else:
            length = (domain.right - domain.left) / (1 + two_walls)
        return Placed(domain, side, reason, two_walls, request.wall.get("half_width_m", length))

    def _gap(self, domain: Domain) -> float | None:
        if self.request.box_from_file:
            return float(domain.right - domain.left)
        return self.request.wall.get("gap_m")

    def _place(self) -> Placed:
        request, domain, gap = self.request, self.domain, self._gap(self.domain)
        if self._is_slab():
            return self._place_slab()
        if request.wall_position_m is not None:
            return Placed(*placement.with_wall_at(domain, request.wall_position_m, request.wall_at),
                          "--wall-position")
        two_walls = gap is None and placement.has_two_walls(domain.x, self.phi)
        if request.wall_at:
            return Placed(domain, request.wall_at, "--wall-at", two_walls)
        if gap is None and (side := placement.side_with_a_sheath(domain.x, self.phi)):
            return Placed(domain, side, "the potential levels out at the other end")
        if two_walls:
            raise InputError(f"{domain.source}: both ends look like a wall; give --wall-at left or "
                             "right to compare that half")
        side = placement.side_like_the_reference(
            domain, self.phi, lambda distance: self._solve(gap).profile(
                np.minimum(distance, gap or np.inf)).potential_v)
        if not side:
            raise InputError(f"{domain.source}: neither end looks more like the reference's wall "
                             "than the other; check the reference's options and --x-unit, or give "
                             "--wall-at left or right")
        return Placed(domain, side, "the profile has the reference's shape that way round")

    def _distances(self, placed: Placed, gap: float | None) -> tuple[slice, Array]:
        domain = placed.domain
        length = self.request.length_m or (
            (placed.half_width or (domain.right - domain.left) / 2) if placed.two_walls else np.inf)
        points = placement.points_within(domain, placed.side, length)
        distances = domain.distances(placed.side)[points]
        # A gap that was typed with fewer digits than the file has is still the same gap.
        if gap and distances[-1] > gap + self.run.cell * self.metres / 2:
            raise InputError(f"{domain.source}: the run reaches {distances[-1]:.7g} m from the "
                             f"wall, past --{'half-width' if placed.half_width else 'gap'} "
                             f"{gap:.7g}; check that and --x-unit, or give --length to compare a "
                             "part")
        return points, np.minimum(distances, gap or np.inf)

    def compare(self) -> Comparison:
        request, placed = self.request, self._place()
        gap = self._gap(placed.domain)
        points, distance = self._distances(placed, gap or placed.half_width)
        reference = self._solve(gap, placed.half_width)
        volts = reference.potential_unit_v if self.run.first.layout.phi_unit.normalised else 1.0
        potential = self.phi[points] * volts
        errors = reference.compare(distance, potential, wall_position_m=0, zero=request.zero,
                                   offset_v=request.offset_v)
        zero = {"far": -1, "wall": 0}.get(request.zero)
        noise, drift = self.run.average.noise(points, zero), self.run.average.drift(points, zero)
        return Comparison(
            self.run, placed, reference, gap, errors, placed.domain.x[points], distance,
            potential - errors.offset_v, reference.profile(distance).potential_v,
            None if noise is None else noise * volts,
            drift and Drift(drift.size * volts, drift.significant), self.run.cell * self.metres)


def compare(request: Request, run: Run) -> Comparison:
    return _Comparer(request, run).compare()
