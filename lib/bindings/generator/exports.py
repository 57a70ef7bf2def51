"""Writes the linker's version script."""
import re

from headers import Interface


def nodes_of(script: str) -> dict[str, str]:
    """The version node of each symbol in a script."""
    return {name: node for node, body in re.findall(r"(SHEATH_[\d.]+) \{(.*?)\}", script, re.S)
            for name in re.findall(r"(sheath_\w+);", body)}


def render(interface: Interface, previous: str) -> str:
    """A function stays in its node; a new one joins that of the headers' minor version."""
    current = "SHEATH_{SHEATH_VERSION_MAJOR}.{SHEATH_VERSION_MINOR}".format(**interface.constants())
    known = nodes_of(previous)
    nodes: dict[str, list[str]] = {node: [] for node in known.values()}
    for function in interface.functions():
        nodes.setdefault(known.get(function.name, current), []).append(function.name)
    text = "/* Written by lib/bindings/regenerate from the headers. */\n"
    parent = ""
    for node, names in nodes.items():
        symbols = "".join(f"    {name};\n" for name in sorted(names))
        rest = "" if parent else "  local:\n    *;\n"
        text += f"{node} {{\n  global:\n{symbols}{rest}}}{parent};\n"
        parent = " " + node
    return text
