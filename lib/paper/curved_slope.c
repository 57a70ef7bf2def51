// The wall slope without a virtual cathode.
//
// The gap is least at a positive wall slope, not at zero: a steeper start moves the whole sheath
// inward, where curvature helps more. That fold sets the least Mach number.
#include "numerics/root.h"
#include "numerics/search.h"
#include "paper/curved.h"

#include <math.h>

// The wall slope of a sphere in vacuum, and more than a cylinder's.
static double vacuum_slope(const shi_paper *paper)
{
    return -paper->emitter.phi_wall / paper->radius;
}

// A wall much smaller than its sheath has further folds at lower slopes, which never matter, so
// there the search comes down in short steps.
static double next_lower_slope(const shi_curved *curved)
{
    const bool small_wall = curved->shooter.rise.distance > curved->paper->radius / 2;
    const bool near_top = curved->slope_min > 0.01 * vacuum_slope(curved->paper);
    return small_wall && near_top ? 0.85 * curved->slope_min : 0;
}

// Leaves the root empty if the gap is least at a slope of zero.
static sheath_status bracket_fold(shi_curved *curved, shi_root *root, sheath_error *error)
{
    SHI_TRY(shi_curved_measure_gap(curved, error));
    const bool descending = curved->gap_per_slope > 0;
    double growth = 1.1;
    while (curved->slope_min > 0 && growth < 1e30) {
        const double slope = curved->slope_min, gradient = curved->gap_per_slope;
        curved->slope_min = descending ? next_lower_slope(curved) : growth * slope;
        SHI_TRY(shi_curved_measure_gap(curved, error));
        if ((curved->gap_per_slope > 0) != descending) {
            *root = shi_root_start(curved->slope_min, curved->gap_per_slope, slope, gradient);
            return SHEATH_OK;
        }
        if (!descending)
            growth *= growth;
    }
    return descending ? SHEATH_OK
                      : SHI_FAIL(error, SHEATH_NOT_CONVERGED, "no wall slope is steep enough");
}

static sheath_status search_fold(shi_curved *curved, sheath_error *error)
{
    shi_root root = {0};
    SHI_TRY(bracket_fold(curved, &root, error));
    for (;;) {
        const double slope = curved->slope_min, width = fabs(root.x[0] - root.x[1]);
        const double noise = slope * (20 * curved->shooter.course.accuracy + curved->shooter.miss);
        const double negligible = shi_curved_negligible_gap(curved, INFINITY);
        const double further = fabs(curved->gap_per_slope) * width; // the gap may still fall
        // Far from a sheath only the gap is wanted, and that settles long before the slope.
        const bool far = fabs(curved->gap) > 1e4 * negligible && further < 1e-3 * fabs(curved->gap);
        const double enough =
            0.01 * curved->tolerance * shi_min(-curved->paper->emitter.phi_wall, 1);
        curved->slope_error = (curved->gap_per_slope == 0 ? 0 : width) + noise;
        if (far || (width <= enough && further <= negligible) ||
            !shi_root_next(&root, further <= negligible ? enough : 0, &curved->slope_min))
            return SHEATH_OK;
        SHI_TRY(shi_curved_measure_gap(curved, error));
        shi_root_update(&root, curved->slope_min, curved->gap_per_slope);
    }
}

sheath_status shi_curved_find_fold(shi_curved *curved, sheath_error *error)
{
    shi_curved_aim(curved);
    const double above = vacuum_slope(curved->paper);
    curved->slope_min = curved->last_fold > 0.05 * above ? curved->last_fold : above;
    curved->shooter.course.exact_tangent = true;
    const sheath_status status = search_fold(curved, error);
    curved->shooter.course.exact_tangent = false;
    curved->last_fold = curved->slope_min;
    return status;
}

// The gap rises with the slope from `low`, where it is negative.
static sheath_status search_slope(shi_curved *curved, double low, sheath_error *error)
{
    shi_search search = shi_search_start(low, INFINITY);
    for (;;) {
        SHI_TRY(shi_curved_measure_gap(curved, error));
        const double slope = curved->slope_min, gradient = fabs(curved->gap_per_slope);
        curved->slope_error = shi_curved_gap_doubt(curved, curved->gap) / gradient;
        // Newton's method on (slope - low)^2, in which the gap is nearly linear.
        const double above = slope - low;
        const double proposal =
            low + sqrt(above * (above - 2 * curved->gap / curved->gap_per_slope));
        if (fabs(curved->gap) <= shi_curved_negligible_gap(curved, gradient * shi_max(slope, 1)) ||
            !shi_search_advance(&search, &curved->slope_min, curved->gap > 0, proposal))
            return SHEATH_OK;
    }
}

sheath_status shi_curved_find_slope(shi_curved *curved, sheath_error *error)
{
    const shi_paper *paper = curved->paper;
    const double energy = shi_paper_flat_integral(paper);
    curved->mu_error = 0;
    if (!shi_curved_has_tail(paper))
        return shi_paper_mach_too_low(paper, error);
    if (energy >= 0) {
        shi_curved_aim(curved);
        // The planar slope, and about what curvature adds to it.
        const double drop = -paper->emitter.phi_wall;
        curved->slope_min = sqrt(2 * energy) +
                            (int)paper->emitter.geometry * drop / (2 * paper->radius + sqrt(drop));
        return search_slope(curved, 0, error);
    }
    SHI_TRY(shi_curved_find_fold(curved, error));
    // A Mach number copied from the least one counts as it, whichever way it was rounded.
    const double per_mu = shi_paper_integral_per_mu(paper);
    const double slack = 4 * shi_curved_negligible_gap(curved, shi_paper_mu_scale(paper) * per_mu);
    if (curved->gap > slack)
        return shi_paper_mach_too_low(paper, error);
    if (curved->gap >= -slack) {
        curved->mu_error = shi_curved_gap_doubt(curved, curved->gap) / per_mu;
        return SHEATH_OK;
    }
    // Below the flat condition there are two solutions, and the steeper continues the others.
    const double fold = curved->slope_min;
    curved->slope_min += sqrt(-2 * curved->gap) + fold / 8;
    return search_slope(curved, fold, error);
}
