"""Writes the list of the doubles in each struct that the library fills in."""
from itertools import groupby

from headers import HeaderError, Interface, Struct

OPENING = """\
// Written by lib/bindings/regenerate from the headers.
// The runs of doubles in each struct that the library fills in. An empty run ends a list.
#ifndef SHI_DOUBLES_H
#define SHI_DOUBLES_H

#include <sheath/sheath.h>

typedef struct shi_doubles {
    unsigned short offset;
    unsigned short count;
} shi_doubles;

// clang-format off
"""


def outputs(interface: Interface) -> list[Struct]:
    written = {each.type for function in interface.functions() for each in function.parameters
               if not each.const}
    return [struct for struct in interface.structs()
            if struct.name in written - {"sheath_error"}]


def runs(interface: Interface, struct: Struct) -> list[str]:
    if any(field.type == other.name for field in struct.fields for other in interface.structs()):
        raise HeaderError(f"{struct.name} is an output with a struct inside it")
    found = []
    for doubles, group in groupby(struct.fields, lambda f: f.type == "double" and not f.stars):
        fields = list(group)
        if doubles:
            count = sum(int(interface.constants().get(f.length, f.length or 1)) for f in fields)
            found.append(f"{{offsetof({struct.name}, {fields[0].name}), {count}}}")
    return found


def render(interface: Interface) -> str:
    text = OPENING
    choices = ""
    for struct in outputs(interface):
        name = struct.name.replace("sheath_", "shi_doubles_of_")
        rows = "".join(f"    {each},\n" for each in runs(interface, struct))
        text += f"static const shi_doubles {name}[] = {{\n{rows}    {{0, 0}}\n}};\n\n"
        choices += f", \\\n    {struct.name}: {name}"
    return text + f"#define SHI_DOUBLES_OF(value) _Generic(value{choices})\n\n#endif\n"
