"""Includes in lib/ point one way, and the programs use only public headers."""
import re
import unittest
from pathlib import PurePath

from harness import ROOT, main

# Any other folder of C code is a model's.
LEVELS = {"base": 0, "numerics": 1, "core": 2, "shooting": 3, "galerkin": 4, "si": 6}
MODEL_LEVEL = 5
FOLDERS = {path.parent.name for path in (ROOT / "lib").glob("*/*.c")}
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
    if other not in FOLDERS:
        return other != ".."
    return other == layer or LEVELS.get(other, MODEL_LEVEL) < LEVELS.get(layer, MODEL_LEVEL)


class Layers(unittest.TestCase):
    def test_the_rule(self):
        for source, target, allowed in [("paper/a.c", "shooting/b.h", True),
                                        ("si/a.c", "orbit/b.h", True),
                                        ("core/a.c", "shooting/b.h", False),
                                        ("kinetic/a.c", "si/b.h", False),
                                        ("orbit/a.c", "paper/b.h", False),
                                        ("shooting/a.c", "paper/b.h", False),
                                        ("numerics/a.c", "sheath/paper.h", False),
                                        ("base/a.c", "../si/b.h", False)]:
            self.assertEqual(may_include(PurePath(source), PurePath(target)), allowed, source)

    def test_the_library(self):
        found = list(includes("lib"))
        self.assertEqual({source.parts[0] for source, _ in found}, FOLDERS)
        self.assertEqual([f"{a} includes {b}" for a, b in found if not may_include(a, b)], [])

    def test_the_examples(self):
        self.assertEqual([f"{a} includes {b}" for a, b in includes("examples")
                          if b.parts[0] in FOLDERS or "lib" in b.parts], [])

    def test_public_headers_show_no_gsl(self):
        self.assertEqual({str(b) for _, b in includes("include") if b.parts[0] != "sheath"},
                         {"stddef.h"})


if __name__ == "__main__":
    main()
