#include "numerics/search.h"

#include <math.h>

enum {
    MAX_ITERATIONS = 120 // enough to bisect any bracket down to rounding
};

// A bracket whose ends differ by more than this factor is bisected in the logarithm.
static const double wide_bracket = 4;
// Without an upper end, the lower one is multiplied by this.
static const double expansion = 2;
// A step longer than this share of the last but one is not converging, so bisection replaces it.
static const double least_contraction = 0.8;

shi_search shi_search_start(double low, double high)
{
    return (shi_search){.low = low, .high = high, .steps = {INFINITY, INFINITY}};
}

static double bisect(double low, double high)
{
    if (isinf(high))
        return expansion * low;
    return low > 0 && high > wide_bracket * low ? sqrt(low * high) : (low + high) / 2;
}

bool shi_search_advance(shi_search *search, double *x, bool above_root, double proposal)
{
    *(above_root ? &search->high : &search->low) = *x;
    const bool stalling =
        isfinite(search->high) && fabs(proposal - *x) > least_contraction * search->steps[1];
    const bool inside = proposal > search->low && proposal < search->high;
    const double next = inside && !stalling ? proposal : bisect(search->low, search->high);
    if (!(next > search->low && next < search->high) || ++search->iterations > MAX_ITERATIONS)
        return false;
    search->steps[1] = search->steps[0];
    search->steps[0] = fabs(next - *x);
    *x = next;
    return true;
}
