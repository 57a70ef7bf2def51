"""What a column's label says: the quantity, and its unit."""
from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache

from .snapshot import InputError, Unit

# A header of capitals spells both so.
_MILLI_OR_MEGA = "MV"


@dataclass(frozen=True)
class Quantity:
    word: str
    option: str  # as in --x-column and --x-unit
    units: dict[str, Unit]  # by spelling, in lower case; the first is SI's

    def unit_names(self) -> list[str]:
        return list(dict.fromkeys(unit.name for unit in self.units.values()))

    def find_unit(self, text: str) -> Unit | None:
        """It may start with a signed number, which alone counts metres or volts."""
        if scaled := _SCALED.fullmatch(text.strip()):
            factor = -1 if scaled[1] == "-" else float(scaled[1])
            base = self._named_unit(scaled[2] or self.unit_names()[0])
            usable = base and 0 < abs(factor) < math.inf and (scaled[2] or scaled[1] != "-")
            return replace(base, name=text, size=factor * base.size) if base and usable else None
        return self._named_unit(text)

    def _named_unit(self, text: str) -> Unit | None:
        text = re.sub(r"[\s_{}\\$*]", "", unicodedata.normalize("NFKC", text))
        return None if text == _MILLI_OR_MEGA else self.units.get(text.lower())


def _spelt(*units: tuple[Unit, str]) -> dict[str, Unit]:
    return {spelling: unit for unit, spellings in units for spelling in spellings.split()}


POSITION = Quantity("position", "x", _spelt(
    (Unit("m", 1), "m meter meters metre metres"),
    (Unit("km", 1e3), "km"),
    (Unit("cm", 1e-2), "cm centimeters centimetres"),
    (Unit("mm", 1e-3), "mm millimeters millimetres"),
    (Unit("um", 1e-6), "um μm mum micron microns micrometers micrometres"),
    (Unit("nm", 1e-9), "nm"),
    (Unit("debye", 1, normalised=True),
     "debye debyelength debyelengths lambdad lambdade λd λde ld lde")))
POTENTIAL = Quantity("potential", "phi", _spelt(
    (Unit("V", 1), "v volt volts ev"),
    (Unit("mV", 1e-3), "mv millivolts"),
    (Unit("uV", 1e-6), "uv μv"),
    (Unit("kV", 1e3), "kv kilovolts"),
    (Unit("statV", 299.792458), "statv statvolt statvolts"),
    (Unit("Te", 1, normalised=True), "te te/e kte kte/e kbte kbte/e")))

_AXES = set("x y z r s position pos distance dist radius coordinate coord coordinates points "
            "arc xc xpos xcoord xgrid".split())
_WITH_AXES = set("0 1 2 from to the wall grid node cell center centre radial axial length".split())
_POTENTIALS = set("phi φ potential pot voltage ephi eφ epot potentiel potenzial".split())
# These make a potential secondary to one without them.
_DERIVED = set("ana analytic analytical exact ref reference theory library model".split())
_NOT_POTENTIALS = set("err error std stddev sigma noise rms variance vector energy grad gradient "
                      "d dphi".split())
_OTHERS = set("n ne ni nde ndi rho density e ex ez er ef field t time te ti temperature current j "
              "velocity vx flux energy ebar eb epsilon pressure step iteration cycle index "
              "charge".split())
_NORMALISED = {"norm", "normalized", "normalised", "dimensionless", "nondim"}

# Hundreds of snapshots have the same header.
_CACHED_LABELS = 4096

_STATED_UNIT = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\)|(?:/|\sin\s)\s*(.+))\s*")
# COMSOL says so at which time or parameter a column was taken.
_AT_A_TIME = re.compile(r"\s*@.*")
_SCALED = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|-)\s*\*?\s*(.*)")
_SUFFIX = re.compile(r"(.+)[\s_,]+(\S+)")


def is_unit(text: str) -> bool:
    """A bare number in a label is a column's own, as in phi_2."""
    known = POSITION.find_unit(text) or POTENTIAL.find_unit(text)
    return text == _MILLI_OR_MEGA or bool(known) and not _SCALED.fullmatch(text)


@lru_cache(_CACHED_LABELS)
def _words(text: str) -> frozenset[str]:
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    return frozenset(re.findall(r"[^\W\d_]+|\d+", parted.lower()))


@dataclass(frozen=True)
class Label:
    text: str = ""
    name: str = ""
    unit: str = ""

    @staticmethod
    @lru_cache(_CACHED_LABELS)
    def of(text: str) -> Label:
        text = text.strip().strip("\"'").strip()
        if (timeless := _AT_A_TIME.sub("", text)) != text:
            return replace(Label.of(timeless), text=text)
        if stated := _STATED_UNIT.fullmatch(text):
            unit = (stated[2] or stated[3] or stated[4] or "").strip()
            # phi(x) has an argument, and no unit.
            unit = "" if unit in ("x", "y", "z", "r", "x,t") else unit
            return Label(text, stated[1].rstrip("/ _"), unit.removeprefix("in ").strip("()"))
        if (suffix := _SUFFIX.fullmatch(text)) and (is_unit(suffix[2])
                                                    or suffix[2].lower() in _NORMALISED):
            return Label(text, suffix[1].rstrip(" _,"), suffix[2])
        return Label(text, text)

    def answers_to(self, name: str | None) -> bool:
        return name is not None and name.lower() in (self.text.lower(), self.name.lower())

    def rank(self, quantity: Quantity) -> int:
        """How surely this is the quantity: 3 by name, 2 as a lesser one, 1 by unit, else 0."""
        words = _words(self.name)
        unit = quantity.find_unit(self.unit) if is_unit(self.unit) else None
        by_name = 2 if self.unit and (not unit or unit.normalised) else 3
        if quantity is POSITION:
            if words & _AXES and words <= _AXES | _WITH_AXES:
                return by_name
        elif words & _NOT_POTENTIALS:
            return 0
        elif words & _POTENTIALS or "potential" in self.name.lower():
            return 2 if words & _DERIVED else by_name
        elif self.unit.lower() == "ev":
            return 0
        elif self.name == "V" and not self.unit:
            return 1
        return int(bool(unit) and not self.is_something_else())

    def is_something_else(self) -> bool:
        words = _words(self.name)
        return bool(words & _OTHERS) and not words & _POTENTIALS

    def is_named(self) -> bool:
        return bool(self.rank(POTENTIAL) or self.is_something_else())

    def is_negated(self) -> bool:
        return re.match(r"-\s*[^\W\d]|minus[\W_]|neg(?:ative)?[\W_]", self.name, re.I) is not None

    def read_unit(self, quantity: Quantity, given: str | None, place: str) -> Unit:
        """A name such as -phi turns the sign, unless the unit is given as a signed number."""
        unit = self._unsigned_unit(quantity, given, place)
        if self.is_negated() and not (given and _SCALED.fullmatch(given)):
            return replace(unit, name=f"-{unit.name}", size=-unit.size)
        return unit

    def _unsigned_unit(self, quantity: Quantity, given: str | None, place: str) -> Unit:
        text = given or self.unit
        if not text:
            return replace(next(iter(quantity.units.values())), assumed=True)
        # phi/2 is no potential in units of 2 V for certain, but phi [2 V] is.
        scaled = _SCALED.fullmatch(text)
        unit = None if scaled and not scaled[2] and not given else quantity.find_unit(text)
        if not unit:
            problem = ("may be millivolts or megavolts" if text == _MILLI_OR_MEGA
                       else f"is no known unit of {quantity.word}")
            raise InputError(f"{place}: '{text}' {problem}; give --{quantity.option}-unit "
                             f"{', '.join(quantity.unit_names())}")
        return unit
