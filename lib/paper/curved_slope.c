// Searches for the wall slope at a given Mach number, without a virtual cathode.
#include "numerics/search.h"
#include "paper/curved.h"

#include <math.h>

// A Mach number copied from the least one must count as it, whichever way it was rounded. It does
// if the mismatch at the fold is within this many negligible ones.
static const double fold_slack = 4;
// The first guess above a fold adds this share of the fold's slope, to start clear of it.
static const double fold_clearance = 0.125;

// The mismatch is negative at the slope `low`, and rises from there.
static sheath_status search_slope(shi_curved *curved, double low, sheath_error *error)
{
    const shi_mismatch *mismatch = &curved->mismatch;
    shi_search search = shi_search_start(low, INFINITY);
    for (;;) {
        SHI_TRY(shi_curved_measure_mismatch(curved, error));
        const double slope = curved->slope_min, derivative = fabs(mismatch->per_slope);
        curved->slope_error = shi_mismatch_bound(mismatch, mismatch->value) / derivative;
        // Newton's method on (slope - low)^2, in which the mismatch is nearly linear.
        const double above = slope - low;
        const double proposal =
            low + sqrt(above * (above - 2 * mismatch->value / mismatch->per_slope));
        const double negligible =
            shi_curved_negligible_mismatch(curved, derivative * shi_max(slope, 1));
        if (fabs(mismatch->value) <= negligible ||
            !shi_search_advance(&search, &curved->slope_min, mismatch->value > 0, proposal))
            return SHEATH_OK;
    }
}

// A plane has no sheath at this Mach number. A curved wall has none, one at the fold, or two, of
// which the steeper continues those at larger Mach numbers.
static sheath_status search_above_fold(shi_curved *curved, sheath_error *error)
{
    const shi_paper *paper = curved->paper;
    const shi_mismatch *mismatch = &curved->mismatch;
    SHI_TRY(shi_curved_find_fold(curved, error));
    const double per_mu = shi_paper_integral_per_mu(paper);
    const double slack =
        fold_slack * shi_curved_negligible_mismatch(curved, shi_paper_mu_scale(paper) * per_mu);
    if (mismatch->value > slack)
        return shi_paper_mach_too_low(paper, error);
    if (mismatch->value >= -slack) {
        curved->mu_error = shi_mismatch_bound(mismatch, mismatch->value) / per_mu;
        return SHEATH_OK;
    }
    const double fold = curved->slope_min;
    curved->slope_min += sqrt(-2 * mismatch->value) + fold_clearance * fold;
    return search_slope(curved, fold, error);
}

sheath_status shi_curved_find_slope(shi_curved *curved, sheath_error *error)
{
    const shi_paper *paper = curved->paper;
    const double planar_energy = shi_paper_integral_at_vc(paper);
    curved->mu_error = 0;
    if (!shi_curved_has_tail(paper))
        return shi_paper_mach_too_low(paper, error);
    if (!(planar_energy >= 0))
        return search_above_fold(curved, error);
    shi_curved_prepare(curved);
    // The first guess is the planar slope, plus roughly what curvature adds to it.
    const double drop = -paper->emitter.phi_wall;
    curved->slope_min = sqrt(2 * planar_energy) +
                        (int)paper->emitter.geometry * drop / (2 * paper->radius + sqrt(drop));
    return search_slope(curved, 0, error);
}
