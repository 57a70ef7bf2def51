// The plane that is equivalent to a curved wall: the one that draws the same ion current.
#include "si/wall.h"

#include <math.h>

// The first guess at the edge's density over the far plasma's, from Bohm's presheath.
#define BOHM_EDGE_SHARE 0.6

enum {
    ROUNDS = 2
};

double shi_wall_edge_density(const shi_wall *curved, const sheath_wall_result *result)
{
    shi_wall plane;
    plane.planar_track = NULL;
    sheath_wall_params *si = &plane.si;
    *si = curved->si;
    if (shi_wall_has_default_warm_ions(si))
        si->ion_temperature_ev = si->electron_temperature_ev;
    si->geometry = SHEATH_CARTESIAN;
    si->branch = SHEATH_BRANCH_ION;
    si->ion_flux_per_m2_s = 0;
    for (size_t i = 0; i < curved->problem.ion_count; i++)
        si->ion_flux_per_m2_s += result->species_flux_per_m2_s[i];
    double density = BOHM_EDGE_SHARE * curved->density_per_m3;
    for (int round = 0; round < (si->wall == SHEATH_WALL_BIASED ? ROUNDS : 1); round++) {
        // A plane's bias counts from the sheath edge, which Boltzmann's law puts below the plasma.
        if (si->wall == SHEATH_WALL_BIASED)
            si->bias_v = curved->si.bias_v -
                         curved->potential_v * log(fmin(density / curved->density_per_m3, 1));
        if (!(si->ion_flux_per_m2_s > 0) ||
            shi_wall_find_density(&plane, shi_wall_planar.summary, NULL) != SHEATH_OK)
            return 0;
        density = si->density_per_m3;
    }
    return density;
}
