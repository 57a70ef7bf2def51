// The starts. Each leaves the solver with a rough steady state.
#ifndef SHI_START_H
#define SHI_START_H

#include "orbit/nonlinear/solver.h"
#include "orbit/start/sketch.h"

// `sketch` is drawn only in an unbounded plasma. SHEATH_NO_SHEATH means that the potential ran away
// until it stopped a cold beam.
typedef sheath_status shi_start(shi_orbit_solver *solver, const shi_sketch *sketch);

// probe_theory.c

shi_start shi_start_from_sketch;

// By continuation in the wall's potential or current. A lower wall leads along the branch of
// virtual cathodes, and a higher one along that of inverse sheaths.
shi_start shi_start_from_lower_wall, shi_start_from_higher_wall;

// By continuation in the radius. Where the wall is large, the ions stay close to the speed of sound
// for a long distance, and Newton's method must come to that from the slower side.
shi_start shi_start_from_smaller_wall;

// thin_plasma.c

// By continuation from a thin plasma and weak emission, where the vacuum field is nearly right.
// Where there are several steady states this path defines the one that is returned, so a change to
// its steps, meshes or scheme changes results.
shi_start shi_start_from_thin_plasma;

// limit.c

// Raises the thermionic emission of a rough state until the wall's field vanishes.
sheath_status shi_orbit_reach_limit(shi_orbit_solver *solver, sheath_error *error);

#endif
