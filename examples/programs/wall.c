// sheath-wall: a wall in a plasma, in SI units, over a range of temperature, bias or current.
#include "cli_wall.h"

#include <stdio.h>
#include <unistd.h>

enum {
    BLOCK = 2048, // rows that are solved together
    MAX_THREADS = 4096,
    MAX_STATES = 32
};

typedef struct grid {
    sheath_wall_params params;
    cli_range kelvin;
    cli_range drive; // the biases or net currents
} grid;

static cli_range read_drive(const cli *args, int condition)
{
    if (condition == SHEATH_WALL_FLOATING)
        return (cli_range){0, 0, 1};
    return cli_get_range(args, condition == SHEATH_WALL_BIASED ? "bias" : "net-current");
}

static size_t count_of(const grid *points)
{
    return points->kelvin.count * points->drive.count;
}

static sheath_wall_params point_of(const grid *points, size_t index)
{
    sheath_wall_params params = points->params;
    params.wall_temperature_kelvin = cli_range_value(points->kelvin, index / points->drive.count);
    *(params.wall == SHEATH_WALL_CURRENT ? &params.net_current_a_per_m2 : &params.bias_v) =
        cli_range_value(points->drive, index % points->drive.count);
    return params;
}

// Ends the program with the library's message for a point that failed in an array.
static void check_point(const cli *args, const grid *points, size_t index)
{
    const sheath_wall_params params = point_of(points, index);
    sheath_wall_result result = {.size = sizeof result};
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_wall_summary(&params, &result, &error), &error);
}

typedef struct curve {
    grid points;
    size_t first; // of the block in hand
    size_t length;
    sheath_wall_params params[BLOCK];
    sheath_wall_result results[BLOCK];
    int status[BLOCK];
    int reason[BLOCK];
} curve;

static int show_progress(size_t done, size_t total, void *user)
{
    const curve *c = user;
    (void)total;
    return cli_progress(c->first + done, count_of(&c->points), NULL);
}

static int read_threads(const cli *args)
{
    return cli_has(args, "threads") ? (int)cli_integer(args, "threads", 1, MAX_THREADS) : 1;
}

// A bad input ends the program.
static void solve_block(const cli *args, curve *c, size_t first)
{
    const size_t left = count_of(&c->points) - first;
    c->first = first;
    c->length = left < BLOCK ? left : BLOCK;
    for (size_t i = 0; i < c->length; i++)
        c->params[i] = point_of(&c->points, first + i);
    const sheath_array_options options = {.size = sizeof options,
                                          .progress = isatty(STDERR_FILENO) ? show_progress : NULL,
                                          .progress_user = c,
                                          .threads = read_threads(args)};
    cli_busy();
    sheath_error error = {.size = sizeof error};
    c->results[0].size = sizeof c->results[0];
    cli_check(
        args,
        sheath_wall_array(c->length, c->params, &options, c->results, c->status, c->reason, &error),
        &error);
    cli_idle();
    for (size_t i = 0; i < c->length; i++) {
        const int status = c->status[i];
        const bool is_row = count_of(&c->points) > 1 &&
                            (status == SHEATH_NO_SHEATH || status == SHEATH_NOT_CONVERGED);
        if (status != SHEATH_OK && !is_row)
            check_point(args, &c->points, first + i);
    }
}

static void print_header(const cli *args, const curve *c)
{
    cli_print_inputs(args, NULL);
    size_t solved = 0;
    while (solved < c->length && c->status[solved] != SHEATH_OK)
        solved++;
    const sheath_wall_params *params = &c->points.params;
    const bool one_density =
        params->density_per_m3 > 0 || (params->ion_flux_per_m2_s > 0 && c->length == 1);
    if (solved < c->length && one_density)
        cli_print_value("debye_length_m", c->results[solved].debye_length_m);
    cli_print_wall_columns(params, '\n');
}

// A point without a sheath is a row of the curve, unless every point is one.
static int print_curve(const cli *args, const grid *points)
{
    static curve c;
    const size_t count = count_of(points);
    size_t unconverged = count;
    bool any_solved = false;
    int cautions = 0;
    c.points = *points;
    // Bad input shows at the ranges' ends, before anything is printed.
    if (count > BLOCK)
        solve_block(args, &c, count - 1);
    for (size_t first = 0; first < count && !ferror(stdout); first += BLOCK) {
        solve_block(args, &c, first);
        if (first == 0)
            print_header(args, &c);
        for (size_t i = 0; i < c.length; i++) {
            cli_print_wall_row(&c.params[i], &c.results[i], c.status[i], c.reason[i], '\n');
            unconverged = c.status[i] == SHEATH_NOT_CONVERGED ? first + i : unconverged;
            any_solved |= c.status[i] == SHEATH_OK;
            cautions |= c.results[i].cautions;
        }
    }
    const int exit_status = cli_finish(args);
    cli_print_cautions(args, cautions);
    if (exit_status == CLI_SOLVED && (unconverged < count || !any_solved))
        check_point(args, points, unconverged < count ? unconverged : count - 1);
    return exit_status;
}

// A row for each potential of each wall. A wall without any ends the program.
static int print_states(const cli *args, const grid *points)
{
    static sheath_wall_result results[MAX_STATES] = {{.size = sizeof *results}};
    int stable[MAX_STATES], cautions = 0;
    if (points->params.wall == SHEATH_WALL_BIASED)
        cli_refuse(args, "states", "a floating wall, or --net-current");
    for (size_t i = 0; i < count_of(points) && !ferror(stdout); i++) {
        const sheath_wall_params params = point_of(points, i);
        sheath_error error = {.size = sizeof error};
        size_t count;
        cli_busy();
        cli_check(args, sheath_wall_states(&params, MAX_STATES, results, stable, &count, &error),
                  &error);
        cli_idle();
        if (i == 0) {
            cli_print_inputs(args, NULL);
            cli_print_wall_columns(&params, ',');
            puts("stable");
        }
        for (size_t k = 0; k < count && k < MAX_STATES; k++) {
            cli_print_wall_row(&params, results + k, SHEATH_OK, SHEATH_REASON_NONE, ',');
            printf("%d\n", stable[k]);
            cautions |= results[k].cautions;
        }
    }
    cli_print_cautions(args, cautions);
    return cli_finish(args);
}

static int print_walls(cli *args, const grid *points)
{
    static const char *const for_one_wall[] = {"length", "points", "run-setup", "cutoff",
                                               "impacts"};
    const bool all =
        cli_has(args, "states") && cli_choice(args, "states", (const char *[]){"one", "all", NULL});
    const bool one = count_of(points) == 1 && !all;
    const bool as_list = cli_has(args, "format")
                             ? cli_choice(args, "format", (const char *[]){"csv", "list", NULL})
                             : one && isatty(STDOUT_FILENO) && !points->params.derivatives;
    if (as_list && !one)
        cli_refuse(args, "format", "csv, for several walls or states");
    bool whole = one && (as_list || cli_wall_has_impacts(&points->params));
    for (size_t i = 0; i < sizeof for_one_wall / sizeof *for_one_wall; i++) {
        if (cli_has(args, for_one_wall[i]) && count_of(points) > 1)
            cli_refuse(args, for_one_wall[i], "one wall, with no range");
        if (all)
            cli_replace(args, for_one_wall[i], "states");
        whole |= cli_has(args, for_one_wall[i]);
    }
    const sheath_wall_params first = point_of(points, 0);
    if (whole)
        return cli_print_one_wall(args, &first, read_threads(args), as_list);
    return all ? print_states(args, points) : print_curve(args, points);
}

static const cli_topic topics[] = {
    {"The plasma", "density ion-flux electron-temperature electrons ion-mass ion-temperature "
                   "ionization-energy mach mach-at-least"},
    {"The wall",
     "wall-temperature work-function richardson emitted-current schottky bias net-current branch"},
    {"Its shape", "geometry radius gap"},
    {"A magnetic field", "magnetic-field field-angle"},
    {"A slab with a source and a gas",
     "half-width source source-table births free-path collision-frequency"},
    CLI_SPECIES_TOPIC,
    {"Output", "format length points states derivatives impacts cutoff run-setup"},
    {"The solver", "tolerance threads"},
    {0}};

int main(int argc, char **argv)
{
    cli_option options[] = {
        {"density", "1e19", "plasma density [1/m^3]; 0 with --gap is a vacuum diode", NULL},
        {"electron-temperature", "1.75", "[eV]", NULL},
        {"ion-mass", "30.006", "[atomic mass units]", NULL},
        {"wall-temperature", "2500", "[K], or MIN:MAX:N", NULL},
        {"work-function", "4.5", "[eV]; 0 for a cold wall without one", NULL},
        {"richardson", NULL, "Richardson's constant [A/(m^2 K^2)]; by default 1.20173e6", NULL},
        {"schottky", "off", "on lets the wall's field lower the work function", NULL},
        {"bias", NULL, "wall less plasma potential [V], MIN:MAX:N, or floating (the default)",
         NULL},
        {"net-current", NULL, "in place of --bias: into the wall [A/m^2], or MIN:MAX:N", NULL},
        {"ionization-energy", NULL,
         "adds the heat of recombination [eV]; or a fifth number of --ion", NULL},
        {"mach", NULL, CLI_MACH_HELP "; with a gap, by default 1", NULL},
        {"electrons", "kinetic", "plasma electrons: kinetic or boltzmann", NULL},
        {"geometry", "cartesian", "cartesian, cylindrical or spherical", NULL},
        {"radius", NULL, "of a curved wall [m]", NULL},
        {"gap", "unbounded", "distance to a reservoir or anode [m], or unbounded", NULL},
        {"ion-temperature", NULL,
         "[eV]; 0 is cold, the default except around a curved wall without a gap, where that is Te",
         NULL},
        CLI_SPECIES_OPTIONS("eV", "atomic mass units", "A/m^2"),
        CLI_EDGE_OPTIONS,
        {"emitted-current", NULL, "in place of Richardson's law [A/m^2]", NULL},
        {"ion-flux", NULL, "in place of --density: ions that reach the wall [1/(m^2 s)]", NULL},
        {"derivatives", NULL, "on adds those of net current and net heat, for a plane", NULL},
        {"states", NULL, "all gives a row for each potential that carries the current; or one",
         NULL},
        {"threads", NULL, "the most to use for a range or in a magnetic field; by default 1", NULL},
        {"length", NULL, "prints one wall's profile out to here [m], or auto", NULL},
        {"points", NULL, "rows of that profile; by default 201", NULL},
        {"run-setup", NULL, "prints a particle run's set-up: auto, or a plane's end potential [V]",
         NULL},
        {"tolerance", NULL, "of the potential; by default the model's own [Te/e]", NULL},
        {"magnetic-field", NULL, "at a plane [T]", NULL},
        {"field-angle", NULL, "between that field and the surface; by default 90 [degrees]", NULL},
        {"half-width", NULL,
         "to the midplane, where --density then is; the gas has --ion-temperature [m]", NULL},
        {"source", NULL, "of its ions: uniform (the default), electrons, or outer:SHARE", NULL},
        {"source-table", NULL, "in place of --source: X:RATE,... from the wall [m, any]", NULL},
        {"births", NULL, "the newborn ions' speeds: maxwellian (the default) or emmert", NULL},
        {"free-path", NULL, "for charge exchange [m]", NULL},
        {"collision-frequency", NULL, "in place of --free-path [1/s]", NULL},
        {"impacts", NULL,
         "writes the ions' shares to this file, in rows of 0.1 Te and columns of 1 degree", NULL},
        {"cutoff", NULL,
         "prints the electrons' cut-off speed at energies across the field [eV], MIN:MAX:N", NULL},
        {"format", NULL, "of the results: list, the default for one wall on a terminal, or csv",
         NULL},
        {0},
    };
    cli args = {
        "sheath-wall",
        "Prints a wall's currents and heat fluxes against its bias or temperature, or its "
        "profile.\n"
        "Cooling is positive out of the wall; heating and net current are positive into it.",
        options,
        NULL,
        "--density 1e18 --electron-temperature 3 --wall-temperature 2800 --bias -20",
        topics};
    cli_parse(&args, argc, argv);
    cli_wall wall;
    cli_read_wall(&args, &wall);
    const grid points = {wall.params, cli_get_range(&args, "wall-temperature"),
                         read_drive(&args, wall.params.wall)};
    if ((double)points.kelvin.count * (double)points.drive.count > CLI_MAX_POINTS)
        cli_refuse(&args, "wall-temperature", "at most 10000000 rows in all");
    cli_replace(&args, "length", "run-setup");
    cli_replace(&args, "points", "run-setup");
    cli_replace(&args, "length", "cutoff");
    cli_replace(&args, "points", "cutoff");
    cli_replace(&args, "run-setup", "cutoff");
    return print_walls(&args, &points);
}
