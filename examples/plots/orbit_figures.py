"""Draws the orbit model's space-charge-limited emission against the wall's radius."""
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import programs

RADII = np.geomspace(0.1, 1e4, 16)
COLOURS = {"spherical": "C3", "cylindrical": "C0", "cartesian": "0.3"}


def limit(runner: programs.Runner, **problem: object) -> float:
    """The emission at which the wall's field vanishes, by bisection in its logarithm."""
    low, high = 0.1, 1e5
    while high > 1.002 * low:
        emission = float(np.sqrt(low * high))
        output = runner.run("gap", emission=emission, temperature_ratio=10, phi_wall=-3,
                            ion_temperature=1, points=2, **problem)
        low, high = (emission, high) if output.value("slope_wall") > 0 else (low, emission)
    return float(np.sqrt(low * high))


def draw(runner: programs.Runner, axes: Axes, geometry: str, gap: object) -> None:
    radii = RADII[[0, -1]] if geometry == "cartesian" else RADII
    limits = [limit(runner, geometry=geometry, radius=radius, gap=gap) for radius in radii]
    axes.loglog(radii, limits, "--" if geometry == "cartesian" else "-", color=COLOURS[geometry],
                label="plane" if geometry == "cartesian" else geometry)
    print(geometry, gap, " ".join(f"{r:.3g}:{j:.3g}" for r, j in zip(radii[::3], limits[::3])))


def main() -> None:
    runner = programs.start(__doc__)
    figure = Figure(figsize=(7.5, 3.3), layout="constrained")
    reservoir, unbounded = figure.subplots(1, 2, sharey=True)
    for geometry in COLOURS:
        draw(runner, reservoir, geometry, 5)
        if geometry != "cartesian":
            draw(runner, unbounded, geometry, "unbounded")
    reservoir.set(title="Reservoir 5 Debye lengths from the wall",
                  ylabel=r"limiting emission / $n_0 \sqrt{T_e / 2 \pi m_e}$")
    unbounded.set(title="Unbounded plasma")
    for axes in (reservoir, unbounded):
        axes.set(xlabel="wall radius / Debye length", xlim=(RADII[0], RADII[-1]))
        axes.grid(alpha=0.3)
        axes.legend()
    runner.save(figure, "orbit_emission_limit")


if __name__ == "__main__":
    main()
