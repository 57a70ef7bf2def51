"""The paper's programs print what scripts depend on. Arguments: takamura, profile and sweep."""
import csv
import subprocess
import sys
import unittest

TAKAMURA, PROFILE, SWEEP = sys.argv[1:4]
COLUMNS = ["distance", "phi", "slope", "n_emitted", "n_plasma", "n_ion"]


def run(program, options=""):
    done = subprocess.run([program] + options.split(), capture_output=True, text=True)
    lines = done.stdout.splitlines()
    keys = dict(line[2:].split(" = ") for line in lines if line.startswith("#"))
    return done, keys, list(csv.DictReader(line for line in lines if not line.startswith("#")))


class Programs(unittest.TestCase):
    """Expected values are those of cross_check.h and test_published.c."""

    def test_takamura(self):
        _, keys, rows = run(TAKAMURA, "--points 5")
        self.assertAlmostEqual(float(keys["slope_wall_no_emission"]), 0.442367, 6)
        self.assertAlmostEqual(float(keys["gamma_critical"]), 0.783848, 6)
        self.assertEqual((list(rows[0]), len(rows)), (COLUMNS + ["gamma"], 15))

    def test_profile(self):
        _, keys, rows = run(PROFILE, "--geometry spherical --radius 30 --temperature-ratio 10 "
                            "--phi-wall -2.57 --phi-vc -2.62 --gamma 4 --length 8 --points 5")
        for key, value in (("mach", 2.673276303), ("slope_wall", -0.3568645806),
                           ("distance_vc", 0.2543197064), ("residual", 0)):
            self.assertAlmostEqual(float(keys[key]), value, 7)
        self.assertLess(float(keys["mach_bohm"]), float(keys["mach"]))
        self.assertEqual(list(rows[0]), COLUMNS)
        self.assertEqual([row["distance"] for row in rows], ["0", "2", "4", "6", "8"])

    def test_exit_statuses(self):
        for options, status, words in (("--gamma 100", 1, "condition 1"),
                                       ("--phi-vc -1", 2, "--phi-vc"), ("--mach 0", 2, "--mach")):
            done, _, rows = run(PROFILE, options)
            self.assertEqual((done.returncode, rows), (status, []))
            self.assertIn(words, done.stderr)

    def test_a_trajectory_that_ends_early_says_why(self):
        _, keys, rows = run(PROFILE, "--gamma 5 --mach 1.3 --slope 2")
        self.assertEqual(keys["end_reason"], "ions_reflected")
        self.assertAlmostEqual(float(rows[-1]["phi"]), 1.3**2 / 2, 7)

    def test_sweep(self):
        options = "--geometry cylindrical --phi-wall -2.57 --gamma 0:6:2 --depth 0:0.5:2"
        _, _, rows = run(SWEEP, options)
        self.assertEqual(list(rows[0]), ["gamma", "depth", "status", "mach", "slope_wall",
                                         "net_current", "residual"])
        self.assertEqual([row["status"] for row in rows], ["ok", "ok", "below_bohm", "ok"])
        self.assertAlmostEqual(float(rows[3]["mach"]), 1.358564965, 7)
        self.assertEqual(run(SWEEP, options + " --threads 2")[2], rows)

    def test_sweep_defaults_to_the_papers_ranges(self):
        _, keys, rows = run(SWEEP, "--geometry cartesian --work-function 3.0")
        self.assertEqual(float(keys["phi_wall"]), -3 / 1.75)
        self.assertEqual((len(rows), rows[-1]["gamma"], rows[-1]["depth"]), (101 * 101, "500", "4"))


unittest.main(argv=sys.argv[:1])
