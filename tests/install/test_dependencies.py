"""The library as a Meson subproject, and what happens when GSL or Check is missing."""
import hashlib
import re
import shutil
import unittest

from harness import attempt, main, need, replace_in, run, scratch
from installing import FIRST_OUTPUT, QUICK, clone, guide_block, subproject_workshop


def hiding(*visible):
    """Variables under which pkg-config finds only these packages."""
    need("pkg-config")
    folder = scratch()
    for name in visible:
        found = run(["pkg-config", "--variable=pcfiledir", name]).strip()
        shutil.copy(f"{found}/{name}.pc", folder)
    return {"PKG_CONFIG_LIBDIR": folder, "PKG_CONFIG_PATH": ""}


def stand_in_for_check(source):
    """Puts a tiny CMake project where the wrap's download would go."""
    folder = scratch() / "check-0.15.2"
    folder.mkdir()
    (folder / "check.c").write_text("int check_stand_in;\n")
    (folder / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.13)\nproject(check C)\nadd_library(check check.c)\n")
    archive = source / "subprojects/packagecache/check-0.15.2.tar.gz"
    shutil.make_archive(str(archive)[:-len(".tar.gz")], "gztar", folder.parent, folder.name)
    wrap = source / "subprojects/check.wrap"
    replace_in(wrap, re.search(r"[0-9a-f]{64}", wrap.read_text())[0],
               hashlib.sha256(archive.read_bytes()).hexdigest())


class Subproject(unittest.TestCase):
    def test_wrap_with_a_local_git_url(self):
        folder = subproject_workshop(guide_block("meson", "dependency("))
        run(["meson", "setup", "build", QUICK], folder, CMAKE="false", **hiding("gsl"))
        run(["meson", "compile", "-C", "build"], folder)
        self.assertRegex(run([folder / "build/first"]), FIRST_OUTPUT)
        self.assertTrue((folder / "build/subprojects/sheath/lib/libsheath.so").exists())
        self.assertIn("No tests defined", run(["meson", "test", "-C", "build"], folder))


class Missing(unittest.TestCase):
    def setup(self, source, *options, **variables):
        """Never downloads."""
        return attempt(["meson", "setup", "build", "--wrap-mode=nodownload", *options], source,
                       **variables)

    def test_gsl(self):
        result = self.setup(clone(), CMAKE="false", **hiding())
        self.assertRegex(result.stdout, "ERROR.*libgsl-dev")

    def test_check(self):
        result = self.setup(clone(), **hiding("gsl"))
        self.assertRegex(result.stdout, "ERROR.*Install check.*-Dtests=false")

    def test_the_wrap_serves_only_without_check(self):
        need("cmake")
        source = clone()
        stand_in_for_check(source)
        for variables, used in [({}, False), (hiding("gsl"), True)]:
            shutil.rmtree(source / "build", ignore_errors=True)
            run(["meson", "setup", "build"], source, **variables)
            self.assertEqual((source / "subprojects/check-0.15.2").exists(), used)


if __name__ == "__main__":
    main()
