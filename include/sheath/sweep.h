/** Sweeps of the paper's model over the current ratio and the virtual cathode's depth. */
#ifndef SHEATH_SWEEP_H
#define SHEATH_SWEEP_H

#include <sheath/paper.h>

#ifdef __cplusplus
extern "C" {
#endif

/** How a sweep decides whether a sheath exists. */
typedef enum sheath_sweep_method {
    /** As sheath_solve does, to its tolerance. */
    SHEATH_SWEEP_EXACT = 0,
    /** The paper's brute-force search: the least trial Mach number with a residual under a
     * threshold. It shows what those thresholds let through; its points are not true sheaths. */
    SHEATH_SWEEP_THRESHOLD = 1
} sheath_sweep_method;

/** What a sweep holds fixed. The trial and threshold fields serve only the threshold method. */
typedef struct sheath_sweep_params {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_geometry. */
    int geometry;
    /** A sheath_sweep_method. */
    int method;
    /** The wall's radius, ignored for a plane [Debye lengths; 0.1 to 1e9]. */
    double radius;
    /** C, the plasma electrons' temperature over the wall's [1; 0.1 to 1e8]. */
    double temperature_ratio;
    /** The wall's potential [Te/e; -1e4 to -1e-3]. */
    double phi_wall;
    /** Needed only for `net_current_a_m` [eV; 1e-6 to 1e9]. */
    double electron_temperature_ev;
    /** Needed only for `net_current_a_m` [kg; 1e-31 to 1e-15]. */
    double ion_mass_kg;
    /** Called as the sweep goes; may be null. */
    sheath_progress progress;
    /** Passed to `progress` as `user`. */
    void *progress_user;
    /** The most threads to use; by default one. Results do not depend on it. With more than one, a
     * stepper of your own is called from all of them at once. Fewer are used if the sweep is small,
     * processors are fewer, threads cannot start, or the library was built without them
     * [1; 1 to 4096]. */
    int threads;
    /** Zero. */
    int reserved;
    /** Trial Mach numbers, evenly spaced from 1 to trial_mach_max; by default 4901 for a plane and
     * else 21 [1; 2 to 100000]. */
    int trial_mach_count;
    /** Trial wall slopes in curved geometry, evenly spaced in size up to trial_slope_max, negative
     * with a virtual cathode; by default 40 [1; 1 to 100000]. */
    int trial_slope_count;
    /** By default 50 for a plane and else 2 [1; 1 to 1e9]. */
    double trial_mach_max;
    /** By default 1 [Te/e per Debye length; 1e-9 to 1e9]. */
    double trial_slope_max;
    /** The distance that stands for infinity in the residual; by default 20
     * [Debye lengths; 1e-9 to 1e6]. */
    double trial_length;
    /** The threshold with a virtual cathode; by default 1e-4 for a plane and else 0.3
     * [1; 1e-300 to 1e9]. */
    double threshold_vc;
    /** The threshold without one; by default 1e-10 for a plane and else 0.15 [1; 1e-300 to 1e9]. */
    double threshold_no_vc;
} sheath_sweep_params;

/** Finds the least Mach number at every pair of a `gamma` and a `depth`, phi_wall - phi_vc.
 *
 * The result for gamma[i] and depth[j] is at index j * gamma_count + i of each output. Null outputs
 * are skipped. `status` and `reason` get each point's sheath_status and sheath_reason, and the
 * other outputs are NaN unless it is SHEATH_OK. Points that a failed sweep did not reach have the
 * sweep's own status. The sweep is fastest with `gamma` in order, and needs no memory that grows
 * with it.
 *
 * Units: `depth` in Te/e; `slope_wall` in Te/e per Debye length; `net_current_a_m` is over n0, in A
 * m, as in sheath_currents; `residual` is the total of sheath_residual.
 * Range: `gamma` 0 to 1e12; `depth` 0 to 1e4; at most SHEATH_MAX_COUNT points; `options` may be
 * null.
 * Errors: SHEATH_BAD_ARGUMENT, before any output is written; SHEATH_STOPPED; SHEATH_OUT_OF_MEMORY.
 * A point without a sheath is no error.
 */
SHEATH_API sheath_status sheath_paper_sweep(const sheath_sweep_params *params,
                                            const sheath_options *options, size_t gamma_count,
                                            const double *gamma, size_t depth_count,
                                            const double *depth, int *status, int *reason,
                                            double *mach, double *slope_wall,
                                            double *net_current_a_m, double *residual,
                                            sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
