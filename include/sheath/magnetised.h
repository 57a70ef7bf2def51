/** The magnetised model: a plane in an oblique magnetic field, with whole orbits.
 *
 * Its units are the kinetic model's, with fluxes for each area of the wall. Potentials count from
 * the entrance, far from the wall, where the ions' charge density is n0.
 */
#ifndef SHEATH_MAGNETISED_H
#define SHEATH_MAGNETISED_H

#include <sheath/kinetic.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The most points in a table of the ions' speeds. */
#define SHEATH_MAX_SPEEDS 256

/** One problem in the magnetised model. */
typedef struct sheath_magnetised_params {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_wall_condition. */
    int wall;
    /** A sheath_electrons. */
    int electrons;
    /** A sheath_edge, which applies along the field. There is no source sheath. */
    int edge;
    /** Zero. */
    int reserved;
    /** The angle between the field and the surface; by default 90 [degrees; 1 to 90]. */
    double angle;
    /** sqrt(Te / me) over the electrons' gyrofrequency [Debye lengths; 0.02 to 30]. */
    double gyroradius;
    /** C, the plasma electrons' temperature over the wall's. Without `emission` it may be zero
     * [1; 0.1 to 1e6]. */
    double temperature_ratio;
    /** The thermionic flux that leaves the wall, before any returns
     * [n0 sqrt(Te / (2 pi me)); 0 to 1e18]. */
    double emission;
    /** The potential of a biased wall, and otherwise zero [Te/e; -1000 to 1000]. */
    double phi_wall;
    /** With SHEATH_WALL_CURRENT, escaping minus collected electrons plus ions, and otherwise zero
     * [n0 sqrt(Te / (2 pi me)); -1e18 to 1e18]. */
    double net_current;
    /** Ion mass over electron mass; the default is the proton's [1; 1 to 1e12]. */
    double mass_ratio;
    /** The first ion species' mean speed along the field at the entrance, over sqrt(Te / its mass);
     * by default the marginal one, which just meets Chodura's condition [1; 1e-3 to 1e9]. */
    double mach;
    /** The temperature of the ions' source, and theirs across the field; by default they are cold
     * [Te; 1e-12 to 1e4]. */
    double ion_temperature;
    /** A mixture, in place of `mass_ratio` and `ion_temperature`; may be null. */
    const sheath_ion *ion_species;
    /** The length of `ion_species` [1; 0 to SHEATH_MAX_IONS]. */
    size_t ion_count;
    /** The hot population's share of `plasma_density` [1; 0 to 1]. */
    double hot_share;
    /** Its temperature [Te; 1 to 1e5]. */
    double hot_temperature;
    /** The share of arriving plasma electrons that the wall reflects elastically [1; 0 to 0.999].
     */
    double reflection;
    /** Secondary electrons for each plasma electron that arrives, reflected or not [1; 0 to 100].
     */
    double secondary_yield;
    /** Their temperature [Te; 1e-12 to 10]. */
    double secondary_temperature;
    /** In place of `secondary_yield`, a table of it: rising impact energies. The yield is linear
     * between them and constant beyond them. May be null [Te; 0 or more]. */
    const double *yield_energies;
    /** The yield at each of those energies [1; 0 to 100]. */
    const double *yield_values;
    /** The length of those two arrays [1; 0 to SHEATH_MAX_YIELDS]. */
    size_t yield_count;
    /** Electrons released for each ion that arrives [1; 0 to 100]. */
    double ion_induced_yield;
    /** Their temperature [Te; 1e-12 to 10]. */
    double ion_induced_temperature;
    /** The flux of photoelectrons that leaves the wall [n0 sqrt(Te / (2 pi me)); 0 to 1e18]. */
    double photo_flux;
    /** Their temperature [Te; 1e-12 to 10]. */
    double photo_temperature;
    /** In place of `mach`, a table of one species' distribution along the field at the entrance:
     * rising speeds towards the wall. May be null [sqrt(Te / its mass); 0 to 1000]. */
    const double *parallel_speeds;
    /** The distribution at each of those speeds. Over the squared speed it is linear between them,
     * and beyond them zero [any; 0 or more]. */
    const double *parallel_values;
    /** The length of those two arrays [1; 0, or 2 to SHEATH_MAX_SPEEDS]. */
    size_t parallel_count;
} sheath_magnetised_params;

/** Checks the parameters and makes a context for sheath_solve, whose tolerance may be 0.002 to 0.1.
 * Free it with sheath_context_free.
 *
 * Units: see sheath_magnetised_params.
 * Range: see sheath_magnetised_params.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_OUT_OF_MEMORY. `*context` is then null.
 */
SHEATH_API sheath_status sheath_magnetised_create(const sheath_magnetised_params *params,
                                                  sheath_context **context, sheath_error *error);

/** The thermionic emission at which the wall's field vanishes. `emission` is ignored.
 *
 * Units: the result in n0 sqrt(Te / (2 pi me)).
 * Range: as for sheath_magnetised_create; `options` may be null.
 * Errors: as for sheath_magnetised_create and sheath_solve. The result is then NaN.
 */
SHEATH_API sheath_status sheath_magnetised_emission_limit(const sheath_magnetised_params *params,
                                                          const sheath_options *options,
                                                          double *emission, sheath_error *error);

/** For each magnetic moment, the speed along the field at the entrance above which an electron
 * reaches the wall. Where that depends on the gyrophase, it is the root mean square over it.
 *
 * Units: `moment` as the energy across the field, mu B, in Te; `speed` in sqrt(Te / me).
 * Range: a solution of the magnetised model; each moment from 0 to 1000.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_magnetised_cutoff(const sheath_solution *solution, size_t count,
                                                  const double *moment, double *speed,
                                                  sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
