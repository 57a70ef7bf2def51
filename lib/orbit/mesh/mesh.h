// Meshes. Each function that makes a state returns null if memory runs out.
#ifndef SHI_MESH_H
#define SHI_MESH_H

#include "orbit/nonlinear/solver.h"

// A zone, which starts at the end of the one before, and whose cells are at most `width` wide.
typedef struct shi_mesh_zone {
    double end;
    double width;
} shi_mesh_zone;

enum {
    SHI_MAX_ZONES = 3
};

// A mesh that is graded towards the boundaries and the zones. The coefficients are left for the
// caller to set.
shi_state *shi_mesh_first(const shi_orbit_solver *solver, const shi_stage *stage, size_t count,
                          const shi_mesh_zone *zones);

// The solver's potential on a mesh whose cells each have about the error allowed.
// It has at most half of SHI_MAX_CELLS. In an unbounded plasma the solver's extent may grow.
// `errors`, if not null, has a measured error for each old cell, over what it should be.
shi_state *shi_mesh_adapt(shi_orbit_solver *solver, const double *errors);

// Another problem's potential, on its own mesh.
shi_state *shi_mesh_copy(const shi_orbit_solver *solver, const shi_stage *stage,
                         const shi_spline *source);

// The same potential with each cell cut into equal parts.
shi_state *shi_mesh_split(const shi_state *state, size_t parts);

// The same in two parts. `change`, if not null, is added to the unknowns.
shi_state *shi_mesh_halve(const shi_state *state, const double *change);

// The most by which any cell's interpolation error exceeds the allowance, as a ratio.
double shi_mesh_excess(const shi_state *state, shi_allowance allowed);

// The least change in potential that matters much to any population, or Te.
double shi_mesh_coldest(const shi_state *state);

// How far the potential at half the last radius lies from the power law that is assumed beyond it.
double shi_mesh_tail_error(const shi_state *state);

#endif
