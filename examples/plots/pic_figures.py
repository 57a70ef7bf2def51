"""Draws sheath-pic's particles over the library's models, and the boundary trap."""
import subprocess
from typing import Any

import numpy as np
from figures import start
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import NDArray

import sheath

DISTANCE = "distance from the wall [Debye lengths]"
POTENTIAL = r"$\Phi$ [$T_e/e$]"
ERROR = r"error [$10^{-3}\,T_e/e$]"
DENSITIES = [("n_ion", "ions", "C1"), ("n_plasma", "plasma electrons", "C2"),
             ("n_emitted", "emitted electrons", "C4")]


class Run:
    """The particles are no part of the library, so they come from sheath-pic, on the PATH."""

    def __init__(self, case: str, *options: str) -> None:
        lines = subprocess.check_output(["sheath-pic", "--case", case, *options],
                                        text=True).splitlines()
        self.keys = dict(line[2:].split(" = ") for line in lines if line.startswith("#"))
        self.table: Any = np.genfromtxt(lines[len(self.keys):], delimiter=",", names=True)

    def value(self, key: str) -> float:
        return float(self.keys[key])

    def __getitem__(self, column: str) -> NDArray[np.float64]:
        return self.table[column]


def paper_counterpart(pic: Run) -> tuple[sheath.Solution, str]:
    """The paper's sheath at the same potentials, gamma and, if it has one there, Mach number."""
    def solve(mach: float | None) -> sheath.Solution:
        return sheath.paper(
            temperature_ratio=pic.value("temperature_ratio"), phi_wall=pic.value("phi_wall"),
            phi_vc=pic.value("library_phi_min"), mach=mach,
            gamma=pic.value("library_flux_escaping") / pic.value("library_flux_plasma"))

    mach = pic.value("library_mach")
    try:
        return solve(mach), f"paper's model, M = {mach:.3g}"
    except sheath.NoSheathError:
        paper = solve(None)
        return paper, f"paper's model, M = {paper.mach:.3g}\n(no sheath at {mach:.3g})"


def draw_case(above: Axes, below: Axes, pic: Run, model: str) -> None:
    distance = pic["distance"]
    above.plot(distance, pic["library_phi"], color="C0", label=model)
    above.plot(distance, pic["phi"], "k.", markersize=4, markevery=0.025, label="particles")
    above.set_title(pic.keys["case"])
    below.axhline(0, color="0.8", linewidth=0.8)
    below.plot(distance, 1000 * (pic["phi"] - pic["library_phi"]), "k", linewidth=1)
    below.set(xlabel=DISTANCE, ylim=(-2, 2))


def draw_cases(cases: list[str], planar: bool) -> Figure:
    figure = Figure(figsize=(3.1 * len(cases), 4.2), layout="constrained")
    axes = figure.subplots(2, len(cases), sharex="col", sharey="row", height_ratios=[3, 1])
    for (above, below), case in zip(axes.T, cases):
        pic = Run(case)
        model = f"kinetic model, M = {pic.value('library_mach'):.3g}" if planar else "orbit model"
        draw_case(above, below, pic, model)
        if planar:
            paper, label = paper_counterpart(pic)
            phi = paper.profile(pic["distance"]).phi
            above.plot(pic["distance"], phi, "--", color="C3", label=label)
            gap = np.abs(phi - pic["phi"]).max()
            print(f"{case}: the paper's model is up to {gap:.2g} from the particles")
        above.legend(loc="lower right", fontsize=8, handlelength=1.5)
    axes[0, 0].set_ylabel(POTENTIAL)
    axes[1, 0].set_ylabel(ERROR)
    return figure


def draw_boxes(cases: list[str]) -> Figure:
    figure = Figure(figsize=(3.1 * len(cases), 6), layout="constrained")
    axes = figure.subplots(3, len(cases), sharex="col", sharey="row", height_ratios=[3, 1.7, 3])
    for (potential, error, density), case in zip(axes.T, cases):
        pic = Run(case)
        draw_case(potential, error, pic, "kinetic model")
        error.set(xlabel="", ylim=(-6, 6))
        for column, label, color in DENSITIES:
            density.plot(pic["distance"], pic["library_" + column], color=color, label=label)
            density.plot(pic["distance"], pic[column], "k.", markersize=3, markevery=0.025)
        density.set_xlabel(DISTANCE)
    axes[0, 0].legend(loc="lower right", fontsize=8)
    axes[2, 0].legend(loc="upper left", fontsize=8)
    for row, label in zip(axes, (POTENTIAL, ERROR, "density [$n_0$]")):
        row[0].set_ylabel(label)
    return figure


def draw_trap() -> Figure:
    figure = Figure(figsize=(5.5, 3.2), layout="constrained")
    axes = figure.subplots()
    sound, trapped = (Run("virtual-cathode", "--phi-end", end) for end in ("-0.1", "-0.001"))
    axes.plot(trapped["distance"], trapped["library_phi"], color="C0", label="kinetic model")
    for pic, style in ((sound, "k."), (trapped, "C3.")):
        label = rf"particles, ended at $\Phi$ = {pic.value('phi_end'):g}"
        axes.plot(pic["distance"], pic["phi"], style, markersize=4, markevery=0.015, label=label)
    axes.set(xlabel=DISTANCE, ylabel=POTENTIAL)
    axes.legend(loc="lower right")
    return figure


def main() -> None:
    folder = start(__doc__)
    planar = draw_cases(["no-emission", "emission", "virtual-cathode"], planar=True)
    folder.save(planar, "pic-planar")
    folder.save(draw_cases(["cylindrical", "spherical"], planar=False), "pic-curved")
    boxes = draw_boxes(["source-no-emission", "source-yield", "source-virtual-cathode"])
    folder.save(boxes, "pic-box")
    folder.save(draw_trap(), "pic-trap")


if __name__ == "__main__":
    main()
