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
    /** A neutral plasma that extends to infinity. It needs a curved wall and ions. */
    SHEATH_OUTER_UNBOUNDED = 1
} sheath_outer;

/** The ions that enter from outside. */
typedef enum sheath_ions {
    /** A cold radial beam that enters with density 1 and speed `mach`. In an unbounded plasma it
     * starts from rest at infinity, as in the theory of Allen, Boyd and Reynolds. */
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
    /** The wall's radius, ignored for a plane [Debye lengths; 1e-6 to 1e6]. */
    double radius;
    /** With a reservoir, its distance from the wall [Debye lengths; 0.01 to 1e4]. */
    double gap;
    /** C, the plasma electrons' temperature over the wall's. It is of no account without
     * `emission` [1; 0.1 to 1e6]. */
    double temperature_ratio;
    /** The thermionic flux that leaves the wall [n0 sqrt(Te / (2 pi me)); 0 to 1e12]. */
    double emission;
    /** With SHEATH_WALL_BIASED, the wall's potential [Te/e; -1e5 to 1e5]. */
    double phi_wall;
    /** With SHEATH_WALL_CURRENT, escaping minus collected electrons plus ions, at the wall. It is
     * positive when the wall loses electrons [n0 sqrt(Te / (2 pi me)); -1e12 to 1e12]. */
    double net_current;
    /** Ion over electron mass. It matters only where it sets the wall's potential; by default a
     * proton's [1; 1 to infinity, included]. */
    double mass_ratio;
    /** Density of the Maxwellian from which the plasma electrons come; zero means none. In an
     * unbounded plasma it is 1, and zero means 1 [n0; 0 to 100]. */
    double plasma_density;
    /** With cold ions and a reservoir, their Mach number as they enter; by default 1. In a mixture
     * it is the first cold species', and the others have fallen through the same potential
     * [1; 0.1 to 100]. */
    double mach;
    /** With Maxwellian ions, their temperature; by default 1 [Te; 1e-4 to 100]. */
    double ion_temperature;
    /** A mixture, in place of `mass_ratio` and `ion_temperature`; may be null. Each species' own
     * temperature says whether it is cold or Maxwellian. In an unbounded plasma all must be one or
     * the other. */
    const sheath_ion *ion_species;
    /** The length of `ion_species` [1; 0 to SHEATH_MAX_IONS]. */
    size_t ion_count;
    /** The hot population's share of `plasma_density` [1; 0 to 1]. */
    double hot_share;
    /** Its temperature [Te; 1 to 1e5]. */
    double hot_temperature;
    /** The share of arriving plasma electrons that the wall reflects like a mirror [1; 0 to 0.999].
     */
    double reflection;
    /** Secondary electrons for each plasma electron that arrives, reflected or not [1; 0 to 100].
     */
    double secondary_yield;
    /** Their temperature [Te; 1e-6 to 10]. */
    double secondary_temperature;
    /** In place of `secondary_yield`, a table of it, as in sheath_kinetic_params; may be null [Te;
     * 0 or more]. */
    const double *yield_energies;
    /** The yield at each of those energies [1; 0 to 100]. */
    const double *yield_values;
    /** The length of those two arrays [1; 0 to SHEATH_MAX_YIELDS]. */
    size_t yield_count;
    /** Electrons released for each ion that arrives [1; 0 to 100]. */
    double ion_induced_yield;
    /** Their temperature [Te; 1e-6 to 10]. */
    double ion_induced_temperature;
    /** The flux of photoelectrons that leaves the wall [n0 sqrt(Te / (2 pi me)); 0 to 1e12]. */
    double photo_flux;
    /** Their temperature [Te; 1e-6 to 10]. */
    double photo_temperature;
} sheath_orbit_params;

/** Makes a context for the orbit model. Free it with sheath_context_free.
 *
 * Both boundaries absorb, and orbits that touch neither are empty. A reservoir injects no plasma
 * electrons unless `plasma_density` is set.
 *
 * sheath_solve takes tolerances from 1e-6 to 0.01 for this model. They bound the absolute error of
 * the potential, and grow in proportion where the wall's potential is beyond 1000.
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
