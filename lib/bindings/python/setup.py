"""Has Meson build the library, and puts that and the licence in the wheel."""
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).resolve().parents[3]
FILE_NAME = "libsheath.1.dylib" if sys.platform == "darwin" else "libsheath.so.1"
ONLY_LIBRARY = ["-Dtests=false", "-Dexamples=false", "-Ddocs=false", "-Dpython=disabled"]


class WithLibrary(build_py):
    def run(self) -> None:
        super().run()
        package = Path(self.build_lib, "sheath")
        with tempfile.TemporaryDirectory() as build:
            subprocess.run(["meson", "setup", *ONLY_LIBRARY, build, str(ROOT)], check=True)
            subprocess.run(["meson", "compile", "-C", build], check=True)
            shutil.copy(Path(build, "lib", FILE_NAME), package)
        shutil.copy(ROOT / "COPYING", package)


class Compiled(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class ForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


setup(distclass=Compiled, cmdclass={"build_py": WithLibrary, "bdist_wheel": ForAnyPython})
