"""Splits lines into cells, and reads the numbers in them."""
from __future__ import annotations

import csv
import math
import re
from collections import Counter
from typing import Sequence

import numpy as np

from .snapshot import Array, InputError
from .text import SPREADSHEET_ERROR

BLANKS = " "
# Where two fit equally well, the earlier is taken.
SEPARATORS = {";": "semicolons", "\t": "tabs", "|": "bars", BLANKS: "blanks", ",": "commas"}

# Fortran writes D for E, and drops the letter before an exponent of three digits.
_NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:[edq]([-+]?\d+)|([-+]\d{3}))?", re.I | re.A)
# Anything that stands where a number should, sound or not.
_VALUE = re.compile(
    r"[-+(]?(?:\d+(?:[.,]\d+)*\.?|\.\d+)(?:[edq][-+]?\d+|[-+]\d{3})?[-)]?(?: ?[a-zμ]{1,2})?"
    rf"|[-+]?(?:nan\S*|inf|infinity|1\.#\w+)|n/?a|null|\*+|{SPREADSHEET_ERROR}", re.I)
_GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+(?:\{other}\d*)?")
            for mark, other in ((",", "."), (".", ","))}
# Fixed-width fields leave no blank before a minus sign.
_RUN_TOGETHER = re.compile(r"-(?<=\d-)(?=\d*\.\d)")
_REMARK = re.compile(rf"\s[#!]\s.*|(?<=\d)\s+(?!{SPREADSHEET_ERROR})[#!][a-zA-Z].*")
_WORD = re.compile(r'"[^"]*"|\S+')


def split(text: str, separator: str) -> list[str]:
    if "#" in text or "!" in text:
        text = _REMARK.sub("", text)
    if separator == BLANKS:
        if '"' not in text:
            return _RUN_TOGETHER.sub(" -", text).split()
        cells = _WORD.findall(text)
    elif '"' in text and len(text) < csv.field_size_limit():
        cells = next(csv.reader([text], delimiter=separator, skipinitialspace=True))
    else:
        cells = text.split(separator)
    return [cell.strip().strip("\"'") for cell in cells]


def filled_width(cells: Sequence[str]) -> int:
    """The count of cells, without empty ones at the end."""
    width = len(cells)
    while width and not cells[width - 1]:
        width -= 1
    return width


def is_value(cell: str) -> bool:
    return _VALUE.fullmatch(cell) is not None


def count_values(cells: Sequence[str]) -> int:
    return sum(map(bool, map(_VALUE.fullmatch, cells)))


def find_layout(texts: Sequence[str]) -> tuple[str, int] | None:
    """The separator and the count of cells that make the most of these lines rows of numbers."""
    best, found = (0, False, 0), None
    for separator in SEPARATORS:
        rows = [(cells, values) for cells in (split(text, separator) for text in texts)
                if (values := count_values(cells)) >= 2]
        for width, count in Counter(len(cells) for cells, _ in rows).most_common(1):
            values_less_words = sum(2 * values - sum(map(bool, cells)) for cells, values in rows)
            # Blanks and commas may stand inside a number, but semicolons never do.
            fit = count, separator == ";", values_less_words
            if fit > best:
                best, found = fit, (separator, width)
    return found


def number(cell: str) -> float:
    """The value of a cell with a decimal point, or NaN."""
    match = _NUMBER.fullmatch(cell)
    return float(f"{match[1]}e{match[2] or match[3] or 0}") if match else np.nan


def rough_columns(rows: Sequence[Sequence[str]], width: int) -> Array:
    """Enough of a table's values to tell its columns apart: NaN for words, inf for bad numbers."""
    def rough(cell: str) -> float:
        value = number(cell.replace(",", "."))
        return np.inf if math.isnan(value) and is_value(cell) else value

    values = [list(map(rough, row)) for row in rows if len(row) == width]
    return np.array(values).reshape(-1, width).T


def _decimal_mark(path: str, cells: Sequence[str], lines: Sequence[int]) -> str:
    commas = [i for i, cell in enumerate(cells) if "," in cell and is_value(cell)]
    if not commas:
        return "."
    cell, place = cells[commas[0]], f"{path}, line {lines[commas[0]]}"
    if both := next((cells[i] for i in commas if "." in cells[i]), None):
        return max(".,", key=both.rfind)
    for other, line in zip(cells, lines):
        if "." in other and _NUMBER.fullmatch(other):
            raise InputError(f"{place}: '{cell}' has a comma, but '{other}' in line {line} has a "
                             "point; if one groups thousands, give --decimal point or comma")
    if all(_GROUPED[","].fullmatch(cells[i]) for i in commas):
        raise InputError(f"{place}: the comma in '{cell}' may mark decimals or thousands; give "
                         "--decimal comma or --decimal point")
    return ","


def read_numbers(path: str, cells: Sequence[str], lines: Sequence[int], decimal: str | None,
                 names: Sequence[str] = ("potential",)) -> Array:
    """The cells hold these quantities in turn. Each cell has its line."""
    mark = {"point": ".", "comma": ","}[decimal] if decimal else _decimal_mark(path, cells, lines)
    grouping = "," if mark == "." else "."
    values = np.empty(len(cells))
    for i, cell in enumerate(cells):
        if grouping in cell:
            cell = cell.replace(grouping, "") if _GROUPED[grouping].fullmatch(cell) else ""
        values[i] = number(cell.replace(",", "."))
    for i in np.flatnonzero(~np.isfinite(values))[:1]:
        what = f"'{cells[i][:40]}', which is no plain, finite number" if cells[i] else "missing"
        raise InputError(f"{path}, line {lines[i]}: the {names[i % len(names)]} is "
                         f"{what}; mend the line, or start it with # to leave it out")
    return values


def read_pairs(path: str, cells: Sequence[str], lines: Sequence[int],
               decimal: str | None) -> tuple[Array, Array]:
    values = read_numbers(path, cells, lines, decimal, ("position", "potential"))
    return values[::2], values[1::2]
