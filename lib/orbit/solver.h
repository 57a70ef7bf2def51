// What the parts of the orbit solver share.
#ifndef SHI_ORBIT_SOLVER_H
#define SHI_ORBIT_SOLVER_H

#include "orbit/state.h"

#include <stdlib.h>

// Two matrices of this order take 32 MB.
enum {
    SHI_MAX_CELLS = 1400
};

// The ways to search, in the order in which they are tried.
typedef enum shi_strategy {
    SHI_SMOOTH, // only in a plane, on fine meshes; see shi_state
    SHI_PLAIN,
    SHI_CAREFUL // on fine meshes
} shi_strategy;

// The search for one steady state. Its functions return SHEATH_OK, SHEATH_NOT_CONVERGED or
// SHEATH_OUT_OF_MEMORY, and leave the message to the caller.
typedef struct shi_orbit_solver {
    const shi_orbit *problem;
    shi_strategy strategy;
    shi_state *state;    // owned; its emission may be less than the problem's
    double charge_scale; // multiplies the charge in Poisson's equation; 1 in the end
    double extent;       // the distance that the mesh covers
    double work_left;    // in panels, with other work converted
    bool finer_rule;     // four Gauss points in each cell, not three
    bool ions_stopped;   // the last relaxation that failed had all but stopped the cold ions
} shi_orbit_solver;

// Takes over `state`. Null means that memory ran out.
static inline sheath_status shi_orbit_adopt(shi_orbit_solver *solver, shi_state *state)
{
    if (!state)
        return SHEATH_OUT_OF_MEMORY;
    free(solver->state);
    solver->state = state;
    return SHEATH_OK;
}

// Newton's method on the present mesh. After a failure the state is as it was.
sheath_status shi_orbit_newton(shi_orbit_solver *solver, double tolerance, int max_steps);

// Slower and surer: lets the potential relax in a pseudo-time, towards a state that is stable in
// it. After a failure the state is where the relaxation stopped. The inverse of the pseudo-time
// step is carried from call to call; at SHI_MAX_INVERSE_STEP the relaxation is stuck.
#define SHI_MAX_INVERSE_STEP 1e15
sheath_status shi_orbit_relax(shi_orbit_solver *solver, double tolerance, int max_steps,
                              double *inverse_step);

// Finds the steady state roughly, on a mesh that suits it.
sheath_status shi_orbit_continue(shi_orbit_solver *solver, sheath_error *error);

// Refines a rough steady state until the estimate of its error meets the tolerance.
sheath_status shi_orbit_refine(shi_orbit_solver *solver, double tolerance, double *estimate,
                               sheath_error *error);

#endif
