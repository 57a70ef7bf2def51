// Each model's solver.
#ifndef SHI_SOLVERS_H
#define SHI_SOLVERS_H

#include "solvers/solution.h"

shi_solver shi_paper_solve;
shi_solver shi_kinetic_solve;
shi_solver shi_orbit_solve;

#endif
