"""Draws sheath-pic's particles over the library's models, and the boundary trap."""
import subprocess

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from programs import Output, Runner, start

DISTANCE = "distance from the wall [Debye lengths]"
POTENTIAL = r"$\Phi$ [$T_e/e$]"
NO_SHEATH = 1


def paper_counterpart(runner: Runner, pic: Output) -> tuple[Output, str]:
    """The paper's sheath at the same potentials, gamma and, if it has one there, Mach number."""
    inputs = {
        "temperature_ratio": pic.value("temperature_ratio"),
        "phi_wall": pic.value("phi_wall"),
        "phi_vc": pic.value("library_phi_min"),
        "gamma": pic.value("library_flux_escaping") / pic.value("library_flux_plasma"),
        "length": pic.value("length"),
        "points": len(pic["distance"]),
    }
    mach = pic.value("library_mach")
    try:
        return runner.run("profile", mach=mach, **inputs), f"paper's model, M = {mach:.3g}"
    except subprocess.CalledProcessError as failure:
        if failure.returncode != NO_SHEATH:
            raise
    paper = runner.run("profile", **inputs)
    return paper, f"paper's model, M = {paper.value('mach'):.3g}\n(no sheath at {mach:.3g})"


def draw_case(above: Axes, below: Axes, pic: Output, model: str) -> None:
    distance = pic["distance"]
    above.plot(distance, pic["library_phi"], color="C0", label=model)
    above.plot(distance, pic["phi"], "k.", markersize=4, markevery=0.025, label="particles")
    above.set_title(pic.keys["case"])
    below.axhline(0, color="0.8", linewidth=0.8)
    below.plot(distance, 1000 * (pic["phi"] - pic["library_phi"]), "k", linewidth=1)
    below.set(xlabel=DISTANCE, ylim=(-2, 2))


def draw_cases(runner: Runner, cases: list[str], planar: bool) -> Figure:
    figure = Figure(figsize=(3.1 * len(cases), 4.2), layout="constrained")
    axes = figure.subplots(2, len(cases), sharex="col", sharey="row", height_ratios=[3, 1])
    for (above, below), case in zip(axes.T, cases):
        pic = runner.run("pic", case=case)
        model = f"kinetic model, M = {pic.value('library_mach'):.3g}" if planar else "orbit model"
        draw_case(above, below, pic, model)
        if planar:
            paper, label = paper_counterpart(runner, pic)
            above.plot(paper["distance"], paper["phi"], "--", color="C3", label=label)
            gap = np.abs(paper["phi"] - pic["phi"]).max()
            print(f"{case}: the paper's model is up to {gap:.2g} from the particles")
        above.legend(loc="lower right", fontsize=8, handlelength=1.5)
    axes[0, 0].set_ylabel(POTENTIAL)
    axes[1, 0].set_ylabel(r"error [$10^{-3}\,T_e/e$]")
    return figure


def draw_trap(runner: Runner) -> Figure:
    figure = Figure(figsize=(5.5, 3.2), layout="constrained")
    axes = figure.subplots()
    sound, trapped = (
        runner.run("pic", case="virtual-cathode", phi_end=phi_end) for phi_end in (-0.1, -0.001)
    )
    axes.plot(trapped["distance"], trapped["library_phi"], color="C0", label="kinetic model")
    for pic, style in ((sound, "k."), (trapped, "C3.")):
        label = rf"particles, ended at $\Phi$ = {pic.value('phi_end'):g}"
        axes.plot(pic["distance"], pic["phi"], style, markersize=4, markevery=0.015, label=label)
    axes.set(xlabel=DISTANCE, ylabel=POTENTIAL)
    axes.legend(loc="lower right")
    return figure


def main() -> None:
    runner = start(__doc__)
    planar = draw_cases(runner, ["no-emission", "emission", "virtual-cathode"], planar=True)
    runner.save(planar, "pic-planar")
    runner.save(draw_cases(runner, ["cylindrical", "spherical"], planar=False), "pic-curved")
    runner.save(draw_trap(runner), "pic-trap")


if __name__ == "__main__":
    main()
