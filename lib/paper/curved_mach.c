// Searches for the Mach number, as mu = 1/mach^2: the only one with a virtual cathode, and the
// least without.
#include "numerics/search.h"
#include "paper/curved.h"

#include <math.h>

// A secant is trusted once the mismatch has changed by this many times its noise.
static const double least_secant_change = 4;
// A step that holds the curvature integral fixed multiplies the mismatch by at most this times that
// integral over the slope squared.
static const double contraction_per_curvature = 20;
// Curvature counts as weak if that factor is below this.
static const double weak_contraction = 0.1;

// Without a virtual cathode the wall slope is free, so this is the least mismatch of any slope.
static sheath_status measure_at(shi_curved *curved, double mu, sheath_error *error)
{
    shi_paper_set_mu(curved->paper, mu);
    if (!shi_paper_has_vc(curved->paper))
        return shi_curved_find_fold(curved, error);
    // In a true sheath the curvature integral cancels the first integral at the minimum.
    const double outer_curvature = shi_max(-shi_paper_integral_at_vc(curved->paper), 0);
    return shi_curved_shoot(curved, outer_curvature, shi_mismatch_noise(&curved->mismatch), error);
}

// The mismatch is still negative at the Bohm criterion. That rules out a virtual cathode. Without
// one, Bohm's is the least Mach number, and the wall slope remains to be found.
static sheath_status solve_at_bohm_limit(shi_curved *curved, sheath_error *error)
{
    if (shi_paper_has_vc(curved->paper))
        return shi_paper_too_little_emission(curved->paper, error);
    return shi_curved_find_slope(curved, error);
}

// The first step holds the curvature integral fixed and solves the energy balance exactly. Later
// ones are secant steps.
static double propose_mu(shi_curved *curved, double previous_mu, double previous_mismatch)
{
    const shi_paper *paper = curved->paper;
    shi_mismatch *mismatch = &curved->mismatch;
    curved->curvature_guess = -shi_paper_integral_at_vc(paper) - mismatch->value;
    if (isnan(previous_mu)) {
        mismatch->per_mu = shi_paper_integral_per_mu(paper);
        return shi_paper_mu_flat(paper, curved->curvature_guess);
    }
    const double change = mismatch->value - previous_mismatch;
    const double secant = change / (paper->mu - previous_mu);
    if (secant > 0 && fabs(change) > least_secant_change * shi_mismatch_noise(mismatch))
        mismatch->per_mu = secant;
    return paper->mu - mismatch->value / mismatch->per_mu;
}

// Whether the search is over. Where curvature is weak, the curvature integral barely changes with
// mu. The proposal is then known to leave a much smaller mismatch, and is taken without a shot.
static bool accept_mu(shi_curved *curved, bool has_secant, double proposal, double low, double high)
{
    const shi_mismatch *mismatch = &curved->mismatch;
    const double slope = curved->shooter.tail.slope;
    const double contraction =
        contraction_per_curvature * fabs(curved->curvature_guess) / (slope * slope);
    const bool weak = contraction < weak_contraction;
    const double negligible =
        shi_curved_negligible_mismatch(curved, curved->paper->mu * mismatch->per_mu);
    const double remaining = fabs(mismatch->value) * contraction;
    if (weak && remaining <= negligible && proposal > low && proposal < high) {
        curved->mu_error = shi_mismatch_bound(mismatch, remaining) / mismatch->per_mu;
        shi_paper_set_mu(curved->paper, proposal);
        return true;
    }
    return (weak || has_secant) && fabs(mismatch->value) <= negligible;
}

// Moves `mu` to the next value to try, or returns false if there is none. The ends of the range
// decide whether there is a sheath, so an unsafe proposal goes to an end whose sign is not known.
static bool next_mu(shi_search *search, double *mu, bool above_root, double proposal,
                    double untested_end)
{
    const bool advanced = shi_search_advance(search, mu, above_root, proposal);
    if (advanced && *mu == proposal)
        return true;
    *mu = isnan(untested_end) ? (search->low + search->high) / 2 : untested_end;
    return advanced || !isnan(untested_end);
}

static sheath_status search_mu(shi_curved *curved, double low, double high, sheath_error *error)
{
    shi_paper *paper = curved->paper;
    const shi_mismatch *mismatch = &curved->mismatch;
    shi_search search = shi_search_start(low, high);
    bool seen_negative = false, seen_positive = false;
    double mu = shi_min(shi_max(shi_paper_mu_flat(paper, curved->curvature_guess), low), high);
    for (double previous_mu = NAN, previous_mismatch = NAN;;) {
        SHI_TRY(measure_at(curved, mu, error));
        const double proposal = propose_mu(curved, previous_mu, previous_mismatch);
        curved->mu_error = shi_mismatch_bound(mismatch, mismatch->value) / mismatch->per_mu;
        if (accept_mu(curved, !isnan(previous_mu), proposal, low, high))
            return SHEATH_OK;
        const bool sign_known = fabs(mismatch->value) > shi_mismatch_noise(mismatch);
        if (mu == high && mismatch->value < 0)
            return sign_known ? solve_at_bohm_limit(curved, error) : SHEATH_OK;
        if (mu == low && mismatch->value > 0)
            return sign_known ? shi_paper_excess_emission(paper, error) : SHEATH_OK;
        seen_negative |= mismatch->value <= 0;
        seen_positive |= mismatch->value > 0;
        previous_mu = mu;
        previous_mismatch = mismatch->value;
        const double untested_end = !seen_positive ? high : !seen_negative ? low : NAN;
        if (!next_mu(&search, &mu, mismatch->value > 0, proposal, untested_end))
            return SHEATH_OK;
    }
}

sheath_status shi_curved_find_mach(shi_curved *curved, sheath_error *error)
{
    shi_paper *paper = curved->paper;
    shi_paper_set_mu(paper, paper->mu_bohm);
    // If there is no tail at the Bohm criterion itself, the range ends just short of it.
    const double high = paper->mu_bohm * (shi_curved_has_tail(paper) ? 1 : 1 - SHI_MU_ROUNDING);
    // Curvature only lowers the Mach number that is needed, so the planar answer is a bound.
    const double planar = shi_paper_mu_flat(paper, 0);
    if (planar < high)
        return search_mu(curved, shi_max(planar, SHI_LEAST_MU), high, error);
    shi_paper_set_mu(paper, high);
    return solve_at_bohm_limit(curved, error);
}
