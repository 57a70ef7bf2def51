// The Mach number: the only one with a virtual cathode, and the least without.
#include "numerics/search.h"
#include "paper/curved.h"

#include <math.h>

static sheath_status gap_at(shi_curved *curved, double mu, sheath_error *error)
{
    shi_paper_set_mu(curved->paper, mu);
    if (shi_paper_has_vc(curved->paper))
        return shi_curved_shoot(curved, shi_max(-shi_paper_flat_integral(curved->paper), 0),
                                curved->gap_error + curved->gap_rounding, error);
    return shi_curved_find_fold(curved, error);
}

// The gap is still negative at the Bohm criterion.
static sheath_status bohm_binds(shi_curved *curved, sheath_error *error)
{
    if (shi_paper_has_vc(curved->paper))
        return shi_paper_too_little_emission(curved->paper, error);
    return shi_curved_find_slope(curved, error);
}

// The first step keeps the curvature integral and solves the rest exactly; later ones are secants.
static double propose_mu(shi_curved *curved, double previous_mu, double previous_gap)
{
    const shi_paper *paper = curved->paper;
    curved->last_curvature = -shi_paper_flat_integral(paper) - curved->gap;
    if (isnan(previous_mu)) {
        curved->gap_per_mu = shi_paper_integral_per_mu(paper);
        return shi_paper_mu_flat(paper, curved->last_curvature);
    }
    const double secant = (curved->gap - previous_gap) / (paper->mu - previous_mu);
    if (secant > 0 &&
        fabs(curved->gap - previous_gap) > 4 * (curved->gap_error + curved->gap_rounding))
        curved->gap_per_mu = secant;
    return paper->mu - curved->gap / curved->gap_per_mu;
}

// Whether the search is over. Where curvature is weak, the curvature integral barely changes with
// mu, so the proposal is known to leave a much smaller gap and can be taken without a shot.
static bool settle_mu(shi_curved *curved, bool has_secant, double proposal, double low, double high)
{
    const double slope = curved->shooter.tail.slope;
    const double contraction = 20 * fabs(curved->last_curvature) / (slope * slope);
    const bool weak = contraction < 0.1;
    const double negligible =
        shi_curved_negligible_gap(curved, curved->paper->mu * curved->gap_per_mu);
    const double left = fabs(curved->gap) * contraction;
    if (weak && left <= negligible && proposal > low && proposal < high) {
        curved->mu_error = shi_curved_gap_doubt(curved, left) / curved->gap_per_mu;
        shi_paper_set_mu(curved->paper, proposal);
        return true;
    }
    return (weak || has_secant) && fabs(curved->gap) <= negligible;
}

sheath_status shi_curved_find_mach(shi_curved *curved, sheath_error *error)
{
    shi_paper *paper = curved->paper;
    shi_paper_set_mu(paper, paper->mu_bohm);
    const double high = paper->mu_bohm * (shi_curved_has_tail(paper) ? 1 : 1 - 1e-14);
    // Curvature only helps, so the planar answer is a bound.
    const double planar = shi_paper_mu_flat(paper, 0);
    if (planar >= high) {
        shi_paper_set_mu(paper, high);
        return bohm_binds(curved, error);
    }
    const double low = shi_max(planar, SHI_LEAST_MU);
    shi_search search = shi_search_start(low, high);
    bool tried_low = false, tried_high = false;
    double mu = shi_min(shi_max(shi_paper_mu_flat(paper, curved->last_curvature), low), high);
    for (double previous_mu = NAN, previous_gap = NAN;;) {
        SHI_TRY(gap_at(curved, mu, error));
        const double proposal = propose_mu(curved, previous_mu, previous_gap);
        curved->mu_error = shi_curved_gap_doubt(curved, curved->gap) / curved->gap_per_mu;
        if (settle_mu(curved, !isnan(previous_mu), proposal, low, high))
            return SHEATH_OK;
        const bool certain = fabs(curved->gap) > curved->gap_error + curved->gap_rounding;
        if (mu == high && curved->gap < 0)
            return certain ? bohm_binds(curved, error) : SHEATH_OK;
        if (mu == low && curved->gap > 0)
            return certain ? shi_paper_excess_emission(paper, error) : SHEATH_OK;
        tried_low |= curved->gap <= 0;
        tried_high |= curved->gap > 0;
        previous_mu = mu;
        previous_gap = curved->gap;
        const bool advanced = shi_search_advance(&search, &mu, curved->gap > 0, proposal);
        // An end of the range decides whether there is a sheath, so go there rather than near it.
        const bool safeguarded = !advanced || mu != proposal;
        if (safeguarded && !tried_high)
            mu = high;
        else if (safeguarded && !tried_low)
            mu = low;
        else if (!advanced)
            return SHEATH_OK;
        else if (safeguarded)
            mu = (search.low + search.high) / 2;
    }
}
