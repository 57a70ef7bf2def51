"""The options of sheath-wall, as keywords of sheath.wall(). A test holds the two programs alike."""
from __future__ import annotations

from typing import Any

from .. import DALTON_KG
from .arguments import Arguments, Option

OPTIONS = (
    Option("density", "1e19", "plasma density [1/m^3]; 0 with --gap is a vacuum diode"),
    Option("ion-flux", None, "in place of --density [1/(m^2 s)]"),
    Option("electron-temperature", "1.75", "[eV]"),
    Option("electrons", "kinetic", "kinetic or boltzmann"),
    Option("hot-electrons", None, "SHARE:T [1, eV]"),
    Option("ion-mass", "30.006", "[atomic mass units]"),
    Option("ion-temperature", None, "[eV]"),
    Option("ion", None, "SHARE:CHARGE:MASS:T, repeated for a mixture [1, e, u, eV]"),
    Option("mach", None, "a number, bohm, or source for a box with a Maxwellian source"),
    Option("mach-at-least", None, "in place of --mach: raised to the marginal one if below it"),
    Option("branch", None, "auto, ion or inverse"),
    Option("bias", None, "wall less plasma potential [V], or floating, as it is without this"),
    Option("net-current", None, "in place of --bias: into the wall [A/m^2]"),
    Option("wall-temperature", "2500", "of the wall and its thermionic electrons [K]"),
    Option("work-function", "4.5", "[eV]"),
    Option("richardson", None, "Richardson's constant [A/(m^2 K^2)]"),
    Option("emitted-current", None, "in place of Richardson's law; 0 for none [A/m^2]"),
    Option("schottky", "off", "on lets the wall's field lower the work function"),
    Option("reflection", None, "share of the plasma's electrons that the wall reflects"),
    Option("secondary", None, "YIELD:T, or table:T [1, eV]"),
    Option("yield-table", None, "ENERGY:YIELD,... for --secondary table:T [eV, 1]"),
    Option("ion-induced", None, "YIELD:T [1, eV]"),
    Option("photo", None, "FLUX:T [A/m^2, eV]"),
    Option("geometry", "cartesian", "cartesian, cylindrical or spherical"),
    Option("radius", None, "of a curved wall [m]"),
    Option("gap", "unbounded", "[m]; a box with --mach source takes the file's length without it"),
    Option("magnetic-field", None, "at a plane [T]"),
    Option("field-angle", None, "between that field and the surface [degrees]"),
    Option("half-width", None, "of a slab; without it the file's [m]"),
    Option("source", None, "of its ions: uniform, electrons or outer:SHARE"),
    Option("source-table", None, "in place of --source: X:RATE,... from the wall [m, any]"),
    Option("births", None, "maxwellian or emmert"),
    Option("free-path", None, "for charge exchange [m]"),
    Option("collision-frequency", None, "in place of --free-path [1/s]"),
    Option("ionization-energy", None, "changes no potential [eV]"),
    Option("derivatives", None, "changes no potential"),
    Option("threads", None, "changes no potential"),
)

_REPLACED_BY = (("bias", "net-current"), ("density", "ion-flux"), ("richardson", "emitted-current"),
                ("ion-mass", "ion"), ("ionization-energy", "ion"), ("ion-temperature", "ion"),
                ("mach", "mach-at-least"), ("source", "source-table"),
                ("free-path", "collision-frequency"))
# Any of these keywords asks for a slab.
SLAB = {"half_width_m", "source", "source_share", "source_distances_m", "source_rates", "births",
        "free_path_m", "collision_frequency_hz"}
_PAIRS = {
    "hot-electrons": ("hot_share", "hot_temperature_ev", "SHARE:T, such as 0.02:5"),
    "ion-induced": ("ion_induced_yield", "ion_induced_temperature_ev", "YIELD:T, such as 0.1:2"),
    "photo": ("photo_current_a_per_m2", "photo_temperature_ev", "FLUX:T, such as 4e-6:2.2"),
    "secondary": ("secondary_yield", "secondary_temperature_ev",
                  "YIELD:T, such as 0.5:2, or table:T with --yield-table"),
}
_MAX_THREADS = 4096
_ION_FIELDS = ("share", "charge", "mass_kg", "temperature_ev", "ionization_energy_ev")


def _ion(args: Arguments, text: str) -> dict[str, float]:
    expected = "SHARE:CHARGE:MASS:T with a positive charge"
    ion = dict(zip(_ION_FIELDS, args.numbers("ion", text, [4, 5], expected)))
    if ion["charge"] == 0:
        raise args.refusal("ion", expected)
    return ion | {"mass_kg": ion["mass_kg"] * DALTON_KG}


def _yield_table(args: Arguments, table: str) -> dict[str, Any]:
    word, _, temperature = (args.text("secondary") or "").partition(":")
    if word != "table":
        raise args.refusal("yield-table",
                           "--secondary table:T with it, for the secondaries' temperature")
    energies, values = zip(*(
        args.numbers("yield-table", pair, [2], "pairs ENERGY:YIELD, with commas between them")
        for pair in table.split(",")))
    return {"yield_energies_ev": energies, "yield_values": values, "secondary_temperature_ev":
            args.numbers("secondary", temperature, [1], "table:T, such as table:2")[0]}


def _species(args: Arguments) -> dict[str, Any]:
    table, mixture, mass = args.text("yield-table"), args.text("ion"), args.number("ion-mass")
    fields = _yield_table(args, table) if table else {}
    for name, (strength, temperature, expected) in _PAIRS.items():
        if (text := args.text(name)) and temperature not in fields:
            fields[strength], fields[temperature] = args.numbers(name, text, [2], expected)
    return fields | {
        "ion_species": mixture and [_ion(args, text) for text in mixture.split(",")],
        "ion_mass_kg": mass and mass * DALTON_KG,
        "ion_temperature_ev": args.number("ion-temperature"),
        "ionization_energy_ev": args.nonzero("ionization-energy"),
        "reflection": args.number("reflection"),
    }


def _edge(args: Arguments) -> dict[str, Any]:
    if args.text("mach-at-least"):
        return {"edge": "mach_at_least", "mach": args.nonzero("mach-at-least")}
    if args.text("mach") == "source":
        return {"edge": "source"}
    return {"mach": args.nonzero("mach", "bohm")}


def _source(args: Arguments) -> dict[str, Any]:
    if table := args.text("source-table"):
        distances, rates = zip(*(
            args.numbers("source-table", pair, [2], "pairs X:RATE, with commas between them")
            for pair in table.split(",")))
        return {"source_distances_m": distances, "source_rates": rates}
    word, _, share = (args.text("source") or "").partition(":")
    if word != "outer":
        return {"source": args.choice("source", "uniform", "electrons")}
    if (number := args.numbers("source", share, [1], "outer:SHARE, such as outer:0.3")[0]) <= 0:
        raise args.refusal("source", "a positive share")
    return {"source_share": number}


def wall_keywords(args: Arguments) -> dict[str, Any]:
    for name, replacement in _REPLACED_BY:
        args.replace(name, replacement)
    args.choice("derivatives", "off", "on")
    args.integer("threads", 1, _MAX_THREADS)
    fields = _species(args) | _edge(args) | _source(args) | {
        "density_per_m3": args.number("density"),
        "ion_flux_per_m2_s": args.nonzero("ion-flux"),
        "electron_temperature_ev": args.number("electron-temperature"),
        "electrons": args.choice("electrons", "kinetic", "boltzmann"),
        "branch": args.choice("branch", "auto", "ion", "inverse"),
        "bias_v": args.number("bias", "floating"),
        "net_current_a_per_m2": args.number("net-current"),
        "wall_temperature_kelvin": args.number("wall-temperature"),
        "work_function_ev": args.number("work-function"),
        "richardson_a_per_m2_k2": args.nonzero("richardson"),
        "emitted_current_a_per_m2": args.number("emitted-current"),
        "schottky": args.choice("schottky", "off", "on") == "on",
        "geometry": args.choice("geometry", "cartesian", "cylindrical", "spherical"),
        "radius_m": args.number("radius"),
        "gap_m": args.nonzero("gap", "unbounded"),
        "magnetic_field_tesla": args.number("magnetic-field"),
        "field_angle_degrees": args.nonzero("field-angle"),
        "half_width_m": args.nonzero("half-width"),
        "births": args.choice("births", "maxwellian", "emmert"),
        "free_path_m": args.number("free-path"),
        "collision_frequency_hz": args.number("collision-frequency"),
    }
    return {name: value for name, value in fields.items() if value is not None}


def culprit(args: Arguments, message: str) -> str | None:
    """The option that a message of the library starts with, as the field that it sets."""
    names = [option.name for option in OPTIONS if args.text(option.name) and message.startswith(
        tuple(option.name.replace("-", "_") + after for after in " _["))]
    return max(names, key=len) if names else None
