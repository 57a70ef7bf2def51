// Reaches the wall that was asked for from one that floats and hardly emits, on coarse meshes:
// first its width, then its potential, then its emission.
#include "slab/state.h"

#include "core/schottky.h"
#include "numerics/continuation.h"

#include <stdlib.h>

// The interpolation error of these meshes, and the last step of Newton's method on them.
static const double rough_error = 2e-4, rough_tolerance = 3e-3;
// A wider slab is so nearly neutral at its sheath's edge that it needs finer ones.
static const double widest_rough = 5000;
// Weak emission is this share of the ions' current.
static const double weak_share = 0.2;
// In the logarithms of the bias and of the emission.
static const shi_pace pace = {2.5, 4, .growth = 1.6, .cut = 3, .shortest = 0.02};
// In the first potential, the density at the sheath's edge is the first over a function of the
// collisions, and the sheath takes at least the second of the drop, and at most the third of the
// slab.
static const double edge_density = 0.5, sheath_share = 0.3, thickest_sheath = 0.4;
// At most this share of its presheath is shaped by free fall.
static const double freest = 0.9;
// Towards the limit, the wall's slope is the parameter once emission has cut it to the first share.
// A state that is lost under the second has met the limit.
static const double felt_share = 0.8, limit_share = 0.25;
// A wider slab starts with a Debye length that makes it this wide, at its sheath's edge.
static const double easy_width = 15;
// A plasma whose electrons at the midplane are under this share of its ions is all sheath.
static const double depleted = 0.1;

enum {
    FIRST_STEPS = 40,
    STRIDE_STEPS = 10,
    MOST_STRIDES = 60
};

typedef struct path {
    shi_plasma *plasma;
    shi_conditions from;
    double length; // of this leg
    void (*move)(const struct path *path, double to, shi_conditions *conditions);
    double first_slope; // at the wall, where this leg began
    int strides;
    sheath_status status; // of the last stride
} path;

// Ambipolar diffusion, joined to free fall.
static double first_edge_density(const shi_slab *model)
{
    const double drag = model->length * model->frequency / sqrt(1 + model->temperature);
    const double paths = model->length * model->per_length;
    return edge_density / (sqrt(1 + paths / 2) + drag / 3 + paths * sqrt(model->temperature) / 2);
}

static void guess(shi_plasma *plasma, double density, double phi_wall)
{
    const shi_slab *model = plasma->model;
    const shi_spline *phi = &plasma->poisson.phi;
    const size_t rows = plasma->poisson.rows;
    const double presheath = fmin(-log(density), -(1 - sheath_share) * phi_wall),
                 edge = exp(-presheath);
    const double drop = -phi_wall - presheath;
    const double debye_length = exp(plasma->conditions.log_permittivity / 2);
    const double thickness =
        fmin(pow(drop, 0.75) * debye_length / sqrt(edge), thickest_sheath * model->length);
    // The density falls with the squared flux where ions fall freely, and else with its integral.
    // It cannot follow that within a Debye length.
    const double free_share = freest * density / edge_density;
    double flux[SHI_SLAB_ROWS] = {0}, integral[SHI_SLAB_ROWS] = {0}, born = 0;
    for (size_t i = rows - 1; i-- > 0;) {
        const double x = shi_spline_centre(phi, i), width = shi_spline_centre(phi, i + 1) - x;
        born += width * shi_slab_table(model, x + width / 2);
        flux[i] = flux[i + 1] + (born - flux[i + 1]) * width / (width + debye_length);
        integral[i] = integral[i + 1] + width * (flux[i] + flux[i + 1]) / 2;
    }
    for (size_t i = 0; i + 2 < rows; i++) {
        const double x = shi_spline_centre(phi, i), y = 1 - x / model->length;
        const double fallen =
            free_share * pow(flux[i] / flux[0], 2) + (1 - free_share) * integral[i] / integral[0];
        plasma->x[i] = log(1 - (1 - edge) * fallen) - drop * y * y * exp(-x / thickness);
    }
    plasma->x[rows + SHI_WALL_FIELD] =
        shi_schottky_position(&plasma->conditions.problem, drop / thickness);
}

static double weak_flux(const shi_plasma *plasma)
{
    return weak_share * exp(plasma->x[plasma->poisson.rows + SHI_LOG_ION_FLUX]);
}

static sheath_status solve_first(shi_plasma *plasma)
{
    const shi_slab *model = plasma->model;
    shi_conditions *conditions = &plasma->conditions;
    shi_problem *problem = &conditions->problem;
    const double density = first_edge_density(model);
    const double log_flux =
        log(density * sqrt(1 + 2 * model->temperature) * shi_slab_flux_unit(model));
    *problem = model->problem;
    problem->wall = SHEATH_WALL_BIASED;
    problem->net_current = 0;
    // The potential of a slab that is all sheath is nearly a parabola.
    problem->phi_wall = fmax(fmin(log_flux, -1), -model->length * model->length / 8);
    plasma->x[plasma->poisson.rows + SHI_LOG_ION_FLUX] = log_flux;
    if (model->at_limit) {
        problem->schottky = 0;
        problem->emission[SHI_THERMIONIC].strength = weak_flux(plasma);
    }
    conditions->log_permittivity =
        2 * log(fmax(model->length * sqrt(density / edge_density) / easy_width, 1));
    guess(plasma, density, problem->phi_wall);
    shi_plasma_set(plasma, plasma->x, false);
    double emitted = 0;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        emitted += plasma->poisson.supply.emitted[kind];
    conditions->log_emission = fmin(log(weak_flux(plasma) / emitted), 0);
    SHI_TRY(shi_plasma_solve(plasma, weak_share, FIRST_STEPS, true));
    return shi_plasma_solve(plasma, rough_tolerance, FIRST_STEPS, false);
}

static shi_stride_outcome advance(void *data, shi_stride stride)
{
    path *p = data;
    shi_plasma *next = shi_plasma_remesh(
        p->plasma, 0, rough_error / (1 + p->plasma->model->length / widest_rough));
    p->status = !next ? SHEATH_OUT_OF_MEMORY : SHEATH_NOT_CONVERGED;
    if (!next || !next->order || ++p->strides > MOST_STRIDES) {
        free(next);
        return SHI_STRIDE_LAST;
    }
    p->move(p, stride.to, &next->conditions);
    p->status = shi_plasma_solve(next, rough_tolerance, STRIDE_STEPS, false);
    if (p->status != SHEATH_OK) {
        free(next);
        return p->status == SHEATH_NOT_CONVERGED ? SHI_STRIDE_TOO_LONG : SHI_STRIDE_LAST;
    }
    free(p->plasma);
    p->plasma = next;
    const bool felt = isinf(p->length) && next->poisson.supply.slope < felt_share * p->first_slope;
    return felt ? SHI_STRIDE_LAST : SHI_STRIDE_TAKEN;
}

static void move_bias(const path *p, double to, shi_conditions *conditions)
{
    const shi_problem *wanted = &p->plasma->model->problem;
    const double from = p->from.problem.phi_wall;
    conditions->problem.phi_wall =
        to < p->length ? from * pow(wanted->phi_wall / from, to / p->length) : wanted->phi_wall;
}

static void move_current(const path *p, double to, shi_conditions *conditions)
{
    const shi_problem *wanted = &p->plasma->model->problem;
    conditions->problem.wall = wanted->wall;
    conditions->problem.phi_wall = 0;
    conditions->problem.net_current = wanted->net_current * to / p->length;
}

static void move_emission(const path *p, double to, shi_conditions *conditions)
{
    conditions->log_emission = to - p->length;
}

static void move_width(const path *p, double to, shi_conditions *conditions)
{
    conditions->log_permittivity = 2 * (p->length - to);
}

static void move_thermionic(const path *p, double to, shi_conditions *conditions)
{
    conditions->problem.emission[SHI_THERMIONIC].strength =
        p->from.problem.emission[SHI_THERMIONIC].strength * exp(to);
}

static void move_slope(const path *p, double to, shi_conditions *conditions)
{
    conditions->limit_slope = p->from.limit_slope * (1 - to / p->length);
}

static sheath_status follow(path *p, void (*move)(const path *, double, shi_conditions *),
                            double length)
{
    p->from = p->plasma->conditions;
    p->first_slope = p->plasma->poisson.supply.slope;
    p->move = move;
    p->length = length;
    if (length == 0 ||
        ((shi_continue(advance, p, length, &pace) || isinf(length)) && p->status == SHEATH_OK))
        return SHEATH_OK;
    return p->status == SHEATH_OK ? SHEATH_NOT_CONVERGED : p->status;
}

static sheath_status reach_wall(path *p)
{
    const shi_slab *model = p->plasma->model;
    SHI_TRY(solve_first(p->plasma));
    SHI_TRY(follow(p, move_width, p->plasma->conditions.log_permittivity / 2));
    if (model->problem.wall == SHEATH_WALL_BIASED)
        SHI_TRY(follow(p, move_bias, fabs(log(model->problem.phi_wall / p->plasma->x[0]))));
    else
        SHI_TRY(follow(p, move_current, 1));
    SHI_TRY(follow(p, move_emission, -p->plasma->conditions.log_emission));
    if (!model->at_limit)
        return SHEATH_OK;
    SHI_TRY(follow(p, move_thermionic, INFINITY));
    shi_plasma *plasma = p->plasma;
    plasma->conditions.at_limit = true;
    plasma->conditions.limit_slope = plasma->poisson.supply.slope;
    plasma->x[plasma->poisson.rows + SHI_WALL_FIELD] =
        log(plasma->poisson.supply.emitted[SHI_THERMIONIC]);
    return follow(p, move_slope, -log(weak_share));
}

sheath_status shi_refuse_well(const shi_slab *model, sheath_error *error)
{
    return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                         "past the space-charge limit ions are born in the virtual cathode, and %s "
                         "none ever leaves; lower the emission",
                         shi_slab_collides(model) ? "in a cold gas" : "without collisions");
}

static sheath_status explain(const path *p, sheath_error *error)
{
    const shi_plasma *last = p->plasma;
    const shi_potential_unit unit = last->model->problem.unit;
    const bool limited =
        p->move == move_emission && last->poisson.supply.slope < limit_share * p->first_slope;
    if (limited && !shi_slab_wells_empty(last->model))
        return shi_refuse_well(last->model, error);
    if (limited)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "past the space-charge limit ions fill the virtual cathode, and its steady "
                        "state was lost at %.3g of this "
                        "emission; particle runs do not settle there either. Lower the emission",
                        exp(last->conditions.log_emission));
    if (p->move == move_bias && exp(last->poisson.input[SHI_LOG_DENSITY]) < depleted)
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "the sheath fills the slab at %.4g %s, and leaves no plasma at a more "
                             "negative wall; widen the slab, or raise the density",
                             last->x[0] * unit.per_te, unit.name);
    if (p->move && p->move != move_width)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "the steady state was followed to a wall at %.4g %s with %.3g of this "
                        "emission, and no further; give a bias near that",
                        last->x[0] * unit.per_te, unit.name, exp(last->conditions.log_emission));
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                    "no potential was found that falls all the way from the midplane to the wall; "
                    "a source that is strongest at the midplane has one");
}

sheath_status shi_plasma_start(const shi_slab *model, shi_plasma **plasma, sheath_error *error)
{
    path p = {.plasma = shi_plasma_first(model)};
    const sheath_status status = !p.plasma ? SHEATH_OUT_OF_MEMORY : reach_wall(&p);
    *plasma = p.plasma;
    if (status == SHEATH_NOT_CONVERGED)
        return explain(&p, error);
    return status == SHEATH_OK ? SHEATH_OK : SHI_NO_MEMORY(error);
}
