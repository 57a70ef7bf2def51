"""Stores one of each of the Python package's results, beside what it read as, in a file."""
import pickle
import sys

import sheath

EDGE = dict(density_per_m3=1e19, electron_temperature_ev=1.75, work_function_ev=3.0,
            wall_temperature_kelvin=2000)
wall = sheath.wall(**EDGE, ion_species=[(0.7, 1, 5e-26, 0.5), (0.3, 2, 2e-26, 0.5)], bias_v=-6,
                   secondary_temperature_ev=1, yield_energies_ev=[0, 9], yield_values=[0, 0.4])
probe = sheath.wall(**EDGE, ion_mass_kg=5e-26, geometry="spherical", radius_m=1e-5, tolerance=1e-3)
curve = sheath.wall(**EDGE, ion_mass_kg=5e-26, bias_v=[-9, -3, 4])
kinetic = sheath.kinetic(temperature_ratio=10, emission=3, phi_wall=-1)
paper = sheath.paper(geometry="cylindrical", radius=50, temperature_ratio=10, phi_wall=-2.57,
                     phi_vc=-3.07, gamma=9)
fitted = sheath.wall(
    geometry="spherical", radius_m=0.035454189714674685, density_per_m3=1.6493822262051484e+20,
    electron_temperature_ev=0.30978346660182149, ion_temperature_ev=0.09037355765823897,
    ion_mass_kg=30 * sheath.DALTON_KG, wall_temperature_kelvin=3187.554290685699,
    work_function_ev=2.2764122167886152, schottky=True)
assert fitted.solution.misfit > 0
records = dict(
    wall=wall, probe=probe, curve=curve, solution=wall.solution, kinetic=kinetic, paper=paper,
    orbit=sheath.orbit(geometry="spherical", radius=1, ion_temperature=1), run=wall.run_setup(),
    comparison=wall.compare([0, 1e-5], [-6, 0]), point=kinetic.point(1), setup=kinetic.run_setup(),
    distribution=kinetic.distribution("plasma", 1), trial=paper.trial(5), fitted=fitted)
stored = {"records": records, "values": {name: each.as_dict() for name, each in records.items()},
          "profile": wall.profile([0, 1e-6]), "context": kinetic.context, "fit": fitted.solution,
          "context of the fit": fitted.solution.context,
          "error": sheath.NoSheathError("too slow", "no_sheath", "below_bohm")}
with open(sys.argv[1], "wb") as file:
    pickle.dump(stored, file, protocol=4)
