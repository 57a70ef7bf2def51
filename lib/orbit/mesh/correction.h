// What halving the cells changed in one state. On a curve it also serves the next few states on
// that mesh, which then need no solve on the halved one.
#ifndef SHI_CORRECTION_H
#define SHI_CORRECTION_H

#include "orbit/nonlinear/solver.h"

// All zeros serves no state.
typedef struct shi_correction {
    shi_state *coarse; // owned; its problem is gone, so only its potential may be read
    double *change;    // owned; in each unknown of the halved mesh
    double estimate;
} shi_correction;

void shi_correction_clear(shi_correction *correction);

// Takes it from a solver that has finished. If memory runs out, it serves no state.
void shi_correction_keep(shi_correction *correction, const shi_orbit_solver *solver,
                         double estimate);

// Whether a state has the same mesh, and nearly the same potential.
bool shi_correction_serves(const shi_correction *correction, const shi_state *state);

// The solver's state becomes its coarse one.
sheath_status shi_correction_apply(const shi_correction *correction, shi_orbit_solver *solver);

#endif
