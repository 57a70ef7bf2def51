/** A wall in a plasma, in SI units: its emission, currents and heat fluxes.
 *
 * The inputs choose the model. A plane in a magnetic field is solved with the magnetised model, and
 * one with a half-width with the slab model. A curved wall, or any wall with a gap, is solved with
 * the orbit model, and any other plane with the kinetic model. So is the source-and-collector box
 * of particle codes, a plane with a gap and SHEATH_EDGE_SOURCE, whose potentials count from the
 * source. An input that the model does not take is refused by name.
 */
#ifndef SHEATH_WALL_H
#define SHEATH_WALL_H

#include <sheath/magnetised.h>
#include <sheath/slab.h>
#include <sheath/sweep.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Where a wall's thermionic current comes from. */
typedef enum sheath_thermionic {
    /** Richardson's law, unless `emitted_current_a_per_m2` is set. */
    SHEATH_THERMIONIC_RICHARDSON = 0,
    /** `emitted_current_a_per_m2`, even if it is zero. */
    SHEATH_THERMIONIC_GIVEN = 1
} sheath_thermionic;

/** Something that the caller should know of a result. Each is one bit, and changes no number. */
typedef enum sheath_caution {
    /** Richardson's constant is so small that it looks like one in A/(cm^2 K^2). */
    SHEATH_CAUTION_RICHARDSON_UNITS = 1,
    /** A temperature that is taken in eV looks like one in kelvin. */
    SHEATH_CAUTION_TEMPERATURE_UNITS = 2,
    /** A radius is given for a plane. */
    SHEATH_CAUTION_RADIUS_IGNORED = 4,
    /** Tunnelling, which the model leaves out, would add over 10% to the thermionic current. */
    SHEATH_CAUTION_TUNNELLING = 8,
    /** Electrons gain over a tenth of their rest energy, and the model is not relativistic. */
    SHEATH_CAUTION_RELATIVISTIC = 16,
    /** The sheath repels the ions, so the Mach number that was given does not apply. */
    SHEATH_CAUTION_MACH_IGNORED = 32,
    /** A curved wall's sheath is so thin that a plane at the sheath edge's density may be meant. */
    SHEATH_CAUTION_THIN_SHEATH = 64,
    /** A box is too short for a plateau: its field nowhere falls below 0.01 Te/e per Debye length.
     */
    SHEATH_CAUTION_SHORT_BOX = 128,
    /** Never set: a potential that the equations hardly fix is SHEATH_NOT_CONVERGED. */
    SHEATH_CAUTION_INDETERMINATE = 256,
    /** Another potential carries the same current, or another profile can exist at this wall; see
     * sheath_wall_states. */
    SHEATH_CAUTION_SEVERAL_STATES = 512,
    /** A slab's wall is not biased and is past the space-charge limit. The state is steady, but
     * particle runs did not settle far past that limit. */
    SHEATH_CAUTION_UNSETTLED = 1024
} sheath_caution;

/** One ion species of a mixture. In an array, every element has the same `size`. */
typedef struct sheath_wall_ion {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** Its share of the ions' charge density. The shares must add up to 1 within 2%, and are then
     * scaled to add up exactly [1; 0 to 1]. */
    double share;
    /** Its charge; by default 1 [e; 0.01 to 1000]. */
    double charge;
    /** Its mass [kg; 1 to 1e12 electron masses]. */
    double mass_kg;
    /** Its temperature; zero makes it a cold beam [eV; 1e-12 to 1e4 Te]. */
    double temperature_ev;
    /** All the energy that it took to strip this ion. If given, the ion heats the wall by this,
     * less the work function for each charge [eV; 0 to 1e6]. */
    double ionization_energy_ev;
} sheath_wall_ion;

/** A wall and its plasma. A field that the other choices leave unused must be zero. */
typedef struct sheath_wall_params {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** A sheath_geometry. */
    int geometry;
    /** A sheath_wall_condition. */
    int wall;
    /** A sheath_electrons. The orbit model has no Boltzmann electrons. */
    int electrons;
    /** 1 lets the wall's field lower the work function (the Schottky effect); 0 does not. */
    int schottky;
    /** The ions' charge density over e: at the sheath edge in the kinetic model, and far away or in
     * the reservoir in the orbit model. With a gap, zero means a vacuum diode, which ignores the
     * plasma's other fields [1/m^3; 1 to 1e30]. */
    double density_per_m3;
    /** The plasma electrons' temperature, at least a tenth of an emitting wall's
     * [eV; 1e-3 to 1e6]. */
    double electron_temperature_ev;
    /** The mass of an ion [kg; an electron's to 1e-20]. */
    double ion_mass_kg;
    /** The wall's temperature. It may be zero without a work function or an emitted current
     * [K; 1 to 1e5]. */
    double wall_temperature_kelvin;
    /** The wall's work function. It may be zero for a wall below 500 K, which then emits no
     * thermionic electrons, or with a given emitted current. Heat fluxes then leave it out [eV;
     * 0.01 to 100]. */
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
    /** The first ion species' Mach number; by default marginal, or 1 with a gap. The orbit model
     * takes it only for cold ions [1; 1e-3 to 1e9]. */
    double mach;
    /** If given, each ion heats the wall by this less the work function as it recombines
     * [eV; 0 to 1000]. */
    double ionization_energy_ev;
    /** The radius of a curved wall, ignored for a plane [m; 1e-6 to 1e6 Debye lengths]. */
    double radius_m;
    /** Distance to a reservoir, source or anode at zero potential; by default the plasma is
     * unbounded [m; 0.01 to 1e4 Debye lengths]. */
    double gap_m;
    /** The ions' temperature. By default they are cold at a plane or with a gap, and at the
     * electrons' temperature around a curved wall in an unbounded plasma
     * [eV; 1e-12 to 1e4 Te, or in the orbit model 1e-4 to 100 Te]. */
    double ion_temperature_ev;
    /** A sheath_edge, for the kinetic and magnetised models. */
    int edge;
    /** A sheath_branch, for the kinetic model. */
    int branch;
    /** A sheath_thermionic. */
    int thermionic;
    /** 1 asks for the result's eight derivatives, which only a plane without a gap has; 0 leaves
     * them zero. */
    int derivatives;
    /** In place of Richardson's law, the thermionic current at zero field. It has the wall's
     * temperature [A/m^2; 0 to 1e18 thermal electron currents]. */
    double emitted_current_a_per_m2;
    /** In place of `density_per_m3`, the flux of ions of all species that reach the wall. The
     * result's `density_unit_per_m3` is the density that gives it [1/(m^2 s); 1 to 1e36]. */
    double ion_flux_per_m2_s;
    /** A mixture, in place of `ion_mass_kg`, `ion_temperature_ev` and `ionization_energy_ev`; may
     * be null. */
    const sheath_wall_ion *ion_species;
    /** The length of `ion_species` [1; 0 to SHEATH_MAX_IONS]. */
    size_t ion_count;
    /** The hot population's share of the plasma's electrons [1; 0 to 1]. */
    double hot_share;
    /** Its temperature [eV; 1 to 1e5 Te]. */
    double hot_temperature_ev;
    /** The share of arriving plasma electrons that the wall reflects elastically [1; 0 to 0.999].
     */
    double reflection;
    /** Secondary electrons for each plasma electron that arrives, reflected or not [1; 0 to 100].
     */
    double secondary_yield;
    /** Their temperature [eV; 1e-12 to 10 Te]. */
    double secondary_temperature_ev;
    /** In place of `secondary_yield`, a table of it: rising impact energies. The yield is linear
     * between them and constant beyond them. May be null [eV; 0 or more]. */
    const double *yield_energies_ev;
    /** The yield at each of those energies [1; 0 to 100]. */
    const double *yield_values;
    /** The length of those two arrays [1; 0 to SHEATH_MAX_YIELDS]. */
    size_t yield_count;
    /** Electrons released for each ion that arrives [1; 0 to 100]. */
    double ion_induced_yield;
    /** Their temperature [eV; 1e-12 to 10 Te]. */
    double ion_induced_temperature_ev;
    /** The current of photoelectrons that leaves the wall
     * [A/m^2; 0 to 1e18 thermal electron currents]. */
    double photo_current_a_per_m2;
    /** Their temperature [eV; 1e-12 to 10 Te]. */
    double photo_temperature_ev;
    /** 1 makes one species of ions cold around a curved wall in an unbounded plasma too. They then
     * fall in radially from rest, as in the theory of Allen, Boyd and Reynolds. */
    int cold_ions;
    /** Zero. */
    int reserved;
    /** Bound on the error estimate, as in sheath_options, which overrides it; by default the
     * model's own [1; as there]. */
    double tolerance;
    /** The magnetic field at a plane; by default none. `density_per_m3` and the potentials then
     * belong to the entrance of the magnetic presheath, and `mach` is along the field [T; so that
     * the electrons' gyroradius is 0.02 to 30 Debye lengths]. */
    double magnetic_field_tesla;
    /** The angle between that field and the surface; by default 90 [degrees; 1 to 90]. */
    double field_angle_degrees;
    /** In place of `mach`, a table of one species' distribution along that field at the entrance:
     * rising speeds towards the wall. May be null [m/s; 0 to 1000 sqrt(Te / its mass)]. */
    const double *parallel_speeds_m_per_s;
    /** The distribution at each of those speeds. Over the squared speed it is linear between them,
     * and beyond them zero [any; 0 or more]. */
    const double *parallel_values;
    /** The length of those two arrays [1; 0, or 2 to SHEATH_MAX_SPEEDS]. */
    size_t parallel_count;
    /** The distance from a plane to the midplane of a slab that makes its own ions; by default
     * none. `density_per_m3` is then the ions' at the midplane, potentials count from there, and
     * the ions' temperature is the gas's [m; 5 to 1e5 Debye lengths]. */
    double half_width_m;
    /** A sheath_source, for a slab. */
    int source;
    /** A sheath_births, for a slab. */
    int births;
    /** The share of the half-width, next to the midplane, that a uniform source fills; by default
     * all [1; 1e-3 to 1]. */
    double source_share;
    /** In place of a uniform source, a table: rising distances from the wall. The source is linear
     * between them and zero beyond them. May be null [m; 0 to `half_width_m`]. */
    const double *source_distances_m;
    /** The source at each of those distances [any; 0 or more]. */
    const double *source_rates;
    /** The length of those two arrays [1; 0, or 2 to SHEATH_MAX_SOURCE_POINTS]. */
    size_t source_count;
    /** In a slab, the ions' free path for charge exchange; by default they do not collide
     * [m; at least 1e-4 of `half_width_m`]. */
    double free_path_m;
    /** In its place, a frequency of charge exchange that does not depend on the speed
     * [1/s; at most 1e4 in a crossing at the speed of sound]. */
    double collision_frequency_hz;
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
    /** The first ion species' Mach number, as in sheath_summary [1]. */
    double mach;
    /** The wall's potential less the plasma's [V]. */
    double potential_wall_v;
    /** The lowest potential, less the plasma's [V]. */
    double potential_min_v;
    /** The field along the wall's outward normal. A negative one pulls electrons off [V/m]. */
    double field_wall_v_per_m;
    /** How much the field lowers the work function; zero unless `schottky` is set [eV]. */
    double schottky_lowering_ev;
    /** All the emitted current, with that lowering, before any is turned back; a magnitude
     * [A/m^2]. */
    double emitted_a_per_m2;
    /** The emitted current that escapes; a magnitude [A/m^2]. */
    double escaping_a_per_m2;
    /** The current of plasma electrons that the wall keeps; a magnitude [A/m^2]. */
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
    /** A sheath_shape. */
    int shape;
    /** In the kinetic model, 1 if the other sheath_branch has a sheath too for these inputs. */
    int other_branch;
    /** The sum of the sheath_caution flags that apply. */
    int cautions;
    /** Zero. */
    int reserved;
    /** In the kinetic and magnetised models, the potential of the ions' source less the sheath
     * edge's or the entrance's, in a box too [V]. */
    double potential_source_v;
    /** The density at the sheath edge of a plane that draws the same ion current. It is zero with a
     * gap, and where no plane with an ion sheath does [1/m^3]. */
    double edge_density_per_m3;
    /** The thermionic part of `emitted_a_per_m2` [A/m^2]. */
    double thermionic_a_per_m2;
    /** The part that plasma electrons release [A/m^2]. */
    double secondary_a_per_m2;
    /** The part that ions release [A/m^2]. */
    double ion_induced_a_per_m2;
    /** heating - cooling: all the heat that the wall gains from particles [W/m^2]. */
    double net_heating_w_per_m2;
    /** The derivative of `net_a_per_m2` with respect to the wall's potential [A/(m^2 V)]. */
    double d_current_d_bias_v;
    /** The same with respect to the wall's temperature, with the wall held at its potential [A/(m^2
     * K)]. */
    double d_current_d_wall_temperature_kelvin;
    /** The same with respect to the density, with the wall held at its potential [A m]. */
    double d_current_d_density_per_m3;
    /** The same with respect to Te, with the wall held at its potential [A/(m^2 eV)]. */
    double d_current_d_electron_temperature_ev;
    /** The derivative of `net_heating_w_per_m2` with respect to the wall's potential [W/(m^2 V)].
     */
    double d_heat_d_bias_v;
    /** The same with respect to the wall's temperature, with the wall held at its potential [W/(m^2
     * K)]. */
    double d_heat_d_wall_temperature_kelvin;
    /** The same with respect to the density, with the wall held at its potential [W m]. */
    double d_heat_d_density_per_m3;
    /** The same with respect to Te, with the wall held at its potential [W/(m^2 eV)]. */
    double d_heat_d_electron_temperature_ev;
    /** The ions of each species that reach the wall [1/(m^2 s)]. */
    double species_flux_per_m2_s[SHEATH_MAX_IONS];
    /** The mean kinetic energy with which one of them hits it [eV]. */
    double species_energy_ev[SHEATH_MAX_IONS];
    /** In a box, the potential of the neutral plasma, which is its solution's zero; else zero [V].
     */
    double potential_edge_v;
    /** In a magnetic field, the mean angle from the normal at which ions of each species hit the
     * wall; else zero [degrees]. */
    double species_angle_degrees[SHEATH_MAX_IONS];
} sheath_wall_result;

/** How to run an array call. A null pointer in its place gives every default. */
typedef struct sheath_array_options {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** Called as the work goes; may be null. */
    sheath_progress progress;
    /** Passed to `progress` as `user`. */
    void *progress_user;
    /** The most threads to use; by default one. Results do not depend on it [1; 1 to 4096]. */
    int threads;
    /** Zero. */
    int reserved;
} sheath_array_options;

/** Solves for the wall's potentials, field, currents and heat fluxes, with no guess.
 *
 * For a plane without a gap it makes no profile and allocates nothing.
 *
 * Units: see sheath_wall_params and sheath_wall_result.
 * Range: see sheath_wall_params. Over the plasma's scales, the inputs must also lie in the ranges
 * of sheath_kinetic_params or sheath_orbit_params.
 * Errors: SHEATH_BAD_ARGUMENT, SHEATH_NO_SHEATH with a reason, SHEATH_NOT_CONVERGED,
 * SHEATH_UNREPRESENTABLE; with a gap or a curved wall, SHEATH_OUT_OF_MEMORY.
 */
SHEATH_API sheath_status sheath_wall_summary(const sheath_wall_params *params,
                                             sheath_wall_result *result, sheath_error *error);

/** Solves `count` walls. One that fails does not stop the rest. Null outputs are skipped.
 *
 * `status` and `reason` get each wall's sheath_status and sheath_reason. The numbers in a failed
 * wall's result are NaN, and sheath_wall_summary gives its message. Walls that a stopped call did
 * not reach have the call's own status. The first element of `params` and of `results` gives the
 * size of each. Each wall starts from the one before it if that is similar, which is several times
 * faster and gives the state of sheath_wall_summary, within the error estimate. On one thread,
 * planes without a gap allocate nothing.
 *
 * Units: see sheath_wall_params and sheath_wall_result.
 * Range: at most SHEATH_MAX_COUNT walls; `options` may be null. The arrays must not overlap.
 * Errors: SHEATH_BAD_ARGUMENT for the arrays or options themselves, before any output is written;
 * SHEATH_STOPPED.
 */
SHEATH_API sheath_status sheath_wall_array(size_t count, const sheath_wall_params *params,
                                           const sheath_array_options *options,
                                           sheath_wall_result *results, int *status, int *reason,
                                           sheath_error *error);

/** Lists every potential at which a wall floats or carries its current, from the highest down.
 *
 * `*count` becomes their number, and the first `capacity` go to `results` and `stable`. A state is
 * stable, 1, if the current brings the wall back after a small change in its potential. Whether the
 * sheath itself would last is not tested. One of them is that of sheath_wall_summary, and with an
 * ion flux all have its density. Null outputs are skipped. The first element of `results` gives the
 * size of each.
 *
 * Units: see sheath_wall_params and sheath_wall_result.
 * Range: as for sheath_wall_summary, but the wall must not be biased.
 * Errors: as for sheath_wall_summary. `*count` is then zero.
 */
SHEATH_API sheath_status sheath_wall_states(const sheath_wall_params *params, size_t capacity,
                                            sheath_wall_result *results, int *stable, size_t *count,
                                            sheath_error *error);

/** One sheath_caution as a sentence that says what to check. The string is static.
 *
 * Units: none.
 * Range: any int; one that is no sheath_caution gives "unknown".
 * Errors: none.
 */
SHEATH_API const char *sheath_caution_text(int caution);

/** The same as sheath_wall_summary, with a solution for sheath_wall_profile. Free it with
 * sheath_solution_free.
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

/** One sheath_quantity at `count` distances from the wall, in any order.
 *
 * Units: m; see sheath_quantity.
 * Range: as for sheath_wall_profile.
 * Errors: SHEATH_BAD_ARGUMENT.
 */
SHEATH_API sheath_status sheath_wall_quantity(const sheath_solution *solution,
                                              const sheath_wall_result *result, int quantity,
                                              size_t count, const double *distance_m,
                                              double *values, sheath_error *error);

/** The most thermionic current that this wall can emit before a virtual cathode forms, whatever its
 * work function. See sheath_kinetic_emission_limit.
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
