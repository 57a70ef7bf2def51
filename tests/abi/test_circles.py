"""No object files of the library call one another in a circle. The argument is an archive of them.

Any use of another file's symbol is a call, so a model's table calls the solver that it points at.
"""
import graphlib
import re
import sys
import unittest

from harness import main, need, run, scratch


def calls_in(*files):
    """For each object file, those whose symbols it uses."""
    rows = re.findall(r"^(.+): (\S+) ([A-Zvw])\b", run(["nm", "-A", "-P", *files]), re.M)
    homes = {symbol: file for file, symbol, kind in rows if kind not in "UVWvw"}
    calls = {file: set() for file, _, _ in rows}
    for file, symbol, kind in rows:
        if kind in "Uvw" and symbol in homes:
            calls[file].add(homes[symbol])
    return calls


def circle_in(calls):
    """The files of one circle, each calling the next, or none."""
    try:
        graphlib.TopologicalSorter(calls).prepare()
    except graphlib.CycleError as error:
        return error.args[1][::-1]
    return []


class Circles(unittest.TestCase):
    def setUp(self):
        need("nm", "cc")

    def test_the_library_has_none(self):
        calls = calls_in(sys.argv[1])
        self.assertGreater(sum(map(len, calls.values())), len(calls), "nm shows too few calls")
        names = [re.sub(r".*[/\[]|\]", "", each) for each in circle_in(calls)]
        self.assertFalse(names, "each of these calls the next")

    def test_a_circle_through_a_table_is_found(self):
        folder = scratch()
        sources = {"model": "int solve(void); int (*const table)(void) = solve;",
                   "solver": "int density(void); int solve(void) { return density(); }",
                   "density": "extern int (*const table)(void);"
                              "int density(void) { return !table; }"}
        for name, text in sources.items():
            (folder / f"{name}.c").write_text(text)
        run("cc -c *.c", cwd=folder)
        objects = [str(folder / f"{name}.o") for name in sources]
        self.assertEqual(set(circle_in(calls_in(*objects))), set(objects))
        self.assertEqual(circle_in(calls_in(*objects[:2])), [])


if __name__ == "__main__":
    main()
