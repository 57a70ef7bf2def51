"""Print the polynomial coefficients of lib/numerics/elementary.h."""
from mpmath import chebyfit, erfc, exp, log, mp, mpf, nstr, pi, sqrt

mp.dps = 60


def erfcx_remainder(z):
    u = (1 - z) / 6
    y = 1 / u - 3
    return (sqrt(pi) * exp(y * y) * erfc(y) / u - 1 - 3 * u) / u**2


def exp_remainder(r):
    return (exp(r) - 1 - r) / r**2 if abs(r) > 1e-20 else mpf(1) / 2


for function, reach, terms in ((exp_remainder, log(2) / 2, 10),
                               (erfcx_remainder, 1 - mpf(10)**-12, 24)):
    coefficients, error = chebyfit(function, [-reach, reach], terms, error=True)
    print(f"// {function.__name__}, error {nstr(error, 2)}")
    print(", ".join(repr(float(c)) for c in reversed(coefficients)))
