// All that passes from the library to the particles: the values at the two boundaries.
#ifndef PIC_BOUNDARIES_H
#define PIC_BOUNDARIES_H

#include "cli.h"
#include "simulation.h"

// Returns the library's solution, for the caller to free, and states the same problem for
// particles.
sheath_solution *pic_set_up(cli *args, pic_problem *problem);

sheath_summary pic_summary(const cli *args, const sheath_solution *solution);

#endif
