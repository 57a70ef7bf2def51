// The plane that is equivalent to a curved wall or a slab: the one that draws the same ion current.
#include "si/wall.h"

#include <math.h>

// The first guess at the edge's density over the far plasma's, from Bohm's presheath.
#define BOHM_EDGE_SHARE 0.6

// A wall whose lowest potential is less than this many Te below the plasma has no ion sheath.
#define LEAST_DROP 0.1
// The ion flux is nearly proportional to the density, so a few rounds meet this.
#define DENSITY_TOLERANCE 1e-6

enum {
    MAX_ROUNDS = 12
};

// The ions that a plane draws at a density, or NaN.
static double plane_flux(const shi_wall *wall, shi_wall *plane, double density)
{
    sheath_summary summary;
    plane->si.density_per_m3 = density;
    // A plane's bias counts from the sheath edge, which Boltzmann's law puts below the plasma.
    if (plane->si.wall == SHEATH_WALL_BIASED)
        plane->si.bias_v =
            wall->si.bias_v - wall->potential_v * log(fmin(density / wall->density_per_m3, 1));
    if (!(density >= SHI_MIN_DENSITY_PER_M3 && density <= SHI_MAX_DENSITY_PER_M3) ||
        shi_wall_scale(plane, NULL) != SHEATH_OK ||
        shi_wall_planar.summary(plane, &summary, NULL) != SHEATH_OK)
        return NAN;
    double flux = 0;
    for (size_t i = 0; i < plane->problem.ion_count; i++)
        flux += shi_wall_ions_per_m2_s(plane, &summary, i);
    return flux;
}

double shi_wall_edge_density(const shi_wall *wall, const sheath_wall_result *result)
{
    if (result->potential_min_v > -LEAST_DROP * wall->potential_v)
        return 0;
    shi_wall plane;
    plane.tracks = NULL;
    plane.options = (sheath_options){.size = sizeof plane.options};
    sheath_wall_params *si = &plane.si;
    *si = wall->si;
    if (shi_wall_has_default_warm_ions(si))
        si->ion_temperature_ev = si->electron_temperature_ev;
    si->geometry = SHEATH_CARTESIAN;
    si->branch = SHEATH_BRANCH_ION;
    si->ion_flux_per_m2_s = 0;
    double wanted = 0, density = BOHM_EDGE_SHARE * wall->density_per_m3;
    for (size_t i = 0; i < wall->problem.ion_count; i++)
        wanted += result->species_flux_per_m2_s[i];
    for (int round = 0; round < MAX_ROUNDS; round++) {
        const double factor = wanted / plane_flux(wall, &plane, density);
        density *= factor;
        if (!(fabs(factor - 1) > DENSITY_TOLERANCE))
            break;
    }
    return isfinite(density) ? density : 0;
}
