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
    offsetof(sheath_summary, phi_source),
    offsetof(sheath_summary, flux_thermionic),
    offsetof(sheath_summary, flux_secondary),
    offsetof(sheath_summary, flux_ion_induced),
    offsetof(sheath_summary, species_flux),
    offsetof(sheath_summary, species_flux) + 1 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 2 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 3 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 4 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 5 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 6 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 7 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 8 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 9 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 10 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 11 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 12 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 13 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 14 * sizeof(double),
    offsetof(sheath_summary, species_flux) + 15 * sizeof(double),
    offsetof(sheath_summary, species_energy),
    offsetof(sheath_summary, species_energy) + 1 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 2 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 3 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 4 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 5 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 6 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 7 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 8 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 9 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 10 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 11 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 12 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 13 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 14 * sizeof(double),
    offsetof(sheath_summary, species_energy) + 15 * sizeof(double),
    offsetof(sheath_summary, slope_edge),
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
    offsetof(sheath_distribution, mass_ratio),
    offsetof(sheath_distribution, returning_share),
    offsetof(sheath_distribution, returning_min),
    offsetof(sheath_distribution, returning_max),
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
    offsetof(sheath_run_setup, plasma_speed),
    offsetof(sheath_run_setup, hot_flux),
    offsetof(sheath_run_setup, photo_flux),
    offsetof(sheath_run_setup, secondary_flux),
    offsetof(sheath_run_setup, ion_induced_flux),
    offsetof(sheath_run_setup, species_flux),
    offsetof(sheath_run_setup, species_flux) + 1 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 2 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 3 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 4 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 5 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 6 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 7 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 8 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 9 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 10 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 11 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 12 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 13 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 14 * sizeof(double),
    offsetof(sheath_run_setup, species_flux) + 15 * sizeof(double),
    offsetof(sheath_run_setup, species_speed),
    offsetof(sheath_run_setup, species_speed) + 1 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 2 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 3 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 4 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 5 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 6 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 7 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 8 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 9 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 10 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 11 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 12 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 13 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 14 * sizeof(double),
    offsetof(sheath_run_setup, species_speed) + 15 * sizeof(double),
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
    offsetof(sheath_wall_result, potential_source_v),
    offsetof(sheath_wall_result, edge_density_per_m3),
    offsetof(sheath_wall_result, thermionic_a_per_m2),
    offsetof(sheath_wall_result, secondary_a_per_m2),
    offsetof(sheath_wall_result, ion_induced_a_per_m2),
    offsetof(sheath_wall_result, net_heating_w_per_m2),
    offsetof(sheath_wall_result, d_current_d_bias_v),
    offsetof(sheath_wall_result, d_current_d_wall_temperature_kelvin),
    offsetof(sheath_wall_result, d_current_d_density_per_m3),
    offsetof(sheath_wall_result, d_current_d_electron_temperature_ev),
    offsetof(sheath_wall_result, d_heat_d_bias_v),
    offsetof(sheath_wall_result, d_heat_d_wall_temperature_kelvin),
    offsetof(sheath_wall_result, d_heat_d_density_per_m3),
    offsetof(sheath_wall_result, d_heat_d_electron_temperature_ev),
    offsetof(sheath_wall_result, species_flux_per_m2_s),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 1 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 2 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 3 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 4 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 5 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 6 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 7 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 8 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 9 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 10 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 11 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 12 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 13 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 14 * sizeof(double),
    offsetof(sheath_wall_result, species_flux_per_m2_s) + 15 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev),
    offsetof(sheath_wall_result, species_energy_ev) + 1 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 2 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 3 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 4 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 5 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 6 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 7 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 8 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 9 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 10 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 11 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 12 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 13 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 14 * sizeof(double),
    offsetof(sheath_wall_result, species_energy_ev) + 15 * sizeof(double),
    offsetof(sheath_wall_result, potential_edge_v),
    0
};

static const unsigned short shi_doubles_of_wall_run[] = {
    offsetof(sheath_wall_run, length_m),
    offsetof(sheath_wall_run, potential_wall_v),
    offsetof(sheath_wall_run, potential_end_v),
    offsetof(sheath_wall_run, cell_size_m),
    offsetof(sheath_wall_run, time_step_s),
    offsetof(sheath_wall_run, crossing_time_s),
    offsetof(sheath_wall_run, duration_s),
    offsetof(sheath_wall_run, thermionic_per_m2_s),
    offsetof(sheath_wall_run, photo_per_m2_s),
    offsetof(sheath_wall_run, secondary_per_m2_s),
    offsetof(sheath_wall_run, ion_induced_per_m2_s),
    offsetof(sheath_wall_run, plasma_per_m2_s),
    offsetof(sheath_wall_run, hot_per_m2_s),
    offsetof(sheath_wall_run, plasma_speed_m_per_s),
    offsetof(sheath_wall_run, plasma_density_end_per_m3),
    offsetof(sheath_wall_run, net_electron_per_m2_s),
    offsetof(sheath_wall_run, species_per_m2_s),
    offsetof(sheath_wall_run, species_per_m2_s) + 1 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 2 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 3 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 4 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 5 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 6 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 7 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 8 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 9 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 10 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 11 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 12 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 13 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 14 * sizeof(double),
    offsetof(sheath_wall_run, species_per_m2_s) + 15 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 1 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 2 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 3 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 4 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 5 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 6 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 7 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 8 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 9 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 10 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 11 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 12 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 13 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 14 * sizeof(double),
    offsetof(sheath_wall_run, species_speed_m_per_s) + 15 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 1 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 2 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 3 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 4 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 5 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 6 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 7 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 8 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 9 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 10 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 11 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 12 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 13 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 14 * sizeof(double),
    offsetof(sheath_wall_run, net_species_per_m2_s) + 15 * sizeof(double),
    0
};

static const unsigned short shi_doubles_of_wall_comparison[] = {
    offsetof(sheath_wall_comparison, max_error),
    offsetof(sheath_wall_comparison, rms_error),
    offsetof(sheath_wall_comparison, wall_error),
    offsetof(sheath_wall_comparison, max_error_v),
    offsetof(sheath_wall_comparison, rms_error_v),
    offsetof(sheath_wall_comparison, wall_error_v),
    offsetof(sheath_wall_comparison, position_max_error_m),
    offsetof(sheath_wall_comparison, wall_position_m),
    offsetof(sheath_wall_comparison, offset_v),
    offsetof(sheath_wall_comparison, field_max_error_v_per_m),
    offsetof(sheath_wall_comparison, field_rms_error_v_per_m),
    offsetof(sheath_wall_comparison, electron_max_error_per_m3),
    offsetof(sheath_wall_comparison, electron_rms_error_per_m3),
    offsetof(sheath_wall_comparison, ion_max_error_per_m3),
    offsetof(sheath_wall_comparison, ion_rms_error_per_m3),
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
    sheath_wall_result: shi_doubles_of_wall_result, \
    sheath_wall_run: shi_doubles_of_wall_run, \
    sheath_wall_comparison: shi_doubles_of_wall_comparison)

#endif
