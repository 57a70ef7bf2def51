// What the scalar and the array evaluation of a curve share.
#ifndef SHI_CURVE_LOOKUP_H
#define SHI_CURVE_LOOKUP_H

#include "numerics/curve.h"
#include "numerics/elementary.h"

typedef double shi_pair __attribute__((vector_size(16), aligned(8)));

// A double's leading bits are close to its logarithm, so buckets widen with x as pieces do.
SHI_INLINE uint64_t shi_bucket_of(double bucket_origin, double x)
{
    const uint64_t bucket =
        (shi_bits(x + bucket_origin) - shi_bits(bucket_origin)) >> SHI_BUCKET_SHIFT;
    return bucket < SHI_CURVE_BUCKETS - 1 ? bucket : SHI_CURVE_BUCKETS - 1;
}

SHI_DEFINE_POLYNOMIAL(shi_pair_polynomial, shi_pair)

// The polynomial and its slope.
SHI_INLINE shi_pair shi_piece_at(const shi_piece *piece, double x)
{
    return shi_pair_polynomial((const shi_pair *)piece->terms, SHI_PIECE_TERMS, x - piece->origin);
}

#endif
