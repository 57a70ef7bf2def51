"""Gets, builds and installs the library as a user does, away from the checkout."""
import os
import re
import sys
from functools import cache

from harness import ROOT, copy_of_source, need, run, scratch
from markdown import blocks

TOP_LEVEL = ["meson.build", "meson_options.txt", "README.md", "COPYING", "include", "lib", "tests",
             "examples", "doc", ".ci"]
GIT = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid",
       "-c", "commit.gpgsign=false"]
# These trials are about files and flags, and an unoptimised build is several times quicker.
QUICK = "-Doptimization=0"
FIRST_OUTPUT = r"^Mach 1\.\d{7}, minimum at \d\.\d{7}\n$"
# Solves the same sheath, and then lists the files of the library that are loaded.
PYTHON_USE = """import sheath
solution = sheath.paper(geometry="cylindrical", radius=50, temperature_ratio=10, phi_wall=-2.57,
                        phi_vc=-3.07, gamma=9)
print(f"Mach {solution.mach:.7f}")
print(*{line.split()[-1] for line in open("/proc/self/maps") if "libsheath.so" in line})
"""

# Nothing may lead back to the build that runs these tests.
for name in ("LD_LIBRARY_PATH", "SHEATH_LIBRARY", "PYTHONPATH", "DESTDIR",
             "GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"):
    os.environ.pop(name, None)


@cache
def repository():
    """A git repository of the source tree as it is now, which itself need not be one."""
    need("git", "meson")
    folder = copy_of_source(*TOP_LEVEL)
    (folder / "subprojects").mkdir()
    (folder / "subprojects/check.wrap").write_text((ROOT / "subprojects/check.wrap").read_text())
    for words in (["init", "-q"], ["add", "."], ["commit", "-qm", "Snapshot"]):
        run(GIT + words, folder)
    return folder


def clone():
    folder = scratch() / "libsheath"
    run(["git", "clone", "-q", repository(), folder])
    return folder


def build(source, *options, **variables):
    run(["meson", "setup", "build", QUICK, "-Dtests=false", *options], source, **variables)
    run(["meson", "compile", "-C", "build"], source, **variables)
    return source / "build"


def guide_block(language, holding, page="linking.md"):
    """A block of the manual, so that what it shows is what is tried."""
    return next(block.code for block in blocks(ROOT / "doc" / page)
                if block.language == language and holding in block.code)


def workshop(**files):
    """A user's folder, with a copy of the examples and with files named like meson_build."""
    folder = copy_of_source("examples") / "examples"
    (folder / "meson.build").unlink()
    for name, text in files.items():
        (folder / name.replace("_", ".")).write_text(text)
    return folder


class Installation:
    def __init__(self, prefix):
        self.prefix = prefix
        self.libdir = next(prefix.rglob("sheath.pc")).parents[1]
        self.variables = {"PKG_CONFIG_PATH": self.libdir / "pkgconfig",
                          "LD_LIBRARY_PATH": self.libdir}

    def run(self, command, folder):
        return run(command, folder, **self.variables)

    def package(self):
        """The Python package's folder."""
        return next(self.prefix.rglob("py.typed")).parent

    def cmake(self, text):
        """Builds a CMake project among the examples, and returns its build folder."""
        need("cmake")
        folder = workshop(CMakeLists_txt=text)
        run(f"cmake -S . -B build -DCMAKE_PREFIX_PATH='{self.prefix}'; cmake --build build", folder)
        return folder / "build"

    def finds(self, request):
        """Whether CMake accepts find_package(sheath REQUEST), as a first call and as a second."""
        need("cmake")
        folder = scratch()
        (folder / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.19)\nproject(finding C)\n"
            f"find_package(sheath {request})\nset(first ${{sheath_FOUND}})\n"
            f"find_package(sheath)\nfind_package(sheath {request})\n"
            'message("found ${first}${sheath_FOUND}")\n')
        output = run(f"cmake -S . -B build -DCMAKE_PREFIX_PATH='{self.prefix}'", folder)
        return {"11": True, "00": False}[output.split("\nfound ")[1][:2]]


def subproject_workshop(meson_build):
    """A user's Meson project that holds the library through the guide's wrap."""
    folder = workshop(meson_build=meson_build)
    (folder / "subprojects").mkdir()
    wrap = re.sub("url = .*", f"url = file://{repository()}", guide_block("ini", "wrap-git"))
    (folder / "subprojects/sheath.wrap").write_text(wrap)
    return folder


def with_pip(script, folder=None):
    """Runs pip commands in a new virtual environment, and returns its Python.

    It has the system's pip, setuptools and NumPy, so nothing is downloaded.
    """
    venv = scratch()
    run([sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", venv])
    # pip reads this variable inverted: 0 turns the isolation off. -O0 shortens the build.
    run(script, folder or scratch(), PATH=f"{venv}/bin:{os.environ['PATH']}", PIP_NO_INDEX=1,
        PIP_NO_BUILD_ISOLATION=0, PIP_NO_CACHE_DIR=1, PIP_DISABLE_PIP_VERSION_CHECK=1,
        CFLAGS="-O0")
    return venv / "bin/python"


def needed_libraries(binary):
    return run(f"readelf -d '{binary}' | grep NEEDED || true")
