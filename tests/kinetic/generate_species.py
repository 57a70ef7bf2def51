"""Prints species_mpmath.csv: three sheaths of each shape, from integrals over velocity.

    python3 generate_species.py > species_mpmath.csv
"""
import csv
import sys

import mpmath as mp

from velocity_integrals import Sheath, read_options, solve

WALL_TEMPERATURE = mp.mpf(1) / 10  # sheath-kinetic's default
FLUX_UNIT = 1 / mp.sqrt(2 * mp.pi)

# sheath-kinetic's options, and rough values of the wall, minimum, source and plasma density.
CASES = [
    ("--ion 0.7:1:3670:0.8 --ion 0.2:2:7294:1.5 --ion 0.1:6:21900:0 --hot-electrons 0.03:6 "
     "--reflection 0.15 --secondary table:0.1 --yield-table 0:0,2:0.3,10:0.9,40:0.5",
     [-2.65, -2.65, 0.262, 1]),
    ("--ion 1:1:400:0.5 --phi-wall -3 --mach source --ion-induced 0.3:0.2", [-3, -3, 0.506, 1]),
    ("--ion 1:2:7294:1 --mach 2.5 --electrons boltzmann --secondary 0.4:0.05",
     [-2.09, -2.09, 1.15, 0.99]),
    ("--ion 1:1:1836:0.7 --emission 0.5 --photo 0.4:0.3 --secondary 0.8:0.15 "
     "--ion-induced 0.2:0.25 --reflection 0.1", [-0.239, -0.402, 0.274, 0.969]),
    ("--ion 0.6:1:1836:0.2 --ion 0.4:1:73000:0.05 --emission 30000", [0.504, -0.597, 0.474, 0.962]),
    ("--ion 1:1:100:1 --phi-wall 0.6 --mach source --emission 20000", [0.6, -0.44, 0.525, 0.925]),
    ("--ion 1:1:1836:0.3 --secondary 2:0.1 --branch inverse", [0.072, 0, 0, 0.49]),
    ("--ion 1:1:1836:1 --mach 5 --photo 6:0.2 --secondary 0.3:0.15 --branch inverse",
     [0.49, 0, 11.55, 0.819]),
    ("--ion 0.5:1:1836:0.5 --ion 0.5:3:30000:1 --phi-wall 0.4 --emission 20 --hot-electrons 0.1:4 "
     "--branch inverse", [0.4, 0, 0, 0.84]),
    ("--ion 1:1:1836:0.5 --phi-wall 3 --hot-electrons 0.05:5 --reflection 0.2",
     [3, 0, -0.0556, 2.23]),
    ("--ion 1:1:100:1 --phi-wall 1.5 --mach source --photo 0.5:0.4", [1.5, 0, -0.297, 4.46]),
    ("--ion 0.5:1:1836:2 --ion 0.5:2:7294:1 --net-current -2.5 --secondary 0.2:0.3",
     [0.815, 0, -0.077, 2.74]),
]


def inner_point(sheath):
    """A potential near the wall, on its side of any minimum, and its distance from the wall."""
    wall_side = sheath.wall > sheath.barrier
    end = max(sheath.barrier, 0) if sheath.falls else sheath.barrier if wall_side else 0
    phi = sheath.wall + (end - sheath.wall) / 2
    # Ions that are turned back make half-integer powers of the depth below the wall and the source.
    stops = [sheath.wall, *([sheath.source] if phi < sheath.source < sheath.wall else []), phi]
    distance = sum(mp.quad(lambda t: 2 * t * (b - a) / sheath.slope(a + (b - a) * t * t, wall_side),
                           [0, 1], method="gauss-legendre", maxdegree=3)
                   for a, b in zip(stops, stops[1:]))
    n_emitted, n_plasma = sheath.electrons(0, phi, wall_side)
    return {"distance": distance, "phi": phi, "slope": sheath.slope(phi, wall_side),
            "n_emitted": n_emitted, "n_plasma": n_plasma}


def row_of(line, guess):
    options = read_options(line, "emission", "phi-wall", "net-current")
    share, hot = options.hot_electrons
    plasma = [(1 - share, 1)] + [(share, hot)] * bool(share)
    emitted = [((options.emission or 0) * FLUX_UNIT, WALL_TEMPERATURE),
               (options.photo[0] * FLUX_UNIT, options.photo[1])]
    current = None if options.phi_wall else (options.net_current or 0) * FLUX_UNIT
    sheath = solve(lambda *unknowns: Sheath(options, plasma, emitted, *unknowns), guess, current)
    values = {
        "phi_wall": sheath.wall, "phi_min": 0 if sheath.falls else sheath.barrier,
        "phi_source": sheath.source, "mach": sheath.mach(),
        "slope_wall": sheath.slope(sheath.wall, sheath.wall > sheath.barrier),
        "plasma_density": sum(population.density for population in sheath.plasma),
        "flux_escaping": sheath.escaping().flux / FLUX_UNIT,
        "flux_plasma": sheath.kept().flux / FLUX_UNIT,
        "flux_secondary": sheath.secondary / FLUX_UNIT,
        "flux_ion_induced": sheath.induced / FLUX_UNIT,
        "flux_ion": sheath.ion_current() * mp.sqrt(sheath.ions[0].mass),
        "ion1_energy": sheath.ion_energy(0), **inner_point(sheath)}
    return {"options": line, **{name: f"{float(value):.14g}" for name, value in values.items()}}


if __name__ == "__main__":
    rows = [row_of(*case) for case in CASES]
    writer = csv.DictWriter(sys.stdout, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
