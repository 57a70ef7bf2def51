/** The context, which is one sheath problem, and the pure functions that its models share. */
#ifndef SHEATH_CONTEXT_H
#define SHEATH_CONTEXT_H

#include <sheath/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** One sheath problem. It never changes once made, so threads may share it. */
typedef struct sheath_context sheath_context;

/** The physics behind a context. */
typedef enum sheath_model {
    /** Ghosh & Fisher's model, as published. */
    SHEATH_MODEL_PAPER = 1,
    /** The collisionless planar sheath. */
    SHEATH_MODEL_KINETIC = 2,
    /** The Vlasov-Poisson solution with angular momentum. */
    SHEATH_MODEL_ORBIT = 3,
    /** The planar sheath in an oblique magnetic field. */
    SHEATH_MODEL_MAGNETISED = 4,
    /** A plasma between two walls, with a source of ions and a gas. */
    SHEATH_MODEL_SLAB = 5
} sheath_model;

/** The wall's shape. The number is n in Poisson's equation, phi'' + (n/r) phi'. */
typedef enum sheath_geometry {
    /** A plane. */
    SHEATH_CARTESIAN = 0,
    /** The outside of a long cylinder. */
    SHEATH_CYLINDRICAL = 1,
    /** The outside of a sphere. */
    SHEATH_SPHERICAL = 2
} sheath_geometry;

/** What fixes the wall's potential. */
typedef enum sheath_wall_condition {
    /** It is given. */
    SHEATH_WALL_BIASED = 0,
    /** The wall draws no net current. */
    SHEATH_WALL_FLOATING = 1,
    /** The wall carries a given net current. */
    SHEATH_WALL_CURRENT = 2
} sheath_wall_condition;

/** A side of the potential minimum. One potential can occur on both, with different densities. */
typedef enum sheath_side {
    /** Beyond the minimum; without a virtual cathode, the whole sheath. */
    SHEATH_SIDE_PLASMA = 0,
    /** Between the wall and the minimum. */
    SHEATH_SIDE_WALL = 1
} sheath_side;

/** Frees a context. Solutions made from it stay valid.
 *
 * Units: none.
 * Range: a context from a create function, or null.
 * Errors: none.
 */
SHEATH_API void sheath_context_free(sheath_context *context);

/** The three densities at each of `count` potentials, on one sheath_side. Null outputs are skipped.
 *
 * Units: `phi` in Te/e; densities over n0.
 * Range: paper and kinetic models; `phi` from the minimum to 700, and below mach^2/2; on the wall's
 * side, no higher than the wall. The arrays must not overlap.
 * Errors: SHEATH_BAD_ARGUMENT, also for `n_ion` if the context leaves the Mach number open (use
 * sheath_solution_context).
 */
SHEATH_API sheath_status sheath_densities(const sheath_context *context, int side, size_t count,
                                          const double *phi, double *n_emitted, double *n_plasma,
                                          double *n_ion, sheath_error *error);

/** The net electron density integrated over potential from the sheath edge to each `phi`.
 *
 * This is the integrated right side of Poisson's equation; in a plane it equals slope^2/2.
 *
 * Units: `phi` in Te/e; `value` in (Te/e per Debye length)^2.
 * Range: as for sheath_densities.
 * Errors: SHEATH_BAD_ARGUMENT, also if the context leaves the Mach number open.
 */
SHEATH_API sheath_status sheath_first_integral(const sheath_context *context, int side,
                                               size_t count, const double *phi, double *value,
                                               sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
