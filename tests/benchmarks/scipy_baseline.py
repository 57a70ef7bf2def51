"""The paper's tool chain: SciPy's DOP853, quad for the cylindrical integral, and shooting.

It is written to be quick: scalar math, constants computed once, the stable direction of
integration, and each point started from its neighbour.
"""
import math

import numpy as np
from scipy import integrate, optimize, special


class Model:
    def __init__(self, n, radius, ratio, phi_wall, phi_vc, gamma, tolerance):
        self.n, self.radius, self.ratio, self.tolerance = n, radius, ratio, tolerance
        self.phi_wall, self.phi_vc = phi_wall, phi_vc
        self.delta = ratio * (phi_wall - phi_vc)
        order = n / 2 + 1
        flux = special.gammaincc(order, -phi_vc) * math.gamma(order) / math.gamma((n + 1) / 2)
        norm = special.gammaincc(order, self.delta) * math.gamma(order) * math.exp(self.delta)
        strength = gamma * math.sqrt(ratio) * flux / norm
        self.plasma = 1 / (1 + strength * self.shape(0.0))
        self.emitted = strength * self.plasma

    def shape(self, phi):
        eta = max(self.ratio * (phi - self.phi_vc), 0.0)
        if self.n == 1:
            # In s = sqrt(t) the integrand stays bounded at the minimum, which is quicker.
            def integrand(s, delta=self.delta):
                t = s * s
                return 2 * s * math.sqrt((t + delta) / (t + eta)) * math.exp(-t)
            return integrate.quad(integrand, 0, 6, epsabs=self.tolerance, epsrel=self.tolerance)[0]
        root = math.sqrt(eta)
        plane = math.sqrt(math.pi) * special.erfcx(root)
        return plane if self.n == 0 else root + (0.5 + self.delta - eta) * plane

    def electrons(self, phi):
        return self.emitted * self.shape(phi) + self.plasma * math.exp(phi)

    def solve_ivp(self, mach, span, start, scale=1.0, **options):
        def derivatives(x, y):
            phi, slope = y.tolist()
            net = self.electrons(phi) - 1 / math.sqrt(max(1 - 2 * phi / mach**2, 1e-9))
            return slope, net - self.n * slope / (self.radius + x)
        return integrate.solve_ivp(derivatives, span, start, method="DOP853", rtol=self.tolerance,
                                   atol=self.tolerance * scale, **options)

    def from_wall(self, mach, slope, distances):
        return self.solve_ivp(mach, (0, distances[-1]), (self.phi_wall, slope),
                              t_eval=distances).y[0]

    def virtual_cathode(self, guess):
        """Shoots inward from the linear tail. The unknowns are mach and where the tail starts."""
        start, step = -1e-4, 1e-4
        mu_bohm = (self.electrons(step) - self.electrons(-step)) / (2 * step)
        slopes = []

        def turns(x, y):
            return y[1]

        def meets_wall(x, y):
            return y[0] - self.phi_wall
        meets_wall.terminal, meets_wall.direction = True, 1

        def misses(unknowns):
            mach, distance = unknowns
            rate = math.sqrt(mu_bohm - mach**-2) + self.n / (2 * (self.radius + distance))
            path = self.solve_ivp(mach, (distance, -20), (start, -rate * start), -start,
                                  events=(turns, meets_wall))
            slopes.append(path.y[1, -1])
            return path.y_events[0][0][0] - self.phi_vc, 1e-3 * path.t[-1]

        found = optimize.root(misses, np.array(guess), tol=1e-8, options={"eps": 1e-10})
        return found.x, slopes[-1]
