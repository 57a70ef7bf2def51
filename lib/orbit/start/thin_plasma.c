#include "numerics/elementary.h"
#include "orbit/mesh/rough.h"
#include "orbit/nonlinear/boundary.h"
#include "orbit/start/start.h"

// Each is from a thinner plasma.
enum {
    STARTS = 5
};

// The interpolation error of a cell along the path, on a coarse mesh and on a fine one.
static const double coarse_error = 2e-4, fine_error = 1e-5;
// The mesh's grading, and the slack of the orbit integrals.
static const double grading = 0.33, slack = 6;
// Where an unbounded plasma is first cut, over the radius of the sheath's edge.
static const double sphere_extent = 40, cylinder_extent = 200;
// The vacuum field at the wall is a difference over this share of the gap or of a Debye length.
static const double field_probe = 1e-3;
// A wall with no bias is planned for as if it had this much, in Te.
static const double least_bias = 1e-3;
// The first state is four screening lengths wide, so the vacuum field is a fair guess.
static const double first_size_squared = 16;
// Its emitted density lowers the potential by about one Te.
static const double first_emitted_density = 40;
// Its bias is at most this many temperatures of the species that it repels.
static const double first_repulsion = 10;
// After a failed start, the charge and the emission are divided by these.
static const double thinning = 16, unbounded_thinning = 1.5, emission_cut = 10;
// In e-foldings.
static const shi_pace pace = {1.5, 4, .growth = 1.5, .cut = 3, .shortest = 0.03, .jump = 0.3};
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

// Progress is counted in e-foldings. The bias grows last.
static double path_length(path route)
{
    return -log(route.first_charge * route.first_emission * route.first_bias);
}

static void set_stage(const shi_problem *goal, path route, double progress, shi_stage *stage)
{
    const double first_part = -log(route.first_charge * route.first_emission);
    const double left = progress < first_part ? 1 - progress / first_part : 0;
    stage->charge_scale = pow(route.first_charge, left);
    stage->log_emission = left * log(route.first_emission);
    stage->phi_wall =
        goal->phi_wall * shi_max(route.first_bias, exp(progress - path_length(route)));
    stage->net_current = goal->net_current * (goal->net_current > 0 ? exp(stage->log_emission) : 1);
}

// The densest of the emitted populations whose flux is given. Its density is zero if there is none.
static const shi_orbit_population *main_emission(const shi_populations *populations)
{
    static const shi_orbit_population none = {.temperature = 1, .log_density = -INFINITY};
    const shi_orbit_population *best = &none;
    for (const shi_orbit_population *member = populations->member;
         member < populations->member + populations->count; member++) {
        const bool given =
            member->supply == SHI_SUPPLY_GIVEN || member->supply == SHI_SUPPLY_SCHOTTKY;
        if (member->family == SHI_EMITTED && given && member->log_density > best->log_density)
            best = member;
    }
    return best;
}

// The potential over the wall's: the vacuum's, screened if the plasma is unbounded.
static double vacuum_shape(const shi_state *state, double distance)
{
    const shi_domain *domain = &state->domain;
    const double nearness = domain->radius / (domain->radius + distance);
    if (shi_domain_is_unbounded(domain)) {
        const double screened = 1 / (1 + distance * sqrt(state->stage.charge_scale) / 2);
        return screened * (domain->geometry == SHEATH_SPHERICAL ? nearness : sqrt(nearness));
    }
    if (domain->geometry == SHEATH_CYLINDRICAL)
        return 1 - log1p(distance / domain->radius) / log1p(domain->gap / domain->radius);
    return (1 - distance / domain->gap) * (shi_domain_is_planar(domain) ? 1 : nearness);
}

// How far the emitted electrons lower the potential: as a Boltzmann layer would, until the flux is
// down to about what Child's law and the ions allow.
static double cathode_depth(const shi_state *state, double wall, double distance)
{
    const shi_orbit_population *emitted = main_emission(&state->populations);
    const double temperature = emitted->temperature, scale = state->stage.charge_scale;
    const double density = exp(emitted->log_density + state->stage.log_emission);
    const double layer = sqrt(scale * density / (2 * temperature));
    const double near = field_probe * shi_min(state->domain.gap, 1);
    const double length = near / (1 - vacuum_shape(state, near));
    const double child = SHI_CHILD_FACTOR * pow(shi_max(-wall, 0) + 2 * temperature, 1.5) /
                         (scale * length * length);
    const double limit = child + (state->populations.orbit->problem.ion_count > 0);
    return temperature * shi_min(2 * log1p(layer * distance),
                                 log(shi_max(density * sqrt(temperature) / limit, 1)));
}

// A first potential: the vacuum's with a virtual cathode, lowered by `sag` away from the
// boundaries.
static sheath_status guess(shi_orbit_solver *solver, path route, double sag)
{
    const shi_orbit *orbit = solver->orbit;
    shi_stage stage = {.smooth = solver->smooth};
    set_stage(&orbit->problem, route, 0, &stage);
    SHI_TRY(shi_orbit_adopt(solver, shi_mesh_first(solver, &stage, 0, NULL)));
    shi_state *state = solver->state;
    const double wall = orbit->problem.wall == SHEATH_WALL_BIASED ? stage.phi_wall
                        : orbit->plasma_density > 0
                            ? -1
                            : -main_emission(&solver->populations)->temperature;
    shi_spline *spline = &state->potential;
    for (size_t i = 0; i < spline->cells + 3; i++) {
        const double distance = shi_domain_distance(&state->domain, shi_spline_centre(spline, i));
        const double shape = vacuum_shape(state, distance);
        spline->coefficient[i] =
            (wall - cathode_depth(state, wall, distance)) * shape - sag * 4 * shape * (1 - shape);
    }
    shi_state_update(state);
    shi_supplies_start(state);
    return SHEATH_OK;
}

// A domain of a few Debye lengths, and emission that lowers the potential by about one Te.
static path plan(const shi_populations *populations)
{
    const shi_orbit *orbit = populations->orbit;
    const bool unbounded = shi_domain_is_unbounded(&orbit->domain);
    const double phi_wall = orbit->problem.phi_wall;
    const double size = unbounded ? orbit->domain.radius : orbit->domain.gap;
    const double repelled = phi_wall > 0 ? populations->ion_energy : 1;
    const double crowding =
        shi_max(shi_max(orbit->plasma_density, 1), 1 / (2 * populations->stopping_potential));
    // Near a barrier a density changes as the root of the potential, so a weak field is screened
    // sooner, and Newton's method would land on one of many wavy states.
    const bool fixed = orbit->problem.wall == SHEATH_WALL_BIASED && !unbounded;
    const double strength = fixed ? sqrt(shi_min(fabs(phi_wall) + least_bias, 1)) : 1;
    return (path){
        .first_charge = shi_min(1, first_size_squared * strength / (size * size * crowding)),
        .first_emission =
            shi_min(1, first_emitted_density * exp(-main_emission(populations)->log_density)),
        .first_bias = unbounded ? shi_min(1, first_repulsion * repelled / fabs(phi_wall)) : 1};
}

static sheath_status begin(shi_orbit_solver *solver, path *route)
{
    const bool beam = isfinite(solver->populations.stopping_potential);
    for (int attempt = 0; attempt < STARTS; attempt++) {
        SHI_TRY(guess(solver, *route, 0));
        sheath_status status = shi_rough_solve(solver, SHI_BY_NEWTON);
        if (status == SHEATH_NOT_CONVERGED && (!beam || attempt == STARTS - 1))
            status = shi_rough_solve(solver, SHI_BY_RELAXATION);
        if (status != SHEATH_NOT_CONVERGED)
            return status;
        // An unbounded plasma must stay dense enough to screen the wall within the mesh.
        route->first_charge /=
            shi_domain_is_unbounded(&solver->orbit->domain) ? unbounded_thinning : thinning;
        if (isfinite(main_emission(&solver->populations)->log_density))
            route->first_emission /= emission_cut;
    }
    return SHEATH_NOT_CONVERGED;
}

static sheath_status thicken(shi_orbit_solver *solver, void *route, double progress,
                             shi_iteration iteration)
{
    shi_stage stage = solver->state->stage;
    set_stage(&solver->orbit->problem, *(const path *)route, progress, &stage);
    return shi_rough_advance(solver, &stage, iteration);
}

static sheath_status continue_along_path(shi_orbit_solver *solver)
{
    path route = plan(&solver->populations);
    SHI_TRY(begin(solver, &route));
    return shi_rough_follow(solver, &(shi_path){thicken, &route, path_length(route), &pace, NULL});
}

// Whether the field at the reservoir has vanished, or opposes the ions.
static bool is_ion_rich(const shi_state *state)
{
    const shi_spline *spline = &state->potential;
    const size_t cell = spline->cells - 1;
    const double width =
        state->domain.gap - shi_domain_distance(&state->domain, spline->knot[cell]);
    const double slope = shi_cubic_slope(spline->piece[cell], 1) / width;
    return slope * state->domain.gap < -vanished_field * shi_state_lowest(state).value;
}

// A cold beam has no steady state if the branch ends in a hill at the reservoir, and the potential
// runs away until it stops the ions, both from there and from a start well below any hill. With
// electrons in excess there may be wavy states that the search cannot find.
static sheath_status decide_for_beam(shi_orbit_solver *solver)
{
    const bool stopped_on_path = solver->ions_stopped && is_ion_rich(solver->state);
    SHI_TRY(guess(solver, (path){1, 1, 1}, deep_sag));
    const sheath_status status = shi_rough_solve(solver, SHI_BY_RELAXATION);
    const bool stopped = status == SHEATH_NOT_CONVERGED && stopped_on_path && solver->ions_stopped;
    return stopped ? SHEATH_NO_SHEATH : status;
}

// An unbounded plasma is cut where its potential follows a power law; refinement may move the cut.
static double first_extent(const shi_orbit *orbit)
{
    if (!shi_domain_is_unbounded(&orbit->domain))
        return orbit->domain.gap;
    const double sheath = orbit->domain.radius + 3 * sqrt(1 + orbit->problem.ions[0].temperature) *
                                                     sqrt(1 + fabs(orbit->problem.phi_wall));
    return sheath * (orbit->domain.geometry == SHEATH_SPHERICAL ? sphere_extent : cylinder_extent);
}

sheath_status shi_start_from_thin_plasma(shi_orbit_solver *solver, const shi_sketch *sketch)
{
    (void)sketch;
    const double cell_error = solver->fine ? fine_error : coarse_error;
    solver->extent = first_extent(solver->orbit);
    solver->allowed = (shi_allowance){cell_error, cell_error, grading};
    solver->scheme = SHI_STIFF_SCHEME(slack);
    solver->sharp_edge = INFINITY;
    solver->ions_stopped = false;
    sheath_status status = continue_along_path(solver);
    if (status == SHEATH_NOT_CONVERGED && solver->orbit->base.mach > 0)
        status = decide_for_beam(solver);
    return status;
}
