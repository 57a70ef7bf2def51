"""Remakes a release's header, its record's rows and its pickles. README.md names the commits.

Usage: python3 remake.py RELEASE CHECKOUT, where CHECKOUT/build holds a build of that release.
"""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import record

HEADERS = ["version", "status", "context", "stepper", "species", "solution", "paper", "sweep",
           "kinetic", "orbit", "wall", "run"]


def numbers_of(text):
    """Each struct's fields that are numbers, and whether each is an array."""
    return {name: re.findall(r"(?:double|int) (?!reserved)(\w+)(\[)?", body)
            for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\}", text, re.S)}


def lists_of_added(text):
    first = numbers_of((record.HERE / "sheath_1_0.h").read_text())
    for struct, fields in numbers_of(text).items():
        added = [f"{'ARRAY' if array else 'ONE'}(from, {name})" for name, array in fields
                 if (name, array) not in first.get(struct, [])]
        if added:
            yield f"#define ADDED_TO_{struct}(ONE, ARRAY, from) {', '.join(added)}"


def write_header(release, checkout):
    paths = [checkout / "include/sheath" / f"{name}.h" for name in HEADERS]
    text = "".join(path.read_text() for path in paths if path.exists())
    text = re.sub(r"/\*.*?\*/|#ifdef __cplusplus.*?#endif", "", text, flags=re.S)
    lines = [line.replace("SHEATH_API ", "") for line in text.splitlines() if line.strip()
             and (not line.startswith("#") or re.fullmatch(r"#define \w+ \d+", line))]
    header = record.HERE / f"sheath_{release.replace('.', '_')}.h"
    guard = header.name.upper().replace(".", "_")
    header.write_text("\n".join([
        f"// The declarations of release {release}.0, written by remake.py. They never change.",
        f"#ifndef {guard}", f"#define {guard}", "#include <stddef.h>", *lines,
        *lists_of_added(text), "#endif\n"]))
    subprocess.run(["clang-format", "-i", header], check=True)


def remake(release, checkout, caller):
    library = checkout / f"build/lib/libsheath.so.{release}.0"
    if not library.exists():
        sys.exit(f"{library.parent} does not hold release {release}.0")
    write_header(release, checkout)
    subprocess.run(["cc", *record.HERE.glob("*.c"), f"-DRELEASE_MINOR={release[2:]}", "-o", caller,
                    library, f"-Wl,-rpath,{library.parent}", "-lm"], check=True)
    programs = {path.name: path for path in (checkout / "build/examples").rglob("sheath-*")}
    os.environ.update(PYTHONPATH=str(checkout / "lib/bindings/python"), SHEATH_LIBRARY=str(library))
    for model in record.DIGITS:
        record.write(release, model, record.rerun(record.read(release, model), caller, programs))
    if release != "1.0":
        subprocess.run([sys.executable, "make_pickles.py", f"record/{release}/results.pickle"],
                       cwd=record.HERE, check=True)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        remake(sys.argv[1], Path(sys.argv[2]).resolve(), Path(folder) / "calls")
