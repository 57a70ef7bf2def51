// No output is subnormal, because a host that traps denormal operands would stop on using one.
// SHI_WRITE sees to structs, SHI_FLUSHING_FP to fast loops, and shi_flushed to the rest.
#ifndef SHI_SUBNORMAL_H
#define SHI_SUBNORMAL_H

#include "base/fp_guard.h"

#include <float.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

// Its top bit is set for a subnormal number. It reads only the bits, so it is safe in any
// floating-point state, and it has no comparison, so a loop of it vectorises on any processor.
static inline __attribute__((unused)) uint64_t shi_subnormal_mark(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return (((bits << 1) - 1) >> DBL_MANT_DIG) - 1;
}

static inline __attribute__((unused)) bool shi_is_subnormal(double x)
{
    return shi_subnormal_mark(x) >> 63;
}

// Zero for a subnormal number.
static inline __attribute__((unused)) double shi_flushed(double x)
{
    return shi_is_subnormal(x) ? 0 : x;
}

// The same in place. A null array is skipped.
static inline __attribute__((unused)) void shi_flush(size_t count, double *values)
{
    uint64_t marks = 0;
    for (size_t i = 0; values && i < count; i++)
        marks |= shi_subnormal_mark(values[i]);
    for (size_t i = 0; marks >> 63 && i < count; i++)
        values[i] = shi_flushed(values[i]);
}

// For results of arithmetic under SHI_FLUSHING_FP, which some processors have flushed already.
static inline __attribute__((unused)) void shi_flush_computed(size_t count, double *values)
{
    if (!SHI_PROCESSOR_FLUSHES)
        shi_flush(count, values);
}

#endif
