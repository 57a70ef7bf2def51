// sheath-wall: a wall in a plasma, in SI units, over a range of temperature, bias or current.
#include "cli_wall.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

// An automatic profile ends where the potential is within this share of its drop from the plasma's.
#define AUTO_END_SHARE 1e-2
#define AUTO_GROWTH 1.2

enum {
    BLOCK = 2048, // rows that are solved together
    DEFAULT_POINTS = 201,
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
    if (done < total)
        fprintf(stderr, "%zu of %zu\r", c->first + done, count_of(&c->points));
    else
        fputs("\033[K", stderr);
    return 0;
}

// A bad input ends the program.
static void solve_block(const cli *args, curve *c, size_t first)
{
    const size_t left = count_of(&c->points) - first;
    c->first = first;
    c->length = left < BLOCK ? left : BLOCK;
    for (size_t i = 0; i < c->length; i++)
        c->params[i] = point_of(&c->points, first + i);
    const sheath_array_options options = {
        .size = sizeof options,
        .progress = isatty(STDERR_FILENO) ? show_progress : NULL,
        .progress_user = c,
        .threads =
            cli_has(args, "threads") ? (int)cli_integer(args, "threads", 1, MAX_THREADS) : 1};
    sheath_error error = {.size = sizeof error};
    c->results[0].size = sizeof c->results[0];
    cli_check(
        args,
        sheath_wall_array(c->length, c->params, &options, c->results, c->status, c->reason, &error),
        &error);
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
        cli_check(args, sheath_wall_states(&params, MAX_STATES, results, stable, &count, &error),
                  &error);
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

// The whole gap, or else as far as the sheath reaches.
static double automatic_length(const sheath_wall_params *params, const sheath_solution *solution,
                               const sheath_wall_result *result)
{
    if (params->gap_m != 0)
        return params->gap_m;
    const double drop = fmax(fabs(result->potential_wall_v), -result->potential_min_v);
    double length = params->geometry == SHEATH_CARTESIAN
                        ? result->debye_length_m
                        : fmin(result->debye_length_m, params->radius_m);
    double volts, field;
    while (sheath_wall_profile(solution, result, 1, &length, &volts, &field, NULL, NULL, NULL,
                               NULL) == SHEATH_OK &&
           (fabs(volts) > AUTO_END_SHARE * drop || field * volts < 0))
        length *= AUTO_GROWTH;
    return length;
}

static void print_keys(const cli *args, const sheath_wall_params *params,
                       const sheath_wall_result *result)
{
    cli_print_inputs(args, NULL);
    cli_print_value("debye_length_m", result->debye_length_m);
    cli_print_wall_keys(params, result);
}

static int print_run_setup(const cli *args, sheath_wall_params params)
{
    const double end_v = cli_is(args, "run-setup", "auto") ? 0 : cli_nonzero(args, "run-setup");
    sheath_solution *solution;
    sheath_wall_result result = {.size = sizeof result};
    sheath_wall_run run = {.size = sizeof run};
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_wall_solve(&params, NULL, &solution, &result, &error), &error);
    const sheath_status status = sheath_wall_run_setup(solution, &result, end_v, &run, &error);
    sheath_solution_free(solution);
    cli_check(args, status, &error);
    print_keys(args, &params, &result);
    cli_print_wall_run(&run);
    cli_print_cautions(args, result.cautions);
    return cli_finish(args);
}

static int print_profile(const cli *args, sheath_wall_params params)
{
    const size_t points = cli_has(args, "points")
                              ? (size_t)cli_integer(args, "points", 1, CLI_MAX_POINTS)
                              : DEFAULT_POINTS;
    double length =
        cli_has(args, "length") && !cli_is(args, "length", "auto") ? cli_length(args) : 0;
    if (params.gap_m != 0 && length > params.gap_m)
        cli_refuse(args, "length", "at most the gap");
    sheath_solution *solution;
    sheath_wall_result result = {.size = sizeof result};
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_wall_solve(&params, NULL, &solution, &result, &error), &error);
    if (length == 0)
        length = automatic_length(&params, solution, &result);
    print_keys(args, &params, &result);
    puts("distance_m,potential_v,field_v_per_m,emitted_per_m3,plasma_per_m3,ion_per_m3");
    for (size_t i = 0; i < points && !ferror(stdout); i++) {
        double row[6] = {cli_range_value((cli_range){0, length, points}, i)};
        cli_check(args,
                  sheath_wall_profile(solution, &result, 1, row, row + 1, row + 2, row + 3, row + 4,
                                      row + 5, &error),
                  &error);
        cli_print_row(6, row);
    }
    sheath_solution_free(solution);
    cli_print_cautions(args, result.cautions);
    return cli_finish(args);
}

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
        {"threads", NULL, "the most to use for a range; by default 1", NULL},
        {"length", NULL, "prints one wall's profile out to here [m], or auto", NULL},
        {"points", NULL, "rows of that profile; by default 201", NULL},
        {"run-setup", NULL, "prints a particle run's set-up: auto, or a plane's end potential [V]",
         NULL},
        {0},
    };
    cli args = {
        "sheath-wall",
        "Prints a wall's currents and heat fluxes against its bias or temperature, or its "
        "profile.\n"
        "Cooling is positive out of the wall; heating and net current are positive into it.",
        options, NULL};
    cli_parse(&args, argc, argv);
    cli_wall wall;
    cli_read_wall(&args, &wall);
    const grid points = {wall.params, cli_get_range(&args, "wall-temperature"),
                         read_drive(&args, wall.params.wall)};
    if ((double)points.kelvin.count * (double)points.drive.count > CLI_MAX_POINTS)
        cli_refuse(&args, "wall-temperature", "at most 10000000 rows in all");
    cli_replace(&args, "length", "run-setup");
    cli_replace(&args, "points", "run-setup");
    static const char *const for_one_wall[] = {"length", "points", "run-setup"};
    for (size_t i = 0; i < sizeof for_one_wall / sizeof *for_one_wall; i++) {
        if (cli_has(&args, for_one_wall[i]) && count_of(&points) > 1)
            cli_refuse(&args, for_one_wall[i], "one wall, with no range");
    }
    if (cli_has(&args, "states") &&
        cli_choice(&args, "states", (const char *[]){"one", "all", NULL})) {
        for (size_t i = 0; i < sizeof for_one_wall / sizeof *for_one_wall; i++)
            cli_replace(&args, for_one_wall[i], "states");
        return print_states(&args, &points);
    }
    if (cli_has(&args, "run-setup"))
        return print_run_setup(&args, point_of(&points, 0));
    if (cli_has(&args, "length") || cli_has(&args, "points"))
        return print_profile(&args, point_of(&points, 0));
    return print_curve(&args, &points);
}
