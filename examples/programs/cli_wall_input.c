// Reads a wall in SI units from the command line.
#include "cli_wall.h"

#define DALTON_KG 1.66053906660e-27

static int read_condition(const cli *args)
{
    if (cli_has(args, "net-current"))
        return SHEATH_WALL_CURRENT;
    return !cli_has(args, "bias") || cli_is(args, "bias", "floating") ? SHEATH_WALL_FLOATING
                                                                      : SHEATH_WALL_BIASED;
}

static double number_or_zero(const cli *args, const char *name)
{
    return cli_has(args, name) ? cli_number(args, name) : 0;
}

static int is_on(const cli *args, const char *name)
{
    return cli_has(args, name) && cli_choice(args, name, (const char *[]){"off", "on", NULL});
}

static void set_species(cli_wall *wall)
{
    const cli_species *species = &wall->species;
    sheath_wall_params *params = &wall->params;
    for (size_t i = 0; i < species->ion_count; i++) {
        const sheath_ion *ion = &species->ions[i];
        wall->ions[i] = (sheath_wall_ion){sizeof wall->ions[i], ion->share,
                                          ion->charge,          ion->mass_ratio * DALTON_KG,
                                          ion->temperature,     species->ionization[i]};
    }
    params->ion_temperature_ev = species->ion_temperature;
    params->ion_species = species->ion_count ? wall->ions : NULL;
    params->ion_count = species->ion_count;
    params->hot_share = species->hot.strength;
    params->hot_temperature_ev = species->hot.temperature;
    params->reflection = species->reflection;
    params->secondary_yield = species->secondary.strength;
    params->secondary_temperature_ev = species->secondary.temperature;
    params->yield_energies_ev = species->yield_count ? species->yield_energies : NULL;
    params->yield_values = species->yield_count ? species->yield_values : NULL;
    params->yield_count = species->yield_count;
    params->ion_induced_yield = species->ion_induced.strength;
    params->ion_induced_temperature_ev = species->ion_induced.temperature;
    params->photo_current_a_per_m2 = species->photo.strength;
    params->photo_temperature_ev = species->photo.temperature;
}

static void read_slab(cli *args, cli_wall *wall)
{
    sheath_wall_params *params = &wall->params;
    cli_replace(args, "source", "source-table");
    cli_replace(args, "free-path", "collision-frequency");
    params->half_width_m = cli_nonzero(args, "half-width");
    params->source = cli_read_source(args, &params->source_share);
    params->births = cli_read_births(args);
    params->free_path_m = number_or_zero(args, "free-path");
    params->collision_frequency_hz = number_or_zero(args, "collision-frequency");
    if (!cli_has(args, "source-table"))
        return;
    params->source_distances_m = wall->source_distances;
    params->source_rates = wall->source_rates;
    params->source_count =
        cli_pairs(args, "source-table", SHEATH_MAX_SOURCE_POINTS, wall->source_distances,
                  wall->source_rates, "up to 32 pairs X:RATE, with commas between them");
}

void cli_read_wall(cli *args, cli_wall *wall)
{
    cli_replace(args, "bias", "net-current");
    cli_replace(args, "density", "ion-flux");
    cli_replace(args, "richardson", "emitted-current");
    cli_replace(args, "ion-mass", "ion");
    cli_replace(args, "ionization-energy", "ion");
    cli_read_species(args, &wall->species);
    const cli_edge edge = cli_read_edge(args);
    wall->params = (sheath_wall_params){
        .size = sizeof(sheath_wall_params),
        .wall = read_condition(args),
        .schottky = is_on(args, "schottky"),
        .electrons = cli_choice(args, "electrons", (const char *[]){"kinetic", "boltzmann", NULL}),
        .geometry = cli_geometry(args),
        .density_per_m3 = number_or_zero(args, "density"),
        .electron_temperature_ev = cli_number(args, "electron-temperature"),
        .ion_mass_kg = number_or_zero(args, "ion-mass") * DALTON_KG,
        .work_function_ev = cli_number(args, "work-function"),
        .richardson_a_per_m2_k2 = cli_nonzero(args, "richardson"),
        .mach = edge.mach,
        .ionization_energy_ev = cli_nonzero(args, "ionization-energy"),
        .radius_m = number_or_zero(args, "radius"),
        .gap_m = cli_is(args, "gap", "unbounded") ? 0 : cli_nonzero(args, "gap"),
        .edge = edge.edge,
        .branch = edge.branch,
        .thermionic = cli_has(args, "emitted-current") ? SHEATH_THERMIONIC_GIVEN
                                                       : SHEATH_THERMIONIC_RICHARDSON,
        .derivatives = is_on(args, "derivatives"),
        .emitted_current_a_per_m2 = number_or_zero(args, "emitted-current"),
        .ion_flux_per_m2_s = cli_nonzero(args, "ion-flux"),
        .tolerance = cli_nonzero(args, "tolerance"),
        .magnetic_field_tesla = number_or_zero(args, "magnetic-field"),
        .field_angle_degrees = cli_nonzero(args, "field-angle"),
    };
    read_slab(args, wall);
    set_species(wall);
    wall->params.cold_ions =
        cli_has(args, "ion-temperature") && wall->params.ion_temperature_ev == 0;
}
