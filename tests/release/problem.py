"""What the bounds need to know of a recorded case, in the normalised units of its model."""
import math
import re

CHARGE_C, ELECTRON_MASS_KG, PERMITTIVITY_F_PER_M = 1.602176634e-19, 9.1093837e-31, 8.8541878e-12
KELVIN_PER_EV = 11604.518
DEFAULT_TOLERANCE = {"paper": 1e-8, "kinetic": 1e-9, "orbit": 1e-4}
# Closed forms have no tolerance of their own. This is the tightest that a solver takes.
FORMULA_TOLERANCE = 1e-12
# Release 1.0 took these fractions of a vacuum diode's voltage and size as its units.
DIODE_UNITS = 30


def number(text):
    try:
        return float(text)
    except ValueError:
        return None


class Problem:
    """One row's view: its own values, then those of the rows before it, then the case's inputs."""

    def __init__(self, model, case, row):
        self.model, self.text = model, case.text
        self.known = dict(re.findall(r"(\w+)=(\S+)", case.text))
        for each in case.rows:
            if each is row or each.name in {"keys", "summary", "wall"} - {row.name}:
                self.known.update(each.values)
        self.tolerance = self.get("tolerance") or DEFAULT_TOLERANCE[model]
        if case.text.startswith("paper_formulas") or "right-side" in case.text:
            self.tolerance = FORMULA_TOLERANCE
        self.volt = self.metre = self.per_m3 = 1
        if re.match(r"(sheath[-.])?wall|sheath-compare", case.text):
            self.read_si()
        else:
            self.temperature_ratio = self.get("temperature_ratio")
            self.ion_temperature = self.get("ion_temperature")
            self.emission = self.get("emission") or self.get("flux_escaping")
        self.phi_wall = self.get("phi_wall", "potential_wall_v") / self.volt
        self.phi_min = (self.get("phi_min", "library_phi_min", "potential_min_v", "phi_vc")
                        / self.volt or min(0, self.phi_wall - self.get("depth")))

    def get(self, *keys):
        """The first of these that is known as a number, or else zero."""
        numbers = (number(self.known.get(key, "")) for key in keys)
        return next((each for each in numbers if each is not None), 0)

    def read_si(self):
        wall_ev = self.get("wall_temperature_kelvin", "wall_temperature") / KELVIN_PER_EV
        density = self.get("density_per_m3", "density", "edge_density_per_m3")
        if density:
            self.volt = self.get("electron_temperature_ev", "electron_temperature")
            self.metre = math.sqrt(PERMITTIVITY_F_PER_M * self.volt / (CHARGE_C * density))
        else:
            self.volt = max(wall_ev, abs(self.get("potential_wall_v", "bias_v")) / DIODE_UNITS)
            gap = self.get("gap_m", "gap")
            self.metre = min(gap, self.get("radius_m", "radius") or gap) / DIODE_UNITS
        self.per_m3 = PERMITTIVITY_F_PER_M * self.volt / (CHARGE_C * self.metre ** 2)
        thermal_speed = math.sqrt(CHARGE_C * self.volt / (2 * math.pi * ELECTRON_MASS_KG))
        self.emission = self.get("emitted_a_per_m2") / (CHARGE_C * self.per_m3 * thermal_speed)
        self.temperature_ratio = self.volt / wall_ev if wall_ev else 0
        self.ion_temperature = self.get("ion_temperature_ev", "ion_temperature") / self.volt
