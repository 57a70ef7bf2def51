#include "kinetic/roots/scan.h"

#include "kinetic/roots/folds.h"
#include "numerics/turn.h"

// The ratios between samples. Roots closer together than these show as a turning point. In a
// shallow sheath the mismatch is nearly a parabola in the square root of the depth, and in a deep
// one, where the plasma's electrons are gone, it follows powers of the depth.
#define SCAN_RATIO 1.25
#define WIDE_RATIO 2.5
#define DEEP_FROM 60.0
#define SHALLOW_UP_TO 1e-2
#define SHALLOWEST_RATIO 1e3
// A root is far if the mismatch's last slope would take this many e-folds to reach it. The ratio is
// then cubed.
#define FAR_E_FOLDS 4.0
// The relative width at which the search for a turning point ends.
#define TURN_WIDTH 1e-10
// Roots are distinct if they differ by this share.
#define DISTINCT_SHARE 1e-4

typedef struct scan {
    shi_trial *trial;
    shi_function *mismatch;
    shi_verdict *verdict;
} scan;

static shi_sample take(const scan *s, double x)
{
    return shi_sample_at(s->mismatch, s->trial, x);
}

static bool judge_root_between(const scan *s, shi_sample a, shi_sample b)
{
    return shi_samples_straddle(a, b) &&
           shi_try_root_between(s->trial, s->mismatch, a, b, s->verdict);
}

// With one Maxwellian of plasma electrons the mismatch has no sudden turns.
static bool is_far_from_root(const shi_trial *trial, shi_sample before, shi_sample here)
{
    return trial->problem->given->plasma[SHI_HOT].share == 0 &&
           !shi_shape_falls(trial->sheath->shape) &&
           fabs(here.f - before.f) * FAR_E_FOLDS < fabs(here.f) * (1 - before.x / here.x);
}

static double next_x(const shi_trial *trial, shi_sample before, shi_sample here)
{
    const double x = here.x;
    if (x >= SHI_SHALLOW_DEPTH) {
        const bool wide =
            x < SHALLOW_UP_TO || x * trial->problem->given->plasma[SHI_HOT].coldness > DEEP_FROM;
        const double ratio = wide ? WIDE_RATIO : SCAN_RATIO;
        return x * (is_far_from_root(trial, before, here) ? ratio * ratio * ratio : ratio);
    }
    const double below = shi_bias_depth(trial->problem), coldest = trial->problem->coldest;
    const double least =
        (below > 0 ? shi_min(below, coldest) : coldest / SHALLOWEST_RATIO) / SHALLOWEST_RATIO;
    return shi_min(shi_max(x * SHALLOWEST_RATIO, least), SHI_SHALLOW_DEPTH);
}

bool shi_scan(shi_trial *trial, shi_function *mismatch, double low, double high,
              shi_verdict *verdict)
{
    const scan s = {trial, mismatch, verdict};
    shi_sample a = take(&s, low);
    shi_sample b = a;
    verdict->mismatch = a.f;
    while (b.x < high && !shi_is_past_return(trial, b)) {
        const shi_sample c = take(&s, shi_min(next_x(trial, a, b), high));
        if (shi_may_hide_roots(a, b, c)) {
            const shi_sample turn = shi_turning_point(mismatch, trial, a, b, c, TURN_WIDTH * c.x);
            if (judge_root_between(&s, a, turn) || judge_root_between(&s, turn, c))
                return true;
        }
        if (judge_root_between(&s, b, c))
            return true;
        a = b;
        b = c;
    }
    return false;
}

bool shi_scan_further(shi_trial *trial, shi_verdict *verdict)
{
    const shi_kinetic *after = trial->problem->after, *sheath = trial->sheath;
    const bool falls = shi_shape_falls(after->shape);
    const double low = (1 + DISTINCT_SHARE) * (falls ? after->phi_wall : after->depth);
    if (falls)
        trial->sheath->shape = after->shape;
    return shi_scan(trial, falls ? shi_mismatch_at_wall : shi_mismatch_at_depth, low, SHI_MOST_DROP,
                    verdict) &&
           (falls ? sheath->phi_wall : sheath->depth) > low;
}
