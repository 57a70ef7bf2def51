"""Turns bytes in any common encoding into clean, numbered lines."""
from __future__ import annotations

import codecs
import io
import re
import unicodedata
from typing import Iterator, NamedTuple

from .snapshot import InputError

MEGABYTE = 1_000_000
MAX_TEXT_BYTES = 100 * MEGABYTE
MAX_LINE_LENGTH = 1_000_000

# UTF-32's marks come first, because one of them starts like UTF-16's.
_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"),
          (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
_CLASSIC_NETCDF = "classic NetCDF; convert it with nccopy -k nc4"
_NOT_TEXT = {
    b"\xd0\xcf\x11\xe0": "a spreadsheet; save the table as CSV",
    b"\x1f\x8b": "compressed twice; unpack it",
    b"#!TDV": "binary Tecplot; write it as ASCII",
    b"CDF\x01": _CLASSIC_NETCDF,
    b"CDF\x02": _CLASSIC_NETCDF,
}
# A byte that is not UTF-8 is read as Latin-1, which gets the micro sign of most code pages right.
_REPLACEMENTS: dict[int, int | None] = {0xDC00 + byte: byte for byte in range(0x80, 0x100)}
_REPLACEMENTS.update({0x2212: ord("-"), 0x2013: ord("-"), 0xFEFF: None, 0x200B: None})
_PADDING = re.compile(r"\x1b\[[0-9;]*m|[\x00\x1a]")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19]")
# Text has at most this share of control characters.
_MAX_CONTROL_SHARE = 0.1

# A spreadsheet's error, such as #N/A, starts a row and not a comment.
SPREADSHEET_ERROR = r"#(?:N/A|NV\b|NAME\?|[A-Z/0]+!)"
_COMMENT = re.compile(rf'\s*"?(?!{SPREADSHEET_ERROR})(?:[#%!@]+|//|```\w*)')


class Line(NamedTuple):
    number: int
    text: str  # without any comment mark
    comment: bool


def too_large(path: str) -> InputError:
    return InputError(f"{path}: a text file, a pipe or what gzip holds may have at most "
                      f"{MAX_TEXT_BYTES // MEGABYTE} MB; split it into one file for each snapshot")


def _encoding(path: str, start: bytes) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    for mark, what in _NOT_TEXT.items():
        if start.startswith(mark):
            raise InputError(f"{path}: this file is {what}")
    for encoding, high, low in (("utf-16-le", start[1::2], start[::2]),
                                ("utf-16-be", start[::2], start[1::2])):
        if 2 * high.count(0) > len(high) and not _CONTROL.search(low):
            return encoding
    if len(_CONTROL.findall(start)) > _MAX_CONTROL_SHARE * len(start):
        raise InputError(f"{path}: this is a binary file, and neither a text table nor HDF5")
    return "utf-8"


def _cleaned(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_REPLACEMENTS))
    return _PADDING.sub("", text).rstrip("\n")


def read_lines(path: str, stream: io.BufferedReader) -> Iterator[Line]:
    """The lines that hold more than blanks and separators."""
    encoding = _encoding(path, stream.peek())
    errors = "surrogateescape" if encoding == "utf-8" else "replace"
    with io.TextIOWrapper(stream, encoding, errors) as decoded:
        for number, raw in enumerate(iter(lambda: decoded.readline(MAX_LINE_LENGTH), ""), 1):
            if len(raw) == MAX_LINE_LENGTH:
                raise InputError(f"{path}, line {number}: a line must be shorter than "
                                 f"{MAX_LINE_LENGTH} characters")
            text = _cleaned(raw)
            mark = _COMMENT.match(text)
            text = text[mark.end():] if mark else text
            if text.strip(' \t\f,;|"-=:+_'):
                yield Line(number, text, bool(mark))
