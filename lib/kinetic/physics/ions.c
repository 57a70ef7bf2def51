#include "kinetic/physics/ions.h"

#include "numerics/rising.h"

// In their temperature, a climb that leaves ions slower than any Mach number that can be given.
#define MOST_CLIMB 50.0

typedef struct edge_ions {
    double mach;
    double slope; // of the density, over the density
} edge_ions;

static edge_ions at_edge(const shi_ion *ion, shi_source source, double phi_wall)
{
    const shi_population population = shi_ion_population(ion, source.under_wall, phi_wall);
    const shi_level edge = {0, 0, source.phi, phi_wall};
    shi_term terms[SHI_POPULATION_TERMS];
    const int count = shi_population_terms(&population, (shi_region){0}, edge, terms);
    const double density = terms[0].value + (count > 1 ? terms[1].value : 0);
    const double slope = terms[0].slope + (count > 1 ? terms[1].slope : 0);
    return (edge_ions){shi_ion_crossing_flux(ion, &population) / density, slope / density};
}

static edge_ions from_source(const shi_ion *ion, double phi_source, double phi_wall)
{
    return at_edge(ion, shi_source_at(phi_source, phi_wall), phi_wall);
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
    return from_source(search->ion, root * root, search->phi_wall).mach - search->mach;
}

// The share that the wall does not turn back falls exponentially with the climb.
static double lacking_speed(void *data, double climb)
{
    const speed_search *search = data;
    const shi_source source = {search->phi_wall - climb, climb};
    return log(search->mach / at_edge(search->ion, source, search->phi_wall).mach);
}

shi_source shi_source_of_mach(const shi_ion *ion, double mach, double phi_wall)
{
    const double cold = mach * mach / (2 * ion->charge), spread = ion->temperature / ion->charge;
    if (spread == 0)
        return shi_source_at(cold, phi_wall);
    speed_search search = {ion, mach, phi_wall};
    if (phi_wall > 0) {
        const shi_sample highest =
            shi_sample_at(lacking_speed, &search, shi_min(phi_wall / 2, MOST_CLIMB * spread));
        const shi_sample none = shi_sample_at(lacking_speed, &search, 0);
        if (highest.f > 0 && none.f < 0) {
            const double climb = shi_root_between(lacking_speed, &search, none, highest,
                                                  DBL_EPSILON * shi_min(spread, phi_wall));
            return (shi_source){phi_wall - climb, climb};
        }
    }
    // Ions that all reach the wall have a mean speed between those of cold ions that have fallen
    // through phi_source and through one temperature more.
    const double root = shi_root_rising(excess_speed, &search, sqrt(shi_max(cold - spread, 0)),
                                        sqrt(shi_max(cold, phi_wall)));
    return shi_source_at(root * root, phi_wall);
}

static double bohm_margin(void *data, double phi_source)
{
    const shi_kinetic *sheath = data;
    double slope = 0;
    for (size_t i = 0; i < sheath->ion_count; i++)
        slope += sheath->ions[i].share *
                 from_source(&sheath->ions[i], phi_source, sheath->phi_wall).slope;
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
    return from_source(&sheath->ions[0], source, sheath->phi_wall).mach;
}
