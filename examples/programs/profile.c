// sheath-profile: one sheath of the paper's model.
#include "cli.h"

#include <math.h>
#include <stdio.h>

static cli_option options[] = {
    {"geometry", "cartesian", "cartesian, cylindrical or spherical", NULL},
    {"radius", "5000", "the wall's, in Debye lengths; ignored for cartesian", NULL},
    {"temperature-ratio", "10", "C = Te / T_wall", NULL},
    {"phi-wall", "-2.57", "wall potential, in Te/e", NULL},
    {"phi-vc", NULL, "potential minimum, in Te/e (default: phi-wall, no virtual cathode)", NULL},
    {"gamma", "0", "emitted over plasma electron current", NULL},
    {"mach", NULL, "the ions' Mach number at the edge (default: the least that works)", NULL},
    {"slope", NULL, "integrate from the wall with this slope, as the paper does; needs --mach",
     NULL},
    {"table", "profile", "profile, or right-side for the densities and their integral over phi",
     NULL},
    {"tolerance", "1e-8", "bound on the error estimate", NULL},
    {"length", "20", "of the profile, in Debye lengths", NULL},
    {"points", "201", "rows", NULL},
    {0},
};

static sheath_context *create(const cli *args)
{
    const sheath_paper_params params = {
        .size = sizeof params,
        .geometry = cli_geometry(args),
        .radius = cli_number(args, "radius"),
        .temperature_ratio = cli_number(args, "temperature-ratio"),
        .phi_wall = cli_number(args, "phi-wall"),
        .phi_vc = cli_nonzero(args, "phi-vc"),
        .gamma = cli_number(args, "gamma"),
        .mach = cli_nonzero(args, "mach"),
    };
    sheath_error error = {.size = sizeof error};
    sheath_context *context;
    cli_check(args, sheath_paper_create(&params, &context, &error), &error);
    return context;
}

// This needs no sheath to exist: it shows why one does not.
static void print_right_side(const cli *args, const sheath_context *context, size_t points)
{
    sheath_error error = {.size = sizeof error};
    sheath_conditions conditions = {.size = sizeof conditions};
    cli_check(args, sheath_paper_conditions(context, &conditions, &error), &error);
    cli_number(args, "mach");
    cli_print_inputs(args, NULL);
    cli_print_value("mach_flat", conditions.mach_flat);
    cli_print_value("mach_bohm", conditions.mach_bohm);
    puts("phi,first_integral,n_emitted,n_plasma,n_ion");
    const double lowest = cli_number(args, cli_has(args, "phi-vc") ? "phi-vc" : "phi-wall");
    for (size_t i = 0; i < points; i++) {
        double row[5] = {cli_range_value((cli_range){lowest, 0, points}, i)};
        const int side = SHEATH_SIDE_PLASMA;
        cli_check(args, sheath_first_integral(context, side, 1, row, &row[1], &error), &error);
        cli_check(args, sheath_densities(context, side, 1, row, &row[2], &row[3], &row[4], &error),
                  &error);
        cli_print_row(5, row);
    }
}

static void print_sheath(const cli *args, const sheath_context *context, size_t points)
{
    const sheath_options solver = {.size = sizeof solver,
                                   .tolerance = cli_nonzero(args, "tolerance")};
    const double length = cli_length(args);
    sheath_error error = {.size = sizeof error};
    sheath_solution *solution;
    cli_check(args,
              cli_has(args, "slope")
                  ? sheath_paper_integrate(context, &solver, cli_number(args, "slope"), length,
                                           &solution, &error)
                  : sheath_solve(context, &solver, &solution, &error),
              &error);
    sheath_summary summary = {.size = sizeof summary};
    sheath_trial trial = {.size = sizeof trial};
    sheath_residual residual = {.size = sizeof residual};
    cli_check(args, sheath_solution_summary(solution, &summary, &error), &error);
    cli_check(args, sheath_paper_trial(solution, summary.length, &trial, &error), &error);
    cli_check(args,
              sheath_paper_residual(sheath_solution_context(solution), &trial, &residual, &error),
              &error);

    cli_print_inputs(args, (const char *[]){"mach", NULL});
    cli_print_value("mach", summary.mach);
    cli_print_value("mach_bohm", summary.mach_bohm);
    cli_print_value("slope_wall", summary.slope_wall);
    cli_print_value("distance_vc", summary.distance_min);
    cli_print_value("phi_min", summary.phi_min);
    cli_print_value("residual", residual.total);
    cli_print_value("error_estimate", summary.error_estimate);
    if (cli_has(args, "slope"))
        cli_print_text("end_reason", sheath_reason_name(summary.end_reason));
    cli_print_profile(args, solution, fmin(length, summary.length), points);
    sheath_solution_free(solution);
}

int main(int argc, char **argv)
{
    cli args = {"sheath-profile", "Solves one sheath of Ghosh & Fisher's model exactly.", options,
                .example = "--geometry cylindrical --radius 50 --gamma 2"};
    cli_parse(&args, argc, argv);
    const size_t points = (size_t)cli_integer(&args, "points", 1, CLI_MAX_POINTS);
    const bool right_side =
        cli_choice(&args, "table", (const char *[]){"profile", "right-side", NULL});
    sheath_context *context = create(&args);
    (right_side ? print_right_side : print_sheath)(&args, context, points);
    sheath_context_free(context);
    return cli_finish(&args);
}
