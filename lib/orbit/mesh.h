// Meshes. Each function makes a new state, or returns null if memory runs out.
#ifndef SHI_MESH_H
#define SHI_MESH_H

#include "orbit/solver.h"

// The interpolation error that a cell may have: absolute + relative |phi|.
typedef struct shi_allowance {
    double absolute;
    double relative;
} shi_allowance;

// A mesh that is graded towards the boundaries. The coefficients are left for the caller to set.
shi_state *shi_mesh_first(const shi_orbit_solver *solver, const sheath_orbit_params *params);

// The solver's potential on a mesh whose cells each have about the error allowed.
// It has at most half of SHI_MAX_CELLS. In an unbounded plasma the solver's extent may grow.
shi_state *shi_mesh_adapt(shi_orbit_solver *solver, shi_allowance allowed);

// The same potential with each cell cut into equal parts.
shi_state *shi_mesh_split(const shi_state *state, size_t parts);

// The most by which any cell's interpolation error exceeds the allowance, as a ratio.
double shi_mesh_excess(const shi_state *state, shi_allowance allowed);

// How far the potential at half the last radius lies from the power law that is assumed beyond it.
double shi_mesh_tail_error(const shi_state *state);

#endif
