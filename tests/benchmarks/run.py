"""Prints the benchmark's table. Arguments: the measuring program, and sheath-pic if it is built."""
import math
import subprocess
import sys
import time

import numpy as np
from scipy_baseline import Model

NAMES = ("Cartesian", "cylindrical", "spherical")


def time_of(work, rounds=5):
    """The least time of several calls, and the last one's result."""
    best = math.inf
    for _ in range(rounds):
        start = time.perf_counter()
        result = work()
        best = min(best, time.perf_counter() - start)
    return best, result


def row(work, value, unit, target, accuracy):
    """`target` is a lower bound if positive, and minus an upper bound if negative; or None."""
    shown = f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    bound = ""
    if target:
        met = value >= target if target > 0 else value <= -target
        bound = f"{'at least' if target > 0 else 'at most'} {abs(target):,}"
        bound += "" if met else ": MISSED"
    print(f"| {work} | {shown} {unit} | {bound} | {accuracy} |", flush=True)


def errors(library, other=None, name="SciPy"):
    return f"{library:.0e}" + ("" if other is None else f"; {name} {other:.0e}")


def initial_value(measured, n):
    gamma, slope = measured[f"ivp_case_{n}"]
    truth = measured[f"ivp_truth_{n}"]
    for tolerance in 10 ** -np.arange(5, 13, 0.1):
        def work(tolerance=tolerance):
            model = Model(n, 5000, 10, -2.57, -2.57, gamma, tolerance)
            return model.from_wall(1.3, slope, np.arange(21.0))
        error = np.abs(work() - truth).max()
        if error <= 1e-6:
            break
    row(f"Initial-value solve, {NAMES[n]}", time_of(work)[0] / measured[f"ivp_seconds_{n}"],
        "× SciPy", 1000 if n == 1 else 100, errors(measured[f"ivp_error_{n}"], error))


def shoot_row(n, depth, gammas, first_mach, tolerance):
    """Seconds a point and the Mach numbers, each point after the first from its neighbour."""
    def solve(gamma, guess):
        return Model(n, 5000, 10, -2.57, -2.57 - depth, gamma, tolerance).virtual_cathode(guess)[0]
    found = [solve(gammas[0], (first_mach, 20))]
    start = time.perf_counter()
    for gamma in gammas[1:]:
        found.append(solve(gamma, found[-1]))
    return (time.perf_counter() - start) / (len(gammas) - 1), np.array(found)[:, 0]


def curved_point(measured, n):
    some = slice(40, 46)
    truth = measured[f"point_truth_{n}"]
    for tolerance in 10 ** -np.arange(6, 11.0):
        seconds, machs = shoot_row(n, measured[f"point_depth_{n}"],
                                   measured[f"point_gamma_{n}"][some], truth[some][0], tolerance)
        error = np.abs(machs / truth[some] - 1).max()
        if error <= 1e-8:
            break
    own = measured[f"point_seconds_{n}"]
    own_error = np.abs(measured[f"point_mach_{n}"] / truth - 1).max()
    work = f"Virtual-cathode point in a sweep, {NAMES[n]}"
    row(work, seconds / own, "× SciPy", 2000, errors(own_error, error))
    row("The same", own / measured["exp_seconds_0"], "exp", -50000, "")


def arrays(measured):
    for n in (0, 2):
        row(f"Densities over an array, {NAMES[n]}",
            measured[f"plain_seconds_{n}"] / measured[f"densities_seconds_{n}"], "× libm", 4,
            errors(measured[f"densities_error_{n}"], measured[f"plain_error_{n}"], "libm"))
    row("Densities over an array, cylindrical",
        measured["densities_seconds_1"] / measured["densities_seconds_0"], "× the Cartesian time",
        -2, errors(measured["densities_error_1"]))
    row("Potential and field at a million unsorted positions",
        measured["positions_seconds_0"] / measured["exp_seconds_0"], "exp each", -1.5,
        errors(measured["positions_error_0"]))


def walls(measured):
    unit = measured["exp_seconds_0"]
    for name, work, target in (
            ("wall_0", "Floating hot wall in SI, cold ions", 2000),
            ("wall_1", "The same with warm ions and secondaries", 2000),
            ("wall_array_0", "The same in an array of neighbouring walls", 700),
            ("wall_2", "The same alone, with eight derivatives", None)):
        seconds, error = measured[name]
        row(work, seconds / unit, "exp", target and -target, errors(error))
    row("Lunar virtual cathode", measured["lunar_seconds_0"] / unit, "exp", None, "")
    row("Its profile", measured["lunar_seconds_1"] / unit, "exp", None, "")


def gap(measured, pic):
    def run(options):
        command = [pic, "--case", "cylindrical"] + options.split()
        return time_of(lambda: subprocess.check_output(command, text=True))
    # What the program spends on starting, on the library's own solve and on printing.
    overhead, _ = run("--particles 10 --cells 30 --duration 0.1")
    seconds, output = run("")
    error = next(float(line.split("=")[1]) for line in output.splitlines()
                 if line.startswith("# max_error"))
    row("Cylindrical gap with a virtual cathode, against sheath-pic in its default run",
        (seconds - overhead) / measured["gap_seconds_0"], "×", 200,
        errors(measured["gap_error_0"], error, "particles"))


def scaling(measured):
    identical = "identical output" if measured["threads_identical_0"] else "OUTPUT DIFFERS"
    row("Sweep on two threads", measured["threads_seconds_1"] / measured["threads_seconds_2"],
        "× one thread", 1.8, identical)
    heap = " and ".join(f"{measured[f'growth_bytes_{i}']:.0f}" for i in (0, 1))
    row("Sweep with ten times the points", measured["growth_seconds_1"] / measured[
        "growth_seconds_0"], "× the time", -11, f"heap beyond the results: {heap} bytes")


def main(program, pic=None):
    simd, *lines = subprocess.check_output([program], text=True).splitlines()
    measured = {name: float(values[0]) if len(values) == 1 else np.array(values, float)
                for name, *values in map(str.split, lines)}
    unit = measured["exp_seconds_0"]
    print(f"One exp takes {unit * 1e9:.2f} ns. Vector path: {simd.split()[1]}.\n")
    print("| Work | Measured | Target | Error reached |\n|---|---|---|---|")
    for n in range(3):
        initial_value(measured, n)
    for n in (1, 2):
        curved_point(measured, n)
    row("Cartesian sweep point", measured["point_seconds_0"] / unit, "exp", -50, "closed form")
    arrays(measured)
    walls(measured)
    if pic:
        gap(measured, pic)
    scaling(measured)


if __name__ == "__main__":
    main(*sys.argv[1:])
