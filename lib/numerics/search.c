#include "numerics/search.h"

#include <math.h>

enum {
    MAX_ITERATIONS = 120
};

shi_search shi_search_start(double low, double high)
{
    return (shi_search){.low = low, .high = high, .steps = {INFINITY, INFINITY}};
}

static double split(double low, double high)
{
    if (isinf(high))
        return 2 * low;
    return low > 0 && high > 4 * low ? sqrt(low * high) : (low + high) / 2;
}

bool shi_search_advance(shi_search *search, double *x, bool above_root, double proposal)
{
    *(above_root ? &search->high : &search->low) = *x;
    const bool stalling = isfinite(search->high) && fabs(proposal - *x) > 0.8 * search->steps[1];
    const bool inside = proposal > search->low && proposal < search->high;
    const double next = inside && !stalling ? proposal : split(search->low, search->high);
    if (!(next > search->low && next < search->high) || ++search->iterations > MAX_ITERATIONS)
        return false;
    search->steps[1] = search->steps[0];
    search->steps[0] = fabs(next - *x);
    *x = next;
    return true;
}
