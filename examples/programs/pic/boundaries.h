// All that passes from the library to the particles: the values at the two boundaries.
#ifndef PIC_BOUNDARIES_H
#define PIC_BOUNDARIES_H

#include "cli.h"
#include "simulation.h"

// Returns the library's solution, for the caller to free, and states the same problem for
// particles.
sheath_solution *pic_set_up(const cli *args, pic_problem *problem);

#endif
