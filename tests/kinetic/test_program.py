"""sheath-kinetic against a separate implementation's table, and its exit statuses.

Usage: test_program.py PATH_TO_SHEATH_KINETIC
"""
import csv
import subprocess
import sys
import unittest
from pathlib import Path

PROGRAM = sys.argv.pop(1)
RESULTS = "mach phi_wall phi_min slope_wall distance_min flux_escaping plasma_density".split()


def run(*words):
    return subprocess.run([PROGRAM, *words], capture_output=True, text=True, check=False)


def read(output):
    lines = output.splitlines()
    keys = dict(line[2:].split(" = ") for line in lines if line.startswith("#"))
    return keys, list(csv.DictReader(line for line in lines if not line.startswith("#")))


class Program(unittest.TestCase):
    def test_reference_table(self):
        rows = list(csv.DictReader(Path(__file__).with_name("reference.csv").read_text().split()))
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
        ]:
            with self.subTest(words=words):
                result = run(*words)
                self.assertEqual((result.returncode, result.stdout), (status, ""))
                self.assertIn(cause, result.stderr)


if __name__ == "__main__":
    unittest.main()
