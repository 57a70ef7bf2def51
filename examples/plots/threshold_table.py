"""Prints what the paper's thresholds let through, beside the exact sweeps, as a Markdown table."""
import numpy as np
from programs import start

RANGES = {
    ("cartesian", 4.5): ("0:500:101", "0:2.5:101"),
    ("cartesian", 3.0): ("0:500:101", "0:4:101"),
    ("cylindrical", 4.5): ("1:12:21", "0:1.25:21"),
    ("cylindrical", 3.0): ("1:12:21", "0:1.25:21"),
    ("spherical", 4.5): ("1:2:21", "0:0.1:21"),
    ("spherical", 3.0): ("0.55:1.15:21", "0:0.15:21"),
}


def main() -> None:
    runner = start(__doc__)
    print("| Sweep | Points | With a sheath | Passed | Passed without a sheath "
          "| Median and largest error in M |\n|---|---|---|---|---|---|")
    for (geometry, work_function), (gamma, depth) in RANGES.items():
        exact, searched = (
            runner.run("sweep", geometry=geometry, work_function=work_function, gamma=gamma,
                       depth=depth, method=method, threads=2) for method in ("exact", "threshold"))
        (runner.output / f"threshold_{geometry}_{work_function}eV.csv").write_text(searched.text)
        exists, passed = np.isfinite(exact["mach"]), np.isfinite(searched["mach"])
        error = np.abs(searched["mach"] / exact["mach"] - 1)[exists & passed]
        print(f"| {geometry.capitalize()}, {work_function} eV | {exists.size} | {exists.sum()} "
              f"| {passed.sum()} | {(passed & ~exists).sum()} "
              f"| {np.median(error):.1%}, {error.max():.0%} |")


if __name__ == "__main__":
    main()
