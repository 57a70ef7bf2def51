#include "orbit/start.h"

#include "orbit/rough.h"

// The mesh's error and grading, and the slack of the orbit integrals.
static const double cell_error = 2e-3, grading = 0.6, slack = 10;
// Where the plasma is first cut, over the radius of the sheath's edge. Radial ions' potential
// falls twice as fast, so for them it is the square root of this.
static const double sphere_extent = 20, cylinder_extent = 100;
// The first mesh has this many cells to a sheath's thickness, to this many past its edge.
static const double sheath_cells = 4, sheath_reach = 0.8;
// Within so many of its widths from a sharp edge, cells are so many of them wide.
static const double edge_reach = 2, edge_cell = 1;

// Continuation in the emission starts this many e-foldings from the space-charge limit, or from the
// problem's emission.
static const double emission_offset = 3;
// Its states have meshes of this error and grading.
static const double path_error = 3e-4, path_grading = 0.4;
// Its step, in e-foldings: the first, the shortest, and its factors after each outcome.
static const double first_step = 1, stalled_step = 0.02, step_growth = 1.5, step_cut = 3;

static double first_extent(const shi_orbit_solver *solver, const shi_sketch *sketch)
{
    const shi_domain *domain = &solver->orbit->domain;
    const double factor = domain->geometry == SHEATH_SPHERICAL ? sphere_extent : cylinder_extent;
    return (domain->radius + sketch->thickness) *
           (shi_populations_has_radial_ions(&solver->populations) ? sqrt(factor) : factor);
}

static sheath_status lay_down(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    solver->extent = first_extent(solver, sketch);
    solver->allowed = (shi_allowance){cell_error, cell_error, grading};
    solver->scheme = SHI_UPWIND_SCHEME(slack);
    const double edge = shi_sketch_edge(sketch), width = sketch->thickness / sheath_cells;
    const double layer = fmin(edge_reach * sketch->edge_width, width);
    const shi_mesh_zone zones[] = {{edge - layer, width},
                                   {edge + layer, fmin(edge_cell * sketch->edge_width, width)},
                                   {edge + sheath_reach * sketch->thickness, width}};
    SHI_TRY(shi_orbit_adopt(solver, shi_mesh_first(solver, &sketch->stage, 3, zones)));
    shi_state *state = solver->state;
    shi_spline *spline = &state->potential;
    for (size_t i = 0; i < spline->cells + 3; i++)
        spline->coefficient[i] = shi_sketch_potential(
            sketch, shi_domain_distance(&state->domain, shi_spline_centre(spline, i)));
    shi_state_update(state);
    return SHEATH_OK;
}

sheath_status shi_start_from_sketch(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    SHI_TRY(lay_down(solver, sketch));
    const sheath_status status = shi_rough_solve(solver, SHI_BY_NEWTON);
    return status == SHEATH_NOT_CONVERGED ? shi_rough_solve(solver, SHI_BY_RELAXATION) : status;
}

sheath_status shi_start_from_other_emission(shi_orbit_solver *solver, const shi_sketch *sketch,
                                            bool stronger)
{
    if (sketch->saturation < exp(-2 * emission_offset))
        return SHEATH_NOT_CONVERGED;
    const double direction = stronger ? 1 : -1;
    const double held_back =
        sketch->distance_min > 0
            ? (sketch->phi_wall - fmax(sketch->phi_base, 0)) / sketch->temperature
            : 0;
    shi_stage stage = shi_final_stage(&solver->orbit->problem);
    stage.log_emission = direction * emission_offset;
    if (!stronger && solver->orbit->problem.wall != SHEATH_WALL_BIASED)
        stage.log_emission -= fmax(held_back, 0);
    const shi_sketch other = shi_sketch_draw(&solver->populations, &stage);
    SHI_TRY(shi_start_from_sketch(solver, &other));
    solver->allowed = (shi_allowance){path_error, path_error, path_grading};
    for (double step = first_step; solver->state->stage.log_emission != 0;) {
        if (step < stalled_step || solver->work_left <= 0)
            return SHEATH_NOT_CONVERGED;
        stage = solver->state->stage;
        step = fmin(step, fabs(stage.log_emission));
        stage.log_emission -= direction * step;
        const sheath_status status = shi_rough_advance(solver, &stage, SHI_BY_NEWTON);
        if (status != SHEATH_NOT_CONVERGED)
            SHI_TRY(status);
        step *= status == SHEATH_OK ? step_growth : 1 / step_cut;
    }
    return SHEATH_OK;
}
