// Velocity distributions, and the fluxes and energies that are their moments.
#include "kinetic/kinetic.h"

#include "core/plasma.h"

double shi_kinetic_flux_plasma(const shi_kinetic *sheath)
{
    return shi_kinetic_plasma_density(sheath) * exp(-sheath->depth);
}

double shi_kinetic_flux_ion(const shi_kinetic *sheath)
{
    return sqrt(2 * SHI_PI / (sheath->mass_ratio * sheath->mu));
}

sheath_summary shi_kinetic_summary(const shi_kinetic *sheath)
{
    const double mach = 1 / sqrt(sheath->mu);
    const double rise = sheath->barrier / sheath->temperature_ratio;
    return (sheath_summary){
        .size = sizeof(sheath_summary),
        .model = SHEATH_MODEL_KINETIC,
        .geometry = SHEATH_CARTESIAN,
        .regime = sheath->barrier > 0 ? SHEATH_SPACE_CHARGE_LIMITED : SHEATH_TEMPERATURE_LIMITED,
        .mach = mach,
        .mach_bohm = 1 / sqrt(sheath->mu + sheath->bohm_margin),
        .phi_wall = sheath->phi_wall,
        .phi_min = -sheath->depth,
        .slope_wall = sheath->slope_wall,
        .plasma_density = shi_kinetic_plasma_density(sheath),
        .flux_escaping = sheath->flux_escaping,
        .flux_plasma = shi_kinetic_flux_plasma(sheath),
        .flux_ion = mach,
        // A Maxwellian's flux carries twice its temperature past the minimum.
        .energy_escaping = 2 / sheath->temperature_ratio + rise,
        .energy_plasma = 2 + rise,
        .energy_ion = mach * mach / 2 - sheath->phi_wall,
        .error_estimate = sheath->error,
    };
}

// The velocity of an electron that is at rest at the minimum and leaves it towards this level.
static double separatrix(shi_kinetic_level level)
{
    return sqrt(2) * level.root;
}

static sheath_distribution emitted(const shi_kinetic *sheath, shi_kinetic_level level)
{
    const double coldness = sheath->temperature_ratio;
    const double flux = sheath->flux_escaping / SHI_SQRT_TWO_PI;
    const double slowest = shi_max(separatrix(level), 0);
    const double turned_back = level.root < 0 ? exp(coldness * level.root * level.root) : 1;
    return (sheath_distribution){
        .density = sheath->share * shi_population_density(&sheath->emitted, level),
        .flux = flux,
        .temperature = 1 / coldness,
        .velocity_min = separatrix(level),
        .velocity_max = INFINITY,
        .velocity_peak = slowest,
        .peak = flux * coldness * turned_back,
    };
}

static sheath_distribution plasma(const shi_kinetic *sheath, shi_kinetic_level level)
{
    const bool cut = sheath->plasma.kind == SHI_POPULATION_PLASMA;
    const double velocity_max = cut ? separatrix(level) : INFINITY;
    const double phi_slowest = velocity_max < 0 ? -sheath->depth : level.phi;
    return (sheath_distribution){
        .density = (1 - sheath->share) * shi_population_density(&sheath->plasma, level),
        .flux = cut ? -shi_kinetic_flux_plasma(sheath) / SHI_SQRT_TWO_PI : 0,
        .temperature = 1,
        .velocity_min = -INFINITY,
        .velocity_max = velocity_max,
        .velocity_peak = shi_min(velocity_max, 0),
        .peak = shi_kinetic_plasma_density(sheath) * exp(phi_slowest) / SHI_SQRT_TWO_PI,
    };
}

static sheath_distribution ions(const shi_kinetic *sheath, shi_kinetic_level level)
{
    const double flux = -shi_kinetic_flux_ion(sheath) / SHI_SQRT_TWO_PI;
    const double velocity = flux * shi_ion_speed(sheath->mu, level.phi);
    return (sheath_distribution){
        .density = shi_ion_density(sheath->mu, level.phi),
        .flux = flux,
        .velocity_min = velocity,
        .velocity_max = velocity,
        .velocity_peak = velocity,
    };
}

sheath_distribution shi_kinetic_distribution(const shi_kinetic *sheath, sheath_species species,
                                             shi_kinetic_level level)
{
    if (species == SHEATH_SPECIES_EMITTED)
        return emitted(sheath, level);
    return species == SHEATH_SPECIES_PLASMA ? plasma(sheath, level) : ions(sheath, level);
}
