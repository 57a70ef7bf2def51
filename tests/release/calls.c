// A program written against one release. It reads one case a line, and prints what the library
// returns.
#include "calls.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void midpoint(sheath_rhs rhs, void *system, size_t dimension, double t, double h, double *y)
{
    double slope[SHEATH_MAX_DIMENSION], middle[SHEATH_MAX_DIMENSION];
    rhs(t, y, slope, system);
    for (size_t i = 0; i < dimension; i++)
        middle[i] = y[i] + h / 2 * slope[i];
    rhs(t + h / 2, middle, slope, system);
    for (size_t i = 0; i < dimension; i++)
        y[i] += h * slope[i];
}

// Two half steps, with their difference from one whole step as the error.
static int step(sheath_rhs rhs, void *system, size_t dimension, double t, double h, double *y,
                double *y_error, void *stop_code)
{
    memcpy(y_error, y, dimension * sizeof *y);
    midpoint(rhs, system, dimension, t, h, y_error);
    midpoint(rhs, system, dimension, t, h / 2, y);
    midpoint(rhs, system, dimension, t + h / 2, h / 2, y);
    for (size_t i = 0; i < dimension; i++)
        y_error[i] -= y[i];
    return *(const int *)stop_code;
}

const sheath_options *read_options(void)
{
    static int stop_code;
    sheath_options *options = NEW(sheath_options);
    READ(options, tolerance);
    READ_INT(options, stepper_order);
    READ_INT(options, max_steps);
    stop_code = (int)input("stop_code");
    options->stepper = options->stepper_order ? step : NULL;
    options->stepper_user = &stop_code;
    return options;
}

void sample_distances(double reach, double *distance)
{
    const double shares[SAMPLES] = {0, 0.07, 0.6};
    for (int i = 0; i < SAMPLES; i++)
        distance[i] = shares[i] * reach;
}

static const sheath_summary *print_summary(const sheath_solution *solution)
{
    sheath_summary *summary = NEW(sheath_summary);
    row("summary", sheath_solution_summary(solution, summary, failure()));
    PRINT(summary, model);
    PRINT(summary, geometry);
    PRINT(summary, regime);
    PRINT(summary, end_reason);
    PRINT(summary, radius);
    PRINT(summary, length);
    PRINT(summary, mach);
    PRINT(summary, mach_bohm);
    PRINT(summary, phi_wall);
    PRINT(summary, phi_min);
    PRINT(summary, slope_wall);
    PRINT(summary, distance_min);
    PRINT(summary, plasma_density);
    PRINT(summary, flux_escaping);
    PRINT(summary, flux_plasma);
    PRINT(summary, flux_ion);
    PRINT(summary, energy_escaping);
    PRINT(summary, energy_plasma);
    PRINT(summary, energy_ion);
    PRINT(summary, error_estimate);
    PRINT_ADDED(summary, sheath_summary);
    return summary;
}

static void print_point(sheath_status status, double distance, const sheath_point *point)
{
    if (!row("point", status))
        return;
    print("distance", distance);
    PRINT(point, phi);
    PRINT(point, slope);
    PRINT(point, n_emitted);
    PRINT(point, n_plasma);
    PRINT(point, n_ion);
}

// The wall through the call for one point, and the rest through the call for arrays.
static void print_profile(const sheath_solution *solution, const double *distance)
{
    sheath_point *wall = NEW(sheath_point);
    print_point(sheath_solution_point(solution, 0, wall, failure()), 0, wall);
    double at[5][SAMPLES] = {{0}};
    const sheath_status status = sheath_solution_profile(solution, SAMPLES, distance, at[0], at[1],
                                                         at[2], at[3], at[4], failure());
    for (int i = 1; i < (status == SHEATH_OK ? SAMPLES : 2); i++)
        print_point(status, distance[i],
                    &(sheath_point){0, at[0][i], at[1][i], at[2][i], at[3][i], at[4][i]});
}

static void print_comparison(const sheath_solution *solution, const double *distance)
{
    const double phi[SAMPLES] = {-1, 0.5, -0.25};
    sheath_comparison *found = NEW(sheath_comparison);
    if (!row("compare",
             sheath_solution_compare(solution, SAMPLES, distance, phi, found, failure())))
        return;
    PRINT(found, max_error);
    PRINT(found, rms_error);
    PRINT(found, distance_max_error);
}

const sheath_summary *print_solution(const sheath_solution *solution)
{
    const sheath_summary *summary = print_summary(solution);
    double distance[SAMPLES];
    sample_distances(input_or("reach", fmin(5, summary->length)), distance);
    print_profile(solution, distance);
    if (input("all") != 0)
        print_comparison(solution, distance);
    return summary;
}

sheath_solution *solve(sheath_status created, sheath_context *context)
{
    sheath_solution *solution = NULL;
    const sheath_status status = created == SHEATH_OK
                                     ? sheath_solve(context, read_options(), &solution, failure())
                                     : created;
    sheath_context_free(context);
    if (!row("solve", status))
        print("created", created == SHEATH_OK);
    return solution;
}

static void print_side(const sheath_context *context, int side, double phi)
{
    double n_emitted, n_plasma, n_ion, value;
    if (row("densities",
            sheath_densities(context, side, 1, &phi, &n_emitted, &n_plasma, &n_ion, failure()))) {
        print("phi", phi);
        print("n_emitted", n_emitted);
        print("n_plasma", n_plasma);
        print("n_ion", n_ion);
    }
    if (row("integral", sheath_first_integral(context, side, 1, &phi, &value, failure())))
        print("first_integral", value);
}

void print_densities(const sheath_context *context, double phi_min, double phi_wall)
{
    print_side(context, SHEATH_SIDE_PLASMA, 0.7 * phi_min);
    if (phi_wall > phi_min)
        print_side(context, SHEATH_SIDE_WALL, (phi_min + phi_wall) / 2);
}

static void call_names(void)
{
    row("names", SHEATH_OK);
    for (int i = -1; i <= SHEATH_UNREPRESENTABLE; i++)
        printf(" status%d=%s", i, sheath_status_name(i));
    for (int i = -1; i <= SHEATH_REASON_NO_STEADY_STATE; i++)
        printf(" reason%d=%s", i, sheath_reason_name(i));
    printf(" major=%.2s", sheath_version());
    print("simd_named", sheath_simd_name()[0] != '\0');
}

static void call_with_nulls(void)
{
    sheath_context *context;
    sheath_solution *solution;
    double value = 0;
    row("null", sheath_paper_create(NULL, &context, failure()));
    row("null", sheath_kinetic_create(NULL, &context, failure()));
    row("null", sheath_orbit_create(NULL, &context, failure()));
    row("null", sheath_solve(NULL, NULL, &solution, failure()));
    row("null", sheath_solution_summary(NULL, NEW(sheath_summary), failure()));
    row("null", sheath_first_integral(NULL, 0, 1, &value, &value, failure()));
    row("null", sheath_wall_summary(NULL, NEW(sheath_wall_result), failure()));
    row("no_size", sheath_kinetic_emission_limit(&(sheath_kinetic_params){0}, &value, failure()));
}

static const struct {
    const char *name;
    void (*call)(void);
} kinds[] = {
    {"paper", call_paper},
    {"paper_formulas", call_paper_formulas},
    {"paper_integrate", call_paper_integrate},
    {"paper_sweep", call_paper_sweep},
    {"kinetic", call_kinetic},
    {"kinetic_limit", call_kinetic_limit},
    {"orbit", call_orbit},
    {"wall", call_wall},
    {"wall_solve", call_wall_solve},
    {"wall_limit", call_wall_limit},
#if RELEASE_MINOR >= 1
    {"wall_array", call_wall_array},
#endif
    {"names", call_names},
    {"nulls", call_with_nulls},
};

static bool run_case(const char *text)
{
    const size_t length = strcspn(text, " \n");
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        if (strlen(kinds[i].name) == length && strncmp(text, kinds[i].name, length) == 0) {
            begin_case(text);
            kinds[i].call();
            end_case();
            return fflush(stdout) == 0;
        }
    }
    fprintf(stderr, "no such kind of case: %s", text);
    return false;
}

int main(void)
{
    for (char text[1024]; fgets(text, sizeof text, stdin);) {
        if (!run_case(text))
            return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
