"""Writes the API reference, and refuses a symbol without its units, range and errors."""
import re
import textwrap

from headers import Constant, Declaration, Enum, Function, HeaderError, Interface, Struct, Variable

SECTIONS = ("Units", "Range", "Errors")

INTRODUCTION = """<!-- Written by lib/bindings/regenerate from include/sheath/*.h. Edit those. -->
# API reference
"""


def prose(text: str) -> str:
    """Markdown for a comment: one line a paragraph, with the API's names as code."""
    def mark(match: re.Match[str]) -> str:
        return match[1] or (f"`{match[2]}`" if match[2] else "\\" + match[3])

    text = re.sub(r"(?<!\n)\n(?!\n)", " ", text.strip())
    return re.sub(r"(`[^`]*`)|\b((?:sheath|SHEATH)_\w+)|([*<])", mark, text)


def table(columns: list[str], rows: list[list[str]]) -> str:
    lines = [columns, ["---"] * len(columns), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |"
                     for line in lines)


def prototype(function: Function) -> str:
    arguments = ", ".join(each.replace(" ", "\0") for each in function.arguments())
    lines = textwrap.wrap(function.head().replace(" ", "\0") + arguments + ");", 96,
                          subsequent_indent="    ")
    return "\n".join(["```c", *lines, "```"]).replace("\0", " ")


def describe_function(function: Function) -> list[str]:
    summary, *parts = re.split(rf"\s({'|'.join(SECTIONS)}):", function.comment)
    sections = dict(zip(parts[::2], map(prose, parts[1::2])))
    for name in SECTIONS:
        if not sections.get(name):
            raise HeaderError(f"{function.name} needs '{name}:' in its comment")
    if not summary.strip():
        raise HeaderError(f"{function.name} needs a summary")
    return [prototype(function), prose(summary),
            "\n".join(f"- **{name}:** {sections[name]}" for name in SECTIONS)]


def describe_field(struct: Struct, field: Variable, is_input: bool) -> list[str]:
    match = re.search(r"\s*\[([^;\]]+)(?:;\s*([^\]]+))?\]", field.comment)
    unit, limits = (match[1], match[2] or "") if match else ("", "")
    if field.type == "double" and (not unit or is_input and not limits):
        needed = "[unit; range]" if is_input else "[unit]"
        raise HeaderError(f"the comment on {struct.name}.{field.name} needs its {needed}")
    meaning = field.comment.replace(match[0], "") if match else field.comment
    length = f"[{field.length}]" if field.length else ""
    row = [f"`{field.spelling()}{field.name}{length}`", prose(meaning), prose(unit)]
    return row + [prose(limits)] * is_input


def describe(each: Declaration, inputs: set[str]) -> list[str]:
    if not each.comment:
        raise HeaderError(f"{each.name} needs a comment")
    if isinstance(each, Function):
        return describe_function(each)
    if isinstance(each, Constant):
        return [f"{each.value}. {prose(each.comment)}"]
    if isinstance(each, Enum):
        rows = [[f"`{c.name}`", str(c.value), prose(c.comment)] for c in each.constants]
        return [prose(each.comment), table(["Constant", "Value", "Meaning"], rows)]
    if not each.fields:
        return [prose(each.comment) + " It is opaque."]
    is_input = each.name in inputs
    rows = [describe_field(each, field, is_input) for field in each.fields]
    return [prose(each.comment), table(["Field", "Meaning", "Unit"] + ["Range"] * is_input, rows)]


def input_structs(interface: Interface) -> set[str]:
    """Those that no function fills, so that a caller must know their ranges."""
    filled = {p.type for f in interface.functions() for p in f.parameters if not p.const}
    return {struct.name for struct in interface.structs()} - filled


def render(interface: Interface) -> str:
    umbrella, *headers = interface.headers
    inputs = input_structs(interface)
    contents = [[f"[`{header.name}.h`](#{header.name}h)",
                 ", ".join(f"[`{each.name}`](#{each.name})" for each in header.declarations
                           if isinstance(each, Function))] for header in headers]
    blocks = [INTRODUCTION, "`#include <sheath/sheath.h>` declares everything here.",
              prose(umbrella.comment.partition("\n\n")[2]),
              table(["Header", "Functions and callbacks"], contents)]
    for header in headers:
        blocks += [f"## {header.name}.h", prose(header.comment)]
        for each in header.declarations:
            blocks += [f"### {each.name}", *describe(each, inputs)]
    return "\n\n".join(block.strip() for block in blocks) + "\n"
