#include "orbit/draws.h"

#include <stdio.h>

// One draw in ten lies on an edge of the range.
static double draw(uint64_t *seed, double low, double high)
{
    const int edge = random_below(seed, 20);
    return edge == 0 ? low : edge == 1 ? high : random_log(seed, low, high);
}

// Half of the draws keep to the part of a wide range in which most walls lie.
static double draw_nested(uint64_t *seed, double least, double low, double high, double most)
{
    return random_below(seed, 2) ? draw(seed, least, most) : random_log(seed, low, high);
}

static void draw_wall(uint64_t *seed, sheath_orbit_params *params)
{
    params->temperature_ratio = draw_nested(seed, 0.1, 1, 1e3, 1e6);
    params->emission = random_below(seed, 4) ? draw_nested(seed, 1e-3, 1e-2, 1e4, 1e12) : 0;
    params->wall = (int[]){0, 0, 0, 0, 0, 0, 0, 1, 1, 2}[random_below(seed, 10)];
    const double sign = random_below(seed, 3) ? -1 : 1;
    if (params->wall == SHEATH_WALL_BIASED)
        params->phi_wall = sign * draw_nested(seed, 1e-3, 0.1, 100, 1e5);
    if (params->wall == SHEATH_WALL_CURRENT)
        params->net_current = random_uniform(seed, -1, fmin(params->emission, 10));
}

static void draw_mixture(uint64_t *seed, orbit_draw *drawn)
{
    sheath_orbit_params *params = &drawn->params;
    params->ion_count = 2 + (size_t)random_below(seed, 2);
    params->ion_species = drawn->ions;
    double left = 1;
    for (size_t i = 0; i < params->ion_count; i++) {
        const double share =
            i + 1 < params->ion_count ? left * random_uniform(seed, 0.1, 0.9) : left;
        const double temperature = i == 0 || params->ion_temperature == 0
                                       ? params->ion_temperature
                                       : random_log(seed, 0.01, 10);
        drawn->ions[i] =
            (sheath_ion){sizeof(sheath_ion), share, 1 + random_below(seed, 3), 0, temperature};
        drawn->ions[i].mass_ratio = random_log(seed, 100, 1e6);
        left -= share;
    }
    params->mass_ratio = params->ion_temperature = 0;
}

static void draw_yields(uint64_t *seed, orbit_draw *drawn)
{
    sheath_orbit_params *params = &drawn->params;
    params->secondary_temperature = random_log(seed, 1e-3, 1);
    if (random_below(seed, 2)) {
        params->secondary_yield = random_uniform(seed, 0, 2);
        return;
    }
    params->yield_count = 3;
    params->yield_energies = drawn->yield_energies;
    params->yield_values = drawn->yield_values;
    for (int i = 0; i < 3; i++) {
        drawn->yield_energies[i] =
            (i ? drawn->yield_energies[i - 1] : 0) + random_log(seed, 0.1, 10);
        drawn->yield_values[i] = random_uniform(seed, 0, 1.5);
    }
}

static void draw_species(uint64_t *seed, orbit_draw *drawn)
{
    sheath_orbit_params *params = &drawn->params;
    if (params->ions != SHEATH_IONS_NONE && random_below(seed, 2))
        draw_mixture(seed, drawn);
    if (random_below(seed, 2))
        draw_yields(seed, drawn);
    if (random_below(seed, 3) == 0) {
        params->hot_share = random_log(seed, 1e-3, 0.5);
        params->hot_temperature = random_log(seed, 1, 100);
    }
    if (random_below(seed, 3) == 0)
        params->reflection = random_uniform(seed, 0, 0.9);
    if (random_below(seed, 3) == 0) {
        params->photo_flux = random_log(seed, 1e-2, 1e3);
        params->photo_temperature = random_log(seed, 1e-3, 2);
    }
    if (random_below(seed, 3) == 0) {
        params->ion_induced_yield = random_log(seed, 0.01, 3);
        params->ion_induced_temperature = random_log(seed, 1e-2, 2);
    }
}

static draw_family family_of(const sheath_orbit_params *params)
{
    if (params->outer == SHEATH_OUTER_UNBOUNDED)
        return params->ions == SHEATH_IONS_COLD ? RADIAL_IONS : UNBOUNDED;
    if (params->ions == SHEATH_IONS_NONE)
        return NO_IONS;
    return params->gap <= 10 ? SHORT_GAP : LONG_GAP;
}

void draw_problem(long index, orbit_draw *drawn)
{
    uint64_t seed = 2502 + 7382 * (uint64_t)index;
    sheath_orbit_params *params = &drawn->params;
    *params = (sheath_orbit_params){.radius = draw_nested(&seed, 1e-6, 0.01, 1e3, 1e6),
                                    .plasma_density = 1};
    params->outer = random_below(&seed, 2);
    params->geometry = params->outer ? 1 + random_below(&seed, 2) : random_below(&seed, 3);
    params->ions = params->outer ? random_below(&seed, 6) > 0 : random_below(&seed, 3);
    if (params->outer == SHEATH_OUTER_RESERVOIR) {
        params->gap = draw(&seed, 0.01, 1e4);
        params->plasma_density = random_below(&seed, 5) ? draw(&seed, 0.01, 100) : 0;
        params->mach = params->ions == SHEATH_IONS_COLD ? draw(&seed, 0.1, 100) : 0;
    }
    params->ion_temperature = params->ions == SHEATH_IONS_MAXWELLIAN ? draw(&seed, 1e-3, 100) : 0;
    params->mass_ratio = draw(&seed, 1, 1e6);
    draw_wall(&seed, params);
    if (random_below(&seed, 3) == 0)
        draw_species(&seed, drawn);
    drawn->family = family_of(params);
    drawn->tolerance = random_below(&seed, 2) ? 1e-4 : draw(&seed, 1e-6, 0.01);
}

static void print_pair(const char *name, double strength, double temperature)
{
    if (strength > 0)
        printf(" --%s %.17g:%.17g", name, strength, temperature);
}

static void print_species(const sheath_orbit_params *p)
{
    for (const sheath_ion *ion = p->ion_species; ion && ion < p->ion_species + p->ion_count; ion++)
        printf(" --ion %.17g:%g:%.17g:%.17g", ion->share, ion->charge, ion->mass_ratio,
               ion->temperature);
    print_pair("hot-electrons", p->hot_share, p->hot_temperature);
    print_pair("secondary", p->secondary_yield, p->secondary_temperature);
    print_pair("ion-induced", p->ion_induced_yield, p->ion_induced_temperature);
    print_pair("photo", p->photo_flux, p->photo_temperature);
    if (p->reflection > 0)
        printf(" --reflection %.17g", p->reflection);
    if (p->yield_count > 0)
        printf(" --secondary table:%.17g --yield-table", p->secondary_temperature);
    for (size_t i = 0; i < p->yield_count; i++)
        printf("%c%.17g:%.17g", i ? ',' : ' ', p->yield_energies[i], p->yield_values[i]);
}

void print_draw(long index, const orbit_draw *drawn, const char *outcome)
{
    const sheath_orbit_params *p = &drawn->params;
    printf("%ld: %s: --geometry %s --radius %.17g --temperature-ratio %.17g --emission %.17g "
           "--plasma-density %.17g --tolerance %.17g --ions %s",
           index, outcome, (const char *[]){"cartesian", "cylindrical", "spherical"}[p->geometry],
           p->radius, p->temperature_ratio, p->emission, p->plasma_density, drawn->tolerance,
           (const char *[]){"cold", "maxwellian", "none"}[p->ions]);
    if (p->gap > 0)
        printf(" --gap %.17g", p->gap);
    else
        printf(" --gap unbounded");
    printf(" --%s %.17g", p->wall ? "net-current" : "phi-wall", p->phi_wall + p->net_current);
    if (p->mass_ratio > 0)
        printf(" --mass-ratio %.17g", p->mass_ratio);
    if (p->mach + p->ion_temperature > 0)
        printf(" --%s %.17g", p->mach > 0 ? "mach" : "ion-temperature",
               p->mach + p->ion_temperature);
    print_species(p);
    putchar('\n');
}
