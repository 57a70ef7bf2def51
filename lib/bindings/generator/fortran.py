"""Writes the Fortran module."""
import re
import textwrap
from collections import Counter

from headers import Function, HeaderError, Interface, Struct, Variable

# The Fortran type, its zero, and its bytes on a 64-bit machine.
SCALARS = {
    "int": ("integer(c_int)", "0", 4),
    "sheath_status": ("integer(c_int)", "0", 4),
    "size_t": ("integer(c_size_t)", "0", 8),
    "double": ("real(c_double)", "0", 8),
    "char": ("character(kind=c_char)", "c_null_char", 1),
}
POINTER = ("type(c_ptr)", "c_null_ptr", 8)
CALLBACK = ("type(c_funptr)", "c_null_funptr", 8)

MODULE = """\
! libsheath for Fortran 2018. Compile this file with your program; the API reference applies.
! Written by lib/bindings/regenerate from the C headers. Edit those.
!
! Derived types start with their size set and every other field at its default. Contexts and
! solutions are type(c_ptr). An argument that may be null in C is optional.
module sheath
  use, intrinsic :: iso_c_binding
  implicit none
  private :: copy_text

  ! The sizes below are a 64-bit machine's; on any other, this division by zero stops the build.
  integer, parameter, private :: needs_64_bits = 1 / (storage_size(0_c_size_t) / 64)

{constants}

{types}

  abstract interface
{callbacks}
  end interface

  interface
{functions}
  end interface

contains

  ! The text of a C string, such as sheath_version() returns.
  function sheath_string(c_string) result(text)
    type(c_ptr), intent(in) :: c_string
    character(len=:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(c_string, letters, [SHEATH_MESSAGE_SIZE])
    call copy_text(letters, text)
  end function

  ! An error's message.
  function sheath_message(error) result(text)
    type(sheath_error), intent(in) :: error
    character(len=:), allocatable :: text
    call copy_text(error%message, text)
  end function

  subroutine copy_text(letters, text)
    character(kind=c_char), intent(in) :: letters(:)
    character(len=:), allocatable, intent(out) :: text
    integer :: i
    text = ''
    do i = 1, size(letters)
      if (letters(i) == c_null_char) exit
      text = text // letters(i)
    end do
  end subroutine
end module
"""


def value_type(interface: Interface, variable: Variable) -> tuple[str, str, int]:
    if variable.stars:
        return POINTER
    if variable.type in (callback.name for callback in interface.callbacks()):
        return CALLBACK
    if variable.type not in SCALARS:
        raise HeaderError(f"{variable.name}: Fortran cannot bind a {variable.type} by value")
    return SCALARS[variable.type]


def size_of(interface: Interface, struct: Struct) -> int:
    """Padding is refused: the library could not tell it from a later release's field."""
    if (struct.fields[0].type, struct.fields[0].name) != ("size_t", "size"):
        raise HeaderError(f"{struct.name} must start with size_t size")
    offset = 0
    for field in struct.fields:
        size = value_type(interface, field)[2]
        if offset % size:
            raise HeaderError(f"{struct.name} has padding before {field.name}")
        offset += size * (interface.constants()[field.length] if field.length else 1)
    if offset % 8:
        raise HeaderError(f"{struct.name} has padding at its end")
    return offset


def derived_type(interface: Interface, struct: Struct) -> str:
    lines = [f"  type, bind(c) :: {struct.name}"]
    for field in struct.fields:
        kind, zero, _ = value_type(interface, field)
        length = f"({field.length})" if field.length else ""
        start = size_of(interface, struct) if field.name == "size" else zero
        lines.append(f"    {kind} :: {field.name}{length} = {start}")
    return "\n".join([*lines, "  end type"])


def argument(interface: Interface, function: Function, given: Variable) -> str:
    kind = value_type(interface, given)
    if kind == CALLBACK:
        return f"procedure({given.type}) :: {given.name}"
    if given.stars == 2:
        return f"type(c_ptr), intent(out) :: {given.name}"
    if not given.stars or given.type in {"void", *interface.handles()}:
        return f"{kind[0]}, value :: {given.name}"
    comment = " ".join(function.comment.split())
    skipped = "Null outputs are skipped" in comment
    nullable = bool(re.search(rf"`{given.name}`((,| and) `\w+`)* may be null", comment))
    if given.type not in SCALARS:
        is_array = function.is_array(given)
        optional = ", optional" * (given.type == "sheath_error" or given.type.endswith("_options")
                                   or nullable or is_array and skipped and not given.const)
        intent = "in" if given.const else "inout"
        return f"type({given.type}), intent({intent}){optional} :: {given.name}{'(*)' * is_array}"
    is_array = function.callback or given.type != "size_t" and any(
        p.type == "size_t" for p in function.parameters)
    intent = "in" if given.const else "inout" if function.callback else "out"
    optional = ", optional" * (nullable or skipped and not given.const and given.type != "size_t")
    return f"{SCALARS[given.type][0]}, intent({intent}){optional} :: {given.name}{'(*)' * is_array}"


def procedure(interface: Interface, function: Function) -> str:
    returns = function.result.spelling() != "void "
    word = "function" if returns else "subroutine"
    names = ", ".join(each.name for each in function.parameters)
    head = textwrap.wrap(f"{word} {function.name}({names}) bind(c)", 96, initial_indent=" " * 4,
                         subsequent_indent=" " * 8)
    body = ["import", *(argument(interface, function, each) for each in function.parameters)]
    if returns:
        body.append(f"{value_type(interface, function.result)[0]} :: {function.name}")
    return "\n".join([" &\n".join(head), *(" " * 6 + line for line in body), f"    end {word}"])


def render(interface: Interface) -> str:
    procedures = interface.callbacks() + interface.functions()
    names = [*interface.constants(), *(each.name for each in procedures),
             *(struct.name for struct in interface.structs()), "sheath_string", "sheath_message"]
    name, count = Counter(map(str.lower, names)).most_common(1)[0]
    if count > 1:
        raise HeaderError(f"two names are both {name} to Fortran, which ignores case")
    return MODULE.format(
        constants="\n".join(f"  integer(c_int), parameter :: {name} = {value}"
                            for name, value in interface.constants().items()),
        types="\n\n".join(derived_type(interface, each) for each in interface.structs()),
        callbacks="\n\n".join(procedure(interface, each) for each in interface.callbacks()),
        functions="\n\n".join(procedure(interface, each) for each in interface.functions()))
