// Starts for a curved wall in an unbounded plasma.
#ifndef SHI_START_H
#define SHI_START_H

#include "orbit/start/sketch.h"
#include "orbit/nonlinear/solver.h"

// Leaves a rough steady state. With `careful`, on a finer mesh.
sheath_status shi_start_from_sketch(shi_orbit_solver *solver, const shi_sketch *sketch,
                                    bool careful);

// The same by continuation in the wall's potential or current. A lower wall leads along the branch
// of virtual cathodes, and a higher one along that of inverse sheaths. With `fitted`, each step is
// a SHI_SMOOTHEST_FIT.
sheath_status shi_start_from_other_bias(shi_orbit_solver *solver, const shi_sketch *sketch,
                                        bool higher, bool fitted);

// The same by continuation in the radius. Where the wall is large, the ions stay close to the speed
// of sound over a long way, and Newton's method must come to that from the slower side.
sheath_status shi_start_from_smaller_wall(shi_orbit_solver *solver, const shi_sketch *sketch,
                                          bool fitted);

#endif
