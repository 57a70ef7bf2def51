"""Draws the counterpart of every figure in Ghosh & Fisher, and writes the data as CSV."""
import os

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LogNorm, Normalize, TwoSlopeNorm
from matplotlib.figure import Figure
from programs import Array, Output, Runner, start

GEOMETRIES = ("cartesian", "cylindrical", "spherical")
DISTANCE = "distance from the wall (Debye lengths)"
POTENTIAL = r"$\Phi$"


def right_side(runner: Runner, geometry: str, depth: float, gamma: float) -> None:
    """The paper's captions give the potentials but not gamma, so it is one inside the band."""
    figure = Figure((5.6, 3.8), layout="constrained")
    axes = figure.subplots()
    case = {"geometry": geometry, "phi_wall": -2.57, "phi_vc": -2.57 - depth, "gamma": gamma,
            "table": "right-side"}
    flat = runner.run("profile", mach=1, **case).value("mach_flat")
    for mach in (1.0, 1.15, flat, 1.5, 2.0):
        table = runner.run("profile", mach=mach, **case)
        axes.plot(table["phi"], table["first_integral"], color="black" if mach == flat else None,
                  label=f"M = {mach:.3f}" + (", zero at the minimum" if mach == flat else ""))
    axes.axhspan(0, axes.get_ylim()[1], color="0.94", zorder=0)
    axes.margins(0)
    axes.set(xlabel=POTENTIAL, ylabel="integrated right side",
             title=rf"{geometry.capitalize()}: depth {depth}, $\gamma$ = {gamma}")
    axes.legend(loc="lower right", fontsize=8, labelspacing=0.2)
    runner.save(figure, f"right_side_{geometry}")


def takamura(runner: Runner, name: str, length: float) -> None:
    table = runner.run("takamura", length=length)
    (runner.output / f"{name}.csv").write_text(table.text)
    figure = Figure((5.6, 3.8), layout="constrained")
    axes = figure.subplots()
    for case in ("no_emission", "half_critical", "critical"):
        gamma, mach = table.value(f"gamma_{case}"), table.value(f"mach_{case}")
        rows = table["gamma"] == gamma
        axes.plot(table["distance"][rows], table["phi"][rows],
                  label=rf"$\gamma$ = {gamma:.3f}, M = {mach:.3f}")
    axes.set(xlabel=DISTANCE, ylabel=POTENTIAL, xlim=(0, length),
             title=r"The Takamura case, $\Phi_W = -0.99$")
    axes.legend()
    runner.save(figure, name)


def draw_map(figure: Figure, axes: Axes, sweep: Output, column: str, label: str) -> None:
    gamma, depth = np.unique(sweep["gamma"]), np.unique(sweep["depth"])
    values = sweep[column].reshape(len(depth), len(gamma))
    # The Mach number diverges at the band's edge, so the colours stop where the paper does.
    low, high = np.nanmin(values), sweep[column][sweep["mach"] <= 50].max()
    norm, colours = Normalize(low, high), "viridis"
    if column == "slope_wall" and low < 0 < high:
        norm, colours = TwoSlopeNorm(0, low, high), "coolwarm"
    elif column == "mach" and high > 4:
        norm = LogNorm(low, high)
    mesh = axes.pcolormesh(gamma, -depth, values, norm=norm, cmap=colours, shading="nearest")
    figure.colorbar(mesh, ax=axes, format="%.3g" if column == "mach" else None,
                    extend="max" if np.nanmax(values) > high else "neither")
    axes.set(xlabel=r"$\gamma$", ylabel=r"$\Phi_{VC} - \Phi_W$", title=label)


def maps(runner: Runner, sweep: Output, name: str, title: str) -> None:
    figure = Figure((11.5, 3.5), layout="constrained")
    labels = {"mach": r"$M_{min}$", "slope_wall": r"$\Phi'_W$",
              "net_current": r"$j_{net}/n_0$ (A m)"}
    for axes, (column, label) in zip(figure.subplots(1, 3), labels.items()):
        draw_map(figure, axes, sweep, column, label)
    figure.suptitle(f"{title}; white: no sheath")
    runner.save(figure, f"maps_{name}")


def extremes(sweep: Output) -> list[int]:
    """Least and greatest gamma without a virtual cathode, then the shallowest and deepest with."""
    gamma, depth = sweep["gamma"], sweep["depth"]
    solved = np.array(sweep.columns["status"]) == "ok"

    def ends(rows: np.ndarray, key: Array) -> list[int]:
        index = np.flatnonzero(rows)
        order = index[np.lexsort((gamma[index], key[index]))]
        return [int(order[0]), int(order[-1])]
    return ends(solved & (depth == 0), gamma) + ends(solved & (depth > 0), depth)


def potentials(runner: Runner, sweep: Output, name: str, title: str) -> None:
    figure = Figure((8, 5.6), layout="constrained")
    wall = sweep.value("phi_wall")
    for axes, row in zip(figure.subplots(2, 2).flat, extremes(sweep)):
        gamma, depth = sweep["gamma"][row], sweep["depth"][row]
        sheath = runner.run("profile", geometry=sweep.keys["geometry"], phi_wall=wall,
                            phi_vc=wall - depth, gamma=gamma, points=801)
        mach = sheath.value("mach")
        axes.plot(sheath["distance"], sheath["phi"])
        axes.axhline(0, color="0.8", linewidth=0.8)
        axes.set(xlabel=DISTANCE, ylabel=POTENTIAL, xlim=(0, 20),
                 title=rf"$\gamma$ = {gamma:.4g}, depth {depth:.3g}, M = {mach:.3f}")
    figure.suptitle(title)
    runner.save(figure, f"potentials_{name}")


def main() -> None:
    runner = start(__doc__)
    for geometry, depth, gamma in zip(GEOMETRIES, (0.5, 0.5, 0.05), (20, 6, 1.8)):
        right_side(runner, geometry, depth, gamma)
    takamura(runner, "takamura", 20)
    takamura(runner, "takamura_zoom", 1)
    for geometry in GEOMETRIES:
        for work_function in (4.5, 3.0):
            name = f"{geometry}_{work_function}eV"
            title = f"{geometry.capitalize()}, work function {work_function} eV"
            sweep = runner.run("sweep", geometry=geometry, work_function=work_function,
                               threads=min(os.cpu_count() or 1, 64))
            (runner.output / f"sweep_{name}.csv").write_text(sweep.text)
            maps(runner, sweep, name, title)
            potentials(runner, sweep, name, title)
            print(f"{title}: {sweep.columns['status'].count('ok')} of {len(sweep['gamma'])} "
                  "points have a sheath")


if __name__ == "__main__":
    main()
