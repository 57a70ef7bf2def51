// Evaluates a curve at unsorted positions.
#include "numerics/curve_lookup.h"

void SHI_KERNEL(shi_curve_sample)(const shi_curve *curve, size_t count, const double *x,
                                  double base, double *value, double *slope)
{
    const shi_piece *pieces = curve->pieces;
    const double bucket_origin = curve->bucket_origin;
    for (size_t i = 0; i < count; i++) {
        const double at = x[i];
        const shi_piece *piece = pieces + curve->first_piece[shi_bucket_of(bucket_origin, at)];
        // A bucket often spans two pieces, too often for a branch, but seldom more.
        piece += at > piece->end;
        if (__builtin_expect(at > piece->end, 0)) {
            shi_curve_at(curve, at, base, &value[i], &slope[i]);
            continue;
        }
        const shi_pair both = shi_piece_at(piece, at);
        value[i] = both[0] + (piece->offset - base);
        slope[i] = both[1];
    }
}
