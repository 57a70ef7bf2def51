// Single solves. Each timing includes making the context and freeing everything.
#include "measure.h"

#include <math.h>

enum {
    OUTPUTS = 21
};

typedef struct trajectory {
    sheath_paper_params params;
    sheath_options options;
    double slope_wall;
    double distance[OUTPUTS];
    double phi[OUTPUTS];
} trajectory;

static void integrate(void *data)
{
    trajectory *job = data;
    sheath_context *context;
    sheath_solution *curve;
    require(sheath_paper_create(&job->params, &context, NULL));
    require(sheath_paper_integrate(context, &job->options, job->slope_wall, 20, &curve, NULL));
    require(sheath_solution_profile(curve, OUTPUTS, job->distance, job->phi, NULL, NULL, NULL, NULL,
                                    NULL));
    sheath_solution_free(curve);
    sheath_context_free(context);
}

// The truth is the exact sheath. run.py gives each side the loosest tolerance that reaches it.
static void measure_trajectory(int geometry)
{
    trajectory job = {.params = table_one(geometry, 0, (double[]){5, 2, 1}[geometry], 1.3),
                      .options = {.size = sizeof(sheath_options), .tolerance = 1e-12}};
    sheath_context *context;
    sheath_solution *exact;
    sheath_summary summary = {.size = sizeof summary};
    double truth[OUTPUTS];
    for (int i = 0; i < OUTPUTS; i++)
        job.distance[i] = i;
    require(sheath_paper_create(&job.params, &context, NULL));
    require(sheath_solve(context, &job.options, &exact, NULL));
    require(sheath_solution_summary(exact, &summary, NULL));
    require(
        sheath_solution_profile(exact, OUTPUTS, job.distance, truth, NULL, NULL, NULL, NULL, NULL));
    job.slope_wall = summary.slope_wall;
    double error = INFINITY;
    for (int tenths = 50; tenths <= 120 && error > 1e-6; tenths++) {
        job.options.tolerance = pow(10, -tenths / 10.0);
        integrate(&job);
        error = 0;
        for (int i = 0; i < OUTPUTS; i++)
            error = fmax(error, fabs(job.phi[i] - truth[i]));
    }
    print_values("ivp_case", geometry, 2, (double[]){job.params.gamma, job.slope_wall});
    print_values("ivp_truth", geometry, OUTPUTS, truth);
    print_value("ivp_error", geometry, error);
    print_value("ivp_seconds", geometry, time_of(integrate, &job));
    sheath_solution_free(exact);
    sheath_context_free(context);
}

// sheath-pic's cylindrical case.
static sheath_solution *solve_gap(double tolerance)
{
    const sheath_orbit_params params = {.size = sizeof params,
                                        .geometry = SHEATH_CYLINDRICAL,
                                        .radius = 3,
                                        .gap = 3,
                                        .temperature_ratio = 4,
                                        .emission = 14,
                                        .phi_wall = -1.5,
                                        .plasma_density = 1,
                                        .mach = 1.5};
    const sheath_options options = {.size = sizeof options, .tolerance = tolerance};
    sheath_context *context;
    sheath_solution *solution;
    require(sheath_orbit_create(&params, &context, NULL));
    require(sheath_solve(context, &options, &solution, NULL));
    sheath_context_free(context);
    return solution;
}

static void solve_gap_once(void *unused)
{
    (void)unused;
    sheath_solution_free(solve_gap(1e-4));
}

static void measure_gap(void)
{
    sheath_solution *standard = solve_gap(1e-4), *tight = solve_gap(1e-6);
    double distance[301], phi[301];
    for (int i = 0; i <= 300; i++)
        distance[i] = i / 100.0;
    sheath_comparison comparison = {.size = sizeof comparison};
    require(sheath_solution_profile(standard, 301, distance, phi, NULL, NULL, NULL, NULL, NULL));
    require(sheath_solution_compare(tight, 301, distance, phi, &comparison, NULL));
    print_value("gap_error", 0, comparison.max_error);
    print_value("gap_seconds", 0, time_of(solve_gap_once, NULL));
    sheath_solution_free(standard);
    sheath_solution_free(tight);
}

void measure_solvers(void)
{
    for (int geometry = 0; geometry < 3; geometry++)
        measure_trajectory(geometry);

    measure_gap();
}
