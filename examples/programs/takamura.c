// sheath-takamura: the paper's comparison with Takamura et al., a planar wall at -0.99 Te/e.
#include "cli.h"

#include <stdio.h>

static cli_option options[] = {
    {"temperature-ratio", "10", "C = Te / T_wall", NULL},
    {"phi-wall", "-0.99", "wall potential, in Te/e", NULL},
    {"length", "20", "of the profiles, in Debye lengths", NULL},
    {"points", "401", "rows for each profile", NULL},
    {0},
};

static sheath_context *create(const cli *args, double gamma)
{
    const sheath_paper_params params = {.size = sizeof params,
                                        .temperature_ratio = cli_number(args, "temperature-ratio"),
                                        .phi_wall = cli_number(args, "phi-wall"),
                                        .gamma = gamma};
    sheath_error error = {.size = sizeof error};
    sheath_context *context;
    cli_check(args, sheath_paper_create(&params, &context, &error), &error);
    return context;
}

// The emission at which the wall's field vanishes at marginal Mach number: both conditions bind.
static double critical_gamma(const cli *args)
{
    double low = 0, high = 1e12;
    for (int i = 0; i < 120; i++) {
        const double gamma = (low + high) / 2;
        sheath_context *context = create(args, gamma);
        sheath_error error = {.size = sizeof error};
        sheath_conditions conditions = {.size = sizeof conditions};
        cli_check(args, sheath_paper_conditions(context, &conditions, &error), &error);
        sheath_context_free(context);
        *(conditions.mach_flat < conditions.mach_bohm ? &low : &high) = gamma;
    }
    return high;
}

static void print_key(const char *name, const char *quantity, double value)
{
    char key[64];
    snprintf(key, sizeof key, "%s_%s", quantity, name);
    cli_print_value(key, value);
}

int main(int argc, char **argv)
{
    cli args = {"sheath-takamura",
                "Prints three planar sheaths at marginal Mach number: without emission, with half "
                "the\ncritical emission, and with the critical one, at which the wall's field "
                "vanishes.",
                options, .example = "--length 1"};
    cli_parse(&args, argc, argv);
    const size_t points = (size_t)cli_integer(&args, "points", 1, CLI_MAX_POINTS);
    const double length = cli_length(&args);
    const double critical = critical_gamma(&args);
    const char *const names[] = {"no_emission", "half_critical", "critical"};
    const double gamma[] = {0, critical / 2, critical};
    sheath_solution *solutions[3];
    sheath_error error = {.size = sizeof error};
    cli_print_inputs(&args, NULL);
    for (int i = 0; i < 3; i++) {
        sheath_context *context = create(&args, gamma[i]);
        sheath_summary summary = {.size = sizeof summary};
        cli_check(&args, sheath_solve(context, NULL, &solutions[i], &error), &error);
        cli_check(&args, sheath_solution_summary(solutions[i], &summary, &error), &error);
        sheath_context_free(context);
        print_key(names[i], "gamma", gamma[i]);
        print_key(names[i], "mach", summary.mach);
        print_key(names[i], "slope_wall", summary.slope_wall);
    }
    puts(CLI_PROFILE_COLUMNS ",gamma");
    for (int i = 0; i < 3; i++) {
        for (size_t k = 0; k < points; k++) {
            cli_print_point(&args, solutions[i], cli_range_value((cli_range){0, length, points}, k),
                            ',');
            cli_print_number(gamma[i], '\n');
        }
        sheath_solution_free(solutions[i]);
    }
    return cli_finish(&args);
}
