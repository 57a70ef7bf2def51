// A sweep's unit of work: a run of points in one row. Its results depend on nothing outside it, so
// they are the same on any number of threads.
#ifndef SHI_CHUNK_H
#define SHI_CHUNK_H

#include "base/threads.h"
#include "numerics/march.h"
#include "paper/paper.h"

#include <sheath/sweep.h>

typedef struct shi_sweep {
    sheath_sweep_params params;
    sheath_options options;
    shi_paper paper; // each thread works on a copy
    size_t gamma_count;
    const double *gamma;
    const double *depth;
    int *status;
    int *reason;
    double *mach;
    double *slope_wall;
    double *net_current;
    double *residual;
} shi_sweep;

// What one thread keeps between chunks.
typedef struct shi_worker {
    shi_stepper stepper;
    shi_paper paper;
    size_t row; // that `paper` is set up for
} shi_worker;

// Fails only for what ends the whole sweep. Every point of the chunk gets a status even then.
sheath_status shi_chunk_solve(const shi_sweep *sweep, shi_chunk chunk, shi_worker *worker,
                              sheath_error *error);

// Marks points that the sweep will not reach.
void shi_chunk_abandon(const shi_sweep *sweep, shi_chunk chunk, sheath_status status);

#endif
