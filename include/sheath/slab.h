/** The slab model: a plasma between two walls that makes its own ions, in a gas.
 *
 * It solves one half, from the wall to the midplane. Its units are the kinetic model's, but n0 is
 * the ions' charge density at the midplane, and potentials count from there.
 */
#ifndef SHEATH_SLAB_H
#define SHEATH_SLAB_H

#include <sheath/kinetic.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The most points in a table of the source. */
#define SHEATH_MAX_SOURCE_POINTS 32

/** Where ions are born. The source's strength is whatever keeps the density. */
typedef enum sheath_source {
    /** Evenly, over the whole slab or over `source_share` of it. */
    SHEATH_SOURCE_UNIFORM = 0,
    /** In proportion to the plasma electrons' density. */
    SHEATH_SOURCE_ELECTRONS = 1
} sheath_source;

/** The speeds with which ions are born. */
typedef enum sheath_births {
    /** A Maxwellian at the gas's temperature. */
    SHEATH_BIRTHS_MAXWELLIAN = 0,
    /** Emmert's: that Maxwellian, weighted by the speed normal to the wall. */
    SHEATH_BIRTHS_EMMERT = 1
} sheath_births;

/** One problem in the slab model. */
typedef struct sheath_slab_params {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_wall_condition. */
    int wall;
    /** A sheath_electrons. */
    int electrons;
    /** A sheath_source. */
    int source;
    /** A sheath_births. */
    int births;
    /** The distance from the wall to the midplane [Debye lengths; 5 to 1e5]. */
    double half_width;
    /** The share of the half-width, next to the midplane, that a uniform source fills; by default
     * all [1; 1e-3 to 1]. */
    double source_share;
    /** In place of a uniform source, a table: rising distances from the wall. The source is linear
     * between them and zero beyond them. May be null [Debye lengths; 0 to `half_width`]. */
    const double *source_distances;
    /** The source at each of those distances [any; 0 or more]. */
    const double *source_rates;
    /** The length of those two arrays [1; 0, or 2 to SHEATH_MAX_SOURCE_POINTS]. */
    size_t source_count;
    /** The ions' free path for charge exchange; by default they do not collide
     * [Debye lengths; at least 1e-4 of `half_width`]. */
    double free_path;
    /** In its place, a frequency of charge exchange that does not depend on the speed
     * [sqrt(Te / mi) per Debye length; at most 1e4 over `half_width`]. */
    double collision_frequency;
    /** C, the plasma electrons' temperature over the wall's. Without `emission` it may be zero
     * [1; 0.1 to 1e6]. */
    double temperature_ratio;
    /** The thermionic flux that leaves the wall, before any returns
     * [n0 sqrt(Te / (2 pi me)); 0 to 1e18]. */
    double emission;
    /** The potential of a biased wall, and otherwise zero [Te/e; -1e4 to 0]. */
    double phi_wall;
    /** With SHEATH_WALL_CURRENT, escaping minus collected electrons plus ions, and otherwise zero
     * [n0 sqrt(Te / (2 pi me)); -1e18 to 1e18]. */
    double net_current;
    /** Ion mass over electron mass; the default is the proton's [1; 1 to 1e12]. */
    double mass_ratio;
    /** The gas's temperature, and the newborn ions'; by default zero [Te; 1e-12 to 1e4]. */
    double ion_temperature;
    /** One species, in place of `mass_ratio` and `ion_temperature`; may be null. */
    const sheath_ion *ion_species;
    /** The length of `ion_species` [1; 0 or 1]. */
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
} sheath_slab_params;

/** Checks the parameters and makes a context for sheath_solve, whose tolerance may be 1e-6 to 0.01.
 * Free it with sheath_context_free.
 *
 * Units: see sheath_slab_params.
 * Range: see sheath_slab_params.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_OUT_OF_MEMORY. `*context` is then null.
 */
SHEATH_API sheath_status sheath_slab_create(const sheath_slab_params *params,
                                            sheath_context **context, sheath_error *error);

/** The thermionic emission at which the wall's field vanishes. `emission` is ignored.
 *
 * Units: the result in n0 sqrt(Te / (2 pi me)).
 * Range: as for sheath_slab_create; `options` may be null.
 * Errors: as for sheath_slab_create and sheath_solve. The result is then NaN.
 */
SHEATH_API sheath_status sheath_slab_emission_limit(const sheath_slab_params *params,
                                                    const sheath_options *options, double *emission,
                                                    sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
