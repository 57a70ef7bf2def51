// The net density and its first integral around one level, each in the form that cancels least.
#ifndef SHI_EXPANSION_H
#define SHI_EXPANSION_H

#include "core/problem.h"
#include "shooting/term.h"

// Within this shift of a base, the densities' values there are summed apart. Further off they would
// dwarf the densities themselves.
#define SHI_NEAR_SHIFT 1.0

// Nor is that done where the terms add up to more than this, since they then cannot nearly cancel.
#define SHI_NEUTRAL_MAGNITUDE 16.0

// The first integral's rounding error, over the size of the numbers that it is summed from.
#define SHI_INTEGRAL_ROUNDING (2 * DBL_EPSILON)

enum {
    SHI_EXPANSION_TERMS = 2 * (SHI_EMISSION_KINDS + SHI_PLASMA_KINDS + SHEATH_MAX_IONS)
};

typedef struct shi_expansion {
    double phi; // at the base
    // At the base: the first integral, the net density, and that density's slope.
    double integral;
    double net;
    double slope;
    // The terms' values and slopes there, summed without their signs.
    double magnitude;
    double steepness;
    // Within this shift their values are summed apart; negative if they never are.
    double near;
    double most_change; // their slopes are too, while the shift times the steepness is under this
    int count;
    shi_term terms[SHI_EXPANSION_TERMS]; // electrons count as positive
} shi_expansion;

// Fills in the rest once the terms are set, with a first integral of zero. It suits densities
// near 1.
void shi_expansion_total(shi_expansion *expansion, double phi, int count);

// Prepares for shifts of any size. The two functions below prepare for their own.
void shi_expansion_complete(shi_expansion *expansion);

// How many terms of the Taylor series to sum apart at this shift.
SHI_INLINE int shi_expansion_order(const shi_expansion *expansion, double shift)
{
    if (fabs(shift) > expansion->near)
        return 0;
    return fabs(shift) * expansion->steepness <= expansion->most_change ? 2 : 1;
}

double shi_expansion_net(shi_expansion *expansion, double shift);

// `noise`, unless it is null, gets the rounding error.
double shi_expansion_integral(shi_expansion *expansion, double shift, double *noise);

// The least shift over which a density changes much.
double shi_expansion_layer(const shi_expansion *expansion);

// As much of a shift as a falling first integral can go and keep its digits.
double shi_expansion_reach(shi_expansion *expansion, double shift);

// integral_kernel.c

enum {
    SHI_INTEGRAL_BATCH = 8
};

// The first integral at shifts of one sign, in order, for a complete expansion.
SHI_KERNEL_DECLARE(void, shi_expansion_integrals,
                   (const shi_expansion *expansion, const double shift[SHI_INTEGRAL_BATCH],
                    double integral[SHI_INTEGRAL_BATCH]));

#endif
