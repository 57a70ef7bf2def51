// Poisson's equation and the wall's condition in Galerkin form, one equation for each coefficient.
#ifndef SHI_SYSTEM_H
#define SHI_SYSTEM_H

#include "orbit/solver.h"

// A cubic B-spline overlaps three others on each side.
enum {
    SHI_REACH = 3,
    SHI_BAND = 2 * SHI_REACH + 1
};

typedef struct shi_system {
    size_t order;
    double *residual;
    double *jacobian;
    // The Jacobian of a plasma that screens like a gas, by diagonals. It is always positive. Rows
    // are scaled to make its diagonal 1, so a residual is roughly an error in a coefficient.
    double (*inertia)[SHI_BAND];
    double *screening; // in each cell, as it was at the start
    double *gradient;  // scratch for one row
} shi_system;

// Evaluates the equations at the solver's coefficients. False if those are not admissible.
bool shi_system_start(shi_system *system, shi_orbit_solver *solver);

// The same again, after the coefficients have changed.
bool shi_system_assemble(shi_system *system, shi_orbit_solver *solver);

#endif
