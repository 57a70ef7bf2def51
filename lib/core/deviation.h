// The largest and the root mean square of a series of differences.
#ifndef SHI_DEVIATION_H
#define SHI_DEVIATION_H

#include <math.h>
#include <stddef.h>

// Samples within this bound keep the sum of squares finite.
#define SHI_MAX_SAMPLE 1e100

// It starts as zeros.
typedef struct shi_deviation {
    size_t count;
    double largest;
    size_t worst; // which difference that was, counted from zero
    double squares;
} shi_deviation;

static inline __attribute__((unused)) void shi_deviation_add(shi_deviation *deviation,
                                                             double difference)
{
    if (fabs(difference) > deviation->largest) {
        deviation->largest = fabs(difference);
        deviation->worst = deviation->count;
    }
    deviation->squares += difference * difference;
    deviation->count++;
}

static inline __attribute__((unused)) double shi_deviation_rms(const shi_deviation *deviation)
{
    return deviation->count ? sqrt(deviation->squares / (double)deviation->count) : 0;
}

#endif
