"""sheath-wall's curves and exit statuses.

Usage: test_program.py PATH_TO_SHEATH_WALL
"""
import csv
import subprocess
import sys
import unittest

PROGRAM = sys.argv.pop(1)


def run(line):
    return subprocess.run([PROGRAM, *line.split()], capture_output=True, text=True, check=False)


def rows_of(line):
    lines = run(line).stdout.splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


class Program(unittest.TestCase):
    def test_richardsons_law(self):
        (row,) = rows_of("--wall-temperature 2700 --work-function 4.54 --richardson 6e5")
        self.assertAlmostEqual(float(row["emitted_a_per_m2"]), 1.4675e4, delta=0.5)

    def test_space_charge_caps_the_current(self):
        rows = rows_of("--wall-temperature 2400:3400:11 --density 1e18")
        self.assertEqual(rows[0]["regime"], "temperature_limited")
        self.assertEqual(rows[0]["escaping_a_per_m2"], rows[0]["emitted_a_per_m2"])
        self.assertEqual(rows[-1]["regime"], "space_charge_limited")
        before, last = (float(row["escaping_a_per_m2"]) for row in rows[-2:])
        self.assertAlmostEqual(last / before, 1, delta=0.02)

    def test_curve_keeps_rows_without_a_sheath(self):
        rows = rows_of("--bias -10:5:4")
        self.assertEqual([row["potential_wall_v"] for row in rows], ["-10", "-5", "0", "5"])
        self.assertEqual([row["status"] == "ok" for row in rows], [True, True, False, False])
        self.assertGreater(float(rows[0]["net_a_per_m2"]), float(rows[1]["net_a_per_m2"]))
        self.assertEqual((len(rows[3]), rows[3]["heating_w_per_m2"]), (len(rows[0]), ""))

    def test_unreachable_current_keeps_its_column(self):
        rows = rows_of("--net-current 0:1e9:2")
        self.assertEqual((rows[1]["status"], float(rows[1]["net_a_per_m2"])),
                         ("current_unreachable", 1e9))

    def test_failures_name_their_cause(self):
        for line, status, cause in [
            ("--bias 5", 1, "not below the plasma"),
            ("--bias 5:6:2", 1, "not below the plasma"),
            ("--wall-temperature 0:3000:5", 2, "--wall-temperature"),
            ("--density 6,5", 2, "--density"),
            ("--ion-mass -1", 2, "--ion-mass"),
            ("--bias -1 --net-current 1", 2, "--net-current"),
            ("--geometry spherical", 2, "radius"),
        ]:
            with self.subTest(line=line):
                result = run(line)
                self.assertEqual(result.returncode, status)
                self.assertIn(cause, result.stderr)


if __name__ == "__main__":
    unittest.main()
