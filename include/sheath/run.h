/** Verifying a particle code in SI units: how to set up its run, and how far the result is off. */
#ifndef SHEATH_RUN_H
#define SHEATH_RUN_H

#include <sheath/wall.h>

#ifdef __cplusplus
extern "C" {
#endif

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

/** Compares a run's profile, sampled at `count` positions in any order, with a solved wall.
 *
 * The field points towards greater positions. The electrons are all of them, emitted ones too, and
 * the ions' density is their charge density over e. Each of those three arrays may be null.
 *
 * Units: m; V; V/m; densities in 1/m^3.
 * Range: `solution` and `result` from one call of sheath_wall_solve; `count` at least 1; values
 * from -1e100 to 1e100. A position may pass the wall or the gap's end only by rounding to six
 * digits. `frame` may be null.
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
