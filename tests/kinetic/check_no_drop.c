// A wall whose current leaves it at the plasma's potential, against the closed forms of its uniform
// plasma.
#include "kinetic/checks.h"

#define RESIDUAL 1e-10

typedef struct maxwellian {
    double supply; // a flux from the wall, or a density in the plasma
    double temperature;
} maxwellian;

bool has_no_drop(const sheath_kinetic_params *params, const sheath_summary *summary)
{
    return params->wall != SHEATH_WALL_BIASED && params->mach > 0 &&
           summary->shape == SHEATH_SHAPE_ELECTRON_SHEATH && summary->phi_wall == 0;
}

const char *check_no_drop(const sheath_kinetic_params *p, const sheath_solution *solution)
{
    const sheath_summary s = summary_of(solution);
    sheath_distribution bulk = {.size = sizeof bulk};
    ASSERT_OK(sheath_kinetic_distribution(solution, SHEATH_SPECIES_PLASMA, 0, &bulk, LAST_ERROR));
    const double barrier = bulk.velocity_max * bulk.velocity_max / 2;
    const maxwellian emitted[] = {{p->emission, 1 / p->temperature_ratio},
                                  {p->photo_flux, p->photo_temperature},
                                  {s.flux_secondary, p->secondary_temperature},
                                  {s.flux_ion_induced, p->ion_induced_temperature}};
    const maxwellian plasma[] = {{s.plasma_density * (1 - p->hot_share), 1},
                                 {s.plasma_density * p->hot_share, p->hot_temperature}};
    double density = 0, collected = 0;
    double leaving =
        s.flux_ion * (double)(SQRT_PI * sqrtl(2 / oracle_start(p, ION_FAMILY).mass_ratio));
    for (int i = 0; i < COUNT(emitted); i++) {
        const double t = emitted[i].temperature;
        if (emitted[i].supply > 0) {
            density += emitted[i].supply / sqrt(t) * (1 - erfc(sqrt(barrier / t)) / 2);
            leaving += emitted[i].supply * exp(-barrier / t);
        }
    }
    for (int i = 0; i < COUNT(plasma); i++) {
        const double t = plasma[i].temperature;
        if (plasma[i].supply > 0) {
            density += plasma[i].supply * (1 + p->reflection) * erfc(sqrt(barrier / t)) / 2;
            collected += plasma[i].supply * (1 - p->reflection) * sqrt(t) * exp(-barrier / t);
        }
    }
    if (!(fabs(s.mach / p->mach - 1) < RESIDUAL && s.plasma_density > 0))
        return "a wall with no drop has the wrong plasma";
    if (!(fabs(density - 1) < RESIDUAL &&
          fabs(leaving - collected - p->net_current) < RESIDUAL * collected))
        return "a wall with no drop is not neutral, or has the wrong current";
    return point_of(solution, 1).phi == 0 ? NULL : "a wall with no drop has a profile";
}
