// Error control: solve on a mesh, on that mesh halved, and with a second quadrature rule.
#ifndef SHI_REFINE_H
#define SHI_REFINE_H

#include "orbit/mesh/correction.h"

// The share of the tolerance that is first allowed to each cell.
#define SHI_CELL_SHARE 0.18

// Refines a rough steady state until the estimate of its error meets the tolerance. After a failure
// `estimate` is the least that was reached, perhaps infinity.
sheath_status shi_orbit_refine(shi_orbit_solver *solver, double tolerance, double grading,
                               double *estimate);

// The same from the state's mesh and the solver's allowance, which suited a neighbour at this
// tolerance. If the neighbour's correction does not serve, the new one replaces it.
sheath_status shi_orbit_refine_near(shi_orbit_solver *solver, double tolerance,
                                    shi_correction *correction, double *estimate);

#endif
