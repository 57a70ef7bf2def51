"""The models, in the plasma's own units."""
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _types
from ._callbacks import Callbacks
from ._handles import Handle, Options, new_context
from ._inputs import Inputs, numbers, takes, with_wall_condition
from ._records import Array, as_words, number_from
from ._solution import Context, Solution


class Sweep(NamedTuple):
    """Arrays of shape depth.shape + gamma.shape. The numbers are NaN unless `status` is "ok".

    `slope_wall` is in Te/e per Debye length. `net_current_a_m` is over n0, and is NaN without
    `electron_temperature_ev` and `ion_mass_kg`. `residual` is the total of the paper's.
    """

    status: NDArray[np.str_]
    reason: NDArray[np.str_]
    mach: Array
    slope_wall: Array
    net_current_a_m: Array
    residual: Array


def solved(model: str, inputs: Inputs, options: Options) -> Handle:
    return options.solve("sheath_solve", new_context(model, inputs))


def solution(model: str, given: dict[str, Any]) -> Solution:
    options = Options(given, slow=model == "magnetised")
    make = partial(solved, model, Inputs(f"sheath_{model}_params", given), options)
    return Solution(make, make())


def emission_limit(model: str, given: dict[str, Any]) -> float:
    inputs = Inputs(f"sheath_{model}_params", with_wall_condition(given, "phi_wall", "net_current"))
    limit = np.empty(())
    Options(given, slow=model == "magnetised").call(f"sheath_{model}_emission_limit",
                                                    inputs.single(), limit)
    return float(limit)


def is_set(name: str, given: dict[str, Any]) -> bool:
    return bool(numbers(name, given.get(name, 0)).any())


def with_defaults(given: dict[str, Any]) -> dict[str, Any]:
    """Without emission the wall's temperature plays no part, but C may ask for it all the same."""
    unused = {} if is_set("emission", given) else {"temperature_ratio": 1}
    return unused | with_wall_condition(given, "phi_wall", "net_current")


@takes(_types.paper)
def paper(**given: Any) -> Solution:
    """Solves one sheath of Ghosh & Fisher's model, as published."""
    return solution("paper", given)


@takes(_types.paper_context)
def paper_context(**given: Any) -> Context:
    """One problem of that model, unsolved, for its pure functions and its initial-value solver."""
    inputs = Inputs("sheath_paper_params", given)
    make = partial(new_context, "paper", inputs)
    return Context(make, bool(inputs.single()["mach"]), make())


@takes(_types.paper_sweep)
def paper_sweep(gamma: ArrayLike, depth: ArrayLike, **given: Any) -> Sweep:
    """The paper's least Mach number at every pair of a `gamma` [1; 0 to 1e12] and a `depth`,
    phi_wall - phi_vc [Te/e; 0 to 1e4].

    Each row of the result has one depth. It is fastest with `gamma` in order.
    """
    gammas, depths = numbers("gamma", gamma), numbers("depth", depth)
    params, callbacks = Inputs("sheath_sweep_params", given).single(), Callbacks()
    callbacks.add_progress(params, given.get("progress"))
    shape = depths.shape + gammas.shape
    status, reason = np.empty(shape, np.intc), np.empty(shape, np.intc)
    mach, slope, current, residual = (np.full(shape, np.nan) for _ in range(4))
    has_scales = "electron_temperature_ev" in given or "ion_mass_kg" in given
    Options(given).call("sheath_paper_sweep", params, gammas.size, gammas, depths.size, depths,
                        status, reason, mach, slope, current if has_scales else None, residual,
                        callbacks=callbacks)
    return Sweep(as_words("sheath_status", status), as_words("sheath_reason", reason),
                 mach[()], slope[()], current[()], residual[()])


@takes(_types.kinetic)
def kinetic(**given: Any) -> Solution:
    """Solves the collisionless planar sheath that particle codes reach.

    The wall floats unless `phi_wall` or `net_current` is given.
    """
    return solution("kinetic", with_defaults(given))


@takes(_types.kinetic_emission_limit)
def kinetic_emission_limit(**given: Any) -> float:
    """The emission [n0 sqrt(Te / (2 pi me))] at which the field at that sheath's wall vanishes."""
    inputs = Inputs("sheath_kinetic_params", with_wall_condition(given, "phi_wall", "net_current"))
    return number_from("sheath_kinetic_emission_limit", inputs.single())


@takes(_types.magnetised)
def magnetised(**given: Any) -> Solution:
    """Solves a plane in an oblique magnetic field, with whole orbits.

    The wall floats unless `phi_wall` or `net_current` is given.
    """
    return solution("magnetised", with_defaults(given))


@takes(_types.magnetised_emission_limit)
def magnetised_emission_limit(**given: Any) -> float:
    """The emission [n0 sqrt(Te / (2 pi me))] at which the electric field at that wall vanishes."""
    return emission_limit("magnetised", given)


@takes(_types.slab)
def slab(**given: Any) -> Solution:
    """Solves half of a plasma between two walls, with a source of ions and a gas.

    The wall floats unless `phi_wall` or `net_current` is given.
    """
    return solution("slab", with_defaults(given))


@takes(_types.slab_emission_limit)
def slab_emission_limit(**given: Any) -> float:
    """The emission [n0 sqrt(Te / (2 pi me))] at which the field at that slab's wall vanishes."""
    return emission_limit("slab", given)


@takes(_types.orbit)
def orbit(**given: Any) -> Solution:
    """Solves the steady Vlasov-Poisson problem with angular momentum.

    The wall floats unless `phi_wall` or `net_current` is given. Without a `gap` the plasma is
    unbounded, and with an `ion_temperature` the ions are Maxwellian.
    """
    implied = {"outer": None if "gap" in given else "unbounded",
               "ions": "maxwellian" if is_set("ion_temperature", given) else None}
    return solution("orbit", implied | with_defaults(given))
