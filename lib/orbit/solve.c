#include "orbit/solve.h"

#include "numerics/elementary.h"
#include "orbit/continuation.h"
#include "orbit/gap.h"
#include "orbit/limit.h"
#include "orbit/mesh.h"
#include "orbit/obstacles.h"
#include "orbit/refine.h"
#include "orbit/report.h"
#include "orbit/start.h"

// The work, in quads, that each way may take at the default tolerance, and that all may.
static const double work_limit = 1.5e7, total_work_limit = 9e7;
// A wall that repels ions by more than this many of their temperatures has a very sharp edge.
static const double very_sharp = 1e5;
// Moving that edge into place may take this many times the work.
static const double very_sharp_work = 6;
// A start from a neighbour may take this share of a way's work.
static const double neighbour_share = 0.05;

// Beyond this radius continuation is too slow and unsure to be tried first.
static const double continuation_radius = 1e4;
// A smooth state may ignore barriers up to this share of the tolerance.
static const double ignorable_barrier = 0.2;

// Two profiles within this many tolerances are of the same state.
static const double same_state = 1.5;

// The ways to a rough steady state.
typedef enum way {
    FROM_NEIGHBOUR,
    FROM_SKETCH,
    FROM_SMALLER_WALL,
    FROM_CAREFUL_SKETCH,
    FROM_WEAKER_EMISSION,
    FROM_STRONGER_EMISSION,
    BY_SMOOTH_CONTINUATION,
    BY_CONTINUATION,
    BY_CAREFUL_CONTINUATION,
    NO_MORE_WAYS
} way;

typedef struct attempt {
    shi_orbit_solver solver;
    shi_orbit_track *track; // may be null
    shi_sketch sketch;      // only in an unbounded plasma
    double tolerance;
    double estimate;  // the least so far
    double work_left; // beside the solver's
    bool found_roughly;
} attempt;

// Where there may be several states, continuation picks the one to return.
static const way *choose_ways(attempt *a)
{
    static const way planar[] = {BY_SMOOTH_CONTINUATION, BY_CONTINUATION, BY_CAREFUL_CONTINUATION,
                                 NO_MORE_WAYS};
    static const way reservoir[] = {BY_CONTINUATION, BY_CAREFUL_CONTINUATION, NO_MORE_WAYS};
    static const way radial[] = {FROM_NEIGHBOUR, FROM_SKETCH, FROM_SMALLER_WALL,
                                 FROM_CAREFUL_SKETCH, NO_MORE_WAYS};
    static const way several[] = {BY_CONTINUATION,         FROM_SKETCH,
                                  FROM_SMALLER_WALL,       FROM_CAREFUL_SKETCH,
                                  FROM_WEAKER_EMISSION,    FROM_STRONGER_EMISSION,
                                  BY_CAREFUL_CONTINUATION, NO_MORE_WAYS};
    static const way single[] = {FROM_NEIGHBOUR,       FROM_SKETCH,
                                 FROM_SMALLER_WALL,    FROM_CAREFUL_SKETCH,
                                 FROM_WEAKER_EMISSION, FROM_STRONGER_EMISSION,
                                 BY_CONTINUATION,      BY_CAREFUL_CONTINUATION,
                                 NO_MORE_WAYS};
    if (shi_domain_is_planar(&a->solver.orbit->domain))
        return planar;
    if (!shi_domain_is_unbounded(&a->solver.orbit->domain))
        return reservoir;
    const shi_stage stage = shi_final_stage(&a->solver.orbit->problem);
    a->sketch = shi_sketch_draw(&a->solver.populations, &stage);
    if (shi_populations_has_radial_ions(&a->solver.populations))
        return radial;
    if (!shi_sketch_may_have_rivals(&a->sketch))
        return single;
    // A neighbour could lead to another state than a single call gives.
    return a->solver.orbit->domain.radius <= continuation_radius ? several : single + 1;
}

static sheath_status find_roughly(attempt *a, way how, sheath_error *error)
{
    if (how == FROM_NEIGHBOUR)
        return a->track ? shi_track_start(a->track, &a->solver, a->tolerance)
                        : SHEATH_NOT_CONVERGED;
    if (how == FROM_SKETCH || how == FROM_CAREFUL_SKETCH)
        return shi_start_from_sketch(&a->solver, &a->sketch, how == FROM_CAREFUL_SKETCH);
    if (how == FROM_SMALLER_WALL)
        return shi_start_from_smaller_wall(&a->solver, &a->sketch);
    if (how == FROM_WEAKER_EMISSION || how == FROM_STRONGER_EMISSION)
        return shi_start_from_other_emission(&a->solver, &a->sketch, how == FROM_STRONGER_EMISSION);
    a->solver.smooth = how == BY_SMOOTH_CONTINUATION;
    return shi_orbit_continue(&a->solver, how != BY_CONTINUATION, error);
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

static sheath_status refine(attempt *a, double grading)
{
    double estimate;
    const sheath_status status = shi_orbit_refine(&a->solver, a->tolerance, grading, &estimate);
    // A smooth state counts only if what it ignored is ripple, well within the tolerance.
    const shi_state *state = a->solver.state;
    if (status == SHEATH_OK && shi_state_ignored_barrier(state) >=
                                   ignorable_barrier * a->tolerance * shi_state_amplitude(state))
        return SHEATH_NOT_CONVERGED;
    a->estimate = status == SHEATH_OK ? estimate : shi_min(a->estimate, estimate);
    return status;
}

// The tries at refining one rough state, each with its share of a way's work.
static const struct {
    double grading;
    double work_share;
    bool other_scheme;
} turns[] = {
    // This serves nearly every state.
    {.grading = 0.33, .work_share = 0.5},
    // Standing waves too faint to show in the rough state need gentler grading, and so more work.
    {.grading = 0.12, .work_share = 0.7},
    // A nearly flat potential may need the other scheme, which is the last resort.
    {.grading = 0.2, .work_share = 0.3, .other_scheme = true}};

// A state that is lost on one mesh may be kept on another.
static sheath_status refine_in_turn(attempt *a)
{
    shi_orbit_solver *solver = &a->solver;
    a->found_roughly = true;
    if (!shi_domain_is_unbounded(&solver->orbit->domain))
        return refine(a, turns->grading);
    const double extent = solver->extent;
    shi_state *rough = solver->state;
    sheath_status status = SHEATH_NOT_CONVERGED;
    solver->state = NULL;
    for (size_t k = 0; k < sizeof turns / sizeof *turns && status == SHEATH_NOT_CONVERGED; k++) {
        solver->extent = extent;
        if (turns[k].other_scheme)
            solver->scheme = solver->scheme.upwind ? SHI_STIFF_SCHEME(0) : SHI_UPWIND_SCHEME(0);
        allow_work(a, turns[k].work_share);
        status = shi_orbit_adopt(solver, shi_mesh_split(rough, 1));
        if (status == SHEATH_OK)
            status = refine(a, turns[k].grading);
    }
    free(rough);
    return status;
}

static sheath_status try_way(attempt *a, way how, sheath_error *error)
{
    allow_work(a, how == FROM_NEIGHBOUR ? neighbour_share : 1);
    SHI_TRY(find_roughly(a, how, error));
    if (a->solver.orbit->find_limit)
        SHI_TRY(shi_orbit_reach_limit(&a->solver, error));
    return how == FROM_NEIGHBOUR ? refine(a, 0) : refine_in_turn(a);
}

static sheath_status explain_failure(const attempt *a, sheath_error *error)
{
    if (isfinite(a->estimate))
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "tolerance %g was not met: the least error estimate was %.2g", a->tolerance,
                        a->estimate);
    if (shi_populations_has_radial_ions(&a->solver.populations))
        return SHI_FAIL(
            error, SHEATH_NOT_CONVERGED,
            "no steady state was found in which the potential stays below the plasma's, "
            "as cold ions need; give an ion temperature");
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                    "no steady state was found, though one may exist: %s, as happens where the "
                    "potential turns flat or wavy",
                    a->found_roughly ? "one on a coarse mesh was lost on a finer one"
                                     : "the branch that starts from a thin plasma ends");
}

static sheath_status try_each_way(attempt *a, sheath_error *error)
{
    // A failure that a later way mends must leave the caller's error alone.
    sheath_error caught = {.size = sizeof caught};
    sheath_status status = SHEATH_NOT_CONVERGED;
    bool evidence = false; // of no sheath, which a careful search may still refute
    for (const way *how = choose_ways(a); *how != NO_MORE_WAYS; how++) {
        status = try_way(a, *how, &caught);
        if (status == SHEATH_OK)
            return SHEATH_OK;
        if (status == SHEATH_OUT_OF_MEMORY)
            return SHI_NO_MEMORY(error);
        evidence = status == SHEATH_NO_SHEATH;
        if (evidence && caught.reason != SHEATH_REASON_IONS_REFLECTED)
            break;
    }
    return evidence ? shi_forward(error, &caught) : explain_failure(a, error);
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
