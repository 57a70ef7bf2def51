// Newton's method for a small dense system, damped until the next step is shorter.
#ifndef SHI_NEWTON_H
#define SHI_NEWTON_H

#include "numerics/simd.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct shi_dense_system {
    size_t order;
    // Adds to a residual and, unless it is null, a Jacobian, which both start as zeros. False if
    // the unknowns are not admissible.
    bool (*assemble)(void *data, const double *x, double *residual, double *jacobian);
    double (*size)(void *data, const double *step);
    void *data;
    shi_simd simd;
    void *workspace; // of shi_newton_bytes
} shi_dense_system;

size_t shi_newton_bytes(size_t order);

// Replaces an equation by one that moves its own unknown by minus `excess`. `jacobian` may be null.
void shi_fix_unknown(size_t order, size_t i, double excess, double *residual, double *jacobian);

// True once a step is no longer than `tolerance`. Else `x` is as near as it came.
bool shi_newton(const shi_dense_system *system, double *x, double tolerance, int max_steps);

#endif
