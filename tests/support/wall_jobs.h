// The jobs that users bring to the SI functions, as ranges of ordinary inputs to draw from.
#ifndef SUPPORT_WALL_JOBS_H
#define SUPPORT_WALL_JOBS_H

#include <sheath/sheath.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct wall_job {
    const char *name;
    sheath_model model;
    long draws; // in a benchmark
    sheath_wall_params (*draw)(uint64_t *seed);
} wall_job;

enum {
    WALL_JOB_COUNT = 14
};

extern const wall_job wall_jobs[WALL_JOB_COUNT];

// Null if there is none.
const wall_job *wall_job_named(const char *name);

// Prints the options that give sheath-wall these parameters.
void print_wall_options(const sheath_wall_params *params);

#endif
