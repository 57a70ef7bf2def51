#include "orbit/solve.h"

#include "numerics/elementary.h"
#include "orbit/start/continuation.h"
#include "orbit/plane/gap.h"
#include "orbit/start/limit.h"
#include "orbit/mesh/mesh.h"
#include "orbit/obstacles.h"
#include "orbit/mesh/refine.h"
#include "orbit/report.h"
#include "orbit/start/start.h"
#include "orbit/start/ways.h"

// The work, in quads, that each way may take at the default tolerance, and that all may.
static const double work_limit = 1.5e7, total_work_limit = 2e8;
// A wall that repels ions by more than this many of their temperatures has a very sharp edge.
static const double very_sharp = 1e5;
// Moving that edge into place may take this many times the work.
static const double very_sharp_work = 6;
// A start from a neighbour may take this share of a way's work.
static const double neighbour_share = 0.05;

// A smooth state may ignore barriers up to this share of the tolerance.
static const double ignorable_barrier = 0.2;

// Two profiles within this many tolerances are of the same state.
static const double same_state = 1.5;

typedef struct attempt {
    shi_orbit_solver solver;
    shi_orbit_track *track; // may be null
    shi_sketch sketch;      // only in an unbounded plasma
    double tolerance;
    double estimate;  // the least so far
    double work_left; // beside the solver's
    bool found_roughly;
} attempt;

static const shi_way *choose_ways(attempt *a)
{
    const shi_orbit *orbit = a->solver.orbit;
    if (!shi_domain_is_unbounded(&orbit->domain))
        return shi_ways_in_gap(&orbit->domain);
    const shi_stage stage = shi_final_stage(&orbit->problem);
    a->sketch = shi_sketch_draw(&a->solver.populations, &stage);
    return shi_ways_in_plasma(&a->sketch);
}

static sheath_status find_roughly(attempt *a, shi_way way, sheath_error *error)
{
    const shi_start start = way.start;
    const bool fitted = way.finishes == SHI_BY_FIT;
    if (start == SHI_FROM_SKETCH || start == SHI_FROM_CAREFUL_SKETCH)
        return shi_start_from_sketch(&a->solver, &a->sketch, start == SHI_FROM_CAREFUL_SKETCH);
    if (start == SHI_FROM_SMALLER_WALL)
        return shi_start_from_smaller_wall(&a->solver, &a->sketch, fitted);
    if (start == SHI_FROM_LOWER_BIAS || start == SHI_FROM_HIGHER_BIAS)
        return shi_start_from_other_bias(&a->solver, &a->sketch, start == SHI_FROM_HIGHER_BIAS,
                                         fitted);
    a->solver.smooth = start == SHI_BY_SMOOTH_CONTINUATION;
    return shi_orbit_continue(&a->solver, start != SHI_BY_CONTINUATION, error);
}

static double work_factor(const attempt *a)
{
    const shi_orbit *orbit = a->solver.orbit;
    const bool sharp = shi_domain_is_unbounded(&orbit->domain) &&
                       !shi_populations_has_radial_ions(&a->solver.populations) &&
                       orbit->problem.phi_wall > very_sharp * a->solver.populations.ion_energy;
    return shi_max(sharp ? very_sharp_work : 1, sqrt(SHI_ORBIT_TOLERANCE / a->tolerance) / 2);
}

static void allow_work(attempt *a, double share)
{
    a->work_left += a->solver.work_left;
    a->solver.work_left = shi_min(share * work_limit * work_factor(a), a->work_left);
    a->work_left -= a->solver.work_left;
}

// The mesh's grading, and the share of a way's work, for each finish.
static const struct turn {
    shi_finish finish;
    double grading;
    double work_share;
} turns[] = {{SHI_QUICKLY, 0.33, 0.5},
             {SHI_PATIENTLY, 0.33, 0.5},
             {SHI_GENTLY, 0.12, 0.7},
             {SHI_BY_OTHER_SCHEME, 0.2, 0.3},
             {SHI_BY_FIT, 0.33, 2}};

static sheath_status refine(attempt *a, const struct turn *turn)
{
    shi_orbit_solver *solver = &a->solver;
    if (turn->finish == SHI_BY_OTHER_SCHEME)
        solver->scheme = solver->scheme.upwind ? SHI_STIFF_SCHEME(0) : SHI_UPWIND_SCHEME(0);
    if (turn->finish == SHI_QUICKLY)
        solver->scheme.effort = SHI_QUICK;
    if (turn->finish == SHI_BY_FIT)
        solver->scheme.effort = SHI_CLOSEST_FIT;
    double estimate;
    const sheath_status status = shi_orbit_refine(solver, a->tolerance, turn->grading, &estimate);
    // A smooth state counts only if what it ignored is ripple, well within the tolerance.
    const shi_state *state = solver->state;
    if (status == SHEATH_OK && shi_state_ignored_barrier(state) >=
                                   ignorable_barrier * a->tolerance * shi_state_amplitude(state))
        return SHEATH_NOT_CONVERGED;
    // Newton's method lands on a second well by chance, and the next way seldom does.
    if (status == SHEATH_OK && turn->finish == SHI_QUICKLY && shi_state_has_twin_wells(state))
        return SHEATH_NOT_CONVERGED;
    a->estimate = status == SHEATH_OK ? estimate : shi_min(a->estimate, estimate);
    return status;
}

static sheath_status refine_in_turn(attempt *a, unsigned finishes)
{
    shi_orbit_solver *solver = &a->solver;
    const double extent = solver->extent;
    const shi_scheme scheme = solver->scheme;
    shi_state *rough = solver->state;
    sheath_status status = SHEATH_NOT_CONVERGED;
    solver->state = NULL;
    for (size_t k = 0; k < sizeof turns / sizeof *turns && status == SHEATH_NOT_CONVERGED; k++) {
        if (!(finishes & turns[k].finish))
            continue;
        solver->extent = extent;
        solver->scheme = scheme;
        if (shi_domain_is_unbounded(&rough->domain))
            allow_work(a, turns[k].work_share);
        status = shi_orbit_adopt(solver, shi_mesh_split(rough, 1));
        if (status == SHEATH_OK)
            status = refine(a, turns + k);
    }
    free(rough);
    return status;
}

static sheath_status try_neighbour(attempt *a)
{
    // Among rivals, a neighbour could lead to another state than a single call gives.
    if (!a->track || !shi_domain_is_unbounded(&a->solver.orbit->domain) ||
        shi_may_have_rivals(&a->sketch))
        return SHEATH_NOT_CONVERGED;
    allow_work(a, neighbour_share);
    SHI_TRY(shi_track_start(a->track, &a->solver, a->tolerance));
    double estimate;
    SHI_TRY(shi_orbit_refine_near(&a->solver, a->tolerance, &a->track->correction, &estimate));
    if (shi_state_has_twin_wells(a->solver.state))
        return SHEATH_NOT_CONVERGED;
    a->estimate = estimate;
    return SHEATH_OK;
}

static sheath_status try_way(attempt *a, shi_way way, sheath_error *error)
{
    // The points before are no guide to those after a new start.
    if (a->track)
        shi_track_clear(a->track);
    allow_work(a, 1);
    SHI_TRY(find_roughly(a, way, error));
    if (a->solver.orbit->find_limit)
        SHI_TRY(shi_orbit_reach_limit(&a->solver, error));
    a->found_roughly = true;
    return refine_in_turn(a, way.finishes);
}

static sheath_status explain_failure(const attempt *a, sheath_error *error)
{
    if (isfinite(a->estimate))
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "tolerance %g was not met: the least error estimate was %.2g", a->tolerance,
                        a->estimate);
    if (shi_populations_has_radial_ions(&a->solver.populations) &&
        a->solver.orbit->problem.wall != SHEATH_WALL_BIASED)
        return SHI_FAIL(
            error, SHEATH_NOT_CONVERGED,
            "no steady state was found in which the potential stays below the plasma's, "
            "as cold ions need; give an ion temperature");
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                    "no steady state was found, though one may exist: %s, as happens where the "
                    "potential turns flat or wavy",
                    a->found_roughly ? "one on a coarse mesh was lost on a finer one"
                                     : "each branch that was followed ends");
}

static sheath_status try_each_way(attempt *a, sheath_error *error)
{
    // A failure that a later way mends must leave the caller's error alone.
    sheath_error caught = {.size = sizeof caught};
    const shi_way *way = choose_ways(a);
    sheath_status status = try_neighbour(a);
    // A beam's no sheath is evidence, which a careful search may still refute.
    for (; way->finishes &&
           (status == SHEATH_NOT_CONVERGED ||
            (status == SHEATH_NO_SHEATH && caught.reason == SHEATH_REASON_IONS_REFLECTED));
         way++)
        status = try_way(a, *way, &caught);
    if (status == SHEATH_OK)
        return SHEATH_OK;
    if (status == SHEATH_OUT_OF_MEMORY)
        return SHI_NO_MEMORY(error);
    return status == SHEATH_NO_SHEATH ? shi_forward(error, &caught) : explain_failure(a, error);
}

static sheath_status prepare(attempt *a, sheath_error *error)
{
    shi_orbit_solver *solver = &a->solver;
    SHI_TRY(shi_check_range("tolerance", a->tolerance, 1e-6, 0.01, error));
    shi_populations_list(solver->orbit, &solver->populations);
    return shi_orbit_check_obstacles(&solver->populations, error);
}

// Leaves the state, or null, for the caller to free.
static sheath_status find_state(attempt *a, sheath_error *error)
{
    shi_orbit_solver *solver = &a->solver;
    a->estimate = INFINITY;
    a->work_left = total_work_limit * work_factor(a);
    const sheath_status status = try_each_way(a, error);
    if (status == SHEATH_OK && a->track && shi_domain_is_unbounded(&solver->orbit->domain))
        shi_track_extend(a->track, solver, a->tolerance, a->estimate);
    free(solver->coarse);
    free(solver->workspace);
    return status;
}

static sheath_status solve_on_mesh(attempt *a, sheath_solution *solution, sheath_error *error)
{
    const sheath_status status = find_state(a, error);
    if (status == SHEATH_OK)
        return shi_orbit_report(a->solver.state, a->estimate, solution, error);
    free(a->solver.state);
    return status;
}

static void release(sheath_solution *solution)
{
    shi_curve_free(&solution->potential);
    free(solution->storage);
}

// Replaces a plane's solution if continuation finds another state.
static sheath_status defer_to_mesh(attempt *a, sheath_solution *solution, sheath_error *error)
{
    sheath_solution other = {.context = solution->context};
    const sheath_status status = solve_on_mesh(a, &other, NULL);
    if (status == SHEATH_OK &&
        shi_curve_distance(&other.potential, &solution->potential) > same_state * a->tolerance) {
        release(solution);
        *solution = other;
    } else {
        release(&other);
    }
    return status == SHEATH_OUT_OF_MEMORY ? SHI_NO_MEMORY(error) : SHEATH_OK;
}

// First integrals settle a plane, unless they fail or continuation is to pick among several states.
static sheath_status solve_plane(attempt *a, sheath_solution *solution, sheath_error *error)
{
    sheath_error caught = {.size = sizeof caught};
    bool rivals = false;
    const sheath_status status =
        shi_gap_solve(&a->solver.populations, a->tolerance, solution, &rivals, &caught);
    if (status == SHEATH_NOT_CONVERGED)
        return solve_on_mesh(a, solution, error);
    if (status != SHEATH_OK)
        return shi_forward(error, &caught);
    return rivals ? defer_to_mesh(a, solution, error) : SHEATH_OK;
}

sheath_status shi_orbit_solve(const sheath_options *options, sheath_solution *solution,
                              sheath_error *error)
{
    const shi_orbit *orbit = (const shi_orbit *)solution->context;
    attempt a = {.solver.orbit = orbit, .tolerance = options->tolerance};
    SHI_TRY(prepare(&a, error));
    return (shi_domain_is_planar(&orbit->domain) ? solve_plane : solve_on_mesh)(&a, solution,
                                                                                error);
}

// A plane's error estimate needs its profile.
static sheath_status summarise_plane(attempt *a, sheath_summary *summary, sheath_error *error)
{
    sheath_solution solution = {0};
    const sheath_status status = solve_plane(a, &solution, error);
    if (status == SHEATH_OK)
        *summary = solution.summary;
    release(&solution);
    return status;
}

sheath_status shi_orbit_summarise(const shi_orbit *orbit, shi_orbit_track *track,
                                  sheath_summary *summary, sheath_error *error)
{
    attempt a = {.solver.orbit = orbit, .track = track, .tolerance = SHI_ORBIT_TOLERANCE};
    SHI_TRY(prepare(&a, error));
    if (shi_domain_is_planar(&orbit->domain))
        return summarise_plane(&a, summary, error);
    const sheath_status status = find_state(&a, error);
    if (status == SHEATH_OK)
        shi_orbit_report_summary(a.solver.state, a.estimate, summary);
    free(a.solver.state);
    return status;
}
