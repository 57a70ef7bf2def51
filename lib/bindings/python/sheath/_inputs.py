"""Turns keywords into the structs that the library reads."""
from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable, Mapping, Sequence
from functools import cache, wraps
from typing import Any, ParamSpec, TypeVar, Union

import numpy as np
from numpy.typing import NDArray

from ._errors import BadArgumentError, suggestion
from ._records import Array, blank, described, layout
from ._tables import STRUCTS, WORDS, Field

Items = Union[Sequence[Union[Mapping[str, float], Sequence[float]]], NDArray[Any]]
Words = Union[Sequence[Any], NDArray[Any]]
Signature = ParamSpec("Signature")
Returned = TypeVar("Returned")

INT_MAX = np.iinfo(np.intc).max
# The commonest inputs, which need no checks.
PLAIN = {("number", float), ("switch", bool), ("switch", np.bool_)}


def numbers(name: str, value: Any) -> Array:
    """Real numbers of any type and order as a C array of doubles. Masked ones become NaN."""
    if hasattr(type(value), "unit") or hasattr(type(value), "units"):
        raise BadArgumentError(f"{name} carries a unit; give plain numbers in the unit of help()")
    try:
        array = np.asanyarray(value)
        if array.dtype.kind in "biufO":
            if isinstance(array, np.ma.MaskedArray):
                array = np.ma.filled(array.astype(float), np.nan)
            return np.asarray(array, float, order="C")
    except (TypeError, ValueError, OverflowError):
        pass
    raise BadArgumentError(f"{name} must be a real number or an array of them, not {value!r:.60}")


def number(name: str, value: Any) -> float:
    array = numbers(name, value)
    if array.ndim:
        raise BadArgumentError(f"{name} must be one number here, not an array")
    return float(array)


def samples(**arrays: Any) -> list[Any]:
    """A count, and then these arrays, which must have one shape. None stays None."""
    found = {name: numbers(name, value) for name, value in arrays.items() if value is not None}
    if len({each.shape for each in found.values()}) > 1:
        listed = ", ".join(f"{name} {each.shape}" for name, each in found.items())
        raise BadArgumentError(f"these must have the same shape: {listed}")
    return [max((each.size for each in found.values()), default=0), *map(found.get, arrays)]


def code(name: str, enum: str, given: Any) -> int:
    choices = WORDS[enum]
    if isinstance(given, str) and given in choices:
        return choices[given]
    raise BadArgumentError(f"{name} = {given!r} is not one of {', '.join(map(repr, choices))}"
                           + suggestion(str(given), choices))


def codes(each: Field, given: Any) -> NDArray[Any]:
    if isinstance(given, str):
        return np.array(code(each.name, each.of, given))
    distinct, places = np.unique(np.asarray(given, str), return_inverse=True)
    table = np.array([code(each.name, each.of, word) for word in distinct.tolist()], int)
    return np.asarray(table[places]).reshape(np.shape(given))


def whole_numbers(each: Field, given: Any) -> NDArray[Any]:
    if each.kind == "switch" and isinstance(given, str):
        raise BadArgumentError(f"{each.name} must be True or False, not {given!r}")
    array = numbers(each.name, given)
    if not np.all((np.abs(array) <= INT_MAX) & (array == np.round(array))):
        raise BadArgumentError(f"{each.name} = {given!r:.60} is too large or not a whole number")
    return array.astype(np.intc)


def items(each: Field, given: Any) -> NDArray[np.void]:
    """An array of structs, from dicts or from tuples in the order of the struct's fields."""
    names = list(keywords(each.of))
    wrong = BadArgumentError(f"{each.name} must be a list of dicts or tuples of {', '.join(names)}")
    given = given.tolist() if isinstance(given, np.ndarray) else given
    if not isinstance(given, Sequence):
        raise wrong
    array = blank(each.of, (len(given),))
    for i, item in enumerate(given):
        if not isinstance(item, Mapping):
            if not isinstance(item, (Sequence, np.ndarray)) or len(item) > len(names):
                raise wrong
            item = dict(zip(names, item))
        check_names(f"{each.name}[{i}]", item, names)
        array[i] = Inputs(each.of, item).single()
    return array


def encoded(each: Field, given: Any) -> NDArray[Any]:
    """A copy, so that a result does not change with the caller's arrays."""
    if (each.kind, type(given)) in PLAIN:
        return np.array(given)
    if each.kind == "word":
        return codes(each, given)
    if each.kind in ("integer", "switch"):
        return whole_numbers(each, given)
    if each.of:
        return items(each, given)
    array = numbers(each.name, given).copy()
    if each.kind == "list" and array.ndim != 1:
        raise BadArgumentError(f"{each.name} must be a flat list of numbers")
    return array


@cache
def keywords(struct: str) -> dict[str, Field]:
    return {each.name: each for each in STRUCTS[struct] if each.kind not in ("hidden", "count")}


@cache
def counted_lists(struct: str) -> dict[str, list[str]]:
    """Each count, with the lists that come just before it."""
    found = {}
    lists: list[str] = []
    for each in STRUCTS[struct]:
        if each.kind == "count":
            found[each.name] = lists
        lists = [*lists, each.name] if each.kind == "list" else []
    return found


class Inputs:
    """The values given for one struct's fields. It must outlive any struct that it packs."""

    def __init__(self, struct: str, given: Mapping[str, Any]) -> None:
        self.struct = struct
        self.values: dict[str, NDArray[Any]] = {}
        self.lists: dict[str, NDArray[Any]] = {}
        for name, value in given.items():
            each = keywords(struct).get(name)
            if each and value is not None and each.kind != "callback":
                (self.lists if each.kind == "list" else self.values)[name] = encoded(each, value)

    def arrays(self) -> dict[str, NDArray[Any]]:
        return {name: value for name, value in self.values.items() if value.ndim}

    def shape(self) -> tuple[int, ...]:
        shapes = {name: value.shape for name, value in self.arrays().items()}
        try:
            return np.broadcast_shapes(*shapes.values()) if shapes else ()
        except ValueError:
            listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
            raise BadArgumentError(f"these shapes do not broadcast together: {listed}") from None

    def __getitem__(self, index: Any) -> Inputs:
        part, shape = Inputs(self.struct, {}), self.shape()
        part.lists = self.lists
        part.values = self.values | {name: np.asarray(np.broadcast_to(value, shape)[index])
                                     for name, value in self.arrays().items()}
        return part

    def shared(self) -> NDArray[np.void]:
        """One struct, with all but the fields that are arrays."""
        packed = blank(self.struct)
        for name, value in self.values.items():
            if not value.ndim:
                packed[name] = value
        for count, names in counted_lists(self.struct).items() if self.lists else ():
            lengths = {len(self.lists.get(name, ())) for name in names}
            if len(lengths) > 1:
                raise BadArgumentError(f"{' and '.join(names)} must have the same length")
            packed[count] = lengths.pop()
        for name, value in self.lists.items():
            packed[name] = value.ctypes.data if value.size else 0
        return packed

    def single(self) -> NDArray[np.void]:
        for name in self.arrays():
            raise BadArgumentError(f"{name} must be one value here, not an array")
        return self.shared()

    def broadcast(self) -> NDArray[np.void]:
        packed = np.empty(self.shape(), layout(self.struct))
        # NumPy copies plain bytes many times faster than records. The type is spelt as text
        # because NumPy swallows a Ctrl-C that arrives while it reads (np.void, size).
        whole = f"V{packed.itemsize}"
        packed.view(whole)[...] = self.shared().view(whole)
        for name, value in self.arrays().items():
            packed[name] = value
        return packed


def check_names(owner: str, given: Mapping[str, Any], known: Any) -> None:
    for name in given:
        if name not in known:
            raise TypeError(f"{owner} has no keyword {name!r}{suggestion(str(name), known)}")


def parameters_doc(structs: Sequence[str]) -> str:
    rows = ["Keywords, with [unit; range]", "-" * 28]
    for struct in structs:
        for each in (each for each in keywords(struct).values() if each.name not in rows):
            rows += [each.name, textwrap.indent(described(each), "    ")]
            rows += [textwrap.indent(f"{item.name}\n{textwrap.indent(described(item), '    ')}",
                                     "    ")
                     for item in (keywords(each.of).values() if each.of in STRUCTS else ())]
    return "\n".join(rows)


def fields_of(*structs: str) -> Callable[[Callable[Signature, None]], Callable[Signature, None]]:
    """Documents a signature with these structs' fields."""
    def document(signature: Callable[Signature, None]) -> Callable[Signature, None]:
        signature.__doc__ = parameters_doc(structs)
        return signature
    return document


def takes(signature: Callable[Signature, None]
          ) -> Callable[[Callable[..., Returned]], Callable[Signature, Returned]]:
    """Gives a function of **keywords a generated signature and its help. None means omitted."""
    known = inspect.signature(signature).parameters

    def decorate(function: Callable[..., Returned]) -> Callable[Signature, Returned]:
        @wraps(function)
        def checked(*arguments: Signature.args, **given: Signature.kwargs) -> Returned:
            check_names(f"{function.__name__}()", given, known)
            return function(*arguments, **{k: v for k, v in given.items() if v is not None})
        checked.__doc__ = f"{inspect.getdoc(function)}\n\n{signature.__doc__}"
        setattr(checked, "__signature__", inspect.Signature(
            list(known.values()), return_annotation=function.__annotations__["return"]))
        return checked
    return decorate


def with_wall_condition(given: dict[str, Any], potential: str, current: str) -> dict[str, Any]:
    """As in the programs, a wall floats unless its potential or its current is given."""
    implied = "biased" if potential in given else "current" if current in given else "floating"
    return {"wall": implied} | given
