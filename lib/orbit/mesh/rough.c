#include "orbit/mesh/rough.h"

#include "numerics/elementary.h"

enum {
    NEWTON_STEPS = 16,
    EDGE_STEPS = 40,
    RELAXATION_STEPS = 20, // between looks at the mesh
    RELAXATION_ROUNDS = 10,
    BRIEF_ROUNDS = 3,
    MESH_PASSES = 4
};

// States are solved to these shares of the potential's range and of the lowest temperature.
static const double by_amplitude = 1e-3, by_temperature = 0.05;
// The first of those is at least this many times the mesh's error.
static const double by_allowance = 5;
// On a mesh that moves with the sheath's edge, they are solved to this share of the local
// potential.
static const double edge_step = 0.02;
// A well deeper than this share of the potential's range is no ripple.
static const double real_well = 0.01;
// The mesh is redrawn when a cell has this many times the error allowed.
static const double excess_in_relaxation = 4, excess_when_settled = 8;

static double rough_tolerance(const shi_orbit_solver *solver)
{
    const shi_state *state = solver->state;
    return shi_min(shi_max(by_amplitude, by_allowance * solver->allowed.absolute) *
                       shi_state_amplitude(state),
                   by_temperature * shi_mesh_coldest(state));
}

static sheath_status adapt(shi_orbit_solver *solver)
{
    return shi_orbit_adopt(solver, shi_mesh_adapt(solver, NULL));
}

// The potential may move far, so the mesh follows it.
static sheath_status by_relaxation(shi_orbit_solver *solver, int rounds)
{
    double inverse_step = 1;
    for (int round = 0; round < rounds; round++) {
        const sheath_status status =
            shi_orbit_relax(solver, rough_tolerance(solver), RELAXATION_STEPS, &inverse_step);
        if (status != SHEATH_NOT_CONVERGED || inverse_step >= SHI_MAX_INVERSE_STEP ||
            solver->work_left <= 0)
            return status;
        if (shi_mesh_excess(solver->state, solver->allowed) > excess_in_relaxation)
            SHI_TRY(adapt(solver));
    }
    return SHEATH_NOT_CONVERGED;
}

static sheath_status iterate(shi_orbit_solver *solver, shi_iteration iteration)
{
    if (iteration != SHI_BY_NEWTON)
        return by_relaxation(solver,
                             iteration == SHI_BY_RELAXATION ? RELAXATION_ROUNDS : BRIEF_ROUNDS);
    const shi_edge edge = shi_edge_find(solver->state, solver->sharp_edge);
    if (edge.index)
        return shi_orbit_track_edge(solver, edge, edge_step, EDGE_STEPS);
    return shi_orbit_newton(solver, rough_tolerance(solver), NEWTON_STEPS);
}

sheath_status shi_rough_solve(shi_orbit_solver *solver, shi_iteration iteration)
{
    SHI_TRY(iterate(solver, iteration));
    for (int pass = 0; pass < MESH_PASSES &&
                       shi_mesh_excess(solver->state, solver->allowed) > excess_when_settled;
         pass++) {
        SHI_TRY(adapt(solver));
        SHI_TRY(iterate(solver, iteration));
    }
    // A smooth state with a real well has strayed to a branch that the model does not have.
    const bool strayed =
        shi_state_ignored_barrier(solver->state) > real_well * shi_state_amplitude(solver->state);
    return strayed ? SHEATH_NOT_CONVERGED : SHEATH_OK;
}

sheath_status shi_rough_advance(shi_orbit_solver *solver, const shi_stage *stage,
                                shi_iteration iteration)
{
    shi_state *kept = solver->state;
    const shi_stage before = kept->stage;
    kept->stage = *stage;
    solver->state = shi_mesh_adapt(solver, NULL);
    kept->stage = before;
    const sheath_status status =
        solver->state ? shi_rough_solve(solver, iteration) : SHEATH_OUT_OF_MEMORY;
    if (status == SHEATH_OK)
        free(kept);
    else
        (void)shi_orbit_adopt(solver, kept);
    return status;
}

typedef struct journey {
    shi_orbit_solver *solver;
    const shi_path *path;
    sheath_status status; // of the last step
} journey;

static shi_stride_outcome advance(void *data, shi_stride stride)
{
    journey *j = data;
    const shi_path *path = j->path;
    j->status = path->move(j->solver, path->data, stride.to,
                           stride.jumps ? SHI_BY_RELAXATION : SHI_BY_NEWTON);
    if (j->status == SHEATH_NOT_CONVERGED && j->solver->work_left > 0)
        return SHI_STRIDE_TOO_LONG;
    const bool ends = j->status != SHEATH_OK ||
                      (path->has_arrived && path->has_arrived(j->solver->state, path->data));
    return ends ? SHI_STRIDE_LAST : SHI_STRIDE_TAKEN;
}

sheath_status shi_rough_follow(shi_orbit_solver *solver, const shi_path *path)
{
    journey j = {solver, path, SHEATH_OK};
    (void)shi_continue(advance, &j, path->length, path->pace);
    return j.status;
}
