"""Gets, builds and installs the library as a user does, away from the checkout."""
import os
import re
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


def guide_block(language, holding):
    """A block of the linking guide, so that what it shows is what is tried."""
    return next(block.code for block in blocks(ROOT / "doc/linking.md")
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


def needed_libraries(binary):
    return run(f"readelf -d '{binary}' | grep NEEDED || true")
