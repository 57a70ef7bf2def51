// Each model's solver.
#ifndef SHI_SOLVERS_H
#define SHI_SOLVERS_H

#include "solvers/solution.h"

// Weak until all three have landed.
__attribute__((weak)) shi_solver shi_paper_solve;
__attribute__((weak)) shi_solver shi_kinetic_solve;
__attribute__((weak)) shi_solver shi_orbit_solve;

#endif
