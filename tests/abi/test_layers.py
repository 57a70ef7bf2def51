"""Includes in lib/ point one way, and the programs use only public headers."""
import re
import unittest
from pathlib import PurePath

from harness import ROOT, main

LEVELS = {"base": 0, "numerics": 1, "models": 2, "solvers": 3, "sweeps": 4, "si": 4}
# What a layer that knows no plasma may take from the public headers.
NEUTRAL_HEADERS = {"status.h", "stepper.h", "version.h"}


def includes(folder):
    for path in sorted((ROOT / folder).rglob("*.[ch]")):
        for name in re.findall(r'^#include ["<](.*)[">]', path.read_text(), re.M):
            yield path.relative_to(ROOT / folder), PurePath(name)


def may_include(source, target):
    layer, other = source.parts[0], target.parts[0]
    if other == "sheath":
        return layer != "numerics" or target.name in NEUTRAL_HEADERS
    if other not in LEVELS:
        return other != ".."
    if other != layer and LEVELS[other] >= LEVELS[layer]:
        return False
    # A model's folders are private to it, up to the top layers.
    return len(target.parts) == 2 or LEVELS[layer] == 4 or source.parts[1] == target.parts[1]


class Layers(unittest.TestCase):
    def test_the_rule(self):
        for source, target, allowed in [("solvers/paper/a.c", "models/paper/b.h", True),
                                        ("models/a.c", "solvers/b.h", False),
                                        ("si/a.c", "sweeps/b.h", False),
                                        ("solvers/orbit/a.c", "models/paper/b.h", False),
                                        ("solvers/a.c", "solvers/paper/b.h", False),
                                        ("numerics/a.c", "sheath/paper.h", False),
                                        ("base/a.c", "../si/b.h", False)]:
            self.assertEqual(may_include(PurePath(source), PurePath(target)), allowed, source)

    def test_the_library(self):
        found = list(includes("lib"))
        self.assertEqual({source.parts[0] for source, _ in found}, set(LEVELS))
        self.assertEqual([f"{a} includes {b}" for a, b in found if not may_include(a, b)], [])

    def test_the_examples(self):
        self.assertEqual([f"{a} includes {b}" for a, b in includes("examples")
                          if b.parts[0] in LEVELS or "lib" in b.parts], [])

    def test_public_headers_show_no_gsl(self):
        self.assertEqual({str(b) for _, b in includes("include") if b.parts[0] != "sheath"},
                         {"stddef.h"})


if __name__ == "__main__":
    main()
