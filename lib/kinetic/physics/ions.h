// The ions at the sheath edge, which all come from one source.
#ifndef SHI_KINETIC_IONS_H
#define SHI_KINETIC_IONS_H

#include "kinetic/kinetic.h"

// A source this far above the edge stands for one at infinity, and its inverse for one at the edge.
#define SHI_HIGHEST_SOURCE 1e40

// The source's potential, and the wall's above it. Each is exact where it is small.
typedef struct shi_source {
    double phi;
    double under_wall;
} shi_source;

SHI_INLINE shi_source shi_source_at(double phi, double phi_wall)
{
    return (shi_source){phi, phi_wall - phi};
}

// A species' population, before it is scaled to its share of the edge.
SHI_INLINE shi_population shi_ion_population(const shi_ion *ion, double wall_over_source,
                                             double phi_wall)
{
    if (ion->temperature == 0)
        return (shi_population){SHI_COLD_IONS, -ion->charge, 2, 1, 1};
    const double coldness = -ion->charge / ion->temperature;
    if (wall_over_source <= 0)
        return (shi_population){SHI_FALLING_IONS, coldness, 2, 1, 1};
    const double climb = shi_min(wall_over_source, phi_wall);
    return (shi_population){SHI_REPELLED_IONS, coldness, 2, shi_exp(coldness * climb), 1};
}

// That population's flux, over sqrt(Te / its mass).
SHI_INLINE double shi_ion_crossing_flux(const shi_ion *ion, const shi_population *population)
{
    return population->crossing * sqrt(ion->temperature == 0 ? 2 : 2 / SHI_PI * ion->temperature);
}

// The source of cold ions that just meet the Bohm criterion.
SHI_INLINE double shi_beam_source(double electron_slope)
{
    return 0.5 / shi_max(electron_slope, 1 / SHI_HIGHEST_SOURCE);
}

// The source at which a species has this mean speed at the edge. It is zero if even ions that have
// not fallen at all are faster.
shi_source shi_source_of_mach(const shi_ion *ion, double mach, double phi_wall);

// The first species' mean speed at which the ions would just meet the Bohm criterion with this
// sheath's electrons. It is zero for a shape to which that does not apply.
double shi_kinetic_mach_bohm(const shi_kinetic *sheath);

#endif
