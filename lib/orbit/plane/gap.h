// The planar gap, by first integrals. doc/gaps.md describes its states and the method.
#ifndef SHI_GAP_H
#define SHI_GAP_H

#include "core/solution.h"
#include "orbit/density/populations.h"

// Fills in the solution. After SHEATH_NOT_CONVERGED it is still empty, so another method may try.
sheath_status shi_gap_solve(const shi_populations *populations, double tolerance,
                            sheath_solution *solution, sheath_error *error);

#endif
