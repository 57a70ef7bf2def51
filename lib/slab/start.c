// Reaches the wall that was asked for from one that floats and hardly emits, on coarse meshes:
// first its width, then its potential, then its emission.
#include "slab/state.h"

#include "numerics/continuation.h"

#include <stdlib.h>

// The interpolation error of these meshes.
static const double rough_error = 2e-4;
// A wider slab is so nearly neutral at its sheath's edge that it needs finer ones.
static const double widest_rough = 5000;
// In the logarithms of the bias and of the emission.
static const shi_pace pace = {2.5, 4, .growth = 1.6, .cut = 3, .shortest = 0.02};
// Before a biased wall the ions' flux can rise steeply with the emission, or even as it falls. So
// strides are in the logarithm of the emission times that flux to this power.
static const double flux_feedback = 3;
// Towards the limit, the wall's slope is the parameter once emission has cut it to the first share.
// A state that is lost under the second has met the limit.
static const double felt_share = 0.8, limit_share = 0.25;
// A state that is lost with the plasma's electrons under the first share of the ions at the
// midplane has run out of them. It is followed down to the second.
static const double depleted = 0.1, vanished = 0.01;

enum {
    STRIDE_STEPS = 10,
    MOST_STRIDES = 60
};

typedef struct path {
    shi_plasma *plasma, *before; // the last two states of this leg
    double last_stride;
    shi_conditions from;
    double length, done; // of this leg; one that raises the emission has no length beforehand
    void (*move)(const struct path *path, double to, shi_conditions *conditions);
    double first_slope; // at the wall, where this leg began
    int strides;
    sheath_status status; // of the last stride
} path;

static bool is_under(const shi_plasma *plasma, double electrons)
{
    return exp(plasma->poisson.input[SHI_LOG_DENSITY]) < electrons;
}

// Along the secant, unless the last stride crossed the limit, where the path has a kink. A change
// of width moves the mesh too far for it.
static void predict(const path *p, double stride, shi_plasma *next)
{
    const shi_plasma *last = p->plasma, *before = p->before;
    if (!before || p->from.log_permittivity > 0 ||
        (before->poisson.supply.slope < 0) != (last->poisson.supply.slope < 0))
        return;
    const double left = -last->conditions.log_emission;
    const double gained = last->conditions.log_emission - before->conditions.log_emission;
    const double share = fmin(stride / p->last_stride, gained > 0 ? left / gained : INFINITY);
    shi_plasma_add(next, share, last);
    shi_plasma_add(next, -share, before);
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
    predict(p, stride.length, next);
    p->status = shi_plasma_solve(next, SHI_ROUGH_TOLERANCE, STRIDE_STEPS, false);
    if (p->status != SHEATH_OK) {
        free(next);
        return p->status == SHEATH_NOT_CONVERGED ? SHI_STRIDE_TOO_LONG : SHI_STRIDE_LAST;
    }
    next->conditions.log_emission -=
        next->conditions.feedback * next->poisson.input[SHI_LOG_ION_FLUX];
    next->conditions.feedback = 0;
    free(p->before);
    p->before = p->plasma;
    p->last_stride = stride.length;
    p->plasma = next;
    p->done = stride.to;
    if (!isinf(p->length))
        return SHI_STRIDE_TAKEN;
    const bool arrived = p->from.log_emission < 0
                             ? next->conditions.log_emission == 0
                             : next->poisson.supply.slope < felt_share * p->first_slope;
    p->status = arrived ? SHEATH_OK : SHEATH_NOT_CONVERGED;
    return arrived || is_under(next, vanished) ? SHI_STRIDE_LAST : SHI_STRIDE_TAKEN;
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
    const shi_plasma *last = p->plasma;
    conditions->log_emission = fmin(conditions->log_emission + to - p->done, 0);
    if (conditions->log_emission < 0 && conditions->problem.wall == SHEATH_WALL_BIASED)
        conditions->feedback = flux_feedback;
    conditions->log_emission += conditions->feedback * last->poisson.input[SHI_LOG_ION_FLUX];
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
    p->done = 0;
    free(p->before);
    p->before = NULL;
    if (length == 0 ||
        ((shi_continue(advance, p, length, &pace) || isinf(length)) && p->status == SHEATH_OK))
        return SHEATH_OK;
    return p->status == SHEATH_OK ? SHEATH_NOT_CONVERGED : p->status;
}

static sheath_status reach_wall(path *p)
{
    const shi_slab *model = p->plasma->model;
    SHI_TRY(shi_plasma_guess(p->plasma));
    SHI_TRY(follow(p, move_width, p->plasma->conditions.log_permittivity / 2));
    if (model->problem.wall == SHEATH_WALL_BIASED)
        SHI_TRY(follow(p, move_bias, fabs(log(model->problem.phi_wall / p->plasma->x[0]))));
    else
        SHI_TRY(follow(p, move_current, 1));
    SHI_TRY(follow(p, move_emission, p->plasma->conditions.log_emission < 0 ? INFINITY : 0));
    if (!model->at_limit)
        return SHEATH_OK;
    SHI_TRY(follow(p, move_thermionic, INFINITY));
    shi_plasma *plasma = p->plasma;
    plasma->conditions.at_limit = true;
    plasma->conditions.limit_slope = plasma->poisson.supply.slope;
    plasma->x[plasma->poisson.rows + SHI_WALL_FIELD] =
        log(plasma->poisson.supply.emitted[SHI_THERMIONIC]);
    return follow(p, move_slope, -log(SHI_WEAK_SHARE));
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
    if (p->move == move_emission && is_under(last, depleted))
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "at %.3g of this emission the escaping electrons alone are as dense "
                             "as the ions at the midplane, and the steady state ends; lower the "
                             "emission, or raise the density",
                             exp(last->conditions.log_emission));
    if (limited && last->model->problem.wall != SHEATH_WALL_BIASED)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "past the space-charge limit ions fill the virtual cathode, and its steady "
                        "state was lost at %.3g of this "
                        "emission; particle runs do not settle there either. Lower the emission",
                        exp(last->conditions.log_emission));
    if (p->move == move_bias && is_under(last, depleted))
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
    free(p.before);
    if (status == SHEATH_NOT_CONVERGED)
        return explain(&p, error);
    return status == SHEATH_OK ? SHEATH_OK : SHI_NO_MEMORY(error);
}
