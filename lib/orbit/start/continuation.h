// Finds a steady state without a guess. Continuation starts from a thin plasma and weak emission,
// where the vacuum field is nearly right. If that branch ends, relaxation looks for another.
//
// Where there are several steady states, this path defines the one that the library returns, so a
// change to its steps, meshes or scheme changes results.
#ifndef SHI_CONTINUATION_H
#define SHI_CONTINUATION_H

#include "orbit/nonlinear/solver.h"

// Leaves a rough steady state. With `careful`, the states on the way have fine meshes.
sheath_status shi_orbit_continue(shi_orbit_solver *solver, bool careful, sheath_error *error);

#endif
