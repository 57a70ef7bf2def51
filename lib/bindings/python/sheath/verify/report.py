"""What sheath-compare prints: `# key = value` lines, then the profile as CSV."""
from __future__ import annotations

from typing import Iterator, Sequence

import numpy as np

from .. import library_version
from .arguments import Arguments
from .comparison import Comparison
from .request import Request
from .runs import order_of_convergence
from .snapshot import Unit
from .wall_options import OPTIONS

Keys = Iterator[tuple[str, object]]

_ZEROS = {"far": "the run is shifted to agree with the reference farthest from the wall",
          "wall": "the run is shifted to agree with the reference nearest to the wall",
          "given": "--zero"}


def _text(value: object) -> str:
    """A number is as short as it can be and still read back the same."""
    return repr(float(value) + 0.0).removesuffix(".0") if isinstance(value, float) else str(value)


def _unit(name: str, unit: Unit, given: str | None) -> Keys:
    yield name, unit.name
    yield f"{name}_from", (f"--{name.replace('_', '-')}" if given else
                           "assumed, since the file states none" if unit.assumed else "the file")


def _reading(request: Request, result: Comparison) -> Keys:
    layout, placed = result.run.first.layout, result.placed
    yield "files", len(request.files)
    yield "format", layout.format
    yield "x_column", layout.x_column
    yield "phi_column", layout.phi_column
    yield from _unit("x_unit", layout.x_unit, request.choices.x_unit)
    yield from _unit("phi_unit", layout.phi_unit, request.choices.phi_unit)
    yield "wall_at", placed.side
    yield "wall_at_from", placed.side_reason
    yield "wall_position_m", placed.domain.wall(placed.side)
    yield "wall_position_from", placed.domain.ends
    if result.gap_m:
        yield "gap_m", result.gap_m
        yield "gap_from", "the length of the file's grid" if request.box_from_file else "--gap"
    if placed.half_width:
        yield "half_width_m", placed.half_width
    yield "zero", request.zero
    yield "zero_from", _ZEROS[request.zero]
    yield "offset_v", result.errors.offset_v
    yield "points", len(result.distance_m)
    yield "length_m", result.distance_m[-1]
    yield "snapshots", result.run.average.count


def _errors(result: Comparison) -> Keys:
    for name in ("model", "shape", "debye_length_m", "potential_unit_v", "potential_wall_v"):
        yield name, getattr(result.reference, name)
    for name in ("max_error", "rms_error", "wall_error", "max_error_v", "rms_error_v",
                 "wall_error_v"):
        yield name, getattr(result.errors, name)
    yield "distance_max_error_m", result.errors.position_max_error_m
    if result.noise is not None:
        yield "noise", result.noise
        yield "snapshot_noise", result.noise * np.sqrt(result.run.average.count)
    if result.drift:
        yield "drift", result.drift.size / result.unit_v
        yield "drifting", "yes" if result.drift.significant else "no"


def order_of(results: Sequence[Comparison]) -> float:
    return order_of_convergence([it.cell_m for it in results],
                                [it.errors.rms_error for it in results])


def _convergence(results: Sequence[Comparison]) -> Keys:
    for i, result in enumerate(results):
        yield f"run{i + 1}_file", result.run.first.source
        yield f"run{i + 1}_cell_m", result.cell_m
        yield f"run{i + 1}_max_error", result.errors.max_error
        yield f"run{i + 1}_rms_error", result.errors.rms_error
        if i:
            yield f"run{i + 1}_order", order_of(results[i - 1:i + 1])
    yield "order", order_of(results)


def _keys(args: Arguments, request: Request, results: Sequence[Comparison]) -> Keys:
    yield "program", "sheath-compare"
    yield "version", library_version()
    for option in OPTIONS:
        if args.text(option.name) and not (option.name == "gap" and request.box_from_file):
            yield option.name.replace("-", "_"), args.text(option.name)
    yield from _reading(request, results[-1])
    yield from _errors(results[-1])
    if len(results) > 1:
        yield from _convergence(results)
    if request.tolerance is not None:
        yield "tolerance", request.tolerance


def lines(args: Arguments, request: Request, results: Sequence[Comparison]) -> Iterator[str]:
    """Of several runs, the keys without a number and the profile are the finest one's."""
    for key, value in _keys(args, request, results):
        yield f"# {key} = {_text(value)}"
    finest = results[-1]
    columns = {"distance_m": finest.distance_m, "x_m": finest.x_m,
               "potential_v": finest.potential_v, "reference_v": finest.reference_v,
               "error": finest.error}
    if finest.noise_v is not None:
        columns["noise"] = finest.noise_v / finest.unit_v
    yield ",".join(columns)
    for row in zip(*columns.values()):
        yield ",".join(map(_text, row))
