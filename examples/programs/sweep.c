// sheath-sweep: the paper's parameter maps.
#include "cli.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    MAX_SWEEP_POINTS = 100000000
};

static cli_option options[] = {
    {"geometry", "cartesian", "cartesian, cylindrical or spherical", NULL},
    {"work-function", "4.5", "in eV; sets the default wall potential and ranges", NULL},
    {"gamma", NULL, "MIN:MAX:N, emitted over plasma current (default: the paper's, N = 101)", NULL},
    {"depth", NULL, "MIN:MAX:N, phi_wall - phi_vc in Te/e (default: the paper's, N = 101)", NULL},
    {"radius", "5000", "the wall's, in Debye lengths; ignored for cartesian", NULL},
    {"temperature-ratio", "10", "C = Te / T_wall", NULL},
    {"electron-temperature", "1.75", "Te, in eV", NULL},
    {"ion-mass", "6.68e-27", "in kg", NULL},
    {"phi-wall", NULL, "wall potential, in Te/e (default: -work-function / Te)", NULL},
    {"threads", "1", "the most to use; results do not depend on it", NULL},
    {"method", "exact", "exact, or threshold for the paper's brute-force search", NULL},
    {"tolerance", "1e-8", "of the exact method, and of each trial's steps", NULL},
    {"trial-mach-count", NULL, "trials from Mach 1 (default: 4901 cartesian, else 21)", NULL},
    {"trial-mach-max", NULL, "the last of them (default: 50 cartesian, else 2)", NULL},
    {"trial-slope-count", "40", "trial wall slopes, in curved geometry", NULL},
    {"trial-slope-max", "1", "the steepest of them, in Te/e per Debye length", NULL},
    {"trial-length", "20", "where a trial's residual is taken, in Debye lengths", NULL},
    {0},
};

// The paper's ranges, by geometry, for its work functions of 3.0 and 4.5 eV.
static const struct {
    cli_range gamma;
    cli_range depth;
} paper_ranges[3][2] = {
    {{{0, 500, 101}, {0, 4, 101}}, {{0, 500, 101}, {0, 2.5, 101}}},
    {{{1, 12, 101}, {0, 1.25, 101}}, {{1, 12, 101}, {0, 1.25, 101}}},
    {{{0.55, 1.15, 101}, {0, 0.15, 101}}, {{1, 2, 101}, {0, 0.1, 101}}},
};

static int show_progress(size_t done, size_t total, void *user)
{
    size_t *shown = user;
    const size_t percent = 100 * done / total;
    if (percent != *shown)
        fprintf(stderr, "\r%3zu%% of %zu points%s", percent, total, done == total ? "\n" : "");
    *shown = percent;
    return 0;
}

static double positive(const cli *args, const char *name)
{
    if (cli_number(args, name) <= 0)
        cli_refuse(args, name, "a positive number");
    return cli_number(args, name);
}

static sheath_sweep_params read_params(const cli *args)
{
    const double electron_temperature_ev = positive(args, "electron-temperature");
    return (sheath_sweep_params){
        .size = sizeof(sheath_sweep_params),
        .geometry = cli_geometry(args),
        .method = cli_choice(args, "method", (const char *[]){"exact", "threshold", NULL}),
        .radius = cli_number(args, "radius"),
        .temperature_ratio = cli_number(args, "temperature-ratio"),
        .phi_wall = cli_has(args, "phi-wall")
                        ? cli_number(args, "phi-wall")
                        : -positive(args, "work-function") / electron_temperature_ev,
        .electron_temperature_ev = electron_temperature_ev,
        .ion_mass_kg = cli_number(args, "ion-mass"),
        .threads = (int)cli_integer(args, "threads", 1, 4096),
        .trial_mach_count = cli_has(args, "trial-mach-count")
                                ? (int)cli_integer(args, "trial-mach-count", 2, 100000)
                                : 0,
        .trial_slope_count = (int)cli_integer(args, "trial-slope-count", 1, 100000),
        .trial_mach_max = cli_nonzero(args, "trial-mach-max"),
        .trial_slope_max = cli_nonzero(args, "trial-slope-max"),
        .trial_length = cli_nonzero(args, "trial-length"),
    };
}

static double *values_of(const cli *args, cli_range range)
{
    double *values = cli_allocate(args, range.count, sizeof *values);
    for (size_t i = 0; i < range.count; i++)
        values[i] = cli_range_value(range, i);
    return values;
}

static void sweep(const cli *args, const sheath_sweep_params *params, cli_range gammas,
                  cli_range depths)
{
    const sheath_options solver = {.size = sizeof solver,
                                   .tolerance = cli_nonzero(args, "tolerance")};
    const size_t count = gammas.count * depths.count;
    double *gamma = values_of(args, gammas), *depth = values_of(args, depths);
    int *status = cli_allocate(args, 2 * count, sizeof *status), *reason = status + count;
    double *mach = cli_allocate(args, 4 * count, sizeof *mach);
    double *slope = mach + count, *current = slope + count, *residual = current + count;
    sheath_error error = {.size = sizeof error};
    cli_check(args,
              sheath_paper_sweep(params, &solver, gammas.count, gamma, depths.count, depth, status,
                                 reason, mach, slope, current, residual, &error),
              &error);

    cli_print_inputs(args, (const char *[]){"phi_wall", NULL});
    cli_print_value("phi_wall", params->phi_wall);
    puts("gamma,depth,status,mach,slope_wall,net_current,residual");
    for (size_t i = 0; i < count && !ferror(stdout); i++) {
        cli_print_number(gamma[i % gammas.count], ',');
        cli_print_number(depth[i / gammas.count], ',');
        printf("%s,", reason[i] ? sheath_reason_name(reason[i]) : sheath_status_name(status[i]));
        cli_print_row(4, (double[]){mach[i], slope[i], current[i], residual[i]});
    }
    free(gamma);
    free(depth);
    free(status);
    free(mach);
}

int main(int argc, char **argv)
{
    cli args = {"sheath-sweep",
                "Maps the least Mach number, wall slope and net current over n0 (in A m) of Ghosh "
                "& Fisher's model.\nThe defaults are the paper's Table 1.",
                options,
                NULL,
                "--geometry spherical --gamma 0:9:10 --depth 0:0.5:6",
                (const cli_topic[]){
                    {"The map", "gamma depth work-function geometry radius temperature-ratio "
                                "electron-temperature ion-mass phi-wall"},
                    {"The method", "threads method tolerance trial-mach-count trial-mach-max "
                                   "trial-slope-count trial-slope-max trial-length"},
                    {0}}};
    cli_parse(&args, argc, argv);
    sheath_sweep_params params = read_params(&args);
    size_t shown = 101;
    params.progress = isatty(STDERR_FILENO) ? show_progress : NULL;
    params.progress_user = &shown;
    const bool high = positive(&args, "work-function") > 3.75;
    const cli_range gammas = cli_has(&args, "gamma") ? cli_get_range(&args, "gamma")
                                                     : paper_ranges[params.geometry][high].gamma;
    const cli_range depths = cli_has(&args, "depth") ? cli_get_range(&args, "depth")
                                                     : paper_ranges[params.geometry][high].depth;
    if (gammas.count > MAX_SWEEP_POINTS / depths.count)
        cli_refuse(&args, cli_has(&args, "gamma") ? "gamma" : "depth",
                   "at most 100000000 points in --gamma times --depth");
    sweep(&args, &params, gammas, depths);
    return cli_finish(&args);
}
