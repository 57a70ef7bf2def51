"""sheath-gap against time averages of a separate particle simulation, and its options.

Usage: test_program.py PATH_TO_SHEATH_GAP
"""
import csv
import itertools
import subprocess
import sys
import unittest
from pathlib import Path

PROGRAM = sys.argv.pop(1)
INPUTS = "geometry radius gap temperature_ratio phi_wall emission plasma_density mach".split()


def run(line):
    return subprocess.run([PROGRAM, *line.split()], capture_output=True, text=True, check=False)


def solve(line):
    lines = run(line).stdout.splitlines()
    keys = dict(line[2:].split(" = ") for line in lines if line.startswith("#"))
    return keys, list(csv.DictReader(line for line in lines if not line.startswith("#")))


def options(row):
    return " ".join(f"--{name.replace('_', '-')} {row[name]}" for name in INPUTS)


class Program(unittest.TestCase):
    def test_particle_simulation(self):
        table = csv.DictReader(Path(__file__).with_name("gap_particles.csv").read_text().split())
        compared = 0
        for line, group in itertools.groupby(table, options):
            for expected, row in zip(group, solve(line + " --points 11")[1]):
                self.assertAlmostEqual(float(row["distance"]), float(expected["distance"]))
                self.assertAlmostEqual(float(row["phi"]), float(expected["phi"]), delta=0.003)
                compared += 1
        self.assertEqual(compared, 33)

    def test_ion_flux_is_over_the_thermal_flux(self):
        keys, rows = solve("--geometry spherical --radius 0.1 --gap unbounded --phi-wall -1 "
                           "--ion-temperature 0.5 --length 8 --points 3")
        self.assertAlmostEqual(float(keys["flux_ion"]), 3, delta=0.003)  # orbit-limited: 1 + 1/0.5
        self.assertEqual([row["distance"] for row in rows], ["0", "4", "8"])

    def test_a_broad_virtual_cathode_is_refused_and_a_crowded_one_cautioned(self):
        wall = ("--geometry cylindrical --radius 2000 --gap unbounded --temperature-ratio 7 "
                "--ion-temperature 0.25 --emission 0.65 --points 2 --phi-wall ")
        broad, crowded, narrow = (run(wall + bias) for bias in ("0.02", "-0.3", "-2"))
        self.assertEqual((broad.returncode, narrow.returncode, narrow.stderr), (3, 0, ""))
        self.assertIn("try a slightly different bias", broad.stderr)
        self.assertIn("another steady state", crowded.stderr)
        self.assertIn("# misfit = 0\n# several_states = 1\n", crowded.stdout)

    def test_no_plasma_is_the_vacuum_diode(self):
        keys, rows = solve("--geometry cartesian --gap 5 --plasma-density 0 --emission 10")
        self.assertEqual({(row["n_plasma"], row["n_ion"]) for row in rows}, {("0", "0")})
        self.assertLess(float(keys["phi_min"]), float(keys["phi_wall"]))
        self.assertGreater(float(keys["distance_min"]), 0)

    def test_floating_wall_draws_no_current(self):
        keys, _ = solve("--phi-wall floating --emission 2")
        self.assertAlmostEqual(float(keys["net_current"]), 0, delta=1e-6)

    def test_failures_name_their_cause(self):
        for line, status, cause in [
            ("--mach 1.5 --gap 40", 1, "ions back"),
            ("--mach 1 --phi-wall 1", 1, "ions back"),
            ("--gap 6x", 2, "--gap"),
            ("--gap 1e5", 2, "--gap"),
            ("--radius nan", 2, "--radius"),
            ("--mach 1 --ion-temperature 1", 2, "--ion-temperature"),
            ("--geometry cartesian --gap unbounded", 2, "--geometry"),
            ("--gap unbounded --plasma-density 0 --ion-temperature 1", 2, "--plasma-density"),
            ("--phi-wall -1 --net-current 1", 2, "--phi-wall"),
            ("--length 5", 2, "--length"),
            ("--gamma 1", 2, "--gamma"),
            ("--geometry cylindrical --radius 1e4 --gap 1000 --phi-wall -0.01", 3,
             "no steady state was found"),
        ]:
            with self.subTest(line=line):
                result = run(line)
                self.assertEqual((result.returncode, result.stdout), (status, ""))
                self.assertIn(cause, result.stderr)


if __name__ == "__main__":
    unittest.main()
