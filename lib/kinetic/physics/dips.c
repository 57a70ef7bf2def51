#include "kinetic/physics/dips.h"

#include "numerics/rising.h"

// Shifts are sampled in their square root. A dip that undoes the rise before it spans much more
// than this ratio of those.
#define SCAN_RATIO 1.2
// The earliest first sample, as a share of the thinnest layer's root.
#define SCAN_START 1e-4
// The share of a stretch that rounding lets a scan leave before its far end.
#define LEAST_LEFT (16 * DBL_EPSILON)
#define BOTTOM_TOLERANCE (8 * DBL_EPSILON)
// How many roundings of the first integral a plateau's length is taken to feel.
#define PLATEAU_ROUNDINGS 4.0

typedef struct half {
    shi_expansion expansion;
    double sign; // of the shifts
} half;

// Positive where the first integral grows away from the end.
static double growth(void *data, double root)
{
    half *h = data;
    return h->sign * shi_expansion_net(&h->expansion, h->sign * root * root);
}

static double integral_at(half *h, double root, double *noise)
{
    return shi_expansion_integral(&h->expansion, h->sign * root * root, noise);
}

// A shift within which the first integral keeps the sign of its leading term. No density more than
// doubles within half a layer, and none changes faster than a square root.
static double sure_shift(const shi_expansion *expansion, double layer)
{
    const double bound = 4 * expansion->magnitude;
    double share = 0;
    if (expansion->integral > 0)
        share = expansion->integral / (bound * layer);
    else if (expansion->net != 0)
        share = expansion->net * expansion->net / (bound * bound);
    else if (isfinite(expansion->steepness))
        share = expansion->slope / (8 * expansion->steepness);
    return layer * shi_min(shi_max(share, SCAN_START * SCAN_START), 0.5);
}

// The part that reaches into a thin layer at the stretch's far end closes in on that too.
static double next_root(double root, double width)
{
    const double left = width - root * root;
    return shi_min(root * SCAN_RATIO,
                   left > LEAST_LEFT * width ? sqrt(width - left / 2) : INFINITY);
}

bool shi_half_stays_positive(shi_kinetic *sheath, const shi_stretch *stretch, int end, double safe)
{
    const double reach = shi_stretch_reach(sheath, stretch, end), middle = sqrt(reach);
    if (safe >= reach)
        return true;
    half h;
    h.sign = end ? -1 : 1;
    shi_expand(sheath, stretch, end, &h.expansion);
    const double layer = shi_min(shi_expansion_layer(&h.expansion), reach);
    shi_sample before =
        shi_sample_at(growth, &h, sqrt(shi_max(sure_shift(&h.expansion, layer), safe)));
    if (!(integral_at(&h, before.x, NULL) > 0))
        return false;
    while (before.x < middle) {
        const shi_sample after =
            shi_sample_at(growth, &h, shi_min(next_root(before.x, stretch->width), middle));
        if (before.f < 0 && after.f >= 0) {
            double noise;
            // A layer thinner than the tolerance may end the dip, so the bottom is taken before it.
            const double tolerance = BOTTOM_TOLERANCE * after.x;
            const double bottom =
                shi_root_between(growth, &h, before, after, tolerance) - 2 * tolerance;
            const double integral = integral_at(&h, bottom, &noise);
            if (!(integral > 0))
                return false;
            sheath->plateau_error += shi_max(stretch->width, sheath->depth) * PLATEAU_ROUNDINGS *
                                     (noise + (end ? stretch->top_noise : 0)) / integral;
        }
        before = after;
    }
    return integral_at(&h, middle, NULL) > 0;
}
