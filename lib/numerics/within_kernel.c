#include "numerics/within.h"

#include <stdint.h>

bool SHI_KERNEL(shi_within)(size_t count, const double *values, double low, double high)
{
    int64_t inside = 0;
    for (size_t i = 0; i < count; i++)
        inside += (values[i] >= low) & (values[i] <= high);
    return (size_t)inside == count;
}
