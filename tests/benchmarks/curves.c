// Draws curves of the orbit model's jobs, and prints what a point costs in an array call.
// SHEATH_DRAWS sets how many curves of each.
#include "measure.h"
#include "support/support.h"
#include "support/wall_jobs.h"

#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    CURVES = 40,
    POINTS = 200
};

// Each job's curve runs over the whole range of one input.
typedef struct curve {
    const char *job;
    size_t input; // its offset
    double first;
    double last;
} curve;

#define INPUT(field) offsetof(sheath_wall_params, field)

static const curve curves[] = {{"Nose", INPUT(bias_v), -40, 5},
                               {"Emissive probe", INPUT(bias_v), -30, 10},
                               {"Cold probe", INPUT(bias_v), -60, 20},
                               {"Dust", INPUT(wall_temperature_kelvin), 2000, 5000},
                               {"Spacecraft", INPUT(photo_current_a_per_m2), 1e-6, 6e-5},
                               {"Vacuum diode", INPUT(bias_v), -30, 3}};

// The seconds for a point. It adds the points that are answered to `answered`.
static double time_curve(const curve *kind, sheath_wall_params drawn, size_t *answered)
{
    static sheath_wall_params params[POINTS];
    int status[POINTS];
    if (kind->input == INPUT(bias_v))
        drawn.wall = SHEATH_WALL_BIASED;
    for (int i = 0; i < POINTS; i++) {
        const double value = kind->first + (kind->last - kind->first) * i / (POINTS - 1);
        params[i] = drawn;
        memcpy((char *)&params[i] + kind->input, &value, sizeof value);
    }
    const double start = thread_seconds();
    require(sheath_wall_array(POINTS, params, NULL, NULL, status, NULL, NULL));
    const double seconds = thread_seconds() - start;
    for (int i = 0; i < POINTS; i++)
        *answered += status[i] == SHEATH_OK;
    return seconds / POINTS;
}

static void run_curves(const curve *kind)
{
    const size_t count = (size_t)draw_count(CURVES);
    double *costs = doubles(count);
    uint64_t seed = 1;
    size_t answered = 0;
    for (size_t i = 0; i < count; i++)
        costs[i] = time_curve(kind, wall_job_named(kind->job)->draw(&seed), &answered);
    sort_doubles(count, costs);
    const double unit = exp_seconds();
    printf("| %s | %zu of %zu | %.2g | %.2g |\n", kind->job, answered, count * POINTS,
           costs[count / 2] / unit, costs[count - 1] / unit);
    free(costs);
}

int main(void)
{
    puts("| Curve | Points answered | Median curve, exp for a point | Slowest curve "
         "|\n|---|---|---|---|");
    for (int i = 0; i < COUNT(curves) && fflush(stdout) == 0; i++)
        run_curves(curves + i);
    print_memory();
    return EXIT_SUCCESS;
}
