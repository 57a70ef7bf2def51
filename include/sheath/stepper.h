/** Solver options, and the stepper callback that replaces the default Runge-Kutta method. */
#ifndef SHEATH_STEPPER_H
#define SHEATH_STEPPER_H

#include <sheath/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** No system passed to a stepper has more equations than this. */
#define SHEATH_MAX_DIMENSION 16

/** Writes dy/dt at (t, y) and returns zero. It has the signature of a GSL system's function.
 *
 * Units: those of the system, which the stepper need not know.
 * Range: any state; outside the model's range it writes NaN, and the library retries the step.
 * Errors: none.
 */
typedef int (*sheath_rhs)(double t, const double *y, double *dydt, void *system);

/** Advances `y` in place from t to t + h, and writes each component's error to `y_error`.
 *
 * The library keeps step control, events and output. Calls are independent of one another: the
 * system, its dimension and the sign of h can all change between them. Pass `system` on to `rhs`.
 * NaN in `y_error` asks for a shorter step. It runs with floating-point traps masked, and must not
 * throw or longjmp.
 *
 * Units: those of the system.
 * Range: `dimension` from 1 to SHEATH_MAX_DIMENSION.
 * Errors: return zero, or a code of your own, which ends the solve with SHEATH_STOPPED and reaches
 * the caller in sheath_error.
 */
typedef int (*sheath_stepper)(sheath_rhs rhs, void *system, size_t dimension, double t, double h,
                              double *y, double *y_error, void *user);

/** Hears how much of a long call is done. It is called only on that call's own thread.
 *
 * It runs with floating-point traps masked, and must not throw or longjmp.
 *
 * Units: points of a sweep or an array; for one solve, a rough percentage.
 * Range: `done` never falls, and equals `total` in the last call of work that completes.
 * Errors: return zero, or a code of your own, which cancels the call with SHEATH_STOPPED.
 */
typedef int (*sheath_progress)(size_t done, size_t total, void *user);

/** How to solve. A null pointer in its place gives every default. */
typedef struct sheath_options {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** Bound on sheath_summary's error_estimate; by default 1e-8 for the paper model, 1e-9 for the
     * kinetic model, 1e-4 for the orbit model and 0.01 for the magnetised model [1; 1e-12 to 0.01,
     * or 0.002 to 0.1 in a magnetic field]. */
    double tolerance;
    /** The stepper; by default GSL's rk8pd. Only the paper and kinetic models use it. */
    sheath_stepper stepper;
    /** Passed to the stepper as `user`. */
    void *stepper_user;
    /** The stepper's error estimate shrinks as h^(order + 1); by default 4. It tunes step control
     * and does not affect accuracy [1; 1 to 16]. */
    int stepper_order;
    /** The most steps in one integration; by default 100000 [1; 1 to 10000000]. */
    int max_steps;
    /** Called as a magnetised solve goes; may be null. */
    sheath_progress progress;
    /** Passed to `progress` as `user`. */
    void *progress_user;
    /** The most threads that a magnetised solve uses; by default one. Results do not depend on it
     * [1; 1 to 4096]. */
    int threads;
    /** Zero. */
    int reserved;
} sheath_options;

#ifdef __cplusplus
}
#endif
#endif
