// Checks a planar gap's solution by a second method, which sees only samples of its profile.
#ifndef GAP_ORACLE_H
#define GAP_ORACLE_H

#include "orbit/orbit.h"
#include "support/support.h"

// Each is the worst misfit over what is allowed, so under 1 passes.
typedef struct gap_misfits {
    double ends;    // the potential at both, the slope at the wall, and the minimum
    double slope;   // against differences of the potential
    double density; // against barriers found by searching the profile
    double poisson; // the change in the squared slope against quadrature of those densities
    double fluxes;  // and the conditions that the wall sets on them
    int turns;
} gap_misfits;

gap_misfits examine_gap(const shi_orbit *orbit, const sheath_solution *solution);

#endif
