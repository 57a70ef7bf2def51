// The particle-in-cell loop. It knows nothing of the library.
#ifndef PIC_SIMULATION_H
#define PIC_SIMULATION_H

#include "species.h"

enum {
    PIC_MAX_SOURCES = 10
};

// All that the particles are told. At a refluxing end, a flux is what enters over and above the
// particles that return, and electrons return as the first source of the kind PIC_PLASMA.
typedef struct pic_problem {
    pic_domain domain;
    size_t source_count;
    pic_source sources[PIC_MAX_SOURCES];
} pic_problem;

typedef struct pic_settings {
    size_t cells;
    size_t particles; // that fill the domain with unit density
    double time_step;
    size_t steps; // the later half of them is averaged
    uint64_t seed;
    bool quiet;
} pic_settings;

// Columns of one value a node.
typedef struct pic_profile {
    size_t count;
    double *distance;
    double *phi;
    double *slope;
    double *density[PIC_KINDS];
} pic_profile;

// Returns false for lack of memory. Call pic_profile_free either way.
bool pic_profile_init(pic_profile *profile, size_t count);
void pic_profile_free(pic_profile *profile);

// Runs, and writes time averages to a fresh profile of cells + 1 nodes.
// Returns false for lack of memory.
bool pic_simulate(const pic_problem *problem, const pic_settings *settings, pic_profile *average);

#endif
