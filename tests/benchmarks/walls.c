// Planar walls: in SI as a flow code calls them, and the lunar sheath with its profile.
#include "measure.h"

#include <math.h>
#include <stdlib.h>

enum {
    FACES = 256
};

typedef struct one_wall {
    sheath_wall_params params;
    sheath_wall_result result;
} one_wall;

static void solve_wall(void *data)
{
    one_wall *job = data;
    require(sheath_wall_summary(&job->params, &job->result, NULL));
}

// Floating tungsten in a deuterium plasma.
static sheath_wall_params tungsten(double ion_ev, double yield, double kelvin)
{
    return (sheath_wall_params){.size = sizeof(sheath_wall_params),
                                .wall = SHEATH_WALL_FLOATING,
                                .density_per_m3 = 1e18,
                                .electron_temperature_ev = 10,
                                .ion_mass_kg = 3.344e-27,
                                .wall_temperature_kelvin = kelvin,
                                .work_function_ev = 4.54,
                                .ion_temperature_ev = ion_ev,
                                .secondary_yield = yield,
                                .secondary_temperature_ev = 2};
}

// From cold to far past the space-charge limit; the slowest counts.
static void measure_single(const char *name, int index, sheath_wall_params params)
{
    one_wall job = {params, {.size = sizeof job.result}};
    double slowest = 0, error = 0;
    for (int kelvin = 2000; kelvin <= 3600; kelvin += 200) {
        job.params.wall_temperature_kelvin = kelvin;
        slowest = fmax(slowest, time_of(solve_wall, &job));
        error = fmax(error, fabs(job.result.net_a_per_m2 / job.result.plasma_a_per_m2));
    }
    print_values(name, index, 2, (double[]){slowest, error});
}

typedef struct faces {
    sheath_wall_params params[FACES];
    sheath_wall_result results[FACES];
} faces;

static void solve_faces(void *data)
{
    faces *job = data;
    require(sheath_wall_array(FACES, job->params, NULL, job->results, NULL, NULL, NULL));
}

// The same temperatures, along one wall.
static void measure_array(void)
{
    static faces job;
    job.results[0].size = sizeof job.results[0];
    for (int i = 0; i < FACES; i++)
        job.params[i] = tungsten(10, 0.5, 2000 + 1600.0 * i / FACES);
    const double seconds = time_of(solve_faces, &job) / FACES;
    double error = 0;
    for (int i = 0; i < FACES; i++) {
        const double left = fabs(job.results[i].net_a_per_m2 / job.results[i].plasma_a_per_m2);
        error = left <= error ? error : left;
    }
    print_values("wall_array", 0, 2, (double[]){seconds, error});
}

// The Moon with the sun at 60 degrees, in the fields that every release has.
static sheath_context *lunar_context(void)
{
    const sheath_kinetic_params params = {.size = sizeof params,
                                          .wall = SHEATH_WALL_FLOATING,
                                          .temperature_ratio = 12 / 2.2,
                                          .emission = 2.72780,
                                          .mach = 11.9545};
    sheath_context *context;
    require(sheath_kinetic_create(&params, &context, NULL));
    return context;
}

static void find_lunar(void *unused)
{
    (void)unused;
    sheath_context_free(lunar_context());
}

static void trace_lunar(void *context)
{
    sheath_solution *solution;
    require(sheath_solve(context, NULL, &solution, NULL));
    sheath_solution_free(solution);
}

void measure_walls(void)
{
    sheath_wall_params with_derivatives = tungsten(10, 0.5, 0);
    with_derivatives.derivatives = 1;
    measure_single("wall", 0, tungsten(0, 0, 0));
    measure_single("wall", 1, tungsten(10, 0.5, 0));
    measure_single("wall", 2, with_derivatives);
    measure_array();
    sheath_context *context = lunar_context();
    print_value("lunar_seconds", 0, time_of(find_lunar, NULL));
    print_value("lunar_seconds", 1, time_of(trace_lunar, context));
    sheath_context_free(context);
}
