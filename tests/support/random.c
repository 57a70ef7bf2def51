// Seeded draws for the property tests, from the SplitMix64 generator.
#include "support/support.h"

#include <stdlib.h>

double random_uniform(uint64_t *state, double low, double high)
{
    uint64_t z = *state += 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    return low + (high - low) * (double)((z ^ (z >> 31)) >> 11) * 0x1p-53;
}

double random_log(uint64_t *state, double low, double high)
{
    return fmin(high, low * exp(random_uniform(state, 0, log(high / low))));
}

int random_below(uint64_t *state, int count)
{
    return (int)random_uniform(state, 0, count);
}

long draw_count(long fallback)
{
    const char *text = getenv("SHEATH_DRAWS");
    return text ? strtol(text, NULL, 10) : fallback;
}
