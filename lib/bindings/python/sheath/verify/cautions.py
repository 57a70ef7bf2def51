"""What the user should know before trusting a comparison."""
from __future__ import annotations

import math
from typing import Iterator, Sequence

import numpy as np

from .arguments import Arguments
from .comparison import Comparison
from .placement import may_lack_its_ends

# A grid outside these bounds, in Debye lengths, holds no sheath: its unit is in doubt.
_COARSEST_FIRST_CELL = 10
_SHORTEST_RUN = 0.1
# Emission below this share of the ion current changes no potential that a run could tell.
_NEGLIGIBLE_EMISSION = 1e-3
_THERMIONIC_OPTIONS = {"wall-temperature", "work-function", "richardson", "emitted-current"}
_SLAB_OPTIONS = {"half-width", "source", "source-table", "births", "free-path",
                 "collision-frequency"}
# A ratio is near a power of 1000 if its exponent is within this of a whole number.
_NEAR_POWER = 0.2
# An error under this many times the noise says little about the grid.
_NOISE_MARGIN = 2


def _of_the_reference(args: Arguments, result: Comparison) -> Iterator[str]:
    reference, typed = result.reference, args.typed.keys()
    if reference.thermionic_a_per_m2 <= _NEGLIGIBLE_EMISSION * reference.ion_a_per_m2:
        return
    kelvin = args.text("wall-temperature")
    if not _THERMIONIC_OPTIONS & typed:
        yield (f"by default the reference's wall is at {kelvin} K and emits "
               f"{reference.thermionic_a_per_m2:.3g} A/m^2; if the run's emits no thermionic "
               "electrons, give --emitted-current 0")
    elif "emitted-current" in typed and "wall-temperature" not in typed:
        yield (f"the emitted electrons have the default temperature, {kelvin} K; give the run's "
               "with --wall-temperature, at 11604.5 K for each eV")


def _of_the_grid(args: Arguments, result: Comparison) -> Iterator[str]:
    first, distance = result.run.first, result.distance_m
    yield from (f"{first.source}: {caution}" for caution in first.layout.cautions)
    debye = result.reference.debye_length_m
    if first.layout.x_unit.assumed and (distance[1] - distance[0] > _COARSEST_FIRST_CELL * debye
                                        or distance[-1] < _SHORTEST_RUN * debye):
        yield (f"{first.source} states no unit for x, and in metres the run is "
               f"{distance[-1] / debye:.3g} Debye lengths long; check --x-unit and the density")
    drop, expected = np.ptp(result.potential_v), np.ptp(result.reference_v)
    thousands = math.log(drop / expected, 1000) if drop > 0 < expected else 0
    if round(thousands) and abs(thousands - round(thousands)) < _NEAR_POWER:
        yield (f"the drop in {first.source} is {drop / expected:.3g} times the reference's, as if "
               "its unit were another, such as kV or mV; check --phi-unit")
    if result.placed.half_width and not _SLAB_OPTIONS & args.typed.keys():
        yield (f"{first.source} is taken as a slab with a uniform source and no collisions; give "
               "--source to say so, or --wall-at to compare one end with a plain sheath")
    if may_lack_its_ends(result.placed.domain) and "wall-position" not in args.typed:
        yield (f"x starts one cell from zero in {first.source}; if the file leaves out the wall's "
               "own point, give --wall-position")
    if result.placed.two_walls and not (_SLAB_OPTIONS | {"length"}) & args.typed.keys():
        yield (f"{first.source} has a wall at each end, so only the {result.placed.side} half is "
               "compared; --length sets how far")
    if result.gap_m and "length" not in args.typed and (
            distance[-1] < result.gap_m - 1.5 * result.cell_m):
        yield (f"{first.source} covers only {distance[-1]:.4g} m of the gap of {result.gap_m:.4g} "
               "m; check --gap and --x-unit")


def _of_the_average(result: Comparison) -> Iterator[str]:
    run = result.run
    if run.average.count > 1 and not run.skipped and run.first.phi.min() == run.first.phi.max():
        yield (f"the first snapshot of {run.first.source} is flat, like an initial state, so the "
               "mean includes the run's drift from there; leave out its start with --skip")
    if result.drift and result.drift.significant:
        yield (f"the run is still drifting, by up to {result.drift.size / result.unit_v:.2g} Te/e "
               f"over the {run.average.count} snapshots that start with {run.first.source}; "
               "run it longer, or leave out its start with --skip")


def _of_the_order(results: Sequence[Comparison]) -> Iterator[str]:
    errors = [result.errors.rms_error for result in results]
    if any(fine >= coarse for coarse, fine in zip(errors, errors[1:])):
        yield ("the error does not fall with every refinement, so the order means little: "
               "something other than the grid limits it")
    if any(error < _NOISE_MARGIN * (it.noise or 0) for it, error in zip(results, errors)):
        yield "noise is a large part of the error, so the order means little; average for longer"


def cautions(args: Arguments, results: Sequence[Comparison]) -> Iterator[str]:
    yield from _of_the_reference(args, results[-1])
    for result in results:
        yield from _of_the_grid(args, result)
        yield from _of_the_average(result)
    if len(results) > 1:
        yield from _of_the_order(results)
