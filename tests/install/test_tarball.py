"""From a `meson dist` tarball: the library alone, and everything system-wide."""
import os
import shlex
import sys
import tarfile
import unittest
from functools import cache

from harness import attempt, main, need, run, scratch
from installing import FIRST_OUTPUT, PYTHON_USE, Installation, build, clone, guide_block, workshop

SHARED = "first.c $(pkg-config --cflags --libs"


@cache
def tarball():
    source = clone()
    run("meson setup build -Dtests=false; meson dist -C build --no-tests --formats gztar", source)
    return next((source / "build/meson-dist").glob("*.tar.gz"))


def unpacked():
    folder = scratch()
    with tarfile.open(tarball()) as archive:
        archive.extractall(folder)
    return next(folder.iterdir())


def run_as_if_installed(stage, folder, script):
    """A mount namespace lets the script alone see the staged files in the system's place."""
    unshare = "unshare --mount" + " --map-root-user" * (os.geteuid() != 0)
    (stage / "enter").write_text(f"""
        mount --bind '{stage}/usr/local' /usr/local
        mount -t tmpfs none /var/cache
        /sbin/ldconfig -X -C '{stage}/ld.so.cache'
        mount --bind '{stage}/ld.so.cache' /etc/ld.so.cache
        cc --version; cmake --version; pkg-config gsl
        sh -e "$1"
        """)
    (stage / "script").write_text(script)
    if attempt(f"{unshare} sh -e '{stage}/enter' /dev/null").returncode == 0:
        return run(f"{unshare} sh -e '{stage}/enter' '{stage}/script'", folder)
    print("No private /usr/local can be made here, so search paths stand in for the system's.")
    staged = Installation(stage / "usr/local")
    return run(script, folder, CPATH=staged.prefix / "include", LIBRARY_PATH=staged.libdir,
               CMAKE_PREFIX_PATH=staged.prefix, PATH=f"{staged.prefix}/bin:{os.environ['PATH']}",
               PYTHONPATH=staged.package().parent, **staged.variables)


class Tarball(unittest.TestCase):
    def test_static_library_alone(self):
        prefix = scratch()
        folder = build(unpacked(), f"--prefix={prefix}", "--libdir=lib", "-Dwerror=true",
                       "-Ddefault_library=static", "-Dexamples=false", "-Ddocs=false",
                       "-Dopenmp=disabled")
        self.assertNotIn("check", run(["meson", "introspect", "--dependencies", folder]))
        run(["meson", "install", "-C", folder])
        self.assertEqual(sorted(path.name for path in prefix.iterdir()), ["include", "lib"])
        self.assertNotRegex(run(["nm", prefix / "lib/libsheath.a"]), "pthread_")

        installed, user = Installation(prefix), workshop()
        installed.run(guide_block("sh", SHARED), user)
        self.assertRegex(run([user / "first"]), FIRST_OUTPUT)
        # Without threads, a sweep that asks for them runs on one.
        installed.run("cc programs/sweep.c programs/cli_*.c $(pkg-config --cflags --libs sheath)",
                      user)
        self.assertIn(",ok,", run("./a.out --threads 2 --gamma 0:1:3 --depth 0", user))
        self.assertRegex(run([installed.cmake(guide_block("cmake", "first.c")) / "first"]),
                         FIRST_OUTPUT)
        self.assertTrue(installed.finds("COMPONENTS static"))
        self.assertFalse(installed.finds("COMPONENTS shared"))

    def test_system_wide(self):
        """With the default prefix, a user sets no path at all."""
        need("cmake")
        stage, user = scratch(), workshop(CMakeLists_txt=guide_block("cmake", "first.c"))
        run(["meson", "install", "-C", build(unpacked())], DESTDIR=stage)
        self.assertEqual([path.name for path in stage.glob("*/*")], ["local"])
        self.assertFalse(Installation(stage / "usr/local").finds("COMPONENTS static"))
        output = run_as_if_installed(stage, user, guide_block("sh", SHARED) + """
            ./first
            cc first.c -lsheath
            ./a.out
            cmake -S . -B build
            cmake --build build
            build/first
            sheath-takamura --points 2
            sheath-compare --version
            """ + shlex.join([sys.executable, "-c", PYTHON_USE]))
        self.assertIn("Mach 1.8894121\n", output)
        self.assertEqual(output.count("minimum at"), 3)
        self.assertIn("# program = sheath-takamura", output)


if __name__ == "__main__":
    main()
