"""What sheath-wall shows on a terminal and writes for other codes, and the cooled leading edge.

The arguments are that program and the example.
"""
import os
import pty
import re
import subprocess
import sys
import unittest

from harness import ROOT, attempt, main, need_module, run, scratch

WALL, EXAMPLE = sys.argv[1:3]
FIELD = "--magnetic-field 8 --field-angle 30 --emitted-current 0 --tolerance 0.1".split()


def on_a_terminal(*words):
    ours, theirs = pty.openpty()
    subprocess.run([WALL, *words], stdout=theirs, check=True)
    os.close(theirs)
    return os.read(ours, 1 << 16).decode().replace("\r", "")


def last_row(text):
    names, values = (line.split(",") for line in text.splitlines()[-2:])
    return dict(zip(names, values))


class Output(unittest.TestCase):
    def test_a_terminal_gets_a_list_and_its_defaults(self):
        shown, piped = on_a_terminal("--density", "1e18"), run([WALL, "--density", "1e18"])
        self.assertIn(f"{float(last_row(piped)['potential_wall_v']):.4g} V\n", shown)
        self.assertRegex(shown, r"(?s)Defaults.*--electron-temperature +1.75 eV.*--mach +marginal")
        self.assertNotIn("--density", shown)
        self.assertEqual(run([WALL, "--density", "1e18", "--format", "list"]), shown)
        self.assertEqual(last_row(on_a_terminal("--density", "1e18", "--format", "csv")),
                         last_row(piped))

    def test_impacts_have_hpics_layout(self):
        path = scratch() / "impacts"
        row = last_row(run([WALL, *FIELD, "--ion", "0.5:1:1:0", "--ion", "0.5:1:2:0",
                            "--impacts", path]))
        for name, species in ((path, "ion1"), (path.with_suffix(".ion2"), "ion2")):
            matrix = [list(map(float, line.split())) for line in name.read_text().splitlines()]
            self.assertEqual({(len(matrix), len(line)) for line in matrix}, {(240, 90)})
            angle = sum(share * (i + 0.5) for line in matrix for i, share in enumerate(line))
            self.assertAlmostEqual(angle, float(row[f"{species}_angle_degrees"]), delta=0.6)
        self.assertEqual(attempt([WALL, *FIELD, "--impacts", path / "inside"]).returncode, 4)

    def test_the_cutoff_in_a_normal_field_is_the_drops(self):
        row = last_row(run([WALL, "--magnetic-field", "8", "--bias", "-6", "--cutoff", "0:0:1"]))
        self.assertAlmostEqual(float(row["cutoff_speed_m_per_s"]) / (12 * 1.75882e11)**0.5, 1, 3)

    def test_the_leading_edge(self):
        """Eilmer's case gives the first two temperatures."""
        need_module("scipy")
        in_c, in_python = ([float(each) for each in re.findall(r"-?[\d.]+(?= [KV])", run(command))]
                           for command in ([EXAMPLE], [sys.executable, ROOT / "examples" /
                                                       "languages/leading_edge.py"]))
        self.assertEqual(in_c[:2], [2839.8, 1594.8])
        self.assertEqual(in_c, in_python)


if __name__ == "__main__":
    main()
