"""Draws the orbit model's figures: an emissive probe, a hot grain, and the emission limit."""
from typing import Any

import numpy as np
from figures import Folder, start
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import sheath

RADII = np.geomspace(0.1, 1e4, 16)
COLOURS = {"spherical": "C3", "cylindrical": "C0", "cartesian": "0.3"}
# A tungsten wire of 0.125 mm in argon.
PROBE: dict[str, Any] = dict(
    geometry="cylindrical", radius_m=62.5e-6, density_per_m3=1e16, electron_temperature_ev=3,
    ion_temperature_ev=0.1, ion_mass_kg=39.948 * sheath.DALTON_KG, work_function_ev=4.54,
    richardson_a_per_m2_k2=6e5)
# A grain in deuterium with Ti = Te, a thirtieth as hot as the plasma.
GRAIN: dict[str, Any] = dict(geometry="spherical", ion_temperature=1, mass_ratio=3670.5,
                             temperature_ratio=30)


def limit(**problem: Any) -> float:
    """The emission at which the wall's field vanishes, by bisection in its logarithm."""
    low, high = 0.1, 1e5
    while high > 1.002 * low:
        emission = float(np.sqrt(low * high))
        solution = sheath.orbit(emission=emission, temperature_ratio=10, phi_wall=-3,
                                ion_temperature=1, plasma_density=1, **problem)
        low, high = (emission, high) if solution.slope_wall > 0 else (low, emission)
    return float(np.sqrt(low * high))


def draw(axes: Axes, geometry: str, gap: float | None) -> None:
    radii = RADII[[0, -1]] if geometry == "cartesian" else RADII
    limits = [limit(geometry=geometry, radius=radius, gap=gap) for radius in radii]
    axes.loglog(radii, limits, "--" if geometry == "cartesian" else "-", color=COLOURS[geometry],
                label="plane" if geometry == "cartesian" else geometry)
    print(geometry, gap or "unbounded",
          " ".join(f"{r:.3g}:{j:.3g}" for r, j in zip(radii[::3], limits[::3])))


def emission_limit(folder: Folder) -> None:
    figure = Figure(figsize=(7.5, 3.3), layout="constrained")
    reservoir, unbounded = figure.subplots(1, 2, sharey=True)
    for geometry in COLOURS:
        draw(reservoir, geometry, 5)
        if geometry != "cartesian":
            draw(unbounded, geometry, None)
    reservoir.set(title="Reservoir 5 Debye lengths from the wall",
                  ylabel=r"limiting emission / $n_0 \sqrt{T_e / 2 \pi m_e}$")
    unbounded.set(title="Unbounded plasma")
    for axes in (reservoir, unbounded):
        axes.set(xlabel="wall radius / Debye length", xlim=(RADII[0], RADII[-1]))
        axes.grid(alpha=0.3)
        axes.legend()
    folder.save(figure, "orbit_emission_limit")


def emissive_probe(folder: Folder) -> None:
    figure = Figure(figsize=(7.5, 3.3), layout="constrained")
    curves, floating = figure.subplots(1, 2)
    biases = np.linspace(-20, 8, 200)
    for kelvin in (1800, 2200, 2300, 2400, 2500):
        curve = sheath.wall(**PROBE, wall_temperature_kelvin=kelvin, bias_v=biases)
        curves.plot(curve.potential_wall_v, -curve.net_a_per_m2, label=f"{kelvin} K")
    curves.axhline(0, color="0.3", linewidth=0.8)
    curves.set(xlabel="probe less plasma potential [V]",
               ylabel="electron current to the probe [A/m²]")
    kelvins = np.linspace(1800, 3000, 200)
    curve = sheath.wall(**PROBE, wall_temperature_kelvin=kelvins)
    floating.plot(kelvins, curve.potential_wall_v, label="floating potential")
    floating.plot(kelvins, curve.potential_min_v, "--", label="lowest potential")
    floating.set(xlabel="wire temperature [K]", ylabel="less the plasma potential [V]")
    for axes in (curves, floating):
        axes.grid(alpha=0.3)
        axes.legend()
    folder.save(figure, "orbit_emissive_probe")


def orbit_limited(emission: float) -> float:
    """The grain's floating potential by orbit-limited theory, by bisection."""
    def share(barrier: float) -> float:
        return 1 - barrier if barrier < 0 else float(np.exp(-barrier))

    low, high = -10.0, 10.0
    while high - low > 1e-9:
        phi = (low + high) / 2
        barrier = 30 * max(phi, 0)
        loss = emission * (1 + barrier) * share(barrier) + share(phi) / np.sqrt(3670.5)
        low, high = (phi, high) if loss > share(-phi) else (low, phi)
    return low


def hot_grain(folder: Folder) -> None:
    figure = Figure(figsize=(6.2, 3.3), layout="constrained")
    axes = figure.subplots()
    radii = np.geomspace(1e-3, 1e3, 37)
    for index, emission in enumerate((0, 0.1, 0.5, 100)):
        walls = [sheath.orbit(**GRAIN, radius=each, emission=emission).phi_wall for each in radii]
        axes.semilogx(radii, walls, color=f"C{index}", label=f"emission {emission}")
        axes.axhline(orbit_limited(emission), color=f"C{index}", linestyle=":")
    axes.plot([], [], ":", color="0.3", label="orbit-limited")
    axes.set(xlabel="grain radius / Debye length", ylabel=r"floating potential / $(T_e / e)$",
             xlim=(radii[0], radii[-1]))
    axes.grid(alpha=0.3)
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))
    folder.save(figure, "orbit_hot_grain")


def main() -> None:
    folder = start(__doc__)
    emissive_probe(folder)
    hot_grain(folder)
    emission_limit(folder)


if __name__ == "__main__":
    main()
