#include "orbit/start.h"

#include "orbit/rough.h"

// The mesh's error and grading, plainly and with care.
static const double plain_error = 2e-3, careful_error = 2e-4, plain_grading = 0.6,
                    careful_grading = 0.3;
// The mesh moves with the edge of a sheath of so many temperatures, plainly and with care.
static const double plain_edge = 100, careful_edge = 15;
// Rough states may have orbit integrals that are this many e-foldings less accurate than the best.
static const double slack = 10;
// Where the plasma is first cut, over the radius of the sheath's edge.
static const double sphere_extent = 20, cylinder_extent = 100;
// The density of radial ions stays as it is at the cut, so for them that lies this many times as
// far out, where the wall's shadow has faded.
static const double radial_extension = 10;
// The first mesh's cells are the grading times this share of the sheath's thickness, as far as that
// share past its edge.
static const double sheath_cell = 0.55, sheath_reach = 0.8;
// Within so many of its widths from a sharp edge, cells are so many of them wide, times the
// grading.
static const double edge_reach = 2, edge_cell = 1.7;

// Continuation in the emission starts this many e-foldings from the problem's, and at a floating
// wall from below the space-charge limit.
static const double emission_offset = 3;
// A continuation step, in e-foldings: the first, the shortest, and its factors after each outcome.
static const double first_step = 1, stalled_step = 0.02, step_growth = 1.5, step_cut = 3;

// Continuation in the radius starts at this many widths of the sheath's edge, or at its thickness.
static const double first_radius = 50;
// The presheath's stretch sets in over this many such widths.
static const double transition_widths = 3;

static double first_extent(const shi_orbit_solver *solver, const shi_sketch *sketch)
{
    const shi_domain *domain = &solver->orbit->domain;
    const double factor = domain->geometry == SHEATH_SPHERICAL ? sphere_extent : cylinder_extent;
    return (domain->radius + sketch->thickness) *
           (shi_populations_has_radial_ions(&solver->populations) ? radial_extension * factor
                                                                  : factor);
}

static void set_care(shi_orbit_solver *solver, bool careful)
{
    const double error = careful ? careful_error : plain_error;
    solver->allowed = (shi_allowance){error, error, careful ? careful_grading : plain_grading};
    solver->sharp_edge = careful ? careful_edge : plain_edge;
    solver->scheme = SHI_UPWIND_SCHEME(slack);
}

static sheath_status lay_down(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    const double grading = solver->allowed.grading;
    solver->extent = first_extent(solver, sketch);
    const double edge = shi_sketch_edge(sketch), width = grading * sheath_cell * sketch->thickness;
    const double layer = fmin(edge_reach * sketch->edge_width, width);
    const shi_mesh_zone zones[] = {
        {edge - layer, width},
        {edge + layer, fmin(grading * edge_cell * sketch->edge_width, width)},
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

sheath_status shi_start_from_sketch(shi_orbit_solver *solver, const shi_sketch *sketch,
                                    bool careful)
{
    set_care(solver, careful);
    SHI_TRY(lay_down(solver, sketch));
    const sheath_status status = shi_rough_solve(solver, SHI_BY_NEWTON);
    return status == SHEATH_NOT_CONVERGED ? shi_rough_solve(solver, SHI_BY_BRIEF_RELAXATION)
                                          : status;
}

// A coarse mesh finds a state more surely, and a fine one keeps it more surely.
static sheath_status start_path(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    sheath_status status = shi_start_from_sketch(solver, sketch, false);
    if (status == SHEATH_NOT_CONVERGED)
        status = shi_start_from_sketch(solver, sketch, true);
    set_care(solver, true);
    return status;
}

// Takes the solver's state to the point of a path that is `left` e-foldings before its end. After a
// failure the solver keeps the state that it had.
typedef sheath_status path_step(shi_orbit_solver *solver, void *path, double left);

static sheath_status follow(shi_orbit_solver *solver, path_step *advance, void *path, double left)
{
    for (double step = first_step; left > 0;) {
        if (step < stalled_step || solver->work_left <= 0)
            return SHEATH_NOT_CONVERGED;
        step = fmin(step, left);
        const sheath_status status = advance(solver, path, left - step);
        if (status != SHEATH_NOT_CONVERGED)
            SHI_TRY(status);
        left -= status == SHEATH_OK ? step : 0;
        step *= status == SHEATH_OK ? step_growth : 1 / step_cut;
    }
    return SHEATH_OK;
}

static sheath_status advance_emission(shi_orbit_solver *solver, void *path, double left)
{
    (void)path;
    shi_stage stage = solver->state->stage;
    stage.log_emission = copysign(left, stage.log_emission);
    return shi_rough_advance(solver, &stage, SHI_BY_NEWTON);
}

sheath_status shi_start_from_other_emission(shi_orbit_solver *solver, const shi_sketch *sketch,
                                            bool stronger)
{
    if (sketch->saturation < exp(-2 * emission_offset))
        return SHEATH_NOT_CONVERGED;
    shi_stage stage = shi_final_stage(&solver->orbit->problem);
    stage.log_emission = stronger ? emission_offset : -emission_offset;
    if (!stronger && solver->orbit->problem.wall != SHEATH_WALL_BIASED && sketch->distance_min > 0)
        stage.log_emission -= (sketch->phi_wall - sketch->phi_base) / sketch->temperature;
    const shi_sketch other = shi_sketch_draw(&solver->populations, &stage);
    SHI_TRY(start_path(solver, &other));
    return follow(solver, advance_emission, NULL, fabs(stage.log_emission));
}

typedef struct growth {
    const shi_orbit *goal;
    shi_orbit smaller; // the same but for its radius; each state keeps its own domain
    double edge_width;
} growth;

static void set_radius(shi_orbit_solver *solver, growth *path, double left)
{
    path->smaller.domain.radius = path->goal->domain.radius * exp(-left);
    solver->orbit = solver->populations.orbit = left > 0 ? &path->smaller : path->goal;
}

// The sheath keeps its thickness, and the presheath grows with the radius of its edge.
static shi_state *grown(const shi_orbit_solver *solver, const shi_state *old, double edge_width)
{
    shi_state *state = shi_mesh_copy(solver, &old->stage, &old->potential);
    if (!state)
        return NULL;
    const size_t index = shi_edge_find(old, 0).index;
    const double edge =
        shi_domain_distance(&old->domain, shi_spline_centre(&old->potential, index));
    const double scale = transition_widths * edge_width;
    const double factor = (state->domain.radius + edge) / (old->domain.radius + edge);
    for (size_t k = 0; k <= old->potential.cells; k++) {
        const double distance = shi_domain_distance(&old->domain, old->potential.knot[k]);
        const double beyond = fmax(distance - edge, 0);
        const double share =
            fmin(log1p(beyond / scale) / log1p((old->domain.radius + edge) / scale), 1);
        state->potential.knot[k] =
            shi_domain_coordinate(&state->domain, distance + beyond * (pow(factor, share) - 1));
    }
    shi_spline_prepare(&state->potential);
    shi_state_update(state);
    return state;
}

static sheath_status advance_radius(shi_orbit_solver *solver, void *data, double left)
{
    growth *path = data;
    shi_state *kept = solver->state;
    set_radius(solver, path, left);
    shi_state *stretched = grown(solver, kept, path->edge_width);
    solver->state = stretched;
    sheath_status status = SHEATH_OUT_OF_MEMORY;
    if (stretched) {
        solver->extent = shi_domain_distance(&stretched->domain,
                                             stretched->potential.knot[stretched->potential.cells]);
        status = shi_rough_advance(solver, &kept->stage, SHI_BY_NEWTON);
    }
    if (status == SHEATH_OK)
        free(kept);
    else
        (void)shi_orbit_adopt(solver, kept);
    return status;
}

sheath_status shi_start_from_smaller_wall(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    growth path = {solver->orbit, *solver->orbit, sketch->edge_width};
    const double left =
        log(path.goal->domain.radius / fmax(first_radius * path.edge_width, sketch->thickness));
    if (!(left > first_step))
        return SHEATH_NOT_CONVERGED;
    set_radius(solver, &path, left);
    const shi_stage stage = shi_final_stage(&path.goal->problem);
    const shi_sketch first = shi_sketch_draw(&solver->populations, &stage);
    sheath_status status = start_path(solver, &first);
    if (status == SHEATH_OK)
        status = follow(solver, advance_radius, &path, left);
    set_radius(solver, &path, 0);
    return status;
}
