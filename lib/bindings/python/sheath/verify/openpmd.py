"""Reads a one-dimensional mesh of potential from each iteration of an openPMD file in HDF5."""
from __future__ import annotations

from typing import Any, Iterator

import numpy as np

from .names import POSITION, POTENTIAL, Label
from .snapshot import Array, Choices, InputError, Layout, Snapshot, Unit, check_count, checked

# The standard has a reader refuse a major version that it does not know.
_MAJOR_VERSIONS = ("1", "2")
# Powers of length, mass, time, current, temperature, amount and luminous intensity.
_VOLT = (2, 1, -3, -1, 0, 0, 0)
_METRE = (1, 0, 0, 0, 0, 0, 0)


def as_text(value: Any) -> str:
    return value.decode(errors="replace") if isinstance(value, bytes) else str(value)


def _numbers(node: Any, name: str, default: float | None = None) -> Array:
    if default is None and name not in node.attrs:
        raise InputError(f"{node.file.filename}, {node.name}: the attribute {name} is missing, "
                         "which openPMD requires")
    return np.asarray(node.attrs.get(name, default), dtype=float).ravel()


def _is_scalar(record: Any) -> bool:
    """A constant record is a group with a value, and any other group holds a vector."""
    return hasattr(record, "shape") or "value" in record.attrs


def _dimension(record: Any) -> tuple[float, ...]:
    return tuple(_numbers(record, "unitDimension", 0))


def _find_potential(path: str, meshes: Any, wanted: str | None) -> Any:
    scalars = [name for name in meshes if _is_scalar(meshes[name])]
    if wanted:
        found = [name for name in scalars if name == wanted]
        problem = f"no scalar mesh is called '{wanted}'"
    else:
        volts = [name for name in scalars if _dimension(meshes[name]) == _VOLT]
        named = [name for name in volts or scalars if Label.of(name).rank(POTENTIAL)]
        found = named or volts
        problem = ("several meshes could be the potential" if found
                   else "no mesh is a potential, by its name or its unit")
    if len(found) != 1:
        advice = "give --phi-column with one" if scalars else "have the code write the potential"
        raise InputError(f"{path}: {problem}. {meshes.name} holds {', '.join(meshes)}; {advice}")
    record = meshes[found[0]]
    if any(_dimension(record)) and _dimension(record) != _VOLT:
        raise InputError(f"{path}, {record.name}: its unitDimension is not that of volts; give "
                         "--phi-column with a mesh that is")
    return record


def _long_axis(place: str, record: Any, shape: tuple[int, ...]) -> int:
    """The index, in the record's attributes, of the one axis that has more than one point."""
    if as_text(record.attrs.get("geometry", "")) == "thetaMode":
        shape = shape[1:] if shape[0] == 1 else (*shape, 2)  # the first axis counts the modes
    if sum(size > 1 for size in shape) != 1:
        raise InputError(f"{place}: this mesh is not one-dimensional; extract a line, and write "
                         "that")
    # Attributes follow the writer's order of indices, and HDF5 shows Fortran's reversed.
    fortran = as_text(record.attrs.get("dataOrder", "C")) == "F"
    return int(np.argmax(shape[::-1] if fortran else shape))


def _along(values: Array, axis: int) -> float:
    """gridUnitSI is one number before version 2, and then one for each axis."""
    return float(values[axis if len(values) > 1 else 0])


def _unit(factor: float, name: str) -> Unit:
    return Unit(name if factor == 1 else f"{factor:g} {name}", factor)


def _snapshot(path: str, record: Any, choices: Choices) -> Snapshot:
    place = f"{path}, {record.name}"
    constant = not hasattr(record, "shape")
    shape = tuple(int(size) for size in (_numbers(record, "shape") if constant else record.shape))
    axis = _long_axis(place, record, shape)
    count = max(shape)
    check_count(count, place)
    if "gridUnitDimension" in record.attrs and tuple(
            _numbers(record, "gridUnitDimension").reshape(-1, len(_METRE))[axis]) != _METRE:
        raise InputError(f"{place}: its axis is not a length")
    start, step = (_along(_numbers(record, name), axis)
                   for name in ("gridGlobalOffset", "gridSpacing"))
    within_cell = _along(_numbers(record, "position"), axis)
    x_unit = (Label().read_unit(POSITION, choices.x_unit, place) if choices.x_unit
              else _unit(_along(_numbers(record, "gridUnitSI"), axis), "m"))
    phi_unit = (Label().read_unit(POTENTIAL, choices.phi_unit, place) if choices.phi_unit
                else _unit(_numbers(record, "unitSI")[0], "V"))
    values = np.full(count, _numbers(record, "value")[0]) if constant else record[()]
    if np.iscomplexobj(values):
        raise InputError(f"{place}: its values are complex")
    labels = np.ravel(record.attrs.get("axisLabels", ["x"] * len(shape)))
    layout = Layout("openPMD", f"axis {as_text(labels[axis])}",
                    f"mesh {record.name.rpartition('/')[2]}", x_unit, phi_unit)
    low, high = sorted((start * x_unit.size, (start + count * step) * x_unit.size))
    return checked(Snapshot(place, layout, start + (np.arange(count) + within_cell) * step,
                            np.asarray(values, dtype=float).ravel(),
                            bounds=(low, high) if within_cell else None))


def _iterations(path: str, file: Any) -> Iterator[Any]:
    """Each iteration's group of meshes, in order."""
    version = as_text(file.attrs["openPMD"])
    if version.partition(".")[0] not in _MAJOR_VERSIONS:
        raise InputError(f"{path}: this is openPMD {version}, and only versions "
                         f"{' and '.join(_MAJOR_VERSIONS)} are read")
    base = file.get(as_text(file.attrs.get("basePath", "/data/%T/")).partition("%T")[0], {})
    meshes_path = as_text(file.attrs.get("meshesPath", "meshes/")) or "."
    for name in sorted(filter(str.isdecimal, base), key=int):
        if meshes := base[name].get(meshes_path):
            if len(meshes):
                yield meshes


def read_openpmd(path: str, file: Any, choices: Choices) -> Iterator[Snapshot]:
    for meshes in _iterations(path, file):
        yield _snapshot(path, _find_potential(path, meshes, choices.phi_column), choices)
