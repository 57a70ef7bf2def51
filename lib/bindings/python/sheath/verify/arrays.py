"""Reads bare arrays of potential: from NumPy's files, from any dataset of HDF5, or from a table."""
from __future__ import annotations

import math
import zipfile
import zlib
from functools import partial
from tokenize import TokenError
from typing import IO, Any, Callable, Iterator, Mapping, NamedTuple

import numpy as np

from .names import POSITION, POTENTIAL, Label, Quantity
from .snapshot import (MAX_POINTS, MIN_POINTS, Array, Choices, InputError, Layout, Snapshot, Unit,
                       check_count, checked)

NPY, NPZ = b"\x93NUMPY", b"PK\x03\x04"
MAX_VALUES = 20 * MAX_POINTS
_MAX_LISTED = 24
# A matrix varies this many times more along a snapshot than across them.
_CONTRAST = 3


class Dataset(NamedTuple):
    """An array of real numbers that has not been read yet."""

    name: str
    shape: tuple[int, ...]
    load: Callable[[], Any]
    unit: str = ""

    @property
    def label(self) -> Label:
        label = Label.of(self.name.rpartition("/")[2])
        return Label(label.text, label.name, self.unit or label.unit)

    @property
    def sides(self) -> tuple[int, ...]:
        return tuple(size for size in self.shape if size != 1)

    def values(self, place: str) -> Array:
        if math.prod(self.shape) > MAX_VALUES:
            raise InputError(f"{place}: an array may have at most {MAX_VALUES} values; thin it out")
        return np.asarray(self.load(), dtype=float).reshape(self.sides)


def _listed(datasets: list[Dataset]) -> str:
    return ", ".join(f"{it.name} {it.shape}" for it in datasets[:_MAX_LISTED])


def _named(datasets: list[Dataset], name: str) -> list[Dataset]:
    return ([it for it in datasets if it.name == name.lstrip("/")]
            or [it for it in datasets if it.name.rpartition("/")[2] == name])


def _by_name(datasets: list[Dataset], quantity: Quantity) -> list[Dataset]:
    ranks = [it.label.rank(quantity) for it in datasets]
    return [it for it, rank in zip(datasets, ranks) if rank == max(ranks) > 1]


def _as_rows(place: str, values: Array, points: int | None, choices: Choices) -> Array:
    """A row for each snapshot. Every snapshot spans the sheath's drop, and no point's past does."""
    if values.ndim == 1:
        return values[None]
    if choices.snapshots:
        return values if choices.snapshots == "rows" else values.T
    if values.shape.count(points or 0) == 1:
        return values if values.shape[1] == points else values.T
    along_rows, along_columns = (float(np.median(np.ptp(values, axis=axis))) for axis in (1, 0))
    if not max(along_rows, along_columns) > _CONTRAST * min(along_rows, along_columns):
        raise InputError(f"{place}: its rows and its columns vary alike, so it may hold other "
                         "quantities too; give --snapshots rows or columns, or --phi-column")
    return values if along_rows > along_columns else values.T


def snapshots_of(place: str, file_format: str, values: Array, label: Label, choices: Choices,
                 position: tuple[Label, Array] | None = None) -> Iterator[Snapshot]:
    """The snapshots in a vector or a matrix, at these positions or else at --cell-size."""
    if position is None and choices.cell_size is None:
        raise InputError(f"{place}: there are no positions; give --cell-size METRES")
    rows = _as_rows(place, values, len(position[1]) if position else None, choices)
    check_count(rows.shape[1], place)
    if position is None:
        x_name, x_unit, x = "--cell-size", Unit("m", 1), choices.positions(rows.shape[1])
    else:
        x_name, x_unit = position[0].text, position[0].read_unit(POSITION, choices.x_unit, place)
        x = position[1]
    if len(x) != rows.shape[1]:
        raise InputError(f"{place}: it has {rows.shape[1]} points, but {x_name} has {len(x)}")
    layout = Layout(file_format, x_name, label.text or "all the values", x_unit,
                    label.read_unit(POTENTIAL, choices.phi_unit, place))
    for i, row in enumerate(rows):
        yield checked(Snapshot(f"{place}, snapshot {i + 1}" if len(rows) > 1 else place, layout, x,
                               row))


def _positions(path: str, datasets: list[Dataset], potential: Dataset,
               choices: Choices) -> tuple[Label, Array] | None:
    if choices.cell_size is not None:
        return None
    fitting = [it for it in datasets if it is not potential and len(it.sides) == 1
               and it.sides[0] in potential.sides]
    found = _named(fitting, choices.x_column) if choices.x_column else _by_name(fitting, POSITION)
    if len(found) != 1:
        others = f", or --x-column with one of: {_listed(fitting)}" if fitting else ""
        raise InputError(f"{path}: no one dataset is the position of {potential.name}; give "
                         f"--cell-size METRES{others}")
    return found[0].label, found[0].values(path)


def read_datasets(path: str, file_format: str, datasets: list[Dataset],
                  choices: Choices) -> Iterator[Snapshot]:
    usable = [it for it in datasets if len(it.sides) in (1, 2) and max(it.sides) >= MIN_POINTS]
    if not usable:
        raise InputError(f"{path}: it holds no vector or matrix of real numbers; write a line of "
                         "the potential")
    name = choices.dataset or choices.phi_column
    found = _named(usable, name) if name else _by_name(usable, POTENTIAL)
    if len(found) != 1:
        raise InputError(f"{path}: no one dataset is {repr(name) if name else 'the potential'}; "
                         f"give --dataset with one of: {_listed(found or usable)}")
    place = f"{path}, {found[0].name}"
    return snapshots_of(place, file_format, found[0].values(place), found[0].label, choices,
                        _positions(path, usable, found[0], choices))


def _npy(name: str, opened: Callable[[], IO[bytes]]) -> list[Dataset]:
    """Only the header is read, so nothing is unpickled, and the size is known beforehand."""
    formats: Any = np.lib.format
    stream = opened()
    first = formats.read_magic(stream)[0] == 1
    shape, _, kind = (formats.read_array_header_1_0 if first else
                      formats.read_array_header_2_0)(stream)
    dataset = Dataset(name, shape, lambda: formats.read_array(opened(), allow_pickle=False))
    return [dataset] if kind.kind in "iuf" else []


def _read_npy(path: str, stream: IO[bytes], choices: Choices) -> Iterator[Snapshot]:
    def rewound() -> IO[bytes]:
        stream.seek(0)
        return stream

    found = _npy("", rewound)
    if not found or len(found[0].sides) not in (1, 2):
        raise InputError(f"{path}: this is no vector or matrix of real numbers")
    values = found[0].values(path)
    if values.ndim == 1 or not (choices.x_column or choices.phi_column):
        if values.ndim == 2 and choices.cell_size is None:
            raise InputError(f"{path}: a matrix has no names; give --x-column and --phi-column by "
                             "number, or --cell-size METRES if it holds snapshots")
        return snapshots_of(path, "NumPy", values, Label(), choices)
    columns = values.T if len(values) >= len(values.T) else values
    numbered: Mapping[str, Array] = {str(i + 1): it for i, it in enumerate(columns[:_MAX_LISTED])}
    return read_datasets(path, "NumPy", [Dataset(name, column.shape, column.copy)
                                         for name, column in numbered.items()], choices)


def read_numpy(path: str, stream: IO[bytes], is_archive: bool,
               choices: Choices) -> Iterator[Snapshot]:
    try:
        if not is_archive:
            yield from _read_npy(path, stream, choices)
            return
        with zipfile.ZipFile(stream) as archive:
            names = [name for name in archive.namelist() if name.endswith(".npy")]
            if not names:
                raise InputError(f"{path}: this file is a spreadsheet or a zip archive; save the "
                                 "table as CSV")
            yield from read_datasets(path, "NumPy", [
                dataset for name in names
                for dataset in _npy(name[:-len(".npy")], partial(archive.open, name))], choices)
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, SyntaxError,
            TokenError) as error:
        raise InputError(f"{path}: this is no sound NumPy file or spreadsheet: {error}") from error
