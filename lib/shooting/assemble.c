// Lays recorded legs end to end, from the wall outward.
#include "numerics/elementary.h"
#include "shooting/shooter.h"

#include <math.h>

typedef struct assembly {
    shi_curve *curve;
    double shift_error; // how far the pieces so far may have been displaced
    double phi_error;
} assembly;

static bool append_leg(assembly *built, const shi_segment *leg)
{
    const bool inward = leg->kind != SHI_SEGMENT_RISE;
    for (size_t i = 0; i < leg->span_count; i++) {
        const shi_span *span = &leg->spans[inward ? leg->span_count - 1 - i : i];
        const double start = shi_curve_end(built->curve);
        const double end = start + fabs(span->width);
        if (!shi_curve_append(built->curve, end, inward ? end : start, span->offset,
                              SHI_PIECE_TERMS, span->coefficients))
            return false;
        built->shift_error += span->width_error + 2e-16 * end;
        built->phi_error =
            shi_max(built->phi_error, built->shift_error * span->slope + span->fit_error);
    }
    return true;
}

sheath_status shi_shooter_assemble(const shi_shooter *shooter, sheath_solution *solution,
                                   double *estimate, sheath_error *error)
{
    const shi_charge *charge = &shooter->course.charge;
    assembly built = {.curve = &solution->potential};
    built.curve->count = 0;
    if (charge->depth > 0 && !append_leg(&built, &shooter->wall))
        return SHI_NO_MEMORY(error);
    solution->summary.distance_min = shi_curve_end(built.curve);
    if (!append_leg(&built, &shooter->rise) || !append_leg(&built, &shooter->tail))
        return SHI_NO_MEMORY(error);
    if (!shi_curve_is_finite(built.curve))
        return SHI_FAIL(error, SHEATH_UNREPRESENTABLE,
                        "the sheath has a layer too thin for a profile in doubles");
    built.curve->tail = shooter->beyond;
    solution->summary.length = INFINITY;

    const shi_segment *tail = &shooter->tail;
    const double reach = shi_min(-tail->place.phi, -charge->phi_min / 2);
    const double kink = fabs(shooter->rise.slope / tail->slope - 1) * reach;
    const double bent =
        shooter->miss * shi_min(2 * tail->curvature / (tail->slope * tail->slope), 1);
    const double unresolved = fabs(tail->spans[0].coefficients[0] + tail->spans[0].offset) / 2;
    *estimate = (built.phi_error + kink + bent * reach + unresolved + shooter->restart_error) /
                shi_max(1, -charge->phi_min);
    return SHEATH_OK;
}
