#include "kinetic/dips.h"

#include "kinetic/rising.h"

// Shifts are sampled in their square root. A dip that undoes the rise before it spans much more
// than this ratio of those.
#define SCAN_RATIO 1.2
// The first sample, as a share of the thinnest layer's root.
#define SCAN_START 1e-4
#define BOTTOM_TOLERANCE 1e-9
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

bool shi_half_stays_positive(shi_kinetic *sheath, const shi_stretch *stretch, int end, double safe)
{
    const double reach = shi_stretch_reach(sheath, stretch, end), middle = sqrt(reach);
    if (safe >= reach)
        return true;
    half h;
    h.sign = end ? -1 : 1;
    shi_expand(sheath, stretch, end, &h.expansion);
    const double layer = sqrt(shi_min(shi_expansion_layer(&h.expansion), reach));
    const double first = shi_max(SCAN_START * layer, sqrt(safe));
    // Where the first integral starts from zero, it has to grow at once.
    shi_sample before =
        shi_sample_at(growth, &h, h.expansion.integral > 0 && safe == 0 ? 0 : first);
    if (!(h.expansion.integral > 0) && !(integral_at(&h, first, NULL) > 0))
        return false;
    while (before.x < middle) {
        const shi_sample after =
            shi_sample_at(growth, &h, shi_min(shi_max(before.x * SCAN_RATIO, first), middle));
        if (before.f < 0 && after.f >= 0) {
            double noise;
            const double bottom =
                shi_root_between(growth, &h, before, after, BOTTOM_TOLERANCE * after.x);
            const double integral = integral_at(&h, bottom, &noise);
            if (!(integral > 0))
                return false;
            sheath->plateau_error +=
                shi_max(stretch->width, sheath->depth) * PLATEAU_ROUNDINGS * noise / integral;
        }
        before = after;
    }
    return integral_at(&h, middle, NULL) > 0;
}
