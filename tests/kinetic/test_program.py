"""sheath-kinetic against a separate implementation's tables and mpmath, and its exit statuses.

Usage: test_program.py PATH_TO_SHEATH_KINETIC
"""
import csv
import subprocess
import sys
import unittest
from pathlib import Path

PROGRAM = sys.argv.pop(1)
RESULTS = "mach phi_wall phi_min slope_wall distance_min flux_escaping plasma_density".split()
SHAPES = "ion_sheath virtual_cathode inverse_sheath electron_sheath".split()


def run(*words):
    return subprocess.run([PROGRAM, *words], capture_output=True, text=True, check=False)


def table(name):
    return list(csv.DictReader(Path(__file__).with_name(name).read_text().splitlines()))


def read(output):
    lines = output.splitlines()
    keys = dict(line[2:].split(" = ") for line in lines if line.startswith("#"))
    return keys, list(csv.DictReader(line for line in lines if not line.startswith("#")))


class Program(unittest.TestCase):
    def test_reference_table(self):
        rows = table("reference.csv")
        self.assertEqual(len(rows), 8)
        for row in rows:
            words = ["--phi-wall", row["phi_wall"] if row["wall"] == "biased" else "floating"]
            for name in ("electrons", "temperature_ratio", "emission", "mass_ratio"):
                words += ["--" + name.replace("_", "-"), row[name]]
            if row["mach_given"] != "bohm":
                words += ["--mach", row["mach_given"]]
            keys, _ = read(run(*words).stdout)
            for name in RESULTS:
                with self.subTest(row=row, name=name):
                    self.assertAlmostEqual(float(keys[name]), float(row[name]), delta=1e-7)

    def test_species_against_a_separate_implementation(self):
        rows = table("species_reference.csv")
        self.assertEqual(len(rows), 15)
        for row in rows:
            keys, _ = read(run(*row["options"].split()).stdout)
            self.assert_meets(keys, row, 1e-7)

    def test_species_against_integrals_over_velocity(self):
        shapes = []
        for row in table("species_mpmath.csv"):
            words = [*row["options"].split(), "--length", row["distance"], "--points", "2"]
            keys, (_, point) = read(run(*words).stdout)
            shapes.append(keys["shape"])
            self.assert_meets(keys, {name: row[name] for name in row if name not in point}, 1e-10)
            self.assert_meets(point, {name: row[name] for name in point if name in row}, 1e-8, 1e-8)
            self.assertAlmostEqual(float(point["phi"]), float(row["phi"]), delta=1e-9)
        self.assertEqual(shapes, [shape for shape in SHAPES for _ in range(3)])

    def assert_meets(self, values, row, tolerance, relative=0):
        for name in row.keys() - {"options"}:
            with self.subTest(row=row, name=name):
                expected = float(row[name])
                self.assertAlmostEqual(float(values[name]), expected,
                                       delta=max(tolerance, relative * abs(expected)))

    def test_branches_tell_of_each_other(self):
        words = "--ion-temperature 0.2 --emission 2 --branch".split()
        for branch, shape in [("auto", SHAPES[1]), ("ion", SHAPES[1]), ("inverse", SHAPES[2])]:
            keys, _ = read(run(*words, branch).stdout)
            self.assertEqual((keys["shape"], keys["other_branch"], keys["regime"]),
                             (shape, "1", "space_charge_limited"))

    def test_least_mach_number(self):
        marginal, raised, kept = (
            float(read(run("--ion-temperature", "1", *words).stdout)[0]["mach"])
            for words in ([], ["--mach-at-least", "1"], ["--mach-at-least", "2"]))
        self.assertAlmostEqual(raised, marginal, delta=1e-12)
        self.assertAlmostEqual(kept, 2, delta=1e-12)

    def test_profile_rows(self):
        keys, rows = read(run("--phi-wall", "-2", "--length", "6", "--points", "4").stdout)
        self.assertEqual([row["distance"] for row in rows], ["0", "2", "4", "6"])
        self.assertEqual(list(rows[0]), "distance phi slope n_emitted n_plasma n_ion".split())
        self.assertAlmostEqual(float(rows[0]["slope"]), float(keys["slope_wall"]), delta=1e-8)

    def test_limit_of_heavy_ions(self):
        keys, _ = read(run("--emission", "limit", "--mass-ratio", "infinite",
                           "--temperature-ratio", "5").stdout)
        self.assertAlmostEqual(float(keys["phi_wall"]), -0.51, delta=0.005)  # Sheehan et al. 2012
        self.assertEqual(keys["slope_wall"], "0")

    def test_failures_name_their_cause(self):
        for words, status, cause in [
            (["--mach", "0.5"], 1, "Bohm"),
            (["--emission", "6x"], 2, "--emission"),
            (["--emission", "-1"], 2, "--emission"),
            (["--phi-wall", "nan"], 2, "--phi-wall"),
            (["--phi-wall", "-1", "--net-current", "1"], 2, "--net-current"),
            (["--mach", "0"], 2, "--mach"),
            (["--length", "-1"], 2, "--length"),
            (["--gamma", "1"], 2, "--gamma"),
            (["--ion", "1:1:1836"], 2, "--ion"),
            (["--ion", "0.5:1:1836:1"], 2, "share"),
            (["--ion", "1:1:1836:1", "--mass-ratio", "40"], 2, "--mass-ratio"),
            (["--ion", "1:1:1836:1", "--ion-temperature", "1"], 2, "--ion"),
            (["--secondary", "0.5"], 2, "--secondary"),
            (["--secondary", "table:0.1"], 2, "--yield-table"),
            (["--yield-table", "0:0,1:1"], 2, "--yield-table"),
            (["--photo", "1:0"], 2, "photo"),
            (["--mach", "2", "--mach-at-least", "1"], 2, "--mach"),
            (["--branch", "electron"], 2, "--branch"),
            (["--emission", "1e6"], 1, "ion temperature"),
        ]:
            with self.subTest(words=words):
                result = run(*words)
                self.assertEqual((result.returncode, result.stdout), (status, ""))
                self.assertIn(cause, result.stderr)


if __name__ == "__main__":
    unittest.main()
