"""Prints expected.inc: kinetic sheaths from the model's definitions, in 60-digit arithmetic.

    python3 generate_expected.py > expected.inc

It shares no method with the library. Closed forms are checked against quadrature of the velocity
distributions, roots come from plain bracketing, and distances from quadrature of 1 / slope.
"""
import mpmath as mp

mp.mp.dps = 60
BIASED, FLOATING, CURRENT = range(3)
KINETIC, BOLTZMANN = range(2)
PLASMA_SIDE, WALL_SIDE = range(2)

# wall, electrons, C, emission, mass ratio, phi_wall, net current, mach (0 is marginal)
CASES = [
    (BIASED, KINETIC, 10, 0, 1836, -2.57, 0, 0),
    (BIASED, KINETIC, 10, 8, 1836, -2.57, 0, 1.5),
    (BIASED, KINETIC, 10, 0.72, 1836, -1, 0, 1.2),
    (BIASED, BOLTZMANN, 10, 3, 1836, -1, 0, 0),
    (BIASED, KINETIC, 1e8, 1e12, 1836, -1e4, 0, 0),
    (BIASED, KINETIC, 1e8, 1, 1836, -1e4, 0, 40),
    (BIASED, KINETIC, 1e8, 1e12, 1836, -1e-3, 0, 0),
    (BIASED, KINETIC, 1e12, 10, 1836, -3, 0, 0),
    (BIASED, KINETIC, 1, 0.5, 1836, -1e-3, 0, 0),
    (BIASED, KINETIC, 1, 1.02, 1836, -1e-3, 0, 0),
    (BIASED, KINETIC, 400, 0.05, 1836, -0.02, 0, 0),
    (BIASED, KINETIC, 0.1, 1e12, 1836, -1e-3, 0, 0),
    (BIASED, KINETIC, 0.1, 1, 1836, -5, 0, 0),
    (BIASED, BOLTZMANN, 10, 0, 1836, -1e-3, 0, 0),
    (BIASED, BOLTZMANN, 10, 1e-7, 1836, -1e-3, 0, 0),
    (BIASED, BOLTZMANN, 0.1, 1e3, 1836, -2, 0, 3),
    (BIASED, KINETIC, 10, 1e3, 1836, 0.2, 0, 0),
    (BIASED, KINETIC, 30, 2, 1836, -0.1, 0, 0.95),
    (BIASED, KINETIC, 10, 50, 1836, -4, 0, 1e6),
    (FLOATING, KINETIC, 10, 0, 1836, 0, 0, 0),
    (FLOATING, KINETIC, 10, 1e4, 55000, 0, 0, 0),
    (FLOATING, KINETIC, 2, 1, 73000, 0, 0, 0),
    (FLOATING, KINETIC, 1e3, 1e12, 3670, 0, 0, 2),
    (FLOATING, BOLTZMANN, 1e8, 5, mp.inf, 0, 0, 0),
    (FLOATING, KINETIC, 10, 1e-30, mp.inf, 0, 0, 0),
    (FLOATING, KINETIC, 10, 0.1, 1, 0, 0, 0),
    (CURRENT, KINETIC, 10, 5, 1836, 0, 1.2, 0),
    (CURRENT, KINETIC, 10, 0.5, 1836, 0, 0.55, 0),
    (CURRENT, BOLTZMANN, 100, 5, 1836, 0, -0.3, 0),
    (CURRENT, KINETIC, 10, 0, 1836, 0, -1.5, 0),
]


def erfcx(z):
    return mp.exp(z * z) * mp.erfc(z)


def root(function, low, high):
    """The first change of sign from negative to positive, going up in steps of 10%."""
    while function(low * 1.1) < 0:
        low *= 1.1
        assert low < high
    return mp.findroot(function, (low, low * 1.1), solver="anderson", tol=1e-70, verify=False)


class Outer:
    """The sheath that a depth and an escaping flux fix."""

    def __init__(self, electrons, coldness, mach, depth, flux):
        self.electrons, self.coldness, self.depth, self.flux = electrons, coldness, depth, flux
        self.plasma_density = 1
        self.plasma_density = (1 - self.emitted(0)) / self.plasma(0)
        self.mu = mp.mpf(mach) ** -2 if mach else mp.diff(self.electron_density, 0)

    def emitted(self, phi, side=PLASMA_SIDE):
        z = mp.sqrt(self.coldness * abs(phi + self.depth))
        return self.flux * mp.sqrt(self.coldness) / 2 * erfcx(-z if side else z)

    def plasma(self, phi, side=PLASMA_SIDE):
        z = mp.sqrt(abs(phi + self.depth))
        kept = 1 if self.electrons == BOLTZMANN else mp.erfc(z if side else -z) / 2
        return self.plasma_density * mp.exp(phi) * kept

    def electron_density(self, phi, side=PLASMA_SIDE):
        return self.emitted(phi, side) + self.plasma(phi, side)

    def ion(self, phi):
        return 1 / mp.sqrt(1 - 2 * self.mu * phi)

    def pressure(self, phi, side):
        """The total momentum flux, whose derivative is the net charge."""
        cut = mp.sqrt(abs(phi + self.depth) / mp.pi) * (-1 if side else 1)
        collected = 0 if self.electrons == BOLTZMANN else self.collected()
        return (self.emitted(phi, side) / self.coldness + self.plasma(phi, side)
                + (self.flux - collected) * cut + 1 / (self.mu * self.ion(phi)))

    def integral(self, phi, side=PLASMA_SIDE):
        return self.pressure(phi, side) - self.pressure(0, PLASMA_SIDE)

    def collected(self):
        return self.plasma_density * mp.exp(-self.depth)

    def across(self, height, integrand):
        """The integral over phi from the minimum, in pieces that shrink towards both ends."""
        stops = [0, *(4.0 ** -k for k in range(14, 0, -1)),
                 *(1 - 3.0 ** -k for k in range(1, 13)), 1]
        return mp.quad(lambda t: 2 * height * t * integrand(height * t * t - self.depth), stops,
                       method="gauss-legendre", maxdegree=4)

    def distance(self, height, side):
        return self.across(height, lambda phi: 1 / mp.sqrt(2 * self.integral(phi, side)))

    def check(self, height, side):
        """The closed forms against their defining integrals."""
        phi = height - self.depth
        charge = self.across(height, lambda p: self.electron_density(p, side) - self.ion(p))
        assert mp.almosteq(charge, self.integral(phi, side) - self.integral(-self.depth), 1e-15)
        # With u = v sqrt(C / 2), f is a Gaussian that starts at the separatrix.
        start = mp.sqrt(self.coldness * height) * (-1 if side else 1)
        scale = max(start, 1)
        area = mp.quad(lambda w: mp.exp(-w / scale * (w / scale + 2 * start)), [0, 1, 8, mp.inf])
        density = self.flux * mp.sqrt(self.coldness / mp.pi) * area / scale
        assert mp.almosteq(density, self.emitted(phi, side), 1e-15)


def critical_flux(electrons, coldness, mach, depth):
    def shortfall(flux):
        outer = Outer(electrons, coldness, mach, depth, flux)
        return -outer.integral(-depth) if outer.mu > 0 else 1

    low, high = mp.mpf(0), 2 / (mp.sqrt(coldness) * erfcx(mp.sqrt(coldness * depth)))
    while high - low > high / 100:
        middle = (low + high) / 2
        low, high = (middle, high) if shortfall(middle) < 0 else (low, middle)
    return mp.findroot(shortfall, (low, high), solver="anderson", tol=1e-80, verify=False)


def solve(wall, electrons, coldness, emission, mass_ratio, phi_wall, current, mach):
    """The outer sheath, and the wall's height above the minimum."""
    def outer_at(depth):
        flux = min(emission, critical_flux(electrons, coldness, mach, depth))
        return Outer(electrons, coldness, mach, depth, flux)

    def rise(outer):
        return mp.log(emission / outer.flux) / coldness if emission else 0

    def surplus(depth):
        outer = outer_at(depth)
        return (outer.flux - current + mp.sqrt(2 * mp.pi / (mass_ratio * outer.mu))) \
            / outer.collected() - 1

    if wall != BIASED:
        outer = outer_at(root(surplus, mp.mpf(0.001), 1e3))
    elif phi_wall < 0 and rise(outer_at(-phi_wall)) == 0:
        outer = outer_at(-phi_wall)
    else:
        outer = outer_at(root(lambda depth: phi_wall + depth - rise(outer_at(depth)),
                              max(-phi_wall, mp.mpf(0.01) if phi_wall >= 0 else 0), 1e5))
    return outer, rise(outer)


def numbers(*values):
    return ", ".join("INFINITY" if value == mp.inf else repr(float(value)) for value in values)


def print_point(outer, distance_min, height, side):
    outer.check(height, side)
    phi = height - outer.depth
    way = outer.distance(height, side)
    sign = -1 if side else 1
    print(f"  {{{side}, {numbers(distance_min + sign * way, phi, outer.integral(phi, side))},")
    print(f"   {numbers(outer.emitted(phi, side), outer.plasma(phi, side), outer.ion(phi))}}},")


def print_case(case):
    outer, rise = solve(*case[:2], *map(mp.mpf, case[2:]))
    side = WALL_SIDE if rise else PLASMA_SIDE
    phi_wall = rise - outer.depth
    slope = mp.sqrt(2 * outer.integral(phi_wall, side)) * (-1 if rise else 1)
    distance_min = outer.distance(rise, side) if rise else 0
    inputs = numbers(*case[2:4], *case[5:7], case[4], case[7])
    print(f"{{{{.size = sizeof(sheath_kinetic_params), {case[0]}, {case[1]}, {inputs}}},")
    print(f" {numbers(1 / mp.sqrt(outer.mu), phi_wall, -outer.depth, slope)},")
    print(f" {numbers(distance_min, outer.flux, outer.plasma_density)}, {{")
    print_point(outer, distance_min, rise / 2 if rise else outer.depth / 1000, side)
    for fraction in (0.1, 0.6, 0.95, 0.99999):
        print_point(outer, distance_min, outer.depth * fraction, PLASMA_SIDE)
    print("}},", flush=True)


if __name__ == "__main__":
    print("// Printed by generate_expected.py.")
    for each in CASES:
        print_case(each)
