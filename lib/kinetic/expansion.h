// The net density and its first integral around one level, each in the form that cancels least.
#ifndef SHI_KINETIC_EXPANSION_H
#define SHI_KINETIC_EXPANSION_H

#include "kinetic/kinetic.h"

// Within this shift of a base, the densities' values there are summed apart. Further off they would
// dwarf the densities themselves.
#define SHI_NEAR_SHIFT 1.0

// Nor is that done where the terms add up to more than this, since they then cannot nearly cancel.
#define SHI_NEUTRAL_MAGNITUDE 16.0

// The first integral's rounding error, over the size of the numbers that it is summed from.
#define SHI_INTEGRAL_ROUNDING (2 * DBL_EPSILON)

typedef struct shi_expansion {
    shi_kinetic_level base;
    // At the base: the first integral, the net density, and that density's slope.
    double integral;
    double net;
    double slope;
    // The terms' values and slopes there, summed without their signs.
    double magnitude;
    double steepness;
    int count;
    shi_term terms[SHI_MAX_POPULATIONS * SHI_POPULATION_TERMS]; // electrons count as positive
} shi_expansion;

// A range of potential with no kink inside, over which the profile is monotonic.
typedef struct shi_stretch {
    shi_region region;
    shi_kinetic_level ends[2]; // the lower, then the higher
    double integrals[2];       // the first integral there, once the sheath is confirmed
    double width;
} shi_stretch;

enum {
    SHI_MAX_WALL_STRETCHES = 2
};

// From an ion sheath's minimum up to the edge.
shi_stretch shi_outer_stretch(const shi_kinetic *sheath);

// From the lowest potential up to the wall, parted at the ions' source. Returns how many there are.
int shi_wall_stretches(const shi_kinetic *sheath, shi_stretch stretches[SHI_MAX_WALL_STRETCHES]);

// Between the edge and the ions' source.
shi_stretch shi_source_stretch(const shi_kinetic *sheath);

// Around one end of a stretch: 0 for the lower and 1 for the higher.
void shi_expand(const shi_kinetic *sheath, const shi_stretch *stretch, int end,
                shi_expansion *expansion);

// How much of a stretch to reach from one end; the rest is the other's. It is half, unless the
// first integral falls so fast from the higher end that it would lose its digits.
double shi_stretch_reach(const shi_kinetic *sheath, const shi_stretch *stretch, int end);

// Around the edge, with the formulas of the source's side.
void shi_expand_at_edge(const shi_kinetic *sheath, shi_expansion *expansion);

// Prepares for shifts of any size. The two functions below prepare for their own.
void shi_expansion_complete(shi_expansion *expansion);

// How many terms of the Taylor series to sum apart at this shift.
SHI_INLINE int shi_expansion_order(const shi_expansion *expansion, double shift)
{
    if (fabs(shift) > SHI_NEAR_SHIFT || expansion->magnitude > SHI_NEUTRAL_MAGNITUDE)
        return 0;
    return fabs(shift) * expansion->steepness <= SHI_NEUTRAL_MAGNITUDE / 4 ? 2 : 1;
}

double shi_expansion_net(shi_expansion *expansion, double shift);

// `noise`, unless it is null, gets the rounding error.
double shi_expansion_integral(shi_expansion *expansion, double shift, double *noise);

// The least shift over which a density changes much.
double shi_expansion_layer(const shi_expansion *expansion);

// integral_kernel.c

enum {
    SHI_INTEGRAL_BATCH = 8
};

// The first integral at shifts of one sign, in order, for a complete expansion.
SHI_KERNEL_DECLARE(void, shi_expansion_integrals,
                   (const shi_expansion *expansion, const double shift[SHI_INTEGRAL_BATCH],
                    double integral[SHI_INTEGRAL_BATCH]));

#endif
