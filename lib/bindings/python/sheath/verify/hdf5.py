"""Opens HDF5 and NetCDF-4 files, for openPMD's meshes or for any dataset."""
from __future__ import annotations

from functools import partial
from typing import IO, Any, Iterator

import numpy as np

from .arrays import Dataset, read_datasets
from .openpmd import as_text, read_openpmd
from .snapshot import Choices, InputError, Snapshot

_SIGNATURE = b"\x89HDF\r\n\x1a\n"
# The signature may follow a user's block of this size, times any power of two.
_LEAST_USER_BLOCK = 512
# NetCDF-4 marks so a dimension that has no values.
_NO_VALUES = "This is a netCDF dimension but not"
# It leaves this where nothing was written.
_NETCDF_FILL = 9.9e36


def is_hdf5(stream: IO[bytes]) -> bool:
    offset, found = 0, b""
    while stream.seek(offset) == offset and (found := stream.read(8)) and found != _SIGNATURE:
        offset = 2 * offset or _LEAST_USER_BLOCK
    stream.seek(0)
    return found == _SIGNATURE


def _unpacked(node: Any) -> Any:
    """By the conventions of NetCDF. What is missing becomes NaN."""
    values = np.array(node[()], dtype=float)
    missing = (values == node.attrs.get("_FillValue", np.nan)) | (values > _NETCDF_FILL)
    values = values * node.attrs.get("scale_factor", 1) + node.attrs.get("add_offset", 0)
    return np.where(missing, np.nan, values)


def _datasets(file: Any) -> list[Dataset]:
    found = []

    def note(name: str, node: Any) -> None:
        if (getattr(node, "shape", None) and node.dtype.kind in "iuf"
                and not as_text(node.attrs.get("NAME", "")).startswith(_NO_VALUES)):
            unit = next((node.attrs[key] for key in ("units", "unit", "Units", "Unit")
                         if key in node.attrs), "")
            found.append(Dataset(name, node.shape, partial(_unpacked, node),
                                 as_text(np.ravel(unit)[0])))

    file.visititems(note)
    return found


def read_hdf5(path: str, stream: IO[bytes], choices: Choices) -> Iterator[Snapshot]:
    try:
        import h5py
    except ImportError:
        raise InputError(f"{path}: reading HDF5 needs h5py; install python3-h5py, or run "
                         "pip install h5py") from None
    try:
        # Links to other files lead from the file's own name, which an unpacked one lacks.
        with h5py.File(path if hasattr(stream, "name") else stream, "r") as file:
            if "openPMD" in file.attrs and not choices.dataset:
                yield from read_openpmd(path, file, choices)
            else:
                yield from read_datasets(path, "HDF5", _datasets(file), choices)
    except InputError:
        raise
    except (OSError, LookupError, TypeError, ValueError, RuntimeError, OverflowError) as error:
        raise InputError(f"{path}: this is no sound openPMD file, nor other HDF5: "
                         f"{error}") from error
