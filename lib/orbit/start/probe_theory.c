// Starts from the sketch of this wall, or of an easier one.
#include "orbit/mesh/rough.h"
#include "orbit/start/start.h"

// If continuation in the bias cannot start, it tries again from twice as far.
enum {
    BIAS_STARTS = 4
};

// A mesh's allowance, and the sheath, in temperatures, with whose edge it moves.
typedef struct mesh_kind {
    shi_allowance allowed;
    double sharp_edge;
} mesh_kind;
static const mesh_kind coarse_mesh = {{2e-3, 2e-3, 0.6}, 100}, fine_mesh = {{2e-4, 2e-4, 0.3}, 15};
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

// Continuation in the bias starts so many steps away. A step is this many Te or, at a wall that is
// not biased, this share of the plasma electrons' flux.
static const double bias_steps = 5, bias_step = 0.1;
// That would not change a sheath below this phi_base. There a step is so many e-foldings of the
// emission, with less of it in place of a higher wall.
static const double strong_sheath = -10, emission_step = 0.6;
// It is for walls that emit at least this share of their space-charge limit.
static const double least_saturation = 0.0025;
// In those steps, or in e-foldings of the radius.
static const shi_pace pace = {1, INFINITY, .growth = 1.5, .cut = 4, .shortest = 0.005, .jump = 0.5};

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

static void set_mesh(shi_orbit_solver *solver, const mesh_kind *mesh)
{
    solver->allowed = mesh->allowed;
    solver->sharp_edge = mesh->sharp_edge;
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

static sheath_status solve_sketch(shi_orbit_solver *solver, const shi_sketch *sketch,
                                  const mesh_kind *mesh)
{
    set_mesh(solver, mesh);
    SHI_TRY(lay_down(solver, sketch));
    const sheath_status status = shi_rough_solve(solver, SHI_BY_NEWTON);
    return status == SHEATH_NOT_CONVERGED ? shi_rough_solve(solver, SHI_BY_BRIEF_RELAXATION)
                                          : status;
}

sheath_status shi_start_from_sketch(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    return solve_sketch(solver, sketch, solver->fine ? &fine_mesh : &coarse_mesh);
}

// A coarse mesh finds a state more surely, and a fine one keeps it more surely.
static sheath_status start_path(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    sheath_status status = solve_sketch(solver, sketch, &coarse_mesh);
    if (status == SHEATH_NOT_CONVERGED)
        status = solve_sketch(solver, sketch, &fine_mesh);
    set_mesh(solver, &fine_mesh);
    // Emitted electrons blunt the edge of a sheath that repels ions.
    if (sketch->saturation > least_saturation)
        solver->sharp_edge = coarse_mesh.sharp_edge;
    return status;
}

// What one step adds to each input.
typedef struct bias_path {
    double phi_wall;
    double net_current;
    double log_emission;
    double steps; // from its start to the wall that was asked for
} bias_path;

static bias_path step_up(const shi_problem *problem, const shi_sketch *sketch, double sign)
{
    if (sketch->phi_base < strong_sheath)
        return (bias_path){.log_emission = -sign * emission_step};
    if (problem->wall == SHEATH_WALL_BIASED)
        return (bias_path){.phi_wall = sign * bias_step};
    return (bias_path){.net_current = -sign * bias_step * exp(fmin(sketch->phi_base, 0))};
}

static shi_stage shifted(const shi_problem *problem, const bias_path *step, double steps,
                         shi_stage stage)
{
    stage.phi_wall = problem->phi_wall + steps * step->phi_wall;
    stage.net_current = problem->net_current + steps * step->net_current;
    stage.log_emission = steps * step->log_emission;
    return stage;
}

static sheath_status advance_bias(shi_orbit_solver *solver, void *data, double progress,
                                  shi_iteration iteration)
{
    const bias_path *path = data;
    const shi_stage stage =
        shifted(&solver->orbit->problem, path, path->steps - progress, solver->state->stage);
    return shi_rough_advance(solver, &stage, iteration);
}

static sheath_status from_other_bias(shi_orbit_solver *solver, const shi_sketch *sketch,
                                     double sign)
{
    const shi_problem *problem = &solver->orbit->problem;
    if (sketch->saturation < least_saturation)
        return SHEATH_NOT_CONVERGED;
    bias_path path = step_up(problem, sketch, sign);
    sheath_status status = SHEATH_NOT_CONVERGED;
    for (int start = 0; start < BIAS_STARTS && status == SHEATH_NOT_CONVERGED; start++) {
        path.steps = ldexp(bias_steps, start);
        const shi_stage stage = shifted(problem, &path, path.steps, shi_final_stage(problem));
        const shi_sketch other = shi_sketch_draw(&solver->populations, &stage);
        status = start_path(solver, &other);
    }
    SHI_TRY(status);
    return shi_rough_follow(solver, &(shi_path){advance_bias, &path, path.steps, &pace, NULL});
}

sheath_status shi_start_from_lower_wall(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    return from_other_bias(solver, sketch, -1);
}

sheath_status shi_start_from_higher_wall(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    return from_other_bias(solver, sketch, 1);
}

typedef struct growth {
    const shi_orbit *goal;
    shi_orbit smaller; // the same but for its radius; each state keeps its own domain
    double edge_width;
    double length; // in e-foldings of the radius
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

static sheath_status advance_radius(shi_orbit_solver *solver, void *data, double progress,
                                    shi_iteration iteration)
{
    growth *path = data;
    shi_state *kept = solver->state;
    set_radius(solver, path, path->length - progress);
    shi_state *stretched = grown(solver, kept, path->edge_width);
    solver->state = stretched;
    sheath_status status = SHEATH_OUT_OF_MEMORY;
    if (stretched) {
        solver->extent = shi_domain_distance(&stretched->domain,
                                             stretched->potential.knot[stretched->potential.cells]);
        status = shi_rough_advance(solver, &kept->stage, iteration);
    }
    if (status == SHEATH_OK)
        free(kept);
    else
        (void)shi_orbit_adopt(solver, kept);
    return status;
}

sheath_status shi_start_from_smaller_wall(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    const double first = fmax(first_radius * sketch->edge_width, sketch->thickness);
    growth path = {solver->orbit, *solver->orbit, sketch->edge_width,
                   log(solver->orbit->domain.radius / first)};
    if (!(path.length > pace.first))
        return SHEATH_NOT_CONVERGED;
    set_radius(solver, &path, path.length);
    const shi_stage stage = shi_final_stage(&path.goal->problem);
    const shi_sketch smaller = shi_sketch_draw(&solver->populations, &stage);
    sheath_status status = start_path(solver, &smaller);
    if (status == SHEATH_OK)
        status =
            shi_rough_follow(solver, &(shi_path){advance_radius, &path, path.length, &pace, NULL});
    set_radius(solver, &path, 0);
    return status;
}
