#include "orbit/plane/branch.h"

#include "numerics/continuation.h"
#include "numerics/root.h"
#include "orbit/plane/chart.h"
#include "orbit/plane/shape.h"

// Lengths have this relative accuracy, unless they lie within the second share of the gap's.
static const double rough_accuracy = 1e-5, close_share = 1e-3;
// Steps, in a chart's coordinates.
static const shi_pace pace = {0.25, 2, .growth = 2, .cut = 2};
static const double shortest_step = 1e-9, probing_step = 1e-3;
// The end of a shape is sought only within a step this short, so that none is jumped.
static const double bracketing_step = 0.13;
static const double very_edge = 1e-6;
// A step may change the length's logarithm by this, or by the second share of what is left.
static const double length_step = 0.25, length_share = 0.6;
// A length that turns back within this logarithm of the gap's is examined, to the second step.
static const double near_miss = 0.5, fold_resolution = 1e-5;
// A neighbour's length differs by at least this many times the accuracy.
static const double neighbour_margin = 100;
// A branch whose length exceeds the gap's by this logarithm does not come back.
static const double runaway = 50;

enum {
    PROBES = 4,
    MOST_SHAPES = 80
};

// A trial, and how far it lies along a chart's tangent.
typedef struct point {
    double step;
    shi_gap_trial trial;
} point;

static bool is_sound(const point *p)
{
    return p->trial.fault == SHI_GAP_SOUND;
}

static double excess(const shi_gap_search *search, const shi_gap_trial *trial)
{
    return log(trial->lengths.total / search->gap->length);
}

static bool straddle(const shi_gap_search *search, const point *a, const point *b)
{
    return (excess(search, &a->trial) < 0) != (excess(search, &b->trial) < 0);
}

shi_gap_trial shi_gap_try(shi_gap_search *search, const shi_gap_state *state)
{
    shi_gap_layout layout;
    shi_gap_trial trial = {.state = *state, .fault = shi_gap_lay_out(search->gap, state, &layout)};
    if (trial.fault != SHI_GAP_SOUND)
        return trial;
    trial.lengths = shi_gap_measure(search->gap, state, &layout, rough_accuracy);
    if (fabs(excess(search, &trial)) < close_share)
        trial.lengths = shi_gap_measure(search->gap, state, &layout, search->accuracy);
    if (!(trial.lengths.total >= 0))
        trial.fault = SHI_GAP_LOST;
    search->longest = shi_max(trial.lengths.total, search->longest);
    return trial;
}

// Without `measured`, it finds only the fault.
static point move(shi_gap_search *search, const shi_gap_chart *chart, double step, bool measured)
{
    point p = {step, {.fault = SHI_GAP_LOST}};
    const double rounding =
        search->trials_left-- > 0 ? shi_gap_chart_move(chart, step, &p.trial.state) : NAN;
    shi_gap_layout layout;
    if (rounding >= 0 && measured)
        p.trial = shi_gap_try(search, &p.trial.state);
    else if (rounding >= 0)
        p.trial.fault = shi_gap_lay_out(search->gap, &p.trial.state, &layout);
    p.trial.rounding = rounding;
    return p;
}

static void record(shi_gap_search *search, const shi_gap_trial *trial)
{
    const double miss = fabs(excess(search, trial));
    if (miss < fabs(excess(search, &search->found)))
        search->found = *trial;
    if (miss > neighbour_margin * search->accuracy &&
        miss < fabs(excess(search, &search->neighbour)))
        search->neighbour = *trial;
}

// Finds the state of the gap's length between two points that straddle it.
static void home_in(shi_gap_search *search, const shi_gap_chart *chart, const point *a,
                    const point *b)
{
    shi_root root =
        shi_root_start(a->step, excess(search, &a->trial), b->step, excess(search, &b->trial));
    search->found = search->neighbour = (shi_gap_trial){0};
    record(search, &a->trial);
    record(search, &b->trial);
    for (double step; shi_root_next(&root, 0, &step);) {
        if (fabs(excess(search, &search->found)) <= search->accuracy)
            return;
        const point p = move(search, chart, step, true);
        // Rounding can spoil a state next to the end of its shape.
        const int nearer = fabs(step - root.x[1]) < fabs(step - root.x[0]);
        shi_root_update(&root, step, is_sound(&p) ? excess(search, &p.trial) : root.f[nearer]);
        if (is_sound(&p))
            record(search, &p.trial);
    }
    if (fabs(excess(search, &search->found)) > search->accuracy &&
        shi_gap_fit_plateau(search, &search->found))
        search->neighbour = (shi_gap_trial){0};
}

// Searches by golden section where the length turns back short of the gap's, in case it reaches it.
static bool examine_fold(shi_gap_search *search, const shi_gap_chart *chart, point before,
                         point best, double after)
{
    const double golden = 0.381966;
    while (after - before.step > fold_resolution) {
        const bool ahead = after - best.step > best.step - before.step;
        const point p = move(
            search, chart, best.step + golden * ((ahead ? after : before.step) - best.step), true);
        if (is_sound(&p) && straddle(search, &before, &p)) {
            home_in(search, chart, &before, &p);
            return true;
        }
        const bool better =
            is_sound(&p) && fabs(excess(search, &p.trial)) < fabs(excess(search, &best.trial));
        if (better == ahead && (better || is_sound(&p)))
            before = better ? best : p;
        else if (better == ahead)
            return false;
        else
            after = better ? best.step : p.step;
        if (better)
            best = p;
    }
    return false;
}

// Moves `unsound` back to the last sound state, and returns what is wrong just beyond that.
static shi_gap_fault find_end(shi_gap_search *search, const shi_gap_chart *chart,
                              const point *origin, point *unsound)
{
    double low = 0, high = unsound->step;
    shi_gap_fault fault = unsound->trial.fault;
    for (int halvings = 0; halvings < DBL_MANT_DIG; halvings++) {
        const point p = move(search, chart, (low + high) / 2, false);
        *(is_sound(&p) ? &low : &high) = p.step;
        // Newton's method may fail on the very edge, which says nothing.
        if (!is_sound(&p) && (p.trial.fault != SHI_GAP_LOST || high - low > very_edge))
            fault = p.trial.fault;
    }
    *unsound = low == 0 ? *origin : move(search, chart, low, true);
    if (is_sound(unsound))
        return fault;
    *unsound = *origin;
    return SHI_GAP_LOST;
}

static bool is_too_far(const shi_gap_search *search, const point *from, const point *to)
{
    if (!is_sound(to))
        return to->step > (to->trial.fault == SHI_GAP_LOST ? shortest_step : bracketing_step);
    const double left = excess(search, &from->trial), change = excess(search, &to->trial) - left;
    return to->step > probing_step &&
           fabs(change) > shi_max(length_step, length_share * fabs(left));
}

// Turns the tangent the way in which there are states, and else towards longer or shorter ones.
static bool orient(shi_gap_search *search, shi_gap_chart *chart, bool longer)
{
    for (int power = 1; power <= PROBES; power++) {
        const double step = pow(probing_step, power);
        const point ahead = move(search, chart, step, true),
                    behind = move(search, chart, -step, true);
        if (!is_sound(&ahead) && !is_sound(&behind))
            continue;
        const bool turn = is_sound(&ahead) && is_sound(&behind)
                              ? (behind.trial.lengths.total > ahead.trial.lengths.total) == longer
                              : is_sound(&behind);
        if (turn)
            shi_gap_chart_reverse(chart);
        return true;
    }
    return false;
}

static bool is_near_miss(const shi_gap_search *search, const point *before, const point *here,
                         const point *next)
{
    const double miss = fabs(excess(search, &here->trial));
    return before->step < 0 && miss < near_miss && miss < fabs(excess(search, &before->trial)) &&
           miss < fabs(excess(search, &next->trial));
}

static double spare_waves(const shi_gap_search *search, const point *p)
{
    return floor((search->gap->length - p->trial.lengths.total) / p->trial.lengths.period);
}

// A wave may repeat any number of times. If some number fits the gap within this step, takes it.
static bool fit_waves(shi_gap_search *search, shi_gap_chart chart, point from, point to)
{
    const double spare[] = {spare_waves(search, &from), spare_waves(search, &to)};
    if (chart.origin.crest == 0 || spare[0] == spare[1])
        return false;
    chart.origin.waves += shi_min(spare[0], spare[1]) + 1;
    if (chart.origin.waves < 1)
        return false;
    from.trial.state.waves = to.trial.state.waves = chart.origin.waves;
    from.trial = shi_gap_try(search, &from.trial.state);
    to.trial = shi_gap_try(search, &to.trial.state);
    if (!is_sound(&from) || !is_sound(&to) || !straddle(search, &from, &to))
        return false;
    home_in(search, &chart, &from, &to);
    return true;
}

// A walk along the states of one shape.
typedef struct walk {
    shi_gap_search *search;
    shi_gap_chart chart; // around `here`
    point before, here;
    shi_gap_trial *end;
    shi_gap_fault fault; // just beyond that end
} walk;

static bool finds_state(walk *w, point next)
{
    if (straddle(w->search, &w->here, &next)) {
        home_in(w->search, &w->chart, &w->here, &next);
        return true;
    }
    return (is_near_miss(w->search, &w->before, &w->here, &next) &&
            examine_fold(w->search, &w->chart, w->before, w->here, next.step)) ||
           fit_waves(w->search, w->chart, w->here, next);
}

static shi_stride_outcome stop(walk *w, shi_gap_fault fault)
{
    w->fault = fault;
    return SHI_STRIDE_LAST;
}

static shi_stride_outcome advance(void *data, shi_stride stride)
{
    walk *w = data;
    shi_gap_search *search = w->search;
    point next = move(search, &w->chart, stride.length, true);
    if (is_too_far(search, &w->here, &next))
        return SHI_STRIDE_TOO_LONG;
    const shi_gap_fault fault =
        is_sound(&next) ? SHI_GAP_SOUND : find_end(search, &w->chart, &w->here, &next);
    search->folded |= w->chart.origin.crest > 0 ||
                      next.trial.lengths.total < (1 - close_share) * w->here.trial.lengths.total;
    if (finds_state(w, next))
        return stop(w, SHI_GAP_SOUND);
    *w->end = next.trial;
    if (fault != SHI_GAP_SOUND)
        return stop(w, fault);
    shi_gap_chart ahead;
    if (!shi_gap_chart_open(search->gap, &next.trial.state, &w->here.trial.state, &ahead))
        return stop(w, SHI_GAP_LOST);
    // The step has jumped to another part of the curve, and would follow that backwards.
    if (ahead.handedness != w->chart.handedness && stride.length > bracketing_step)
        return SHI_STRIDE_TOO_LONG;
    w->chart = ahead;
    w->before = (point){ahead.behind, w->here.trial};
    w->here = (point){0, next.trial};
    return SHI_STRIDE_TAKEN;
}

// Returns SHI_GAP_SOUND if it found the state. Else `end` becomes the last state of this shape.
static shi_gap_fault follow_shape(shi_gap_search *search, shi_gap_trial *end, bool longer)
{
    walk w = {search, .before = {0, *end}, .here = {0, *end}, .end = end, .fault = SHI_GAP_LOST};
    if (shi_gap_chart_open(search->gap, &end->state, NULL, &w.chart) &&
        orient(search, &w.chart, longer))
        (void)shi_continue(advance, &w, INFINITY, &pace);
    return w.fault;
}

// Whether two shapes end in the same state, so that the branch between them is a closed loop.
static bool is_same_end(const shi_gap_trial *first, const shi_gap_trial *second)
{
    return first->state.last == second->state.last && first->state.rises == second->state.rises &&
           fabs(first->lengths.total - second->lengths.total) <
               rough_accuracy * first->lengths.total;
}

shi_gap_outcome shi_gap_follow(shi_gap_search *search, shi_gap_trial start, bool longer)
{
    shi_gap_trial first_end = {0};
    for (int shapes = 0; shapes < MOST_SHAPES; shapes++) {
        const shi_gap_fault fault = shi_gap_is_level(&start.state)
                                        ? SHI_GAP_TURNS_AT_RESERVOIR
                                        : follow_shape(search, &start, longer);
        if (fault == SHI_GAP_SOUND)
            return SHI_GAP_FOUND;
        if (fault == SHI_GAP_STOPS_IONS || shi_gap_leads_back(&start.state, fault))
            return SHI_GAP_BRANCH_ENDS;
        if (excess(search, &start) < 0 && shi_gap_fit_plateau(search, &start)) {
            search->found = start;
            search->neighbour = (shi_gap_trial){0};
            return SHI_GAP_FOUND;
        }
        if (excess(search, &start) > (fault == SHI_GAP_STALLS ? 0 : runaway) ||
            (shapes > 1 && is_same_end(&first_end, &start)))
            return SHI_GAP_BRANCH_ENDS;
        if (shapes == 0)
            first_end = start;
        if (!shi_gap_change_shape(search->gap, &start.state, fault))
            break;
    }
    return SHI_GAP_BRANCH_LOST;
}
