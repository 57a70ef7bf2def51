/** The orbit model: the steady Vlasov-Poisson solution with angular momentum. */
#ifndef SHEATH_ORBIT_H
#define SHEATH_ORBIT_H

#include <sheath/solution.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What lies beyond the sheath. */
typedef enum sheath_outer {
    /** A reservoir at zero potential, `gap` from the wall. It injects the plasma and absorbs
     * whatever reaches it. */
    SHEATH_OUTER_RESERVOIR = 0,
    /** A neutral plasma that extends to infinity. It needs a curved wall and Maxwellian ions. */
    SHEATH_OUTER_UNBOUNDED = 1
} sheath_outer;

/** The ions that enter from outside. */
typedef enum sheath_ions {
    /** A cold radial beam that enters with density 1 and speed `mach`. */
    SHEATH_IONS_COLD = 0,
    /** The inward half of a Maxwellian of density 1 and temperature `ion_temperature`. */
    SHEATH_IONS_MAXWELLIAN = 1,
    /** None. Without plasma electrons too, this is the vacuum thermionic diode. */
    SHEATH_IONS_NONE = 2
} sheath_ions;

/** One problem in the orbit model. A field that the other choices leave unused must be zero. */
typedef struct sheath_orbit_params {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_geometry. */
    int geometry;
    /** A sheath_wall_condition. */
    int wall;
    /** A sheath_outer. */
    int outer;
    /** A sheath_ions. */
    int ions;
    /** The wall's radius, ignored for a plane [Debye lengths; 0.1 to 1e4]. */
    double radius;
    /** With a reservoir, its distance from the wall [Debye lengths; 0.01 to 1e4]. */
    double gap;
    /** C, the plasma electrons' temperature over the wall's. It may be zero without emission
     * [1; 0.1 to 1e4]. */
    double temperature_ratio;
    /** The electron flux that leaves the wall [n0 sqrt(Te / (2 pi me)); 0 to 1e6]. */
    double emission;
    /** With SHEATH_WALL_BIASED, the wall's potential [Te/e; -1000 to 1000]. */
    double phi_wall;
    /** With SHEATH_WALL_CURRENT, escaping minus collected electrons plus ions, at the wall. It is
     * positive when the wall loses electrons [n0 sqrt(Te / (2 pi me)); -1e6 to 1e6]. */
    double net_current;
    /** Ion over electron mass. It matters only where it sets the wall's potential; by default a
     * proton's [1; 1 to infinity, included]. */
    double mass_ratio;
    /** Density of the Maxwellian from which the plasma electrons come; zero means none. In an
     * unbounded plasma it is 1, and zero means 1 [n0; 0 to 100]. */
    double plasma_density;
    /** With cold ions, their Mach number as they enter; by default 1 [1; 0.1 to 100]. */
    double mach;
    /** With Maxwellian ions, their temperature; by default 1 [Te; 0.01 to 100]. */
    double ion_temperature;
} sheath_orbit_params;

/** Makes a context for the orbit model. Free it with sheath_context_free.
 *
 * Both boundaries absorb, and orbits that touch neither are empty. A reservoir injects no plasma
 * electrons unless `plasma_density` is set.
 *
 * sheath_solve takes tolerances
 * from 1e-6 to 0.01 for this model; they bound the absolute error of the potential.
 *
 * Units: see sheath_orbit_params.
 * Range: see sheath_orbit_params.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_OUT_OF_MEMORY. `*context` is then null.
 */
SHEATH_API sheath_status sheath_orbit_create(const sheath_orbit_params *params,
                                             sheath_context **context, sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
