// Finds a planar gap's state, traces it, and estimates the error.
#include "orbit/plane/gap.h"

#include "orbit/plane/report.h"
#include "orbit/plane/start.h"

// The relative accuracy of lengths is at first this share of the tolerance over the range of
// potential, within the bounds that follow.
static const double accuracy_share = 0.01, most_accuracy = 1e-7, least_accuracy = 2e-14;
// A plateau may be this share of the tolerance from neutral. So a plasma that enters all but
// neutral has the state that a neutral one would.
static const double ripple_share = 0.2;
// With cold ions, a gap longer than this may have a twin state with a hill at the reservoir.
static const double twin_length = 10;
// The error that a neighbouring state suggests is multiplied by this.
static const double safety = 2;

enum {
    MOST_TRIALS = 3000,
    MOST_ATTEMPTS = 3
};

// Whether a minimum's depth alone fixes the densities there, and the wall's potential with them.
static bool depth_decides(const shi_problem *problem)
{
    for (size_t i = 0; i < problem->ion_count; i++) {
        if (problem->ions[i].temperature > 0)
            return false;
    }
    return problem->schottky == 0 &&
           (problem->wall == SHEATH_WALL_BIASED || problem->emission[SHI_SECONDARY].strength == 0);
}

static sheath_status refuse(const shi_gap_search *search, bool may_dip, sheath_error *error)
{
    const char *ground = may_dip || !depth_decides(search->gap->problem)
                             ? "a scan finds no steady state, which is evidence but no proof"
                             : "the first integrals allow no steady state";
    const double share = search->longest / search->gap->length;
    if (share > 0 && share < 1)
        return SHI_NO_SHEATH(error, SHEATH_REASON_IONS_REFLECTED,
                             "%s: the cold ions' own charge raises a hill that stops them; cut the "
                             "gap to under %.2g of this, or give an ion temperature",
                             ground, share);
    return SHI_NO_SHEATH(
        error, SHEATH_REASON_IONS_REFLECTED,
        "%s: this current needs a potential that turns the cold ions back; give an ion temperature",
        ground);
}

// A wall that emits enough to float above the reservoir may instead have a virtual cathode, on a
// branch of its own.
static bool may_have_cathode(const shi_gap *gap, const shi_gap_state *short_state)
{
    const shi_problem *problem = gap->problem;
    return problem->wall != SHEATH_WALL_BIASED && problem->ion_count > 0 && !gap->find_limit &&
           problem->emission[SHI_THERMIONIC].strength > 0 && shi_gap_wall(short_state) > 0;
}

static sheath_status find_state(shi_gap_search *search, bool *several, sheath_error *error)
{
    const shi_gap *gap = search->gap;
    const shi_gap_trial start = shi_gap_short_state(search);
    const shi_gap_outcome first = start.fault == SHI_GAP_SOUND ? shi_gap_follow(search, start, true)
                                  : start.fault == SHI_GAP_STOPS_IONS ? SHI_GAP_BRANCH_ENDS
                                                                      : SHI_GAP_BRANCH_LOST;
    *several = first != SHI_GAP_FOUND || search->folded || may_have_cathode(gap, &start.state) ||
               (isfinite(gap->stop) && gap->length > twin_length);
    if (first == SHI_GAP_FOUND)
        return SHEATH_OK;
    if (isfinite(gap->stop) && !gap->find_limit) {
        bool may_dip;
        const shi_gap_outcome others = shi_gap_search_minima(search, &may_dip);
        if (others == SHI_GAP_FOUND)
            return SHEATH_OK;
        if (first == SHI_GAP_BRANCH_ENDS && others == SHI_GAP_BRANCH_ENDS)
            return refuse(search, may_dip, error);
    }
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                    "no steady state was found, though one may exist: the branch that starts from "
                    "a short gap was lost");
}

// An error in the length picks the wrong state of the branch. The neighbour says what that costs.
static sheath_status add_neighbours_error(const shi_gap_search *search, const shi_curve *curve,
                                          shi_gap_profile *profile, sheath_error *error)
{
    shi_curve other_curve = {0};
    shi_gap_profile other = {0};
    const sheath_status status = shi_gap_trace(search->gap, &search->neighbour.state,
                                               search->accuracy, &other_curve, &other, error);
    const double share = (fabs(profile->stretching) + search->accuracy) /
                         fabs(other.stretching - profile->stretching);
    profile->error += safety * share * shi_curve_distance(&other_curve, curve);
    shi_curve_free(&other_curve);
    return status;
}

static sheath_status trace_found(const shi_gap_search *search, shi_curve *curve,
                                 shi_gap_profile *profile, sheath_error *error)
{
    const shi_gap_trial *found = &search->found;
    curve->count = 0;
    SHI_TRY(shi_gap_trace(search->gap, &found->state, search->accuracy, curve, profile, error));
    shi_curve_finish(curve, search->gap->simd);
    profile->error += found->rounding + found->state.plateau.error;
    return search->neighbour.lengths.total > 0 ? add_neighbours_error(search, curve, profile, error)
                                               : SHEATH_OK;
}

static sheath_status solve(const shi_gap *gap, double tolerance, sheath_solution *solution,
                           sheath_error *error)
{
    bool several;
    double accuracy = accuracy_share * tolerance / (1 + fabs(gap->problem->phi_wall));
    shi_gap_profile profile = {0};
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        accuracy = shi_min(shi_max(accuracy, least_accuracy), most_accuracy);
        shi_gap_search search = {.gap = gap,
                                 .accuracy = accuracy,
                                 .ripple = ripple_share * tolerance,
                                 .trials_left = MOST_TRIALS};
        SHI_TRY(find_state(&search, &several, error));
        SHI_TRY(trace_found(&search, &solution->potential, &profile, error));
        if (profile.error <= tolerance) {
            SHI_TRY(shi_gap_report(gap, &search.found.state, &profile, solution, error));
            solution->summary.error_estimate = profile.error;
            solution->summary.several_states = several;
            return SHEATH_OK;
        }
        accuracy *= tolerance / profile.error / (2 * safety);
    }
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                    "tolerance %g was not met: the error estimate was %.2g", tolerance,
                    profile.error);
}

sheath_status shi_gap_solve(const shi_populations *populations, double tolerance,
                            sheath_solution *solution, sheath_error *error)
{
    const shi_orbit *orbit = populations->orbit;
    const shi_gap gap = {.problem = &orbit->problem,
                         .length = orbit->domain.gap,
                         .plasma_density = orbit->plasma_density,
                         .mach = orbit->base.mach,
                         .stop = populations->stopping_potential,
                         .find_limit = orbit->find_limit,
                         .simd = orbit->base.simd};
    const sheath_status status = solve(&gap, tolerance, solution, error);
    if (status != SHEATH_OK)
        solution->potential.count = 0;
    return status;
}
