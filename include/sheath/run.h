/** Verifying a particle code in SI units: how to set up its run, and how far the result is off. */
#ifndef SHEATH_RUN_H
#define SHEATH_RUN_H

#include <sheath/wall.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A particle run whose steady state is a solved wall.
 *
 * Start with no particles, hold both potentials, absorb whatever reaches either end, and inject
 * these fluxes. Each is per unit area of the boundary that it crosses. A species of temperature T
 * enters with the normal speed sqrt(least speed^2 - 2 (T / m) ln u), for a uniform u.
 *
 * A source box may instead have no field at the source, which puts back every particle that
 * reaches it with a fresh speed, and any electron as one of the plasma's. It then adds only the
 * two net fluxes, and the wall's potential is left free.
 *
 * A slab ends at its midplane, which reflects ions. None is injected: its source makes
 * `net_species_per_m2_s` of them, and `crossing_time_s` is how long one stays.
 */
typedef struct sheath_wall_run {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** Distance from the wall to the domain's end [m]. */
    double length_m;
    /** The potential to hold at the wall [V]. */
    double potential_wall_v;
    /** The potential to hold at the end [V]. */
    double potential_end_v;
    /** The widest cell of a uniform grid that resolves every layer [m]. */
    double cell_size_m;
    /** The longest time step for an explicit code on that grid [s]. */
    double time_step_s;
    /** The time that the slowest species takes to cross the domain [s]. */
    double crossing_time_s;
    /** How long to run; average the later half [s]. */
    double duration_s;
    /** Thermionic electrons to inject at the wall, with any Schottky effect [1/(m^2 s)]. */
    double thermionic_per_m2_s;
    /** Photoelectrons to inject there [1/(m^2 s)]. */
    double photo_per_m2_s;
    /** Secondary electrons to inject there, if the run does not make its own [1/(m^2 s)]. */
    double secondary_per_m2_s;
    /** The same for electrons that ions release [1/(m^2 s)]. */
    double ion_induced_per_m2_s;
    /** The bulk of the plasma's electrons, to inject at the end [1/(m^2 s)]. */
    double plasma_per_m2_s;
    /** The hot part, to inject there [1/(m^2 s)]. */
    double hot_per_m2_s;
    /** The least speed of both; zero except in an electron sheath [m/s]. */
    double plasma_speed_m_per_s;
    /** The density of the whole Maxwellian that has the bulk's flux, for a code with Boltzmann
     * electrons [1/m^3]. */
    double plasma_density_end_per_m3;
    /** The electrons that enter at the end, less those that leave there [1/(m^2 s)]. */
    double net_electron_per_m2_s;
    /** The ions of each species to inject at the end [1/(m^2 s)]. */
    double species_per_m2_s[SHEATH_MAX_IONS];
    /** The speed of every cold ion, or the least speed of warm ones, towards the wall [m/s]. */
    double species_speed_m_per_s[SHEATH_MAX_IONS];
    /** `species_per_m2_s`, less the ions that come back to the end [1/(m^2 s)]. */
    double net_species_per_m2_s[SHEATH_MAX_IONS];
    /** In a slab, the source's rate where it is strongest; else zero [1/(m^3 s)]. */
    double source_per_m3_s;
} sheath_wall_run;

/** Where the wall lies on a run's axis. */
typedef enum sheath_wall_at {
    /** At the least position sampled. */
    SHEATH_WALL_AT_LEFT = 0,
    /** At the greatest position sampled. */
    SHEATH_WALL_AT_RIGHT = 1,
    /** At `wall_position_m`, with every sample on one side of it, as on a grid of cell centres. */
    SHEATH_WALL_AT_POSITION = 2
} sheath_wall_at;

/** How a run's zero of potential is found. */
typedef enum sheath_zero {
    /** The run is shifted to agree with the solution at the sample farthest from the wall. */
    SHEATH_ZERO_FAR = 0,
    /** The same at the sample nearest to the wall. */
    SHEATH_ZERO_WALL = 1,
    /** It is shifted by `offset_v`. */
    SHEATH_ZERO_GIVEN = 2
} sheath_zero;

/** A run's own coordinates. A null pointer in its place gives every default. */
typedef struct sheath_run_frame {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_wall_at. */
    int wall_at;
    /** A sheath_zero. */
    int zero;
    /** With SHEATH_WALL_AT_POSITION, where the wall is, and otherwise zero [m; -1e100 to 1e100]. */
    double wall_position_m;
    /** With SHEATH_ZERO_GIVEN, the run's potential where the solution's is zero, and otherwise zero
     * [V; -1e100 to 1e100]. */
    double offset_v;
} sheath_run_frame;

/** How far a run lies from a solved wall. Errors are magnitudes, and means weight each sample
 * equally. Those of a quantity that was not given are zero. */
typedef struct sheath_wall_comparison {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** The potential's largest error, over the result's `potential_unit_v` [Te/e]. */
    double max_error;
    /** Its root mean square error [Te/e]. */
    double rms_error;
    /** Its error at the sample nearest to the wall [Te/e]. */
    double wall_error;
    /** `max_error` in volts [V]. */
    double max_error_v;
    /** `rms_error` in volts [V]. */
    double rms_error_v;
    /** `wall_error` in volts [V]. */
    double wall_error_v;
    /** Where the potential's error is largest, on the run's axis [m]. */
    double position_max_error_m;
    /** Where the wall was taken to be, on the run's axis [m]. */
    double wall_position_m;
    /** What was subtracted from the run's potential [V]. */
    double offset_v;
    /** The field's largest error [V/m]. */
    double field_max_error_v_per_m;
    /** Its root mean square error [V/m]. */
    double field_rms_error_v_per_m;
    /** The electron density's largest error [1/m^3]. */
    double electron_max_error_per_m3;
    /** Its root mean square error [1/m^3]. */
    double electron_rms_error_per_m3;
    /** The ion density's largest error [1/m^3]. */
    double ion_max_error_per_m3;
    /** Its root mean square error [1/m^3]. */
    double ion_rms_error_per_m3;
} sheath_wall_comparison;

/** The boundary values and the resolution of a particle run that reproduces a solved wall.
 *
 * A run spans the whole of a gap, a source box or half a slab. A plane in an unbounded plasma is
 * cut where the potential is `potential_end_v`. Zero gives the default of sheath_kinetic_run_setup,
 * but with 0.5 Te/e in place of 0.1 for an emitting wall's ion sheath, which is less stable.
 *
 * Units: `potential_end_v` in V; see sheath_wall_run.
 * Range: `solution` and `result` from one call of sheath_wall_solve, but not for a curved wall
 * without a gap, a magnetic field, or a source box with cold ions. With a gap `potential_end_v`
 * must be zero. Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_wall_run_setup(const sheath_solution *solution,
                                               const sheath_wall_result *result,
                                               double potential_end_v, sheath_wall_run *run,
                                               sheath_error *error);

/** Compares a run's profile, sampled at `count` positions in any order, with a solved wall.
 *
 * The field points towards greater positions. The electrons are all of them, emitted ones too, and
 * the ions' density is their charge density over e.
 *
 * Units: m; V; V/m; densities in 1/m^3.
 * Range: `solution` and `result` from one call of sheath_wall_solve; `count` at least 1; values
 * from -1e100 to 1e100. A position may pass the wall or the gap's end only by rounding to six
 * digits. `frame`, `field_v_per_m`, `electron_per_m3` and `ion_per_m3` may be null.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_wall_compare(
    const sheath_solution *solution, const sheath_wall_result *result,
    const sheath_run_frame *frame, size_t count, const double *position_m,
    const double *potential_v, const double *field_v_per_m, const double *electron_per_m3,
    const double *ion_per_m3, sheath_wall_comparison *comparison, sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
