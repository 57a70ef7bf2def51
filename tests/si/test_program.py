"""sheath-wall's curves and exit statuses.

Usage: test_program.py PATH_TO_SHEATH_WALL
"""
import csv
import re
import subprocess
import sys
import unittest
from pathlib import Path

PROGRAM = sys.argv.pop(1)
CHARGE, PERMITTIVITY = 1.602176634e-19, 8.8541878128e-12  # CODATA 2018


def run(line):
    return subprocess.run([PROGRAM, *line.split()], capture_output=True, text=True, check=False)


def rows_of(line):
    lines = run(line).stdout.splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


class Program(unittest.TestCase):
    def test_richardsons_law(self):
        (row,) = rows_of("--wall-temperature 2700 --work-function 4.54 --richardson 6e5")
        self.assertAlmostEqual(float(row["emitted_a_per_m2"]), 1.4675e4, delta=0.5)

    def test_all_states_are_listed_with_their_stability(self):
        wall = ("--geometry spherical --radius 1 --density 1e6 --ion-mass 1 --ion-temperature 3000 "
                "--electron-temperature 200 --hot-electrons 0.13:20000 --secondary table:2 "
                "--yield-table 0:0,100:2.3,300:3,1000:1.9,3000:0.6,10000:0.1,30000:0 "
                "--wall-temperature 300 --work-function 0")
        rows = rows_of(wall + " --states all")
        self.assertEqual([row.pop("stable") for row in rows], ["1", "0", "1"])
        self.assertEqual(rows[:1], rows_of(wall))
        self.assertIn("another steady state", run(wall).stderr)
        self.assertEqual(run("--states all --bias -3").returncode, 2)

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

    def test_species_against_integrals_over_velocity(self):
        shapes = []
        with Path(__file__).with_name("species_mpmath.csv").open() as table:
            for expected in csv.DictReader(table):
                (row,) = rows_of(expected.pop("options"))
                shapes.append(row["shape"])
                for name, value in expected.items():
                    with self.subTest(shape=row["shape"], name=name):
                        self.assertAlmostEqual(float(row[name]), float(value),
                                               delta=1e-10 * abs(float(value)))
        self.assertEqual(shapes,
                         ["ion_sheath", "virtual_cathode", "inverse_sheath", "electron_sheath"])

    def test_cold_ions_without_a_sheath_ask_for_a_temperature(self):
        for line in ["--work-function 2 --wall-temperature 2000 --electron-temperature 0.8 "
                     "--density 1e19",
                     "--wall-temperature 300 --bias 1"]:
            with self.subTest(line=line):
                result = run(line)
                self.assertEqual(result.returncode, 1)
                self.assertIn("give an ion temperature", result.stderr)
                self.assertEqual(rows_of(line + " --ion-temperature 0.3")[0]["status"], "ok")

    def test_warm_ions_carry_the_curve_through_zero_bias(self):
        self.assertEqual(rows_of("--ion-temperature 1.75")[0]["status"], "ok")
        rows = rows_of("--ion-temperature 1.75 --wall-temperature 300 --bias -4:4:9")
        self.assertEqual({row["status"] for row in rows}, {"ok"})
        currents = [float(row["net_a_per_m2"]) for row in rows]
        self.assertEqual(currents, sorted(currents, reverse=True))

    def test_bohm_message_tells_its_numbers_apart(self):
        message = run("--electrons boltzmann --mach 1 --wall-temperature 1200").stderr
        given, least = re.search(
            r"mach = (\S+) is below the Bohm criterion's ([\d.]+)", message).groups()
        self.assertLess(float(given), float(least))

    def test_cautions_go_to_standard_error(self):
        self.assertEqual(run("").stderr, "")
        for line, words in [
            ("--richardson 60", "A/(cm^2 K^2)"),
            ("--electron-temperature 20000", "in kelvin"),
            ("--radius 1e-3", "radius is ignored"),
            ("--radius 1e-3 --length auto", "radius is ignored"),
            ("--density 1e26 --electron-temperature 2 --ion-mass 63.5 --wall-temperature 4000 "
             "--bias -15 --schottky on", "tunnelling"),
        ]:
            with self.subTest(line=line):
                result = run(line)
                self.assertEqual(result.returncode, 0)
                self.assertIn(words, result.stderr)
                self.assertNotIn(words, result.stdout)

    def test_new_columns_follow_those_of_the_first_release(self):
        (row,) = rows_of("--derivatives on")
        self.assertEqual(list(row).index("shape"), list(row).index("heating_w_per_m2") + 1)
        self.assertEqual(sum(name.startswith("d_") for name in row), 8)
        volts = float(row["potential_wall_v"])
        low, high = rows_of(f"--bias {volts - 1e-4}:{volts + 1e-4}:2")
        for derivative, name in [("current", "net_a_per_m2"), ("heat", "net_heating_w_per_m2")]:
            slope = (float(high[name]) - float(low[name])) / 2e-4
            self.assertAlmostEqual(float(row[f"d_{derivative}_d_bias_v"]) / slope, 1, delta=1e-7)

    def test_given_emission_and_ion_flux(self):
        (row,) = rows_of("--emitted-current 500 --ion-flux 1e22 --work-function 0")
        self.assertAlmostEqual(float(row["emitted_a_per_m2"]), 500, delta=1e-9)
        self.assertAlmostEqual(float(row["ion_a_per_m2"]), 1e22 * CHARGE, delta=1e-6)

    def test_threads_change_no_row(self):
        line = "--ion-temperature 1 --bias -20:5:3000"
        self.assertEqual(rows_of(line + " --threads 2"), rows_of(line))

    def test_profile_obeys_gauss_law_in_si_units(self):
        for line in ["--bias -10", "--ion-temperature 1 --bias 4"]:
            (wall,) = rows_of(line)
            rows = [{name: float(value) for name, value in row.items()}
                    for row in rows_of(line + " --length 1e-5 --points 2001")]
            self.assertEqual((len(rows), rows[-1]["distance_m"]), (2001, 1e-5))
            self.assertAlmostEqual(rows[0]["potential_v"], float(wall["potential_wall_v"]),
                                   delta=1e-8)
            before, here, after = rows[499:502]
            charge = CHARGE * (here["ion_per_m3"] - here["plasma_per_m3"] - here["emitted_per_m3"])
            self.assertAlmostEqual((before["potential_v"] - after["potential_v"]) / 1e-8
                                   / here["field_v_per_m"], 1, delta=1e-5)
            self.assertAlmostEqual((after["field_v_per_m"] - before["field_v_per_m"]) / 1e-8
                                   * PERMITTIVITY / charge, 1, delta=1e-5)

    def test_automatic_profile_spans_the_sheath(self):
        volts = [float(row["potential_v"]) for row in rows_of("--length auto")]
        self.assertTrue(0.005 < volts[-1] / volts[0] <= 0.01)

    def test_run_setup_lists_what_to_inject(self):
        line = "--bias -20 --mach 2 --ion-mass 4 --emitted-current 16.02176634 --run-setup -0.5"
        self.assertIn("# potential_end_v = -0.5\n", run(line).stdout)
        rows = rows_of(line)
        self.assertEqual([(row["species"], row["enters_at"]) for row in rows],
                         [("thermionic", "wall"), ("plasma", "end"), ("ion1", "end")])
        self.assertAlmostEqual(float(rows[0]["flux_per_m2_s"]) / 1e20, 1)
        # An ion has 2 Te at the edge, and falls through 0.5 V more.
        energy_ev = 4 * 1.66053907e-27 * float(rows[2]["least_speed_m_per_s"])**2 / 3.204353268e-19
        self.assertAlmostEqual(energy_ev, 4, 6)

    def test_failures_name_their_cause(self):
        for line, status, cause in [
            ("--bias 5", 1, "not below the plasma"),
            ("--bias 5:6:2", 1, "not below the plasma"),
            ("--wall-temperature 0:3000:5", 2, "--wall-temperature"),
            ("--density 6,5", 2, "--density"),
            ("--ion-mass -1", 2, "--ion-mass"),
            ("--bias -1 --net-current 1", 2, "--net-current"),
            ("--geometry spherical", 2, "radius"),
            ("--density 1e18 --ion-flux 1e22", 2, "--ion-flux"),
            ("--richardson 6e5 --emitted-current 5", 2, "--emitted-current"),
            ("--secondary 0.5:300", 2, "300"),
            ("--ion 1:1:0:1", 2, "--ion"),
            ("--bias -3:-1:3 --length auto", 2, "--length"),

            ("--run-setup auto --bias -9:-8:2", 2, "--run-setup"),
            ("--run-setup auto --points 5", 2, "--points"),
            ("--run-setup 3", 2, "not inside the sheath"),
        ]:
            with self.subTest(line=line):
                result = run(line)
                self.assertEqual(result.returncode, status)
                self.assertIn(cause, result.stderr)


if __name__ == "__main__":
    unittest.main()
