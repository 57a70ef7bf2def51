#include "orbit/mesh/correction.h"

#include "orbit/mesh/mesh.h"

// The potential may differ by this share of itself plus its amplitude.
static const double most_drift = 0.1;

void shi_correction_clear(shi_correction *correction)
{
    free(correction->coarse);
    free(correction->change);
    *correction = (shi_correction){0};
}

static bool has_same_knots(const shi_spline *first, const shi_spline *second)
{
    bool same = first->cells == second->cells;
    for (size_t k = 0; same && k <= first->cells; k++)
        same = first->knot[k] == second->knot[k];
    return same;
}

void shi_correction_keep(shi_correction *correction, const shi_orbit_solver *solver,
                         double estimate)
{
    const shi_state *fine = solver->state;
    const size_t coefficients = fine->potential.cells + 3;
    shi_correction_clear(correction);
    // There the error changes quickly as a density's edge moves through a cell.
    if (shi_state_returns_to_a_barrier(fine))
        return;
    shi_state *halved = shi_mesh_halve(solver->coarse, NULL);
    double *change = malloc(shi_state_order(fine) * sizeof *change);
    *correction = (shi_correction){NULL, change, estimate};
    if (halved && change && has_same_knots(&halved->potential, &fine->potential)) {
        shi_state_get(fine, change);
        for (size_t i = 0; i < shi_state_order(fine); i++)
            change[i] -= i < coefficients ? halved->potential.coefficient[i]
                                          : halved->stage.supply[i - coefficients];
        correction->coarse =
            shi_mesh_copy(solver, &solver->coarse->stage, &solver->coarse->potential);
    }
    free(halved);
}

bool shi_correction_serves(const shi_correction *correction, const shi_state *state)
{
    if (!correction->coarse || !has_same_knots(&correction->coarse->potential, &state->potential) ||
        shi_state_returns_to_a_barrier(state))
        return false;
    const double *old = correction->coarse->potential.coefficient;
    const double amplitude = shi_state_amplitude(state);
    bool close = true;
    for (size_t i = 0; close && i < state->potential.cells + 3; i++)
        close = fabs(state->potential.coefficient[i] - old[i]) <=
                most_drift * (amplitude + fabs(old[i]));
    return close;
}

sheath_status shi_correction_apply(const shi_correction *correction, shi_orbit_solver *solver)
{
    free(solver->coarse);
    solver->coarse = solver->state;
    solver->state = shi_mesh_halve(solver->coarse, correction->change);
    return solver->state ? SHEATH_OK : SHEATH_OUT_OF_MEMORY;
}
