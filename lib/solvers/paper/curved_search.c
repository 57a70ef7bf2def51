// Finds the Mach number or the wall slope that closes the gap between the rise and the tail.
#include "numerics/search.h"
#include "solvers/paper/exact.h"

#include <math.h>

static double flat_integral(const shi_curved *curved)
{
    return shi_paper_integral(curved->paper, &curved->paper->emitter.at_vc);
}

// The gap has two forms. The paper's energy balance has errors only in the curvature integral,
// which wins at a large radius; the direct difference wins where that integral is large.
static sheath_status measure_gap(shi_curved *curved, sheath_error *error)
{
    SHI_TRY(shi_shoot_outward(&curved->shooter, curved->slope_min, error));
    const shi_leg *rise = &curved->shooter.rise;
    const shi_leg *tail = &curved->shooter.tail;
    const double rise_square = rise->slope * rise->slope;
    const double tail_square = tail->slope * tail->slope;
    const double direct_error = rise_square * rise->slope_error + tail_square * tail->slope_error;
    const double balance_error = rise->curvature_error + tail->curvature_error;
    const double rounding =
        shi_paper_integral_rounding(curved->paper, &curved->paper->emitter.at_vc);
    if (balance_error + rounding < direct_error) {
        curved->gap = curved->slope_min * curved->slope_min / 2 - flat_integral(curved) -
                      (rise->curvature + tail->curvature);
        curved->gap_error = balance_error + rounding;
    } else {
        curved->gap = (rise_square - tail_square) / 2;
        curved->gap_error = direct_error + 1e-15 * tail_square;
    }
    curved->gap_per_slope = rise->tangent_energy -
                            tail->tangent_energy / tail->tangent_distance * rise->tangent_distance;
    return SHEATH_OK;
}

static void aim(shi_curved *curved)
{
    curved->shooter.course.charge = shi_paper_charge(curved->paper);
    shi_shooter_aim(&curved->shooter);
}

sheath_status shi_curved_shoot(shi_curved *curved, double anchor, sheath_error *error)
{
    aim(curved);
    if (shi_paper_has_vc(curved->paper)) {
        curved->slope_min = 0;
        SHI_TRY(shi_shoot_wall(&curved->shooter, anchor, curved->gap_error, error));
    }
    return measure_gap(curved, error);
}

// The wall slope of a sphere in vacuum, and more than a cylinder's.
static double vacuum_slope(const shi_paper *paper)
{
    return -paper->emitter.phi_wall / paper->radius;
}

// Without a virtual cathode the gap is least at a positive wall slope, not at zero: a steeper start
// moves the whole sheath inward, where curvature helps more. That fold sets the least Mach number.
// A wall much smaller than its sheath has further folds at lower slopes, which never matter, so
// the search comes down from above in short steps.
static sheath_status search_fold(shi_curved *curved, sheath_error *error)
{
    const shi_shooter *shooter = &curved->shooter;
    shi_search search = shi_search_start(0, INFINITY);
    double bend = 1, previous = NAN, previous_gradient = NAN;
    for (;;) {
        SHI_TRY(measure_gap(curved, error));
        const double slope = curved->slope_min;
        const double secant = (curved->gap_per_slope - previous_gradient) / (slope - previous);
        const double noise = slope * (20 * shooter->course.accuracy + shooter->miss);
        if (secant > 0 && fabs(slope - previous) > 100 * noise)
            bend = secant;
        const double move = -curved->gap_per_slope / bend;
        const bool small_wall = shooter->rise.distance > curved->paper->radius / 2;
        const bool descending =
            small_wall && search.low == 0 && slope > 0.01 * vacuum_slope(curved->paper);
        double proposal = shi_max(slope + move, descending ? 0.75 * slope : slope * 1e-4);
        if (small_wall && !(secant > 0) && (search.low == 0 || isinf(search.high)))
            proposal = slope * (move > 0 ? 1.15 : descending ? 0.87 : 0.1);
        previous = slope;
        previous_gradient = curved->gap_per_slope;
        curved->slope_error = shi_min(fabs(move), move < 0 ? slope : INFINITY) + noise;
        const double enough = 0.01 * curved->tolerance * shi_min(shooter->tail.slope, 1);
        const bool trusted = search.iterations > 0 && (secant > 0 || slope < enough);
        if ((trusted && curved->slope_error <= enough + 1.25 * noise) ||
            !shi_search_advance(&search, &curved->slope_min, move < 0, proposal))
            return SHEATH_OK;
    }
}

static sheath_status find_fold(shi_curved *curved, sheath_error *error)
{
    aim(curved);
    const double above = vacuum_slope(curved->paper);
    curved->slope_min = curved->last_fold > 0.05 * above ? curved->last_fold : above;
    curved->shooter.course.exact_tangent = true;
    const sheath_status status = search_fold(curved, error);
    curved->shooter.course.exact_tangent = false;
    curved->last_fold = curved->slope_min;
    return status;
}

// The largest gap that does not matter, given what a unit of the unknown's scale is worth in it.
static double negligible_gap(const shi_curved *curved, double worth)
{
    const double energy = curved->shooter.tail.slope * curved->shooter.tail.slope / 2;
    return shi_max(curved->gap_error / 2, 0.01 * curved->tolerance * shi_min(energy, worth));
}

// The gap rises with the slope from `low`, where it is negative.
static sheath_status search_slope(shi_curved *curved, double low, sheath_error *error)
{
    shi_search search = shi_search_start(low, INFINITY);
    for (;;) {
        SHI_TRY(measure_gap(curved, error));
        const double slope = curved->slope_min;
        curved->slope_error = (fabs(curved->gap) + curved->gap_error) / fabs(curved->gap_per_slope);
        // Newton's method on (slope - low)^2, in which the gap is nearly linear.
        const double above = slope - low;
        const double proposal =
            low + sqrt(above * (above - 2 * curved->gap / curved->gap_per_slope));
        if (fabs(curved->gap) <=
                negligible_gap(curved, fabs(curved->gap_per_slope) * shi_max(slope, 1)) ||
            !shi_search_advance(&search, &curved->slope_min, curved->gap > 0, proposal))
            return SHEATH_OK;
    }
}

// At marginal Mach number a tail exists only if ions stay in excess at second order.
static bool has_tail(const shi_paper *paper)
{
    return paper->edge_linear > 0 || shi_paper_edge_quadratic(paper) < 0;
}

sheath_status shi_curved_find_slope(shi_curved *curved, sheath_error *error)
{
    const shi_paper *paper = curved->paper;
    const double energy = flat_integral(curved);
    curved->mu_error = 0;
    if (!has_tail(paper))
        return shi_paper_mach_too_low(paper, error);
    if (energy >= 0) {
        aim(curved);
        // The planar slope, and about what curvature adds to it.
        const double drop = -paper->emitter.phi_wall;
        curved->slope_min = sqrt(2 * energy) +
                            (int)paper->emitter.geometry * drop / (2 * paper->radius + sqrt(drop));
        return search_slope(curved, 0, error);
    }
    SHI_TRY(find_fold(curved, error));
    const double slack = shi_paper_slack(paper, curved->tolerance) + 2 * curved->gap_error;
    if (curved->gap > slack)
        return shi_paper_mach_too_low(paper, error);
    if (curved->gap >= -slack) {
        curved->mu_error =
            (fabs(curved->gap) + curved->gap_error) / shi_paper_integral_per_mu(paper);
        return SHEATH_OK;
    }
    // Below the flat condition there are two solutions, and the steeper continues the others.
    const double fold = curved->slope_min;
    curved->slope_min += sqrt(-2 * curved->gap) + fold / 8;
    return search_slope(curved, fold, error);
}

static sheath_status gap_at(shi_curved *curved, double mu, sheath_error *error)
{
    shi_paper_set_mu(curved->paper, mu);
    if (shi_paper_has_vc(curved->paper))
        return shi_curved_shoot(curved, shi_max(-flat_integral(curved), 0), error);
    return find_fold(curved, error);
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
    curved->last_curvature = -flat_integral(curved) - curved->gap;
    if (isnan(previous_mu)) {
        curved->gap_per_mu = shi_paper_integral_per_mu(paper);
        return shi_paper_mu_flat(paper, curved->last_curvature);
    }
    const double secant = (curved->gap - previous_gap) / (paper->mu - previous_mu);
    if (secant > 0 && fabs(curved->gap - previous_gap) > 4 * curved->gap_error)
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
    const double negligible = negligible_gap(curved, curved->paper->mu * curved->gap_per_mu);
    const double left = fabs(curved->gap) * contraction;
    if (weak && left <= negligible && proposal > low && proposal < high) {
        curved->mu_error = (left + curved->gap_error) / curved->gap_per_mu;
        shi_paper_set_mu(curved->paper, proposal);
        return true;
    }
    return (weak || has_secant) && fabs(curved->gap) <= negligible;
}

sheath_status shi_curved_find_mach(shi_curved *curved, sheath_error *error)
{
    shi_paper *paper = curved->paper;
    shi_paper_set_mu(paper, paper->mu_bohm);
    const double high = paper->mu_bohm * (has_tail(paper) ? 1 : 1 - 1e-14);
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
        curved->mu_error = (fabs(curved->gap) + curved->gap_error) / curved->gap_per_mu;
        if (settle_mu(curved, !isnan(previous_mu), proposal, low, high))
            return SHEATH_OK;
        const bool certain = fabs(curved->gap) > curved->gap_error;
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
