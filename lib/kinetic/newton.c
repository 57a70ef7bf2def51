// Newton's method on all of a sheath's equations at once. The Jacobian starts from differences and
// follows Broyden's update, so that each step costs one trial.
#include "kinetic/trial.h"

// Steps are measured against each unknown's own size.
#define DIFFERENCE_STEP 1e-7
// A step this small is not taken. One under the second size that has stopped shrinking is rounding.
#define CONVERGED_STEP 4e-15
#define ROUNDING_STEP 1e-11
// A step under this size says more of rounding than of the Jacobian.
#define LEAST_UPDATING_STEP 1e-11
// No step multiplies or divides a positive unknown by more.
#define MOST_FACTOR 3.0
// After a step this long that is followed by one over half as long, the Jacobian is made anew.
#define LONG_STEP 0.03

enum {
    ORDER = SHI_EQUATIONS, // equations that do not apply are rows of the identity
    MAX_STEPS = 25
};

typedef struct vector {
    double at[ORDER];
} vector;

typedef struct newton {
    shi_trial *trial;
    shi_equations equations;
    vector size;           // of each unknown
    vector mismatch;       // at the trial's unknowns
    vector inverse[ORDER]; // rows of the inverse Jacobian, for steps over `size`
} newton;

static double dot(vector a, vector b)
{
    return a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2];
}

static vector cross(vector a, vector b)
{
    return (vector){{a.at[1] * b.at[2] - a.at[2] * b.at[1], a.at[2] * b.at[0] - a.at[0] * b.at[2],
                     a.at[0] * b.at[1] - a.at[1] * b.at[0]}};
}

// a + factor b.
static vector plus(vector a, double factor, vector b)
{
    return (vector){
        {a.at[0] + factor * b.at[0], a.at[1] + factor * b.at[1], a.at[2] + factor * b.at[2]}};
}

static vector times(double factor, vector a)
{
    return (vector){{factor * a.at[0], factor * a.at[1], factor * a.at[2]}};
}

static vector solve(const newton *n, vector mismatch)
{
    return (vector){
        {dot(n->inverse[0], mismatch), dot(n->inverse[1], mismatch), dot(n->inverse[2], mismatch)}};
}

static double *unknown(const newton *n, int i)
{
    return &n->trial->x[n->equations.unknown[i]];
}

static double size_of(const newton *n, int i)
{
    const shi_unknown which = n->equations.unknown[i];
    const bool barrier = which == SHI_UNKNOWN_RISE;
    return fabs(*unknown(n, i)) +
           (barrier ? shi_min(n->trial->problem->coldest, n->trial->sheath->depth) : 0);
}

static vector evaluate(const newton *n)
{
    vector mismatch = {{0}};
    shi_trial_evaluate(n->trial);
    for (int i = 0; i < n->equations.count; i++)
        mismatch.at[i] = n->trial->mismatch[n->equations.equation[i]];
    return mismatch;
}

// Leaves the sheath at a neighbouring trial.
static void differentiate(newton *n)
{
    vector column[ORDER] = {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}};
    for (int i = 0; i < n->equations.count; i++) {
        const double kept = *unknown(n, i);
        n->size.at[i] = size_of(n, i);
        *unknown(n, i) += DIFFERENCE_STEP * n->size.at[i];
        column[i] = times(1 / DIFFERENCE_STEP, plus(evaluate(n), -1, n->mismatch));
        *unknown(n, i) = kept;
    }
    for (int i = 0; i < ORDER; i++)
        n->inverse[i] = cross(column[(i + 1) % ORDER], column[(i + 2) % ORDER]);
    const double scale = 1 / dot(n->inverse[0], column[0]);
    for (int i = 0; i < ORDER; i++)
        n->inverse[i] = times(scale, n->inverse[i]);
}

static void update(newton *n, vector step, vector change)
{
    const vector predicted = solve(n, change);
    vector row = {{0}};
    for (int i = 0; i < ORDER; i++)
        row = plus(row, step.at[i], n->inverse[i]);
    const double scale = 1 / dot(step, predicted);
    for (int i = 0; i < ORDER; i++)
        n->inverse[i] = plus(n->inverse[i], (step.at[i] - predicted.at[i]) * scale, row);
}

// How far an unknown may fall in one step. A rise may pass zero, where the other shape takes over.
static double room_below(const newton *n, int i)
{
    const bool lowers_depth =
        n->equations.unknown[i] == SHI_UNKNOWN_RISE && shi_is_biased(n->trial->problem);
    return (1 - 1 / MOST_FACTOR) *
           (lowers_depth ? shi_min(size_of(n, i), n->trial->sheath->depth) : size_of(n, i));
}

// The share of a step that keeps every unknown near its present value.
static double safe_share(const newton *n, vector step)
{
    double share = 1;
    for (int i = 0; i < n->equations.count; i++) {
        const double change = step.at[i] * n->size.at[i];
        const double room = change > 0 ? (MOST_FACTOR - 1) * size_of(n, i) : room_below(n, i);
        if (fabs(change) * share > room)
            share = room / fabs(change);
    }
    return share;
}

// What the mismatches and their rounding leave open of the potentials.
static void set_error(const newton *n)
{
    shi_kinetic *sheath = n->trial->sheath;
    vector uncertain = {{0}};
    for (int i = 0; i < n->equations.count; i++)
        uncertain.at[i] =
            fabs(n->mismatch.at[i]) + shi_trial_noise(n->trial, n->equations.equation[i]);
    n->trial->rising = n->inverse[0].at[0] > 0;
    double error = 0;
    for (int i = 0; i < n->equations.count; i++) {
        const shi_unknown which = n->equations.unknown[i];
        if (which != SHI_UNKNOWN_DEPTH && which != SHI_UNKNOWN_RISE && which != SHI_UNKNOWN_WALL)
            continue;
        for (int k = 0; k < n->equations.count; k++)
            error += n->size.at[i] * fabs(n->inverse[i].at[k]) * uncertain.at[k];
    }
    sheath->error =
        (error + 4 * DBL_EPSILON * sheath->rise) / shi_max(1, -shi_kinetic_phi_min(sheath)) +
        4 * DBL_EPSILON;
}

static newton start(shi_trial *trial)
{
    newton n = {.trial = trial, .equations = shi_trial_equations(trial)};
    n.mismatch = evaluate(&n);
    return n;
}

void shi_trial_estimate_error(shi_trial *trial)
{
    newton n = start(trial);
    differentiate(&n);
    shi_trial_evaluate(trial);
    set_error(&n);
}

static void take_step(newton *n, vector step, bool long_enough)
{
    for (int i = 0; i < n->equations.count; i++)
        *unknown(n, i) += step.at[i] * n->size.at[i];
    const vector before = n->mismatch;
    n->mismatch = evaluate(n);
    if (long_enough)
        update(n, step, plus(n->mismatch, -1, before));
}

bool shi_trial_newton(shi_trial *trial)
{
    newton n = start(trial);
    if (!isfinite(dot(n.mismatch, n.mismatch)))
        return false;
    differentiate(&n);
    double last = INFINITY;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
        vector step = times(-1, solve(&n, n.mismatch));
        double length = sqrt(dot(step, step));
        const bool stalled = length > last / 2;
        // The first step is always taken, as it brings the sheath back from the differences.
        if ((steps > 0 || n.equations.count == 0) &&
            (length <= CONVERGED_STEP || (stalled && length < ROUNDING_STEP))) {
            set_error(&n);
            return true;
        }
        if (stalled && last > LONG_STEP) {
            differentiate(&n);
            step = times(-1, solve(&n, n.mismatch));
            length = sqrt(dot(step, step));
        }
        if (!isfinite(length))
            return false;
        const double share = safe_share(&n, step);
        last = length * share;
        take_step(&n, times(share, step), last > LEAST_UPDATING_STEP);
    }
    return false;
}
