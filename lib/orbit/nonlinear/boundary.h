// The conditions that fix a floating wall's potential and the unknown supplies.
#ifndef SHI_BOUNDARY_H
#define SHI_BOUNDARY_H

#include "orbit/density/state.h"

// Each returns a mismatch and sets `row` to its derivative by the unknowns. `scratch` holds two
// such rows.

// In logarithms, the balance of currents is nearly linear in the potentials.
double shi_current_mismatch(const shi_state *state, double *row, double *scratch);

// Sets the supplies that follow from the fluxes and the field in the present potential.
void shi_supplies_start(shi_state *state);

double shi_supply_mismatch(const shi_state *state, size_t unknown, double *row, double *scratch);

#endif
