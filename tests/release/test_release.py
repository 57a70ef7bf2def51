"""Today's library and programs return what a release did. README.md describes the record.

The arguments are the release, a model, the caller and the programs.
"""
import copy
import math
import sys
import unittest
from pathlib import Path

import record
from bounds import bound
from compare import FREE_KEYS, Answered, faults_of, read_answered
from harness import main
from problem import number
from record import Row

RELEASE, MODEL, CALLER = sys.argv[1:4]
PROGRAMS = {Path(path).name: path for path in sys.argv[4:]}
# A build without the examples has no programs, and one that Python cannot load no sheath-compare.
CASES = [case for case in record.read(RELEASE, MODEL)
         if (case.text.split()[0] in PROGRAMS if case.is_program()
             else "sheath-compare" in PROGRAMS or not case.is_python())]
# The values that users rely on most, and a relative change in them that no bound may let pass.
MAIN_KEYS = {"phi_wall", "phi_min", "potential_wall_v", "mach", "flux_plasma", "plasma_a_per_m2"}
PERTURBATION = {"paper": 1e-5, "kinetic": 1e-6, "orbit": 1e-2}[MODEL]


class Release(unittest.TestCase):
    def test_every_case_is_as_recorded(self):
        answered = read_answered(RELEASE, MODEL)
        faults = [f"{case.section}: {case.text}\n    {fault}"
                  for case, today in zip(CASES, record.rerun(CASES, CALLER, PROGRAMS))
                  for fault in faults_of(MODEL, case, today.rows, answered)]
        if faults:
            self.fail("\n" + "\n".join(faults))

    def test_every_listed_kind_is_a_recorded_refusal(self):
        cases = record.read(RELEASE, MODEL)
        for kind in read_answered(RELEASE, MODEL):
            count = sum(any(kind.covers(case, row) for row in case.rows) for case in cases)
            self.assertGreater(count, 0, f"no refusal matches {kind}")
            print(f"{RELEASE} refused {count} cases that are now answered: {kind.why}")


class Comparison(unittest.TestCase):
    """The comparison notices each kind of break, and allows each kind of addition."""

    def faults(self, case, index, values, answered=()):
        rows = copy.copy(case.rows)
        rows[index] = Row(rows[index].name, values)
        return faults_of(MODEL, case, rows, answered)

    def test_a_perturbed_value_fails(self):
        tried = 0
        for case in CASES:
            for index, row in enumerate(case.rows):
                for key in MAIN_KEYS & row.values.keys():
                    value = number(row.values[key])
                    if value and 0.1 < abs(value) < 50 and self.is_ordinary(case, row):
                        changed = {**row.values, key: repr(value * (1 + PERTURBATION))}
                        self.assertTrue(self.faults(case, index, changed), f"{case.text}: {key}")
                        tried += 1
        self.assertGreater(tried, 50 if RELEASE == "1.0" else 3)

    def is_ordinary(self, case, row):
        """Solved to the default tolerance, with potentials of the order of Te."""
        loose = "tolerance" in case.text or "integrate" in case.text or "--slope" in case.text
        depth = number(row.values.get("phi_min", "")) or 0
        return not loose and 0.1 < -depth < 10

    def test_every_bound_is_a_number(self):
        for case in CASES[::10]:
            for row in case.rows:
                for key in row.values.keys() - FREE_KEYS:
                    value = number(row.values[key])
                    if value is not None and math.isfinite(value):
                        self.assertGreater(bound(MODEL, case, row, key), 0, f"{case.text}: {key}")

    def test_keys_may_be_added_anywhere_and_columns_at_the_end(self):
        for name, allowed_first in [("keys", True), ("csv", False)]:
            values = {"a": "x", "b": "y"}
            case = record.Case("", "sheath-wall", [Row(name, values)])
            self.assertFalse(self.faults(case, 0, {**values, "new": "1"}))
            self.assertEqual(not self.faults(case, 0, {"new": "1", **values}), allowed_first)
            self.assertTrue(self.faults(case, 0, {"a": "x"}))
            self.assertTrue(self.faults(case, 0, {"b": "y", "a": "x"}))
            self.assertTrue(self.faults(case, 0, {"a": "x", "b": "z"}))
            self.assertTrue(faults_of(MODEL, case, [], []))

    def test_a_refusal_changes_only_when_listed_and_then_must(self):
        refusal = {"status": "no_sheath", "reason": "below_bohm"}
        case = record.Case("Slow ions", "kinetic", [Row("solve", refusal)])
        listed = [Answered("Slow ions", "below_bohm", "ok", "They are now sped up.")]
        self.assertTrue(self.faults(case, 0, {"status": "ok"}))
        self.assertTrue(self.faults(case, 0, {**refusal, "reason": "not_flat"}))
        self.assertFalse(self.faults(case, 0, {"status": "ok"}, listed))
        self.assertTrue(self.faults(case, 0, refusal, listed))
        self.assertTrue(self.faults(case, 0, {"status": "not_converged"}, listed))


if __name__ == "__main__":
    main()
