// Meshes. Each function makes a new state, or returns null if memory runs out.
#ifndef SHI_MESH_H
#define SHI_MESH_H

#include "solvers/orbit/search.h"

// A mesh that is graded towards the boundaries. The coefficients are left for the caller to set.
shi_state *shi_mesh_first(const shi_search *search, const sheath_orbit_params *params);

// The search's potential on a mesh whose cells would each have a roughness of about `target`.
// It has at most half of SHI_MAX_CELLS.
shi_state *shi_mesh_adapt(const shi_search *search, double target);

// The same potential with each cell cut in two.
shi_state *shi_mesh_halve(const shi_state *state);

// The largest roughness, weighted where a species is colder than the potential's variation.
double shi_mesh_roughness(const shi_state *state);

#endif
