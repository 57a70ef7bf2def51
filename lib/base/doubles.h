// Written by lib/bindings/regenerate from the headers.
// The offsets of the doubles in each struct that the library fills in. Zero ends a list.
#ifndef SHI_DOUBLES_H
#define SHI_DOUBLES_H

#include <sheath/sheath.h>

// clang-format off
static const unsigned short shi_doubles_of_summary[] = {
    offsetof(sheath_summary, radius),
    offsetof(sheath_summary, length),
    offsetof(sheath_summary, mach),
    offsetof(sheath_summary, mach_bohm),
    offsetof(sheath_summary, phi_wall),
    offsetof(sheath_summary, phi_min),
    offsetof(sheath_summary, slope_wall),
    offsetof(sheath_summary, distance_min),
    offsetof(sheath_summary, plasma_density),
    offsetof(sheath_summary, flux_escaping),
    offsetof(sheath_summary, flux_plasma),
    offsetof(sheath_summary, flux_ion),
    offsetof(sheath_summary, energy_escaping),
    offsetof(sheath_summary, energy_plasma),
    offsetof(sheath_summary, energy_ion),
    offsetof(sheath_summary, error_estimate),
    0
};

static const unsigned short shi_doubles_of_point[] = {
    offsetof(sheath_point, phi),
    offsetof(sheath_point, slope),
    offsetof(sheath_point, n_emitted),
    offsetof(sheath_point, n_plasma),
    offsetof(sheath_point, n_ion),
    0
};

static const unsigned short shi_doubles_of_comparison[] = {
    offsetof(sheath_comparison, max_error),
    offsetof(sheath_comparison, rms_error),
    offsetof(sheath_comparison, distance_max_error),
    0
};

static const unsigned short shi_doubles_of_currents[] = {
    offsetof(sheath_currents, escaping_a_m),
    offsetof(sheath_currents, plasma_a_m),
    offsetof(sheath_currents, ion_a_m),
    offsetof(sheath_currents, net_a_m),
    0
};

static const unsigned short shi_doubles_of_conditions[] = {
    offsetof(sheath_conditions, mach_flat),
    offsetof(sheath_conditions, mach_bohm),
    offsetof(sheath_conditions, condition1),
    offsetof(sheath_conditions, condition2),
    0
};

static const unsigned short shi_doubles_of_trial[] = {
    offsetof(sheath_trial, slope_wall),
    offsetof(sheath_trial, curvature_wall),
    offsetof(sheath_trial, curvature_vc),
    offsetof(sheath_trial, phi_end),
    offsetof(sheath_trial, slope_end),
    0
};

static const unsigned short shi_doubles_of_residual[] = {
    offsetof(sheath_residual, left_wall),
    offsetof(sheath_residual, right_wall),
    offsetof(sheath_residual, left_vc),
    offsetof(sheath_residual, right_vc),
    offsetof(sheath_residual, phi_term),
    offsetof(sheath_residual, slope_term),
    offsetof(sheath_residual, total),
    0
};

static const unsigned short shi_doubles_of_distribution[] = {
    offsetof(sheath_distribution, density),
    offsetof(sheath_distribution, flux),
    offsetof(sheath_distribution, temperature),
    offsetof(sheath_distribution, velocity_min),
    offsetof(sheath_distribution, velocity_max),
    offsetof(sheath_distribution, velocity_peak),
    offsetof(sheath_distribution, peak),
    0
};

static const unsigned short shi_doubles_of_run_setup[] = {
    offsetof(sheath_run_setup, length),
    offsetof(sheath_run_setup, phi_wall),
    offsetof(sheath_run_setup, phi_end),
    offsetof(sheath_run_setup, mass_ratio),
    offsetof(sheath_run_setup, emitted_flux),
    offsetof(sheath_run_setup, emitted_temperature),
    offsetof(sheath_run_setup, plasma_flux),
    offsetof(sheath_run_setup, plasma_density_end),
    offsetof(sheath_run_setup, ion_flux),
    offsetof(sheath_run_setup, ion_speed),
    offsetof(sheath_run_setup, wall_layer),
    0
};

static const unsigned short shi_doubles_of_wall_result[] = {
    offsetof(sheath_wall_result, debye_length_m),
    offsetof(sheath_wall_result, potential_unit_v),
    offsetof(sheath_wall_result, density_unit_per_m3),
    offsetof(sheath_wall_result, mach),
    offsetof(sheath_wall_result, potential_wall_v),
    offsetof(sheath_wall_result, potential_min_v),
    offsetof(sheath_wall_result, field_wall_v_per_m),
    offsetof(sheath_wall_result, schottky_lowering_ev),
    offsetof(sheath_wall_result, emitted_a_per_m2),
    offsetof(sheath_wall_result, escaping_a_per_m2),
    offsetof(sheath_wall_result, plasma_a_per_m2),
    offsetof(sheath_wall_result, ion_a_per_m2),
    offsetof(sheath_wall_result, net_a_per_m2),
    offsetof(sheath_wall_result, cooling_w_per_m2),
    offsetof(sheath_wall_result, heating_electrons_w_per_m2),
    offsetof(sheath_wall_result, heating_ions_w_per_m2),
    offsetof(sheath_wall_result, heating_w_per_m2),
    offsetof(sheath_wall_result, error_estimate_v),
    0
};

#define SHI_DOUBLES_OF(value) _Generic(value, \
    sheath_summary: shi_doubles_of_summary, \
    sheath_point: shi_doubles_of_point, \
    sheath_comparison: shi_doubles_of_comparison, \
    sheath_currents: shi_doubles_of_currents, \
    sheath_conditions: shi_doubles_of_conditions, \
    sheath_trial: shi_doubles_of_trial, \
    sheath_residual: shi_doubles_of_residual, \
    sheath_distribution: shi_doubles_of_distribution, \
    sheath_run_setup: shi_doubles_of_run_setup, \
    sheath_wall_result: shi_doubles_of_wall_result)

#endif
