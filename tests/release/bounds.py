"""How far each value may lie from the record's. The models promise a tolerance for the potential,
and every other bound is what that much error in the potential does to the value.
"""
import math
import re

from problem import CHARGE_C, Problem
from record import DIGITS

# Both releases may miss the truth by the tolerance, on opposite sides.
RELEASES = 2
# A Boltzmann factor multiplies an error by Te/T. For a much colder species the factor does not
# decide the flux: space charge or the wall's condition does. So the gain is capped.
MAX_GAIN = 100
# Above this Mach number the paper model's bound on it loosens with its square.
INSENSITIVE_MACH = 100
# The growth of an error over a trial of the threshold search, as doc/paper-model.md measures it.
TRIAL_GROWTH = 1e4
# A value that underflows may become zero.
SMALLEST = 1e-300


def root_change(square, change):
    """How far a square root can move when its argument moves by `change`."""
    square = abs(square)
    return max(math.sqrt(square + change) - math.sqrt(square),
               math.sqrt(square) - math.sqrt(max(0, square - change)))


class Bounds(Problem):
    """Each rule takes the magnitude of a recorded value, and returns the distance allowed."""

    def __init__(self, model, case, row):
        super().__init__(model, case, row)
        self.error = RELEASES * self.tolerance
        if re.match("paper_integrate|.*--slope", case.text):
            # An initial-value problem promises only its own estimate.
            self.error = max(self.error, RELEASES * self.get("error_estimate"))
        self.delta = self.error * (1 if model == "orbit" else max(1, abs(self.phi_min)))
        # The planar edge's densities and Mach number go as powers of a shallow minimum's depth.
        shallow = model != "orbit" and 0 < -self.phi_min < 1
        self.relative = self.delta / (-self.phi_min if shallow else 1)
        self.emitted_gain = min(self.temperature_ratio, MAX_GAIN)
        self.ion_gain = min(1 / (self.ion_temperature or 1), MAX_GAIN)

    def potential(self, _):
        return self.delta * self.volt

    def smooth(self, value):
        """A value of order one in the potential: one error from a barrier, one from the edge."""
        return 2 * self.relative * value

    def energy(self, value):
        """A mean energy contains the difference of two potentials."""
        return self.smooth(value) + 2 * self.delta

    def energy_ev(self, value):
        return self.volt * self.energy(value / self.volt)

    def net_heat(self, value):
        return self.heat(self.get("heating_w_per_m2")) + self.emitted(self.get("cooling_w_per_m2"))

    def net_flux(self, value):
        return self.net(value * CHARGE_C) / CHARGE_C

    def mach(self, value):
        if self.model == "paper":
            return self.error * value * max(1, value / INSENSITIVE_MACH) ** 2
        return self.smooth(value)

    def emitted(self, value):
        """The flux goes as exp(-C barrier), and a Schottky lowering is part of the barrier."""
        lowering = self.lowering(self.get("schottky_lowering_ev")) / self.volt
        return self.smooth(value) + value * (self.emitted_gain * self.delta
                                             + self.temperature_ratio * lowering)

    def plasma(self, value):
        """The paper's model scales its plasma electrons by the emitted ones."""
        return self.emitted(value) if self.model == "paper" else self.smooth(value)

    def ion(self, value):
        return self.smooth(value) + value * self.ion_gain * self.delta

    def net(self, value):
        """The parts may cancel, so their bounds add. The ions' part is at most the others' sum."""
        escaping = self.get("flux_escaping", "escaping_a_per_m2", "escaping_a_m")
        plasma = self.get("flux_plasma", "plasma_a_per_m2", "plasma_a_m")
        ion = self.get("ion_a_per_m2", "ion_a_m") or abs(value - abs(escaping - plasma))
        return self.emitted(escaping) + self.plasma(plasma) + self.ion(max(ion, value))

    def heat(self, value):
        """A flux times an energy that holds two potentials."""
        currents = self.get("plasma_a_per_m2") + self.get("ion_a_per_m2")
        return self.ion(value) + 2 * self.delta * self.volt * currents

    def slope_at(self, value, charge):
        """slope^2/2 changes by the charge density times the potential's error. So where the slope
        vanishes, as at the emission limit, its bound is a square root of the tolerance."""
        unit = self.volt / self.metre
        slope = value / unit
        return unit * (root_change(slope ** 2, 2 * charge * self.delta)
                       + 2 * self.relative * max(1, slope))

    def wall_slope(self, value):
        if self.model == "paper":
            return self.error * max(1, value)
        # Emitted electrons that all return have the density J sqrt(C); the plasma adds about 1.
        return self.slope_at(value, 1 + self.emission * math.sqrt(self.emitted_gain))

    def slope(self, value):
        emitted, plasma, ion = (self.get(f"library_n_{name}", f"n_{name}", f"{name}_per_m3")
                                for name in ("emitted", "plasma", "ion"))
        return self.slope_at(value, abs(emitted + plasma - ion) / self.per_m3)

    def lowering(self, value):
        """It goes as the square root of the wall's field."""
        field = abs(self.get("field_wall_v_per_m"))
        return value and value * root_change(1, self.wall_slope(field) / field)

    def distance(self, value):
        """The potential is a parabola about its minimum, so the way there goes as the square root
        of its depth. The orbit model may also shift the parabola by its whole tolerance."""
        share = 2 * self.delta / max(self.phi_wall - self.phi_min, self.delta)
        return self.emitted(value) + value * (math.sqrt(share) if self.model == "orbit" else share)

    def length(self, value):
        """The distance to a given potential: the potential's error over the slope there, which is
        at least about phi^2 in the tail."""
        phi = self.get("phi_end")
        return self.emitted(value) + (self.delta / min(1, phi ** 2) if phi else 0)

    def density(self, value, gain):
        """A cut Maxwellian goes as the square root of the height above its barrier. In the orbit
        model the boundaries are barriers too, and a density is a quadrature to the tolerance."""
        phi = self.get("library_phi", "phi", "potential_v") / self.volt
        barriers = [self.phi_min] + [0, self.phi_wall] * (self.model == "orbit")
        height, change = min(abs(phi - each) for each in barriers), 2 * self.delta
        return (self.smooth(value) + self.delta * self.per_m3 * (self.model == "orbit")
                + value * (gain * change + root_change(gain * height, gain * change)))

    def emitted_density(self, value):
        return self.density(value, self.temperature_ratio)

    def plasma_density(self, value):
        return self.density(value, 1) + self.plasma(value)

    def ion_density(self, value):
        """Cold ions have dn/dphi = n^3/M^2."""
        mach = self.get("mach", "library_mach")
        if mach:
            return self.smooth(value) + value * self.delta * (value / self.per_m3 / mach) ** 2
        return self.density(value, self.ion_gain)

    def velocity(self, value):
        """The square root of twice the difference of two potentials."""
        return root_change(value ** 2, 4 * self.delta)

    def moment(self, value):
        """A distribution's height or density, at a velocity that is itself such a root."""
        return self.emitted(value) + value * math.sqrt(2 * self.emitted_gain * self.delta)

    def integral(self, value):
        """A sum of terms of order one that may cancel, each with a Boltzmann factor."""
        growth = TRIAL_GROWTH if re.search("method.(1|threshold)", self.text) else 1
        return growth * self.emitted(max(1, value))

    def derived(self, value):
        """What follows from several fluxes, fields or lengths, such as a derivative or a run's time
        step, has the sum of their shares."""
        return self.ion(value) + self.emitted(value) + value * math.sqrt(self.delta) * (
            self.model == "orbit")

    def sweep_current(self, value):
        """A sweep gives no parts. None is above the thermal flux, about 1e-13 A m, by much."""
        return self.emitted(max(value, 1e-13))

    def estimate(self, _):
        """An error estimate may be anything within the tolerance."""
        return self.delta * self.volt

    def sampled(self, _):
        """What the particles of a short run give is noise, and need only be a number."""
        return math.inf


# The first pattern that matches a whole key picks its rule. Other keys are inputs, choices or
# units, and must agree to the record's digits.
RULES = [
    (r"phi(_wall|_min|_end|_term)?|potential(_wall|_min)?_v|(max|rms)_error", Bounds.potential),
    (r"mach(_bohm|_flat|_no_emission|_half_critical|_critical)?", Bounds.mach),
    (r"slope_wall\w*|field_wall_v_per_m", Bounds.wall_slope),
    (r"slope|field_v_per_m", Bounds.slope),
    (r"distance_(min|vc)", Bounds.distance),
    (r"length|distance", Bounds.length),
    (r"flux_escaping|(emitted|escaping|limit)_a_(per_m2|m)|cooling_w_per_m2|emission_limit|gamma.*"
     r"|emitted_flux|flux|wall_layer|value", Bounds.emitted),
    (r"flux_plasma|plasma_(a_per_m2|a_m|flux|density|density_end)", Bounds.plasma),
    (r"flux_ion|ion_(a_per_m2|a_m|flux|speed)", Bounds.ion),
    (r"net_(current|a_per_m2|a_m)", Bounds.net),
    (r"energy_\w+", Bounds.energy),
    (r"heating_\w+", Bounds.heat),
    (r"schottky_lowering_ev", Bounds.lowering),
    (r"n_emitted|emitted_per_m3", Bounds.emitted_density),
    (r"n_plasma|plasma_per_m3", Bounds.plasma_density),
    (r"n_ion|ion_per_m3", Bounds.ion_density),
    (r"velocity_\w+", Bounds.velocity),
    (r"density|peak|f", Bounds.moment),
    (r"first_integral|condition\d|(left|right|curvature)_\w+|slope_(end|term)|total|residual",
     Bounds.integral),
    (r"(phi|potential)_(source|edge|end)(_v)?|\w+_error(_v)?|offset_v", Bounds.potential),
    (r"mach_edge|slope_edge", Bounds.energy),
    (r"(species_energy|ion\d+_energy)(_ev)?\d?", Bounds.energy_ev),
    (r"net_heating_w_per_m2", Bounds.net_heat),
    (r"net_electron_per_m2_s", Bounds.net_flux),
    (r"d_(current|heat)_\w+|\w+_per_m2_s\d?|\w*speed\w*|\w+_flux\d?|flux_\w+|returning_\w+"
     r"|(thermionic|secondary|ion_induced)_a_per_m2|(edge_density|plasma_density_end)_per_m3"
     r"|(length|cell_size|position_max_error)_m|(time_step|crossing_time|duration)_s",
     Bounds.derived),
    (r"error_estimate(_v)?", Bounds.estimate),
]
PARTICLE_KEYS = re.compile(r"(distance_)?(max|rms)_error|phi|slope|n_\w+")


def rule_for(case, key):
    if case.text.startswith("sheath-pic") and PARTICLE_KEYS.fullmatch(key):
        return Bounds.sampled
    if "sweep" in case.text.split()[0] and key.startswith("net_"):
        return Bounds.sweep_current
    if case.text.startswith("sheath-wall") and key == "density":
        return None
    key = key.removeprefix("library_")
    return next((rule for keys, rule in RULES if re.fullmatch(keys, key)), None)


def bound(model, case, row, key):
    value, rule = abs(float(row.values[key])), rule_for(case, key)
    rounding = value * 10 ** (1 - DIGITS[model])
    return SMALLEST + rounding + (rule(Bounds(model, case, row), value) if rule else 0)
