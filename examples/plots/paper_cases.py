"""The inputs of Ghosh & Fisher's Table 1, and the ranges of their sweeps."""
import os
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

import sheath

PLASMA: dict[str, Any] = {"radius": 5000, "temperature_ratio": 10}
ELECTRON_TEMPERATURE_EV = 1.75
ION_MASS_KG = 6.68e-27


@dataclass
class Case:
    geometry: Any
    work_function_ev: float
    gamma_range: tuple[float, float]
    deepest: float

    def __str__(self) -> str:
        return f"{self.geometry}_{self.work_function_ev}eV"

    def inputs(self) -> dict[str, Any]:
        return PLASMA | {"geometry": self.geometry,
                         "phi_wall": -self.work_function_ev / ELECTRON_TEMPERATURE_EV}

    def axes(self, points: int) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Gamma, and the virtual cathode's depth."""
        return np.linspace(*self.gamma_range, points), np.linspace(0, self.deepest, points)

    def sweep(self, points: int, method: Any = "exact") -> sheath.Sweep:
        return sheath.paper_sweep(*self.axes(points), **self.inputs(), method=method,
                                  electron_temperature_ev=ELECTRON_TEMPERATURE_EV,
                                  ion_mass_kg=ION_MASS_KG, threads=os.cpu_count())


CASES = [Case("cartesian", 4.5, (0, 500), 2.5), Case("cartesian", 3.0, (0, 500), 4),
         Case("cylindrical", 4.5, (1, 12), 1.25), Case("cylindrical", 3.0, (1, 12), 1.25),
         Case("spherical", 4.5, (1, 2), 0.1), Case("spherical", 3.0, (0.55, 1.15), 0.15)]
