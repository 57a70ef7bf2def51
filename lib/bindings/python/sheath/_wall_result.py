"""A wall's result. It keeps its inputs, so that the profile can be solved when it is needed."""
from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _types
from ._errors import BadArgumentError, Error, caution
from ._handles import Handle, Options
from ._inputs import Inputs, code, number, numbers, samples, takes
from ._records import Array, arrays_from, as_words, blank, call, record_from
from ._solution import Solution
from ._tables import WORDS, Field

RESULT = "sheath_wall_result"
STATUS, REASON = WORDS["sheath_status"], WORDS["sheath_reason"]
# Two solves are of one state if they agree within this many error estimates, or this share of Te.
SAME_STATE_ERRORS, SAME_STATE_SHARE = 10, 1e-6


class WallProfile(NamedTuple):
    """The potential, the field along the wall's outward normal, and the three densities."""

    potential_v: Array
    field_v_per_m: Array
    emitted_per_m3: Array
    plasma_per_m3: Array
    ion_per_m3: Array

    def as_dict(self) -> dict[str, Array]:
        """The arrays by name, as for a pandas table."""
        return self._asdict()


class Rows(np.lib.mixins.NDArrayOperatorsMixin, list[Any]):
    """A matrix that pandas takes as one column, with a row in each cell."""

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        plain = [list(each) if isinstance(each, Rows) else each for each in inputs]
        options.pop("out", None)  # so that x *= 2 makes a plain array
        return getattr(ufunc, method)(*plain, **options)

    def __getitem__(self, index: Any) -> Any:
        return np.array(list(self))[index]

    def __getattr__(self, name: str) -> Any:
        if name == "ndim" or name.startswith("_"):
            raise AttributeError(name)
        return getattr(np.array(list(self)), name)


def solved(inputs: Inputs, options: Options, result: NDArray[np.void] | None = None) -> Handle:
    return options.solve("sheath_wall_solve", inputs.single(),
                         result=blank(RESULT) if result is None else result)


def is_same_state(first: NDArray[np.void], second: NDArray[np.void]) -> bool:
    allowed = (SAME_STATE_ERRORS * (first["error_estimate_v"] + second["error_estimate_v"])
               + SAME_STATE_SHARE * first["potential_unit_v"])
    return all(abs(first[key] - second[key]) <= allowed
               for key in ("potential_wall_v", "potential_min_v"))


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
        is_ok = self._outcome[0] == STATUS["ok"]
        return is_ok if self._data.ndim else bool(is_ok)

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
            messages = np.full(self._data.shape, "", object)
            messages[~self.ok] = [each.message for each in self[~self.ok]]
            return messages.astype(str)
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
        """The fields by name, after `status` and `reason`. Those of a row of walls make a pandas
        table."""
        fields = {"status": self.status, "reason": self.reason} | super().as_dict()
        return {name: Rows(value) if self._data.ndim == 1 and value.ndim == 2 else value
                for name, value in fields.items()}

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
            make, result = partial(solved, self._inputs, self._options), blank(RESULT)
            self._solved = Solution(make, make(result)), result
            if self._data["potential_unit_v"] > 0 and not is_same_state(self._data, result):
                caution("this profile is of another of the wall's states, with its wall at "
                        f"{result['potential_wall_v']:.6g} V and its minimum at "
                        f"{result['potential_min_v']:.6g} V")
        return self._solved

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

    def quantity(self, name: _types.Quantity, distance_m: ArrayLike) -> Array:
        """One of the quantities of Solution.quantity(), such as "ion_speed", in SI units."""
        solution, result = self._solve()
        return arrays_from(1, "sheath_wall_quantity", solution._handle, result,
                           code("name", "sheath_quantity", name),
                           at=numbers("distance_m", distance_m))[0]

    def run_setup(self, potential_end_v: float | None = None) -> _types.WallRun:
        """The boundary values and the resolution of a particle run that reproduces one wall.

        It spans the whole of a gap, a box or half a slab. A plane in an unbounded plasma is cut
        where the potential is `potential_end_v`, by default just inside the sheath.
        """
        solution, result = self._solve()
        end = 0 if potential_end_v is None else number("potential_end_v", potential_end_v)
        return record_from(_types.WallRun, "sheath_wall_run_setup", solution._handle, result, end)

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


class WallStates(WallResult):
    """The states of one wall. `stable` tells, for each, whether the current brings the wall back
    after a small change in its potential."""

    def __init__(self, inputs: Inputs, data: NDArray[np.void], stable: NDArray[np.bool_]) -> None:
        super().__init__(inputs, Options({}), data, np.zeros((2, data.size), np.intc))
        self.stable = stable

    def __reduce__(self) -> tuple[Any, ...]:
        return WallStates, (self._inputs, self._data, self.stable)

    def as_dict(self) -> dict[str, Any]:
        return super().as_dict() | {"stable": self.stable}


def one_wall(inputs: Inputs, options: Options) -> WallResult:
    result = WallResult(inputs, options, blank(RESULT), np.zeros(2, np.intc))
    # The solution costs little more than the result of these, and is then kept.
    if options or inputs.values.keys() & {"tolerance", "magnetic_field_tesla", "half_width_m"}:
        result._data = result._solve()[1]
    else:
        call("sheath_wall_summary", inputs.single(), result)
    return result
