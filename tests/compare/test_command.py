"""The whole command, on a sheath that was found without the library."""
import os
import subprocess
import sys

import numpy as np
import pytest
from known_sheath import DEBYE, LENGTH, OPTIONS, PHI, TE, X, potential

from sheath.verify import request

EXACT = 1e-7  # Te/e


@pytest.mark.parametrize("x, side", [(X, "left"), (X - 0.3, "left"), (0.03 - X, "right")])
def test_the_wall_and_the_zero_are_found(write, compare, x, side):
    outcome = compare(write(x, PHI + 40), OPTIONS, f"--tolerance {EXACT}")
    assert (outcome.status, outcome.messages, outcome.keys["wall_at"]) == (0, "", side)
    assert outcome["offset_v"] == pytest.approx(40)
    assert outcome.table["reference_v"] == pytest.approx(PHI, abs=EXACT)


def test_errors_are_in_te_and_set_the_status(write, compare):
    error = np.zeros(len(X))
    error[[0, 30]] = 0.03, -0.04
    path = write(X, PHI + TE * error)
    outcome = compare(path, OPTIONS, "--tolerance 0.041")
    assert outcome.status == 0
    assert [outcome[key] for key in ("max_error", "wall_error", "rms_error")] == pytest.approx(
        [0.04, 0.03, 0.05 / np.sqrt(len(X))], abs=EXACT)
    assert outcome.table["error"] == pytest.approx(error, abs=EXACT)
    assert compare(path, OPTIONS, "--tolerance 0.039").status == 3
    assert compare(path, OPTIONS, "--zero wall")["max_error"] == pytest.approx(0.07, abs=EXACT)
    assert compare(path, OPTIONS, "--zero -2e-1")["max_error"] == pytest.approx(0.13, abs=EXACT)


@pytest.mark.parametrize("header, metres, volts, options", [
    ("x [mm],phi [kV]", 1e-3, 1e3, ""),
    ("x/lambda_D,e phi/Te", DEBYE, TE, ""),
    ("x,phi", DEBYE, TE, "--x-unit debye --phi-unit Te"),
])
def test_units(write, compare, header, metres, volts, options):
    path = write(X / metres, PHI / volts, header=header)
    assert compare(path, OPTIONS, options)["max_error"] < EXACT


def test_an_unstated_unit_that_looks_wrong_gets_a_caution(write, compare):
    assert "--x-unit" in compare(write(X * 1000, PHI), OPTIONS).messages


def test_cell_centres_leave_half_a_cell_to_the_wall(write, compare):
    centres = (X[1:] + X[:-1]) / 2
    for distance in (centres, LENGTH - centres):
        assert compare(write(centres, potential(distance)), OPTIONS)["max_error"] < EXACT


def test_a_given_wall_position(write, compare):
    assert compare(write(1 + X[3:], PHI[3:]), OPTIONS, "--wall-position 1")["max_error"] < EXACT
    assert "--wall-position" in compare(write(X[1:], PHI[1:]), OPTIONS).messages
    with_ghost = write(np.r_[-X[1], X], np.r_[99, PHI])
    assert "--wall-at" in compare(with_ghost, OPTIONS, "--wall-position 0").messages
    assert compare(with_ghost, OPTIONS, "--wall-position 0 --wall-at left")["max_error"] < EXACT


def test_two_walls_need_a_side_and_give_half(write, compare):
    path = write(np.r_[X, LENGTH + X[1:]], np.r_[PHI, PHI[-2::-1]])
    refused = compare(path, OPTIONS)
    assert refused.status == 2 and "both ends" in refused.messages
    half = compare(path, OPTIONS, "--wall-at right")
    assert half["max_error"] < EXACT and half["points"] == len(X) and "half" in half.messages
    assert compare(path, OPTIONS, f"--wall-at left --length {X[10]}")["points"] == 11


def test_a_flat_run_has_no_side(write, compare):
    path = write(X, 0 * X)
    assert "--wall-at" in compare(path, OPTIONS).messages
    assert compare(path, OPTIONS, "--wall-at left")["wall_error"] == pytest.approx(3)


def test_a_run_that_does_not_fit_the_gap(write, compare):
    path, diode = write(X, PHI), "--density 0 --bias -6 --wall-at left --gap"
    assert "past --gap" in compare(path, diode, f"{LENGTH / 2}").messages
    assert "covers only" in compare(path, diode, f"{LENGTH * 2}").messages
    assert compare(path, diode, f"{LENGTH * 0.999}").status == 0


def test_emission_by_default_gets_a_caution(write, compare):
    outcome = compare(write(X, PHI), "--density 1e15")
    assert "--emitted-current 0" in outcome.messages


@pytest.mark.parametrize("options, status, complaint", [
    ("--mach 0.5 --bias -9", 1, "below_bohm"),
    ("--electron-temperature -1", 2, "--electron-temperature: "),
    ("--tolerence 1", 2, "did you mean --tolerance"),
    ("--tolerance -1", 2, "zero or more"),
    ("--tolerance nan", 2, "finite"),
    ("--bias -9:-1:3", 2, "--bias"),
    ("--wall-at top", 2, "left, right"),
    ("--x-column 3", 2, "no column is called '3'"),
    ("--skip 1", 2, "leaves nothing"),
    ("--plot run.txt", 2, ".png"),
    ("missing.csv", 2, "missing.csv: No such file"),
    ("--plot missing/run.png", 4, "cannot write"),
])
def test_failures(write, compare, options, status, complaint):
    outcome = compare(write(X, PHI), "--emitted-current 0", options)
    assert outcome.status == status and complaint in outcome.messages


def test_every_option_refuses_nonsense(write, compare):
    path = write(X, PHI)
    for option in (f"--{it.name}" for it in request.OPTIONS):
        for words in ("", "6x", "6,5", "nan", "1e999", "0x6", "1:2:6x", f"1 {option} 1"):
            outcome = compare(path, option, words)
            assert (outcome.status, outcome.keys) == (2, {}) and option in outcome.messages


def test_a_failing_run_is_plotted_too(write, compare, tmp_path):
    path = tmp_path / "run.svg"
    assert compare(write(X, PHI / 2), OPTIONS, "--tolerance 0.1 --plot", path).status == 3
    assert all(words in path.read_text() for words in ("max error 1.5", "reference", "tolerance"))


def test_without_matplotlib(write, compare, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    assert "pip install matplotlib" in compare(write(X, PHI), "--plot run.png").messages


def launch(*words, **streams):
    return subprocess.run([os.environ["SHEATH_COMPARE"], *words, *OPTIONS.split()],
                          stderr=subprocess.PIPE, text=True, **streams)


def test_the_program_reads_a_pipe(write):
    done = launch("/dev/stdin", "--tolerance", "0.2", input=write(X, 1.1 * PHI).read_text(),
                  stdout=subprocess.PIPE)
    assert done.returncode == 3 and "# max_error = 0." in done.stdout


def test_the_program_reports_a_failed_write(write):
    path = write(X, PHI)
    with open(path) as unwritable:
        for streams in ({"stdout": unwritable}, {"preexec_fn": lambda: os.close(1)}):
            done = launch(path, **streams)
            assert done.returncode == 4 and done.stderr.count("\n") == 1
            assert "cannot write" in done.stderr
