// Dense linear systems, stored by rows.
#ifndef SHI_DENSE_H
#define SHI_DENSE_H

#include "numerics/simd.h"

#include <stdbool.h>
#include <stddef.h>

// LU decomposition in place, with row pivoting. False if the matrix is singular or not finite.
// GSL's own reports those through its error handler.
SHI_KERNEL_DECLARE(bool, shi_dense_factor, (size_t order, double *matrix, size_t *pivot));

// Replaces the right side `x` by the solution.
SHI_KERNEL_DECLARE(void, shi_dense_solve,
                   (size_t order, const double *factors, const size_t *pivot, double *x));

// Adds a multiple of `from` to each of four consecutive rows.
SHI_KERNEL_DECLARE(void, shi_dense_add_to_four,
                   (size_t order, const double weight[4], const double *from, double *rows));

SHI_KERNEL_DECLARE(void, shi_dense_scale, (size_t order, double factor, double *row));

#endif
