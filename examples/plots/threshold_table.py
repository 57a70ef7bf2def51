"""Prints what the paper's thresholds let through, beside the exact sweeps, as a Markdown table."""
import numpy as np
from paper_cases import CASES


def main() -> None:
    print("| Sweep | Points | With a sheath | Passed | Passed without a sheath "
          "| Median and largest error in M |\n|---|---|---|---|---|---|")
    for case in CASES:
        points = 101 if case.geometry == "cartesian" else 21
        exact, searched = (case.sweep(points, method).mach for method in ("exact", "threshold"))
        exists, passed = np.isfinite(exact), np.isfinite(searched)
        error = np.abs(searched / exact - 1)[exists & passed]
        print(f"| {case.geometry.capitalize()}, {case.work_function_ev} eV | {exists.size} "
              f"| {exists.sum()} | {passed.sum()} | {(passed & ~exists).sum()} "
              f"| {np.median(error):.1%}, {error.max():.0%} |")


if __name__ == "__main__":
    main()
