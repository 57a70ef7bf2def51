"""Solves walls in SI units, one at a time or in arrays."""
from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _types
from ._callbacks import Callbacks
from ._errors import BadArgumentError, Error, caution
from ._handles import Options
from ._inputs import Inputs, numbers, takes, with_wall_condition
from ._library import library
from ._records import bits, blank, call, layout, number_from
from ._tables import STRUCTS, WORDS
from ._wall_result import REASON, RESULT, STATUS, WallResult, WallStates, one_wall

FIRST_CAPACITY = 8
# Above this potential, in Te/e, most emitting planes have an inverse twin. `other_branch` marks
# those, and a warning at each would hide the rare ones.
TWIN_WALL = -5


def wall_inputs(given: dict[str, Any]) -> Inputs:
    """A zero that is given means zero, as in sheath-wall, where C would take it for the default."""
    implied: dict[str, Any] = {}
    if "emitted_current_a_per_m2" in given:
        implied["thermionic"] = "given"
    if "ion_temperature_ev" in given and "ion_species" not in given:
        implied["cold_ions"] = numbers("ion_temperature_ev", given["ion_temperature_ev"]) == 0
    return Inputs("sheath_wall_params",
                  implied | with_wall_condition(given, "bias_v", "net_current_a_per_m2"))


def held_at(given: dict[str, Any], states: NDArray[np.void]) -> Inputs:
    """Biased walls that have these states, for their profiles."""
    held = {"wall": "biased", "bias_v": states["potential_wall_v"], "net_current_a_per_m2": None,
            "ion_flux_per_m2_s": None}
    if "ion_flux_per_m2_s" in given:
        held["density_per_m3"] = states["density_unit_per_m3"]
    if states["model"][0] == WORDS["sheath_model"]["kinetic"]:
        falls = states["shape"] >= WORDS["sheath_shape"]["inverse_sheath"]
        held["branch"] = np.where(falls, "inverse", "ion")
    return wall_inputs(given | held)


def walls_at_once(inputs: Inputs, given: dict[str, Any]) -> WallResult:
    params, callbacks = inputs.broadcast(), Callbacks()
    options = Inputs("sheath_array_options", given).single()
    callbacks.add_progress(options, given.get("progress"))
    data, outcome = np.empty(params.shape, layout(RESULT)), np.empty((2, *params.shape), np.intc)
    data["size"].flat[:1] = data.itemsize
    callbacks.call("sheath_wall_array", params.size, params, options, data, *outcome)
    return WallResult(inputs, Options({}, slow="magnetic_field_tesla" in given), data, outcome)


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


def lacks_warm_ions(result: WallResult) -> bool:
    values = result._inputs.values
    if result._inputs.lists.keys() & {"ion_species"} or "bias_v" not in values:
        return False
    others = sum(values.get(name, 0) != 0 for name in ("ion_temperature_ev", "geometry", "gap_m"))
    return bool(np.any((result._outcome[0] == STATUS["no_sheath"]) & (values["bias_v"] >= 0)
                       & (others == 0)))


def warn_of(result: WallResult) -> None:
    data = result._data
    usual = data["other_branch"] * (data["potential_wall_v"] > TWIN_WALL * data["potential_unit_v"])
    cautions = data["cautions"] & ~(usual * WORDS["sheath_caution"]["several_states"])
    for bit in bits(int(np.bitwise_or.reduce(cautions, axis=None))):
        caution(library.sheath_caution_text(bit).decode())
    status = result._outcome[0]
    if status.ndim and lacks_warm_ions(result):
        caution("cold ions cannot reach a plane above the plasma's potential, so those walls are "
                "NaN; give an ion temperature, as ion_temperature_ev")
    # A fit that has met a NaN passes it back in, and the first cause is the one to hear of.
    passed_nan = any(np.isnan(value).all() for value in result._inputs.arrays().values())
    if status.ndim and status.size and np.all(status == STATUS["bad_argument"]) and not passed_nan:
        warn_of_refusal(result[(0,) * status.ndim].message)


@takes(_types.wall)
def wall(**given: Any) -> WallResult:
    """Solves a wall in a plasma, in SI units, for its potentials, currents and heat fluxes.

    The wall floats unless `bias_v` or `net_current_a_per_m2` is given. Arrays are broadcast
    together, and all their walls share one mixture and one table of yields. In an array, a wall
    that fails gives NaN and a status; a single wall raises an Error. Arrays are solved one wall at
    a time, on one thread, if `max_steps` or `stepper_order` is given.

    See help(sheath.WallResult) for the results.
    """
    inputs = wall_inputs(given)
    options = Options(given | {"tolerance": None}, slow="magnetic_field_tesla" in given)
    if not inputs.arrays():
        result = one_wall(inputs, options)
    else:
        result = walls_in_turn(inputs, options, given) if options else walls_at_once(inputs, given)
    warn_of(result)
    return result


@takes(_types.wall_states)
def wall_states(**given: Any) -> WallStates:
    """Every potential at which one wall floats or carries its current, from the highest down.

    The result is that of an array of walls, with `stable` besides.
    """
    inputs, count = wall_inputs(given), np.array(FIRST_CAPACITY, np.uintp)
    data = blank(RESULT, (0,))
    while count > data.size:
        data, stable = blank(RESULT, (int(count),)), np.zeros(int(count), np.intc)
        call("sheath_wall_states", inputs.single(), data.size, data, stable, count)
    data = data[:int(count)]
    return WallStates(held_at(given, data), data, stable[:data.size].astype(bool))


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
