"""Writes the list of the doubles in each struct that the library fills in."""
from headers import HeaderError, Interface, Struct

OPENING = """\
// Written by lib/bindings/regenerate from the headers.
// The offsets of the doubles in each struct that the library fills in. Zero ends a list.
#ifndef SHI_DOUBLES_H
#define SHI_DOUBLES_H

#include <sheath/sheath.h>

// clang-format off
"""


def outputs(interface: Interface) -> list[Struct]:
    written = {each.type for function in interface.functions() for each in function.parameters
               if not each.const}
    return [struct for struct in interface.structs()
            if struct.name in written - {"sheath_error"}]


def offsets(interface: Interface, struct: Struct) -> list[str]:
    found = []
    for field in struct.fields:
        if field.type in (other.name for other in interface.structs()):
            raise HeaderError(f"{struct.name}.{field.name} is a struct inside an output")
        if field.type != "double" or field.stars:
            continue
        start = f"offsetof({struct.name}, {field.name})"
        length = int(interface.constants().get(field.length, field.length or 1))
        found += [start] + [f"{start} + {i} * sizeof(double)" for i in range(1, length)]
    return found


def render(interface: Interface) -> str:
    text = OPENING
    choices = ""
    for struct in outputs(interface):
        name = struct.name.replace("sheath_", "shi_doubles_of_")
        rows = "".join(f"    {each},\n" for each in offsets(interface, struct))
        text += f"static const unsigned short {name}[] = {{\n{rows}    0\n}};\n\n"
        choices += f", \\\n    {struct.name}: {name}"
    return text + f"#define SHI_DOUBLES_OF(value) _Generic(value{choices})\n\n#endif\n"
