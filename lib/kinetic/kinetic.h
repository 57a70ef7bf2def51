// The kinetic planar model: one sheath's state, and what follows from it at any potential.
#ifndef SHI_KINETIC_H
#define SHI_KINETIC_H

#include "core/context.h"
#include "kinetic/population.h"

#include <sheath/kinetic.h>

#define SHI_SQRT_TWO_PI 2.50662827463100050242

// Electron fluxes are over n0 sqrt(Te / (2 pi me)).
typedef struct shi_kinetic {
    shi_population emitted;
    shi_population plasma;
    double temperature_ratio;
    double mass_ratio;
    double depth;        // -phi_min
    double share;        // the emitted electrons' density at the edge; the plasma's is the rest
    double mu;           // 1 / mach^2
    double bohm_margin;  // 1 / mach_bohm^2 - mu; exactly zero at marginal Mach number
    double integral_min; // the first integral at the minimum; zero if it is flat
    double flux_escaping;
    double barrier; // C (phi_wall - phi_min); zero without a virtual cathode
    double phi_wall;
    double slope_wall;
    double error; // bounds both potentials' errors, over max(1, depth)
    // Where the field nearly dies the profile lingers, for a length that rounding blurs by this
    // much.
    double plateau_error;
} shi_kinetic;

typedef struct shi_kinetic_context {
    sheath_context base;
    shi_kinetic sheath;
} shi_kinetic_context;

extern const shi_model shi_kinetic_model;
shi_solver shi_kinetic_solve;

SHI_INLINE const shi_kinetic *shi_kinetic_of(const sheath_context *context)
{
    return &((const shi_kinetic_context *)context)->sheath;
}

// A property of all the electrons, from that of each population.
SHI_INLINE double shi_kinetic_mix(const shi_kinetic *sheath, double emitted, double plasma)
{
    // Absent electrons count for nothing, even where their formula overflows.
    return (sheath->share > 0 ? sheath->share * emitted : 0) + (1 - sheath->share) * plasma;
}

// The density of the Maxwellian that the plasma electrons come from.
SHI_INLINE double shi_kinetic_plasma_density(const shi_kinetic *sheath)
{
    return (1 - sheath->share) / sheath->plasma.norm;
}

// The emitted electrons' share of the edge's density for each unit of escaping flux.
SHI_INLINE double shi_kinetic_share_per_flux(const shi_kinetic *sheath)
{
    return sheath->emitted.scale * sheath->emitted.norm;
}

// charge.c

shi_kinetic_level shi_kinetic_level_at(sheath_side side, double phi, double height);

// n_emitted + n_plasma - n_ion, and its integral over potential from the edge. Both need the
// expansions near the edge.
double shi_kinetic_net(const shi_kinetic *sheath, shi_kinetic_level level);
double shi_kinetic_integral(const shi_kinetic *sheath, shi_kinetic_level level);
void shi_kinetic_expand(shi_kinetic *sheath);

// The electrons' parts of the first integral, which depend on neither `share` nor `mu`.
typedef struct shi_kinetic_parts {
    double phi;
    double emitted;
    double plasma;
} shi_kinetic_parts;

shi_kinetic_parts shi_kinetic_parts_at(const shi_kinetic *sheath, shi_kinetic_level level);
double shi_kinetic_sum_parts(const shi_kinetic *sheath, shi_kinetic_parts parts);

// The derivative of that sum with respect to `share`, with mu fixed or else marginal.
double shi_kinetic_sum_per_share(const shi_kinetic *sheath, shi_kinetic_parts parts, bool marginal);

// velocities.c

double shi_kinetic_flux_plasma(const shi_kinetic *sheath);

// In the electron fluxes' unit.
double shi_kinetic_flux_ion(const shi_kinetic *sheath);

// Everything but the profile's length and distance_min.
sheath_summary shi_kinetic_summary(const shi_kinetic *sheath);

sheath_distribution shi_kinetic_distribution(const shi_kinetic *sheath, sheath_species species,
                                             shi_kinetic_level level);

// kinetic_kernel.c

SHI_KERNEL_DECLARE(void, shi_kinetic_densities,
                   (const shi_kinetic *sheath, sheath_side side, size_t count, const double *phi,
                    const double *height, shi_densities out));

#endif
