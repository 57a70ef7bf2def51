"""Draws the counterpart of every figure in Ghosh & Fisher."""
from typing import Any

import numpy as np
from figures import Folder, start
from matplotlib.axes import Axes
from matplotlib.colors import LogNorm, Normalize, TwoSlopeNorm
from matplotlib.figure import Figure
from paper_cases import CASES, PLASMA, Case

import sheath

DISTANCE = "distance from the wall (Debye lengths)"
POTENTIAL = r"$\Phi$"
POINTS = 101
TAKAMURA: dict[str, Any] = {"temperature_ratio": 10, "phi_wall": -0.99}


def right_side(folder: Folder, geometry: str, depth: float, gamma: float) -> None:
    """The paper's captions give the potentials but not gamma, so it is one inside the band."""
    figure = Figure((5.6, 3.8), layout="constrained")
    axes = figure.subplots()
    case = dict(PLASMA, geometry=geometry, phi_wall=-2.57, phi_vc=-2.57 - depth, gamma=gamma)
    flat = sheath.paper_context(**case).conditions().mach_flat
    phi = np.linspace(case["phi_vc"], 0, 201)
    for mach in (1.0, 1.15, flat, 1.5, 2.0):
        axes.plot(phi, sheath.paper_context(**case, mach=mach).first_integral(phi),
                  color="black" if mach == flat else None,
                  label=f"M = {mach:.3f}" + (", zero at the minimum" if mach == flat else ""))
    axes.axhspan(0, axes.get_ylim()[1], color="0.94", zorder=0)
    axes.margins(0)
    axes.set(xlabel=POTENTIAL, ylabel="integrated right side",
             title=rf"{geometry.capitalize()}: depth {depth}, $\gamma$ = {gamma}")
    axes.legend(loc="lower right", fontsize=8, labelspacing=0.2)
    folder.save(figure, f"right_side_{geometry}")


def critical_gamma() -> float:
    """The emission at which both of the paper's conditions bind, by bisection."""
    low, high = 0.0, 1e3
    while low < (gamma := (low + high) / 2) < high:
        conditions = sheath.paper_context(**TAKAMURA, gamma=gamma).conditions()
        low, high = (gamma, high) if conditions.mach_flat < conditions.mach_bohm else (low, gamma)
    return high


def takamura(folder: Folder, name: str, length: float) -> None:
    figure = Figure((5.6, 3.8), layout="constrained")
    axes = figure.subplots()
    distance = np.linspace(0, length, 401)
    for gamma in np.linspace(0, critical_gamma(), 3):
        solution = sheath.paper(**TAKAMURA, gamma=gamma)
        axes.plot(distance, solution.profile(distance).phi,
                  label=rf"$\gamma$ = {gamma:.3f}, M = {solution.mach:.3f}")
    axes.set(xlabel=DISTANCE, ylabel=POTENTIAL, xlim=(0, length),
             title=r"The Takamura case, $\Phi_W = -0.99$")
    axes.legend()
    folder.save(figure, name)


def draw_map(axes: Axes, case: Case, sweep: sheath.Sweep, field: str, label: str) -> None:
    gamma, depth = case.axes(POINTS)
    values = getattr(sweep, field)
    # The Mach number diverges at the band's edge, so the colours stop where the paper does.
    low, high = np.nanmin(values), values[sweep.mach <= 50].max()
    norm, colours = Normalize(low, high), "viridis"
    if field == "slope_wall" and low < 0 < high:
        norm, colours = TwoSlopeNorm(0, low, high), "coolwarm"
    elif field == "mach" and high > 4:
        norm = LogNorm(low, high)
    mesh = axes.pcolormesh(gamma, -depth, values, norm=norm, cmap=colours, shading="nearest")
    axes.figure.colorbar(mesh, ax=axes, format="%.3g" if field == "mach" else None,
                         extend="max" if np.nanmax(values) > high else "neither")
    axes.set(xlabel=r"$\gamma$", ylabel=r"$\Phi_{VC} - \Phi_W$", title=label)


def maps(folder: Folder, case: Case, sweep: sheath.Sweep, title: str) -> None:
    figure = Figure((11.5, 3.5), layout="constrained")
    labels = {"mach": r"$M_{min}$", "slope_wall": r"$\Phi'_W$",
              "net_current_a_m": r"$j_{net}/n_0$ (A m)"}
    for axes, (field, label) in zip(figure.subplots(1, 3), labels.items()):
        draw_map(axes, case, sweep, field, label)
    figure.suptitle(f"{title}; white: no sheath")
    folder.save(figure, f"maps_{case}")


def extremes(case: Case, sweep: sheath.Sweep) -> list[tuple[float, float]]:
    """Least and greatest gamma without a virtual cathode, then the shallowest and deepest with."""
    gamma, depth = case.axes(POINTS)
    solved = [(gamma[column], depth[row]) for row, column in np.argwhere(sweep.status == "ok")]
    monotonic = [point for point in solved if point[1] == 0]
    return [monotonic[0], monotonic[-1], solved[len(monotonic)], solved[-1]]


def potentials(folder: Folder, case: Case, sweep: sheath.Sweep, title: str) -> None:
    figure = Figure((8, 5.6), layout="constrained")
    inputs, distance = case.inputs(), np.linspace(0, 20, 801)
    for axes, (gamma, depth) in zip(figure.subplots(2, 2).flat, extremes(case, sweep)):
        solution = sheath.paper(**inputs, phi_vc=inputs["phi_wall"] - depth, gamma=gamma)
        axes.plot(distance, solution.profile(distance).phi)
        axes.axhline(0, color="0.8", linewidth=0.8)
        axes.set(xlabel=DISTANCE, ylabel=POTENTIAL, xlim=(0, 20),
                 title=rf"$\gamma$ = {gamma:.4g}, depth {depth:.3g}, M = {solution.mach:.3f}")
    figure.suptitle(title)
    folder.save(figure, f"potentials_{case}")


def main() -> None:
    folder = start(__doc__)
    right_side(folder, "cartesian", 0.5, 20)
    right_side(folder, "cylindrical", 0.5, 6)
    right_side(folder, "spherical", 0.05, 1.8)
    takamura(folder, "takamura", 20)
    takamura(folder, "takamura_zoom", 1)
    for case in CASES:
        title = f"{case.geometry.capitalize()}, work function {case.work_function_ev} eV"
        sweep = case.sweep(POINTS)
        maps(folder, case, sweep, title)
        potentials(folder, case, sweep, title)
        solved = sweep.status == "ok"
        print(f"{title}: {solved.sum()} of {solved.size} points have a sheath")


if __name__ == "__main__":
    main()
