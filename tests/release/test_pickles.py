"""Results that release 1.1.0 pickled open whole, although the structs have grown."""
import pickle
import unittest

import numpy as np
from harness import main
from record import HERE

import sheath

STORED = pickle.loads((HERE / "record/1.1/results.pickle").read_bytes())
RECORDS = STORED["records"]
# These are solved again as they are loaded, and so agree only to their tolerance.
SOLVED_AGAIN = {"solution": 1e-7, "kinetic": 1e-7, "paper": 1e-6, "orbit": 1e-3}


class Pickles(unittest.TestCase):
    def test_every_field_reads_as_it_did(self):
        for name, values in STORED["values"].items():
            now, tolerance = RECORDS[name].as_dict(), SOLVED_AGAIN.get(name, 0)
            for key, value in values.items():
                with self.subTest(name=name, key=key):
                    if np.asarray(value).dtype.kind == "f":
                        np.testing.assert_allclose(now[key], value, tolerance, tolerance)
                    else:
                        np.testing.assert_equal(now[key], value)
            self.assertEqual(repr(pickle.loads(pickle.dumps(RECORDS[name]))), repr(RECORDS[name]))

    def test_their_methods_work(self):
        np.testing.assert_allclose(RECORDS["wall"].profile([0, 1e-6]), STORED["profile"], 1e-7)
        self.assertAlmostEqual(RECORDS["curve"][1].profile(0).potential_v, -3)
        self.assertIn("not below the plasma", RECORDS["curve"][2].message)
        self.assertAlmostEqual(RECORDS["probe"].profile(0).potential_v,
                               RECORDS["probe"].potential_wall_v, 2)
        self.assertAlmostEqual(RECORDS["distribution"].values(-1),
                               RECORDS["kinetic"].distribution("plasma", 1).values(-1))
        self.assertAlmostEqual(STORED["context"].densities(0).n_ion, 1)
        self.assertEqual(STORED["error"].reason, "below_bohm")

    def test_a_fit_loads_and_is_refused_when_it_is_used(self):
        for fit in (STORED["fit"], pickle.loads(pickle.dumps(STORED["fit"]))):
            self.assertRaises(sheath.NotConvergedError, getattr, fit, "phi_min")
            self.assertRaises(sheath.NotConvergedError, fit.profile, 0)
        self.assertRaises(sheath.NotConvergedError, STORED["context of the fit"].densities, 0)


if __name__ == "__main__":
    main()
