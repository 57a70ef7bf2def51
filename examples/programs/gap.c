// sheath-gap: the orbit model, between a wall and a reservoir or in an unbounded plasma.
#include "cli_species.h"

#include <math.h>

static cli_option options[] = {
    {.name = "geometry", "spherical", "cartesian, cylindrical or spherical"},
    {.name = "radius", "5", "the wall's, in Debye lengths; ignored for cartesian"},
    {.name = "gap", "4", "from the wall to the reservoir, in Debye lengths, or unbounded"},
    {.name = "temperature-ratio", "10", "Te over the wall's temperature"},
    {.name = "phi-wall", NULL, "in Te/e, or floating; -2 unless --net-current is given"},
    {.name = "net-current", NULL, "electrons that the wall loses, in the units of --emission"},
    {.name = "emission", "0", "the flux that leaves the wall, over n0 sqrt(Te / (2 pi me))"},
    {.name = "plasma-density", "1", "of the plasma electrons' Maxwellian, over n0"},
    {.name = "mach", NULL, "of a cold radial beam of ions, as it enters"},
    {.name = "ion-temperature", NULL, "over Te; 0 is cold, and Maxwellian ions have 1 without it"},
    {.name = "ions",
     NULL,
     "cold, maxwellian or none; by default cold with --mach, none with only --plasma-density 0, "
     "else maxwellian"},
    {.name = "mass-ratio", "1836.15267343", "ion over electron mass"},
    CLI_SPECIES_OPTIONS("Te", "electron masses", "the units of --emission"),
    {.name = "tolerance", "1e-4", "of the potential, in Te/e"},
    {.name = "length", NULL, "of the profile, in Debye lengths; the gap, or 20 + radius"},
    {.name = "points", "101", "rows in the profile"},
    {0}};

static int read_ions(const cli *args)
{
    if (cli_has(args, "ions"))
        return cli_choice(args, "ions", (const char *const[]){"cold", "maxwellian", "none", NULL});
    if (cli_has(args, "mach") ||
        (cli_has(args, "ion-temperature") && cli_number(args, "ion-temperature") == 0))
        return SHEATH_IONS_COLD;
    const bool vacuum = cli_number(args, "plasma-density") == 0;
    return vacuum && !cli_has(args, "ion-temperature") && !cli_has(args, "ion")
               ? SHEATH_IONS_NONE
               : SHEATH_IONS_MAXWELLIAN;
}

static void read_wall(const cli *args, sheath_orbit_params *params)
{
    if (cli_has(args, "net-current")) {
        if (cli_has(args, "phi-wall"))
            cli_refuse(args, "phi-wall", "nothing, since --net-current sets the potential");
        params->wall = SHEATH_WALL_CURRENT;
        params->net_current = cli_number(args, "net-current");
    } else if (cli_is(args, "phi-wall", "floating")) {
        params->wall = SHEATH_WALL_FLOATING;
    } else {
        params->phi_wall = cli_has(args, "phi-wall") ? cli_number(args, "phi-wall") : -2;
    }
}

static sheath_orbit_params read_params(cli *args, cli_species *species)
{
    cli_replace(args, "mass-ratio", "ion");
    cli_read_species(args, species);
    const bool unbounded = cli_is(args, "gap", "unbounded");
    sheath_orbit_params params = {
        .size = sizeof params,
        .geometry = cli_geometry(args),
        .outer = unbounded ? SHEATH_OUTER_UNBOUNDED : SHEATH_OUTER_RESERVOIR,
        .ions = read_ions(args),
        .radius = cli_number(args, "radius"),
        .gap = unbounded ? 0 : cli_number(args, "gap"),
        .temperature_ratio = cli_nonzero(args, "temperature-ratio"),
        .emission = cli_number(args, "emission"),
        .mass_ratio = cli_nonzero(args, "mass-ratio"),
        .plasma_density = (unbounded ? cli_nonzero : cli_number)(args, "plasma-density"),
        .mach = cli_nonzero(args, "mach"),
        .ion_temperature = species->ion_temperature};
    CLI_SET_SPECIES(&params, species);
    read_wall(args, &params);
    return params;
}

static double read_length(const cli *args, const sheath_orbit_params *params)
{
    const bool unbounded = params->outer == SHEATH_OUTER_UNBOUNDED;
    if (!cli_has(args, "length"))
        return unbounded ? 20 + params->radius : params->gap;
    const double length = cli_number(args, "length");
    if (length <= 0 || (!unbounded && length > params->gap))
        cli_refuse(args, "length", "a positive length within the gap");
    return length;
}

// One Maxwellian of ions is counted against its thermal flux, as in probe theory.
static double ion_flux_unit(const sheath_orbit_params *params)
{
    if (params->ions != SHEATH_IONS_MAXWELLIAN || params->ion_count > 0)
        return 1;
    return sqrt((params->ion_temperature > 0 ? params->ion_temperature : 1) / (2 * acos(-1)));
}

static void print_summary(const sheath_orbit_params *params, const sheath_summary *summary)
{
    const double mass_ratio =
        params->ion_count ? params->ion_species->mass_ratio : params->mass_ratio;
    const double ions = summary->flux_ion * sqrt(2 * acos(-1) / mass_ratio);
    cli_print_text("regime", cli_regime_name(summary->regime));
    cli_print_value("phi_wall", summary->phi_wall);
    cli_print_value("phi_min", summary->phi_min);
    cli_print_value("distance_min", summary->distance_min);
    cli_print_value("slope_wall", summary->slope_wall);
    cli_print_value("flux_escaping", summary->flux_escaping);
    cli_print_value("flux_plasma", summary->flux_plasma);
    cli_print_value("flux_ion", summary->flux_ion / ion_flux_unit(params));
    cli_print_value("net_current", summary->flux_escaping - summary->flux_plasma + ions);
    cli_print_value("energy_escaping", summary->energy_escaping);
    cli_print_value("energy_plasma", summary->energy_plasma);
    cli_print_value("energy_ion", summary->energy_ion);
    cli_print_value("error_estimate", summary->error_estimate);
    cli_print_text("shape", sheath_shape_name(summary->shape));
    cli_print_value("flux_secondary", summary->flux_secondary);
    cli_print_value("flux_ion_induced", summary->flux_ion_induced);
    cli_print_value("misfit", summary->misfit);
    cli_print_value("several_states", summary->several_states);
    cli_print_species(params->ion_count, summary);
}

int main(int argc, char **argv)
{
    cli args = {.program = "sheath-gap",
                .about =
                    "Solves the orbit model. Fluxes are at the wall: electrons in the units of\n"
                    "--emission, cold ions and mixtures in n0 sqrt(Te / mi), Maxwellian ions over\n"
                    "their thermal flux. Energies are means at the wall, in Te.",
                .options = options,
                .example = "--geometry spherical --radius 4 --emission 2",
                .topics = (const cli_topic[]){
                    {"The wall",
                     "geometry radius gap outer temperature-ratio emission phi-wall net-current"},
                    CLI_SPECIES_TOPIC,
                    {"Output and the solver", "length points tolerance"},
                    {0}}};
    cli_parse(&args, argc, argv);
    cli_species species;
    const sheath_orbit_params params = read_params(&args, &species);
    const sheath_options how = {.size = sizeof how, .tolerance = cli_nonzero(&args, "tolerance")};
    const size_t points = (size_t)cli_integer(&args, "points", 2, CLI_MAX_POINTS);

    sheath_error error = {.size = sizeof error};
    sheath_context *context;
    sheath_solution *solution;
    sheath_summary summary = {.size = sizeof summary};
    cli_check(&args, sheath_orbit_create(&params, &context, &error), &error);
    const double length = read_length(&args, &params);
    cli_busy();
    const sheath_status status = sheath_solve(context, &how, &solution, &error);
    sheath_context_free(context);
    cli_check(&args, status, &error);
    cli_check(&args, sheath_solution_summary(solution, &summary, &error), &error);

    if (summary.several_states)
        cli_print_cautions(&args, SHEATH_CAUTION_SEVERAL_STATES);
    cli_print_inputs(&args, (const char *const[]){"phi_wall", "net_current", NULL});
    print_summary(&params, &summary);
    cli_print_profile(&args, solution, length, points);
    sheath_solution_free(solution);
    return cli_finish(&args);
}
