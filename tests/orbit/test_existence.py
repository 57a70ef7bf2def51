"""sheath-gap says "no sheath" only where a second method finds none.

In a plane without emission, the first integral gives the length of every potential that has at most
one extremum. SHEATH_DRAWS sets the number of draws.

Usage: test_existence.py PATH_TO_SHEATH_GAP
"""
import os
import subprocess
import sys
from collections import Counter

import numpy as np
from scipy.special import erfcx

FRACTIONS = (1 - np.cos(np.linspace(0, np.pi, 801))) / 2


def squared_slope(charge, start, end):
    """Its rise from `start` on, at potentials that crowd towards both ends."""
    phi = start + (end - start) * FRACTIONS
    return phi, 2 * np.r_[0, np.cumsum(charge((phi[1:] + phi[:-1]) / 2) * np.diff(phi))]


def leg(charge, start, end, first=0.0):
    """The length of a monotonic stretch (NaN if it turns back), and its last squared slope."""
    phi, rise = squared_slope(charge, start, end)
    if (first + rise[1:] <= 0).any():
        return np.nan, np.nan
    slope = np.sqrt(first + rise)
    return np.sum(2 * abs(np.diff(phi)) / (slope[1:] + slope[:-1])), slope[-1] ** 2


def longest_gap(density, mach, wall):
    def charge(lowest, past_minimum=False):
        def at(phi):
            crossing = np.exp(lowest) * erfcx(np.sqrt(abs(phi - lowest))) / 2
            arriving = np.where(phi > 0, erfcx(np.sqrt(abs(phi))), np.exp(np.minimum(phi, 0)))
            electrons = crossing if past_minimum else arriving - crossing
            return density * electrons - 1 / np.sqrt(1 - 2 * phi / mach**2)
        return at

    rise = squared_slope(charge(wall), 0, wall)[1]
    if 0 < rise.argmin() < len(rise) - 1:
        return np.inf  # the potential can stay flat at a neutral level
    lengths = [leg(charge(wall), 0, wall, 1e-12 - rise.min())[0]]
    for hill in mach**2 / 2 * np.r_[np.geomspace(1e-7, 0.05, 60), np.linspace(0.05, 0.9999, 100)]:
        side, slope = leg(charge(wall), hill, 0)
        lengths.append(2 * side + leg(charge(wall), 0, wall, slope)[0])
    for dip in wall - np.geomspace(1e-7, 15, 300):
        lengths.append(leg(charge(dip), dip, 0)[0] + leg(charge(dip, True), dip, wall)[0])
    return np.nanmax(lengths)


def main():
    random = np.random.default_rng(1)
    counts = Counter()
    for _ in range(int(os.environ.get("SHEATH_DRAWS", 60))):
        density, mach, bias, gap = np.exp(random.uniform(*np.log([[0.3, 0.3, 0.1, 2],
                                                                  [4, 10, 30, 100]])))
        line = (f"--geometry cartesian --plasma-density {density} --mach {mach} "
                f"--phi-wall {-bias} --gap {gap} --points 2")
        status = subprocess.run([sys.argv[1], *line.split()], capture_output=True).returncode
        outcome = {0: "solved", 1: "no sheath", 3: "not converged"}[status]
        exists = gap < longest_gap(density, mach, -bias)
        counts[outcome, "exists" if exists else "none or wavy"] += 1
        if exists and status != 0:
            print(outcome, line)
    print(dict(counts))
    assert counts["no sheath", "exists"] == 0
    assert counts["solved", "exists"] > 0 and counts["no sheath", "none or wavy"] > 0


if __name__ == "__main__":
    main()
