#include "boundaries.h"

#include "cli_species.h"

#include <math.h>

enum {
    SECONDARIES = PIC_KINDS // their place among the sources
};

static pic_source electrons(pic_kind kind, double flux, double temperature)
{
    return (pic_source){
        .kind = kind, .charge = -1, .mass = 1, .flux = flux, .thermal_speed = sqrt(temperature)};
}

static pic_source ions(double mass_ratio, double temperature, double flux, double least_speed)
{
    return (pic_source){.kind = PIC_ION,
                        .charge = 1,
                        .mass = mass_ratio,
                        .flux = flux,
                        .thermal_speed = sqrt(temperature / mass_ratio),
                        .least_speed = least_speed};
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

sheath_summary pic_summary(const cli *args, const sheath_solution *solution)
{
    sheath_summary summary = {.size = sizeof summary};
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_solution_summary(solution, &summary, &error), &error);
    return summary;
}

static sheath_kinetic_params read_plane(cli *args, const cli_species *species)
{
    if (cli_has(args, "plasma-density"))
        cli_refuse(args, "plasma-density", "this only with --gap, and not in a source box");
    const cli_edge edge = cli_read_edge(args);
    const bool floating = cli_is(args, "phi-wall", "floating");
    sheath_kinetic_params params = {.size = sizeof params,
                                    .wall = floating ? SHEATH_WALL_FLOATING : SHEATH_WALL_BIASED,
                                    .temperature_ratio = cli_number(args, "temperature-ratio"),
                                    .emission = cli_number(args, "emission"),
                                    .mass_ratio = cli_nonzero(args, "mass-ratio"),
                                    .phi_wall = floating ? 0 : cli_number(args, "phi-wall"),
                                    .mach = edge.mach,
                                    .edge = edge.edge,
                                    .branch = edge.branch,
                                    .ion_temperature = species->ion_temperature,
                                    .box_length = cli_nonzero(args, "gap")};
    CLI_SET_SPECIES(&params, species);
    return params;
}

// The library says where to cut a sheath that has no end, and what crosses there.
static sheath_solution *set_up_plane(cli *args, const cli_species *species, pic_problem *problem)
{
    const sheath_kinetic_params params = read_plane(args, species);
    sheath_context *context;
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_kinetic_create(&params, &context, &error), &error);
    sheath_solution *solution = solve(args, context);
    sheath_run_setup run = {.size = sizeof run};
    cli_check(args, sheath_kinetic_run_setup(solution, cli_nonzero(args, "phi-end"), &run, &error),
              &error);

    problem->domain = (pic_domain){SHEATH_CARTESIAN, read_radius(args), run.length,
                                   run.phi_wall,     run.phi_end,       .refluxing = false};
    problem->sources[PIC_EMITTED] =
        electrons(PIC_EMITTED, run.emitted_flux, run.emitted_temperature);
    problem->sources[PIC_PLASMA] = electrons(PIC_PLASMA, run.plasma_flux, 1);
    problem->sources[PIC_PLASMA].least_speed = run.plasma_speed;
    problem->sources[PIC_ION] =
        ions(run.mass_ratio, params.ion_temperature, run.ion_flux, run.ion_speed);
    return solution;
}

// A source that injects pairs and has no field, and a wall that floats. The particles get only two
// numbers from the library, and both are choices of units: the flux of pairs that makes the
// plateau's density 1, and the source's potential if the plateau's is zero.
static sheath_solution *set_up_box(cli *args, const cli_species *species, pic_problem *problem)
{
    if (!cli_is(args, "phi-wall", "floating"))
        cli_refuse(args, "phi-wall", "floating in a source box");
    if (!(species->ion_temperature > 0))
        cli_refuse(args, "ion-temperature", "a positive temperature in a source box");
    sheath_solution *solution = set_up_plane(args, species, problem);
    const double pairs =
        pic_summary(args, solution).flux_ion / sqrt(problem->sources[PIC_ION].mass);
    problem->sources[PIC_PLASMA].flux = problem->sources[PIC_ION].flux = pairs;
    problem->domain.refluxing = true;
    return solution;
}

#define PLANE_FIELDS(args, species)                                                                \
    .wall = cli_is(args, "phi-wall", "floating") ? SHEATH_WALL_FLOATING : SHEATH_WALL_BIASED,      \
    .phi_wall = cli_is(args, "phi-wall", "floating") ? 0 : cli_number(args, "phi-wall"),           \
    .temperature_ratio = cli_number(args, "temperature-ratio"),                                    \
    .emission = cli_number(args, "emission"), .mass_ratio = cli_nonzero(args, "mass-ratio"),       \
    .ion_temperature = (species)->ion_temperature

static void refuse_all(const cli *args, const char *const *names, const char *expected)
{
    for (; *names; names++) {
        if (cli_has(args, *names))
            cli_refuse(args, *names, expected);
    }
}

// The run ends at --gap, where the library gives the potential and the two fluxes along the field.
static sheath_solution *set_up_field(cli *args, const cli_species *species, pic_problem *problem)
{
    sheath_magnetised_params params = {.size = sizeof params,
                                       PLANE_FIELDS(args, species),
                                       .angle = cli_nonzero(args, "field-angle"),
                                       .gyroradius = cli_number(args, "gyroradius"),
                                       .mach = cli_read_edge(args).mach};
    CLI_SET_SPECIES(&params, species);
    sheath_context *context;
    sheath_point end = {.size = sizeof end};
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_magnetised_create(&params, &context, &error), &error);
    sheath_solution *solution = solve(args, context);
    const double length = cli_nonzero(args, "gap"),
                 angle = (params.angle != 0 ? params.angle : 90) * PIC_TWO_PI / 360;
    if (length <= 0)
        cli_refuse(args, "gyroradius", "--gap with it, for the length of the run");
    cli_check(args, sheath_solution_point(solution, length, &end, &error), &error);
    const sheath_summary summary = pic_summary(args, solution);
    const double thermal_flux = 1 / sqrt(PIC_TWO_PI);
    problem->domain =
        (pic_domain){SHEATH_CARTESIAN,      1,          length,    summary.phi_wall, end.phi, false,
                     1 / params.gyroradius, sin(angle), cos(angle)};
    problem->sources[PIC_EMITTED] =
        electrons(PIC_EMITTED, params.emission * thermal_flux, 1 / params.temperature_ratio);
    problem->sources[PIC_PLASMA] =
        electrons(PIC_PLASMA, sin(angle) * summary.plasma_density * exp(end.phi) * thermal_flux, 1);
    problem->sources[PIC_ION] =
        ions(params.mass_ratio, params.ion_temperature, summary.flux_ion / sqrt(params.mass_ratio),
             sqrt(2 * (summary.phi_source - end.phi) / params.mass_ratio));
    return solution;
}

// The particles get one number from the library, a choice of units: the source's strength that
// makes the midplane's density 1.
static sheath_solution *set_up_slab(cli *args, const cli_species *species, pic_problem *problem)
{
    sheath_slab_params params = {.size = sizeof params,
                                 PLANE_FIELDS(args, species),
                                 .half_width = cli_number(args, "half-width"),
                                 .free_path = cli_nonzero(args, "free-path"),
                                 .collision_frequency = cli_nonzero(args, "collision-frequency")};
    CLI_SET_SPECIES(&params, species);
    if (cli_read_source(args, &params.source_share) != SHEATH_SOURCE_UNIFORM)
        cli_refuse(args, "source", "uniform or outer:SHARE");
    if (params.wall != SHEATH_WALL_FLOATING)
        cli_refuse(args, "phi-wall", "floating in a slab");
    sheath_context *context;
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_slab_create(&params, &context, &error), &error);
    sheath_solution *solution = solve(args, context);
    const double pairs = pic_summary(args, solution).flux_ion / sqrt(params.mass_ratio);
    problem->domain = (pic_domain){SHEATH_CARTESIAN, 1, params.half_width, .refluxing = true};
    problem->sources[PIC_EMITTED] =
        electrons(PIC_EMITTED, params.emission / sqrt(PIC_TWO_PI), 1 / params.temperature_ratio);
    problem->sources[PIC_PLASMA] = electrons(PIC_PLASMA, pairs, 1);
    pic_source *born = problem->sources + PIC_ION;
    *born = ions(params.mass_ratio, params.ion_temperature, pairs, 0);
    born->volume_share = params.source_share != 0 ? params.source_share : 1;
    born->frequency = params.collision_frequency / sqrt(params.mass_ratio);
    born->per_length = params.free_path != 0 ? 1 / params.free_path : 0;
    return solution;
}

// A gap's boundary values are the orbit model's own inputs.
static sheath_solution *set_up_gap(cli *args, const cli_species *species, pic_problem *problem)
{
    if (cli_has(args, "branch"))
        cli_refuse(args, "branch", "this only for the kinetic model, not with a reservoir");
    const bool warm = species->ion_temperature != 0;
    const bool floating = cli_is(args, "phi-wall", "floating");
    if (warm)
        cli_replace(args, "mach", "ion-temperature");
    sheath_orbit_params params = {.size = sizeof params};
    params.geometry = cli_geometry(args);
    params.radius = read_radius(args);
    params.gap = cli_nonzero(args, "gap");
    params.temperature_ratio = cli_number(args, "temperature-ratio");
    params.emission = cli_number(args, "emission");
    params.mass_ratio = cli_nonzero(args, "mass-ratio");
    params.wall = floating ? SHEATH_WALL_FLOATING : SHEATH_WALL_BIASED;
    params.phi_wall = floating ? 0 : cli_number(args, "phi-wall");
    params.plasma_density = cli_number(args, "plasma-density");
    params.ions = warm ? SHEATH_IONS_MAXWELLIAN : SHEATH_IONS_COLD;
    params.ion_temperature = species->ion_temperature;
    params.mach = warm ? 0 : cli_nonzero(args, "mach");
    CLI_SET_SPECIES(&params, species);

    sheath_context *context;
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_orbit_create(&params, &context, &error), &error);
    sheath_solution *solution = solve(args, context);

    const double thermal_flux = 1 / sqrt(PIC_TWO_PI);
    const double ion_speed = params.mach / sqrt(params.mass_ratio);
    const double ion_flux =
        ion_speed + thermal_flux * sqrt(params.ion_temperature / params.mass_ratio);
    problem->domain = (pic_domain){.curvature = params.geometry,
                                   .radius = params.radius,
                                   .length = params.gap,
                                   .phi_wall = pic_summary(args, solution).phi_wall};
    problem->sources[PIC_EMITTED] =
        electrons(PIC_EMITTED, params.emission * thermal_flux, 1 / params.temperature_ratio);
    problem->sources[PIC_PLASMA] = electrons(PIC_PLASMA, params.plasma_density * thermal_flux, 1);
    problem->sources[PIC_ION] =
        ions(params.mass_ratio, params.ion_temperature, ion_flux, ion_speed);
    return solution;
}

sheath_solution *pic_set_up(cli *args, pic_problem *problem)
{
    cli_species species;
    cli_read_species(args, &species);
    const bool planar = cli_geometry(args) == SHEATH_CARTESIAN, bounded = cli_has(args, "gap");
    if ((bounded || !planar) && cli_has(args, "phi-end"))
        cli_refuse(args, "phi-end", "this only without --gap, which the run spans");
    sheath_solution *solution;
    const bool field = cli_has(args, "gyroradius"), slab = cli_has(args, "half-width");
    if (!field)
        refuse_all(args, (const char *[]){"field-angle", NULL}, "this only with --gyroradius");
    if (!slab)
        refuse_all(args, (const char *[]){"source", "free-path", "collision-frequency", NULL},
                   "this only with --half-width");
    if (field || slab)
        refuse_all(args,
                   (const char *[]){"radius", "plasma-density", "phi-end", "branch",
                                    field ? "half-width" : "gap", NULL},
                   "no value, in a magnetic field or a slab");
    if (field)
        solution = set_up_field(args, &species, problem);
    else if (slab)
        solution = set_up_slab(args, &species, problem);
    else if (planar && !bounded)
        solution = set_up_plane(args, &species, problem);
    else if (planar && cli_is(args, "mach", "source"))
        solution = set_up_box(args, &species, problem);
    else
        solution = set_up_gap(args, &species, problem);

    // The run makes its own secondaries.
    problem->sources[SECONDARIES] = electrons(PIC_EMITTED, 0, species.secondary.temperature);
    problem->sources[SECONDARIES].yield = species.secondary.strength;
    problem->source_count = species.secondary.strength > 0 ? SECONDARIES + 1 : SECONDARIES;
    // Warm ions of a uniform start would linger, or be trapped for good.
    problem->sources[PIC_PLASMA].fills = problem->sources[PIC_ION].fills =
        species.ion_temperature == 0 && !field && !slab;
    return solution;
}
