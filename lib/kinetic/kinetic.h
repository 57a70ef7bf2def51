// The kinetic planar model: one sheath's state, and what follows from it.
#ifndef SHI_KINETIC_H
#define SHI_KINETIC_H

#include "core/context.h"
#include "core/problem.h"
#include "shooting/population.h"

#include <sheath/kinetic.h>

// A wall closer than this to the plasma's potential has no sheath to speak of.
#define SHI_LEAST_DROP 1e-24

// Each population's place in a state. The emitted ones come first, by shi_emission_kind.
enum {
    SHI_FIRST_PLASMA = SHI_EMISSION_KINDS,
    SHI_FIRST_ION = SHI_FIRST_PLASMA + SHI_PLASMA_KINDS,
    SHI_KINETIC_POPULATIONS = SHI_FIRST_ION + SHEATH_MAX_IONS
};

// Electron fluxes are over n0 sqrt(Te / (2 pi me)).
typedef struct shi_kinetic {
    sheath_shape shape;
    // The electrons' barrier is at -depth: the potential's minimum, or in an electron sheath the
    // source.
    double depth;
    double rise; // from that barrier to the wall
    double phi_wall;
    double phi_source;
    // Kept apart, because ions that are nearly cold turn back within the potentials' rounding.
    double wall_over_source;
    double plasma_density;
    double emitted[SHI_EMISSION_KINDS]; // the fluxes that leave the wall
    double flux_escaping;
    double flux_plasma;    // that the wall keeps
    double flux_ion;       // of charge
    double electron_slope; // d(electron density)/dphi at the edge
    double ion_slope;
    double bohm_margin; // their difference; exactly zero where it is marginal
    // The first integral, slope^2 / 2: at the edge, where only a box has any, at the minimum, where
    // the wall's side passes phi_source, and at the wall.
    double integral_edge;
    double integral_min;
    double integral_source;
    double integral_wall;
    double error; // bounds the potentials' errors, over max(1, depth)
    // Where the field nearly dies the profile lingers, for a length that rounding blurs by this
    // much.
    double plateau_error;
    size_t ion_count;
    double mach[SHEATH_MAX_IONS]; // each species' mean speed at the edge, over sqrt(Te / its mass)
    shi_ion ions[SHEATH_MAX_IONS];
    shi_population populations[SHI_KINETIC_POPULATIONS]; // one that is absent has no density
} shi_kinetic;

// The caller's choices that only this model has.
typedef struct shi_kinetic_choices {
    int electrons;
    int edge;
    int branch;
    double mach;
    double box_length;    // zero for a plasma without end
    double integral_edge; // the first integral at the edge, which only a box's search sets
    struct shi_kinetic_track *track; // in an array, what the last wall left; else null
} shi_kinetic_choices;

typedef struct shi_kinetic_context {
    sheath_context base;
    shi_kinetic sheath;
    shi_kinetic_choices choices;
    shi_problem problem;
} shi_kinetic_context;

extern const shi_model shi_kinetic_model;

SHI_INLINE const shi_kinetic *shi_kinetic_of(const sheath_context *context)
{
    return &((const shi_kinetic_context *)context)->sheath;
}

SHI_INLINE size_t shi_kinetic_count(const shi_kinetic *sheath)
{
    return SHI_FIRST_ION + sheath->ion_count;
}

// Whether the potential falls all the way from the wall to the edge.
SHI_INLINE bool shi_shape_falls(sheath_shape shape)
{
    return shape == SHEATH_SHAPE_INVERSE_SHEATH || shape == SHEATH_SHAPE_ELECTRON_SHEATH;
}

SHI_INLINE double shi_kinetic_phi_min(const shi_kinetic *sheath)
{
    return shi_shape_falls(sheath->shape) && sheath->integral_edge == 0 ? 0 : 0 - sheath->depth;
}

SHI_INLINE shi_level shi_kinetic_edge(const shi_kinetic *sheath)
{
    return (shi_level){0, sheath->depth, sheath->phi_source, sheath->phi_wall};
}

// A level at any potential, whose height above the lowest one is known too.
SHI_INLINE shi_level shi_kinetic_level_at(const shi_kinetic *sheath, double phi, double over_lowest)
{
    if (shi_shape_falls(sheath->shape))
        return (shi_level){phi, phi + sheath->depth, sheath->phi_source - phi,
                           shi_max(sheath->phi_wall - phi, 0)};
    const double height = shi_max(over_lowest, 0);
    return (shi_level){phi, height, sheath->phi_source - phi, shi_max(sheath->rise - height, 0)};
}

// A potential that falls all the way has only the wall's side.
SHI_INLINE shi_region shi_kinetic_region(const shi_kinetic *sheath, sheath_side side, double phi)
{
    return (shi_region){shi_shape_falls(sheath->shape) ? SHEATH_SIDE_WALL : side,
                        phi >= sheath->phi_source};
}

// summary.c

// Everything but mach_bohm, the other states, and the profile's length and distance_min.
void shi_kinetic_summarize(const shi_kinetic *sheath, sheath_summary *summary);

// profile.c

shi_solver shi_kinetic_solve;

// densities_kernel.c

SHI_KERNEL_DECLARE(void, shi_kinetic_densities,
                   (const shi_kinetic *sheath, sheath_side side, size_t count, const double *phi,
                    const double *height, shi_densities out));

#endif
