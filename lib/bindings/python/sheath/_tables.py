"""The C interface as tables. Written by lib/bindings/regenerate from the headers. Edit those."""
from ctypes import c_char, c_char_p, c_double, c_int, c_size_t, c_void_p
from typing import Any, NamedTuple

VERSION = "1.2.0"


class Field(NamedTuple):
    name: str
    kind: str  # what it means to Python
    of: str  # the enum of a word, the struct of a list's items, or the field that a count counts
    ctype: Any
    doc: str


WORDS = {
    "sheath_status": {
        "ok": 0, "bad_argument": 1, "no_sheath": 2, "not_converged": 3, "stopped": 4,
        "out_of_memory": 5, "unrepresentable": 6},
    "sheath_reason": {
        "none": 0, "no_bohm_speed": 1, "below_bohm": 2, "excess_emission": 3, "mach_too_low": 4,
        "not_flat": 5, "ions_reflected": 6, "below_minimum": 7, "current_unreachable": 8,
        "over_threshold": 9, "no_steady_state": 10},
    "sheath_model": {
        "paper": 1, "kinetic": 2, "orbit": 3, "magnetised": 4, "slab": 5},
    "sheath_geometry": {
        "cartesian": 0, "cylindrical": 1, "spherical": 2},
    "sheath_wall_condition": {
        "biased": 0, "floating": 1, "current": 2},
    "sheath_side": {
        "plasma": 0, "wall": 1},
    "sheath_regime": {
        "temperature_limited": 0, "space_charge_limited": 1},
    "sheath_shape": {
        "ion_sheath": 0, "virtual_cathode": 1, "inverse_sheath": 2, "electron_sheath": 3,
        "retarding": 4},
    "sheath_quantity": {
        "potential": 0, "field": 1, "emitted_density": 2, "plasma_density": 3, "ion_density": 4,
        "ion_flux": 5, "ion_speed": 6},
    "sheath_factor": {
        "g": 0, "g_phi": 1, "n0": 2, "ne0": 3},
    "sheath_sweep_method": {
        "exact": 0, "threshold": 1},
    "sheath_electrons": {
        "kinetic": 0, "boltzmann": 1},
    "sheath_edge": {
        "mach": 0, "source": 1, "mach_at_least": 2},
    "sheath_branch": {
        "auto": 0, "ion": 1, "inverse": 2},
    "sheath_species": {
        "emitted": 0, "plasma": 1, "ion": 2, "hot": 10, "photo": 11, "secondary": 12,
        "ion_induced": 13, "mixture": 100},
    "sheath_source": {
        "uniform": 0, "electrons": 1},
    "sheath_births": {
        "maxwellian": 0, "emmert": 1},
    "sheath_thermionic": {
        "richardson": 0, "given": 1},
    "sheath_caution": {
        "richardson_units": 1, "temperature_units": 2, "radius_ignored": 4, "tunnelling": 8,
        "relativistic": 16, "mach_ignored": 32, "thin_sheath": 64, "short_box": 128,
        "indeterminate": 256, "several_states": 512, "unsettled": 1024},
    "sheath_outer": {
        "reservoir": 0, "unbounded": 1},
    "sheath_ions": {
        "cold": 0, "maxwellian": 1, "none": 2},
    "sheath_wall_at": {
        "left": 0, "right": 1, "position": 2},
    "sheath_zero": {
        "far": 0, "wall": 1, "given": 2},
}

STRUCTS = {
    "sheath_error": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("status", "word", "sheath_status", c_int,
              "The status that the call returned."),
        Field("reason", "word", "sheath_reason", c_int,
              "One of 'none', 'no_bohm_speed', 'below_bohm', 'excess_emission', 'mach_too_low',"
              " 'not_flat', 'ions_reflected', 'below_minimum', 'current_unreachable', "
              "'over_threshold', 'no_steady_state'."),
        Field("callback_code", "integer", "", c_int,
              "With 'stopped', the code that the callback returned."),
        Field("reserved", "hidden", "", c_int, ""),
        Field("message", "text", "", c_char * 256,
              "Names the parameter, its value and its range, or the physical reason."),
    ],
    "sheath_summary": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("model", "word", "sheath_model", c_int,
              "One of 'paper', 'kinetic', 'orbit', 'magnetised', 'slab'."),
        Field("geometry", "word", "sheath_geometry", c_int,
              "One of 'cartesian', 'cylindrical', 'spherical'."),
        Field("regime", "word", "sheath_regime", c_int,
              "One of 'temperature_limited', 'space_charge_limited'."),
        Field("end_reason", "word", "sheath_reason", c_int,
              "The reason why a trajectory from sheath_paper_integrate ends early, if it does."),
        Field("radius", "number", "", c_double,
              "The wall's radius; zero for a plane [Debye lengths]."),
        Field("length", "number", "", c_double,
              "The largest distance that the solution covers; may be infinity [Debye lengths]."),
        Field("mach", "number", "", c_double,
              "The first ion species' mean speed at the edge, over sqrt(Te / its mass). The "
              "orbit model gives zero without cold ions [1]."),
        Field("mach_bohm", "number", "", c_double,
              "The least Mach number that meets the Bohm criterion; zero where there is none "
              "[1]."),
        Field("phi_wall", "number", "", c_double,
              "The wall's potential [Te/e]."),
        Field("phi_min", "number", "", c_double,
              "The lowest potential [Te/e]."),
        Field("slope_wall", "number", "", c_double,
              "dphi/dr at the wall; negative with a virtual cathode [Te/e per Debye length]."),
        Field("distance_min", "number", "", c_double,
              "Distance from the wall to the lowest potential; infinity for a plane's electron "
              "sheath [Debye lengths]."),
        Field("plasma_density", "number", "", c_double,
              "Density of the Maxwellians from which the plasma electrons come [n0]."),
        Field("flux_escaping", "number", "", c_double,
              "Emitted electrons of every kind that escape to the plasma [n0 sqrt(Te / (2 pi "
              "me))]."),
        Field("flux_plasma", "number", "", c_double,
              "Plasma electrons that the wall keeps, after any reflection [n0 sqrt(Te / (2 pi "
              "me))]."),
        Field("flux_ion", "number", "", c_double,
              "The ions' charge that reaches the wall; mi is the first species' mass [n0 "
              "sqrt(Te / mi)]."),
        Field("energy_escaping", "number", "", c_double,
              "Mean kinetic energy of an escaping electron as it leaves the wall [Te]."),
        Field("energy_plasma", "number", "", c_double,
              "Mean kinetic energy of a plasma electron as it hits the wall [Te]."),
        Field("energy_ion", "number", "", c_double,
              "The kinetic energy that ions bring to the wall, for each unit of charge [Te]."),
        Field("error_estimate", "number", "", c_double,
              "Estimated bound on the potential's error at any distance. The paper and kinetic "
              "models give it over max(1, |phi_min|) [Te/e]."),
        Field("shape", "word", "sheath_shape", c_int,
              "One of 'ion_sheath', 'virtual_cathode', 'inverse_sheath', 'electron_sheath', "
              "'retarding'."),
        Field("other_branch", "switch", "", c_int,
              "In the kinetic model, True if the other branch has a sheath too for these "
              "inputs."),
        Field("phi_source", "number", "", c_double,
              "In the kinetic model, the potential of the source that the ions come from "
              "[Te/e]."),
        Field("flux_thermionic", "number", "", c_double,
              "Thermionic electrons that leave the wall, before any is turned back [n0 sqrt(Te "
              "/ (2 pi me))]."),
        Field("flux_secondary", "number", "", c_double,
              "The same for secondary electrons that plasma electrons release [n0 sqrt(Te / (2 "
              "pi me))]."),
        Field("flux_ion_induced", "number", "", c_double,
              "The same for those that ions release [n0 sqrt(Te / (2 pi me))]."),
        Field("species_flux", "number", "", c_double * 16,
              "Each species' part of `flux_ion` [n0 sqrt(Te / mi)]."),
        Field("species_energy", "number", "", c_double * 16,
              "Mean kinetic energy of one ion of each species as it hits the wall [Te]."),
        Field("slope_edge", "number", "", c_double,
              "In a box of the kinetic model, dphi/dr where the plasma is neutral; else zero "
              "[Te/e per Debye length]."),
        Field("misfit", "number", "", c_double,
              "Zero: every solution is shown to lie near a true state [Te/e]."),
        Field("several_states", "switch", "", c_int,
              "True if the solver knows that these inputs can have another steady state."),
        Field("reserved", "hidden", "", c_int, ""),
        Field("species_angle", "number", "", c_double * 16,
              "In the magnetised model, the mean angle from the normal at which ions of each "
              "species hit the wall; else zero [degrees]."),
    ],
    "sheath_point": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("phi", "number", "", c_double,
              "The potential [Te/e]."),
        Field("slope", "number", "", c_double,
              "dphi/dr, which is minus the electric field [Te/e per Debye length]."),
        Field("n_emitted", "number", "", c_double,
              "Density of emitted electrons [n0]."),
        Field("n_plasma", "number", "", c_double,
              "Density of plasma electrons [n0]."),
        Field("n_ion", "number", "", c_double,
              "Density of ions [n0]."),
    ],
    "sheath_comparison": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("max_error", "number", "", c_double,
              "The largest absolute difference [Te/e]."),
        Field("rms_error", "number", "", c_double,
              "The root mean square difference, with equal weight for each sample [Te/e]."),
        Field("distance_max_error", "number", "", c_double,
              "Where the largest difference is [Debye lengths]."),
    ],
    "sheath_options": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("tolerance", "number", "", c_double,
              "Bound on sheath_summary's error_estimate; by default 1e-8 for the paper model, "
              "1e-9 for the kinetic model, 1e-4 for the orbit model and 0.01 for the magnetised"
              " model [1; 1e-12 to 0.01, or 0.002 to 0.1 in a magnetic field]."),
        Field("stepper", "callback", "sheath_stepper", c_void_p,
              "The stepper; by default GSL's rk8pd. Only the paper and kinetic models use it. "
              "stepper(rhs, t, y, h) returns y at t + h and each component's error, where "
              "rhs(t, y) gives dy/dt."),
        Field("stepper_user", "hidden", "", c_void_p, ""),
        Field("stepper_order", "integer", "", c_int,
              "The stepper's error estimate shrinks as h^(order + 1); by default 4. It tunes "
              "step control and does not affect accuracy [1; 1 to 16]."),
        Field("max_steps", "integer", "", c_int,
              "The most steps in one integration; by default 100000 [1; 1 to 10000000]."),
        Field("progress", "callback", "sheath_progress", c_void_p,
              "Called as a magnetised solve goes. It is progress(done, total), and stops the "
              "work by raising."),
        Field("progress_user", "hidden", "", c_void_p, ""),
        Field("threads", "integer", "", c_int,
              "The most threads that a magnetised solve uses; by default one. Results do not "
              "depend on it [1; 1 to 4096]."),
        Field("reserved", "hidden", "", c_int, ""),
    ],
    "sheath_paper_params": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("geometry", "word", "sheath_geometry", c_int,
              "One of 'cartesian', 'cylindrical', 'spherical'."),
        Field("reserved", "hidden", "", c_int, ""),
        Field("radius", "number", "", c_double,
              "The wall's radius, ignored for a plane [Debye lengths; 0.1 to 1e9]."),
        Field("temperature_ratio", "number", "", c_double,
              "C, the plasma electrons' temperature over the wall's [1; 0.1 to 1e8]."),
        Field("phi_wall", "number", "", c_double,
              "The wall's potential [Te/e; -1e4 to -1e-3]."),
        Field("phi_vc", "number", "", c_double,
              "The potential minimum; phi_wall, the default, means no virtual cathode [Te/e; "
              "-2e4 to phi_wall]."),
        Field("gamma", "number", "", c_double,
              "Escaping emitted current over collected plasma electron current [1; 0 to 1e12]."),
        Field("mach", "number", "", c_double,
              "The ions' Mach number at the edge; by default it is left open, and sheath_solve "
              "finds the least that works [1; 1e-3 to 1e9]."),
    ],
    "sheath_currents": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("escaping_a_m", "number", "", c_double,
              "Emitted electrons that pass the minimum [A m]."),
        Field("plasma_a_m", "number", "", c_double,
              "Plasma electrons that reach the wall [A m]."),
        Field("ion_a_m", "number", "", c_double,
              "Ions [A m]."),
        Field("net_a_m", "number", "", c_double,
              "escaping - plasma + ion: positive when the wall loses electrons [A m]."),
    ],
    "sheath_conditions": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("mach_flat", "number", "", c_double,
              "The least Mach number that meets condition 1, and the only one that makes a "
              "planar virtual cathode flat; infinity if there is none [1]."),
        Field("mach_bohm", "number", "", c_double,
              "The least Mach number that meets condition 2, in any geometry; infinity if none "
              "[1]."),
        Field("condition1", "number", "", c_double,
              "Condition 1 holds if this, the first integral at phi_vc, is not negative [(Te/e "
              "per Debye length)^2]."),
        Field("condition2", "number", "", c_double,
              "Condition 2 holds if this, 1/mach_bohm^2 - 1/mach^2, is not negative [1]."),
    ],
    "sheath_trial": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("slope_wall", "number", "", c_double,
              "The slope at the wall [Te/e per Debye length; -1e100 to 1e100]."),
        Field("curvature_wall", "number", "", c_double,
              "The curvature integral, of (n/r) slope^2 dr, from the wall to the curve's end "
              "[(Te/e per Debye length)^2; 0 to 1e100]."),
        Field("curvature_vc", "number", "", c_double,
              "The same from the lowest potential [(Te/e per Debye length)^2; 0 to 1e100]."),
        Field("phi_end", "number", "", c_double,
              "The potential at the curve's end [Te/e; -1e100 to 1e100]."),
        Field("slope_end", "number", "", c_double,
              "The slope at the curve's end [Te/e per Debye length; -1e100 to 1e100]."),
    ],
    "sheath_residual": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("slope_sign_ok", "switch", "", c_int,
              "True if the wall slope's sign is as required: negative only with a virtual "
              "cathode; else 0."),
        Field("has_vc", "switch", "", c_int,
              "True if the context has a virtual cathode; else 0, and so are the `_vc` terms."),
        Field("left_wall", "number", "", c_double,
              "slope_wall^2/2 - curvature_wall [(Te/e per Debye length)^2]."),
        Field("right_wall", "number", "", c_double,
              "The first integral at phi_wall [(Te/e per Debye length)^2]."),
        Field("left_vc", "number", "", c_double,
              "-curvature_vc [(Te/e per Debye length)^2]."),
        Field("right_vc", "number", "", c_double,
              "The first integral at phi_vc [(Te/e per Debye length)^2]."),
        Field("phi_term", "number", "", c_double,
              "|phi_end| [Te/e]."),
        Field("slope_term", "number", "", c_double,
              "|slope_end| [Te/e per Debye length]."),
        Field("total", "number", "", c_double,
              "|left_wall - right_wall| + |left_vc - right_vc| + phi_term + slope_term [1]."),
    ],
    "sheath_sweep_params": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("geometry", "word", "sheath_geometry", c_int,
              "One of 'cartesian', 'cylindrical', 'spherical'."),
        Field("method", "word", "sheath_sweep_method", c_int,
              "One of 'exact', 'threshold'."),
        Field("radius", "number", "", c_double,
              "The wall's radius, ignored for a plane [Debye lengths; 0.1 to 1e9]."),
        Field("temperature_ratio", "number", "", c_double,
              "C, the plasma electrons' temperature over the wall's [1; 0.1 to 1e8]."),
        Field("phi_wall", "number", "", c_double,
              "The wall's potential [Te/e; -1e4 to -1e-3]."),
        Field("electron_temperature_ev", "number", "", c_double,
              "Needed only for `net_current_a_m` [eV; 1e-6 to 1e9]."),
        Field("ion_mass_kg", "number", "", c_double,
              "Needed only for `net_current_a_m` [kg; 1e-31 to 1e-15]."),
        Field("progress", "callback", "sheath_progress", c_void_p,
              "Called as the sweep goes. It is progress(done, total), and stops the work by "
              "raising."),
        Field("progress_user", "hidden", "", c_void_p, ""),
        Field("threads", "integer", "", c_int,
              "The most threads to use; by default one. Results do not depend on it. With more "
              "than one, a stepper of your own is called from all of them at once. Fewer are "
              "used if the sweep is small, processors are fewer, threads cannot start, or the "
              "library was built without them [1; 1 to 4096]."),
        Field("reserved", "hidden", "", c_int, ""),
        Field("trial_mach_count", "integer", "", c_int,
              "Trial Mach numbers, evenly spaced from 1 to trial_mach_max; by default 4901 for "
              "a plane and else 21 [1; 2 to 100000]."),
        Field("trial_slope_count", "integer", "", c_int,
              "Trial wall slopes in curved geometry, evenly spaced in size up to "
              "trial_slope_max, negative with a virtual cathode; by default 40 [1; 1 to "
              "100000]."),
        Field("trial_mach_max", "number", "", c_double,
              "By default 50 for a plane and else 2 [1; 1 to 1e9]."),
        Field("trial_slope_max", "number", "", c_double,
              "By default 1 [Te/e per Debye length; 1e-9 to 1e9]."),
        Field("trial_length", "number", "", c_double,
              "The distance that stands for infinity in the residual; by default 20 [Debye "
              "lengths; 1e-9 to 1e6]."),
        Field("threshold_vc", "number", "", c_double,
              "The threshold with a virtual cathode; by default 1e-4 for a plane and else 0.3 "
              "[1; 1e-300 to 1e9]."),
        Field("threshold_no_vc", "number", "", c_double,
              "The threshold without one; by default 1e-10 for a plane and else 0.15 [1; 1e-300"
              " to 1e9]."),
    ],
    "sheath_ion": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("share", "number", "", c_double,
              "Its share of the ions' charge density n0. The shares must add up to 1 within 2%,"
              " and are then scaled to add up exactly [1; 0 to 1]."),
        Field("charge", "number", "", c_double,
              "Its charge; by default 1 [e; 0.01 to 1000]."),
        Field("mass_ratio", "number", "", c_double,
              "Its mass over the electron's [1; 1 to 1e12]."),
        Field("temperature", "number", "", c_double,
              "Its temperature; zero makes it a cold beam [Te; 1e-12 to 1e4]."),
    ],
    "sheath_kinetic_params": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("wall", "word", "sheath_wall_condition", c_int,
              "One of 'biased', 'floating', 'current'."),
        Field("electrons", "word", "sheath_electrons", c_int,
              "One of 'kinetic', 'boltzmann'."),
        Field("temperature_ratio", "number", "", c_double,
              "C, the plasma electrons' temperature over the wall's. Without `emission` it may "
              "be zero, except in the classic sheath that 'auto' describes [1; 0.1 to 1e12]."),
        Field("emission", "number", "", c_double,
              "The thermionic flux that leaves the wall, before any is turned back [n0 sqrt(Te "
              "/ (2 pi me)); 0 to 1e18]."),
        Field("phi_wall", "number", "", c_double,
              "The potential of a biased wall, and otherwise zero [Te/e; -1e6 to 1e6]."),
        Field("net_current", "number", "", c_double,
              "With 'current', escaping minus collected electrons plus ions, and otherwise "
              "zero. It is positive when the wall loses electrons [n0 sqrt(Te / (2 pi me)); "
              "-1e18 to 1e18]."),
        Field("mass_ratio", "number", "", c_double,
              "Ion mass over electron mass; the default is the proton's [1; 1 to infinity, "
              "included]."),
        Field("mach", "number", "", c_double,
              "The first ion species' mean speed at the edge, over sqrt(Te / its mass); by "
              "default the marginal one, which just meets the Bohm criterion [1; 1e-3 to 1e9]."),
        Field("edge", "word", "sheath_edge", c_int,
              "One of 'mach', 'source', 'mach_at_least'."),
        Field("branch", "word", "sheath_branch", c_int,
              "One of 'auto', 'ion', 'inverse'."),
        Field("ion_temperature", "number", "", c_double,
              "The temperature of the ions' source; by default they are cold [Te; 1e-12 to "
              "1e4]."),
        Field("ion_species", "list", "sheath_ion", c_void_p,
              "A mixture, in place of `mass_ratio` and `ion_temperature`. Each item is a dict "
              "of the following, or a tuple of them in this order."),
        Field("ion_count", "count", "ion_species", c_size_t,
              "The length of `ion_species` [1; 0 to 16]."),
        Field("hot_share", "number", "", c_double,
              "The hot population's share of `plasma_density` [1; 0 to 1]."),
        Field("hot_temperature", "number", "", c_double,
              "Its temperature [Te; 1 to 1e5]."),
        Field("reflection", "number", "", c_double,
              "The share of arriving plasma electrons that the wall reflects elastically [1; 0 "
              "to 0.999]."),
        Field("secondary_yield", "number", "", c_double,
              "Secondary electrons for each plasma electron that arrives, reflected or not [1; "
              "0 to 100]."),
        Field("secondary_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-12 to 10]."),
        Field("yield_energies", "list", "", c_void_p,
              "In place of `secondary_yield`, a table of it: rising impact energies. The yield "
              "is linear between them and constant beyond them [Te; 0 or more]."),
        Field("yield_values", "list", "", c_void_p,
              "The yield at each of those energies [1; 0 to 100]."),
        Field("yield_count", "count", "yield_values", c_size_t,
              "The length of those two arrays [1; 0 to 128]."),
        Field("ion_induced_yield", "number", "", c_double,
              "Electrons released for each ion that arrives [1; 0 to 100]."),
        Field("ion_induced_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-12 to 10]."),
        Field("photo_flux", "number", "", c_double,
              "The flux of photoelectrons that leaves the wall [n0 sqrt(Te / (2 pi me)); 0 to "
              "1e18]."),
        Field("photo_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-12 to 10]."),
        Field("box_length", "number", "", c_double,
              "With 'source', the distance from the wall to the source; by default infinite. "
              "The solution then spans this box, and the `phi_wall` given here counts from the "
              "source. The ions must be warm [Debye lengths; 0.1 to 1e5]."),
    ],
    "sheath_distribution": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("density", "number", "", c_double,
              "The integral of f [n0]."),
        Field("flux", "number", "", c_double,
              "The integral of v f, the same at every distance [n0 sqrt(Te / me)]."),
        Field("temperature", "number", "", c_double,
              "The temperature of the Maxwellian that is cut [Te]."),
        Field("velocity_min", "number", "", c_double,
              "The least velocity present; may be minus infinity [sqrt(Te / me)]."),
        Field("velocity_max", "number", "", c_double,
              "The greatest velocity present; may be infinity [sqrt(Te / me)]."),
        Field("velocity_peak", "number", "", c_double,
              "The velocity at which f is greatest [sqrt(Te / me)]."),
        Field("peak", "number", "", c_double,
              "The greatest value of f [n0 / sqrt(Te / me)]."),
        Field("mass_ratio", "number", "", c_double,
              "The particle's mass over the electron's; zero means 1 [1]."),
        Field("returning_share", "number", "", c_double,
              "The reflection coefficient for plasma electrons, 1 for ions that are turned "
              "back, or else zero [1]."),
        Field("returning_min", "number", "", c_double,
              "The least velocity of the returning group [sqrt(Te / me)]."),
        Field("returning_max", "number", "", c_double,
              "Its greatest velocity; may be infinity [sqrt(Te / me)]."),
    ],
    "sheath_run_setup": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("length", "number", "", c_double,
              "Distance from the wall to the domain's end [Debye lengths]."),
        Field("phi_wall", "number", "", c_double,
              "The potential to hold at the wall [Te/e]."),
        Field("phi_end", "number", "", c_double,
              "The potential to hold at the end [Te/e]."),
        Field("mass_ratio", "number", "", c_double,
              "Ion mass over electron mass [1]."),
        Field("emitted_flux", "number", "", c_double,
              "Thermionic electrons to inject at the wall [n0 sqrt(Te / me)]."),
        Field("emitted_temperature", "number", "", c_double,
              "Their temperature [Te]."),
        Field("plasma_flux", "number", "", c_double,
              "Electrons to inject at the end, at temperature Te [n0 sqrt(Te / me)]."),
        Field("plasma_density_end", "number", "", c_double,
              "Density at the end of the whole Maxwellian that has this one-way flux [n0]."),
        Field("ion_flux", "number", "", c_double,
              "Ions to inject at the end; of a mixture, the first species [n0 sqrt(Te / me)]."),
        Field("ion_speed", "number", "", c_double,
              "The speed of every cold ion, or the least speed of warm ones, towards the wall "
              "[sqrt(Te / me)]."),
        Field("wall_layer", "number", "", c_double,
              "The Debye length of the emitted electrons at the wall, or 1 if that is less. The"
              " grid must resolve it [Debye lengths]."),
        Field("plasma_speed", "number", "", c_double,
              "The least speed of the plasma electrons to inject [sqrt(Te / me)]."),
        Field("hot_flux", "number", "", c_double,
              "Hot electrons to inject at the end [n0 sqrt(Te / me)]."),
        Field("photo_flux", "number", "", c_double,
              "Photoelectrons to inject at the wall [n0 sqrt(Te / me)]."),
        Field("secondary_flux", "number", "", c_double,
              "Secondary electrons to inject there, if the run does not make its own [n0 "
              "sqrt(Te / me)]."),
        Field("ion_induced_flux", "number", "", c_double,
              "The same for electrons that ions release [n0 sqrt(Te / me)]."),
        Field("species_flux", "number", "", c_double * 16,
              "`ion_flux` for each species, in particles [n0 sqrt(Te / me)]."),
        Field("species_speed", "number", "", c_double * 16,
              "`ion_speed` for each species [sqrt(Te / me)]."),
    ],
    "sheath_magnetised_params": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("wall", "word", "sheath_wall_condition", c_int,
              "One of 'biased', 'floating', 'current'."),
        Field("electrons", "word", "sheath_electrons", c_int,
              "One of 'kinetic', 'boltzmann'."),
        Field("edge", "word", "sheath_edge", c_int,
              "One of 'mach', 'source', 'mach_at_least', which applies along the field. There "
              "is no source sheath."),
        Field("reserved", "hidden", "", c_int, ""),
        Field("angle", "number", "", c_double,
              "The angle between the field and the surface; by default 90 [degrees; 1 to 90]."),
        Field("gyroradius", "number", "", c_double,
              "sqrt(Te / me) over the electrons' gyrofrequency [Debye lengths; 0.02 to 30]."),
        Field("temperature_ratio", "number", "", c_double,
              "C, the plasma electrons' temperature over the wall's. Without `emission` it may "
              "be zero [1; 0.1 to 1e6]."),
        Field("emission", "number", "", c_double,
              "The thermionic flux that leaves the wall, before any returns [n0 sqrt(Te / (2 pi"
              " me)); 0 to 1e18]."),
        Field("phi_wall", "number", "", c_double,
              "The potential of a biased wall, and otherwise zero [Te/e; -1000 to 1000]."),
        Field("net_current", "number", "", c_double,
              "With 'current', escaping minus collected electrons plus ions, and otherwise zero"
              " [n0 sqrt(Te / (2 pi me)); -1e18 to 1e18]."),
        Field("mass_ratio", "number", "", c_double,
              "Ion mass over electron mass; the default is the proton's [1; 1 to 1e12]."),
        Field("mach", "number", "", c_double,
              "The first ion species' mean speed along the field at the entrance, over sqrt(Te "
              "/ its mass); by default the marginal one, which just meets Chodura's condition "
              "[1; 1e-3 to 1e9]."),
        Field("ion_temperature", "number", "", c_double,
              "The temperature of the ions' source, and theirs across the field; by default "
              "they are cold [Te; 1e-12 to 1e4]."),
        Field("ion_species", "list", "sheath_ion", c_void_p,
              "A mixture, in place of `mass_ratio` and `ion_temperature`. Each item is a dict "
              "of the following, or a tuple of them in this order."),
        Field("ion_count", "count", "ion_species", c_size_t,
              "The length of `ion_species` [1; 0 to 16]."),
        Field("hot_share", "number", "", c_double,
              "The hot population's share of `plasma_density` [1; 0 to 1]."),
        Field("hot_temperature", "number", "", c_double,
              "Its temperature [Te; 1 to 1e5]."),
        Field("reflection", "number", "", c_double,
              "The share of arriving plasma electrons that the wall reflects elastically [1; 0 "
              "to 0.999]."),
        Field("secondary_yield", "number", "", c_double,
              "Secondary electrons for each plasma electron that arrives, reflected or not [1; "
              "0 to 100]."),
        Field("secondary_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-12 to 10]."),
        Field("yield_energies", "list", "", c_void_p,
              "In place of `secondary_yield`, a table of it: rising impact energies. The yield "
              "is linear between them and constant beyond them [Te; 0 or more]."),
        Field("yield_values", "list", "", c_void_p,
              "The yield at each of those energies [1; 0 to 100]."),
        Field("yield_count", "count", "yield_values", c_size_t,
              "The length of those two arrays [1; 0 to 128]."),
        Field("ion_induced_yield", "number", "", c_double,
              "Electrons released for each ion that arrives [1; 0 to 100]."),
        Field("ion_induced_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-12 to 10]."),
        Field("photo_flux", "number", "", c_double,
              "The flux of photoelectrons that leaves the wall [n0 sqrt(Te / (2 pi me)); 0 to "
              "1e18]."),
        Field("photo_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-12 to 10]."),
        Field("parallel_speeds", "list", "", c_void_p,
              "In place of `mach`, a table of one species' distribution along the field at the "
              "entrance: rising speeds towards the wall [sqrt(Te / its mass); 0 to 1000]."),
        Field("parallel_values", "list", "", c_void_p,
              "The distribution at each of those speeds. Over the squared speed it is linear "
              "between them, and beyond them zero [any; 0 or more]."),
        Field("parallel_count", "count", "parallel_values", c_size_t,
              "The length of those two arrays [1; 0, or 2 to 256]."),
    ],
    "sheath_slab_params": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("wall", "word", "sheath_wall_condition", c_int,
              "One of 'biased', 'floating', 'current'."),
        Field("electrons", "word", "sheath_electrons", c_int,
              "One of 'kinetic', 'boltzmann'."),
        Field("source", "word", "sheath_source", c_int,
              "One of 'uniform', 'electrons'."),
        Field("births", "word", "sheath_births", c_int,
              "One of 'maxwellian', 'emmert'."),
        Field("half_width", "number", "", c_double,
              "The distance from the wall to the midplane [Debye lengths; 5 to 1e5]."),
        Field("source_share", "number", "", c_double,
              "The share of the half-width, next to the midplane, that a uniform source fills; "
              "by default all [1; 1e-3 to 1]."),
        Field("source_distances", "list", "", c_void_p,
              "In place of a uniform source, a table: rising distances from the wall. The "
              "source is linear between them and zero beyond them [Debye lengths; 0 to "
              "`half_width`]."),
        Field("source_rates", "list", "", c_void_p,
              "The source at each of those distances [any; 0 or more]."),
        Field("source_count", "count", "source_rates", c_size_t,
              "The length of those two arrays [1; 0, or 2 to 32]."),
        Field("free_path", "number", "", c_double,
              "The ions' free path for charge exchange; by default they do not collide [Debye "
              "lengths; at least 1e-4 of `half_width`]."),
        Field("collision_frequency", "number", "", c_double,
              "In its place, a frequency of charge exchange that does not depend on the speed "
              "[sqrt(Te / mi) per Debye length; at most 1e4 over `half_width`]."),
        Field("temperature_ratio", "number", "", c_double,
              "C, the plasma electrons' temperature over the wall's. Without `emission` it may "
              "be zero [1; 0.1 to 1e6]."),
        Field("emission", "number", "", c_double,
              "The thermionic flux that leaves the wall, before any returns [n0 sqrt(Te / (2 pi"
              " me)); 0 to 1e18]."),
        Field("phi_wall", "number", "", c_double,
              "The potential of a biased wall, and otherwise zero [Te/e; -1e4 to 0]."),
        Field("net_current", "number", "", c_double,
              "With 'current', escaping minus collected electrons plus ions, and otherwise zero"
              " [n0 sqrt(Te / (2 pi me)); -1e18 to 1e18]."),
        Field("mass_ratio", "number", "", c_double,
              "Ion mass over electron mass; the default is the proton's [1; 1 to 1e12]."),
        Field("ion_temperature", "number", "", c_double,
              "The gas's temperature, and the newborn ions'; by default zero [Te; 1e-12 to "
              "1e4]."),
        Field("ion_species", "list", "sheath_ion", c_void_p,
              "One species, in place of `mass_ratio` and `ion_temperature`. Each item is a dict"
              " of the following, or a tuple of them in this order."),
        Field("ion_count", "count", "ion_species", c_size_t,
              "The length of `ion_species` [1; 0 or 1]."),
        Field("hot_share", "number", "", c_double,
              "The hot population's share of `plasma_density` [1; 0 to 1]."),
        Field("hot_temperature", "number", "", c_double,
              "Its temperature [Te; 1 to 1e5]."),
        Field("reflection", "number", "", c_double,
              "The share of arriving plasma electrons that the wall reflects elastically [1; 0 "
              "to 0.999]."),
        Field("secondary_yield", "number", "", c_double,
              "Secondary electrons for each plasma electron that arrives, reflected or not [1; "
              "0 to 100]."),
        Field("secondary_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-12 to 10]."),
        Field("yield_energies", "list", "", c_void_p,
              "In place of `secondary_yield`, a table of it: rising impact energies. The yield "
              "is linear between them and constant beyond them [Te; 0 or more]."),
        Field("yield_values", "list", "", c_void_p,
              "The yield at each of those energies [1; 0 to 100]."),
        Field("yield_count", "count", "yield_values", c_size_t,
              "The length of those two arrays [1; 0 to 128]."),
        Field("ion_induced_yield", "number", "", c_double,
              "Electrons released for each ion that arrives [1; 0 to 100]."),
        Field("ion_induced_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-12 to 10]."),
        Field("photo_flux", "number", "", c_double,
              "The flux of photoelectrons that leaves the wall [n0 sqrt(Te / (2 pi me)); 0 to "
              "1e18]."),
        Field("photo_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-12 to 10]."),
    ],
    "sheath_wall_ion": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("share", "number", "", c_double,
              "Its share of the ions' charge density. The shares must add up to 1 within 2%, "
              "and are then scaled to add up exactly [1; 0 to 1]."),
        Field("charge", "number", "", c_double,
              "Its charge; by default 1 [e; 0.01 to 1000]."),
        Field("mass_kg", "number", "", c_double,
              "Its mass [kg; 1 to 1e12 electron masses]."),
        Field("temperature_ev", "number", "", c_double,
              "Its temperature; zero makes it a cold beam [eV; 1e-12 to 1e4 Te]."),
        Field("ionization_energy_ev", "number", "", c_double,
              "All the energy that it took to strip this ion. If given, the ion heats the wall "
              "by this, less the work function for each charge [eV; 0 to 1e6]."),
    ],
    "sheath_wall_params": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("geometry", "word", "sheath_geometry", c_int,
              "One of 'cartesian', 'cylindrical', 'spherical'."),
        Field("wall", "word", "sheath_wall_condition", c_int,
              "One of 'biased', 'floating', 'current'."),
        Field("electrons", "word", "sheath_electrons", c_int,
              "One of 'kinetic', 'boltzmann'. The orbit model has no Boltzmann electrons."),
        Field("schottky", "switch", "", c_int,
              "True lets the wall's field lower the work function (the Schottky effect); False "
              "does not."),
        Field("density_per_m3", "number", "", c_double,
              "The ions' charge density over e: at the sheath edge in the kinetic model, and "
              "far away or in the reservoir in the orbit model. With a gap, zero means a vacuum"
              " diode, which ignores the plasma's other fields [1/m^3; 1 to 1e30]."),
        Field("electron_temperature_ev", "number", "", c_double,
              "The plasma electrons' temperature, at least a tenth of an emitting wall's [eV; "
              "1e-3 to 1e6]."),
        Field("ion_mass_kg", "number", "", c_double,
              "The mass of an ion [kg; an electron's to 1e-20]."),
        Field("wall_temperature_kelvin", "number", "", c_double,
              "The wall's temperature. It may be zero without a work function or an emitted "
              "current [K; 1 to 1e5]."),
        Field("work_function_ev", "number", "", c_double,
              "The wall's work function. It may be zero for a wall below 500 K, which then "
              "emits no thermionic electrons, or with a given emitted current. Heat fluxes then"
              " leave it out [eV; 0.01 to 100]."),
        Field("richardson_a_per_m2_k2", "number", "", c_double,
              "Richardson's constant; by default the free electrons', 1.20173e6 [A/(m^2 K^2); "
              "1e-3 to 1e12]."),
        Field("bias_v", "number", "", c_double,
              "With 'biased', the wall's potential less the plasma's, so negative for a cathode"
              " [V; within 1e6 Te/e of zero]."),
        Field("net_current_a_per_m2", "number", "", c_double,
              "With 'current', the conventional current from the plasma into the wall, so "
              "positive for a cathode [A/m^2; within 1e18 thermal electron currents of zero]."),
        Field("mach", "number", "", c_double,
              "The first ion species' Mach number; by default marginal, or 1 with a gap. The "
              "orbit model takes it only for cold ions [1; 1e-3 to 1e9]."),
        Field("ionization_energy_ev", "number", "", c_double,
              "If given, each ion heats the wall by this less the work function as it "
              "recombines [eV; 0 to 1000]."),
        Field("radius_m", "number", "", c_double,
              "The radius of a curved wall, ignored for a plane [m; 1e-6 to 1e6 Debye lengths]."),
        Field("gap_m", "number", "", c_double,
              "Distance to a reservoir, source or anode at zero potential; by default the "
              "plasma is unbounded [m; 0.01 to 1e4 Debye lengths]."),
        Field("ion_temperature_ev", "number", "", c_double,
              "The ions' temperature. By default they are cold at a plane or with a gap, and at"
              " the electrons' temperature around a curved wall in an unbounded plasma [eV; "
              "1e-12 to 1e4 Te, or in the orbit model 1e-4 to 100 Te]."),
        Field("edge", "word", "sheath_edge", c_int,
              "One of 'mach', 'source', 'mach_at_least', for the kinetic and magnetised models."),
        Field("branch", "word", "sheath_branch", c_int,
              "One of 'auto', 'ion', 'inverse', for the kinetic model."),
        Field("thermionic", "word", "sheath_thermionic", c_int,
              "One of 'richardson', 'given'."),
        Field("derivatives", "switch", "", c_int,
              "True asks for the result's eight derivatives, which only a plane without a gap "
              "has; False leaves them zero."),
        Field("emitted_current_a_per_m2", "number", "", c_double,
              "In place of Richardson's law, the thermionic current at zero field. It has the "
              "wall's temperature [A/m^2; 0 to 1e18 thermal electron currents]."),
        Field("ion_flux_per_m2_s", "number", "", c_double,
              "In place of `density_per_m3`, the flux of ions of all species that reach the "
              "wall. The result's `density_unit_per_m3` is the density that gives it [1/(m^2 "
              "s); 1 to 1e36]."),
        Field("ion_species", "list", "sheath_wall_ion", c_void_p,
              "A mixture, in place of `ion_mass_kg`, `ion_temperature_ev` and "
              "`ionization_energy_ev`. Each item is a dict of the following, or a tuple of them"
              " in this order."),
        Field("ion_count", "count", "ion_species", c_size_t,
              "The length of `ion_species` [1; 0 to 16]."),
        Field("hot_share", "number", "", c_double,
              "The hot population's share of the plasma's electrons [1; 0 to 1]."),
        Field("hot_temperature_ev", "number", "", c_double,
              "Its temperature [eV; 1 to 1e5 Te]."),
        Field("reflection", "number", "", c_double,
              "The share of arriving plasma electrons that the wall reflects elastically [1; 0 "
              "to 0.999]."),
        Field("secondary_yield", "number", "", c_double,
              "Secondary electrons for each plasma electron that arrives, reflected or not [1; "
              "0 to 100]."),
        Field("secondary_temperature_ev", "number", "", c_double,
              "Their temperature [eV; 1e-12 to 10 Te]."),
        Field("yield_energies_ev", "list", "", c_void_p,
              "In place of `secondary_yield`, a table of it: rising impact energies. The yield "
              "is linear between them and constant beyond them [eV; 0 or more]."),
        Field("yield_values", "list", "", c_void_p,
              "The yield at each of those energies [1; 0 to 100]."),
        Field("yield_count", "count", "yield_values", c_size_t,
              "The length of those two arrays [1; 0 to 128]."),
        Field("ion_induced_yield", "number", "", c_double,
              "Electrons released for each ion that arrives [1; 0 to 100]."),
        Field("ion_induced_temperature_ev", "number", "", c_double,
              "Their temperature [eV; 1e-12 to 10 Te]."),
        Field("photo_current_a_per_m2", "number", "", c_double,
              "The current of photoelectrons that leaves the wall [A/m^2; 0 to 1e18 thermal "
              "electron currents]."),
        Field("photo_temperature_ev", "number", "", c_double,
              "Their temperature [eV; 1e-12 to 10 Te]."),
        Field("cold_ions", "switch", "", c_int,
              "True makes one species of ions cold around a curved wall in an unbounded plasma "
              "too. They then fall in radially from rest, as in the theory of Allen, Boyd and "
              "Reynolds."),
        Field("reserved", "hidden", "", c_int, ""),
        Field("tolerance", "number", "", c_double,
              "Bound on the error estimate, as in sheath_options, which overrides it; by "
              "default the model's own [1; as there]."),
        Field("magnetic_field_tesla", "number", "", c_double,
              "The magnetic field at a plane; by default none. `density_per_m3` and the "
              "potentials then belong to the entrance of the magnetic presheath, and `mach` is "
              "along the field [T; so that the electrons' gyroradius is 0.02 to 30 Debye "
              "lengths]."),
        Field("field_angle_degrees", "number", "", c_double,
              "The angle between that field and the surface; by default 90 [degrees; 1 to 90]."),
        Field("parallel_speeds_m_per_s", "list", "", c_void_p,
              "In place of `mach`, a table of one species' distribution along that field at the"
              " entrance: rising speeds towards the wall [m/s; 0 to 1000 sqrt(Te / its mass)]."),
        Field("parallel_values", "list", "", c_void_p,
              "The distribution at each of those speeds. Over the squared speed it is linear "
              "between them, and beyond them zero [any; 0 or more]."),
        Field("parallel_count", "count", "parallel_values", c_size_t,
              "The length of those two arrays [1; 0, or 2 to 256]."),
        Field("half_width_m", "number", "", c_double,
              "The distance from a plane to the midplane of a slab that makes its own ions; by "
              "default none. `density_per_m3` is then the ions' at the midplane, potentials "
              "count from there, and the ions' temperature is the gas's [m; 5 to 1e5 Debye "
              "lengths]."),
        Field("source", "word", "sheath_source", c_int,
              "One of 'uniform', 'electrons', for a slab."),
        Field("births", "word", "sheath_births", c_int,
              "One of 'maxwellian', 'emmert', for a slab."),
        Field("source_share", "number", "", c_double,
              "The share of the half-width, next to the midplane, that a uniform source fills; "
              "by default all [1; 1e-3 to 1]."),
        Field("source_distances_m", "list", "", c_void_p,
              "In place of a uniform source, a table: rising distances from the wall. The "
              "source is linear between them and zero beyond them [m; 0 to `half_width_m`]."),
        Field("source_rates", "list", "", c_void_p,
              "The source at each of those distances [any; 0 or more]."),
        Field("source_count", "count", "source_rates", c_size_t,
              "The length of those two arrays [1; 0, or 2 to 32]."),
        Field("free_path_m", "number", "", c_double,
              "In a slab, the ions' free path for charge exchange; by default they do not "
              "collide [m; at least 1e-4 of `half_width_m`]."),
        Field("collision_frequency_hz", "number", "", c_double,
              "In its place, a frequency of charge exchange that does not depend on the speed "
              "[1/s; at most 1e4 in a crossing at the speed of sound]."),
    ],
    "sheath_wall_result": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("regime", "word", "sheath_regime", c_int,
              "One of 'temperature_limited', 'space_charge_limited'."),
        Field("model", "word", "sheath_model", c_int,
              "The model that was used."),
        Field("debye_length_m", "number", "", c_double,
              "The Debye length, and so a solution's unit of length. A vacuum diode picks its "
              "own [m]."),
        Field("potential_unit_v", "number", "", c_double,
              "A solution's unit of potential: Te/e, or a vacuum diode's choice [V]."),
        Field("density_unit_per_m3", "number", "", c_double,
              "A solution's unit of density: the plasma's, or a vacuum diode's choice [1/m^3]."),
        Field("mach", "number", "", c_double,
              "The first ion species' Mach number, as in sheath_summary [1]."),
        Field("potential_wall_v", "number", "", c_double,
              "The wall's potential less the plasma's [V]."),
        Field("potential_min_v", "number", "", c_double,
              "The lowest potential, less the plasma's [V]."),
        Field("field_wall_v_per_m", "number", "", c_double,
              "The field along the wall's outward normal. A negative one pulls electrons off "
              "[V/m]."),
        Field("schottky_lowering_ev", "number", "", c_double,
              "How much the field lowers the work function; zero unless `schottky` is set [eV]."),
        Field("emitted_a_per_m2", "number", "", c_double,
              "All the emitted current, with that lowering, before any is turned back; a "
              "magnitude [A/m^2]."),
        Field("escaping_a_per_m2", "number", "", c_double,
              "The emitted current that escapes; a magnitude [A/m^2]."),
        Field("plasma_a_per_m2", "number", "", c_double,
              "The current of plasma electrons that the wall keeps; a magnitude [A/m^2]."),
        Field("ion_a_per_m2", "number", "", c_double,
              "The current of ions that reach the wall; a magnitude [A/m^2]."),
        Field("net_a_per_m2", "number", "", c_double,
              "escaping - plasma + ion: the conventional current from the plasma into the wall "
              "[A/m^2]."),
        Field("cooling_w_per_m2", "number", "", c_double,
              "Heat that escaping electrons take: the work function and their kinetic energy at"
              " the wall. It is positive out of the wall [W/m^2]."),
        Field("heating_electrons_w_per_m2", "number", "", c_double,
              "Heat that plasma electrons bring, counted the same way; positive into the wall "
              "[W/m^2]."),
        Field("heating_ions_w_per_m2", "number", "", c_double,
              "The ions' kinetic energy and any heat of recombination; positive into the wall "
              "[W/m^2]."),
        Field("heating_w_per_m2", "number", "", c_double,
              "The sum of those two; positive into the wall [W/m^2]."),
        Field("error_estimate_v", "number", "", c_double,
              "Estimated bound on the potentials' error [V]."),
        Field("shape", "word", "sheath_shape", c_int,
              "One of 'ion_sheath', 'virtual_cathode', 'inverse_sheath', 'electron_sheath', "
              "'retarding'."),
        Field("other_branch", "switch", "", c_int,
              "In the kinetic model, True if the other branch has a sheath too for these "
              "inputs."),
        Field("cautions", "bits", "sheath_caution", c_int,
              "The sum of the caution flags that apply."),
        Field("reserved", "hidden", "", c_int, ""),
        Field("potential_source_v", "number", "", c_double,
              "In the kinetic and magnetised models, the potential of the ions' source less the"
              " sheath edge's or the entrance's, in a box too [V]."),
        Field("edge_density_per_m3", "number", "", c_double,
              "The density at the sheath edge of a plane that draws the same ion current. It is"
              " zero with a gap, and where no plane with an ion sheath does [1/m^3]."),
        Field("thermionic_a_per_m2", "number", "", c_double,
              "The thermionic part of `emitted_a_per_m2` [A/m^2]."),
        Field("secondary_a_per_m2", "number", "", c_double,
              "The part that plasma electrons release [A/m^2]."),
        Field("ion_induced_a_per_m2", "number", "", c_double,
              "The part that ions release [A/m^2]."),
        Field("net_heating_w_per_m2", "number", "", c_double,
              "heating - cooling: all the heat that the wall gains from particles [W/m^2]."),
        Field("d_current_d_bias_v", "number", "", c_double,
              "The derivative of `net_a_per_m2` with respect to the wall's potential [A/(m^2 "
              "V)]."),
        Field("d_current_d_wall_temperature_kelvin", "number", "", c_double,
              "The same with respect to the wall's temperature, with the wall held at its "
              "potential [A/(m^2 K)]."),
        Field("d_current_d_density_per_m3", "number", "", c_double,
              "The same with respect to the density, with the wall held at its potential [A m]."),
        Field("d_current_d_electron_temperature_ev", "number", "", c_double,
              "The same with respect to Te, with the wall held at its potential [A/(m^2 eV)]."),
        Field("d_heat_d_bias_v", "number", "", c_double,
              "The derivative of `net_heating_w_per_m2` with respect to the wall's potential "
              "[W/(m^2 V)]."),
        Field("d_heat_d_wall_temperature_kelvin", "number", "", c_double,
              "The same with respect to the wall's temperature, with the wall held at its "
              "potential [W/(m^2 K)]."),
        Field("d_heat_d_density_per_m3", "number", "", c_double,
              "The same with respect to the density, with the wall held at its potential [W m]."),
        Field("d_heat_d_electron_temperature_ev", "number", "", c_double,
              "The same with respect to Te, with the wall held at its potential [W/(m^2 eV)]."),
        Field("species_flux_per_m2_s", "number", "", c_double * 16,
              "The ions of each species that reach the wall [1/(m^2 s)]."),
        Field("species_energy_ev", "number", "", c_double * 16,
              "The mean kinetic energy with which one of them hits it [eV]."),
        Field("potential_edge_v", "number", "", c_double,
              "In a box, the potential of the neutral plasma, which is its solution's zero; "
              "else zero [V]."),
        Field("species_angle_degrees", "number", "", c_double * 16,
              "In a magnetic field, the mean angle from the normal at which ions of each "
              "species hit the wall; else zero [degrees]."),
    ],
    "sheath_array_options": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("progress", "callback", "sheath_progress", c_void_p,
              "Called as the work goes. It is progress(done, total), and stops the work by "
              "raising."),
        Field("progress_user", "hidden", "", c_void_p, ""),
        Field("threads", "integer", "", c_int,
              "The most threads to use; by default one. Results do not depend on it [1; 1 to "
              "4096]."),
        Field("reserved", "hidden", "", c_int, ""),
    ],
    "sheath_orbit_params": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("geometry", "word", "sheath_geometry", c_int,
              "One of 'cartesian', 'cylindrical', 'spherical'."),
        Field("wall", "word", "sheath_wall_condition", c_int,
              "One of 'biased', 'floating', 'current'."),
        Field("outer", "word", "sheath_outer", c_int,
              "One of 'reservoir', 'unbounded'."),
        Field("ions", "word", "sheath_ions", c_int,
              "One of 'cold', 'maxwellian', 'none'."),
        Field("radius", "number", "", c_double,
              "The wall's radius, ignored for a plane [Debye lengths; 1e-6 to 1e6]."),
        Field("gap", "number", "", c_double,
              "With a reservoir, its distance from the wall [Debye lengths; 0.01 to 1e4]."),
        Field("temperature_ratio", "number", "", c_double,
              "C, the plasma electrons' temperature over the wall's. It is of no account "
              "without `emission` [1; 0.1 to 1e6]."),
        Field("emission", "number", "", c_double,
              "The thermionic flux that leaves the wall [n0 sqrt(Te / (2 pi me)); 0 to 1e12]."),
        Field("phi_wall", "number", "", c_double,
              "With 'biased', the wall's potential [Te/e; -1e5 to 1e5]."),
        Field("net_current", "number", "", c_double,
              "With 'current', escaping minus collected electrons plus ions, at the wall. It is"
              " positive when the wall loses electrons [n0 sqrt(Te / (2 pi me)); -1e12 to "
              "1e12]."),
        Field("mass_ratio", "number", "", c_double,
              "Ion over electron mass. It matters only where it sets the wall's potential; by "
              "default a proton's [1; 1 to infinity, included]."),
        Field("plasma_density", "number", "", c_double,
              "Density of the Maxwellian from which the plasma electrons come; zero means none."
              " In an unbounded plasma it is 1, and zero means 1 [n0; 0 to 100]."),
        Field("mach", "number", "", c_double,
              "With cold ions and a reservoir, their Mach number as they enter; by default 1. "
              "In a mixture it is the first cold species', and the others have fallen through "
              "the same potential [1; 0.1 to 100]."),
        Field("ion_temperature", "number", "", c_double,
              "With Maxwellian ions, their temperature; by default 1 [Te; 1e-4 to 100]."),
        Field("ion_species", "list", "sheath_ion", c_void_p,
              "A mixture, in place of `mass_ratio` and `ion_temperature`. Each species' own "
              "temperature says whether it is cold or Maxwellian. In an unbounded plasma all "
              "must be one or the other. Each item is a dict of the following, or a tuple of "
              "them in this order."),
        Field("ion_count", "count", "ion_species", c_size_t,
              "The length of `ion_species` [1; 0 to 16]."),
        Field("hot_share", "number", "", c_double,
              "The hot population's share of `plasma_density` [1; 0 to 1]."),
        Field("hot_temperature", "number", "", c_double,
              "Its temperature [Te; 1 to 1e5]."),
        Field("reflection", "number", "", c_double,
              "The share of arriving plasma electrons that the wall reflects like a mirror [1; "
              "0 to 0.999]."),
        Field("secondary_yield", "number", "", c_double,
              "Secondary electrons for each plasma electron that arrives, reflected or not [1; "
              "0 to 100]."),
        Field("secondary_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-6 to 10]."),
        Field("yield_energies", "list", "", c_void_p,
              "In place of `secondary_yield`, a table of it, as in sheath_kinetic_params [Te; 0"
              " or more]."),
        Field("yield_values", "list", "", c_void_p,
              "The yield at each of those energies [1; 0 to 100]."),
        Field("yield_count", "count", "yield_values", c_size_t,
              "The length of those two arrays [1; 0 to 128]."),
        Field("ion_induced_yield", "number", "", c_double,
              "Electrons released for each ion that arrives [1; 0 to 100]."),
        Field("ion_induced_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-6 to 10]."),
        Field("photo_flux", "number", "", c_double,
              "The flux of photoelectrons that leaves the wall [n0 sqrt(Te / (2 pi me)); 0 to "
              "1e12]."),
        Field("photo_temperature", "number", "", c_double,
              "Their temperature [Te; 1e-6 to 10]."),
    ],
    "sheath_wall_run": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("length_m", "number", "", c_double,
              "Distance from the wall to the domain's end [m]."),
        Field("potential_wall_v", "number", "", c_double,
              "The potential to hold at the wall [V]."),
        Field("potential_end_v", "number", "", c_double,
              "The potential to hold at the end [V]."),
        Field("cell_size_m", "number", "", c_double,
              "The widest cell of a uniform grid that resolves every layer [m]."),
        Field("time_step_s", "number", "", c_double,
              "The longest time step for an explicit code on that grid [s]."),
        Field("crossing_time_s", "number", "", c_double,
              "The time that the slowest species takes to cross the domain [s]."),
        Field("duration_s", "number", "", c_double,
              "How long to run; average the later half [s]."),
        Field("thermionic_per_m2_s", "number", "", c_double,
              "Thermionic electrons to inject at the wall, with any Schottky effect [1/(m^2 "
              "s)]."),
        Field("photo_per_m2_s", "number", "", c_double,
              "Photoelectrons to inject there [1/(m^2 s)]."),
        Field("secondary_per_m2_s", "number", "", c_double,
              "Secondary electrons to inject there, if the run does not make its own [1/(m^2 "
              "s)]."),
        Field("ion_induced_per_m2_s", "number", "", c_double,
              "The same for electrons that ions release [1/(m^2 s)]."),
        Field("plasma_per_m2_s", "number", "", c_double,
              "The bulk of the plasma's electrons, to inject at the end [1/(m^2 s)]."),
        Field("hot_per_m2_s", "number", "", c_double,
              "The hot part, to inject there [1/(m^2 s)]."),
        Field("plasma_speed_m_per_s", "number", "", c_double,
              "The least speed of both; zero except in an electron sheath [m/s]."),
        Field("plasma_density_end_per_m3", "number", "", c_double,
              "The density of the whole Maxwellian that has the bulk's flux, for a code with "
              "Boltzmann electrons [1/m^3]."),
        Field("net_electron_per_m2_s", "number", "", c_double,
              "The electrons that enter at the end, less those that leave there [1/(m^2 s)]."),
        Field("species_per_m2_s", "number", "", c_double * 16,
              "The ions of each species to inject at the end [1/(m^2 s)]."),
        Field("species_speed_m_per_s", "number", "", c_double * 16,
              "The speed of every cold ion, or the least speed of warm ones, towards the wall "
              "[m/s]."),
        Field("net_species_per_m2_s", "number", "", c_double * 16,
              "`species_per_m2_s`, less the ions that come back to the end [1/(m^2 s)]."),
        Field("source_per_m3_s", "number", "", c_double,
              "In a slab, the source's rate where it is strongest; else zero [1/(m^3 s)]."),
    ],
    "sheath_run_frame": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("wall_at", "word", "sheath_wall_at", c_int,
              "One of 'left', 'right', 'position'."),
        Field("zero", "word", "sheath_zero", c_int,
              "One of 'far', 'wall', 'given'."),
        Field("wall_position_m", "number", "", c_double,
              "With 'position', where the wall is, and otherwise zero [m; -1e100 to 1e100]."),
        Field("offset_v", "number", "", c_double,
              "With 'given', the run's potential where the solution's is zero, and otherwise "
              "zero [V; -1e100 to 1e100]."),
    ],
    "sheath_wall_comparison": [
        Field("size", "hidden", "", c_size_t, ""),
        Field("max_error", "number", "", c_double,
              "The potential's largest error, over the result's `potential_unit_v` [Te/e]."),
        Field("rms_error", "number", "", c_double,
              "Its root mean square error [Te/e]."),
        Field("wall_error", "number", "", c_double,
              "Its error at the sample nearest to the wall [Te/e]."),
        Field("max_error_v", "number", "", c_double,
              "`max_error` in volts [V]."),
        Field("rms_error_v", "number", "", c_double,
              "`rms_error` in volts [V]."),
        Field("wall_error_v", "number", "", c_double,
              "`wall_error` in volts [V]."),
        Field("position_max_error_m", "number", "", c_double,
              "Where the potential's error is largest, on the run's axis [m]."),
        Field("wall_position_m", "number", "", c_double,
              "Where the wall was taken to be, on the run's axis [m]."),
        Field("offset_v", "number", "", c_double,
              "What was subtracted from the run's potential [V]."),
        Field("field_max_error_v_per_m", "number", "", c_double,
              "The field's largest error [V/m]."),
        Field("field_rms_error_v_per_m", "number", "", c_double,
              "Its root mean square error [V/m]."),
        Field("electron_max_error_per_m3", "number", "", c_double,
              "The electron density's largest error [1/m^3]."),
        Field("electron_rms_error_per_m3", "number", "", c_double,
              "Its root mean square error [1/m^3]."),
        Field("ion_max_error_per_m3", "number", "", c_double,
              "The ion density's largest error [1/m^3]."),
        Field("ion_rms_error_per_m3", "number", "", c_double,
              "Its root mean square error [1/m^3]."),
    ],
}

# The result's type, and then each argument's.
CALLBACKS: dict[str, list[Any]] = {
    "sheath_rhs": [
        c_int, c_double, c_void_p, c_void_p, c_void_p],
    "sheath_stepper": [
        c_int, c_void_p, c_void_p, c_size_t, c_double, c_double, c_void_p, c_void_p, c_void_p],
    "sheath_progress": [
        c_int, c_size_t, c_size_t, c_void_p],
}

FUNCTIONS: dict[str, list[Any]] = {
    "sheath_status_name": [
        c_char_p, c_int],
    "sheath_reason_name": [
        c_char_p, c_int],
    "sheath_context_free": [
        None, c_void_p],
    "sheath_densities": [
        c_int, c_void_p, c_int, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_first_integral": [
        c_int, c_void_p, c_int, c_size_t, c_void_p, c_void_p, c_void_p],
    "sheath_solve": [
        c_int, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_solution_free": [
        None, c_void_p],
    "sheath_solution_context": [
        c_void_p, c_void_p],
    "sheath_solution_summary": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_solution_point": [
        c_int, c_void_p, c_double, c_void_p, c_void_p],
    "sheath_solution_profile": [
        c_int, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p,
        c_void_p],
    "sheath_solution_impacts": [
        c_int, c_void_p, c_int, c_double, c_size_t, c_size_t, c_void_p, c_void_p],
    "sheath_solution_quantity": [
        c_int, c_void_p, c_int, c_size_t, c_void_p, c_void_p, c_void_p],
    "sheath_solution_compare": [
        c_int, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_shape_name": [
        c_char_p, c_int],
    "sheath_paper_create": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_paper_factor": [
        c_int, c_void_p, c_int, c_void_p, c_void_p],
    "sheath_paper_currents": [
        c_int, c_void_p, c_double, c_double, c_void_p, c_void_p],
    "sheath_paper_density_from_richardson": [
        c_int, c_void_p, c_double, c_double, c_double, c_void_p, c_void_p],
    "sheath_paper_density_from_radius": [
        c_int, c_void_p, c_double, c_double, c_void_p, c_void_p],
    "sheath_paper_conditions": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_paper_residual": [
        c_int, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_paper_trial": [
        c_int, c_void_p, c_double, c_void_p, c_void_p],
    "sheath_paper_integrate": [
        c_int, c_void_p, c_void_p, c_double, c_double, c_void_p, c_void_p],
    "sheath_paper_sweep": [
        c_int, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p,
        c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_kinetic_create": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_kinetic_emission_limit": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_kinetic_distribution": [
        c_int, c_void_p, c_int, c_double, c_void_p, c_void_p],
    "sheath_distribution_values": [
        c_int, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p],
    "sheath_kinetic_run_setup": [
        c_int, c_void_p, c_double, c_void_p, c_void_p],
    "sheath_magnetised_create": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_magnetised_emission_limit": [
        c_int, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_magnetised_cutoff": [
        c_int, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p],
    "sheath_slab_create": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_slab_emission_limit": [
        c_int, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_wall_summary": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_wall_array": [
        c_int, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_wall_states": [
        c_int, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_caution_text": [
        c_char_p, c_int],
    "sheath_wall_solve": [
        c_int, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p],
    "sheath_wall_profile": [
        c_int, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p,
        c_void_p, c_void_p],
    "sheath_wall_quantity": [
        c_int, c_void_p, c_void_p, c_int, c_size_t, c_void_p, c_void_p, c_void_p],
    "sheath_wall_emission_limit": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_orbit_create": [
        c_int, c_void_p, c_void_p, c_void_p],
    "sheath_version": [
        c_char_p],
    "sheath_simd_name": [
        c_char_p],
    "sheath_wall_run_setup": [
        c_int, c_void_p, c_void_p, c_double, c_void_p, c_void_p],
    "sheath_wall_compare": [
        c_int, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p,
        c_void_p, c_void_p, c_void_p],
}
