#include "measure.h"
#include "support/support.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

enum {
    EXP_COUNT = 65536
};

static double read_clock(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double now(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

double thread_seconds(void)
{
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

double time_of(void (*work)(void *), void *job)
{
    const double start = now();
    work(job);
    const int batch = 1 + (int)(1e-3 / (now() - start + 1e-7));
    double best = INFINITY;
    for (int round = 0; round < 5 || now() - start < 0.25; round++) {
        const double before = now();
        for (int i = 0; i < batch; i++)
            work(job);
        best = fmin(best, (now() - before) / batch);
    }
    return best;
}

// The first half of the array goes in, and the second comes out.
static void exp_loop(void *data)
{
    double *values = data;
    for (size_t i = 0; i < EXP_COUNT; i++)
        values[EXP_COUNT + i] = exp(values[i]);
}

double exp_seconds(void)
{
    double *values = doubles(2 * (size_t)EXP_COUNT);
    uint64_t seed = 1;
    for (size_t i = 0; i < EXP_COUNT; i++)
        values[i] = random_uniform(&seed, -3, 0);
    const double seconds = time_of(exp_loop, values) / EXP_COUNT;
    free(values);
    return seconds;
}

void print_values(const char *name, int index, size_t count, const double *values)
{
    printf("%s_%d", name, index);
    for (size_t i = 0; i < count; i++)
        printf(" %.17g", values[i]);
    putchar('\n');
}

void print_value(const char *name, int index, double value)
{
    print_values(name, index, 1, &value);
}

void require(sheath_status status)
{
    if (status != SHEATH_OK) {
        fprintf(stderr, "a benchmark's call failed: %s\n", sheath_status_name((int)status));
        exit(EXIT_FAILURE);
    }
}

static int by_size(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void print_memory(void)
{
    struct rusage usage;
    require(getrusage(RUSAGE_SELF, &usage) == 0 ? SHEATH_OK : SHEATH_STOPPED);
    printf("\nThe process held at most %.0f MB.\n", (double)usage.ru_maxrss / 1024);
}

void sort_doubles(size_t count, double *values)
{
    qsort(values, count, sizeof *values, by_size);
}

double *doubles(size_t count)
{
    double *values = calloc(count, sizeof *values);
    if (!values)
        require(SHEATH_OUT_OF_MEMORY);
    return values;
}

sheath_paper_params table_one(int geometry, double depth, double gamma, double mach)
{
    return (sheath_paper_params){
        sizeof(sheath_paper_params), geometry, 0, 5000, 10, -2.57, -2.57 - depth, gamma, mach};
}
