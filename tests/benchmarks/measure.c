#include "measure.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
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

// An argument names one group to run alone, for profiling.
int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*measure)(void);
    } groups[] = {
        {"arrays", measure_arrays}, {"solvers", measure_solvers}, {"sweeps", measure_sweeps}};
    printf("simd %s\n", sheath_simd_name());
    for (int group = 0; group < 3; group++) {
        if (argc < 2 || strcmp(argv[1], groups[group].name) == 0)
            groups[group].measure();
    }
    return EXIT_SUCCESS;
}
