// The thermionic flux at which the wall's field vanishes.
#ifndef SHI_LIMIT_H
#define SHI_LIMIT_H

#include "orbit/nonlinear/solver.h"

// Takes a rough state without that flux to a rough state at the limit.
sheath_status shi_orbit_reach_limit(shi_orbit_solver *solver, sheath_error *error);

#endif
