#include "kinetic/roots/root.h"

#include "kinetic/physics/existence.h"

// What the current may miss at an end of a search's range: about the root of the least drop.
#define MET_AT_END 1e-11
// Before a wall that is not below the plasma, a shallower virtual cathode cannot be told from the
// inverse branch, and rounding hides whether its field lasts.
#define LEAST_CATHODE 1e-12

void shi_verdict_start(shi_verdict *verdict, const sheath_error *error)
{
    const bool wordy = error && error->size > SHI_TERSE_ERROR_SIZE;
    verdict->has_root = false;
    verdict->mach = verdict->mismatch = 0;
    verdict->failure.size = wordy ? sizeof verdict->failure : SHI_TERSE_ERROR_SIZE;
    verdict->failure.message[0] = '\0';
}

bool shi_verdict_take(shi_verdict *verdict, shi_trial *trial)
{
    const shi_kinetic *sheath = trial->sheath;
    if (sheath->shape == SHEATH_SHAPE_VIRTUAL_CATHODE && sheath->phi_wall > -SHI_LEAST_DROP &&
        sheath->depth < LEAST_CATHODE)
        return false;
    if (!verdict || verdict->has_root)
        return shi_trial_confirm(trial, NULL) == SHEATH_OK;
    verdict->has_root = true;
    verdict->mach = sheath->mach[0];
    return shi_trial_confirm(trial, &verdict->failure) == SHEATH_OK;
}

// A search, and the unknowns with which it came closest to a root.
typedef struct search {
    shi_trial *trial;
    shi_function *mismatch;
    double closest;
    sheath_shape shape;
    double x[SHI_UNKNOWNS];
} search;

// How far the equations that can jump are from being met.
static double miss_of(const shi_trial *trial)
{
    const double *mismatch = trial->mismatch;
    double inner = 0;
    if (trial->sheath->shape == SHEATH_SHAPE_VIRTUAL_CATHODE)
        inner = mismatch[SHI_EQUATION_FIELD];
    else if (trial->sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH)
        inner = mismatch[SHI_EQUATION_EDGE];
    return fabs(mismatch[SHI_EQUATION_CURRENT]) + fabs(inner);
}

static double sample(void *data, double x)
{
    search *s = data;
    const double mismatch = s->mismatch(s->trial, x);
    if (miss_of(s->trial) < s->closest) {
        s->closest = miss_of(s->trial);
        s->shape = s->trial->sheath->shape;
        memcpy(s->x, s->trial->x, sizeof s->x);
    }
    return mismatch;
}

// A change of sign is no root where the inner equations' root jumps or ends. The classic ion branch
// has only one.
static bool has_jumped(const shi_trial *trial)
{
    return !(trial->problem->classic && !shi_shape_falls(trial->sheath->shape)) &&
           !(miss_of(trial) < SHI_NO_ROOT);
}

bool shi_verdict_take_nested(shi_verdict *verdict, shi_trial *trial)
{
    if (has_jumped(trial))
        return false;
    shi_trial_polish(trial);
    shi_trial_finish(trial);
    return shi_verdict_take(verdict, trial);
}

// Where the inner equations have several roots, a search can jump between them and pass a sheath
// by. Newton's method goes on along the one that came closest, no deeper than `deepest`.
static bool rescue(const search *s, double deepest)
{
    shi_trial trial;
    shi_kinetic sheath;
    shi_trial_start(&trial, s->trial->problem, &sheath);
    sheath.shape = s->shape;
    memcpy(trial.x, s->x, sizeof s->x);
    if (isinf(s->closest) || !shi_trial_newton(&trial, shi_trial_equations(&trial)))
        return false;
    shi_trial_finish(&trial);
    if (sheath.rise < 0 || -shi_kinetic_phi_min(&sheath) > deepest ||
        sheath.phi_wall > SHI_MOST_DROP || !shi_verdict_take(NULL, &trial))
        return false;
    *s->trial->sheath = sheath;
    return true;
}

static bool judge(const search *s, double deepest, shi_verdict *verdict)
{
    shi_trial_settle_slip(s->trial);
    const bool found =
        has_jumped(s->trial) ? rescue(s, deepest) : shi_verdict_take_nested(verdict, s->trial);
    s->trial->slip = 0;
    return found;
}

bool shi_try_root_between(shi_trial *trial, shi_function *mismatch, shi_sample a, shi_sample b,
                          shi_verdict *verdict)
{
    // A biased wall's rise is a logarithm times a temperature, and so known only to an absolute
    // error.
    const double below = shi_bias_depth(trial->problem);
    search s = {trial, mismatch, INFINITY, SHEATH_SHAPE_ION_SHEATH, {0}};
    shi_root_between(sample, &s, a, b, DBL_EPSILON * shi_min(below, trial->problem->coldest));
    return judge(&s, below + 2 * b.x - a.x, verdict);
}

bool shi_try_root_outward(shi_trial *trial, shi_function *mismatch, double start, double least,
                          double most, shi_verdict *verdict)
{
    search s = {trial, mismatch, INFINITY, SHEATH_SHAPE_ION_SHEATH, {0}};
    const double x = shi_root_outward(sample, &s, start, least, most);
    const bool at_end = x == least || x == most;
    return !(at_end && fabs(trial->mismatch[SHI_EQUATION_CURRENT]) > MET_AT_END) &&
           judge(&s, most, verdict);
}
