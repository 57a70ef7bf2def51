/** Solving, and the one solution type that every model returns. */
#ifndef SHEATH_SOLUTION_H
#define SHEATH_SOLUTION_H

#include <sheath/context.h>
#include <sheath/species.h>
#include <sheath/stepper.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A solved sheath. It never changes once made, so threads may share it. */
typedef struct sheath_solution sheath_solution;

/** What limits the emitted current. */
typedef enum sheath_regime {
    /** There is no virtual cathode. */
    SHEATH_TEMPERATURE_LIMITED = 0,
    /** A virtual cathode turns some of the emitted electrons back; in the kinetic model, so does an
     * inverse sheath or an electron sheath. */
    SHEATH_SPACE_CHARGE_LIMITED = 1
} sheath_regime;

/** How the potential runs from the wall outward. */
typedef enum sheath_shape {
    /** The wall is the lowest point, and its field pulls electrons off. */
    SHEATH_SHAPE_ION_SHEATH = 0,
    /** The lowest point lies between the wall and the plasma. */
    SHEATH_SHAPE_VIRTUAL_CATHODE = 1,
    /** It falls from a positive wall, whose own electrons make the space charge. */
    SHEATH_SHAPE_INVERSE_SHEATH = 2,
    /** It falls from a positive wall, which draws the plasma's electrons. */
    SHEATH_SHAPE_ELECTRON_SHEATH = 3,
    /** It falls all the way across a vacuum diode, so only the fastest electrons cross. */
    SHEATH_SHAPE_RETARDING = 4
} sheath_shape;

/** Something that varies with the distance from the wall. */
typedef enum sheath_quantity {
    /** The potential, in Te/e or V. */
    SHEATH_QUANTITY_POTENTIAL = 0,
    /** The field along the wall's outward normal, in Te/e per Debye length or V/m. */
    SHEATH_QUANTITY_FIELD = 1,
    /** The emitted electrons' density, in n0 or 1/m^3. */
    SHEATH_QUANTITY_EMITTED_DENSITY = 2,
    /** The plasma electrons' density, likewise. */
    SHEATH_QUANTITY_PLASMA_DENSITY = 3,
    /** The ions' charge density over e, likewise. */
    SHEATH_QUANTITY_ION_DENSITY = 4,
    /** The flux of that charge towards the wall, in n0 sqrt(Te / mi) or 1/(m^2 s). */
    SHEATH_QUANTITY_ION_FLUX = 5,
    /** That flux over that density, in sqrt(Te / mi) or m/s; mi is the first species' mass. */
    SHEATH_QUANTITY_ION_SPEED = 6
} sheath_quantity;

/** A solution's summary values. Fluxes are magnitudes, per unit area of the wall. */
typedef struct sheath_summary {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_model. */
    int model;
    /** A sheath_geometry. */
    int geometry;
    /** A sheath_regime. */
    int regime;
    /** The sheath_reason why a trajectory from sheath_paper_integrate ends early, if it does. */
    int end_reason;
    /** The wall's radius; zero for a plane [Debye lengths]. */
    double radius;
    /** The largest distance that the solution covers; may be infinity [Debye lengths]. */
    double length;
    /** The first ion species' mean speed at the edge, over sqrt(Te / its mass). The orbit model
     * gives zero without cold ions [1]. */
    double mach;
    /** The least Mach number that meets the Bohm criterion; zero where there is none [1]. */
    double mach_bohm;
    /** The wall's potential [Te/e]. */
    double phi_wall;
    /** The lowest potential [Te/e]. */
    double phi_min;
    /** dphi/dr at the wall; negative with a virtual cathode [Te/e per Debye length]. */
    double slope_wall;
    /** Distance from the wall to the lowest potential; infinity for a plane's electron sheath
     * [Debye lengths]. */
    double distance_min;
    /** Density of the Maxwellians from which the plasma electrons come [n0]. */
    double plasma_density;
    /** Emitted electrons of every kind that escape to the plasma [n0 sqrt(Te / (2 pi me))]. */
    double flux_escaping;
    /** Plasma electrons that the wall keeps, after any reflection [n0 sqrt(Te / (2 pi me))]. */
    double flux_plasma;
    /** The ions' charge that reaches the wall; mi is the first species' mass [n0 sqrt(Te / mi)]. */
    double flux_ion;
    /** Mean kinetic energy of an escaping electron as it leaves the wall [Te]. */
    double energy_escaping;
    /** Mean kinetic energy of a plasma electron as it hits the wall [Te]. */
    double energy_plasma;
    /** The kinetic energy that ions bring to the wall, for each unit of charge [Te]. */
    double energy_ion;
    /** Estimated bound on the potential's error at any distance. The paper and kinetic models give
     * it over max(1, |phi_min|) [Te/e]. */
    double error_estimate;
    /** A sheath_shape. */
    int shape;
    /** In the kinetic model, 1 if the other sheath_branch has a sheath too for these inputs. */
    int other_branch;
    /** In the kinetic model, the potential of the source that the ions come from [Te/e]. */
    double phi_source;
    /** Thermionic electrons that leave the wall, before any is turned back
     * [n0 sqrt(Te / (2 pi me))]. */
    double flux_thermionic;
    /** The same for secondary electrons that plasma electrons release
     * [n0 sqrt(Te / (2 pi me))]. */
    double flux_secondary;
    /** The same for those that ions release [n0 sqrt(Te / (2 pi me))]. */
    double flux_ion_induced;
    /** Each species' part of `flux_ion` [n0 sqrt(Te / mi)]. */
    double species_flux[SHEATH_MAX_IONS];
    /** Mean kinetic energy of one ion of each species as it hits the wall [Te]. */
    double species_energy[SHEATH_MAX_IONS];
    /** In a box of the kinetic model, dphi/dr where the plasma is neutral; else zero [Te/e per
     * Debye length]. */
    double slope_edge;
    /** Zero: every solution is shown to lie near a true state [Te/e]. */
    double misfit;
    /** 1 if the solver knows that these inputs can have another steady state. */
    int several_states;
    /** Zero. */
    int reserved;
    /** In the magnetised model, the mean angle from the normal at which ions of each species hit
     * the wall; else zero [degrees]. */
    double species_angle[SHEATH_MAX_IONS];
} sheath_summary;

/** The solution at one distance. */
typedef struct sheath_point {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** The potential [Te/e]. */
    double phi;
    /** dphi/dr, which is minus the electric field [Te/e per Debye length]. */
    double slope;
    /** Density of emitted electrons [n0]. */
    double n_emitted;
    /** Density of plasma electrons [n0]. */
    double n_plasma;
    /** Density of ions [n0]. */
    double n_ion;
} sheath_point;

/** How far a sampled potential lies from a solution. */
typedef struct sheath_comparison {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** The largest absolute difference [Te/e]. */
    double max_error;
    /** The root mean square difference, with equal weight for each sample [Te/e]. */
    double rms_error;
    /** Where the largest difference is [Debye lengths]. */
    double distance_max_error;
} sheath_comparison;

/** Solves the context's problem. Free the solution with sheath_solution_free.
 *
 * Units: none.
 * Range: any context; `options` may be null.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_NO_SHEATH with a reason, SHEATH_NOT_CONVERGED,
 * SHEATH_STOPPED, SHEATH_OUT_OF_MEMORY. `*solution` is then null.
 */
SHEATH_API sheath_status sheath_solve(const sheath_context *context, const sheath_options *options,
                                      sheath_solution **solution, sheath_error *error);

/** Frees a solution.
 *
 * Units: none.
 * Range: a solution, or null.
 * Errors: none.
 */
SHEATH_API void sheath_solution_free(sheath_solution *solution);

/** The problem that was solved, with the Mach number filled in. The solution owns it.
 *
 * Units: none.
 * Range: a solution; null gives null.
 * Errors: none.
 */
SHEATH_API const sheath_context *sheath_solution_context(const sheath_solution *solution);

/** The solution's summary values.
 *
 * Units: see sheath_summary.
 * Range: any solution.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_solution_summary(const sheath_solution *solution,
                                                 sheath_summary *summary, sheath_error *error);

/** The solution at one distance from the wall.
 *
 * Units: `distance` in Debye lengths; see sheath_point.
 * Range: `distance` finite, from 0 to the summary's length.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_solution_point(const sheath_solution *solution, double distance,
                                               sheath_point *point, sheath_error *error);

/** The solution at `count` distances from the wall, in any order. Null outputs are skipped.
 *
 * Units: as for sheath_solution_point.
 * Range: each distance finite, from 0 to the summary's length. The arrays must not overlap.
 * Errors: SHEATH_BAD_ARGUMENT, after which the outputs hold NaN.
 */
SHEATH_API sheath_status sheath_solution_profile(const sheath_solution *solution, size_t count,
                                                 const double *distance, double *phi, double *slope,
                                                 double *n_emitted, double *n_plasma, double *n_ion,
                                                 sheath_error *error);

/** The share of one ion species' flux that hits the wall in each bin of energy and angle.
 *
 * `shares` has a row for each of `energy_count` equal bins from zero to `top_energy`, with
 * `angle_count` equal bins from the normal to 90 degrees. Ions above `top_energy` are left out.
 *
 * Units: `top_energy` in Te; the shares add up to at most 1.
 * Range: a solution of the magnetised or slab model; `species` from 0; each count from 1 to 10000;
 * `top_energy` positive.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_OUT_OF_MEMORY.
 */
SHEATH_API sheath_status sheath_solution_impacts(const sheath_solution *solution, int species,
                                                 double top_energy, size_t energy_count,
                                                 size_t angle_count, double *shares,
                                                 sheath_error *error);

/** One sheath_quantity at `count` distances from the wall, in any order.
 *
 * Units: `distance` in Debye lengths; see sheath_quantity.
 * Range: as for sheath_solution_profile. The paper's model has no flux or speed.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_solution_quantity(const sheath_solution *solution, int quantity,
                                                  size_t count, const double *distance,
                                                  double *values, sheath_error *error);

/** Compares a potential of your own, sampled at `count` distances, with the solution.
 *
 * Arrays in metres and volts give a meaningless result here, and no error, even with a solution
 * from sheath_wall_solve. Pass those to sheath_wall_compare.
 *
 * Units: `distance` in Debye lengths from the wall; `phi` in Te/e, zero at the sheath edge.
 * Range: `count` at least 1; distances as for sheath_solution_profile; `phi` -1e100 to 1e100.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_solution_compare(const sheath_solution *solution, size_t count,
                                                 const double *distance, const double *phi,
                                                 sheath_comparison *comparison,
                                                 sheath_error *error);

/** A sheath_shape as one word, such as "virtual_cathode". The string is static.
 *
 * Units: none.
 * Range: any int; one that is no sheath_shape gives "unknown".
 * Errors: none.
 */
SHEATH_API const char *sheath_shape_name(int shape);

#ifdef __cplusplus
}
#endif
#endif
