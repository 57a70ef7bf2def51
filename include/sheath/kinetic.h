/** The kinetic planar model: the collisionless sheath that particle codes reach. */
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

/** What fixes the potential of the ions' source, and so their speed at the sheath edge. */
typedef enum sheath_edge {
    /** The given Mach number or, without one, the marginal Bohm criterion. */
    SHEATH_EDGE_MACH = 0,
    /** A source sheath that ends with no field, as in a particle code with a Maxwellian source. */
    SHEATH_EDGE_SOURCE = 1,
    /** The given Mach number, raised to the marginal one where that is greater, as in fluid codes.
     */
    SHEATH_EDGE_MACH_AT_LEAST = 2
} sheath_edge;

/** Which sheath to look for. A strongly emitting wall can have one of each branch. */
typedef enum sheath_branch {
    /** The ion branch if it exists, and else the inverse branch. The classic sheath stays on the
     * ion branch: SHEATH_EDGE_MACH, cold ions of one species with one charge, no hot or reflected
     * electrons, and only thermionic emission. */
    SHEATH_BRANCH_AUTO = 0,
    /** An ion sheath, with or without a virtual cathode. */
    SHEATH_BRANCH_ION = 1,
    /** A potential that falls from a positive wall: an inverse sheath, or else an electron sheath.
     */
    SHEATH_BRANCH_INVERSE = 2
} sheath_branch;

/** A kind of particle. */
typedef enum sheath_species {
    /** Thermionic electrons from the wall. */
    SHEATH_SPECIES_EMITTED = 0,
    /** The bulk of the plasma's electrons. */
    SHEATH_SPECIES_PLASMA = 1,
    /** Ions; of a mixture, the first species. */
    SHEATH_SPECIES_ION = 2,
    /** The hot part of the plasma's electrons. */
    SHEATH_SPECIES_HOT = 10,
    /** Photoelectrons. */
    SHEATH_SPECIES_PHOTO = 11,
    /** Secondary electrons that plasma electrons release. */
    SHEATH_SPECIES_SECONDARY = 12,
    /** Electrons that ions release. */
    SHEATH_SPECIES_ION_INDUCED = 13,
    /** Add an index into `ion_species` to get that species of a mixture. */
    SHEATH_SPECIES_MIXTURE = 100
} sheath_species;

/** One problem in the kinetic model. */
typedef struct sheath_kinetic_params {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_wall_condition. */
    int wall;
    /** A sheath_electrons. */
    int electrons;
    /** C, the plasma electrons' temperature over the wall's. Without `emission` it may be zero,
     * except in the classic sheath that SHEATH_BRANCH_AUTO describes [1; 0.1 to 1e12]. */
    double temperature_ratio;
    /** The thermionic flux that leaves the wall, before any is turned back
     * [n0 sqrt(Te / (2 pi me)); 0 to 1e18]. */
    double emission;
    /** The potential of a biased wall, and otherwise zero [Te/e; -1e6 to 1e6]. */
    double phi_wall;
    /** With SHEATH_WALL_CURRENT, escaping minus collected electrons plus ions, and otherwise zero.
     * It is positive when the wall loses electrons [n0 sqrt(Te / (2 pi me)); -1e18 to 1e18]. */
    double net_current;
    /** Ion mass over electron mass; the default is the proton's [1; 1 to infinity, included]. */
    double mass_ratio;
    /** The first ion species' mean speed at the edge, over sqrt(Te / its mass); by default the
     * marginal one, which just meets the Bohm criterion [1; 1e-3 to 1e9]. */
    double mach;
    /** A sheath_edge. */
    int edge;
    /** A sheath_branch. */
    int branch;
    /** The temperature of the ions' source; by default they are cold [Te; 1e-12 to 1e4]. */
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
    /** With SHEATH_EDGE_SOURCE, the distance from the wall to the source; by default infinite. The
     * solution then spans this box, and the `phi_wall` given here counts from the source. The ions
     * must be warm [Debye lengths; 0.1 to 1e5]. */
    double box_length;
} sheath_kinetic_params;

/** One species' distribution of normal velocity, which is positive away from the wall.
 *
 * f(v) = peak exp(mass_ratio (velocity_peak^2 - v^2) / (2 temperature)) from velocity_min to
 * velocity_max. Particles that come back as a separate group add `returning_share` times that from
 * returning_min to returning_max. Elsewhere f is zero. Cold ions are a beam: the three velocities
 * are equal, and temperature and peak are zero. For ions, f counts charge.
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
    /** The particle's mass over the electron's; zero means 1 [1]. */
    double mass_ratio;
    /** The reflection coefficient for plasma electrons, 1 for ions that are turned back, or else
     * zero [1]. */
    double returning_share;
    /** The least velocity of the returning group [sqrt(Te / me)]. */
    double returning_min;
    /** Its greatest velocity; may be infinity [sqrt(Te / me)]. */
    double returning_max;
} sheath_distribution;

/** The boundary values of a particle run whose steady state is a kinetic solution.
 *
 * Hold both potentials, and absorb whatever reaches either end. Inject electrons as the flux of a
 * Maxwellian, with normal speeds weighted by v exp(-v^2 / (2 temperature)). Time is in inverse
 * plasma frequencies, so these fluxes are sqrt(2 pi) times smaller in number than `emission`. Warm
 * ions enter in the same way, but with the square of their least speed added to that of each speed
 * drawn. So do plasma electrons in an electron sheath.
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
    /** Thermionic electrons to inject at the wall [n0 sqrt(Te / me)]. */
    double emitted_flux;
    /** Their temperature [Te]. */
    double emitted_temperature;
    /** Electrons to inject at the end, at temperature Te [n0 sqrt(Te / me)]. */
    double plasma_flux;
    /** Density at the end of the whole Maxwellian that has this one-way flux [n0]. */
    double plasma_density_end;
    /** Ions to inject at the end; of a mixture, the first species [n0 sqrt(Te / me)]. */
    double ion_flux;
    /** The speed of every cold ion, or the least speed of warm ones, towards the wall [sqrt(Te /
     * me)]. */
    double ion_speed;
    /** The Debye length of the emitted electrons at the wall, or 1 if that is less. The grid must
     * resolve it [Debye lengths]. */
    double wall_layer;
    /** The least speed of the plasma electrons to inject [sqrt(Te / me)]. */
    double plasma_speed;
    /** Hot electrons to inject at the end [n0 sqrt(Te / me)]. */
    double hot_flux;
    /** Photoelectrons to inject at the wall [n0 sqrt(Te / me)]. */
    double photo_flux;
    /** Secondary electrons to inject there, if the run does not make its own [n0 sqrt(Te / me)]. */
    double secondary_flux;
    /** The same for electrons that ions release [n0 sqrt(Te / me)]. */
    double ion_induced_flux;
    /** `ion_flux` for each species, in particles [n0 sqrt(Te / me)]. */
    double species_flux[SHEATH_MAX_IONS];
    /** `ion_speed` for each species [sqrt(Te / me)]. */
    double species_speed[SHEATH_MAX_IONS];
} sheath_run_setup;

/** Solves for the shape, the potentials, the Mach number and the fluxes, and makes a context of
 * them.
 *
 * It needs no guess. Where several sheaths meet the wall's condition, it takes the one with the
 * shallowest minimum. sheath_solve adds the profile.
 *
 * Units: see sheath_kinetic_params.
 * Range: see sheath_kinetic_params. The minimum is sought down to -2e6 Te/e; with cold ions and
 * only thermionic emission, from -1e-6.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_NO_SHEATH with a reason, SHEATH_OUT_OF_MEMORY,
 * SHEATH_UNREPRESENTABLE, and SHEATH_NOT_CONVERGED where rounding does not fix the potentials to
 * 1e-9, as for a current very near saturation. `*context` is then null.
 */
SHEATH_API sheath_status sheath_kinetic_create(const sheath_kinetic_params *params,
                                               sheath_context **context, sheath_error *error);

/** The space-charge limit: the thermionic emission at which the wall's field vanishes.
 *
 * No more can escape from a floating wall, or from one with a given current. From a biased wall
 * the excess is logarithmic in the emission, as the virtual cathode deepens.
 *
 * Units: `emission` in n0 sqrt(Te / (2 pi me)).
 * Range: as for sheath_kinetic_create; the emission in `params` plays no part.
 * Errors: as for sheath_kinetic_create. It allocates nothing, except in a box.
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

/** The values of a distribution at `count` velocities.
 *
 * Units: `velocity` in sqrt(Te / me); `f` in n0 / sqrt(Te / me).
 * Range: a distribution with a positive temperature, so not a beam of cold ions; `velocity` finite.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_distribution_values(const sheath_distribution *distribution,
                                                    size_t count, const double *velocity, double *f,
                                                    sheath_error *error);

/** The boundary values of a particle run that ends where the potential is `phi_end`.
 *
 * End it inside the sheath. Near the flat plasma a potential hill grows at the injecting boundary
 * and turns the ions back. Zero gives the default: the edge of an inverse sheath; the source of a
 * box; or else 0.1 from the plasma's potential, in an electron sheath at least the hottest ions'
 * temperature over their charge, but no more than half of the drop.
 *
 * Units: `phi_end` in Te/e; see sheath_run_setup.
 * Range: a solution of the kinetic model with a finite mass ratio; `phi_end` zero, or from 1e-6 to
 * under 1 times the minimum; on the inverse branch, times the wall's potential.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_kinetic_run_setup(const sheath_solution *solution, double phi_end,
                                                  sheath_run_setup *setup, sheath_error *error);

#ifdef __cplusplus
}
#endif
#endif
