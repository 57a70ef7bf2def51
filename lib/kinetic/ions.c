#include "kinetic/ions.h"

#include "numerics/rising.h"

typedef struct edge_ions {
    double mach;
    double slope; // of the density, over the density
} edge_ions;

static edge_ions at_edge(const shi_ion *ion, double phi_source, double phi_wall)
{
    const shi_population population = shi_ion_population(ion, phi_source, phi_wall);
    const shi_kinetic_level edge = {0, 0, phi_source, phi_wall};
    shi_term terms[SHI_POPULATION_TERMS];
    const int count = shi_population_terms(&population, (shi_region){0}, edge, terms);
    const double density = terms[0].value + (count > 1 ? terms[1].value : 0);
    const double slope = terms[0].slope + (count > 1 ? terms[1].slope : 0);
    return (edge_ions){shi_ion_crossing_flux(ion, &population) / density, slope / density};
}

typedef struct speed_search {
    const shi_ion *ion;
    double mach;
    double phi_wall;
} speed_search;

// In the source's square root, in which it is nearly linear unless the wall turns ions back.
static double excess_speed(void *data, double root)
{
    const speed_search *search = data;
    return at_edge(search->ion, root * root, search->phi_wall).mach - search->mach;
}

double shi_source_of_mach(const shi_ion *ion, double mach, double phi_wall)
{
    const double cold = mach * mach / (2 * ion->charge);
    if (ion->temperature == 0)
        return cold;
    // Ions that all reach the wall have a mean speed between those of cold ions that have fallen
    // through phi_source and through one temperature more.
    const double low = sqrt(shi_max(cold - ion->temperature / ion->charge, 0));
    const double high = sqrt(shi_max(cold, phi_wall));
    speed_search search = {ion, mach, phi_wall};
    const double root = shi_root_rising(excess_speed, &search, low, high);
    return root * root;
}

static double bohm_margin(void *data, double phi_source)
{
    const shi_kinetic *sheath = data;
    double slope = 0;
    for (size_t i = 0; i < sheath->ion_count; i++)
        slope +=
            sheath->ions[i].share * at_edge(&sheath->ions[i], phi_source, sheath->phi_wall).slope;
    return sheath->electron_slope / slope - 1;
}

double shi_kinetic_mach_bohm(const shi_kinetic *sheath)
{
    if (shi_shape_falls(sheath->shape) || !(sheath->electron_slope > 0))
        return 0;
    if (sheath->bohm_margin == 0)
        return sheath->mach[0];
    // Cold ions need this source, and warm ones less.
    const double cold = shi_beam_source(sheath->electron_slope);
    const bool one_beam = sheath->ion_count == 1 && sheath->ions[0].temperature == 0;
    const double source =
        one_beam ? cold
                 : shi_root_rising(bohm_margin, (void *)sheath, 1 / SHI_HIGHEST_SOURCE, 2 * cold);
    return at_edge(&sheath->ions[0], source, sheath->phi_wall).mach;
}
