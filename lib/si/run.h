// A particle run in the models' units, where time is in inverse plasma frequencies.
#ifndef SHI_RUN_H
#define SHI_RUN_H

#include "core/problem.h"
#include "core/solution.h"

#include <sheath/kinetic.h>

typedef struct shi_run {
    const sheath_solution *solution;
    const shi_problem *problem;
    sheath_run_setup boundaries; // of a gap, only the potentials, length, fluxes and speeds
    double source, residence;    // in a slab: its peak, and how long an ion stays
} shi_run;

typedef struct shi_resolution {
    double cell_size;
    double time_step;
    double crossing_time;
    double duration;
} shi_resolution;

sheath_status shi_run_resolve(const shi_run *run, shi_resolution *resolution, sheath_error *error);

#endif
