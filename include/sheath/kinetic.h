/** The kinetic planar model: the collisionless sheath with cold ions that particle codes reach. */
#ifndef SHEATH_KINETIC_H
#define SHEATH_KINETIC_H

#include <sheath/solution.h>

#ifdef __cplusplus
extern "C" {
#endif

/** How the plasma's electrons are treated. */
typedef enum sheath_electrons {
    /** A Maxwellian without the electrons that the wall has absorbed, as in a particle code. */
    SHEATH_ELECTRONS_KINETIC = 0,
    /** A whole Maxwellian everywhere, as in hybrid codes and classic theory. */
    SHEATH_ELECTRONS_BOLTZMANN = 1
} sheath_electrons;

/** A kind of particle. */
typedef enum sheath_species {
    /** Electrons from the wall. */
    SHEATH_SPECIES_EMITTED = 0,
    /** Electrons from the plasma. */
    SHEATH_SPECIES_PLASMA = 1,
    /** Ions. */
    SHEATH_SPECIES_ION = 2
} sheath_species;

/** One problem in the kinetic model. */
typedef struct sheath_kinetic_params {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_wall_condition. */
    int wall;
    /** A sheath_electrons. */
    int electrons;
    /** C, the plasma electrons' temperature over the wall's [1; 0.1 to 1e12]. */
    double temperature_ratio;
    /** The flux that leaves the wall, before any is turned back
     * [n0 sqrt(Te / (2 pi me)); 0 to 1e18]. */
    double emission;
    /** The potential of a biased wall, and otherwise zero [Te/e; -1e6 to 1e6]. */
    double phi_wall;
    /** With SHEATH_WALL_CURRENT, escaping minus collected electrons plus ions, and otherwise zero.
     * It is positive when the wall loses electrons [n0 sqrt(Te / (2 pi me)); -1e18 to 1e18]. */
    double net_current;
    /** Ion mass over electron mass; the default is the proton's [1; 1 to infinity, included]. */
    double mass_ratio;
    /** The ions' Mach number at the edge; by default the marginal one, which just meets the Bohm
     * criterion [1; 1e-3 to 1e9]. */
    double mach;
} sheath_kinetic_params;

/** One species' distribution of normal velocity, which is positive away from the wall.
 *
 * For electrons f(v) = peak exp((velocity_peak^2 - v^2) / (2 temperature)) from velocity_min to
 * velocity_max, and zero elsewhere. Ions are a beam: the three velocities are equal, and
 * temperature and peak are zero.
 */
typedef struct sheath_distribution {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** The integral of f [n0]. */
    double density;
    /** The integral of v f, the same at every distance [n0 sqrt(Te / me)]. */
    double flux;
    /** The temperature of the Maxwellian that is cut [Te]. */
    double temperature;
    /** The least velocity present; may be minus infinity [sqrt(Te / me)]. */
    double velocity_min;
    /** The greatest velocity present; may be infinity [sqrt(Te / me)]. */
    double velocity_max;
    /** The velocity at which f is greatest [sqrt(Te / me)]. */
    double velocity_peak;
    /** The greatest value of f [n0 / sqrt(Te / me)]. */
    double peak;
} sheath_distribution;

/** The boundary values of a particle run whose steady state is a kinetic solution.
 *
 * Hold both potentials, and absorb whatever reaches either end. Inject electrons as the flux of a
 * Maxwellian, with normal speeds weighted by v exp(-v^2 / (2 temperature)). Time is in inverse
 * plasma frequencies, so these fluxes are sqrt(2 pi) times smaller in number than `emission`.
 */
typedef struct sheath_run_setup {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** Distance from the wall to the domain's end [Debye lengths]. */
    double length;
    /** The potential to hold at the wall [Te/e]. */
    double phi_wall;
    /** The potential to hold at the end [Te/e]. */
    double phi_end;
    /** Ion mass over electron mass [1]. */
    double mass_ratio;
    /** Electrons to inject at the wall [n0 sqrt(Te / me)]. */
    double emitted_flux;
    /** Their temperature [Te]. */
    double emitted_temperature;
    /** Electrons to inject at the end, at temperature Te [n0 sqrt(Te / me)]. */
    double plasma_flux;
    /** Density at the end of the whole Maxwellian that has this one-way flux [n0]. */
    double plasma_density_end;
    /** Ions to inject at the end [n0 sqrt(Te / me)]. */
    double ion_flux;
    /** The speed of every one of them, towards the wall [sqrt(Te / me)]. */
    double ion_speed;
    /** The Debye length of the emitted electrons at the wall, or 1 if that is less. The grid must
     * resolve it [Debye lengths]. */
    double wall_layer;
} sheath_run_setup;

/** Finds the regime, both potentials, the Mach number and the fluxes, and makes a context of them.
 *
 * It needs no guess. Where several sheaths meet the wall's condition, it takes the one with the
 * shallowest minimum. sheath_solve adds the profile.
 *
 * Units: see sheath_kinetic_params.
 * Range: see sheath_kinetic_params. The minimum is sought from -2e6 to -1e-6 Te/e.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_NO_SHEATH with a reason, SHEATH_OUT_OF_MEMORY, and
 * SHEATH_NOT_CONVERGED for a current so near saturation that it does not fix the potential to 1e-9.
 * `*context` is then null.
 */
SHEATH_API sheath_status sheath_kinetic_create(const sheath_kinetic_params *params,
                                               sheath_context **context, sheath_error *error);

/** The space-charge limit: the emission at which the wall's field vanishes.
 *
 * No more can escape from a floating wall, or from one with a given current. From a biased wall
 * the excess is logarithmic in the emission, as the virtual cathode deepens.
 *
 * Units: `emission` in n0 sqrt(Te / (2 pi me)).
 * Range: as for sheath_kinetic_create; the emission in `params` plays no part.
 * Errors: as for sheath_kinetic_create. It allocates nothing.
 */
SHEATH_API sheath_status sheath_kinetic_emission_limit(const sheath_kinetic_params *params,
                                                       double *emission, sheath_error *error);

/** The velocity distribution of one sheath_species at one distance from the wall.
 *
 * Boltzmann electrons are a whole Maxwellian, so their flux here is zero.
 *
 * Units: `distance` in Debye lengths; see sheath_distribution.
 * Range: a solution of the kinetic model; `distance` finite and not negative.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_kinetic_distribution(const sheath_solution *solution, int species,
                                                     double distance,
                                                     sheath_distribution *distribution,
                                                     sheath_error *error);

/** The values of an electron distribution at `count` velocities.
 *
 * Units: `velocity` in sqrt(Te / me); `f` in n0 / sqrt(Te / me).
 * Range: a distribution with a positive temperature, so not the ions' beam; `velocity` finite.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_distribution_values(const sheath_distribution *distribution,
                                                    size_t count, const double *velocity, double *f,
                                                    sheath_error *error);

/** The boundary values of a particle run that ends where the potential is `phi_end`.
 *
 * End it inside the sheath. Near the flat plasma a potential hill grows at the injecting boundary
 * and turns the ions back. Zero gives the default: -0.1, or half the minimum if that is higher.
 *
 * Units: `phi_end` in Te/e; see sheath_run_setup.
 * Range: a solution of the kinetic model with a finite mass ratio; `phi_end` zero, or above the
 * minimum and at most 1e-6 times it.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_kinetic_run_setup(const sheath_solution *solution, double phi_end,
                                                  sheath_run_setup *setup, sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
