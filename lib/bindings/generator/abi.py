"""Records the binary interface with libabigail, and compares a library with the record."""
import subprocess
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import headers

BASELINE = Path("tests/abi/libsheath.abi")
# What debug information lacks or libabigail ignores: constants, and the order of like arguments.
DECLARATIONS = Path("tests/abi/declarations.txt")


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def build(root: Path, folder: Path) -> Path:
    """Builds the library with debug information."""
    output_of("env", "-u", "CFLAGS", "-u", "LDFLAGS", "CC=gcc", "meson", "setup", folder, root,
              "-Dbuildtype=debug", "-Dtests=false", "-Dexamples=false")
    output_of("meson", "compile", "-C", folder)
    return folder / "lib" / "libsheath.so"


def hide_private_types(corpus: ElementTree.Element, handles: set[str]) -> None:
    """Empties the opaque structs, and drops the types that only they reach. abidw's --headers-dir
    cannot: it compares only file names, which some headers in lib/ share with public ones."""
    for struct in corpus.iter("class-decl"):
        if struct.get("name") in handles:
            struct[:] = []
            struct.attrib.pop("size-in-bits", None)
            struct.set("is-declaration-only", "yes")
    types = {each.get("id"): each for unit in corpus.iter("abi-instr") for each in unit}
    reached = list(corpus.iter("function-decl"))
    for each in reached:
        used = {types[part.get("type-id")] for part in each.iter() if part.get("type-id")}
        reached += used.difference(reached)
    for unit in corpus.iter("abi-instr"):
        unit[:] = [each for each in unit if each in reached]


def dump(root: Path, library: Path) -> str:
    """Without folders, line numbers or private types."""
    corpus = ElementTree.fromstring(output_of(
        "abidw", "--exported-interfaces-only", "--drop-undefined-syms", "--no-corpus-path",
        "--no-comp-dir-path", "--no-show-locs", "--short-locs", "--no-elf-needed",
        "--no-architecture", "--type-id-style", "hash", library))
    hide_private_types(corpus, headers.read(root).handles())
    ElementTree.indent(corpus)
    return ElementTree.tostring(corpus, encoding="unicode") + "\n"


def declarations(root: Path) -> list[str]:
    interface = headers.read(root)
    constants = [f"{name} = {value}" for name, value in interface.constants().items()
                 if not name.startswith("SHEATH_VERSION_")]
    return constants + [f"{each.head()}{', '.join(each.arguments())})"
                        for each in interface.callbacks() + interface.functions()]


def record(root: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        (root / BASELINE).write_text(dump(root, build(root, Path(folder))))
    (root / DECLARATIONS).write_text("\n".join(declarations(root)) + "\n")


def structs_in(corpus: ElementTree.Element) -> list[ElementTree.Element]:
    return [each for each in corpus.iter("class-decl") if each.find("data-member") is not None]


def without_additions(current: str, baseline: str) -> str:
    """New constants, and fields past a struct's old end, are compatible. A libabigail suppression
    could also hide other changes to the same type, so they are cut from the dump instead."""
    old, new = ElementTree.fromstring(baseline), ElementTree.fromstring(current)
    old_sizes = {each.get("name"): int(each.attrib["size-in-bits"]) for each in structs_in(old)}
    for struct in structs_in(new):
        size = int(struct.attrib["size-in-bits"])
        size = min(size, old_sizes.get(struct.get("name"), size))
        struct.set("size-in-bits", str(size))
        struct[:] = [each for each in struct if int(each.attrib["layout-offset-in-bits"]) < size]
    old_constants = {each.get("name") for each in old.iter("enumerator")}
    for enum in new.iter("enum-decl"):
        enum[:] = [each for each in enum
                   if each.tag != "enumerator" or each.get("name") in old_constants]
    return ElementTree.tostring(new, encoding="unicode")


def stray_exports(root: Path, library: Path) -> list[str]:
    rows = [line.split() for line in output_of("nm", "-D", "--defined-only", library).splitlines()]
    exported = {name.split("@")[0] for _, kind, name in rows if kind != "A"}
    declared = {function.name for function in headers.read(root).functions()}
    return ([f"{name} is exported but not declared" for name in sorted(exported - declared)]
            + [f"{name} is declared but not exported" for name in sorted(declared - exported)])


def breaks(root: Path, library: Path) -> list[str]:
    """Every way in which the library and the headers under `root` break the recorded interface."""
    now = declarations(root)
    found = [f"changed or gone: {line}"
             for line in (root / DECLARATIONS).read_text().splitlines() if line not in now]
    current = dump(root, library)
    if "<data-member" not in current:
        found.append("the library has no debug information")
    with tempfile.NamedTemporaryFile("w", suffix=".abi") as file:
        file.write(without_additions(current, (root / BASELINE).read_text()))
        file.flush()
        report = subprocess.run(["abidiff", "--no-added-syms", "--no-default-suppression",
                                 "--harmless", root / BASELINE, file.name],
                                capture_output=True, text=True)
    if report.returncode:
        found.append("abidiff: " + report.stdout + report.stderr)
    return found + stray_exports(root, library)
