"""Current-voltage and cooling curves of two hot walls, from sheath-wall."""
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from programs import Output, Runner, start

PER_CM2 = 1e-4
MEGA = 1e-6


@dataclass
class Wall:
    name: str
    title: str
    options: dict[str, object]
    biases: str
    curve_kelvins: tuple[int, ...]
    kelvins: str
    cathode_volts: int


WALLS = [
    Wall("leading-edge", "Hypersonic leading edge: NO$^+$, 10$^{19}$ m$^{-3}$, 1.75 eV; W = 3 eV",
         {"density": 1e19, "electron_temperature": 1.75, "ion_mass": 30.006, "work_function": 3.0},
         "-14:0:561", (1900, 2050, 2130, 2400), "1700:2700:401", -10),
    Wall("divertor", "Tungsten divertor: D$^+$, 10$^{19}$ m$^{-3}$, 100 eV; W = 4.54 eV",
         {"density": 1e19, "electron_temperature": 100, "ion_mass": 2.014, "work_function": 4.54,
          "richardson": 6e5, "ionization_energy": 13.6},
         "-600:-1:600", (2800, 3200, 3400, 3600), "2800:3690:357", -400),
]


def is_limited(curve: Output) -> list[bool]:
    return [regime == "space_charge_limited" for regime in curve.columns["regime"]]


def draw_currents(runner: Runner, wall: Wall, axes: Axes) -> None:
    for kelvin in wall.curve_kelvins:
        curve = runner.run("wall", **wall.options, schottky="on", wall_temperature=kelvin,
                           bias=wall.biases)
        volts, current = curve["potential_wall_v"], curve["net_a_per_m2"] * PER_CM2
        (line,) = axes.plot(volts, current, lw=1, label=f"{kelvin} K")
        axes.plot(volts, np.where(is_limited(curve), current, np.nan), lw=3, c=line.get_color())
    axes.axhline(0, c="0.7", lw=0.5)
    axes.set(xlabel="wall potential [V]", ylabel="net current into the wall [A/cm$^2$]")
    axes.legend(title="thick: space-charge-limited", loc="lower left")


def draw_cooling(runner: Runner, wall: Wall, axes: Axes) -> None:
    for bias, label in (("floating", "floating"), (wall.cathode_volts, f"{wall.cathode_volts} V")):
        curve = runner.run("wall", **wall.options, schottky="on", wall_temperature=wall.kelvins,
                           bias=bias)
        kelvin, cooling = curve["wall_temperature_kelvin"], curve["cooling_w_per_m2"] * MEGA
        (line,) = axes.plot(kelvin, cooling, label=label)
        knee = is_limited(curve).index(True)
        axes.plot(kelvin[knee], cooling[knee], "o", c=line.get_color())
    # Richardson's law alone, at zero field: each electron takes W + 2 k T.
    work = curve.value("work_function")
    uncapped = curve["emitted_a_per_m2"] * np.exp(-curve["schottky_lowering_ev"] * 11604.5 / kelvin)
    axes.plot(kelvin, uncapped * (work + 2 * kelvin / 11604.5) * MEGA, "k:", label="Richardson")
    axes.set(xlabel="wall temperature [K]", ylabel="emission cooling [MW/m$^2$]",
             ylim=(0, 1.3 * np.nanmax(cooling)))
    axes.legend(title="dot: virtual cathode forms", loc="upper left")


def main() -> None:
    runner = start(__doc__)
    for wall in WALLS:
        figure = Figure(figsize=(8.4, 3.4), layout="constrained")
        draw_currents(runner, wall, figure.add_subplot(1, 2, 1))
        draw_cooling(runner, wall, figure.add_subplot(1, 2, 2))
        figure.suptitle(wall.title)
        runner.save(figure, f"wall-{wall.name}")


if __name__ == "__main__":
    main()
