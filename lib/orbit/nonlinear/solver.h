// What the parts of the orbit solver share.
#ifndef SHI_ORBIT_SOLVER_H
#define SHI_ORBIT_SOLVER_H

#include "orbit/mesh/edge.h"

#include <stdlib.h>

// Two matrices of this order take 32 MB.
enum {
    SHI_MAX_CELLS = 1400
};

// The interpolation error that a cell may have is absolute + relative |phi|. A cell may be wider
// than its neighbour, and than nothing at the axis, by the share `grading` of their distance.
typedef struct shi_allowance {
    double absolute;
    double relative;
    double grading;
} shi_allowance;

// How the equations are made discrete, and solved.
typedef struct shi_scheme {
    size_t points; // of the Gauss rule for the charge in each cell: 2, 3 or 4
    double slack;  // of the orbit integrals; see shi_density_accuracy
    bool upwind;   // see shi_add_ripple_penalty
    bool relaxes;  // refinement relaxes the state where Newton's method fails
} shi_scheme;

// The first is cheap, and accurate where ions reach the speed of sound. The second is stiffer, and
// copes better where the potential is nearly flat.
#define SHI_UPWIND_SCHEME(slack) ((shi_scheme){2, slack, true, true})
#define SHI_STIFF_SCHEME(slack) ((shi_scheme){3, slack, false, true})

// The search for one steady state. Its functions return SHEATH_OK, SHEATH_NOT_CONVERGED or
// SHEATH_OUT_OF_MEMORY, and leave the message to the caller unless they take an error.
typedef struct shi_orbit_solver {
    const shi_orbit *orbit;
    shi_populations populations;
    shi_state *state;  // owned
    shi_state *coarse; // owned; once the state is refined, the one on a mesh half as fine
    void *workspace;   // owned, and kept from one Newton solve to the next
    size_t workspace_bytes;
    shi_scheme scheme;
    shi_allowance allowed; // for the mesh
    double sharp_edge;     // rough meshes move with the edge of a sheath of so many temperatures
    double extent;         // the distance that the mesh covers
    double work_left;      // in Gauss rules summed, with other work converted
    bool fine;             // the start takes finer meshes
    bool smooth;           // see shi_stage
    bool ions_stopped;     // the last relaxation that failed had all but stopped the cold ions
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

// Newton's method on a mesh that moves with a sharp edge. It stops at a step that is this share of
// the local potential.
sheath_status shi_orbit_track_edge(shi_orbit_solver *solver, shi_edge edge, double share,
                                   int max_steps);

// Slower and surer: lets the potential relax in a pseudo-time, towards a state that is stable in
// it. After a failure the state is where the relaxation stopped. The inverse of the pseudo-time
// step is carried from call to call; at SHI_MAX_INVERSE_STEP the relaxation is stuck.
#define SHI_MAX_INVERSE_STEP 1e15
sheath_status shi_orbit_relax(shi_orbit_solver *solver, double tolerance, int max_steps,
                              double *inverse_step);

#endif
