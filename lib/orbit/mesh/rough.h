// Steady states on the way to the answer, to the accuracy of the solver's mesh.
#ifndef SHI_ROUGH_H
#define SHI_ROUGH_H

#include "orbit/mesh/mesh.h"

typedef enum shi_iteration {
    SHI_BY_NEWTON,
    SHI_BY_BRIEF_RELAXATION,
    SHI_BY_RELAXATION
} shi_iteration;

// Solves, and adapts the mesh until it resolves the solution.
sheath_status shi_rough_solve(shi_orbit_solver *solver, shi_iteration iteration);

// The same at another stage. After a failure the solver keeps the state that it had.
sheath_status shi_rough_advance(shi_orbit_solver *solver, const shi_stage *stage,
                                shi_iteration iteration);

#endif
