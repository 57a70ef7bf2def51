#include "numerics/rising.h"

#include "numerics/elementary.h"
#include "numerics/root.h"

#include <float.h>
#include <math.h>

// A bracket this narrow, relatively, is rounding.
#define NARROWEST (8 * DBL_EPSILON)
// The first factor suits a start from a neighbouring root. It is squared after each step.
#define FIRST_FACTOR 1.2
#define LARGEST_FACTOR 1e4

double shi_root_between(shi_function *f, void *data, shi_sample a, shi_sample b, double tolerance)
{
    shi_root root = shi_root_start(a.x, a.f, b.x, b.f);
    double x, last = NAN;
    while (shi_root_next(&root, tolerance + NARROWEST * fabs(root.x[0]), &x))
        shi_root_update(&root, last = x, f(data, x));
    x = shi_root_best(&root);
    if (x != last)
        f(data, x);
    return x;
}

double shi_root_rising(shi_function *f, void *data, double low, double high)
{
    const shi_sample below = shi_sample_at(f, data, low);
    if (!(below.f < 0))
        return low;
    const shi_sample above = shi_sample_at(f, data, high);
    return above.f > 0 ? shi_root_between(f, data, below, above, 0) : high;
}

double shi_root_outward(shi_function *f, void *data, double start, double least, double most)
{
    shi_sample here = shi_sample_at(f, data, shi_min(shi_max(start, least), most));
    const bool upwards = !(here.f > 0);
    double factor = FIRST_FACTOR;
    while (here.f != 0 && here.x != (upwards ? most : least)) {
        const double x = upwards ? shi_min(here.x * factor, most) : shi_max(here.x / factor, least);
        const shi_sample next = shi_sample_at(f, data, x);
        if ((next.f > 0) == upwards)
            return shi_root_between(f, data, here, next, 0);
        here = next;
        factor = shi_min(factor * factor, LARGEST_FACTOR);
    }
    return here.x;
}
