"""Prints test_exact.c's least Mach numbers for spheres without a virtual cathode.

The method shares nothing with the library: for each wall slope it bisects on the Mach number with
plain shooting from the wall, and then it minimises over the slope.
"""
import sys
from pathlib import Path

from scipy import optimize

sys.path.insert(0, str(Path(__file__).parent.parent / "benchmarks"))
from scipy_baseline import Model  # noqa: E402


def passes_zero(x, y):
    return y[0]


def turns_back(x, y):
    return y[1]


passes_zero.terminal = turns_back.terminal = True
turns_back.direction = -1


def mach_for(model, slope):
    def verdict(mach):
        path = model.solve_ivp(mach, (0, 500), (model.phi_wall, slope), 1e-3,
                               events=(passes_zero, turns_back))
        return 1 if path.t_events[0].size else -1
    return optimize.bisect(verdict, 1.01, 10, xtol=1e-12)


for radius, gamma, slopes in ((10, 6, (0, 0.1)), (1, 10, (0.5, 2.5))):
    model = Model(2, radius, 10, -2.57, -2.57, gamma, 1e-12)
    least = optimize.minimize_scalar(lambda s: mach_for(model, s), bounds=slopes, method="bounded",
                                     options={"xatol": 1e-5})
    print(f"radius {radius}, gamma {gamma}: mach {least.fun:.10f} at slope {least.x:.5f}; "
          f"with a flat wall, mach {mach_for(model, 0):.10f}")
