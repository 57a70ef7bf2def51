/** A hot wall in a plasma, in SI units: Richardson emission, currents and heat fluxes.
 *
 * A plane that faces an unbounded plasma is solved with the kinetic model. A curved wall, or any
 * wall with a gap, is solved with the orbit model. Ions carry one charge.
 */
#ifndef SHEATH_WALL_H
#define SHEATH_WALL_H

#include <sheath/kinetic.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A wall and its plasma. A field that the other choices leave unused must be zero. */
typedef struct sheath_wall_params {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_geometry. */
    int geometry;
    /** A sheath_wall_condition. */
    int wall;
    /** A sheath_electrons. Only the kinetic model has Boltzmann electrons. */
    int electrons;
    /** 1 lets the wall's field lower the work function (the Schottky effect); 0 does not. */
    int schottky;
    /** The plasma's density: at the sheath edge in the kinetic model, and far away or in the
     * reservoir in the orbit model. With a gap, zero means a vacuum diode, which ignores the
     * plasma's other fields [1/m^3; 1 to 1e30]. */
    double density_per_m3;
    /** The plasma electrons' temperature, at least a tenth of the wall's [eV; 1e-3 to 1e6]. */
    double electron_temperature_ev;
    /** The mass of an ion [kg; an electron's to 1e-20]. */
    double ion_mass_kg;
    /** The wall's temperature [K; 1 to 1e5]. */
    double wall_temperature_kelvin;
    /** The wall's work function [eV; 0.01 to 100]. */
    double work_function_ev;
    /** Richardson's constant; by default the free electrons', 1.20173e6
     * [A/(m^2 K^2); 1e-3 to 1e12]. */
    double richardson_a_per_m2_k2;
    /** With SHEATH_WALL_BIASED, the wall's potential less the plasma's, so negative for a cathode
     * [V; within 1e6 Te/e of zero]. */
    double bias_v;
    /** With SHEATH_WALL_CURRENT, the conventional current from the plasma into the wall, so
     * positive for a cathode [A/m^2; within 1e18 thermal electron currents of zero]. */
    double net_current_a_per_m2;
    /** The Mach number of cold ions; by default marginal, or 1 with a gap [1; 1e-3 to 1e9]. */
    double mach;
    /** If given, each ion heats the wall by this less the work function as it recombines
     * [eV; 0 to 1000]. */
    double ionization_energy_ev;
    /** The radius of a curved wall, ignored for a plane [m; 0.1 to 1e4 Debye lengths]. */
    double radius_m;
    /** Distance to a reservoir or anode at zero potential; by default the plasma is unbounded
     * [m; 0.01 to 1e4 Debye lengths]. */
    double gap_m;
    /** The temperature of Maxwellian ions in the orbit model. By default ions are a cold beam with
     * a gap, and at the electrons' temperature without one [eV; 0.01 to 100 Te]. */
    double ion_temperature_ev;
} sheath_wall_params;

/** What happens at the wall. Currents and heat fluxes are per unit area of the wall. */
typedef struct sheath_wall_result {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_regime. */
    int regime;
    /** The sheath_model that was used. */
    int model;
    /** The Debye length, and so a solution's unit of length. A vacuum diode picks its own [m]. */
    double debye_length_m;
    /** A solution's unit of potential: Te/e, or a vacuum diode's choice [V]. */
    double potential_unit_v;
    /** A solution's unit of density: the plasma's, or a vacuum diode's choice [1/m^3]. */
    double density_unit_per_m3;
    /** The cold ions' Mach number; zero without cold ions [1]. */
    double mach;
    /** The wall's potential less the plasma's [V]. */
    double potential_wall_v;
    /** The lowest potential, less the plasma's [V]. */
    double potential_min_v;
    /** The field along the wall's outward normal. A negative one pulls electrons off [V/m]. */
    double field_wall_v_per_m;
    /** How much the field lowers the work function; zero unless `schottky` is set [eV]. */
    double schottky_lowering_ev;
    /** Richardson's current with that lowering, before any is turned back; a magnitude [A/m^2]. */
    double emitted_a_per_m2;
    /** The emitted current that escapes; a magnitude [A/m^2]. */
    double escaping_a_per_m2;
    /** The current of plasma electrons that reach the wall; a magnitude [A/m^2]. */
    double plasma_a_per_m2;
    /** The current of ions that reach the wall; a magnitude [A/m^2]. */
    double ion_a_per_m2;
    /** escaping - plasma + ion: the conventional current from the plasma into the wall [A/m^2]. */
    double net_a_per_m2;
    /** Heat that escaping electrons take: the work function and their kinetic energy at the wall.
     * It is positive out of the wall [W/m^2]. */
    double cooling_w_per_m2;
    /** Heat that plasma electrons bring, counted the same way; positive into the wall [W/m^2]. */
    double heating_electrons_w_per_m2;
    /** The ions' kinetic energy and any heat of recombination; positive into the wall [W/m^2]. */
    double heating_ions_w_per_m2;
    /** The sum of those two; positive into the wall [W/m^2]. */
    double heating_w_per_m2;
    /** Estimated bound on the potentials' error [V]. */
    double error_estimate_v;
} sheath_wall_result;

/** Solves for the wall's potentials, field, currents and heat fluxes, with no guess.
 *
 * With the kinetic model it makes no profile and allocates nothing.
 *
 * Units: see sheath_wall_params and sheath_wall_result.
 * Range: see sheath_wall_params. Over the plasma's scales, the inputs must also lie in the ranges
 * of sheath_kinetic_params or sheath_orbit_params.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_NO_SHEATH with a reason, SHEATH_NOT_CONVERGED; with the orbit
 * model, SHEATH_OUT_OF_MEMORY.
 */
SHEATH_API sheath_status sheath_wall_summary(const sheath_wall_params *params,
                                             sheath_wall_result *result, sheath_error *error);

/** The same, with a solution for sheath_wall_profile. Free it with sheath_solution_free.
 *
 * Units: as for sheath_wall_summary. The solution itself is in the units that `result` gives.
 * Range: as for sheath_wall_summary; `options` may be null.
 * Errors: as for sheath_wall_summary and sheath_solve. `*solution` is then null.
 */
SHEATH_API sheath_status sheath_wall_solve(const sheath_wall_params *params,
                                           const sheath_options *options,
                                           sheath_solution **solution, sheath_wall_result *result,
                                           sheath_error *error);

/** The potential, the field along the outward normal and the three densities, at `count` distances
 * from the wall in any order. Null outputs are skipped.
 *
 * Units: m; V; V/m; densities in 1/m^3.
 * Range: `solution` and `result` from one call of sheath_wall_solve; each distance finite, from 0
 * to the gap if there is one. The arrays must not overlap.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_wall_profile(const sheath_solution *solution,
                                             const sheath_wall_result *result, size_t count,
                                             const double *distance_m, double *potential_v,
                                             double *field_v_per_m, double *emitted_per_m3,
                                             double *plasma_per_m3, double *ion_per_m3,
                                             sheath_error *error);

/** The most current that this wall can emit before a virtual cathode forms, whatever its work
 * function. See sheath_kinetic_emission_limit.
 *
 * Units: see sheath_wall_params; the result in A/m^2.
 * Range: as for sheath_wall_summary.
 * Errors: as for sheath_wall_summary.
 */
SHEATH_API sheath_status sheath_wall_emission_limit(const sheath_wall_params *params,
                                                    double *emitted_a_per_m2, sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
