"""C structs as NumPy records, their fields as attributes, and the call that checks a status."""
from __future__ import annotations

import textwrap
from ctypes import c_void_p
from functools import cache
from typing import Any, ClassVar, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._errors import failure
from ._library import library
from ._tables import STRUCTS, WORDS, Field

Array = NDArray[np.float64]
AnyRecord = TypeVar("AnyRecord", bound="Record")


@cache
def layout(struct: str) -> np.dtype[np.void]:
    def code(each: Field) -> Any:
        if each.kind == "text":
            return f"S{each.ctype._length_}"
        return np.uintp if each.ctype is c_void_p else each.ctype
    return np.dtype([(each.name, code(each)) for each in STRUCTS[struct]], align=True)


def blank(struct: str, shape: tuple[int, ...] = ()) -> NDArray[np.void]:
    """Structs with their size set, and every other field at its default."""
    data = np.zeros(shape, layout(struct))
    data["size"] = data.itemsize
    return data


def widened(struct: str, data: NDArray[np.void]) -> NDArray[np.void]:
    """Structs that an earlier release stored, with zero in the fields that it lacked."""
    if data.dtype == layout(struct):
        return data
    whole = blank(struct, data.shape)
    for name in set(data.dtype.names or ()).intersection(whole.dtype.names or ()) - {"size"}:
        whole[name] = data[name]
    return whole


@cache
def word(enum: str, code: int) -> str:
    """The library's own word if it has one, because it may be newer than this package."""
    if name_of := getattr(library, f"{enum}_name", None):
        return str(name_of(code).decode())
    return next((name for name, value in WORDS[enum].items() if value == code), "unknown")


def mapped(function: Any, codes: NDArray[Any], dtype: type) -> Any:
    """A function of small whole numbers, for one or for an array of them."""
    if codes.ndim == 0:
        return function(int(codes))
    table: NDArray[Any] = np.empty(codes.max(initial=0) + 1, object)
    for code in range(len(table)):
        table[code] = function(code)
    return table.astype(dtype)[codes]


def as_words(enum: str, codes: NDArray[Any]) -> Any:
    return mapped(lambda code: word(enum, code), codes, str)


def bits(total: int) -> list[int]:
    return [1 << place for place in range(total.bit_length()) if total >> place & 1]


def decoded(each: Field, column: NDArray[Any]) -> Any:
    if each.kind == "word":
        return as_words(each.of, column)
    if each.kind == "bits":
        return mapped(lambda total: tuple(word(each.of, b) for b in bits(total)), column, object)
    if each.kind == "text":
        return column.item().decode(errors="replace")
    column = column.astype(bool if each.kind == "switch" else column.dtype)
    return column if column.ndim else column.item()


def described(each: Field) -> str:
    return textwrap.fill(each.doc, 76, break_on_hyphens=False)


def field() -> Any:
    """Marks an attribute that Record makes from the struct's field of that name."""
    return Field


class Record:
    """A struct that the library has filled in."""

    _struct: ClassVar[str]
    _fields: ClassVar[list[str]]

    def __init_subclass__(cls, struct: str = "") -> None:
        if not struct:
            return
        shown = [each for each in STRUCTS[struct] if vars(cls).get(each.name) is Field]
        cls._struct, cls._fields = struct, [each.name for each in shown]
        for each in shown:
            setattr(cls, each.name, cls._attribute(each))

    @staticmethod
    def _attribute(each: Field) -> property:
        def read(self: Record) -> Any:
            if each.name not in self._read:
                self._read[each.name] = self._decode(each)
            return self._read[each.name]
        return property(read, doc=described(each))

    def __init__(self, data: NDArray[np.void] | None = None) -> None:
        self._data = blank(self._struct) if data is None else widened(self._struct, data)
        self._read: dict[str, Any] = {}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _data=widened(self._struct, state["_data"]))

    def _decode(self, each: Field) -> Any:
        return decoded(each, self._data[each.name])

    def as_dict(self) -> dict[str, Any]:
        """The fields by name."""
        return {name: getattr(self, name) for name in self._fields}

    def __repr__(self) -> str:
        with np.printoptions(threshold=4, edgeitems=2, linewidth=200):
            rows = [f"    {name} = {value}".replace("\n", "\n    ")
                    for name, value in self.as_dict().items()]
        return "\n".join([type(self).__name__, *rows])


def address(argument: Any) -> Any:
    data = argument._data if isinstance(argument, Record) else argument
    return data.ctypes.data if isinstance(data, np.ndarray) else data


def call(name: str, *arguments: Any) -> None:
    """Calls a function that takes a sheath_error last. Arrays and records go by address."""
    error = blank("sheath_error")
    if getattr(library, name)(*map(address, arguments), address(error)):
        raise failure(error["message"].item().decode(errors="replace"),
                      as_words("sheath_status", error["status"]),
                      as_words("sheath_reason", error["reason"]))


def record_from(kind: type[AnyRecord], name: str, *arguments: Any) -> AnyRecord:
    """The struct that a function fills in after these arguments."""
    record = kind()
    call(name, *arguments, record)
    return record


def number_from(name: str, *arguments: Any) -> float:
    """The double that a function writes after these arguments."""
    value = np.empty(())
    call(name, *arguments, value)
    return float(value)


def arrays_from(count: int, name: str, *arguments: Any, at: Array) -> list[Any]:
    """The `count` arrays that a function fills in at each value of `at`, in its shape."""
    outputs = [np.empty(at.shape) for _ in range(count)]
    call(name, *arguments, at.size, at, *outputs)
    return [output[()] for output in outputs]
