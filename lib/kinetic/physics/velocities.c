// The velocity distributions that the densities come from.
#include "kinetic/physics/velocities.h"

// Speeds along the direction in which the species enters.
typedef struct speeds {
    double least;
    double amplitude; // of the Maxwellian, at the speed nearest to zero that is present
    double returning_share;
    double returning_least; // the returning group moves the other way, between these two
    double returning_most;
} speeds;

// `spread` is the temperature over the mass.
static speeds speeds_of(const shi_population *population, shi_region region, shi_level level,
                        double spread)
{
    const double barrier = sqrt(
        2 * spread * shi_max(population->coldness * shi_population_fall(population, level), 0));
    const double reflected = 1 - population->absorbed;
    const double gain = population->coldness * shi_population_gain(population, level);
    if (shi_population_has_crossed(population, region))
        return (speeds){barrier, 2 * population->crossing, reflected, barrier, INFINITY};
    if (population->kind == SHI_BOLTZMANN_ELECTRONS)
        return (speeds){-INFINITY, population->whole * exp(gain), 0, 0, 0};
    if (shi_population_climbs(population, region))
        return (speeds){-barrier, population->whole * exp(gain), reflected, barrier, INFINITY};
    const double fallen = sqrt(2 * spread * gain);
    return (speeds){fallen, population->whole, 1, fallen, barrier};
}

static double density_of(const shi_population *population, shi_region region, shi_level level)
{
    if (population->whole == 0)
        return 0;
    shi_term terms[SHI_POPULATION_TERMS];
    const int count = shi_population_terms(population, region, level, terms);
    return terms[0].value + (count > 1 ? terms[1].value : 0);
}

static void add_maxwellian(speeds along, bool outward, sheath_distribution *d)
{
    const double slowest = shi_max(along.least, 0);
    d->velocity_min = outward ? along.least : -INFINITY;
    d->velocity_max = outward ? INFINITY : -along.least;
    d->velocity_peak = outward ? slowest : -slowest;
    d->peak = along.amplitude * sqrt(d->mass_ratio / d->temperature) / SHI_SQRT_TWO_PI;
    if (along.returning_share == 0)
        return;
    d->returning_share = along.returning_share;
    d->returning_min = along.returning_least;
    d->returning_max = along.returning_most;
}

static sheath_distribution electrons(const shi_population *population, shi_region region,
                                     shi_level level)
{
    const bool outward = population->kind == SHI_EMITTED_ELECTRONS;
    const double kept = population->kind == SHI_BOLTZMANN_ELECTRONS ? 0 : population->absorbed;
    sheath_distribution d = {
        .flux = (outward ? 1 : -kept) * shi_electron_flux(population) / SHI_SQRT_TWO_PI,
        .temperature = 1 / population->coldness,
        .mass_ratio = 1,
    };
    add_maxwellian(speeds_of(population, region, level, d.temperature), outward, &d);
    return d;
}

// Ions of infinite mass are a beam at rest, whatever their temperature.
static sheath_distribution ions(const shi_kinetic *sheath, size_t species, shi_region region,
                                shi_level level)
{
    const shi_ion *ion = &sheath->ions[species];
    sheath_distribution d = {.flux = -ion->share * sheath->mach[species] / sqrt(ion->mass_ratio),
                             .mass_ratio = ion->mass_ratio};
    if (ion->temperature > 0 && isfinite(ion->mass_ratio)) {
        d.temperature = ion->temperature;
        add_maxwellian(speeds_of(&sheath->populations[SHI_FIRST_ION + species], region, level,
                                 ion->temperature / ion->mass_ratio),
                       false, &d);
    } else {
        d.velocity_min = d.velocity_max = d.velocity_peak =
            -sqrt(2 * ion->charge * shi_max(level.below_source, 0) / ion->mass_ratio);
    }
    return d;
}

sheath_distribution shi_kinetic_distribution(const shi_kinetic *sheath, size_t index,
                                             sheath_side side, shi_level level)
{
    const shi_population *population = &sheath->populations[index];
    const shi_region region = shi_kinetic_region(sheath, side, level.phi);
    sheath_distribution d = index < SHI_FIRST_ION
                                ? electrons(population, region, level)
                                : ions(sheath, index - SHI_FIRST_ION, region, level);
    d.density = density_of(population, region, level);
    return d;
}
