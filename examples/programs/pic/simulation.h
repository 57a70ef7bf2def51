// The particle-in-cell loop. It knows nothing of the library.
#ifndef PIC_SIMULATION_H
#define PIC_SIMULATION_H

#include "species.h"

enum {
    PIC_EMITTED,
    PIC_PLASMA,
    PIC_ION,
    PIC_SPECIES_COUNT
};

// All that the particles are told.
typedef struct pic_problem {
    pic_domain domain;
    pic_source sources[PIC_SPECIES_COUNT];
} pic_problem;

typedef struct pic_settings {
    size_t cells;
    size_t particles; // of each plasma species at the start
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
    double *density[PIC_SPECIES_COUNT];
} pic_profile;

// Returns false for lack of memory. Call pic_profile_free either way.
bool pic_profile_init(pic_profile *profile, size_t count);
void pic_profile_free(pic_profile *profile);

// Runs from a uniform plasma and writes time averages to a fresh profile of cells + 1 nodes.
// Returns false for lack of memory.
bool pic_simulate(const pic_problem *problem, const pic_settings *settings, pic_profile *average);

#endif
