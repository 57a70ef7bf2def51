// A range check fast enough for the array paths.
#ifndef SHI_WITHIN_H
#define SHI_WITHIN_H

#include "numerics/simd.h"

#include <stdbool.h>
#include <stddef.h>

// Whether every value lies in [low, high]; NaN does not.
SHI_KERNEL_DECLARE(bool, shi_within, (size_t count, const double *values, double low, double high));

#endif
