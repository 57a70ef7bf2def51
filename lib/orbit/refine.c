// Error control: solve on a mesh, on that mesh halved, and with a second quadrature rule.
#include "numerics/elementary.h"
#include "orbit/mesh.h"

#include <stdlib.h>

// The last Newton step is at most this share of the lowest temperature, which settles the fluxes.
static const double flux_accuracy = 0.002;
// Relaxation starts close to the state here, so its first pseudo-time step is long.
static const double first_inverse_step = 0.3;
// The shares of the tolerance left to the iteration, and first allowed to each cell.
static const double iteration_share = 0.05, cell_share = 0.25;
// Two quadrature rules can differ by a third of their error.
static const double rule_safety = 3;
// A mesh will do if no cell has more than this many times the error allowed.
static const double accepted_excess = 4;
// After a miss, aim at this share of the tolerance, but cut the allowance by no more than this.
static const double target_share = 0.4, sharpest_cut = 0.03;

enum {
    MAX_ROUNDS = 8,
    MAX_MESH_PASSES = 3,
    MAX_NEWTON_STEPS = 25,
    MAX_RELAXATION_STEPS = 40
};

// Stops after a Newton step no longer than `last_step`, which leaves an error of the order of its
// square. A flux changes by a factor e when a barrier moves by the species' temperature.
static sheath_status converge(shi_orbit_solver *solver, double last_step)
{
    const double small = shi_min(last_step * shi_state_amplitude(solver->state),
                                 flux_accuracy * shi_orbit_coldest(&solver->problem->params));
    const sheath_status status = shi_orbit_newton(solver, small, MAX_NEWTON_STEPS);
    if (status != SHEATH_NOT_CONVERGED)
        return status;
    double inverse_step = first_inverse_step;
    return shi_orbit_relax(solver, small / 10, MAX_RELAXATION_STEPS, &inverse_step);
}

// The largest difference, where `second` has the knots of `first` and perhaps more.
static double difference(const shi_state *first, const shi_state *second)
{
    const shi_spline *spline = &second->potential;
    double largest = 0;
    for (size_t cell = 0; cell < spline->cells; cell++) {
        const size_t wider = cell / (spline->cells / first->potential.cells);
        const double offset = spline->knot[cell] - first->potential.knot[wider];
        for (int quarter = 0; quarter <= 4; quarter++) {
            const double z = quarter / 4.0;
            const double wider_z = (offset + z * shi_spline_width(spline, cell)) /
                                   shi_spline_width(&first->potential, wider);
            largest = shi_max(largest, fabs(shi_cubic(spline->piece[cell], z) -
                                            shi_cubic(first->potential.piece[wider], wider_z)));
        }
    }
    return largest;
}

// Solves again with each cell of `from` cut into parts, and finds how far the potential moves.
// The solver gets a new state, and `from` stays the caller's.
static sheath_status solve_again(shi_orbit_solver *solver, const shi_state *from, size_t parts,
                                 double last_step, double *change)
{
    solver->state = shi_mesh_split(from, parts);
    if (!solver->state)
        return SHEATH_OUT_OF_MEMORY;
    SHI_TRY(converge(solver, last_step));
    *change = difference(from, solver->state);
    return SHEATH_OK;
}

// Whether the potential has a hill, or dips below two boundaries of which the wall is the higher.
// Then it passes again the level of some species' barrier.
static bool returns_to_a_barrier(const shi_state *state)
{
    const shi_spline *spline = &state->potential;
    bool risen = false;
    for (size_t k = 1; k < spline->cells + 3; k++) {
        const double rise = spline->coefficient[k] - spline->coefficient[k - 1];
        if (risen && rise < 0)
            return true;
        risen = risen || rise > 0;
    }
    return risen && spline->coefficient[0] > 0;
}

// Halving the cells cuts the error at least in half, so the change bounds what is left. But a
// density has a square-root edge wherever the potential passes the level of a barrier, and there
// two meshes can agree by chance. A second quadrature rule shows that.
static sheath_status estimate_error(shi_orbit_solver *solver, double tolerance, double *estimate)
{
    double by_mesh = INFINITY;
    double by_rule = 0;
    shi_state *coarse = solver->state;
    sheath_status status = solve_again(solver, coarse, 2, tolerance, &by_mesh);
    if (status == SHEATH_OK && by_mesh <= tolerance && returns_to_a_barrier(solver->state)) {
        shi_state *fine = solver->state;
        solver->finer_rule = true;
        status = solve_again(solver, fine, 1, iteration_share * tolerance, &by_rule);
        solver->finer_rule = false;
        free(fine);
    }
    *estimate = by_mesh > tolerance ? by_mesh
                                    : by_mesh + rule_safety * by_rule +
                                          shi_mesh_tail_error(coarse) + iteration_share * tolerance;
    if (status != SHEATH_OK)
        *estimate = INFINITY;
    if (*estimate <= tolerance)
        free(coarse);
    else
        (void)shi_orbit_adopt(solver, coarse);
    return status;
}

// One pass narrows a cell only so far, and a square-root edge needs several.
static sheath_status resolve(shi_orbit_solver *solver, double tolerance, shi_allowance allowed)
{
    for (int pass = 0; pass < MAX_MESH_PASSES; pass++) {
        SHI_TRY(shi_orbit_adopt(solver, shi_mesh_adapt(solver, allowed)));
        SHI_TRY(converge(solver, 5 * tolerance)); // what is left will show in the estimate
        if (shi_mesh_excess(solver->state, allowed) <= accepted_excess)
            break;
    }
    return SHEATH_OK;
}

static sheath_status refine(shi_orbit_solver *solver, double tolerance, double *best)
{
    shi_allowance allowed = {.absolute = cell_share * tolerance};
    for (int round = 0; round < MAX_ROUNDS && solver->work_left > 0; round++) {
        SHI_TRY(resolve(solver, tolerance, allowed));
        double estimate;
        SHI_TRY(estimate_error(solver, tolerance, &estimate));
        *best = shi_min(*best, estimate);
        if (estimate <= tolerance)
            return SHEATH_OK;
        allowed.absolute *= shi_max(target_share * tolerance / estimate, sharpest_cut);
    }
    return SHEATH_NOT_CONVERGED;
}

sheath_status shi_orbit_refine(shi_orbit_solver *solver, double tolerance, double *estimate,
                               sheath_error *error)
{
    *estimate = INFINITY;
    const sheath_status status = refine(solver, tolerance, estimate);
    if (status != SHEATH_NOT_CONVERGED)
        return status;
    if (isinf(*estimate))
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "no steady state was found: one on a coarse mesh was lost on a finer one, "
                        "as happens where the potential turns flat or wavy");
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                    "tolerance %g was not met: the least error estimate was %.2g", tolerance,
                    *estimate);
}
