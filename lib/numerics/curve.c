#include "numerics/curve_lookup.h"

#include <math.h>
#include <stdlib.h>

static bool grow(shi_curve *curve)
{
    const size_t capacity = curve->capacity ? 2 * curve->capacity : 64;
    shi_piece *pieces = aligned_alloc(64, capacity * sizeof *pieces);
    if (!pieces)
        return false;
    if (curve->count)
        memcpy(pieces, curve->pieces, curve->count * sizeof *pieces);
    free(curve->pieces);
    curve->pieces = pieces;
    curve->capacity = capacity;
    return true;
}

bool shi_curve_append(shi_curve *curve, double end, double origin, double offset, int terms,
                      const double *coefficients)
{
    if (curve->count + 2 > curve->capacity && !grow(curve))
        return false;
    shi_piece *piece = &curve->pieces[curve->count];
    *piece =
        (shi_piece){.origin = origin, .offset = offset, .start = shi_curve_end(curve), .end = end};
    for (int k = 0; k < terms; k++) {
        piece->terms[k][0] = coefficients[k];
        if (k > 0)
            piece->terms[k - 1][1] = k * coefficients[k];
    }
    curve->count++;
    return true;
}

bool shi_curve_is_finite(const shi_curve *curve)
{
    for (size_t i = 0; i < curve->count; i++) {
        for (int k = 0; k < SHI_PIECE_TERMS; k++) {
            if (!isfinite(curve->pieces[i].terms[k][0] + curve->pieces[i].terms[k][1]))
                return false;
        }
    }
    return true;
}

void shi_curve_finish(shi_curve *curve, shi_simd simd)
{
    curve->simd = simd;
    // Past the last piece stands one that holds no x, so that a look-up may step one too far.
    curve->pieces[curve->count].end = -INFINITY;
    curve->bucket_origin = shi_max(0x1p-40, shi_min(shi_curve_end(curve) / 8, 0.25));
    uint64_t bucket = 0;
    for (size_t i = 0; i < curve->count; i++) {
        const uint64_t last = i + 1 < curve->count
                                  ? shi_bucket_of(curve->bucket_origin, curve->pieces[i].end)
                                  : SHI_CURVE_BUCKETS;
        while (bucket <= last)
            curve->first_piece[bucket++] = (uint32_t)i;
    }
}

void shi_curve_free(shi_curve *curve)
{
    free(curve->pieces);
    curve->pieces = NULL;
    curve->count = curve->capacity = 0;
}

static const shi_piece *piece_holding(const shi_curve *curve, double x)
{
    const uint64_t bucket = shi_bucket_of(curve->bucket_origin, x);
    size_t low = curve->first_piece[bucket];
    size_t high = curve->first_piece[bucket + 1];
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (x > curve->pieces[middle].end)
            low = middle + 1;
        else
            high = middle;
    }
    return &curve->pieces[low];
}

void shi_curve_at(const shi_curve *curve, double x, double base, double *value, double *slope)
{
    const shi_piece *piece = piece_holding(curve, x);
    const shi_tail *tail = &curve->tail;
    if (x <= piece->end || tail->reach == 0) {
        const shi_pair both = shi_piece_at(piece, x);
        *value = both[0] + (piece->offset - base);
        *slope = both[1];
        return;
    }
    const double past = x - piece->end;
    const double decayed = (shi_piece_at(piece, piece->end)[0] + piece->offset) *
                           exp(-tail->rate * past - tail->power * log1p(past / tail->reach));
    *value = decayed - base;
    *slope = -decayed * (tail->rate + tail->power / (tail->reach + past));
}

double shi_curve_distance(const shi_curve *curve, const shi_curve *finished)
{
    double greatest = 0;
    for (size_t i = 0; i < curve->count; i++) {
        const shi_piece *piece = curve->pieces + i;
        const double x = (piece->start + piece->end) / 2;
        double value, slope;
        shi_curve_at(finished, x, piece->offset, &value, &slope);
        greatest = shi_max(greatest, fabs(value - shi_piece_at(piece, x)[0]));
    }
    return greatest;
}
