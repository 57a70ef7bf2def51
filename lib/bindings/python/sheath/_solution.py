"""Problems and their solutions, in the plasma's own units."""
from __future__ import annotations

import operator
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _types
from ._errors import BadArgumentError, NotConvergedError
from ._handles import Handle, Options
from ._inputs import Inputs, code, number, numbers, samples, takes
from ._library import library
from ._records import Array, arrays_from, call, number_from, record_from
from ._tables import WORDS, Field

MOST_BINS = 10_000


class Profile(NamedTuple):
    """The potential [Te/e], its slope [Te/e per Debye length] and the densities [n0]."""

    phi: Array
    slope: Array
    n_emitted: Array
    n_plasma: Array
    n_ion: Array

    def as_dict(self) -> dict[str, Array]:
        """The arrays by name, as for a pandas table."""
        return self._asdict()


class Densities(NamedTuple):
    """The densities of emitted electrons, plasma electrons and ions [n0]."""

    n_emitted: Array
    n_plasma: Array
    n_ion: Array


class Distribution(_types.Distribution):
    __doc__ = _types.Distribution.__doc__

    def values(self, velocity: ArrayLike) -> Array:
        """f [n0 / sqrt(Te / me)] at each velocity [sqrt(Te / me)]. A cold beam has none."""
        at = numbers("velocity", velocity)
        return arrays_from(1, "sheath_distribution_values", self, at=at)[0]


def made_again(make: Callable[[], Any]) -> Any:
    """A handle, or the refusal, which must wait so that the rest of a pickle still loads."""
    try:
        return make()
    except NotConvergedError as refusal:
        return refusal


def unless_refused(outcome: Any) -> Any:
    if isinstance(outcome, NotConvergedError):
        raise outcome.with_traceback(None)
    return outcome


class Context:
    """One problem and its pure functions, which need no sheath to exist.

    It comes from paper_context() or from Solution.context. The kinetic model has only
    densities() and first_integral(), and the later models have none.
    """

    def __init__(self, make: Callable[[], Any], has_mach: bool = True,
                 handle: Handle | None = None) -> None:
        self._make, self._has_mach = make, has_mach
        self._outcome = handle or made_again(make)

    @property
    def _handle(self) -> Any:
        return unless_refused(self._outcome)

    def __reduce__(self) -> tuple[Any, ...]:
        return Context, (self._make, self._has_mach)

    def densities(self, phi: ArrayLike, side: _types.Side = "plasma") -> Densities:
        """The densities at potentials [Te/e] on the "plasma" or "wall" side of the minimum.

        The ions' is NaN while the Mach number is left open.
        """
        at = numbers("phi", phi)
        emitted, plasma, ion = (np.full(at.shape, np.nan) for _ in Densities._fields)
        call("sheath_densities", self._handle, code("side", "sheath_side", side), at.size, at,
             emitted, plasma, ion if self._has_mach else None)
        return Densities(emitted[()], plasma[()], ion[()])

    def first_integral(self, phi: ArrayLike, side: _types.Side = "plasma") -> Array:
        """The net electron density integrated from the sheath edge to each potential [Te/e].

        In a plane it is slope^2 / 2 [(Te/e per Debye length)^2].
        """
        return arrays_from(1, "sheath_first_integral", self._handle,
                           code("side", "sheath_side", side), at=numbers("phi", phi))[0]

    def factor(self, name: _types.Factor) -> float:
        """One of the paper's factors: "g" or "g_phi" [1], "n0" or "ne0" [n0]."""
        return number_from("sheath_paper_factor", self._handle, code("name", "sheath_factor", name))

    def currents(self, electron_temperature_ev: float, ion_mass_kg: float) -> _types.Currents:
        """The current densities over n0 [A m]. It needs a Mach number."""
        return record_from(_types.Currents, "sheath_paper_currents", self._handle,
                           number("electron_temperature_ev", electron_temperature_ev),
                           number("ion_mass_kg", ion_mass_kg))

    def density_from_richardson(self, electron_temperature_ev: float, work_function_ev: float,
                                richardson_a_per_m2_k2: float = 0) -> float:
        """The n0 [1/m^3] at which the emission is Richardson's, by default for free electrons."""
        return number_from("sheath_paper_density_from_richardson", self._handle,
                           number("electron_temperature_ev", electron_temperature_ev),
                           number("work_function_ev", work_function_ev),
                           number("richardson_a_per_m2_k2", richardson_a_per_m2_k2))

    def density_from_radius(self, electron_temperature_ev: float, radius_m: float) -> float:
        """The n0 [1/m^3] at which `radius_m` is this context's radius in Debye lengths."""
        return number_from("sheath_paper_density_from_radius", self._handle,
                           number("electron_temperature_ev", electron_temperature_ev),
                           number("radius_m", radius_m))

    def conditions(self) -> _types.Conditions:
        """The paper's two new conditions for a planar sheath."""
        return record_from(_types.Conditions, "sheath_paper_conditions", self._handle)

    @takes(_types.paper_residual)
    def residual(self, trial: _types.Trial | None = None, **fields: float) -> _types.Residual:
        """The paper's residual, for a Solution.trial() or for the fields of a Trial as keywords."""
        inputs = Inputs("sheath_trial", (trial.as_dict() if trial else {}) | fields)
        return record_from(_types.Residual, "sheath_paper_residual", self._handle, inputs.single())

    @takes(_types.paper_integrate)
    def integrate(self, slope_wall: float, length: float, **options: Any) -> Solution:
        """The paper's initial-value problem, from the wall with a slope [Te/e per Debye length].

        It needs a Mach number. The curve may end before `length` [Debye lengths]; the solution's
        `length` and `end_reason` say where and why.
        """
        make = partial(integrated, self, Options(options),
                       number("slope_wall", slope_wall), number("length", length))
        return Solution(make, make())


def integrated(context: Context, options: Options, slope_wall: float, length: float) -> Handle:
    return options.solve("sheath_paper_integrate", context._handle, slope_wall, length)


def context_of(solution: Solution) -> int:
    """The solution owns it, and a Context keeps the solution through this function's argument."""
    return int(library.sheath_solution_context(solution._handle))


class Solution(_types.Summary):
    """A solved sheath, in Te/e, Debye lengths and n0. Fluxes are magnitudes, per unit of wall.

    Unpickling solves it again. If that does not converge, it raises when it is used instead.
    """

    def __init__(self, make: Callable[[], Handle], handle: Handle | None = None) -> None:
        super().__init__()
        self._make, self._outcome = make, handle or made_again(make)
        if isinstance(self._outcome, Handle):
            call("sheath_solution_summary", self._outcome, self)

    @property
    def _handle(self) -> Any:
        return unless_refused(self._outcome)

    def _decode(self, each: Field) -> Any:
        unless_refused(self._outcome)
        return super()._decode(each)

    def __reduce__(self) -> tuple[Any, ...]:
        return Solution, (self._make,)

    @property
    def context(self) -> Context:
        """The problem that was solved, with the Mach number filled in."""
        return Context(partial(context_of, self))

    def profile(self, distance: ArrayLike) -> Profile:
        """The solution at distances from the wall [Debye lengths; 0 to `length`], in any shape."""
        return Profile(*arrays_from(len(Profile._fields), "sheath_solution_profile", self._handle,
                                    at=numbers("distance", distance)))

    def quantity(self, name: _types.Quantity, distance: ArrayLike) -> Array:
        """One of "potential", "field", "emitted_density", "plasma_density", "ion_density",
        "ion_flux" and "ion_speed" at distances [Debye lengths]. Speeds are over sqrt(Te / mi)."""
        return arrays_from(1, "sheath_solution_quantity", self._handle,
                           code("name", "sheath_quantity", name),
                           at=numbers("distance", distance))[0]

    def impacts(self, species: int = 0, top_energy: float = 24, energies: int = 240,
                angles: int = 90) -> Array:
        """In a magnetic field or a slab, the share of one species' ions in each bin: a row for
        each energy up to `top_energy` [Te], and a column for each angle from the normal."""
        counts = [operator.index(each) for each in (species, energies, angles)]
        if not all(0 <= each <= MOST_BINS for each in counts):
            raise BadArgumentError(f"species, energies and angles must be 0 to {MOST_BINS}")
        shares = np.empty(counts[1:])
        call("sheath_solution_impacts", self._handle, counts[0], number("top_energy", top_energy),
             *counts[1:], shares)
        return shares

    def cutoff(self, moment: ArrayLike) -> Array:
        """In a magnetic field, the speed along it [sqrt(Te / me)] above which an electron reaches
        the wall, for each energy across it [Te]."""
        return arrays_from(1, "sheath_magnetised_cutoff", self._handle,
                           at=numbers("moment", moment))[0]

    def point(self, distance: float) -> _types.Point:
        """The same at one distance."""
        return record_from(_types.Point, "sheath_solution_point", self._handle,
                           number("distance", distance))

    def compare(self, distance: ArrayLike, phi: ArrayLike) -> _types.Comparison:
        """How far your potential [Te/e, zero at the edge] at distances [Debye lengths] is off."""
        return record_from(_types.Comparison, "sheath_solution_compare", self._handle,
                           *samples(distance=distance, phi=phi))

    def distribution(self, species: _types.Species | int, distance: float) -> Distribution:
        """The kinetic model's velocity distribution at a distance [Debye lengths].

        `species` is "emitted", "plasma", "ion", "hot", "photo", "secondary" or "ion_induced", or
        an index into `ion_species`.
        """
        if isinstance(species, (int, np.integer)) and 0 <= species < len(self.species_flux):
            which = WORDS["sheath_species"]["mixture"] + int(species)
        else:
            which = code("species", "sheath_species", species)
        return record_from(Distribution, "sheath_kinetic_distribution", self._handle, which,
                           number("distance", distance))

    def run_setup(self, phi_end: float | None = None) -> _types.RunSetup:
        """The kinetic model's boundary values for a particle run that ends at `phi_end` [Te/e].

        By default it ends just inside the sheath, or at the source of a box.
        """
        return record_from(_types.RunSetup, "sheath_kinetic_run_setup", self._handle,
                           0 if phi_end is None else number("phi_end", phi_end))

    def trial(self, length: float | None = None) -> _types.Trial:
        """What Context.residual() needs to know of this curve, up to `length` [Debye lengths]."""
        return record_from(_types.Trial, "sheath_paper_trial", self._handle,
                           self.length if length is None else number("length", length))
