"""Reads Tecplot's ASCII format: each ordered, one-dimensional zone is a snapshot."""
from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Iterable, Iterator, Sequence

import numpy as np

from . import cells
from .columns import Columns, Selection, select
from .names import Label
from .snapshot import MAX_POINTS, Choices, InputError, Snapshot, check_count, checked
from .text import Line

_RECORD = re.compile(r"\s*(TITLE|VARIABLES|FILETYPE|ZONE|TEXT|GEOMETRY|CUSTOMLABELS"
                     r"|DATASETAUXDATA|VARAUXDATA)\b\s*=?", re.I)
_SIGNATURE = re.compile(r"\s*(?:VARIABLES\s*=|ZONE\b(?:\s*$|.*\b[ITF]\s*=))", re.I)
_SETTING = re.compile(r'(\w+)\s*=\s*("[^"]*"|\([^)]*\)|[^\s,]+)')
_VARIABLE = re.compile(r'"[^"]*"|\'[^\']*\'|[^\s,"\[(]+(?:\s*\[[^\]]*\]|\s*\([^)]*\))?')
_REPEAT = re.compile(r"(\d{1,9})\*(.+)")
_SAMPLE_POINTS = 40
# The first zones are kept for later ones to share, and so is the last.
_KEPT_ZONES = 16
# Repeat counts let a short file hold any number of values.
_MAX_VALUES = 20 * MAX_POINTS


def is_tecplot(head: Sequence[Line]) -> bool:
    return any(not line.comment and _SIGNATURE.match(line.text) for line in head)


@dataclass
class _Record:
    """A keyword with its text, which may run over several lines, and the values that follow."""

    keyword: str
    line: int
    text: str
    values: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def add(self, words: Sequence[str], line: int, path: str) -> None:
        for word in words:
            repeat = _REPEAT.fullmatch(word)
            count, value = (int(repeat[1]), repeat[2]) if repeat else (1, word)
            if len(self.values) + count > _MAX_VALUES:
                raise InputError(f"{path}, line {line}: a zone may have at most {_MAX_VALUES} "
                                 "values")
            self.values += [value] * count
            self.lines += [line] * count


def _records(path: str, lines: Iterable[Line]) -> Iterator[_Record]:
    record = _Record("TITLE", 1, "")
    for line in lines:
        if line.comment:
            continue
        words = cells.split(line.text.replace(",", " "), cells.BLANKS)
        if keyword := _RECORD.match(line.text):
            yield record
            record = _Record(keyword[1].upper(), line.number, line.text[keyword.end():])
        elif record.values or words and (cells.is_value(words[0]) or _REPEAT.fullmatch(words[0])):
            if record.keyword in ("TITLE", "VARIABLES"):  # the first zone needs no record
                yield record
                record = _Record("ZONE", line.number, "")
            record.add(words, line.number, path)
        else:
            record.text += " " + line.text
    yield record


def _shared(settings: dict[str, str]) -> dict[int, int]:
    """The variables that a zone leaves out, each with the index of the zone that has it."""
    lists = re.findall(r"\[([^\]]*)\](?:\s*=\s*(\d{1,9}))?", settings.get("VARSHARELIST", ""))
    return {variable - 1: int(zone or 0) - 1
            for text, zone in [*lists, (settings.get("D", ""), "")]
            for first, last in re.findall(r"(\d{1,4})(?:-(\d{1,4}))?", text)
            for variable in range(int(first), int(last or first) + 1)}


def _point_count(place: str, settings: dict[str, str]) -> int | None:
    if (settings.get("ZONETYPE", "ORDERED") != "ORDERED" or settings.get("F", "").startswith("FE")
            or "CELLCENTERED" in settings.get("VARLOCATION", "") or "PASSIVEVARLIST" in settings):
        raise InputError(f"{place}: only ordered zones with every variable at the nodes are read; "
                         "extract a line, and write that")
    sizes = [settings[axis] for axis in "IJK" if axis in settings]
    if not all(size.isdecimal() for size in sizes) or sum(int(size) > 1 for size in sizes) > 1:
        raise InputError(f"{place}: this zone has {' by '.join(sizes)} points, so it is not "
                         "one-dimensional; extract a line, and write that")
    return max(map(int, sizes), default=None)


def _check_rows(path: str, zone: _Record, width: int) -> None:
    """Points may wrap over lines. But where most lines hold one, the others are damaged."""
    lines, counts = np.unique(zone.lines, return_counts=True)
    if 2 * np.count_nonzero(counts == width) > len(counts):
        for i in np.flatnonzero(counts % width)[:1]:
            raise InputError(f"{path}, line {lines[i]}: this row has {counts[i]} values, but "
                             f"there are {width} variables")


_Variable = tuple[list[str], list[int]]  # its cells, and their lines


def _is_block(zone: _Record, settings: dict[str, str], width: int) -> bool:
    """Tecplot's default was POINT and is BLOCK, so a zone that is silent goes by its lines."""
    if packing := settings.get("DATAPACKING") or settings.get("F"):
        return packing == "BLOCK"
    counts = np.unique(zone.lines, return_counts=True)[1]
    return bool(len(counts) == width and counts.min() == counts.max() > width)


def _variables(path: str, zone: _Record, width: int,
               before: list[list[_Variable]]) -> list[_Variable]:
    place = f"{path}, line {zone.line}"
    settings = {key.upper(): value.upper() for key, value in _SETTING.findall(zone.text)}
    stated = _point_count(place, settings)
    sources = _shared(settings) if before else {}
    if any(i >= width or source >= len(before) or not before[source]
           for i, source in sources.items()):
        raise InputError(f"{place}: this zone shares a variable that no earlier one keeps")
    shared = {i: before[source][i] for i, source in sources.items()}
    own = [i for i in range(width) if i not in shared]
    block = _is_block(zone, settings, len(own))
    if own and not block:
        _check_rows(path, zone, len(own))
    lengths = [len(values) for values, _ in shared.values()]
    count = stated or (lengths[0] if lengths else len(zone.values) // width)
    if set(lengths) - {count}:
        raise InputError(f"{place}: this zone shares a variable with one of another length")
    check_count(count, place)
    if len(zone.values) != count * len(own):
        raise InputError(f"{place}: this zone has {len(zone.values)} values, but {count} points "
                         f"of {len(own)} variables need {count * len(own)}")
    parts = {variable: slice(i * count, (i + 1) * count) if block else slice(i, None, len(own))
             for i, variable in enumerate(own)}
    return [(zone.values[parts[i]], zone.lines[parts[i]]) if i in parts else shared[i]
            for i in range(width)]


def _snapshot(path: str, variables: list[_Variable], selection: Selection) -> Snapshot:
    (x_cells, x_lines), (phi_cells, phi_lines) = variables[selection.x], variables[selection.phi]
    x, phi = cells.read_pairs(path, [cell for pair in zip(x_cells, phi_cells) for cell in pair],
                              [line for pair in zip(x_lines, phi_lines) for line in pair], "point")
    return checked(Snapshot(path, selection.layout, x, phi, np.array(x_lines)))


def read_tecplot(path: str, head: Sequence[Line], lines: Iterable[Line],
                 choices: Choices) -> Iterator[Snapshot]:
    labels: list[Label] = []
    zones: list[list[_Variable]] = []
    remarks = [line for line in head if line.comment]
    for record in _records(path, lines):
        if record.keyword == "VARIABLES":
            labels, zones = [Label.of(text) for text in _VARIABLE.findall(record.text)], []
        elif record.keyword == "ZONE":
            if not record.values:
                raise InputError(f"{path}, line {record.line}: this zone has no values")
            labels = labels or [Label()] * record.lines.count(record.lines[0])
            variables = _variables(path, record, len(labels), zones)
            zones.append(variables)
            if len(zones) > _KEPT_ZONES + 1:
                zones[-2] = []
            sample = list(zip(*(values[:_SAMPLE_POINTS] for values, _ in variables)))
            table = Columns(path, labels, cells.rough_columns(sample, len(labels)))
            yield _snapshot(path, variables, select(table, "Tecplot", remarks, choices))
