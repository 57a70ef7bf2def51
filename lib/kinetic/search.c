// Finds the shallowest root of the wall's condition that is a sheath.
#include "kinetic/problem.h"

#include "numerics/root.h"

#include <float.h>
#include <math.h>

// Half of the default tolerance; the rest is for the profile.
#define MOST_ERROR 5e-10
#define SCAN_RATIO 1.25

typedef struct sample {
    double x;
    double imbalance;
} sample;

typedef struct search {
    const shi_kinetic_problem *problem;
    shi_kinetic *sheath;
    double low, high; // the range of x
    // The verdict on the first root, unless a later one is a sheath.
    bool has_root;
    sheath_status status;
    sheath_error *failure;
} search;

static sample take(const search *s, double x)
{
    return (sample){x, shi_kinetic_imbalance(s->problem, x, s->sheath)};
}

static bool straddle(sample a, sample b)
{
    return (a.imbalance > 0) != (b.imbalance > 0);
}

// True if the state in s->sheath is a sheath.
static bool judge(search *s)
{
    const sheath_status status = shi_kinetic_confirm(s->sheath, s->has_root ? NULL : s->failure);
    if (!s->has_root || status == SHEATH_OK)
        s->status = status;
    s->has_root = true;
    return status == SHEATH_OK;
}

static bool judge_root_between(search *s, sample a, sample b)
{
    if (!straddle(a, b))
        return false;
    // The biased wall's barrier, C x, is a logarithm, and so known only to an absolute error.
    const double tolerance =
        DBL_EPSILON * fmin(shi_kinetic_least_depth(s->problem), 1 / s->sheath->temperature_ratio);
    shi_root root = shi_root_start(a.x, a.imbalance, b.x, b.imbalance);
    for (double x; shi_root_next(&root, tolerance + 8 * DBL_EPSILON * root.x[0], &x);)
        shi_root_update(&root, x, take(s, x).imbalance);
    shi_kinetic_at_root(s->problem, shi_root_best(&root), s->sheath);
    return judge(s);
}

// Up to this x, the first root that strides find is the shallowest. The imbalance can fold where
// the wall is hotter than the plasma. A given current can rise again once the plasma's electrons
// are gone and the Schottky effect raises the emission.
static double reach_of_strides(const search *s)
{
    const sheath_kinetic_params *params = &s->problem->params;
    if (params->wall != SHEATH_WALL_BIASED && params->net_current == 0)
        return s->high;
    if (params->temperature_ratio < 1)
        return 0;
    return params->net_current > 0 && s->problem->schottky > 0 ? 3 : s->high;
}

// Strides to a root at which the imbalance rises.
static bool stride(search *s)
{
    const bool biased = s->problem->params.wall == SHEATH_WALL_BIASED;
    const double reach = reach_of_strides(s);
    if (reach == 0)
        return false;
    sample here = take(s, biased ? s->low : 1);
    const bool upwards = here.imbalance <= 0;
    while (upwards ? here.x < reach : here.x > s->low) {
        const double barrier_needed = biased ? -here.imbalance / s->sheath->temperature_ratio : 0;
        const double x = upwards ? fmax(3 * here.x, here.x + barrier_needed + DBL_MIN) : here.x / 3;
        const sample next = take(s, fmin(fmax(x, s->low), reach));
        if (straddle(here, next))
            return judge_root_between(s, here, next);
        here = next;
    }
    return false;
}

// Two roots can hide between samples where the imbalance turns back close to zero.
static bool may_hide_roots(sample a, sample b, sample c)
{
    const double before = fabs(a.imbalance) - fabs(b.imbalance);
    const double after = fabs(c.imbalance) - fabs(b.imbalance);
    return !straddle(a, b) && !straddle(b, c) && before > 0 && after >= 0 &&
           fabs(b.imbalance) < 2 * fmax(before, after);
}

// Golden-section search from b for the turning point, which stops early if the sign changes.
static sample turning_point(const search *s, sample a, sample b, sample c)
{
    while (c.x - a.x > 1e-10 * b.x) {
        const bool right = c.x - b.x > b.x - a.x;
        const sample next = take(s, b.x + 0.382 * ((right ? c.x : a.x) - b.x));
        if (straddle(b, next))
            return next;
        if (fabs(next.imbalance) < fabs(b.imbalance)) {
            *(right ? &a : &c) = b;
            b = next;
        } else {
            *(right ? &c : &a) = next;
        }
    }
    return b;
}

// Tries every root, from the shallowest.
static bool scan(search *s)
{
    sample a = take(s, s->low);
    sample b = a;
    while (b.x < s->high) {
        const sample c = take(s, fmin(fmax(b.x * SCAN_RATIO, SHI_KINETIC_MIN_DEPTH), s->high));
        if (may_hide_roots(a, b, c)) {
            const sample turn = turning_point(s, a, b, c);
            if (judge_root_between(s, a, turn) || judge_root_between(s, turn, c))
                return true;
        }
        if (judge_root_between(s, b, c))
            return true;
        a = b;
        b = c;
    }
    return false;
}

static sheath_status explain_no_root(search *s, sheath_error *error)
{
    const sheath_kinetic_params *params = &s->problem->params;
    if (params->wall == SHEATH_WALL_BIASED)
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "the wall, at %.6g Te/e, is not below the plasma, and no virtual "
                             "cathode takes the potential below %g Te/e: this is no ion sheath",
                             params->phi_wall, -SHI_KINETIC_MIN_DEPTH);
    if (take(s, s->low).imbalance > 0)
        return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                             "the plasma cannot supply enough electrons for %s, even with the "
                             "minimum at %g Te/e",
                             params->net_current == 0 ? "the wall to float" : "this net current",
                             -SHI_KINETIC_MIN_DEPTH);
    return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                         "escaping emission and ions cannot carry this net current with the "
                         "minimum anywhere down to %g Te/e",
                         -SHI_KINETIC_MAX_DEPTH);
}

// A biased wall that is itself the minimum needs no search.
static bool judge_wall_as_minimum(search *s)
{
    const sheath_kinetic_params *params = &s->problem->params;
    const double depth = shi_kinetic_least_depth(s->problem);
    if (depth < SHI_KINETIC_MIN_DEPTH)
        return false;
    const bool flat = shi_kinetic_outer(s->problem, depth, params->emission, s->sheath);
    if (flat && isfinite(params->emission) &&
        params->emission > s->sheath->flux_escaping * (1 + SHI_KINETIC_AT_LIMIT))
        return false;
    s->sheath->error = DBL_EPSILON;
    return judge(s);
}

static bool find(search *s)
{
    const sheath_kinetic_params *params = &s->problem->params;
    if (judge_wall_as_minimum(s))
        return true;
    if (params->wall == SHEATH_WALL_BIASED && (params->emission == 0 || isinf(params->emission)))
        return false;
    if (!s->has_root && stride(s))
        return true;
    return scan(s);
}

sheath_status shi_kinetic_search(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                 sheath_error *error)
{
    const sheath_kinetic_params *params = &problem->params;
    if (params->wall != SHEATH_WALL_BIASED && isinf(params->mass_ratio) &&
        params->emission <= params->net_current && problem->schottky == 0)
        return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                             "ions of infinite mass carry no current, and the emission does not "
                             "exceed the net current, so nothing balances the plasma's electrons");
    if (params->mach > 0)
        SHI_TRY(shi_kinetic_check_ions(params->phi_wall, 1 / (params->mach * params->mach), error));
    const double least = shi_kinetic_least_depth(problem);
    sheath_error failure;
    failure.size =
        error && error->size > SHI_TERSE_ERROR_SIZE ? sizeof failure : SHI_TERSE_ERROR_SIZE;
    search s = {
        .problem = problem,
        .sheath = sheath,
        .low = fmax(SHI_KINETIC_MIN_DEPTH - least, 0),
        .high = SHI_KINETIC_MAX_DEPTH - least,
        .failure = &failure,
    };
    if (!find(&s))
        return s.has_root ? shi_forward(error, &failure) : explain_no_root(&s, error);
    if (!(sheath->error <= MOST_ERROR))
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "the wall's condition hardly changes with its potential near %.6g Te/e, "
                        "and fixes it only to %.1g; give the potential instead",
                        sheath->phi_wall, sheath->error * fmax(1, sheath->depth));
    return SHEATH_OK;
}
