// sheath-wall: a hot wall in a plasma, in SI units, over a range of temperature, bias or current.
#include "cli.h"

#include <stdio.h>

#define DALTON_KG 1.66053906660e-27

static const char columns[] =
    "wall_temperature_kelvin,potential_wall_v,status,regime,potential_min_v,field_wall_v_per_m,"
    "schottky_lowering_ev,emitted_a_per_m2,escaping_a_per_m2,plasma_a_per_m2,ion_a_per_m2,"
    "net_a_per_m2,cooling_w_per_m2,heating_electrons_w_per_m2,heating_ions_w_per_m2,"
    "heating_w_per_m2";

static int read_condition(const cli *args)
{
    if (cli_has(args, "net-current") && cli_has(args, "bias"))
        cli_refuse(args, "bias", "no value, because --net-current fixes it");
    if (cli_has(args, "net-current"))
        return SHEATH_WALL_CURRENT;
    return !cli_has(args, "bias") || cli_is(args, "bias", "floating") ? SHEATH_WALL_FLOATING
                                                                      : SHEATH_WALL_BIASED;
}

static sheath_wall_params read_params(const cli *args)
{
    return (sheath_wall_params){
        .size = sizeof(sheath_wall_params),
        .wall = read_condition(args),
        .schottky = cli_choice(args, "schottky", (const char *[]){"off", "on", NULL}),
        .electrons = cli_choice(args, "electrons", (const char *[]){"kinetic", "boltzmann", NULL}),
        .geometry = cli_geometry(args),
        .density_per_m3 = cli_number(args, "density"),
        .electron_temperature_ev = cli_number(args, "electron-temperature"),
        .ion_mass_kg = cli_number(args, "ion-mass") * DALTON_KG,
        .work_function_ev = cli_number(args, "work-function"),
        .richardson_a_per_m2_k2 = cli_nonzero(args, "richardson"),
        .mach = cli_nonzero(args, "mach"),
        .ionization_energy_ev = cli_nonzero(args, "ionization-energy"),
        .radius_m = cli_has(args, "radius") ? cli_number(args, "radius") : 0,
        .gap_m = cli_is(args, "gap", "unbounded") ? 0 : cli_nonzero(args, "gap"),
        .ion_temperature_ev = cli_nonzero(args, "ion-temperature"),
    };
}

// The biases or net currents to run through.
static cli_range read_drive(const cli *args, int condition)
{
    if (condition == SHEATH_WALL_FLOATING)
        return (cli_range){0, 0, 1};
    return cli_get_range(args, condition == SHEATH_WALL_BIASED ? "bias" : "net-current");
}

static void set_point(sheath_wall_params *params, double kelvin, double drive)
{
    params->wall_temperature_kelvin = kelvin;
    *(params->wall == SHEATH_WALL_CURRENT ? &params->net_current_a_per_m2 : &params->bias_v) =
        drive;
}

static const char *regime_name(const sheath_wall_result *result)
{
    return cli_regime_name(result->regime);
}

static void print_solved(const sheath_wall_params *params, const sheath_wall_result *r)
{
    cli_print_number(params->wall_temperature_kelvin, ',');
    cli_print_number(params->wall == SHEATH_WALL_BIASED ? params->bias_v : r->potential_wall_v,
                     ',');
    printf("ok,%s,", regime_name(r));
    cli_print_row(12, (double[]){r->potential_min_v, r->field_wall_v_per_m, r->schottky_lowering_ev,
                                 r->emitted_a_per_m2, r->escaping_a_per_m2, r->plasma_a_per_m2,
                                 r->ion_a_per_m2, r->net_a_per_m2, r->cooling_w_per_m2,
                                 r->heating_electrons_w_per_m2, r->heating_ions_w_per_m2,
                                 r->heating_w_per_m2});
}

// The row keeps its inputs and the reason.
static void print_failed(const sheath_wall_params *params, const sheath_error *error)
{
    cli_print_number(params->wall_temperature_kelvin, ',');
    if (params->wall == SHEATH_WALL_BIASED)
        cli_print_number(params->bias_v, ',');
    else
        putchar(',');
    printf("%s,,,,,,,,,", error->status == SHEATH_NO_SHEATH ? sheath_reason_name(error->reason)
                                                            : sheath_status_name(error->status));
    if (params->wall == SHEATH_WALL_CURRENT)
        cli_print_number(params->net_current_a_per_m2, ',');
    else
        putchar(',');
    puts(",,,");
}

// Bad input shows at the ranges' ends, before anything is printed. A lone point must be solved.
static void print_header(const cli *args, sheath_wall_params params, cli_range kelvin,
                         cli_range drive)
{
    const bool lone = kelvin.count == 1 && drive.count == 1;
    double debye_length_m = 0;
    for (int end = 0; end < (lone ? 1 : 2); end++) {
        sheath_wall_result result = {.size = sizeof result};
        sheath_error error = {.size = sizeof error};
        set_point(&params, end ? kelvin.max : kelvin.min, end ? drive.max : drive.min);
        const sheath_status status = sheath_wall_summary(&params, &result, &error);
        if (lone || status == SHEATH_BAD_ARGUMENT)
            cli_check(args, status, &error);
        if (status == SHEATH_OK && params.density_per_m3 > 0)
            debye_length_m = result.debye_length_m;
    }
    cli_print_inputs(args, NULL);
    if (debye_length_m > 0)
        cli_print_value("debye_length_m", debye_length_m);
    puts(columns);
}

// A point without a sheath is a row of the curve, unless every point is one.
static int print_curve(const cli *args, sheath_wall_params params, cli_range kelvin,
                       cli_range drive)
{
    sheath_error error = {.size = sizeof error};
    sheath_error unconverged = {.size = sizeof unconverged};
    bool any_solved = false;
    for (size_t i = 0; i < kelvin.count * drive.count && !ferror(stdout); i++) {
        set_point(&params, cli_range_value(kelvin, i / drive.count),
                  cli_range_value(drive, i % drive.count));
        sheath_wall_result result = {.size = sizeof result};
        const sheath_status status = sheath_wall_summary(&params, &result, &error);
        if (status == SHEATH_NOT_CONVERGED)
            unconverged = error;
        else if (status != SHEATH_NO_SHEATH)
            cli_check(args, status, &error);
        any_solved |= status == SHEATH_OK;
        if (status == SHEATH_OK)
            print_solved(&params, &result);
        else
            print_failed(&params, &error);
    }
    const int exit_status = cli_finish(args);
    if (exit_status == CLI_SOLVED) {
        cli_check(args, (sheath_status)unconverged.status, &unconverged);
        cli_check(args, any_solved ? SHEATH_OK : SHEATH_NO_SHEATH, &error);
    }
    return exit_status;
}

int main(int argc, char **argv)
{
    cli_option options[] = {
        {"density", "1e19", "plasma density [1/m^3]; 0 with --gap is a vacuum diode", NULL},
        {"electron-temperature", "1.75", "[eV]", NULL},
        {"ion-mass", "30.006", "[atomic mass units]", NULL},
        {"wall-temperature", "2500", "[K], or MIN:MAX:N", NULL},
        {"work-function", "4.5", "[eV]", NULL},
        {"richardson", NULL, "Richardson's constant [A/(m^2 K^2)]; by default 1.20173e6", NULL},
        {"schottky", "off", "on lets the wall's field lower the work function", NULL},
        {"bias", NULL, "wall less plasma potential [V], MIN:MAX:N, or floating (the default)",
         NULL},
        {"net-current", NULL, "in place of --bias: into the wall [A/m^2], or MIN:MAX:N", NULL},
        {"ionization-energy", NULL, "adds the ions' heat of recombination [eV]", NULL},
        {"mach", NULL, "of cold ions; by default marginal, or 1 with a gap", NULL},
        {"electrons", "kinetic", "plasma electrons: kinetic or boltzmann", NULL},
        {"geometry", "cartesian", "cartesian, cylindrical or spherical", NULL},
        {"radius", NULL, "of a curved wall [m]", NULL},
        {"gap", "unbounded", "distance to a reservoir or anode [m], or unbounded", NULL},
        {"ion-temperature", NULL, "of Maxwellian ions, for a curved wall or a gap [eV]", NULL},
        {0},
    };
    cli args = {
        "sheath-wall",
        "Prints a hot wall's currents and heat fluxes against its bias or temperature.\n"
        "Cooling is positive out of the wall; heating and net current are positive into it.",
        options, NULL};
    cli_parse(&args, argc, argv);
    const sheath_wall_params params = read_params(&args);
    const cli_range kelvin = cli_get_range(&args, "wall-temperature");
    const cli_range drive = read_drive(&args, params.wall);
    if (kelvin.count * drive.count > CLI_MAX_POINTS)
        cli_refuse(&args, "wall-temperature", "at most 10000000 rows in all");
    print_header(&args, params, kelvin, drive);
    return print_curve(&args, params, kelvin, drive);
}
