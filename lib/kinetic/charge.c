// The net charge and its first integral, each in the form that cancels least.
#include "kinetic/kinetic.h"

#include "core/plasma.h"

// Near the edge the densities' tangents cancel, and are left out. Far from it they would dwarf
// the densities themselves.
static bool is_near_edge(double phi)
{
    return fabs(phi) <= 1;
}

shi_kinetic_level shi_kinetic_level_at(sheath_side side, double phi, double height)
{
    const double root = sqrt(shi_max(height, 0));
    return (shi_kinetic_level){side == SHEATH_SIDE_WALL ? -root : root, phi};
}

void shi_kinetic_expand(shi_kinetic *sheath)
{
    shi_population_expand(&sheath->emitted);
    shi_population_expand(&sheath->plasma);
}

double shi_kinetic_net(const shi_kinetic *sheath, shi_kinetic_level level)
{
    if (!is_near_edge(level.phi))
        return shi_kinetic_mix(sheath, shi_population_density(&sheath->emitted, level),
                               shi_population_density(&sheath->plasma, level)) -
               shi_ion_density(sheath->mu, level.phi);
    return sheath->bohm_margin * level.phi +
           shi_kinetic_mix(sheath, shi_population_remainder(&sheath->emitted, level),
                           shi_population_remainder(&sheath->plasma, level)) -
           shi_ion_remainder(sheath->mu, level.phi);
}

shi_kinetic_parts shi_kinetic_parts_at(const shi_kinetic *sheath, shi_kinetic_level level)
{
    double (*const part)(const shi_population *, shi_kinetic_level) =
        is_near_edge(level.phi) ? shi_population_remainder_from_edge : shi_population_from_edge;
    return (shi_kinetic_parts){level.phi, part(&sheath->emitted, level),
                               part(&sheath->plasma, level)};
}

double shi_kinetic_sum_parts(const shi_kinetic *sheath, shi_kinetic_parts parts)
{
    const double electrons = shi_kinetic_mix(sheath, parts.emitted, parts.plasma);
    if (!is_near_edge(parts.phi))
        return electrons - shi_ion_integral(sheath->mu, parts.phi);
    return sheath->bohm_margin * parts.phi * parts.phi / 2 + electrons -
           shi_ion_remainder_integral(sheath->mu, parts.phi);
}

double shi_kinetic_sum_per_share(const shi_kinetic *sheath, shi_kinetic_parts parts, bool marginal)
{
    const double speed = shi_ion_speed(sheath->mu, parts.phi);
    const double ions = marginal ? 2 / (speed * (1 + speed) * (1 + speed)) : 0;
    const double tangents = is_near_edge(parts.phi) ? 0.5 : 0;
    return parts.emitted - parts.plasma +
           (sheath->emitted.rate - sheath->plasma.rate) * parts.phi * parts.phi * (tangents - ions);
}

// Summed from the edge, the rounding error is that of terms of about this size.
static double size_of_edge_terms(const shi_kinetic *sheath)
{
    const shi_kinetic_level minimum = {0, -sheath->depth};
    const shi_kinetic_parts parts = shi_kinetic_parts_at(sheath, minimum);
    return shi_kinetic_mix(sheath, fabs(parts.emitted), fabs(parts.plasma));
}

double shi_kinetic_integral(const shi_kinetic *sheath, shi_kinetic_level level)
{
    const double height = level.root * level.root;
    if (height > sheath->depth / 4 || height > size_of_edge_terms(sheath))
        return shi_kinetic_sum_parts(sheath, shi_kinetic_parts_at(sheath, level));
    const double electrons =
        shi_kinetic_mix(sheath, shi_population_from_minimum(&sheath->emitted, level),
                        shi_population_from_minimum(&sheath->plasma, level));
    const double ions =
        2 * height /
        (shi_ion_speed(sheath->mu, level.phi) + shi_ion_speed(sheath->mu, -sheath->depth));
    return sheath->integral_min + (electrons - ions);
}
