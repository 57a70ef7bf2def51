#include "kinetic/draws.h"

#include <stdio.h>

static double random_sign(uint64_t *seed)
{
    return random_below(seed, 2) ? 1 : -1;
}

// Log-uniform over the whole range, its ends and its usual part.
static double random_wide(uint64_t *seed, double low, double usual_low, double usual_high,
                          double high)
{
    const int kind = random_below(seed, 20);
    if (kind < 2)
        return kind ? low : high;
    return kind < 11 ? random_log(seed, low, high) : random_log(seed, usual_low, usual_high);
}

static sheath_kinetic_params draw_anywhere(uint64_t *seed)
{
    sheath_kinetic_params p = KINETIC(.wall = random_below(seed, 4) % 3);
    p.electrons = random_below(seed, 3) == 0;
    p.temperature_ratio = random_wide(seed, 0.1, 0.1, 100, 1e12);
    p.emission = random_below(seed, 20) ? random_wide(seed, 1e-12, 0.01, 100, 1e18) : 0;
    p.mass_ratio = random_below(seed, 20) ? random_wide(seed, 1, 25, 3e5, 1e12) : INFINITY;
    p.mach = random_below(seed, 2) ? random_wide(seed, 1e-3, 0.8, 3, 1e9) : 0;
    if (p.wall == SHEATH_WALL_BIASED)
        p.phi_wall = random_wide(seed, 1e-6, 1e-3, 30, 1e6) * (random_below(seed, 10) ? -1 : 1);
    if (p.wall == SHEATH_WALL_CURRENT)
        p.net_current = random_wide(seed, 1e-12, 0.01, 3, 1e18) * random_sign(seed);
    return p;
}

// A wall about as hot as the plasma, with a shallow minimum: here roots fold and fields die early.
static sheath_kinetic_params draw_hot_wall(uint64_t *seed)
{
    sheath_kinetic_params p = KINETIC(.wall = random_below(seed, 3));
    p.electrons = random_below(seed, 5) == 0;
    p.temperature_ratio = random_log(seed, 0.1, 3);
    p.emission = random_log(seed, 0.3, 10);
    p.mass_ratio = random_log(seed, 1, 1e4);
    p.mach = random_below(seed, 2) ? random_log(seed, 0.8, 2) : 0;
    if (p.wall == SHEATH_WALL_BIASED)
        p.phi_wall = random_log(seed, 1e-3, 1) * random_sign(seed);
    if (p.wall == SHEATH_WALL_CURRENT)
        p.net_current = random_log(seed, 0.1, 5);
    return p;
}

// An input's range, and within it the values that plasmas have.
typedef struct range {
    double low, usual_low, usual_high, high;
} range;

static const range ION_TEMPERATURE = {1e-12, 0.005, 5, 1e4}, CHARGE = {0.01, 1, 8, 1000},
                   MASS = {1, 25, 3e5, 1e12}, HOT_SHARE = {1e-9, 1e-3, 0.5, 1},
                   HOT_TEMPERATURE = {1, 2, 50, 1e4}, EMITTED_TEMPERATURE = {1e-12, 0.003, 1, 10},
                   FLUX = {1e-12, 0.01, 1e3, 1e18}, YIELD = {1e-6, 0.1, 4, 100},
                   INDUCED_YIELD = {1e-6, 0.01, 2, 100}, MACH = {1e-3, 0.8, 15, 1e9},
                   POTENTIAL = {1e-6, 0.01, 30, 1e6}, CURRENT = {1e-12, 0.003, 3, 1e18};

typedef struct dice {
    uint64_t *seed;
    bool extreme;
} dice;

static bool one_in(dice d, int count)
{
    return random_below(d.seed, count) == 0;
}

static double pick(dice d, range r)
{
    return d.extreme ? random_wide(d.seed, r.low, r.usual_low, r.usual_high, r.high)
                     : random_log(d.seed, r.usual_low, r.usual_high);
}

static void draw_ions(dice d, problem *drawn)
{
    sheath_kinetic_params *p = &drawn->params;
    if (!one_in(d, 4)) {
        p->mass_ratio = d.extreme && one_in(d, 30) ? INFINITY : pick(d, MASS);
        p->ion_temperature = one_in(d, 5) ? 0 : pick(d, ION_TEMPERATURE);
        return;
    }
    p->ion_species = drawn->ions;
    p->ion_count = (size_t)random_below(d.seed, one_in(d, 20) ? SHEATH_MAX_IONS : 3) + 1;
    const bool some_cold = one_in(d, 4);
    double total = 0;
    for (sheath_ion *ion = drawn->ions; ion < drawn->ions + p->ion_count; ion++) {
        *ion = (sheath_ion){.size = sizeof *ion};
        total += ion->share = random_log(d.seed, d.extreme ? 1e-6 : 0.01, 1);
        ion->charge = one_in(d, 2) ? 1 : pick(d, CHARGE);
        ion->mass_ratio = pick(d, MASS);
        ion->temperature = some_cold && one_in(d, 2) ? 0 : pick(d, ION_TEMPERATURE);
    }
    total *= random_uniform(d.seed, 1, 1.01);
    for (size_t k = 0; k < p->ion_count; k++)
        drawn->ions[k].share /= total;
}

static void draw_yield_table(dice d, problem *drawn)
{
    sheath_kinetic_params *p = &drawn->params;
    p->yield_energies = drawn->energies;
    p->yield_values = drawn->yields;
    p->yield_count = (size_t)random_below(d.seed, DRAWN_YIELDS) + 1;
    const double scale = random_log(d.seed, 0.1, 30), most = pick(d, YIELD);
    for (size_t i = 0; i < p->yield_count; i++) {
        const double step = scale * random_log(d.seed, 0.05, 1);
        drawn->energies[i] = i > 0 ? drawn->energies[i - 1] + step : one_in(d, 2) * step;
        drawn->yields[i] = i == 0 && one_in(d, 2) ? 0 : most * random_uniform(d.seed, 0.1, 1);
    }
}

static void draw_electrons(dice d, problem *drawn)
{
    sheath_kinetic_params *p = &drawn->params;
    p->electrons = one_in(d, 5);
    p->temperature_ratio = 1 / pick(d, EMITTED_TEMPERATURE);
    p->emission = one_in(d, 2) ? pick(d, FLUX) : 0;
    p->reflection = one_in(d, 5) ? random_uniform(d.seed, 0, d.extreme ? 0.999 : 0.6) : 0;
    if (one_in(d, 5)) {
        p->hot_share = pick(d, HOT_SHARE);
        p->hot_temperature = pick(d, HOT_TEMPERATURE);
    }
    if (one_in(d, 3)) {
        p->secondary_temperature = pick(d, EMITTED_TEMPERATURE);
        if (one_in(d, 3))
            draw_yield_table(d, drawn);
        else
            p->secondary_yield = pick(d, YIELD);
    }
    if (one_in(d, 5)) {
        p->photo_flux = pick(d, FLUX);
        p->photo_temperature = pick(d, EMITTED_TEMPERATURE);
    }
    if (one_in(d, 6)) {
        p->ion_induced_yield = pick(d, INDUCED_YIELD);
        p->ion_induced_temperature = pick(d, EMITTED_TEMPERATURE);
    }
}

static void draw_conditions(dice d, sheath_kinetic_params *p)
{
    const int edge = random_below(d.seed, 6);
    p->edge = edge < 3 ? edge : SHEATH_EDGE_MACH;
    p->mach = edge == SHEATH_EDGE_MACH_AT_LEAST || edge == 3 ? pick(d, MACH) : 0;
    p->branch = one_in(d, 3) ? random_below(d.seed, 3) : SHEATH_BRANCH_AUTO;
    p->wall = random_below(d.seed, 5) % 3;
    if (p->wall == SHEATH_WALL_BIASED && !one_in(d, 30)) {
        p->phi_wall = one_in(d, 15) ? random_log(d.seed, 1e-30, 1e-4) : pick(d, POTENTIAL);
        p->phi_wall *= one_in(d, 3) ? 1 : -1;
    }
    if (p->wall == SHEATH_WALL_CURRENT) {
        p->net_current = pick(d, CURRENT);
        p->net_current *= random_sign(d.seed);
    }
}

// Moves one input to where the sheath appears or vanishes, if there is such a place nearby.
static void move_to_edge(sheath_kinetic_params *p, double *input, double other, double offset)
{
    const double first = *input;
    const bool exists = try_kinetic(*p) == SHEATH_OK;
    double same = first;
    *input = other;
    if (first * other <= 0 || (try_kinetic(*p) == SHEATH_OK) == exists) {
        *input = first;
        return;
    }
    while (fabs(same / other - 1) > fabs(offset) / 10) {
        *input = copysign(sqrt(same * other), first);
        *((try_kinetic(*p) == SHEATH_OK) == exists ? &same : &other) = *input;
    }
    *input *= 1 + offset;
    if (try_kinetic(*p) == SHEATH_BAD_ARGUMENT)
        *input = first;
}

// Half of the draws aim at the space-charge limit or at an edge of the valid set.
static void aim(uint64_t *seed, sheath_kinetic_params *p)
{
    const sheath_kinetic_params first = *p, other = draw_anywhere(seed);
    const double size = random_log(seed, 1e-9, 0.1), offset = size * random_sign(seed);
    double limit;
    switch (random_below(seed, 8)) {
    case 0:
        if (sheath_kinetic_emission_limit(p, &limit, NULL) == SHEATH_OK)
            p->emission = limit * (1 + offset * random_log(seed, 1e-8, 1));
        break;
    case 1:
        move_to_edge(p, &p->emission, p->emission < 1 ? 1e17 : 1e-3, offset);
        break;
    case 2:
        move_to_edge(p, &p->mach, p->mach < 1.1 ? 100 : 0.01, offset);
        break;
    case 3:
        if (p->wall == SHEATH_WALL_CURRENT)
            move_to_edge(p, &p->net_current, p->net_current * (other.mach > 0 ? 1e-3 : 1e3),
                         offset);
        else
            move_to_edge(p, &p->temperature_ratio, other.temperature_ratio, offset);
        break;
    default:
        break;
    }
    if (try_kinetic(*p) == SHEATH_BAD_ARGUMENT)
        *p = first;
}

void draw_problem(uint64_t *seed, draw_kind kind, problem *drawn)
{
    const dice d = {seed, kind == DRAW_EXTREME};
    *drawn = (problem){.params = {.size = sizeof drawn->params}};
    if (kind == DRAW_CLASSIC) {
        drawn->params = one_in(d, 5) ? draw_hot_wall(seed) : draw_anywhere(seed);
    } else {
        draw_ions(d, drawn);
        draw_electrons(d, drawn);
        draw_conditions(d, &drawn->params);
    }
    // Refusals are slow with many species, and the search for an edge meets many.
    if (kind == DRAW_CLASSIC || one_in(d, 5))
        aim(seed, &drawn->params);
    if (one_in(d, 4))
        drawn->tolerance = fmin(fmax(random_log(seed, 3e-13, 0.03), 1e-12), 0.01);
}

static void print_option(const char *name, double value, double temperature)
{
    if (value != 0)
        printf(temperature > 0 ? " --%s %.17g:%.17g" : " --%s %.17g", name, value, temperature);
}

static void print_species(const sheath_kinetic_params *p)
{
    print_option("temperature-ratio", p->emission > 0 ? p->temperature_ratio : 0, 0);
    print_option("emission", p->emission, 0);
    if (isinf(p->mass_ratio))
        printf(" --mass-ratio infinite");
    else
        print_option("mass-ratio", p->mass_ratio, 0);
    print_option("ion-temperature", p->ion_temperature, 0);
    for (size_t k = 0; k < p->ion_count; k++) {
        const sheath_ion *ion = &p->ion_species[k];
        printf(" --ion %.17g:%.17g:%.17g:%.17g", ion->share, ion->charge, ion->mass_ratio,
               ion->temperature);
    }
    print_option("hot-electrons", p->hot_share, p->hot_temperature);
    print_option("reflection", p->reflection, 0);
    print_option("secondary", p->secondary_yield, p->secondary_temperature);
    print_option("photo", p->photo_flux, p->photo_temperature);
    print_option("ion-induced", p->ion_induced_yield, p->ion_induced_temperature);
    if (p->yield_count > 0)
        printf(" --secondary table:%.17g --yield-table", p->secondary_temperature);
    for (size_t i = 0; i < p->yield_count; i++)
        printf("%c%.17g:%.17g", i ? ',' : ' ', p->yield_energies[i], p->yield_values[i]);
}

void print_problem(const problem *drawn)
{
    const sheath_kinetic_params *p = &drawn->params;
    printf("sheath-kinetic");
    if (p->wall != SHEATH_WALL_FLOATING)
        printf(" --%s %.17g", p->wall == SHEATH_WALL_BIASED ? "phi-wall" : "net-current",
               p->phi_wall + p->net_current);
    print_option(p->edge == SHEATH_EDGE_MACH_AT_LEAST ? "mach-at-least" : "mach", p->mach, 0);
    printf("%s%s%s", p->edge == SHEATH_EDGE_SOURCE ? " --mach source" : "",
           p->electrons == SHEATH_ELECTRONS_BOLTZMANN ? " --electrons boltzmann" : "",
           (const char *[]){"", " --branch ion", " --branch inverse"}[p->branch]);
    print_species(p);
    if (drawn->tolerance > 0)
        printf(" # tolerance %.3g", drawn->tolerance);
    putchar('\n');
}
