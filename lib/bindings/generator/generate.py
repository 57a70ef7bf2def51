"""Writes the API reference, the bindings and the other files that follow the headers."""
import argparse
import sys
from pathlib import Path

import abi
import doubles
import exports
import fortran
import headers
import python_tables
import python_types
import reference


def generated_files(root: Path) -> dict[Path, str]:
    interface = headers.read(root)
    script = root / "lib/sheath.map"
    package = root / "lib/bindings/python/sheath"
    return {root / "doc/api.md": reference.render(interface),
            root / "include/sheath/sheath.f90": fortran.render(interface),
            root / "lib/base/doubles.h": doubles.render(interface),
            package / "_tables.py": python_tables.render(interface),
            package / "_types.py": python_types.render(interface),
            script: exports.render(interface, script.read_text())}


def main() -> None:
    parser = argparse.ArgumentParser(prog="lib/bindings/regenerate", description=__doc__)
    parser.add_argument("--baseline", action="store_true",
                        help="also record the ABI that later changes must keep; do so at a release")
    arguments = parser.parse_args()
    root = Path(__file__).resolve().parents[3]
    try:
        for path, text in generated_files(root).items():
            if not path.exists() or path.read_text() != text:
                path.write_text(text)
    except headers.HeaderError as error:
        sys.exit(f"{parser.prog}: {error}")
    if arguments.baseline:
        abi.record(root)


if __name__ == "__main__":
    main()
