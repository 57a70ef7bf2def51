"""Writes expected.h: the paper's model by mpmath, straight from its defining integrals.

Run: python3 tests/paper/make_expected.py | clang-format > tests/paper/expected.h
"""
from mpmath import erfc, exp, findroot, inf, log, mp, mpf, nstr, pi, quad, sqrt

mp.dps = 40

CHARGE = mpf("1.602176634e-19")
ELECTRON_MASS = mpf("9.1093837015e-31")
BOLTZMANN = mpf("1.380649e-23")
TE_EV, ION_MASS, RICHARDSON = mpf(1.75), mpf(6.68e-27), mpf(6e5)


def speed_density(n):
    """The paper's speed distributions, in x = m v^2 / 2T, are this times x^((n-1)/2) exp(-x)."""
    return (1 / sqrt(pi), 1, 2 / sqrt(pi))[n]


def above(barrier, n, g, scale):
    """exp(barrier) times the integral of x^(n/2) g(x - barrier) exp(-x) from the barrier up."""
    cuts = {mpf(0), mpf(1), mpf(8), mpf(40), inf}
    for near in (sqrt(scale), sqrt(barrier)):
        cuts |= {near**2 * 30**k for k in range(8) if 0 < near**2 * 30**k < 1}
    return speed_density(n) * quad(lambda t: (t + barrier)**(mpf(n) / 2) * g(t) * exp(-t),
                                   sorted(cuts))


class Model:
    def __init__(self, n, ratio, phi_wall, phi_vc, gamma):
        self.n, self.ratio, self.gamma = n, mpf(ratio), mpf(gamma)
        self.phi_wall, self.phi_vc = mpf(phi_wall), mpf(phi_vc)
        self.delta = self.ratio * (self.phi_wall - self.phi_vc)
        self.flux = above(-self.phi_vc, n, lambda t: 1, 1) * exp(self.phi_vc)
        # gamma is the ratio of the two fluxes; this is N0 exp(-delta) over n_e0.
        self.source = sqrt(self.ratio) * self.flux / above(self.delta, n, lambda t: 1, 1)
        self.g = self.source * self.moment(0, -0.5)
        self.plasma = 1 / (1 + self.gamma * self.g)
        self.emitted = self.gamma * self.plasma * self.source
        self.edge_moment = self.moment(0, 0.5)
        self.mu_bohm = self.plasma - self.emitted * self.ratio * self.moment(0, -1.5) / 2

    def moment(self, phi, power):
        eta = self.ratio * (phi - self.phi_vc)
        return above(self.delta, self.n, lambda t: (t + eta)**power, eta)

    def electron_integral(self, phi):
        emitted = self.emitted * 2 / self.ratio * (self.moment(phi, 0.5) - self.edge_moment)
        return emitted + self.plasma * (exp(phi) - 1)

    def log_g_phi(self):
        """The modular G_phi; in a plane it goes with exp(C phi), not exp(C (phi - phi_W))."""
        return log(self.source) + (-self.ratio * self.phi_vc if self.n == 0 else self.delta)

    def mu_flat(self):
        electrons = -self.electron_integral(self.phi_vc)
        return 2 * (-self.phi_vc - electrons) / electrons**2


def first_integral(electrons, phi, mach):
    return electrons + mach**2 * (sqrt(1 - 2 * phi / mach**2) - 1)


def function_row(n, ratio, phi_wall, phi_vc, gamma, mach, phi):
    model, m, p = Model(n, ratio, phi_wall, phi_vc, gamma), mpf(mach), mpf(phi)
    plasma = CHARGE * model.plasma * model.flux * sqrt(2 * CHARGE * TE_EV / ELECTRON_MASS)
    wall_ev = TE_EV / model.ratio
    work_function = mpf(float(min(4.5, 20 * wall_ev)))
    richardson = RICHARDSON * (wall_ev * CHARGE / BOLTZMANN)**2 * exp(
        -work_function / wall_ev - model.delta)
    values = [model.emitted * model.moment(p, -0.5), model.plasma * exp(p),
              1 / sqrt(1 - 2 * p / m**2), first_integral(model.electron_integral(p), p, m),
              model.g, model.log_g_phi(), model.gamma * model.plasma, model.mu_bohm,
              model.mu_flat(),
              first_integral(model.electron_integral(model.phi_vc), model.phi_vc, m),
              plasma, CHARGE * m * sqrt(CHARGE * TE_EV / ION_MASS), work_function,
              log(richardson / (model.gamma * plasma)) if gamma else 0,
              above(model.delta, n, lambda t: t + model.delta, 1) * model.source
              / (sqrt(model.ratio) * model.flux * model.ratio)]
    return [n, ratio, phi_wall, phi_vc, gamma, mach, phi] + values


def function_rows():
    for n in range(3):
        for phi in (-3.07, -3.07 + 1e-12, -3.069, -2.8, -1, -0.2, -1e-7, 0.5):
            yield function_row(n, 10, -2.57, -3.07, 2, 1.3, phi)
        for phi in (-2.57, -2.57 + 1e-15, -2.57 + 1e-9, -2.5699, -2.5, -0.3):
            yield function_row(n, 10, -2.57, -2.57, 1, 1.3, phi)
        for phi in (-2.6, -2.599999, -0.5, -1e-4):
            yield function_row(n, 1e6, -2.57, -2.6, 1, 1.3, phi)
            yield function_row(n, 10, -2.57, -2.6, 0, 1, phi)
        yield function_row(n, 1e6, -1, -1, 0.3, 1.2, -0.999)
        yield function_row(n, 10, -1, -1.0000001, 0.3, 1.2, -1)
        yield function_row(n, 0.1, -1e-3, -1e-3, 1e-3, 1.5, -4e-4)
        yield function_row(n, 1e8, -20, -30, 1e12, 50, -29)
        yield function_row(n, 1, -400, -400, 1e12, 1e-3, -100)


def profile_rows():
    """Distance against potential in a plane, by quadrature of 1/slope; marginal without a VC."""
    for ratio, phi_wall, phi_vc, gamma in ((10, -0.99, -0.99, 0), (10, -2.57, -2.57, 5),
                                           (10, -2.57, -3.07, 20), (1e6, -3, -3.01, 15),
                                           (10, -300, -300, 0)):
        model = Model(0, ratio, phi_wall, phi_vc, gamma)
        mach = 1 / sqrt(model.mu_flat() if phi_vc < phi_wall else model.mu_bohm)

        def antiderivative(height):
            y = sqrt(model.ratio * height)
            return (exp(y * y) * erfc(y) + 2 * y / sqrt(pi)) * model.emitted / model.ratio

        def slope(height):
            phi = model.phi_vc + height
            electrons = (antiderivative(height) - antiderivative(-model.phi_vc)
                         + model.plasma * (exp(phi) - 1))
            return sqrt(2 * abs(first_integral(electrons, phi, mach)))

        def from_minimum(phi):
            top, span = phi - model.phi_vc, -model.phi_vc
            cuts = [h for h in [span / 4**k for k in range(16)]
                    + [span * (1 - mpf(3)**-k) for k in range(1, 20)] if 0 < h < top]
            return quad(lambda y: 2 * y / slope(y * y), sorted(sqrt(h) for h in [0, top] + cuts),
                        method="gauss-legendre") if top else 0

        minimum = from_minimum(model.phi_wall)
        for share in (0.9999, 0.7, 0.2, 1e-2, 1e-5):
            phi = model.phi_vc * share
            yield [ratio, phi_wall, phi_vc, gamma, mach, minimum, minimum + from_minimum(phi), phi,
                   slope(phi - model.phi_vc)]


def takamura_gamma():
    def excess(gamma):
        model = Model(0, 10, -0.99, -0.99, gamma)
        return model.mu_flat() - model.mu_bohm
    return findroot(excess, 0.78, tol=1e-30)


def print_table(name, fields, rows):
    print(f"\nstatic const struct {name} {{\n{fields}\n}} {name}s[] = {{")
    for row in rows:
        print("{" + ", ".join(repr(float(v) if isinstance(v, mpf) else v) for v in row) + "},")
    print("};")


print("// Written by make_expected.py.\n#ifndef PAPER_EXPECTED_H\n#define PAPER_EXPECTED_H")
print(f"\n#define TAKAMURA_CRITICAL_GAMMA {nstr(takamura_gamma(), 17)}")
print_table("function_case",
            "int geometry;\ndouble ratio, phi_wall, phi_vc, gamma, mach, phi;\n"
            "double n_emitted, n_plasma, n_ion, first_integral, g, log_g_phi, ne0;\n"
            "double mu_bohm, mu_flat, condition1, plasma_current, ion_current;\n"
            "double work_function_ev, log_density, energy_escaping;", function_rows())
print_table("profile_case",
            "double ratio, phi_wall, phi_vc, gamma, mach, distance_min, distance, phi, slope;",
            profile_rows())
print("\n#endif")
