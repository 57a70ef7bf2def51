// The source-and-collector box of particle codes: a source with no field, a given length from the
// wall.
//
// In a box the field does not quite vanish where the plasma is neutral. The first integral there is
// one more unknown, and the length falls as its logarithm rises.
#include "kinetic/roots/box.h"

#include "kinetic/profile/layout.h"
#include "numerics/rising.h"

// The least first integral at the edge, over the squared source potential. A longer box has a
// plateau that is flat to rounding.
#define LEAST_EDGE_INTEGRAL 1e-26
// How well lengths are taken, and what that leaves of the potentials.
#define LENGTH_ACCURACY 1e-11
#define BOX_ERROR 1e-11
// A box that is left further than this share from its length has no state.
#define LENGTH_MISSED 1e-6
// No source sheath is higher than this many of the hottest plasma electrons' temperatures.
#define HIGHEST_SOURCE 4.0
// A bias that is left further than this from the one asked for has met a jump.
#define BIAS_MISSED 1e-9

enum {
    MAX_STEPS = 100000
};

typedef struct box {
    shi_kinetic_search *search;
    shi_problem problem; // with the wall's potential counted from the edge
    double bias;         // from the source
    shi_kinetic_choices choices;
    shi_kinetic *sheath;
    shi_curve curve;
    sheath_status status; // of the last trial
} box;

// A wall with no sheath is too high for the ion branch, and too low for the other.
static double bias_excess(void *data, double phi_wall)
{
    box *b = data;
    b->problem.phi_wall = phi_wall;
    b->status = b->search(&b->problem, &b->choices, b->sheath, NULL);
    if (b->status != SHEATH_OK)
        return b->choices.branch == SHEATH_BRANCH_INVERSE ? -INFINITY : INFINITY;
    return b->sheath->wall_over_source - b->bias;
}

// The source is above the edge on the ion branch, and not above it on the other.
static bool meet_bias(box *b, sheath_branch branch)
{
    const double highest = HIGHEST_SOURCE / b->problem.plasma[SHI_HOT].coldness;
    b->choices.branch = (int)branch;
    if (branch == SHEATH_BRANCH_ION)
        shi_root_rising(bias_excess, b, b->bias, b->bias + highest);
    else
        shi_root_rising(bias_excess, b, shi_min(b->bias, 0), b->bias);
    return b->status == SHEATH_OK &&
           fabs(b->sheath->wall_over_source - b->bias) <= BIAS_MISSED * shi_max(fabs(b->bias), 1);
}

// The branch is kept from here on, so that the length is that of one family of states.
static sheath_status solve_state(box *b, sheath_error *error)
{
    const int asked = b->choices.branch;
    if (b->problem.wall != SHEATH_WALL_BIASED) {
        SHI_TRY(b->search(&b->problem, &b->choices, b->sheath, error));
        b->choices.branch =
            shi_shape_falls(b->sheath->shape) ? SHEATH_BRANCH_INVERSE : SHEATH_BRANCH_ION;
        return SHEATH_OK;
    }
    if (asked != SHEATH_BRANCH_INVERSE && meet_bias(b, SHEATH_BRANCH_ION))
        return SHEATH_OK;
    if (asked != SHEATH_BRANCH_ION && meet_bias(b, SHEATH_BRANCH_INVERSE))
        return SHEATH_OK;
    return SHI_NO_SHEATH(
        error, SHEATH_REASON_NO_STEADY_STATE,
        "no sheath was found that puts the wall at %.6g %s from a source with no field",
        b->bias * b->problem.unit.per_te, b->problem.unit.name);
}

static sheath_status measure(box *b, double *length, sheath_error *error)
{
    shi_tracer tracer = {.sheath = b->sheath,
                         .max_steps = MAX_STEPS,
                         .accuracy = LENGTH_ACCURACY,
                         .curve = &b->curve};
    shi_layout layout;
    SHI_TRY(shi_lay_out(&tracer, &layout, error));
    *length = shi_curve_end(&b->curve);
    return SHEATH_OK;
}

// What the box has to spare. A field so strong that no state is left counts as too much.
static double spare_length(void *data, double log_integral)
{
    box *b = data;
    const int branch = b->choices.branch;
    double length = 0;
    b->choices.integral_edge = exp(log_integral);
    sheath_status status = solve_state(b, NULL);
    if (status == SHEATH_OK && b->sheath->integral_edge > 0)
        status = measure(b, &length, NULL);
    b->choices.branch = branch;
    b->status = status == SHEATH_OK && length == 0 ? SHEATH_NO_SHEATH : status;
    if (b->status != SHEATH_OK)
        return INFINITY;
    const double spare = b->choices.box_length - length;
    return fabs(spare) < LENGTH_ACCURACY * length ? 0 : spare;
}

static sheath_status refuse_short(const box *b, sheath_error *error)
{
    return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                         "the box, of %.4g Debye lengths, is too short: no state was found with "
                         "neutral plasma between its sheaths; lengthen it, or raise the flux",
                         b->choices.box_length);
}

static sheath_status fit_length(box *b, sheath_error *error)
{
    double length;
    SHI_TRY(solve_state(b, error));
    const double source = b->sheath->phi_source;
    if (source == 0) {
        SHI_TRY(measure(b, &length, error));
        return length <= b->choices.box_length ? SHEATH_OK : refuse_short(b, error);
    }
    const double least = log(LEAST_EDGE_INTEGRAL * source * source);
    const double found = shi_root_rising(spare_length, b, least, log(source * source));
    if (b->status == SHEATH_OUT_OF_MEMORY)
        return SHI_NO_MEMORY(error);
    const double spare = b->choices.box_length - shi_curve_end(&b->curve);
    if (b->status != SHEATH_OK ||
        (found > least && fabs(spare) > LENGTH_MISSED * b->choices.box_length))
        return refuse_short(b, error);
    b->sheath->error += BOX_ERROR;
    return SHEATH_OK;
}

sheath_status shi_find_in_box(shi_kinetic_search *search, const shi_problem *given,
                              const shi_kinetic_choices *choices, shi_kinetic *sheath,
                              sheath_error *error)
{
    for (size_t i = 0; i < given->ion_count; i++) {
        if (given->ions[i].temperature == 0)
            return SHI_FAIL(
                error, SHEATH_BAD_ARGUMENT,
                "ion_temperature is zero, and cold ions would be infinitely dense at the "
                "box's source; give every species a temperature");
    }
    box b = {.search = search,
             .problem = *given,
             .bias = given->phi_wall,
             .choices = *choices,
             .sheath = sheath};
    b.choices.track = NULL;
    const sheath_status status = fit_length(&b, error);
    shi_curve_free(&b.curve);
    return status;
}
