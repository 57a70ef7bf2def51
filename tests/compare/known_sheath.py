"""A sheath found without the library: cold protons and Boltzmann electrons at a biased wall."""
import numpy as np
from scipy.constants import e, epsilon_0
from scipy.integrate import solve_ivp

TE, DENSITY, MACH, BIAS = 2.0, 1e15, 1.5, -6.0
DEBYE = np.sqrt(epsilon_0 * TE / (DENSITY * e))
LENGTH = 25 * DEBYE
OPTIONS = (f"--electron-temperature {TE} --density {DENSITY} --mach {MACH} --bias {BIAS} "
           "--ion-mass 1 --electrons boltzmann --emitted-current 0")


def _slope(_, phi):
    """From the first integral of Poisson's equation."""
    ions = MACH**2 * np.expm1(0.5 * np.log1p(-2 * phi / MACH**2))
    return np.sqrt(2 * np.maximum(np.expm1(phi) + ions, 0))


_PHI = solve_ivp(_slope, (0, 2 * LENGTH / DEBYE), [BIAS / TE], "DOP853", dense_output=True,
                 rtol=1e-11, atol=1e-13).sol


def potential(distance_m):
    return TE * _PHI(np.asarray(distance_m) / DEBYE)[0]


X = np.linspace(0, LENGTH, 101)
PHI = potential(X)
