"""Prints the cost of sheath.wall for 10,000 walls, over that of the C call inside it.

The C call is timed alone: on structs that are already packed, into memory that it has written
before, and with no progress callback. Python's time includes reading a result and the statuses.
"""
import time

import numpy as np
from walls import LEADING_EDGE

import sheath
from sheath._records import blank, call
from sheath._wall import wall_inputs

ROUNDS = 41
TARGET = 1.2
WARM = LEADING_EDGE | {"ion_temperature_ev": 0.9, "schottky": True}
KELVIN, BIAS = np.linspace(1400, 3200, 100), np.linspace(-40, -1, 100)
JOBS = {
    "A cold wall's current-voltage curve": LEADING_EDGE | {
        "wall_temperature_kelvin": 300, "bias_v": np.linspace(-40, -1, 10000)},
    "A floating hot wall over temperature": LEADING_EDGE | {
        "wall_temperature_kelvin": np.linspace(1400, 2400, 10000)},
    "A map over temperature and bias, warm ions": WARM | {
        "wall_temperature_kelvin": KELVIN[:, None], "bias_v": BIAS},
}


def seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def measure(inputs):
    params = wall_inputs(inputs).broadcast()
    results, codes = blank("sheath_wall_result", params.shape), np.ones((2, params.size), np.intc)

    def in_c():
        call("sheath_wall_array", params.size, params, None, results, *codes)

    def in_python():
        result = sheath.wall(**inputs)
        return result.net_a_per_m2, result.ok

    c, python = np.array([(seconds(in_c), seconds(in_python)) for _ in range(ROUNDS)]).T
    return np.median(c) / params.size, np.median(python / c)


def main():
    print(f"| 10,000 walls | C, for each wall | Python over C; target {TARGET} |\n|---|---|---|")
    for name, inputs in JOBS.items():
        each, ratio = measure(inputs)
        print(f"| {name} | {each * 1e6:.2f} µs | {ratio:.2f}{': MISSED' * bool(ratio >= TARGET)} |")
    single = min(seconds(lambda: [sheath.wall(**WARM) for _ in range(200)]) for _ in range(5))
    print(f"\nOne wall alone takes {single / 200 * 1e6:.0f} µs from Python.")


if __name__ == "__main__":
    main()
