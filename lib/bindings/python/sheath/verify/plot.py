"""Draws runs over their reference, with the error below."""
from __future__ import annotations

from pathlib import Path
from typing import Any, Sequence

import numpy as np

from .comparison import Comparison
from .report import order_of
from .request import Request
from .snapshot import InputError

_LENGTH_UNITS = (("m", 1.0), ("mm", 1e-3), ("µm", 1e-6), ("nm", 1e-9))
_MAX_MARKED_POINTS = 300
# The band of noise is this many standard errors to each side.
_BAND = 2


def new_figure(path: str) -> Any:
    """Fails before any work is done, if it is going to."""
    try:
        from matplotlib.figure import Figure
    except ImportError:
        raise InputError("--plot needs matplotlib; install python3-matplotlib, or run "
                         "pip install matplotlib") from None
    figure = Figure(figsize=(6.4, 5.2), layout="constrained")
    if Path(path).suffix[1:].lower() not in figure.canvas.get_supported_filetypes():
        raise InputError(f"--plot '{path}': expected a name that ends in .png, .pdf or .svg")
    return figure


def _draw_run(above: Any, below: Any, result: Comparison, scale: float, **style: str) -> None:
    distance = result.distance_m / scale
    marks = "." if len(distance) <= _MAX_MARKED_POINTS else "-"
    above.plot(distance, result.potential_v, marks, markersize=3.5, linewidth=1, **style)
    below.plot(distance, result.error, color=style["color"], linewidth=1)
    if result.noise_v is not None:
        band = _BAND * result.noise_v / result.unit_v
        below.fill_between(distance, result.error - band, result.error + band, linewidth=0,
                           color=style["color"], alpha=0.2, label=f"±{_BAND} standard errors")


def _draw_order(axes: Any, results: Sequence[Comparison], unit: str, scale: float) -> None:
    cells = np.array([result.cell_m for result in results]) / scale
    errors = [result.errors.rms_error for result in results]
    axes.loglog(cells, errors, color="0.6")
    axes.scatter(cells, errors, c=[f"C{i}" for i in range(len(results))], zorder=3)
    axes.minorticks_off()
    axes.set_xticks(cells, [f"{cell:.2g}" for cell in cells])
    axes.set_yticks(errors, [f"{error:.2g}" for error in errors])
    axes.set(xlabel=f"cell size [{unit}]", ylabel="rms error [$T_e/e$]",
             title=f"order {order_of(results):.2f}")


def draw(figure: Any, request: Request, results: Sequence[Comparison]) -> None:
    finest, several = results[-1], len(results) > 1
    length = finest.distance_m[-1]
    unit, scale = next((it for it in _LENGTH_UNITS if length >= it[1] / 2), _LENGTH_UNITS[-1])
    grid = figure.add_gridspec(2, 1 + several, height_ratios=[2, 1],
                               width_ratios=[2, 1][:1 + several])
    above = figure.add_subplot(grid[0, 0])
    below = figure.add_subplot(grid[1, 0], sharex=above)
    # The curve's points crowd towards the wall, where the potential changes fastest.
    distance = length * np.linspace(0, 1, request.plot_points)**2
    above.plot(distance / scale, finest.reference.profile(distance).potential_v, "k", linewidth=1,
               label="reference")
    below.axhline(0, color="0.7", linewidth=0.8)
    for i, result in enumerate(results):
        count = result.run.average.count
        label = (f"{len(result.distance_m)} points" if several else "run") + (
            f", mean of {count} snapshots" if count > 1 else "")
        _draw_run(above, below, result, scale, color=f"C{i}", label=label)
    if request.tolerance is not None:
        below.axhline(request.tolerance, color="C3", linestyle=":", label="tolerance")
        below.axhline(-request.tolerance, color="C3", linestyle=":")
    above.set(ylabel="potential [V]", title=f"max error {finest.errors.max_error:.2g}, at the wall "
              f"{finest.errors.wall_error:.2g} $T_e/e$")
    above.tick_params(labelbottom=False)
    above.legend()
    below.set(xlabel=f"distance from the wall [{unit}]", ylabel="error [$T_e/e$]")
    below.margins(y=0.3)
    handles = dict(zip(*below.get_legend_handles_labels()[::-1]))
    if handles:
        below.legend(handles.values(), handles.keys(), fontsize=8, ncol=2)
    if several:
        figure.set_figwidth(9.6)
        _draw_order(figure.add_subplot(grid[:, 1]), results, unit, scale)
