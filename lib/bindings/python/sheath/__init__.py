"""The plasma sheath at an electron-emitting wall.

    wall()        a wall in SI units, or arrays of them: potentials, currents, heat and profiles
    kinetic()     the collisionless planar sheath
    magnetised()  a plane in an oblique magnetic field
    slab()        a plasma that makes its own ions, in a gas
    orbit()       probes, grains, gaps and diodes, with angular momentum
    paper()       the model of Ghosh & Fisher, as published

All but the first work in Te/e, Debye lengths and the plasma's density n0. Each takes keywords, and
its help() gives their units and ranges.
"""
from ._callbacks import Progress, Rhs, Stepper
from ._errors import BadArgumentError, CautionWarning, Error, NoSheathError, NotConvergedError
from ._library import library as _c
from ._models import (Sweep, kinetic, kinetic_emission_limit, magnetised, magnetised_emission_limit,
                      orbit, paper, paper_context, paper_sweep, slab, slab_emission_limit)
from ._solution import Context, Densities, Distribution, Profile, Solution
from ._tables import VERSION as __version__
from ._types import (Comparison, Conditions, Currents, Point, Residual, RunSetup, Trial,
                     WallComparison, WallRun)
from ._wall import wall, wall_emission_limit, wall_states
from ._wall_result import WallProfile, WallResult, WallStates

__all__ = [
    "wall", "wall_emission_limit", "kinetic", "kinetic_emission_limit", "orbit", "paper",
    "paper_context", "paper_sweep", "library_version", "simd_name", "DALTON_KG", "__version__",
    "WallResult", "WallProfile", "Solution", "Context", "Sweep", "Profile", "Point", "Densities",
    "Distribution", "Comparison", "Conditions", "Currents", "Residual", "RunSetup", "Trial",
    "WallComparison", "WallRun", "Stepper", "Rhs", "Progress", "wall_states", "WallStates",
    "magnetised", "magnetised_emission_limit", "slab", "slab_emission_limit",
    "Error", "BadArgumentError", "NoSheathError", "NotConvergedError", "CautionWarning",
]

DALTON_KG = 1.66053906660e-27


def library_version() -> str:
    """The version of the libsheath in use, which may be later than the package's."""
    return str(_c.sheath_version().decode())


def simd_name() -> str:
    """The vector instructions in use: "portable", "avx2" or "avx512"."""
    return str(_c.sheath_simd_name().decode())
