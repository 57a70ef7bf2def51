"""Writes the Python package's signatures and result classes, which type checkers read too."""
import textwrap

from headers import Interface, Struct, Variable
from python_tables import WIDTH, enums, in_pythons_terms, kind, words, wrapped
from reference import input_structs

# Each Python function whose keywords are the fields of structs.
SIGNATURES = {
    "paper": ["sheath_paper_params", "sheath_options"],
    "paper_context": ["sheath_paper_params"],
    "paper_sweep": ["sheath_sweep_params", "sheath_options"],
    "kinetic": ["sheath_kinetic_params", "sheath_options"],
    "kinetic_emission_limit": ["sheath_kinetic_params"],
    "magnetised": ["sheath_magnetised_params", "sheath_options"],
    "magnetised_emission_limit": ["sheath_magnetised_params", "sheath_options"],
    "slab": ["sheath_slab_params", "sheath_options"],
    "slab_emission_limit": ["sheath_slab_params", "sheath_options"],
    "orbit": ["sheath_orbit_params", "sheath_options"],
    "wall": ["sheath_wall_params", "sheath_options", "sheath_array_options"],
    "wall_states": ["sheath_wall_params"],
    "wall_emission_limit": ["sheath_wall_params"],
    "wall_compare": ["sheath_run_frame"],
    "paper_integrate": ["sheath_options"],
    "paper_residual": ["sheath_trial"],
}
# Arguments that come before them.
LEADING = {
    "paper_sweep": ["gamma: ArrayLike", "depth: ArrayLike"],
    "wall_compare": ["self: Any", "position_m: ArrayLike", "potential_v: ArrayLike",
                     *(f"{name}: ArrayLike | None = None"
                       for name in ("field_v_per_m", "electron_per_m3", "ion_per_m3"))],
    "paper_integrate": ["self: Any", "slope_wall: float", "length: float"],
    "paper_residual": ["self: Any", "trial: Trial | None = None"],
}
# The structs of which a call takes or gives whole arrays.
BROADCAST = {"sheath_wall_params", "sheath_wall_result"}

MODULE = '''\
"""Signatures and results. Written by lib/bindings/regenerate from the headers. Edit those."""
from __future__ import annotations

from typing import Any, Literal

from numpy.typing import ArrayLike

from ._callbacks import Progress, Stepper
from ._inputs import Items, Words, fields_of
from ._records import Array, Record, field

{choices}


{definitions}
'''


def class_name(name: str) -> str:
    return name.removeprefix("sheath_").title().replace("_", "")


def annotation(interface: Interface, struct: Struct, field: Variable, is_input: bool) -> str:
    """Empty for a field that Python does not show."""
    what, of = kind(interface, struct, field)
    if what in ("hidden", "count"):
        return ""
    if what in ("list", "callback"):
        return class_name(of) if what == "callback" else "Items" if of else "ArrayLike"
    if struct.name in BROADCAST and not is_input:
        return "Any"
    if struct.name in BROADCAST:
        return f"{class_name(of)} | Words" if what == "word" else "ArrayLike"
    if field.length and what != "text":
        return "Array"
    return {"word": class_name(of), "number": "float", "switch": "bool", "integer": "int",
            "bits": "tuple[str, ...]", "text": "str"}[what]


def members(interface: Interface, struct: Struct, is_input: bool) -> list[str]:
    return [f"{field.name}: {shown}" for field in struct.fields
            if (shown := annotation(interface, struct, field, is_input))]


def signature(interface: Interface, name: str) -> str:
    structs = {struct.name: struct for struct in interface.structs()}
    # A keyword that two of the structs have goes by the first.
    keywords: dict[str, str] = {}
    for each in SIGNATURES[name]:
        for member in members(interface, structs[each], True):
            keywords.setdefault(member.partition(":")[0], f"{member} | None = None")
    listed = ", ".join(f'"{each}"' for each in SIGNATURES[name])
    arguments = wrapped([*LEADING.get(name, []), "*", *keywords.values()], f"def {name}(", "")
    return f"@fields_of({listed})\n{arguments}\n) -> None:\n    ..."


def record(interface: Interface, struct: Struct) -> str:
    paragraphs = [in_pythons_terms(interface, each) for each in struct.comment.split("\n\n")]
    paragraphs[0] = '"""' + paragraphs[0]
    paragraphs[-1] += '"""'
    doc = "\n\n".join(textwrap.fill(each, WIDTH, initial_indent="    ", subsequent_indent="    ")
                      for each in paragraphs)
    fields = "".join(f"\n    {member} = field()" for member in members(interface, struct, False))
    return f'class {class_name(struct.name)}(Record, struct="{struct.name}"):\n{doc}\n{fields}'


def render(interface: Interface) -> str:
    outputs = [struct for struct in interface.structs()
               if struct.name not in input_structs(interface)]
    return MODULE.format(
        choices="\n".join(wrapped([f'"{word}"' for word in words(enum)],
                                  f"{class_name(name)} = Literal[", "]")
                          for name, enum in enums(interface).items()),
        definitions="\n\n\n".join([*(signature(interface, name) for name in SIGNATURES),
                                   *(record(interface, struct) for struct in outputs)]))
