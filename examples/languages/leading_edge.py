"""A leading edge under a given heat flux radiates and emits, and finds its own temperature."""
from typing import Any

from scipy.constants import sigma
from scipy.optimize import brentq

import sheath

NOSE_W_PER_M2, FLANK_W_PER_M2, FLANK_AREA, EMISSIVITY = 3.688e6, 0.2e6, 20, 1
Wall = dict[str, Any]
CATHODE: Wall = dict(work_function_ev=2, richardson_a_per_m2_k2=1.2e6)
AIR: Wall = dict(CATHODE, electron_temperature_ev=1, ion_temperature_ev=0.2, ion_mass_kg=4.98e-26)
GAS: Wall = dict(AIR, density_per_m3=3e20, half_width_m=1e-4, source_share=0.3, free_path_m=0.8e-6)
# The plane without collisions gets the ion flux that the cold slab has.
COLD_SLAB = sheath.wall(**GAS, bias_v=-10, wall_temperature_kelvin=300)
PLANE: Wall = dict(AIR, density_per_m3=COLD_SLAB.edge_density_per_m3)


def settle(w_per_m2: float, **wall: Any) -> float:
    """The temperature at which the wall loses the heat that it gains, sought from below."""
    def gained(kelvin: float) -> Any:
        from_plasma = sheath.wall(**wall, wall_temperature_kelvin=kelvin).net_heating_w_per_m2
        return w_per_m2 + from_plasma - EMISSIVITY * sigma * kelvin**4

    too_hot = next(kelvin for kelvin in range(1000, 5000, 200) if gained(kelvin) < 0)
    return float(brentq(gained, too_hot - 200, too_hot, xtol=0.01))


def body(bias_v: float) -> tuple[float, float, float]:
    """The net current of a nose and its flank at one potential, and their temperatures."""
    nose: Wall = dict(PLANE, bias_v=bias_v)
    flank: Wall = dict(nose, work_function_ev=4.5)  # it does not emit
    hot, cool = settle(NOSE_W_PER_M2, **nose), settle(FLANK_W_PER_M2, **flank)
    current = (sheath.wall(**nose, wall_temperature_kelvin=hot).net_a_per_m2
               + FLANK_AREA * sheath.wall(**flank, wall_temperature_kelvin=cool).net_a_per_m2)
    return current, hot, cool


if __name__ == "__main__":
    print(f"radiation alone: {(NOSE_W_PER_M2 / (EMISSIVITY * sigma))**0.25:.1f} K")
    # A strong field in a vacuum takes all the emission, and nothing returns.
    ideal = settle(NOSE_W_PER_M2, **CATHODE, gap_m=1e-5, bias_v=-1000)
    print(f"all emission escapes: {ideal:.1f} K")
    for volts in (-10, -20, -40):
        plane, gas = (settle(NOSE_W_PER_M2, **wall, bias_v=volts) for wall in (PLANE, GAS))
        print(f"{volts} V: {plane:.0f} K without collisions, {gas:.0f} K with them")
    floating_v = brentq(lambda volts: body(volts)[0], -10, -1)
    print("body at {:.2f} V: nose {:.0f} K, flank {:.0f} K".format(floating_v,
                                                                   *body(floating_v)[1:]))
