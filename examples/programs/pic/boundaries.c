#include "boundaries.h"

#include <math.h>

static pic_source electrons(bool at_wall, double flux, double temperature)
{
    return (pic_source){.charge = -1,
                        .mass = 1,
                        .at_wall = at_wall,
                        .flux = flux,
                        .thermal_speed = sqrt(temperature)};
}

static pic_source ions(double mass_ratio, double flux, double speed)
{
    return (pic_source){.charge = 1, .mass = mass_ratio, .flux = flux, .beam_speed = speed};
}

// A plane ignores its radius, but a mistyped one is still refused.
static double read_radius(const cli *args)
{
    const bool planar = cli_geometry(args) == SHEATH_CARTESIAN;
    const double radius = planar && !cli_has(args, "radius") ? 1 : cli_number(args, "radius");
    return planar ? 1 : radius;
}

// Frees the context.
static sheath_solution *solve(const cli *args, sheath_context *context)
{
    sheath_solution *solution;
    sheath_error error = {.size = sizeof error};
    const sheath_status status = sheath_solve(context, NULL, &solution, &error);
    sheath_context_free(context);
    cli_check(args, status, &error);
    return solution;
}

// The kinetic model's sheath has no end, so the library says where to cut it and what crosses
// there.
static sheath_solution *set_up_sheath(const cli *args, pic_problem *problem)
{
    if (cli_has(args, "plasma-density"))
        cli_refuse(args, "plasma-density", "this only with --gap");
    sheath_kinetic_params params = {.size = sizeof params};
    params.temperature_ratio = cli_number(args, "temperature-ratio");
    params.emission = cli_number(args, "emission");
    params.mass_ratio = cli_nonzero(args, "mass-ratio");
    params.phi_wall = cli_number(args, "phi-wall");
    params.mach = cli_is(args, "mach", "bohm") ? 0 : cli_nonzero(args, "mach");

    sheath_context *context;
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_kinetic_create(&params, &context, &error), &error);
    sheath_solution *solution = solve(args, context);
    sheath_run_setup run = {.size = sizeof run};
    cli_check(args, sheath_kinetic_run_setup(solution, cli_nonzero(args, "phi-end"), &run, &error),
              &error);

    problem->domain =
        (pic_domain){SHEATH_CARTESIAN, read_radius(args), run.length, run.phi_wall, run.phi_end};
    problem->sources[PIC_EMITTED] = electrons(true, run.emitted_flux, run.emitted_temperature);
    problem->sources[PIC_PLASMA] = electrons(false, run.plasma_flux, 1);
    problem->sources[PIC_ION] = ions(run.mass_ratio, run.ion_flux, run.ion_speed);
    return solution;
}

// A gap's boundary values are the orbit model's own inputs.
static sheath_solution *set_up_gap(const cli *args, pic_problem *problem)
{
    if (cli_has(args, "phi-end"))
        cli_refuse(args, "phi-end", "this only without --gap, whose far side is at zero");
    sheath_orbit_params params = {.size = sizeof params};
    params.geometry = cli_geometry(args);
    params.radius = read_radius(args);
    params.gap = cli_nonzero(args, "gap");
    params.temperature_ratio = cli_number(args, "temperature-ratio");
    params.emission = cli_number(args, "emission");
    params.mass_ratio = cli_nonzero(args, "mass-ratio");
    params.phi_wall = cli_number(args, "phi-wall");
    params.plasma_density = cli_number(args, "plasma-density");
    params.mach = cli_nonzero(args, "mach");

    sheath_context *context;
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_orbit_create(&params, &context, &error), &error);

    const double thermal_flux = 1 / sqrt(PIC_TWO_PI);
    const double ion_speed = params.mach / sqrt(params.mass_ratio);
    problem->domain = (pic_domain){params.geometry, params.radius, params.gap, params.phi_wall, 0};
    problem->sources[PIC_EMITTED] =
        electrons(true, params.emission * thermal_flux, 1 / params.temperature_ratio);
    problem->sources[PIC_PLASMA] = electrons(false, params.plasma_density * thermal_flux, 1);
    problem->sources[PIC_ION] = ions(params.mass_ratio, ion_speed, ion_speed);
    return solve(args, context);
}

sheath_solution *pic_set_up(const cli *args, pic_problem *problem)
{
    if (cli_has(args, "gap") || cli_geometry(args) != SHEATH_CARTESIAN)
        return set_up_gap(args, problem);
    return set_up_sheath(args, problem);
}
