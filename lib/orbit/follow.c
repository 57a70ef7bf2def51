// Finds a steady state without a guess. Continuation starts from a thin plasma and weak emission,
// where the vacuum field is nearly right. If that branch ends, relaxation looks for another.
#include "numerics/elementary.h"
#include "orbit/mesh.h"

#include <stdlib.h>

// The charge, the emission and the bias at the start, over the problem's. They grow geometrically
// to 1.
typedef struct path {
    double first_charge;
    double first_emission;
    double first_bias;
} path;

typedef sheath_status method(shi_search *search);

static shi_allowance rough(const shi_search *search)
{
    const double error = search->manner == SHI_PLAIN ? 2e-4 : 1e-5;
    return (shi_allowance){error, error};
}

static double rough_tolerance(const shi_state *state)
{
    return shi_min(1e-3 * shi_state_amplitude(state), 0.05 * shi_orbit_coldest(&state->params));
}

static sheath_status by_newton(shi_search *search)
{
    return shi_search_newton(search, rough_tolerance(search->state), 16);
}

// The potential may move far, so the mesh follows it.
static sheath_status by_relaxation(shi_search *search)
{
    double drag = 1;
    for (int leg = 0; leg < 10; leg++) {
        const sheath_status status =
            shi_search_relax(search, rough_tolerance(search->state), 20, &drag);
        if (status != SHEATH_NOT_CONVERGED || drag >= SHI_MAX_DRAG || search->work_left <= 0)
            return status;
        if (shi_mesh_excess(search->state, rough(search)) > 4)
            SHI_TRY(shi_search_adopt(search, shi_mesh_adapt(search, rough(search))));
    }
    return SHEATH_NOT_CONVERGED;
}

// Solves, and adapts the mesh until it resolves the solution.
static sheath_status settle(shi_search *search, method *solve)
{
    SHI_TRY(solve(search));
    for (int pass = 0; pass < 4 && shi_mesh_excess(search->state, rough(search)) > 8; pass++) {
        SHI_TRY(shi_search_adopt(search, shi_mesh_adapt(search, rough(search))));
        SHI_TRY(solve(search));
    }
    // A smooth state with a real well has strayed to a branch that the model does not have.
    const shi_state *state = search->state;
    const bool strayed =
        state->smooth && shi_state_ignored_barrier(state) > 0.01 * shi_state_amplitude(state);
    return strayed ? SHEATH_NOT_CONVERGED : SHEATH_OK;
}

// Progress is counted in e-foldings. The bias grows last.
static double path_length(path route)
{
    return -log(route.first_charge * route.first_emission * route.first_bias);
}

static void set_stage(shi_search *search, sheath_orbit_params *params, path route, double progress)
{
    const sheath_orbit_params *goal = &search->problem->params;
    const double first_leg = -log(route.first_charge * route.first_emission);
    const double left = progress < first_leg ? 1 - progress / first_leg : 0;
    const double emission = pow(route.first_emission, left);
    search->charge_scale = pow(route.first_charge, left);
    params->phi_wall =
        goal->phi_wall * shi_max(route.first_bias, exp(progress - path_length(route)));
    params->emission = goal->emission * emission;
    params->net_current = goal->net_current * (goal->net_current > 0 ? emission : 1);
}

// The potential over the wall's: the vacuum's, screened if the plasma is unbounded.
static double vacuum_shape(const shi_search *search, double distance)
{
    const sheath_orbit_params *params = &search->problem->params;
    const double nearness = params->radius / (params->radius + distance);
    if (shi_orbit_is_unbounded(params)) {
        const double screened = 1 / (1 + distance * sqrt(search->charge_scale) / 2);
        return screened * (params->geometry == SHEATH_SPHERICAL ? nearness : sqrt(nearness));
    }
    if (params->geometry == SHEATH_CYLINDRICAL)
        return 1 - log1p(distance / params->radius) / log1p(params->gap / params->radius);
    return (1 - distance / params->gap) * (shi_orbit_is_planar(params) ? 1 : nearness);
}

// How far the emitted electrons lower the potential: as a Boltzmann layer would, until the flux is
// down to about what Child's law and the ions allow.
static double cathode_depth(const shi_search *search, double wall, double distance)
{
    const sheath_orbit_params *params = &search->state->params;
    const double ratio = params->temperature_ratio;
    const double layer = sqrt(search->charge_scale * params->emission * pow(ratio, 1.5) / 2);
    const double near = 1e-3 * shi_min(search->extent, 1);
    const double length = near / (1 - vacuum_shape(search, near));
    const double child =
        1.6 * pow(shi_max(-wall, 0) + 2 / ratio, 1.5) / (search->charge_scale * length * length);
    const double limit = child + (params->ions == SHEATH_IONS_NONE ? 0 : 1);
    return shi_min(2 * log1p(layer * distance), log(shi_max(params->emission / limit, 1))) / ratio;
}

// A first potential: the vacuum's with a virtual cathode, lowered by `sag` away from the
// boundaries.
static sheath_status guess(shi_search *search, path route, double sag)
{
    sheath_orbit_params params = search->problem->params;
    set_stage(search, &params, route, 0);
    SHI_TRY(shi_search_adopt(search, shi_mesh_first(search, &params)));
    const double wall = params.wall == SHEATH_WALL_BIASED ? params.phi_wall
                        : params.plasma_density > 0       ? -1
                                                          : -1 / params.temperature_ratio;
    search->state->smooth = search->manner == SHI_SMOOTH;
    shi_spline *spline = &search->state->potential;
    for (size_t i = 0; i < spline->cells + 3; i++) {
        const double distance = shi_orbit_distance(&params, shi_spline_centre(spline, i));
        const double shape = vacuum_shape(search, distance);
        spline->coefficient[i] =
            (wall - cathode_depth(search, wall, distance)) * shape - sag * 4 * shape * (1 - shape);
    }
    shi_state_update(search->state);
    return SHEATH_OK;
}

// Tries the stage at `progress`. After a failure the search keeps the potential that it had.
static sheath_status advance(shi_search *search, path route, double progress, method *solve)
{
    shi_state *kept = search->state;
    const sheath_orbit_params before = kept->params;
    set_stage(search, &kept->params, route, progress);
    search->state = shi_mesh_adapt(search, rough(search));
    kept->params = before;
    const sheath_status status = search->state ? settle(search, solve) : SHEATH_OUT_OF_MEMORY;
    if (status == SHEATH_OK)
        free(kept);
    else
        (void)shi_search_adopt(search, kept);
    return status;
}

// A domain of a few Debye lengths, and emission that lowers the potential by about one Te.
static path plan(const sheath_orbit_params *params)
{
    const double size = shi_orbit_is_unbounded(params) ? params->radius : params->gap;
    const double emitted = params->emission * sqrt(params->temperature_ratio);
    const double repelled = params->phi_wall > 0 ? params->ion_temperature : 1;
    const double crowding = shi_max(shi_max(params->plasma_density, 1),
                                    params->mach > 0 ? 1 / (params->mach * params->mach) : 0);
    // Near a barrier a density changes as the root of the potential, so a weak field is screened
    // sooner, and Newton's method would land on one of many wavy states.
    const bool fixed = params->wall == SHEATH_WALL_BIASED && !shi_orbit_is_unbounded(params);
    const double strength = fixed ? sqrt(shi_min(fabs(params->phi_wall) + 1e-3, 1)) : 1;
    return (path){.first_charge = shi_min(1, 16 * strength / (size * size * crowding)),
                  .first_emission = shi_min(1, 40 / emitted),
                  .first_bias = shi_orbit_is_unbounded(params)
                                    ? shi_min(1, 10 * repelled / fabs(params->phi_wall))
                                    : 1};
}

static sheath_status begin(shi_search *search, path *route)
{
    const sheath_orbit_params *params = &search->problem->params;
    for (int attempt = 0; attempt < 5; attempt++) {
        SHI_TRY(guess(search, *route, 0));
        sheath_status status = settle(search, by_newton);
        if (status == SHEATH_NOT_CONVERGED && (params->ions != SHEATH_IONS_COLD || attempt == 4))
            status = settle(search, by_relaxation);
        if (status != SHEATH_NOT_CONVERGED)
            return status;
        // An unbounded plasma must stay dense enough to screen the wall within the mesh.
        route->first_charge /= shi_orbit_is_unbounded(params) ? 1.5 : 16;
        route->first_emission /= params->emission > 0 ? 10 : 1;
    }
    return SHEATH_NOT_CONVERGED;
}

static sheath_status follow_path(shi_search *search)
{
    path route = plan(&search->problem->params);
    SHI_TRY(begin(search, &route));
    const double length = path_length(route);
    double stride = 1.5;
    for (double done = 0; done < length;) {
        // Where Newton's method stalls the branch has folded, and the state must jump.
        const bool jump = stride < 0.03;
        stride = jump ? 0.3 : stride;
        const double next = shi_min(done + stride, length);
        const sheath_status status = advance(search, route, next, jump ? by_relaxation : by_newton);
        if (status == SHEATH_OK) {
            done = next;
            stride = shi_min(1.5 * stride, 4);
        } else if (status != SHEATH_NOT_CONVERGED || jump || search->work_left <= 0) {
            return status;
        } else {
            stride = (next - done) / 3;
        }
    }
    return SHEATH_OK;
}

// Whether the field at the reservoir has vanished, or opposes the ions.
static bool is_ion_rich(const shi_state *state)
{
    const shi_spline *spline = &state->potential;
    const size_t cell = spline->cells - 1;
    const double width = state->params.gap - shi_orbit_distance(&state->params, spline->knot[cell]);
    const double slope = shi_cubic_slope(spline->piece[cell], 1) / width;
    return slope * state->params.gap < -0.1 * shi_state_lowest(state).value;
}

// A cold beam has no steady state if the branch ends in a hill at the reservoir, and the potential
// runs away until it stops the ions, both from there and from a start well below any hill. With
// electrons in excess there may be wavy states that the search cannot find.
static sheath_status decide_for_beam(shi_search *search, sheath_error *error)
{
    const bool stopped_on_path = search->ions_stopped && is_ion_rich(search->state);
    SHI_TRY(guess(search, (path){1, 1, 1}, 2));
    const sheath_status status = settle(search, by_relaxation);
    if (status != SHEATH_NOT_CONVERGED || !stopped_on_path || !search->ions_stopped)
        return status;
    return SHI_NO_SHEATH(
        error, SHEATH_REASON_IONS_REFLECTED,
        "no steady state: the potential climbs to mach^2/2 = %g and turns the cold "
        "ions back; try a shorter gap or more plasma electrons",
        shi_orbit_ceiling(&search->problem->params));
}

sheath_status shi_search_follow(shi_search *search, sheath_error *error)
{
    sheath_status status = follow_path(search);
    if (status == SHEATH_NOT_CONVERGED && search->problem->params.ions == SHEATH_IONS_COLD)
        status = decide_for_beam(search, error);
    if (status != SHEATH_NOT_CONVERGED)
        return status;
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED, "no steady state was found: %s",
                    search->work_left > 0 ? "the branch that starts from a thin plasma ends, as "
                                            "happens where the potential turns flat or wavy"
                                          : "the search reached its limit on work");
}
