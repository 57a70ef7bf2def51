"""A tungsten tile in a magnetic field, the slab, and the cooled leading edge."""
import sys
from pathlib import Path
from typing import Any

import numpy as np
from figures import start
from matplotlib.figure import Figure
from scipy.constants import e, m_e

import sheath

sys.path.append(str(Path(__file__).resolve().parents[1] / "languages"))
import leading_edge as edge  # noqa: E402

TILE: dict[str, Any] = dict(
    density_per_m3=1e20, electron_temperature_ev=20, ion_temperature_ev=20, mach=1.6, bias_v=-60,
    ion_mass_kg=2 * sheath.DALTON_KG, work_function_ev=4.54, richardson_a_per_m2_k2=6e5,
    schottky=True)
# Quoted from the Harrison-Thompson test of moment_kinetics (github.com/mabarnes/moment_kinetics):
# distances from the wall over the half-width, and potentials in Te/e.
MOMENT_KINETICS = [(0.0, -0.734), (0.0095, -0.654), (0.0366, -0.528), (0.0772, -0.423),
                   (0.125, -0.345), (0.2405, -0.216), (0.3598, -0.142), (0.7685, 0.002), (1.0, 0.0)]


def escaping() -> Figure:
    figure = Figure(figsize=(5.6, 3.8), layout="constrained")
    axes, kelvin = figure.subplots(), np.linspace(2500, 3900, 11)
    plain = sheath.wall(**TILE, wall_temperature_kelvin=kelvin)
    axes.semilogy(kelvin, plain.escaping_a_per_m2, "k", label="no field")
    for i, angle in enumerate((20, 10, 5)):
        tilted = sheath.wall(**TILE, wall_temperature_kelvin=kelvin, magnetic_field_tesla=3,
                             field_angle_degrees=angle, tolerance=0.03)
        axes.semilogy(kelvin, tilted.escaping_a_per_m2, f"C{i}.-", label=f"3 T at {angle}°")
        komm = 0.43 * e * 1e20 * np.sqrt(20 * e / m_e) * np.sin(np.radians(angle))**2
        axes.axhline(komm, color=f"C{i}", linestyle=":", label="Komm's fit" if i == 2 else None)
    axes.set(xlabel="wall temperature [K]", ylabel="escaping current [A/m²]")
    axes.legend(loc="lower right")
    return figure


def impacts() -> Figure:
    figure = Figure(figsize=(7.2, 3.2), layout="constrained")
    for axes, angle in zip(figure.subplots(1, 2, sharey=True), (5, 30)):
        tile = sheath.wall(**TILE, wall_temperature_kelvin=1000, magnetic_field_tesla=8,
                           field_angle_degrees=angle)
        shares = tile.solution.impacts(top_energy=12, energies=60, angles=45)
        axes.imshow(shares, origin="lower", extent=(0, 90, 0, 240), aspect="auto", cmap="Blues")
        axes.set(xlabel="angle from the normal [°]",
                 title=f"8 T at {angle}°: mean {tile.species_angle_degrees[0]:.0f}°")
    figure.axes[0].set_ylabel("impact energy [eV]")
    return figure


def limit_in_gas() -> Figure:
    figure = Figure(figsize=(5.6, 3.6), layout="constrained")
    axes, paths = figure.subplots(), np.geomspace(0.2e-6, 200e-6, 13)
    air: edge.Wall = dict(edge.AIR, ion_flux_per_m2_s=2e22, bias_v=-10,
                          wall_temperature_kelvin=2000)
    limits = sheath.wall_emission_limit(**air, half_width_m=2e-4, source_share=0.3,
                                        free_path_m=paths)
    axes.loglog(1e6 * paths, limits, ".-", label="slab")
    axes.axhline(sheath.wall_emission_limit(**air), color="k", label="plane, without collisions")
    axes.set(xlabel="free path [µm]", ylabel="space-charge-limited current [MA/m²]")
    axes.set_yticks([5e5, 1e6, 2e6, 5e6], ["0.5", "1", "2", "5"])
    axes.legend()
    return figure


def presheath() -> Figure:
    figure = Figure(figsize=(5.6, 3.6), layout="constrained")
    axes, share = figure.subplots(), np.linspace(0, 1, 400)**2
    for width in (100, 10000):
        slab = sheath.slab(half_width=width, ion_temperature=0.25, electrons="boltzmann")
        axes.plot(share, slab.profile(width * share).phi, label=f"{width:,} Debye lengths")
    axes.plot(*zip(*MOMENT_KINETICS), "ko", markersize=4, label="moment_kinetics, neutral")
    axes.set(xlabel="distance from the wall over the half-width", ylabel="potential [$T_e/e$]",
             ylim=(-1.2, 0.05))
    axes.legend()
    return figure


def cooling() -> Figure:
    figure = Figure(figsize=(5.6, 3.6), layout="constrained")
    axes, volts = figure.subplots(), [-40, -30, -20, -14, -10, -7, -5, -4, -3]
    for wall, label in ((edge.PLANE, "without collisions"), (edge.GAS, "free path of 0.8 µm")):
        axes.plot(volts, [edge.settle(edge.NOSE_W_PER_M2, **wall, bias_v=each) for each in volts],
                  ".-", label=label)
    for kelvin, label in ((2839.8, "radiation alone"), (1594.8, "all emission escapes")):
        axes.axhline(kelvin, color="0.5", linestyle=":")
        axes.text(-40, kelvin + 25, label, color="0.35")
    axes.set(xlabel="bias [V]", ylabel="wall temperature [K]", ylim=(1500, 3000))
    axes.legend(loc="center left")
    return figure


if __name__ == "__main__":
    folder = start(__doc__)
    for name, draw in {"leading-edge": cooling, "slab-limit": limit_in_gas,
                       "slab-presheath": presheath, "field-impacts": impacts,
                       "field-escaping": escaping}.items():
        folder.save(draw(), name)
