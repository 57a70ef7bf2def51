"""Walls in SI units, one at a time or in arrays."""
from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _types
from ._callbacks import Callbacks
from ._errors import BadArgumentError, Error, caution
from ._handles import Handle, Options
from ._inputs import Inputs, numbers, samples, takes, with_wall_condition
from ._library import library
from ._records import (Array, arrays_from, as_words, bits, blank, call, layout, number_from,
                       record_from)
from ._solution import Solution
from ._tables import STRUCTS, WORDS, Field

RESULT = "sheath_wall_result"
STATUS, REASON = WORDS["sheath_status"], WORDS["sheath_reason"]


class WallProfile(NamedTuple):
    """The potential, the field along the wall's outward normal, and the three densities."""

    potential_v: Array
    field_v_per_m: Array
    emitted_per_m3: Array
    plasma_per_m3: Array
    ion_per_m3: Array


def solved(inputs: Inputs, options: Options, result: NDArray[np.void] | None = None) -> Handle:
    return options.solve("sheath_wall_solve", inputs.single(),
                         result=blank(RESULT) if result is None else result)


class WallResult(_types.WallResult):
    """What happens at one wall, or at each of an array of walls, per unit area.

    For an array each attribute is an array, and indexing picks walls. A wall that failed has NaN
    for its numbers and "" for its words. `shape` is the potential's, and not the array's.
    """

    def __init__(self, inputs: Inputs, options: Options, data: NDArray[np.void],
                 outcome: NDArray[np.intc]) -> None:
        super().__init__(data)
        self._inputs, self._options, self._outcome = inputs, options, outcome
        self._solved: tuple[Solution, NDArray[np.void]] | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return WallResult, (self._inputs, self._options, self._data, self._outcome)

    @property
    def ok(self) -> Any:
        """Whether the wall was solved."""
        return self._outcome[0] == STATUS["ok"]

    @property
    def status(self) -> Any:
        """"ok", or else a word such as "no_sheath", "bad_argument" or "not_converged"."""
        return as_words("sheath_status", self._outcome[0])

    @property
    def reason(self) -> Any:
        """Why there is no sheath, as a word such as "below_bohm", or else "none"."""
        return as_words("sheath_reason", self._outcome[1])

    @property
    def message(self) -> Any:
        """Why the wall failed, as a sentence, or else "". Each failed wall is tried again."""
        if self._data.ndim:
            return np.array([part.message for part in self], str).reshape(self._data.shape)
        try:
            if not self.ok:
                one_wall(self._inputs, self._options)
        except Error as error:
            return str(error)
        return "" if self.ok else self.status

    def _decode(self, each: Field) -> Any:
        value = super()._decode(each)
        if each.kind != "word":
            return value
        return np.where(self.ok, value, "") if self._data.ndim else value if self.ok else ""

    def as_dict(self) -> dict[str, Any]:
        """The fields by name, after `status` and `reason`."""
        return {"status": self.status, "reason": self.reason} | super().as_dict()

    def __bool__(self) -> bool:
        return True

    def __len__(self) -> int:
        return len(self._array())

    def __getitem__(self, index: Any) -> WallResult:
        data = np.array(self._array()[index])
        outcome = np.array([part[index] for part in self._outcome])
        return WallResult(self._inputs[index], self._options, data, outcome)

    def __iter__(self) -> Iterator[WallResult]:
        return (self[i] for i in range(len(self)))

    def _array(self) -> NDArray[np.void]:
        if not self._data.ndim:
            raise TypeError("this is the result of one wall, not of an array")
        return self._data

    def _solve(self) -> tuple[Solution, NDArray[np.void]]:
        """The solution, and the result that the library gave with it."""
        if self._data.ndim:
            raise BadArgumentError("this needs one wall; pick it by its index, as in result[0]")
        if not self._solved:
            result = blank(RESULT)
            self._keep(solved(self._inputs, self._options, result), result)
        assert self._solved
        return self._solved

    def _keep(self, handle: Handle, result: NDArray[np.void]) -> None:
        self._solved = Solution(partial(solved, self._inputs, self._options), handle), result

    @property
    def solution(self) -> Solution:
        """One wall's sheath in units of `debye_length_m`, `potential_unit_v` and
        `density_unit_per_m3`. It is solved when it or a profile is first needed."""
        return self._solve()[0]

    def profile(self, distance_m: ArrayLike) -> WallProfile:
        """One wall's sheath at distances from it [m; 0 to any gap], in any shape."""
        solution, result = self._solve()
        return WallProfile(*arrays_from(len(WallProfile._fields), "sheath_wall_profile",
                                        solution._handle, result,
                                        at=numbers("distance_m", distance_m)))

    @takes(_types.wall_compare)
    def compare(self, position_m: ArrayLike, potential_v: ArrayLike,
                field_v_per_m: ArrayLike | None = None, electron_per_m3: ArrayLike | None = None,
                ion_per_m3: ArrayLike | None = None, **frame: Any) -> _types.WallComparison:
        """How far a run's profile, at positions on its own axis, lies from one wall's.

        The field points towards greater positions. The electrons are all of them, and the ions'
        density is their charge density over e. By default the wall is at the least position, and
        the potentials are made to agree at the greatest.
        """
        implied = {"wall_at": "position" if "wall_position_m" in frame else None,
                   "zero": "given" if "offset_v" in frame else None}
        inputs = Inputs("sheath_run_frame", implied | frame)
        run = samples(position_m=position_m, potential_v=potential_v, field_v_per_m=field_v_per_m,
                      electron_per_m3=electron_per_m3, ion_per_m3=ion_per_m3)
        solution, result = self._solve()
        return record_from(_types.WallComparison, "sheath_wall_compare", solution._handle, result,
                           inputs.single(), *run)


def wall_inputs(given: dict[str, Any]) -> Inputs:
    """A zero that is given means zero, as in sheath-wall, where C would take it for the default."""
    implied: dict[str, Any] = {}
    if "emitted_current_a_per_m2" in given:
        implied["thermionic"] = "given"
    if "ion_temperature_ev" in given and "ion_species" not in given:
        implied["cold_ions"] = numbers("ion_temperature_ev", given["ion_temperature_ev"]) == 0
    return Inputs("sheath_wall_params",
                  implied | with_wall_condition(given, "bias_v", "net_current_a_per_m2"))


def one_wall(inputs: Inputs, options: Options) -> WallResult:
    result = WallResult(inputs, options, blank(RESULT), np.zeros(2, np.intc))
    if options:
        result._keep(solved(inputs, options, result._data), result._data)
    else:
        call("sheath_wall_summary", inputs.single(), result)
    return result


def walls_at_once(inputs: Inputs, given: dict[str, Any]) -> WallResult:
    params, callbacks = inputs.broadcast(), Callbacks()
    options = Inputs("sheath_array_options", given).single()
    callbacks.add_progress(options, given.get("progress"))
    data, outcome = np.empty(params.shape, layout(RESULT)), np.empty((2, *params.shape), np.intc)
    data["size"].flat[:1] = data.itemsize
    with callbacks:
        call("sheath_wall_array", params.size, params, options, data, *outcome)
    return WallResult(inputs, Options({}), data, outcome)


def walls_in_turn(inputs: Inputs, options: Options, given: dict[str, Any]) -> WallResult:
    """For options that the library's array call does not take."""
    if options.stepper is not None:
        raise BadArgumentError("a stepper makes one wall's profile, so it cannot go with arrays")
    options.inputs.single()
    data, outcome = blank(RESULT, inputs.shape()), np.zeros((2, *inputs.shape()), np.intc)
    for each in STRUCTS[RESULT]:
        if each.kind == "number":
            data[each.name] = np.nan
    for done, index in enumerate(np.ndindex(data.shape), 1):
        try:
            data[index] = one_wall(inputs[index], options)._data
        except Error as error:
            outcome[0][index], outcome[1][index] = STATUS[error.status], REASON[error.reason]
        if "progress" in given:
            given["progress"](done, data.size)
    return WallResult(inputs, options, data, outcome)


def warn_of_refusal(message: object) -> None:
    caution(f"every wall was refused; the first: {message}")


def warn_of(result: WallResult) -> None:
    for bit in bits(int(np.bitwise_or.reduce(result._data["cautions"], axis=None))):
        caution(library.sheath_caution_text(bit).decode())
    status = result._outcome[0]
    if status.ndim and status.size and np.all(status == STATUS["bad_argument"]):
        warn_of_refusal(result[(0,) * status.ndim].message)


@takes(_types.wall)
def wall(**given: Any) -> WallResult:
    """Solves a wall in a plasma, in SI units, for its potentials, currents and heat fluxes.

    The wall floats unless `bias_v` or `net_current_a_per_m2` is given. Arrays are broadcast
    together, and all their walls share one mixture and one table of yields. In an array, a wall
    that fails gives NaN and a status; a single wall raises an Error. Arrays are solved one wall at
    a time, on one thread, if `tolerance` or another of the solver's options is given.

    See help(sheath.WallResult) for the results.
    """
    inputs, options = wall_inputs(given), Options(given)
    if not inputs.arrays():
        result = one_wall(inputs, options)
    else:
        result = walls_in_turn(inputs, options, given) if options else walls_at_once(inputs, given)
    warn_of(result)
    return result


@takes(_types.wall_emission_limit)
def wall_emission_limit(**given: Any) -> Any:
    """The most current [A/m^2] that a wall can emit before a virtual cathode forms.

    Arrays are broadcast as by wall(), and give NaN where a single wall would raise an Error.
    """
    inputs = wall_inputs(given)
    params = inputs.broadcast()
    limits, refusals = np.full(params.shape, np.nan), []
    for i, one in enumerate(params.reshape(-1, 1)):
        try:
            limits.flat[i] = number_from("sheath_wall_emission_limit", one)
        except Error as error:
            if not params.ndim:
                raise
            if isinstance(error, BadArgumentError):
                refusals.append(str(error))
    if refusals and len(refusals) == limits.size:
        warn_of_refusal(refusals[0])
    return limits if params.ndim else float(limits)
