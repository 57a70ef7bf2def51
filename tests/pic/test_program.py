"""Runs sheath-pic as a user would. The one argument is the program's path."""
import csv
import math
import statistics
import subprocess
import sys
import unittest

PROGRAM = sys.argv.pop(1)
CASES = ["no-emission", "emission", "virtual-cathode", "cylindrical", "spherical"]
BOXES = ["source-no-emission", "source-yield", "source-virtual-cathode"]
SHORT = "--particles 1000 --seed 7"
TINY = "--particles 100 --duration 1 --cells 20"


def launch(arguments):
    return subprocess.run([PROGRAM, *arguments.split()], capture_output=True, text=True)


def run(arguments):
    """Returns the printed keys, and the rows as dictionaries of numbers."""
    result = launch(arguments)
    result.check_returncode()
    lines = result.stdout.splitlines()
    keys = dict(line[2:].split(" = ") for line in lines if line[0] == "#")
    table = csv.DictReader(line for line in lines if line[0] != "#")
    return keys, [{name: float(cell) for name, cell in row.items()} for row in table]


def differences(rows, column):
    return [abs(row[column] - row["library_" + column]) for row in rows]


def root_mean_square(values):
    return math.sqrt(sum(value**2 for value in values) / len(values))


class Physics(unittest.TestCase):
    def test_short_seeded_runs_meet_the_library(self):
        for case in CASES:
            with self.subTest(case):
                keys, rows = run(f"{case} {SHORT}")
                self.assertLess(float(keys["max_error"]), 0.005)
                has_virtual_cathode = min(row["phi"] for row in rows) < rows[0]["phi"] - 0.1
                self.assertEqual(has_virtual_cathode, case not in ("no-emission", "emission"))
                # A few particles a cell leave noise in each density, and a node's weight smears
                # the steep layer at the wall.
                outside = [row for row in rows if row["distance"] > 0.6]
                for column in ("slope", "n_emitted", "n_plasma", "n_ion"):
                    self.assertLess(root_mean_square(differences(outside, column)), 0.02, column)

    def test_quiet_injection_does_not_resonate_with_the_step(self):
        # These are settings at which evenly spaced entry times spoil most seeds.
        coarse = "cylindrical --mass-ratio 4 --particles 1000 --cells 30 --time-step 0.1"
        runs = [run(f"{coarse} --duration 6 --seed {seed}") for seed in range(15)]
        self.assertLess(statistics.median(float(keys["max_error"]) for keys, _ in runs), 0.005)

    def test_a_planar_gap_meets_the_orbit_model(self):
        keys, _ = run(f"cylindrical --geometry cartesian {SHORT}")
        self.assertLess(float(keys["max_error"]), 0.005)

    def test_a_floating_wall_finds_its_own_potential(self):
        for case in BOXES:
            with self.subTest(case):
                keys, rows = run(f"{case} --gap 12 --particles 3000 --duration 8")
                self.assertLess(float(keys["max_error"]), 0.015)
                # The wall's potential is an outcome, and the source has no field.
                self.assertGreater(float(keys["wall_error"]), 1e-9)
                self.assertAlmostEqual(rows[-1]["slope"], 0, 9)
                has_virtual_cathode = min(row["phi"] for row in rows) < rows[0]["phi"] - 0.1
                self.assertEqual(has_virtual_cathode, case == "source-virtual-cathode")
                self.assertEqual(rows[0]["n_emitted"] > 0.1, case != "source-no-emission")

    def test_an_inverse_sheath_falls_from_the_wall(self):
        keys, rows = run("inverse-sheath --particles 400")
        self.assertLess(float(keys["max_error"]), 0.015)
        self.assertGreater(rows[0]["phi"], 0.3)

    def test_warm_ions_and_secondaries_between_held_potentials(self):
        for case in ("emission --mach 2.5", "cylindrical --emission 0 --phi-wall -3"):
            with self.subTest(case):
                keys, _ = run(f"{case} --ion-temperature 1 --secondary 0.8:0.3 {SHORT}")
                self.assertLess(float(keys["max_error"]), 0.005)

    def test_a_domain_that_ends_in_the_flat_plasma_grows_a_hill(self):
        keys, rows = run(f"virtual-cathode --phi-end -0.001 {SHORT}")
        self.assertGreater(float(keys["max_error"]), 0.5)
        self.assertGreater(max(row["phi"] for row in rows), 0.5)


class Interface(unittest.TestCase):
    def test_the_printed_errors_are_those_of_the_printed_profiles(self):
        keys, rows = run(TINY)
        errors = differences(rows, "phi")
        self.assertEqual(len(rows), 21)
        self.assertAlmostEqual(float(keys["max_error"]), max(errors), 12)
        self.assertAlmostEqual(float(keys["rms_error"]), root_mean_square(errors), 12)

    def test_the_seed_decides_the_run(self):
        for sampling in ("quiet", "random"):
            first, again, other = (
                run(f"{TINY} --sampling {sampling} --seed {seed}")[1] for seed in (1, 1, 2)
            )
            self.assertEqual(first, again)
            self.assertNotEqual(first, other)

    def test_a_case_may_be_named_either_way(self):
        self.assertEqual(run(f"emission {TINY}"), run(f"--case emission {TINY}"))

    def test_help_lists_the_cases(self):
        first_words = [line.split()[0] for line in launch("--help").stdout.splitlines() if line]
        self.assertLessEqual({*CASES, *BOXES, "inverse-sheath"}, set(first_words))

    def test_a_missed_tolerance_is_a_failure(self):
        result = launch(f"{TINY} --tolerance 0.005")
        self.assertEqual(result.returncode, 3)
        self.assertIn("max_error", result.stderr)

    def test_bad_input_is_refused_by_name(self):
        for option in (
            "--case toroidal", "--cells 1", "--particles 1e9", "--seed 6x", "--duration 0",
            "--duration 1e12", "--time-step 0", "--time-step 1", "--tolerance -1", "--phi-end 1",
            "--sampling loud", "--mass-ratio 0", "--emission -1", "--plasma-density 1",
            "--phi-end -0.1 spherical", "--mach bohm spherical", "--radius -1 spherical",
            "--radius 6x", "--phi-wall -1 source-yield", "--ion-temperature 0 source-yield",
            "--phi-end -0.1 source-yield", "--branch ion spherical", "--secondary 1",
            "--mach 2 --ion-temperature 1 spherical", "--time-step 1.9 source-no-emission",
        ):
            with self.subTest(option):
                result = launch(option)
                self.assertEqual((result.returncode, result.stdout), (2, ""))
                self.assertIn(option.split()[0], result.stderr)


if __name__ == "__main__":
    unittest.main()
