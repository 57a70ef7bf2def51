#include "orbit/cases.h"

sheath_orbit_params cathode_gap(int geometry)
{
    return (sheath_orbit_params){.geometry = geometry,
                                 .radius = 3,
                                 .gap = 3,
                                 .temperature_ratio = 4,
                                 .emission = 14,
                                 .phi_wall = -1.5,
                                 .plasma_density = 1,
                                 .mach = 1.5};
}

sheath_orbit_params probe(int geometry, double radius, double phi_wall)
{
    return (sheath_orbit_params){.geometry = geometry,
                                 .outer = SHEATH_OUTER_UNBOUNDED,
                                 .ions = SHEATH_IONS_MAXWELLIAN,
                                 .radius = radius,
                                 .temperature_ratio = 10,
                                 .phi_wall = phi_wall,
                                 .plasma_density = 1,
                                 .ion_temperature = 1};
}

sheath_status try_orbit(sheath_orbit_params params, double tolerance, sheath_solution **solution)
{
    const sheath_options options = {.size = sizeof options, .tolerance = tolerance};
    sheath_context *context;
    *solution = NULL;
    params.size = sizeof params;
    sheath_status status = sheath_orbit_create(&params, &context, LAST_ERROR);
    if (status == SHEATH_OK)
        status = sheath_solve(context, &options, solution, LAST_ERROR);
    sheath_context_free(context);
    return status;
}

sheath_solution *solve_orbit(sheath_orbit_params params, double tolerance)
{
    sheath_solution *solution;
    ASSERT_OK(try_orbit(params, tolerance, &solution));
    return solution;
}

sheath_summary summarise_orbit(sheath_orbit_params params)
{
    sheath_solution *solution = solve_orbit(params, 0);
    const sheath_summary summary = summary_of(solution);
    sheath_solution_free(solution);
    return summary;
}

double phi_at(const sheath_solution *solution, double distance)
{
    double phi;
    ASSERT_OK(
        sheath_solution_profile(solution, 1, &distance, &phi, NULL, NULL, NULL, NULL, LAST_ERROR));
    return phi;
}

double area_at(const sheath_orbit_params *params, double distance)
{
    return params->geometry ? pow(1 + distance / params->radius, params->geometry) : 1;
}

double ion_current(const sheath_orbit_params *params, const sheath_summary *summary)
{
    const double mass = params->ion_count ? params->ion_species->mass_ratio : params->mass_ratio;
    return summary->flux_ion * sqrt(2 * PI / (mass > 0 ? mass : 1836.15267343));
}

double thermal_currents(sheath_orbit_params params)
{
    return summarise_orbit(params).flux_ion / sqrt(params.ion_temperature / (2 * PI));
}
