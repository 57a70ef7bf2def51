"""What the user asks of sheath-compare: its own options, and its help."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from . import wall_options
from .arguments import Arguments, Option
from .names import POSITION, POTENTIAL, Quantity
from .snapshot import MAX_POINTS, Choices, InputError
from .text import MAX_TEXT_BYTES, MEGABYTE

_PLOT_POINTS = 1001
_MAX_SKIP = 1_000_000_000

OWN_OPTIONS = (
    Option("tolerance", None, "exit with status 3 if max_error is over this [Te/e]"),
    Option("plot", None, "draws the run over the reference in this file: .png, .pdf or .svg"),
    Option("x-column", None, "the position's name, or its number counted from 1"),
    Option("phi-column", None, "the same for the potential, or the name of an openPMD mesh"),
    Option("x-unit", None,
           f"in place of the file's: {', '.join(POSITION.unit_names())}, or a number of metres"),
    Option("phi-unit", None,
           f"the same: {', '.join(POTENTIAL.unit_names())}, or a signed number of volts"),
    Option("cell-size", None, "for a file without positions, the distance between points [m]"),
    Option("snapshots", None, "rows or columns: which of a matrix's are snapshots"),
    Option("dataset", None, "the potential's, in an HDF5, NetCDF-4 or .npz file"),
    Option("decimal", None, "point or comma, where the other may group thousands"),
    Option("wall-at", None, "left, at the least x, or right; without it the profile's shape tells"),
    Option("wall-position", None, "the wall's x, if it is not at the end of the grid [m]"),
    Option("length", None, "compares only this far from the wall [m], or auto"),
    Option("zero", "far", "where run and reference are made to agree, far or wall; or the run's "
           "potential where the reference has zero [V]"),
    Option("skip", None, "leaves out this many snapshots at the start of each run"),
    Option("convergence", "auto", "on takes even two grids as two resolutions; auto needs three"),
    Option("reference-tolerance", None, "as the --tolerance of sheath-wall [Te/e]"),
    Option("points", None, f"of the reference's curve in the plot; by default {_PLOT_POINTS}"),
)
OPTIONS = (*OWN_OPTIONS, *wall_options.OPTIONS)


def _listed(options: tuple[Option, ...]) -> str:
    return "\n".join(f"  --{name:22} {text}" + (f" (default {default})" if default else "")
                     for name, default, text in options)


HELP = f"""Usage: sheath-compare FILE... [--option value]...

Compares a simulation's potential with the library's, and prints the errors in Te/e.
A file is a text table or Tecplot, of up to {MAX_TEXT_BYTES // MEGABYTE} MB, or NumPy's, HDF5,
NetCDF-4 or openPMD. It may be gzipped.
Snapshots on one grid are averaged. Runs at several resolutions give the order of convergence.

The reference takes the options of sheath-wall, with the same defaults, but no ranges.

Example:
  sheath-compare run.csv --density 1e16 --electron-temperature 3 --bias -15 --emitted-current 0

The files and the comparison:
{_listed(OWN_OPTIONS)}

The reference:
{_listed(wall_options.OPTIONS)}

Exit status: 0 compared, 1 no sheath exists, 2 bad input, 3 over the tolerance or the reference
did not converge, 4 failed write or out of memory."""


@dataclass(frozen=True)
class Request:
    files: list[str]
    choices: Choices
    wall: dict[str, Any]  # keywords of sheath.wall()
    box_from_file: bool
    wall_at: str | None
    wall_position_m: float | None
    length_m: float | None
    zero: Literal["far", "wall", "given"]
    offset_v: float | None
    skip: int
    study: bool
    tolerance: float | None
    plot: str | None
    plot_points: int


def _unit(args: Arguments, quantity: Quantity) -> str | None:
    name = f"{quantity.option}-unit"
    text = args.text(name)
    if text and not quantity.find_unit(text):
        raise args.refusal(name, f"one of {', '.join(quantity.unit_names())}, or a number")
    return text


def read_request(args: Arguments) -> Request:
    if not args.files:
        raise InputError("no file to compare; see --help")
    tolerance = args.number("tolerance")
    if tolerance is not None and tolerance < 0:
        raise args.refusal("tolerance", "zero or more")
    for name in ("x-column", "x-unit"):
        args.replace(name, "cell-size")
    zero = args.text("zero") or ""
    given = zero not in ("far", "wall")
    return Request(
        files=args.files,
        choices=Choices(args.text("x-column"), args.text("phi-column"), _unit(args, POSITION),
                        _unit(args, POTENTIAL), args.choice("decimal", "point", "comma"),
                        args.positive("cell-size"), args.text("dataset"),
                        args.choice("snapshots", "rows", "columns")),
        wall=wall_options.wall_keywords(args) | {"tolerance": args.positive("reference-tolerance")},
        box_from_file=(args.text("mach") == "source" and args.text("geometry") == "cartesian"
                       and "gap" not in args.typed),
        wall_at=args.choice("wall-at", "left", "right"),
        wall_position_m=args.number("wall-position"),
        length_m=args.positive("length", "auto"),
        zero="given" if given else "far" if zero == "far" else "wall",
        offset_v=args.numbers("zero", zero, [1], "far, wall or a number")[0] if given else None,
        skip=args.integer("skip", 0, _MAX_SKIP) or 0,
        study=args.choice("convergence", "auto", "on") == "on",
        tolerance=tolerance,
        plot=args.text("plot"),
        plot_points=args.integer("points", 1, MAX_POINTS) or _PLOT_POINTS)
