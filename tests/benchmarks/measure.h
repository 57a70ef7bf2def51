// The library's side of the benchmark. Each measurement prints `name value...` lines for run.py.
#ifndef MEASURE_H
#define MEASURE_H

#include <sheath/sheath.h>

// Seconds for one call of `work`: the least of several batches.
double time_of(void (*work)(void *), void *job);

// The processor time that this thread has used.
double thread_seconds(void);

// The unit of cost: one call of libm's exp, in a loop over an array.
double exp_seconds(void);

void print_values(const char *name, int index, size_t count, const double *values);
void print_value(const char *name, int index, double value);

// The most that this process has held.
void print_memory(void);

void sort_doubles(size_t count, double *values);

// These end the program on failure.
void require(sheath_status status);
double *doubles(size_t count);

// The paper's Table 1, with a wall at -2.57.
sheath_paper_params table_one(int geometry, double depth, double gamma, double mach);

void measure_arrays(void);
void measure_solvers(void);
void measure_sweeps(void);
void measure_walls(void);

#endif
