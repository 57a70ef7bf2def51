// Sweeps: the cost of a point, threads, and growth with size.
#include "measure.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef struct map {
    sheath_sweep_params params;
    sheath_options options;
    size_t gammas, depths;
    double *gamma, *depth, *mach, *slope, *current;
    double peak_heap;
} map;

static void fill(double *values, size_t count, const double range[2])
{
    for (size_t i = 0; i < count; i++)
        values[i] = range[0] + (range[1] - range[0]) * (double)i / fmax((double)count - 1, 1);
}

static map make_map(int geometry, size_t gammas, const double gamma[2], size_t depths,
                    const double depth[2])
{
    const sheath_paper_params table = table_one(geometry, 0, 0, 0);
    const size_t points = gammas * depths;
    map job = {.params = {.size = sizeof job.params,
                          .geometry = geometry,
                          .radius = table.radius,
                          .temperature_ratio = table.temperature_ratio,
                          .phi_wall = table.phi_wall,
                          .electron_temperature_ev = 1.75,
                          .ion_mass_kg = 6.68e-27},
               .options = {.size = sizeof job.options},
               .gammas = gammas,
               .depths = depths,
               .gamma = doubles(gammas + depths + 3 * points)};
    job.depth = job.gamma + gammas;
    job.mach = job.depth + depths;
    job.slope = job.mach + points;
    job.current = job.slope + points;
    fill(job.gamma, gammas, gamma);
    fill(job.depth, depths, depth);
    return job;
}

static void sweep(void *data)
{
    map *job = data;
    require(sheath_paper_sweep(&job->params, &job->options, job->gammas, job->gamma, job->depths,
                               job->depth, NULL, NULL, job->mach, job->slope, job->current, NULL,
                               NULL));
}

// Every point of these ranges has a sheath, so none is a cheap refusal. The first row is printed.
static void measure_points(int geometry)
{
    static const double gamma[3][2] = {{22, 48}, {5.5, 11}, {1.7, 2}};
    static const double depth[3][2] = {{0.5, 0.6}, {0.5, 0.6}, {0.05, 0.06}};
    map job = make_map(geometry, 100, gamma[geometry], geometry ? 4 : 100, depth[geometry]);
    const size_t points = job.gammas * job.depths;
    print_value("point_seconds", geometry, time_of(sweep, &job) / (double)points);
    for (size_t i = 0; i < points; i++)
        require(isnan(job.mach[i]) ? SHEATH_NO_SHEATH : SHEATH_OK);
    print_value("point_depth", geometry, job.depth[0]);
    print_values("point_gamma", geometry, job.gammas, job.gamma);
    print_values("point_mach", geometry, job.gammas, job.mach);
    job.options.tolerance = 1e-12;
    sweep(&job);
    print_values("point_truth", geometry, job.gammas, job.mach);
    free(job.gamma);
}

// NaN where the C library cannot tell.
static double heap_in_use(void)
{
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
    const struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd);
#else
    return NAN;
#endif
}

static int watch_heap(size_t done, size_t total, void *user)
{
    map *job = user;
    (void)done;
    (void)total;
    job->peak_heap = fmax(job->peak_heap, heap_in_use());
    return 0;
}

static map paper_map(size_t depths)
{
    return make_map(SHEATH_CYLINDRICAL, 100, (double[]){1, 12}, depths, (double[]){0.01, 1.25});
}

static void measure_growth(int index, size_t depths)
{
    map job = paper_map(depths);
    print_value("growth_seconds", index, time_of(sweep, &job));
    job.params.progress = watch_heap;
    job.params.progress_user = &job;
    const double before = heap_in_use();
    sweep(&job);
    print_value("growth_bytes", index, job.peak_heap - before);
    free(job.gamma);
}

static void measure_threads(void)
{
    map one = paper_map(100), two = paper_map(100);
    two.params.threads = 2;
    print_value("threads_seconds", 1, time_of(sweep, &one));
    print_value("threads_seconds", 2, time_of(sweep, &two));
    const size_t bytes = 3 * one.gammas * one.depths * sizeof(double);
    print_value("threads_identical", 0, memcmp((char *)one.mach, (char *)two.mach, bytes) == 0);
    free(one.gamma);
    free(two.gamma);
}

void measure_sweeps(void)
{
    for (int geometry = 0; geometry < 3; geometry++)
        measure_points(geometry);
    measure_threads();
    measure_growth(0, 40);
    measure_growth(1, 400);
}
