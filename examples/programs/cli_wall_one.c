// All that sheath-wall prints of one wall's whole solution.
#include "cli_wall.h"

#include <math.h>
#include <stdio.h>

// An automatic profile ends where the potential is within this share of its drop from the plasma's.
#define AUTO_END_SHARE 1e-2
#define AUTO_GROWTH 1.2

enum {
    DEFAULT_POINTS = 201
};

typedef struct solved {
    const sheath_wall_params *params;
    sheath_solution *solution;
    sheath_wall_result result;
} solved;

// Zero in an unbounded plasma.
static double extent(const sheath_wall_params *params)
{
    return params->gap_m + params->half_width_m;
}

// The whole domain, or else as far as the sheath reaches.
static double automatic_length(const sheath_wall_params *params, const sheath_solution *solution,
                               const sheath_wall_result *result)
{
    if (extent(params) != 0)
        return extent(params);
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

static void print_keys(const cli *args, const solved *wall)
{
    cli_print_inputs(args, NULL);
    cli_print_value("debye_length_m", wall->result.debye_length_m);
    cli_print_wall_keys(wall->params, &wall->result);
}

static void print_run_setup(const cli *args, const solved *wall, double end_v)
{
    sheath_wall_run run = {.size = sizeof run};
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_wall_run_setup(wall->solution, &wall->result, end_v, &run, &error),
              &error);
    print_keys(args, wall);
    cli_print_wall_run(&run);
}

static void print_profile(const cli *args, const solved *wall, cli_range distances)
{
    const bool flows = cli_wall_has_impacts(wall->params);
    sheath_error error = {.size = sizeof error};
    if (distances.max == 0)
        distances.max = automatic_length(wall->params, wall->solution, &wall->result);
    print_keys(args, wall);
    printf("distance_m,potential_v,field_v_per_m,emitted_per_m3,plasma_per_m3,ion_per_m3%s\n",
           flows ? ",ion_speed_m_per_s" : "");
    for (size_t i = 0; i < distances.count && !ferror(stdout); i++) {
        double row[7] = {cli_range_value(distances, i)};
        cli_check(args,
                  sheath_wall_profile(wall->solution, &wall->result, 1, row, row + 1, row + 2,
                                      row + 3, row + 4, row + 5, &error),
                  &error);
        cli_check(args,
                  sheath_wall_quantity(wall->solution, &wall->result, SHEATH_QUANTITY_ION_SPEED,
                                       flows, row, row + 6, &error),
                  &error);
        cli_print_row(flows ? 7 : 6, row);
    }
}

static cli_range read_distances(const cli *args, const sheath_wall_params *params)
{
    const size_t points = cli_has(args, "points")
                              ? (size_t)cli_integer(args, "points", 1, CLI_MAX_POINTS)
                              : DEFAULT_POINTS;
    const double length =
        cli_has(args, "length") && !cli_is(args, "length", "auto") ? cli_length(args) : 0;
    if (extent(params) != 0 && length > extent(params))
        cli_refuse(args, "length",
                   params->gap_m != 0 ? "at most the gap" : "at most the half-width");
    return (cli_range){0, length, points};
}

static cli_range read_cutoff(const cli *args, const sheath_wall_params *params)
{
    if (!cli_has(args, "cutoff"))
        return (cli_range){0};
    const cli_range energies = cli_get_range(args, "cutoff");
    if (params->magnetic_field_tesla == 0 || energies.min < 0)
        cli_refuse(args, "cutoff", "energies of zero or more, with --magnetic-field");
    return energies;
}

int cli_print_one_wall(const cli *args, const sheath_wall_params *params, int threads, bool as_list)
{
    const double end_v = cli_is(args, "run-setup", "auto") ? 0 : cli_nonzero(args, "run-setup");
    const cli_range distances = read_distances(args, params), energies = read_cutoff(args, params);
    if (cli_has(args, "impacts") && !cli_wall_has_impacts(params))
        cli_refuse(args, "impacts", "this only with --magnetic-field or --half-width");
    const sheath_options options = {
        .size = sizeof options, .progress = cli_progress, .threads = threads};
    solved wall = {params, .result.size = sizeof wall.result};
    sheath_error error = {.size = sizeof error};
    cli_busy();
    cli_check(args, sheath_wall_solve(params, &options, &wall.solution, &wall.result, &error),
              &error);
    if (cli_has(args, "impacts"))
        cli_write_impacts(args, wall.solution, params->ion_count ? params->ion_count : 1);
    if (cli_has(args, "run-setup")) {
        print_run_setup(args, &wall, end_v);
    } else if (cli_has(args, "length") || cli_has(args, "points")) {
        print_profile(args, &wall, distances);
    } else if (energies.count) {
        print_keys(args, &wall);
        cli_print_cutoff(args, wall.solution, &wall.result, energies);
    } else if (as_list) {
        cli_print_wall_list(args, params, &wall.result);
    } else {
        cli_print_inputs(args, NULL);
        cli_print_value("debye_length_m", wall.result.debye_length_m);
        cli_print_wall_columns(params, '\n');
        cli_print_wall_row(params, &wall.result, SHEATH_OK, SHEATH_REASON_NONE, '\n');
    }
    sheath_solution_free(wall.solution);
    cli_print_cautions(args, wall.result.cautions);
    return cli_finish(args);
}
