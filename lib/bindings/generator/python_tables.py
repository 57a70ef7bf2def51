"""Writes the Python package's tables of choices, struct layouts and prototypes."""
import re
import textwrap

from headers import Enum, Function, HeaderError, Interface, Struct, Variable

WIDTH = 100
CTYPES = {"int": "c_int", "sheath_status": "c_int", "size_t": "c_size_t", "double": "c_double"}
SWITCH = r"(^|, )1 ([a-z])"
# What the headers cannot say.
ITEMS = " Each item is a dict of the following, or a tuple of them in this order."
USAGE = {
    "sheath_stepper": " stepper(rhs, t, y, h) returns y at t + h and each component's error, where"
                      " rhs(t, y) gives dy/dt.",
    "sheath_progress": " It is progress(done, total), and stops the work by raising.",
}

MODULE = '''\
"""The C interface as tables. Written by lib/bindings/regenerate from the headers. Edit those."""
from ctypes import c_char, c_char_p, c_double, c_int, c_size_t, c_void_p
from typing import Any, NamedTuple

VERSION = "{version}"


class Field(NamedTuple):
    name: str
    kind: str  # what it means to Python
    of: str  # the enum of a word, the struct of a list's items, or the field that a count counts
    ctype: Any
    doc: str


WORDS = {{
{words}
}}

STRUCTS = {{
{structs}
}}

# The result's type, and then each argument's.
CALLBACKS: dict[str, list[Any]] = {{
{callbacks}
}}

FUNCTIONS: dict[str, list[Any]] = {{
{functions}
}}
'''


def enums(interface: Interface) -> dict[str, Enum]:
    return {each.name: each for each in interface.declarations() if isinstance(each, Enum)}


def words(enum: Enum) -> dict[str, int]:
    """Its constants in lower case, without the prefix that they share."""
    names = [constant.name.lower().split("_") for constant in enum.constants]
    shared = 1
    while all(name[:shared + 1] == names[0][:shared + 1] and name[shared + 1:] for name in names):
        shared += 1
    return {"_".join(name[shared:]): each.value for name, each in zip(names, enum.constants)}


def kind_of_int(interface: Interface, field: Variable) -> tuple[str, str]:
    """C has one type for choices, switches and numbers, so the comment tells them apart."""
    comment = " ".join(field.comment.split())
    named = re.match(r"(A|The|The sum of the) (sheath_\w+)", comment)
    if named and named[2] in enums(interface):
        return "bits" if "sum" in named[1] else "word", named[2]
    is_switch = re.search(SWITCH, comment) and "[" not in comment
    return "switch" if is_switch else "integer", ""


def kind(interface: Interface, struct: Struct, field: Variable) -> tuple[str, str]:
    """A field's kind, and what that kind refers to."""
    before = struct.fields[struct.fields.index(field) - 1]
    if field.name == "size" or field.name.startswith("reserved") or field.type == "void":
        return "hidden", ""
    if field.type in (callback.name for callback in interface.callbacks()):
        return "callback", field.type
    if field.stars:
        return "list", "" if field.type == "double" else field.type
    if field.type == "size_t" and before.stars and before.type != "void":
        return "count", before.name
    if field.type == "int":
        return kind_of_int(interface, field)
    return {"double": "number", "char": "text"}.get(field.type, "integer"), ""


def ctype(interface: Interface, variable: Variable) -> str:
    if variable.stars or variable.type in (callback.name for callback in interface.callbacks()):
        return "c_char_p" if variable.type == "char" else "c_void_p"
    if variable.length:
        element = "c_char" if variable.type == "char" else CTYPES[variable.type]
        return f"{element} * {interface.constants().get(variable.length, variable.length)}"
    if variable.type not in {"void", *CTYPES}:
        raise HeaderError(f"{variable.name}: Python cannot bind a {variable.type} by value")
    return CTYPES.get(variable.type, "None")


def in_pythons_terms(interface: Interface, comment: str) -> str:
    """A comment with words in place of constants, and without what only C needs."""
    text = re.sub(r"(; may| May) be null", "", " ".join(comment.split()))
    for enum in enums(interface).values():
        choices = ", ".join(map(repr, words(enum)))
        text = re.sub(rf"^A {enum.name}\b", f"One of {choices}", text)
        for word, constant in zip(words(enum), enum.constants):
            text = re.sub(rf"\b{constant.name}\b", f"'{word}'", text)
        text = re.sub(rf"\b{enum.name}\b", enum.name[len("sheath_"):].replace("_", " "), text)
    text = re.sub(r"\bSHEATH_\w+", lambda name: str(interface.constants().get(name[0])), text)
    return text.replace(". [", " [").replace('"', "'")


def wrapped(items: list[str], opening: str, closing: str) -> str:
    text = ", ".join(item.replace(" ", "\0") for item in items) + closing
    indent = " " * (len(opening) - len(opening.lstrip()) + 4)
    lines = textwrap.wrap(text, WIDTH, initial_indent=indent, subsequent_indent=indent)
    return "\n".join([opening, *lines]).replace("\0", " ")


def field_entry(interface: Interface, struct: Struct, field: Variable) -> str:
    what, of = kind(interface, struct, field)
    doc = "" if what == "hidden" else in_pythons_terms(interface, field.comment)
    if what == "switch":
        doc = re.sub(r"; 0 ", "; False ", re.sub(SWITCH, r"\1True \2", doc))
    doc += USAGE.get(of, "") if what == "callback" else ITEMS * bool(what == "list" and of)
    lines = textwrap.wrap(doc, WIDTH - 20, drop_whitespace=False, break_on_hyphens=False)
    head = f'        Field("{field.name}", "{what}", "{of}", {ctype(interface, field)},'
    return head + ("".join(f'\n              "{line}"' for line in lines) or ' ""') + "),"


def struct_entry(interface: Interface, struct: Struct) -> str:
    fields = (field_entry(interface, struct, field) for field in struct.fields)
    return "\n".join([f'    "{struct.name}": [', *fields, "    ],"])


def prototype_entry(interface: Interface, function: Function) -> str:
    types = [ctype(interface, each) for each in [function.result, *function.parameters]]
    return wrapped(types, f'    "{function.name}": [', "],")


def words_entry(enum: Enum) -> str:
    pairs = [f'"{word}": {value}' for word, value in words(enum).items()]
    return wrapped(pairs, f'    "{enum.name}": {{', "},")


def render(interface: Interface) -> str:
    version = "{SHEATH_VERSION_MAJOR}.{SHEATH_VERSION_MINOR}.{SHEATH_VERSION_PATCH}"
    return MODULE.format(
        version=version.format(**interface.constants()),
        words="\n".join(map(words_entry, enums(interface).values())),
        structs="\n".join(struct_entry(interface, each) for each in interface.structs()),
        callbacks="\n".join(prototype_entry(interface, each) for each in interface.callbacks()),
        functions="\n".join(prototype_entry(interface, each) for each in interface.functions()))
