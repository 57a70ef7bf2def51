// Poisson's equation in Galerkin form and the boundaries' conditions, one equation for each
// unknown.
#ifndef SHI_SYSTEM_H
#define SHI_SYSTEM_H

#include "orbit/nonlinear/linear.h"
#include "orbit/nonlinear/solver.h"

typedef struct shi_system {
    size_t order;
    double *residual;
    double *jacobian;
    double *factors;
    size_t *pivot;
    // The mass matrix of relaxation in a pseudo-time. By diagonals, it is the Jacobian of a plasma
    // that screens like a gas, as it did at the start. It is always positive. Rows are scaled to
    // make its diagonal 1, so a residual is roughly an error in a coefficient. Rows for conditions
    // have only that diagonal.
    shi_band_row *mass;
    shi_band_row *linear; // the Laplacian and the penalty on ripples
    double *row_scale;
    double *screening; // in each cell, for the mass matrix
    double *stiffness; // in each cell, for that penalty
    double *scratch;   // two rows
    shi_band_table tables[SHI_MAX_POPULATIONS];
} shi_system;

// Lays a system out in the solver's workspace. Returns space for so many more vectors of its order,
// or null if memory runs out.
double *shi_system_lay_out(shi_system *system, shi_orbit_solver *solver, size_t vectors);

// Factors the matrix that the caller has put in `factors`. False if it is singular.
bool shi_system_factor(shi_system *system, shi_orbit_solver *solver);

// Replaces a right side by the solution.
void shi_system_solve(const shi_system *system, const shi_state *state, double *x);

// Evaluates the equations at the solver's unknowns. False if those are not admissible.
bool shi_system_start(shi_system *system, shi_orbit_solver *solver);

// Call it after the knots have moved. The penalty and the rows' scales stay as they were.
void shi_system_remesh(shi_system *system, const shi_orbit_solver *solver);

// The same again, after the unknowns have changed.
bool shi_system_assemble(shi_system *system, shi_orbit_solver *solver);

#endif
