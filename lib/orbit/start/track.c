#include "orbit/start/track.h"

#include "numerics/elementary.h"
#include "orbit/mesh/mesh.h"
#include "orbit/mesh/refine.h"

// A neighbour's inputs lie within this distance, as inputs_of measures them.
static const double farthest_neighbour = 0.6;
// Points count for extrapolation if they are at least this share of the new step apart.
static const double least_spacing = 0.5;
// A mesh that met the tolerance with this share of it is redrawn, if that leaves only that share of
// its cells.
static const double spare_share = 0.6, worthwhile_share = 0.85;

// From one point to the next, the allowance may grow by this factor.
static const double recovery = 1.1;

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
        problem->ions[0].temperature > 0 ? log(problem->ions[0].temperature) : 0};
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

// The places of the usable points on the line of the last step, with the new problem at zero.
// Returns how many there are.
static size_t line_up(const shi_orbit_track *track, const shi_orbit_solver *solver,
                      const double *inputs, double place[SHI_TRACK_POINTS])
{
    const double *last = track->point->inputs;
    const double step = product(last, inputs, last, inputs);
    size_t count = 1;
    for (place[0] = 1; count < SHI_TRACK_POINTS; count++) {
        const shi_track_point *point = track->point + count;
        if (!point->state || !is_alike(point->state, solver))
            break;
        place[count] = product(point->inputs, inputs, last, inputs) / step;
        if (!(place[count] > place[count - 1] + least_spacing))
            break;
    }
    return count;
}

// Adds `weight` times the difference between an earlier point and the last.
static void add_difference(const shi_state *earlier, const shi_state *last, double weight,
                           shi_state *state)
{
    shi_spline *spline = &state->potential;
    for (size_t i = 0; i < spline->cells + 3; i++) {
        const double value = spline->coefficient[i];
        if (shi_spline_centre(spline, i) > earlier->potential.knot[earlier->potential.cells])
            break;
        shi_spline_copy_coefficient(spline, i, &earlier->potential);
        spline->coefficient[i] =
            value + weight * (spline->coefficient[i] - last->potential.coefficient[i]);
    }
    for (size_t i = 0; i < state->populations.unknowns; i++)
        state->stage.supply[i] += weight * (earlier->stage.supply[i] - last->stage.supply[i]);
}

// By Lagrange's polynomial.
static void extrapolate(const shi_orbit_track *track, const double *inputs,
                        shi_orbit_solver *solver)
{
    double place[SHI_TRACK_POINTS];
    const size_t count = line_up(track, solver, inputs, place);
    for (size_t k = 1; k < count; k++) {
        double weight = 1;
        for (size_t j = 0; j < count; j++)
            weight *= j == k ? 1 : place[j] / (place[j] - place[k]);
        add_difference(track->point[k].state, track->point->state, weight, solver->state);
    }
    shi_state_update(solver->state);
}

static sheath_status thin_mesh(shi_orbit_solver *solver)
{
    shi_state *redrawn = shi_mesh_adapt(solver, NULL);
    if (!redrawn || (double)redrawn->potential.cells <
                        worthwhile_share * (double)solver->state->potential.cells)
        return shi_orbit_adopt(solver, redrawn);
    free(redrawn);
    return SHEATH_OK;
}

sheath_status shi_track_start(const shi_orbit_track *track, shi_orbit_solver *solver,
                              double tolerance)
{
    double inputs[SHI_TRACK_INPUTS];
    inputs_of(solver->orbit, inputs);
    const shi_state *last = track->point->state;
    if (!last || tolerance != track->tolerance || !is_alike(last, solver) ||
        product(track->point->inputs, inputs, track->point->inputs, inputs) >
            farthest_neighbour * farthest_neighbour)
        return SHEATH_NOT_CONVERGED;
    shi_stage stage = last->stage;
    stage.phi_wall = solver->orbit->problem.phi_wall;
    stage.net_current = solver->orbit->problem.net_current;
    SHI_TRY(shi_orbit_adopt(solver, shi_mesh_copy(solver, &stage, &last->potential)));
    extrapolate(track, inputs, solver);
    solver->scheme = track->scheme;
    solver->allowed = track->allowed;
    solver->extent =
        shi_domain_distance(&solver->orbit->domain, last->potential.knot[last->potential.cells]);
    return track->too_fine ? thin_mesh(solver) : SHEATH_OK;
}

void shi_track_extend(shi_orbit_track *track, shi_orbit_solver *solver, double tolerance,
                      double estimate)
{
    free(track->point[SHI_TRACK_POINTS - 1].state);
    memmove(track->point + 1, track->point, (SHI_TRACK_POINTS - 1) * sizeof *track->point);
    track->point->state = solver->coarse;
    solver->coarse = NULL;
    inputs_of(solver->orbit, track->point->inputs);
    track->tolerance = tolerance;
    track->scheme = solver->scheme;
    track->allowed = solver->allowed;
    // What a miss took from the allowance comes back over the next points.
    track->allowed.absolute =
        shi_min(recovery * solver->allowed.absolute, SHI_CELL_SHARE * tolerance);
    track->too_fine = estimate < spare_share * tolerance;
}

void shi_track_clear(shi_orbit_track *track)
{
    for (size_t k = 0; k < SHI_TRACK_POINTS; k++)
        free(track->point[k].state);
    shi_correction_clear(&track->correction);
    *track = (shi_orbit_track){0};
}
