"""Signatures and results. Written by lib/bindings/regenerate from the headers. Edit those."""
from __future__ import annotations

from typing import Any, Literal

from numpy.typing import ArrayLike

from ._callbacks import Progress, Stepper
from ._inputs import Items, Words, fields_of
from ._records import Array, Record, field

Status = Literal[
    "ok", "bad_argument", "no_sheath", "not_converged", "stopped", "out_of_memory",
    "unrepresentable"]
Reason = Literal[
    "none", "no_bohm_speed", "below_bohm", "excess_emission", "mach_too_low", "not_flat",
    "ions_reflected", "below_minimum", "current_unreachable", "over_threshold", "no_steady_state"]
Model = Literal[
    "paper", "kinetic", "orbit", "magnetised", "slab"]
Geometry = Literal[
    "cartesian", "cylindrical", "spherical"]
WallCondition = Literal[
    "biased", "floating", "current"]
Side = Literal[
    "plasma", "wall"]
Regime = Literal[
    "temperature_limited", "space_charge_limited"]
Shape = Literal[
    "ion_sheath", "virtual_cathode", "inverse_sheath", "electron_sheath", "retarding"]
Quantity = Literal[
    "potential", "field", "emitted_density", "plasma_density", "ion_density", "ion_flux",
    "ion_speed"]
Factor = Literal[
    "g", "g_phi", "n0", "ne0"]
SweepMethod = Literal[
    "exact", "threshold"]
Electrons = Literal[
    "kinetic", "boltzmann"]
Edge = Literal[
    "mach", "source", "mach_at_least"]
Branch = Literal[
    "auto", "ion", "inverse"]
Species = Literal[
    "emitted", "plasma", "ion", "hot", "photo", "secondary", "ion_induced", "mixture"]
Source = Literal[
    "uniform", "electrons"]
Births = Literal[
    "maxwellian", "emmert"]
Thermionic = Literal[
    "richardson", "given"]
Caution = Literal[
    "richardson_units", "temperature_units", "radius_ignored", "tunnelling", "relativistic",
    "mach_ignored", "thin_sheath", "short_box", "indeterminate", "several_states", "unsettled"]
Outer = Literal[
    "reservoir", "unbounded"]
Ions = Literal[
    "cold", "maxwellian", "none"]
WallAt = Literal[
    "left", "right", "position"]
Zero = Literal[
    "far", "wall", "given"]


@fields_of("sheath_paper_params", "sheath_options")
def paper(
    *, geometry: Geometry | None = None, radius: float | None = None,
    temperature_ratio: float | None = None, phi_wall: float | None = None,
    phi_vc: float | None = None, gamma: float | None = None, mach: float | None = None,
    tolerance: float | None = None, stepper: Stepper | None = None,
    stepper_order: int | None = None, max_steps: int | None = None,
    progress: Progress | None = None, threads: int | None = None
) -> None:
    ...


@fields_of("sheath_paper_params")
def paper_context(
    *, geometry: Geometry | None = None, radius: float | None = None,
    temperature_ratio: float | None = None, phi_wall: float | None = None,
    phi_vc: float | None = None, gamma: float | None = None, mach: float | None = None
) -> None:
    ...


@fields_of("sheath_sweep_params", "sheath_options")
def paper_sweep(
    gamma: ArrayLike, depth: ArrayLike, *, geometry: Geometry | None = None,
    method: SweepMethod | None = None, radius: float | None = None,
    temperature_ratio: float | None = None, phi_wall: float | None = None,
    electron_temperature_ev: float | None = None, ion_mass_kg: float | None = None,
    progress: Progress | None = None, threads: int | None = None,
    trial_mach_count: int | None = None, trial_slope_count: int | None = None,
    trial_mach_max: float | None = None, trial_slope_max: float | None = None,
    trial_length: float | None = None, threshold_vc: float | None = None,
    threshold_no_vc: float | None = None, tolerance: float | None = None,
    stepper: Stepper | None = None, stepper_order: int | None = None, max_steps: int | None = None
) -> None:
    ...


@fields_of("sheath_kinetic_params", "sheath_options")
def kinetic(
    *, wall: WallCondition | None = None, electrons: Electrons | None = None,
    temperature_ratio: float | None = None, emission: float | None = None,
    phi_wall: float | None = None, net_current: float | None = None,
    mass_ratio: float | None = None, mach: float | None = None, edge: Edge | None = None,
    branch: Branch | None = None, ion_temperature: float | None = None,
    ion_species: Items | None = None, hot_share: float | None = None,
    hot_temperature: float | None = None, reflection: float | None = None,
    secondary_yield: float | None = None, secondary_temperature: float | None = None,
    yield_energies: ArrayLike | None = None, yield_values: ArrayLike | None = None,
    ion_induced_yield: float | None = None, ion_induced_temperature: float | None = None,
    photo_flux: float | None = None, photo_temperature: float | None = None,
    box_length: float | None = None, tolerance: float | None = None, stepper: Stepper | None = None,
    stepper_order: int | None = None, max_steps: int | None = None,
    progress: Progress | None = None, threads: int | None = None
) -> None:
    ...


@fields_of("sheath_kinetic_params")
def kinetic_emission_limit(
    *, wall: WallCondition | None = None, electrons: Electrons | None = None,
    temperature_ratio: float | None = None, emission: float | None = None,
    phi_wall: float | None = None, net_current: float | None = None,
    mass_ratio: float | None = None, mach: float | None = None, edge: Edge | None = None,
    branch: Branch | None = None, ion_temperature: float | None = None,
    ion_species: Items | None = None, hot_share: float | None = None,
    hot_temperature: float | None = None, reflection: float | None = None,
    secondary_yield: float | None = None, secondary_temperature: float | None = None,
    yield_energies: ArrayLike | None = None, yield_values: ArrayLike | None = None,
    ion_induced_yield: float | None = None, ion_induced_temperature: float | None = None,
    photo_flux: float | None = None, photo_temperature: float | None = None,
    box_length: float | None = None
) -> None:
    ...


@fields_of("sheath_magnetised_params", "sheath_options")
def magnetised(
    *, wall: WallCondition | None = None, electrons: Electrons | None = None,
    edge: Edge | None = None, angle: float | None = None, gyroradius: float | None = None,
    temperature_ratio: float | None = None, emission: float | None = None,
    phi_wall: float | None = None, net_current: float | None = None,
    mass_ratio: float | None = None, mach: float | None = None,
    ion_temperature: float | None = None, ion_species: Items | None = None,
    hot_share: float | None = None, hot_temperature: float | None = None,
    reflection: float | None = None, secondary_yield: float | None = None,
    secondary_temperature: float | None = None, yield_energies: ArrayLike | None = None,
    yield_values: ArrayLike | None = None, ion_induced_yield: float | None = None,
    ion_induced_temperature: float | None = None, photo_flux: float | None = None,
    photo_temperature: float | None = None, parallel_speeds: ArrayLike | None = None,
    parallel_values: ArrayLike | None = None, tolerance: float | None = None,
    stepper: Stepper | None = None, stepper_order: int | None = None, max_steps: int | None = None,
    progress: Progress | None = None, threads: int | None = None
) -> None:
    ...


@fields_of("sheath_magnetised_params", "sheath_options")
def magnetised_emission_limit(
    *, wall: WallCondition | None = None, electrons: Electrons | None = None,
    edge: Edge | None = None, angle: float | None = None, gyroradius: float | None = None,
    temperature_ratio: float | None = None, emission: float | None = None,
    phi_wall: float | None = None, net_current: float | None = None,
    mass_ratio: float | None = None, mach: float | None = None,
    ion_temperature: float | None = None, ion_species: Items | None = None,
    hot_share: float | None = None, hot_temperature: float | None = None,
    reflection: float | None = None, secondary_yield: float | None = None,
    secondary_temperature: float | None = None, yield_energies: ArrayLike | None = None,
    yield_values: ArrayLike | None = None, ion_induced_yield: float | None = None,
    ion_induced_temperature: float | None = None, photo_flux: float | None = None,
    photo_temperature: float | None = None, parallel_speeds: ArrayLike | None = None,
    parallel_values: ArrayLike | None = None, tolerance: float | None = None,
    stepper: Stepper | None = None, stepper_order: int | None = None, max_steps: int | None = None,
    progress: Progress | None = None, threads: int | None = None
) -> None:
    ...


@fields_of("sheath_slab_params", "sheath_options")
def slab(
    *, wall: WallCondition | None = None, electrons: Electrons | None = None,
    source: Source | None = None, births: Births | None = None, half_width: float | None = None,
    source_share: float | None = None, source_distances: ArrayLike | None = None,
    source_rates: ArrayLike | None = None, free_path: float | None = None,
    collision_frequency: float | None = None, temperature_ratio: float | None = None,
    emission: float | None = None, phi_wall: float | None = None, net_current: float | None = None,
    mass_ratio: float | None = None, ion_temperature: float | None = None,
    ion_species: Items | None = None, hot_share: float | None = None,
    hot_temperature: float | None = None, reflection: float | None = None,
    secondary_yield: float | None = None, secondary_temperature: float | None = None,
    yield_energies: ArrayLike | None = None, yield_values: ArrayLike | None = None,
    ion_induced_yield: float | None = None, ion_induced_temperature: float | None = None,
    photo_flux: float | None = None, photo_temperature: float | None = None,
    tolerance: float | None = None, stepper: Stepper | None = None,
    stepper_order: int | None = None, max_steps: int | None = None,
    progress: Progress | None = None, threads: int | None = None
) -> None:
    ...


@fields_of("sheath_slab_params", "sheath_options")
def slab_emission_limit(
    *, wall: WallCondition | None = None, electrons: Electrons | None = None,
    source: Source | None = None, births: Births | None = None, half_width: float | None = None,
    source_share: float | None = None, source_distances: ArrayLike | None = None,
    source_rates: ArrayLike | None = None, free_path: float | None = None,
    collision_frequency: float | None = None, temperature_ratio: float | None = None,
    emission: float | None = None, phi_wall: float | None = None, net_current: float | None = None,
    mass_ratio: float | None = None, ion_temperature: float | None = None,
    ion_species: Items | None = None, hot_share: float | None = None,
    hot_temperature: float | None = None, reflection: float | None = None,
    secondary_yield: float | None = None, secondary_temperature: float | None = None,
    yield_energies: ArrayLike | None = None, yield_values: ArrayLike | None = None,
    ion_induced_yield: float | None = None, ion_induced_temperature: float | None = None,
    photo_flux: float | None = None, photo_temperature: float | None = None,
    tolerance: float | None = None, stepper: Stepper | None = None,
    stepper_order: int | None = None, max_steps: int | None = None,
    progress: Progress | None = None, threads: int | None = None
) -> None:
    ...


@fields_of("sheath_orbit_params", "sheath_options")
def orbit(
    *, geometry: Geometry | None = None, wall: WallCondition | None = None,
    outer: Outer | None = None, ions: Ions | None = None, radius: float | None = None,
    gap: float | None = None, temperature_ratio: float | None = None, emission: float | None = None,
    phi_wall: float | None = None, net_current: float | None = None,
    mass_ratio: float | None = None, plasma_density: float | None = None, mach: float | None = None,
    ion_temperature: float | None = None, ion_species: Items | None = None,
    hot_share: float | None = None, hot_temperature: float | None = None,
    reflection: float | None = None, secondary_yield: float | None = None,
    secondary_temperature: float | None = None, yield_energies: ArrayLike | None = None,
    yield_values: ArrayLike | None = None, ion_induced_yield: float | None = None,
    ion_induced_temperature: float | None = None, photo_flux: float | None = None,
    photo_temperature: float | None = None, tolerance: float | None = None,
    stepper: Stepper | None = None, stepper_order: int | None = None, max_steps: int | None = None,
    progress: Progress | None = None, threads: int | None = None
) -> None:
    ...


@fields_of("sheath_wall_params", "sheath_options", "sheath_array_options")
def wall(
    *, geometry: Geometry | Words | None = None, wall: WallCondition | Words | None = None,
    electrons: Electrons | Words | None = None, schottky: ArrayLike | None = None,
    density_per_m3: ArrayLike | None = None, electron_temperature_ev: ArrayLike | None = None,
    ion_mass_kg: ArrayLike | None = None, wall_temperature_kelvin: ArrayLike | None = None,
    work_function_ev: ArrayLike | None = None, richardson_a_per_m2_k2: ArrayLike | None = None,
    bias_v: ArrayLike | None = None, net_current_a_per_m2: ArrayLike | None = None,
    mach: ArrayLike | None = None, ionization_energy_ev: ArrayLike | None = None,
    radius_m: ArrayLike | None = None, gap_m: ArrayLike | None = None,
    ion_temperature_ev: ArrayLike | None = None, edge: Edge | Words | None = None,
    branch: Branch | Words | None = None, thermionic: Thermionic | Words | None = None,
    derivatives: ArrayLike | None = None, emitted_current_a_per_m2: ArrayLike | None = None,
    ion_flux_per_m2_s: ArrayLike | None = None, ion_species: Items | None = None,
    hot_share: ArrayLike | None = None, hot_temperature_ev: ArrayLike | None = None,
    reflection: ArrayLike | None = None, secondary_yield: ArrayLike | None = None,
    secondary_temperature_ev: ArrayLike | None = None, yield_energies_ev: ArrayLike | None = None,
    yield_values: ArrayLike | None = None, ion_induced_yield: ArrayLike | None = None,
    ion_induced_temperature_ev: ArrayLike | None = None,
    photo_current_a_per_m2: ArrayLike | None = None, photo_temperature_ev: ArrayLike | None = None,
    cold_ions: ArrayLike | None = None, tolerance: ArrayLike | None = None,
    magnetic_field_tesla: ArrayLike | None = None, field_angle_degrees: ArrayLike | None = None,
    parallel_speeds_m_per_s: ArrayLike | None = None, parallel_values: ArrayLike | None = None,
    half_width_m: ArrayLike | None = None, source: Source | Words | None = None,
    births: Births | Words | None = None, source_share: ArrayLike | None = None,
    source_distances_m: ArrayLike | None = None, source_rates: ArrayLike | None = None,
    free_path_m: ArrayLike | None = None, collision_frequency_hz: ArrayLike | None = None,
    stepper: Stepper | None = None, stepper_order: int | None = None, max_steps: int | None = None,
    progress: Progress | None = None, threads: int | None = None
) -> None:
    ...


@fields_of("sheath_wall_params")
def wall_states(
    *, geometry: Geometry | Words | None = None, wall: WallCondition | Words | None = None,
    electrons: Electrons | Words | None = None, schottky: ArrayLike | None = None,
    density_per_m3: ArrayLike | None = None, electron_temperature_ev: ArrayLike | None = None,
    ion_mass_kg: ArrayLike | None = None, wall_temperature_kelvin: ArrayLike | None = None,
    work_function_ev: ArrayLike | None = None, richardson_a_per_m2_k2: ArrayLike | None = None,
    bias_v: ArrayLike | None = None, net_current_a_per_m2: ArrayLike | None = None,
    mach: ArrayLike | None = None, ionization_energy_ev: ArrayLike | None = None,
    radius_m: ArrayLike | None = None, gap_m: ArrayLike | None = None,
    ion_temperature_ev: ArrayLike | None = None, edge: Edge | Words | None = None,
    branch: Branch | Words | None = None, thermionic: Thermionic | Words | None = None,
    derivatives: ArrayLike | None = None, emitted_current_a_per_m2: ArrayLike | None = None,
    ion_flux_per_m2_s: ArrayLike | None = None, ion_species: Items | None = None,
    hot_share: ArrayLike | None = None, hot_temperature_ev: ArrayLike | None = None,
    reflection: ArrayLike | None = None, secondary_yield: ArrayLike | None = None,
    secondary_temperature_ev: ArrayLike | None = None, yield_energies_ev: ArrayLike | None = None,
    yield_values: ArrayLike | None = None, ion_induced_yield: ArrayLike | None = None,
    ion_induced_temperature_ev: ArrayLike | None = None,
    photo_current_a_per_m2: ArrayLike | None = None, photo_temperature_ev: ArrayLike | None = None,
    cold_ions: ArrayLike | None = None, tolerance: ArrayLike | None = None,
    magnetic_field_tesla: ArrayLike | None = None, field_angle_degrees: ArrayLike | None = None,
    parallel_speeds_m_per_s: ArrayLike | None = None, parallel_values: ArrayLike | None = None,
    half_width_m: ArrayLike | None = None, source: Source | Words | None = None,
    births: Births | Words | None = None, source_share: ArrayLike | None = None,
    source_distances_m: ArrayLike | None = None, source_rates: ArrayLike | None = None,
    free_path_m: ArrayLike | None = None, collision_frequency_hz: ArrayLike | None = None
) -> None:
    ...


@fields_of("sheath_wall_params")
def wall_emission_limit(
    *, geometry: Geometry | Words | None = None, wall: WallCondition | Words | None = None,
    electrons: Electrons | Words | None = None, schottky: ArrayLike | None = None,
    density_per_m3: ArrayLike | None = None, electron_temperature_ev: ArrayLike | None = None,
    ion_mass_kg: ArrayLike | None = None, wall_temperature_kelvin: ArrayLike | None = None,
    work_function_ev: ArrayLike | None = None, richardson_a_per_m2_k2: ArrayLike | None = None,
    bias_v: ArrayLike | None = None, net_current_a_per_m2: ArrayLike | None = None,
    mach: ArrayLike | None = None, ionization_energy_ev: ArrayLike | None = None,
    radius_m: ArrayLike | None = None, gap_m: ArrayLike | None = None,
    ion_temperature_ev: ArrayLike | None = None, edge: Edge | Words | None = None,
    branch: Branch | Words | None = None, thermionic: Thermionic | Words | None = None,
    derivatives: ArrayLike | None = None, emitted_current_a_per_m2: ArrayLike | None = None,
    ion_flux_per_m2_s: ArrayLike | None = None, ion_species: Items | None = None,
    hot_share: ArrayLike | None = None, hot_temperature_ev: ArrayLike | None = None,
    reflection: ArrayLike | None = None, secondary_yield: ArrayLike | None = None,
    secondary_temperature_ev: ArrayLike | None = None, yield_energies_ev: ArrayLike | None = None,
    yield_values: ArrayLike | None = None, ion_induced_yield: ArrayLike | None = None,
    ion_induced_temperature_ev: ArrayLike | None = None,
    photo_current_a_per_m2: ArrayLike | None = None, photo_temperature_ev: ArrayLike | None = None,
    cold_ions: ArrayLike | None = None, tolerance: ArrayLike | None = None,
    magnetic_field_tesla: ArrayLike | None = None, field_angle_degrees: ArrayLike | None = None,
    parallel_speeds_m_per_s: ArrayLike | None = None, parallel_values: ArrayLike | None = None,
    half_width_m: ArrayLike | None = None, source: Source | Words | None = None,
    births: Births | Words | None = None, source_share: ArrayLike | None = None,
    source_distances_m: ArrayLike | None = None, source_rates: ArrayLike | None = None,
    free_path_m: ArrayLike | None = None, collision_frequency_hz: ArrayLike | None = None
) -> None:
    ...


@fields_of("sheath_run_frame")
def wall_compare(
    self: Any, position_m: ArrayLike, potential_v: ArrayLike,
    field_v_per_m: ArrayLike | None = None, electron_per_m3: ArrayLike | None = None,
    ion_per_m3: ArrayLike | None = None, *, wall_at: WallAt | None = None, zero: Zero | None = None,
    wall_position_m: float | None = None, offset_v: float | None = None
) -> None:
    ...


@fields_of("sheath_options")
def paper_integrate(
    self: Any, slope_wall: float, length: float, *, tolerance: float | None = None,
    stepper: Stepper | None = None, stepper_order: int | None = None, max_steps: int | None = None,
    progress: Progress | None = None, threads: int | None = None
) -> None:
    ...


@fields_of("sheath_trial")
def paper_residual(
    self: Any, trial: Trial | None = None, *, slope_wall: float | None = None,
    curvature_wall: float | None = None, curvature_vc: float | None = None,
    phi_end: float | None = None, slope_end: float | None = None
) -> None:
    ...


class Error(Record, struct="sheath_error"):
    """Details of a failure. Every function takes one last, or null, and writes it only on
    failure."""

    status: Status = field()
    reason: Reason = field()
    callback_code: int = field()
    message: str = field()


class Summary(Record, struct="sheath_summary"):
    """A solution's summary values. Fluxes are magnitudes, per unit area of the wall."""

    model: Model = field()
    geometry: Geometry = field()
    regime: Regime = field()
    end_reason: Reason = field()
    radius: float = field()
    length: float = field()
    mach: float = field()
    mach_bohm: float = field()
    phi_wall: float = field()
    phi_min: float = field()
    slope_wall: float = field()
    distance_min: float = field()
    plasma_density: float = field()
    flux_escaping: float = field()
    flux_plasma: float = field()
    flux_ion: float = field()
    energy_escaping: float = field()
    energy_plasma: float = field()
    energy_ion: float = field()
    error_estimate: float = field()
    shape: Shape = field()
    other_branch: bool = field()
    phi_source: float = field()
    flux_thermionic: float = field()
    flux_secondary: float = field()
    flux_ion_induced: float = field()
    species_flux: Array = field()
    species_energy: Array = field()
    slope_edge: float = field()
    misfit: float = field()
    several_states: bool = field()
    species_angle: Array = field()


class Point(Record, struct="sheath_point"):
    """The solution at one distance."""

    phi: float = field()
    slope: float = field()
    n_emitted: float = field()
    n_plasma: float = field()
    n_ion: float = field()


class Comparison(Record, struct="sheath_comparison"):
    """How far a sampled potential lies from a solution."""

    max_error: float = field()
    rms_error: float = field()
    distance_max_error: float = field()


class Currents(Record, struct="sheath_currents"):
    """Current densities over n0. All but the net one are magnitudes."""

    escaping_a_m: float = field()
    plasma_a_m: float = field()
    ion_a_m: float = field()
    net_a_m: float = field()


class Conditions(Record, struct="sheath_conditions"):
    """The paper's two new conditions for a planar sheath."""

    mach_flat: float = field()
    mach_bohm: float = field()
    condition1: float = field()
    condition2: float = field()


class Trial(Record, struct="sheath_trial"):
    """What the paper's residual needs to know of a potential curve."""

    slope_wall: float = field()
    curvature_wall: float = field()
    curvature_vc: float = field()
    phi_end: float = field()
    slope_end: float = field()


class Residual(Record, struct="sheath_residual"):
    """The conditions with and without a virtual cathode, and the residual made from them."""

    slope_sign_ok: bool = field()
    has_vc: bool = field()
    left_wall: float = field()
    right_wall: float = field()
    left_vc: float = field()
    right_vc: float = field()
    phi_term: float = field()
    slope_term: float = field()
    total: float = field()


class Distribution(Record, struct="sheath_distribution"):
    """One species' distribution of normal velocity, which is positive away from the wall.

    f(v) = peak exp(mass_ratio (velocity_peak^2 - v^2) / (2 temperature)) from velocity_min to
    velocity_max. Particles that come back as a separate group add `returning_share` times that from
    returning_min to returning_max. Elsewhere f is zero. Cold ions are a beam: the three velocities
    are equal, and temperature and peak are zero. For ions, f counts charge."""

    density: float = field()
    flux: float = field()
    temperature: float = field()
    velocity_min: float = field()
    velocity_max: float = field()
    velocity_peak: float = field()
    peak: float = field()
    mass_ratio: float = field()
    returning_share: float = field()
    returning_min: float = field()
    returning_max: float = field()


class RunSetup(Record, struct="sheath_run_setup"):
    """The boundary values of a particle run whose steady state is a kinetic solution.

    Hold both potentials, and absorb whatever reaches either end. Inject electrons as the flux of a
    Maxwellian, with normal speeds weighted by v exp(-v^2 / (2 temperature)). Time is in inverse
    plasma frequencies, so these fluxes are sqrt(2 pi) times smaller in number than `emission`. Warm
    ions enter in the same way, but with the square of their least speed added to that of each speed
    drawn. So do plasma electrons in an electron sheath."""

    length: float = field()
    phi_wall: float = field()
    phi_end: float = field()
    mass_ratio: float = field()
    emitted_flux: float = field()
    emitted_temperature: float = field()
    plasma_flux: float = field()
    plasma_density_end: float = field()
    ion_flux: float = field()
    ion_speed: float = field()
    wall_layer: float = field()
    plasma_speed: float = field()
    hot_flux: float = field()
    photo_flux: float = field()
    secondary_flux: float = field()
    ion_induced_flux: float = field()
    species_flux: Array = field()
    species_speed: Array = field()


class WallResult(Record, struct="sheath_wall_result"):
    """What happens at the wall. Currents and heat fluxes are per unit area of the wall."""

    regime: Any = field()
    model: Any = field()
    debye_length_m: Any = field()
    potential_unit_v: Any = field()
    density_unit_per_m3: Any = field()
    mach: Any = field()
    potential_wall_v: Any = field()
    potential_min_v: Any = field()
    field_wall_v_per_m: Any = field()
    schottky_lowering_ev: Any = field()
    emitted_a_per_m2: Any = field()
    escaping_a_per_m2: Any = field()
    plasma_a_per_m2: Any = field()
    ion_a_per_m2: Any = field()
    net_a_per_m2: Any = field()
    cooling_w_per_m2: Any = field()
    heating_electrons_w_per_m2: Any = field()
    heating_ions_w_per_m2: Any = field()
    heating_w_per_m2: Any = field()
    error_estimate_v: Any = field()
    shape: Any = field()
    other_branch: Any = field()
    cautions: Any = field()
    potential_source_v: Any = field()
    edge_density_per_m3: Any = field()
    thermionic_a_per_m2: Any = field()
    secondary_a_per_m2: Any = field()
    ion_induced_a_per_m2: Any = field()
    net_heating_w_per_m2: Any = field()
    d_current_d_bias_v: Any = field()
    d_current_d_wall_temperature_kelvin: Any = field()
    d_current_d_density_per_m3: Any = field()
    d_current_d_electron_temperature_ev: Any = field()
    d_heat_d_bias_v: Any = field()
    d_heat_d_wall_temperature_kelvin: Any = field()
    d_heat_d_density_per_m3: Any = field()
    d_heat_d_electron_temperature_ev: Any = field()
    species_flux_per_m2_s: Any = field()
    species_energy_ev: Any = field()
    potential_edge_v: Any = field()
    species_angle_degrees: Any = field()


class WallRun(Record, struct="sheath_wall_run"):
    """A particle run whose steady state is a solved wall.

    Start with no particles, hold both potentials, absorb whatever reaches either end, and inject
    these fluxes. Each is per unit area of the boundary that it crosses. A species of temperature T
    enters with the normal speed sqrt(least speed^2 - 2 (T / m) ln u), for a uniform u.

    A source box may instead have no field at the source, which puts back every particle that
    reaches it with a fresh speed, and any electron as one of the plasma's. It then adds only the
    two net fluxes, and the wall's potential is left free.

    A slab ends at its midplane, which reflects ions. None is injected: its source makes
    `net_species_per_m2_s` of them, and `crossing_time_s` is how long one stays."""

    length_m: float = field()
    potential_wall_v: float = field()
    potential_end_v: float = field()
    cell_size_m: float = field()
    time_step_s: float = field()
    crossing_time_s: float = field()
    duration_s: float = field()
    thermionic_per_m2_s: float = field()
    photo_per_m2_s: float = field()
    secondary_per_m2_s: float = field()
    ion_induced_per_m2_s: float = field()
    plasma_per_m2_s: float = field()
    hot_per_m2_s: float = field()
    plasma_speed_m_per_s: float = field()
    plasma_density_end_per_m3: float = field()
    net_electron_per_m2_s: float = field()
    species_per_m2_s: Array = field()
    species_speed_m_per_s: Array = field()
    net_species_per_m2_s: Array = field()
    source_per_m3_s: float = field()


class WallComparison(Record, struct="sheath_wall_comparison"):
    """How far a run lies from a solved wall. Errors are magnitudes, and means weight each sample
    equally. Those of a quantity that was not given are zero."""

    max_error: float = field()
    rms_error: float = field()
    wall_error: float = field()
    max_error_v: float = field()
    rms_error_v: float = field()
    wall_error_v: float = field()
    position_max_error_m: float = field()
    wall_position_m: float = field()
    offset_v: float = field()
    field_max_error_v_per_m: float = field()
    field_rms_error_v_per_m: float = field()
    electron_max_error_per_m3: float = field()
    electron_rms_error_per_m3: float = field()
    ion_max_error_per_m3: float = field()
    ion_rms_error_per_m3: float = field()
