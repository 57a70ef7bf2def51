// The declarations of release 1.1.0, written by remake.py. They never change.
#ifndef SHEATH_1_1_H
#define SHEATH_1_1_H
#include <stddef.h>
#define SHEATH_VERSION_MAJOR 1
#define SHEATH_VERSION_MINOR 1
#define SHEATH_VERSION_PATCH 0
const char *sheath_version(void);
const char *sheath_simd_name(void);
typedef enum sheath_status {
    SHEATH_OK = 0,
    SHEATH_BAD_ARGUMENT = 1,
    SHEATH_NO_SHEATH = 2,
    SHEATH_NOT_CONVERGED = 3,
    SHEATH_STOPPED = 4,
    SHEATH_OUT_OF_MEMORY = 5,
    SHEATH_UNREPRESENTABLE = 6
} sheath_status;
typedef enum sheath_reason {
    SHEATH_REASON_NONE = 0,
    SHEATH_REASON_NO_BOHM_SPEED = 1,
    SHEATH_REASON_BELOW_BOHM = 2,
    SHEATH_REASON_EXCESS_EMISSION = 3,
    SHEATH_REASON_MACH_TOO_LOW = 4,
    SHEATH_REASON_NOT_FLAT = 5,
    SHEATH_REASON_IONS_REFLECTED = 6,
    SHEATH_REASON_BELOW_MINIMUM = 7,
    SHEATH_REASON_CURRENT_UNREACHABLE = 8,
    SHEATH_REASON_OVER_THRESHOLD = 9,
    SHEATH_REASON_NO_STEADY_STATE = 10
} sheath_reason;
#define SHEATH_MAX_COUNT 2000000000
#define SHEATH_MESSAGE_SIZE 256
typedef struct sheath_error {
    size_t size;
    int status;
    int reason;
    int callback_code;
    int reserved;
    char message[SHEATH_MESSAGE_SIZE];
} sheath_error;
const char *sheath_status_name(int status);
const char *sheath_reason_name(int reason);
typedef struct sheath_context sheath_context;
typedef enum sheath_model {
    SHEATH_MODEL_PAPER = 1,
    SHEATH_MODEL_KINETIC = 2,
    SHEATH_MODEL_ORBIT = 3
} sheath_model;
typedef enum sheath_geometry {
    SHEATH_CARTESIAN = 0,
    SHEATH_CYLINDRICAL = 1,
    SHEATH_SPHERICAL = 2
} sheath_geometry;
typedef enum sheath_wall_condition {
    SHEATH_WALL_BIASED = 0,
    SHEATH_WALL_FLOATING = 1,
    SHEATH_WALL_CURRENT = 2
} sheath_wall_condition;
typedef enum sheath_side {
    SHEATH_SIDE_PLASMA = 0,
    SHEATH_SIDE_WALL = 1
} sheath_side;
void sheath_context_free(sheath_context *context);
sheath_status sheath_densities(const sheath_context *context, int side, size_t count,
                               const double *phi, double *n_emitted, double *n_plasma,
                               double *n_ion, sheath_error *error);
sheath_status sheath_first_integral(const sheath_context *context, int side, size_t count,
                                    const double *phi, double *value, sheath_error *error);
#define SHEATH_MAX_DIMENSION 16
typedef int (*sheath_rhs)(double t, const double *y, double *dydt, void *system);
typedef int (*sheath_stepper)(sheath_rhs rhs, void *system, size_t dimension, double t, double h,
                              double *y, double *y_error, void *user);
typedef struct sheath_options {
    size_t size;
    double tolerance;
    sheath_stepper stepper;
    void *stepper_user;
    int stepper_order;
    int max_steps;
} sheath_options;
#define SHEATH_MAX_IONS 16
#define SHEATH_MAX_YIELDS 128
typedef struct sheath_ion {
    size_t size;
    double share;
    double charge;
    double mass_ratio;
    double temperature;
} sheath_ion;
typedef struct sheath_solution sheath_solution;
typedef enum sheath_regime {
    SHEATH_TEMPERATURE_LIMITED = 0,
    SHEATH_SPACE_CHARGE_LIMITED = 1
} sheath_regime;
typedef enum sheath_shape {
    SHEATH_SHAPE_ION_SHEATH = 0,
    SHEATH_SHAPE_VIRTUAL_CATHODE = 1,
    SHEATH_SHAPE_INVERSE_SHEATH = 2,
    SHEATH_SHAPE_ELECTRON_SHEATH = 3,
    SHEATH_SHAPE_RETARDING = 4
} sheath_shape;
typedef struct sheath_summary {
    size_t size;
    int model;
    int geometry;
    int regime;
    int end_reason;
    double radius;
    double length;
    double mach;
    double mach_bohm;
    double phi_wall;
    double phi_min;
    double slope_wall;
    double distance_min;
    double plasma_density;
    double flux_escaping;
    double flux_plasma;
    double flux_ion;
    double energy_escaping;
    double energy_plasma;
    double energy_ion;
    double error_estimate;
    int shape;
    int other_branch;
    double phi_source;
    double flux_thermionic;
    double flux_secondary;
    double flux_ion_induced;
    double species_flux[SHEATH_MAX_IONS];
    double species_energy[SHEATH_MAX_IONS];
    double slope_edge;
    double misfit;
} sheath_summary;
typedef struct sheath_point {
    size_t size;
    double phi;
    double slope;
    double n_emitted;
    double n_plasma;
    double n_ion;
} sheath_point;
typedef struct sheath_comparison {
    size_t size;
    double max_error;
    double rms_error;
    double distance_max_error;
} sheath_comparison;
sheath_status sheath_solve(const sheath_context *context, const sheath_options *options,
                           sheath_solution **solution, sheath_error *error);
void sheath_solution_free(sheath_solution *solution);
const sheath_context *sheath_solution_context(const sheath_solution *solution);
sheath_status sheath_solution_summary(const sheath_solution *solution, sheath_summary *summary,
                                      sheath_error *error);
sheath_status sheath_solution_point(const sheath_solution *solution, double distance,
                                    sheath_point *point, sheath_error *error);
sheath_status sheath_solution_profile(const sheath_solution *solution, size_t count,
                                      const double *distance, double *phi, double *slope,
                                      double *n_emitted, double *n_plasma, double *n_ion,
                                      sheath_error *error);
sheath_status sheath_solution_compare(const sheath_solution *solution, size_t count,
                                      const double *distance, const double *phi,
                                      sheath_comparison *comparison, sheath_error *error);
const char *sheath_shape_name(int shape);
typedef struct sheath_paper_params {
    size_t size;
    int geometry;
    int reserved;
    double radius;
    double temperature_ratio;
    double phi_wall;
    double phi_vc;
    double gamma;
    double mach;
} sheath_paper_params;
typedef enum sheath_factor {
    SHEATH_FACTOR_G = 0,
    SHEATH_FACTOR_G_PHI = 1,
    SHEATH_FACTOR_N0 = 2,
    SHEATH_FACTOR_NE0 = 3
} sheath_factor;
typedef struct sheath_currents {
    size_t size;
    double escaping_a_m;
    double plasma_a_m;
    double ion_a_m;
    double net_a_m;
} sheath_currents;
typedef struct sheath_conditions {
    size_t size;
    double mach_flat;
    double mach_bohm;
    double condition1;
    double condition2;
} sheath_conditions;
typedef struct sheath_trial {
    size_t size;
    double slope_wall;
    double curvature_wall;
    double curvature_vc;
    double phi_end;
    double slope_end;
} sheath_trial;
typedef struct sheath_residual {
    size_t size;
    int slope_sign_ok;
    int has_vc;
    double left_wall;
    double right_wall;
    double left_vc;
    double right_vc;
    double phi_term;
    double slope_term;
    double total;
} sheath_residual;
sheath_status sheath_paper_create(const sheath_paper_params *params, sheath_context **context,
                                  sheath_error *error);
sheath_status sheath_paper_factor(const sheath_context *context, int factor, double *value,
                                  sheath_error *error);
sheath_status sheath_paper_currents(const sheath_context *context, double electron_temperature_ev,
                                    double ion_mass_kg, sheath_currents *currents,
                                    sheath_error *error);
sheath_status sheath_paper_density_from_richardson(const sheath_context *context,
                                                   double electron_temperature_ev,
                                                   double work_function_ev,
                                                   double richardson_a_per_m2_k2,
                                                   double *density_per_m3, sheath_error *error);
sheath_status sheath_paper_density_from_radius(const sheath_context *context,
                                               double electron_temperature_ev, double radius_m,
                                               double *density_per_m3, sheath_error *error);
sheath_status sheath_paper_conditions(const sheath_context *context, sheath_conditions *conditions,
                                      sheath_error *error);
sheath_status sheath_paper_residual(const sheath_context *context, const sheath_trial *trial,
                                    sheath_residual *residual, sheath_error *error);
sheath_status sheath_paper_trial(const sheath_solution *solution, double length,
                                 sheath_trial *trial, sheath_error *error);
sheath_status sheath_paper_integrate(const sheath_context *context, const sheath_options *options,
                                     double slope_wall, double length, sheath_solution **solution,
                                     sheath_error *error);
typedef enum sheath_sweep_method {
    SHEATH_SWEEP_EXACT = 0,
    SHEATH_SWEEP_THRESHOLD = 1
} sheath_sweep_method;
typedef int (*sheath_progress)(size_t done, size_t total, void *user);
typedef struct sheath_sweep_params {
    size_t size;
    int geometry;
    int method;
    double radius;
    double temperature_ratio;
    double phi_wall;
    double electron_temperature_ev;
    double ion_mass_kg;
    sheath_progress progress;
    void *progress_user;
    int threads;
    int reserved;
    int trial_mach_count;
    int trial_slope_count;
    double trial_mach_max;
    double trial_slope_max;
    double trial_length;
    double threshold_vc;
    double threshold_no_vc;
} sheath_sweep_params;
sheath_status sheath_paper_sweep(const sheath_sweep_params *params, const sheath_options *options,
                                 size_t gamma_count, const double *gamma, size_t depth_count,
                                 const double *depth, int *status, int *reason, double *mach,
                                 double *slope_wall, double *net_current_a_m, double *residual,
                                 sheath_error *error);
typedef enum sheath_electrons {
    SHEATH_ELECTRONS_KINETIC = 0,
    SHEATH_ELECTRONS_BOLTZMANN = 1
} sheath_electrons;
typedef enum sheath_edge {
    SHEATH_EDGE_MACH = 0,
    SHEATH_EDGE_SOURCE = 1,
    SHEATH_EDGE_MACH_AT_LEAST = 2
} sheath_edge;
typedef enum sheath_branch {
    SHEATH_BRANCH_AUTO = 0,
    SHEATH_BRANCH_ION = 1,
    SHEATH_BRANCH_INVERSE = 2
} sheath_branch;
typedef enum sheath_species {
    SHEATH_SPECIES_EMITTED = 0,
    SHEATH_SPECIES_PLASMA = 1,
    SHEATH_SPECIES_ION = 2,
    SHEATH_SPECIES_HOT = 10,
    SHEATH_SPECIES_PHOTO = 11,
    SHEATH_SPECIES_SECONDARY = 12,
    SHEATH_SPECIES_ION_INDUCED = 13,
    SHEATH_SPECIES_MIXTURE = 100
} sheath_species;
typedef struct sheath_kinetic_params {
    size_t size;
    int wall;
    int electrons;
    double temperature_ratio;
    double emission;
    double phi_wall;
    double net_current;
    double mass_ratio;
    double mach;
    int edge;
    int branch;
    double ion_temperature;
    const sheath_ion *ion_species;
    size_t ion_count;
    double hot_share;
    double hot_temperature;
    double reflection;
    double secondary_yield;
    double secondary_temperature;
    const double *yield_energies;
    const double *yield_values;
    size_t yield_count;
    double ion_induced_yield;
    double ion_induced_temperature;
    double photo_flux;
    double photo_temperature;
    double box_length;
} sheath_kinetic_params;
typedef struct sheath_distribution {
    size_t size;
    double density;
    double flux;
    double temperature;
    double velocity_min;
    double velocity_max;
    double velocity_peak;
    double peak;
    double mass_ratio;
    double returning_share;
    double returning_min;
    double returning_max;
} sheath_distribution;
typedef struct sheath_run_setup {
    size_t size;
    double length;
    double phi_wall;
    double phi_end;
    double mass_ratio;
    double emitted_flux;
    double emitted_temperature;
    double plasma_flux;
    double plasma_density_end;
    double ion_flux;
    double ion_speed;
    double wall_layer;
    double plasma_speed;
    double hot_flux;
    double photo_flux;
    double secondary_flux;
    double ion_induced_flux;
    double species_flux[SHEATH_MAX_IONS];
    double species_speed[SHEATH_MAX_IONS];
} sheath_run_setup;
sheath_status sheath_kinetic_create(const sheath_kinetic_params *params, sheath_context **context,
                                    sheath_error *error);
sheath_status sheath_kinetic_emission_limit(const sheath_kinetic_params *params, double *emission,
                                            sheath_error *error);
sheath_status sheath_kinetic_distribution(const sheath_solution *solution, int species,
                                          double distance, sheath_distribution *distribution,
                                          sheath_error *error);
sheath_status sheath_distribution_values(const sheath_distribution *distribution, size_t count,
                                         const double *velocity, double *f, sheath_error *error);
sheath_status sheath_kinetic_run_setup(const sheath_solution *solution, double phi_end,
                                       sheath_run_setup *setup, sheath_error *error);
typedef enum sheath_outer {
    SHEATH_OUTER_RESERVOIR = 0,
    SHEATH_OUTER_UNBOUNDED = 1
} sheath_outer;
typedef enum sheath_ions {
    SHEATH_IONS_COLD = 0,
    SHEATH_IONS_MAXWELLIAN = 1,
    SHEATH_IONS_NONE = 2
} sheath_ions;
typedef struct sheath_orbit_params {
    size_t size;
    int geometry;
    int wall;
    int outer;
    int ions;
    double radius;
    double gap;
    double temperature_ratio;
    double emission;
    double phi_wall;
    double net_current;
    double mass_ratio;
    double plasma_density;
    double mach;
    double ion_temperature;
    const sheath_ion *ion_species;
    size_t ion_count;
    double hot_share;
    double hot_temperature;
    double reflection;
    double secondary_yield;
    double secondary_temperature;
    const double *yield_energies;
    const double *yield_values;
    size_t yield_count;
    double ion_induced_yield;
    double ion_induced_temperature;
    double photo_flux;
    double photo_temperature;
} sheath_orbit_params;
sheath_status sheath_orbit_create(const sheath_orbit_params *params, sheath_context **context,
                                  sheath_error *error);
typedef enum sheath_thermionic {
    SHEATH_THERMIONIC_RICHARDSON = 0,
    SHEATH_THERMIONIC_GIVEN = 1
} sheath_thermionic;
typedef enum sheath_caution {
    SHEATH_CAUTION_RICHARDSON_UNITS = 1,
    SHEATH_CAUTION_TEMPERATURE_UNITS = 2,
    SHEATH_CAUTION_RADIUS_IGNORED = 4,
    SHEATH_CAUTION_TUNNELLING = 8,
    SHEATH_CAUTION_RELATIVISTIC = 16,
    SHEATH_CAUTION_MACH_IGNORED = 32,
    SHEATH_CAUTION_THIN_SHEATH = 64,
    SHEATH_CAUTION_SHORT_BOX = 128,
    SHEATH_CAUTION_INDETERMINATE = 256
} sheath_caution;
typedef struct sheath_wall_ion {
    size_t size;
    double share;
    double charge;
    double mass_kg;
    double temperature_ev;
    double ionization_energy_ev;
} sheath_wall_ion;
typedef struct sheath_wall_params {
    size_t size;
    int geometry;
    int wall;
    int electrons;
    int schottky;
    double density_per_m3;
    double electron_temperature_ev;
    double ion_mass_kg;
    double wall_temperature_kelvin;
    double work_function_ev;
    double richardson_a_per_m2_k2;
    double bias_v;
    double net_current_a_per_m2;
    double mach;
    double ionization_energy_ev;
    double radius_m;
    double gap_m;
    double ion_temperature_ev;
    int edge;
    int branch;
    int thermionic;
    int derivatives;
    double emitted_current_a_per_m2;
    double ion_flux_per_m2_s;
    const sheath_wall_ion *ion_species;
    size_t ion_count;
    double hot_share;
    double hot_temperature_ev;
    double reflection;
    double secondary_yield;
    double secondary_temperature_ev;
    const double *yield_energies_ev;
    const double *yield_values;
    size_t yield_count;
    double ion_induced_yield;
    double ion_induced_temperature_ev;
    double photo_current_a_per_m2;
    double photo_temperature_ev;
    int cold_ions;
    int reserved;
} sheath_wall_params;
typedef struct sheath_wall_result {
    size_t size;
    int regime;
    int model;
    double debye_length_m;
    double potential_unit_v;
    double density_unit_per_m3;
    double mach;
    double potential_wall_v;
    double potential_min_v;
    double field_wall_v_per_m;
    double schottky_lowering_ev;
    double emitted_a_per_m2;
    double escaping_a_per_m2;
    double plasma_a_per_m2;
    double ion_a_per_m2;
    double net_a_per_m2;
    double cooling_w_per_m2;
    double heating_electrons_w_per_m2;
    double heating_ions_w_per_m2;
    double heating_w_per_m2;
    double error_estimate_v;
    int shape;
    int other_branch;
    int cautions;
    int reserved;
    double potential_source_v;
    double edge_density_per_m3;
    double thermionic_a_per_m2;
    double secondary_a_per_m2;
    double ion_induced_a_per_m2;
    double net_heating_w_per_m2;
    double d_current_d_bias_v;
    double d_current_d_wall_temperature_kelvin;
    double d_current_d_density_per_m3;
    double d_current_d_electron_temperature_ev;
    double d_heat_d_bias_v;
    double d_heat_d_wall_temperature_kelvin;
    double d_heat_d_density_per_m3;
    double d_heat_d_electron_temperature_ev;
    double species_flux_per_m2_s[SHEATH_MAX_IONS];
    double species_energy_ev[SHEATH_MAX_IONS];
    double potential_edge_v;
} sheath_wall_result;
typedef struct sheath_array_options {
    size_t size;
    sheath_progress progress;
    void *progress_user;
    int threads;
    int reserved;
} sheath_array_options;
sheath_status sheath_wall_summary(const sheath_wall_params *params, sheath_wall_result *result,
                                  sheath_error *error);
sheath_status sheath_wall_array(size_t count, const sheath_wall_params *params,
                                const sheath_array_options *options, sheath_wall_result *results,
                                int *status, int *reason, sheath_error *error);
const char *sheath_caution_text(int caution);
sheath_status sheath_wall_solve(const sheath_wall_params *params, const sheath_options *options,
                                sheath_solution **solution, sheath_wall_result *result,
                                sheath_error *error);
sheath_status sheath_wall_profile(const sheath_solution *solution, const sheath_wall_result *result,
                                  size_t count, const double *distance_m, double *potential_v,
                                  double *field_v_per_m, double *emitted_per_m3,
                                  double *plasma_per_m3, double *ion_per_m3, sheath_error *error);
sheath_status sheath_wall_emission_limit(const sheath_wall_params *params, double *emitted_a_per_m2,
                                         sheath_error *error);
typedef struct sheath_wall_run {
    size_t size;
    double length_m;
    double potential_wall_v;
    double potential_end_v;
    double cell_size_m;
    double time_step_s;
    double crossing_time_s;
    double duration_s;
    double thermionic_per_m2_s;
    double photo_per_m2_s;
    double secondary_per_m2_s;
    double ion_induced_per_m2_s;
    double plasma_per_m2_s;
    double hot_per_m2_s;
    double plasma_speed_m_per_s;
    double plasma_density_end_per_m3;
    double net_electron_per_m2_s;
    double species_per_m2_s[SHEATH_MAX_IONS];
    double species_speed_m_per_s[SHEATH_MAX_IONS];
    double net_species_per_m2_s[SHEATH_MAX_IONS];
} sheath_wall_run;
typedef enum sheath_wall_at {
    SHEATH_WALL_AT_LEFT = 0,
    SHEATH_WALL_AT_RIGHT = 1,
    SHEATH_WALL_AT_POSITION = 2
} sheath_wall_at;
typedef enum sheath_zero {
    SHEATH_ZERO_FAR = 0,
    SHEATH_ZERO_WALL = 1,
    SHEATH_ZERO_GIVEN = 2
} sheath_zero;
typedef struct sheath_run_frame {
    size_t size;
    int wall_at;
    int zero;
    double wall_position_m;
    double offset_v;
} sheath_run_frame;
typedef struct sheath_wall_comparison {
    size_t size;
    double max_error;
    double rms_error;
    double wall_error;
    double max_error_v;
    double rms_error_v;
    double wall_error_v;
    double position_max_error_m;
    double wall_position_m;
    double offset_v;
    double field_max_error_v_per_m;
    double field_rms_error_v_per_m;
    double electron_max_error_per_m3;
    double electron_rms_error_per_m3;
    double ion_max_error_per_m3;
    double ion_rms_error_per_m3;
} sheath_wall_comparison;
sheath_status sheath_wall_run_setup(const sheath_solution *solution,
                                    const sheath_wall_result *result, double potential_end_v,
                                    sheath_wall_run *run, sheath_error *error);
sheath_status sheath_wall_compare(const sheath_solution *solution, const sheath_wall_result *result,
                                  const sheath_run_frame *frame, size_t count,
                                  const double *position_m, const double *potential_v,
                                  const double *field_v_per_m, const double *electron_per_m3,
                                  const double *ion_per_m3, sheath_wall_comparison *comparison,
                                  sheath_error *error);
#define ADDED_TO_sheath_ion(ONE, ARRAY, from)                                                      \
    ONE(from, share), ONE(from, charge), ONE(from, mass_ratio), ONE(from, temperature)
#define ADDED_TO_sheath_summary(ONE, ARRAY, from)                                                  \
    ONE(from, shape), ONE(from, other_branch), ONE(from, phi_source), ONE(from, flux_thermionic),  \
        ONE(from, flux_secondary), ONE(from, flux_ion_induced), ARRAY(from, species_flux),         \
        ARRAY(from, species_energy), ONE(from, slope_edge), ONE(from, misfit)
#define ADDED_TO_sheath_kinetic_params(ONE, ARRAY, from)                                           \
    ONE(from, edge), ONE(from, branch), ONE(from, ion_temperature), ONE(from, hot_share),          \
        ONE(from, hot_temperature), ONE(from, reflection), ONE(from, secondary_yield),             \
        ONE(from, secondary_temperature), ONE(from, ion_induced_yield),                            \
        ONE(from, ion_induced_temperature), ONE(from, photo_flux), ONE(from, photo_temperature),   \
        ONE(from, box_length)
#define ADDED_TO_sheath_distribution(ONE, ARRAY, from)                                             \
    ONE(from, mass_ratio), ONE(from, returning_share), ONE(from, returning_min),                   \
        ONE(from, returning_max)
#define ADDED_TO_sheath_run_setup(ONE, ARRAY, from)                                                \
    ONE(from, plasma_speed), ONE(from, hot_flux), ONE(from, photo_flux),                           \
        ONE(from, secondary_flux), ONE(from, ion_induced_flux), ARRAY(from, species_flux),         \
        ARRAY(from, species_speed)
#define ADDED_TO_sheath_orbit_params(ONE, ARRAY, from)                                             \
    ONE(from, hot_share), ONE(from, hot_temperature), ONE(from, reflection),                       \
        ONE(from, secondary_yield), ONE(from, secondary_temperature),                              \
        ONE(from, ion_induced_yield), ONE(from, ion_induced_temperature), ONE(from, photo_flux),   \
        ONE(from, photo_temperature)
#define ADDED_TO_sheath_wall_ion(ONE, ARRAY, from)                                                 \
    ONE(from, share), ONE(from, charge), ONE(from, mass_kg), ONE(from, temperature_ev),            \
        ONE(from, ionization_energy_ev)
#define ADDED_TO_sheath_wall_params(ONE, ARRAY, from)                                              \
    ONE(from, edge), ONE(from, branch), ONE(from, thermionic), ONE(from, derivatives),             \
        ONE(from, emitted_current_a_per_m2), ONE(from, ion_flux_per_m2_s), ONE(from, hot_share),   \
        ONE(from, hot_temperature_ev), ONE(from, reflection), ONE(from, secondary_yield),          \
        ONE(from, secondary_temperature_ev), ONE(from, ion_induced_yield),                         \
        ONE(from, ion_induced_temperature_ev), ONE(from, photo_current_a_per_m2),                  \
        ONE(from, photo_temperature_ev), ONE(from, cold_ions)
#define ADDED_TO_sheath_wall_result(ONE, ARRAY, from)                                              \
    ONE(from, shape), ONE(from, other_branch), ONE(from, cautions), ONE(from, potential_source_v), \
        ONE(from, edge_density_per_m3), ONE(from, thermionic_a_per_m2),                            \
        ONE(from, secondary_a_per_m2), ONE(from, ion_induced_a_per_m2),                            \
        ONE(from, net_heating_w_per_m2), ONE(from, d_current_d_bias_v),                            \
        ONE(from, d_current_d_wall_temperature_kelvin), ONE(from, d_current_d_density_per_m3),     \
        ONE(from, d_current_d_electron_temperature_ev), ONE(from, d_heat_d_bias_v),                \
        ONE(from, d_heat_d_wall_temperature_kelvin), ONE(from, d_heat_d_density_per_m3),           \
        ONE(from, d_heat_d_electron_temperature_ev), ARRAY(from, species_flux_per_m2_s),           \
        ARRAY(from, species_energy_ev), ONE(from, potential_edge_v)
#define ADDED_TO_sheath_array_options(ONE, ARRAY, from) ONE(from, threads)
#define ADDED_TO_sheath_wall_run(ONE, ARRAY, from)                                                 \
    ONE(from, length_m), ONE(from, potential_wall_v), ONE(from, potential_end_v),                  \
        ONE(from, cell_size_m), ONE(from, time_step_s), ONE(from, crossing_time_s),                \
        ONE(from, duration_s), ONE(from, thermionic_per_m2_s), ONE(from, photo_per_m2_s),          \
        ONE(from, secondary_per_m2_s), ONE(from, ion_induced_per_m2_s),                            \
        ONE(from, plasma_per_m2_s), ONE(from, hot_per_m2_s), ONE(from, plasma_speed_m_per_s),      \
        ONE(from, plasma_density_end_per_m3), ONE(from, net_electron_per_m2_s),                    \
        ARRAY(from, species_per_m2_s), ARRAY(from, species_speed_m_per_s),                         \
        ARRAY(from, net_species_per_m2_s)
#define ADDED_TO_sheath_run_frame(ONE, ARRAY, from)                                                \
    ONE(from, wall_at), ONE(from, zero), ONE(from, wall_position_m), ONE(from, offset_v)
#define ADDED_TO_sheath_wall_comparison(ONE, ARRAY, from)                                          \
    ONE(from, max_error), ONE(from, rms_error), ONE(from, wall_error), ONE(from, max_error_v),     \
        ONE(from, rms_error_v), ONE(from, wall_error_v), ONE(from, position_max_error_m),          \
        ONE(from, wall_position_m), ONE(from, offset_v), ONE(from, field_max_error_v_per_m),       \
        ONE(from, field_rms_error_v_per_m), ONE(from, electron_max_error_per_m3),                  \
        ONE(from, electron_rms_error_per_m3), ONE(from, ion_max_error_per_m3),                     \
        ONE(from, ion_rms_error_per_m3)
#endif
