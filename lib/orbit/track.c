#include "orbit/track.h"

#include "numerics/elementary.h"
#include "orbit/mesh.h"

// A neighbour's inputs lie within this distance, as inputs_of measures them.
static const double farthest_neighbour = 0.6;
// Extrapolation goes at most this many times as far as the last step.
static const double longest_extrapolation = 2;
// A mesh is redrawn, with this many times the allowance, if its estimate was under this share of
// the tolerance.
static const double loosening = 1.5, spare_share = 0.2;
// The allowance stays under this share of the tolerance.
static const double loosest_share = 0.5;

// The inputs that curves vary, on scales over which the potential changes about equally.
static void inputs_of(const shi_orbit *orbit, double inputs[SHI_TRACK_INPUTS])
{
    const shi_problem *problem = &orbit->problem;
    const shi_emission *emission = problem->emission;
    const double values[SHI_TRACK_INPUTS] = {
        asinh(problem->phi_wall),
        asinh(problem->net_current),
        log(orbit->domain.radius),
        asinh(emission[SHI_THERMIONIC].strength + emission[SHI_PHOTO].strength),
        log(emission[SHI_THERMIONIC].coldness),
        emission[SHI_SECONDARY].strength + emission[SHI_ION_INDUCED].strength,
        log(problem->ions[0].temperature + 1e-9)};
    memcpy(inputs, values, sizeof values);
}

// The scalar product of the steps from `a` to `b` and from `c` to `d`.
static double product(const double *a, const double *b, const double *c, const double *d)
{
    double sum = 0;
    for (size_t i = 0; i < SHI_TRACK_INPUTS; i++)
        sum += (b[i] - a[i]) * (d[i] - c[i]);
    return sum;
}

static bool is_alike(const shi_state *state, const shi_orbit_solver *solver)
{
    const shi_populations *old = &state->populations, *new = &solver->populations;
    return state->domain.geometry == solver->orbit->domain.geometry &&
           shi_domain_infinity(&state->domain) == shi_domain_infinity(&solver->orbit->domain) &&
           old->count == new->count &&
           old->unknowns ==
               new->unknowns &&memcmp(old->supply, new->supply,
                                      new->unknowns * sizeof *new->supply) == 0;
}

static void extrapolate(const shi_orbit_track *track, const double *inputs, shi_state *state)
{
    const double *last = track->last.inputs, *before = track->before.inputs;
    const double along = product(before, last, last, inputs) / product(before, last, before, last);
    if (!(along > 0 && along < longest_extrapolation))
        return;
    const shi_state *old = track->before.state;
    shi_spline *spline = &state->potential;
    for (size_t i = 0; i < spline->cells + 3; i++) {
        const double value = spline->coefficient[i];
        if (shi_spline_centre(spline, i) > old->potential.knot[old->potential.cells])
            break;
        shi_spline_copy_coefficient(spline, i, &old->potential);
        spline->coefficient[i] = value + along * (value - spline->coefficient[i]);
    }
    for (size_t i = 0; i < state->populations.unknowns; i++)
        state->stage.supply[i] += along * (state->stage.supply[i] - old->stage.supply[i]);
    shi_state_update(state);
}

sheath_status shi_track_start(const shi_orbit_track *track, shi_orbit_solver *solver,
                              double tolerance)
{
    double inputs[SHI_TRACK_INPUTS];
    inputs_of(solver->orbit, inputs);
    const shi_state *last = track->last.state;
    if (!last || tolerance != track->tolerance || !is_alike(last, solver) ||
        product(track->last.inputs, inputs, track->last.inputs, inputs) >
            farthest_neighbour * farthest_neighbour)
        return SHEATH_NOT_CONVERGED;
    shi_stage stage = last->stage;
    stage.phi_wall = solver->orbit->problem.phi_wall;
    stage.net_current = solver->orbit->problem.net_current;
    SHI_TRY(shi_orbit_adopt(solver, shi_mesh_copy(solver, &stage, &last->potential)));
    if (track->before.state && is_alike(track->before.state, solver))
        extrapolate(track, inputs, solver->state);
    solver->scheme = track->scheme;
    solver->allowed = track->allowed;
    solver->extent =
        shi_domain_distance(&solver->orbit->domain, last->potential.knot[last->potential.cells]);
    return track->too_fine ? shi_orbit_adopt(solver, shi_mesh_adapt(solver, NULL)) : SHEATH_OK;
}

void shi_track_extend(shi_orbit_track *track, shi_orbit_solver *solver, double tolerance,
                      double estimate)
{
    free(track->before.state);
    track->before = track->last;
    track->last.state = solver->coarse;
    solver->coarse = NULL;
    inputs_of(solver->orbit, track->last.inputs);
    track->tolerance = tolerance;
    track->scheme = solver->scheme;
    track->allowed = solver->allowed;
    track->too_fine = estimate < spare_share * tolerance;
    if (track->too_fine)
        track->allowed.absolute =
            shi_min(loosening * track->allowed.absolute, loosest_share * tolerance);
}

void shi_track_clear(shi_orbit_track *track)
{
    free(track->last.state);
    free(track->before.state);
    *track = (shi_orbit_track){0};
}
