"""Many snapshots: their mean, noise and drift, and the order of convergence."""
import tracemalloc

import known_sheath as known
import numpy as np
import pytest
from numpy.testing import assert_allclose

from sheath.verify import files
from sheath.verify.average import Average

ALL = slice(None)


def average_of(snapshots):
    average = Average()
    for phi in snapshots:
        average.add(phi)
    return average


def noise(seed, count, points=60):
    return np.random.default_rng(seed).normal(size=(count, points))


@pytest.mark.parametrize("count", [2, 5, 32, 33, 100, 1000])
def test_mean_and_standard_error(count):
    snapshots = 0.1 * noise(count, count, 2000) + 3
    average = average_of(snapshots)
    assert_allclose(average.mean(), snapshots.mean(axis=0))
    assert np.mean(average.noise(ALL, None)**2) == pytest.approx(0.1**2 / count, rel=0.1)


def test_snapshots_that_repeat_do_not_lower_the_noise():
    average = average_of(np.repeat(noise(1, 64, 2000), 8, axis=0))
    assert np.mean(average.noise(ALL, None)**2) == pytest.approx(1 / 64, rel=0.1)


def test_a_wandering_zero_is_neither_noise_nor_drift():
    average = average_of(known.PHI + shift for shift in range(20))
    assert average.noise(ALL, -1).max() < 1e-13
    assert not average.drift(ALL, -1).significant
    assert average.drift(ALL, None).size == pytest.approx(19)


@pytest.mark.parametrize("count", [4, 8, 20, 70])
def test_steady_runs_seldom_seem_to_drift(count):
    """The worst case: all points move as one."""
    alarms = [average_of(noise(seed, count, 1) * known.PHI).drift(ALL, -1).significant
              for seed in range(200)]
    assert sum(alarms) <= 3


@pytest.mark.parametrize("course", [
    np.linspace(0, 1, 40), np.exp(-np.arange(40) / 4), np.r_[-20, np.linspace(1, 0, 11)]])
def test_a_drift_as_large_as_the_noise_is_found(course):
    shape = np.linspace(1, 0, 60)
    drift = average_of(np.outer(course, shape) + 0.2 * noise(2, len(course))).drift(ALL, None)
    assert drift.significant
    assert 0.7 < drift.size < 1.3 * np.ptp(course)


def test_memory_does_not_grow_with_the_snapshots(tmp_path, compare, monkeypatch):
    monkeypatch.setattr(files, "HEAD_LINES", 20)
    block = "".join(f"{x} {phi}\n" for x, phi in zip(known.X[::10], known.PHI[::10]))
    peaks = []
    for count in (62, 62, 496):  # each ends with 31 batches, and the first fills caches
        (tmp_path / "run").write_text("x phi\n" + block * count)
        tracemalloc.start()
        assert compare(tmp_path / "run", known.OPTIONS)["snapshots"] == count
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] - peaks[1] < 400 * known.X[::10].nbytes


def test_the_command_gives_noise_and_drift(write, compare):
    start_up = np.outer(np.exp(-np.arange(40) / 2), known.PHI)
    snapshots = known.PHI + start_up + 0.02 * noise(3, 40, len(known.X))
    paths = sorted(write(known.X, phi, f"s{i}.csv") for i, phi in enumerate(snapshots))
    early = compare(*paths, known.OPTIONS)
    assert early.keys["drifting"] == "yes" and "still drifting" in early.messages
    late = compare(*paths, known.OPTIONS, "--skip 20 --zero 0")
    assert (late["snapshots"], late.keys["drifting"], late.messages) == (20, "no", "")
    assert late["noise"] == pytest.approx(0.02 / known.TE / np.sqrt(20), rel=0.1)
    assert late["rms_error"] == pytest.approx(late["noise"], rel=0.3)


def test_an_initial_state_in_the_mean_gets_a_caution(write, compare):
    paths = [write(known.X, min(i, 1) * known.PHI, f"s{i}.csv") for i in range(3)]
    assert "--skip" in compare(*paths, known.OPTIONS).messages
    assert compare(*paths, known.OPTIONS, "--skip 1").messages == ""


def runs(write, power, counts):
    grids = [np.linspace(0, known.LENGTH, count + 1) for count in counts]
    return [write(x, known.potential(x) + np.sin(np.pi * x / known.LENGTH) / (len(x) - 1)**power,
                  f"{len(x)}.csv") for x in grids]


@pytest.mark.parametrize("power", [1, 2])
def test_order_of_convergence(write, compare, power, tmp_path):
    outcome = compare(*runs(write, power, [200, 50, 100]), known.OPTIONS, "--plot",
                      tmp_path / "order.svg")
    assert [outcome["order"], outcome["run3_order"]] == pytest.approx([power] * 2, abs=0.01)
    assert outcome["max_error"] == pytest.approx(200**-power / known.TE, rel=0.01)
    assert f"order {outcome['order']:.2f}" in (tmp_path / "order.svg").read_text()


def test_errors_that_do_not_fall_get_a_caution(write, compare):
    assert "does not fall" in compare(*runs(write, 0, [50, 100, 200]), known.OPTIONS).messages


def test_two_grids_need_an_option(write, compare):
    paths = runs(write, 2, [50, 100])
    refused = compare(*paths, known.OPTIONS)
    assert refused.status == 2
    assert "101.csv, line 3" in refused.messages and "--convergence on" in refused.messages
    assert compare(*paths, known.OPTIONS, "--convergence on")["order"] == pytest.approx(2, abs=0.01)


def test_unequal_grids_are_reported_by_line(write, compare):
    moved = known.X + known.X[1] / 4 * (np.arange(len(known.X)) == 7)
    first = write(known.X, known.PHI, "a.csv")
    for x, line in ((moved, 9), (known.X[:-1], 101)):
        outcome = compare(first, write(x, known.potential(x), "b.csv"), known.OPTIONS)
        assert outcome.status == 2 and f"b.csv, line {line}: the grid differs" in outcome.messages
