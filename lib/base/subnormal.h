// No output is subnormal, because a host that traps denormal operands would stop on using one.
// SHI_WRITE sees to structs, SHI_FLUSHING_FP to fast loops, and shi_flushed to the rest.
#ifndef SHI_SUBNORMAL_H
#define SHI_SUBNORMAL_H

#include "base/fp_guard.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

// It reads only the bits, so it is safe in any floating-point state.
static inline __attribute__((unused)) bool shi_is_subnormal(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return (bits << 1) - 1 < (UINT64_C(1) << 53) - 1;
}

// Zero for a subnormal number.
static inline __attribute__((unused)) double shi_flushed(double x)
{
    return shi_is_subnormal(x) ? 0 : x;
}

// The same in place. A null array is skipped.
static inline __attribute__((unused)) void shi_flush(size_t count, double *values)
{
    for (size_t i = 0; values && i < count; i++)
        values[i] = shi_flushed(values[i]);
}

// For results of arithmetic under SHI_FLUSHING_FP, which some processors have flushed already.
static inline __attribute__((unused)) void shi_flush_computed(size_t count, double *values)
{
    if (!SHI_PROCESSOR_FLUSHES)
        shi_flush(count, values);
}

#endif
