// Seeded problems from across the orbit model's whole range.
#ifndef ORBIT_DRAWS_H
#define ORBIT_DRAWS_H

#include "orbit/cases.h"

typedef enum draw_family {
    UNBOUNDED,
    RADIAL_IONS, // cold, in an unbounded plasma
    NO_IONS,
    SHORT_GAP, // with ions, up to ten Debye lengths
    LONG_GAP,
    DRAW_FAMILIES
} draw_family;

// The parameters point into the arrays beside them.
typedef struct orbit_draw {
    sheath_orbit_params params;
    draw_family family;
    double tolerance;
    sheath_ion ions[3];
    double yield_energies[3];
    double yield_values[3];
} orbit_draw;

void draw_problem(long index, orbit_draw *drawn);

// Prints it as options of sheath-gap.
void print_draw(long index, const orbit_draw *drawn, const char *outcome);

#endif
