// The orbit solver: rule out what cannot be, find the steady state roughly, then refine it.
#include "core/solution.h"
#include "numerics/elementary.h"
#include "orbit/report.h"
#include "orbit/solver.h"

#include <stdlib.h>

// A smooth state may ignore barriers up to this share of the tolerance.
static const double ignorable_barrier = 0.2;
// The share of the work that the search for a smooth state may take.
static const double smooth_share = 0.25;
// Where an unbounded plasma is first cut, over the radius of the sheath's edge.
static const double sphere_extent = 40, cylinder_extent = 200;

// In panels, at the default tolerance.
static const double work_limit = 2e7;

static sheath_status check_ions(const sheath_orbit_params *params, sheath_error *error)
{
    if (params->phi_wall >= shi_orbit_stopping_potential(params))
        return SHI_NO_SHEATH(
            error, SHEATH_REASON_IONS_REFLECTED,
            "phi_wall = %g turns the cold ions back; it must be under mach^2/2 = %g",
            params->phi_wall, shi_orbit_stopping_potential(params));
    return SHEATH_OK;
}

// No potential draws more than all that is injected, and a cold beam always arrives whole.
static sheath_status check_current(const sheath_orbit_params *params, sheath_error *error)
{
    if (params->wall == SHEATH_WALL_BIASED)
        return SHEATH_OK;
    const double gap = shi_orbit_is_unbounded(params) ? INFINITY : params->gap;
    const double area =
        shi_orbit_area(params, shi_orbit_nearness(params, shi_orbit_coordinate(params, gap)));
    const double beam = params->mach > 0 ? area * params->mach * shi_orbit_ion_unit(params) : 0;
    const double thermal = sqrt(params->ion_temperature / params->mass_ratio);
    const double least = beam - area * params->plasma_density;
    const double most = params->emission + beam + (thermal > 0 ? area * thermal : 0);
    if (params->net_current > least && params->net_current < most)
        return SHEATH_OK;
    return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                         "no wall potential gives a net current of %g: these particles can only "
                         "carry more than %g and less than %g",
                         params->net_current, least, most);
}

// An unbounded plasma is cut where its potential follows a power law; refinement may move the cut.
static double first_extent(const sheath_orbit_params *params)
{
    if (!shi_orbit_is_unbounded(params))
        return params->gap;
    const double sheath =
        params->radius + 3 * sqrt(1 + params->ion_temperature) * sqrt(1 + fabs(params->phi_wall));
    return sheath * (params->geometry == SHEATH_SPHERICAL ? sphere_extent : cylinder_extent);
}

static sheath_status attempt(shi_orbit_solver *solver, shi_strategy strategy, double tolerance,
                             double *estimate, sheath_error *error)
{
    solver->extent = first_extent(&solver->problem->params);
    solver->strategy = strategy;
    solver->ions_stopped = false;
    SHI_TRY(shi_orbit_continue(solver, error));
    return shi_orbit_refine(solver, tolerance, estimate, error);
}

static sheath_status try_each_strategy(shi_orbit_solver *solver, double tolerance, double *estimate,
                                       sheath_error *error)
{
    if (shi_orbit_is_planar(&solver->problem->params)) {
        const double work = solver->work_left;
        solver->work_left *= smooth_share;
        const sheath_status status = attempt(solver, SHI_SMOOTH, tolerance, estimate, error);
        // The state counts only if what it ignored is ripple, well within the tolerance.
        if (status == SHEATH_OUT_OF_MEMORY ||
            (status == SHEATH_OK &&
             shi_state_ignored_barrier(solver->state) <
                 ignorable_barrier * tolerance * shi_state_amplitude(solver->state)))
            return status;
        solver->work_left = work;
    }
    const sheath_status status = attempt(solver, SHI_PLAIN, tolerance, estimate, error);
    if (status == SHEATH_OK || status == SHEATH_OUT_OF_MEMORY || solver->work_left <= 0)
        return status;
    return attempt(solver, SHI_CAREFUL, tolerance, estimate, error);
}

sheath_status shi_orbit_solve(const sheath_options *options, sheath_solution *solution,
                              sheath_error *error)
{
    const shi_orbit *problem = (const shi_orbit *)solution->context;
    SHI_TRY(shi_check_range("tolerance", options->tolerance, 1e-6, 0.01, error));
    SHI_TRY(check_ions(&problem->params, error));
    SHI_TRY(check_current(&problem->params, error));
    shi_orbit_solver solver = {.problem = problem,

                               .work_left =
                                   work_limit * shi_max(1, sqrt(1e-4 / options->tolerance) / 2)};
    double estimate = 0;
    // A failure that a later try mends must leave the caller's error alone.
    sheath_error caught = {.size = sizeof caught};
    const sheath_status status = try_each_strategy(&solver, options->tolerance, &estimate, &caught);
    if (status == SHEATH_OK)
        return shi_orbit_report(solver.state, estimate, solution, error);
    free(solver.state);
    if (status == SHEATH_OUT_OF_MEMORY)
        return SHI_NO_MEMORY(error);
    return shi_forward(error, &caught);
}
