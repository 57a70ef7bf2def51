// A function of x >= 0 and its slope, as polynomial pieces with an optional analytic tail.
#ifndef SHI_CURVE_H
#define SHI_CURVE_H

#include "numerics/simd.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    SHI_PIECE_TERMS = 10,
    SHI_CURVE_BUCKETS = 1024,
    SHI_BUCKET_SHIFT = 46 // keeps six bits of the mantissa: 64 buckets an octave
};

// From the previous piece's end to its own, a piece is offset + a polynomial in x - origin. The
// offset keeps small differences from a large value exact.
typedef struct shi_piece {
    double terms[SHI_PIECE_TERMS][2]; // value and slope side by side, lowest power first
    double origin;
    double offset;
    double start;
    double end;
} shi_piece;

// A distance d past the last piece, the value is that at its end times
// exp(-rate d) (1 + d / reach)^(-power). A reach of zero means that there is no tail.
typedef struct shi_tail {
    double rate;
    double power;
    double reach;
} shi_tail;

// All zeros is an empty curve. Append pieces in order, set any tail, then call shi_curve_finish.
typedef struct shi_curve {
    shi_piece *pieces;
    size_t count;
    size_t capacity;
    shi_tail tail;
    shi_simd simd;
    double bucket_origin;
    uint32_t first_piece[SHI_CURVE_BUCKETS + 1];
} shi_curve;

// `coefficients` has `terms` entries, at most SHI_PIECE_TERMS. False means out of memory.
bool shi_curve_append(shi_curve *curve, double end, double origin, double offset, int terms,
                      const double *coefficients);
// A piece's coefficients hold its width to the power -9, so a very short one overflows.
bool shi_curve_is_finite(const shi_curve *curve);
void shi_curve_finish(shi_curve *curve, shi_simd simd);
void shi_curve_free(shi_curve *curve);

static inline __attribute__((unused)) double shi_curve_end(const shi_curve *curve)
{
    return curve->count ? curve->pieces[curve->count - 1].end : 0;
}

// The value less `base`, and the slope, at any x >= 0 of a finished curve.
void shi_curve_at(const shi_curve *curve, double x, double base, double *value, double *slope);

// The same over arrays, none of them null.
SHI_KERNEL_DECLARE(void, shi_curve_sample,
                   (const shi_curve *curve, size_t count, const double *x, double base,
                    double *value, double *slope));

// The greatest difference from a finished curve, at the middle of each of this one's pieces.
double shi_curve_distance(const shi_curve *curve, const shi_curve *finished);

#endif
