// A wall's inputs over the plasma's scales, and the models that solve it.
#ifndef SHI_WALL_H
#define SHI_WALL_H

#include "core/problem.h"
#include "kinetic/roots/unknowns.h"
#include "magnetised/magnetised.h"
#include "orbit/start/track.h"

#include <sheath/wall.h>
#include <stdbool.h>

#define SHI_MIN_DENSITY_PER_M3 1.0
#define SHI_MAX_DENSITY_PER_M3 1e30

// In an array, what the last solve of each model left. All zeros is nothing.
typedef struct shi_wall_tracks {
    shi_kinetic_track planar;
    shi_orbit_track orbits;
    shi_magnetised_track magnetised;
} shi_wall_tracks;

typedef struct shi_wall {
    sheath_wall_params si; // checked, and with the density filled in
    const struct shi_wall_solver *solver;
    sheath_options options;  // with the tolerance of `si`, unless they have their own
    shi_wall_tracks *tracks; // may be null
    // The models' units.
    double length_m;
    double potential_v;
    double density_per_m3;
    double current_a_per_m2; // e n0 sqrt(Te / (2 pi me))
    double ionization_ev[SHEATH_MAX_IONS];
    shi_problem problem; // in those units; a vacuum has no ions
} shi_wall;

typedef sheath_status shi_wall_summarizer(const shi_wall *wall, sheath_summary *summary,
                                          sheath_error *error);

enum {
    SHI_MAX_STATES = 16
};

// The states of a wall that is not biased.
typedef struct shi_wall_states {
    size_t count;
    sheath_summary summary[SHI_MAX_STATES];
} shi_wall_states;

// One model's way to a wall's summary and solution, in the models' units.
typedef struct shi_wall_solver {
    shi_wall_summarizer *summary;
    shi_wall_summarizer *at_limit; // with the thermionic flux that just removes the wall's field
    sheath_status (*solve)(const shi_wall *wall, sheath_solution **solution, sheath_error *error);
    // The summary of a biased wall that differs a little from one with the summary `near`, and
    // has the same shape. False if there is none. Null for a model without derivatives.
    bool (*nearby)(const shi_wall *wall, const sheath_summary *near, sheath_summary *summary);
    // Completes a list that holds the summary's state. Null for a model whose summary does not
    // know of other potentials: its current is then sampled over the bias.
    sheath_status (*list_states)(const shi_wall *wall, shi_wall_states *list, sheath_error *error);
    // In an array, each wall of a chunk starts from the one before. Zero for walls of microseconds.
    size_t walls_per_chunk;
} shi_wall_solver;

extern const shi_wall_solver shi_wall_planar, shi_wall_orbits, shi_wall_magnetised, shi_wall_slab;

// A neighbour could lead to another of the potentials that carry the current.
static inline __attribute__((unused)) shi_wall_tracks *shi_wall_tracks_for(const shi_wall *wall)
{
    return shi_current_may_fold(&wall->problem) ? NULL : wall->tracks;
}

static inline __attribute__((unused)) bool shi_wall_is_vacuum(const sheath_wall_params *si)
{
    return si->density_per_m3 == 0 && si->ion_flux_per_m2_s == 0 && si->gap_m != 0 &&
           (si->geometry != SHEATH_CARTESIAN || si->edge != SHEATH_EDGE_SOURCE);
}

static inline __attribute__((unused)) bool shi_wall_has_given_current(const sheath_wall_params *si)
{
    return si->thermionic == SHEATH_THERMIONIC_GIVEN || si->emitted_current_a_per_m2 != 0;
}

// How much a field that pulls electrons off lowers the work function.
static inline __attribute__((unused)) double shi_schottky_lowering_ev(double field_v_per_m)
{
    return sqrt(SHI_CHARGE_C / (4 * SHI_PI * SHI_PERMITTIVITY_F_PER_M) * field_v_per_m);
}

// One ion species with no temperature is at the electrons' around a curved wall with no gap.
static inline __attribute__((unused)) bool
shi_wall_has_default_warm_ions(const sheath_wall_params *si)
{
    return si->geometry != SHEATH_CARTESIAN && si->gap_m == 0 && si->ion_count == 0 &&
           si->ion_temperature_ev == 0 && !si->cold_ions;
}

// wall.c

// sheath_wall_summary for one point of a curve. The options and the tracks may be null.
sheath_status shi_wall_summary(const sheath_wall_params *params, const sheath_options *options,
                               shi_wall_tracks *tracks, sheath_wall_result *result,
                               sheath_error *error);

void shi_wall_tracks_clear(shi_wall_tracks *tracks);

// models.c

sheath_status shi_wall_choose(const sheath_wall_params *si, const shi_wall_solver **solver,
                              sheath_error *error);

// inputs.c

// Copies and checks the caller's fields, as far as that needs no scales, and chooses the model.
sheath_status shi_wall_read(const sheath_wall_params *params, shi_wall *wall, sheath_error *error);

sheath_status shi_wall_check_temperature(const sheath_wall_params *si, sheath_error *error);

// scaling.c

// Whether the models can hold thermionic electrons of the wall's temperature.
sheath_status shi_wall_check_coldness(const shi_wall *wall, sheath_error *error);

// Chooses the units for wall->si, and checks and fills in the problem.
sheath_status shi_wall_scale(shi_wall *wall, sheath_error *error);

// ion_flux.c

// Scales the wall at the density that gives its ion flux.
sheath_status shi_wall_find_density(shi_wall *wall, shi_wall_summarizer *summarize,
                                    sheath_error *error);

// states.c

// How often the current, sampled over the bias, passes the wall's own.
sheath_status shi_wall_count_states(const shi_wall *wall, size_t *count, sheath_error *error);

// Completes a list that holds one state, from those samples.
sheath_status shi_wall_sweep_states(const shi_wall *wall, shi_wall_states *list,
                                    sheath_error *error);

// Whether the current brings the wall back after a small change in its potential.
bool shi_wall_is_stable(const shi_wall *wall, const sheath_summary *state);

// results.c

// The ions of one species that reach the wall.
double shi_wall_ions_per_m2_s(const shi_wall *wall, const sheath_summary *summary, size_t species);

// Everything but the cautions and derivatives.
sheath_status shi_wall_convert(const shi_wall *wall, const sheath_summary *summary,
                               sheath_wall_result *result, sheath_error *error);

// edge_density.c

// For a slab, or a curved wall in an unbounded plasma. Zero if no plane with an ion sheath is
// equivalent.
double shi_wall_edge_density(const shi_wall *wall, const sheath_wall_result *result);

// cautions.c

int shi_wall_cautions(const shi_wall *wall, const sheath_summary *summary,
                      const sheath_wall_result *result);

// derivatives.c

sheath_status shi_wall_add_derivatives(const shi_wall *wall, const sheath_summary *summary,
                                       sheath_wall_result *result, sheath_error *error);

#endif
