// The one formula for every species' density.
//
// A Maxwellian enters at one boundary. In its own temperature, let U be its potential energy here,
// B1 the highest U between that boundary and here, and B2 the highest anywhere. Then
//
//     density = 2 c(B1) - (1 - R) c(B2),    c(B) = exp(-B) erfcx(sqrt(B - U)) / 2,
//
// where R is the share that the wall reflects. The first part is all that arrives, counted twice as
// if it all came back; the second takes away what crosses and is lost.
#ifndef SHI_POPULATION_H
#define SHI_POPULATION_H

#include "shooting/term.h"

#include <sheath/context.h>

// A potential, measured from every point where a density has a kink. Each is exact where it is
// small.
typedef struct shi_level {
    double phi;
    double height;       // above the electrons' barrier
    double below_source; // phi_source - phi
    double below_wall;   // phi_wall - phi
} shi_level;

// The part of the sheath whose formulas apply.
typedef struct shi_region {
    sheath_side side;  // of the electrons' barrier
    bool above_source; // where ions climb
} shi_region;

typedef enum shi_population_kind {
    SHI_EMITTED_ELECTRONS,
    SHI_PLASMA_ELECTRONS,
    SHI_BOLTZMANN_ELECTRONS,
    SHI_FALLING_IONS,  // the source is their highest barrier
    SHI_REPELLED_IONS, // the wall is
    SHI_COLD_IONS
} shi_population_kind;

// Densities are of charge, and without its sign.
typedef struct shi_population {
    shi_population_kind kind;
    double coldness; // -dU/dphi; for cold ions, minus their charge
    // The Maxwellian's density where U is zero: at the wall for emitted electrons, at the edge for
    // the plasma's, and for ions at the higher of their source and the edge.
    double whole;
    double crossing; // whole exp(-B2) / 2
    double absorbed; // 1 - R
} shi_population;

enum {
    SHI_POPULATION_TERMS = 2
};

SHI_INLINE void shi_population_scale(shi_population *population, double factor)
{
    population->whole *= factor;
    population->crossing *= factor;
}

// From the fluxes that leave the wall and that escape, over n0 sqrt(Te / (2 pi me)).
SHI_INLINE shi_population shi_emitted_population(double coldness, double emitted, double escaping)
{
    const double per_flux = sqrt(coldness);
    return (shi_population){SHI_EMITTED_ELECTRONS, coldness, per_flux * emitted,
                            per_flux * escaping / 2, 1};
}

// The flux of electrons that cross, over n0 sqrt(Te / (2 pi me)).
SHI_INLINE double shi_electron_flux(const shi_population *population)
{
    return 2 * population->crossing / sqrt(population->coldness);
}

// B2 - U, over the coldness.
SHI_INLINE double shi_population_fall(const shi_population *population, shi_level level)
{
    switch (population->kind) {
    case SHI_REPELLED_IONS:
        return -level.below_wall;
    case SHI_FALLING_IONS:
    case SHI_COLD_IONS:
        return -level.below_source;
    default:
        return level.height;
    }
}

// -U, over the coldness.
SHI_INLINE double shi_population_gain(const shi_population *population, shi_level level)
{
    switch (population->kind) {
    case SHI_EMITTED_ELECTRONS:
        return -level.below_wall;
    case SHI_PLASMA_ELECTRONS:
    case SHI_BOLTZMANN_ELECTRONS:
        return level.phi;
    default:
        return -shi_max(level.below_source, -level.phi);
    }
}

// Whether B1 is B2.
SHI_INLINE bool shi_population_has_crossed(const shi_population *population, shi_region region)
{
    if (population->kind == SHI_EMITTED_ELECTRONS)
        return region.side == SHEATH_SIDE_PLASMA;
    if (population->kind == SHI_PLASMA_ELECTRONS)
        return region.side == SHEATH_SIDE_WALL;
    return population->kind == SHI_FALLING_IONS || population->kind == SHI_COLD_IONS;
}

// Whether B1 is U, for a population that has not crossed.
SHI_INLINE bool shi_population_climbs(const shi_population *population, shi_region region)
{
    return population->kind != SHI_REPELLED_IONS || region.above_source;
}

// Writes the density's terms, with their base at `level`, and returns how many there are.
SHI_INLINE int shi_population_terms(const shi_population *population, shi_region region,
                                    shi_level level, shi_term terms[SHI_POPULATION_TERMS])
{
    const double coldness = population->coldness;
    const double fall = shi_population_fall(population, level);
    if (shi_population_has_crossed(population, region)) {
        shi_term_set(terms, population->kind == SHI_COLD_IONS ? SHI_TERM_BEAM : SHI_TERM_ONE_WAY,
                     (2 - population->absorbed) * population->crossing, coldness, fall);
        return 1;
    }
    shi_term_set(terms,
                 shi_population_climbs(population, region) ? SHI_TERM_WHOLE : SHI_TERM_ONE_WAY,
                 population->whole, coldness, shi_population_gain(population, level));
    if (population->kind == SHI_BOLTZMANN_ELECTRONS)
        return 1;
    shi_term_set(terms + 1, SHI_TERM_ONE_WAY, -population->absorbed * population->crossing,
                 coldness, fall);
    return 2;
}

#endif
