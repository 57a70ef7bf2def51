#include "orbit/mesh/refine.h"

#include "numerics/elementary.h"
#include "orbit/mesh/mesh.h"

enum {
    MAX_ROUNDS = 10,
    MAX_MESH_PASSES = 3,
    MAX_NEWTON_STEPS = 25,
    MAX_EDGE_STEPS = 400, // a sharp edge may have many of its own widths to go

    MAX_RELAXATION_STEPS = 40,
    SAMPLES = 8 // of the difference between two potentials, in each cell
};

// Beyond this potential the tolerance grows in proportion.
static const double large_potential = 1000;
// The orbit integrals are wanted to this share of the tolerance over the potential's range.
static const double integral_share = 3e-3;
// That range counts as at least this many Te.
static const double least_range = 10;
// Beyond this radius the ions are so nearly sonic at the sheath's edge that a density's error moves
// it, by more the larger the wall.
static const double sensitive_radius = 300;
// Newton's method stops at a step of this many tolerances, on the coarse and on the fine mesh.
static const double coarse_step = 5, fine_step = 2;
// To settle the fluxes, that step must also be under this share of the lowest temperature.
static const double coarse_flux_step = 0.02, fine_flux_step = 0.005;
// In a sheath of this many temperatures, a new mesh shifts the edge by more than its own width, so
// the mesh moves with the edge.
static const double sharp_edge = 2000;
// On a moving mesh, Newton's method stops at a step of this share of the local potential.
static const double edge_step = 3e-6;
// Relaxation starts close to the state here, so its first pseudo-time step is long.
static const double first_inverse_step = 0.3;
// The share of the tolerance left to the iteration.
static const double iteration_share = 0.05;
// Where standing waves resonate, halving the cells can leave more error than it removes.
static const double safety = 1.5;
// An estimate below this share of the tolerance may be small by chance, so it counts as this much.
static const double least_share = 0.4;
// A mesh will do if no cell has more than this many times the error allowed.
static const double accepted_excess = 4;
// After a miss, the next mesh aims at this share of the tolerance.
static const double target_share = 0.4;
// One miss leaves at least this share of the allowance.
static const double sharpest_cut = 0.03;
// The part of a cell's error that its neighbours do not share is then brought to this share.
static const double local_share = 0.11;

// Stops after a Newton step no longer than `last_step`, which leaves an error of the order of its
// square. A flux changes by a factor e when a barrier moves by the species' temperature.
static sheath_status converge(shi_orbit_solver *solver, double last_step, double flux_step)
{
    const double small = shi_min(last_step * shi_state_amplitude(solver->state),
                                 flux_step * shi_mesh_coldest(solver->state));
    const shi_edge edge = shi_edge_find(solver->state, sharp_edge);
    const sheath_status status = edge.index
                                     ? shi_orbit_track_edge(solver, edge, edge_step, MAX_EDGE_STEPS)
                                     : shi_orbit_newton(solver, small, MAX_NEWTON_STEPS);
    if (status != SHEATH_NOT_CONVERGED || !solver->scheme.relaxes)
        return status;
    double inverse_step = first_inverse_step;
    return shi_orbit_relax(solver, small / 10, MAX_RELAXATION_STEPS, &inverse_step);
}

// The range of the difference between two potentials over one cell of the first.
typedef struct spread {
    double low;
    double high;
} spread;

static spread difference_in(const shi_spline *first, const shi_spline *second, size_t cell)
{
    spread range = {INFINITY, -INFINITY};
    shi_location other = shi_spline_locate(second, first->knot[cell]);
    for (int sample = 0; sample <= SAMPLES; sample++) {
        const shi_location place = {cell, (double)sample / SAMPLES};
        const double offset = place.z * shi_spline_width(first, cell);
        while (other.cell + 1 < second->cells &&
               second->knot[other.cell + 1] - first->knot[cell] < offset)
            other.cell++;
        other.z = (offset - (second->knot[other.cell] - first->knot[cell])) /
                  shi_spline_width(second, other.cell);
        const double change = shi_spline_value(second, other) - shi_spline_value(first, place);
        range = (spread){shi_min(range.low, change), shi_max(range.high, change)};
    }
    return range;
}

static double difference(const shi_state *first, const shi_state *second)
{
    double largest = 0;
    for (size_t cell = 0; cell < first->potential.cells; cell++) {
        const spread range = difference_in(&first->potential, &second->potential, cell);
        largest = shi_max(largest, shi_max(range.high, -range.low));
    }
    return largest;
}

// Solves again with each cell cut into parts. The state from before becomes the coarse one.
static sheath_status solve_again(shi_orbit_solver *solver, size_t parts, double last_step,
                                 double *change)
{
    free(solver->coarse);
    solver->coarse = solver->state;
    solver->state = shi_mesh_split(solver->coarse, parts);
    if (!solver->state)
        return SHEATH_OUT_OF_MEMORY;
    SHI_TRY(converge(solver, last_step, fine_flux_step));
    *change = difference(solver->coarse, solver->state);
    return SHEATH_OK;
}

// Halving the cells nearly always halves the error at least, so the change bounds what is left. But
// a density has a square-root edge wherever the potential passes the level of a barrier, and there
// two meshes can agree by chance. A second quadrature rule shows that.
static sheath_status estimate_error(shi_orbit_solver *solver, double tolerance, double *estimate)
{
    double by_mesh, by_rule = 0;
    if (shi_state_returns_to_a_barrier(solver->state)) {
        solver->scheme.points++;
        const sheath_status status = solve_again(solver, 1, fine_step * tolerance, &by_rule);
        solver->scheme.points--;
        SHI_TRY(status);
    }
    SHI_TRY(solve_again(solver, 2, fine_step * tolerance, &by_mesh));
    *estimate = shi_max(safety * shi_max(by_mesh, by_rule), least_share * tolerance) +
                shi_mesh_tail_error(solver->state) + iteration_share * tolerance;
    return SHEATH_OK;
}

// Goes back to the coarse mesh, redrawn: finer where the two potentials differ from cell to cell,
// and everywhere if they differ smoothly.
static sheath_status redraw_after_miss(shi_orbit_solver *solver, double tolerance, double estimate)
{
    const size_t cells = solver->coarse->potential.cells;
    double *errors = malloc(cells * sizeof *errors);
    if (!errors)
        return SHEATH_OUT_OF_MEMORY;
    double local = 0;
    for (size_t cell = 0; cell < cells; cell++) {
        const spread range =
            difference_in(&solver->coarse->potential, &solver->state->potential, cell);
        errors[cell] = (range.high - range.low) / (2 * local_share * tolerance);
        local = shi_max(local, range.high - range.low);
    }
    const double cut =
        target_share * tolerance / shi_max(estimate - local, target_share * tolerance);
    solver->allowed.absolute *= shi_max(cut, sharpest_cut);
    (void)shi_orbit_adopt(solver, solver->coarse);
    solver->coarse = NULL;
    shi_state *redrawn = shi_mesh_adapt(solver, errors);
    free(errors);
    return shi_orbit_adopt(solver, redrawn);
}

// One pass narrows a cell only so far, and a square-root edge needs several.
static sheath_status resolve(shi_orbit_solver *solver, double tolerance)
{
    for (int pass = 1;; pass++) {
        // What is left will show in the estimate.
        SHI_TRY(converge(solver, coarse_step * tolerance, coarse_flux_step));
        if (pass == MAX_MESH_PASSES ||
            shi_mesh_excess(solver->state, solver->allowed) <= accepted_excess)
            return SHEATH_OK;
        SHI_TRY(shi_orbit_adopt(solver, shi_mesh_adapt(solver, NULL)));
    }
}

// Sets the accuracy of the orbit integrals, and returns the tolerance that applies to the state.
static double aim_at(shi_orbit_solver *solver, double tolerance)
{
    const shi_state *rough = solver->state;
    const double range = shi_state_highest(rough).value - shi_state_lowest(rough).value;
    tolerance *= shi_max(fabs(rough->potential.coefficient[0]) / large_potential, 1);
    const double sensitivity = shi_domain_is_unbounded(&rough->domain)
                                   ? shi_max(rough->domain.radius / sensitive_radius, 1)
                                   : 1;
    const double accuracy =
        integral_share * tolerance / (shi_max(range, least_range) * sensitivity);
    solver->scheme.slack = shi_max(log(accuracy) + SHI_ENERGY_CUTOFF, 0);
    return tolerance;
}

// From a state that is resolved.
static sheath_status meet(shi_orbit_solver *solver, double tolerance, double *estimate)
{
    for (int round = 0; round < MAX_ROUNDS && solver->work_left > 0; round++) {
        double found;
        SHI_TRY(estimate_error(solver, tolerance, &found));
        *estimate = shi_min(*estimate, found);
        if (found <= tolerance)
            return SHEATH_OK;
        SHI_TRY(redraw_after_miss(solver, tolerance, found));
        SHI_TRY(resolve(solver, tolerance));
    }
    return SHEATH_NOT_CONVERGED;
}

sheath_status shi_orbit_refine(shi_orbit_solver *solver, double tolerance, double grading,
                               double *estimate)
{
    *estimate = INFINITY;
    tolerance = aim_at(solver, tolerance);
    solver->allowed = (shi_allowance){SHI_CELL_SHARE * tolerance, 0, grading};
    SHI_TRY(shi_orbit_adopt(solver, shi_mesh_adapt(solver, NULL)));
    SHI_TRY(resolve(solver, tolerance));
    return meet(solver, tolerance, estimate);
}

sheath_status shi_orbit_refine_near(shi_orbit_solver *solver, double tolerance,
                                    shi_correction *correction, double *estimate)
{
    *estimate = INFINITY;
    tolerance = aim_at(solver, tolerance);
    SHI_TRY(resolve(solver, tolerance));
    if (shi_correction_serves(correction, solver->state)) {
        *estimate = correction->estimate;
        return shi_correction_apply(correction, solver);
    }
    SHI_TRY(meet(solver, tolerance, estimate));
    shi_correction_keep(correction, solver, *estimate);
    return SHEATH_OK;
}
