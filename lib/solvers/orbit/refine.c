// Error control: solve on a mesh and on the same mesh halved, and compare.
#include "numerics/elementary.h"
#include "solvers/orbit/mesh.h"

#include <stdlib.h>

enum {
    MAX_ROUNDS = 8,
    MAX_NEWTON_STEPS = 25
};

static double difference(const shi_state *coarse, const shi_state *fine)
{
    const shi_spline *spline = &fine->potential;
    double largest = 0;
    for (size_t cell = 0; cell < spline->cells; cell++) {
        for (int quarter = 0; quarter < 4; quarter++) {
            const shi_place place = {cell, quarter / 4.0};
            const shi_place wider = {cell / 2, ((double)(cell % 2) + place.z) / 2};
            const double d =
                fabs(shi_spline_value(spline, place) - shi_spline_value(&coarse->potential, wider));
            largest = shi_max(largest, d);
        }
    }
    return largest;
}

// How far the potential at half the last radius lies from the power law that is assumed beyond.
static double tail_error(const shi_search *search)
{
    const shi_state *state = search->state;
    if (!shi_orbit_is_unbounded(&state->params))
        return 0;
    const double last = state->potential.coefficient[state->potential.cells + 2];
    const double y = state->potential.knot[state->potential.cells];
    const double inner = shi_state_point(state, 1 - 4 * (1 - y)).value;
    return fabs(inner / shi_orbit_area(&state->params, 0.5) - last);
}

static double newton_tolerance(double tolerance)
{
    return 0.05 * tolerance;
}

// Leaves the search on the halved mesh if that meets the tolerance.
static sheath_status check(shi_search *search, double tolerance, double *estimate)
{
    shi_state *coarse = search->state;
    search->state = shi_mesh_halve(coarse);
    const sheath_status status =
        search->state ? shi_search_newton(search, newton_tolerance(tolerance), MAX_NEWTON_STEPS)
                      : SHEATH_OUT_OF_MEMORY;
    *estimate = INFINITY;
    if (status == SHEATH_OK)
        *estimate =
            difference(coarse, search->state) + tail_error(search) + newton_tolerance(tolerance);
    if (*estimate <= tolerance)
        free(coarse);
    else
        (void)shi_search_adopt(search, coarse);
    return status;
}

sheath_status shi_search_refine(shi_search *search, double tolerance, double *estimate,
                                sheath_error *error)
{
    double target = tolerance / 4;
    *estimate = INFINITY;
    for (int round = 0; round < MAX_ROUNDS && search->work_left > 0; round++) {
        if (tail_error(search) > tolerance / 4 &&
            search->extent < 1e5 * search->state->params.radius)
            search->extent *= 4;
        SHI_TRY(shi_search_adopt(search, shi_mesh_adapt(search, target)));
        sheath_status status =
            shi_search_newton(search, newton_tolerance(tolerance), MAX_NEWTON_STEPS);
        if (status != SHEATH_OK)
            return SHI_FAIL(error, status, "the solution was lost as the mesh was refined");
        if (shi_mesh_roughness(search->state) > 4 * target && round < 2)
            continue;
        status = check(search, tolerance, estimate);
        if (status != SHEATH_OK)
            return SHI_FAIL(error, status, "the solution was lost as the mesh was refined");
        if (*estimate <= tolerance)
            return SHEATH_OK;
        target *= shi_max(0.4 * tolerance / *estimate, 0.03);
    }
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED, "estimate %g", *estimate);
}
