// Poisson's equation and the wall's condition in Galerkin form, one equation for each coefficient.
#ifndef SHI_SYSTEM_H
#define SHI_SYSTEM_H

#include "solvers/orbit/search.h"

typedef struct shi_system {
    size_t order;
    double *residual;
    double *jacobian;
    double *gradient; // scratch for one row
    // The worst imbalance in any equation, as the change in its own coefficient that would mend it
    // if the particles screened like a gas.
    double imbalance;
} shi_system;

// Evaluates the equations at the search's coefficients. False if those are not admissible.
bool shi_system_assemble(shi_system *system, shi_search *search);

#endif
