"""Prints species_mpmath.csv: a wall with a mixture and every kind of emission, in each shape.

    PYTHONPATH=../kinetic python3 generate_species.py > species_mpmath.csv

It works in volts and eV with integrals over velocity, and uses none of the library's scales.
"""
import csv
import sys

import mpmath as mp

from velocity_integrals import Sheath, read_options, solve

# CODATA 2018.
E, K, ME = map(mp.mpf, ["1.602176634e-19", "1.380649e-23", "9.1093837015e-31"])
DALTON, EPS0 = map(mp.mpf, ["1.6605390666e-27", "8.8541878128e-12"])
SPEED = mp.sqrt(E / ME)  # of the velocity integrals

WALL = ("--electron-temperature 8 --ion 0.7:1:2.014:10:13.6 --ion 0.25:2:4.003:12:79 "
        "--ion 0.05:3:183.84:4 --hot-electrons 0.02:50 --reflection 0.1 --secondary table:2 "
        "--yield-table 0:0,20:0.3,100:0.8,400:1.2 --ion-induced 0.15:3 --photo 2000:1.5 "
        "--work-function 4.54 --richardson 1.2e6 --schottky on ")

# More options, then rough values of the wall, minimum and source [V] and the plasma's density.
CASES = [
    ("--density 1e19 --wall-temperature 2600", [-17.94, -17.94, 1.547, 1]),
    ("--density 1e18 --wall-temperature 3300 --bias -4", [-4, -5.126, 1.889, 0.96]),
    ("--density 1e18 --wall-temperature 3300 --branch inverse", [1.225, 0, 0, 0.3]),
    ("--density 1e18 --wall-temperature 2600 --bias 12", [12, 0, -0.984, 3]),
]


def row_of(line, guess):
    o = read_options(line, "electron-temperature", "work-function", "richardson", "density",
                     "wall-temperature", "bias")
    for ion in o.ion:
        ion[2] *= DALTON / ME
    plasma = [(1 - o.hot_electrons[0], o.electron_temperature), o.hot_electrons]
    wall_ev, amperes = K * o.wall_temperature / E, E * o.density * SPEED
    lowering, previous = 0, 1
    while abs(lowering - previous) > 1e-13:
        work = o.work_function - lowering
        thermionic = o.richardson * o.wall_temperature ** 2 * mp.exp(-work / wall_ev)
        emitted = [(thermionic / amperes, wall_ev), (o.photo[0] / amperes, o.photo[1])]
        sheath = solve(lambda *unknowns: Sheath(o, plasma, emitted, *unknowns), guess,
                       None if o.bias else 0)
        slope = sheath.slope(sheath.wall, sheath.wall > sheath.barrier)
        field = -slope * mp.sqrt(E * o.density / EPS0)
        previous, lowering = lowering, mp.sqrt(E * max(-field, 0) / (4 * mp.pi * EPS0))
    escaping, kept = sheath.escaping(), sheath.kept()
    recombination = [ion[4] - ion[1] * work if len(ion) > 4 else 0 for ion in o.ion]
    energies = [sheath.ion_energy(k) for k in range(len(o.ion))]
    cooling, heating = ((each.heat + work * each.flux) * amperes for each in (escaping, kept))
    ions = sum(mp.fdot(sheath.ion_fluxes, each) for each in (energies, recombination)) * amperes
    values = {
        "potential_wall_v": sheath.wall, "potential_min_v": 0 if sheath.falls else sheath.barrier,
        "potential_source_v": sheath.source, "mach_edge": sheath.mach(),
        "field_wall_v_per_m": field, "schottky_lowering_ev": lowering,
        "thermionic_a_per_m2": thermionic, "secondary_a_per_m2": sheath.secondary * amperes,
        "ion_induced_a_per_m2": sheath.induced * amperes,
        "emitted_a_per_m2": thermionic + o.photo[0] + (sheath.secondary + sheath.induced) * amperes,
        "escaping_a_per_m2": escaping.flux * amperes, "plasma_a_per_m2": kept.flux * amperes,
        "ion_a_per_m2": sheath.ion_current() * amperes, "cooling_w_per_m2": cooling,
        "heating_electrons_w_per_m2": heating, "heating_ions_w_per_m2": ions,
        "net_heating_w_per_m2": heating + ions - cooling}
    for k, (flux, energy) in enumerate(zip(sheath.ion_fluxes, energies), 1):
        values.update({f"ion{k}_flux_per_m2_s": flux * amperes / E, f"ion{k}_energy_ev": energy})
    return {"options": line, **{name: f"{float(value):.13g}" for name, value in values.items()}}


if __name__ == "__main__":
    rows = [row_of(WALL + line, guess) for line, guess in CASES]
    writer = csv.DictWriter(sys.stdout, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
