// Starts for a curved wall in an unbounded plasma.
#ifndef SHI_START_H
#define SHI_START_H

#include "orbit/sketch.h"
#include "orbit/solver.h"

// Leaves a rough steady state.
sheath_status shi_start_from_sketch(shi_orbit_solver *solver, const shi_sketch *sketch);

// The same by continuation in the emission. At a positive wall, weaker emission leads along the
// branch of inverse sheaths, and stronger along that of virtual cathodes.
sheath_status shi_start_from_other_emission(shi_orbit_solver *solver, const shi_sketch *sketch,
                                            bool stronger);

#endif
