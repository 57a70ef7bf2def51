"""Builds with the flags and linkers that users bring."""
import json
import shlex
import unittest
from pathlib import Path

from harness import ROOT, main, need, run, scratch
from installing import FIRST_OUTPUT, QUICK, build, clone, guide_block
from installing import subproject_workshop, workshop

PARTS = ("-funsafe-math-optimizations -fassociative-math -freciprocal-math -ffinite-math-only "
         "-fno-signed-zeros -fno-trapping-math")
FAST = f"-Ofast -ffast-math {PARTS}"
HOST = ROOT / "tests/install/strict_host.c"
# Between them these have a reduction, rounding by addition, tests for NaN and the programs' input.
SENSITIVE = ("dense_kernel.c", "densities_kernel.c", "error.c", "cli_options.c")


def assembly(folder):
    """What a configured build would make of the sensitive files."""
    commands = json.loads((folder / "compile_commands.json").read_text())
    made = {}
    for entry in commands:
        if Path(entry["file"]).name in SENSITIVE and "avx" not in entry["output"]:
            words = shlex.split(entry["command"])
            compiler = words[:words.index("-MD")]
            made[Path(entry["file"]).name] = run(compiler + ["-S", "-o-", entry["file"]], folder)
    return made


class FastMath(unittest.TestCase):
    def assert_host_untouched(self, library):
        run(f"cc '{HOST}' -I'{ROOT}/include' '{library}' $(pkg-config --libs gsl) -lm -pthread\n"
            "./a.out", scratch(), LD_LIBRARY_PATH=library.parent)

    def test_the_code_is_that_of_a_plain_build(self):
        source = clone()
        for compiler in ("gcc", "clang"):
            need(compiler)
            made = []
            # gcc's -Ofast includes the first, which changes no value.
            for name, flags in {"plain": "-fno-semantic-interposition",
                                "fast": f"-fno-semantic-interposition {FAST}"}.items():
                folder = source / (compiler + name)
                run(["meson", "setup", folder, "-Dtests=false"], source, CC=compiler, CFLAGS=flags)
                made.append(assembly(folder))
            commands = json.loads((folder / "compile_commands.json").read_text())
            self.assertEqual([entry["file"] for entry in commands
                              if "-fno-fast-math" not in entry["command"]], [])
            self.assertEqual(sorted(made[0]), sorted(SENSITIVE))
            self.assertEqual([name for name in SENSITIVE if made[0][name] != made[1][name]], [])

    def test_libraries_and_programs(self):
        # The last -O wins, so this is quick to compile and still links with -Ofast.
        folder = build(clone(), "-Ddefault_library=both", "-Dwerror=true",
                       CFLAGS=f"{FAST} -O0", LDFLAGS=FAST)
        for name in ("libsheath.so", "libsheath.a"):
            self.assert_host_untouched(folder / "lib" / name)
        programs = [path for path in folder.glob("examples/**/sheath-*")
                    if path.is_file() and path.read_bytes().startswith(b"\x7fELF")]
        self.assertGreater(len(programs), 5)
        for program in programs:
            self.assertNotIn("set_fast_math", run(["nm", program]), program.name)

    def test_global_arguments_of_a_parent_project(self):
        need("clang")
        flags = FAST.split()
        folder = subproject_workshop(guide_block("meson", "dependency(").replace("\n", f"""
            add_global_arguments({flags + ["-O0"]}, language: 'c')
            add_global_link_arguments({flags}, language: 'c')
            """, 1))
        run(f"meson setup build {QUICK}; meson compile -C build", folder, CC="clang")
        self.assertRegex(run([folder / "build/first"]), FIRST_OUTPUT)
        self.assert_host_untouched(folder / "build/subprojects/sheath/lib/libsheath.so")
        # The parent's own program keeps what it asked for.
        self.assertIn("set_fast_math", run(["nm", folder / "build/first"]))


def gsl_without_cblas():
    """A prefix with a libgsl.so that, like upstream's, does not name CBLAS among its needs."""
    prefix, cblas = scratch(), b"libgslcblas.so.0"
    (prefix / "lib").mkdir()
    system = Path(run("cc $(pkg-config --libs-only-L gsl) -print-file-name=libgsl.so").strip())
    soname = run(f"objdump -p '{system}' | grep SONAME").split()[1]
    (prefix / "lib" / soname).write_bytes(
        system.read_bytes().replace(cblas, b"libm.so.6".ljust(len(cblas), b"\0")))
    (prefix / "lib/libgsl.so").symlink_to(soname)
    (prefix / "lib/gsl.pc").write_text(
        "Name: GSL\nDescription: GSL\nVersion: 2.7\n"
        f"Libs: -L{prefix}/lib -lgsl -lgslcblas -lm\nCflags: {run('pkg-config --cflags gsl')}")
    return prefix


class Linkers(unittest.TestCase):
    def test_gsl_that_leaves_cblas_to_its_users(self):
        need("ld.gold", "ld.lld", "cmake")
        gsl, source = gsl_without_cblas(), clone()
        for linker in ("gold", "lld"):
            prefix, flags = scratch(), f"-fuse-ld={linker} -Wl,--as-needed"
            variables = {"PKG_CONFIG_PATH": f"{gsl}/lib:{prefix}/lib/pkgconfig",
                         "LD_LIBRARY_PATH": f"{gsl}/lib:{prefix}/lib", "LD_BIND_NOW": 1}
            # The second linker takes over the first one's objects.
            again = ["--reconfigure"] * (source / "build").exists()
            folder = build(source, *again, f"--prefix={prefix}", "--libdir=lib",
                           "-Ddefault_library=both", f"-Dc_link_args={flags}", **variables)
            run(["meson", "install", "-C", folder], **variables)
            swept = run(f"{prefix}/bin/sheath-sweep --gamma 1 --depth 0", **variables)
            self.assertIn(",ok,", swept)
            text = guide_block("cmake", "first.c").replace("sheath::sheath", "sheath::static")
            user = workshop(CMakeLists_txt=text)
            for command in [guide_block("sh", "first.c $(pkg-config --cflags"),
                            guide_block("sh", "libsheath.a")]:
                output = run(command.replace("cc ", f"cc {flags} ", 1) + "\n./first", user,
                             **variables)
                self.assertRegex(output, FIRST_OUTPUT)
            run("cmake -S . -B build; cmake --build build; build/first", user, LDFLAGS=flags,
                CMAKE_PREFIX_PATH=prefix, GSL_ROOT_DIR=gsl, **variables)


if __name__ == "__main__":
    main()
