// Seeded points in the unit cube, from which particles take their velocities.
#ifndef PIC_SAMPLER_H
#define PIC_SAMPLER_H

#include <stdbool.h>
#include <stdint.h>

enum {
    PIC_SAMPLE_DIMENSIONS = 4
};

typedef struct pic_sampler {
    bool quiet; // a low-discrepancy sequence, shifted by the seed, in place of independent draws
    uint64_t state;
    uint64_t point[PIC_SAMPLE_DIMENSIONS];
} pic_sampler;

pic_sampler pic_sampler_start(uint64_t seed, bool quiet);

// Every coordinate lies strictly between 0 and 1.
void pic_sampler_next(pic_sampler *sampler, double uniform[PIC_SAMPLE_DIMENSIONS]);

#endif
