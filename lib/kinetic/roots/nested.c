// The sheath's equations, solved one inside another: the edge's innermost, then the field's.
#include "kinetic/physics/trial.h"

#include "kinetic/physics/ions.h"
#include "numerics/rising.h"

// The range of a rise, in the emitted electrons' temperature. The first lets all escape, and the
// second none.
#define LEAST_RISE 1e-17
#define MOST_RISE 800.0
// The least emission limit that is looked for.
#define LEAST_FLUX 1e-100
// The factor by which a rise grows until the edge's equation has a root.
#define PAST_FOLD 1.5
// Where the search for the ions' source starts without an earlier root.
#define FIRST_SOURCE 0.25
// The highest source that is tried with ion-induced emission, in the hottest plasma electrons'
// temperature.
#define HIGHEST_INDUCING_SOURCE 4.0
// A climb starts at this share of the depth. Its steps are narrower than the range between the two
// roots of any sheath.
#define LOW_SOURCE 1e-2
#define CLIMB_RATIO 2.5
// What the nested searches leave open of the wall's height over the source, as a share of its rise.
#define MOST_SLIP 1e-11

// The last root, unless it was at an end of the range.
static double start_from(double last, double least, double most, double otherwise)
{
    return last > least && last < most ? last : otherwise;
}

static shi_unknown edge_unknown(const shi_trial *trial)
{
    return trial->sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH ? SHI_UNKNOWN_DEPTH
                                                                : SHI_UNKNOWN_SOURCE;
}

double shi_mismatch_at_edge(void *data, double x)
{
    shi_trial *trial = data;
    trial->x[edge_unknown(trial)] = x;
    shi_trial_evaluate(trial);
    return trial->mismatch[SHI_EQUATION_EDGE];
}

static bool is_induced(const shi_trial *trial)
{
    return !shi_shape_falls(trial->sheath->shape) &&
           trial->problem->given->emission[SHI_ION_INDUCED].strength > 0;
}

// Beyond this the plasma's electrons would underflow, or overflow at a source sheath's end.
static double overflowing_potential(const shi_kinetic_problem *problem)
{
    return SHI_MOST_EXPONENT / problem->given->plasma[problem->plasma_kinds[0]].coldness;
}

// False if the mismatch is still negative at `most`.
static bool climb_to_source(shi_trial *trial, double start, double most)
{
    shi_sample here = shi_sample_at(shi_mismatch_at_edge, trial, start);
    if (here.f > 0)
        shi_root_outward(shi_mismatch_at_edge, trial, start, 1 / SHI_HIGHEST_SOURCE, start);
    while (here.f < 0 && here.x < most) {
        const shi_sample next =
            shi_sample_at(shi_mismatch_at_edge, trial, shi_min(here.x * CLIMB_RATIO, most));
        if (next.f > 0)
            shi_root_between(shi_mismatch_at_edge, trial, here, next, 0);
        here = next;
    }
    return here.f >= 0;
}

// Faster ions release more electrons, which gives the edge's equation a second, false root. So the
// search climbs to the first one: from under the last root, and failing that from far below.
static void settle_inducing_source(shi_trial *trial)
{
    const double most =
        shi_min(HIGHEST_INDUCING_SOURCE / trial->problem->given->plasma[SHI_HOT].coldness,
                overflowing_potential(trial->problem));
    const double last = trial->x[SHI_UNKNOWN_SOURCE];
    if (last > 0 && last < most &&
        climb_to_source(trial, last / CLIMB_RATIO, shi_min(last * CLIMB_RATIO, most)))
        return;
    // This trial sets the depth.
    shi_mismatch_at_edge(trial, most);
    climb_to_source(trial, LOW_SOURCE * shi_min(trial->sheath->depth, 1), most);
}

void shi_trial_settle_edge(shi_trial *trial)
{
    const sheath_shape shape = trial->sheath->shape;
    if (shi_shape_falls(shape) ? shape == SHEATH_SHAPE_INVERSE_SHEATH
                               : !shi_source_is_unknown(trial->problem)) {
        shi_trial_evaluate(trial);
        return;
    }
    if (is_induced(trial)) {
        settle_inducing_source(trial);
        return;
    }
    const bool exponential =
        shape == SHEATH_SHAPE_ELECTRON_SHEATH || trial->problem->edge == SHI_EDGE_SOURCE;
    const double most = exponential ? overflowing_potential(trial->problem) : SHI_HIGHEST_SOURCE,
                 least = 1 / SHI_HIGHEST_SOURCE;
    const double start = start_from(trial->x[edge_unknown(trial)], least, most, FIRST_SOURCE);
    // Electrons whose density does not rise at the edge leave no speed that is fast enough.
    const double last_slope = trial->sheath->electron_slope;
    if (!shi_shape_falls(shape) && !(last_slope > 0) && shi_mismatch_at_edge(trial, start) < 0 &&
        !(trial->sheath->electron_slope > 0))
        shi_mismatch_at_edge(trial, most);
    else
        shi_root_outward(shi_mismatch_at_edge, trial, start, least, most);
}

// With too much emission no speed of the ions is enough, and the field says nothing.
static bool meets_edge(const shi_trial *trial)
{
    return trial->problem->edge == SHI_EDGE_GIVEN ||
           trial->mismatch[SHI_EQUATION_EDGE] > -SHI_NO_ROOT;
}

static double field_mismatch(shi_trial *trial, shi_unknown unknown, double x)
{
    trial->x[unknown] = x;
    shi_trial_settle_edge(trial);
    return meets_edge(trial) ? trial->mismatch[SHI_EQUATION_FIELD] : -INFINITY;
}

static double field_at_rise(void *trial, double x)
{
    return field_mismatch(trial, SHI_UNKNOWN_RISE, x);
}

static double field_at_gain(void *trial, double x)
{
    return -field_mismatch(trial, SHI_UNKNOWN_GAIN, x);
}

static double field_at_limit(void *trial, double x)
{
    return -field_mismatch(trial, SHI_UNKNOWN_LIMIT, x);
}

// With the wall as the minimum. False if the field does not reach it.
static bool settle_ion_sheath(shi_trial *trial)
{
    shi_kinetic *sheath = trial->sheath;
    sheath->shape = SHEATH_SHAPE_ION_SHEATH;
    trial->x[SHI_UNKNOWN_RISE] = trial->x[SHI_UNKNOWN_GAIN] = 0;
    if (trial->problem->at_limit) {
        const double start = start_from(trial->x[SHI_UNKNOWN_LIMIT], LEAST_FLUX, SHI_MAX_FLUX, 1);
        shi_root_outward(field_at_limit, trial, start, LEAST_FLUX, SHI_MAX_FLUX);
        return true;
    }
    shi_trial_settle_edge(trial);
    if (!(meets_edge(trial) && sheath->integral_min >= 0))
        return false;
    // More emission weakens the field, so the present one bounds the gain.
    if (shi_trial_gains(trial))
        shi_root_rising(field_at_gain, trial, 0,
                        shi_gain_of_integral(trial->problem->given, sheath->integral_min));
    return true;
}

void shi_trial_settle_field(shi_trial *trial)
{
    const shi_kinetic_problem *problem = trial->problem;
    shi_kinetic *sheath = trial->sheath;
    const double last_rise = trial->x[SHI_UNKNOWN_RISE];
    if (settle_ion_sheath(trial) || !problem->emits || shi_is_biased(problem))
        return;
    const double least = LEAST_RISE * problem->coldest, most = MOST_RISE * problem->hottest;
    sheath->shape = SHEATH_SHAPE_VIRTUAL_CATHODE;
    double rise = shi_root_outward(
        field_at_rise, trial, start_from(last_rise, least, most, problem->hottest), least, most);
    // The search may end where the edge's root first appears, and just short of it.
    while (!meets_edge(trial) && rise < most)
        field_at_rise(trial, rise *= PAST_FOLD);
}

static double current_at_slip(void *data, double slip)
{
    shi_trial *trial = data;
    trial->slip = slip;
    shi_trial_evaluate(trial);
    return -trial->mismatch[SHI_EQUATION_CURRENT];
}

void shi_trial_settle_slip(shi_trial *trial)
{
    const shi_kinetic *sheath = trial->sheath;
    const shi_ion *first = &sheath->ions[0];
    // It must not change a speed that is given.
    const double most = MOST_SLIP * (trial->problem->edge == SHI_EDGE_GIVEN
                                         ? shi_min(sheath->rise, first->temperature / first->charge)
                                         : sheath->rise);
    if (shi_is_biased(trial->problem) ||
        !(fabs(trial->mismatch[SHI_EQUATION_CURRENT]) > SHI_CURRENT_ROUNDING &&
          sheath->wall_over_source > -most))
        return;
    if (fabs(shi_root_rising(current_at_slip, trial, -most, most)) == most)
        current_at_slip(trial, 0);
}

// Newton's method on the inner equations, from the last depth's root and in its shape.
static bool follow_last_root(shi_trial *trial)
{
    const shi_kinetic *sheath = trial->sheath;
    const shi_equations all = shi_trial_equations(trial);
    const shi_equations inner = {
        all.count - 1, {all.unknown[1], all.unknown[2]}, {all.equation[1], all.equation[2]}};
    const bool has_last_root =
        trial->x[inner.unknown[0]] > 0 && trial->x[inner.unknown[inner.count > 1]] > 0;
    if (inner.count == 0 || !has_last_root || is_induced(trial) || !shi_trial_newton(trial, inner))
        return false;
    if (sheath->shape == SHEATH_SHAPE_VIRTUAL_CATHODE)
        return sheath->rise > 0;
    const bool field_solved = inner.equation[0] == SHI_EQUATION_FIELD;
    return field_solved || (sheath->integral_min >= 0 && trial->problem->given->schottky == 0);
}

double shi_mismatch_at_depth(void *data, double x)
{
    shi_trial *trial = data;
    if (shi_is_biased(trial->problem)) {
        trial->sheath->shape = SHEATH_SHAPE_VIRTUAL_CATHODE;
        trial->x[SHI_UNKNOWN_GAIN] = 0;
        return field_mismatch(trial, shi_trial_equations(trial).unknown[0], x);
    }
    trial->x[SHI_UNKNOWN_DEPTH] = x;
    if (!follow_last_root(trial))
        shi_trial_settle_field(trial);
    return trial->mismatch[SHI_EQUATION_CURRENT];
}

double shi_mismatch_of_ion_sheath(void *data, double depth)
{
    shi_trial *trial = data;
    trial->x[SHI_UNKNOWN_DEPTH] = depth;
    settle_ion_sheath(trial);
    return trial->mismatch[SHI_EQUATION_CURRENT];
}

double shi_mismatch_at_wall(void *data, double x)
{
    shi_trial *trial = data;
    trial->x[SHI_UNKNOWN_WALL] = x;
    shi_trial_settle_edge(trial);
    return -trial->mismatch[SHI_EQUATION_CURRENT];
}
