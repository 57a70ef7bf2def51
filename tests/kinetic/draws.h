// Seeded problems across the kinetic model's range.
#ifndef KINETIC_DRAWS_H
#define KINETIC_DRAWS_H

#include "kinetic/sheaths.h"

enum {
    DRAWN_YIELDS = 6
};

// `params` points into the arrays, so a problem stays where it was drawn.
typedef struct problem {
    sheath_kinetic_params params;
    double tolerance; // zero for the default
    sheath_ion ions[SHEATH_MAX_IONS];
    double energies[DRAWN_YIELDS], yields[DRAWN_YIELDS];
} problem;

typedef enum draw_kind {
    DRAW_CLASSIC,  // cold ions of one species and thermionic emission, over their whole range
    DRAW_ORDINARY, // every input, over the values that plasmas have
    DRAW_EXTREME,  // every input, over its whole range
    DRAW_KINDS
} draw_kind;

void draw_problem(uint64_t *seed, draw_kind kind, problem *drawn);

// As a command that solves it.
void print_problem(const problem *drawn);

#endif
