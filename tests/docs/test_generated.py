"""The reference, the bindings and the version script are in step with the headers."""
import unittest

import exports
import headers
from generate import generated_files
from harness import ROOT, copy_of_source, main, replace_in

# In solution.h: the text to replace, its replacement, and what the complaint must mention.
OMISSIONS = {
    "units": (" * Units: none.\n", "", "sheath_solve needs .*Units"),
    "range": (" * Range: any solution.\n", "", "sheath_solution_summary needs .*Range"),
    "errors": (" * Errors: none.\n", " * Errors:\n", "sheath_solution_free needs .*Errors"),
    "a function's comment": ("#ifdef __cplusplus\n}", "SHEATH_API int sheath_new(void);\n"
                             "#ifdef __cplusplus\n}", "sheath_new"),
    "a field's comment": ("    /** The potential [Te/e]. */\n", "", "double phi"),
    "a field's unit": ("The potential [Te/e].", "The potential.", r"sheath_point\.phi needs"),
    "a constant's comment": ("    /** There is no virtual cathode. */\n", "",
                             "SHEATH_TEMPERATURE_LIMITED"),
    "padding": ("    double rms_error;", "    int rms_error;", "padding"),
    "a struct by value": ("sheath_point *point,", "sheath_point point,", "by value"),
}


class Generated(unittest.TestCase):
    def test_files_are_current(self):
        for path, text in generated_files(ROOT).items():
            self.assertTrue(path.read_text() == text,
                            f"{path.name} is stale: run lib/bindings/regenerate")

    def assert_refused(self, header, old, new, complaint):
        root = copy_of_source("include", "lib")
        replace_in(root / "include/sheath" / header, old, new)
        with self.assertRaisesRegex(headers.HeaderError, complaint):
            generated_files(root)

    def test_omissions_are_refused(self):
        for name, change in OMISSIONS.items():
            with self.subTest(name):
                self.assert_refused("solution.h", *change)

    def test_an_input_needs_its_range(self):
        self.assert_refused("paper.h", "; 0.1 to 1e9]", "]", "radius needs .*range")

    def test_a_later_function_gets_a_later_node(self):
        root = copy_of_source("include")
        replace_in(root / "include/sheath/version.h", "MINOR ", "MINOR 9")
        earlier = (ROOT / "lib/sheath.map").read_text().replace("sheath_solve;", "")
        nodes = exports.nodes_of(exports.render(headers.read(root), earlier))
        self.assertEqual(nodes["sheath_version"], "SHEATH_1.0")
        self.assertRegex(nodes["sheath_solve"], r"SHEATH_1\.9")


if __name__ == "__main__":
    main()
