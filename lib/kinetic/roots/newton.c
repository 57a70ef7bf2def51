// Newton's method on all of a sheath's equations at once. The Jacobian starts from differences and
// follows Broyden's update, so that each step costs one trial.
#include "kinetic/physics/trial.h"

// Steps are measured against each unknown's own size.
#define DIFFERENCE_STEP 1e-7
// A step this small is not taken.
#define CONVERGED_STEP 4e-15
// A step this small is rounding if the mismatches are, or if such steps have stopped shrinking.
#define ROUNDING_STEP 1e-11
// Such a step, from mismatches within this many roundings, says nothing of the Jacobian.
#define NOISY_ROUNDINGS 100.0
// A step this small is well inside the differences that gave its Jacobian.
#define POLISHING_STEP 1e-9
// What a rough root may leave of a step.
#define ROUGH_STEP 1e-8
// A start with smaller mismatches is a rough root already.
#define ROUGH_MISMATCH 1e-9
// An ion sheath is given up where the field's mismatch is this far below zero, after allowing for
// what the other two mismatches could add to it.
#define HOPELESS_FIELD 0.02
// How much one unit of the current's mismatch, or of the edge's, can add to the field's.
#define FIELD_PER_CURRENT 30.0
#define FIELD_PER_EDGE 0.6
// A depth under this is next to nothing.
#define VANISHING_DEPTH 1e-13
// No step multiplies or divides a positive unknown by more.
#define MOST_FACTOR 3.0
// A Schottky gain counts as no larger than this.
#define LARGE_GAIN 10.0
// After a step this long that is followed by one over half as long, the Jacobian is made anew.
#define LONG_STEP 0.03
// A neighbour's root with larger mismatches is no better than a guess.
#define NEAR_MISMATCH 0.1

enum {
    ORDER = SHI_EQUATIONS, // equations that do not apply are rows of the identity
    MAX_STEPS = 25,
    MOST_STALLS = 3,
    QUICK_STEPS = 6 // after more, the Jacobian is not worth keeping
};

typedef shi_vector vector;

typedef struct newton {
    shi_trial *trial;
    shi_equations equations;
    vector mismatch; // at the trial's unknowns
    vector *size;    // these two are the trial's Jacobian
    vector *inverse;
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

// The rise and the gain are exponents, whose absolute changes are what matters.
static double size_of(const newton *n, int i)
{
    const double size = fabs(*unknown(n, i));
    if (n->equations.unknown[i] == SHI_UNKNOWN_RISE)
        return size + shi_min(n->trial->problem->coldest, n->trial->sheath->depth);
    return n->equations.unknown[i] == SHI_UNKNOWN_GAIN ? shi_min(size, LARGE_GAIN) : size;
}

static vector evaluate(shi_trial *trial, const shi_equations *equations)
{
    vector mismatch = {{0}};
    shi_trial_evaluate(trial);
    for (int i = 0; i < equations->count; i++)
        mismatch.at[i] = trial->mismatch[equations->equation[i]];
    return mismatch;
}

// The differences use a state of their own, so that the trial's stays as it is. The depth comes
// last, as the others leave the electrons' forms as they are.
static void differentiate(newton *n)
{
    vector column[ORDER] = {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}};
    shi_kinetic scratch;
    shi_trial probe;
    shi_trial_start(&probe, n->trial->problem, &scratch);
    scratch.shape = n->trial->sheath->shape;
    probe.forms = n->trial->forms;
    for (int i = n->equations.count - 1; i >= 0; i--) {
        n->size->at[i] = size_of(n, i);
        memcpy(probe.x, n->trial->x, sizeof probe.x);
        probe.x[n->equations.unknown[i]] += DIFFERENCE_STEP * n->size->at[i];
        column[i] =
            times(1 / DIFFERENCE_STEP, plus(evaluate(&probe, &n->equations), -1, n->mismatch));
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
static double longest_fall(const newton *n, int i)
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
        const double change = step.at[i] * n->size->at[i];
        const double longest = change > 0 ? (MOST_FACTOR - 1) * size_of(n, i) : longest_fall(n, i);
        if (fabs(change) * share > longest)
            share = longest / fabs(change);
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

    double error = fabs(n->trial->slip);
    for (int i = 0; i < n->equations.count; i++) {
        const shi_unknown which = n->equations.unknown[i];
        if (which != SHI_UNKNOWN_DEPTH && which != SHI_UNKNOWN_RISE && which != SHI_UNKNOWN_WALL)
            continue;
        double own = 0;
        for (int k = 0; k < n->equations.count; k++)
            own += n->size->at[i] * fabs(n->inverse[i].at[k]) * uncertain.at[k];
        // Rounding can hide the slope of a depth that is next to nothing, but cannot make it large.
        error += which == SHI_UNKNOWN_DEPTH && sheath->depth < VANISHING_DEPTH
                     ? shi_min(own, VANISHING_DEPTH)
                     : own;
    }
    // The source is a result too.
    if (!shi_shape_falls(sheath->shape) && n->trial->problem->edge != SHI_EDGE_GIVEN)
        error += shi_trial_noise(n->trial, SHI_EQUATION_EDGE) * shi_min(sheath->phi_source, 1);
    sheath->error =
        (error + 4 * DBL_EPSILON * sheath->rise) / shi_max(1, -shi_kinetic_phi_min(sheath)) +
        4 * DBL_EPSILON;
}

static newton start(shi_trial *trial, shi_equations equations)
{
    return (newton){trial, equations, evaluate(trial, &equations), &trial->jacobian.size,
                    trial->jacobian.inverse};
}

static void take_step(newton *n, vector step, bool long_enough)
{
    for (int i = 0; i < n->equations.count; i++)
        *unknown(n, i) += step.at[i] * n->size->at[i];
    const vector before = n->mismatch;
    n->mismatch = evaluate(n->trial, &n->equations);
    if (long_enough)
        update(n, step, plus(n->mismatch, -1, before));
}

static bool is_plain_ion_sheath(const shi_trial *trial)
{
    return trial->sheath->shape == SHEATH_SHAPE_ION_SHEATH && trial->x[SHI_UNKNOWN_GAIN] == 0 &&
           !trial->problem->at_limit;
}

// Whether the root is plainly not of this shape.
static bool is_hopeless(const shi_trial *trial, double step)
{
    const double *mismatch = trial->mismatch;
    if (trial->sheath->shape == SHEATH_SHAPE_VIRTUAL_CATHODE)
        return trial->sheath->rise <
               -(2 * step + HOPELESS_FIELD) * (trial->problem->coldest + fabs(trial->sheath->rise));
    const double edge =
        shi_source_is_unknown(trial->problem) ? fabs(mismatch[SHI_EQUATION_EDGE]) : 0;
    const double reach =
        FIELD_PER_CURRENT * fabs(mismatch[SHI_EQUATION_CURRENT]) + FIELD_PER_EDGE * edge;
    return is_plain_ion_sheath(trial) && mismatch[SHI_EQUATION_FIELD] + reach < -HOPELESS_FIELD;
}

static vector next_step(const newton *n)
{
    return times(-1, solve(n, n->mismatch));
}

static double length_of(vector step)
{
    return sqrt(dot(step, step));
}

static bool is_within_roundings(const newton *n, double count)
{
    for (int i = 0; i < n->equations.count; i++) {
        if (!(fabs(n->mismatch.at[i]) <=
              count * shi_trial_noise(n->trial, n->equations.equation[i])))
            return false;
    }
    return true;
}

static bool iterate(newton *n)
{
    const double tolerance = n->trial->problem->rough ? ROUGH_STEP : CONVERGED_STEP;
    double last = INFINITY;
    int stalls = 0;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
        vector step = next_step(n);
        double length = length_of(step);
        const bool stalled = length > last / 2;
        const bool noisy = length < ROUNDING_STEP && is_within_roundings(n, NOISY_ROUNDINGS);
        stalls += stalled && noisy;
        if (length <= tolerance ||
            (length < ROUNDING_STEP && (stalls >= MOST_STALLS || is_within_roundings(n, 1)))) {
            n->trial->jacobian.known = steps <= QUICK_STEPS;
            set_error(n);
            return true;
        }
        if (stalled && last > LONG_STEP) {
            differentiate(n);
            step = next_step(n);
            length = length_of(step);
        }
        if (!isfinite(length) || (steps > 0 && is_hopeless(n->trial, length)))
            return false;
        const double share = safe_share(n, step);
        last = length * share;
        take_step(n, times(share, step), !noisy);
    }
    return false;
}

// Next to the space-charge limit a step can leave the shape, and at a kink it can miss.
static void try_step(newton *n, vector step)
{
    const shi_kinetic *sheath = n->trial->sheath;
    take_step(n, step, false);
    const bool left =
        sheath->shape == SHEATH_SHAPE_ION_SHEATH ? sheath->integral_min < 0 : sheath->rise < 0;
    if (left || !(fabs(n->mismatch.at[0]) <= SHI_CURRENT_ROUNDING))
        take_step(n, times(-1, step), false);
}

void shi_trial_polish(shi_trial *trial)
{
    newton n = start(trial, shi_trial_equations(trial));
    if (n.equations.count > 0)
        differentiate(&n);
    if (n.equations.count > 1 && trial->slip == 0 &&
        fabs(trial->mismatch[SHI_EQUATION_CURRENT]) > SHI_CURRENT_ROUNDING &&
        length_of(next_step(&n)) < POLISHING_STEP)
        try_step(&n, next_step(&n));
    set_error(&n);
}

static bool solve_from(newton *n, bool has_jacobian)
{
    if (n->equations.count == 0) {
        set_error(n);
        return true;
    }
    if (!isfinite(dot(n->mismatch, n->mismatch)) || is_hopeless(n->trial, INFINITY))
        return false;
    // A rough root needs no error estimate, and so no Jacobian if the start is one already.
    if (n->trial->problem->rough && length_of(n->mismatch) < ROUGH_MISMATCH)
        return true;
    if (!has_jacobian)
        differentiate(n);
    return iterate(n);
}

bool shi_trial_newton(shi_trial *trial, shi_equations equations)
{
    newton n = start(trial, equations);
    return solve_from(&n, false);
}

bool shi_trial_resume(shi_trial *trial, shi_equations equations)
{
    newton n = start(trial, equations);
    return length_of(n.mismatch) < NEAR_MISMATCH && solve_from(&n, trial->jacobian.known);
}
