"""A script written against release 1.1's Python package. It reads cases as calls.c does."""
import ast
import sys
import warnings

import numpy as np

import sheath


def show(name, values):
    """A row for each wall of an array. Of a list for each species, only the first two count."""
    shape = np.shape(values.get("status", 0))
    for index in np.ndindex(shape):
        cells = {"status": "ok"}
        for key, value in values.items():
            value = value[index] if shape else value
            if isinstance(value, np.ndarray):
                cells |= {f"{key}{i}": each for i, each in enumerate(value[:2])}
            else:
                cells[key] = "+".join(value) if isinstance(value, tuple) else value
        print(name, *(f"{key}={value}" if value != "" else f"{key}=_"
                      for key, value in cells.items()))


def wall(given, whole):
    result = sheath.wall(**given)
    show("wall", result.as_dict())
    if whole:
        step = result.debye_length_m
        show("point", result.profile(0.3 * step)._asdict())
        show("setup", result.run_setup().as_dict())
        show("compare", result.compare([0, step], [-9 * result.potential_unit_v, 0]).as_dict())


def solution(solved, whole):
    show("summary", solved.as_dict())
    show("point", solved.profile(0.3)._asdict())
    show("compare", solved.compare([0, 1], [-9, 0]).as_dict())
    if whole:
        show("distribution", solved.distribution("plasma", 0.2).as_dict())
        show("setup", solved.run_setup().as_dict())
        show("densities", {"phi": -0.1} | solved.context.densities(-0.1)._asdict())


def run(kind, given):
    whole = given.pop("all", 0)
    if kind == "wall":
        wall(given, whole)
    elif kind.endswith("_limit"):
        key = "limit_a_per_m2" if kind.startswith("wall") else "emission_limit"
        show("limit", {key: getattr(sheath, kind)(**given)})
    elif kind == "paper_sweep":
        show("sweep", sheath.paper_sweep(**given)._asdict())
    elif kind == "names":
        show("names", dict.fromkeys(sorted(sheath.__all__), "exported"))
    else:
        solution(getattr(sheath, kind)(**given), whole)


warnings.simplefilter("ignore", sheath.CautionWarning)
for line in sys.stdin:
    function, *pairs = line.split()
    print(">")
    try:
        run(function.removeprefix("sheath."),
            {key: ast.literal_eval(text) for key, text in (pair.split("=") for pair in pairs)})
    except sheath.Error as error:
        print("error", f"status={error.status} reason={error.reason} kind={type(error).__name__}")
