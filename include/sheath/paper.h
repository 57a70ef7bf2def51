/** The model of Ghosh & Fisher, arXiv:2502.07382, as published. */
#ifndef SHEATH_PAPER_H
#define SHEATH_PAPER_H

#include <sheath/solution.h>

#ifdef __cplusplus
extern "C" {
#endif

/** One problem in the paper's model. */
typedef struct sheath_paper_params {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_geometry. */
    int geometry;
    /** Zero. */
    int reserved;
    /** The wall's radius, ignored for a plane [Debye lengths; 0.1 to 1e9]. */
    double radius;
    /** C, the plasma electrons' temperature over the wall's [1; 0.1 to 1e8]. */
    double temperature_ratio;
    /** The wall's potential [Te/e; -1e4 to -1e-3]. */
    double phi_wall;
    /** The potential minimum; phi_wall, the default, means no virtual cathode
     * [Te/e; -2e4 to phi_wall]. */
    double phi_vc;
    /** Escaping emitted current over collected plasma electron current [1; 0 to 1e12]. */
    double gamma;
    /** The ions' Mach number at the edge; by default it is left open, and sheath_solve finds the
     * least that works [1; 1e-3 to 1e9]. */
    double mach;
} sheath_paper_params;

/** The factors of the paper's modular formulas. */
typedef enum sheath_factor {
    /** G: emitted over plasma electron density at the edge, per unit gamma. */
    SHEATH_FACTOR_G = 0,
    /** G_phi. It grows exponentially with the temperature ratio. */
    SHEATH_FACTOR_G_PHI = 1,
    /** N0 = n_e0 G_phi, which multiplies the paper's emitted density. */
    SHEATH_FACTOR_N0 = 2,
    /** n_e0 = 1 / (1/gamma + G): gamma times the plasma electron density at the edge. */
    SHEATH_FACTOR_NE0 = 3
} sheath_factor;

/** Current densities over n0. All but the net one are magnitudes. */
typedef struct sheath_currents {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** Emitted electrons that pass the minimum [A m]. */
    double escaping_a_m;
    /** Plasma electrons that reach the wall [A m]. */
    double plasma_a_m;
    /** Ions [A m]. */
    double ion_a_m;
    /** escaping - plasma + ion: positive when the wall loses electrons [A m]. */
    double net_a_m;
} sheath_currents;

/** The paper's two new conditions for a planar sheath. */
typedef struct sheath_conditions {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** The least Mach number that meets condition 1, and the only one that makes a planar virtual
     * cathode flat; infinity if there is none [1]. */
    double mach_flat;
    /** The least Mach number that meets condition 2, in any geometry; infinity if none [1]. */
    double mach_bohm;
    /** Condition 1 holds if this, the first integral at phi_vc, is not negative
     * [(Te/e per Debye length)^2]. */
    double condition1;
    /** Condition 2 holds if this, 1/mach_bohm^2 - 1/mach^2, is not negative [1]. */
    double condition2;
} sheath_conditions;

/** What the paper's residual needs to know of a potential curve. */
typedef struct sheath_trial {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** The slope at the wall [Te/e per Debye length; -1e100 to 1e100]. */
    double slope_wall;
    /** The curvature integral, of (n/r) slope^2 dr, from the wall to the curve's end
     * [(Te/e per Debye length)^2; 0 to 1e100]. */
    double curvature_wall;
    /** The same from the lowest potential [(Te/e per Debye length)^2; 0 to 1e100]. */
    double curvature_vc;
    /** The potential at the curve's end [Te/e; -1e100 to 1e100]. */
    double phi_end;
    /** The slope at the curve's end [Te/e per Debye length; -1e100 to 1e100]. */
    double slope_end;
} sheath_trial;

/** The conditions with and without a virtual cathode, and the residual made from them. */
typedef struct sheath_residual {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** 1 if the wall slope's sign is as required: negative only with a virtual cathode; else 0. */
    int slope_sign_ok;
    /** 1 if the context has a virtual cathode; else 0, and so are the `_vc` terms. */
    int has_vc;
    /** slope_wall^2/2 - curvature_wall [(Te/e per Debye length)^2]. */
    double left_wall;
    /** The first integral at phi_wall [(Te/e per Debye length)^2]. */
    double right_wall;
    /** -curvature_vc [(Te/e per Debye length)^2]. */
    double left_vc;
    /** The first integral at phi_vc [(Te/e per Debye length)^2]. */
    double right_vc;
    /** |phi_end| [Te/e]. */
    double phi_term;
    /** |slope_end| [Te/e per Debye length]. */
    double slope_term;
    /** |left_wall - right_wall| + |left_vc - right_vc| + phi_term + slope_term [1]. */
    double total;
} sheath_residual;

/** Makes a context. It succeeds for valid inputs whether or not a sheath exists.
 *
 * Units: see sheath_paper_params.
 * Range: see sheath_paper_params.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_OUT_OF_MEMORY. `*context` is then null.
 */
SHEATH_API sheath_status sheath_paper_create(const sheath_paper_params *params,
                                             sheath_context **context, sheath_error *error);

/** One sheath_factor. No other function depends on a factor fitting in a double.
 *
 * Units: N0 and n_e0 over n0; G and G_phi have none.
 * Range: a paper context.
 * Errors: SHEATH_BAD_ARGUMENT; SHEATH_UNREPRESENTABLE if it overflows or underflows.
 */
SHEATH_API sheath_status sheath_paper_factor(const sheath_context *context, int factor,
                                             double *value, sheath_error *error);

/** The emitted, plasma electron, ion and net current densities, each over n0.
 *
 * Units: `electron_temperature_ev` in eV; `ion_mass_kg` in kg; see sheath_currents.
 * Range: a paper context with a Mach number; 1e-6 to 1e9 eV; 1e-31 to 1e-15 kg.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_paper_currents(const sheath_context *context,
                                               double electron_temperature_ev, double ion_mass_kg,
                                               sheath_currents *currents, sheath_error *error);

/** The plasma density n0 at which the emitted current is Richardson's, less what the virtual
 * cathode turns back.
 *
 * Units: eV; eV; A/(m^2 K^2); the result in 1/m^3.
 * Range: a paper context with gamma above 0; 1e-6 to 1e9 eV; 0 to 100 eV; 1e-3 to 1e12, or zero
 * for the free-electron constant, 1.20173e6.
 * Errors: SHEATH_BAD_ARGUMENT; SHEATH_UNREPRESENTABLE.
 */
SHEATH_API sheath_status sheath_paper_density_from_richardson(
    const sheath_context *context, double electron_temperature_ev, double work_function_ev,
    double richardson_a_per_m2_k2, double *density_per_m3, sheath_error *error);

/** The plasma density n0 at which a leading edge of `radius_m` has the context's radius.
 *
 * Units: eV; m; the result in 1/m^3.
 * Range: a cylindrical or spherical paper context; 1e-6 to 1e9 eV; 1e-12 to 1e12 m.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_paper_density_from_radius(const sheath_context *context,
                                                          double electron_temperature_ev,
                                                          double radius_m, double *density_per_m3,
                                                          sheath_error *error);

/** New conditions 1 and 2. With the Mach number left open they are taken at its infinite limit.
 *
 * Units: see sheath_conditions.
 * Range: a paper context.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_paper_conditions(const sheath_context *context,
                                                 sheath_conditions *conditions,
                                                 sheath_error *error);

/** The paper's residual for a trial curve, with or without a virtual cathode as the context says.
 *
 * Units: see sheath_trial and sheath_residual.
 * Range: a paper context with a Mach number.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_paper_residual(const sheath_context *context,
                                               const sheath_trial *trial, sheath_residual *residual,
                                               sheath_error *error);

/** Measures a solution from the wall to `length`: its curvature integrals and end values.
 *
 * Units: `length` in Debye lengths; see sheath_trial.
 * Range: `length` from 0 to the summary's length, which may be infinity.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_paper_trial(const sheath_solution *solution, double length,
                                            sheath_trial *trial, sheath_error *error);

/** The paper's initial-value problem: integrates outward from the wall with a given slope.
 *
 * If the potential falls below phi_vc or rises to mach^2/2, the call still succeeds; the summary's
 * length and end_reason say where and why the curve ends. The problem is unstable, so the
 * tolerance bounds the error made in the steps, and the summary's error_estimate, which includes
 * its growth, may exceed it. Use sheath_solve for the sheath itself.
 *
 * Units: `slope_wall` in Te/e per Debye length; `length` in Debye lengths.
 * Range: a paper context with a Mach number; `slope_wall` -1e9 to 1e9; `length` 1e-9 to 1e6;
 * `options` may be null.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_NOT_CONVERGED, SHEATH_STOPPED, SHEATH_OUT_OF_MEMORY.
 */
SHEATH_API sheath_status sheath_paper_integrate(const sheath_context *context,
                                                const sheath_options *options, double slope_wall,
                                                double length, sheath_solution **solution,
                                                sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
