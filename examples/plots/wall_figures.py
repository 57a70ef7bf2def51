"""Current-voltage and cooling curves of two hot walls, and a sunlit wall in every regime."""
from dataclasses import dataclass
from typing import Any

import numpy as np
from figures import start
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import NDArray

import sheath

PER_CM2 = 1e-4
MEGA = 1e-6
MICRO = 1e6
KELVIN_PER_EV = 11604.5


@dataclass
class Wall:
    name: str
    title: str
    inputs: dict[str, Any]
    biases: NDArray[np.float64]
    curve_kelvins: tuple[int, ...]
    kelvins: NDArray[np.float64]
    cathode_volts: int


WALLS = [
    Wall("leading-edge", "Hypersonic leading edge: NO$^+$, 10$^{19}$ m$^{-3}$, 1.75 eV; W = 3 eV",
         dict(density_per_m3=1e19, electron_temperature_ev=1.75, work_function_ev=3.0,
              ion_mass_kg=30.006 * sheath.DALTON_KG, schottky=True),
         np.linspace(-14, 0, 561), (1900, 2050, 2130, 2400), np.linspace(1700, 2700, 401), -10),
    Wall("divertor", "Tungsten divertor: D$^+$, 10$^{19}$ m$^{-3}$, 100 eV; W = 4.54 eV",
         dict(density_per_m3=1e19, electron_temperature_ev=100, work_function_ev=4.54,
              ion_mass_kg=2.014 * sheath.DALTON_KG, schottky=True, richardson_a_per_m2_k2=6e5,
              ionization_energy_ev=13.6),
         np.linspace(-600, -1, 600), (2800, 3200, 3400, 3600), np.linspace(2800, 3690, 357), -400),
]

SUNLIT: dict[str, Any] = dict(
    density_per_m3=8.7e6, electron_temperature_ev=12, ion_temperature_ev=10,
    ion_mass_kg=1.007 * sheath.DALTON_KG, photo_current_a_per_m2=6e-7, photo_temperature_ev=2.2)
# A bias and a branch at which that wall has each shape.
SHAPES = {"ion_sheath": (-12, "ion"), "virtual_cathode": (-2, "ion"),
          "inverse_sheath": (1.5, "inverse"), "electron_sheath": (7, "inverse")}


def draw_currents(wall: Wall, axes: Axes) -> None:
    for kelvin in wall.curve_kelvins:
        curve = sheath.wall(**wall.inputs, wall_temperature_kelvin=kelvin, bias_v=wall.biases)
        volts, current = curve.potential_wall_v, curve.net_a_per_m2 * PER_CM2
        (line,) = axes.plot(volts, current, lw=1, label=f"{kelvin} K")
        limited = np.where(curve.regime == "space_charge_limited", current, np.nan)
        axes.plot(volts, limited, lw=3, c=line.get_color())
    axes.axhline(0, c="0.7", lw=0.5)
    axes.set(xlabel="wall potential [V]", ylabel="net current into the wall [A/cm$^2$]")
    axes.legend(title="thick: space-charge-limited", loc="lower left")


def draw_cooling(wall: Wall, axes: Axes) -> None:
    kelvin = wall.kelvins
    for bias, label in ((None, "floating"), (wall.cathode_volts, f"{wall.cathode_volts} V")):
        curve = sheath.wall(**wall.inputs, wall_temperature_kelvin=kelvin, bias_v=bias)
        cooling = curve.cooling_w_per_m2 * MEGA
        (line,) = axes.plot(kelvin, cooling, label=label)
        knee = list(curve.regime).index("space_charge_limited")
        axes.plot(kelvin[knee], cooling[knee], "o", c=line.get_color())
    # Richardson's law alone, at zero field: each electron takes W + 2 k T.
    thermal_ev = kelvin / KELVIN_PER_EV
    uncapped = curve.emitted_a_per_m2 * np.exp(-curve.schottky_lowering_ev / thermal_ev)
    axes.plot(kelvin, uncapped * (wall.inputs["work_function_ev"] + 2 * thermal_ev) * MEGA, "k:",
              label="Richardson")
    axes.set(xlabel="wall temperature [K]", ylabel="emission cooling [MW/m$^2$]",
             ylim=(0, 1.3 * np.nanmax(cooling)))
    axes.legend(title="dot: virtual cathode forms", loc="upper left")


def draw_regimes(currents: Axes, profiles: Axes) -> None:
    volts, metres = np.linspace(-20, 12, 1281), np.linspace(0, 60, 301)
    for shape, (bias, branch) in SHAPES.items():
        curve = sheath.wall(**SUNLIT, bias_v=volts, branch=branch)
        current = np.where(curve.shape == shape, curve.net_a_per_m2 * MICRO, np.nan)
        (line,) = currents.plot(volts, current, label=shape.replace("_", " "))
        wall = sheath.wall(**SUNLIT, bias_v=bias, branch=branch)
        currents.plot(bias, wall.net_a_per_m2 * MICRO, "o", c=line.get_color())
        profiles.plot(metres, wall.profile(metres).potential_v, c=line.get_color())
    for axes in currents, profiles:
        axes.axhline(0, c="0.7", lw=0.5)
    currents.set(xlabel="wall potential [V]", ylabel="net current into the wall [µA/m$^2$]")
    currents.legend(loc="lower left")
    profiles.set(xlabel="distance from the wall [m]", ylabel="potential at the dots [V]")


def two_panels(title: str) -> tuple[Figure, Axes, Axes]:
    figure = Figure(figsize=(8.4, 3.4), layout="constrained")
    figure.suptitle(title)
    return figure, figure.add_subplot(1, 2, 1), figure.add_subplot(1, 2, 2)


def main() -> None:
    folder = start(__doc__)
    for wall in WALLS:
        figure, left, right = two_panels(wall.title)
        draw_currents(wall, left)
        draw_cooling(wall, right)
        folder.save(figure, f"wall-{wall.name}")
    figure, left, right = two_panels("A sunlit wall: protons, 8.7 cm$^{-3}$, Te = 12 eV, "
                                     "Ti = 10 eV; photoelectrons, 0.6 µA/m$^2$ at 2.2 eV")
    draw_regimes(left, right)
    folder.save(figure, "wall-regimes")


if __name__ == "__main__":
    main()
