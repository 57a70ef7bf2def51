// Error control: solve on a mesh, on that mesh halved, and with a second quadrature rule.
#include "numerics/elementary.h"
#include "orbit/mesh.h"

#include <stdlib.h>

enum {
    MAX_ROUNDS = 8,
    MAX_NEWTON_STEPS = 25,
    MAX_RELAXATION_STEPS = 40
};

// Stops after a Newton step no longer than `last_step`, which leaves an error of the order of its
// square. A flux changes by a factor e when a barrier moves by the species' temperature.
static sheath_status converge(shi_search *search, double last_step)
{
    const double small = shi_min(last_step * shi_state_amplitude(search->state),
                                 0.002 * shi_orbit_coldest(&search->problem->params));
    const sheath_status status = shi_search_newton(search, small, MAX_NEWTON_STEPS);
    if (status != SHEATH_NOT_CONVERGED)
        return status;
    double drag = 0.3;
    return shi_search_relax(search, small / 10, MAX_RELAXATION_STEPS, &drag);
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
// The search gets a new state, and `from` stays the caller's.
static sheath_status solve_again(shi_search *search, const shi_state *from, size_t parts,
                                 double last_step, double *change)
{
    search->state = shi_mesh_split(from, parts);
    if (!search->state)
        return SHEATH_OUT_OF_MEMORY;
    SHI_TRY(converge(search, last_step));
    *change = difference(from, search->state);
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
static sheath_status estimate_error(shi_search *search, double tolerance, double *estimate)
{
    double by_mesh = INFINITY;
    double by_rule = 0;
    shi_state *coarse = search->state;
    sheath_status status = solve_again(search, coarse, 2, tolerance, &by_mesh);
    if (status == SHEATH_OK && by_mesh <= tolerance && returns_to_a_barrier(search->state)) {
        shi_state *fine = search->state;
        search->finer_rule = true;
        status = solve_again(search, fine, 1, 0.05 * tolerance, &by_rule);
        search->finer_rule = false;
        free(fine);
    }
    *estimate = by_mesh > tolerance
                    ? by_mesh
                    : by_mesh + 3 * by_rule + shi_mesh_tail_error(coarse) + 0.05 * tolerance;
    if (status != SHEATH_OK)
        *estimate = INFINITY;
    if (*estimate <= tolerance)
        free(coarse);
    else
        (void)shi_search_adopt(search, coarse);
    return status;
}

// One pass narrows a cell only so far, and a square-root edge needs several.
static sheath_status resolve(shi_search *search, double tolerance, shi_allowance allowed)
{
    for (int pass = 0; pass < 3; pass++) {
        SHI_TRY(shi_search_adopt(search, shi_mesh_adapt(search, allowed)));
        SHI_TRY(converge(search, 5 * tolerance)); // what is left will show in the estimate
        if (shi_mesh_excess(search->state, allowed) <= 4)
            break;
    }
    return SHEATH_OK;
}

static sheath_status refine(shi_search *search, double tolerance, double *best)
{
    shi_allowance allowed = {.absolute = tolerance / 4};
    for (int round = 0; round < MAX_ROUNDS && search->work_left > 0; round++) {
        SHI_TRY(resolve(search, tolerance, allowed));
        double estimate;
        SHI_TRY(estimate_error(search, tolerance, &estimate));
        *best = shi_min(*best, estimate);
        if (estimate <= tolerance)
            return SHEATH_OK;
        allowed.absolute *= shi_max(0.4 * tolerance / estimate, 0.03);
    }
    return SHEATH_NOT_CONVERGED;
}

sheath_status shi_search_refine(shi_search *search, double tolerance, double *estimate,
                                sheath_error *error)
{
    *estimate = INFINITY;
    const sheath_status status = refine(search, tolerance, estimate);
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
