// Finds a steady state without a guess. Continuation starts from a thin plasma and weak emission,
// where the vacuum field is nearly right. If that branch ends, relaxation looks for another.
#include "numerics/elementary.h"
#include "orbit/mesh.h"

#include <stdlib.h>

enum {
    NEWTON_STEPS = 16,
    RELAXATION_STEPS = 20, // between looks at the mesh
    RELAXATION_ROUNDS = 10,
    MESH_PASSES = 4,
    STARTS = 5 // each from a thinner plasma
};

// The interpolation error of a cell on the way, by strategy.
static const double plain_error = 2e-4, careful_error = 1e-5;
// States on the way are solved to these shares of the potential's range and the lowest temperature.
static const double rough_by_amplitude = 1e-3, rough_by_temperature = 0.05;
// The mesh is redrawn when a cell has this many times the error allowed.
static const double excess_in_relaxation = 4, excess_when_settled = 8;
// A well deeper than this share of the potential's range is no ripple.
static const double real_well = 0.01;
// Child's law gives a flux of this times voltage^1.5 / length^2.
static const double child_factor = 1.6;
// The first state is four screening lengths wide, so the vacuum field is a fair guess.
static const double first_size_squared = 16;
// Its emitted density lowers the potential by about one Te.
static const double first_emitted_density = 40;
// Its bias is at most this many temperatures of the species that it repels.
static const double first_repulsion = 10;
// After a failed start, the charge and the emission are divided by these.
static const double thinning = 16, unbounded_thinning = 1.5, emission_cut = 10;
// The continuation step, in e-foldings: the first, the longest, and its factors after each outcome.
static const double first_step = 1.5, longest_step = 4, step_growth = 1.5, step_cut = 3;
// A step this short means a fold, which relaxation then crosses with the longer step.
static const double stalled_step = 0.03, jump_step = 0.3;
// The field at the reservoir has vanished when it is under this share of the mean field.
static const double vanished_field = 0.1;
// The second start for a cold beam lies this far below the vacuum potential, in Te.
static const double deep_sag = 2;

// The charge, the emission and the bias at the start, over the problem's. They grow geometrically
// to 1.
typedef struct path {
    double first_charge;
    double first_emission;
    double first_bias;
} path;

typedef sheath_status method(shi_orbit_solver *solver);

static shi_allowance rough(const shi_orbit_solver *solver)
{
    const double error = solver->strategy == SHI_PLAIN ? plain_error : careful_error;
    return (shi_allowance){error, error};
}

static double rough_tolerance(const shi_state *state)
{
    return shi_min(rough_by_amplitude * shi_state_amplitude(state),
                   rough_by_temperature * shi_orbit_coldest(&state->params));
}

static sheath_status by_newton(shi_orbit_solver *solver)
{
    return shi_orbit_newton(solver, rough_tolerance(solver->state), NEWTON_STEPS);
}

// The potential may move far, so the mesh follows it.
static sheath_status by_relaxation(shi_orbit_solver *solver)
{
    double inverse_step = 1;
    for (int round = 0; round < RELAXATION_ROUNDS; round++) {
        const sheath_status status = shi_orbit_relax(solver, rough_tolerance(solver->state),
                                                     RELAXATION_STEPS, &inverse_step);
        if (status != SHEATH_NOT_CONVERGED || inverse_step >= SHI_MAX_INVERSE_STEP ||
            solver->work_left <= 0)
            return status;
        if (shi_mesh_excess(solver->state, rough(solver)) > excess_in_relaxation)
            SHI_TRY(shi_orbit_adopt(solver, shi_mesh_adapt(solver, rough(solver))));
    }
    return SHEATH_NOT_CONVERGED;
}

// Solves, and adapts the mesh until it resolves the solution.
static sheath_status settle(shi_orbit_solver *solver, method *solve)
{
    SHI_TRY(solve(solver));
    for (int pass = 0;
         pass < MESH_PASSES && shi_mesh_excess(solver->state, rough(solver)) > excess_when_settled;
         pass++) {
        SHI_TRY(shi_orbit_adopt(solver, shi_mesh_adapt(solver, rough(solver))));
        SHI_TRY(solve(solver));
    }
    // A smooth state with a real well has strayed to a branch that the model does not have.
    const shi_state *state = solver->state;
    const bool strayed =
        state->smooth && shi_state_ignored_barrier(state) > real_well * shi_state_amplitude(state);
    return strayed ? SHEATH_NOT_CONVERGED : SHEATH_OK;
}

// Progress is counted in e-foldings. The bias grows last.
static double path_length(path route)
{
    return -log(route.first_charge * route.first_emission * route.first_bias);
}

static void set_stage(shi_orbit_solver *solver, sheath_orbit_params *params, path route,
                      double progress)
{
    const sheath_orbit_params *goal = &solver->problem->params;
    const double first_part = -log(route.first_charge * route.first_emission);
    const double left = progress < first_part ? 1 - progress / first_part : 0;
    const double emission = pow(route.first_emission, left);
    solver->charge_scale = pow(route.first_charge, left);
    params->phi_wall =
        goal->phi_wall * shi_max(route.first_bias, exp(progress - path_length(route)));
    params->emission = goal->emission * emission;
    params->net_current = goal->net_current * (goal->net_current > 0 ? emission : 1);
}

// The potential over the wall's: the vacuum's, screened if the plasma is unbounded.
static double vacuum_shape(const shi_orbit_solver *solver, double distance)
{
    const sheath_orbit_params *params = &solver->problem->params;
    const double nearness = params->radius / (params->radius + distance);
    if (shi_orbit_is_unbounded(params)) {
        const double screened = 1 / (1 + distance * sqrt(solver->charge_scale) / 2);
        return screened * (params->geometry == SHEATH_SPHERICAL ? nearness : sqrt(nearness));
    }
    if (params->geometry == SHEATH_CYLINDRICAL)
        return 1 - log1p(distance / params->radius) / log1p(params->gap / params->radius);
    return (1 - distance / params->gap) * (shi_orbit_is_planar(params) ? 1 : nearness);
}

// How far the emitted electrons lower the potential: as a Boltzmann layer would, until the flux is
// down to about what Child's law and the ions allow.
static double cathode_depth(const shi_orbit_solver *solver, double wall, double distance)
{
    const sheath_orbit_params *params = &solver->state->params;
    const double ratio = params->temperature_ratio;
    const double layer = sqrt(solver->charge_scale * params->emission * pow(ratio, 1.5) / 2);
    const double near = 1e-3 * shi_min(solver->extent, 1);
    const double length = near / (1 - vacuum_shape(solver, near));
    const double child = child_factor * pow(shi_max(-wall, 0) + 2 / ratio, 1.5) /
                         (solver->charge_scale * length * length);
    const double limit = child + (params->ions == SHEATH_IONS_NONE ? 0 : 1);
    return shi_min(2 * log1p(layer * distance), log(shi_max(params->emission / limit, 1))) / ratio;
}

// A first potential: the vacuum's with a virtual cathode, lowered by `sag` away from the
// boundaries.
static sheath_status guess(shi_orbit_solver *solver, path route, double sag)
{
    sheath_orbit_params params = solver->problem->params;
    set_stage(solver, &params, route, 0);
    SHI_TRY(shi_orbit_adopt(solver, shi_mesh_first(solver, &params)));
    const double wall = params.wall == SHEATH_WALL_BIASED ? params.phi_wall
                        : params.plasma_density > 0       ? -1
                                                          : -1 / params.temperature_ratio;
    solver->state->smooth = solver->strategy == SHI_SMOOTH;
    shi_spline *spline = &solver->state->potential;
    for (size_t i = 0; i < spline->cells + 3; i++) {
        const double distance = shi_orbit_distance(&params, shi_spline_centre(spline, i));
        const double shape = vacuum_shape(solver, distance);
        spline->coefficient[i] =
            (wall - cathode_depth(solver, wall, distance)) * shape - sag * 4 * shape * (1 - shape);
    }
    shi_state_update(solver->state);
    return SHEATH_OK;
}

// Tries the stage at `progress`. After a failure the solver keeps the potential that it had.
static sheath_status advance(shi_orbit_solver *solver, path route, double progress, method *solve)
{
    shi_state *kept = solver->state;
    const sheath_orbit_params before = kept->params;
    set_stage(solver, &kept->params, route, progress);
    solver->state = shi_mesh_adapt(solver, rough(solver));
    kept->params = before;
    const sheath_status status = solver->state ? settle(solver, solve) : SHEATH_OUT_OF_MEMORY;
    if (status == SHEATH_OK)
        free(kept);
    else
        (void)shi_orbit_adopt(solver, kept);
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
    return (path){
        .first_charge = shi_min(1, first_size_squared * strength / (size * size * crowding)),
        .first_emission = shi_min(1, first_emitted_density / emitted),
        .first_bias = shi_orbit_is_unbounded(params)
                          ? shi_min(1, first_repulsion * repelled / fabs(params->phi_wall))
                          : 1};
}

static sheath_status begin(shi_orbit_solver *solver, path *route)
{
    const sheath_orbit_params *params = &solver->problem->params;
    for (int attempt = 0; attempt < STARTS; attempt++) {
        SHI_TRY(guess(solver, *route, 0));
        sheath_status status = settle(solver, by_newton);
        if (status == SHEATH_NOT_CONVERGED &&
            (params->ions != SHEATH_IONS_COLD || attempt == STARTS - 1))
            status = settle(solver, by_relaxation);
        if (status != SHEATH_NOT_CONVERGED)
            return status;
        // An unbounded plasma must stay dense enough to screen the wall within the mesh.
        route->first_charge /= shi_orbit_is_unbounded(params) ? unbounded_thinning : thinning;
        route->first_emission /= params->emission > 0 ? emission_cut : 1;
    }
    return SHEATH_NOT_CONVERGED;
}

static sheath_status continue_along_path(shi_orbit_solver *solver)
{
    path route = plan(&solver->problem->params);
    SHI_TRY(begin(solver, &route));
    const double length = path_length(route);
    double step = first_step;
    for (double done = 0; done < length;) {
        // Where Newton's method stalls the branch has folded, and the state must jump.
        const bool jump = step < stalled_step;
        step = jump ? jump_step : step;
        const double next = shi_min(done + step, length);
        const sheath_status status = advance(solver, route, next, jump ? by_relaxation : by_newton);
        if (status == SHEATH_OK) {
            done = next;
            step = shi_min(step_growth * step, longest_step);
        } else if (status != SHEATH_NOT_CONVERGED || jump || solver->work_left <= 0) {
            return status;
        } else {
            step = (next - done) / step_cut;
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
    return slope * state->params.gap < -vanished_field * shi_state_lowest(state).value;
}

// A cold beam has no steady state if the branch ends in a hill at the reservoir, and the potential
// runs away until it stops the ions, both from there and from a start well below any hill. With
// electrons in excess there may be wavy states that the search cannot find.
static sheath_status decide_for_beam(shi_orbit_solver *solver, sheath_error *error)
{
    const bool stopped_on_path = solver->ions_stopped && is_ion_rich(solver->state);
    SHI_TRY(guess(solver, (path){1, 1, 1}, deep_sag));
    const sheath_status status = settle(solver, by_relaxation);
    if (status != SHEATH_NOT_CONVERGED || !stopped_on_path || !solver->ions_stopped)
        return status;
    return SHI_NO_SHEATH(
        error, SHEATH_REASON_IONS_REFLECTED,
        "no steady state: the potential climbs to mach^2/2 = %g and turns the cold "
        "ions back; try a shorter gap or more plasma electrons",
        shi_orbit_stopping_potential(&solver->problem->params));
}

sheath_status shi_orbit_continue(shi_orbit_solver *solver, sheath_error *error)
{
    sheath_status status = continue_along_path(solver);
    if (status == SHEATH_NOT_CONVERGED && solver->problem->params.ions == SHEATH_IONS_COLD)
        status = decide_for_beam(solver, error);
    if (status != SHEATH_NOT_CONVERGED)
        return status;
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED, "no steady state was found: %s",
                    solver->work_left > 0 ? "the branch that starts from a thin plasma ends, as "
                                            "happens where the potential turns flat or wavy"
                                          : "the search reached its limit on work");
}
