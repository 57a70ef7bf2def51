// Checks a solution by a second method, which sees only samples of the potential.
#ifndef ORACLE_H
#define ORACLE_H

#include "orbit/cases.h"

// Each is the worst misfit over what is allowed, so under 1 passes.
typedef struct misfits {
    double density;    // against integrals over energy, with barriers found by brute force
    double flux;       // the same for the summary's fluxes, and for the yields
    double poisson;    // in integral form, between neighbouring check points
    double neutrality; // Gauss's law across a gap; equal densities far out in an unbounded plasma
} misfits;

// `params` must have every default filled in.
misfits examine(const sheath_orbit_params *params, const sheath_solution *solution);

// The worst of them; NaN if any is.
double worst_misfit(misfits found);

#endif
