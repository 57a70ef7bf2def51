// The orbit solver: rule out what cannot be, find the steady state roughly, then refine it.
#ifndef SHI_ORBIT_SOLVE_H
#define SHI_ORBIT_SOLVE_H

#include "orbit/start/track.h"

#define SHI_ORBIT_TOLERANCE 1e-4

shi_solver shi_orbit_solve;

// The summary alone; a tolerance of zero is the default. With a track, it starts from the last
// point on that and then extends it.
sheath_status shi_orbit_summarise(const shi_orbit *orbit, double tolerance, shi_orbit_track *track,
                                  sheath_summary *summary, sheath_error *error);

#endif
