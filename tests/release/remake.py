"""Remakes sheath_1_0.h and the record's rows from release 1.0.0, which is commit 86b494f.

Usage: python3 remake.py CHECKOUT, where CHECKOUT/build holds a build of that commit.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import record

HEADERS = ["version", "status", "context", "stepper", "solution", "paper", "sweep", "kinetic",
           "orbit", "wall"]


def write_header(checkout):
    text = "".join((checkout / "include/sheath" / f"{name}.h").read_text() for name in HEADERS)
    text = re.sub(r"/\*.*?\*/|#ifdef __cplusplus.*?#endif", "", text, flags=re.S)
    lines = [line.replace("SHEATH_API ", "") for line in text.splitlines() if line.strip()
             and (not line.startswith("#") or re.fullmatch(r"#define \w+ \d+", line))]
    header = record.HERE / "sheath_1_0.h"
    header.write_text("\n".join([
        "// The declarations of release 1.0.0, written by remake.py. They never change.",
        "#ifndef SHEATH_1_0_H", "#define SHEATH_1_0_H", "#include <stddef.h>", *lines, "#endif\n"]))
    subprocess.run(["clang-format", "-i", header], check=True)


def remake(checkout, caller):
    library = checkout / "build/lib"
    if not (library / "libsheath.so.1.0.0").exists():
        sys.exit(f"{library} does not hold release 1.0.0")
    write_header(checkout)
    subprocess.run(["cc", *record.HERE.glob("*.c"), "-o", caller, f"-L{library}",
                    f"-Wl,-rpath,{library}", "-lsheath", "-lm"], check=True)
    programs = {path.name: path for path in (checkout / "build/examples").rglob("sheath-*")}
    for model in record.DIGITS:
        record.write(model, record.rerun(record.read(model), caller, programs))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        remake(Path(sys.argv[1]).resolve(), Path(folder) / "calls")
