#include "numerics/turn.h"

#include <math.h>

#define GOLDEN 0.382

bool shi_samples_straddle(shi_sample a, shi_sample b)
{
    return (a.f > 0) != (b.f > 0);
}

bool shi_may_hide_roots(shi_sample a, shi_sample b, shi_sample c)
{
    const double before = fabs(a.f) - fabs(b.f);
    const double after = fabs(c.f) - fabs(b.f);
    return !shi_samples_straddle(a, b) && !shi_samples_straddle(b, c) && before > 0 && after >= 0 &&
           fabs(b.f) < 2 * fmax(before, after);
}

shi_sample shi_turning_point(shi_function *f, void *data, shi_sample a, shi_sample b, shi_sample c,
                             double width)
{
    while (c.x - a.x > width) {
        const bool right = c.x - b.x > b.x - a.x;
        const shi_sample next = shi_sample_at(f, data, b.x + GOLDEN * ((right ? c.x : a.x) - b.x));
        if (!isnan(next.f) && shi_samples_straddle(b, next))
            return next;
        if (fabs(next.f) < fabs(b.f)) {
            *(right ? &a : &c) = b;
            b = next;
        } else {
            *(right ? &c : &a) = next;
        }
    }
    return b;
}
