"""sheath-gap finds a state just where a second method does.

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
# The second method's lengths are good to half this share.
MARGIN = 0.02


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


def greatest(length, grid):
    """The grid closes in on the greatest length, which may lie where the states end."""
    for _ in range(8):
        lengths = np.nan_to_num([length(level) for level in grid])
        best = lengths.argmax()
        grid = np.linspace(grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)], 9)
    return lengths[best]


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

    def with_hill(hill):
        side, slope = leg(charge(wall), hill, 0)
        return 2 * side + leg(charge(wall), 0, wall, slope)[0]

    def with_dip(dip):
        return leg(charge(dip), dip, 0)[0] + leg(charge(dip, True), dip, wall)[0]

    hills = mach**2 / 2 * np.r_[np.geomspace(1e-7, 0.04, 30), np.linspace(0.05, 0.9999, 40)]
    return max(leg(charge(wall), 0, wall, 1e-12 - rise.min())[0], greatest(with_hill, hills),
               greatest(with_dip, wall - np.geomspace(1e-7, 15, 100)))


def outcome_of(line):
    result = subprocess.run([sys.argv[1], *line.split()], capture_output=True, text=True)
    if result.returncode != 0:
        assert result.returncode == 1, line
        return "scanned" if "evidence" in result.stderr else "proved"
    rows = [row.split(",") for row in result.stdout.splitlines() if not row.startswith("#")]
    rises = np.array([float(row[rows[0].index("slope")]) > 0 for row in rows[1:]])
    return "simple" if np.count_nonzero(rises[1:] != rises[:-1]) <= 1 else "wavy"


def main():
    random = np.random.default_rng(1)
    counts = Counter()
    for _ in range(int(os.environ.get("SHEATH_DRAWS", 30))):
        density, mach, bias, gap = np.exp(random.uniform(*np.log([[0.3, 0.3, 0.1, 2],
                                                                  [4, 10, 30, 100]])))
        longest = longest_gap(density, mach, -bias)
        edges = [longest * (1 - MARGIN), longest * (1 + MARGIN)] if longest < 1e3 else []
        for length in [gap, *edges]:
            line = (f"--geometry cartesian --plasma-density {density} --mach {mach} "
                    f"--phi-wall {-bias} --gap {length} --points 200")
            outcome = outcome_of(line)
            counts[outcome] += 1
            if length < longest * (1 - MARGIN / 2):
                assert outcome in ("simple", "wavy"), line
            if length > longest * (1 + MARGIN / 2):
                assert outcome != "simple", line
    print(dict(counts))
    assert counts["simple"] > 0 and counts["proved"] > 0


if __name__ == "__main__":
    main()
