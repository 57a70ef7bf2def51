// Safeguards a Newton or secant iteration for the root of a rising function, where evaluations
// cost too much to spend on finding a bracket first.
#ifndef SHI_SEARCH_H
#define SHI_SEARCH_H

#include <stdbool.h>

typedef struct shi_search {
    double low; // the root is between these; `high` may be infinite
    double high;
    double steps[2]; // the lengths of the last two, newest first
    int iterations;
} shi_search;

// `low` is not negative.
shi_search shi_search_start(double low, double high);

// Takes in the sign of the function at *x, and moves *x to `proposal` if that is safe, or else to
// a point that narrows the bracket. NaN proposes nothing. False if the search can go no further.
bool shi_search_advance(shi_search *search, double *x, bool above_root, double proposal);

#endif
