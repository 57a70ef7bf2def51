#include "orbit/solve.h"

#include "numerics/elementary.h"
#include "orbit/mesh/mesh.h"
#include "orbit/mesh/refine.h"
#include "orbit/obstacles.h"
#include "orbit/plane/gap.h"
#include "orbit/report.h"
#include "orbit/start/fallbacks.h"

// The work, in Gauss rules summed, that each start may take at the default tolerance, and that all
// may.
static const double work_limit = 1.5e7, total_work_limit = 2e8;
// A wall that repels ions by more than this many of their temperatures has a very sharp edge.
static const double very_sharp = 1e5;
// Moving that edge into place may take this many times the work.
static const double very_sharp_work = 6;
// A start from a neighbour may take this share of a start's work.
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
    double estimate;      // the least so far
    double work_left;     // beside the solver's
    bool several_states;  // may exist
    double rough_minimum; // the lowest potential of the last rough state; NaN if there was none
} attempt;

static const shi_fallback *choose_fallbacks(attempt *a)
{
    const shi_orbit *orbit = a->solver.orbit;
    if (!shi_domain_is_unbounded(&orbit->domain))
        return shi_fallbacks_in_gap(&orbit->domain);
    const shi_stage stage = shi_final_stage(&orbit->problem);
    a->sketch = shi_sketch_draw(&a->solver.populations, &stage);
    a->several_states = shi_may_have_several_states(&a->sketch);
    return shi_fallbacks_in_plasma(&a->sketch);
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

static sheath_status refine(attempt *a, const shi_refinement *how)
{
    shi_orbit_solver *solver = &a->solver;
    if (how->other_scheme)
        solver->scheme = solver->scheme.upwind ? SHI_STIFF_SCHEME(0) : SHI_UPWIND_SCHEME(0);
    solver->scheme.relaxes = how->relaxes;
    double estimate;
    const sheath_status status = shi_orbit_refine(solver, a->tolerance, how->grading, &estimate);
    // A smooth state counts only if what it ignored is ripple, well within the tolerance.
    const shi_state *state = solver->state;
    if (status == SHEATH_OK && shi_state_ignored_barrier(state) >=
                                   ignorable_barrier * a->tolerance * shi_state_amplitude(state))
        return SHEATH_NOT_CONVERGED;
    if (status == SHEATH_OK && !how->relaxes && shi_state_has_twin_wells(state))
        return SHEATH_NOT_CONVERGED;
    a->estimate = status == SHEATH_OK ? estimate : shi_min(a->estimate, estimate);
    return status;
}

static sheath_status refine_in_turn(attempt *a, const shi_refinement *const *list)
{
    shi_orbit_solver *solver = &a->solver;
    const double extent = solver->extent;
    const shi_scheme scheme = solver->scheme;
    shi_state *rough = solver->state;
    sheath_status status = SHEATH_NOT_CONVERGED;
    solver->state = NULL;
    for (size_t k = 0; k < SHI_MAX_REFINEMENTS && list[k] && status == SHEATH_NOT_CONVERGED; k++) {
        solver->extent = extent;
        solver->scheme = scheme;
        if (shi_domain_is_unbounded(&rough->domain))
            allow_work(a, list[k]->work_share);
        status = shi_orbit_adopt(solver, shi_mesh_split(rough, 1));
        if (status == SHEATH_OK)
            status = refine(a, list[k]);
    }
    free(rough);
    return status;
}

static sheath_status try_neighbour(attempt *a)
{
    // Among several states, a neighbour could lead to another than a single call gives.
    if (!a->track || !shi_domain_is_unbounded(&a->solver.orbit->domain) || a->several_states)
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

static sheath_status try_fallback(attempt *a, const shi_fallback *fallback, sheath_error *error)
{
    shi_orbit_solver *solver = &a->solver;
    if (a->track) {
        // The points before are no guide to those after a new start.
        shi_track_clear(a->track);
        a->track->found_by = fallback->name;
    }
    allow_work(a, 1);
    solver->fine = fallback->fine;
    solver->smooth = fallback->smooth;
    const sheath_status status = fallback->start(solver, &a->sketch);
    const shi_potential_unit unit = solver->orbit->problem.unit;
    if (status == SHEATH_NO_SHEATH)
        return SHI_NO_SHEATH(
            error, SHEATH_REASON_IONS_REFLECTED,
            "no steady state, on evidence but without proof: from two starts the potential climbs "
            "to %g %s and turns the cold ions back; try a shorter gap or more plasma electrons",
            solver->populations.stopping_potential * unit.per_te, unit.name);
    SHI_TRY(status);
    if (solver->orbit->find_limit)
        SHI_TRY(shi_orbit_reach_limit(solver, error));
    a->rough_minimum = shi_state_lowest(solver->state).value;
    return refine_in_turn(a, fallback->refinements);
}

static sheath_status explain_failure(const attempt *a, sheath_error *error)
{
    const shi_orbit *orbit = a->solver.orbit;
    const shi_potential_unit unit = orbit->problem.unit;
    if (isfinite(a->estimate))
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "tolerance %g was not met: the least error estimate was %.2g; try a looser "
                        "one, or slightly different inputs",
                        a->tolerance, a->estimate);
    if (shi_populations_has_radial_ions(&a->solver.populations) &&
        orbit->problem.wall != SHEATH_WALL_BIASED)
        return SHI_FAIL(
            error, SHEATH_NOT_CONVERGED,
            "no steady state was found in which the potential stays below the plasma's, "
            "as cold ions need; give an ion temperature");
    const char *advice = shi_domain_is_unbounded(&orbit->domain)
                             ? "try a slightly different bias or radius, or a plane"
                             : "try a shorter gap";
    if (isnan(a->rough_minimum))
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "no steady state was found, though one may exist: each branch that was "
                        "followed ends, as happens where the potential turns flat or wavy; %s",
                        advice);
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                    "no steady state was found, though one may exist: a potential with its minimum "
                    "near %.2g %s was lost on a finer mesh, as flat or wavy ones are; %s",
                    a->rough_minimum * unit.per_te, unit.name, advice);
}

static sheath_status try_each_fallback(attempt *a, sheath_error *error)
{
    // A failure that a later start mends must leave the caller's error alone.
    sheath_error caught = {.size = sizeof caught};
    const shi_fallback *fallback = choose_fallbacks(a);
    sheath_status status = try_neighbour(a);
    // A beam's no sheath is evidence, which finer meshes may still refute.
    for (; fallback->name &&
           (status == SHEATH_NOT_CONVERGED ||
            (status == SHEATH_NO_SHEATH && caught.reason == SHEATH_REASON_IONS_REFLECTED));
         fallback++)
        status = try_fallback(a, fallback, &caught);
    if (status == SHEATH_OK) {
        a->several_states |= shi_state_has_twin_wells(a->solver.state);
        return SHEATH_OK;
    }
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
    a->rough_minimum = NAN;
    a->work_left = total_work_limit * work_factor(a);
    const sheath_status status = try_each_fallback(a, error);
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
        return shi_orbit_report(a->solver.state, a->estimate, a->several_states, solution, error);
    free(a->solver.state);
    return status;
}

static void release(sheath_solution *solution)
{
    shi_curve_free(&solution->potential);
    free(solution->storage);
}

// Replaces a plane's solution if the path from a thin plasma leads to another state.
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

// First integrals settle a plane, unless they fail or there may be several states.
static sheath_status solve_plane(attempt *a, sheath_solution *solution, sheath_error *error)
{
    sheath_error caught = {.size = sizeof caught};
    const sheath_status status =
        shi_gap_solve(&a->solver.populations, a->tolerance, solution, &caught);
    if (status == SHEATH_NOT_CONVERGED)
        return solve_on_mesh(a, solution, error);
    if (status != SHEATH_OK)
        return shi_forward(error, &caught);
    a->several_states = solution->summary.several_states;
    return a->several_states ? defer_to_mesh(a, solution, error) : SHEATH_OK;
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

sheath_status shi_orbit_summarise(const shi_orbit *orbit, double tolerance, shi_orbit_track *track,
                                  sheath_summary *summary, sheath_error *error)
{
    attempt a = {.solver.orbit = orbit,
                 .track = track,
                 .tolerance = tolerance != 0 ? tolerance : SHI_ORBIT_TOLERANCE};
    SHI_TRY(prepare(&a, error));
    if (shi_domain_is_planar(&orbit->domain))
        return summarise_plane(&a, summary, error);
    const sheath_status status = find_state(&a, error);
    if (status == SHEATH_OK)
        shi_orbit_report_summary(a.solver.state, a.estimate, a.several_states, summary);
    free(a.solver.state);
    return status;
}
