// The calls of the kinetic and orbit models.
#include "calls.h"

static const sheath_kinetic_params *read_kinetic(void)
{
    sheath_kinetic_params *params = NEW(sheath_kinetic_params);
    READ_INT(params, wall);
    READ_INT(params, electrons);
    READ(params, temperature_ratio);
    READ(params, emission);
    READ(params, phi_wall);
    READ(params, net_current);
    READ(params, mass_ratio);
    READ(params, mach);
    READ_ADDED(params, sheath_kinetic_params);
    return params;
}

static void print_distribution(const sheath_solution *solution, int species)
{
    sheath_distribution *found = NEW(sheath_distribution);
    if (!row("distribution", sheath_kinetic_distribution(solution, species, 0.2, found, failure())))
        return;
    PRINT(found, density);
    PRINT(found, flux);
    PRINT(found, temperature);
    PRINT(found, velocity_min);
    PRINT(found, velocity_max);
    PRINT(found, velocity_peak);
    PRINT(found, peak);
    PRINT_ADDED(found, sheath_distribution);
    const double velocity = found->velocity_peak + (species == SHEATH_SPECIES_PLASMA ? -0.1 : 0.1);
    double f;
    if (row("value", sheath_distribution_values(found, 1, &velocity, &f, failure())))
        print("f", f);
}

static void print_run_setup(const sheath_solution *solution)
{
    sheath_run_setup *setup = NEW(sheath_run_setup);
    if (!row("setup", sheath_kinetic_run_setup(solution, input("phi_end"), setup, failure())))
        return;
    PRINT(setup, length);
    PRINT(setup, phi_wall);
    PRINT(setup, phi_end);
    PRINT(setup, mass_ratio);
    PRINT(setup, emitted_flux);
    PRINT(setup, emitted_temperature);
    PRINT(setup, plasma_flux);
    PRINT(setup, plasma_density_end);
    PRINT(setup, ion_flux);
    PRINT(setup, ion_speed);
    PRINT(setup, wall_layer);
    PRINT_ADDED(setup, sheath_run_setup);
}

void call_kinetic(void)
{
    sheath_context *context;
    const sheath_status created = sheath_kinetic_create(read_kinetic(), &context, failure());
    sheath_solution *solution = solve(created, context);
    if (!solution)
        return;
    const sheath_summary *summary = print_solution(solution);
    if (input("all") != 0) {
        print_densities(sheath_solution_context(solution), summary->phi_min, summary->phi_wall);
        for (int species = SHEATH_SPECIES_EMITTED; species <= SHEATH_SPECIES_ION; species++)
            print_distribution(solution, species);
        print_run_setup(solution);
    }
    sheath_solution_free(solution);
}

void call_kinetic_limit(void)
{
    double emission;
    if (row("limit", sheath_kinetic_emission_limit(read_kinetic(), &emission, failure())))
        print("emission_limit", emission);
}

void call_orbit(void)
{
    sheath_orbit_params *params = NEW(sheath_orbit_params);
    READ_INT(params, geometry);
    READ_INT(params, wall);
    READ_INT(params, outer);
    READ_INT(params, ions);
    READ(params, radius);
    READ(params, gap);
    READ(params, temperature_ratio);
    READ(params, emission);
    READ(params, phi_wall);
    READ(params, net_current);
    READ(params, mass_ratio);
    READ(params, plasma_density);
    READ(params, mach);
    READ(params, ion_temperature);
    READ_ADDED(params, sheath_orbit_params);
    sheath_context *context;
    const sheath_status created = sheath_orbit_create(params, &context, failure());
    sheath_solution *solution = solve(created, context);
    if (solution)
        print_solution(solution);
    sheath_solution_free(solution);
}
