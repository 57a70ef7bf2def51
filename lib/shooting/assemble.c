// Lays the segments' dense output end to end, from the wall outward, and estimates its error.
#include "shooting/shooter.h"

// The relative rounding error of each piece's distance from the wall.
static const double distance_rounding = 2e-16;
// The asymptote is taken to be wrong by this share of the potential at which it takes over.
static const double asymptote_error = 0.5;

typedef struct assembly {
    shi_curve *curve;
    double distance_error; // how far the pieces so far may have been displaced
    double phi_error;
} assembly;

static bool append_segment(assembly *built, const shi_segment *segment)
{
    const shi_dense_output *dense = &segment->dense;
    const bool inward = segment->kind != SHI_SEGMENT_RISE;
    for (size_t i = 0; i < dense->count; i++) {
        const shi_dense_step *step = &dense->steps[inward ? dense->count - 1 - i : i];
        const double start = shi_curve_end(built->curve);
        const double end = start + fabs(step->width);
        if (!shi_curve_append(built->curve, end, inward ? end : start, step->offset,
                              SHI_PIECE_TERMS, step->coefficients))
            return false;
        built->distance_error += step->width_error + distance_rounding * end;
        built->phi_error =
            shi_max(built->phi_error, built->distance_error * step->slope + step->fit_error);
    }
    return true;
}

// Adds to the steps' error in the potential those of joining the segments and the asymptote.
static double total_error(const shi_shooter *shooter, double from_steps)
{
    const shi_segment *tail = &shooter->tail;
    // A relative error in the slope at the matching point moves phi by that share of this.
    const double phi_scale = shi_min(-tail->potential.phi, -shooter->setup.charge.phi_min / 2);
    const double slope_mismatch = fabs(shooter->rise.slope / tail->slope - 1);
    const double slope_error_from_miss =
        shooter->miss * shi_min(2 * tail->curvature / (tail->slope * tail->slope), 1);
    const shi_dense_step *outermost = &tail->dense.steps[0];
    const double from_asymptote =
        asymptote_error * fabs(outermost->coefficients[0] + outermost->offset);
    return from_steps + slope_mismatch * phi_scale + slope_error_from_miss * phi_scale +
           from_asymptote + shooter->restart_error;
}

sheath_status shi_shooter_assemble(const shi_shooter *shooter, sheath_solution *solution,
                                   double *estimate, sheath_error *error)
{
    const shi_charge *charge = &shooter->setup.charge;
    assembly built = {.curve = &solution->potential};
    built.curve->count = 0;
    if (charge->depth > 0 && !append_segment(&built, &shooter->wall))
        return SHI_NO_MEMORY(error);
    solution->summary.distance_min = shi_curve_end(built.curve);
    if (!append_segment(&built, &shooter->rise) || !append_segment(&built, &shooter->tail))
        return SHI_NO_MEMORY(error);
    if (!shi_curve_is_finite(built.curve))
        return SHI_FAIL(error, SHEATH_UNREPRESENTABLE,
                        "the sheath has a layer too thin for a profile in doubles");
    built.curve->tail = shooter->asymptote;
    solution->summary.length = INFINITY;
    *estimate = total_error(shooter, built.phi_error) / shi_max(1, -charge->phi_min);
    return SHEATH_OK;
}
