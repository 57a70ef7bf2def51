"""Prints expected.inc: three hot walls worked from first principles, in SI units throughout.

    python3 generate_expected.py > expected.inc

It uses none of the library's scaled variables or closed forms: densities and fluxes are quadratures
over velocity, the field comes from momentum balance, and all conditions are solved together.
"""
import numpy as np
from scipy.integrate import quad
from scipy.optimize import fsolve

E, K, ME, EPS0 = 1.602176634e-19, 1.380649e-23, 9.1093837015e-31, 8.8541878128e-12

# Name, then n0, Te [eV], mi, wall temperature, work function, Richardson's constant, Schottky,
# ionization energy, bias (None floats), and rough values of the minimum and its depth [V].
CASES = [
    ("divertor", 1e20, 100, 3.344e-27, 3300, 4.54, 6e5, 1, 13.6, None, -280, 0),
    ("leading edge", 1e18, 1.75, 4.983e-26, 2000, 3.0, 1.2e6, 0, 0, None, -1.1, 0.35),
    ("biased cathode", 1e17, 2, 6.634e-26, 2700, 4.54, 6e5, 1, 15.76, -20, -20.2, 0.2),
]


def moment(power, density, kelvin, start, energy):
    """Of the speeds above `start` in a Maxwellian whose electrons have since gained `energy`."""
    thermal = np.sqrt(K * kelvin / ME)
    low = start / thermal
    scale = max(low, 1)

    def integrand(w):
        u = low + w / scale
        return u ** power * np.exp(energy / (K * kelvin) - u * u / 2) / scale

    area = quad(integrand, 0, 40, epsabs=1e-13, epsrel=1e-11, limit=200)[0]
    return density * thermal ** power * area / np.sqrt(2 * np.pi)


class Wall:
    def __init__(self, case):
        (self.name, self.n0, self.te, self.mi, self.kelvin, self.work, self.constant,
         self.schottky, self.ionization, self.bias, lowest, rise) = case
        self.te_kelvin = self.te * E / K
        self.limited = rise > 0
        found = fsolve(self.residuals, [lowest, rise, 0.9, 1.05, 0.01], xtol=1e-11)
        assert max(map(abs, self.residuals(found))) < 1e-8

    def electrons(self, power, volts, wall_side=False):
        """The moments of the emitted and the plasma electrons at a potential."""
        cut = np.sqrt(2 * E * (volts - self.lowest) / ME) * (-1 if wall_side else 1)
        return (moment(power, self.source, self.kelvin, cut, E * (volts - self.volts)),
                moment(power, self.plasma, self.te_kelvin, -cut, E * volts))

    def ion_speed(self, volts):
        return np.sqrt(self.speed ** 2 - 2 * E * volts / self.mi)

    def pressure(self, volts, wall_side=False):
        return (ME * sum(self.electrons(2, volts, wall_side))
                + self.mi * self.n0 * self.speed * self.ion_speed(volts))

    def field(self, volts, wall_side=False):
        strength = np.sqrt(2 * abs(self.pressure(volts, wall_side) - self.pressure(0)) / EPS0)
        return strength if wall_side else -strength

    def residuals(self, unknowns):
        self.lowest, rise, plasma, self.mach, self.lowering = unknowns
        self.volts = self.lowest + (rise if self.limited else 0)
        self.plasma = plasma * self.n0
        self.speed = self.mach * np.sqrt(E * self.te / self.mi)
        self.emitted = self.constant * self.kelvin ** 2 * np.exp(
            -E * (self.work - self.lowering) / (K * self.kelvin))
        self.source = self.emitted / E / np.sqrt(K * self.kelvin / (2 * np.pi * ME))
        self.currents = [E * flux for flux in (*self.electrons(1, self.lowest),
                                               self.n0 * self.speed)]
        step = 2e-3 * self.te
        n = [sum(self.electrons(0, k * step)) / self.n0 for k in (-2, -1, 0, 1, 2)]
        pull = 0 if self.limited else self.schottky * -self.field(self.volts)
        return [
            n[2] - 1,
            self.te * (n[0] - 8 * n[1] + 8 * n[3] - n[4]) / (12 * step) - self.mach ** -2,
            self.pressure(self.lowest) / self.pressure(0) - 1 if self.limited else rise,
            self.volts - self.bias if self.bias else
            (self.currents[0] + self.currents[2]) / self.currents[1] - 1,
            self.lowering - np.sqrt(E * pull / (4 * np.pi * EPS0)),
        ]

    def heat(self):
        """Normal motion's energy flux, the two sideways directions' kT, and the surface's part."""
        work = self.work - self.lowering
        normal = [ME / 2 * m for m in self.electrons(3, self.volts, True)]
        sideways = [K * self.kelvin / E, self.te]
        recombination = self.ionization - work if self.ionization else 0
        ion_energy = self.mi * self.ion_speed(self.volts) ** 2 / (2 * E)
        return [*(normal[i] + self.currents[i] * (sideways[i] + work) for i in range(2)),
                self.currents[2] * (ion_energy + recombination)]

    def distance(self, volts, wall_side):
        """From the minimum."""
        height = volts - self.lowest
        nodes, weights = np.polynomial.legendre.leggauss(60)
        return sum(w * height * t / abs(self.field(self.lowest + height * t * t, wall_side))
                   for t, w in zip((nodes + 1) / 2, weights)) if height else 0

    def print(self):
        half = self.lowest / 2
        rows = [
            [self.n0, self.te, self.mi, self.kelvin, self.work, self.constant, self.bias or 0,
             0, 0, self.ionization],
            [self.mach, self.volts, self.lowest, self.field(self.volts, self.limited),
             round(self.lowering, 12), self.emitted, *self.currents, *self.heat()],
            [self.distance(self.volts, True) + self.distance(half, False), half, self.field(half),
             *self.electrons(0, half), self.n0 * self.speed / self.ion_speed(half)],
        ]
        text = [", ".join(f"{value + 0:.10g}" for value in row) for row in rows]
        print(f"// {self.name}")
        print(f"{{{{.size = sizeof(sheath_wall_params), 0, {int(self.bias is None)}, 0, "
              f"{self.schottky}, {text[0]}, 0, 0, 0}},\n {text[1]},\n {{{text[2]}}}}},")


if __name__ == "__main__":
    print("// Printed by generate_expected.py.")
    for each in CASES:
        Wall(each).print()
