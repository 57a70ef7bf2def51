"""From a git clone: staged with DESTDIR, moved elsewhere, and then used in every way."""
import re
import shutil
import sys
import unittest
from zipfile import ZipFile

import headers
from harness import ROOT, attempt, main, need, need_module, run, scratch
from installing import FIRST_OUTPUT, Installation, build, clone, guide_block, needed_libraries
from installing import PYTHON_USE, repository, with_pip, workshop

PROGRAMS = ["gap", "kinetic", "pic", "profile", "sweep", "takamura", "wall"]
FLAGS = "$(pkg-config --cflags --libs sheath)"
STRICT = "-Wall -Wextra -Wpedantic -Werror"
MODULE = "$(pkg-config --variable=fortran_source sheath)"
INTERFACE = headers.read(ROOT)


def setUpModule():
    global installed, staged_files, version
    need("pkg-config", "readelf")
    source, stage, prefix = clone(), scratch(), scratch() / "never-made"
    folder = build(source, f"--prefix={prefix}", "-Ddefault_library=both")
    run(["meson", "install", "-C", folder], DESTDIR=stage)
    staged = stage / prefix.relative_to("/")
    staged_files = [path for path in stage.rglob("*") if not path.is_dir()]
    assert not prefix.exists() and all(staged in path.parents for path in staged_files)
    installed = Installation(staged.rename(scratch() / "moved"))
    shutil.rmtree(source)
    version = "{SHEATH_VERSION_MAJOR}.{SHEATH_VERSION_MINOR}.{SHEATH_VERSION_PATCH}".format(
        **INTERFACE.constants())


def rows(text):
    return [[float(cell) for cell in re.split("[ ,]+", line.strip())]
            for line in text.splitlines() if re.match(r" *\d", line)]


def profile_of(program, options):
    """Distance to potential, from one of the installed programs."""
    output = run(f"{installed.prefix}/bin/sheath-{program} {options}")
    return {row[0]: row[1] for row in rows(output)}


class Files(unittest.TestCase):
    def test_what_is_installed(self):
        expected = {"libsheath.a", "libsheath.so", "libsheath.so.1", f"libsheath.so.{version}",
                    "sheath.f90", "api.md", "README.md", "COPYING",
                    *(f"{header.name}.h" for header in INTERFACE.headers)}
        self.assertEqual(expected - {path.name for path in staged_files}, set())
        self.assertEqual(sorted(path.name for path in (installed.prefix / "bin").iterdir()),
                         [f"sheath-{name}" for name in ["compare", *PROGRAMS]])
        self.assertEqual(installed.run("pkg-config --modversion sheath", None).strip(), version)

    def test_programs_find_their_library(self):
        for name in PROGRAMS:
            self.assertEqual(run([installed.prefix / f"bin/sheath-{name}", "--version"]),
                             f"sheath-{name} {version}\n")

    def test_each_header_compiles_alone(self):
        common = f"{STRICT} -Wshadow -Wconversion -Wundef -Wpadded -fsyntax-only"
        for compiler, language in [("gcc", "c -std=c99 -Wstrict-prototypes"),
                                   ("clang", "c -std=c99 -Wstrict-prototypes -Wdocumentation"),
                                   ("g++", "c++ -std=c++11 -Wold-style-cast"),
                                   ("clang++", "c++ -std=c++11 -Wold-style-cast")]:
            need(compiler)
            for header in INTERFACE.headers:
                run(f"echo '#include <sheath/{header.name}.h>' | "
                    f"{compiler} -x {language} {common} -I{installed.prefix}/include -")


class PkgConfig(unittest.TestCase):
    def first(self, holding):
        folder = workshop()
        installed.run(guide_block("sh", holding), folder)
        self.assertRegex(installed.run("./first", folder), FIRST_OUTPUT)
        return needed_libraries(folder / "first")

    def test_shared(self):
        self.assertIn("libsheath.so.1", self.first(f"first.c {FLAGS}"))

    def test_static(self):
        if "/" not in run("cc $(pkg-config --libs-only-L gsl) -print-file-name=libgsl.a"):
            self.skipTest("there is no static GSL")
        self.assertEqual(self.first("cc -static"), "")

    def test_static_library_in_a_dynamic_program(self):
        self.assertNotIn("libsheath", self.first("libsheath.a"))

    def test_examples_build_with_one_line(self):
        folder = workshop()
        installed.run(guide_block("sh", "cli_*.c"), folder)
        for name in set(PROGRAMS) - {"pic", "wall"}:
            installed.run(f"cc programs/{name}.c programs/cli_*.c {FLAGS} -lm -o sheath-{name}",
                          folder)
        for name in PROGRAMS:
            self.assertIn(version, installed.run([folder / f"sheath-{name}", "--version"], folder))
        self.assertRegex(installed.run("./stepper", folder), r"\nkutta,\d")

    def test_meson_project(self):
        folder = workshop(meson_build=guide_block("meson", "dependency("))
        installed.run("meson setup build; meson compile -C build", folder)
        self.assertRegex(run([folder / "build/first"]), FIRST_OUTPUT)


class CMake(unittest.TestCase):
    def test_shared_and_static(self):
        for target in ("sheath::sheath", "sheath::static"):
            text = guide_block("cmake", "first.c").replace("sheath::sheath", target)
            program = installed.cmake(text) / "first"
            self.assertRegex(run([program]), FIRST_OUTPUT)
            self.assertEqual("libsheath" in needed_libraries(program), target == "sheath::sheath")

    def test_fortran_project(self):
        need("gfortran")
        self.assertIn(version, run([installed.cmake(guide_block("cmake", "Fortran")) / "floating"]))

    def test_versions_and_components(self):
        for request in ("0.9...2.0", "1.0...<2", f"0.9...{version}", f"{version} EXACT",
                        "COMPONENTS shared static", "OPTIONAL_COMPONENTS other"):
            self.assertTrue(installed.finds(request), request)
        for request in ("0.9", "1.999", "2", f"1.0...<{version}", "1.0...1.0.9", "1.999...3",
                        "COMPONENTS other"):
            self.assertFalse(installed.finds(request), request)


class Languages(unittest.TestCase):
    def assert_profile(self, output, expected):
        self.assertGreater(len(rows(output)), 3)
        for distance, phi in rows(output):
            self.assertAlmostEqual(phi, expected[distance], delta=3e-6)

    def test_cpp(self):
        folder = workshop()
        need("g++", "clang++")
        for compiler in ("g++", "clang++"):
            installed.run(f"{compiler} -std=c++11 {STRICT} languages/cooling.cpp {FLAGS}", folder)
        output = installed.run(guide_block("sh", "cooling.cpp"), folder)
        self.assertRegex(output, r"2400 K: [\d.]+ W/m\^2\n(.*\n)*3400 K: .*capped\n0 m: -")

    def test_fortran(self):
        need("gfortran")
        self.assert_profile(installed.run(guide_block("sh", "floating.f90"), workshop()),
                            profile_of("kinetic", "--emission 0.5 --points 21"))

    def test_python(self):
        need_module("numpy")
        output = run([sys.executable, "languages/potential.py"], workshop(),
                     PYTHONPATH=installed.package().parent)
        self.assert_profile(output, profile_of(
            "profile", "--geometry cylindrical --radius 50 --phi-vc -3.07 --gamma 9 --points 21"))

    def test_fortran_reaches_every_function(self):
        need("gfortran")
        source = ROOT / "tests/install/every_call.f90"
        self.assertEqual([each.name for each in INTERFACE.functions()
                          if f"{each.name}(" not in source.read_text()], [])
        installed.run(f"gfortran -std=f2018 {STRICT} -fcheck=all -ffpe-trap=invalid,zero,overflow "
                      f"{MODULE} '{source}' {FLAGS}; ./a.out", scratch())

    def test_fortran_layout_is_the_c_compilers(self):
        need("gfortran")
        c, types, fortran = [], [], []
        for i, struct in enumerate(INTERFACE.structs()):
            types.append(f"type({struct.name}), target :: s{i}")
            c += [f"sizeof({struct.name})"] * 2
            fortran += [f"c_sizeof(s{i})", f"s{i}%size"]
            for field in struct.fields:
                c.append(f"offsetof({struct.name}, {field.name})")
                fortran.append(f"loc(s{i}%{field.name}) - loc(s{i})")
        c += INTERFACE.constants()
        fortran += INTERFACE.constants()
        folder = workshop(
            layout_c="\n".join(["#include <sheath/sheath.h>", "#include <stdio.h>", "int main() {",
                                *(f'printf("%ld\\n", (long){each});' for each in c), "}"]),
            layout_f90="\n".join(["use sheath", *types,
                                  *(f"print '(i0)', {each}" for each in fortran), "end"]))
        self.assertEqual(installed.run(f"cc layout.c {FLAGS}; ./a.out", folder),
                         installed.run(f"gfortran {MODULE} layout.f90 {FLAGS}; ./a.out", folder))


class Python(unittest.TestCase):
    """Each way of installing the package, used from an empty folder."""

    def setUp(self):
        for module in ("numpy", "pip", "setuptools", "wheel", "venv"):
            need_module(module)

    def assert_solves(self, python, **variables):
        mach, library = run([python, "-c", PYTHON_USE], scratch(), **variables).splitlines()
        self.assertEqual(mach, "Mach 1.8894121")
        self.assertIn(f"{installed.libdir}/libsheath.so.{version}", library)

    def assert_solves_alone(self, python):
        mach, library = run([python, "-c", PYTHON_USE], scratch(), SHEATH_LIBRARY="").splitlines()
        self.assertEqual(mach, "Mach 1.8894121")
        self.assertIn(str(python.parents[1]), library)

    def test_meson_install(self):
        self.assert_solves(sys.executable, PYTHONPATH=installed.package().parent)
        link = scratch() / "link"
        link.symlink_to(installed.prefix / "bin/sheath-compare")
        self.assertEqual(run([link, "--version"]), f"sheath-compare {version}\n")

    def test_options(self):
        source = clone()
        run("meson setup build -Dtests=false -Dpython_dir=elsewhere", source)
        self.assertIn("/elsewhere/sheath", run("meson introspect --installed build", source))
        run("meson setup build --reconfigure -Dpython=disabled", source)
        self.assertNotRegex(run("meson introspect --installed build", source), "python|compare")

    def test_pip_from_a_git_url(self):
        line = guide_block("sh", "git+", "python.md").replace("/path/to/libsheath",
                                                              str(repository()))
        self.assert_solves_alone(with_pip(line))

    def test_pip_from_a_wheel(self):
        source = clone()
        python = with_pip(guide_block("sh", "pip wheel", "python.md"), source)
        wheel, = source.glob(f"libsheath-{version}-py3-none-linux_*.whl")
        package = installed.package()
        self.assertEqual({name for name in ZipFile(wheel).namelist() if name.startswith("sheath/")},
                         {str(path.relative_to(package.parent)) for path in package.rglob("*.*")
                          if path.suffix != ".pyc" and path.name != "libdir.txt"}
                         | {"sheath/libsheath.so.1", "sheath/COPYING"})
        shutil.rmtree(source)
        self.assert_solves_alone(python)
        library = installed.libdir / "libsheath.so.1"
        self.assert_solves(python, SHEATH_LIBRARY=library)
        self.assertIn(version, run([python.with_name("sheath-compare"), "--version"],
                                   SHEATH_LIBRARY=library))

        older = scratch()
        run("echo 'const char *sheath_version(void) { return \"1.0.0\"; }' |"
            "cc -shared -fPIC -x c - -o libsheath.so.1", older)
        for path, fault in (("libsheath.so.1", "is release 1.0.0"), ("gone.so", "No such file")):
            refusal = attempt([python, "-c", "import sheath"], SHEATH_LIBRARY=older / path).stdout
            self.assertRegex(refusal, f"(?s)ImportError.*{fault}.*meson install.*SHEATH_LIBRARY")
        next(python.parents[1].rglob("libsheath.so.1")).unlink()
        self.assert_solves(python, LD_LIBRARY_PATH=older,
                           PKG_CONFIG_PATH=installed.libdir / "pkgconfig")


if __name__ == "__main__":
    main()
