// The largest and the root mean square of a series of differences.
#ifndef SHI_MISFIT_H
#define SHI_MISFIT_H

#include <math.h>
#include <stddef.h>

// Samples within this bound keep the sum of squares finite.
#define SHI_MAX_SAMPLE 1e100

// It starts as zeros.
typedef struct shi_misfit {
    size_t count;
    double largest;
    size_t worst; // which difference that was, counted from zero
    double squares;
} shi_misfit;

static inline __attribute__((unused)) void shi_misfit_add(shi_misfit *misfit, double difference)
{
    if (fabs(difference) > misfit->largest) {
        misfit->largest = fabs(difference);
        misfit->worst = misfit->count;
    }
    misfit->squares += difference * difference;
    misfit->count++;
}

static inline __attribute__((unused)) double shi_misfit_rms(const shi_misfit *misfit)
{
    return misfit->count ? sqrt(misfit->squares / (double)misfit->count) : 0;
}

#endif
