"""The library keeps its recorded interface, and the check notices each kind of break."""
import platform
import unittest

import abi
import headers
from harness import ROOT, copy_of_source, main, need, replace_in, run, scratch

LAST_FIELD = "    double distance_max_error;\n"
NEW_FIELD = "    /** New [1]. */\n    double added;\n"
NEW_FUNCTION = "/** New. */\nSHEATH_API int sheath_added(void);\n"
FREE = "SHEATH_API void sheath_solution_free(sheath_solution *solution);\n"

# The header, the text to replace, its replacement, and what the report must mention.
BREAKS = {
    "inserted field": ("solution", "    double max_error;\n", "    double max_error;\n" + NEW_FIELD,
                       "sheath_comparison"),
    "removed field": ("solution", "    double rms_error;\n    /** Where the largest difference is "
                      "[Debye lengths]. */\n", "", "rms_error"),
    "renamed field": ("solution", "double rms_error;", "double mean_error;", "rms_error"),
    "retyped field": ("solution", "double rms_error;", "size_t rms_error;", "rms_error"),
    "retyped beside an appended one": ("solution", LAST_FIELD,
                                       "    size_t distance_max_error;\n" + NEW_FIELD,
                                       "distance_max_error"),
    "swapped arguments": ("context", "double *n_emitted, double *n_plasma",
                          "double *n_plasma, double *n_emitted", "sheath_densities"),
    "retyped argument": ("solution", "double distance,", "float distance,", "float"),
    "another handle": ("solution", "free(sheath_solution *", "free(sheath_context *",
                       "sheath_solution_free"),
    "changed callback": ("stepper", "size_t dimension,", "int dimension,", "sheath_stepper"),
    "renamed function": ("solution", "void sheath_solution_free", "void sheath_solution_destroy",
                         "sheath_solution_free"),
    "renumbered constant": ("context", "SHEATH_SPHERICAL = 2", "SHEATH_SPHERICAL = 3",
                            "SHEATH_SPHERICAL"),
}
ADDITIONS = {
    "nothing": ("solution", FREE, FREE),
    "appended field": ("solution", LAST_FIELD, LAST_FIELD + NEW_FIELD),
    "new function": ("solution", FREE, FREE + NEW_FUNCTION),
    "new status": ("status", "SHEATH_OK = 0,", "SHEATH_OK = 0,\n/** New. */\nSHEATH_NEW = 99,"),
}


def setUpModule():
    need("gcc", "meson", "nm", "abidw", "abidiff")
    if platform.machine() != "x86_64":
        raise unittest.SkipTest("the baseline is that of x86-64")


def breaks_of_variant(header, old, new, extra="", soname="libsheath.so.1"):
    """Checks a library of empty functions, made from headers with one change."""
    root = copy_of_source("include", "tests")
    replace_in(root / f"include/sheath/{header}.h", old, new)
    bodies = [f"{each.head()}{', '.join(each.arguments())}) {{}}"
              for each in headers.read(root).functions()]
    (root / "empty.c").write_text("\n".join(["#include <sheath/sheath.h>", *bodies, extra]))
    # With nothing local, a function that the script does not list is exported too.
    script = (ROOT / "lib/sheath.map").read_text()
    (root / "empty.map").write_text(script.replace("  local:\n    *;\n", ""))
    run(["gcc", "-std=c11", "-w", "-g", "-shared", "-fPIC", f"-I{root}/include", "empty.c",
         f"-Wl,--version-script=empty.map,-soname,{soname}", "-o", "empty.so"], root)
    return abi.breaks(root, root / "empty.so")


class Baseline(unittest.TestCase):
    def test_the_library_keeps_it(self):
        found = abi.breaks(ROOT, abi.build(ROOT, scratch()))
        self.assertFalse(found, "\n" + "\n".join(found))

    def test_additions_pass(self):
        for name, change in ADDITIONS.items():
            with self.subTest(name):
                self.assertEqual(breaks_of_variant(*change), [])

    def test_breaks_fail(self):
        for name, (*change, culprit) in BREAKS.items():
            with self.subTest(name):
                self.assertIn(culprit, "\n".join(breaks_of_variant(*change)))

    def test_a_stray_export_fails(self):
        self.assertEqual(breaks_of_variant(*ADDITIONS["nothing"], extra="void shi_leak(void) {}"),
                         ["shi_leak is exported but not declared"])

    def test_another_soname_fails(self):
        found = breaks_of_variant(*ADDITIONS["nothing"], soname="libsheath.so.2")
        self.assertIn("SONAME", "\n".join(found))


if __name__ == "__main__":
    main()
