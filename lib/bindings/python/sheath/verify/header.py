"""Finds the columns' labels in the lines above a table."""
from __future__ import annotations

import re
from dataclasses import replace
from typing import Iterator, Sequence

from . import cells
from .names import POSITION, POTENTIAL, Label, is_unit
from .snapshot import Choices, InputError
from .text import Line

_LEAD_IN = re.compile(r"\s*(?:col(?:umn)?s|fields|variables|names|format|units?)\s*[:=]\s*", re.I)
_NAMED_NUMBER = re.compile(r"\bcol(?:umn)?\.?\s*#?(\d+)\s*(?:is\b|[-:=.)])?", re.I)
_BARE_NUMBER = re.compile(r"(?:^|(?<=[\s,;]))[\[(]?(\d+)(?:[\]):=]|\.?\s(?:\s*[-:=])?)")
# A word or a quoted phrase, with any unit that follows it.
_LABEL = re.compile(r'"[^"]*"|\'[^\']*\'|(?:[^\s\[(]+|(?=[\[(]))'
                    r"(?:\s*\[[^\]]*\]|\s*\([^)]*\)|\s+(?:/|in)\s+\S+)*\S*")
_BEFORE_UNIT = (r"\s+(?:is\s+|are\s+)?(?:given\s+)?in\s+(?:units of\s+)?|\s*[\[(]"
                r"|[\s_]units?\"?\s*[:=,;\t]\s*\"?")
_AT_A_TIME = re.compile(r"\s*@\s*\w+\s*=\s*[-+.\w]+")
_SETTING = re.compile(r'\W*\w+ unit"?\s*[:,;\t]', re.I)
_PROSE = re.compile(r"=|\b(?:vs|versus|against|of|at|and|along|over)\b", re.I)


def _numbered(lines: Sequence[Line], width: int) -> list[Label] | None:
    """Labels given as `col 2 is potential [V]` or `2: phi`, on one line or on many."""
    for pattern in (_NAMED_NUMBER, _BARE_NUMBER):
        texts: dict[int, str] = {}
        for line in lines:
            lead, *parts = pattern.split(_LEAD_IN.sub("", line.text).strip())
            if pattern is _NAMED_NUMBER or not lead:
                texts.update(zip(map(int, parts[::2]), parts[1::2]))
        first = 0 if 0 in texts else 1
        labels = [Label.of(texts.get(first + i, "").strip(" \t,;")) for i in range(width)]
        if sum(bool(label.text) for label in labels) >= (2 if pattern is _NAMED_NUMBER else width):
            return labels
    return None


def _splits(line: Line, separator: str) -> Iterator[list[str]]:
    text = _AT_A_TIME.sub("", _LEAD_IN.sub("", line.text))
    for mark in dict.fromkeys([separator, *cells.SEPARATORS]):
        if mark != cells.BLANKS and mark in text:
            yield cells.split(text, mark)
    yield re.split(r"\s{2,}", text.strip())
    if not _PROSE.search(text):
        yield [word for word in _LABEL.findall(text) if word]
        yield text.split()


def _aligned(texts: list[str], row: Sequence[str]) -> list[str] | None:
    """One text for each cell of the row, if their counts allow it."""
    count = cells.filled_width(texts)
    if count <= len(row) and len(texts) >= cells.filled_width(row):
        return (texts + [""] * len(row))[:len(row)]
    filled = [text for text in texts if text]
    if len(filled) == sum(map(bool, row)):
        return [filled.pop(0) if cell else "" for cell in row]
    return None


def recognised(labels: Sequence[Label], choices: Choices) -> tuple[bool, bool]:
    """Whether the labels name a position, and whether a potential."""
    return (any(it.rank(POSITION) or it.answers_to(choices.x_column) for it in labels),
            any(it.rank(POTENTIAL) or it.answers_to(choices.phi_column) for it in labels))


def names_both(line: Line, separator: str) -> bool:
    return any(all(recognised([Label.of(text) for text in texts], Choices()))
               for texts in _splits(line, separator))


def _readings(line: Line, separator: str, row: Sequence[str]) -> Iterator[list[Label]]:
    for texts in _splits(line, separator):
        if aligned := _aligned(texts, row):
            yield [Label.of(text) for text in aligned]


def _units_in(labels: Sequence[Label]) -> list[str] | None:
    """The cells of a row of units, such as `mm, V` or `[mm] [V]`."""
    units = [label.text.strip("[]()") for label in labels]
    known = any(map(is_unit, units))
    named = any(label.rank(POSITION) > 1 or label.rank(POTENTIAL) > 1 for label in labels)
    bracketed = all(label.text[0] in "[(" for label in labels if label.text)
    unsplit = any(mark in unit for unit in units for mark in ',;"')
    return units if (known or bracketed) and not named and not unsplit else None


def _from_one_line(lines: Sequence[Line], separator: str, row: Sequence[str],
                   choices: Choices) -> list[Label] | None:
    """The line that names the most, and of those the nearest, with any row of units."""
    best, found, units = -1, None, None
    for line in reversed(lines):
        for labels in _readings(line, separator, row):
            if _SETTING.match(line.text):
                continue
            if line_units := _units_in(labels):
                units = units or line_units
                continue
            position, potential = recognised(labels, choices)
            # The words of a comment or a title may number the same as the columns by chance.
            believable = position and potential or line is lines[-1] and (
                position or not line.comment or all(it.is_named() for it in labels)
            ) or units and line is lines[-2] and not line.comment
            if believable and position + potential > best:
                best, found = position + potential, labels
        if best == 2 and units:
            break
    if not units:
        return found
    return [replace(label, unit=label.unit or unit)
            for label, unit in zip(found or [Label()] * len(row), units)]


def find_labels(lines: Sequence[Line], separator: str, row: Sequence[str],
                choices: Choices) -> list[Label] | None:
    """A label for each cell of `row`, from the lines above it."""
    def worth(labels: list[Label]) -> tuple[int, int]:
        return sum(recognised(labels, choices)), sum(bool(label.unit) for label in labels)

    readings = _numbered(lines, len(row)), _from_one_line(lines, separator, row, choices)
    found = [labels for labels in readings if labels]
    return max(found, key=worth) if found else None


def check_name_count(path: str, lines: Sequence[Line], separator: str, row: Sequence[str]) -> None:
    """Refuses a header that has the wrong count of names, since any of them may be misplaced."""
    for line in lines[-1:]:
        for texts in _splits(line, separator):
            if not line.comment and all(recognised([Label.of(it) for it in texts], Choices())):
                raise InputError(f"{path}, line {line.number}: {cells.filled_width(texts)} "
                                 f"columns are named, but the rows have {len(row)}; mend the "
                                 "header, or give --x-column and --phi-column by number")


def with_unit_from_prose(label: Label, names: Sequence[str], lines: Sequence[Line]) -> Label:
    """Takes a missing unit from a remark such as `x is in mm` or `potential [kV]`."""
    words = "|".join(re.escape(name) for name in (label.name, *names) if name)
    # With a value after it, as in `wall potential [kV] = 2`, the unit is that value's.
    pattern = re.compile(rf"(?<!\w)(?:{words})s?(?:{_BEFORE_UNIT})([\w/]+)\b(?![\])]?\s*[:=])",
                         re.I)
    for line in reversed(lines):
        for unit in pattern.findall(line.text):
            if not label.unit and is_unit(unit):
                return replace(label, unit=unit)
    return label
