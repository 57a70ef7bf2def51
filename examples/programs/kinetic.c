// sheath-kinetic: one sheath of the kinetic planar model.
#include "cli_species.h"

#include <math.h>

static sheath_kinetic_params read_params(cli *args, cli_species *species)
{
    cli_replace(args, "mass-ratio", "ion");
    cli_replace(args, "phi-wall", "net-current");
    cli_read_species(args, species);
    const cli_edge edge = cli_read_edge(args);
    sheath_kinetic_params params = {
        .size = sizeof params,
        .electrons = cli_choice(args, "electrons", (const char *[]){"kinetic", "boltzmann", NULL}),
        .temperature_ratio = cli_number(args, "temperature-ratio"),
        .emission = cli_is(args, "emission", "limit") ? 0 : cli_number(args, "emission"),
        .mass_ratio =
            cli_is(args, "mass-ratio", "infinite") ? INFINITY : cli_nonzero(args, "mass-ratio"),
        .mach = edge.mach,
        .edge = edge.edge,
        .branch = edge.branch,
        .box_length = cli_nonzero(args, "box"),
        .ion_temperature = species->ion_temperature,
    };
    CLI_SET_SPECIES(&params, species);
    if (cli_has(args, "net-current")) {
        params.wall = SHEATH_WALL_CURRENT;
        params.net_current = cli_number(args, "net-current");
    } else if (!cli_has(args, "phi-wall") || cli_is(args, "phi-wall", "floating")) {
        params.wall = SHEATH_WALL_FLOATING;
    } else {
        params.phi_wall = cli_number(args, "phi-wall");
    }
    return params;
}

static void print_summary(const sheath_summary *summary)
{
    cli_print_text("regime", cli_regime_name(summary->regime));
    cli_print_value("mach", summary->mach);
    cli_print_value("mach_bohm", summary->mach_bohm);
    cli_print_value("phi_wall", summary->phi_wall);
    cli_print_value("phi_min", summary->phi_min);
    cli_print_value("slope_wall", summary->slope_wall);
    cli_print_value("distance_min", summary->distance_min);
    cli_print_value("flux_escaping", summary->flux_escaping);
    cli_print_value("flux_plasma", summary->flux_plasma);
    cli_print_value("plasma_density", summary->plasma_density);
    cli_print_value("error_estimate", summary->error_estimate);
    cli_print_value("phi_source", summary->phi_source);
    cli_print_text("shape", sheath_shape_name(summary->shape));
    cli_print_value("other_branch", summary->other_branch);
    cli_print_value("flux_thermionic", summary->flux_thermionic);
    cli_print_value("flux_secondary", summary->flux_secondary);
    cli_print_value("flux_ion_induced", summary->flux_ion_induced);
    cli_print_value("flux_ion", summary->flux_ion);
    cli_print_value("slope_edge", summary->slope_edge);
}

int main(int argc, char **argv)
{
    cli_option options[] = {
        {"temperature-ratio", "10", "plasma electron temperature over the wall's", NULL},
        {"emission", "0",
         "thermionic flux that leaves the wall [n0 sqrt(Te / (2 pi me))], or limit for the "
         "space-charge limit",
         NULL},
        {"mass-ratio", "1836.15267343", "ion mass over electron mass, or infinite", NULL},
        {"phi-wall", NULL, "wall potential [Te/e], or floating (the default)", NULL},
        {"net-current", NULL,
         "in place of --phi-wall: escaping - collected electrons + ions [as --emission]", NULL},
        {"mach", "bohm", CLI_MACH_HELP, NULL},
        {"electrons", "kinetic", "plasma electrons: kinetic or boltzmann", NULL},
        {"length", "20", "distance of the last row from the wall [Debye lengths]", NULL},
        {"points", "201", "rows of the profile", NULL},
        CLI_EDGE_OPTIONS,
        {"box", NULL,
         "with --mach source, its distance from the wall, and the zero of --phi-wall [Debye "
         "lengths]",
         NULL},
        {"ion-temperature", NULL, "of the ions' source [Te]; by default they are cold", NULL},
        CLI_SPECIES_OPTIONS("Te", "electron masses", "as --emission"),
        {0},
    };
    cli args = {"sheath-kinetic",
                "Solves the kinetic planar sheath at an emitting wall.",
                options,
                NULL,
                "--emission 0.5 --phi-wall -3",
                (const cli_topic[]){
                    {"The wall", "temperature-ratio emission phi-wall net-current branch"},
                    {"The plasma", "mass-ratio ion-temperature mach mach-at-least electrons box"},
                    CLI_SPECIES_TOPIC,
                    {"Output", "length points"},
                    {0}}};
    cli_parse(&args, argc, argv);
    cli_species species;
    sheath_kinetic_params params = read_params(&args, &species);
    const size_t points = (size_t)cli_integer(&args, "points", 1, CLI_MAX_POINTS);
    const double length = params.box_length != 0 && !cli_typed(&args, "length") ? params.box_length
                                                                                : cli_length(&args);
    if (params.box_length > 0 && length > params.box_length)
        cli_refuse(&args, "length", "at most that of the box");

    sheath_error error = {.size = sizeof error};
    sheath_context *context;
    sheath_solution *solution;
    sheath_summary summary = {.size = sizeof summary};
    if (cli_is(&args, "emission", "limit"))
        cli_check(&args, sheath_kinetic_emission_limit(&params, &params.emission, &error), &error);
    cli_check(&args, sheath_kinetic_create(&params, &context, &error), &error);
    const sheath_status status = sheath_solve(context, NULL, &solution, &error);
    sheath_context_free(context);
    cli_check(&args, status, &error);
    cli_check(&args, sheath_solution_summary(solution, &summary, &error), &error);

    cli_print_inputs(&args, (const char *[]){"mach", "phi_wall", NULL});
    print_summary(&summary);
    cli_print_species(params.ion_count ? params.ion_count : 1, &summary);
    cli_print_profile(&args, solution, length, points);
    sheath_solution_free(solution);
    return cli_finish(&args);
}
