"""Compares today's rows with the record's, allowing for the refusals that are now answered."""
import math
import re
from dataclasses import dataclass

from bounds import bound
from problem import number
from record import EMPTY, HERE

# The version moves on, and a message may name the parameter in other words.
FREE_KEYS = {"version", "about"}
FIRST_NEW_CAUTION = 512


@dataclass
class Answered:
    """One line of a list in answered/."""

    cases: str
    was: str
    now: str
    why: str

    def covers(self, case, row):
        return (row.outcome() != "ok" and re.fullmatch(self.was, row.outcome())
                and re.search(self.cases, f"{case.section}: {case.text}"))


def read_answered(release, model):
    kinds = []
    path = HERE / "answered" / release / f"{model}.txt"
    for line in path.read_text().splitlines() if path.exists() else []:
        if line.strip() and not line.startswith("#"):
            parts = re.fullmatch(r"(.+?) +; +(\S+) -> (\S+) +; +(\S.*)", line)
            if not parts:
                raise ValueError(f"not 'CASES ; WAS -> NOW ; WHY': {line}")
            kinds.append(Answered(*parts.groups()))
    return kinds


def without_new_cautions(text):
    """As a sum of bits, or as Python's words."""
    if text.isdigit():
        return str(int(text) % FIRST_NEW_CAUTION)
    return "+".join(word for word in text.split("+") if word != "several_states") or EMPTY


def value_fault(model, case, row, key, text):
    was = row.values[key]
    text = without_new_cautions(text) if key == "cautions" else text
    # 1.0 had the wrong sign where the lowest potential lies at infinity.
    if text == was or key in FREE_KEYS or (key, was, text) == ("distance_min", "-inf", "inf"):
        return None
    old, new = number(was), number(text)
    if old is None or new is None or not math.isfinite(old + new):
        # A NaN's sign means nothing.
        return None if str(old) == str(new) == "nan" else f"{key} was {was} and is {text}"
    allowed = bound(model, case, row, key)
    if abs(new - old) <= allowed:
        return None
    return f"{key} was {was} and is {text}: off by {abs(new - old):.2g}, with {allowed:.2g} allowed"


def row_faults(model, case, old, new):
    if (old.name, old.outcome().split(":")[0]) != (new.name, new.outcome().split(":")[0]):
        return [f"was {old.outcome()} and is {new.name} {new.outcome()}"]
    # New keys may stand anywhere, and new columns only at the end.
    kept = list(new.values)[:len(old.values)] if old.name == "csv" else [
        key for key in new.values if key in old.values]
    if kept != list(old.values):
        return [f"had {' '.join(old.values)} and has {' '.join(new.values)}"]
    faults = (value_fault(model, case, old, key, new.values[key]) for key in kept)
    return [fault for fault in faults if fault]


def faults_of(model, case, rows, answered):
    """Every way in which `rows` break the recorded case."""
    faults, refusal_lifted = [], False
    for old, new in zip(case.rows, rows):
        kind = next((kind for kind in answered if kind.covers(case, old)), None)
        if not kind:
            faults += [f"{old.name}: {fault}" for fault in row_faults(model, case, old, new)]
        elif not re.fullmatch(kind.now, new.outcome()) or new.outcome() == old.outcome():
            faults.append(f"{old.name}: is {new.outcome()}, but listed as {kind.now}: {kind.why}")
        refusal_lifted = bool(kind)
    # Where the record ends at a refusal, its answer brings more rows.
    if len(rows) < len(case.rows) or (len(rows) > len(case.rows) and not refusal_lifted):
        faults.append(f"had {len(case.rows)} rows and has {len(rows)}")
    return faults
