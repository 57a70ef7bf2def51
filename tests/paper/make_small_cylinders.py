"""Prints the wall slopes of small cylinders without emission at Mach 1, for test_exact.c.

It bisects on the slope, and integrates outward from the wall by Taylor series in 40 digits.
"""
from decimal import Decimal, getcontext

getcontext().prec = 40
PHI_WALL = Decimal("-2.57")
TERMS = 28


def series(radius, phi, slope):
    """The potential's Taylor coefficients, from r phi'' + phi' = r (electrons - ions)."""
    a, electrons, ions = [phi, slope], [phi.exp()], [1 / (1 - 2 * phi).sqrt()]
    net = [0]
    for k in range(TERMS):
        net.append(electrons[k] - ions[k])
        a.append((radius * net[-1] + net[-2] - (k + 1)**2 * a[k + 1])
                 / (radius * (k + 1) * (k + 2)))
        m = k + 1
        electrons.append(sum(j * a[j] * electrons[m - j] for j in range(1, m + 1)) / m)
        ions.append(sum((2 * m - j) * a[j] * ions[m - j] for j in range(1, m + 1))
                    / (m * (1 - 2 * phi)))
    return a


def overshoots(radius, slope):
    phi = PHI_WALL
    while phi < 0 < slope:
        a = series(radius, phi, slope)
        step = min(radius, 1 / slope) / 8
        phi = sum(c * step**k for k, c in enumerate(a))
        slope = sum(k * c * step**(k - 1) for k, c in enumerate(a))
        radius += step
    return slope > 0


for wall_radius in ("0.1", "0.2", "0.5", "1"):
    low, high = Decimal(0), Decimal(10)
    for _ in range(58):
        middle = (low + high) / 2
        low, high = (low, middle) if overshoots(Decimal(wall_radius), middle) else (middle, high)
    print(f"{{{wall_radius}, {low:.15f}}},")
