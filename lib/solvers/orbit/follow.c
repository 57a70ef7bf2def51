// Continuation: from a thin plasma and weak emission, where the vacuum field is a good guess.
#include "numerics/elementary.h"
#include "solvers/orbit/mesh.h"

#include <stdlib.h>

static const double rough_target = 1e-3;

// Both are 1 at the end of the path, and grow geometrically along it.
typedef struct path {
    double first_charge;
    double first_emission;
} path;

static void set_stage(shi_search *search, sheath_orbit_params *params, const path *route,
                      double progress)
{
    const sheath_orbit_params *goal = &search->problem->params;
    const double emission = pow(route->first_emission, 1 - progress);
    search->charge_scale = pow(route->first_charge, 1 - progress);
    params->emission = goal->emission * emission;
    params->net_current = goal->net_current * (goal->net_current > 0 ? emission : 1);
}

static double guess_wall(const sheath_orbit_params *params)
{
    if (params->wall == SHEATH_WALL_BIASED)
        return params->phi_wall;
    return -1;
}

// The vacuum potential over the wall's, screened if the plasma is unbounded.
static double guess_shape(const shi_search *search, double distance)
{
    const sheath_orbit_params *params = &search->problem->params;
    const double a = params->radius;
    if (shi_orbit_is_unbounded(params)) {
        const double reach = 1 + distance * sqrt(search->charge_scale) / 2;
        return params->geometry == SHEATH_SPHERICAL
                   ? a / (a + distance) / reach
                   : sqrt(a / (a + distance) / reach) / sqrt(reach);
    }
    switch (params->geometry) {
    case SHEATH_CARTESIAN:
        return 1 - distance / params->gap;
    case SHEATH_CYLINDRICAL:
        return 1 - log1p(distance / a) / log1p(params->gap / a);
    default:
        return (1 - distance / params->gap) * a / (a + distance);
    }
}

static double rough_tolerance(const shi_state *state)
{
    return rough_target * shi_max(1, 0.1 * fabs(state->potential.coefficient[0]));
}

// Solves, and adapts the mesh until it resolves the solution.
static sheath_status settle(shi_search *search, int max_steps)
{
    SHI_TRY(shi_search_newton(search, rough_tolerance(search->state), max_steps));
    for (int pass = 0; pass < 4; pass++) {
        const double target = rough_tolerance(search->state);
        if (shi_mesh_roughness(search->state) < 8 * target)
            break;
        SHI_TRY(shi_search_adopt(search, shi_mesh_adapt(search, target)));
        SHI_TRY(shi_search_newton(search, target, max_steps));
    }
    return SHEATH_OK;
}

static sheath_status begin(shi_search *search, const path *route)
{
    sheath_orbit_params params = search->problem->params;
    set_stage(search, &params, route, 0);
    SHI_TRY(shi_search_adopt(search, shi_mesh_first(search, &params)));
    shi_spline *spline = &search->state->potential;
    for (size_t i = 0; i < spline->cells + 3; i++)
        spline->coefficient[i] =
            guess_wall(&params) *
            guess_shape(search, shi_orbit_distance(&params, shi_spline_centre(spline, i)));
    return settle(search, 25);
}

// Tries the stage at `progress`. After a failure the search keeps the state that it had.
static sheath_status advance(shi_search *search, const path *route, double progress)
{
    shi_state *kept = search->state;
    set_stage(search, &kept->params, route, progress);
    search->state = shi_mesh_adapt(search, rough_tolerance(kept));
    const sheath_status status = search->state ? settle(search, 14) : SHEATH_OUT_OF_MEMORY;
    if (status == SHEATH_OK)
        free(kept);
    else
        (void)shi_search_adopt(search, kept);
    return status;
}

static path plan(const sheath_orbit_params *params)
{
    const double size = shi_orbit_is_unbounded(params) ? params->radius : params->gap;
    const double emitted = params->emission * sqrt(params->temperature_ratio);
    return (path){.first_charge =
                      shi_min(1, 16 / (size * size * shi_max(params->plasma_density, 1))),
                  .first_emission = shi_min(1, 40 / emitted)};
}

sheath_status shi_search_follow(shi_search *search, sheath_error *error)
{
    path route = plan(&search->problem->params);
    sheath_status status = begin(search, &route);
    for (int retry = 0; retry < 4 && status == SHEATH_NOT_CONVERGED; retry++) {
        if (!shi_orbit_is_unbounded(&search->problem->params) ||
            route.first_charge * pow(search->problem->params.radius, 2) > 0.1)
            route.first_charge /= 16;
        if (search->problem->params.emission > 0)
            route.first_emission /= 10;
        status = begin(search, &route);
    }
    if (status != SHEATH_OK)
        return SHI_FAIL(error, status, "no steady state was found even in a thin plasma");
    const double length = -log(route.first_charge * route.first_emission);
    double stride = 1.5;
    for (double done = 0; done < length;) {
        const double next = shi_min(done + stride, length);
        status = advance(search, &route, next / length);
        if (status == SHEATH_OUT_OF_MEMORY)
            return status;
        stride = status == SHEATH_OK ? shi_min(stride * 1.5, 4) : (next - done) / 3;
        done = status == SHEATH_OK ? next : done;
        if (stride < 0.01 || search->work_left <= 0)
            return SHI_FAIL(error, SHEATH_NOT_CONVERGED, "no steady state was found");
    }
    return SHEATH_OK;
}
