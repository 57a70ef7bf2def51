"""Compiles the manual's code, and runs its whole programs. The argument is the shared library.

A fragment gets the usual headers, and what a <!-- given: ... --> before its fence declares.
"""
import re
import sys
import unittest
from pathlib import Path

from harness import ROOT, attempt, main, need, need_module, run, scratch
from markdown import Block, blocks, pages

LIBRARY = Path(sys.argv[1]).resolve()
FOLDER = scratch()
WARNINGS = ["-Wall", "-Werror", "-Wno-unused", "-Wno-uninitialized"]
HEADERS = "".join(f"#include <{name}.h>\n" for name in ("sheath/sheath", "math", "stdio", "stdlib"))
C_FRAMES = [HEADERS + "{given}\n{code}"] + [
    HEADERS + result + " fragment(void)\n{{\n{given}\n{{\n{code}\n}}\n" + end + "}}\n"
    for result, end in (("void", ""), ("int", "return 0;\n"))]
FORTRAN_FRAMES = ["subroutine fragment\nuse sheath\nimplicit none\n{given}\n{code}\nend\n",
                  "module fragment\nuse sheath\nimplicit none\n{given}\ncontains\n{code}\nend\n"]

# The compiler, the suffix, what marks a whole program, and frames that may fit a fragment.
LANGUAGES = {
    "c": (["cc", "-std=c11"], ".c", r"^int main\(", C_FRAMES),
    "cpp": (["c++", "-std=c++11"], ".cpp", r"^int main\(", C_FRAMES),
    "fortran": (["gfortran", "-std=f2018"], ".f90", r"^program ", FORTRAN_FRAMES),
}


def compile_block(block):
    compiler, suffix, program, frames = LANGUAGES[block.language]
    need(compiler[0])
    command = [*compiler, *WARNINGS, f"-I{ROOT}/include"]
    if block.language == "fortran":
        command.append(ROOT / "include/sheath/sheath.f90")
    source = FOLDER / f"snippet{suffix}"
    if re.search(program, block.code, re.M):
        source.write_text(block.code)
        run([*command, source, LIBRARY, "-lm", "-o", "snippet"], FOLDER)
        run([FOLDER / "snippet"], FOLDER, LD_LIBRARY_PATH=LIBRARY.parent)
        return
    complaints = []
    for frame in frames:
        source.write_text(frame.format(given=block.given, code=block.code))
        result = attempt([*command, "-c", source], FOLDER)
        if result.returncode == 0:
            return
        complaints.append(result.stdout)
    raise AssertionError(min(complaints, key=len))


def check(block):
    if block.language in LANGUAGES:
        compile_block(block)
    else:
        assert block.language.lower() not in ("c++", "py", "f90"), "use cpp, python or fortran"


class Snippets(unittest.TestCase):
    def test_the_manual(self):
        found = [block for page in pages() for block in blocks(page)]
        self.assertIn("c", [block.language for block in found])
        for block in found:
            with self.subTest(block.place):
                check(block)

    def test_python(self):
        """Each page is one session, with the package that Meson has put on PYTHONPATH."""
        need_module("matplotlib")
        for page in pages():
            found = [block for block in blocks(page) if block.language == "python"]
            with self.subTest(page.name):
                code = "".join(f"{block.given}\n{block.code}" for block in found)
                run([sys.executable, "-W", "error::UserWarning", "-c", code], FOLDER,
                    MPLBACKEND="agg")

    def test_wrong_code_is_caught(self):
        for code in ("sheath_solve(0);", "sheath_gone();", "int main(void) { return 1; }"):
            with self.subTest(code), self.assertRaises(AssertionError):
                check(Block("", "c", code, ""))


if __name__ == "__main__":
    main()
