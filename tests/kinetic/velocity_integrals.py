"""A planar sheath from its velocity distributions alone, by mpmath's quadrature and root finder.

It has no closed forms. Densities, fluxes and heats are integrals over velocity, the field comes
from momentum balance, and all conditions are solved together from a rough guess. The electron's
mass and charge are 1, and all energies are in one unit of the caller's choice.
"""
import argparse
from types import SimpleNamespace

import mpmath as mp

mp.mp.dps = 25
EDGE_STEP = mp.mpf(10) ** -8  # for the derivative in Bohm's criterion


def numbers(text):
    return [word if word == "table" else mp.mpf(word) for word in text.split(":")]


def read_options(line, *more):
    """The options that the programs share, and some more that each take a number."""
    parser = argparse.ArgumentParser(allow_abbrev=False)
    parser.add_argument("--ion", type=numbers, action="append")
    for name in ("hot-electrons", "secondary", "ion-induced", "photo"):
        parser.add_argument("--" + name, type=numbers, default=[0, 1])
    parser.add_argument("--yield-table", type=lambda text: list(map(numbers, text.split(","))))
    parser.add_argument("--reflection", type=mp.mpf, default=0)
    for name in ("mach", "electrons", "branch", "schottky"):
        parser.add_argument("--" + name)
    for name in more:
        parser.add_argument("--" + name, type=mp.mpf)
    return parser.parse_args(line.split())


class Population:
    """Particles that enter at one potential with the velocities of a Maxwellian, or at rest."""

    def __init__(self, charge, mass, temperature, entry, barrier, reflection=0):
        self.charge, self.mass, self.temperature = charge, mass, temperature
        self.entry, self.barrier, self.reflection = entry, barrier, reflection
        self.density = 1  # of the whole Maxwellian where it enters

    def faster(self, power, phi, barrier):
        """The integral of speed^power f over those with the energy to be at `barrier`."""
        thermal = mp.sqrt(self.temperature / self.mass)
        low = mp.sqrt(2 * max(self.charge * (barrier - phi), 0) / self.temperature)
        scale = max(low, 1)
        area = mp.quad(
            lambda w: (low + w / scale) ** power * mp.exp(-w / scale * (w / scale / 2 + low)),
            [0, 4, 14, 64], method="gauss-legendre") / (scale * mp.sqrt(2 * mp.pi))
        gained = self.charge * (self.entry - phi) / self.temperature
        return self.density * thermal ** power * mp.exp(gained - low ** 2 / 2) * area

    def moment(self, power, phi, passed):
        """Along the direction of entry. `passed` is the highest barrier on the way here."""
        if self.temperature == 0:
            speed = mp.sqrt(2 * self.charge * (self.entry - phi) / self.mass)
            return self.density * speed ** (power - 1)
        onward, crossing = self.faster(power, phi, passed), self.faster(power, phi, self.barrier)
        return onward + (-1) ** power * (onward - (1 - self.reflection) * crossing)


class Sheath:
    """`plasma` has shares and temperatures, and `emitted` has the given fluxes and temperatures."""

    def __init__(self, options, plasma, emitted, wall, barrier, source, plasma_density):
        self.options, self.wall, self.barrier, self.source = options, wall, barrier, source
        self.boltzmann = options.electrons == "boltzmann"
        self.falls = barrier == 0 or source < 0
        self.plasma = [Population(-1, 1, temperature, 0, barrier, options.reflection)
                       for _, temperature in plasma]
        for population, (share, _) in zip(self.plasma, plasma):
            population.density = plasma_density * share
        self.ions = [Population(charge, mass, temperature, source, max(source, wall))
                     for _, charge, mass, temperature, *_ in options.ion]
        for ion, (share, *_) in zip(self.ions, options.ion):
            ion.density = share / (ion.charge * ion.moment(0, 0, source))
        self.ion_fluxes = [ion.moment(1, wall, ion.barrier) for ion in self.ions]
        self.secondary = sum(map(self.secondaries_of, self.plasma))
        self.induced = options.ion_induced[0] * sum(self.ion_fluxes)
        self.emitted = []
        for flux, temperature in [*emitted, (self.secondary, options.secondary[1]),
                                  (self.induced, options.ion_induced[1])]:
            if flux:
                self.emitted.append(Population(-1, 1, temperature, wall, barrier))
                self.emitted[-1].density = flux / self.emitted[-1].faster(1, wall, wall)

    def secondaries_of(self, population):
        arriving = population.faster(1, self.wall, self.barrier)
        table = self.options.yield_table
        if not table:
            return self.options.secondary[0] * arriving
        # Those over the barrier have the energies of a Maxwellian flux, and then fall to the wall.
        fall, temperature = self.wall - self.barrier, population.temperature

        def weighted_yield(energy):
            value = table[0][1] + sum((y1 - y0) * min(max((energy + fall - e0) / (e1 - e0), 0), 1)
                                      for (e0, y0), (e1, y1) in zip(table, table[1:]))
            return value * energy * mp.exp(-energy / temperature) / temperature ** 2

        stops = sorted({0, 80 * temperature, *(max(energy - fall, 0) for energy, _ in table)})
        return arriving * mp.quad(weighted_yield, stops, method="gauss-legendre")

    def electrons(self, power, phi, wall_side=False):
        """The even moments of the emitted electrons and of the plasma's."""
        wall_side = wall_side or self.falls
        emitted = sum(p.moment(power, phi, phi if wall_side else self.barrier)
                      for p in self.emitted)
        if self.boltzmann:
            return emitted, sum(2 * p.faster(power, phi, phi) for p in self.plasma)
        return emitted, sum(p.moment(power, phi, self.barrier if wall_side else phi)
                            for p in self.plasma)

    def ion_moments(self, power, phi):
        return [ion.moment(power, phi, max(phi, self.source)) for ion in self.ions]

    def net_density(self, phi):
        return sum(self.electrons(0, phi)) - mp.fdot([ion.charge for ion in self.ions],
                                                     self.ion_moments(0, phi))

    def pressure(self, phi, wall_side=False):
        return sum(self.electrons(2, phi, wall_side)) + mp.fdot([ion.mass for ion in self.ions],
                                                                self.ion_moments(2, phi))

    def slope(self, phi, wall_side=False):
        size = mp.sqrt(2 * abs(self.pressure(phi, wall_side) - self.pressure(0)))
        return -size if wall_side or self.falls else size

    def crossing(self, populations, share=1):
        """The flux over the barrier, and the kinetic energy that it has at the wall."""
        flux = [p.faster(1, self.wall, p.barrier) for p in populations]
        heat = sum(p.mass * p.faster(3, self.wall, p.barrier) / 2 + p.temperature * each
                   for p, each in zip(populations, flux))
        return SimpleNamespace(flux=share * sum(flux), heat=share * heat)

    def escaping(self):
        return self.crossing(self.emitted)

    def kept(self):
        return self.crossing(self.plasma, 1 - self.options.reflection)

    def ion_energy(self, index):
        ion = self.ions[index]
        if ion.temperature == 0:
            return ion.charge * (self.source - self.wall)
        return self.crossing([ion]).heat / self.ion_fluxes[index]

    def ion_current(self):
        return mp.fdot([ion.charge for ion in self.ions], self.ion_fluxes)

    def net_current(self):
        return self.escaping().flux - self.kept().flux + self.ion_current()

    def mach(self):
        speed = self.ion_fluxes[0] / self.ion_moments(0, 0)[0]
        return speed * mp.sqrt(self.ions[0].mass / self.plasma[0].temperature)

    def edge_condition(self):
        if self.options.mach == "source":
            return self.pressure(self.source) - self.pressure(0)
        if self.options.mach:
            return self.mach() - mp.mpf(self.options.mach)
        return (self.net_density(EDGE_STEP) - self.net_density(-EDGE_STEP)) / (2 * EDGE_STEP)


def solve(build, guess, current):
    """`guess` has the wall, the minimum, the source and the plasma's density, and tells the shape.

    `build` makes a Sheath of those four. Without a `current`, the wall stays where it is.
    """
    wall, minimum, source, _ = guess
    virtual_cathode = minimum < min(wall, 0)
    free = [current is not None, virtual_cathode, source != 0, True]

    def sheath_of(unknowns):
        rest = iter(unknowns)
        w, m, s, density = (next(rest) if is_free else mp.mpf(given)
                            for is_free, given in zip(free, guess))
        return build(w, m if virtual_cathode else min(w, s, 0), s, density)

    def residuals(*unknowns):
        sheath = sheath_of(unknowns)
        conditions = [lambda: sheath.net_current() - current,
                      lambda: sheath.pressure(sheath.barrier) - sheath.pressure(0),
                      sheath.edge_condition, lambda: sheath.net_density(0)]
        return [condition() for is_free, condition in zip(free, conditions) if is_free]

    return sheath_of(newton(residuals, [x for is_free, x in zip(free, guess) if is_free]))


def newton(residuals, guess):
    """With the first Jacobian throughout, since the guess is good to a few digits."""
    unknowns, step = mp.matrix(guess), mp.mpf(10) ** -6
    values = mp.matrix(residuals(*unknowns))
    jacobian = mp.matrix(len(guess))
    for k in range(len(guess)):
        moved = unknowns.copy()
        moved[k] += step
        jacobian[:, k] = (mp.matrix(residuals(*moved)) - values) / step
    for _ in range(40):
        change = mp.lu_solve(jacobian, values)
        unknowns -= change
        if mp.norm(change) < 1e-14:
            return list(unknowns)
        values = mp.matrix(residuals(*unknowns))
    raise ArithmeticError(f"no convergence from {guess}")
