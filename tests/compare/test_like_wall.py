"""sheath-compare has sheath-wall's options, defaults and meanings. SHEATH_WALL is that program."""
import os
import re
import subprocess

import numpy as np
import pytest

from sheath.verify import request, wall_options

# Options of sheath-wall that change only what it prints, and mean nothing to a comparison.
OUTPUT_ONLY = {"run-setup", "states", "impacts", "cutoff", "format"}
COLD = "--emitted-current 0 "
BOX = "--mach source --gap 3e-3 --ion-flux 2e20 --ion-mass 0.2 --ion-temperature 1 "
WALLS = [
    "",
    "--density 1e17 --electron-temperature 4 --ion-mass 4 --ion-temperature 2 --bias floating",
    "--wall-temperature 2900 --work-function 4.2 --richardson 6e5 --schottky on --bias -30",
    "--ion-flux 1e20 --emitted-current 50 --net-current 10 --ionization-energy 9",
    "--electrons boltzmann --mach 2 --derivatives on --threads 2 --gap unbounded",
    "--mach bohm --ion 0.7:1:2:1 --ion 0.3:2:40:0.5:43 --hot-electrons 0.02:9",
    "--mach-at-least 1.4 --reflection 0.2 --secondary 0.3:1 --ion-induced 0.1:2 --photo 90:1.5",
    "--secondary table:1 --yield-table 0:0,5:0.4,20:0.9",
    "--ion-temperature 1 --wall-temperature 3400 --density 1e16 --branch inverse",
    COLD + "--geometry spherical --radius 1e-5",
    COLD + "--geometry spherical --radius 1e-5 --ion-temperature 0",
    COLD + "--geometry cylindrical --radius 1e-5 --gap 1e-5 --bias -5",
    COLD + "--gap 1e-5 --mach 1.5 --bias -5",
    "--density 0 --gap 1e-3 --bias -100",
    BOX + COLD,
    BOX + "--secondary 1.5:0.2",
    BOX + "--emitted-current 600 --branch inverse",
    BOX + COLD + "--bias -3",
    "--density 0 --gap 1e-3 --bias -100 --geometry cylindrical --radius 1e-4",
    COLD + "--half-width 1e-4 --source outer:0.4 --free-path 2e-5 --ion-temperature 0.3",
    COLD + "--half-width 1e-4 --source-table 0:0,1e-4:1 --births emmert --ion-temperature 1",
    COLD + "--half-width 1e-4 --source electrons --collision-frequency 1e7",
    COLD + "--magnetic-field 8 --field-angle 20 --ion-mass 1",
]
REFUSED = [
    "--bias -1 --net-current 1", "--density 1e18 --ion-flux 1e20", "--ion-flux 0", "--gap 0",
    "--richardson 1e6 --emitted-current 1", "--ion-mass 1 --ion 1:1:1:1", "--ion 1:0:1:1",
    "--ion-temperature 1 --ion 1:1:1:1", "--ionization-energy 9 --ion 1:1:1:1", "--mach 0",
    "--mach 2 --mach-at-least 2", "--secondary 0.5", "--secondary table:1", "--yield-table 0:1",
    "--density 1_0", "--density 1 --density 2", "--density", "--schottky yes", "--richardson 0",
    "--geometry spherical", "--electron-temperature 0", "--field-angle 5",
    "--half-width 1e-4 --source outer:0", "--half-width 1e-4 --mach 2",
]


def sheath_wall(options):
    return subprocess.run([os.environ["SHEATH_WALL"], *options.split()], capture_output=True,
                          text=True)


def defaults(help_text):
    return dict(re.findall(r"^  --(\S+) .*?(?:\(default (\S+)\))?$", help_text, re.M))


def test_every_option_has_the_same_default():
    theirs, ours = defaults(sheath_wall("--help").stdout), defaults(request.HELP)
    assert len(theirs) > 25
    assert {name for name in theirs if ours.get(name) != theirs[name]} <= OUTPUT_ONLY


def test_every_option_is_tried():
    tried = set(re.findall(r"--(\S+)", " ".join(WALLS)))
    assert tried == {option.name for option in wall_options.OPTIONS}


@pytest.mark.parametrize("options", WALLS)
def test_the_same_wall(options, tmp_path, compare, write):
    done = sheath_wall(options + " --length auto")
    assert done.returncode == 0, done.stderr
    (tmp_path / "wall.csv").write_text(done.stdout)
    outcome = compare(tmp_path / "wall.csv", options, "--zero 0")
    assert outcome.status == 0, outcome.messages
    assert outcome.keys["wall_at"] == "left" and outcome["max_error"] < 1e-9

    radius = re.search(r"--radius (\S+)", options)
    distance = outcome.table["distance_m"]
    x = float(radius[1]) + distance if radius else -distance
    moved = compare(write(x, outcome.table["potential_v"] + 7), options)
    assert moved.keys["wall_at"] == ("left" if radius else "right")
    assert moved["max_error"] < 1e-9


def test_a_box_takes_its_length_from_the_file(tmp_path, compare):
    path = tmp_path / "box.csv"
    path.write_text(sheath_wall(BOX + COLD + "--length auto").stdout)
    deck = BOX.replace("--gap 3e-3", COLD) + "--tolerance 0.06"
    outcome = compare(path, deck)
    assert (outcome["gap_m"], outcome.status) == (3e-3, 0) and "file" in outcome.keys["gap_from"]
    assert outcome["max_error"] < 1e-9
    assert compare(path, deck.replace("--ion-temperature 1", "--ion-temperature 2")).status == 3


@pytest.mark.parametrize("options", REFUSED)
def test_the_same_refusal(options, compare, write):
    outcome = compare(write(np.arange(4) * 1e-6, [-5, -1, 0, 0]), options)
    assert outcome.status == sheath_wall(options).returncode == 2
